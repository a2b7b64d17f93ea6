"""Lays out the benchmarks' rows as Markdown tables, and reads the ratios back from them."""

import re
from collections.abc import Iterable, Sequence

from bench_rows import Race, Record, judged

# A longer list of races is folded into two halves side by side.
LONGEST_LIST = 20
NOT_RATIOS = {"Routine", "Peer", "Target"}


def figure(value: float) -> str:
    """Three significant digits, without an exponent."""
    return f"{float(f'{value:.3g}'):.9f}".rstrip("0").rstrip(".")


def duration(seconds: float) -> str:
    for unit, size in [("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)]:
        if seconds >= 0.9995 * size:
            return f"{figure(seconds / size)} {unit}"
    return f"{figure(seconds / 1e-9)} ns"


def ratio_text(ratio: float, target: float | None = None) -> str:
    """It is judged as it is shown."""
    text = f"{ratio:.2f}" if ratio >= 0.0995 else f"{ratio:#.2g}"
    return judged(text, target is not None and float(text) > target, float(text) > 1)


def verdict(race: Race) -> str:
    return ratio_text(race.ours / race.theirs, race.target)


def targets(races: Iterable[Race]) -> str:
    return ", ".join(dict.fromkeys(str(race.target) for race in races if race.target is not None))


def markdown(headings: Sequence[str], lines: Sequence[Sequence[str]]) -> str:
    """Columns of numbers are set to the right."""
    is_numeric = [all(re.match(r"[*-]*\d|$", cell) for cell in column) for column in zip(*lines, strict=True)]
    rule = "|" + "".join("--:|" if numeric else "---|" for numeric in is_numeric)
    heading, *body = ("|" + "".join(f" {cell} |" if cell else " |" for cell in line) for line in [headings, *lines])
    return "\n".join([heading, rule, *body])


def listed(races: Sequence[Race]) -> str:
    if len(races) <= LONGEST_LIST:
        lines = [[r.line, r.peer, duration(r.ours), duration(r.theirs), verdict(r), targets([r])] for r in races]
        return markdown(["Case", "Fastest peer", "ssl2", "The peer", "Ratio", "Target"], lines)
    lines = [[r.line, r.peer, duration(r.ours), verdict(r)] for r in races] + [[""] * 4] * (len(races) % 2)
    half = len(lines) // 2
    return markdown(["Case", "Fastest peer", "ssl2", "Ratio"] * 2, [lines[i] + lines[half + i] for i in range(half)])


def pivoted(races: Sequence[Race]) -> str:
    """A line for each routine and peer. Our time in µs follows the ratio, unless the line above has given it."""
    columns = list(dict.fromkeys(race.column for race in races))
    if all(re.fullmatch(r"n = \d+", column) for column in columns):
        columns.sort(key=lambda column: int(column.removeprefix("n = ")))
    lines, timed = [], set()
    for line, peer in dict.fromkeys((race.line, race.peer) for race in races):
        own = [race for race in races if (race.line, race.peer) == (line, peer)]
        cells = {r.column: verdict(r) + f" ({figure(1e6 * r.ours)})" * ((line, r.ours) not in timed) for r in own}
        if len(cells) < len(own):
            raise ValueError(f"{line} has two figures for one cell")
        timed |= {(line, race.ours) for race in own}
        lines.append([line, peer.removeprefix("OpenBLAS "), *(cells.get(name, "") for name in columns), targets(own)])
    sizes = [columns[0], *(column.removeprefix("n = ") for column in columns[1:])]
    return markdown(["Routine", "Peer", *sizes, "Target"], lines)


def table(rows: Sequence[Race | Record]) -> str:
    races, records = [r for r in rows if isinstance(r, Race)], [r for r in rows if isinstance(r, Record)]
    if not races and len({tuple(record.cells) for record in records}) == 1:
        return markdown(list(records[0].cells), [list(record.cells.values()) for record in records])
    if not records and len({bool(race.column) for race in races}) == 1:
        return pivoted(races) if races[0].column else listed(races)
    raise ValueError(f"the rows of the table {rows[0].table} differ in kind")


def ratios(text: str, containing: str = "") -> list[float]:
    """The ratios in a table of races, from those of its lines that contain the words given."""

    def cells(line: str) -> list[str]:
        return [cell.strip() for cell in line.strip("|").split("|")]

    if not text.strip():
        return []
    heading, _, *lines = text.strip().splitlines()
    headings = cells(heading)
    wanted = {"Ratio"} if "Ratio" in headings else set(headings) - NOT_RATIOS
    return [
        float(cell.split()[0].strip("*†"))
        for line in lines
        if containing in line
        for name, cell in zip(headings, cells(line), strict=True)
        if name in wanted and cell
    ]
