// Solvers read a tolerance differently, so each runs a ladder of them, and costs are compared at equal errors.
#pragma once

#include "harness.h"

#include <algorithm>
#include <fstream>

// Logarithms of the error and the cost, from the loosest tolerance to the tightest.
struct Curve {
    std::string name;
    Vector errors = {}, costs = {};

    // Between the first rung that is accurate enough and the one before it. Infinite if none is.
    double cost_at(double error) const
    {
        const double goal = std::log(error);
        const size_t i = std::find_if(errors.begin(), errors.end(), [&](double e) { return e <= goal; }) - errors.begin();
        if (i == 0 || i == errors.size())
            return i == 0 ? std::exp(costs[0]) : INFINITY;
        return std::exp(costs[i] + (costs[i - 1] - costs[i]) * (goal - errors[i]) / (errors[i - 1] - errors[i]));
    }

    // The geometric mean over several errors.
    Timing mean_cost(const Vector &goals) const
    {
        double sum = 0;
        for (double goal : goals)
            sum += std::log(cost_at(goal));
        return {name, std::exp(sum / goals.size())};
    }

    // Read off the least-squares line through all the points.
    Timing fitted_cost(double error) const
    {
        double mean_x = 0, mean_y = 0, xx = 0, xy = 0;
        for (size_t i = 0; i < errors.size(); i++)
            mean_x += errors[i] / errors.size(), mean_y += costs[i] / errors.size();
        for (size_t i = 0; i < errors.size(); i++)
            xx += (errors[i] - mean_x) * (errors[i] - mean_x), xy += (errors[i] - mean_x) * (costs[i] - mean_y);
        return {name, std::exp(mean_y + xy / xx * (std::log(error) - mean_x))};
    }
};

// Keeps the points for tools/work_precision.py, which draws them.
inline void keep(const std::string &file, const std::string &title, const std::vector<Curve> &curves)
{
    static std::string last;
    std::ofstream out("build/" + file + ".tsv", last == file ? std::ios::app : std::ios::trunc);
    last = file;
    for (const Curve &curve : curves)
        for (size_t i = 0; i < curve.errors.size(); i++)
            out << title << '\t' << curve.name << '\t' << std::exp(curve.errors[i]) << '\t' << std::exp(curve.costs[i]) << '\n';
}
