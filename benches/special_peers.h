// What Boost.Math, GSL and glibc offer for each special function, for the benchmarks and for `make accuracy`.
#pragma once

#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false
#include <boost/math/special_functions/bessel.hpp>
#include <boost/math/special_functions/ellint_1.hpp>
#include <boost/math/special_functions/ellint_2.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/expint.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <cmath>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf.h>

namespace bm = boost::math;

// CASE(name, our routine, the benchmark's inputs, our arguments, peers...). The inputs are a and b, in our order.
#define SPECIAL_CASES \
    CASE(CELI1, dceli1_, unit, (&a), \
         BOOST(bm::ellint_1(sqrt(a))), GSL(gsl_sf_ellint_Kcomp(sqrt(a), GSL_PREC_DOUBLE))) \
    CASE(CELI2, dceli2_, unit, (&a), \
         BOOST(bm::ellint_2(sqrt(a))), GSL(gsl_sf_ellint_Ecomp(sqrt(a), GSL_PREC_DOUBLE))) \
    CASE(EXPI, dexpi_, argument, (&a), BOOST(bm::expint(a)), GSL(gsl_sf_expint_Ei(a))) \
    CASE(SINI, dsini_, argument, (&a), GSL(gsl_sf_Si(a))) \
    CASE(COSI, dcosi_, argument, (&a), GSL(gsl_sf_Ci(a))) \
    CASE(IGAM1, digam1_, order_first, (&a, &b), \
         BOOST(bm::tgamma_lower(a, b)), GSL(gsl_sf_gamma_inc_P(a, b) * gsl_sf_gamma(a))) \
    CASE(IGAM2, digam2_, order_first, (&a, &b), BOOST(bm::tgamma(a, b)), GSL(gsl_sf_gamma_inc(a, b))) \
    CASE(IERF, dierf_, signed_unit, (&a), \
         BOOST(bm::erf_inv(a)), GSL(gsl_cdf_ugaussian_Pinv(0.5 + 0.5 * a) * M_SQRT1_2)) \
    CASE(IERFC, dierfc_, two, (&a), BOOST(bm::erfc_inv(a)), GSL(gsl_cdf_ugaussian_Qinv(0.5 * a) * M_SQRT1_2)) \
    CASE(NDF, dndf_, argument, (&a), \
         BOOST(0.5 * bm::erf(a * M_SQRT1_2)), GSL(0.5 * gsl_sf_erf(a * M_SQRT1_2)), GLIBC(0.5 * erf(a * M_SQRT1_2))) \
    CASE(NDFC, dndfc_, argument, (&a), \
         BOOST(0.5 * bm::erfc(a * M_SQRT1_2)), GSL(gsl_cdf_ugaussian_Q(a)), GLIBC(0.5 * erfc(a * M_SQRT1_2))) \
    CASE(INDF, dindf_, half, (&a), BOOST(M_SQRT2 * bm::erf_inv(2 * a)), GSL(gsl_cdf_ugaussian_Pinv(0.5 + a))) \
    CASE(INDFC, dindfc_, unit, (&a), BOOST(M_SQRT2 * bm::erfc_inv(2 * a)), GSL(gsl_cdf_ugaussian_Qinv(a))) \
    CASE(BJ0, dbj0_, argument, (&a), BOOST(bm::cyl_bessel_j(0, a)), GSL(gsl_sf_bessel_J0(a)), GLIBC(j0(a))) \
    CASE(BJ1, dbj1_, argument, (&a), BOOST(bm::cyl_bessel_j(1, a)), GSL(gsl_sf_bessel_J1(a)), GLIBC(j1(a))) \
    CASE(BJN, dbjn_, integer_order, (&a, &n), \
         BOOST(bm::cyl_bessel_j(int(b), a)), GSL(gsl_sf_bessel_Jn(int(b), a)), GLIBC(jn(int(b), a))) \
    CASE(BJR, dbjr_, real_order, (&a, &b), BOOST(bm::cyl_bessel_j(b, a)), GSL(gsl_sf_bessel_Jnu(b, a))) \
    CASE(BY0, dby0_, argument, (&a), BOOST(bm::cyl_neumann(0, a)), GSL(gsl_sf_bessel_Y0(a)), GLIBC(y0(a))) \
    CASE(BY1, dby1_, argument, (&a), BOOST(bm::cyl_neumann(1, a)), GSL(gsl_sf_bessel_Y1(a)), GLIBC(y1(a))) \
    CASE(BYN, dbyn_, integer_order, (&a, &n), \
         BOOST(bm::cyl_neumann(int(b), a)), GSL(gsl_sf_bessel_Yn(int(b), a)), GLIBC(yn(int(b), a))) \
    CASE(BYR, dbyr_, real_order, (&a, &b), BOOST(bm::cyl_neumann(b, a)), GSL(gsl_sf_bessel_Ynu(b, a))) \
    CASE(BI0, dbi0_, argument, (&a), BOOST(bm::cyl_bessel_i(0, a)), GSL(gsl_sf_bessel_I0(a))) \
    CASE(BI1, dbi1_, argument, (&a), BOOST(bm::cyl_bessel_i(1, a)), GSL(gsl_sf_bessel_I1(a))) \
    CASE(BIN, dbin_, integer_order, (&a, &n), BOOST(bm::cyl_bessel_i(int(b), a)), GSL(gsl_sf_bessel_In(int(b), a))) \
    CASE(BIR, dbir_, real_order, (&a, &b), BOOST(bm::cyl_bessel_i(b, a)), GSL(gsl_sf_bessel_Inu(b, a))) \
    CASE(BK0, dbk0_, argument, (&a), BOOST(bm::cyl_bessel_k(0, a)), GSL(gsl_sf_bessel_K0(a))) \
    CASE(BK1, dbk1_, argument, (&a), BOOST(bm::cyl_bessel_k(1, a)), GSL(gsl_sf_bessel_K1(a))) \
    CASE(BKN, dbkn_, integer_order, (&a, &n), BOOST(bm::cyl_bessel_k(int(b), a)), GSL(gsl_sf_bessel_Kn(int(b), a))) \
    CASE(BKR, dbkr_, real_order, (&a, &b), BOOST(bm::cyl_bessel_k(b, a)), GSL(gsl_sf_bessel_Knu(b, a)))
