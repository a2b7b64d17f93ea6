// The Fourier, sine and cosine transforms, beside FFTW.
#include "harness.h"

#include <algorithm>
#include <fftw3.h>
#include <memory>

#define FFTW(function) choose<T>(fftwf_##function, fftw_##function)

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
    return size > 0 && std::sqrt(error / size) < 200 * EPSILON<T>;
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

template <class T> static void complex_transform(const std::vector<int> &shape, const std::string &title)
{
    const int rank = shape.size(), forward = 1;
    std::vector<fftw_iodim> axes(rank);
    int n = 1, icon = 0;
    for (int i = 0; i < rank; n *= shape[i++])
        axes[rank - 1 - i] = {shape[i], n, n};
    const Vector input = uniform(2 * n, -1, 1);
    Array<T> re[2] = {Array<T>(n), Array<T>(n)}, im[2] = {Array<T>(n), Array<T>(n)}, z(2 * n);
    const auto pairs = reinterpret_cast<T(*)[2]>(z.get());
    const auto split = FFTW(plan_guru_split_dft)(rank, axes.data(), 0, nullptr, re[1].get(), im[1].get(), re[1].get(), im[1].get(), FFTW_MEASURE);
    const auto interleaved = FFTW(plan_dft)(rank, shape.data(), pairs, pairs, FFTW_FORWARD, FFTW_MEASURE);
    const bool mixed = n & (n - 1);

    auto ours = [&] { (mixed ? SSL2(cftm) : SSL2(cft))(re[0].get(), im[0].get(), shape.data(), &rank, &forward, &icon); };
    auto restore = [&](size_t who) {
        for (int i = 0; i < n; i++)
            (who < 2 ? re[who][i] : z[2 * i]) = input[i], (who < 2 ? im[who][i] : z[2 * i + 1]) = input[n + i];
    };
    auto entry = [&](int who) { return [&, who](size_t i) { return (i % 2 ? im : re)[who][i / 2]; }; };
    auto same = [&] {
        return icon == 0 && agree<T>(2 * n, entry(0), entry(1)) && agree<T>(2 * n, entry(0), [&](size_t i) { return z[i]; });
    };
    const auto times = race_in_place({{"ssl2", ours},
                                      {"FFTW split", [&] { FFTW(execute)(split); }},
                                      {"FFTW interleaved", [&] { FFTW(execute)(interleaved); }}},
                                     n, restore, same);
    const Place place{"complex", named<T>("CFT"), title};
    report(place, {times[0], times[1]}, 0.8);
    report(place, {times[0], times[2]}, INFINITY);
    FFTW(destroy_plan)(split), FFTW(destroy_plan)(interleaved);
}

template <class T> static void real_transform(const std::string &routine, int n)
{
    const int forward = 1;
    int icon = 0;
    const Vector input = uniform(n + 1, -1, 1);
    Array<T> x[2] = {Array<T>(n + 2), Array<T>(n + 2)}, out(n + 2), table(n);
    T *const a = x[0].get(), *const b = x[1].get();
    auto restore = [&](size_t who) { std::copy(input.begin(), input.end(), x[who].get()); };
    // `expected` is our entry in terms of FFTW's results.
    auto row = [&](const char *kind, auto ours, auto plan, int count, auto expected, double target) {
        auto same = [&] { return icon == 0 && agree<T>(count, [&](size_t i) { return a[i]; }, expected); };
        report(by_order("real", named<T>(routine), n),
               race_in_place({{"ssl2", ours}, {kind, [&] { FFTW(execute)(plan); }}}, n, restore, same), target);
        FFTW(destroy_plan)(plan);
    };
    auto halved = [&](size_t i) { return b[i] / 2; };
    // FFTW's r2c is out of place, where it is faster.
    if (routine == "RFT")
        row("FFTW r2c", [&] { SSL2(rft)(a, &n, &forward, &icon); },
            FFTW(plan_dft_r2c_1d)(n, b, reinterpret_cast<T(*)[2]>(out.get()), FFTW_MEASURE), n,
            [&](size_t i) { return i == 1 ? 2 * out[n] : (i % 2 ? -2 : 2) * out[i]; }, 1.2);
    if (routine == "FCOST")
        row("FFTW REDFT00", [&] { SSL2(fcost)(a, &n, table.get(), &icon); },
            FFTW(plan_r2r_1d)(n + 1, b, b, FFTW_REDFT00, FFTW_MEASURE), n + 1, halved, 1.0);
    if (routine == "FSINT")
        row("FFTW RODFT00", [&] { SSL2(fsint)(a, &n, table.get(), &icon); },
            FFTW(plan_r2r_1d)(n - 1, b + 1, b + 1, FFTW_RODFT00, FFTW_MEASURE), n, [&](size_t i) { return i ? halved(i) : 0; }, 1.0);
    if (routine == "FCOSM")
        row("FFTW REDFT10", [&] { SSL2(fcosm)(a, &n, &forward, table.get(), &icon); },
            FFTW(plan_r2r_1d)(n, b, b, FFTW_REDFT10, FFTW_MEASURE), n, halved, 1.0);
    if (routine == "FSINM")
        row("FFTW RODFT10", [&] { SSL2(fsinm)(a, &n, &forward, table.get(), &icon); },
            FFTW(plan_r2r_1d)(n, b, b, FFTW_RODFT10, FFTW_MEASURE), n, halved, 1.0);
}

template <class T> static void complex_transforms()
{
    for (int n : {64, 1000, 1024, 65536})
        complex_transform<T>({n}, std::to_string(n));
    complex_transform<T>({1 << 20}, "2²⁰");
    complex_transform<T>({256, 256}, "256²");
    complex_transform<T>({64, 64, 64}, "64³");
}

static Chapter chapter("transform", [] {
    complex_transforms<double>(), complex_transforms<float>();
    for (const char *routine : {"RFT", "FCOST", "FSINT", "FCOSM", "FSINM"})
        for (int n : {1024, 65536})
            real_transform<double>(routine, n), real_transform<float>(routine, n);
});
