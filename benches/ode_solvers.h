// Our integrators and their peers behind one interface. All use dense matrices, and are set up outside the timed part.
#pragma once

#include "ode_problems.h"

// The one that is being solved, since Fortran's procedures take no context.
inline Problem problem = rigid_body();

// Integrates from the y given, and says whether it got to the end.
using Solver = std::function<bool(Vector &y)>;

Solver cvode_bdf(double tolerance, bool has_jacobian), gsl_msbdf(double tolerance, bool has_jacobian);
template <class T> Solver odge(double tolerance, bool has_jacobian);

Solver cvode_adams(double tolerance), gsl_msadams(double tolerance), gsl_rkck(double tolerance), gsl_rk8pd(double tolerance);
template <class T> Solver odam(double tolerance);
template <class T> Solver odrk1(double tolerance);
Solver rkg(int steps), hamng(double tolerance);
