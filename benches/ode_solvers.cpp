#include "ode_solvers.h"

#include <algorithm>
#include <cvode/cvode.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>
#include <memory>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <sunnonlinsol/sunnonlinsol_fixedpoint.h>

static const double FIRST_STIFF_STEP = 1e-6, FIRST_STEP = 1e-4;

template <class T> static void slope(const T *y, T *f) { problem.slope.in<T>()(y, f, problem.initial.size()); }
template <class T> static void fun(const T *, const T *y, T *f) { slope(y, f); }

static Vector absolute_tolerances(double tolerance)
{
    Vector absolute = problem.floor;
    for (double &value : absolute)
        value *= tolerance;
    return absolute;
}

// `integrate` takes y in its own precision.
template <class T, class Integrate> static Solver in_precision(Integrate integrate)
{
    return [=, own = std::vector<T>(problem.initial.size())](Vector &y) mutable {
        std::copy(y.begin(), y.end(), own.begin());
        const bool arrived = integrate(own.data());
        std::copy(own.begin(), own.end(), y.begin());
        return arrived;
    };
}

template <class T> Solver odge(double tolerance, bool has_jacobian)
{
    const int n = problem.initial.size(), mf = has_jacobian ? 10 : 11;
    auto jac = [](const T *, const T *y, T *pd, const int *k) { problem.jacobian.in<T>()(y, pd, 1, *k); };
    return in_precision<T>([=, epsv = as<T>(absolute_tolerances(tolerance)), vw = std::vector<T>(n * (n + 17) + 70),
                            ivw = std::vector<int>(n + 25)](T *y) mutable {
        T x = 0, end = problem.end, h = FIRST_STIFF_STEP, epsr = tolerance;
        int isw = 0, icon;
        SSL2(odge)(&x, y, fun<T>, &n, &end, &isw, epsv.data(), &epsr, &mf, &h, jac, vw.data(), ivw.data(), &icon);
        return icon == 10;
    });
}

// A warning is answered by calling again.
template <class T, class Routine> static Solver nonstiff(Routine routine, double tolerance)
{
    const int n = problem.initial.size();
    return in_precision<T>([=, vw = std::vector<T>(21 * n + 110)](T *y) mutable {
        T x = 0, end = problem.end, absolute = tolerance, relative = tolerance;
        int isw = 0, icon, ivw[11];
        do
            routine(&x, y, fun<T>, &n, &end, &isw, &absolute, &relative, vw.data(), ivw, &icon);
        while (icon > 10 && icon <= 11000);
        return icon == 10;
    });
}

template <class T> Solver odam(double tolerance) { return nonstiff<T>(SSL2(odam), tolerance); }
template <class T> Solver odrk1(double tolerance) { return nonstiff<T>(SSL2(odrk1), tolerance); }

// RKG and HAMNG keep x in front of y.
static void sub(const double *y, double *f) { slope(y + 1, f + 1); }

// A step at a time, so that the table does not grow with their number.
Solver rkg(int steps)
{
    const int n1 = problem.initial.size() + 1, points = 2;
    return [=, table = Vector(2 * n1), slopes = Vector(2 * n1), vw = Vector(n1)](Vector &y) mutable {
        const double h = problem.end / steps;
        int icon = 0;
        table[0] = 0, std::copy(y.begin(), y.end(), &table[1]);
        for (int step = 0; step < steps && icon == 0; step++) {
            drkg_(table.data(), slopes.data(), &n1, &n1, &h, &points, sub, vw.data(), &icon);
            std::copy_n(&table[n1], n1, table.data());
        }
        std::copy_n(&table[1], y.size(), y.begin());
        return icon == 0;
    };
}

Solver hamng(double tolerance)
{
    const int n1 = problem.initial.size() + 1;
    return [=, start = Vector(n1), vw = Vector(18 * n1)](Vector &y) mutable {
        static double *result;
        auto out = [](const double *y, const double *, const int *n1, const double *, int *) {
            if (*y == problem.end)
                std::copy(y + 1, y + *n1, result);
        };
        double h = FIRST_STEP;
        int icon;
        result = y.data(), start[0] = 0, std::copy(y.begin(), y.end(), &start[1]);
        dhamng_(start.data(), &n1, &h, &problem.end, &tolerance, sub, out, vw.data(), &icon);
        return icon == 0;
    };
}

template Solver odge<float>(double, bool);
template Solver odge<double>(double, bool);
template Solver odam<float>(double);
template Solver odam<double>(double);
template Solver odrk1<float>(double);
template Solver odrk1<double>(double);

namespace {

// What is not used stays null, which SUNDIALS lets one free.
struct Cvode {
    SUNContext context;
    N_Vector state;
    void *memory;
    SUNMatrix matrix = nullptr;
    SUNLinearSolver lu = nullptr;
    SUNNonlinearSolver iteration = nullptr;

    explicit Cvode(int method)
    {
        SUNContext_Create(nullptr, &context);
        state = N_VNew_Serial(problem.initial.size(), context);
        N_VConst(0, state);
        memory = CVodeCreate(method, context);
        CVodeInit(memory, [](double, N_Vector y, N_Vector f, void *) { return slope(NV_DATA_S(y), NV_DATA_S(f)), 0; }, 0, state);
        CVodeSetMaxNumSteps(memory, -1);
    }

    ~Cvode()
    {
        CVodeFree(&memory), SUNLinSolFree(lu), SUNMatDestroy(matrix), SUNNonlinSolFree(iteration);
        N_VDestroy(state), SUNContext_Free(&context);
    }

    bool solve(Vector &y)
    {
        double x;
        std::copy(y.begin(), y.end(), NV_DATA_S(state));
        CVodeReInit(memory, 0, state);
        const bool arrived = CVode(memory, problem.end, state, &x, CV_NORMAL) == CV_SUCCESS;
        std::copy_n(NV_DATA_S(state), y.size(), y.data());
        return arrived;
    }
};

} // namespace

Solver cvode_bdf(double tolerance, bool has_jacobian)
{
    const int n = problem.initial.size();
    const auto cvode = std::make_shared<Cvode>(CV_BDF);
    auto jacobian = [](double, N_Vector y, N_Vector, SUNMatrix matrix, void *, N_Vector, N_Vector, N_Vector) {
        return problem.jacobian.in_double(NV_DATA_S(y), SM_DATA_D(matrix), 1, SM_ROWS_D(matrix)), 0;
    };
    // CVODE keeps a copy of the tolerances.
    std::copy_n(absolute_tolerances(tolerance).data(), n, NV_DATA_S(cvode->state));
    CVodeSVtolerances(cvode->memory, tolerance, cvode->state);
    cvode->matrix = SUNDenseMatrix(n, n, cvode->context);
    cvode->lu = SUNLinSol_Dense(cvode->state, cvode->matrix, cvode->context);
    CVodeSetLinearSolver(cvode->memory, cvode->lu, cvode->matrix);
    CVodeSetJacFn(cvode->memory, has_jacobian ? +jacobian : nullptr);
    CVodeSetInitStep(cvode->memory, FIRST_STIFF_STEP);
    return [cvode](Vector &y) { return cvode->solve(y); };
}

Solver cvode_adams(double tolerance)
{
    const auto cvode = std::make_shared<Cvode>(CV_ADAMS);
    CVodeSStolerances(cvode->memory, tolerance, tolerance);
    cvode->iteration = SUNNonlinSol_FixedPoint(cvode->state, 0, cvode->context);
    CVodeSetNonlinearSolver(cvode->memory, cvode->iteration);
    return [cvode](Vector &y) { return cvode->solve(y); };
}

// GSL has no difference Jacobian of its own.
template <bool has_jacobian> static int gsl_jacobian(double, const double *y, double *matrix, double *by_x, void *)
{
    const int n = problem.initial.size();
    std::fill_n(by_x, n, 0);
    if (has_jacobian) {
        std::fill_n(matrix, n * n, 0);
        problem.jacobian.in_double(y, matrix, n, 1);
        return GSL_SUCCESS;
    }
    static Vector moved, f, f_moved;
    moved.assign(y, y + n), f.resize(n), f_moved.resize(n);
    slope(y, f.data());
    for (int j = 0; j < n; j++) {
        moved[j] += 1.5e-8 * std::max(std::abs(y[j]), problem.floor[j]);
        slope(moved.data(), f_moved.data());
        const double inverse = 1 / (moved[j] - y[j]);
        for (int i = 0; i < n; i++)
            matrix[i * n + j] = (f_moved[i] - f[i]) * inverse;
        moved[j] = y[j];
    }
    return GSL_SUCCESS;
}

static Solver gsl(const gsl_odeiv2_step_type *method, double tolerance, decltype(&gsl_jacobian<true>) jacobian = nullptr)
{
    auto function = [](double, const double *y, double *f, void *) { return slope(y, f), int(GSL_SUCCESS); };
    const auto system = std::make_shared<gsl_odeiv2_system>(gsl_odeiv2_system{function, jacobian, problem.initial.size(), nullptr});
    const double step = jacobian ? FIRST_STIFF_STEP : FIRST_STEP;
    const std::shared_ptr<gsl_odeiv2_driver> driver(
        jacobian ? gsl_odeiv2_driver_alloc_scaled_new(system.get(), method, step, tolerance, tolerance, 1, 0, problem.floor.data())
                 : gsl_odeiv2_driver_alloc_y_new(system.get(), method, step, tolerance, tolerance),
        gsl_odeiv2_driver_free);
    return [system, driver, step](Vector &y) {
        double x = 0;
        gsl_odeiv2_driver_reset_hstart(driver.get(), step);
        return gsl_odeiv2_driver_apply(driver.get(), &x, problem.end, y.data()) == GSL_SUCCESS;
    };
}

Solver gsl_msbdf(double tolerance, bool has_jacobian)
{
    return gsl(gsl_odeiv2_step_msbdf, tolerance, has_jacobian ? gsl_jacobian<true> : gsl_jacobian<false>);
}

Solver gsl_msadams(double tolerance) { return gsl(gsl_odeiv2_step_msadams, tolerance); }
Solver gsl_rkck(double tolerance) { return gsl(gsl_odeiv2_step_rkck, tolerance); }
Solver gsl_rk8pd(double tolerance) { return gsl(gsl_odeiv2_step_rk8pd, tolerance); }
