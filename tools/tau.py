"""Lanczos's tau method for an asymptotic series, in exact arithmetic, after Yoshida and Ninomiya.

With partial sums S_k of the series of a_k t^k, and coefficients C_k of a shifted orthogonal polynomial, it gives the
mean of the S_k with weights C_k / ((k + 1) a_(k+1) eta^k). Taking eta = t makes that a ratio of polynomials in t.
"""

from collections.abc import Callable
from fractions import Fraction

# In a parameter such as the order, lowest power first.
Polynomial = list[Fraction]
# a_(k+1) / a_k.
Ratio = Callable[[int], Polynomial]

CHEBYSHEV_T, LEGENDRE, CHEBYSHEV_U = Fraction(0), Fraction(1, 2), Fraction(1)


def weights(family: Fraction, degree: int) -> list[Fraction]:
    """C_k / (k + 1) for the shifted ultraspherical polynomial of this index, scaled to C_0 = 1."""
    c = [Fraction(1)]
    for k in range(degree):
        c.append(c[k] * (k - degree) * (2 * family + degree + k) / ((k + 1) * (family + Fraction(1, 2) + k)))
    return [value / (k + 1) for k, value in enumerate(c)]


def product(p: Polynomial, q: Polynomial) -> Polynomial:
    result = [Fraction(0)] * (len(p) + len(q) - 1)
    for i, left in enumerate(p):
        for j, right in enumerate(q):
            result[i + j] += left * right
    return result


def rational(family: Fraction, degree: int, ratio: Ratio) -> tuple[list[Polynomial], list[Polynomial]]:
    """The coefficients of t^i in the numerator and the denominator, for eta = t."""
    series, tails = [[Fraction(1)]], [[Fraction(1)]]
    for k in range(degree):
        series.append(product(series[k], ratio(k)))
        tails.append(product(tails[k], ratio(degree - k)))
    denominator = [product([c], tail) for c, tail in zip(reversed(weights(family, degree)), tails, strict=True)]
    numerator = []
    for i in range(degree + 1):
        terms = [product(denominator[k], series[i - k]) for k in range(i + 1)]
        numerator.append([sum(column, Fraction(0)) for column in zip(*terms, strict=True)])
    return numerator, denominator


def bessel_k_ratio(order: Fraction) -> Ratio:
    """Of sqrt(2z/pi) exp(z) K(z), in t = 1/z."""
    return lambda k: [(order**2 - Fraction(2 * k + 1, 2) ** 2) / (2 * k + 2)]


def incomplete_gamma_ratio(k: int) -> Polynomial:
    """Of exp(x) x^(1-v) Gamma(v, x), in t = 1/x. The parameter is v."""
    return [Fraction(-k - 1), Fraction(1)]


def modulus_ratio(k: int) -> Polynomial:
    """Of (pi/2) x (J² + Y²), in t = 1/x². The parameter is the square of the order."""
    return product([Fraction(2 * k + 1, 2 * k + 2)], [-(Fraction(2 * k + 1, 2) ** 2), Fraction(1)])
