"""Standard problems, written so that they take complex arguments and can be differentiated by a complex step.

The sums of squares are from Moré, Garbow and Hillstrom, "Testing unconstrained optimization software", and the constrained
problems from Hock and Schittkowski, "Test examples for nonlinear programming codes".
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy import arange, cos, exp, log, pi, sin, sqrt

Function = Callable[[Any], Any]


def derivative(f: Function) -> Function:
    """The gradient, or the Jacobian with a row for each value."""
    return lambda x: np.array([np.imag(f(x + 1e-100j * unit)) * 1e100 for unit in np.eye(len(x))]).T


@dataclass
class SumOfSquares:
    name: str
    start: Sequence[float]
    formula: Function
    # The known local minima that the start can lead to.
    minima: Sequence[float] = (0,)

    def residuals(self, x: Any) -> Any:
        return np.hstack(self.formula(x))

    def value(self, x: Any) -> Any:
        return np.sum(self.residuals(x) ** 2)

    def is_solved(self, x: Any, accuracy: float) -> bool:
        """The minima are known to six digits. One of 0 must be reached to within `accuracy` squared."""
        value = self.value(np.asarray(x, float))
        return any(
            abs(value - least) <= max(accuracy, 2e-5) * least + accuracy**2 * (least == 0) for least in self.minima
        )


def helical_valley(x: Any) -> Any:
    turn = np.arctan(x[1] / x[0]) / (2 * pi) + 0.5 * (x[0].real < 0)
    return [10 * (x[2] - 10 * turn), 10 * (sqrt(x[0] ** 2 + x[1] ** 2) - 1), x[2]]


def powell_singular(x: Any) -> Any:
    a, b, c, d = x.reshape(-1, 4).T
    return [a + 10 * b, sqrt(5) * (c - d), (b - 2 * c) ** 2, sqrt(10) * (a - d) ** 2]


def wood(x: Any) -> Any:
    valleys = [10 * (x[1] - x[0] ** 2), 1 - x[0], sqrt(90) * (x[3] - x[2] ** 2), 1 - x[2]]
    return [*valleys, sqrt(10) * (x[1] + x[3] - 2), (x[1] - x[3]) / sqrt(10)]


def bard(x: Any) -> Any:
    y, u = np.array([14, 18, 22, 25, 29, 32, 35, 39, 37, 58, 73, 96, 134, 210, 439]) / 100, arange(1, 16)
    return y - x[0] - u / ((16 - u) * x[1] + np.minimum(u, 16 - u) * x[2])


def gaussian(x: Any) -> Any:
    half = [9, 44, 175, 540, 1295, 2420, 3521]
    return x[0] * exp(-x[1] * ((7 - arange(15)) / 2 - x[2]) ** 2 / 2) - np.array([*half, 3989, *half[::-1]]) / 1e4


def meyer(x: Any) -> Any:
    y = [34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307, 2872]
    return x[0] * exp(x[1] / (50 + 5 * arange(16) + x[2])) - y


def kowalik_osborne(x: Any) -> Any:
    y = np.array([1957, 1947, 1735, 1600, 844, 627, 456, 342, 323, 235, 246]) / 1e4
    u = np.array([4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625])
    return y - x[0] * (u * u + u * x[1]) / (u * u + u * x[2] + x[3])


def biggs(x: Any) -> Any:
    def model(x: Any) -> Any:
        t = arange(1, 14) / 10
        return x[2] * exp(-t * x[0]) - x[3] * exp(-t * x[1]) + x[5] * exp(-t * x[4])

    return model(x) - model([1, 10, 1, 5, 4, 3])


def watson(x: Any) -> Any:
    powers = np.vander(arange(1, 30) / 29, len(x), increasing=True)
    return [powers[:, :-1] @ (arange(1, len(x)) * x[1:]) - (powers @ x) ** 2 - 1, x[0], x[1] - x[0] ** 2 - 1]


def chebyquad(x: Any) -> Any:
    means = np.polynomial.chebyshev.chebvander(2 * x - 1, len(x)).mean(axis=0)
    return [means[k] + (1 / (k * k - 1) if k % 2 == 0 else 0) for k in range(1, len(x) + 1)]


def neighbours(x: Any, left: float, right: float) -> Any:
    return left * np.append(0, x[:-1]) + right * np.append(x[1:], 0)


TEN, TWENTY = arange(1, 11), arange(1, 21) / 5
SUMS_OF_SQUARES = [
    SumOfSquares("Rosenbrock", [-1.2, 1], lambda x: [10 * (x[1] - x[0] ** 2), 1 - x[0]]),
    SumOfSquares(
        "Freudenstein and Roth",
        [0.5, -2],
        lambda x: [x[0] - 13 + ((5 - x[1]) * x[1] - 2) * x[1], x[0] - 29 + ((x[1] + 1) * x[1] - 14) * x[1]],
        [0, 48.9842],
    ),
    SumOfSquares("Powell badly scaled", [0, 1], lambda x: [1e4 * x[0] * x[1] - 1, exp(-x[0]) + exp(-x[1]) - 1.0001]),
    SumOfSquares("Brown badly scaled", [1, 1], lambda x: [x[0] - 1e6, x[1] - 2e-6, x[0] * x[1] - 2]),
    SumOfSquares("Beale", [1, 1], lambda x: np.array([1.5, 2.25, 2.625]) - x[0] * (1 - x[1] ** arange(1, 4))),
    SumOfSquares(
        "Jennrich and Sampson", [0.3, 0.4], lambda x: 2 + 2 * TEN - exp(TEN * x[0]) - exp(TEN * x[1]), [124.362]
    ),
    SumOfSquares("Helical valley", [-1, 0, 0], helical_valley),
    SumOfSquares("Bard", [1, 1, 1], bard, [8.21487e-3]),
    SumOfSquares("Gaussian", [0.4, 1, 0], gaussian, [1.12793e-8]),
    SumOfSquares("Meyer", [0.02, 4000, 250], meyer, [87.9458]),
    SumOfSquares(
        "Box",
        [0, 10, 20],
        lambda x: exp(-TEN * x[0] / 10) - exp(-TEN * x[1] / 10) - x[2] * (exp(-TEN / 10) - exp(-TEN)),
    ),
    SumOfSquares("Powell singular", [3, -1, 0, 1], powell_singular),
    SumOfSquares("Wood", [-3, -1, -3, -1], wood),
    SumOfSquares("Kowalik and Osborne", [0.25, 0.39, 0.415, 0.39], kowalik_osborne, [3.07505e-4]),
    SumOfSquares(
        "Brown and Dennis",
        [25, 5, -5, -1],
        lambda x: (x[0] + TWENTY * x[1] - exp(TWENTY)) ** 2 + (x[2] + x[3] * sin(TWENTY) - cos(TWENTY)) ** 2,
        [85822.2],
    ),
    SumOfSquares("Biggs", [1, 2, 1, 1, 1, 1], biggs, [0, 5.65565e-3]),
    SumOfSquares("Watson", [0] * 6, watson, [2.28767e-3]),
    SumOfSquares("Extended Rosenbrock", [-1.2, 1] * 5, lambda x: [10 * (x[1::2] - x[::2] ** 2), 1 - x[::2]]),
    SumOfSquares("Extended Powell", [3, -1, 0, 1] * 3, powell_singular),
    SumOfSquares("Penalty I", list(TEN), lambda x: [sqrt(1e-5) * (x - 1), x @ x - 0.25], [7.08765e-5]),
    SumOfSquares("Variably dimensioned", list(1 - TEN / 10), lambda x: [x - 1, TEN @ (x - 1), (TEN @ (x - 1)) ** 2]),
    SumOfSquares(
        "Trigonometric", [0.1] * 10, lambda x: 10 - sum(cos(x)) + TEN * (1 - cos(x)) - sin(x), [0, 2.79506e-5]
    ),
    SumOfSquares("Brown almost linear", [0.5] * 10, lambda x: [x[:-1] + sum(x) - 11, np.prod(x) - 1], [0, 1]),
    SumOfSquares(
        "Discrete boundary value",
        list(TEN / 11 * (TEN / 11 - 1)),
        lambda x: 2 * x - neighbours(x, 1, 1) + (x + TEN / 11 + 1) ** 3 / 242,
    ),
    SumOfSquares("Broyden tridiagonal", [-1] * 10, lambda x: (3 - 2 * x) * x - neighbours(x, 1, 2) + 1),
    SumOfSquares("Linear, rank 1", [1] * 5, lambda x: TEN * (TEN[:5] @ x) - 1, [90 / 42]),
    SumOfSquares("Chebyquad", list(arange(1, 9) / 9), chebyquad, [3.51687e-3]),
]


@dataclass
class Constrained:
    number: int
    start: Sequence[float]
    minimum: float
    objective: Callable[..., Any]
    # The first so many are 0, and the others at least 0.
    equalities: int
    formula: Callable[..., Any]

    def value(self, x: Any) -> Any:
        return self.objective(*x) + 0 * x[0]

    def constraints(self, x: Any) -> Any:
        return np.array(self.formula(*x))

    def is_solved(self, x: Any, accuracy: float) -> bool:
        x = np.asarray(x, float)
        c, scale = self.constraints(x), max(1, abs(self.minimum))
        violation = max(abs(c[: self.equalities]).max(initial=0), -c[self.equalities :].min(initial=0))
        return bool(violation <= accuracy and abs(self.value(x) - self.minimum) <= accuracy * scale)


def banana(a: Any, b: Any) -> Any:
    return 100 * (b - a * a) ** 2 + (1 - a) ** 2


def within(low: float, high: float, *x: Any) -> list[Any]:
    return [bound for each in x for bound in (each - low, high - each)]


def objective_100(a: Any, b: Any, c: Any, d: Any, e: Any, f: Any, g: Any) -> Any:
    separate = (a - 10) ** 2 + 5 * (b - 12) ** 2 + c**4 + 3 * (d - 11) ** 2 + 10 * e**6
    return separate + 7 * f * f + g**4 - 4 * f * g - 10 * f - 8 * g


def constraints_100(a: Any, b: Any, c: Any, d: Any, e: Any, f: Any, g: Any) -> Any:
    return [
        127 - 2 * a * a - 3 * b**4 - c - 4 * d * d - 5 * e,
        282 - 7 * a - 3 * b - 10 * c * c - d + e,
        196 - 23 * a - b * b - 6 * f * f + 8 * g,
        3 * a * b - 4 * a * a - b * b - 2 * c * c - 5 * f + 11 * g,
    ]


def constraints_43(a: Any, b: Any, c: Any, d: Any) -> Any:
    square = a * a + b * b + c * c
    return [
        8 - square - d * d - a + b - c + d,
        10 - square - b * b - 2 * d * d + a + d,
        5 - square - a * a - 2 * a + b + d,
    ]


R2 = sqrt(2)
CONSTRAINED = [
    Constrained(1, [-2, 1], 0, banana, 0, lambda a, b: [b + 1.5]),
    Constrained(6, [-1.2, 1], 0, lambda a, b: (1 - a) ** 2, 1, lambda a, b: [10 * (b - a * a)]),
    Constrained(7, [2, 2], -sqrt(3), lambda a, b: log(1 + a * a) - b, 1, lambda a, b: [(1 + a * a) ** 2 + b * b - 4]),
    Constrained(8, [2, 1], -1, lambda a, b: -1, 2, lambda a, b: [a * a + b * b - 25, a * b - 9]),
    Constrained(10, [-10, 10], -1, lambda a, b: a - b, 0, lambda a, b: [2 * a * b - 3 * a * a - b * b + 1]),
    Constrained(11, [4.9, 0.1], -8.498464223, lambda a, b: (a - 5) ** 2 + b * b - 25, 0, lambda a, b: [b - a * a]),
    Constrained(
        12, [0, 0], -30, lambda a, b: a * a / 2 + b * b - a * b - 7 * (a + b), 0, lambda a, b: [25 - 4 * a * a - b * b]
    ),
    Constrained(
        14,
        [2, 2],
        9 - 2.875 * sqrt(7),
        lambda a, b: (a - 2) ** 2 + (b - 1) ** 2,
        1,
        lambda a, b: [a - 2 * b + 1, 1 - a * a / 4 - b * b],
    ),
    Constrained(
        18,
        [2, 2],
        5,
        lambda a, b: a * a / 100 + b * b,
        0,
        lambda a, b: [a * b - 25, a * a + b * b - 25, *within(2, 50, a), *within(0, 50, b)],
    ),
    Constrained(22, [2, 2], 1, lambda a, b: (a - 2) ** 2 + (b - 1) ** 2, 0, lambda a, b: [2 - a - b, b - a * a]),
    Constrained(
        26,
        [-2.6, 2, 2],
        0,
        lambda a, b, c: (a - b) ** 2 + (b - c) ** 4,
        1,
        lambda a, b, c: [(1 + b * b) * a + c**4 - 3],
    ),
    Constrained(27, [2, 2, 2], 0.04, lambda a, b, c: banana(a, b) / 100, 1, lambda a, b, c: [a + c * c + 1]),
    Constrained(
        28, [-4, 1, 1], 0, lambda a, b, c: (a + b) ** 2 + (b + c) ** 2, 1, lambda a, b, c: [a + 2 * b + 3 * c - 1]
    ),
    Constrained(
        29, [1, 1, 1], -16 * R2, lambda a, b, c: -a * b * c, 0, lambda a, b, c: [48 - a * a - 2 * b * b - 4 * c * c]
    ),
    Constrained(
        35,
        [0.5] * 3,
        1 / 9,
        lambda a, b, c: 9 - 8 * a - 6 * b - 4 * c + 2 * a * (a + b + c) + 2 * b * b + c * c,
        0,
        lambda a, b, c: [3 - a - b - 2 * c, a, b, c],
    ),
    Constrained(39, [2] * 4, -1, lambda a, b, c, d: -a, 2, lambda a, b, c, d: [b - a**3 - c * c, a * a - b - d * d]),
    Constrained(
        40,
        [0.8] * 4,
        -0.25,
        lambda a, b, c, d: -a * b * c * d,
        3,
        lambda a, b, c, d: [a**3 + b * b - 1, a * a * d - c, d * d - b],
    ),
    Constrained(
        43,
        [0] * 4,
        -44,
        lambda a, b, c, d: a * (a - 5) + b * (b - 5) + c * (2 * c - 21) + d * (d + 7),
        0,
        constraints_43,
    ),
    Constrained(
        46,
        [R2 / 2, 1.75, 0.5, 2, 2],
        0,
        lambda a, b, c, d, e: (a - b) ** 2 + (c - 1) ** 2 + (d - 1) ** 4 + (e - 1) ** 6,
        2,
        lambda a, b, c, d, e: [a * a * d + sin(d - e) - 1, b + c**4 * d * d - 2],
    ),
    Constrained(
        61,
        [0] * 3,
        -143.6461422,
        lambda a, b, c: 4 * a * a + 2 * b * b + 2 * c * c - 33 * a + 16 * b - 24 * c,
        2,
        lambda a, b, c: [3 * a - 2 * b * b - 7, 4 * a - c * c - 11],
    ),
    Constrained(
        65,
        [-5, 5, 0],
        0.9535288567,
        lambda a, b, c: (a - b) ** 2 + (a + b - 10) ** 2 / 9 + (c - 5) ** 2,
        0,
        lambda a, b, c: [48 - a * a - b * b - c * c, *within(-4.5, 4.5, a, b), *within(-5, 5, c)],
    ),
    Constrained(
        71,
        [1, 5, 5, 1],
        17.0140173,
        lambda a, b, c, d: a * d * (a + b + c) + c,
        1,
        lambda a, b, c, d: [a * a + b * b + c * c + d * d - 40, a * b * c * d - 25, *within(1, 5, a, b, c, d)],
    ),
    Constrained(
        77,
        [2] * 5,
        0.24150513,
        lambda a, b, c, d, e: (a - 1) ** 2 + (a - b) ** 2 + (c - 1) ** 2 + (d - 1) ** 4 + (e - 1) ** 6,
        2,
        lambda a, b, c, d, e: [a * a * d + sin(d - e) - 2 * R2, b + c**4 * d * d - 8 - R2],
    ),
    Constrained(
        78,
        [-2, 1.5, 2, -1, -1],
        -2.91970041,
        lambda *x: np.prod(x),
        3,
        lambda a, b, c, d, e: [a * a + b * b + c * c + d * d + e * e - 10, b * c - 5 * d * e, a**3 + b**3 + 1],
    ),
    Constrained(
        79,
        [2] * 5,
        0.0787768209,
        lambda a, b, c, d, e: (a - 1) ** 2 + (a - b) ** 2 + (b - c) ** 2 + (c - d) ** 4 + (d - e) ** 4,
        3,
        lambda a, b, c, d, e: [a + b * b + c**3 - 2 - 3 * R2, b - c * c + d + 2 - 2 * R2, a * e - 2],
    ),
    Constrained(100, [1, 2, 0, 4, 0, 1, 1], 680.6300573, objective_100, 0, constraints_100),
]
