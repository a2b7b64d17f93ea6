// Large evolution equations from the papers. Each computes in the precision of its arguments.
#pragma once

#include "sparse.h"

#include <algorithm>

template <class T> using Forcing = std::function<void(double t, const T *y, T *f)>;
template <class T> using ForcingJacobian = std::function<void(const T *y, T *entries)>;

// y' = -A y + f(t, y).
struct Evolution {
    Sparse a;
    Vector initial, truth;
    double end;
    Both<Forcing> forcing = nullptr;
    // The derivative of f, in the pattern of A. A linear problem has none.
    Both<ForcingJacobian> jacobian = nullptr;
};

// Botchev's matrix, as in examples/papers/experiment.f90, with the source that makes cos(2 pi t) e the solution.
inline Evolution forced_convection_diffusion(int side, double peclet)
{
    const int n = side * side;
    const double h = 1.0 / (side + 1);
    Sparse a;
    for (int k = 0; k < n; k++) {
        const int i = k % side + 1, j = k / side + 1;
        double centre = 0;
        for (auto [di, dj] : {std::pair{0, -1}, {-1, 0}, {1, 0}, {0, 1}}) {
            const double x = (i + di / 2.0) * h, y = (j + dj / 2.0) * h;
            const double diffusivity = (std::max(std::abs(x - 0.5), std::abs(y - 0.5)) <= 0.25 ? 1000 : 1) / (dj ? 2.0 : 1.0);
            centre += diffusivity;
            if (std::min(i + di, j + dj) >= 1 && std::max(i + di, j + dj) <= side)
                a.add(k + di + side * dj, peclet * h / 2 * (di * (x + y) + dj * (x - y)) - diffusivity);
        }
        // The diagonal goes to its place among the columns.
        const auto place = std::upper_bound(a.columns.begin() + a.starts.back() - 1, a.columns.end(), k);
        a.values.insert(a.values.begin() + (place - a.columns.begin()), centre);
        a.columns.insert(place, k + 1);
        a.end_row();
    }
    Vector e(n, 1.0 / side), pull(n);
    a.subtract_product(e.data(), pull.data());
    auto source = [=](double t, const auto *, auto *g) {
        const double level = std::cos(2 * M_PI * t), rate = -2 * M_PI * std::sin(2 * M_PI * t);
        for (int i = 0; i < n; i++)
            g[i] = rate * e[i] - level * pull[i];
    };
    return {a, e, Vector(n, -1.0 / side), 1.5, source};
}

// u_t = 3e-4 u_xx - u u_x, as in examples/papers/nonlinear_relaxation.f90. The truth is left to be found.
inline Evolution burgers(int n, double end)
{
    const double diffusion = 3e-4 * (n + 1) * (n + 1), weight = (n + 1) / 6.0;
    Sparse a;
    Vector initial;
    for (int i = 0; i < n; i++) {
        for (int j = std::max(i - 1, 0); j <= std::min(i + 1, n - 1); j++)
            a.add(j, j == i ? 2 * diffusion : -diffusion);
        a.end_row();
        const double x = (i + 1.0) / (n + 1);
        initial.push_back(1.5 * x * (1 - x) * (1 - x));
    }
    auto forcing = [=](double, const auto *y, auto *f) {
        using T = std::decay_t<decltype(*y)>;
        for (int i = 0; i < n; i++) {
            const T left = i > 0 ? y[i - 1] : 0, right = i < n - 1 ? y[i + 1] : 0;
            f[i] = T(weight) * (left + y[i] + right) * (left - right);
        }
    };
    auto jacobian = [=](const auto *y, auto *entries) {
        using T = std::decay_t<decltype(*y)>;
        for (int i = 0; i < n; i++) {
            const T left = i > 0 ? y[i - 1] : 0, right = i < n - 1 ? y[i + 1] : 0;
            if (i > 0)
                *entries++ = T(weight) * (y[i] + 2 * left);
            *entries++ = T(weight) * (left - right);
            if (i < n - 1)
                *entries++ = -T(weight) * (y[i] + 2 * right);
        }
    };
    return {a, initial, initial, end, forcing, jacobian};
}
