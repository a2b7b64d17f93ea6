// What a second thread gains, by the wall clock.
#include "workloads.h"

static void speed_up(const char *routine, int size, double target)
{
    const auto [one, two] = without_and_with("SSL2_NUM_THREADS=2", routine, size);
    record("threads", {{"Case", workload_title(routine, size)},
                       {"One thread, ms", figure(1e3 * one)},
                       {"Two, ms", figure(1e3 * two)},
                       {"Speed-up", judged(fixed(one / two, 2), one / two < target)},
                       {"Target, at least", fixed(target, 1)}});
}

static Chapter chapter("parallel", [] {
    for (const char *routine : {"DMGGM", "DLAX", "DLSX"})
        speed_up(routine, 2000, 1.5);
    speed_up("DCFT", 256, 1.5);
    speed_up("DSEIG1", 2000, 1.3);
});
