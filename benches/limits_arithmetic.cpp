// The share of one core's peak that the large dense routines reach.
#include "ceilings.h"
#include "limits_chapter.h"
#include "workloads.h"

// A workload lives only while it is in use, so each one sets up the next, and the last holds the race.
static std::vector<Timing> race_with(std::vector<Contender> contenders, const std::vector<std::string> &routines, int n)
{
    if (routines.empty())
        return race(contenders, 1, 5);
    std::vector<Timing> timings;
    workload(routines[0], n, [&](const Match &match) {
        contenders.push_back(match.ours);
        contenders.back().name = workload_title(routines[0], n);
        timings = race_with(contenders, {routines.begin() + 1, routines.end()}, n);
    });
    return timings;
}

void arithmetic_ceiling()
{
    const Ceilings loops = widest_ceilings();
    const int n = 2000;
    const long steps = 10000000;
    const double cube = double(n) * n * n;
    double gain;
    const Contender peak = {"Multiply-adds in " + std::to_string(64 * loops.lanes) + "-bit registers",
                            [&] { gain = loops.multiply_add(steps, 1); }, [&] { return gain == CHAINS * steps; }};
    const std::vector<Timing> timings = race_with({peak}, {"DMGGM", "DLAX", "DLSX"}, n);
    const std::pair<const char *, double> operations[] = {
        {"", 2.0 * loops.lanes * CHAINS * steps}, {"2n³", 2 * cube}, {"2n³/3", 2 * cube / 3}, {"n³/3", cube / 3}};
    auto rate = [&](size_t i) { return operations[i].second / timings[i].seconds; };
    for (size_t i = 0; i < timings.size(); i++)
        record("arithmetic", {{"Case", timings[i].name},
                              {"Operations", operations[i].first},
                              {"GFLOP/s", figure(1e-9 * rate(i))},
                              {"Of the peak", i ? fixed(100 * rate(i) / rate(0), 0) + "%" : ""}});
}
