// The rows that the benchmarks print for tools/bench.py. tools/bench_rows.py gives their format.
#pragma once

#include <string>
#include <utility>
#include <vector>

struct Timing {
    std::string name;
    double seconds;
};

// Where a ratio goes among the tables of its chapter. Without a column it has a line to itself.
struct Place {
    std::string table, line, column = "";
};

inline Place by_order(const std::string &table, const std::string &routine, int n)
{
    return {table, routine, "n = " + std::to_string(n)};
}

// Ours comes first among the timings.
const Timing &fastest_peer(const std::vector<Timing> &timings);

// Ours against the fastest of the others. An infinite target is none.
void report(const Place &place, const std::vector<Timing> &timings, double target);

// A line of a table that is not a race with a peer: each cell's heading and text.
void record(const std::string &table, const std::vector<std::pair<std::string, std::string>> &cells);

std::string fixed(double value, int decimals);

// Three significant digits, without an exponent.
std::string figure(double value);

// In bold if it is a loss or misses its target, and with a dagger if it misses.
std::string judged(const std::string &text, bool misses_target, bool is_loss = false);
