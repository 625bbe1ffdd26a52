"""Runs the converter as a user does. UNIGRID names the command."""
import os
import re
import shlex
import subprocess
from pathlib import Path

COMMAND = shlex.split(os.environ["UNIGRID"])
DATA = Path(__file__).resolve().parents[1] / "data"
OFFER = re.compile(r"^  (--\S+(?: \S+)*)  \(.*\)$", re.M)


def run(options, *words, data=b""):
    """Gives the status, standard output and standard error. Text in gives text out."""
    as_text = isinstance(data, str) or not data
    done = subprocess.run([*COMMAND, *options.split(), *words], capture_output=True, timeout=120,
                          input=data.encode() if isinstance(data, str) else data, check=False)
    return done.returncode, done.stdout.decode() if as_text else done.stdout, done.stderr.decode()


def table(options, text, *words):
    return run(options + " --csv -", *words, data=text + "\n")


def rows_of(name):
    return [line.split("\t") for line in (DATA / name).read_text("utf-8").splitlines()[1:]]


def start(options, **streams):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen([*COMMAND, *options.split()], bufsize=0, **{**pipes, **streams})
