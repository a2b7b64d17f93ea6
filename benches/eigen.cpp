#include "matrices.h"

#include <cmath>

extern "C" void scipy_dgeev_(const char *jobvl, const char *jobvr, const int *n, double *a, const int *lda, double *wr,
                             double *wi, double *vl, const int *ldvl, double *vr, const int *ldvr, double *work,
                             const int *lwork, int *info, size_t, size_t);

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
    report("DEIG1, n = " + std::to_string(n),
           race({{"ssl2", ours, check, prepare}, {"OpenBLAS dgeev", peer, check, prepare}}, a.count), target);
}

static Chapter chapter("eigen", [] {
    for (int n : {2, 4, 8, 16, 32})
        general_matrix(n, 0.7);
    for (int n : {64, 96, 128, 256, 600})
        general_matrix(n, 1.0);
});
