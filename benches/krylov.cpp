// The exponential integrators beside CVODE's BDF method, with KLU and with GMRES, at a relative error of 1e-6 at the end.
// Every run makes its operators and frees them. All get the exact Jacobian.
#include "work_precision.h"

#include <ctime>
#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_klu.h>
#include <sunlinsol/sunlinsol_spgmr.h>

static const double COMPARED_AT = 1e-6;

// Compressed rows, counted from 1.
struct Sparse {
    Vector values;
    std::vector<int> columns, starts = {1};

    void add(int column, double value) { columns.push_back(column + 1), values.push_back(value); }
    void end_row() { starts.push_back(values.size() + 1); }

    // y -= A x.
    void subtract_product(const double *x, double *y) const
    {
        for (size_t i = 0; i + 1 < starts.size(); i++) {
            double sum = y[i];
            for (int k = starts[i] - 1; k < starts[i + 1] - 1; k++)
                sum -= values[k] * x[columns[k] - 1];
            y[i] = sum;
        }
    }

    // The handle of an operator with this pattern.
    int with_values(const Vector &entries) const
    {
        const int n = starts.size() - 1, count = entries.size();
        int iop, icon;
        dkcsr_(entries.data(), columns.data(), starts.data(), &n, &count, &iop, &icon);
        return iop;
    }
};

// y' = -A y + f(t, y).
static struct Evolution {
    Sparse a;
    Vector initial, truth;
    double end;
    std::function<void(double t, const double *y, double *f)> forcing;
    // The derivative of f, in the pattern of A. A linear problem has none.
    std::function<void(const double *y, double *entries)> jacobian;
} evolution;

// Integrates from the y given, and says whether it got to the end.
using Integrator = std::function<bool(double tolerance, Vector &y)>;

static bool exponential(int method, double tolerance, Vector &y)
{
    const int n = y.size(), one = 1;
    const double start = 0;
    int iop = evolution.a.with_values(evolution.a.values), info[10], icon, freed;
    auto source = [](const double *t, const int *, double *g, int *) { evolution.forcing(*t, nullptr, g); };
    auto forcing = [](const double *t, const int *, const double *y, double *f, int *) { evolution.forcing(*t, y, f); };
    auto jacobian = [](const double *, const int *, const double *y, int *jop, int *) {
        Vector entries(evolution.a.values.size());
        evolution.jacobian(y, entries.data());
        *jop = evolution.a.with_values(entries);
    };
    if (evolution.jacobian)
        dknlin_(&iop, &n, forcing, jacobian, &start, y.data(), &evolution.end, &one, y.data(), &n, &tolerance, &method,
                info, &icon);
    else
        dklin1_(&iop, &n, source, &start, y.data(), &evolution.end, &one, y.data(), &n, &tolerance, &method, info, &icon);
    dkfree_(&iop, &freed);
    return icon == 0;
}

static int whole_slope(double t, N_Vector y, N_Vector f, void *)
{
    evolution.forcing(t, NV_DATA_S(y), NV_DATA_S(f));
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
    if (evolution.jacobian)
        evolution.jacobian(NV_DATA_S(y), entries);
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
static void compare(const std::string &title, int method, double target)
{
    const double rung = std::sqrt(10);
    const std::pair<const char *, Integrator> solvers[] = {
        {"ssl2", [=](double tolerance, Vector &y) { return exponential(method, tolerance, y); }},
        {"CVODE KLU", [](double tolerance, Vector &y) { return bdf(true, tolerance, y); }},
        {"CVODE GMRES", [](double tolerance, Vector &y) { return bdf(false, tolerance, y); }}};
    std::vector<Contender> contenders;
    std::vector<Curve> curves;
    Vector y;
    bool arrived = false;
    double peer_ticks = INFINITY;
    for (const auto &[name, solver] : solvers) {
        double tolerance = 1e-4, ticks;
        for (;; tolerance /= rung) {
            const std::clock_t start = std::clock();
            arrived = solver(tolerance, y = evolution.initial);
            ticks = std::clock() - start;
            if (arrived && relative_error(y) <= COMPARED_AT)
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
        timings.push_back(curves[s].mean_cost({COMPARED_AT}));
    }
    report({"integrators", title}, timings, target);
}

// Botchev's matrix, as in examples/papers/experiment.f90, with the source that makes cos(2 pi t) e the solution.
static Evolution forced_convection_diffusion(int side, double peclet)
{
    const int n = side * side;
    const double h = 1.0 / (side + 1);
    Sparse a;
    for (int k = 0; k < n; k++) {
        const int i = k % side + 1, j = k / side + 1;
        double centre = 0;
        for (auto [di, dj] : {std::pair{0, -1}, {-1, 0}, {1, 0}, {0, 1}}) {
            const double x = (i + di / 2.0) * h, y = (j + dj / 2.0) * h;
            const double diffusivity = (std::max(std::abs(x - 0.5), std::abs(y - 0.5)) <= 0.25 ? 1000 : 1) / (dj ? 2.0 : 1.0);
            centre += diffusivity;
            if (std::min(i + di, j + dj) >= 1 && std::max(i + di, j + dj) <= side)
                a.add(k + di + side * dj, peclet * h / 2 * (di * (x + y) + dj * (x - y)) - diffusivity);
        }
        // The diagonal goes to its place among the columns.
        const auto place = std::upper_bound(a.columns.begin() + a.starts.back() - 1, a.columns.end(), k);
        a.values.insert(a.values.begin() + (place - a.columns.begin()), centre);
        a.columns.insert(place, k + 1);
        a.end_row();
    }
    Vector e(n, 1.0 / side), pull(n);
    a.subtract_product(e.data(), pull.data());
    auto source = [=](double t, const double *, double *g) {
        const double level = std::cos(2 * M_PI * t), rate = -2 * M_PI * std::sin(2 * M_PI * t);
        for (int i = 0; i < n; i++)
            g[i] = rate * e[i] - level * pull[i];
    };
    return {a, e, Vector(n, -1.0 / side), 1.5, source, nullptr};
}

// u_t = 3e-4 u_xx - u u_x, as in examples/papers/nonlinear_relaxation.f90. The truth is left to be found.
static Evolution burgers(int n, double end)
{
    const double diffusion = 3e-4 * (n + 1) * (n + 1), weight = (n + 1) / 6.0;
    Sparse a;
    Vector initial;
    for (int i = 0; i < n; i++) {
        for (int j = std::max(i - 1, 0); j <= std::min(i + 1, n - 1); j++)
            a.add(j, j == i ? 2 * diffusion : -diffusion);
        a.end_row();
        const double x = (i + 1.0) / (n + 1);
        initial.push_back(1.5 * x * (1 - x) * (1 - x));
    }
    auto forcing = [=](double, const double *y, double *f) {
        for (int i = 0; i < n; i++) {
            const double left = i > 0 ? y[i - 1] : 0, right = i < n - 1 ? y[i + 1] : 0;
            f[i] = weight * (left + y[i] + right) * (left - right);
        }
    };
    auto jacobian = [=](const double *y, double *entries) {
        for (int i = 0; i < n; i++) {
            const double left = i > 0 ? y[i - 1] : 0, right = i < n - 1 ? y[i + 1] : 0;
            if (i > 0)
                *entries++ = weight * (y[i] + 2 * left);
            *entries++ = weight * (left - right);
            if (i < n - 1)
                *entries++ = -weight * (y[i] + 2 * right);
        }
    };
    return {a, initial, initial, end, forcing, jacobian};
}

static Chapter chapter("krylov", [] {
    evolution = forced_convection_diffusion(100, 1000);
    compare("DKLIN1, CD(100, 1000) with the solution cos(2πt) e", 0, 0.3);
    // That solution lies in the first block of the Krylov space, which this one does not.
    evolution.forcing = [e = evolution.initial](double t, const double *, double *g) {
        std::transform(e.begin(), e.end(), g, [level = std::sin(2 * M_PI * t)](double x) { return level * x; });
    };
    bdf(true, 1e-11, evolution.truth = evolution.initial);
    compare("DKLIN1, CD(100, 1000) with the source sin(2πt) e", 0, 0.3);
    for (const auto &[end, label] : {std::pair{0.5, "0.5"}, {1.5, "1.5"}}) {
        evolution = burgers(4000, end);
        bdf(true, 1e-12, evolution.truth);
        compare(std::string("DKNLIN, Burgers, 4000 points, T = ") + label, 0, 1.0);
    }
});
