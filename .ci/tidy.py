"""Runs clang-tidy on every source file of a build.

    tidy.py BUILD_FOLDER

Nearly all of clang-tidy's time goes into the headers that a file includes. So the sources of each
program are laid end to end in one file, which reads those headers once. They are copied rather than
included, because the analyzer and several checks look at the main file alone.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def is_catch2_test(source):
    """These have no main(), so all of them count as one program."""
    return "TEST_CASE(" in source.read_text("utf-8")


def programs_of(build):
    """Gives each program's flags and sources. A source that two programs share goes with the first."""
    programs, seen = {}, set()
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"])
        if source not in seen:
            seen.add(source)
            words = shlex.split(entry["command"])
            name = re.search(r"CMakeFiles/(\w+)\.dir", entry["command"])[1]
            name = name.removesuffix("_stages")  # the converter's main() goes with the rest of it
            if name == "unigrid_test_main":  # its include guard keeps out Catch2's own implementation
                words.insert(1, "-DTWOBLUECUBES_SINGLE_INCLUDE_CATCH_HPP_INCLUDED")
            flags, sources = programs.setdefault("catch2_tests" if is_catch2_test(source) else name, ([], []))
            if (own := words[1:words.index("-o")]) not in flags:
                flags.append(own)
            sources.append(source)
    programs = {name: (sum(flags, []), sources) for name, (flags, sources) in programs.items()}
    for source in [*ROOT.glob("examples/**/*.cpp"), *ROOT.glob("tests/**/*.cpp")]:
        if source not in seen:  # such as the user's project that a test builds
            programs[str(source.relative_to(ROOT))] = (["-std=c++20", f"-I{ROOT / 'include'}"], [source])
    for source in ROOT.glob("examples/*.c"):
        programs[str(source.relative_to(ROOT))] = (["-std=c99", f"-I{ROOT / 'include'}"], [source])
    return programs


def join(sources, target):
    """Writes the sources into one file, and gives the place that each of its lines came from."""
    lines, places, earlier = [], [], set()
    for source in sources:
        own = source.read_text("utf-8").splitlines()
        for number, line in enumerate(own, 1):
            # An include that only another file repeats is no duplicate.
            lines.append("" if line in earlier and line not in own[:number - 1] else line)
            places.append(f"{source}:{number}")
        earlier.update(line for line in own if re.match(r'#include [<"](?!.*\.inc")', line))
    target.write_text("\n".join(lines) + "\n", "utf-8")
    return places


def check(build, name, flags, sources):
    """Gives whether the program passed, and what clang-tidy said."""
    main, places = sources[0], []
    if len(sources) > 1:
        # The joined file gets the .clang-tidy files that its sources have.
        top = sources[0].relative_to(ROOT).parts[0]
        main = build / "joined" / top / f"{name}.cpp"
        main.parent.mkdir(parents=True, exist_ok=True)
        for folder in ("", top):
            if (ROOT / folder / ".clang-tidy").exists():
                (build / "joined" / folder / ".clang-tidy").write_text((ROOT / folder / ".clang-tidy").read_text())
        places = join(sources, main)
        flags = [*flags, *sorted({f"-iquote{source.parent}" for source in sources})]
    start = time.monotonic()
    done = subprocess.run(["clang-tidy-19", "--quiet", main, "--", *flags], check=False, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    said = re.sub(r"(?m)^\d+ warnings? generated\.\n", "", done.stdout)
    if places:
        said = re.sub(re.escape(str(main)) + r":(\d+)", lambda found: places[int(found[1]) - 1], said)
    return done.returncode == 0, f"{said}{name}: {len(sources)} read in {time.monotonic() - start:.0f} s\n"


def main(build):
    # The longest start first, so that the cores finish together.
    programs = sorted(programs_of(build).items(), key=lambda item: -len(item[1][1]))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda item: check(build, item[0], *item[1]), programs))
    print("".join(said for _, said in results), end="")
    return 0 if all(passed for passed, _ in results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
