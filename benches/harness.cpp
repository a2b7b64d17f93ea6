#include "harness.h"

#include <algorithm>
#include <chrono>
#include <cmath>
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

std::vector<Timing> race(const std::vector<Contender> &contenders, int calls, double budget)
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
            if (round == 0 && !contenders[i].check()) {
                std::fprintf(stderr, "%s gave a wrong answer\n", contenders[i].name.c_str());
                std::exit(1);
            }
        }
    }
    // On a shared machine a long run is always interrupted. The processor's clock can skip, hence the median.
    for (size_t i = 0; i < contenders.size(); i++) {
        std::sort(busy_times[i].begin(), busy_times[i].end());
        if (timings[i].seconds * calls > 1e-3)
            timings[i].seconds = std::min(timings[i].seconds, busy_times[i][busy_times[i].size() / 2]);
    }
    return timings;
}

void report(const std::string &title, const std::vector<Timing> &timings, double target)
{
    const Timing &peer = *std::min_element(timings.begin() + 1, timings.end(),
                                           [](const Timing &a, const Timing &b) { return a.seconds < b.seconds; });
    const double ratio = timings[0].seconds / peer.seconds;
    char goal[16] = "";
    if (std::isfinite(target))
        std::snprintf(goal, sizeof goal, "%.1f", target);
    std::printf("| %-42s | %-14s | %10.6g | %10.6g | %5.2f | %s%s |\n", title.c_str(), peer.name.c_str(),
                std::round(timings[0].seconds * 1e9) / 1e3, std::round(peer.seconds * 1e9) / 1e3, ratio, goal,
                ratio > target ? " MISSED" : "");
    std::fflush(stdout);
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
    if (argc > 1 && !chapters().count(argv[1])) {
        std::fprintf(stderr, "no benchmarks for the chapter %s\n", argv[1]);
        return 2;
    }
    std::puts("| Case | Fastest peer | ssl2, µs | Peer, µs | Ratio | Target |\n|---|---|--:|--:|--:|---|");
    for (const auto &[name, run] : chapters())
        if (argc == 1 || name == argv[1])
            run();
}
