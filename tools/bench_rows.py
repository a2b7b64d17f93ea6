"""The rows that the benchmarks print: a line each, with tabs between the fields.

    race    TABLE LINE COLUMN PEER OUR-SECONDS PEER'S-SECONDS TARGET    (COLUMN and TARGET may be empty)
    record  TABLE HEADING TEXT HEADING TEXT ...
    stamp   TEXT                                                        (how the chapter was measured)

benches/rows.h prints the same from C++.
"""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Race:
    table: str
    line: str
    column: str
    peer: str
    ours: float
    theirs: float
    target: float | None

    def __post_init__(self) -> None:
        if not all(0 < seconds < math.inf for seconds in (self.ours, self.theirs)):
            raise ValueError(f"{self.line} {self.column} has no usable time")


@dataclass(frozen=True)
class Record:
    table: str
    cells: dict[str, str]


@dataclass(frozen=True)
class Stamp:
    text: str


Row = Race | Record | Stamp


def encode(row: Row) -> str:
    match row:
        case Race():
            figures = [str(float(row.ours)), str(float(row.theirs)), "" if row.target is None else str(row.target)]
            return "\t".join(["race", row.table, row.line, row.column, row.peer, *figures])
        case Record():
            return "\t".join(["record", row.table, *(text for cell in row.cells.items() for text in cell)])
        case Stamp():
            return f"stamp\t{row.text}"


def decode(text: str) -> Row | None:
    """None for a line that is only meant to be read."""
    match text.rstrip("\n").split("\t"):
        case ["race", table, line, column, peer, ours, theirs, target]:
            return Race(table, line, column, peer, float(ours), float(theirs), float(target) if target else None)
        case ["record", table, *cells]:
            return Record(table, dict(zip(cells[::2], cells[1::2], strict=True)))
        case ["stamp", stamp]:
            return Stamp(stamp)
        case ["race" | "record" | "stamp", *_]:
            raise ValueError(f"a broken row: {text!r}")
    return None


def emit(row: Row) -> None:
    print(encode(row), flush=True)


def judged(text: str, misses_target: bool, is_loss: bool = False) -> str:
    """In bold if it is a loss or misses its target, and with a dagger if it misses."""
    return f"**{text}**†" if misses_target else f"**{text}**" if is_loss else text
