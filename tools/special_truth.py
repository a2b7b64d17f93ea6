"""True values of the special functions, by mpmath, with the units in which docs/special-accuracy.md bounds errors."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

import mpmath
from mpmath import mpc, mpf, pi, sqrt

Arguments = tuple[Any, ...]
Number: TypeAlias = mpf | mpc

DIGITS = 40
# The relative step of difference quotients.
STEP = mpf(2) ** -70


@dataclass
class Truth:
    value: Number
    envelope: mpf
    # None for a function of one real argument, whose bound is in ulps.
    sensitivity: mpf | None = None

    def unit(self, double: bool) -> mpf:
        """What an error is measured in."""
        eps = mpf(2) ** (-52 if double else -23)
        if double and self.sensitivity is not None:
            return eps * max(self.envelope, self.sensitivity)
        return eps * mpf(2) ** (mpmath.frexp(self.envelope)[1] - 1)

    def bound(self, double: bool) -> int:
        return 1 if not double else 4 if self.sensitivity is None else 32


def plain(f: Callable[[mpf], mpf]) -> Callable[[mpf], list[Truth]]:
    return lambda x: [Truth(value := f(x), abs(value))]


def with_amplitude(f: Callable[[mpf], mpf], amplitude: Callable[[mpf], Number], beyond: float, x: mpf) -> list[Truth]:
    value = f(x)
    return [Truth(value, abs(amplitude(abs(x)) if abs(x) > beyond else value))]


def response(f: Callable[[mpf], Number], t: mpf, value: Number) -> mpf:
    """|t df/dt|."""
    return abs(f(t * (1 + STEP)) - value) / STEP if t else mpf(0)


def wavy(value: Number, slope: Number, curvature: Number, x: Number, k: mpf, others: mpf) -> Truth:
    return Truth(value, max(abs(value), abs(slope) / k), others + abs(x) * max(abs(slope), abs(curvature) / k))


def patiently(f: Callable[..., Number], *arguments: Number) -> Number:
    """mpmath's limits on its work stop a divergent series early, so they are raised only when they have to be."""
    try:
        return f(*arguments)
    except (ValueError, mpmath.libmp.NoConvergence):
        return f(*arguments, maxterms=10**6, maxprec=60000)


def cylinder(letter: str, order: mpf, x: Number) -> Number:
    if letter == "k" and order > 21 and x.real < 0:
        return (-1) ** int(order) * cylinder("k", order, -x) + mpc(0, pi if x.imag < 0 else -pi) * cylinder(
            "i", order, -x
        )
    if letter == "k" and order > 21:
        # The recurrence is stable, and here quicker than any series.
        low = order % 1
        with mpmath.extraprec(30):
            behind, ahead = cylinder(letter, low, x), cylinder(letter, low + 1, x)
            for k in range(1, int(order)):
                behind, ahead = ahead, 2 * (low + k) / x * ahead + behind
        return ahead
    if letter in "ji" or abs(x) > max(100, 5 * order):
        return patiently(getattr(mpmath, f"bessel{letter}"), order, x)
    # The reflection formulas, just off a whole order, are far quicker than mpmath's own way to that limit.
    with mpmath.extraprec(130 + (int(3 * abs(x.real)) if letter == "k" else 0)):
        v = order + mpf(2) ** -120 if order == int(order) else order
        above, below = (patiently(mpmath.besseli if letter == "k" else mpmath.besselj, s * v, x) for s in (1, -1))
        return (pi / 2 * (below - above) if letter == "k" else above * mpmath.cospi(v) - below) / mpmath.sinpi(v)


def bessel(letter: str, x: Number, order: mpf | int) -> list[Truth]:
    whole, size = isinstance(order, int), abs(mpf(order))
    value, above = cylinder(letter, size, x), cylinder(letter, size + 1, x)
    slope = size / x * value + (above if letter == "i" else -above)
    curvature = -slope / x + ((size / x) ** 2 + (1 if letter in "ik" else -1)) * value
    others = mpf(0) if whole else response(lambda v: cylinder(letter, v, x), size, value)
    if letter in "ik" and not isinstance(x, mpc):
        return [Truth(value, abs(value), others + abs(x * slope))]
    sign = (-1) ** int(size) if order < 0 and letter in "jy" else 1
    return [wavy(sign * value, slope, curvature, x, mpmath.hypot(1, (size + 1) / abs(x)), others)]


def smooth(f: Callable[[mpf, mpf], mpf], first: mpf, second: mpf) -> list[Truth]:
    value = f(first, second)
    both = response(lambda t: f(t, second), first, value) + response(lambda t: f(first, t), second, value)
    return [Truth(value, abs(value), both)]


def modulus(x: mpf, v: mpf) -> mpf:
    return x * (cylinder("j", abs(v), x) ** 2 + cylinder("y", abs(v), x) ** 2)


def upper_gamma(v: mpf, z: Number) -> Number:
    if abs(z) > 60 or abs(v) > 60:
        return mpmath.exp(-z) * patiently(mpmath.hyperu, 1 - v, 1 - v, z)
    offset = mpf(2) ** -mpmath.mp.prec * (v == int(v))
    with mpmath.extraprec(mpmath.mp.prec + int(3 * abs(z)) + (max(0, -mpmath.mag(v)) if v else 0)):
        v += offset
        return mpmath.gamma(v) - lower_gamma(v, z)


def lower_gamma(v: mpf, x: mpf) -> mpf:
    return x**v * mpmath.exp(-x) / v * patiently(mpmath.hyp1f1, 1, v + 1, x)


def generalized(part: str, v: mpf, x: mpf) -> list[Truth]:
    def f(v: mpf) -> mpf:
        # At small x the sine integral is far the smaller part.
        with mpmath.extraprec(max(0, -mpmath.mag(x))):
            return getattr(mpmath.expjpi(v / 2) * upper_gamma(v, mpc(0, -x)), part)

    value, integrand = f(v), x ** (v - 1) * mpmath.expj(x)
    slope, curvature = getattr(integrand, part), getattr(integrand * mpc((v - 1) / x, 1), part)
    return [wavy(value, slope, curvature, x, 1 + (1 + abs(v)) / x, response(f, v, value))]


def kummer_u(a: mpf, b: mpf, x: mpf) -> mpf:
    if x > 5000 or a <= 0 and a == int(a):
        return patiently(mpmath.hyperu, a, b, x)
    # From two of Kummer's M, just off a whole b, with as many bits as cancel.
    extra = 160
    while True:
        with mpmath.extraprec(extra):
            c = b + mpf(2) ** -130 * (b == int(b))
            first = mpmath.gamma(1 - c) * mpmath.rgamma(a - c + 1) * patiently(mpmath.hyp1f1, a, c, x)
            second = (
                mpmath.gamma(c - 1) * mpmath.rgamma(a) * x ** (1 - c) * patiently(mpmath.hyp1f1, a - c + 1, 2 - c, x)
            )
            if abs(first + second) * mpf(2) ** extra >= abs(first):
                return first + second
        extra *= 2


def kummer(a: mpf, b: mpf, x: mpf) -> list[Truth]:
    with mpmath.extraprec(max(0, -mpmath.mag(a)) if a else 0):
        value, slope = kummer_u(a, b, x), -a * kummer_u(a + 1, b + 1, x)
        others = response(lambda t: kummer_u(t, b, x), a, value) + response(lambda t: kummer_u(a, t, x), b, value)
    return [wavy(value, slope, ((x - b) * slope + a * value) / x, x, 1 + (1 + abs(a) + abs(b)) / x, others)]


def airy(z: mpc) -> list[Truth]:
    k = 1 + sqrt(abs(z))
    pairs = [(f(z), f(z, 1)) for f in (mpmath.airyai, mpmath.airybi)]
    values = [wavy(w, slope, z * w, z, k, mpf(0)) for w, slope in pairs]
    return values + [wavy(slope, z * w, w + z * slope, z, k, mpf(0)) for w, slope in pairs]


def erfcinv(p: mpf) -> mpf:
    if p > 1e-3:
        return mpmath.erfinv(1 - p)
    return mpmath.findroot(lambda x: mpmath.log(mpmath.erfc(x) / p), sqrt(-mpmath.log(p)))


def low_order(letter: str, n: int) -> Callable[[mpf], list[Truth]]:
    f = partial(cylinder, letter, mpf(n))
    return plain(f) if letter in "ik" else partial(with_amplitude, f, lambda x: sqrt(modulus(x, n) / x), n + 0.5)


TRUTHS: dict[str, Callable[..., list[Truth]]] = {
    "CELI1": plain(mpmath.ellipk),
    "CELI2": plain(mpmath.ellipe),
    "EXPI": plain(mpmath.ei),
    "SINI": plain(mpmath.si),
    "COSI": partial(with_amplitude, lambda x: mpmath.ci(abs(x)), lambda x: mpmath.e1(mpc(0, x)), 0.3),
    "SFRI": plain(lambda x: mpmath.fresnels(sqrt(2 * x / pi))),
    "CFRI": plain(lambda x: mpmath.fresnelc(sqrt(2 * x / pi))),
    "NDF": plain(lambda x: mpmath.erf(x / sqrt(2)) / 2),
    "NDFC": plain(lambda x: mpmath.ncdf(-x)),
    "IERF": plain(mpmath.erfinv),
    "IERFC": plain(erfcinv),
    "INDF": plain(lambda x: sqrt(2) * mpmath.erfinv(2 * x)),
    "INDFC": plain(lambda x: sqrt(2) * erfcinv(2 * x)),
    **{f"B{letter.upper()}{n}": low_order(letter, n) for letter in "jyik" for n in (0, 1)},
    **{f"B{letter.upper()}{kind}": partial(bessel, letter) for kind in "NR" for letter in "jyik"},
    **{f"CB{letter.upper()}N": partial(bessel, letter) for letter in "jyik"},
    "CBJR": partial(bessel, "j"),
    "IGAM1": partial(smooth, lower_gamma),
    "IGAM2": partial(smooth, upper_gamma),
    "BJYM": partial(smooth, modulus),
    "GCOSI": partial(generalized, "real"),
    "GSINI": partial(generalized, "imag"),
    "KUMU": kummer,
    "CAIBI": airy,
}


def truths(name: str, arguments: Arguments) -> list[Truth]:
    """One for each output. The arguments are Python's numbers, in the routine's order."""
    with mpmath.workdps(DIGITS):
        exact = [x if isinstance(x, int) else mpc(x) if isinstance(x, complex) else mpf(x) for x in arguments]
        return TRUTHS[name](*exact)
