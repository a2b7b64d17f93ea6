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


@pytest.mark.parametrize("has_derivative", [False, True])
@pytest.mark.parametrize("is_fit", [False, True])
@each_precision
def test_the_functions_of_more_garbow_and_hillstrom(real, is_fit, has_derivative):
    caller, unsolved = Caller(real), set()
    for problem in SUMS_OF_SQUARES:
        start, f = np.array(problem.start, float), problem.residuals if is_fit else problem.value
        slope = derivative(f) if has_derivative else None
        icon, x = caller.fit(start, len(f(start)), f, slope) if is_fit else caller.minimise(start, f, slope)
        assert icon == 0 and problem.value(x) < problem.value(start), problem.name
        if not problem.is_solved(x, 1e-2 if real == np.float32 else 1e-5):
            unsolved.add(problem.name)
    # docs/optimisation.md names those that pass the coarse test of single precision too early.
    assert unsolved <= ({"Powell badly scaled", "Meyer", "Wood"} if real == np.float32 else set())


@each_precision
def test_the_problems_of_hock_and_schittkowski(real):
    for problem in CONSTRAINED:
        counts = (problem.equalities, len(problem.constraints(problem.start)) - problem.equalities)
        functions = [problem.value, derivative(problem.value), problem.constraints, derivative(problem.constraints)]
        icon, x = Caller(real).constrain(problem.start, counts, functions)
        assert icon == 0 and problem.is_solved(x, 1e-3 if real == np.float32 else 1e-7), problem.number


def test_nlpg1_succeeds_only_where_the_constraints_explain_the_gradient():
    (problem,) = (problem for problem in CONSTRAINED if problem.number == 77)
    gradient, jacobian = derivative(problem.value), derivative(problem.constraints)
    # From about here the multipliers grow huge on the way.
    centre, solved = np.array([2.83871799, 1.97235072, 2.78243179, -0.57544302, 0.88432292]), 0
    for start in centre + 1e-8 * np.arange(10)[:, None]:
        icon, x = Caller().constrain(start, (2, 0), [problem.value, gradient, problem.constraints, jacobian])
        if icon == 0:
            rest = gradient(x) - jacobian(x).T @ np.linalg.lstsq(jacobian(x).T, gradient(x))[0]
            assert np.abs(rest).max() < 1e-3 * np.abs(gradient(x)).max()
            solved += 1
    assert solved >= 5
