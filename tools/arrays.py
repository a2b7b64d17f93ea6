"""Calls routines of the built library on NumPy arrays. `real` is numpy.float32 or numpy.float64."""

import ctypes
from functools import cache
from typing import Any

import numpy
from generated import ROOT

PRECISIONS = (numpy.float64, numpy.float32)


@cache
def library() -> ctypes.CDLL:
    return ctypes.CDLL(str(ROOT / "build/lib/libssl2.so"))


def named(routine: str, real: Any) -> str:
    return f"D{routine}" if real == numpy.float64 else routine


def address(array: Any) -> ctypes.c_void_p:
    return ctypes.c_void_p(array.ctypes.data)


def icon_of(routine: str, *arguments: Any, real: Any) -> int:
    """Passes arrays, integers and reals by reference, and adds ICON."""
    held = [numpy.array(x, numpy.int32 if isinstance(x, int) else real) if numpy.isscalar(x) else x for x in arguments]
    pointers, icon = [address(x) if isinstance(x, numpy.ndarray) else x for x in held], ctypes.c_int()
    library()[f"{named(routine, real).lower()}_"](*pointers, ctypes.byref(icon))
    return icon.value


def call(routine: str, *arguments: Any, real: Any = numpy.float64, accept: int = 0) -> None:
    """ICON must be at most `accept`."""
    if (icon := icon_of(routine, *arguments, real=real)) > accept:
        raise RuntimeError(f"{named(routine, real)} gave ICON {icon}")
