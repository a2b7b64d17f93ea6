#include "harness.h"
#include "workloads.h"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <map>
#include <random>

static std::map<std::string, void (*)()> &chapters()
{
    static std::map<std::string, void (*)()> all;
    return all;
}

Chapter::Chapter(const char *name, void (*run)()) { chapters()[name] = run; }

static double now() { return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count(); }

static double processor_time() { return double(std::clock()) / CLOCKS_PER_SEC; }

std::vector<Timing> race(const std::vector<Contender> &contenders, int calls, double budget, Clock clock)
{
    std::vector<Timing> timings;
    for (const Contender &contender : contenders)
        timings.push_back({contender.name, INFINITY});
    std::vector<Vector> busy_times(contenders.size());
    const double deadline = now() + budget;
    for (int round = 0; round < 5 || now() < deadline; round++) {
        for (size_t i = 0; i < contenders.size(); i++) {
            contenders[i].prepare();
            const double busy = processor_time(), start = now();
            contenders[i].run();
            timings[i].seconds = std::min(timings[i].seconds, (now() - start) / calls);
            busy_times[i].push_back((processor_time() - busy) / calls);
            if (round == 0 && contenders[i].check && !contenders[i].check())
                fail(contenders[i].name + " gave a wrong answer");
        }
    }
    // On a shared machine a long run is always interrupted. The processor's clock can skip, hence the median.
    for (size_t i = 0; i < contenders.size(); i++) {
        std::sort(busy_times[i].begin(), busy_times[i].end());
        if (clock == Clock::WallOrProcessor && timings[i].seconds * calls > 1e-3)
            timings[i].seconds = std::min(timings[i].seconds, busy_times[i][busy_times[i].size() / 2]);
    }
    return timings;
}

void fail(const std::string &reason)
{
    std::fprintf(stderr, "%s\n", reason.c_str());
    std::exit(1);
}

Vector uniform(size_t count, double low, double high)
{
    std::mt19937_64 generator(count);
    Vector values(count);
    for (double &value : values)
        value = low + (high - low) * std::ldexp(double(generator() >> 11), -53);
    return values;
}

int main(int argc, char **argv)
{
    if (argc == 4 && argv[1] == std::string("--workload"))
        time_workload(argv[2], std::atoi(argv[3]));
    else if (argc == 2 && chapters().count(argv[1]))
        chapters()[argv[1]]();
    else
        fail("usage: bench CHAPTER, or bench --workload ROUTINE SIZE");
}
