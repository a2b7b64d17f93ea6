"""Functions of one variable, each with an interval."""

from collections.abc import Callable
from functools import partial
from math import exp, log, pi, sin
from typing import Any

Problem = tuple[Callable[[float], float], float, float]


def flat(x: float) -> float:
    return x * exp(-1 / (x * x)) if abs(x) > 1e-3 else 0.0


def steep(n: int, x: float) -> float:
    return exp(500 * (n + 1) * min(max(x, 0), 2e-3 / (1 + n))) - 1.859


def equations() -> list[Problem]:
    """From Alefeld, Potra and Shi, "Algorithm 748: enclosing zeros of continuous functions"."""

    def family(f: Callable[[Any, float], float], members: Any, a: float = 0, b: float = 1) -> list[Problem]:
        return [(partial(f, n), a, b) for n in members]

    def poles(x: float) -> float:
        return -2 * sum((2 * i - 5) ** 2 / (x - i * i) ** 3 for i in range(1, 21))

    return [
        (lambda x: sin(x) - x / 2, pi / 2, pi),
        *((poles, n * n + 1e-9, (n + 1) ** 2 - 1e-9) for n in range(1, 11)),
        *family(lambda p, x: p[0] * x * exp(p[1] * x), [(-40, -1), (-100, -2), (-200, -3)], -9, 31),
        *family(lambda p, x: x ** p[0] - p[1], [(n, a) for a in (0.2, 1) for n in range(4, 13, 2)], 0, 5),
        *family(lambda n, x: x**n - 1, range(8, 15, 2), -0.95, 4.05),
        (lambda x: sin(x) - 0.5, 0, 1.5),
        *family(lambda n, x: 2 * x * exp(-n) - 2 * exp(-n * x) + 1, [1, 2, 3, 4, 5, 20, 40, 60, 80, 100]),
        *family(lambda n, x: (1 + (1 - n) ** 2) * x - (1 - n * x) ** 2, [5, 10, 20]),
        *family(lambda n, x: x * x - (1 - x) ** n, [2, 5, 10, 15, 20]),
        *family(lambda n, x: (1 + (1 - n) ** 4) * x - (1 - n * x) ** 4, [1, 2, 4, 5, 8, 15, 20]),
        *family(lambda n, x: exp(-n * x) * (x - 1) + x**n, [1, 5, 10, 15, 20]),
        *family(lambda n, x: (n * x - 1) / ((n - 1) * x), [2, 5, 15, 20], 0.01, 1),
        *family(lambda n, x: x ** (1 / n) - n ** (1 / n), [*range(2, 7), *range(7, 34, 2)], 1, 100),
        (flat, -1, 4),
        *family(lambda n, x: n / 20 * (x / 1.5 + sin(x) - 1) if x >= 0 else -n / 20, range(1, 41), -1e4, pi / 2),
        *family(steep, [*range(20, 41), *range(100, 1001, 100)], -1e4, 1e-4),
    ]


def minima() -> list[tuple[Problem, float]]:
    """With the place of the minimum, which for the last two is an end."""
    return [
        ((lambda x: (x - 2) ** 2, -5, 10), 2),
        ((lambda x: exp(x) - 3 * x, 0, 4), log(3)),
        ((lambda x: x * log(x), 0.01, 3), exp(-1)),
        ((lambda x: -x * exp(-x), 0, 10), 1),
        ((lambda x: x + 4 / x, 0.1, 50), 2),
        ((lambda x: -sin(x), 0, 3), pi / 2),
        ((lambda x: x**4 - 4 * x, -5, 5), 1),
        ((lambda x: (x - 0.3) ** 4, -1, 1), 0.3),
        ((lambda x: abs(x - 0.7), 0, 2), 0.7),
        ((lambda x: -1 / (1 + 100 * (x - 1) ** 2), -3, 4), 1),
        ((lambda x: x**-12 - 2 * x**-6, 0.8, 3), 1),
        ((exp, 0, 1), 0),
        ((lambda x: -log(x), 1, 2), 2),
    ]
