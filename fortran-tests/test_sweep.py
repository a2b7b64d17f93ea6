"""No single change to a valid call may crash, hang, write astray or claim a false success. See `sweep/sweep.h`."""

import os
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest
from sweep_source import source, subroutines
from toolchain import CC, HERE, LINKS, PROGRAMS, ROOT, build, run

FINE = {"valid", "passed", "skipped"}


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sweep")
    (folder / "routines.c").write_text(source())
    sources = [folder / "routines.c", *HERE.glob("sweep/*.c")]
    run(
        [
            CC,
            "-Wall",
            "-Werror",
            "-shared",
            "-fPIC",
            f"-I{ROOT}/include",
            f"-I{HERE}/sweep",
            *sources,
            "-lm",
            "-o",
            "sweep.so",
        ],
        folder,
    )
    return folder / "sweep.so"


def swept(program, flags, library, folder, link=LINKS["shared"]):
    """A row for each case: the verdict, the symbol, the argument and the change."""
    folder.mkdir()
    executable = build(program, folder, *flags, "-fno-backtrace", link=link)
    run([executable], folder, LD_PRELOAD=str(library), SWEEP_REPORT=str(folder / "report"))
    return [line.split("|") for line in (folder / "report").read_text().splitlines()]


def test_every_routine_survives_every_change(library, tmp_path, capsys):
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        reports = pool.map(lambda name: swept(*PROGRAMS[name], library, tmp_path / name), PROGRAMS)
        rows = [row for report in reports for row in report]
    with capsys.disabled():
        print(f"\nSweep: {dict(Counter(row[0] for row in rows))}")
    assert [row for row in rows if row[0] not in FINE] == []
    assert {symbol for _, symbol, _ in subroutines()} == {row[1] for row in rows if row[0] == "valid"}


def test_the_sweep_sees_each_kind_of_fault(library, tmp_path):
    run([CC, "-shared", "-fPIC", HERE / "sweep/faulty/lax.c", "-o", tmp_path / "faulty.so"])
    rows = swept(HERE / "sweep/faulty/caller.f", [], library, tmp_path / "lax", link=[tmp_path / "faulty.so"])
    faults = {"crash", "stray write", "defect", "refusal that writes", "false success", "wrong index"}
    assert {row[0] for row in rows} - FINE == faults
