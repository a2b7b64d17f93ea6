// Symmetric, Hermitian and band eigenproblems, with vectors. "Some" is the smallest 5% of the pairs.
#include "eigen_peers.h"
#include "matrices.h"

#include <cmath>

namespace {

// A batch of symmetric or Hermitian matrices of half-width h, in the forms that we and the peer take.
struct Batch {
    const int n, h, pairs, count;
    const bool is_complex;
    // For i >= j, entry (i, j) is re(m, i, j) + i im(m, i, j).
    const Vector random;
    Vector values, vectors, imaginary, working, mass, work;
    std::vector<int> status, iwork;

    Batch(int n, int h, int pairs, bool is_complex = false)
        : n(n), h(h), pairs(pairs), count(batch_size(n)), is_complex(is_complex),
          random(uniform(size_t(n) * n * count, -1, 1)), values(n * count), vectors(size_t(2) * n * pairs * count),
          imaginary(vectors), work(size_t(2) * n * n + 200 * n), status(count), iwork(20 * n)
    {
    }

    double re(int m, int i, int j) const { return i - j > h ? 0 : random[(size_t(m) * n + j) * n + i]; }
    double im(int m, int i, int j) const { return is_complex && i > j ? random[(size_t(m) * n + i) * n + j] : 0; }
    // B, for the generalised problem.
    double b(int i, int j) const { return i == j ? 2 : re(0, i, j) / n; }
    double *e(int m) { return &values[m * n]; }
    double *x(int m) { return &vectors[size_t(m) * 2 * n * pairs]; }
    double *y(int m) { return &imaginary[size_t(m) * 2 * n * pairs]; }
    double *part(Vector &stored, int m) { return &stored[stored.size() / count * m]; }

    // `entry(m, i, j, out)` appends what is stored for the place (i, j), which runs by columns over `rows`.
    template <class Entry> Vector laid_out(int rows, Entry entry) const
    {
        Vector out;
        for (int m = 0; m < count; m++)
            for (int j = 0; j < n; j++)
                for (int i = 0; i < rows; i++)
                    entry(m, i, j, out);
        return out;
    }
    template <class Lower> Vector by_rows(Lower lower) const
    {
        return laid_out(n, [&](int m, int i, int j, Vector &out) { if (i <= j && j - i <= h) out.push_back(lower(m, j, i)); });
    }
    template <class Lower> Vector square(Lower lower) const
    {
        return laid_out(n, [&](int m, int i, int j, Vector &out) { out.push_back(i >= j ? lower(m, i, j) : im(m, j, i)); });
    }

    // The residuals and lengths of some of the pairs; `component(m, i, j)` is entry i of vector j.
    template <class Component> bool solved(Component component, bool is_pencil = false)
    {
        bool right = true;
        for (int m = 0; m < count; m++) {
            for (int j = 0; j < pairs; j += 1 + pairs / 8) {
                double length = 0;
                for (int i = 0; i < n; i++) {
                    Complex ax = 0, bx = is_pencil ? 0 : component(m, i, j);
                    for (int k = std::max(0, i - h); k <= std::min(n - 1, i + h); k++) {
                        const int low = std::max(i, k), high = std::min(i, k);
                        ax += Complex(re(m, low, high), im(m, i, k) - im(m, k, i)) * component(m, k, j);
                        bx += is_pencil ? b(low, high) * component(m, k, j) : 0;
                    }
                    right &= std::abs(ax - e(m)[j] * bx) <= 1e-14 * n;
                    length += (std::conj(component(m, i, j)) * bx).real();
                }
                right &= status[m] == 0 && std::abs(length - 1) < 1e-12;
            }
        }
        return right;
    }

    Contender contender(const char *name, const Vector &input, std::function<void(int m, double *a)> call, bool is_pencil = false)
    {
        const bool is_ours = name == std::string("ssl2");
        auto component = [this, is_ours](int m, int i, int j) {
            const size_t at = size_t(j) * n + i;
            return !is_complex ? Complex(x(m)[at]) : is_ours ? Complex(x(m)[at], y(m)[at]) : Complex(x(m)[2 * at], x(m)[2 * at + 1]);
        };
        auto run = [this, call] {
            for (int m = 0; m < count; m++)
                call(m, part(working, m));
        };
        return {name, run, [=] { return solved(component, is_pencil); }, [this, input] { working = input; }};
    }
};

const int one = 1;
const double zero = 0;
int found;

void compare(const char *name, Batch &t, const Contender &ours, const Contender &peer, double target)
{
    report(by_order(t.pairs < t.n ? "some" : "all", name, t.n), race({ours, peer}, t.count), target);
}

#define ENTRIES [&](int m, int i, int j) { return t.re(m, i, j); }

void dense(int n, int pairs, double target)
{
    Batch t(n, n, pairs);
    const int m_smallest = -pairs, lwork = t.work.size(), liwork = t.iwork.size() - 2 * n;
    auto ours = [&](int m, double *a) {
        if (pairs == n)
            dseig1_(a, &n, t.e(m), t.x(m), &n, &found, t.work.data(), &t.status[m]);
        else
            dseig2_(a, &n, &m_smallest, t.e(m), t.x(m), &n, t.work.data(), &t.status[m]);
    };
    auto peer = [&](int m, double *a) {
        if (pairs == n)
            scipy_dsyevd_("V", "L", &n, a, &n, t.e(m), t.work.data(), &lwork, t.iwork.data(), &liwork, &t.status[m], 1, 1);
        else
            scipy_dsyevr_("V", "I", "L", &n, a, &n, &zero, &zero, &one, &pairs, &zero, &found, t.e(m), t.x(m), &n,
                          &t.iwork[liwork], t.work.data(), &lwork, t.iwork.data(), &liwork, &t.status[m], 1, 1, 1);
    };
    Contender theirs = t.contender(pairs == n ? "OpenBLAS dsyevd" : "OpenBLAS dsyevr", t.square(ENTRIES), peer);
    if (pairs == n)
        theirs.check = [&] { return t.solved([&](int m, int i, int j) { return Complex(t.part(t.working, m)[j * n + i]); }); };
    compare(pairs == n ? "DSEIG1" : "DSEIG2", t, t.contender("ssl2", t.by_rows(ENTRIES), ours), theirs, target);
}

void tridiagonal(int n, int pairs, double target)
{
    Batch t(n, 1, pairs);
    const int m_smallest = -pairs, lwork = t.work.size(), liwork = t.iwork.size() - 2 * n;
    // The diagonal, and then the subdiagonal from its second place.
    Vector input;
    for (int m = 0; m < t.count; m++)
        for (int i = 0; i < 2 * n; i++)
            input.push_back(i < n ? t.re(m, i, i) : i == n ? 0 : t.re(m, i - n, i - n - 1));
    auto ours = [&](int m, double *d) {
        if (pairs == n)
            dteig1_(d, d + n, &n, t.e(m), t.x(m), &n, &found, &t.status[m]);
        else
            dteig2_(d, d + n, &n, &m_smallest, t.e(m), t.x(m), &n, t.work.data(), &t.status[m]);
    };
    auto peer = [&](int m, double *d) {
        if (pairs == n)
            scipy_dstevd_("V", &n, std::copy_n(d, n, t.e(m)) - n, d + n + 1, t.x(m), &n, t.work.data(), &lwork,
                          t.iwork.data(), &liwork, &t.status[m], 1);
        else
            scipy_dstevr_("V", "I", &n, d, d + n + 1, &zero, &zero, &one, &pairs, &zero, &found, t.e(m), t.x(m), &n,
                          &t.iwork[liwork], t.work.data(), &lwork, t.iwork.data(), &liwork, &t.status[m], 1, 1);
    };
    compare(pairs == n ? "DTEIG1" : "DTEIG2", t, t.contender("ssl2", input, ours),
            t.contender(pairs == n ? "OpenBLAS dstevd" : "OpenBLAS dstevr", input, peer), target);
}

void hermitian(int n, int pairs)
{
    Batch t(n, n, pairs, true);
    const int m_smallest = -pairs, lwork = t.work.size() / 2, liwork = t.iwork.size() - 2 * n, lrwork = 24 * n;
    Vector rwork(lrwork);
    auto ours = [&](int m, double *a) { dheig2_(a, &n, &n, &m_smallest, t.e(m), t.x(m), t.y(m), t.work.data(), &t.status[m]); };
    auto peer = [&](int m, double *a) {
        scipy_zheevr_("V", "I", "L", &n, a, &n, &zero, &zero, &one, &pairs, &zero, &found, t.e(m), t.x(m), &n, &t.iwork[liwork],
                      t.work.data(), &lwork, rwork.data(), &lrwork, t.iwork.data(), &liwork, &t.status[m], 1, 1, 1);
    };
    const Vector interleaved = t.laid_out(n, [&](int m, int i, int j, Vector &out) { out.insert(out.end(), {t.re(m, i, j), t.im(m, i, j)}); });
    compare("DHEIG2", t, t.contender("ssl2", t.square(ENTRIES), ours), t.contender("OpenBLAS zheevr", interleaved, peer), 1.0);
}

void pencil(int n, int pairs)
{
    Batch t(n, n, pairs);
    const int m_smallest = -pairs, lwork = t.work.size();
    auto b = [&](int, int i, int j) { return t.b(i, j); };
    auto ours = [&](int m, double *a) {
        dgseg2_(a, t.part(t.mass, m), &n, &m_smallest, &zero, &zero, t.e(m), t.x(m), &n, t.work.data(), &t.status[m]);
    };
    auto peer = [&](int m, double *a) {
        scipy_dsygvx_(&one, "V", "I", "L", &n, a, &n, t.part(t.mass, m), &n, &zero, &zero, &one, &pairs, &zero, &found, t.e(m),
                      t.x(m), &n, t.work.data(), &lwork, t.iwork.data(), &t.iwork[5 * n], &t.status[m], 1, 1, 1);
    };
    auto with_mass = [&](Contender contender, const Vector &mass) {
        contender.prepare = [&t, mass, rest = contender.prepare] { rest(), t.mass = mass; };
        return contender;
    };
    compare("DGSEG2", t, with_mass(t.contender("ssl2", t.by_rows(ENTRIES), ours, true), t.by_rows(b)),
            with_mass(t.contender("OpenBLAS dsygvx", t.square(ENTRIES), peer, true), t.square(b)), 1.0);
}

void band(int n, int h, int pairs)
{
    Batch t(n, h, pairs);
    const int m_smallest = -pairs, rows = h + 1;
    const double standard = -1;
    Vector q(size_t(n) * n);
    auto ours = [&](int m, double *a) {
        dbseg_(a, &n, &h, &m_smallest, &pairs, &standard, t.e(m), t.x(m), &n, t.work.data(), &t.status[m]);
    };
    auto peer = [&](int m, double *a) {
        scipy_dsbevx_("V", "I", "L", &n, &h, a, &rows, q.data(), &n, &zero, &zero, &one, &pairs, &zero, &found, t.e(m), t.x(m), &n,
                      t.work.data(), t.iwork.data(), &t.iwork[5 * n], &t.status[m], 1, 1, 1);
    };
    const Vector columns = t.laid_out(rows, [&](int m, int i, int j, Vector &out) { out.push_back(i + j < n ? t.re(m, i + j, j) : 0); });
    compare("DBSEG, half-width 20, 10 pairs", t, t.contender("ssl2", t.by_rows(ENTRIES), ours), t.contender("OpenBLAS dsbevx", columns, peer), 0.5);
}

} // namespace

void symmetric_eigenproblems()
{
    for (auto routine : {dense, tridiagonal}) {
        for (int n : {4, 16, 32, 64, 256, 1000})
            routine(n, n, n <= 32 ? 0.7 : 1.0);
        for (int n : {20, 64, 256, 1000})
            routine(n, n / 20, 1.0);
    }
    for (auto routine : {hermitian, pencil})
        for (int n : {20, 64, 256, 1000})
            routine(n, n / 20);
    band(2000, 20, 10);
}
