// Stiff test problems, all autonomous and starting at 0.
#pragma once

#include "harness.h"

#include <cmath>

struct Problem {
    std::string name;
    Vector initial;
    double end;
    // The size of each component below which its error is judged absolutely.
    Vector floor;
    void (*slope)(const double *y, double *f);
    // Sets the nonzero entries; entry (i, j) is at i * row + j * column.
    void (*jacobian)(const double *y, double *matrix, int row, int column);
};

inline Problem robertson()
{
    auto slope = [](const double *y, double *f) {
        f[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
        f[2] = 3e7 * y[1] * y[1];
        f[1] = -f[0] - f[2];
    };
    auto jacobian = [](const double *y, double *matrix, int row, int column) {
        const double first[] = {-0.04, 1e4 * y[2], 1e4 * y[1]}, last[] = {0, 6e7 * y[1], 0};
        for (int j = 0; j < 3; j++) {
            matrix[j * column] = first[j];
            matrix[row + j * column] = -first[j] - last[j];
            matrix[2 * row + j * column] = last[j];
        }
    };
    return {"Robertson", {1, 0, 0}, 4e5, {1e-4, 1e-10, 1e-2}, slope, jacobian};
}

// Reaction and diffusion on a line of 40 points, as in Hairer and Wanner, "Solving ordinary differential equations II".
inline Problem brusselator()
{
    static constexpr int points = 40;
    static constexpr double diffusion = 0.02 * (points + 1) * (points + 1);
    auto slope = [](const double *y, double *f) {
        for (int i = 0; i < 2 * points; i += 2) {
            const bool first = i == 0, last = i == 2 * points - 2;
            const double u = y[i], v = y[i + 1];
            f[i] = 1 + u * u * v - 4 * u + diffusion * ((first ? 1 : y[i - 2]) - 2 * u + (last ? 1 : y[i + 2]));
            f[i + 1] = 3 * u - u * u * v + diffusion * ((first ? 3 : y[i - 1]) - 2 * v + (last ? 3 : y[i + 3]));
        }
    };
    auto jacobian = [](const double *y, double *matrix, int row, int column) {
        auto at = [&](int i, int j) -> double & { return matrix[i * row + j * column]; };
        for (int i = 0; i < 2 * points; i += 2) {
            const double u = y[i], v = y[i + 1];
            at(i, i) = 2 * u * v - 4 - 2 * diffusion;
            at(i, i + 1) = u * u;
            at(i + 1, i) = 3 - 2 * u * v;
            at(i + 1, i + 1) = -u * u - 2 * diffusion;
        }
        for (int i = 2; i < 2 * points; i++)
            at(i, i - 2) = at(i - 2, i) = diffusion;
    };
    Vector initial(2 * points, 3);
    for (int i = 0; i < points; i++)
        initial[2 * i] = 1 + std::sin(2 * M_PI * (i + 1) / (points + 1));
    return {"Brusselator", initial, 10, Vector(2 * points, 1), slope, jacobian};
}
