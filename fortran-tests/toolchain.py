"""Builds and runs programs against the libraries in build/lib, which `make test-programs` has made."""

import os
import subprocess
import tomllib
from collections.abc import Sequence
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
LIB = ROOT / "build" / "lib"
FC, CC, CXX = os.environ.get("FC", "gfortran"), os.environ.get("CC", "cc"), os.environ.get("CXX", "g++")

ROUTINES = {
    name: routine for path in ROOT.glob("src/abi/*/*.toml") for name, routine in tomllib.loads(path.read_text()).items()
}
DOUBLES = {name: routine["double"] for name, routine in ROUTINES.items() if "double" in routine}
SYMBOLS = {f"{name.lower()}_" for name in [*ROUTINES, *DOUBLES.values()]}

# A .F program is written in single precision. These flags turn it into its double-precision twin.
DOUBLE = ["-fdefault-real-8", "-fdefault-double-8", "-ffixed-line-length-none"]
DOUBLE += [f"-D{single}={double}" for single, double in DOUBLES.items()]

LINKS = {
    "shared": [f"-L{LIB}", "-lssl2", f"-Wl,-rpath,{LIB}"],
    "archive": [str(LIB / "libssl2.a")],
    "static": ["-static", f"-L{LIB}", "-lssl2", "-Wl,-u,_gfortran_fputc"],
}

Word = str | Path


def run(command: Sequence[Word], cwd: Path = ROOT, **variables: str) -> subprocess.CompletedProcess[str]:
    """Runs a command that must succeed, with none of the user's settings of the library but the instruction set."""
    inherited = {name: value for name, value in os.environ.items() if "SSL2_" not in name or name == "SSL2_SIMD"}
    done = subprocess.run(command, cwd=cwd, env=inherited | variables, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, f"{command} ended with {done.returncode}\n{done.stdout}{done.stderr}"
    return done


def build(source: Path, folder: Path, *flags: Word, link: Sequence[Word] = LINKS["shared"]) -> Path:
    program = folder / source.stem
    if source.suffix == ".c":
        run([CC, "-std=gnu99", f"-I{ROOT}/include", *flags, source, *link, "-lm", "-o", program], folder)
    else:
        run([FC, "-std=legacy", *flags, source, HERE / "check.f", *link, "-o", program], folder)
    return program


def symbols(*arguments: Word) -> dict[str, str]:
    """The names that nm lists, with their type letters."""
    rows = (line.split() for line in run(["nm", "--format=posix", *arguments]).stdout.splitlines())
    return {row[0]: row[1] for row in rows if len(row) > 1}
