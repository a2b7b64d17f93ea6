"""Times KEXPV. With no argument it is raced against SciPy and SLEPc, for `make bench`.

`scale` gives its time and memory on large meshes, and `threads` what a second thread gains.
"""

import ctypes
import re
import subprocess
import sys
import time
from functools import partial
from pathlib import Path
from typing import Any

import numpy
from arrays import PRECISIONS, address, call, named
from bench_rows import Race, Record, emit, judged
from bench_timing import Run, alternate, only_in_double, seconds
from generated import ROOT
from scipy import sparse
from scipy.linalg import expm
from scipy.sparse.linalg import expm_multiply, funm_multiply_krylov

EPS = {numpy.float64: 1e-8, numpy.float32: 1e-4}


class Problem:
    """exp(t A) v for A = Laplacian - (20, 10).grad on a square, with t such that t A has this 1-norm."""

    def __init__(self, side: int, norm: float, real: Any = numpy.float64) -> None:
        h = 1 / (side + 1)
        stencils = ([1 / h**2 + wind / (2 * h), -2 / h**2, 1 / h**2 - wind / (2 * h)] for wind in (20, 10))
        self.axes = [sparse.diags_array(weights, offsets=[-1, 0, 1], shape=(side, side)) for weights in stencils]
        self.a = sparse.csr_array(sparse.kronsum(*self.axes))
        self.t = norm * h**2 / 8
        self.v = numpy.random.default_rng(1).standard_normal(side**2)
        self.columns, self.starts = (numpy.array(x + 1, numpy.int32) for x in (self.a.indices, self.a.indptr))
        self.real, self.eps = real, EPS[real]
        self.our_entries, self.our_v = (x.astype(real) for x in (self.a.data, self.v))
        self.info = numpy.zeros(10, numpy.int32)

    def truth(self) -> Any:
        along_x, along_y = (expm(self.t * axis.toarray()) for axis in self.axes)
        return (along_y @ self.v.reshape(len(along_x), -1) @ along_x.T).ravel()

    def is_solved_by(self, y: Any, truth: Any) -> bool:
        return bool(numpy.linalg.norm(y - truth) <= self.eps * numpy.linalg.norm(self.v))

    def ours(self, threads: int = 1) -> Any:
        n, iop, y = len(self.v), numpy.zeros(1, numpy.int32), numpy.empty_like(self.our_v)
        run = partial(call, real=self.real)
        run("KCSR", self.our_entries, self.columns, self.starts, n, self.a.nnz, iop)
        run("KSET", iop, 6, float(threads))
        run("KEXPV", iop, n, self.our_v, -self.t, 1, y, n, self.eps, 0, self.info)
        run("KFREE", iop)
        return y

    def slepc(self, method: str) -> Any:
        solve, y = ctypes.CDLL(str(ROOT / "build/krylov_slepc.so")).slepc_exponential, numpy.zeros_like(self.v)
        matrix = map(address, (self.a.indptr, self.a.indices, self.a.data))
        t, eps = ctypes.c_double(self.t), ctypes.c_double(self.eps)
        return y if solve(method.encode(), len(y), *matrix, t, address(self.v), address(y), eps) == 0 else y + numpy.nan

    def scipy_krylov(self, vectors: int) -> Any:
        return funm_multiply_krylov(
            expm, self.a, self.v, t=self.t, rtol=self.eps, restart_every_m=vectors, max_restarts=99
        )


def race(norm: float, target: float, real: Any) -> None:
    problem, routine = Problem(200, norm, real), named("KEXPV", real)
    truth = problem.truth()
    contenders: dict[str, Run] = {
        "ssl2": problem.ours,
        "SciPy Taylor": lambda: expm_multiply(problem.t * problem.a, problem.v),
        **{f"SciPy Krylov {vectors}": partial(problem.scipy_krylov, vectors) for vectors in (20, 40)},
        **{f"SLEPc {method}": partial(problem.slepc, method) for method in ("krylov", "expokit")},
    }
    times = {name: seconds(run) for name, run in contenders.items() if problem.is_solved_by(run(), truth)}
    if "ssl2" not in times:
        sys.exit(f"{routine} gave a wrong answer")
    peers = [name for name in times if name != "ssl2"]
    close = [name for name in peers if times[name] < 2 * min(times[peer] for peer in peers)]
    for name in ["ssl2", *close] * (20 if norm < 1000 else 4):
        times[name] = min(times[name], seconds(contenders[name]))
    peer = min(peers, key=times.__getitem__)
    title = f"{routine}, 200 by 200, norm {norm:g}"
    emit(Race("exponential", title, "", peer, times["ssl2"], times[peer], only_in_double(target, real)))


def resident_megabytes(field: str) -> float:
    return int(re.findall(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


def measure(side: int, norm: float) -> None:
    problem = Problem(side, norm)
    # This resets the peak.
    Path("/proc/self/clear_refs").write_text("5")
    before, start = resident_megabytes("VmRSS"), time.process_time()
    y = problem.ours()
    elapsed, memory = time.process_time() - start, resident_megabytes("VmHWM") - before
    if not problem.is_solved_by(y, problem.truth()):
        sys.exit("DKEXPV gave a wrong answer")
    counts = {"n": side**2, "Norm": round(norm), "Space": problem.info[8], "Steps": problem.info[4]}
    cells = {heading: str(count) for heading, count in counts.items()}
    emit(Record("scale", cells | {"Time, s": f"{elapsed:.2f}", "Peak memory, MB": f"{memory:.0f}"}))


def threads() -> None:
    problem = Problem(1000, 100)
    if not numpy.array_equal(problem.ours(1), problem.ours(2)):
        sys.exit("a second thread changed the result")
    one, two = map(min, alternate([partial(problem.ours, count) for count in (1, 2)], 5))
    cells = {"Case": "DKEXPV, n = 10⁶, norm 100", "One thread, ms": f"{1e3 * one:.0f}", "Two, ms": f"{1e3 * two:.0f}"}
    emit(Record("krylov", cells | {"Speed-up": judged(f"{one / two:.2f}", False, is_loss=two > one)}))


if __name__ == "__main__":
    match sys.argv[1:]:
        case []:
            for size, target in [(100, 0.7), (1e4, 0.3)]:
                for real in PRECISIONS:
                    race(size, target, real)
        case ["scale"]:
            # Each in a process of its own, whose heap holds nothing that could be used again.
            for case in [(side, norm) for side in ("316", "1000") for norm in ("100", "1e4")]:
                subprocess.run([sys.executable, __file__, *case], check=True)
        case ["threads"]:
            threads()
        case [side, norm]:
            measure(int(side), float(norm))
        case _:
            sys.exit(__doc__)
