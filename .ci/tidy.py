"""Runs clang-tidy on every source file of a build.

    tidy.py BUILD_FOLDER

Much of clang-tidy's time goes into the headers that a file includes. So all the C++ sources under
examples/ are laid end to end in one file, which reads those headers once, and all those under tests/
in another. They are copied rather than included, because the analyzer and several checks look at
the main file alone.
"""
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
INCLUDE = re.compile(r'#include [<"](?!.*\.inc")')
# The first line of the function that a program starts in.
ENTRY = re.compile(r'(int main|int SURFACE_MAIN|extern "C" int LLVMFuzzer\w+)\(')


def sources_of(build):
    """Gives the flags of each C++ source."""
    flags = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        flags.setdefault(Path(entry["file"]), words[1:words.index("-o")])
    for source in [*ROOT.glob("examples/**/*.cpp"), *ROOT.glob("tests/**/*.cpp")]:
        flags.setdefault(source, [])  # such as the user's project that a test builds
    return flags


def joined_flags(flags):
    """The flags of several sources together, less those that would hide code of the others."""
    hiding = ("-fno-exceptions", "-fno-rtti", "-DUNIGRID_NO_VECTORS", "-fsanitize", "-fno-sanitize")
    return [word for own in dict.fromkeys(map(tuple, flags)) for word in own if not word.startswith(hiding)]


def as_part(lines, number):
    """Rewrites a source that has an entry point, line for line, so that others can share its file.

    The entry point is renamed. If the source is a program by itself, its code also goes into a
    namespace, which keeps its names and its using-directives from the other sources.
    """
    lines = list(lines)
    is_whole_program = not any(re.match(r"namespace \w", line) for line in lines)
    index = next(i for i, line in enumerate(lines) if ENTRY.match(line))
    end = next(i for i in range(index, len(lines)) if lines[i] == "}" or (i == index and lines[i].endswith("}")))
    if lines[end] == "}" and not lines[end - 1].startswith("  return"):
        lines[end] = "return 0; }"  # only main may leave this out
    lines[index] = ENTRY.sub(f"namespace {{ [[maybe_unused]] int entry_{number}(", lines[index])
    lines[end] += " }"
    if is_whole_program:
        start = max(i for i, line in enumerate(lines) if INCLUDE.match(line))
        lines[start] += f"\nnamespace part_{number} {{"
        lines[-1] += "\n}"
    return lines


def join(sources, target):
    """Writes the sources into one file, and gives the place that each of its lines came from."""
    text, places, earlier = "", [], set()
    for number, source in enumerate(sources):
        own = source.read_text("utf-8").splitlines()
        has_entry = any(map(ENTRY.match, own))
        for index, line in enumerate(as_part(own, number) if has_entry else own):
            # An include that only another file repeats is no duplicate.
            if own[index] in earlier and own[index] not in own[:index]:
                line = line.removeprefix(own[index])
            text += line + "\n"
            places += [f"{source}:{index + 1}"] * (line.count("\n") + 1)
        earlier.update(filter(INCLUDE.match, own))
    target.write_text(text, "utf-8")
    return places


def check(main, flags, places=()):
    """Gives whether the file passed, and what clang-tidy said."""
    start = time.monotonic()
    done = subprocess.run(["clang-tidy-19", "--quiet", main, "--", *flags], check=False, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    said = re.sub(r"(?m)^\d+ warnings? generated\.\n", "", done.stdout)
    if places:
        said = re.sub(re.escape(str(main)) + r":(\d+)", lambda found: places[int(found[1]) - 1], said)
    return done.returncode == 0, f"{said}{main.name}: read in {time.monotonic() - start:.0f} s\n"


def check_together(build, top, flags):
    """Checks sources as one file, under the .clang-tidy files of the folder `top`."""
    main = build / "joined" / top / f"{top}.cpp"
    main.parent.mkdir(parents=True, exist_ok=True)
    for folder in ("", top):
        if (ROOT / folder / ".clang-tidy").exists():
            shutil.copy(ROOT / folder / ".clang-tidy", build / "joined" / folder)
    # Catch2's tests go last, because they bring all of the library's names into the global namespace.
    sources = sorted(flags, key=lambda source: "TEST_CASE(" in source.read_text("utf-8"))
    places = join(sources, main)
    # A renamed main must still let no exception escape.
    entries = ",".join(re.findall(r"int (entry_\w+)\((?!const)", main.read_text("utf-8")))
    with open(build / "joined" / top / ".clang-tidy", "a", encoding="utf-8") as options:
        inherit = "" if options.tell() else "InheritParentConfig: true\n"
        options.write(f"{inherit}CheckOptions:\n  bugprone-exception-escape.FunctionsThatShouldNotThrow: {entries}\n")
    folders = sorted({f"-iquote{source.parent}" for source in sources})
    return check(main, [*joined_flags(flags.values()), *folders], places)


def main(build):
    shutil.rmtree(build / "joined", ignore_errors=True)
    flags = sources_of(build)
    catch2_main = ROOT / "tests/support/catch2_main.cpp"
    # Defining Catch2's include guard keeps out its own implementation.
    alone = [(catch2_main, [*flags.pop(catch2_main), "-DTWOBLUECUBES_SINGLE_INCLUDE_CATCH_HPP_INCLUDED"])]
    threads = ROOT / "tests/consumers/threads.cpp"  # it replaces operator new, which no namespace may hold
    alone.append((threads, flags.pop(threads)))
    alone += [(source, ["-std=c99", f"-I{ROOT / 'include'}"]) for source in ROOT.glob("examples/*.c")]
    tests = {source: own for source, own in flags.items() if source.is_relative_to(ROOT / "tests")}
    others = {source: own for source, own in flags.items() if source not in tests}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        jobs = [pool.submit(check_together, build, "tests", tests), pool.submit(check_together, build, "examples", others)]
        jobs += [pool.submit(check, *job) for job in alone]
    results = [job.result() for job in jobs]
    print("".join(said for _, said in results), end="")
    return 0 if all(passed for passed, _ in results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
