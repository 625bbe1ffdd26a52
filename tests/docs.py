"""Compiles and runs the code in the README and the docs, and checks their links.

    docs.py COMPILER CONVERTER FMT_INCLUDE_FOLDER

A `cpp` block is a whole program; a `text` block right after it is its output. In a `console` block
each `$` line is run, and must print the lines below it.
"""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
HEAVY = re.compile(r"<unigrid/(unigrid|batch|datums|grids|geodesics|geoid|fmt|format|ostream)\.hpp>")


def check(page, found, expected):
    if found != expected:
        sys.exit(f"{page.name} says:\n{expected}but the output is:\n{found}")


def lacks_geoid(code):
    """An example with EGM96 is skipped where Debian's proj-data is not installed."""
    return "egm96" in code and not Path("/usr/share/proj/egm96_15.gtx").exists()


def libraries_for(code):
    """The linker's flags for a program, or None if it shows GeographicLib and that is not installed."""
    if "<GeographicLib/" not in code:
        return []
    found = subprocess.run("pkg-config --cflags --libs geographiclib", shell=True, capture_output=True, text=True,
                           check=False)
    return found.stdout.split() if found.returncode == 0 else None


def main(compiler, converter, fmt_headers, folder):
    environment = {**os.environ, "PATH": f"{Path(converter).parent}{os.pathsep}{os.environ['PATH']}"}
    programs = commands = 0
    compile_ = [compiler, "-std=c++20", "-Wall", "-Wextra", "-Werror", f"-I{ROOT / 'include'}", "-idirafter", fmt_headers]
    # The opt-in headers all include this one, so it is compiled only once for them.
    (folder / "base.hpp").write_text("#include <unigrid/unigrid.hpp>\n")
    subprocess.run([*compile_, "-x", "c++-header", "base.hpp", "-o", "base.hpp.gch"], cwd=folder, check=True)
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
        text = page.read_text("utf-8")
        for link in re.findall(r"\]\(([^)#:]+)[)#]", re.sub(r"```.*?```", "", text, flags=re.S)):
            if not (page.parent / link).exists():
                sys.exit(f"{page.name} links to {link}, which does not exist")
        for code, output in re.findall(r"```cpp\n(.*?)```\n(?:\s*```text\n(.*?)```)?", text, re.S):
            libraries = libraries_for(code)
            if lacks_geoid(code) or libraries is None:
                continue
            (folder / "main.cpp").write_text(code, "utf-8")
            base = ["-include", "base.hpp"] if HEAVY.search(code) else []
            subprocess.run([*compile_, *base, "main.cpp", "-o", "main", *libraries], cwd=folder, check=True)
            check(page, subprocess.check_output(folder / "main", encoding="utf-8"), output)
            programs += 1
        for block in re.findall(r"```console\n(.*?)```", text, re.S):
            for command, output in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
                if lacks_geoid(command):
                    continue
                done = subprocess.run(command, shell=True, env=environment, cwd=ROOT, encoding="utf-8",
                                      stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
                check(page, done.stdout, output)
                commands += 1
    if not programs or not commands:
        sys.exit("no code was found in the docs")
    print(f"{programs} programs and {commands} commands print what the docs say")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(*sys.argv[1:], Path(scratch))
