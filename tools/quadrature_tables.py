"""The points and weights of the rules of integration."""

from collections.abc import Iterable
from typing import Any

import mpmath
from mpmath import mpf
from rust_source import NOTICE, literals

STEPS = [mpf(node) / 64 for node in range(5 * 64 + 1)]
STAGES = 64


def table(name: str, about: str, kind: str, rows: Iterable[str]) -> str:
    lines = [f"    ({row}),\n" for row in rows]
    return f"/// {about}\npub static {name}: [{kind}; {len(lines)}] = [\n{''.join(lines)}];\n"


def tanh_sinh() -> str:
    def row(t: Any) -> str:
        s = 1.5 * mpmath.sinh(t)
        return literals([2 / (mpmath.exp(2 * s) + 1), 1.5 * mpmath.cosh(t) / mpmath.cosh(s) ** 2])

    about = "1 - x and dx/dt for x = tanh(1.5 sinh t), at t = 0, 1/64, ..., 5."
    return table("TANH_SINH", about, "(f64, f64)", map(row, STEPS))


def exp_sinh() -> str:
    def row(t: Any) -> str:
        s = 1.5 * mpmath.sinh(t)
        return literals([mpmath.exp(s), mpmath.exp(-s), 1.5 * mpmath.cosh(t)])

    return table("EXP_SINH", "exp s, exp -s and ds/dt for s = 1.5 sinh t, likewise.", "(f64, f64, f64)", map(row, STEPS))


def van_der_corput(j: int) -> Any:
    return mpf(1) / 4 if j == 1 else van_der_corput(j // 2) / 2 + mpf(j % 2) / 2


def chebyshev_points() -> str:
    turns = [mpf(1) / 2, *map(van_der_corput, range(1, 4 * STAGES))]
    about = "cos t and sin t for the centre, and then for one of each pair of points, in the order of their use."
    return table("CHEBYSHEV_POINTS", about, "(f64, f64)", (literals([mpmath.cospi(t), mpmath.sinpi(t)]) for t in turns))


def newton_stages() -> str:
    rows, sines = [], [mpf(0), mpf(1)]  # The product times sin 8t, as a series in sin 8mt.
    for stage in range(STAGES):
        node = mpmath.cospi(2 * van_der_corput(stage)) if stage else mpf(0)
        if stage:
            padded = [0, *sines, 0, 0]
            sines = [mpf(0), *(padded[m] + padded[m + 2] - 2 * node * padded[m + 1] for m in range(1, stage + 2))]
        moments = [sum(c * 16 * m / (64 * m * m - k * k) for m, c in enumerate(sines)) for k in (1, 3, 5, 7)]
        rows.append(f"{literals([node, 1 / (1 - node**2)])}, [{literals(moments)}]")
    about = (
        "For each stage: its y = cos 8t; 1 / (1 - y²); and for k = 1, 3, 5, 7 the integral over 0..π of sin 8t cos kt\n"
        "/// times the product of 2 (cos 8t - y) over the stages from 1 to this one."
    )
    return table("NEWTON_STAGES", about, "(f64, f64, [f64; 4])", rows)


def newton_cotes(name: str, about: str, second: Any) -> str:
    half = [mpf(0), second, *(mpf(k) / 8 for k in range(1, 5))]
    points = half + [1 - t for t in half[-2::-1]]
    powers = mpmath.matrix([[(t - 0.5) ** k for k in range(11)] for t in points])
    moments = mpmath.matrix([mpf(1 - k % 2) / 2**k / (k + 1) for k in range(11)])
    weights, polynomials = mpmath.lu_solve(powers.T, moments), mpmath.qr(powers)[0]
    null_rules = [literals(mpmath.chop(polynomials[i, k], 1e-30) for i in range(6)) for k in range(10, 4, -1)]
    return (
        f"/// {about}\npub static {name}: Rule = Rule {{\n    positions: [{literals(half)}],\n"
        f"    weights: [{literals(weights[:6])}],\n    null_rules: [\n"
        + "".join(f"        [{rule}],\n" for rule in null_rules)
        + "    ],\n};\n"
    )


def files() -> dict[str, str]:
    items = [
        "use super::newton_cotes::rule::Rule;\n",
        tanh_sinh(),
        exp_sinh(),
        chebyshev_points(),
        newton_stages(),
        newton_cotes("ON_GRID", "Both halves of a panel can use these points again.", mpf(1) / 16),
        newton_cotes("OFF_GRID", "The same with two points that no bisection reaches.", 1 / (8 * mpmath.sqrt(5))),
    ]
    return {"src/quadrature/tables.rs": "\n".join([NOTICE, *items])}
