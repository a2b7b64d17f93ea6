// What Boost.Math, GSL and glibc offer for each special function, for the benchmarks and for `make accuracy`.
#pragma once

#include "precision.h"

// PLAIN does not reach every inner call. Boost 1.74 does not compile with the same macro for float.
#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false
#include <boost/math/special_functions/bessel.hpp>
#include <boost/math/special_functions/ellint_1.hpp>
#include <boost/math/special_functions/ellint_2.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/expint.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf.h>

namespace bm = boost::math;

// Boost.Math would otherwise compute in the next wider type.
const bm::policies::policy<bm::policies::promote_float<false>, bm::policies::promote_double<false>> PLAIN;

#define LIBM(function) choose<Real>(function##f, function)

// CASE(name, our routine, the benchmark's inputs, our arguments, peers...). The inputs are a and b, in our order.
// They have the type Real, in which Boost.Math and glibc compute; GSL has only double precision.
#define SPECIAL_CASES \
    CASE(CELI1, celi1, unit, (&a), \
         BOOST(bm::ellint_1(std::sqrt(a), PLAIN)), GSL(gsl_sf_ellint_Kcomp(sqrt(a), GSL_PREC_DOUBLE))) \
    CASE(CELI2, celi2, unit, (&a), \
         BOOST(bm::ellint_2(std::sqrt(a), PLAIN)), GSL(gsl_sf_ellint_Ecomp(sqrt(a), GSL_PREC_DOUBLE))) \
    CASE(EXPI, expi, argument, (&a), BOOST(bm::expint(a, PLAIN)), GSL(gsl_sf_expint_Ei(a))) \
    CASE(SINI, sini, argument, (&a), GSL(gsl_sf_Si(a))) \
    CASE(COSI, cosi, argument, (&a), GSL(gsl_sf_Ci(a))) \
    CASE(IGAM1, igam1, order_first, (&a, &b), \
         BOOST(bm::tgamma_lower(a, b, PLAIN)), GSL(gsl_sf_gamma_inc_P(a, b) * gsl_sf_gamma(a))) \
    CASE(IGAM2, igam2, order_first, (&a, &b), BOOST(bm::tgamma(a, b, PLAIN)), GSL(gsl_sf_gamma_inc(a, b))) \
    CASE(IERF, ierf, signed_unit, (&a), \
         BOOST(bm::erf_inv(a, PLAIN)), GSL(gsl_cdf_ugaussian_Pinv(0.5 + 0.5 * a) * M_SQRT1_2)) \
    CASE(IERFC, ierfc, two, (&a), BOOST(bm::erfc_inv(a, PLAIN)), GSL(gsl_cdf_ugaussian_Qinv(0.5 * a) * M_SQRT1_2)) \
    CASE(NDF, ndf, argument, (&a), \
         BOOST(bm::erf(a * Real(M_SQRT1_2), PLAIN) / 2), GSL(0.5 * gsl_sf_erf(a * M_SQRT1_2)), \
         GLIBC(std::erf(a * Real(M_SQRT1_2)) / 2)) \
    CASE(NDFC, ndfc, argument, (&a), \
         BOOST(bm::erfc(a * Real(M_SQRT1_2), PLAIN) / 2), GSL(gsl_cdf_ugaussian_Q(a)), \
         GLIBC(std::erfc(a * Real(M_SQRT1_2)) / 2)) \
    CASE(INDF, indf, half, (&a), BOOST(Real(M_SQRT2) * bm::erf_inv(2 * a, PLAIN)), GSL(gsl_cdf_ugaussian_Pinv(0.5 + a))) \
    CASE(INDFC, indfc, unit, (&a), BOOST(Real(M_SQRT2) * bm::erfc_inv(2 * a, PLAIN)), GSL(gsl_cdf_ugaussian_Qinv(a))) \
    CASE(BJ0, bj0, argument, (&a), BOOST(bm::cyl_bessel_j(0, a, PLAIN)), GSL(gsl_sf_bessel_J0(a)), GLIBC(LIBM(j0)(a))) \
    CASE(BJ1, bj1, argument, (&a), BOOST(bm::cyl_bessel_j(1, a, PLAIN)), GSL(gsl_sf_bessel_J1(a)), GLIBC(LIBM(j1)(a))) \
    CASE(BJN, bjn, integer_order, (&a, &n), \
         BOOST(bm::cyl_bessel_j(int(b), a, PLAIN)), GSL(gsl_sf_bessel_Jn(int(b), a)), GLIBC(LIBM(jn)(int(b), a))) \
    CASE(BJR, bjr, real_order, (&a, &b), BOOST(bm::cyl_bessel_j(b, a, PLAIN)), GSL(gsl_sf_bessel_Jnu(b, a))) \
    CASE(BY0, by0, argument, (&a), BOOST(bm::cyl_neumann(0, a, PLAIN)), GSL(gsl_sf_bessel_Y0(a)), GLIBC(LIBM(y0)(a))) \
    CASE(BY1, by1, argument, (&a), BOOST(bm::cyl_neumann(1, a, PLAIN)), GSL(gsl_sf_bessel_Y1(a)), GLIBC(LIBM(y1)(a))) \
    CASE(BYN, byn, integer_order, (&a, &n), \
         BOOST(bm::cyl_neumann(int(b), a, PLAIN)), GSL(gsl_sf_bessel_Yn(int(b), a)), GLIBC(LIBM(yn)(int(b), a))) \
    CASE(BYR, byr, real_order, (&a, &b), BOOST(bm::cyl_neumann(b, a, PLAIN)), GSL(gsl_sf_bessel_Ynu(b, a))) \
    CASE(BI0, bi0, argument, (&a), BOOST(bm::cyl_bessel_i(0, a, PLAIN)), GSL(gsl_sf_bessel_I0(a))) \
    CASE(BI1, bi1, argument, (&a), BOOST(bm::cyl_bessel_i(1, a, PLAIN)), GSL(gsl_sf_bessel_I1(a))) \
    CASE(BIN, bin, integer_order, (&a, &n), BOOST(bm::cyl_bessel_i(int(b), a, PLAIN)), GSL(gsl_sf_bessel_In(int(b), a))) \
    CASE(BIR, bir, real_order, (&a, &b), BOOST(bm::cyl_bessel_i(b, a, PLAIN)), GSL(gsl_sf_bessel_Inu(b, a))) \
    CASE(BK0, bk0, argument, (&a), BOOST(bm::cyl_bessel_k(0, a, PLAIN)), GSL(gsl_sf_bessel_K0(a))) \
    CASE(BK1, bk1, argument, (&a), BOOST(bm::cyl_bessel_k(1, a, PLAIN)), GSL(gsl_sf_bessel_K1(a))) \
    CASE(BKN, bkn, integer_order, (&a, &n), BOOST(bm::cyl_bessel_k(int(b), a, PLAIN)), GSL(gsl_sf_bessel_Kn(int(b), a))) \
    CASE(BKR, bkr, real_order, (&a, &b), BOOST(bm::cyl_bessel_k(b, a, PLAIN)), GSL(gsl_sf_bessel_Knu(b, a)))
