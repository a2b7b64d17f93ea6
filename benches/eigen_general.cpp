// Real and complex matrices without symmetry. The output is the eigenvalues, and then the vectors.
#include "batch.h"
#include "eigen.h"
#include "openblas.h"
#include "residuals.h"

static const int BALANCED = 0;

template <class T> static void real_matrix(int n, const Use &use)
{
    const int room = 200 * n;
    Batch<T> batch(n * n, n * (n + 2));
    std::vector<T> work(room);
    auto right = [&](const T *) {
        const T *re = batch.output(), *im = re + n;
        bool holds = true;
        for (int j = 0; j < n; j++) {
            // A conjugate pair has its real part in the first column and its imaginary part in the second.
            const T *column = im + n + (j - (im[j] < 0)) * n;
            std::vector<Complex> x(n);
            for (int i = 0; i < n; i++)
                x[i] = Complex(column[i], im[j] > 0 ? column[n + i] : im[j] < 0 ? -column[n + i] : 0);
            holds &= is_eigenpair<T>({re[j], im[j]}, x, times(n, n, by_columns(batch.given(), n), x.data()), x);
        }
        return holds;
    };
    auto ours = [&](T *a, int *icon) {
        T *out = batch.output();
        SSL2(eig1)(a, &n, &n, &BALANCED, out, out + n, out + 2 * n, work.data(), icon);
    };
    auto peer = [&](T *a, int *info) {
        T *out = batch.output();
        OPENBLAS(geev)("N", "V", &n, a, &n, out, out + n, nullptr, &n, out + 2 * n, &n, work.data(), &room, info, 1, 1);
    };
    use({named<T>("EIG1"), batch.count, batch.contender("ssl2", batch.original, ours, right),
         batch.contender(openblas_name<T>("geev"), batch.original, peer, right)});
}

template <class T> static void complex_matrix(int n, const Use &use)
{
    using Z = std::complex<T>;
    const int room = 200 * n;
    Batch<Z> batch(n * n, n * (n + 1));
    std::vector<Z> work(room);
    std::vector<T> vw(2 * n);
    std::vector<int> ivw(n);
    auto right = [&](const Z *) {
        const Z *values = batch.output(), *vectors = values + n;
        bool holds = true;
        for (int j = 0; j < n; j += 1 + n / 32) {
            const std::vector<Complex> x(vectors + j * n, vectors + (j + 1) * n);
            holds &= is_eigenpair<T>(values[j], x, times(n, n, by_columns(batch.given(), n), x.data()), x);
        }
        return holds;
    };
    auto ours = [&](Z *a, int *icon) {
        Z *out = batch.output();
        SSL2(ceig2)(a, &n, &n, &BALANCED, out, out + n, vw.data(), ivw.data(), icon);
    };
    auto peer = [&](Z *a, int *info) {
        Z *out = batch.output();
        COMPLEX_OPENBLAS(geev)("N", "V", &n, a, &n, out, nullptr, &n, out + n, &n, work.data(), &room, vw.data(), info, 1, 1);
    };
    use({named<T>("CEIG2"), batch.count, batch.contender("ssl2", batch.original, ours, right),
         batch.contender(openblas_name<T>("geev", true), batch.original, peer, right)});
}

const Twins EIG1 = TWINS(real_matrix), CEIG2 = TWINS(complex_matrix);
