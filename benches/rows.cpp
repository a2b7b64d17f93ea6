#include "rows.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

const Timing &fastest_peer(const std::vector<Timing> &timings)
{
    return *std::min_element(timings.begin() + 1, timings.end(),
                             [](const Timing &a, const Timing &b) { return a.seconds < b.seconds; });
}

void report(const Place &place, const std::vector<Timing> &timings, double target)
{
    const Timing &peer = fastest_peer(timings);
    std::printf("race\t%s\t%s\t%s\t%s\t%g\t%g\t%s\n", place.table.c_str(), place.line.c_str(), place.column.c_str(),
                peer.name.c_str(), timings[0].seconds, peer.seconds, std::isfinite(target) ? fixed(target, 2).c_str() : "");
    std::fflush(stdout);
}

void record(const std::string &table, const std::vector<std::pair<std::string, std::string>> &cells)
{
    std::printf("record\t%s", table.c_str());
    for (const auto &[heading, text] : cells)
        std::printf("\t%s\t%s", heading.c_str(), text.c_str());
    std::puts("");
    std::fflush(stdout);
}

std::string fixed(double value, int decimals)
{
    char text[64];
    std::snprintf(text, sizeof text, "%.*f", decimals, value);
    return text;
}

std::string figure(double value)
{
    const double last_digit = std::floor(std::log10(value)) - 2, unit = std::pow(10, last_digit);
    return fixed(std::round(value / unit) * unit, last_digit < 0 && last_digit > -20 ? -last_digit : 0);
}

std::string judged(const std::string &text, bool misses_target, bool is_loss)
{
    return misses_target ? "**" + text + "**†" : is_loss ? "**" + text + "**" : text;
}
