"""Counts the problems solved and the evaluations spent beside SciPy, for `make bench`.

The solvers of one variable run to the same tolerance. The others run with tight ones, and are charged what they had
spent when they first evaluated a point of the accuracy wanted. Derivatives have the weights that MAX gives them.
"""

import math
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import interval_problems
import numpy as np
from arrays import PRECISIONS, named
from bench_rows import Record, emit, judged
from minimisation_problems import CONSTRAINED, SUMS_OF_SQUARES, Constrained, Function, SumOfSquares, derivative
from scipy import optimize
from solver_calls import Caller

TIGHT = 1e-13
# Evaluations, or None if the problem was not solved.
Cost = int | None


@dataclass(frozen=True)
class Goals:
    """The accuracy wanted in each kind of problem. SciPy computes in double precision, whichever we do."""

    root: float
    minimum: float
    sum_of_squares: float
    constrained: float


GOALS = {np.float64: Goals(1e-12, 1e-6, 1e-5, 1e-6), np.float32: Goals(1e-5, 1e-3, 1e-2, 1e-3)}


@dataclass
class Meter:
    is_solved: Callable[[Any], bool] = lambda _: False
    spent: int = 0
    cost: Cost = None

    def charged(self, f: Function, weight: int = 1) -> Function:
        def counted(x: Any) -> Any:
            self.spent += weight
            if self.cost is None and self.is_solved(x):
                self.cost = self.spent
            return f(x)

        return counted


def root(problem: interval_problems.Problem, real: Any, is_ours: bool) -> Cost:
    (f, a, b), meter, tolerance = problem, Meter(), GOALS[real].root
    if real == np.float32:
        # Rounding must not move an end onto a pole.
        a, b = (float(np.nextafter(real(end), real(other))) for end, other in ((a, b), (b, a)))
    if is_ours:
        x = Caller(real).tsd1(meter.charged(f), a, b, tolerance)[1]
    else:
        x = optimize.brentq(meter.charged(f), a, b, xtol=tolerance)
    return meter.spent if f(x - 2 * tolerance) * f(x + 2 * tolerance) <= 0 else None


def minimum(problem: tuple[interval_problems.Problem, float], real: Any, is_ours: bool) -> Cost:
    ((f, a, b), exact), meter, tolerance = problem, Meter(), GOALS[real].minimum
    reach = tolerance * max(1, exact)
    if is_ours:
        x = Caller(real).lminf(meter.charged(f), a, b, tolerance)[1]
    else:
        x = optimize.minimize_scalar(meter.charged(f), bounds=(a, b), options={"xatol": reach}).x
    return meter.spent if abs(x - exact) <= reach else None


def quasi_newton(has_gradient: bool, problem: SumOfSquares, real: Any, is_ours: bool) -> Cost:
    meter = Meter(partial(problem.is_solved, accuracy=GOALS[real].sum_of_squares))
    f = meter.charged(problem.value)
    gradient = meter.charged(derivative(problem.value), len(problem.start)) if has_gradient else None
    if is_ours:
        Caller(real).minimise(problem.start, f, gradient, TIGHT if has_gradient else 0.0)
    else:
        optimize.minimize(f, problem.start, method="BFGS", jac=gradient, options={"gtol": TIGHT, "maxiter": 5000})
    return meter.cost


def least_squares(has_jacobian: bool, problem: SumOfSquares, real: Any, is_ours: bool) -> Cost:
    meter, start = (
        Meter(partial(problem.is_solved, accuracy=GOALS[real].sum_of_squares)),
        np.array(problem.start, float),
    )
    f = meter.charged(problem.residuals)
    jacobian = meter.charged(derivative(problem.residuals), len(start)) if has_jacobian else None
    if is_ours:
        Caller(real).fit(start, len(problem.residuals(start)), f, jacobian, TIGHT)
    else:
        # The wrapper first probes the shapes, which is not MINPACK's cost.
        meter.spent = -2 - len(start) * has_jacobian
        optimize.leastsq(f, start, Dfun=jacobian, ftol=TIGHT, xtol=TIGHT, maxfev=10000)
    return meter.cost


def constrained(problem: Constrained, real: Any, is_ours: bool) -> Cost:
    meter, n, split = (
        Meter(partial(problem.is_solved, accuracy=GOALS[real].constrained)),
        len(problem.start),
        problem.equalities,
    )
    m, jacobian = len(problem.constraints(problem.start)), derivative(problem.constraints)
    # Both evaluate the constraints where they do f, and the Jacobian where they do the gradient.
    f, gradient = meter.charged(problem.value, 1 + m), meter.charged(derivative(problem.value), n * (1 + m))
    if is_ours:
        Caller(real).constrain(problem.start, (split, m - split), [f, gradient, problem.constraints, jacobian], 1e-10)
    else:
        parts = [("eq", slice(split))] * (split > 0) + [("ineq", slice(split, m))] * (split < m)
        constraints = [
            {
                "type": kind,
                "fun": lambda x, rows=rows: problem.constraints(x)[rows],
                "jac": lambda x, rows=rows: jacobian(x)[rows],
            }
            for kind, rows in parts
        ]
        optimize.minimize(
            f,
            problem.start,
            method="SLSQP",
            jac=gradient,
            constraints=constraints,
            options={"ftol": TIGHT, "maxiter": 500},
        )
    return meter.cost


def compare(
    routine: str, peer: str, problems: Sequence[Any], cost: Callable[[Any, Any, bool], Cost], real: Any
) -> None:
    pairs = [(cost(problem, real, True), cost(problem, real, False)) for problem in problems]
    has_target = real == np.float64
    solved = [sum(pair[side] is not None for pair in pairs) for side in (0, 1)]
    both = [(mine, theirs) for mine, theirs in pairs if mine and theirs]
    mine, theirs = (math.exp(sum(math.log(pair[side]) for pair in both) / len(both)) for side in (0, 1))
    cells = {
        "Routine": named(routine, real),
        "SciPy's": peer,
        "Problems": str(len(pairs)),
        "Solved": judged(str(solved[0]), has_target and solved[0] < solved[1], solved[0] < solved[1]),
        "By SciPy": str(solved[1]),
        "Evaluations": f"{mine:.1f}",
        "SciPy's evaluations": f"{theirs:.1f}",
        "Ratio": judged(f"{mine / theirs:.2f}", has_target and mine > theirs, mine > theirs),
    }
    emit(Record("evaluations", cells))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    contests: list[tuple[str, str, Sequence[Any], Callable[[Any, Any, bool], Cost]]] = [
        ("TSD1", "brentq", list(interval_problems.equations()), root),
        ("LMINF", "bounded Brent", list(interval_problems.minima()), minimum),
        ("MING1", "BFGS", SUMS_OF_SQUARES, partial(quasi_newton, True)),
        ("MINF1", "BFGS, differences", SUMS_OF_SQUARES, partial(quasi_newton, False)),
        ("NOLG1", "MINPACK lmder", SUMS_OF_SQUARES, partial(least_squares, True)),
        ("NOLF1", "MINPACK lmdif", SUMS_OF_SQUARES, partial(least_squares, False)),
        ("NLPG1", "SLSQP", CONSTRAINED, constrained),
    ]
    for contest in contests:
        for real in PRECISIONS:
            compare(*contest, real)
