// The products of a matrix with a matrix and with a vector.
#include "batch.h"
#include "linear.h"
#include "openblas.h"
#include "residuals.h"

// A problem is A, B and the room for their product.
template <class T> static void matrix_product(int n, const Use &use)
{
    const size_t size = size_t(n) * n;
    const T unit = 1;
    const Vector x = uniform(n, 0.5, 1);
    Batch<T> batch(3 * size);
    std::vector<T> vw(n);
    // One diagonal is checked entry by entry, and the rest through a vector.
    auto right = [&](const T *given) {
        const auto a = by_columns(given, n), b = by_columns(given + size, n), c = by_columns(given + 2 * size, n);
        bool holds = agree(times(n, n, a, times(n, n, b, x.data()).data()), times(n, n, c, x.data()).data(), rounding<T>(n));
        for (int i = 0, j = n - 1; i < n; i++, j--) {
            double sum = 0;
            for (int k = 0; k < n; k++)
                sum += wide(a(i, k)) * b(k, j);
            holds &= std::abs(c(i, j) - sum) <= 4 * n * EPSILON<T>;
        }
        return holds;
    };
    auto ours = [&](T *a, int *icon) { SSL2(mggm)(a, &n, a + size, &n, a + 2 * size, &n, &n, &n, &n, vw.data(), icon); };
    auto peer = [&](T *a, int *) { OPENBLAS(gemm)("N", "N", &n, &n, &n, &unit, a, &n, a + size, &n, &ZERO<T>, a + 2 * size, &n, 1, 1); };
    use({named<T>("MGGM"), batch.count, batch.contender("ssl2", batch.original, ours, right),
         batch.contender(openblas_name<T>("gemm"), batch.original, peer, right)});
}

// A problem is A, x and y, which becomes y - A x.
template <class T> static void vector_product(int n, const Use &use)
{
    const int x = n * n, y = x + n, subtract = -n;
    const T unit = 1, minus = -1;
    Batch<T> batch(y + n);
    auto right = [&](const T *a) {
        Vector expected = times(n, n, by_columns(a, n), a + x);
        std::transform(batch.given() + y, batch.given() + y + n, expected.begin(), expected.begin(), std::minus());
        return agree(expected, a + y, 4 * n * EPSILON<T>);
    };
    auto ours = [&](T *a, int *icon) { SSL2(mav)(a, &n, &n, &subtract, a + x, a + y, icon); };
    auto peer = [&](T *a, int *) { OPENBLAS(gemv)("N", &n, &n, &minus, a, &n, a + x, &ONE, &unit, a + y, &ONE, 1); };
    use({named<T>("MAV"), batch.count, batch.contender("ssl2", batch.original, ours, right),
         batch.contender(openblas_name<T>("gemv"), batch.original, peer, right)});
}

const Twins MGGM = TWINS(matrix_product), MAV = TWINS(vector_product);
