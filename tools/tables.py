"""Writes the coefficient tables of the library. With --check, fails if a committed one is stale."""

import mpmath
import special_tables
from generated import publish
from rust_source import NOTICE, literals


def quadrature() -> str:
    rows = []
    for node in range(5 * 64 + 1):
        t = mpmath.mpf(node) / 64
        s = 1.5 * mpmath.sinh(t)
        distance, slope = 2 / (mpmath.exp(2 * s) + 1), 1.5 * mpmath.cosh(t) / mpmath.cosh(s) ** 2
        rows.append(f"    ({literals([distance, slope])}),\n")
    return (
        f"{NOTICE}\n/// 1 - x and dx/dt for x = tanh(1.5 sinh t), at t = 0, 1/64, ..., 5.\n"
        f"pub static TANH_SINH: [(f64, f64); {len(rows)}] = [\n{''.join(rows)}];\n"
    )


if __name__ == "__main__":
    mpmath.mp.dps = 50
    publish({**special_tables.files(), "src/quadrature/tables.rs": quadrature()})
