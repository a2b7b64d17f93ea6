// RANU2, beside its own recurrence as a scalar loop.
#include "harness.h"

extern "C" void scalar_recurrence_(int *seed, float *values, const int *count);

static void uniform_numbers()
{
    const int n = 1000000;
    std::vector<float> ours(n), peer(n);
    int seeds[2], icon;
    auto generate = [&] { seeds[0] = 0, ranu2_(&seeds[0], ours.data(), &n, &icon); };
    auto recur = [&] { seeds[1] = 0, scalar_recurrence_(&seeds[1], peer.data(), &n); };
    generate(), recur();
    auto check = [&] { return icon == 0 && seeds[0] == seeds[1] && ours == peer; };
    report({"uniform", "RANU2, 10⁶ values"}, race({{"ssl2", generate, check}, {"gfortran -O2", recur, check}}, 1), 0.3);
}

static Chapter chapter("random", uniform_numbers);
