"""The tables of the special functions: one function here for each file in src/special/tables."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache, partial
from math import factorial

import mpmath
import tau
from fitting import Function, piecewise, polynomial, series
from mpmath import exp, log, mpc, mpf, pi, sqrt
from rust_source import NOTICE, literals, module, static_array, structure

# Power series serve below SMALL, intervals of one width from FAR, and expansions about infinity from LARGE.
# src/special/piecewise.rs has the same.
SMALL, FAR, LARGE = 0.125, 4, 32
DEBYE_TERMS = 14
AIRY_TERMS = 28


def in_square(name: str, about: str, f: Function) -> str:
    return series(f"{name}_SMALL", f"{about}, in x².", lambda s: f(sqrt(s)), 0, SMALL**2)


def with_logarithm(name: str, about: str, f: Function, factor: Function, high: float) -> str:
    """f(s) = regular(s) + factor(s) ln(s)."""
    regular = polynomial(lambda s: f(s) - factor(s) * log(s), 0, high)
    return structure(f"{name}_SMALL", about, "LogSeries", regular=regular, logarithmic=polynomial(factor, 0, high))


def far(name: str, about: str, f: Function, bits: int = 6) -> str:
    return piecewise(f"{name}_FAR", about, f, FAR, LARGE, offset=LARGE, bits=bits)


def near_and_far(name: str, about: str, f: Function, far_bits: int = 6) -> str:
    return f"{piecewise(f'{name}_NEAR', about, f, SMALL, FAR)}\n{far(name, about, f, far_bits)}"


def tail(name: str, about: str, amplitude: Callable[[mpc], mpc]) -> str:
    """The amplitude is a function of z = -ix that tends to 1."""
    excess = cache(lambda s: amplitude(mpc(0, -1 / sqrt(s))) - 1)
    real = polynomial(lambda s: excess(s).real, 0, LARGE**-2, least_scale=1)
    imaginary = polynomial(lambda s: excess(s).imag / sqrt(s), 0, LARGE**-2, least_scale=1)
    return structure(f"{name}_TAIL", f"{about} at z = -ix.", "Tail", real=real, imaginary=imaginary)


def elementary() -> str:
    powers = [mpf(2) ** (mpf(j) / 128) for j in range(128)]
    rows = "".join(f"    ({literals([power, power - float(power)])}),\n" for power in powers)
    step = mpmath.floor(log(2) * 2**32) / 2**39
    return module(
        "",
        f"/// 2^(j/128) and its rounding error.\npub static POWERS_OF_TWO: [(f64, f64); 128] = [\n{rows}];\n",
        "/// ln(2)/128, as 32 bits and the rest.\n"
        f"pub const EXP_STEP: (f64, f64) = ({literals([step, log(2) / 128 - step])});\n",
        static_array("INVERSE_FACTORIALS", "1 / n!.", [Fraction(1, factorial(n)) for n in range(171)]),
        series(
            "INVERSE_GAMMA_EVEN",
            "The even part of 1/Γ(1 + x), less 1 and over x², in x².",
            lambda s: ((mpmath.rgamma(1 + sqrt(s)) + mpmath.rgamma(1 - sqrt(s))) / 2 - 1) / s,
            0,
            1,
        ),
        series(
            "INVERSE_GAMMA_ODD",
            "The odd part of 1/Γ(1 + x), over x, in x².",
            lambda s: (mpmath.rgamma(1 + sqrt(s)) - mpmath.rgamma(1 - sqrt(s))) / (2 * sqrt(s)),
            0,
            1,
        ),
    )


def elliptic() -> str:
    k, e, low = mpmath.ellipk, mpmath.ellipe, 2.0**-6
    return module(
        "piecewise::{LogSeries, Piecewise}",
        with_logarithm("K", "K(1 - y).", lambda y: k(1 - y), lambda y: -k(y) / pi, low),
        piecewise("K", "K(1 - y)", lambda y: k(1 - y), low, 1),
        with_logarithm("E", "(E(1 - y) - 1) / y.", lambda y: (e(1 - y) - 1) / y, lambda y: (e(y) - k(y)) / pi / y, low),
        piecewise("E", "E(1 - y)", lambda y: e(1 - y), low, 1),
    )


def exponential_integral() -> str:
    ei, zero = mpmath.ei, mpmath.findroot(mpmath.ei, 0.37)
    return module(
        "piecewise::Piecewise",
        f"/// The zero of Ei, in two parts.\npub const ZERO: (f64, f64) = ({literals([zero, zero - float(zero)])});\n",
        series(
            "EI_SMALL", "(Ei(x) - ln|x|), in x.", lambda x: ei(x) - log(abs(x)) if x else +mpmath.euler, -SMALL, SMALL
        ),
        piecewise("EI_OVER_ZERO", "Ei(x) / (x - ZERO)", lambda x: ei(x) / (x - zero), SMALL, 1),
        piecewise("EI_NEAR", "Ei(x)", ei, 1, FAR),
        far("EI", "Ei(x)", ei),
        piecewise("EI_SCALED", "exp(-x) Ei(x)", lambda x: exp(-x) * ei(x), LARGE, 768),
        piecewise("E1_SCALED", "exp(x) E1(x)", lambda x: -exp(x) * ei(-x), SMALL, 768),
    )


def trigonometric_integrals() -> str:
    def sine(x: mpf) -> mpf:
        return mpmath.fresnels(sqrt(2 * x / pi))

    def cosine(x: mpf) -> mpf:
        return mpmath.fresnelc(sqrt(2 * x / pi))

    def pole_free(shift: int) -> Function:
        return lambda a: pi / 2 * mpmath.rgamma(shift + 1 - a) / mpmath.sinpi(a / 2) - 1 / (factorial(shift) * a)

    return module(
        "piecewise::{Piecewise, Tail}",
        in_square("SI", "Si(x) / x", lambda x: mpmath.si(x) / x),
        near_and_far("SI", "Si(x)", mpmath.si),
        in_square("CI", "Ci(x) - ln x", lambda x: mpmath.ci(x) - log(x)),
        near_and_far("CI", "Ci(x)", mpmath.ci),
        tail("SI_CI", "z exp(z) E1(z)", lambda z: z * exp(z) * mpmath.e1(z)),
        in_square("S", "S(x) / x^(3/2)", lambda x: sine(x) / x**1.5),
        near_and_far("S", "S(x)", sine),
        in_square("C", "C(x) / x^(1/2)", lambda x: cosine(x) / sqrt(x)),
        near_and_far("C", "C(x)", cosine),
        tail("FRESNEL", "sqrt(z) exp(z) Γ(1/2, z)", lambda z: sqrt(pi * z) * exp(z) * mpmath.erfc(sqrt(z))),
        *(
            piecewise(name, f"π / (2 Γ({n + 1} - x) sin(πx/2)) - 1 / ({n}! x)", pole_free(n), -1, 1, offset=2, bits=4)
            for n, name in enumerate(["F0", "G0", "F1"])
        ),
    )


def normal_deviate(s: mpf) -> mpf:
    """The z at which the two tails together hold exp(-s), by Newton's method."""
    x = sqrt(s)
    for _ in range(30):
        tails = mpmath.erfc(x)
        step = (log(tails) + s) * tails * exp(x * x) * sqrt(pi) / 2
        x += step
        if abs(step) < 1e-17 * x:
            return x * sqrt(2)
    raise ArithmeticError(f"no deviate for {s}")


def normal() -> str:
    def central(x: mpf) -> mpf:
        return mpmath.erf(x / sqrt(2)) / 2

    def deviate_over_share(s: mpf) -> mpf:
        return sqrt(2 / s) * mpmath.erfinv(sqrt(s))

    return module(
        "piecewise::Piecewise",
        in_square("CENTRAL", "erf(x/√2) / (2x)", lambda x: central(x) / x),
        piecewise("CENTRAL", "erf(x/√2) / 2", central, SMALL, 9, bits=4),
        piecewise("TAIL_SCALED", "exp(x²/2) erfc(x/√2) / 2", lambda x: exp(x * x / 2) * mpmath.ncdf(-x), 0, 39, 1),
        piecewise("DEVIATE_CENTRAL", "√2 erfinv(y) / y, in y²", deviate_over_share, 0, 0.25, offset=1, bits=4),
        piecewise("DEVIATE", "√2 erfcinv(p)", lambda p: normal_deviate(-log(p)), 2.0**-10, 0.5),
        piecewise("DEVIATE_FAR", "√2 erfcinv(exp(-s))", normal_deviate, 6.5, 768),
    )


@cache
def second_kind(sign: int, x: mpf) -> tuple[mpf, mpf]:
    """K_0 and K_1 for sign 1, and Y_0 and Y_1 for sign -1. mpmath is slow at whole orders, so sum the series."""
    if x > 80:
        return mpmath.besselk(0, x), mpmath.besselk(1, x)
    with mpmath.extraprec(int(3 * x) + 20):
        factor, term, q = -log(x / 2) - mpmath.euler, mpf(1), sign * x * x / 4
        value, slope, k = factor, mpf(-1), 0
        while abs(term) > mpmath.eps:
            k += 1
            term, factor = term * q / (k * k), factor + mpf(1) / k
            value, slope = value + term * factor, slope + term * (2 * k * factor - 1)
        scale = 1 if sign > 0 else -2 / pi
        return scale * value, -scale * slope / x


def second_kind_small(letter: str, sign: int, first_kind: Callable[[int, mpf], mpf]) -> str:
    scale = 1 if sign > 0 else -2 / pi
    zeroth = with_logarithm(
        f"{letter}0",
        f"{letter}_0(x), in x².",
        lambda s: second_kind(sign, sqrt(s))[0],
        lambda s: -scale * first_kind(0, sqrt(s)) / 2,
        SMALL**2,
    )
    first = with_logarithm(
        f"{letter}1",
        f"{letter}_1(x) without its pole, over x, in x².",
        lambda s: second_kind(sign, sqrt(s))[1] / sqrt(s) - scale / s,
        lambda s: sign * scale * first_kind(1, sqrt(s)) / sqrt(s) / 2,
        SMALL**2,
    )
    return f"{zeroth}\n{first}"


def ordinary_bessel() -> str:
    def amplitude(n: int, z: mpc) -> mpc:
        return sqrt(2 * z / pi) * exp(z) * mpmath.besselk(n, z)

    return module(
        "piecewise::{LogSeries, Piecewise, Tail}",
        in_square("J0", "J_0(x)", partial(mpmath.besselj, 0)),
        in_square("J1", "J_1(x) / x", lambda x: mpmath.besselj(1, x) / x),
        second_kind_small("Y", -1, mpmath.besselj),
        *(near_and_far(f"J{n}", f"J_{n}(x)", partial(mpmath.besselj, n)) for n in (0, 1)),
        near_and_far("Y0", "Y_0(x)", lambda x: second_kind(-1, x)[0]),
        near_and_far("Y1", "Y_1(x)", lambda x: second_kind(-1, x)[1]),
        *(tail(f"H{n}", f"sqrt(2z/π) exp(z) K_{n}(z)", partial(amplitude, n)) for n in (0, 1)),
    )


def modified_bessel() -> str:
    return module(
        "piecewise::{LogSeries, Piecewise}",
        in_square("I0", "I_0(x)", partial(mpmath.besseli, 0)),
        in_square("I1", "I_1(x) / x", lambda x: mpmath.besseli(1, x) / x),
        second_kind_small("K", 1, mpmath.besseli),
        piecewise("I0_SCALED", "exp(-x) I_0(x)", lambda x: exp(-x) * mpmath.besseli(0, x), LARGE, 768),
        piecewise("I1_SCALED", "exp(-x) I_1(x)", lambda x: exp(-x) * mpmath.besseli(1, x), LARGE, 768),
        piecewise("K0_SCALED", "exp(x) K_0(x)", lambda x: exp(x) * second_kind(1, x)[0], LARGE, 768),
        piecewise("K1_SCALED", "exp(x) K_1(x)", lambda x: exp(x) * second_kind(1, x)[1], LARGE, 768),
        *(near_and_far(f"I{n}", f"I_{n}(x)", partial(mpmath.besseli, n)) for n in (0, 1)),
        near_and_far("K0", "K_0(x)", lambda x: second_kind(1, x)[0], far_bits=7),
        near_and_far("K1", "K_1(x)", lambda x: second_kind(1, x)[1], far_bits=7),
    )


def debye_polynomials(count: int) -> list[list[Fraction]]:
    """P_1 to P_count, where Debye's u_k(p) = p^k P_k(p²).

    u_(k+1) = p² (1 - p²) u_k' / 2 + (the integral from 0 to p of (1 - 5t²) u_k) / 8.
    """
    polynomials = [[Fraction(1)]]
    for k in range(count):
        following = [Fraction(0)] * (k + 2)
        for j, coefficient in enumerate(polynomials[k]):
            power = k + 2 * j
            following[j] += coefficient * (Fraction(power, 2) + Fraction(1, 8 * (power + 1)))
            following[j + 1] -= coefficient * (Fraction(power, 2) + Fraction(5, 8 * (power + 3)))
        polynomials.append(following)
    return polynomials[1:]


def asymptotic() -> str:
    def airy(thirds: int) -> str:
        terms = [Fraction(1)]
        for k in range(AIRY_TERMS - 1):
            terms.append(terms[k] * tau.bessel_k_ratio(Fraction(thirds, 3))(k)[0])
        about = f"The asymptotic series of K_({thirds}/3): its even and its odd terms."
        return structure(f"K_{thirds}_THIRDS", about, "EvenAndOdd", even=terms[::2], odd=terms[1::2])

    debye = "".join(f"    &[{literals(row)}],\n" for row in debye_polynomials(DEBYE_TERMS))
    return module(
        "number::EvenAndOdd",
        "/// Row k - 1 holds P_k, lowest power first, where Debye's u_k(p) = p^k P_k(p²).\n"
        f"pub static DEBYE: [&[f64]; {DEBYE_TERMS}] = [\n{debye}];\n",
        airy(1),
        airy(2),
    )


def tau_method() -> str:
    def weights(name: str, family: Fraction, degree: int) -> str:
        return static_array(f"{name}_{degree}", "C_k / (k + 1).", tau.weights(family, degree))

    def bessel_k(name: str, order: Fraction, degree: int) -> str:
        above, below = tau.rational(tau.LEGENDRE, degree, tau.bessel_k_ratio(order))
        about = f"sqrt(2z/π) exp(z) K_({order})(z), in 1/z."
        numerator, denominator = ([c / below[0][0] for (c,) in side] for side in (above, below))
        return structure(f"{name}_{degree}", about, "Rational", numerator=numerator, denominator=denominator)

    def family(name: str, about: str, kind: Fraction, ratio: tau.Ratio, degree: int) -> str:
        rows = tau.rational(kind, degree, ratio)[0]
        numerator = [
            rows[i][j] if j <= i <= degree else 0
            for first in reversed(range(0, degree + 1, 4))
            for j in reversed(range(min(first + 4, degree + 1)))
            for i in range(first, first + 4)
        ]
        return structure(f"{name}_{degree}", about, "Family", numerator=numerator, weights=tau.weights(kind, degree))

    return module(
        "tau::{Family, Rational}",
        *(weights("LEGENDRE", tau.LEGENDRE, m) for m in (10, 13, 16, 20)),
        *(weights("CHEBYSHEV_U", tau.CHEBYSHEV_U, m) for m in (6, 9, 15, 23)),
        *(bessel_k(f"K{n}", Fraction(n), m) for n in (0, 1) for m in (10, 19)),
        *(bessel_k(f"K_{n}_THIRDS", Fraction(n, 3), m) for n in (1, 2) for m in (10, 21)),
        *(
            family("GAMMA", "exp(x) x^(1-v) Γ(v, x), in 1/x and v.", tau.LEGENDRE, tau.incomplete_gamma_ratio, m)
            for m in (7, 11, 14, 18, 24)
        ),
        *(
            family("MODULUS", "(π/2) x (J_v² + Y_v²), in 1/x² and v².", tau.CHEBYSHEV_T, tau.modulus_ratio, m)
            for m in (6, 10, 15, 20, 25, 30, 39)
        ),
    )


WRITERS = [
    asymptotic,
    elementary,
    elliptic,
    exponential_integral,
    modified_bessel,
    normal,
    ordinary_bessel,
    tau_method,
    trigonometric_integrals,
]


def files() -> dict[str, str]:
    modules = "".join(f"pub mod {writer.__name__};\n" for writer in WRITERS)
    tables = {f"src/special/tables/{writer.__name__}.rs": writer() for writer in WRITERS}
    return {"src/special/tables/mod.rs": f"{NOTICE}\n#![allow(clippy::approx_constant)]\n\n{modules}", **tables}
