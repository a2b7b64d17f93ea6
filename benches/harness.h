// Times ssl2's exported routines beside a peer's: one process, one thread, the same input, in alternation.
#pragma once

#include "precision.h"
#include "rows.h"

#include <functional>
#include <ssl2.h>
#include <string>
#include <vector>

using Vector = std::vector<double>;

struct Contender {
    std::string name;
    // The timed work.
    std::function<void()> run;
    // Whether the answers of the last run are right. Only a call that computes nothing goes without.
    std::function<bool()> check = nullptr;
    // Restores the input before a run; not timed.
    std::function<void()> prepare = [] {};
};

// A long run on one thread may count its processor time. A run on several must not.
enum class Clock { WallOrProcessor, Wall };

// The least time of each over alternating runs that take about `budget` seconds, divided by the calls in a run.
// A wrong answer ends the program.
std::vector<Timing> race(const std::vector<Contender> &contenders, int calls, double budget = 1.0,
                         Clock clock = Clock::WallOrProcessor);

[[noreturn]] void fail(const std::string &reason);

// Reproducible numbers between the bounds.
Vector uniform(size_t count, double low, double high);

// A chapter registers its benchmarks by defining one of these.
struct Chapter {
    Chapter(const char *name, void (*run)());
};
