#include "harness.h"

#include <algorithm>
#include <cmath>
#include <fftw3.h>
#include <limits>
#include <memory>

// The two libraries' names in one precision.
#define PRECISION(Name, Real, fftw, d, letter)                                                                         \
    struct Name {                                                                                                      \
        using T = Real;                                                                                                \
        static constexpr const char *prefix = letter;                                                                  \
        static constexpr auto cft = d##cft_, cftm = d##cftm_;                                                          \
        static constexpr auto rft = d##rft_;                                                                           \
        static constexpr auto fcost = d##fcost_, fsint = d##fsint_;                                                    \
        static constexpr auto fcosm = d##fcosm_, fsinm = d##fsinm_;                                                    \
        static constexpr auto split = fftw##_plan_guru_split_dft;                                                      \
        static constexpr auto interleaved = fftw##_plan_dft;                                                           \
        static constexpr auto r2c = fftw##_plan_dft_r2c_1d;                                                            \
        static constexpr auto r2r = fftw##_plan_r2r_1d;                                                                \
        static constexpr auto execute = fftw##_execute;                                                                \
        static constexpr auto destroy = fftw##_destroy_plan;                                                           \
    }
PRECISION(Single, float, fftwf, , "");
PRECISION(Double, double, fftw, d, "D");

// A contender's array, aligned as FFTW likes it.
template <class T> struct Array {
    std::unique_ptr<T[], void (*)(void *)> data;
    explicit Array(size_t count) : data(static_cast<T *>(fftw_malloc(count * sizeof(T))), fftw_free) {}
    T *get() const { return data.get(); }
    T &operator[](size_t i) const { return data[i]; }
};

// Transforms in a row make the numbers grow, but so few cannot overflow.
static int repeats(size_t points) { return points <= 1024 ? 8 : 1; }

// Whether one application of each agrees with the other, entry by entry.
template <class T, class Ours, class Peer> static bool agree(size_t count, Ours ours, Peer peer)
{
    double error = 0, size = 0;
    for (size_t i = 0; i < count; i++)
        error += std::pow(ours(i) - peer(i), 2), size += std::pow(peer(i), 2);
    return size > 0 && std::sqrt(error / size) < 200 * std::numeric_limits<T>::epsilon();
}

// Races in-place transforms. `restore` refills every array, and `same` compares them after one call of each.
static std::vector<Timing> race_in_place(std::vector<std::pair<std::string, std::function<void()>>> calls, size_t points,
                                         std::function<void(size_t)> restore, std::function<bool()> same)
{
    for (size_t i = 0; i < calls.size(); i++)
        restore(i), calls[i].second();
    const bool right = same();
    const int count = repeats(points);
    std::vector<Contender> contenders;
    for (size_t i = 0; i < calls.size(); i++) {
        auto run = [&, i] {
            for (int k = 0; k < count; k++)
                calls[i].second();
        };
        contenders.push_back({calls[i].first, run, [=] { return right; }, [&, i] { restore(i); }});
    }
    return race(contenders, count, points < 100000 ? 0.5 : 3.0);
}

template <class P> static void complex_transform(const std::vector<int> &shape, const std::string &title)
{
    using T = typename P::T;
    const int rank = shape.size(), forward = 1;
    std::vector<fftw_iodim> axes(rank);
    int n = 1, icon = 0;
    for (int i = 0; i < rank; n *= shape[i++])
        axes[rank - 1 - i] = {shape[i], n, n};
    const Vector input = uniform(2 * n, -1, 1);
    Array<T> re[2] = {Array<T>(n), Array<T>(n)}, im[2] = {Array<T>(n), Array<T>(n)}, z(2 * n);
    const auto pairs = reinterpret_cast<T(*)[2]>(z.get());
    const auto split = P::split(rank, axes.data(), 0, nullptr, re[1].get(), im[1].get(), re[1].get(), im[1].get(), FFTW_MEASURE);
    const auto interleaved = P::interleaved(rank, shape.data(), pairs, pairs, FFTW_FORWARD, FFTW_MEASURE);
    const bool mixed = n & (n - 1);

    auto ours = [&] { (mixed ? P::cftm : P::cft)(re[0].get(), im[0].get(), shape.data(), &rank, &forward, &icon); };
    auto restore = [&](size_t who) {
        for (int i = 0; i < n; i++)
            (who < 2 ? re[who][i] : z[2 * i]) = input[i], (who < 2 ? im[who][i] : z[2 * i + 1]) = input[n + i];
    };
    auto entry = [&](int who) { return [&, who](size_t i) { return (i % 2 ? im : re)[who][i / 2]; }; };
    auto same = [&] {
        return icon == 0 && agree<T>(2 * n, entry(0), entry(1)) && agree<T>(2 * n, entry(0), [&](size_t i) { return z[i]; });
    };
    const auto times = race_in_place({{"ssl2", ours},
                                      {"FFTW split", [&] { P::execute(split); }},
                                      {"FFTW interleaved", [&] { P::execute(interleaved); }}},
                                     n, restore, same);
    const Place place{"complex", P::prefix + std::string("CFT"), title};
    report(place, {times[0], times[1]}, 0.8);
    report(place, {times[0], times[2]}, INFINITY);
    P::destroy(split), P::destroy(interleaved);
}

template <class P> static void real_transforms(int n)
{
    using T = typename P::T;
    const int forward = 1;
    int icon = 0;
    const Vector input = uniform(n + 1, -1, 1);
    Array<T> x[2] = {Array<T>(n + 2), Array<T>(n + 2)}, out(n + 2), table(n);
    T *const a = x[0].get(), *const b = x[1].get();
    auto restore = [&](size_t who) { std::copy(input.begin(), input.end(), x[who].get()); };
    // `expected` is our entry in terms of FFTW's results.
    auto row = [&](const char *name, const char *kind, auto ours, auto plan, int count, auto expected, double target) {
        auto same = [&] { return icon == 0 && agree<T>(count, [&](size_t i) { return a[i]; }, expected); };
        report({"real", name, (*P::prefix ? "Double, " : "Single, ") + std::to_string(n)},
               race_in_place({{"ssl2", ours}, {kind, [&] { P::execute(plan); }}}, n, restore, same), target);
        P::destroy(plan);
    };
    auto halved = [&](size_t i) { return b[i] / 2; };
    // Out of place, where FFTW is faster.
    row("RFT", "FFTW r2c", [&] { P::rft(a, &n, &forward, &icon); },
        P::r2c(n, b, reinterpret_cast<T(*)[2]>(out.get()), FFTW_MEASURE), n,
        [&](size_t i) { return i == 1 ? 2 * out[n] : (i % 2 ? -2 : 2) * out[i]; }, 1.2);
    row("FCOST", "FFTW REDFT00", [&] { P::fcost(a, &n, table.get(), &icon); },
        P::r2r(n + 1, b, b, FFTW_REDFT00, FFTW_MEASURE), n + 1, halved, 1.0);
    row("FSINT", "FFTW RODFT00", [&] { P::fsint(a, &n, table.get(), &icon); },
        P::r2r(n - 1, b + 1, b + 1, FFTW_RODFT00, FFTW_MEASURE), n, [&](size_t i) { return i ? halved(i) : 0; }, 1.0);
    row("FCOSM", "FFTW REDFT10", [&] { P::fcosm(a, &n, &forward, table.get(), &icon); },
        P::r2r(n, b, b, FFTW_REDFT10, FFTW_MEASURE), n, halved, 1.0);
    row("FSINM", "FFTW RODFT10", [&] { P::fsinm(a, &n, &forward, table.get(), &icon); },
        P::r2r(n, b, b, FFTW_RODFT10, FFTW_MEASURE), n, halved, 1.0);
}

template <class P> static void all_transforms()
{
    for (int n : {64, 1000, 1024, 65536})
        complex_transform<P>({n}, std::to_string(n));
    complex_transform<P>({1 << 20}, "2²⁰");
    complex_transform<P>({256, 256}, "256²");
    complex_transform<P>({64, 64, 64}, "64³");
    for (int n : {1024, 65536})
        real_transforms<P>(n);
}

static Chapter chapter("transform", [] { all_transforms<Double>(), all_transforms<Single>(); });
