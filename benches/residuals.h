// The arithmetic by which answers are checked, in double precision. A matrix is a function of its row and column.
#pragma once

#include "precision.h"

#include <algorithm>

template <class Entry> auto by_columns(const Entry *a, int k)
{
    return [=](int i, int j) { return a[i + size_t(j) * k]; };
}

// The place of an entry of a symmetric matrix whose lower triangle is packed by rows.
inline size_t packed_place(size_t i, size_t j) { return i >= j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i; }

// A x, for an m by n matrix with nothing further than h from its diagonal.
template <class Matrix, class X> auto times(int m, int n, Matrix a, const X *x, int h = 1 << 30)
{
    std::vector<decltype(wide(a(0, 0)) * wide(*x))> y(m);
    for (int j = 0; j < n; j++)
        for (int i = std::max(0, j - h); i < std::min(m, j + h + 1); i++)
            y[i] += wide(a(i, j)) * wide(x[j]);
    return y;
}

template <class X> bool all_near(const X *x, size_t n, double value, double tolerance)
{
    return std::all_of(x, x + n, [=](X x) { return std::abs(wide(x) - value) <= tolerance; });
}

template <class X, class Y> bool agree(const std::vector<X> &x, const Y *y, double tolerance)
{
    return std::equal(x.begin(), x.end(), y, [=](X x, Y y) { return std::abs(wide(x) - wide(y)) <= tolerance; });
}

// What rounding may do to a sum of n terms of size 1, each of which has itself been through n operations.
template <class T> double rounding(int n) { return 4 * EPSILON<T> * n * std::sqrt(n); }

// Whether x solves A x = A (1, ..., 1) as well as elimination can, whatever the condition. A's entries are at most 1.
template <class T, class Matrix, class X> bool has_small_residual(int n, Matrix a, const X *x, int h = 1 << 30)
{
    std::vector<decltype(wide(*x))> error(n);
    double largest = 1;
    for (int i = 0; i < n; i++)
        error[i] = wide(x[i]) - 1.0, largest = std::max<double>(largest, std::abs(x[i]));
    const int terms = h < n ? 2 * h + 1 : n;
    return std::isfinite(largest) && all_near(times(n, n, a, error.data(), h).data(), n, 0, rounding<T>(terms) * largest);
}

// For a well-conditioned system whose solution is (1, ..., 1).
template <class T> bool is_ones(const T *x, int n) { return all_near(x, n, 1, 1000 * EPSILON<T>); }

// Whether A x = value B x and x* B x = 1, given x, A x and B x. A's entries are at most 1.
template <class T>
bool is_eigenpair(Complex value, const std::vector<Complex> &x, std::vector<Complex> ax, const std::vector<Complex> &bx)
{
    Complex length = 0;
    for (size_t i = 0; i < x.size(); i++)
        ax[i] -= value * bx[i], length += std::conj(x[i]) * bx[i];
    return all_near(ax.data(), ax.size(), 0, 64 * EPSILON<T> * std::sqrt(x.size())) && all_near(&length, 1, 1, 400 * EPSILON<T>);
}
