// The zeros of random polynomials, beside GSL.
#include "harness.h"

#include <algorithm>
#include <gsl/gsl_poly.h>

template <class T> static void polynomials(int degree)
{
    const int count = 1000 / degree, size = degree + 1;
    const std::vector<T> given = as<T>(uniform(count * size, -1, 1));
    const Vector reversed(given.rbegin(), given.rend());
    std::vector<T> a, work(6 * size);
    std::vector<std::complex<T>> ours(count * degree);
    std::vector<Complex> peer(count * degree);
    std::vector<int> icon(count);
    gsl_poly_complex_workspace *space = gsl_poly_complex_workspace_alloc(size);
    auto run_ours = [&] {
        for (int k = 0, n = degree; k < count; k++)
            SSL2(rjetr)(&a[k * size], &n, &ours[k * degree], work.data(), &icon[k]);
    };
    auto run_peer = [&] {
        for (int k = 0; k < count; k++)
            gsl_poly_complex_solve(&reversed[(count - 1 - k) * size], size, space, reinterpret_cast<double *>(&peer[k * degree]));
    };
    a = given, run_ours(), run_peer();
    // The zeros are simple and well apart. In double precision, the error allowed is mostly GSL's.
    const double tolerance = std::max(1e-9, 1000 * EPSILON<T>);
    auto check = [&] {
        bool same = icon == std::vector<int>(count);
        for (int i = 0; i < count * degree; i++) {
            const auto first = ours.begin() + i / degree * degree;
            same &= std::any_of(first, first + degree, [&](Complex z) { return abs(z - peer[i]) < tolerance * abs(z); });
        }
        return same;
    };
    report(by_order("polynomials", named<T>("RJETR"), degree),
           race({{"ssl2", run_ours, check, [&] { a = given; }}, {"GSL", run_peer, check}}, count, 0.5), only_in_double<T>(1.0));
    gsl_poly_complex_workspace_free(space);
}

static Chapter chapter("roots", [] {
    for (int degree : {5, 20, 100})
        polynomials<double>(degree), polynomials<float>(degree);
});
