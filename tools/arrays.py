"""Calls double-precision routines of the built library on NumPy arrays."""

import ctypes
from functools import cache
from typing import Any

import numpy
from generated import ROOT


@cache
def library() -> ctypes.CDLL:
    return ctypes.CDLL(str(ROOT / "build/lib/libssl2.so"))


def call(name: str, *arguments: Any, accept: int = 0) -> None:
    """Passes arrays, integers and reals by reference, and adds ICON, which must be at most `accept`."""
    icon = numpy.zeros(1, numpy.int32)
    arrays = [numpy.array(x, numpy.int32) if isinstance(x, int) else numpy.asarray(x) for x in (*arguments, icon)]
    library()[f"{name.lower()}_"](*(ctypes.c_void_p(array.ctypes.data) for array in arrays))
    if icon[0] > accept:
        raise RuntimeError(f"{name} gave ICON {icon[0]}")
