// The exponential integrators beside CVODE's BDF method, with KLU and with GMRES, at equal error at the end.
// Every run makes its operators and frees them. All get the exact Jacobian.
#include "krylov_problems.h"
#include "work_precision.h"

#include <ctime>
#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_klu.h>
#include <sunlinsol/sunlinsol_spgmr.h>

// The one that is being solved, since Fortran's procedures take no context.
static Evolution evolution;

// Integrates from the y given, and says whether it got to the end.
using Integrator = std::function<bool(double tolerance, Vector &y)>;

template <class T> static bool exponential(double tolerance, Vector &result)
{
    const int n = result.size(), method = 0;
    const T end = evolution.end, eps = tolerance;
    std::vector<T> y = as<T>(result);
    int iop = evolution.a.with_values(as<T>(evolution.a.values)), info[10], icon, freed;
    auto source = [](const T *t, const int *, T *g, int *) { evolution.forcing.in<T>()(*t, nullptr, g); };
    auto forcing = [](const T *t, const int *, const T *y, T *f, int *) { evolution.forcing.in<T>()(*t, y, f); };
    auto jacobian = [](const T *, const int *, const T *y, int *jop, int *) {
        std::vector<T> entries(evolution.a.values.size());
        evolution.jacobian.in<T>()(y, entries.data());
        *jop = evolution.a.with_values(entries);
    };
    if (evolution.jacobian.in<T>())
        SSL2(knlin)(&iop, &n, forcing, jacobian, &ZERO<T>, y.data(), &end, &ONE, y.data(), &n, &eps, &method, info, &icon);
    else
        SSL2(klin1)(&iop, &n, source, &ZERO<T>, y.data(), &end, &ONE, y.data(), &n, &eps, &method, info, &icon);
    SSL2(kfree)(&iop, &freed);
    std::copy(y.begin(), y.end(), result.begin());
    return icon == 0;
}

static int whole_slope(double t, N_Vector y, N_Vector f, void *)
{
    evolution.forcing.in_double(t, NV_DATA_S(y), NV_DATA_S(f));
    return evolution.a.subtract_product(NV_DATA_S(y), NV_DATA_S(f)), 0;
}

static int whole_jacobian(double, N_Vector y, N_Vector, SUNMatrix matrix, void *, N_Vector, N_Vector, N_Vector)
{
    const Sparse &a = evolution.a;
    auto from_zero = [](int index) { return index - 1; };
    std::transform(a.starts.begin(), a.starts.end(), SM_INDEXPTRS_S(matrix), from_zero);
    std::transform(a.columns.begin(), a.columns.end(), SM_INDEXVALS_S(matrix), from_zero);
    // The matrix arrives as zeros.
    double *entries = SM_DATA_S(matrix);
    if (evolution.jacobian.in_double)
        evolution.jacobian.in_double(NV_DATA_S(y), entries);
    std::transform(entries, entries + a.values.size(), a.values.begin(), entries, std::minus());
    return 0;
}

// GMRES takes its products by differences, which cost one slope each, and has no preconditioner.
static bool bdf(bool is_direct, double tolerance, Vector &y)
{
    const int n = y.size(), minimum_degree = 0, gmres_vectors = 30;
    SUNContext context;
    SUNContext_Create(nullptr, &context);
    N_Vector state = N_VMake_Serial(n, y.data(), context);
    SUNMatrix matrix = is_direct ? SUNSparseMatrix(n, n, evolution.a.values.size(), CSR_MAT, context) : nullptr;
    SUNLinearSolver solver =
        is_direct ? SUNLinSol_KLU(state, matrix, context) : SUNLinSol_SPGMR(state, SUN_PREC_NONE, gmres_vectors, context);
    void *memory = CVodeCreate(CV_BDF, context);
    CVodeInit(memory, whole_slope, 0, state);
    CVodeSStolerances(memory, tolerance, tolerance * N_VMaxNorm(state));
    CVodeSetLinearSolver(memory, solver, matrix);
    if (is_direct)
        SUNLinSol_KLUSetOrdering(solver, minimum_degree), CVodeSetJacFn(memory, whole_jacobian);
    CVodeSetMaxNumSteps(memory, -1);
    double t;
    const bool arrived = CVode(memory, evolution.end, state, &t, CV_NORMAL) == CV_SUCCESS;
    CVodeFree(&memory), SUNLinSolFree(solver), SUNMatDestroy(matrix), N_VDestroy(state), SUNContext_Free(&context);
    return arrived;
}

static double relative_error(const Vector &y)
{
    double error = 0, size = 0;
    for (size_t i = 0; i < y.size(); i++)
        error += std::pow(y[i] - evolution.truth[i], 2), size += std::pow(evolution.truth[i], 2);
    return std::sqrt(error / size);
}

// Each solver's tolerance is tightened until it is accurate enough, and its last two rungs are timed.
template <class T> static void compare(const std::string &title, double target)
{
    const double compared_at = choose<T>(1e-4, 1e-6), rung = std::sqrt(10);
    const std::pair<const char *, Integrator> solvers[] = {
        {"ssl2", exponential<T>},
        {"CVODE KLU", [](double tolerance, Vector &y) { return bdf(true, tolerance, y); }},
        {"CVODE GMRES", [](double tolerance, Vector &y) { return bdf(false, tolerance, y); }}};
    std::vector<Contender> contenders;
    std::vector<Curve> curves;
    Vector y;
    bool arrived = false;
    double peer_ticks = INFINITY;
    for (const auto &[name, solver] : solvers) {
        double tolerance = 100 * compared_at, ticks;
        for (;; tolerance /= rung) {
            const std::clock_t start = std::clock();
            arrived = solver(tolerance, y = evolution.initial);
            ticks = std::clock() - start;
            if (arrived && relative_error(y) <= compared_at)
                break;
            if (tolerance < 1e-12)
                fail(name + std::string(" does not reach the error"));
        }
        // A peer that is far behind the other need not be timed closely.
        if (ticks > 3 * peer_ticks)
            continue;
        peer_ticks = curves.empty() ? INFINITY : ticks;
        for (double each : {tolerance * rung, tolerance}) {
            auto check = [&, s = curves.size()] { return curves[s].errors.push_back(std::log(relative_error(y))), arrived; };
            contenders.push_back(
                {name, [&, solve = solver, each] { arrived = solve(each, y); }, check, [&] { y = evolution.initial; }});
        }
        curves.push_back({name});
    }
    const std::vector<Timing> rungs = race(contenders, 1, 3);
    std::vector<Timing> timings;
    for (size_t s = 0; s < curves.size(); s++) {
        curves[s].costs = {std::log(rungs[2 * s].seconds), std::log(rungs[2 * s + 1].seconds)};
        timings.push_back(curves[s].mean_cost({compared_at}));
    }
    report({"integrators", named<T>(title)}, timings, only_in_double<T>(target));
}

static void compare_in_both(const std::string &title, double target) { compare<double>(title, target), compare<float>(title, target); }

static Chapter chapter("krylov", [] {
    evolution = forced_convection_diffusion(100, 1000);
    compare_in_both("KLIN1, CD(100, 1000) with the solution cos(2πt) e", 0.3);
    // That solution lies in the first block of the Krylov space, which this one does not.
    evolution.forcing = [e = evolution.initial](double t, const auto *, auto *g) {
        std::transform(e.begin(), e.end(), g, [level = std::sin(2 * M_PI * t)](double x) { return level * x; });
    };
    bdf(true, 1e-11, evolution.truth = evolution.initial);
    compare_in_both("KLIN1, CD(100, 1000) with the source sin(2πt) e", 0.3);
    for (const auto &[end, label] : {std::pair{0.5, "0.5"}, {1.5, "1.5"}}) {
        evolution = burgers(4000, end);
        bdf(true, 1e-12, evolution.truth);
        compare_in_both(std::string("KNLIN, Burgers, 4000 points, T = ") + label, 1.0);
    }
});
