"""Puts the figures into the marked regions of docs/performance.md, and derives the chart and the README's from it.

A region runs from `<!-- figures NAME -->` to `<!-- end -->`. CHAPTER/TABLE names a table, and CHAPTER the line that
says how the chapter was measured.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from bench_chart import chart
from bench_rows import Race, Record, Row, Stamp
from bench_tables import markdown, ratio_text, ratios, table

PAGE, README, CHART = "docs/performance.md", "README.md", "docs/performance.svg"
REGION = re.compile(r"<!-- figures (\S+) -->\n((?:(?!<!--).)*)<!-- end -->", re.DOTALL)


@dataclass(frozen=True)
class Family:
    name: str
    peer: str
    tables: str
    containing: str = ""


FAMILIES = [
    Family("Dense systems, least squares, SVD", "OpenBLAS", "linear/general linear/dense"),
    Family("Matrix products", "OpenBLAS", "linear/products"),
    Family("Band systems", "OpenBLAS", "linear/band"),
    Family("Eigenproblems", "OpenBLAS", "eigen/general eigen/all eigen/some"),
    Family("Real special functions, double", "Boost.Math, GSL, glibc", "special/double"),
    Family("Real special functions, single", "Boost.Math, GSL, glibc", "special/single"),
    Family("Complex special functions, Kummer's U", "SciPy, GSL", "special/further"),
    Family("Roots of polynomials", "GSL", "roots/polynomials"),
    Family("Splines", "GSL, SciPy", "approx/cubic approx/values approx/fits"),
    Family("Integration of cheap integrands", "GSL", "quadrature/time"),
    Family("Stiff ODEs", "CVODE, GSL", "ode/stiff"),
    Family("Non-stiff ODEs", "CVODE, GSL", "ode/adams ode/runge-kutta"),
    Family("Complex FFT, against split arrays", "FFTW", "transform/complex", "split"),
    Family("Complex FFT, against interleaved arrays", "FFTW", "transform/complex", "interleaved"),
    Family("Real, sine and cosine transforms", "FFTW", "transform/real"),
    Family("Uniform random numbers", "A scalar loop", "random/uniform"),
    Family("exp(tA) v of a sparse matrix", "SciPy, SLEPc", "krylov/exponential"),
    Family("Large evolution equations", "CVODE", "krylov/integrators"),
]


def regions(page: str) -> dict[str, str]:
    found = REGION.findall(page)
    if len(dict(found)) != page.count("<!-- figures"):
        raise ValueError("a region of figures is repeated or has no end")
    return dict(found)


def replaced(page: str, texts: dict[str, str]) -> str:
    if homeless := texts.keys() - regions(page).keys():
        raise ValueError(f"the page has no region for {', '.join(sorted(homeless))}")

    def filled(region: re.Match[str]) -> str:
        name = region[1]
        return f"<!-- figures {name} -->\n\n{texts[name]}\n\n<!-- end -->" if name in texts else region[0]

    return REGION.sub(filled, page)


def with_chapter(page: str, chapter: str, rows: Sequence[Row]) -> str:
    """Every region of the chapter is filled, so that no old figure stands under the new stamp."""
    tables: dict[str, list[Race | Record]] = defaultdict(list)
    texts = {}
    for row in rows:
        if isinstance(row, Stamp):
            texts[chapter] = row.text
        else:
            tables[f"{chapter}/{row.table}"].append(row)
    texts |= {name: table(members) for name, members in tables.items()}
    if stale := [name for name in regions(page) if name.split("/")[0] == chapter and name not in texts]:
        raise ValueError(f"the run gave no figures for {', '.join(stale)}")
    return replaced(page, texts)


def family_ratios(page: str, families: Sequence[Family]) -> dict[Family, list[float]]:
    """Families that have not been measured are left out."""
    texts = regions(page)
    found = {f: [r for name in f.tables.split() for r in ratios(texts[name], f.containing)] for f in families}
    return {family: values for family, values in found.items() if values}


def headline(measured: dict[Family, list[float]]) -> str:
    lines = [
        [family.name, family.peer, str(len(r)), *map(ratio_text, (min(r), geometric_mean(r), max(r)))]
        for family, r in measured.items()
    ]
    return markdown(["Routines", "Peers", "Cases", "Best", "Geometric mean", "Worst"], lines)


def documents(root: Path, runs: dict[str, list[Row]], families: Sequence[Family] = FAMILIES) -> dict[str, str]:
    """The new texts of the page, the README and the chart, given the rows of the chapters that ran."""
    page = (root / PAGE).read_text()
    for chapter, rows in runs.items():
        page = with_chapter(page, chapter, rows)
    measured = family_ratios(page, families)
    return {
        PAGE: page,
        README: replaced((root / README).read_text(), {"headline": headline(measured)}),
        CHART: chart({family.name: values for family, values in measured.items()}),
    }
