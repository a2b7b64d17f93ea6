// Kahaner's 21 integrals, and families in the manner of Lyness and Kaganove, "Comments on the nature of automatic
// quadrature routines": a feature of random strength at a random place, and a random scale from 1e-20 to 1e20.
#pragma once

#include "harness.h"

#include <cmath>
#include <fstream>
#include <random>

enum class Kind { Smooth, Oscillating, Peaked, Rough, SingularEnd, HalfLine, WholeLine };

struct Integral {
    Kind kind;
    double (*f)(double x, const Integral &);
    double lower = 0, upper = 1, exact = 0;
    double scale = 1, place = 0, strength = 0;
};

struct Family {
    std::string name;
    std::vector<Integral> members;
};

#define F(formula) [](double x, [[maybe_unused]] const Integral &p) -> double { return formula; }

inline Family kahaner()
{
    using K = Kind;
    std::vector<Integral> all = {
        {K::Smooth, F(exp(x))},
        {K::Rough, F(x > 0.3)},
        {K::SingularEnd, F(sqrt(x))},
        {K::Smooth, F(0.92 * cosh(x) - cos(x))},
        {K::Smooth, F(1 / (x * x * x * x + x * x + 0.9))},
        {K::SingularEnd, F(x * sqrt(x))},
        {K::SingularEnd, F(x > 0 ? 1 / sqrt(x) : 0)},
        {K::Smooth, F(1 / (1 + x * x * x * x))},
        {K::Oscillating, F(2 / (2 + sin(10 * M_PI * x)))},
        {K::Smooth, F(1 / (1 + x))},
        {K::Smooth, F(1 / (1 + exp(x)))},
        {K::Smooth, F(x > 0 ? x / expm1(x) : 1)},
        {K::Oscillating, F(sin(100 * M_PI * x) / (M_PI * x))},
        {K::Peaked, F(sqrt(50) * exp(-50 * M_PI * x * x))},
        {K::Peaked, F(25 * exp(-25 * x))},
        {K::Peaked, F(50 / (M_PI * (2500 * x * x + 1)))},
        {K::Oscillating, F(50 * pow(sin(50 * M_PI * x) / (50 * M_PI * x), 2))},
        {K::Oscillating, F(cos(cos(x) + 3 * sin(x) + 2 * cos(2 * x) + 3 * sin(2 * x) + 3 * cos(3 * x)))},
        {K::SingularEnd, F(x > 0 ? log(x) : 0)},
        {K::Smooth, F(1 / (1.005 + x * x))},
        {K::Peaked, F(pow(cosh(10 * (x - 0.2)), -2) + pow(cosh(100 * (x - 0.4)), -4) + pow(cosh(1000 * (x - 0.6)), -6))},
    };
    std::ifstream values("tests/quadrature/kahaner.txt");
    values.ignore(1000, '\n');
    for (Integral &each : all)
        values >> each.lower >> each.upper >> each.exact;
    return {"Kahaner's 21", all};
}

// `exact` gets the place in 0..1 and the strength in `low`..`high`.
inline Family family(const char *name, int count, Kind kind, double low, double high, double (*f)(double, const Integral &),
                     long double (*exact)(long double place, long double strength), bool logarithmic = false)
{
    std::mt19937_64 generator(11);
    auto between = [&](double a, double b) { return a + (b - a) * std::ldexp(double(generator() >> 11), -53); };
    Family family{name, {}};
    for (int i = 0; i < count; i++) {
        const double scale = pow(10, between(-20, 20)), place = between(0, 1), drawn = between(low, high);
        const double strength = logarithmic ? pow(10, drawn) : drawn;
        family.members.push_back({kind, f, 0, 1, double(scale * exact(place, strength)), scale, place, strength});
    }
    return family;
}

#define S p.strength
#define D (x - p.place)
#define EXACT(formula) []([[maybe_unused]] long double c, [[maybe_unused]] long double s) -> long double { return formula; }

inline std::vector<Family> families(int n)
{
    using K = Kind;
    using std::atan, std::erf, std::exp, std::log, std::pow, std::sin, std::sqrt, std::tgamma;
    return {
        family("Smooth", n, K::Smooth, 0.5, 6, F(exp(-S * S * D * D)), EXACT(sqrt(M_PIl) / (2 * s) * (erf(s * (1 - c)) + erf(s * c)))),
        family("Oscillation", n, K::Oscillating, 10, 300, F(1 + cos(S * D)), EXACT(1 + (sin(s * (1 - c)) + sin(s * c)) / s)),
        family("Chirp", n, K::Oscillating, 20, 100, F(1 + 2 * S * D * cos(S * D * D)), EXACT(1 + sin(s * (1 - c) * (1 - c)) - sin(s * c * c))),
        family("Peak", n, K::Peaked, -5, -1, F(S / (D * D + S * S)), EXACT(atan((1 - c) / s) + atan(c / s)), true),
        family("Bell", n, K::Peaked, 1, 2, F(1 + S * exp(-S * S * D * D)), EXACT(1 + sqrt(M_PIl) / 2 * (erf(s * (1 - c)) + erf(s * c))), true),
        family("Jump", n, K::Rough, 0.1, 1, F(D > 0 ? exp(S * x) : 0), EXACT(exp(s * c) * expm1l(s * (1 - c)) / s)),
        family("Kink", n, K::Rough, 0.5, 4, F(exp(-S * fabs(D))), EXACT((2 - exp(-s * c) - exp(s * (c - 1))) / s)),
        family("Logarithm inside", n, K::Rough, 0, 1, F(D != 0 ? log(fabs(D)) - S : 0), EXACT(c * log(c) + (1 - c) * log(1 - c) - 1 - s)),
        family("Power inside", n, K::Rough, -0.5, 0, F(D != 0 ? pow(fabs(D), S) : 0), EXACT((pow(c, s + 1) + pow(1 - c, s + 1)) / (s + 1))),
        family("Power at an end", n, K::SingularEnd, -0.8, 0.9, F(x > 0 ? pow(x, S) * (1 + D * D) : 0),
               EXACT((1 + c * c) / (s + 1) - 2 * c / (s + 2) + 1 / (s + 3))),
        family("Power and logarithm at an end", n, K::SingularEnd, -0.6, 0.5, F(x > 0 ? pow(x, S) * log(x) - p.place : 0), EXACT(-1 / pow(s + 1, 2) - c)),
        family("Exponential decay on a half line", n, K::HalfLine, -1, 1, F(pow(x, 2 * p.place - 0.5) * exp(-S * x)),
               EXACT(tgamma(2 * c + 0.5L) / pow(s, 2 * c + 0.5L)), true),
        family("Algebraic decay on a half line", n, K::HalfLine, 1.5, 4, F(pow(x + 0.1 + 5 * p.place, -S)), EXACT(pow(0.1 + 5 * c, 1 - s) / (s - 1))),
        family("Bell on the line", n, K::WholeLine, -0.5, 0.3, F(exp(-S * S * (D - p.place) * (D - p.place))), EXACT(sqrt(M_PIl) / s), true),
        family("Peak on the line", n, K::WholeLine, -0.3, 1, F(S / ((D - p.place) * (D - p.place) + S * S)), EXACT(M_PIl), true),
    };
}

#undef F
#undef S
#undef D
#undef EXACT
