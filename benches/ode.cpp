// Solvers read a tolerance differently, so each runs a ladder of them, and a line fitted to log time against log error
// gives its time at one error. All use dense matrices. The peers' objects are made outside the timed part.
#include "ode_problems.h"

#include <algorithm>
#include <cvode/cvode.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>
#include <memory>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

static const double FIRST_STEP = 1e-6, COMPARED_AT = 1e-6;
static Problem problem;

// Integrates from the y given, and says whether it got to the end.
using Solver = std::function<bool(Vector &y)>;

static Vector absolute_tolerances(double tolerance)
{
    Vector absolute = problem.floor;
    for (double &value : absolute)
        value *= tolerance;
    return absolute;
}

static Solver odge(double tolerance, bool analytic)
{
    const int n = problem.initial.size(), mf = analytic ? 10 : 11;
    return [=, epsv = absolute_tolerances(tolerance), vw = Vector(n * (n + 17) + 70),
            ivw = std::vector<int>(n + 25)](Vector &y) mutable {
        double x = 0, h = FIRST_STEP;
        int isw = 0, icon;
        dodge_(&x, y.data(), [](const double *, const double *y, double *f) { problem.slope(y, f); }, &n, &problem.end,
               &isw, epsv.data(), &tolerance, &mf, &h,
               [](const double *, const double *y, double *pd, const int *k) { problem.jacobian(y, pd, 1, *k); },
               vw.data(), ivw.data(), &icon);
        return icon == 10;
    };
}

static Solver cvode(double tolerance, bool analytic)
{
    const int n = problem.initial.size();
    SUNContext context;
    SUNContext_Create(nullptr, &context);
    N_Vector state = N_VNew_Serial(n, context), absolute = N_VClone(state);
    std::copy_n(absolute_tolerances(tolerance).data(), n, NV_DATA_S(absolute));
    SUNMatrix matrix = SUNDenseMatrix(n, n, context);
    SUNLinearSolver lu = SUNLinSol_Dense(state, matrix, context);
    std::shared_ptr<void> memory(CVodeCreate(CV_BDF, context), [=](void *memory) mutable {
        CVodeFree(&memory), SUNLinSolFree(lu), SUNMatDestroy(matrix);
        N_VDestroy(state), N_VDestroy(absolute), SUNContext_Free(&context);
    });
    auto slope = [](double, N_Vector y, N_Vector f, void *) { return problem.slope(NV_DATA_S(y), NV_DATA_S(f)), 0; };
    auto jacobian = [](double, N_Vector y, N_Vector, SUNMatrix matrix, void *, N_Vector, N_Vector, N_Vector) {
        return problem.jacobian(NV_DATA_S(y), SM_DATA_D(matrix), 1, SM_ROWS_D(matrix)), 0;
    };
    CVodeInit(memory.get(), slope, 0, absolute);
    CVodeSVtolerances(memory.get(), tolerance, absolute);
    CVodeSetLinearSolver(memory.get(), lu, matrix);
    CVodeSetJacFn(memory.get(), analytic ? +jacobian : nullptr);
    CVodeSetMaxNumSteps(memory.get(), -1);
    CVodeSetInitStep(memory.get(), FIRST_STEP);
    return [=](Vector &y) {
        double x;
        std::copy_n(y.data(), n, NV_DATA_S(state));
        CVodeReInit(memory.get(), 0, state);
        const bool arrived = CVode(memory.get(), problem.end, state, &x, CV_NORMAL) == CV_SUCCESS;
        std::copy_n(NV_DATA_S(state), n, y.data());
        return arrived;
    };
}

// GSL has no difference Jacobian of its own.
template <bool analytic> static int gsl_jacobian(double, const double *y, double *matrix, double *by_x, void *)
{
    const int n = problem.initial.size();
    std::fill_n(by_x, n, 0);
    if (analytic) {
        std::fill_n(matrix, n * n, 0);
        problem.jacobian(y, matrix, n, 1);
        return GSL_SUCCESS;
    }
    static Vector moved, f, f_moved;
    moved.assign(y, y + n), f.resize(n), f_moved.resize(n);
    problem.slope(y, f.data());
    for (int j = 0; j < n; j++) {
        moved[j] += 1.5e-8 * std::max(std::abs(y[j]), problem.floor[j]);
        problem.slope(moved.data(), f_moved.data());
        const double inverse = 1 / (moved[j] - y[j]);
        for (int i = 0; i < n; i++)
            matrix[i * n + j] = (f_moved[i] - f[i]) * inverse;
        moved[j] = y[j];
    }
    return GSL_SUCCESS;
}

static Solver msbdf(double tolerance, bool analytic)
{
    auto slope = [](double, const double *y, double *f, void *) { return problem.slope(y, f), int(GSL_SUCCESS); };
    auto system = std::make_shared<gsl_odeiv2_system>(
        gsl_odeiv2_system{slope, analytic ? gsl_jacobian<true> : gsl_jacobian<false>, problem.initial.size(), nullptr});
    std::shared_ptr<gsl_odeiv2_driver> driver(
        gsl_odeiv2_driver_alloc_scaled_new(system.get(), gsl_odeiv2_step_msbdf, FIRST_STEP, tolerance, tolerance, 1, 0,
                                           problem.floor.data()),
        gsl_odeiv2_driver_free);
    return [system, driver](Vector &y) {
        double x = 0;
        gsl_odeiv2_driver_reset_hstart(driver.get(), FIRST_STEP);
        return gsl_odeiv2_driver_apply(driver.get(), &x, problem.end, y.data()) == GSL_SUCCESS;
    };
}

// The value at `x` of the least-squares line through the points.
static double fitted(const Vector &xs, const Vector &ys, double x)
{
    double mean_x = 0, mean_y = 0, xx = 0, xy = 0;
    for (size_t i = 0; i < xs.size(); i++)
        mean_x += xs[i] / xs.size(), mean_y += ys[i] / xs.size();
    for (size_t i = 0; i < xs.size(); i++)
        xx += (xs[i] - mean_x) * (xs[i] - mean_x), xy += (xs[i] - mean_x) * (ys[i] - mean_y);
    return mean_y + xy / xx * (x - mean_x);
}

static void stiff(bool analytic)
{
    const std::pair<const char *, Solver (*)(double, bool)> makers[] = {
        {"ssl2", odge}, {"CVODE", cvode}, {"GSL msbdf", msbdf}};
    Vector reference = problem.initial, y, log_errors[3], log_times[3];
    cvode(1e-13, true)(reference);

    for (double digits = 5; digits <= 9; digits += 0.25) {
        const double tolerance = std::pow(10, -digits);
        std::vector<Contender> contenders;
        bool arrived = false;
        for (int s = 0; s < 3; s++) {
            auto check = [&, s] {
                double error = 0;
                for (size_t i = 0; i < y.size(); i++)
                    error = std::max(std::abs(y[i] - reference[i]) / (std::abs(reference[i]) + problem.floor[i]), error);
                log_errors[s].push_back(std::log(error));
                return arrived && error < 1000 * tolerance;
            };
            contenders.push_back({makers[s].first, [&, solve = makers[s].second(tolerance, analytic)] { arrived = solve(y); },
                                  check, [&] { y = problem.initial; }});
        }
        const std::vector<Timing> timings = race(contenders, 1, 0.2);
        for (int s = 0; s < 3; s++)
            log_times[s].push_back(std::log(timings[s].seconds));
    }
    std::vector<Timing> timings;
    for (int s = 0; s < 3; s++)
        timings.push_back({makers[s].first, std::exp(fitted(log_errors[s], log_times[s], std::log(COMPARED_AT)))});
    report({"stiff", "DODGE, " + problem.name + (analytic ? ", given Jacobian" : ", difference Jacobian")}, timings, 0.7);
}

void nonstiff();

static Chapter chapter("ode", [] {
    for (const Problem &each : {robertson(), brusselator()}) {
        problem = each;
        stiff(false);
        stiff(true);
    }
    nonstiff();
});
