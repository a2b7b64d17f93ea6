#include "harness.h"

#include <algorithm>
#include <cmath>
#include <gsl/gsl_bspline.h>
#include <gsl/gsl_interp.h>
#include <numeric>

// Unevenly spaced samples of a sine.
struct Table {
    int n;
    Vector x, y;
    explicit Table(int n) : n(n), x(uniform(n, 0.005, 0.015)), y(n)
    {
        std::partial_sum(x.begin(), x.end(), x.begin());
        std::transform(x.begin(), x.end(), y.begin(), [](double x) { return std::sin(x); });
    }
};

static void cubic_set_up(int n, bool akima)
{
    const Table t(n);
    const double natural[2] = {0, 0};
    const int repeats = std::max(1, 10000 / n);
    Vector c(n), d(n), e(n);
    int icon = 0;
    gsl_interp *curve = gsl_interp_alloc(akima ? gsl_interp_akima : gsl_interp_cspline, n);
    auto ours = [&] {
        for (int k = 0; k < repeats; k++)
            akima ? dakmin_(t.x.data(), t.y.data(), &n, c.data(), d.data(), e.data(), &icon)
                  : dinspl_(t.x.data(), t.y.data(), natural, &n, c.data(), d.data(), e.data(), &icon);
    };
    auto peer = [&] {
        for (int k = 0; k < repeats; k++)
            gsl_interp_init(curve, t.x.data(), t.y.data(), n);
    };
    ours(), peer();
    auto check = [&] {
        bool same = icon == 0;
        for (int i = 0; i < n - 1; i++) {
            const double h = (t.x[i + 1] - t.x[i]) / 3;
            const double value = t.y[i] + h * (c[i] + h * (d[i] + h * e[i]));
            same &= std::abs(value - gsl_interp_eval(curve, t.x.data(), t.y.data(), t.x[i] + h, nullptr)) < 1e-12;
        }
        return same;
    };
    report(by_order("cubic", akima ? "DAKMIN" : "DINSPL", n),
           race({{"ssl2", ours, check}, {akima ? "GSL akima" : "GSL cspline", peer, check}}, repeats, 0.5), 1.0);
    gsl_interp_free(curve);
}

// Values at random points, so that nearly every guess is wrong.
static void evaluation(int n, int m, bool by_data_points)
{
    const Table t(n);
    const int nt = n - m + 1, value = 0, count = 1000;
    Vector c(n), xt(nt), work(m * n + 2), ours(count), peer(count);
    const Vector points = uniform(count, t.x.front(), t.x.back());
    int icon, i = 1;
    dbic3_(t.x.data(), t.y.data(), &n, &m, c.data(), xt.data(), work.data(), &icon);
    gsl_bspline_workspace *basis = gsl_bspline_alloc(m + 1, nt);
    const gsl_vector_view breaks = gsl_vector_view_array(xt.data(), nt);
    gsl_vector_view active = gsl_vector_view_array(work.data(), m + 1);
    gsl_bspline_knots(&breaks.vector, basis);

    auto run_ours = [&] {
        for (int k = 0; k < count; k++)
            by_data_points
                ? dbif3_(t.x.data(), &n, &m, c.data(), xt.data(), &value, &points[k], &i, &ours[k], work.data(), &icon)
                : dbsf1_(&m, xt.data(), &nt, c.data(), &value, &points[k], &i, &ours[k], work.data(), &icon);
    };
    auto run_peer = [&] {
        for (size_t k = 0, first, last; k < count; k++) {
            gsl_bspline_eval_nonzero(points[k], &active.vector, &first, &last, basis);
            peer[k] = std::inner_product(&c[first], &c[last] + 1, work.data(), 0.0);
        }
    };
    run_ours(), run_peer();
    auto check = [&] {
        return std::equal(ours.begin(), ours.end(), peer.begin(), [](double a, double b) { return std::abs(a - b) < 1e-13; });
    };
    report(by_order("values", (by_data_points ? "DBIF3, m = " : "DBSF1, m = ") + std::to_string(m), n),
           race({{"ssl2", run_ours, check}, {"GSL bspline", run_peer, check}}, count, 0.5), 1.0);
    gsl_bspline_free(basis);
}

static Chapter chapter("approx", [] {
    for (bool akima : {false, true})
        for (int n : {100, 100000})
            cubic_set_up(n, akima);
    for (bool by_data_points : {true, false})
        for (auto [n, m] : {std::pair(20, 3), {100, 3}, {100, 5}, {1000, 3}})
            evaluation(n, m, by_data_points);
});
