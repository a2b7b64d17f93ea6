// Times ssl2's exported routines beside a peer's: one process, one thread, the same input, in alternation.
#pragma once

#include <functional>
#include <ssl2.h>
#include <string>
#include <vector>

using Vector = std::vector<double>;

struct Contender {
    std::string name;
    // The timed work.
    std::function<void()> run;
    // Whether the answers of the last run are right.
    std::function<bool()> check;
    // Restores the input before a run; not timed.
    std::function<void()> prepare = [] {};
};

struct Timing {
    std::string name;
    double seconds;
};

// The least time of each over alternating runs that take about `budget` seconds, divided by the calls in a run.
// A wrong answer ends the program.
std::vector<Timing> race(const std::vector<Contender> &contenders, int calls, double budget = 1.0);

// Prints a row: ours, which comes first, against the fastest of the others. An infinite target is none.
void report(const std::string &title, const std::vector<Timing> &timings, double target);

// Reproducible numbers between the bounds.
Vector uniform(size_t count, double low, double high);

// A chapter registers its benchmarks by defining one of these.
struct Chapter {
    Chapter(const char *name, void (*run)());
};
