"""Builds and runs programs against the libraries in build/lib, which `make test-programs` has made."""

import os
import re
import subprocess
import tomllib
from collections.abc import Sequence
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
LIB = ROOT / "build" / "lib"
FC, CC, CXX = os.environ.get("FC", "gfortran"), os.environ.get("CC", "cc"), os.environ.get("CXX", "g++")

IS_FLANG = "flang" in FC
# A command that runs the test programs, such as an emulator.
LAUNCHER = os.environ.get("LAUNCHER", "").split()

DECLARATIONS = {path: tomllib.loads(path.read_text()) for path in sorted(ROOT.glob("src/abi/*/*.toml"))}
ROUTINES = {name: routine for routines in DECLARATIONS.values() for name, routine in routines.items()}
CHAPTER_OF = {name: path.parent.name for path, routines in DECLARATIONS.items() for name in routines}
DOUBLES = {name: routine["double"] for name, routine in ROUTINES.items() if "double" in routine}
SYMBOLS = {f"{name.lower()}_" for name in [*ROUTINES, *DOUBLES.values()]}

# A .F program is written in single precision. These flags turn it into its double-precision twin.
DOUBLE = ["-fdefault-real-8", "-fdefault-double-8", "-ffixed-line-length-none"]
DOUBLE += [f"-D{single}={double}" for single, double in DOUBLES.items()]

# The chapters' self-checking programs, each with the flags of its precision.
PROGRAMS = {
    f"{path.parent.name}-{path.stem}{suffix}": (path, flags)
    for chapter in sorted(set(CHAPTER_OF.values()))
    for path in sorted((HERE / chapter).glob("*.[fF]"))
    for suffix, flags in [("", []), ("-double", DOUBLE)][: 1 + (path.suffix == ".F")]
}

LINKS = {
    "shared": [f"-L{LIB}", "-lssl2", f"-Wl,-rpath,{LIB}"],
    "archive": [str(LIB / "libssl2.a")],
    "static": ["-static", f"-L{LIB}", "-lssl2", "-Wl,-u,_gfortran_fputc"],
}
INT64_LINK = [word.replace("-lssl2", "-lssl2_64") for word in LINKS["shared"]]

Word = str | Path


def run(
    command: Sequence[Word], cwd: Path = ROOT, status: int = 0, **variables: str
) -> subprocess.CompletedProcess[str]:
    """Runs a command that must end with the status. Of the user's settings, only the instruction set reaches it."""
    inherited = {name: value for name, value in os.environ.items() if "SSL2_" not in name or name == "SSL2_SIMD"}
    done = subprocess.run(command, cwd=cwd, env=inherited | variables, capture_output=True, text=True, timeout=600)
    assert done.returncode == status, f"{command} ended with {done.returncode}\n{done.stdout}{done.stderr}"
    return done


def build(source: Path, folder: Path, *flags: Word, link: Sequence[Word] = LINKS["shared"]) -> Path:
    program = folder / source.stem
    if source.suffix == ".c":
        run([CC, "-std=gnu99", f"-I{ROOT}/include", *flags, source, *link, "-lm", "-o", program], folder)
    else:
        run(
            [FC, *([] if IS_FLANG else ["-std=legacy"]), *flags, source, HERE / "check.f", *link, "-o", program], folder
        )
    return program


def symbols(*arguments: Word) -> dict[str, str]:
    """The names that nm lists, with their type letters."""
    rows = (line.split() for line in run(["nm", "--format=posix", *arguments]).stdout.splitlines())
    return {row[0]: row[1] for row in rows if len(row) > 1}


def with_heading(source: Path, heading: str) -> str:
    """The text of a program with its PROGRAM line replaced."""
    text, count = re.subn(r"^ +PROGRAM .*\n", heading, source.read_text(), flags=re.MULTILINE)
    assert count == 1
    return text
