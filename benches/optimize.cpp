// How the cost of a step of the minimisers grows with the size.
#include "harness.h"

#include <algorithm>

// The callbacks' order, and their count of gradients.
static int order, gradients;

// A convex bowl whose curvatures span a factor of 100.
static double weight(int i) { return 1 + 99.0 * i / order; }

static double bowl(const double *x)
{
    double sum = 0;
    for (int i = 0; i < order; i++)
        sum += weight(i) * x[i] * x[i] * (1 + x[i] * x[i]);
    return sum;
}

static void bowl_gradient(const double *x, double *g)
{
    gradients++;
    for (int i = 0; i < order; i++)
        g[i] = weight(i) * x[i] * (2 + 4 * x[i] * x[i]);
}

static Timing quasi_newton_step(int n, bool has_gradient)
{
    Vector x, g(n), h(n * (n + 1) / 2), work(3 * n + 1);
    const double usual = 0;
    double f;
    int icon, max;
    auto run = [&] {
        x = uniform(n, -1, 1), order = n, gradients = 0, max = 2000 * n;
        has_gradient ? dming1_(x.data(), &n, bowl, bowl_gradient, &usual, &max, &f, g.data(), h.data(), work.data(), &icon)
                     : dminf1_(x.data(), &n, bowl, &usual, &max, &f, g.data(), h.data(), work.data(), &icon);
    };
    run();
    const int steps = has_gradient ? gradients : max / n;
    return race({{"n = " + std::to_string(n), run, [&] { return icon == 0 && f < 1e-10; }}}, steps, 0.5)[0];
}

static Timing simplex_pivot(int m, int n)
{
    const int k = m + 1, counts[3] = {m, 0, 0};
    const double usual = 0;
    Vector a = uniform(k * (n + 1), 0, 1), b(k * k), work(2 * n + 2 * m + 1);
    std::vector<int> basis(m), state(n + m);
    std::for_each(&a[k * n], &a[k * n + m], [&](double &d) { d += n / 10; });
    int icon, tests;
    auto run = [&] {
        int maximise = 1;
        tests = 20 * m;
        dlprs1_(a.data(), &k, counts, &n, &usual, &tests, &maximise, basis.data(), b.data(), work.data(), state.data(), &icon);
    };
    // At the optimum, the prices of the right-hand sides add up to the objective.
    auto check = [&] {
        double dual = a.back();
        for (int i = 0; i < m; i++)
            dual += b[m + k * i] * a[i + k * n];
        return icon == 0 && std::abs(dual / b.back() - 1) < 1e-10;
    };
    run();
    return race({{std::to_string(m) + " by " + std::to_string(n), run, check}}, tests, 0.5)[0];
}

// A quadratic cost gives a factor of 4.
static void growth(const char *title, const Timing &whole, const Timing &half)
{
    record("growth", {{"Case", title},
                      {"µs", figure(1e6 * whole.seconds)},
                      {"At half the size", figure(1e6 * half.seconds)},
                      {"Factor", fixed(whole.seconds / half.seconds, 1)}});
}

static Chapter chapter("optimize", [] {
    growth("DMING1, a step at n = 1000", quasi_newton_step(1000, true), quasi_newton_step(500, true));
    growth("DMINF1, each n calls of FUN at n = 1000", quasi_newton_step(1000, false), quasi_newton_step(500, false));
    growth("DLPRS1, a pivot at 300 by 600", simplex_pivot(300, 600), simplex_pivot(150, 300));
});
