// What the benchmarks of the linear algebra chapter share.
#pragma once

#include "harness.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

void dense_benchmarks();
void band_benchmarks();

struct Entrant {
    Contender contender;
    int calls;
};

// Takes a band solver and its peer, with a problem of so many stored diagonals.
using BandUse = std::function<void(const std::string &routine, int diagonals, const Entrant &ours, const Entrant &peer)>;

// The solvers for half-width 3 and the tridiagonal ones.
void narrow_bands(int n, const BandUse &use);

// Random problems, each in one array. Small ones come in numbers, so that the branch predictor cannot learn them.
template <class T> struct Batch {
    const size_t size;
    const int count;
    std::vector<T> original, stored;
    std::vector<int> status;
    // The problem that is being solved.
    int current = 0;

    explicit Batch(size_t size) : size(size), count(std::clamp<size_t>(40000 / size, 1, 256)), status(count)
    {
        const Vector values = uniform(size * count, -1, 1);
        original.assign(values.begin(), values.end());
    }

    template <class Change> void edit(Change change)
    {
        for (int m = 0; m < count; m++)
            change(&original[m * size]);
    }

    // `solve` takes a problem and its status; `right` takes the result and its number.
    template <class Solve, class Right> Entrant contender(const char *name, Solve solve, Right right)
    {
        auto run = [this, solve] {
            for (current = 0; current < count; current++)
                solve(&stored[current * size], &status[current]);
        };
        auto check = [this, right] {
            bool holds = true;
            for (int m = 0; m < count; m++)
                holds &= status[m] == 0 && right(&stored[m * size], m);
            return holds;
        };
        return {{name, run, check, [this] { stored = original; }}, count};
    }
};

inline void compare(const Place &place, double target, const Entrant &ours, const Entrant &peer)
{
    report(place, race({ours.contender, peer.contender}, ours.calls, 0.15), target);
}

template <class T> bool all_near(const T *x, int n, double value, double tolerance)
{
    return std::all_of(x, x + n, [=](T x) { return std::abs(x - value) <= tolerance; });
}
