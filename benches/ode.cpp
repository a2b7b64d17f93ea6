// The integrators beside their peers at equal error, and how their time grows with the number of equations.
#include "ode_solvers.h"
#include "work_precision.h"

// Races the solvers at one tolerance, which adds a point to the curve of each. No error may exceed the limit.
static void add_rung(std::vector<Curve> &curves, const std::vector<Solver> &solvers,
                     const std::function<double(const Vector &)> &error_of, double limit, double budget)
{
    Vector y;
    bool arrived = false;
    std::vector<Contender> contenders;
    for (size_t s = 0; s < curves.size(); s++) {
        auto check = [&, s] { return curves[s].errors.push_back(std::log(error_of(y))), arrived && error_of(y) < limit; };
        contenders.push_back({curves[s].name, [&, s] { arrived = solvers[s](y); }, check, [&] { y = problem.initial; }});
    }
    const std::vector<Timing> timings = race(contenders, 1, budget);
    for (size_t s = 0; s < curves.size(); s++)
        curves[s].costs.push_back(std::log(timings[s].seconds));
}

template <class T> static void stiff(bool has_jacobian)
{
    const double compared_at = choose<T>(1e-4, 1e-6);
    Vector reference = problem.initial;
    cvode_bdf(1e-13, true)(reference);
    auto error_of = [&](const Vector &y) {
        double error = 0;
        for (size_t i = 0; i < y.size(); i++)
            error = std::max(std::abs(y[i] - reference[i]) / (std::abs(reference[i]) + problem.floor[i]), error);
        return error;
    };
    std::vector<Curve> curves = {{"ssl2"}, {"CVODE"}, {"GSL msbdf"}};
    for (double digits = choose<T>(3, 5); digits <= choose<T>(5, 9); digits += 0.25) {
        const double tolerance = std::pow(10, -digits);
        add_rung(curves, {odge<T>(tolerance, has_jacobian), cvode_bdf(tolerance, has_jacobian), gsl_msbdf(tolerance, has_jacobian)},
                 error_of, std::min(1000 * tolerance, 0.1), 0.2);
    }
    std::vector<Timing> timings;
    for (const Curve &curve : curves)
        timings.push_back(curve.fitted_cost(compared_at));
    report({"stiff", named<T>("ODGE, ") + problem.name + (has_jacobian ? ", given Jacobian" : ", difference Jacobian")}, timings,
           only_in_double<T>(0.7));
}

// A short reference is repeated.
static double distance(const Vector &y, const Vector &reference)
{
    double error = 0;
    for (size_t i = 0; i < y.size(); i++)
        error = std::max(std::abs(y[i] - reference[i % reference.size()]), error);
    return error;
}

// A solver that does not reach every goal has no usable time, which fails the run.
template <class T> static void nonstiff(const Vector &goals)
{
    Vector reference = problem.initial;
    gsl_rk8pd(1e-15)(reference);
    std::vector<Curve> curves = {{"ODAM"}, {"CVODE Adams"}, {"GSL msadams"}, {"ODRK1"}, {"GSL rkck"}};
    for (double digits = choose<T>(2.5, 4); digits <= choose<T>(6.5, 12); digits += 0.5) {
        const double tolerance = 2 * std::pow(10, -digits);
        add_rung(curves, {odam<T>(tolerance), cvode_adams(tolerance), gsl_msadams(tolerance), odrk1<T>(tolerance), gsl_rkck(tolerance)},
                 [&](const Vector &y) { return distance(y, reference); }, INFINITY, 0.1);
    }
    if (IS_DOUBLE<T>)
        keep("ode", problem.name, curves);
    auto cost = [&](int s) { return curves[s].mean_cost(goals); };
    report({"adams", named<T>("ODAM, ") + problem.name}, {cost(0), cost(1), cost(2)}, only_in_double<T>(0.7));
    report({"runge-kutta", named<T>("ODRK1, ") + problem.name}, {cost(3), cost(4)}, only_in_double<T>(1.0));
}

// Every long ring repeats the motion of the shortest.
static void growth(const std::string &routine, Solver (*make)(int n))
{
    problem = ring(20);
    Vector reference = problem.initial, y;
    gsl_rk8pd(1e-13)(reference);
    reference.resize(10);
    auto seconds = [&](int n) {
        problem = ring(n);
        const Solver solve = make(n);
        bool arrived = false;
        auto check = [&] { return y.resize(n / 2), arrived && distance(y, reference) < 1e-4; };
        return race({{routine, [&] { arrived = solve(y); }, check, [&] { y = problem.initial; }}}, 1)[0].seconds;
    };
    const double shorter = seconds(10000), longer = seconds(100000);
    record("growth", {{"Routine", routine},
                      {"Ring of 10⁵, ms", figure(1e3 * longer)},
                      {"Ring of 10⁴, ms", figure(1e3 * shorter)},
                      {"Factor", fixed(longer / shorter, 1)}});
}

static Chapter chapter("ode", [] {
    for (const Problem &each : {robertson(), brusselator()}) {
        problem = each;
        for (bool has_jacobian : {false, true})
            stiff<double>(has_jacobian), stiff<float>(has_jacobian);
    }
    // In single precision the orbit comes out to two digits at best.
    problem = arenstorf();
    nonstiff<double>({1e-3, 1e-4, 1e-5});
    for (const Problem &each : {rigid_body(), ring(100)}) {
        problem = each;
        nonstiff<double>({1e-4, 1e-6, 1e-8}), nonstiff<float>({1e-2, 1e-3, 1e-4});
    }
    // ODAM's norm grows with the root of N.
    growth("DODAM", [](int n) { return odam<double>(1e-9 * std::sqrt(n)); });
    growth("DODRK1", [](int) { return odrk1<double>(1e-7); });
    growth("DRKG", [](int) { return rkg(200); });
    growth("DHAMNG", [](int) { return hamng(1e-7); });
});
