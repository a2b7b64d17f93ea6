// What lets one benchmark serve both precisions. The real type is always called T.
#pragma once

#include <cmath>
#include <complex>
#include <limits>
#include <string>
#include <type_traits>
#include <vector>

using Complex = std::complex<double>;

template <class T> constexpr bool IS_DOUBLE = std::is_same_v<T, double>;
template <class T> constexpr double EPSILON = std::numeric_limits<T>::epsilon();

// Fortran takes its constants by address.
template <class T> constexpr T ZERO = 0;
constexpr int ONE = 1;

template <class T, class Single, class Double> constexpr auto choose(Single in_single, Double in_double)
{
    if constexpr (IS_DOUBLE<T>)
        return in_double;
    else
        return in_single;
}

#define SSL2(routine) choose<T>(routine##_, d##routine##_)

template <class T> std::string named(const std::string &routine) { return IS_DOUBLE<T> ? "D" + routine : routine; }

// Against a peer that has only double precision, a single-precision routine has no target.
template <class T> constexpr double only_in_double(double target) { return IS_DOUBLE<T> ? target : INFINITY; }

// A generic lambda, held as a Function<float> and a Function<double>.
template <template <class> class Function> struct Both {
    Function<float> in_single;
    Function<double> in_double;

    template <class Generic> Both(Generic generic) : in_single(generic), in_double(generic) {}

    template <class T> const Function<T> &in() const { return *choose<T>(&in_single, &in_double); }
};

template <class T, class From> std::vector<T> as(const std::vector<From> &values) { return {values.begin(), values.end()}; }

inline double wide(double x) { return x; }
template <class T> Complex wide(std::complex<T> z) { return z; }
