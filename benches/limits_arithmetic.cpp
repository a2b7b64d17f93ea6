// The share of one core's peak that the large dense routines reach.
#include "ceilings.h"
#include "limits_chapter.h"
#include "workloads.h"

void arithmetic_ceiling()
{
    const Ceilings loops = widest_ceilings();
    const int n = 2000;
    const long steps = 10000000;
    const double cube = double(n) * n * n;
    double gain;
    const Contender peak = {"Multiply-adds in " + std::to_string(64 * loops.lanes) + "-bit registers",
                            [&] { gain = loops.multiply_add(steps, 1); }, [&] { return gain == CHAINS * steps; }};
    const std::vector<Timing> timings =
        race({peak, workload("DMGGM", n).contender, workload("DLAX", n).contender, workload("DLSX", n).contender}, 1, 5);
    const std::pair<const char *, double> operations[] = {
        {"", 2.0 * loops.lanes * CHAINS * steps}, {"2n³", 2 * cube}, {"2n³/3", 2 * cube / 3}, {"n³/3", cube / 3}};
    auto rate = [&](size_t i) { return operations[i].second / timings[i].seconds; };
    for (size_t i = 0; i < timings.size(); i++)
        record("arithmetic", {{"Case", timings[i].name},
                              {"Operations", operations[i].first},
                              {"GFLOP/s", figure(1e-9 * rate(i))},
                              {"Of the peak", i ? fixed(100 * rate(i) / rate(0), 0) + "%" : ""}});
}
