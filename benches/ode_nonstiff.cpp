// ODAM and ODRK1 beside their peers at equal error, and how their time grows with the number of equations.
#include "work_precision.h"

#include <cvode/cvode.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>
#include <memory>
#include <nvector/nvector_serial.h>
#include <sunnonlinsol/sunnonlinsol_fixedpoint.h>

namespace {

// Autonomous, and starting at 0.
struct Problem {
    std::string name;
    Vector initial;
    double end;
    void (*slope)(const double *y, double *f, int n);
} problem;

void slope(const double *y, double *f) { problem.slope(y, f, problem.initial.size()); }

void arenstorf(const double *y, double *f, int)
{
    const double moon = 0.012277471, a = y[0] + moon, b = a - 1, r = a * a + y[1] * y[1], s = b * b + y[1] * y[1];
    const double to_earth = (1 - moon) / (r * std::sqrt(r)), to_moon = moon / (s * std::sqrt(s));
    f[0] = y[2], f[1] = y[3];
    f[2] = y[0] + 2 * y[3] - to_earth * a - to_moon * b;
    f[3] = y[1] - 2 * y[2] - (to_earth + to_moon) * y[1];
}

void rigid_body(const double *y, double *f, int) { f[0] = y[1] * y[2], f[1] = -y[0] * y[2], f[2] = -0.51 * y[0] * y[1]; }

// A ring of masses on stiffening springs: positions, then velocities.
void ring(const double *y, double *f, int n)
{
    const int m = n / 2;
    auto force = [](double stretch) { return stretch + stretch * stretch * stretch; };
    for (int i = 0; i < m; i++)
        f[i] = y[m + i], f[m + i] = force(y[i + 1 < m ? i + 1 : 0] - y[i]) - force(y[i] - y[i > 0 ? i - 1 : m - 1]);
}

Problem ring_of(int n)
{
    Vector initial(n);
    for (int i = 0; i < n / 2; i++)
        initial[i] = 0.5 * std::sin(2 * M_PI * i / 10);
    return {"ring of " + std::to_string(n), initial, 20, ring};
}

// Integrates from the y given, and says whether it got to the end.
using Solver = std::function<bool(Vector &y)>;

template <auto routine> Solver ours(double tolerance)
{
    const int n = problem.initial.size();
    return [=, vw = Vector(21 * n + 110)](Vector &y) mutable {
        double x = 0, absolute = tolerance, relative = tolerance;
        int isw = 0, icon, ivw[11];
        do
            routine(&x, y.data(), [](const double *, const double *y, double *f) { slope(y, f); }, &n, &problem.end, &isw,
                    &absolute, &relative, vw.data(), ivw, &icon);
        while (icon > 10 && icon <= 11000);
        return icon == 10;
    };
}

Solver cvode(double tolerance)
{
    const int n = problem.initial.size();
    SUNContext context;
    SUNContext_Create(nullptr, &context);
    N_Vector state = N_VNew_Serial(n, context);
    N_VConst(0, state);
    SUNNonlinearSolver iteration = SUNNonlinSol_FixedPoint(state, 0, context);
    std::shared_ptr<void> memory(CVodeCreate(CV_ADAMS, context), [=](void *memory) mutable {
        CVodeFree(&memory), SUNNonlinSolFree(iteration), N_VDestroy(state), SUNContext_Free(&context);
    });
    CVodeInit(memory.get(), [](double, N_Vector y, N_Vector f, void *) { return slope(NV_DATA_S(y), NV_DATA_S(f)), 0; }, 0, state);
    CVodeSStolerances(memory.get(), tolerance, tolerance);
    CVodeSetNonlinearSolver(memory.get(), iteration);
    CVodeSetMaxNumSteps(memory.get(), -1);
    return [=](Vector &y) {
        double x;
        std::copy_n(y.data(), n, NV_DATA_S(state));
        CVodeReInit(memory.get(), 0, state);
        const bool arrived = CVode(memory.get(), problem.end, state, &x, CV_NORMAL) == CV_SUCCESS;
        std::copy_n(NV_DATA_S(state), n, y.data());
        return arrived;
    };
}

template <const gsl_odeiv2_step_type *&type> Solver gsl(double tolerance)
{
    auto system = std::make_shared<gsl_odeiv2_system>(gsl_odeiv2_system{
        [](double, const double *y, double *f, void *) { return slope(y, f), int(GSL_SUCCESS); }, nullptr, problem.initial.size(), nullptr});
    std::shared_ptr<gsl_odeiv2_driver> driver(gsl_odeiv2_driver_alloc_y_new(system.get(), type, 1e-4, tolerance, tolerance),
                                              gsl_odeiv2_driver_free);
    return [system, driver](Vector &y) {
        double x = 0;
        gsl_odeiv2_driver_reset_hstart(driver.get(), 1e-4);
        return gsl_odeiv2_driver_apply(driver.get(), &x, problem.end, y.data()) == GSL_SUCCESS;
    };
}

const std::pair<const char *, Solver (*)(double)> SOLVERS[] = {{"ODAM", ours<dodam_>},
                                                               {"CVODE Adams", cvode},
                                                               {"GSL msadams", gsl<gsl_odeiv2_step_msadams>},
                                                               {"ODRK1", ours<dodrk1_>},
                                                               {"GSL rkck", gsl<gsl_odeiv2_step_rkck>}};

double distance(const Vector &y, const Vector &reference)
{
    double error = 0;
    for (size_t i = 0; i < y.size(); i++)
        error = std::max(std::abs(y[i] - reference[i % reference.size()]), error);
    return error;
}

void at_equal_error()
{
    Vector reference = problem.initial, y;
    gsl<gsl_odeiv2_step_rk8pd>(1e-15)(reference);
    std::vector<Curve> curves;
    for (const auto &[name, make] : SOLVERS)
        curves.push_back({name});
    for (double digits = 4; digits <= 12; digits += 0.5) {
        const double tolerance = 2 * std::pow(10, -digits);
        std::vector<Contender> contenders;
        bool arrived = false;
        for (size_t s = 0; s < curves.size(); s++) {
            auto check = [&, s] { return curves[s].errors.push_back(std::log(distance(y, reference))), arrived; };
            contenders.push_back({curves[s].name, [&, solve = SOLVERS[s].second(tolerance)] { arrived = solve(y); }, check,
                                  [&] { y = problem.initial; }});
        }
        const std::vector<Timing> timings = race(contenders, 1, 0.1);
        for (size_t s = 0; s < curves.size(); s++)
            curves[s].costs.push_back(std::log(timings[s].seconds));
    }
    keep("ode", problem.name, curves);
    const Vector goals = problem.slope == arenstorf ? Vector{1e-3, 1e-4, 1e-5} : Vector{1e-4, 1e-6, 1e-8};
    report({"nonstiff", "DODAM, " + problem.name}, {curves[0].mean_cost(goals), curves[1].mean_cost(goals), curves[2].mean_cost(goals)}, 0.7);
    report({"nonstiff", "DODRK1, " + problem.name}, {curves[3].mean_cost(goals), curves[4].mean_cost(goals)}, 1.0);
}

// Every long ring repeats the motion of the shortest.
void growth()
{
    problem = ring_of(20);
    Vector reference = problem.initial, y;
    gsl<gsl_odeiv2_step_rk8pd>(1e-13)(reference);
    reference.resize(10);
    for (int s : {0, 3}) {
        double seconds[2];
        for (int n : {10000, 100000}) {
            problem = ring_of(n);
            bool arrived = false;
            // ODAM's norm grows with the root of N.
            const Solver solve = SOLVERS[s].second(s == 0 ? 1e-9 * std::sqrt(n) : 1e-7);
            auto check = [&] { return y.resize(n / 2), arrived && distance(y, reference) < 1e-4; };
            seconds[n > 10000] = race({{SOLVERS[s].first, [&] { arrived = solve(y); }, check, [&] { y = problem.initial; }}}, 1)[0].seconds;
        }
        record("growth", {{"Routine", std::string("D") + SOLVERS[s].first},
                          {"Ring of 10⁵, ms", figure(1e3 * seconds[1])},
                          {"Ring of 10⁴, ms", figure(1e3 * seconds[0])},
                          {"Factor", fixed(seconds[1] / seconds[0], 1)}});
    }
}

} // namespace

void nonstiff()
{
    const Problem all[] = {{"Arenstorf orbit", {0.994, 0, 0, -2.0015851063790824}, 17.065216560157964, arenstorf},
                           {"rigid body", {0, 1, 1}, 20, rigid_body},
                           ring_of(100)};
    for (const Problem &each : all) {
        problem = each;
        at_equal_error();
    }
    growth();
}
