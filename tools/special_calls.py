"""Calls the special functions of a shared library, and measures their errors."""

import ctypes
import sys
from typing import Any

import mpmath
from special_truth import Arguments, Truth


def call(library: ctypes.CDLL, name: str, arguments: Arguments, double: bool) -> tuple[int, list[complex]]:
    """ICON and the outputs."""
    real: Any = ctypes.c_double if double else ctypes.c_float
    inputs = [(ctypes.c_int * 1)(x) if isinstance(x, int) else (real * 2)(x.real, x.imag) for x in arguments]
    outputs, icon = [(real * 2)() for _ in range(4 if name == "CAIBI" else 1)], (ctypes.c_int * 1)()
    library[f"{'d' * double}{name.lower()}_"](*inputs, *outputs, icon)
    return icon[0], [complex(*output) for output in outputs]


def is_in_range(truth: Truth, double: bool) -> bool:
    least, largest = (sys.float_info.min, sys.float_info.max) if double else (2.0**-126, 2.0**128)
    return bool(least <= abs(truth.value) <= 0.999 * largest)


def error(truth: Truth, value: complex, double: bool) -> float:
    """In the unit of the bound. NaN counts as infinite."""
    difference = mpmath.mpc(value) - truth.value
    size = abs(difference) if double else max(abs(difference.real), abs(difference.imag))
    return float(size / truth.unit(double)) if value == value else float("inf")
