// Symmetric, Hermitian and band eigenproblems. The output is the eigenvalues, and then the vectors.
#include "batch.h"
#include "eigen.h"
#include "openblas.h"
#include "residuals.h"

namespace {

enum class Form { Symmetric, Hermitian, Pencil };

// Where a contender leaves the vectors. Complex ones are split into two arrays, or interleaved.
enum class Vectors { Real, Split, Interleaved, OverTheMatrix };

// Matrices of half-width h, of which the smallest pairs are wanted. Each is given as HEIG2 takes it: the real parts in
// the lower triangle, and the imaginary parts transposed into the upper.
template <class T> struct Eigenproblems : Batch<T> {
    const int n, h, pairs, smallest = -pairs;
    const Form form;
    const int lwork = 2 * n * n + 200 * n, liwork = 18 * n;
    std::vector<T> work = std::vector<T>(lwork);
    std::vector<int> iwork = std::vector<int>(liwork), list = std::vector<int>(2 * n);
    int found = pairs;

    Eigenproblems(int n, int h, int pairs, Form form = Form::Symmetric)
        : Batch<T>(size_t(n) * n, n + size_t(n) * pairs * (form == Form::Hermitian ? 2 : 1)), n(n), h(h), pairs(pairs), form(form)
    {
    }

    T *values() { return this->output(); }
    T *vectors() { return this->output() + n; }

    auto real_part() const
    {
        return [given = by_columns(this->given(), n)](int i, int j) { return given(std::max(i, j), std::min(i, j)); };
    }

    auto matrix() const
    {
        return [this, re = real_part(), given = by_columns(this->given(), n)](int i, int j) {
            return std::complex<T>(re(i, j), form != Form::Hermitian || i == j ? 0 : i > j ? given(j, i) : -given(i, j));
        };
    }

    // A pencil's B.
    auto mass() const
    {
        return [this, re = real_part()](int i, int j) { return i == j ? 2 : re(i, j) / n; };
    }

    template <class Matrix> void pack_by_rows(Matrix a, T *to) const
    {
        for (int i = 0; i < n; i++)
            for (int j = std::max(0, i - h); j <= i; j++)
                *to++ = a(i, j);
    }

    template <class Matrix, class Entry> void fill_square(Matrix a, Entry *to) const
    {
        for (int j = 0; j < n; j++)
            for (int i = 0; i < n; i++)
                *to++ = a(i, j);
    }

    std::vector<T> packed()
    {
        return this->laid_out(size_t(n) * (h + 1) - size_t(h) * (h + 1) / 2, [&](T *a) { pack_by_rows(real_part(), a); });
    }

    // The diagonal, and then the subdiagonal from its second place.
    std::vector<T> two_diagonals()
    {
        return this->laid_out(2 * n, [&](T *d) {
            for (int i = 0; i < n; i++)
                d[i] = real_part()(i, i), d[n + i] = i > 0 ? real_part()(i, i - 1) : 0;
        });
    }

    template <class Solve>
    Contender solver(const std::string &name, const std::vector<T> &input, Solve solve, Vectors where = Vectors::Real)
    {
        auto right = [this, where](const T *a) {
            const T *all = where == Vectors::OverTheMatrix ? a : vectors();
            bool holds = found == pairs;
            for (int j = 0; j < pairs; j += 1 + pairs / 32) {
                std::vector<Complex> x(n);
                for (int i = 0, at = j * n; i < n; i++, at++)
                    x[i] = where == Vectors::Interleaved ? Complex(all[2 * at], all[2 * at + 1])
                                                         : Complex(all[at], where == Vectors::Split ? all[n * pairs + at] : 0);
                holds &= is_eigenpair<T>(values()[j], x, times(n, n, matrix(), x.data(), h),
                                         form == Form::Pencil ? times(n, n, mass(), x.data()) : x);
            }
            return holds;
        };
        return this->contender(name, input, solve, right);
    }
};

// LAPACK's arguments that ask for the smallest pairs, up to the eigenvalues.
#define SMALLEST(p) &ZERO<T>, &ZERO<T>, &ONE, &p.pairs, &ZERO<T>, &p.found, p.values()

template <class T> void all_dense(int n, const Use &use)
{
    Eigenproblems<T> p(n, n - 1, n);
    auto ours = [&](T *a, int *icon) { SSL2(seig1)(a, &n, p.values(), p.vectors(), &n, &p.found, p.work.data(), icon); };
    auto peer = [&](T *a, int *info) {
        OPENBLAS(syevd)("V", "L", &n, a, &n, p.values(), p.work.data(), &p.lwork, p.iwork.data(), &p.liwork, info, 1, 1);
    };
    use({named<T>("SEIG1"), p.count, p.solver("ssl2", p.packed(), ours),
         p.solver(openblas_name<T>("syevd"), p.original, peer, Vectors::OverTheMatrix)});
}

template <class T> void some_dense(int n, const Use &use)
{
    Eigenproblems<T> p(n, n - 1, n / 20);
    auto ours = [&](T *a, int *icon) { SSL2(seig2)(a, &n, &p.smallest, p.values(), p.vectors(), &n, p.work.data(), icon); };
    auto peer = [&](T *a, int *info) {
        OPENBLAS(syevr)("V", "I", "L", &n, a, &n, SMALLEST(p), p.vectors(), &n, p.list.data(), p.work.data(), &p.lwork,
                        p.iwork.data(), &p.liwork, info, 1, 1, 1);
    };
    use({named<T>("SEIG2"), p.count, p.solver("ssl2", p.packed(), ours), p.solver(openblas_name<T>("syevr"), p.original, peer)});
}

template <class T> void all_tridiagonal(int n, const Use &use)
{
    Eigenproblems<T> p(n, 1, n);
    const std::vector<T> input = p.two_diagonals();
    auto ours = [&](T *d, int *icon) { SSL2(teig1)(d, d + n, &n, p.values(), p.vectors(), &n, &p.found, icon); };
    auto peer = [&](T *d, int *info) {
        std::copy_n(d, n, p.values());
        OPENBLAS(stevd)("V", &n, p.values(), d + n + 1, p.vectors(), &n, p.work.data(), &p.lwork, p.iwork.data(), &p.liwork, info, 1);
    };
    use({named<T>("TEIG1"), p.count, p.solver("ssl2", input, ours), p.solver(openblas_name<T>("stevd"), input, peer)});
}

template <class T> void some_tridiagonal(int n, const Use &use)
{
    Eigenproblems<T> p(n, 1, n / 20);
    const std::vector<T> input = p.two_diagonals();
    auto ours = [&](T *d, int *icon) { SSL2(teig2)(d, d + n, &n, &p.smallest, p.values(), p.vectors(), &n, p.work.data(), icon); };
    auto peer = [&](T *d, int *info) {
        OPENBLAS(stevr)("V", "I", &n, d, d + n + 1, SMALLEST(p), p.vectors(), &n, p.list.data(), p.work.data(), &p.lwork,
                        p.iwork.data(), &p.liwork, info, 1, 1);
    };
    use({named<T>("TEIG2"), p.count, p.solver("ssl2", input, ours), p.solver(openblas_name<T>("stevr"), input, peer)});
}

template <class T> void hermitian(int n, const Use &use)
{
    Eigenproblems<T> p(n, n - 1, n / 20, Form::Hermitian);
    const int lwork = p.lwork / 2, lrwork = 24 * n;
    std::vector<T> rwork(lrwork);
    auto complex = [](T *parts) { return reinterpret_cast<std::complex<T> *>(parts); };
    const std::vector<T> interleaved = p.laid_out(2 * p.size, [&](T *a) { p.fill_square(p.matrix(), complex(a)); });
    auto ours = [&](T *a, int *icon) {
        SSL2(heig2)(a, &n, &n, &p.smallest, p.values(), p.vectors(), p.vectors() + n * p.pairs, p.work.data(), icon);
    };
    auto peer = [&](T *a, int *info) {
        COMPLEX_OPENBLAS(heevr)("V", "I", "L", &n, complex(a), &n, SMALLEST(p), complex(p.vectors()), &n, p.list.data(),
                                complex(p.work.data()), &lwork, rwork.data(), &lrwork, p.iwork.data(), &p.liwork, info, 1, 1, 1);
    };
    use({named<T>("HEIG2"), p.count, p.solver("ssl2", p.original, ours, Vectors::Split),
         p.solver(openblas_name<T>("heevr", true), interleaved, peer, Vectors::Interleaved)});
}

// B follows A.
template <class T> void pencil(int n, const Use &use)
{
    Eigenproblems<T> p(n, n - 1, n / 20, Form::Pencil);
    const size_t triangle = packed_place(n, 0), square = p.size;
    auto triangles = [&](T *a) { p.pack_by_rows(p.real_part(), a), p.pack_by_rows(p.mass(), a + triangle); };
    auto squares = [&](T *a) { p.fill_square(p.real_part(), a), p.fill_square(p.mass(), a + square); };
    auto ours = [&](T *a, int *icon) {
        SSL2(gseg2)(a, a + triangle, &n, &p.smallest, &ZERO<T>, &ZERO<T>, p.values(), p.vectors(), &n, p.work.data(), icon);
    };
    auto peer = [&](T *a, int *info) {
        OPENBLAS(sygvx)(&ONE, "V", "I", "L", &n, a, &n, a + square, &n, SMALLEST(p), p.vectors(), &n, p.work.data(), &p.lwork,
                        p.iwork.data(), p.list.data(), info, 1, 1, 1);
    };
    use({named<T>("GSEG2"), p.count, p.solver("ssl2", p.laid_out(2 * triangle, triangles), ours),
         p.solver(openblas_name<T>("sygvx"), p.laid_out(2 * square, squares), peer)});
}

template <class T> void band(int n, const Use &use)
{
    Eigenproblems<T> p(n, 20, 10);
    const int height = p.h + 1;
    const T standard = -1;
    std::vector<T> q(p.size);
    auto columns = [&](T *a) {
        for (int j = 0; j < n; j++)
            for (int i = j; i < std::min(n, j + height); i++)
                a[i - j + j * height] = p.real_part()(i, j);
    };
    auto ours = [&](T *a, int *icon) {
        SSL2(bseg)(a, &n, &p.h, &p.smallest, &p.pairs, &standard, p.values(), p.vectors(), &n, p.work.data(), icon);
    };
    auto peer = [&](T *a, int *info) {
        OPENBLAS(sbevx)("V", "I", "L", &n, &p.h, a, &height, q.data(), &n, SMALLEST(p), p.vectors(), &n, p.work.data(),
                        p.iwork.data(), p.list.data(), info, 1, 1, 1);
    };
    use({named<T>("BSEG, half-width 20, 10 pairs"), p.count, p.solver("ssl2", p.packed(), ours),
         p.solver(openblas_name<T>("sbevx"), p.laid_out(height * n, columns), peer)});
}

} // namespace

const Twins SEIG1 = TWINS(all_dense), TEIG1 = TWINS(all_tridiagonal);
const Twins SEIG2 = TWINS(some_dense), TEIG2 = TWINS(some_tridiagonal);
const Twins HEIG2 = TWINS(hermitian), GSEG2 = TWINS(pencil), BSEG = TWINS(band);
