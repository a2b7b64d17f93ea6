#include "eigen_peers.h"
#include "matrices.h"

#include <cmath>

static void general_matrix(int n, double target)
{
    Matrices a(n, n), vectors(n, n);
    Vector re(n * a.count), im(re), work(200 * n);
    std::vector<int> status(a.count);
    const int mode = 0, lwork = work.size();

    auto check = [&] {
        bool right = true;
        for (int m = 0; m < a.count; m++) {
            for (int j = 0; j < n; j++) {
                // The real part of A x = lambda x for the first of a pair, and the imaginary part for the second.
                const double wr = re[m * n + j], wi = im[m * n + j], *x = vectors[m] + j * n;
                const double *other = wi > 0 ? x + n : wi < 0 ? x - n : x;
                const Vector product = a.times(m, x);
                double length = 0;
                for (int i = 0; i < n; i++) {
                    right &= std::abs(product[i] - wr * x[i] + wi * other[i]) <= 1e-14 * n;
                    length += x[i] * x[i] + (wi != 0 ? other[i] * other[i] : 0);
                }
                right &= status[m] == 0 && std::abs(length - 1) < 1e-13;
            }
        }
        return right;
    };
    auto ours = [&] {
        for (int m = 0; m < a.count; m++)
            deig1_(a[m], &n, &n, &mode, &re[m * n], &im[m * n], vectors[m], work.data(), &status[m]);
    };
    auto peer = [&] {
        for (int m = 0; m < a.count; m++)
            scipy_dgeev_("N", "V", &n, a[m], &n, &re[m * n], &im[m * n], nullptr, &n, vectors[m], &n, work.data(),
                         &lwork, &status[m], 1, 1);
    };
    auto prepare = [&] { a.restore(); };
    report(by_order("general", "DEIG1", n),
           race({{"ssl2", ours, check, prepare}, {"OpenBLAS dgeev", peer, check, prepare}}, a.count), target);
}

static void complex_matrix(int n, double target)
{
    const int count = batch_size(n), mode = 0, lwork = 200 * n;
    const size_t size = size_t(n) * n;
    const Vector parts = uniform(2 * size * count, -1, 1);
    std::vector<Complex> a(size * count), vectors(a), values(n * count), work(lwork);
    std::vector<int> status(count), ivw(n);
    Vector vw(2 * n);
    auto entry = [&](size_t at) { return Complex(parts[2 * at], parts[2 * at + 1]); };

    auto prepare = [&] {
        for (size_t at = 0; at < a.size(); at++)
            a[at] = entry(at);
    };
    auto check = [&] {
        bool right = true;
        for (int m = 0; m < count; m++) {
            for (int j = 0; j < n; j += 1 + n / 8) {
                const Complex *x = &vectors[m * size + j * n];
                double length = 0;
                for (int i = 0; i < n; i++) {
                    Complex residual = -values[m * n + j] * x[i];
                    for (int k = 0; k < n; k++)
                        residual += entry(m * size + k * n + i) * x[k];
                    right &= std::abs(residual) <= 1e-14 * n;
                    length += std::norm(x[i]);
                }
                right &= status[m] == 0 && std::abs(length - 1) < 1e-13;
            }
        }
        return right;
    };
    auto ours = [&] {
        for (int m = 0; m < count; m++)
            dceig2_(&a[m * size], &n, &n, &mode, &values[m * n], &vectors[m * size], vw.data(), ivw.data(), &status[m]);
    };
    auto peer = [&] {
        for (int m = 0; m < count; m++)
            scipy_zgeev_("N", "V", &n, &a[m * size], &n, &values[m * n], nullptr, &n, &vectors[m * size], &n,
                         work.data(), &lwork, vw.data(), &status[m], 1, 1);
    };
    report(by_order("all", "DCEIG2", n),
           race({{"ssl2", ours, check, prepare}, {"OpenBLAS zgeev", peer, check, prepare}}, count), target);
}

static Chapter chapter("eigen", [] {
    for (int n : {2, 4, 8, 16, 32})
        general_matrix(n, 0.7);
    for (int n : {64, 96, 128, 256, 600})
        general_matrix(n, 1.0);
    for (int n : {4, 16, 32, 64, 256, 1000})
        complex_matrix(n, n <= 32 ? 0.7 : 1.0);
    symmetric_eigenproblems();
});
