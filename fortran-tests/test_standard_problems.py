"""The field's standard problems, from their standard starts, with the routines' own tolerances."""

import numpy as np
import pytest
from interval_problems import equations, minima
from minimisation_problems import CONSTRAINED, SUMS_OF_SQUARES, derivative
from solver_calls import Caller

each_precision = pytest.mark.parametrize("real", [np.float32, np.float64])


@each_precision
def test_tsd1_encloses_the_zeros_of_alefeld_potra_and_shi(real):
    unit = float(np.finfo(real).eps)
    for f, a, b in equations():
        inside = [float(np.nextafter(real(end), real(other))) for end, other in ((a, b), (b, a))]
        icon, x = Caller(real).tsd1(f, *inside, 1e-10)
        reach = 6 * unit * abs(x) + 1e-10
        assert icon == 0 and (real(f(x)) == 0 or f(x - reach) * f(x + reach) <= 0)


@each_precision
def test_lminf_finds_the_minima(real):
    for (f, a, b), exact in minima():
        icon, x = Caller(real).lminf(f, a, b, 0.0)
        assert icon == 0 and abs(x - exact) <= 2 * np.sqrt(np.finfo(real).eps) * max(1, exact)
