#include "linear.h"
#include "matrices.h"

#include <cmath>

extern "C" void scipy_dgesv_(const int *n, const int *nrhs, double *a, const int *lda, int *ipiv, double *b,
                             const int *ldb, int *info);

static void general_system(int n, int k, double target)
{
    Matrices a(n, k);
    const Vector b = uniform(size_t(n) * a.count, -1, 1);
    Vector x, vw(n);
    std::vector<int> ip(n), status(a.count);
    const int one = 1;
    const double epsz = 0;

    auto prepare = [&] { a.restore(), x = b; };
    auto check = [&] {
        bool right = true;
        for (int m = 0; m < a.count; m++) {
            const Vector product = a.times(m, &x[m * n]);
            double size = 0;
            for (int i = 0; i < n; i++)
                size += std::abs(x[m * n + i]);
            for (int i = 0; i < n; i++)
                right &= status[m] == 0 && std::abs(product[i] - b[m * n + i]) <= 1e-15 * n * size;
        }
        return right;
    };
    auto ours = [&] {
        for (int m = 0, is; m < a.count; m++)
            dlax_(a[m], &k, &n, &x[m * n], &epsz, &one, &is, vw.data(), ip.data(), &status[m]);
    };
    auto peer = [&] {
        for (int m = 0; m < a.count; m++)
            scipy_dgesv_(&n, &one, a[m], &k, ip.data(), &x[m * n], &n, &status[m]);
    };
    report(by_order("general", k > n ? "DLAX, K = " + std::to_string(k) : "DLAX", n),
           race({{"ssl2", ours, check, prepare}, {"OpenBLAS dgesv", peer, check, prepare}}, a.count), target);
}

static Chapter chapter("linear", [] {
    for (int n : {4, 9, 16, 31})
        for (int k : {n, 401})
            general_system(n, k, 0.7);
    for (int n : {64, 256, 1000})
        general_system(n, n, 1.0);
    dense_benchmarks();
    band_benchmarks();
});
