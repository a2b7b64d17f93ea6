"""The tool that writes the benchmarks' figures into the docs. The rows here are made up, and nothing is timed."""

import os
import re
import sys
from xml.etree import ElementTree

import bench
import pytest
from bench_chart import FASTER, SLOWER, chart
from bench_machine import processor
from bench_page import CHART, FAMILIES, PAGE, README, Family, documents, regions, with_chapter
from bench_rows import Race, Record, Stamp, decode, encode
from bench_tables import duration, ratio_text, ratios, table
from generated import ROOT

TWO_FAMILIES = [Family("Systems", "OpenBLAS", "linear/dense"), Family("Roots", "GSL", "roots/all")]


def region(name):
    return f"<!-- figures {name} -->\n<!-- end -->\n"


def race(ratio, line="DLAX", column="", table="dense", peer="dgesv", target=None):
    return Race(table, line, column, peer, ratio * 1e-6, 1e-6, target)


def contents(root):
    return {path: path.read_text() for path in root.rglob("*") if path.is_file()}


@pytest.fixture
def root(tmp_path):
    (tmp_path / "docs").mkdir()
    names = ["linear", "linear/dense", "roots", "roots/all"]
    (tmp_path / PAGE).write_text("".join(f"Prose before {name}.\n{region(name)}" for name in names))
    (tmp_path / README).write_text(f"Top.\n{region('headline')}Bottom.\n")
    return tmp_path


@pytest.mark.parametrize("row", [race(0.5), race(2, column="n = 4", target=0.7), Record("t", {"a": ""}), Stamp("x")])
def test_a_row_survives_printing(row):
    assert decode(encode(row) + "\n") == row


@pytest.mark.parametrize(
    "line", ["race\tt\tDLAX", "record\tt\tlone", *(f"race\tt\tl\t\tp\t{x}\t1\t" for x in (0, "nan", "inf"))]
)
def test_a_broken_row_is_refused(line):
    with pytest.raises(ValueError):
        decode(line)


def test_losses_are_bold_and_misses_have_a_dagger():
    cases = [(0.5, 0.7), (0.8, 0.7), (1.2, 1.3), (1.2, None), (1.004, 1.0), (0.0041, None)]
    assert [ratio_text(*case) for case in cases] == ["0.50", "**0.80**†", "**1.20**", "**1.20**", "1.00", "0.0041"]


def test_durations_take_a_fitting_unit():
    assert [*map(duration, [8.5e-9, 9.999e-7, 0.01234, 1200])] == ["8.5 ns", "1 µs", "12.3 ms", "1200 s"]


def test_a_pivot_sorts_its_orders_and_gives_each_time_once():
    rows = [race(0.5, column="n = 64"), race(1.5, column="n = 4", target=0.7), race(0.5, column="n = 64", peer="x")]
    assert table(rows).splitlines() == [
        "| Routine | Peer | n = 4 | 64 | Target |",
        "|---|---|--:|--:|--:|",
        "| DLAX | dgesv | **1.50**† (1.5) | 0.50 (0.5) | 0.7 |",
        "| DLAX | x | | 0.50 | |",
    ]
    assert ratios(table(rows), "dgesv") == [1.5, 0.5]


@pytest.mark.parametrize("count", [1, 20, 21, 22])
def test_every_ratio_is_read_back_from_a_list(count):
    given = [k / 10 for k in range(1, count + 1)]
    assert sorted(ratios(table([race(ratio, target=1.0) for ratio in given]))) == given


def test_one_chapter_keeps_the_prose_and_the_figures_of_the_others(root):
    first = {"linear": [Stamp("old machine"), race(0.5), race(2)], "roots": [Stamp("old"), race(0.3, table="all")]}
    bench.write_together(root, documents(root, first, TWO_FAMILIES))
    before = (root / PAGE).read_text()
    files = documents(root, {"roots": [Stamp("new machine"), race(0.9, table="all")]}, TWO_FAMILIES)
    assert files[PAGE].split("Prose before roots.")[0] == before.split("Prose before roots.")[0]
    assert files[PAGE].count("Prose") == 4 and "new machine" in files[PAGE] and "0.30" not in files[PAGE]
    assert "| Systems | OpenBLAS | 2 | 0.50 | 1.00 | **2.00** |\n| Roots | GSL | 1 | 0.90 |" in files[README]
    assert files[README].startswith("Top.") and files[README].endswith("Bottom.\n")
    assert files[CHART] == chart({"Systems": [0.5, 2], "Roots": [0.9]})


@pytest.mark.parametrize(
    ("rows", "extra", "reason"),
    [
        ([], "", "no figures for linear/dense"),
        ([race(1), race(1, table="new")], "", "no region for linear/new"),
        ([race(1), race(1, column="4")], "", "differ in kind"),
        ([race(1, column="4"), race(2, column="4")], "", "two figures"),
        ([race(1)], region("roots"), "repeated"),
        ([race(1)], "<!-- figures open -->\nProse.\n" + region("next"), "no end"),
    ],
)
def test_rows_that_do_not_fit_the_page_are_refused(root, rows, extra, reason):
    with pytest.raises(ValueError, match=reason):
        with_chapter((root / PAGE).read_text() + extra, "linear", [Stamp("x"), *rows])


@pytest.mark.parametrize("is_interrupted", [False, True])
def test_a_run_that_stops_in_its_second_chapter_changes_nothing(root, monkeypatch, is_interrupted):
    def measure(name):
        if name == "linear":
            return [Stamp("x"), race(0.5)]
        if is_interrupted:
            raise KeyboardInterrupt
        script = f"print({encode(race(0.5, table='all'))!r}); exit(1)"
        return [Stamp("x"), *bench.rows_of([sys.executable, "-c", script], dict(os.environ))]

    monkeypatch.setattr(bench, "measure", measure)
    monkeypatch.setattr(bench, "documents", lambda root, runs: documents(root, runs, TWO_FAMILIES))
    before = contents(root)
    with pytest.raises(SystemExit, match="unchanged"):
        bench.main(["linear", "roots"], root)
    assert contents(root) == before
    bench.main(["linear"], root)
    assert "0.50" in (root / PAGE).read_text()


def test_no_file_changes_if_one_cannot_be_written(root):
    before = contents(root)
    with pytest.raises(OSError):
        bench.write_together(root, {PAGE: "new", "missing/chart.svg": "new"})
    assert contents(root) == before


def test_the_benchmarks_do_not_inherit_threads_or_a_path(monkeypatch):
    for name in ["SSL2_NUM_THREADS", "SSL2_SIMD", "OPENBLAS_NUM_THREADS"]:
        monkeypatch.setenv(name, "2")
    variables = bench.environment("linear")
    assert not {"SSL2_NUM_THREADS", "SSL2_SIMD"} & variables.keys() and variables["OPENBLAS_NUM_THREADS"] == "1"


def test_the_chart_is_logarithmic_and_sets_losses_apart():
    paths = ElementTree.fromstring(chart({"A & B": [0.25, 1, 4]})).findall("{*}path")
    marks = {path.get("stroke"): [*map(int, re.findall(r"M(\d+)", path.get("d")))] for path in paths}
    (quarter, one), (four,) = marks[FASTER], marks[SLOWER]
    assert four - one == pytest.approx(one - quarter, abs=1) and one > quarter


@pytest.mark.parametrize(
    ("family", "flags", "expected"),
    [
        (26, "avx2 fma avx512f avx512bw avx512cd avx512dq avx512vl", "Chip (Zen 5, family 26, model 2), AVX-512 path"),
        (25, "avx2 fma hypervisor", "Chip (Zen 3, family 25, model 2, virtual), AVX2 path"),
        (21, "avx fma", "Chip (family 21, model 2), baseline path"),
    ],
)
def test_the_processor_is_named(family, flags, expected):
    cpuinfo = (
        f"vendor_id\t: AuthenticAMD\ncpu family\t: {family}\nmodel\t\t: 2\nmodel name\t: Chip\nflags\t\t: {flags}\n"
    )
    assert processor(cpuinfo) == expected


def test_the_committed_chart_and_headline_follow_from_the_page():
    assert documents(ROOT, {}) == {name: (ROOT / name).read_text() for name in (PAGE, README, CHART)}


def test_the_page_has_every_chapter_and_the_chart_every_race():
    texts = regions((ROOT / PAGE).read_text())
    assert {name for name in texts if "/" not in name} == bench.CHAPTERS.keys()
    assert all(text.strip() for text in texts.values())
    races = {name for name, text in texts.items() if re.search(r"\| (Fastest peer|Peer) \|", text)}
    assert races - {name for family in FAMILIES for name in family.tables.split()} == {"special/mean"}
