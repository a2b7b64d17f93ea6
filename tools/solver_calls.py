"""Calls the built library's root finders and minimisers with Python functions."""

import ctypes
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from arrays import icon_of
from minimisation_problems import Function


@dataclass
class Caller:
    """Each method returns ICON and the solution. Tolerances of 0 are the routines' own."""

    real: Any = np.float64

    def call(self, name: str, *arguments: Any) -> int:
        with np.errstate(all="ignore"):
            return icon_of(name, *arguments, real=self.real)

    def callback(self, n: int, f: Function, results: int = 0) -> Any:
        """A function of n variables; with 1 a subroutine that fills a vector, and with 2 one that fills a matrix."""
        real = np.ctypeslib.as_ctypes_type(np.dtype(self.real))
        kinds = [ctypes.POINTER(real), ctypes.POINTER(real), ctypes.POINTER(ctypes.c_int)][: results + 1]

        def body(x: Any, out: Any = None, k: Any = None) -> Any:
            value = f(np.array(x[:n]))
            if results == 1:
                np.ctypeslib.as_array(out, value.shape)[:] = value
            elif results == 2:
                np.ctypeslib.as_array(out, (n, k[0]))[:, : len(value)] = value.T
            return None if results else float(value)

        return ctypes.CFUNCTYPE(None if results else real, *kinds)(body)

    def vector(self, size: int) -> Any:
        return np.zeros(size, self.real)

    def tsd1(self, f: Callable[[float], float], a: float, b: float, tolerance: float) -> tuple[int, float]:
        x = self.vector(1)
        return self.call("TSD1", float(a), float(b), self.callback(1, lambda x: f(x[0])), tolerance, x), float(x[0])

    def lminf(self, f: Callable[[float], float], a: float, b: float, tolerance: float) -> tuple[int, float]:
        x = np.array([a], self.real)
        return self.call("LMINF", x, float(b), self.callback(1, lambda x: f(x[0])), tolerance, 400, 0.0), float(x[0])

    def minimise(self, start: Any, f: Function, gradient: Function | None, tolerance: float = 0.0) -> tuple[int, Any]:
        x, n = np.array(start, self.real), len(start)
        callbacks = [self.callback(n, f), *([self.callback(n, gradient, 1)] if gradient else [])]
        state = map(self.vector, [1, n, n * (n + 1) // 2, 3 * n + 1])
        return self.call("MING1" if gradient else "MINF1", x, n, *callbacks, tolerance, 2000 * n, *state), x

    def fit(
        self, start: Any, m: int, f: Function, jacobian: Function | None, tolerance: float = 0.0
    ) -> tuple[int, Any]:
        x, n = np.array(start, self.real), len(start)
        callbacks = [self.callback(n, f, 1), *([self.callback(n, jacobian, 2)] if jacobian else [])]
        state = map(self.vector, [m, 1, (m + n) * (n + 2)])
        return self.call("NOLG1" if jacobian else "NOLF1", x, n, *callbacks, m, tolerance, 2000 * n, *state, m + n), x

    def constrain(
        self, start: Any, counts: tuple[int, int], functions: list[Function], tolerance: float = 0.0
    ) -> tuple[int, Any]:
        """The functions are f, its gradient, the constraints and their Jacobian."""
        x, n, m = np.array(start, self.real), len(start), sum(counts)
        callbacks = [self.callback(n, f, results) for f, results in zip(functions, [0, 1, 1, 2], strict=True)]
        k = m + n + 4
        state = [0.0, self.vector(k * (m + 2 * n + 12)), k, np.zeros(2 * k, np.int32)]
        return self.call("NLPG1", x, n, *callbacks, np.array(counts, np.int32), tolerance, 800 * m * n, *state), x
