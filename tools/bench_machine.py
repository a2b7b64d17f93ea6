"""Finds out what the benchmarks run on and against, for the line under each chapter's heading."""

import os
import re
import subprocess
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from generated import ROOT

# The instruction sets of kernels/src/dispatch.rs, widest first.
PATHS = {"AVX-512": {"avx512f", "avx512bw", "avx512cd", "avx512dq", "avx512vl"}, "AVX2": {"avx2", "fma"}}


def processor(cpuinfo: str) -> str:
    """A virtual machine may give a bare model name, so the numbers of the family and the model follow it."""
    fields = dict(re.findall(r"^(\S.*?)\s*: (.*)", cpuinfo, re.MULTILINE))
    flags = set(fields.get("flags", "").split())
    path = next((name for name, needed in PATHS.items() if needed <= flags), "baseline")
    family, model = fields.get("cpu family", "unknown"), fields.get("model", "unknown")
    design = ""
    if fields.get("vendor_id") == "AuthenticAMD":
        design = {"25": "Zen 4, " if path == "AVX-512" else "Zen 3, ", "26": "Zen 5, "}.get(family, "")
    name = fields.get("model name", "An unknown processor").strip()
    return f"{name} ({design}family {family}, model {model}{', virtual' * ('hypervisor' in flags)}), {path} path"


def output(*command: str | Path, variables: dict[str, str] | None = None) -> str:
    return subprocess.run(command, check=True, env=variables, stdout=subprocess.PIPE, text=True).stdout.strip()


def stamp(command: str, peers: Sequence[str], variables: dict[str, str]) -> str:
    """The variables are those of the run, since they decide which kernels OpenBLAS takes."""
    linked = dict(
        line.split("\t") for line in output(ROOT / "build/bench", "versions", variables=variables).splitlines()
    )
    others = {
        "SciPy": lambda: version("scipy"),
        "SLEPc": lambda: output("pkg-config", "--modversion", "slepc"),
        "gfortran": lambda: output(os.environ.get("FC", "gfortran"), "-dumpversion"),
        "Open MPI": lambda: output("mpirun", "--version").splitlines()[0].split()[-1],
    }
    versions = [f"{peer} {linked[peer] if peer in linked else others[peer]()}" for peer in peers]
    rust = re.search(rb"rustc version ([\d.]+)", (ROOT / "build/lib/libssl2.so").read_bytes())
    compilers = [f"Rust {rust[1].decode()}"] if rust else []
    machine = f"{len(os.sched_getaffinity(0))} cores of {processor(Path('/proc/cpuinfo').read_text())}"
    return f"`{command}` on {machine}, with {', '.join([*versions, *compilers, linked['compiler']])}."
