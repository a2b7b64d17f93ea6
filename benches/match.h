// A routine and its peer on one batch of matrices. The same match serves a race, a workload and a limit.
#pragma once

#include "harness.h"

struct Match {
    std::string routine;
    int calls;
    Contender ours, peer;
};

using Use = std::function<void(const Match &)>;

// Sets up the match of order n, which lives until `use` returns.
using Case = void (*)(int n, const Use &use);

// A case in double precision, and then in single.
using Twins = std::vector<Case>;
#define TWINS(name) Twins{name<double>, name<float>}

struct Targets {
    double up_to_32, beyond = up_to_32;
};

// A line of the table for each twin, with a cell for each order.
inline void race_by_order(const std::string &table, const Twins &twins, const std::vector<int> &orders, Targets targets,
                          double budget)
{
    for (Case each : twins)
        for (int n : orders)
            each(n, [&](const Match &match) {
                report(by_order(table, match.routine, n), race({match.ours, match.peer}, match.calls, budget),
                       n <= 32 ? targets.up_to_32 : targets.beyond);
            });
}
