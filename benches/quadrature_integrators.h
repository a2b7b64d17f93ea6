// Our integrators and GSL's behind one interface, and which of them suits each kind of integral.
#pragma once

#include "quadrature_problems.h"

#include <gsl/gsl_integration.h>

// The one that is being integrated, since Fortran's procedures take no context.
inline const Integral *current;
inline long calls;

inline double integrand(double x) { return calls++, current->scale * current->f(x, *current); }

struct Answer {
    double value;
    bool claims_success;
};

struct Integrator {
    const char *name;
    Answer (*run)(const Integral &, double tolerance);
};

template <class T, auto routine, int least, int most, int last_success> Answer ours(const Integral &integral, double tolerance)
{
    const T lower = integral.lower, upper = integral.upper, relative = tolerance;
    const int nmin = least, nmax = most;
    T value, error;
    int n, icon;
    auto f = [](const T *x) -> T { return integrand(*x); };
    if constexpr (std::is_same_v<decltype(routine), decltype(SSL2(aqeh))>)
        routine(f, &ZERO<T>, &relative, &nmin, &nmax, &value, &error, &n, &icon);
    else
        routine(&lower, &upper, f, &ZERO<T>, &relative, &nmin, &nmax, &value, &error, &n, &icon);
    return {value, icon <= last_success};
}

template <class T> Integrator recommended(Kind kind)
{
    switch (kind) {
    case Kind::Smooth:
    case Kind::Oscillating: return {"AQC8", ours<T, SSL2(aqc8), 15, 511, 0>};
    case Kind::SingularEnd: return {"AQE", ours<T, SSL2(aqe), 20, 641, 0>};
    case Kind::HalfLine: return {"AQEH", ours<T, SSL2(aqeh), 20, 689, 0>};
    case Kind::WholeLine: return {"AQEI", ours<T, SSL2(aqei), 20, 645, 0>};
    // GSL's 1000 intervals allow it at least as many calls.
    default: return {"AQN9", ours<T, SSL2(aqn9), 21, 20000, 19999>};
    }
}

inline Answer gsl(const Integral &p, double tolerance)
{
    const size_t limit = 1000;
    static gsl_integration_workspace *space = gsl_integration_workspace_alloc(limit);
    gsl_function f = {[](double x, void *) { return integrand(x); }, nullptr};
    double value, error;
    const int key = p.kind == Kind::Oscillating ? GSL_INTEG_GAUSS61 : GSL_INTEG_GAUSS21;
    const int status = p.kind <= Kind::Peaked ? gsl_integration_qag(&f, p.lower, p.upper, 0, tolerance, limit, key, space, &value, &error)
                       : p.kind <= Kind::SingularEnd ? gsl_integration_qags(&f, p.lower, p.upper, 0, tolerance, limit, space, &value, &error)
                       : p.kind == Kind::HalfLine    ? gsl_integration_qagiu(&f, 0, 0, tolerance, limit, space, &value, &error)
                                                     : gsl_integration_qagi(&f, 0, tolerance, limit, space, &value, &error);
    return {value, status == 0};
}

inline Integrator peer(Kind kind)
{
    return {kind <= Kind::Peaked ? "GSL QAG" : kind <= Kind::SingularEnd ? "GSL QAGS" : "GSL QAGI", gsl};
}

inline double relative_error(const Answer &answer)
{
    return std::isfinite(answer.value) ? std::abs(answer.value / current->exact - 1) : 1;
}

void honesty();
