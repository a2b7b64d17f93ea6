// Test problems, all autonomous and starting at 0. Each computes in the precision of its arguments.
#pragma once

#include "harness.h"

template <class T> using Slope = void (*)(const T *y, T *f, int n);
// Sets the nonzero entries; entry (i, j) is at i * row + j * column.
template <class T> using Jacobian = void (*)(const T *y, T *matrix, int row, int column);

struct Problem {
    std::string name;
    Vector initial;
    double end;
    Both<Slope> slope;
    // Only the stiff problems have these. Below its floor, a component's error is judged absolutely.
    Both<Jacobian> jacobian = nullptr;
    Vector floor = {};
};

inline Problem robertson()
{
    auto slope = [](const auto *y, auto *f, int) {
        using T = std::decay_t<decltype(*y)>;
        f[0] = T(-0.04) * y[0] + 10000 * y[1] * y[2];
        f[2] = T(3e7) * y[1] * y[1];
        f[1] = -f[0] - f[2];
    };
    auto jacobian = [](const auto *y, auto *matrix, int row, int column) {
        using T = std::decay_t<decltype(*y)>;
        const T first[] = {T(-0.04), 10000 * y[2], 10000 * y[1]}, last[] = {0, T(6e7) * y[1], 0};
        for (int j = 0; j < 3; j++) {
            matrix[j * column] = first[j];
            matrix[row + j * column] = -first[j] - last[j];
            matrix[2 * row + j * column] = last[j];
        }
    };
    return {"Robertson", {1, 0, 0}, 4e5, slope, jacobian, {1e-4, 1e-10, 1e-2}};
}

// Reaction and diffusion on a line of 40 points, as in Hairer and Wanner, "Solving ordinary differential equations II".
constexpr int POINTS = 40;
constexpr double DIFFUSION = 0.02 * (POINTS + 1) * (POINTS + 1);

inline Problem brusselator()
{
    auto slope = [](const auto *y, auto *f, int) {
        using T = std::decay_t<decltype(*y)>;
        for (int i = 0; i < 2 * POINTS; i += 2) {
            const bool first = i == 0, last = i == 2 * POINTS - 2;
            const T u = y[i], v = y[i + 1];
            f[i] = 1 + u * u * v - 4 * u + T(DIFFUSION) * ((first ? 1 : y[i - 2]) - 2 * u + (last ? 1 : y[i + 2]));
            f[i + 1] = 3 * u - u * u * v + T(DIFFUSION) * ((first ? 3 : y[i - 1]) - 2 * v + (last ? 3 : y[i + 3]));
        }
    };
    auto jacobian = [](const auto *y, auto *matrix, int row, int column) {
        using T = std::decay_t<decltype(*y)>;
        auto at = [&](int i, int j) -> T & { return matrix[i * row + j * column]; };
        for (int i = 0; i < 2 * POINTS; i += 2) {
            const T u = y[i], v = y[i + 1];
            at(i, i) = 2 * u * v - 4 - 2 * T(DIFFUSION);
            at(i, i + 1) = u * u;
            at(i + 1, i) = 3 - 2 * u * v;
            at(i + 1, i + 1) = -u * u - 2 * T(DIFFUSION);
        }
        for (int i = 2; i < 2 * POINTS; i++)
            at(i, i - 2) = at(i - 2, i) = DIFFUSION;
    };
    Vector initial(2 * POINTS, 3);
    for (int i = 0; i < POINTS; i++)
        initial[2 * i] = 1 + std::sin(2 * M_PI * (i + 1) / (POINTS + 1));
    return {"Brusselator", initial, 10, slope, jacobian, Vector(2 * POINTS, 1)};
}

inline Problem arenstorf()
{
    auto slope = [](const auto *y, auto *f, int) {
        using T = std::decay_t<decltype(*y)>;
        const T moon = 0.012277471, a = y[0] + moon, b = a - 1, r = a * a + y[1] * y[1], s = b * b + y[1] * y[1];
        const T to_earth = (1 - moon) / (r * std::sqrt(r)), to_moon = moon / (s * std::sqrt(s));
        f[0] = y[2], f[1] = y[3];
        f[2] = y[0] + 2 * y[3] - to_earth * a - to_moon * b;
        f[3] = y[1] - 2 * y[2] - (to_earth + to_moon) * y[1];
    };
    return {"Arenstorf orbit", {0.994, 0, 0, -2.0015851063790824}, 17.065216560157964, slope};
}

inline Problem rigid_body()
{
    auto slope = [](const auto *y, auto *f, int) {
        using T = std::decay_t<decltype(*y)>;
        f[0] = y[1] * y[2], f[1] = -y[0] * y[2], f[2] = T(-0.51) * y[0] * y[1];
    };
    return {"rigid body", {0, 1, 1}, 20, slope};
}

// A ring of masses on stiffening springs: positions, then velocities.
inline Problem ring(int size)
{
    auto slope = [](const auto *y, auto *f, int n) {
        const int m = n / 2;
        auto force = [](auto stretch) { return stretch + stretch * stretch * stretch; };
        for (int i = 0; i < m; i++)
            f[i] = y[m + i], f[m + i] = force(y[i + 1 < m ? i + 1 : 0] - y[i]) - force(y[i] - y[i > 0 ? i - 1 : m - 1]);
    };
    Vector initial(size);
    // No mass sits on a node, where its rounding errors alone would face HAMNG's relative test.
    for (int i = 0; i < size / 2; i++)
        initial[i] = 0.5 * std::sin(2 * M_PI * (i + 0.25) / 10);
    return {"ring of " + std::to_string(size), initial, 20, slope};
}
