"""Runs chapters of the benchmarks, and then rewrites their figures in the docs. `make bench` builds what they need.

bench.py [CHAPTER...]               all but `parallel` if none is named
bench.py --recorded [CHAPTER...]    runs nothing, and takes the rows that each chapter's last whole run left
"""

import os
import signal
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import work_precision
from bench_machine import stamp
from bench_page import documents
from bench_rows import Race, Record, Row, Stamp, decode, encode
from bench_tables import duration, verdict
from generated import ROOT

RECORDED = ROOT / "build/rows"
Command = Sequence[str]


@dataclass(frozen=True)
class Chapter:
    peers: Sequence[str]
    # They follow the chapter's part of build/bench.
    scripts: Sequence[str] = ()


CHAPTERS = {
    "linear": Chapter(["OpenBLAS"]),
    "eigen": Chapter(["OpenBLAS"]),
    "special": Chapter(["Boost.Math", "GSL", "glibc", "SciPy"], ["special_bench.py"]),
    "roots": Chapter(["GSL"]),
    "optimize": Chapter(["SciPy"], ["solver_bench.py"]),
    "approx": Chapter(["GSL", "SciPy"], ["approx_bench.py"]),
    "quadrature": Chapter(["GSL"]),
    "ode": Chapter(["GSL", "SUNDIALS"]),
    "transform": Chapter(["FFTW"]),
    "random": Chapter(["gfortran"]),
    "krylov": Chapter(["SciPy", "SLEPc", "SUNDIALS"], ["krylov_bench.py", "krylov_bench.py scale"]),
    "limits": Chapter([]),
    "parallel": Chapter(["Open MPI"], ["krylov_bench.py threads", "paraexp_bench.py"]),
}


def environment(chapter: str) -> dict[str, str]:
    """Both sides run on one thread and on the path that they choose, whatever the caller has set."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith(("SSL2_", "OPENBLAS_"))}
    lone_rank = {"OMPI_MCA_btl": "self", "OMPI_MCA_ess_singleton_isolated": "1"} if chapter == "krylov" else {}
    return kept | {"OPENBLAS_NUM_THREADS": "1"} | lone_rank


def progress(row: Row) -> str:
    match row:
        case Race():
            case = ", ".join(filter(None, [row.line, row.column]))
            return f"{case:54} {duration(row.ours):>9}  {verdict(row):>9} of {row.peer}"
        case Record():
            return "; ".join(f"{heading}: {text}" for heading, text in row.cells.items() if text)
        case Stamp():
            return row.text


def rows_of(command: Command, variables: dict[str, str]) -> Iterator[Row]:
    """Shows each row as it comes, and raises an error if the command fails."""
    with subprocess.Popen(command, cwd=ROOT, env=variables, stdout=subprocess.PIPE, text=True) as process:
        try:
            for line in process.stdout or []:
                row = decode(line)
                print(f"  {progress(row)}" if row else line.rstrip(), flush=True)
                if row:
                    yield row
        except BaseException:
            process.kill()
            raise
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, " ".join(command))


def measure(name: str) -> list[Row]:
    chapter = CHAPTERS[name]
    scripts = [[sys.executable, *f"tools/{script}".split()] for script in chapter.scripts]
    variables = environment(name)
    target = "bench-parallel" if name == "parallel" else f"bench CHAPTER={name}"
    rows: list[Row] = [Stamp(stamp(f"make {target}", chapter.peers, variables))]
    for command in [[str(ROOT / "build/bench"), name], *scripts]:
        rows += rows_of(command, variables)
    RECORDED.mkdir(exist_ok=True)
    write_together(RECORDED, {f"{name}.tsv": "".join(f"{encode(row)}\n" for row in rows)})
    return rows


def recorded(name: str) -> list[Row]:
    return [row for line in (RECORDED / f"{name}.tsv").read_text().splitlines() if (row := decode(line))]


def write_together(root: Path, files: dict[str, str]) -> None:
    """No file is replaced until all are written, and an interruption waits for the last."""
    drafts = {root / f"{name}.new": name for name in files}
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM, signal.SIGHUP})
    try:
        for draft, name in drafts.items():
            draft.write_text(files[name])
        for draft, name in drafts.items():
            draft.replace(root / name)
    finally:
        for draft in drafts:
            draft.unlink(missing_ok=True)
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def main(arguments: Sequence[str], root: Path = ROOT) -> None:
    names = [word for word in arguments if word != "--recorded"] or [name for name in CHAPTERS if name != "parallel"]
    if unknown := [name for name in names if name not in CHAPTERS]:
        sys.exit(f"There is no chapter {unknown[0]}. The chapters are {', '.join(CHAPTERS)}.")
    runs: dict[str, list[Row]] = {}
    pictures: dict[str, str] = {}
    try:
        for number, name in enumerate(names, 1):
            print(f"[{number} of {len(names)}] {name}", flush=True)
            start = time.monotonic()
            runs[name] = recorded(name) if "--recorded" in arguments else measure(name)
            pictures |= work_precision.charts(name)
            print(f"{name} took {time.monotonic() - start:.0f} s", flush=True)
        files = documents(root, runs) | pictures
    except (KeyboardInterrupt, OSError, ValueError, subprocess.CalledProcessError) as error:
        rescue = f" To write the finished chapters: {sys.executable} tools/bench.py --recorded {' '.join(runs)}"
        sys.exit(
            f"{str(error) or 'Interrupted.'}\nThe docs are unchanged.{rescue if 0 < len(runs) < len(names) else ''}"
        )
    write_together(root, files)
    print(f"Wrote {', '.join(files)}")


if __name__ == "__main__":
    main(sys.argv[1:])
