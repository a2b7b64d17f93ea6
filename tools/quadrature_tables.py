"""The points and weights of the rules of integration."""

from collections.abc import Iterable
from typing import Any

import mpmath
from mpmath import mpf
from rust_source import NOTICE, literals, static_array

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

    return table(
        "EXP_SINH", "exp s, exp -s and ds/dt for s = 1.5 sinh t, likewise.", "(f64, f64, f64)", map(row, STEPS)
    )


def van_der_corput(j: int) -> Any:
    return mpf(1) / 4 if j == 1 else van_der_corput(j // 2) / 2 + mpf(j % 2) / 2


def chebyshev_points() -> str:
    turns = [mpf(1) / 2, *map(van_der_corput, range(1, 4 * STAGES))]

    def row(t: Any) -> str:
        products = [mpmath.sinpi(t) * mpmath.sinpi(k * t) for k in (1, 3, 5, 7)]
        return f"{literals([mpmath.cospi(t), mpmath.sinpi(t)])}, [{literals(products)}]"

    about = (
        "cos t, sin t, and sin t sin kt for k = 1, 3, 5, 7: for the centre, and then for one of each pair of points."
    )
    errors = [mpmath.cospi(t) - float(mpmath.cospi(t)) for t in turns]
    points = table("CHEBYSHEV_POINTS", about, "(f64, f64, [f64; 4])", map(row, turns))
    return points + "\n" + static_array("COSINE_ERRORS", "What rounding has taken from each of those cosines.", errors)


def newton_stages() -> str:
    rows, sines = [], [mpf(0), mpf(1)]  # The product times sin 8t, as a series in sin 8mt.
    for stage in range(STAGES):
        node = mpmath.cospi(2 * van_der_corput(stage)) if stage else mpf(0)
        if stage:
            padded = [0, *sines, 0, 0]
            sines = [mpf(0), *(padded[m] + padded[m + 2] - 2 * node * padded[m + 1] for m in range(1, stage + 2))]
        moments = [sum(c * 16 * m / (64 * m * m - k * k) for m, c in enumerate(sines)) for k in (1, 3, 5, 7)]
        rows.append(f"{literals([node, 1 / (1 - node**2)])}, [{literals(moments)}], {literals([mpmath.norm(sines)])}")
    about = (
        "For each stage: its y = cos 8t; 1 / (1 - y²); and for k = 1, 3, 5, 7 the integral over 0..π of sin 8t cos kt\n"
        "/// times the product of 2 (cos 8t - y) over the stages from 1 to this one; and the root mean square\n"
        "/// of sin 8t times that product, relative to a sine's."
    )
    return table("NEWTON_STAGES", about, "(f64, f64, [f64; 4], f64)", rows)


def newton_cotes(name: str, about: str, second: Any) -> str:
    half = [mpf(0), second, *(mpf(k) / 8 for k in range(1, 5))]
    points = half + [1 - t for t in half[-2::-1]]
    powers = mpmath.matrix([[(t - 0.5) ** k for k in range(11)] for t in points])
    moments = mpmath.matrix([mpf(1 - k % 2) / 2**k / (k + 1) for k in range(11)])
    weights, polynomials = mpmath.lu_solve(powers.T, moments), mpmath.qr(powers)[0]
    even = [[(1 - (i == 5) / 2) * c for c in (weights[i], *(polynomials[i, k] for k in (10, 8, 6)))] for i in range(6)]
    odd = [[0, *(polynomials[i, k] for k in (9, 7, 5))] for i in range(5)]
    rows = ["".join(f"        [{literals(row)}],\n" for row in part) for part in (even, odd)]
    return (
        f"/// {about}\npub static {name}: Rule = Rule {{\n    positions: [{literals(half)}],\n"
        f"    even: [\n{rows[0]}    ],\n    odd: [\n{rows[1]}    ],\n}};\n"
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
