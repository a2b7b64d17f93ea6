// The band and tridiagonal solvers. Each problem starts with its right-hand side, and its solution is all ones.
#include "batch.h"
#include "linear.h"
#include "openblas.h"
#include "residuals.h"

namespace {

// Random bands of half-width h.
template <class T> struct Bands : Batch<T> {
    const int n, h, width;
    const bool is_definite;

    Bands(int n, int h, bool is_definite) : Batch<T>(size_t(n) * (2 * h + 1)), n(n), h(h), width(2 * h + 1), is_definite(is_definite) {}

    auto matrix() const
    {
        return [this, given = this->given()](int i, int j) -> T {
            const int row = is_definite ? std::max(i, j) : i, column = i + j - row;
            return given[size_t(row) * width + column - row + h] + (is_definite && i == j ? width : 0);
        };
    }

    // In so many diagonals. `place(i, j)` says where an entry goes, and is negative to leave it out.
    template <class Where> std::vector<T> stored_in(int diagonals, Where place)
    {
        return this->laid_out(size_t(n) * (diagonals + 1), [&](T *b) {
            const auto a = matrix();
            std::copy_n(times(n, n, a, Vector(n, 1).data(), h).data(), n, b);
            for (int i = 0; i < n; i++)
                for (int j = std::max(0, i - h); j <= std::min(n - 1, i + h); j++)
                    if (place(i, j) >= 0)
                        b[n + place(i, j)] = a(i, j);
        });
    }

    std::vector<T> three_diagonals()
    {
        return stored_in(3, [&](int i, int j) { return (j - i + 1) * n + std::min(i, j); });
    }

    template <class Solve> Contender solver(const std::string &name, const std::vector<T> &input, Solve solve)
    {
        auto right = [this](const T *x) { return is_definite ? is_ones(x, n) : has_small_residual<T>(n, matrix(), x, h); };
        return this->contender(name, input, solve, right);
    }

    std::string title(const std::string &routine) const { return named<T>(routine) + ", half-width " + std::to_string(h); }
};

template <class T, int half_width = 3> void definite(int n, const Use &use)
{
    const int h = half_width, height = h + 1;
    Bands<T> bands(n, h, true);
    auto rows = [&](int i, int j) { return j > i ? -1 : i <= h ? i * (i + 1) / 2 + j : i * h - h * (h - 1) / 2 + j; };
    auto columns = [&](int i, int j) { return j > i ? -1 : i - j + j * height; };
    auto ours = [&](T *b, int *icon) { SSL2(lsbx)(b + n, &n, &h, b, &ZERO<T>, &ONE, icon); };
    auto peer = [&](T *b, int *info) { OPENBLAS(pbsv)("L", &n, &h, &ONE, b + n, &height, b, &n, info, 1); };
    use({bands.title("LSBX"), bands.count, bands.solver("ssl2", bands.stored_in(height, rows), ours),
         bands.solver(openblas_name<T>("pbsv"), bands.stored_in(height, columns), peer)});
}

template <class T, int half_width = 3> void general(int n, const Use &use)
{
    const int h = half_width, height = 3 * h + 1;
    Bands<T> bands(n, h, false);
    std::vector<T> fl(size_t(n) * h), vw(n);
    std::vector<int> ip(n);
    int is;
    auto rows = [&](int i, int j) { return i * bands.width + j - std::max(0, i - h); };
    auto columns = [&](int i, int j) { return 2 * h + i - j + j * height; };
    auto ours = [&](T *b, int *icon) { SSL2(lbx1)(b + n, &n, &h, &h, b, &ZERO<T>, &ONE, &is, fl.data(), vw.data(), ip.data(), icon); };
    auto peer = [&](T *b, int *info) { OPENBLAS(gbsv)(&n, &h, &h, &ONE, b + n, &height, ip.data(), b, &n, info); };
    use({bands.title("LBX1"), bands.count, bands.solver("ssl2", bands.stored_in(bands.width, rows), ours),
         bands.solver(openblas_name<T>("gbsv"), bands.stored_in(height, columns), peer)});
}

template <class T> void definite_tridiagonal(int n, const Use &use)
{
    Bands<T> bands(n, 1, true);
    const std::vector<T> input = bands.three_diagonals();
    auto ours = [&](T *b, int *icon) { SSL2(lstx)(b + 2 * n, b + n, &n, b, &ZERO<T>, &ONE, icon); };
    auto peer = [&](T *b, int *info) { OPENBLAS(ptsv)(&n, &ONE, b + 2 * n, b + n, b, &n, info); };
    use({named<T>("LSTX"), bands.count, bands.solver("ssl2", input, ours), bands.solver(openblas_name<T>("ptsv"), input, peer)});
}

template <class T> void general_tridiagonal(int n, const Use &use)
{
    Bands<T> bands(n, 1, false);
    const std::vector<T> input = bands.three_diagonals();
    std::vector<T> vw(n);
    std::vector<int> ip(n);
    int is;
    auto ours = [&](T *b, int *icon) { SSL2(ltx)(b + n, b + 2 * n, b + 3 * n, &n, b, &ZERO<T>, &ONE, &is, ip.data(), vw.data(), icon); };
    auto peer = [&](T *b, int *info) { OPENBLAS(gtsv)(&n, &ONE, b + n, b + 2 * n, b + 3 * n, b, &n, info); };
    use({named<T>("LTX"), bands.count, bands.solver("ssl2", input, ours), bands.solver(openblas_name<T>("gtsv"), input, peer)});
}

} // namespace

const Twins NARROW_LSBX = TWINS(definite), WIDE_LSBX = {definite<double, 60>, definite<float, 60>};
const Twins NARROW_LBX1 = TWINS(general), WIDE_LBX1 = {general<double, 60>, general<float, 60>};
const Twins LSTX = TWINS(definite_tridiagonal), LTX = TWINS(general_tridiagonal);
