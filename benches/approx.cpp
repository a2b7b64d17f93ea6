// Setting up and evaluating splines, beside GSL.
#include "harness.h"
#include "residuals.h"

#include <gsl/gsl_bspline.h>
#include <gsl/gsl_interp.h>
#include <numeric>

// Unevenly spaced samples of a sine, and the same numbers in double precision for GSL.
template <class T> struct Table {
    std::vector<T> x, y;
    Vector wide_x, wide_y;

    explicit Table(int n)
    {
        double at = 0;
        for (double step : uniform(n, 0.005, 0.015))
            x.push_back(at += step), y.push_back(std::sin(x.back()));
        wide_x = as<double>(x), wide_y = as<double>(y);
    }
};

template <class T> static void cubic_set_up(int n, bool akima)
{
    const Table<T> t(n);
    const T natural[2] = {0, 0};
    const int repeats = std::max(1, 10000 / n);
    std::vector<T> c(n), d(n), e(n);
    int icon = 0;
    gsl_interp *curve = gsl_interp_alloc(akima ? gsl_interp_akima : gsl_interp_cspline, n);
    auto ours = [&] {
        for (int k = 0; k < repeats; k++)
            akima ? SSL2(akmin)(t.x.data(), t.y.data(), &n, c.data(), d.data(), e.data(), &icon)
                  : SSL2(inspl)(t.x.data(), t.y.data(), natural, &n, c.data(), d.data(), e.data(), &icon);
    };
    auto peer = [&] {
        for (int k = 0; k < repeats; k++)
            gsl_interp_init(curve, t.wide_x.data(), t.wide_y.data(), n);
    };
    ours(), peer();
    auto check = [&] {
        bool same = icon == 0;
        for (int i = 0; i < n - 1; i++) {
            const double at = (2 * t.wide_x[i] + t.wide_x[i + 1]) / 3, h = at - t.x[i];
            const double value = t.y[i] + h * (c[i] + h * (d[i] + h * e[i]));
            same &= std::abs(value - gsl_interp_eval(curve, t.wide_x.data(), t.wide_y.data(), at, nullptr)) < 4 * EPSILON<T>;
        }
        return same;
    };
    report(by_order("cubic", named<T>(akima ? "AKMIN" : "INSPL"), n),
           race({{"ssl2", ours, check}, {akima ? "GSL akima" : "GSL cspline", peer, check}}, repeats, 0.5), only_in_double<T>(1.0));
    gsl_interp_free(curve);
}

// Values at random points, so that nearly every guess is wrong.
template <class T> static void evaluation(int n, int m, bool by_data_points)
{
    const Table<T> t(n);
    const int nt = n - m + 1, value = 0, count = 1000;
    const std::vector<T> points = as<T>(uniform(count, t.x.front(), t.x.back()));
    std::vector<T> c(n), xt(nt), work(m * n + 2), ours(count);
    int icon, i = 1;
    SSL2(bic3)(t.x.data(), t.y.data(), &n, &m, c.data(), xt.data(), work.data(), &icon);
    Vector wide_c = as<double>(c), knots = as<double>(xt), nonzero(m + 1), peer(count);
    gsl_bspline_workspace *basis = gsl_bspline_alloc(m + 1, nt);
    const gsl_vector_view breaks = gsl_vector_view_array(knots.data(), nt);
    gsl_vector_view active = gsl_vector_view_array(nonzero.data(), m + 1);
    gsl_bspline_knots(&breaks.vector, basis);

    auto run_ours = [&] {
        for (int k = 0; k < count; k++)
            by_data_points
                ? SSL2(bif3)(t.x.data(), &n, &m, c.data(), xt.data(), &value, &points[k], &i, &ours[k], work.data(), &icon)
                : SSL2(bsf1)(&m, xt.data(), &nt, c.data(), &value, &points[k], &i, &ours[k], work.data(), &icon);
    };
    auto run_peer = [&] {
        for (size_t k = 0, first, last; k < count; k++) {
            gsl_bspline_eval_nonzero(points[k], &active.vector, &first, &last, basis);
            peer[k] = std::inner_product(&wide_c[first], &wide_c[last] + 1, nonzero.data(), 0.0);
        }
    };
    run_ours(), run_peer();
    auto check = [&] { return agree(ours, peer.data(), 16 * EPSILON<T>); };
    report(by_order("values", named<T>(by_data_points ? "BIF3, m = " : "BSF1, m = ") + std::to_string(m), n),
           race({{"ssl2", run_ours, check}, {"GSL bspline", run_peer, check}}, count, 0.5), only_in_double<T>(1.0));
    gsl_bspline_free(basis);
}

static Chapter chapter("approx", [] {
    for (bool akima : {false, true})
        for (int n : {100, 100000})
            cubic_set_up<double>(n, akima), cubic_set_up<float>(n, akima);
    for (bool by_data_points : {true, false})
        for (auto [n, m] : {std::pair(20, 3), {100, 3}, {100, 5}, {1000, 3}})
            evaluation<double>(n, m, by_data_points), evaluation<float>(n, m, by_data_points);
});
