#include "harness.h"

#include "special_peers.h"

#include <algorithm>

static const int count = 4000;

// The numbers that the routines of one case are given, a column for each input.
using Inputs = std::vector<Vector>;

static Vector column(int index, double low, double high)
{
    Vector values = uniform(count + index, low, high);
    values.resize(count);
    return values;
}

template <class Function> static auto over_all(const Inputs &inputs, Vector &values, Function function)
{
    return [&, function] {
        const double *a = inputs[0].data(), *b = inputs[1 % inputs.size()].data(), *c = inputs.back().data();
        for (int i = 0; i < count; i++)
            values[i] = function(a[i], b[i], c[i]);
    };
}

// Ours must succeed and agree with the first peer, and the other peers with ours. Returns our time and the best peer's.
template <class Ours, class... Peers>
static std::pair<double, double> compare(const Place &place, const Inputs &inputs, Ours ours, Peers... peers)
{
    Vector values(count), expected(count);
    over_all(inputs, expected, std::get<0>(std::tie(peers...)).function)();
    auto check = [&] {
        bool right = true;
        for (int i = 0; i < count; i++)
            right &= std::abs(values[i] - expected[i]) <= 1e-8 * std::abs(expected[i]) + 1e-14;
        return right;
    };
    const auto timings = race(
        {{"ssl2", over_all(inputs, values, ours), check}, {peers.name, over_all(inputs, values, peers.function), check}...},
        count, 0.3);
    report(place, timings, 1.0);
    return {timings[0].seconds, fastest_peer(timings).seconds};
}

template <class Function> struct Peer {
    const char *name;
    Function function;
};
template <class Function> Peer(const char *, Function) -> Peer<Function>;

#define OURS(routine, ...)                                                                                             \
    [](double a, [[maybe_unused]] double b, [[maybe_unused]] double c) {                                               \
        [[maybe_unused]] const int n = b;                                                                              \
        double value;                                                                                                  \
        int icon;                                                                                                      \
        routine(__VA_ARGS__, &value, &icon);                                                                           \
        return icon == 0 ? value : NAN;                                                                                \
    }
#define PEER(name, formula) Peer{name, [](double a, [[maybe_unused]] double b, [[maybe_unused]] double c) { return formula; }}

// GSL's U is timed only where it is within 64 u of ours, with the argument's share of the conditioning.
static void kummer()
{
    const Vector a = uniform(40001, -2, 3), b = uniform(40002, -2, 3), x = uniform(40003, 0.1, 30);
    const auto ours = OURS(dkumu_, &a, &b, &c);
    Inputs inputs(3);
    for (size_t i = 0; i < a.size() && inputs[0].size() < count; i++) {
        const double value = ours(a[i], b[i], x[i]), slope = a[i] * ours(a[i] + 1, b[i] + 1, x[i]);
        if (std::abs(gsl_sf_hyperg_U(a[i], b[i], x[i]) - value) <= 0x1p-46 * std::max(std::abs(value), std::abs(x[i] * slope)))
            inputs[0].push_back(a[i]), inputs[1].push_back(b[i]), inputs[2].push_back(x[i]);
    }
    if (inputs[0].size() < count)
        fail("DKUMU: GSL is accurate at too few points");
    compare({"further", "DKUMU"}, inputs, ours, PEER("GSL", gsl_sf_hyperg_U(a, b, c)));
}

static void special_functions()
{
    gsl_set_error_handler_off();
    const Vector x = column(0, 0.1, 30);
    const Inputs argument{x}, integer_order{x, column(1, 2, 21)}, real_order{x, column(2, 0, 10)};
    const Inputs order_first{real_order[1], x}, unit{column(3, 0, 1)}, half{column(4, -0.5, 0.5)};
    const Inputs signed_unit{column(5, -1, 1)}, two{column(6, 0, 2)};

    std::vector<std::pair<double, double>> times;
#define CASE(NAME, routine, inputs, arguments, ...)                                                                    \
    times.push_back(compare({"real", "D" #NAME}, inputs, OURS(routine, UNWRAP arguments), __VA_ARGS__));
#define UNWRAP(...) __VA_ARGS__
#define BOOST(formula) PEER("Boost.Math", formula)
#define GSL(formula) PEER("GSL", formula)
#define GLIBC(formula) PEER("glibc", formula)
    SPECIAL_CASES

    double mine = 1, theirs = 1;
    for (const auto &[ours, peer] : times)
        mine *= std::pow(ours, 1.0 / times.size()), theirs *= std::pow(peer, 1.0 / times.size());
    report({"mean", "Geometric mean of these " + std::to_string(times.size())}, {{"ssl2", mine}, {"The fastest for each", theirs}}, 0.7);
    kummer();
}

static Chapter chapter("special", special_functions);
