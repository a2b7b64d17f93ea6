"""Runs the timed Paraexp example on two ranks, and turns what it prints into rows for `make bench-parallel`."""

import re
import sys

from bench_machine import output
from bench_rows import Record, emit, judged
from generated import ROOT

MPIRUN = (
    "mpirun --allow-run-as-root --oversubscribe --bind-to none --mca pml ob1 --mca btl self,vader"
    " --mca oob_tcp_if_include lo -np 2"
)
TARGET = 1.4

if __name__ == "__main__":
    printed = output(*MPIRUN.split(), ROOT / "build/paraexp_slices", "timed")
    measured = re.search(r"Serial *(\S+) s; the ranks are *(\S+) times as fast, and as many threads *(\S+)", printed)
    modelled = dict(re.findall(r"(\d+) slices: modelled efficiency (\d+%)", printed))
    if not measured or not modelled:
        sys.exit(f"paraexp_slices printed something else:\n{printed}")
    serial, ranks, threads = measured.groups()
    gains = {"Speed-up on two threads": threads, "On two ranks": ranks}
    cells = {heading: judged(gain, float(gain) < TARGET) for heading, gain in gains.items()}
    emit(Record("paraexp", {"Case": "Paraexp", "Serial, s": serial, **cells, "Target, at least": f"{TARGET}"}))
    emit(Record("slices", {"Slices": "Modelled efficiency", **modelled}))
