// How often the integrators are honest and how much they cost, beside GSL's.
#include "quadrature_problems.h"
#include "work_precision.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>

static const Integral *current;
static long calls;

static double integrand(double x) { return calls++, current->scale * current->f(x, *current); }

struct Answer {
    double value;
    bool claims_success;
};

struct Integrator {
    const char *name;
    Answer (*run)(const Integral &, double tolerance);
};

template <auto routine, int least, int most, int last_success> static Answer ours(const Integral &integral, double tolerance)
{
    const double absolute = 0;
    const int nmin = least, nmax = most;
    double value, error;
    int n, icon;
    auto f = [](const double *x) { return integrand(*x); };
    if constexpr (std::is_same_v<decltype(routine), decltype(&daqeh_)>)
        routine(f, &absolute, &tolerance, &nmin, &nmax, &value, &error, &n, &icon);
    else
        routine(&integral.lower, &integral.upper, f, &absolute, &tolerance, &nmin, &nmax, &value, &error, &n, &icon);
    return {value, icon <= last_success};
}

// GSL's 1000 intervals allow it at least as many calls.
static const Integrator AQN9{"AQN9", ours<daqn9_, 21, 20000, 19999>};

static Integrator recommended(Kind kind)
{
    switch (kind) {
    case Kind::Smooth:
    case Kind::Oscillating: return {"AQC8", ours<daqc8_, 15, 511, 0>};
    case Kind::SingularEnd: return {"AQE", ours<daqe_, 20, 641, 0>};
    case Kind::HalfLine: return {"AQEH", ours<daqeh_, 20, 689, 0>};
    case Kind::WholeLine: return {"AQEI", ours<daqei_, 20, 645, 0>};
    default: return AQN9;
    }
}

static Answer gsl(const Integral &p, double tolerance)
{
    const size_t limit = 1000;
    static gsl_integration_workspace *space = gsl_integration_workspace_alloc(limit);
    gsl_function f = {[](double x, void *) { return integrand(x); }, nullptr};
    double value, error;
    const int key = p.kind == Kind::Oscillating ? GSL_INTEG_GAUSS61 : GSL_INTEG_GAUSS21;
    const int status = p.kind <= Kind::Peaked ? gsl_integration_qag(&f, p.lower, p.upper, 0, tolerance, limit, key, space, &value, &error)
                       : p.kind <= Kind::SingularEnd ? gsl_integration_qags(&f, p.lower, p.upper, 0, tolerance, limit, space, &value, &error)
                       : p.kind == Kind::HalfLine    ? gsl_integration_qagiu(&f, 0, 0, tolerance, limit, space, &value, &error)
                                                     : gsl_integration_qagi(&f, 0, tolerance, limit, space, &value, &error);
    return {value, status == 0};
}

static Integrator peer(Kind kind)
{
    return {kind <= Kind::Peaked ? "GSL QAG" : kind <= Kind::SingularEnd ? "GSL QAGS" : "GSL QAGI", gsl};
}

static double relative_error(const Answer &answer)
{
    return std::isfinite(answer.value) ? std::abs(answer.value / current->exact - 1) : 1;
}

// In per cent.
struct Rates {
    double false_claims = 0, met = 0;
};

static Rates rates(const Family &family, Integrator (*choose)(Kind))
{
    Rates rates;
    for (const Integral &integral : family.members) {
        current = &integral;
        for (double tolerance : {1e-3, 1e-6, 1e-9, 1e-12}) {
            const Answer answer = choose(integral.kind).run(integral, tolerance);
            const bool is_met = relative_error(answer) <= tolerance;
            rates.met += is_met, rates.false_claims += answer.claims_success && !is_met;
        }
    }
    const double runs = 4.0 * family.members.size();
    return {100 * rates.false_claims / runs, 100 * rates.met / runs};
}

static void honesty()
{
    std::vector<Family> all = families(1000);
    all.insert(all.begin(), kahaner());
    for (const Family &family : all) {
        const Kind kind = family.members[0].kind;
        const bool is_mixed = &family == &all[0];
        const Rates theirs = rates(family, peer);
        auto cell = [&](Rates mine) {
            const bool is_worse = mine.false_claims > theirs.false_claims || mine.met < theirs.met;
            return judged(fixed(mine.false_claims, 2) + " / " + fixed(mine.met, 2), is_worse);
        };
        record("honesty", {{"Family", family.name},
                           {"Recommended", is_mixed ? "by class" : recommended(kind).name},
                           {"False / met", cell(rates(family, recommended))},
                           {"AQN9's", kind < Kind::HalfLine ? cell(rates(family, [](Kind) { return AQN9; })) : ""},
                           {"Against", is_mixed ? "by class" : peer(kind).name},
                           {"The peer's", cell(theirs)}});
    }
}

// Means are geometric. The peer is the second of each pair.
struct Costs {
    Curve calls[2], seconds[2];
};

static Costs costs(const Family &family)
{
    const Integrator both[] = {recommended(family.members[0].kind), peer(family.members[0].kind)};
    const int count = family.members.size();
    Costs costs = {{{both[0].name}, {both[1].name}}, {{both[0].name}, {both[1].name}}};
    for (double digits = 1; digits <= 13; digits++) {
        const double tolerance = std::pow(10, -digits);
        std::vector<Contender> contenders;
        for (int s = 0; s < 2; s++) {
            double log_error = 0;
            calls = 0;
            for (const Integral &integral : family.members)
                current = &integral, log_error += std::log(std::max(relative_error(both[s].run(integral, tolerance)), 1e-16)) / count;
            costs.calls[s].errors.push_back(log_error), costs.seconds[s].errors.push_back(log_error);
            costs.calls[s].costs.push_back(std::log(double(calls) / count));
            auto run = [&, s] {
                for (const Integral &integral : family.members)
                    current = &integral, both[s].run(integral, tolerance);
            };
            contenders.push_back({both[s].name, run, [=] { return log_error < std::log(std::max(10 * tolerance, 1e-7)); }});
        }
        const std::vector<Timing> timings = race(contenders, count, 0.03);
        for (int s = 0; s < 2; s++)
            costs.seconds[s].costs.push_back(std::log(timings[s].seconds));
    }
    return costs;
}

static void cost()
{
    const char *names[] = {"smooth", "oscillating", "peaked", "jump or singularity inside", "singular end", "half line", "whole line"};
    const Vector goals = {1e-6, 1e-8, 1e-10, 1e-12};
    const std::vector<Family> all = families(100);
    for (int kind = 0; kind <= int(Kind::WholeLine); kind++) {
        double logs[4] = {}, count = 0;
        for (const Family &family : all) {
            if (family.members[0].kind != Kind(kind))
                continue;
            const Costs each = costs(family);
            Vector reached;
            std::copy_if(goals.begin(), goals.end(), std::back_inserter(reached),
                         [&](double goal) { return std::isfinite(each.calls[0].cost_at(goal) + each.calls[1].cost_at(goal)); });
            for (int s = 0; s < 2; s++) {
                logs[s] += std::log(each.calls[s].mean_cost(reached).seconds);
                logs[2 + s] += std::log(each.seconds[s].mean_cost(reached).seconds);
            }
            if (count++ == 0)
                keep("quadrature", family.name, {each.calls[0], each.calls[1]});
        }
        auto mean = [&](int which) { return std::exp(logs[which] / count); };
        const std::string title = std::string("D") + recommended(Kind(kind)).name + ", " + names[kind];
        const char *theirs = peer(Kind(kind)).name;
        report({"time", title}, {{"ssl2", mean(2)}, {theirs, mean(3)}}, 0.7);
        const double ratio = mean(0) / mean(1);
        record("calls", {{"Case", title},
                         {"Calls", figure(mean(0))},
                         {"The peer's", figure(mean(1))},
                         {"Ratio", judged(fixed(ratio, 2), ratio > 1)}});
    }
}

void quadrature_families()
{
    gsl_set_error_handler_off();
    honesty();
    cost();
}
