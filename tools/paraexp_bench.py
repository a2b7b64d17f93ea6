"""Runs the timed Paraexp example on two ranks, and turns what it prints into rows for `make bench-parallel`."""

import re
import sys
from statistics import median

from bench_machine import output
from bench_rows import Record, emit, judged
from generated import ROOT

MPIRUN = (
    "mpirun --allow-run-as-root --oversubscribe --bind-to none --mca pml ob1 --mca btl self,vader"
    " --mca oob_tcp_if_include lo -np 2"
)
TARGET = 1.4
RUNS = 7
SLICES = ["4", "8", "16", "32"]


def measure() -> list[float]:
    """The serial seconds, the speed-ups on ranks and on threads, and the modelled efficiency for each of SLICES."""
    printed = output(*MPIRUN.split(), ROOT / "build/paraexp_slices", "timed")
    measured = re.search(r"Serial *(\S+) s; the ranks are *(\S+) times as fast, and as many threads *(\S+)", printed)
    modelled = dict(re.findall(r"(\d+) slices: modelled efficiency (\d+)%", printed))
    if not measured or list(modelled) != SLICES:
        sys.exit(f"paraexp_slices printed something else:\n{printed}")
    return [float(figure) for figure in (*measured.groups(), *modelled.values())]


if __name__ == "__main__":
    serial, ranks, threads, *efficiencies = map(median, zip(*(measure() for _ in range(RUNS)), strict=True))
    gains = {"Speed-up on two threads": threads, "On two ranks": ranks}
    cells = {heading: judged(f"{gain:.2f}", gain < TARGET) for heading, gain in gains.items()}
    emit(Record("paraexp", {"Case": "Paraexp", "Serial, s": f"{serial:.3f}", **cells, "Target, at least": f"{TARGET}"}))
    shares = {count: f"{share:.0f}%" for count, share in zip(SLICES, efficiencies, strict=True)}
    emit(Record("slices", {"Slices": "Modelled efficiency", **shares}))
