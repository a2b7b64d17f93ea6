// The real special functions, beside the fastest of their peers.
#include "harness.h"
#include "special_peers.h"

#include <algorithm>
#include <array>

static const size_t COUNT = 4000;

// The inputs a, b and c of a call.
template <class T> using Point = std::array<T, 3>;
template <class T> using Points = std::vector<Point<T>>;

// More than are needed, since some will be left out.
template <class T> static Points<T> drawn(std::vector<std::pair<double, double>> ranges)
{
    Points<T> points(10 * COUNT);
    for (size_t k = 0; k < ranges.size(); k++) {
        const Vector values = uniform(points.size() + k, ranges[k].first, ranges[k].second);
        for (size_t i = 0; i < points.size(); i++)
            points[i][k] = values[i];
    }
    return points;
}

// A function takes three inputs of either precision.
template <class Function> struct Peer {
    const char *name;
    bool has_single;
    Function function;
};
template <class Function> Peer(const char *, bool, Function) -> Peer<Function>;

// The points of a case, with the value expected at each and the error allowed there.
template <class T> struct Sample {
    Points<T> points;
    Vector expected, allowed;
    std::vector<T> values = std::vector<T>(COUNT);

    // Only points whose value is well inside the range of the precision are kept.
    template <class Function> Sample(const Points<T> &candidates, Function reference)
    {
        const double largest = std::numeric_limits<T>::max() * EPSILON<T>, step = 0x1p-30;
        for (size_t i = 0; points.size() < COUNT; i++) {
            const double a = candidates.at(i)[0], b = candidates[i][1], c = candidates[i][2];
            const double value = reference(a, b, c), size = std::abs(value);
            if (size > largest || size * largest < 1)
                continue;
            // In double precision the peers' errors set the bound, and in single the rounding and the condition.
            const double slope = std::abs(reference(a * (1 - step), b, c) - value) / step;
            allowed.push_back(IS_DOUBLE<T> ? 1e-8 * size + 1e-14 : 128 * EPSILON<T> * (size + slope));
            points.push_back(candidates[i]), expected.push_back(value);
        }
    }

    template <class Function> Contender contender(const std::string &name, Function function)
    {
        auto run = [this, function] {
            for (size_t i = 0; i < COUNT; i++)
                values[i] = function(points[i][0], points[i][1], points[i][2]);
        };
        auto check = [this] {
            bool holds = true;
            for (size_t i = 0; i < COUNT; i++)
                holds &= std::abs(values[i] - expected[i]) <= allowed[i];
            return holds;
        };
        return {name, run, check};
    }
};

// All must agree with the first peer's double precision. Returns our time and the best peer's.
template <class T, class Ours, class First, class... Others>
static std::pair<double, double> compare(const Place &place, const Points<T> &candidates, Ours ours, First first, Others... others)
{
    Sample<T> sample(candidates, first.function);
    std::vector<Contender> contenders = {sample.contender("ssl2", ours)};
    // A peer without single precision is raced in it only if there is no other.
    const bool has_single = (first.has_single || ... || others.has_single);
    auto enter = [&](auto peer) {
        if (IS_DOUBLE<T> || peer.has_single == has_single)
            contenders.push_back(sample.contender(peer.name, peer.function));
    };
    enter(first), (enter(others), ...);
    const std::vector<Timing> timings = race(contenders, COUNT, 0.3);
    report(place, timings, has_single ? 1.0 : only_in_double<T>(1.0));
    return {timings[0].seconds, fastest_peer(timings).seconds};
}

#define FUNCTION(...)                                                                                                  \
    [](auto a, [[maybe_unused]] auto b, [[maybe_unused]] auto c) {                                                     \
        using Real [[maybe_unused]] = decltype(a);                                                                     \
        __VA_ARGS__;                                                                                                   \
    }
#define OURS(routine, ...)                                                                                             \
    FUNCTION([[maybe_unused]] const int n = b; Real value; int icon;                                                   \
             choose<Real>(routine##_, d##routine##_)(__VA_ARGS__, &value, &icon); return icon == 0 ? value : Real(NAN))
#define IN_BOTH(name, formula) Peer{name, true, FUNCTION(static_assert(std::is_same_v<decltype(formula), Real>); return formula)}
#define BOOST(formula) IN_BOTH("Boost.Math", formula)
#define GLIBC(formula) IN_BOTH("glibc", formula)
#define GSL(formula) Peer{"GSL", false, FUNCTION(return formula)}

// GSL's U is timed only where it is within 64 u of DKUMU, with the argument's share of the conditioning.
template <class T> static void kummer()
{
    const auto ours = OURS(kumu, &a, &b, &c);
    Points<T> accurate;
    for (const Point<T> &point : drawn<T>({{-2, 3}, {-2, 3}, {0.1, 30}})) {
        const double a = point[0], b = point[1], x = point[2], value = ours(a, b, x), slope = a * ours(a + 1, b + 1, x);
        if (std::abs(gsl_sf_hyperg_U(a, b, x) - value) <= 0x1p-46 * std::max(std::abs(value), std::abs(x * slope)))
            accurate.push_back(point);
    }
    compare({"further", named<T>("KUMU")}, accurate, ours, GSL(gsl_sf_hyperg_U(a, b, c)));
}

template <class T> static void real_functions()
{
    const std::pair<double, double> x = {0.1, 30}, order = {0, 10};
    const Points<T> argument = drawn<T>({x}), integer_order = drawn<T>({x, {2, 21}}), real_order = drawn<T>({x, order});
    const Points<T> order_first = drawn<T>({order, x}), unit = drawn<T>({{0, 1}}), half = drawn<T>({{-0.5, 0.5}});
    const Points<T> signed_unit = drawn<T>({{-1, 1}}), two = drawn<T>({{0, 2}});

    std::vector<std::pair<double, double>> times;
#define UNWRAP(...) __VA_ARGS__
#define CASE(NAME, routine, inputs, arguments, ...)                                                                    \
    times.push_back(compare({IS_DOUBLE<T> ? "double" : "single", named<T>(#NAME)}, inputs, OURS(routine, UNWRAP arguments), __VA_ARGS__));
    SPECIAL_CASES

    double mine = 1, theirs = 1;
    for (const auto &[ours, peer] : times)
        mine *= std::pow(ours, 1.0 / times.size()), theirs *= std::pow(peer, 1.0 / times.size());
    report({"mean", "Geometric mean of the " + std::to_string(times.size()) + (IS_DOUBLE<T> ? " in double" : " in single")},
           {{"ssl2", mine}, {"The fastest for each", theirs}}, 0.7);
}

static Chapter chapter("special", [] {
    gsl_set_error_handler_off();
    real_functions<double>(), real_functions<float>();
    kummer<double>(), kummer<float>();
});
