"""No single change to a valid call may crash, hang, write astray or claim a false success. See `sweep/sweep.h`."""

from collections import Counter

import pytest
from sweep_source import source, subroutines
from toolchain import CC, CHAPTER_OF, HERE, LINKS, PROGRAMS, ROOT, build, run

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


@pytest.mark.parametrize("chapter", sorted(set(CHAPTER_OF.values())))
def test_every_routine_survives_every_change(chapter, library, tmp_path, record_property):
    names = [name for name in PROGRAMS if name.startswith(chapter)]
    rows = [row for name in names for row in swept(*PROGRAMS[name], library, tmp_path / name)]
    record_property("sweep", dict(Counter(row[0] for row in rows)))
    assert [row for row in rows if row[0] not in FINE] == []
    symbols = {symbol for name, symbol, _ in subroutines() if CHAPTER_OF[name] == chapter}
    assert symbols - {row[1] for row in rows if row[0] == "valid"} == set()


def test_the_sweep_sees_each_kind_of_fault(library, tmp_path):
    run([CC, "-shared", "-fPIC", HERE / "sweep/faulty/lax.c", "-o", tmp_path / "faulty.so"])
    rows = swept(HERE / "sweep/faulty/caller.f", [], library, tmp_path / "lax", link=[tmp_path / "faulty.so"])
    faults = {"crash", "stray write", "defect", "refusal that writes", "false success", "wrong index"}
    assert {row[0] for row in rows} - FINE == faults
