"""Where the special functions are tested: for each routine, named regions that draw its arguments at random."""

import math
import struct
from collections.abc import Callable
from functools import cache
from random import Random
from typing import Any

import mpmath
from special_truth import Arguments

Draw = Callable[[Random], Any]
Region = Callable[[Random], Arguments]


def portable(x: float) -> float:
    """Ten digits, so that the last bit of the machine's exp or cos does not matter."""
    return float(f"{x:.10e}")


def single(x: float) -> float:
    """The nearest single-precision number."""
    return float(struct.unpack("f", struct.pack("f", x))[0])


def in_single(arguments: Arguments) -> Arguments | None:
    """Rounded to single precision, unless one leaves its range."""

    def rounded(x: float) -> float:
        if x and not 2.0**-149 <= abs(x) < 3e38:
            raise OverflowError
        return single(x)

    try:
        return tuple(
            x
            if isinstance(x, int)
            else complex(rounded(x.real), rounded(x.imag))
            if isinstance(x, complex)
            else rounded(x)
            for x in arguments
        )
    except OverflowError:
        return None


def uniform(low: float, high: float) -> Draw:
    return lambda rng: rng.uniform(low, high)


def logarithmic(low: float, high: float) -> Draw:
    return lambda rng: portable(math.exp(rng.uniform(math.log(low), math.log(high))))


def whole(low: int, high: int) -> Draw:
    return lambda rng: rng.randint(low, high)


def either(*draws: Draw) -> Draw:
    return lambda rng: rng.choice(draws)(rng)


def signed(draw: Draw) -> Draw:
    return lambda rng: rng.choice([-1, 1]) * draw(rng)


def beside(*edges: float) -> Draw:
    """At an edge, or a few numbers of either precision to one side."""
    return lambda rng: rng.choice(edges) * (1 + rng.choice([-1, 0, 1]) * rng.choice([2.0**-51, 2.0**-22]))


def near_multiple(unit: float, low: int, high: int) -> Draw:
    return lambda rng: abs(unit) * rng.randint(low, high) + rng.choice([0.0, signed(logarithmic(1e-15, 1e-2))(rng)])


def absolute(draw: Draw) -> Draw:
    return lambda rng: abs(draw(rng))


def polar(size: Draw) -> Draw:
    def draw(rng: Random) -> complex:
        r, angle = size(rng), rng.uniform(-math.pi, math.pi)
        return complex(portable(r * math.cos(angle)), portable(r * math.sin(angle)))

    return draw


def along_axes(size: Draw, distance: Draw) -> Draw:
    def draw(rng: Random) -> complex:
        along, across = signed(size)(rng), rng.choice([0.0, signed(distance)(rng)])
        return rng.choice([complex(along, across), complex(across, along)])

    return draw


def each(*draws: Draw) -> Region:
    return lambda rng: tuple(draw(rng) for draw in draws)


def tied(order: Draw, argument: Callable[[float], Draw], order_first: bool = False) -> Region:
    """An argument whose range depends on the order."""

    def draw(rng: Random) -> Arguments:
        v = order(rng)
        x = argument(abs(v))(rng)
        return (v, x) if order_first else (x, v)

    return draw


def turning(v: float) -> Draw:
    width = portable(16 * v ** (1 / 3))
    return uniform(max(1.0, v - width), v + width)


@cache
def zeros(name: str) -> list[float]:
    find = mpmath.besseljzero if name[1] == "J" else mpmath.besselyzero
    return [float(find(int(name[2]), k)) for k in (1, 2, 3, 9, 12)]


USUAL = uniform(0.1, 30)
TINY = either(logarithmic(5e-324, 1e-300), logarithmic(1e-300, 1e-45), logarithmic(1e-45, 1e-6), logarithmic(1e-6, 0.1))
HUGE = either(logarithmic(30, 1e4), logarithmic(1e4, 1e38), logarithmic(1e38, 1.7e308))
# Where exp(x) and exp(-x) leave each precision.
RANGE_ENDS = either(uniform(84, 104), uniform(699, 716), uniform(30, 750))


def one_argument(name: str) -> dict[str, Region]:
    small, edges = either(TINY, uniform(0, 0.125)), beside(0.125, 4, 32)
    below_one = logarithmic(2e-16, 0.1)
    regions: dict[str, Draw]
    if name.startswith("CELI"):
        regions = {"usual": uniform(0, 1), "small": TINY, "near 1": lambda rng: 1 - below_one(rng)}
        regions["switches"] = beside(63 / 64, 0.5)
    elif name in ("IERF", "INDF", "IERFC", "INDFC"):
        top = {"IERF": 1, "INDF": 0.5, "IERFC": 2, "INDFC": 1}[name]
        regions = {"usual": uniform(0, top), "small": TINY, "near the end": lambda rng: top * (1 - below_one(rng))}
        regions["switches"] = beside(*(top * p for p in (0.25, 0.5, 0.75, 2**-11, 1 - 2**-10)))
    elif name in ("NDF", "NDFC"):
        regions = {"usual": uniform(0, 9), "small": small, "large": uniform(9, 40), "switches": beside(0.125, 8.5, 39)}
    elif name == "EXPI" or name[:2] in ("BI", "BK"):
        regions = {"usual": either(USUAL, uniform(0.1, 2)), "small": small, "large": RANGE_ENDS}
        regions["switches"] = beside(0.125, 1, 4, 32, 700, 768)
    else:
        regions = {"usual": either(USUAL, uniform(0.1, 4)), "small": small, "large": HUGE, "switches": edges}
    if name == "EXPI":
        regions["zeros"] = beside(0.3725074107813666)
    elif name[:2] in ("BJ", "BY"):
        regions["zeros"] = lambda rng: beside(*zeros(name))(rng)
    has_both_signs = name in ("EXPI", "SINI", "COSI", "NDF", "NDFC", "IERF", "INDF", "BJ0", "BJ1", "BI0", "BI1")
    return {label: each(signed(draw) if has_both_signs else draw) for label, draw in regions.items()}


def bessel(name: str) -> dict[str, Region]:
    is_complex, is_whole, letter = name[0] == "C", name[-1] == "N", name[-2]
    order = (lambda low, high: signed(whole(low, high))) if is_whole else uniform
    low = order(0, 20) if is_whole else either(uniform(0, 10), uniform(0, 2), absolute(near_multiple(0.5, 0, 6)))
    large = either(order(30, 400), order(30, 400), order(30, 400), order(400, 3000))
    switches = beside(2, 4, 7, 10, 14, 40, 50, 600)
    edge_orders = either(low, order(59, 61), order(99, 101), order(159, 161))

    def spread(v: float) -> Draw:
        return uniform(0.5 * v, 1.3 * v) if v > 400 else logarithmic(0.02 * v, 4 * v)

    if is_complex:
        return {
            "usual": each(polar(either(USUAL, uniform(0.1, 9))), low),
            "small": each(polar(either(logarithmic(1e-320, 1e-9), logarithmic(1e-12, 0.1))), order(0, 3)),
            "large": each(either(polar(uniform(30, 760)), along_axes(HUGE, uniform(0, 30))), low),
            "axes and cut": each(along_axes(either(USUAL, RANGE_ENDS), logarithmic(1e-20, 1)), low),
            "large order": tied(large, lambda v: polar(spread(v))),
            "turning point": tied(large, lambda v: along_axes(turning(v), uniform(0, v**0.5 // 1))),
            "switches": each(polar(beside(2, 8, 14, 21, 50)), edge_orders),
        }
    regions = {
        "usual": each(either(USUAL, uniform(0.1, 5)), low),
        "small": each(TINY, either(low, order(0, 2))),
        "large": each(HUGE, either(low, large)) if letter in "JY" else each(RANGE_ENDS, low),
        "large order": tied(large, spread),
        "switches": each(switches, edge_orders),
    }
    if name == "BJYM":
        regions["large"] = each(HUGE, order(0, 40))
        regions["switches"] = each(beside(1, 5, 8, 10, 20, 30, 40, 50), either(uniform(0, 40), beside(5, 10, 15)))
        regions["τ method"] = each(logarithmic(5, 100), uniform(-15, 15))
    return regions | ({"turning point": tied(large, turning)} if letter in "JY" else {})


def incomplete_gamma() -> dict[str, Region]:
    low = either(uniform(0, 10), uniform(0, 1), absolute(near_multiple(1, 1, 4)), logarithmic(1e-320, 1e-3))
    return {
        "usual": each(low, either(USUAL, uniform(0.1, 4))),
        "small": each(low, TINY),
        "large": each(low, either(RANGE_ENDS, HUGE)),
        "large order": tied(either(uniform(10, 210), beside(170, 171.7, 200)), lambda v: uniform(0, 3 * v), True),
        "huge order": tied(uniform(200, 3000), lambda v: either(uniform(0.7, 1.3), uniform(7 * v, 11 * v)), True),
        "switches": each(low, beside(1.5, 2, 4, 8)),
    }


def generalized() -> dict[str, Region]:
    low = either(uniform(-10, 1), uniform(-1, 1), near_multiple(1, -6, 0), lambda rng: 1 - logarithmic(1e-7, 1)(rng))
    return {
        "series": each(low, uniform(0, 3)),
        "fraction": each(low, either(uniform(3, 30), HUGE)),
        "small": each(low, TINY),
        "large order": each(either(uniform(-60, -10), uniform(-3000, -60)), either(uniform(0.7, 1.3), uniform(1, 9))),
        "switches": each(either(low, beside(0.5, -0.5, -31, -32)), beside(3)),
    }


def kummer() -> dict[str, Region]:
    low, wide = uniform(-2, 3), either(uniform(-30, 30), uniform(-300, 300))
    special = either(near_multiple(1, -8, 5), signed(logarithmic(1e-30, 1e-3)), low)
    return {
        "usual": each(low, low, USUAL),
        "recurrence": each(uniform(0, 12), uniform(0, 12), logarithmic(1, 500)),
        "small": each(either(low, special), either(low, special), either(TINY, uniform(0, 1))),
        "large": each(either(low, wide), either(low, wide), HUGE),
        "whole parameters": each(special, either(special, near_multiple(1, -40, 40)), logarithmic(0.01, 100)),
        "large parameters": each(either(low, wide), either(low, wide), logarithmic(1e-3, 2000)),
        "switches": each(either(low, beside(-2, 3)), either(low, beside(-8)), beside(2**-100, 0.05, 1, 5, 10, 12, 50)),
        "halving": each(either(uniform(-4, 4), special), uniform(-4, 4), either(logarithmic(2**-4, 1), beside(2**-4))),
    }


def airy() -> dict[str, Region]:
    def on_rays(rng: Random) -> complex:
        r = logarithmic(1, 1e6)(rng)
        angle = rng.choice([-3, -2, -1, 1, 2, 3]) * math.pi / 3 + rng.uniform(-3, 3) * r**-1.5
        return complex(portable(r * math.cos(angle)), portable(r * math.sin(angle)))

    return {
        "Taylor": each(polar(either(uniform(0, 0.5), TINY))),
        "recurrence and τ": each(polar(either(uniform(0.5, 10), uniform(1, 3)))),
        "asymptotic": each(polar(either(uniform(10, 30), uniform(30, 130)))),
        "axes and rays": each(either(on_rays, along_axes(USUAL, logarithmic(1e-20, 1)))),
        "switches": each(polar(beside(0.5, 9.9741))),
    }


def regions(name: str) -> dict[str, Region]:
    if name.startswith("IGAM"):
        return incomplete_gamma()
    if name in ("GCOSI", "GSINI"):
        return generalized()
    if name in ("KUMU", "CAIBI"):
        return kummer() if name == "KUMU" else airy()
    return bessel(name) if "B" in name[:2] and name[-1] in "NRM" else one_argument(name)


def points(name: str, region: Region, rng: Random, count: int) -> list[Arguments]:
    """Every other one is exact in single precision if it can be, and then serves both."""
    ends = {"CELI1": 1, "IERF": 1, "INDF": 0.5, "IERFC": 2, "INDFC": 1}
    drawn = []
    for index in range(count):
        arguments = region(rng)
        rounded = in_single(arguments)
        drawn.append(rounded if index % 2 and rounded and abs(rounded[0]) != ends.get(name) else arguments)
    return drawn
