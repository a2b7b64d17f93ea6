// What the integrators cost at equal error, beside GSL's.
#include "quadrature_integrators.h"
#include "work_precision.h"

#include <gsl/gsl_errno.h>

template <class T> static void singular_end()
{
    const T a = 0, b = 1, relative = choose<T>(1e-5, 1e-10), exact = -4;
    const int least = 20, most = 641, repeats = 20;
    T value, estimate;
    double peer_value, peer_estimate;
    int status, count;
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(100);
    static const auto f = [](auto x) { return std::log(x) / std::sqrt(x); };
    gsl_function function = {[](double x, void *) { return f(x); }, nullptr};

    auto ours = [&] {
        for (int i = 0; i < repeats; i++)
            SSL2(aqe)(&a, &b, [](const T *x) { return f(*x); }, &ZERO<T>, &relative, &least, &most, &value, &estimate, &count, &status);
    };
    auto peer = [&] {
        for (int i = 0; i < repeats; i++)
            status = gsl_integration_qags(&function, a, b, 0, relative, 100, workspace, &peer_value, &peer_estimate);
    };
    auto is_right = [&](double result) { return status == 0 && std::abs(result / exact - 1) <= relative; };
    report({"time", named<T>("AQE, log(x)/sqrt(x) at ") + choose<T>("1e-5", "1e-10")},
           race({{"ssl2", ours, [&] { return is_right(value); }}, {"GSL QAGS", peer, [&] { return is_right(peer_value); }}}, repeats),
           only_in_double<T>(0.5));
    gsl_integration_workspace_free(workspace);
}

// Means are geometric. The peer is the second of each pair.
struct Costs {
    Curve calls[2], seconds[2];
};

template <class T> static Costs costs(const Family &family)
{
    const Integrator both[] = {recommended<T>(family.members[0].kind), peer(family.members[0].kind)};
    const int count = family.members.size();
    Costs costs = {{{both[0].name}, {both[1].name}}, {{both[0].name}, {both[1].name}}};
    for (double digits = 1; digits <= choose<T>(7, 13); digits++) {
        const double tolerance = std::pow(10, -digits);
        std::vector<Contender> contenders;
        for (int s = 0; s < 2; s++) {
            double log_error = 0;
            calls = 0;
            for (const Integral &integral : family.members)
                current = &integral, log_error += std::log(std::max(relative_error(both[s].run(integral, tolerance)), EPSILON<T> / 2)) / count;
            costs.calls[s].errors.push_back(log_error), costs.seconds[s].errors.push_back(log_error);
            costs.calls[s].costs.push_back(std::log(double(calls) / count));
            auto run = [&, s] {
                for (const Integral &integral : family.members)
                    current = &integral, both[s].run(integral, tolerance);
            };
            contenders.push_back({both[s].name, run, [=] { return log_error < std::log(std::max(10 * tolerance, choose<T>(1e-5, 1e-7))); }});
        }
        const std::vector<Timing> timings = race(contenders, count, 0.03);
        for (int s = 0; s < 2; s++)
            costs.seconds[s].costs.push_back(std::log(timings[s].seconds));
    }
    return costs;
}

template <class T> static void cost(Kind kind, const std::string &description)
{
    const Vector goals = IS_DOUBLE<T> ? Vector{1e-6, 1e-8, 1e-10, 1e-12} : Vector{1e-3, 1e-4, 1e-5, 1e-6};
    double logs[4] = {}, count = 0;
    for (const Family &family : families(100)) {
        if (family.members[0].kind != kind)
            continue;
        const Costs each = costs<T>(family);
        Vector reached;
        std::copy_if(goals.begin(), goals.end(), std::back_inserter(reached),
                     [&](double goal) { return std::isfinite(each.calls[0].cost_at(goal) + each.calls[1].cost_at(goal)); });
        for (int s = 0; s < 2; s++) {
            logs[s] += std::log(each.calls[s].mean_cost(reached).seconds);
            logs[2 + s] += std::log(each.seconds[s].mean_cost(reached).seconds);
        }
        if (count++ == 0 && IS_DOUBLE<T>)
            keep("quadrature", family.name, {each.calls[0], each.calls[1]});
    }
    auto mean = [&](int which) { return std::exp(logs[which] / count); };
    const std::string title = named<T>(recommended<T>(kind).name) + ", " + description;
    report({"time", title}, {{"ssl2", mean(2)}, {peer(kind).name, mean(3)}}, only_in_double<T>(0.7));
    const double ratio = mean(0) / mean(1);
    record("calls", {{"Case", title},
                     {"Calls", figure(mean(0))},
                     {"The peer's", figure(mean(1))},
                     {"Ratio", judged(fixed(ratio, 2), ratio > only_in_double<T>(1), ratio > 1)}});
}

static Chapter chapter("quadrature", [] {
    gsl_set_error_handler_off();
    honesty();
    singular_end<double>(), singular_end<float>();
    const char *kinds[] = {"smooth", "oscillating", "peaked", "jump or singularity inside", "singular end", "half line", "whole line"};
    for (int kind = 0; kind <= int(Kind::WholeLine); kind++)
        cost<double>(Kind(kind), kinds[kind]), cost<float>(Kind(kind), kinds[kind]);
});
