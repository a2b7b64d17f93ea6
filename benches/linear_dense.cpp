// Dense systems, inverses and least squares. Each matrix is followed by its right-hand side, and the solution is all ones.
#include "batch.h"
#include "linear.h"
#include "openblas.h"
#include "residuals.h"

enum class Shape { General, Symmetric, Definite };

template <class Entry> static Batch<Entry> systems(int m, int n, Shape shape = Shape::General, size_t output_size = 0)
{
    Batch<Entry> batch(size_t(m) * (n + 1), output_size);
    const Vector ones(n, 1);
    batch.original = batch.edited(batch.original, [&](Entry *a) {
        for (int j = 0; j < n && shape != Shape::General; j++) {
            a[j + j * m] += shape == Shape::Definite ? 2 + 2 * std::sqrt(n) : 0;
            for (int i = 0; i < j; i++)
                a[i + j * m] = a[j + i * m];
        }
        std::copy_n(times(m, n, by_columns(a, m), ones.data()).data(), m, a + m * n);
    });
    return batch;
}

// The lower triangles packed by rows; the right-hand sides stay where they are.
template <class T> static std::vector<T> packed(Batch<T> &batch, int n)
{
    return batch.edited(batch.original, [&](T *a) {
        for (int i = 1; i < n; i++)
            std::copy_n(a + i * n, i + 1, a + packed_place(i, 0));
    });
}

template <class T, int rows = 0> static void general(int n, const Use &use)
{
    const int k = std::max(n, rows);
    auto batch = systems<T>(n, n);
    std::vector<T> vw(n);
    std::vector<int> ip(n);
    int is;
    // Copying the unused rows as well would flush the cache.
    const std::function<void()> prepare = [&] {
        const size_t columns = size_t(n + 1) * batch.count;
        batch.stored.resize(columns * k);
        for (size_t j = 0; j < columns; j++)
            std::copy_n(&batch.original[j * n], n, &batch.stored[j * k]);
    };
    auto right = [&](const T *a) { return has_small_residual<T>(n, by_columns(batch.given(), n), a + k * n); };
    auto ours = [&](T *a, int *icon) { SSL2(lax)(a, &k, &n, a + k * n, &ZERO<T>, &ONE, &is, vw.data(), ip.data(), icon); };
    auto peer = [&](T *a, int *info) { OPENBLAS(gesv)(&n, &ONE, a, &k, ip.data(), a + k * n, &n, info); };
    use({named<T>(rows ? "LAX, K = " + std::to_string(k) : "LAX"), batch.count, batch.contender("ssl2", prepare, ours, right),
         batch.contender(openblas_name<T>("gesv"), prepare, peer, right)});
}

template <class T> static void complex_general(int n, const Use &use)
{
    using Z = std::complex<T>;
    auto batch = systems<Z>(n, n);
    std::vector<Z> vw(n);
    std::vector<int> ip(n);
    int is;
    auto right = [&](const Z *a) { return has_small_residual<T>(n, by_columns(batch.given(), n), a + n * n); };
    auto ours = [&](Z *a, int *icon) { SSL2(lcx)(a, &n, &n, a + n * n, &ZERO<T>, &ONE, &is, vw.data(), ip.data(), icon); };
    auto peer = [&](Z *a, int *info) { COMPLEX_OPENBLAS(gesv)(&n, &ONE, a, &n, ip.data(), a + n * n, &n, info); };
    use({named<T>("LCX"), batch.count, batch.contender("ssl2", batch.original, ours, right),
         batch.contender(openblas_name<T>("gesv", true), batch.original, peer, right)});
}

template <class T> static void definite(int n, const Use &use)
{
    auto batch = systems<T>(n, n, Shape::Definite);
    auto right = [&](const T *a) { return is_ones(a + n * n, n); };
    auto ours = [&](T *a, int *icon) { SSL2(lsx)(a, &n, a + n * n, &ZERO<T>, &ONE, icon); };
    auto peer = [&](T *a, int *info) { OPENBLAS(posv)("L", &n, &ONE, a, &n, a + n * n, &n, info, 1); };
    use({named<T>("LSX"), batch.count, batch.contender("ssl2", packed(batch, n), ours, right),
         batch.contender(openblas_name<T>("posv"), batch.original, peer, right)});
}

template <class T> static void indefinite(int n, const Use &use)
{
    const int room = 128 * n;
    auto batch = systems<T>(n, n, Shape::Symmetric);
    std::vector<T> vw(room);
    std::vector<int> ip(n), ivw(n);
    auto right = [&](const T *a) { return has_small_residual<T>(n, by_columns(batch.given(), n), a + n * n); };
    auto ours = [&](T *a, int *icon) { SSL2(lsix)(a, &n, a + n * n, &ZERO<T>, &ONE, vw.data(), ip.data(), ivw.data(), icon); };
    auto peer = [&](T *a, int *info) { OPENBLAS(sysv)("L", &n, &ONE, a, &n, ip.data(), a + n * n, &n, vw.data(), &room, info, 1); };
    use({named<T>("LSIX"), batch.count, batch.contender("ssl2", packed(batch, n), ours, right),
         batch.contender(openblas_name<T>("sysv"), batch.original, peer, right)});
}

template <class T> static void inverse(int n, const Use &use)
{
    const int room = 128 * n;
    auto batch = systems<T>(n, n);
    std::vector<T> vw(room);
    std::vector<int> ip(n * batch.count), ipiv(ip);
    int status, is;
    auto crout = [&](T *a) { SSL2(alu)(a, &n, &n, &ZERO<T>, batch.part(ip), &is, vw.data(), &status); };
    auto doolittle = [&](T *a) { OPENBLAS(getrf)(&n, &n, a, &n, batch.part(ipiv), &status); };
    // The inverse takes the right-hand side to ones, and its largest entry stands for the condition.
    auto right = [&](const T *a) {
        const double largest = std::abs(*std::max_element(a, a + n * n, [](T x, T y) { return std::abs(x) < std::abs(y); }));
        return all_near(times(n, n, by_columns(a, n), a + n * n).data(), n, 1, rounding<T>(n) * std::max(largest, 1.0));
    };
    auto ours = [&](T *a, int *icon) { SSL2(luiv)(a, &n, &n, &ip[batch.current * n], icon); };
    auto peer = [&](T *a, int *info) { OPENBLAS(getri)(&n, a, &n, &ipiv[batch.current * n], vw.data(), &room, info); };
    use({named<T>("LUIV"), batch.count, batch.contender("ssl2", batch.edited(batch.original, crout), ours, right),
         batch.contender(openblas_name<T>("getri"), batch.edited(batch.original, doolittle), peer, right)});
}

template <class T> static void definite_inverse(int n, const Use &use)
{
    auto batch = systems<T>(n, n, Shape::Definite);
    int status;
    auto ldl = [&](T *a) { SSL2(sldl)(a, &n, &ZERO<T>, &status); };
    auto cholesky = [&](T *a) { OPENBLAS(potrf)("L", &n, a, &n, &status, 1); };
    auto right_at = [&](auto place) {
        return [=](const T *a) {
            return all_near(times(n, n, [&](int i, int j) { return a[place(i, j)]; }, a + n * n).data(), n, 1, 1000 * EPSILON<T>);
        };
    };
    auto lower_place = [=](int i, int j) { return std::max(i, j) + std::min(i, j) * n; };
    auto ours = [&](T *a, int *icon) { SSL2(ldiv)(a, &n, icon); };
    auto peer = [&](T *a, int *info) { OPENBLAS(potri)("L", &n, a, &n, info, 1); };
    use({named<T>("LDIV"), batch.count, batch.contender("ssl2", batch.edited(packed(batch, n), ldl), ours, right_at(packed_place)),
         batch.contender(openblas_name<T>("potri"), batch.edited(batch.original, cholesky), peer, right_at(lower_place))});
}

template <class T> static void least_squares(int n, const Use &use)
{
    const int m = 2 * n, room = 200 * n + 5000;
    const T rcond = std::sqrt(EPSILON<T>);
    auto batch = systems<T>(m, n);
    std::vector<T> work(room);
    std::vector<int> list(n);
    int rank;
    auto right = [&](const T *a) { return is_ones(a + m * n, n); };
    auto ours = [&](T *a, int *icon) { SSL2(laxl)(a, &m, &m, &n, a + m * n, &ONE, work.data(), list.data(), icon); };
    auto peer = [&](T *a, int *info) {
        std::fill(list.begin(), list.end(), 0);
        OPENBLAS(gelsy)(&m, &n, &ONE, a, &m, a + m * n, &m, list.data(), &rcond, &rank, work.data(), &room, info);
    };
    use({named<T>("LAXL, 2n by n"), batch.count, batch.contender("ssl2", batch.original, ours, right),
         batch.contender(openblas_name<T>("gelsy"), batch.original, peer, right)});
}

// The output is the singular values, U and V.
template <class T> static void singular_values(int n, const Use &use)
{
    const int m = 2 * n, u = n, v = u + m * n, both = 11, room = 5 * n * n + 200 * n + 5000;
    auto batch = systems<T>(m, n, Shape::General, v + n * n);
    std::vector<T> work(room);
    std::vector<int> iwork(8 * n);
    // V is transposed if the steps are (n, 1).
    auto right_by = [&](int down, int across) {
        return [&, down, across](const T *a) {
            const T *out = batch.output();
            Vector weights = times(n, m, [&](int i, int j) { return out[u + j + i * m]; }, a + m * n);
            std::transform(weights.begin(), weights.end(), out, weights.begin(), std::divides());
            const Vector x = times(n, n, [&](int i, int j) { return out[v + i * down + j * across]; }, weights.data());
            return all_near(x.data(), n, 1, 1000 * EPSILON<T>);
        };
    };
    auto ours = [&](T *a, int *icon) {
        T *out = batch.output();
        SSL2(asvd1)(a, &m, &m, &n, &both, out, out + u, &m, out + v, &n, work.data(), icon);
    };
    auto peer = [&](T *a, int *info) {
        T *out = batch.output();
        OPENBLAS(gesdd)("S", &m, &n, a, &m, out, out + u, &m, out + v, &n, work.data(), &room, iwork.data(), info, 1);
    };
    use({named<T>("ASVD1, 2n by n"), batch.count, batch.contender("ssl2", batch.original, ours, right_by(1, n)),
         batch.contender(openblas_name<T>("gesdd"), batch.original, peer, right_by(n, 1))});
}

const Twins LAX = TWINS(general), LAX_IN_401_ROWS = {general<double, 401>, general<float, 401>};
const Twins LCX = TWINS(complex_general), LSX = TWINS(definite), LSIX = TWINS(indefinite);
const Twins LUIV = TWINS(inverse), LDIV = TWINS(definite_inverse);
const Twins LAXL = TWINS(least_squares), ASVD1 = TWINS(singular_values);
