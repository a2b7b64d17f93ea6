/* The C interface of ssl2. Generated from the routine declarations by `make generate`.
 *
 * These are the Fortran entry points: every argument is a pointer, matrices are stored by columns, and
 * subscripts kept in integer arrays start at 1. Each routine has a page in docs/reference.
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */

#ifndef SSL2_H
#define SSL2_H

#include <float.h>
#include <stdint.h>

/* INTEGER */
typedef int32_t ssl2_int;

/* COMPLEX and COMPLEX*16 */
#ifdef __cplusplus
#include <complex>
typedef std::complex<float> ssl2_complex;
typedef std::complex<double> ssl2_double_complex;
#else
typedef float _Complex ssl2_complex;
typedef double _Complex ssl2_double_complex;
#endif

/* REAL*16, IEEE binary128 */
#if LDBL_MANT_DIG == 113
typedef long double ssl2_quad;
#elif defined(__SIZEOF_FLOAT128__)
__extension__ typedef __float128 ssl2_quad;
#else
typedef struct { unsigned char bytes[16]; } ssl2_quad;
#endif

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Evaluate a spline from BIC1.
void bif1_(const float *x, const ssl2_int *n, const ssl2_int *m, const float *c, const ssl2_int *isw, const float *v, ssl2_int *i, float *f, float *vw, ssl2_int *icon);

// Evaluate a spline from BIC1.
void dbif1_(const double *x, const ssl2_int *n, const ssl2_int *m, const double *c, const ssl2_int *isw, const double *v, ssl2_int *i, double *f, double *vw, ssl2_int *icon);

// Evaluate a spline from BIC2.
void bif2_(const float *x, const ssl2_int *n, const ssl2_int *m, const float *c, const ssl2_int *isw, const float *v, ssl2_int *i, float *f, float *vw, ssl2_int *icon);

// Evaluate a spline from BIC2.
void dbif2_(const double *x, const ssl2_int *n, const ssl2_int *m, const double *c, const ssl2_int *isw, const double *v, ssl2_int *i, double *f, double *vw, ssl2_int *icon);

// Evaluate a spline from BIC3.
void bif3_(const float *x, const ssl2_int *n, const ssl2_int *m, const float *c, const float *xt, const ssl2_int *isw, const float *v, ssl2_int *i, float *f, float *vw, ssl2_int *icon);

// Evaluate a spline from BIC3.
void dbif3_(const double *x, const ssl2_int *n, const ssl2_int *m, const double *c, const double *xt, const ssl2_int *isw, const double *v, ssl2_int *i, double *f, double *vw, ssl2_int *icon);

// Evaluate a spline from BIC4.
void bif4_(const float *x, const ssl2_int *n, const ssl2_int *m, const float *c, const ssl2_int *isw, const float *v, ssl2_int *i, float *f, float *vw, ssl2_int *icon);

// Evaluate a spline from BIC4.
void dbif4_(const double *x, const ssl2_int *n, const ssl2_int *m, const double *c, const ssl2_int *isw, const double *v, ssl2_int *i, double *f, double *vw, ssl2_int *icon);

// Evaluate a spline from BSC1 or BSC2.
void bsf1_(const ssl2_int *m, const float *xt, const ssl2_int *nt, const float *c, const ssl2_int *isw, const float *v, ssl2_int *i, float *f, float *vw, ssl2_int *icon);

// Evaluate a spline from BSC1 or BSC2.
void dbsf1_(const ssl2_int *m, const double *xt, const ssl2_int *nt, const double *c, const ssl2_int *isw, const double *v, ssl2_int *i, double *f, double *vw, ssl2_int *icon);

// Evaluate a surface from BICD1.
void bifd1_(const float *x, const ssl2_int *nx, const float *y, const ssl2_int *ny, const ssl2_int *m, const float *c, const ssl2_int *k, const ssl2_int *iswx, const float *vx, ssl2_int *ix, const ssl2_int *iswy, const float *vy, ssl2_int *iy, float *f, float *vw, ssl2_int *icon);

// Evaluate a surface from BICD1.
void dbifd1_(const double *x, const ssl2_int *nx, const double *y, const ssl2_int *ny, const ssl2_int *m, const double *c, const ssl2_int *k, const ssl2_int *iswx, const double *vx, ssl2_int *ix, const ssl2_int *iswy, const double *vy, ssl2_int *iy, double *f, double *vw, ssl2_int *icon);

// Evaluate a surface from BICD3.
void bifd3_(const float *x, const ssl2_int *nx, const float *y, const ssl2_int *ny, const ssl2_int *m, const float *c, const ssl2_int *k, const float *xt, const ssl2_int *iswx, const float *vx, ssl2_int *ix, const ssl2_int *iswy, const float *vy, ssl2_int *iy, float *f, float *vw, ssl2_int *icon);

// Evaluate a surface from BICD3.
void dbifd3_(const double *x, const ssl2_int *nx, const double *y, const ssl2_int *ny, const ssl2_int *m, const double *c, const ssl2_int *k, const double *xt, const ssl2_int *iswx, const double *vx, ssl2_int *ix, const ssl2_int *iswy, const double *vy, ssl2_int *iy, double *f, double *vw, ssl2_int *icon);

// Evaluate a surface from BSCD2.
void bsfd1_(const ssl2_int *m, const float *xt, const ssl2_int *nxt, const float *yt, const ssl2_int *nyt, const float *c, const ssl2_int *kc, const ssl2_int *iswx, const float *vx, ssl2_int *ix, const ssl2_int *iswy, const float *vy, ssl2_int *iy, float *f, float *vw, ssl2_int *icon);

// Evaluate a surface from BSCD2.
void dbsfd1_(const ssl2_int *m, const double *xt, const ssl2_int *nxt, const double *yt, const ssl2_int *nyt, const double *c, const ssl2_int *kc, const ssl2_int *iswx, const double *vx, ssl2_int *ix, const ssl2_int *iswy, const double *vy, ssl2_int *iy, double *f, double *vw, ssl2_int *icon);

// Least-squares spline on given knots.
void bsc1_(const float *x, const float *y, const float *w, const ssl2_int *n, const ssl2_int *m, float *xt, const ssl2_int *nt, float *c, float *r, float *rnor, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Least-squares spline on given knots.
void dbsc1_(const double *x, const double *y, const double *w, const ssl2_int *n, const ssl2_int *m, double *xt, const ssl2_int *nt, double *c, double *r, double *rnor, double *vw, ssl2_int *ivw, ssl2_int *icon);

// Least-squares spline with added knots.
void bsc2_(const float *x, const float *y, const float *s, const ssl2_int *n, const ssl2_int *m, float *xt, ssl2_int *nt, const ssl2_int *nl, const float *rnot, float *c, float *rnor, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Least-squares spline with added knots.
void dbsc2_(const double *x, const double *y, const double *s, const ssl2_int *n, const ssl2_int *m, double *xt, ssl2_int *nt, const ssl2_int *nl, const double *rnot, double *c, double *rnor, double *vw, ssl2_int *ivw, ssl2_int *icon);

// Least-squares spline on a grid, with added knots.
void bscd2_(const float *x, const ssl2_int *nx, const float *y, const ssl2_int *ny, const float *fxy, const ssl2_int *kf, const float *sx, const float *sy, const ssl2_int *m, float *xt, ssl2_int *nxt, float *yt, ssl2_int *nyt, const ssl2_int *nxl, const ssl2_int *nyl, const float *rnot, float *c, const ssl2_int *kc, float *rnor, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Least-squares spline on a grid, with added knots.
void dbscd2_(const double *x, const ssl2_int *nx, const double *y, const ssl2_int *ny, const double *fxy, const ssl2_int *kf, const double *sx, const double *sy, const ssl2_int *m, double *xt, ssl2_int *nxt, double *yt, ssl2_int *nyt, const ssl2_int *nxl, const ssl2_int *nyl, const double *rnot, double *c, const ssl2_int *kc, double *rnor, double *vw, ssl2_int *ivw, ssl2_int *icon);

// Cubic spline: values and two derivatives.
void splv_(const float *x, const float *y, const ssl2_int *n, const ssl2_int *isw, const float *dy, const float *v, const ssl2_int *m, float *dv, const ssl2_int *k, float *vw, ssl2_int *icon);

// Cubic spline: values and two derivatives.
void dsplv_(const double *x, const double *y, const ssl2_int *n, const ssl2_int *isw, const double *dy, const double *v, const ssl2_int *m, double *dv, const ssl2_int *k, double *vw, ssl2_int *icon);

// Cubic spline: coefficients.
void inspl_(const float *x, const float *y, const float *dy, const ssl2_int *n, float *c, float *d, float *e, ssl2_int *icon);

// Cubic spline: coefficients.
void dinspl_(const double *x, const double *y, const double *dy, const ssl2_int *n, double *c, double *d, double *e, ssl2_int *icon);

// B-spline interpolation with low end derivatives.
void bic1_(const float *x, const float *y, const float *dy, const ssl2_int *n, const ssl2_int *m, float *c, float *vw, ssl2_int *icon);

// B-spline interpolation with low end derivatives.
void dbic1_(const double *x, const double *y, const double *dy, const ssl2_int *n, const ssl2_int *m, double *c, double *vw, ssl2_int *icon);

// B-spline interpolation with high end derivatives.
void bic2_(const float *x, const float *y, const float *dy, const ssl2_int *n, const ssl2_int *m, float *c, float *vw, ssl2_int *icon);

// B-spline interpolation with high end derivatives.
void dbic2_(const double *x, const double *y, const double *dy, const ssl2_int *n, const ssl2_int *m, double *c, double *vw, ssl2_int *icon);

// B-spline interpolation without end conditions.
void bic3_(const float *x, const float *y, const ssl2_int *n, const ssl2_int *m, float *c, float *xt, float *vw, ssl2_int *icon);

// B-spline interpolation without end conditions.
void dbic3_(const double *x, const double *y, const ssl2_int *n, const ssl2_int *m, double *c, double *xt, double *vw, ssl2_int *icon);

// Periodic B-spline interpolation.
void bic4_(const float *x, const float *y, const ssl2_int *n, const ssl2_int *m, float *c, float *vw, ssl2_int *icon);

// Periodic B-spline interpolation.
void dbic4_(const double *x, const double *y, const ssl2_int *n, const ssl2_int *m, double *c, double *vw, ssl2_int *icon);

// B-spline interpolation on a grid, with edge derivatives.
void bicd1_(const float *x, const ssl2_int *nx, const float *y, const ssl2_int *ny, const float *fxy, const ssl2_int *k, const ssl2_int *m, float *c, float *vw, ssl2_int *icon);

// B-spline interpolation on a grid, with edge derivatives.
void dbicd1_(const double *x, const ssl2_int *nx, const double *y, const ssl2_int *ny, const double *fxy, const ssl2_int *k, const ssl2_int *m, double *c, double *vw, ssl2_int *icon);

// B-spline interpolation on a grid, without edge conditions.
void bicd3_(const float *x, const ssl2_int *nx, const float *y, const ssl2_int *ny, const float *fxy, const ssl2_int *k, const ssl2_int *m, float *c, float *xt, float *vw, ssl2_int *icon);

// B-spline interpolation on a grid, without edge conditions.
void dbicd3_(const double *x, const ssl2_int *nx, const double *y, const ssl2_int *ny, const double *fxy, const ssl2_int *k, const ssl2_int *m, double *c, double *xt, double *vw, ssl2_int *icon);

// Polynomial interpolation at a point.
void aklag_(const float *x, const float *y, const ssl2_int *n, const float *v, ssl2_int *m, float *eps, float *f, float *vw, ssl2_int *icon);

// Polynomial interpolation at a point.
void daklag_(const double *x, const double *y, const ssl2_int *n, const double *v, ssl2_int *m, double *eps, double *f, double *vw, ssl2_int *icon);

// Hermite interpolation at a point.
void akher_(const float *x, const float *y, const float *dy, const ssl2_int *n, const float *v, ssl2_int *m, float *eps, float *f, float *vw, ssl2_int *icon);

// Hermite interpolation at a point.
void dakher_(const double *x, const double *y, const double *dy, const ssl2_int *n, const double *v, ssl2_int *m, double *eps, double *f, double *vw, ssl2_int *icon);

// Akima's interpolant.
void akmin_(const float *x, const float *y, const ssl2_int *n, float *c, float *d, float *e, ssl2_int *icon);

// Akima's interpolant.
void dakmin_(const double *x, const double *y, const ssl2_int *n, double *c, double *d, double *e, ssl2_int *icon);

// Akima's interpolation on a grid.
void akmid_(const float *x, const ssl2_int *nx, const float *y, const ssl2_int *ny, const float *fxy, const ssl2_int *k, ssl2_int *isw, const float *vx, ssl2_int *ix, const float *vy, ssl2_int *iy, float *f, float *vw, ssl2_int *icon);

// Akima's interpolation on a grid.
void dakmid_(const double *x, const ssl2_int *nx, const double *y, const ssl2_int *ny, const double *fxy, const ssl2_int *k, ssl2_int *isw, const double *vx, ssl2_int *ix, const double *vy, ssl2_int *iy, double *f, double *vw, ssl2_int *icon);

// Least-squares polynomial.
void lesq1_(const float *x, const float *y, const ssl2_int *n, ssl2_int *m, const float *w, float *c, float *vw, ssl2_int *icon);

// Least-squares polynomial.
void dlesq1_(const double *x, const double *y, const ssl2_int *n, ssl2_int *m, const double *w, double *c, double *vw, ssl2_int *icon);

// Smooth evenly spaced data.
void smle1_(const float *y, const ssl2_int *n, const ssl2_int *m, const ssl2_int *l, float *f, ssl2_int *icon);

// Smooth evenly spaced data.
void dsmle1_(const double *y, const ssl2_int *n, const ssl2_int *m, const ssl2_int *l, double *f, ssl2_int *icon);

// Smooth unevenly spaced, weighted data.
void smle2_(const float *x, const float *y, const ssl2_int *n, const ssl2_int *m, const ssl2_int *l, const float *w, float *f, float *vw, ssl2_int *icon);

// Smooth unevenly spaced, weighted data.
void dsmle2_(const double *x, const double *y, const ssl2_int *n, const ssl2_int *m, const ssl2_int *l, const double *w, double *f, double *vw, ssl2_int *icon);

// Expand an even function in a cosine series.
void fcosf_(const float *th, float (*fun)(const float *x), const float *epsa, const float *epsr, const ssl2_int *nmin, const ssl2_int *nmax, float *a, ssl2_int *n, float *err, float *tab, ssl2_int *icon);

// Expand an even function in a cosine series.
void dfcosf_(const double *th, double (*fun)(const double *x), const double *epsa, const double *epsr, const ssl2_int *nmin, const ssl2_int *nmax, double *a, ssl2_int *n, double *err, double *tab, ssl2_int *icon);

// Sum a cosine series.
void ecosp_(const float *th, const float *a, const ssl2_int *n, const float *v, float *f, ssl2_int *icon);

// Sum a cosine series.
void decosp_(const double *th, const double *a, const ssl2_int *n, const double *v, double *f, ssl2_int *icon);

// Expand an odd function in a sine series.
void fsinf_(const float *th, float (*fun)(const float *x), const float *epsa, const float *epsr, const ssl2_int *nmin, const ssl2_int *nmax, float *b, ssl2_int *n, float *err, float *tab, ssl2_int *icon);

// Expand an odd function in a sine series.
void dfsinf_(const double *th, double (*fun)(const double *x), const double *epsa, const double *epsr, const ssl2_int *nmin, const ssl2_int *nmax, double *b, ssl2_int *n, double *err, double *tab, ssl2_int *icon);

// Sum a sine series.
void esinp_(const float *th, const float *b, const ssl2_int *n, const float *v, float *f, ssl2_int *icon);

// Sum a sine series.
void desinp_(const double *th, const double *b, const ssl2_int *n, const double *v, double *f, ssl2_int *icon);

// Expand a function in a Chebyshev series.
void fcheb_(const float *a, const float *b, float (*fun)(const float *x), const float *epsa, const float *epsr, const ssl2_int *nmin, const ssl2_int *nmax, float *c, ssl2_int *n, float *err, float *tab, ssl2_int *icon);

// Expand a function in a Chebyshev series.
void dfcheb_(const double *a, const double *b, double (*fun)(const double *x), const double *epsa, const double *epsr, const ssl2_int *nmin, const ssl2_int *nmax, double *c, ssl2_int *n, double *err, double *tab, ssl2_int *icon);

// Sum a Chebyshev series.
void echeb_(const float *a, const float *b, const float *c, const ssl2_int *n, const float *v, float *f, ssl2_int *icon);

// Sum a Chebyshev series.
void decheb_(const double *a, const double *b, const double *c, const ssl2_int *n, const double *v, double *f, ssl2_int *icon);

// Differentiate a Chebyshev series.
void gcheb_(const float *a, const float *b, float *c, ssl2_int *n, ssl2_int *icon);

// Differentiate a Chebyshev series.
void dgcheb_(const double *a, const double *b, double *c, ssl2_int *n, ssl2_int *icon);

// Integrate a Chebyshev series.
void icheb_(const float *a, const float *b, float *c, ssl2_int *n, ssl2_int *icon);

// Integrate a Chebyshev series.
void dicheb_(const double *a, const double *b, double *c, ssl2_int *n, ssl2_int *icon);

// The unit of rounding error.
float amach_(const float *eps);

// The unit of rounding error.
double dmach_(const double *eps);

// The largest finite number.
float afmax_(const float *x);

// The largest finite number.
double dfmax_(const double *x);

// The smallest positive normal number.
float afmin_(const float *x);

// The smallest positive normal number.
double dfmin_(const double *x);

// The base of the arithmetic.
ssl2_int iradix_(const float *rdx);

// Switch condition messages on or off.
void mgset_(const ssl2_int *iset, const ssl2_int *ifle);

// Print a condition message.
void mgssl_(const ssl2_int *icon, const ssl2_int *mcode);

// Inner product of real vectors, accumulated in extra precision.
void asum_(const float *a, const float *b, const ssl2_int *n, const ssl2_int *ia, const ssl2_int *ib, float *sum);

// Inner product of real vectors, accumulated in extra precision.
void dsum_(const double *a, const double *b, const ssl2_int *n, const ssl2_int *ia, const ssl2_int *ib, double *sum);

// Inner product of single-precision vectors, as a double-precision number.
void bsum_(const float *a, const float *b, const ssl2_int *n, const ssl2_int *ia, const ssl2_int *ib, double *sum);

// Inner product of double-precision vectors, as a quadruple-precision number.
void dbsum_(const double *a, const double *b, const ssl2_int *n, const ssl2_int *ia, const ssl2_int *ib, ssl2_quad *sum);

// Sum of products of complex vectors, accumulated in extra precision.
void csum_(const ssl2_complex *za, const ssl2_complex *zb, const ssl2_int *n, const ssl2_int *ia, const ssl2_int *ib, ssl2_complex *zsum);

// Sum of products of complex vectors, accumulated in extra precision.
void dcsum_(const ssl2_double_complex *za, const ssl2_double_complex *zb, const ssl2_int *n, const ssl2_int *ia, const ssl2_int *ib, ssl2_double_complex *zsum);

// The largest or smallest eigenpairs of a symmetric band matrix.
void bseg_(float *a, const ssl2_int *n, const ssl2_int *nh, const ssl2_int *m, const ssl2_int *nv, const float *epst, float *e, float *ev, const ssl2_int *k, float *vw, ssl2_int *icon);

// The largest or smallest eigenpairs of a symmetric band matrix.
void dbseg_(double *a, const ssl2_int *n, const ssl2_int *nh, const ssl2_int *m, const ssl2_int *nv, const double *epst, double *e, double *ev, const ssl2_int *k, double *vw, ssl2_int *icon);

// Reduce a symmetric band matrix to tridiagonal form.
void btrid_(float *a, const ssl2_int *n, const ssl2_int *nh, float *d, float *sd, ssl2_int *icon);

// Reduce a symmetric band matrix to tridiagonal form.
void dbtrid_(double *a, const ssl2_int *n, const ssl2_int *nh, double *d, double *sd, ssl2_int *icon);

// Selected eigenvectors of a symmetric band matrix.
void bsvec_(const float *a, const ssl2_int *n, const ssl2_int *nh, const ssl2_int *nv, const float *e, float *ev, const ssl2_int *k, float *vw, ssl2_int *icon);

// Selected eigenvectors of a symmetric band matrix.
void dbsvec_(const double *a, const ssl2_int *n, const ssl2_int *nh, const ssl2_int *nv, const double *e, double *ev, const ssl2_int *k, double *vw, ssl2_int *icon);

// Extreme eigenpairs of a large symmetric band matrix, by iteration.
void bsegj_(float *a, const ssl2_int *n, const ssl2_int *nh, const ssl2_int *m, const float *epst, const ssl2_int *lm, float *e, float *ev, const ssl2_int *k, ssl2_int *it, float *vw, ssl2_int *icon);

// Extreme eigenpairs of a large symmetric band matrix, by iteration.
void dbsegj_(double *a, const ssl2_int *n, const ssl2_int *nh, const ssl2_int *m, const double *epst, const ssl2_int *lm, double *e, double *ev, const ssl2_int *k, ssl2_int *it, double *vw, ssl2_int *icon);

// Extreme eigenpairs of a large symmetric band pencil, by iteration.
void gbseg_(float *a, float *b, const ssl2_int *n, const ssl2_int *nh, const ssl2_int *m, const float *epsz, const float *epst, const ssl2_int *lm, float *e, float *ev, const ssl2_int *k, ssl2_int *it, float *vw, ssl2_int *icon);

// Extreme eigenpairs of a large symmetric band pencil, by iteration.
void dgbseg_(double *a, double *b, const ssl2_int *n, const ssl2_int *nh, const ssl2_int *m, const double *epsz, const double *epst, const ssl2_int *lm, double *e, double *ev, const ssl2_int *k, ssl2_int *it, double *vw, ssl2_int *icon);

// All eigenvalues and eigenvectors of a general real matrix.
void eig1_(float *a, const ssl2_int *k, const ssl2_int *n, const ssl2_int *mode, float *er, float *ei, float *ev, float *vw, ssl2_int *icon);

// All eigenvalues and eigenvectors of a general real matrix.
void deig1_(double *a, const ssl2_int *k, const ssl2_int *n, const ssl2_int *mode, double *er, double *ei, double *ev, double *vw, ssl2_int *icon);

// All eigenvalues and eigenvectors of a general complex matrix.
void ceig2_(ssl2_complex *za, const ssl2_int *k, const ssl2_int *n, const ssl2_int *mode, ssl2_complex *ze, ssl2_complex *zev, float *vw, ssl2_int *ivw, ssl2_int *icon);

// All eigenvalues and eigenvectors of a general complex matrix.
void dceig2_(ssl2_double_complex *za, const ssl2_int *k, const ssl2_int *n, const ssl2_int *mode, ssl2_double_complex *ze, ssl2_double_complex *zev, double *vw, ssl2_int *ivw, ssl2_int *icon);

// Balance a real matrix.
void blnc_(float *a, const ssl2_int *k, const ssl2_int *n, float *dv, ssl2_int *icon);

// Balance a real matrix.
void dblnc_(double *a, const ssl2_int *k, const ssl2_int *n, double *dv, ssl2_int *icon);

// Balance a complex matrix.
void cblnc_(ssl2_complex *za, const ssl2_int *k, const ssl2_int *n, float *dv, ssl2_int *icon);

// Balance a complex matrix.
void dcblnc_(ssl2_double_complex *za, const ssl2_int *k, const ssl2_int *n, double *dv, ssl2_int *icon);

// Reduce a real matrix to Hessenberg form.
void hes1_(float *a, const ssl2_int *k, const ssl2_int *n, float *pv, ssl2_int *icon);

// Reduce a real matrix to Hessenberg form.
void dhes1_(double *a, const ssl2_int *k, const ssl2_int *n, double *pv, ssl2_int *icon);

// Reduce a complex matrix to Hessenberg form.
void ches2_(ssl2_complex *za, const ssl2_int *k, const ssl2_int *n, ssl2_int *ip, ssl2_int *icon);

// Reduce a complex matrix to Hessenberg form.
void dches2_(ssl2_double_complex *za, const ssl2_int *k, const ssl2_int *n, ssl2_int *ip, ssl2_int *icon);

// Eigenvalues of a real Hessenberg matrix.
void hsqr_(float *a, const ssl2_int *k, const ssl2_int *n, float *er, float *ei, ssl2_int *m, ssl2_int *icon);

// Eigenvalues of a real Hessenberg matrix.
void dhsqr_(double *a, const ssl2_int *k, const ssl2_int *n, double *er, double *ei, ssl2_int *m, ssl2_int *icon);

// Eigenvalues of a complex Hessenberg matrix.
void chsqr_(ssl2_complex *za, const ssl2_int *k, const ssl2_int *n, ssl2_complex *ze, ssl2_int *m, ssl2_int *icon);

// Eigenvalues of a complex Hessenberg matrix.
void dchsqr_(ssl2_double_complex *za, const ssl2_int *k, const ssl2_int *n, ssl2_double_complex *ze, ssl2_int *m, ssl2_int *icon);

// Selected eigenvectors of a real Hessenberg matrix.
void hvec_(const float *a, const ssl2_int *k, const ssl2_int *n, const float *er, const float *ei, ssl2_int *ind, const ssl2_int *m, float *ev, const ssl2_int *mk, float *aw, ssl2_int *icon);

// Selected eigenvectors of a real Hessenberg matrix.
void dhvec_(const double *a, const ssl2_int *k, const ssl2_int *n, const double *er, const double *ei, ssl2_int *ind, const ssl2_int *m, double *ev, const ssl2_int *mk, double *aw, ssl2_int *icon);

// Selected eigenvectors of a complex Hessenberg matrix.
void chvec_(const ssl2_complex *za, const ssl2_int *k, const ssl2_int *n, const ssl2_complex *ze, ssl2_int *ind, const ssl2_int *m, ssl2_complex *zev, ssl2_complex *zaw, ssl2_int *icon);

// Selected eigenvectors of a complex Hessenberg matrix.
void dchvec_(const ssl2_double_complex *za, const ssl2_int *k, const ssl2_int *n, const ssl2_double_complex *ze, ssl2_int *ind, const ssl2_int *m, ssl2_double_complex *zev, ssl2_double_complex *zaw, ssl2_int *icon);

// The largest or smallest eigenpairs of a symmetric definite pencil.
void gseg2_(float *a, float *b, const ssl2_int *n, const ssl2_int *m, const float *epsz, const float *epst, float *e, float *ev, const ssl2_int *k, float *vw, ssl2_int *icon);

// The largest or smallest eigenpairs of a symmetric definite pencil.
void dgseg2_(double *a, double *b, const ssl2_int *n, const ssl2_int *m, const double *epsz, const double *epst, double *e, double *ev, const ssl2_int *k, double *vw, ssl2_int *icon);

// Reduce a symmetric definite pencil to a standard problem.
void gschl_(float *a, float *b, const ssl2_int *n, const float *epsz, ssl2_int *icon);

// Reduce a symmetric definite pencil to a standard problem.
void dgschl_(double *a, double *b, const ssl2_int *n, const double *epsz, ssl2_int *icon);

// Eigenvectors of a pencil from those of its standard problem.
void gsbk_(float *ev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *m, const float *b, ssl2_int *icon);

// Eigenvectors of a pencil from those of its standard problem.
void dgsbk_(double *ev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *m, const double *b, ssl2_int *icon);

// All eigenvalues and eigenvectors of a real symmetric matrix.
void seig1_(float *a, const ssl2_int *n, float *e, float *ev, const ssl2_int *k, ssl2_int *m, float *vw, ssl2_int *icon);

// All eigenvalues and eigenvectors of a real symmetric matrix.
void dseig1_(double *a, const ssl2_int *n, double *e, double *ev, const ssl2_int *k, ssl2_int *m, double *vw, ssl2_int *icon);

// The largest or smallest eigenpairs of a real symmetric matrix.
void seig2_(float *a, const ssl2_int *n, const ssl2_int *m, float *e, float *ev, const ssl2_int *k, float *vw, ssl2_int *icon);

// The largest or smallest eigenpairs of a real symmetric matrix.
void dseig2_(double *a, const ssl2_int *n, const ssl2_int *m, double *e, double *ev, const ssl2_int *k, double *vw, ssl2_int *icon);

// The largest or smallest eigenpairs of a Hermitian matrix.
void heig2_(float *a, const ssl2_int *k, const ssl2_int *n, const ssl2_int *m, float *e, float *evr, float *evi, float *vw, ssl2_int *icon);

// The largest or smallest eigenpairs of a Hermitian matrix.
void dheig2_(double *a, const ssl2_int *k, const ssl2_int *n, const ssl2_int *m, double *e, double *evr, double *evi, double *vw, ssl2_int *icon);

// Reduce a real symmetric matrix to tridiagonal form.
void trid1_(float *a, const ssl2_int *n, float *d, float *sd, ssl2_int *icon);

// Reduce a real symmetric matrix to tridiagonal form.
void dtrid1_(double *a, const ssl2_int *n, double *d, double *sd, ssl2_int *icon);

// Reduce a Hermitian matrix to real tridiagonal form.
void tridh_(float *a, const ssl2_int *k, const ssl2_int *n, float *d, float *sd, float *pv, ssl2_int *icon);

// Reduce a Hermitian matrix to real tridiagonal form.
void dtridh_(double *a, const ssl2_int *k, const ssl2_int *n, double *d, double *sd, double *pv, ssl2_int *icon);

// Eigenvectors of a symmetric matrix from those of its tridiagonal form.
void trbk_(float *ev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *m, const float *p, ssl2_int *icon);

// Eigenvectors of a symmetric matrix from those of its tridiagonal form.
void dtrbk_(double *ev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *m, const double *p, ssl2_int *icon);

// Eigenvectors of a Hermitian matrix from those of its tridiagonal form.
void trbkh_(float *evr, float *evi, const ssl2_int *k, const ssl2_int *n, const ssl2_int *m, const float *p, const float *pv, ssl2_int *icon);

// Eigenvectors of a Hermitian matrix from those of its tridiagonal form.
void dtrbkh_(double *evr, double *evi, const ssl2_int *k, const ssl2_int *n, const ssl2_int *m, const double *p, const double *pv, ssl2_int *icon);

// All eigenvalues and eigenvectors of a symmetric tridiagonal matrix.
void teig1_(float *d, float *sd, const ssl2_int *n, float *e, float *ev, const ssl2_int *k, ssl2_int *m, ssl2_int *icon);

// All eigenvalues and eigenvectors of a symmetric tridiagonal matrix.
void dteig1_(double *d, double *sd, const ssl2_int *n, double *e, double *ev, const ssl2_int *k, ssl2_int *m, ssl2_int *icon);

// The largest or smallest eigenpairs of a symmetric tridiagonal matrix.
void teig2_(const float *d, const float *sd, const ssl2_int *n, const ssl2_int *m, float *e, float *ev, const ssl2_int *k, float *vw, ssl2_int *icon);

// The largest or smallest eigenpairs of a symmetric tridiagonal matrix.
void dteig2_(const double *d, const double *sd, const ssl2_int *n, const ssl2_int *m, double *e, double *ev, const ssl2_int *k, double *vw, ssl2_int *icon);

// All eigenvalues of a symmetric tridiagonal matrix.
void trql_(float *d, float *sd, const ssl2_int *n, float *e, ssl2_int *m, ssl2_int *icon);

// All eigenvalues of a symmetric tridiagonal matrix.
void dtrql_(double *d, double *sd, const ssl2_int *n, double *e, ssl2_int *m, ssl2_int *icon);

// The largest or smallest eigenvalues of a symmetric tridiagonal matrix.
void bsct1_(const float *d, const float *sd, const ssl2_int *n, const ssl2_int *m, const float *epst, float *e, float *vw, ssl2_int *icon);

// The largest or smallest eigenvalues of a symmetric tridiagonal matrix.
void dbsct1_(const double *d, const double *sd, const ssl2_int *n, const ssl2_int *m, const double *epst, double *e, double *vw, ssl2_int *icon);

// Eigenvectors of a real matrix from those of its Hessenberg form.
void hbk1_(float *ev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ind, const ssl2_int *m, const float *p, const float *pv, const float *dv, ssl2_int *icon);

// Eigenvectors of a real matrix from those of its Hessenberg form.
void dhbk1_(double *ev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ind, const ssl2_int *m, const double *p, const double *pv, const double *dv, ssl2_int *icon);

// Eigenvectors of a complex matrix from those of its Hessenberg form.
void chbk2_(ssl2_complex *zev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ind, const ssl2_int *m, const ssl2_complex *zp, const ssl2_int *ip, const float *dv, ssl2_int *icon);

// Eigenvectors of a complex matrix from those of its Hessenberg form.
void dchbk2_(ssl2_double_complex *zev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ind, const ssl2_int *m, const ssl2_double_complex *zp, const ssl2_int *ip, const double *dv, ssl2_int *icon);

// Normalise the eigenvectors of a real matrix.
void nrml_(float *ev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ind, const ssl2_int *m, const ssl2_int *mode, ssl2_int *icon);

// Normalise the eigenvectors of a real matrix.
void dnrml_(double *ev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ind, const ssl2_int *m, const ssl2_int *mode, ssl2_int *icon);

// Normalise the eigenvectors of a complex matrix.
void cnrml_(ssl2_complex *zev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ind, const ssl2_int *m, const ssl2_int *mode, ssl2_int *icon);

// Normalise the eigenvectors of a complex matrix.
void dcnrml_(ssl2_double_complex *zev, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ind, const ssl2_int *m, const ssl2_int *mode, ssl2_int *icon);

// Exponential of a large matrix times a vector.
void kexpv_(const ssl2_int *iop, const ssl2_int *n, const float *v, const float *t, const ssl2_int *nt, float *y, const ssl2_int *k, const float *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Exponential of a large matrix times a vector.
void dkexpv_(const ssl2_int *iop, const ssl2_int *n, const double *v, const double *t, const ssl2_int *nt, double *y, const ssl2_int *k, const double *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Complex exponential of a large matrix times a vector.
void ckexp_(const ssl2_int *iop, const ssl2_int *n, const ssl2_complex *z, const ssl2_complex *zv, const float *t, const ssl2_int *nt, ssl2_complex *zy, const ssl2_int *k, const float *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Complex exponential of a large matrix times a vector.
void dckexp_(const ssl2_int *iop, const ssl2_int *n, const ssl2_double_complex *z, const ssl2_double_complex *zv, const double *t, const ssl2_int *nt, ssl2_double_complex *zy, const ssl2_int *k, const double *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Sum of phi functions of a large matrix times vectors.
void kphiv_(const ssl2_int *iop, const ssl2_int *n, const float *v, const ssl2_int *np, const float *t, const ssl2_int *nt, float *y, const ssl2_int *k, const float *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Sum of phi functions of a large matrix times vectors.
void dkphiv_(const ssl2_int *iop, const ssl2_int *n, const double *v, const ssl2_int *np, const double *t, const ssl2_int *nt, double *y, const ssl2_int *k, const double *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Function of a large matrix times a vector.
void kfunv_(const ssl2_int *iop, const ssl2_int *n, const ssl2_int *ifun, const float *c, void (*fun)(const ssl2_complex *z, ssl2_complex *zf, ssl2_int *ier), const float *v, float *y, const float *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Function of a large matrix times a vector.
void dkfunv_(const ssl2_int *iop, const ssl2_int *n, const ssl2_int *ifun, const double *c, void (*fun)(const ssl2_double_complex *z, ssl2_double_complex *zf, ssl2_int *ier), const double *v, double *y, const double *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Linear evolution equation with a source.
void klin1_(const ssl2_int *iop, const ssl2_int *n, void (*g)(const float *t, const ssl2_int *n, float *gt, ssl2_int *ier), const float *t0, const float *y0, const float *t, const ssl2_int *nt, float *y, const ssl2_int *k, const float *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Linear evolution equation with a source.
void dklin1_(const ssl2_int *iop, const ssl2_int *n, void (*g)(const double *t, const ssl2_int *n, double *gt, ssl2_int *ier), const double *t0, const double *y0, const double *t, const ssl2_int *nt, double *y, const ssl2_int *k, const double *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Linear equation of second order with a source.
void klin2_(const ssl2_int *iop, const ssl2_int *n, void (*g)(const float *t, const ssl2_int *n, float *gt, ssl2_int *ier), const float *t0, const float *y0, const float *yp0, const float *t, const ssl2_int *nt, float *y, float *yp, const ssl2_int *k, const float *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Linear equation of second order with a source.
void dklin2_(const ssl2_int *iop, const ssl2_int *n, void (*g)(const double *t, const ssl2_int *n, double *gt, ssl2_int *ier), const double *t0, const double *y0, const double *yp0, const double *t, const ssl2_int *nt, double *y, double *yp, const ssl2_int *k, const double *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// One slice of a linear evolution equation, for Paraexp.
void kpara_(const ssl2_int *iop, const ssl2_int *n, void (*g)(const float *t, const ssl2_int *n, float *gt, ssl2_int *ier), const float *t0, const float *t1, const float *y0, const float *t, const ssl2_int *nt, float *y, const ssl2_int *k, const float *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// One slice of a linear evolution equation, for Paraexp.
void dkpara_(const ssl2_int *iop, const ssl2_int *n, void (*g)(const double *t, const ssl2_int *n, double *gt, ssl2_int *ier), const double *t0, const double *t1, const double *y0, const double *t, const ssl2_int *nt, double *y, const ssl2_int *k, const double *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Nonlinear evolution equation.
void knlin_(const ssl2_int *iop, const ssl2_int *n, void (*fun)(const float *t, const ssl2_int *n, const float *y, float *f, ssl2_int *ier), void (*jac)(const float *t, const ssl2_int *n, const float *y, ssl2_int *jop, ssl2_int *ier), const float *t0, const float *y0, const float *t, const ssl2_int *nt, float *y, const ssl2_int *k, const float *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Nonlinear evolution equation.
void dknlin_(const ssl2_int *iop, const ssl2_int *n, void (*fun)(const double *t, const ssl2_int *n, const double *y, double *f, ssl2_int *ier), void (*jac)(const double *t, const ssl2_int *n, const double *y, ssl2_int *jop, ssl2_int *ier), const double *t0, const double *y0, const double *t, const ssl2_int *nt, double *y, const ssl2_int *k, const double *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Evolution equation with a linear constraint, as of incompressible flow.
void kdae_(const ssl2_int *iop, const ssl2_int *n, const float *c, const ssl2_int *jc, const ssl2_int *ic, const ssl2_int *nc, const ssl2_int *nz, void (*fun)(const float *t, const ssl2_int *n, const float *y, float *f, ssl2_int *ier), void (*jac)(const float *t, const ssl2_int *n, const float *y, ssl2_int *jop, ssl2_int *ier), void (*con)(const float *t, const ssl2_int *nc, float *d, float *dp, ssl2_int *ier), const float *t0, const float *y0, const float *t, const ssl2_int *nt, float *y, const ssl2_int *k, float *pr, const ssl2_int *kp, const float *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Evolution equation with a linear constraint, as of incompressible flow.
void dkdae_(const ssl2_int *iop, const ssl2_int *n, const double *c, const ssl2_int *jc, const ssl2_int *ic, const ssl2_int *nc, const ssl2_int *nz, void (*fun)(const double *t, const ssl2_int *n, const double *y, double *f, ssl2_int *ier), void (*jac)(const double *t, const ssl2_int *n, const double *y, ssl2_int *jop, ssl2_int *ier), void (*con)(const double *t, const ssl2_int *nc, double *d, double *dp, ssl2_int *ier), const double *t0, const double *y0, const double *t, const ssl2_int *nt, double *y, const ssl2_int *k, double *pr, const ssl2_int *kp, const double *eps, const ssl2_int *method, ssl2_int *info, ssl2_int *icon);

// Make an operator of a sparse matrix.
void kcsr_(const float *a, const ssl2_int *ja, const ssl2_int *ia, const ssl2_int *n, const ssl2_int *nz, ssl2_int *iop, ssl2_int *icon);

// Make an operator of a sparse matrix.
void dkcsr_(const double *a, const ssl2_int *ja, const ssl2_int *ia, const ssl2_int *n, const ssl2_int *nz, ssl2_int *iop, ssl2_int *icon);

// Make an operator of a general matrix.
void kden_(const float *a, const ssl2_int *k, const ssl2_int *n, ssl2_int *iop, ssl2_int *icon);

// Make an operator of a general matrix.
void dkden_(const double *a, const ssl2_int *k, const ssl2_int *n, ssl2_int *iop, ssl2_int *icon);

// Make an operator of a band matrix.
void kbnd_(const float *a, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, ssl2_int *iop, ssl2_int *icon);

// Make an operator of a band matrix.
void dkbnd_(const double *a, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, ssl2_int *iop, ssl2_int *icon);

// Make a matrix-free operator.
void kmfo_(void (*mv)(const ssl2_int *iop, const ssl2_int *n, const float *x, float *y, ssl2_int *ier), void (*solve)(const ssl2_int *iop, const ssl2_int *n, const float *alpha, const float *gamma, const float *tol, const float *b, float *x, ssl2_int *ier), void (*gsum)(const ssl2_int *iop, const ssl2_int *n, float *x, ssl2_int *ier), const ssl2_int *n, const ssl2_int *mode, ssl2_int *iop, ssl2_int *icon);

// Make a matrix-free operator.
void dkmfo_(void (*mv)(const ssl2_int *iop, const ssl2_int *n, const double *x, double *y, ssl2_int *ier), void (*solve)(const ssl2_int *iop, const ssl2_int *n, const double *alpha, const double *gamma, const double *tol, const double *b, double *x, ssl2_int *ier), void (*gsum)(const ssl2_int *iop, const ssl2_int *n, double *x, ssl2_int *ier), const ssl2_int *n, const ssl2_int *mode, ssl2_int *iop, ssl2_int *icon);

// Make an operator of a complex sparse matrix.
void ckcsr_(const ssl2_complex *za, const ssl2_int *ja, const ssl2_int *ia, const ssl2_int *n, const ssl2_int *nz, ssl2_int *iop, ssl2_int *icon);

// Make an operator of a complex sparse matrix.
void dckcsr_(const ssl2_double_complex *za, const ssl2_int *ja, const ssl2_int *ia, const ssl2_int *n, const ssl2_int *nz, ssl2_int *iop, ssl2_int *icon);

// Make a complex matrix-free operator.
void ckmfo_(void (*mv)(const ssl2_int *iop, const ssl2_int *n, const ssl2_complex *zx, ssl2_complex *zy, ssl2_int *ier), void (*gsum)(const ssl2_int *iop, const ssl2_int *n, float *x, ssl2_int *ier), const ssl2_int *n, const ssl2_int *mode, ssl2_int *iop, ssl2_int *icon);

// Make a complex matrix-free operator.
void dckmfo_(void (*mv)(const ssl2_int *iop, const ssl2_int *n, const ssl2_double_complex *zx, ssl2_double_complex *zy, ssl2_int *ier), void (*gsum)(const ssl2_int *iop, const ssl2_int *n, double *x, ssl2_int *ier), const ssl2_int *n, const ssl2_int *mode, ssl2_int *iop, ssl2_int *icon);

// Give an operator a mass matrix or an approximation.
void klink_(const ssl2_int *iop, const ssl2_int *irole, const ssl2_int *jop, ssl2_int *icon);

// Give an operator a mass matrix or an approximation.
void dklink_(const ssl2_int *iop, const ssl2_int *irole, const ssl2_int *jop, ssl2_int *icon);

// Set an option of an operator.
void kset_(const ssl2_int *iop, const ssl2_int *key, const float *val, ssl2_int *icon);

// Set an option of an operator.
void dkset_(const ssl2_int *iop, const ssl2_int *key, const double *val, ssl2_int *icon);

// Free an operator.
void kfree_(ssl2_int *iop, ssl2_int *icon);

// Free an operator.
void dkfree_(ssl2_int *iop, ssl2_int *icon);

// Solve a general band system.
void lbx1_(float *a, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, float *b, const float *epsz, const ssl2_int *isw, ssl2_int *is, float *fl, float *vw, ssl2_int *ip, ssl2_int *icon);

// Solve a general band system.
void dlbx1_(double *a, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, double *b, const double *epsz, const ssl2_int *isw, ssl2_int *is, double *fl, double *vw, ssl2_int *ip, ssl2_int *icon);

// LU factorisation of a general band matrix.
void blu1_(float *a, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, const float *epsz, ssl2_int *is, float *fl, ssl2_int *ip, float *vw, ssl2_int *icon);

// LU factorisation of a general band matrix.
void dblu1_(double *a, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, const double *epsz, ssl2_int *is, double *fl, ssl2_int *ip, double *vw, ssl2_int *icon);

// Solve with the LU factors of a general band matrix.
void blux1_(float *b, const float *fa, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, const float *fl, const ssl2_int *ip, ssl2_int *icon);

// Solve with the LU factors of a general band matrix.
void dblux1_(double *b, const double *fa, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, const double *fl, const ssl2_int *ip, ssl2_int *icon);

// Convert a symmetric matrix from general to symmetric storage.
void cgsm_(float *ag, const ssl2_int *k, const ssl2_int *n, float *as_, ssl2_int *icon);

// Convert a symmetric matrix from general to symmetric storage.
void dcgsm_(double *ag, const ssl2_int *k, const ssl2_int *n, double *as_, ssl2_int *icon);

// Convert a symmetric matrix from symmetric to general storage.
void csgm_(const float *as_, const ssl2_int *n, float *ag, const ssl2_int *k, ssl2_int *icon);

// Convert a symmetric matrix from symmetric to general storage.
void dcsgm_(const double *as_, const ssl2_int *n, double *ag, const ssl2_int *k, ssl2_int *icon);

// Convert a symmetric matrix from general to symmetric band storage.
void cgsbm_(float *ag, const ssl2_int *k, const ssl2_int *n, float *asb, const ssl2_int *nh, ssl2_int *icon);

// Convert a symmetric matrix from general to symmetric band storage.
void dcgsbm_(double *ag, const ssl2_int *k, const ssl2_int *n, double *asb, const ssl2_int *nh, ssl2_int *icon);

// Convert a symmetric matrix from symmetric band to general storage.
void csbgm_(const float *asb, const ssl2_int *n, const ssl2_int *nh, float *ag, const ssl2_int *k, ssl2_int *icon);

// Convert a symmetric matrix from symmetric band to general storage.
void dcsbgm_(const double *asb, const ssl2_int *n, const ssl2_int *nh, double *ag, const ssl2_int *k, ssl2_int *icon);

// Convert a symmetric matrix from symmetric to symmetric band storage.
void cssbm_(const float *as_, const ssl2_int *n, float *asb, const ssl2_int *nh, ssl2_int *icon);

// Convert a symmetric matrix from symmetric to symmetric band storage.
void dcssbm_(const double *as_, const ssl2_int *n, double *asb, const ssl2_int *nh, ssl2_int *icon);

// Convert a symmetric matrix from symmetric band to symmetric storage.
void csbsm_(const float *asb, const ssl2_int *n, const ssl2_int *nh, float *as_, ssl2_int *icon);

// Convert a symmetric matrix from symmetric band to symmetric storage.
void dcsbsm_(const double *asb, const ssl2_int *n, const ssl2_int *nh, double *as_, ssl2_int *icon);

// Solve a positive definite system.
void lsx_(float *a, const ssl2_int *n, float *b, const float *epsz, const ssl2_int *isw, ssl2_int *icon);

// Solve a positive definite system.
void dlsx_(double *a, const ssl2_int *n, double *b, const double *epsz, const ssl2_int *isw, ssl2_int *icon);

// LDLᵀ factorisation of a positive definite matrix.
void sldl_(float *a, const ssl2_int *n, const float *epsz, ssl2_int *icon);

// LDLᵀ factorisation of a positive definite matrix.
void dsldl_(double *a, const ssl2_int *n, const double *epsz, ssl2_int *icon);

// Solve with the LDLᵀ factors of a symmetric matrix.
void ldlx_(float *b, const float *fa, const ssl2_int *n, ssl2_int *icon);

// Solve with the LDLᵀ factors of a symmetric matrix.
void dldlx_(double *b, const double *fa, const ssl2_int *n, ssl2_int *icon);

// Solve a positive definite band system.
void lsbx_(float *a, const ssl2_int *n, const ssl2_int *nh, float *b, const float *epsz, const ssl2_int *isw, ssl2_int *icon);

// Solve a positive definite band system.
void dlsbx_(double *a, const ssl2_int *n, const ssl2_int *nh, double *b, const double *epsz, const ssl2_int *isw, ssl2_int *icon);

// LDLᵀ factorisation of a positive definite band matrix.
void sbdl_(float *a, const ssl2_int *n, const ssl2_int *nh, const float *epsz, ssl2_int *icon);

// LDLᵀ factorisation of a positive definite band matrix.
void dsbdl_(double *a, const ssl2_int *n, const ssl2_int *nh, const double *epsz, ssl2_int *icon);

// Solve with the LDLᵀ factors of a band matrix.
void bdlx_(float *b, const float *fa, const ssl2_int *n, const ssl2_int *nh, ssl2_int *icon);

// Solve with the LDLᵀ factors of a band matrix.
void dbdlx_(double *b, const double *fa, const ssl2_int *n, const ssl2_int *nh, ssl2_int *icon);

// Inverse of a positive definite matrix from its LDLᵀ factors.
void ldiv_(float *fa, const ssl2_int *n, ssl2_int *icon);

// Inverse of a positive definite matrix from its LDLᵀ factors.
void dldiv_(double *fa, const ssl2_int *n, ssl2_int *icon);

// Solve a symmetric indefinite system.
void lsix_(float *a, const ssl2_int *n, float *b, const float *epsz, const ssl2_int *isw, float *vw, ssl2_int *ip, ssl2_int *ivw, ssl2_int *icon);

// Solve a symmetric indefinite system.
void dlsix_(double *a, const ssl2_int *n, double *b, const double *epsz, const ssl2_int *isw, double *vw, ssl2_int *ip, ssl2_int *ivw, ssl2_int *icon);

// MDMᵀ factorisation of a symmetric matrix.
void smdm_(float *a, const ssl2_int *n, const float *epsz, ssl2_int *ip, float *vw, ssl2_int *ivw, ssl2_int *icon);

// MDMᵀ factorisation of a symmetric matrix.
void dsmdm_(double *a, const ssl2_int *n, const double *epsz, ssl2_int *ip, double *vw, ssl2_int *ivw, ssl2_int *icon);

// Solve with the MDMᵀ factors of a symmetric matrix.
void mdmx_(float *b, const float *fa, const ssl2_int *n, const ssl2_int *ip, ssl2_int *icon);

// Solve with the MDMᵀ factors of a symmetric matrix.
void dmdmx_(double *b, const double *fa, const ssl2_int *n, const ssl2_int *ip, ssl2_int *icon);

// Solve a symmetric indefinite band system.
void lsbix_(const float *a, const ssl2_int *n, ssl2_int *nh, const ssl2_int *mh, float *b, const float *epsz, const ssl2_int *isw, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Solve a symmetric indefinite band system.
void dlsbix_(const double *a, const ssl2_int *n, ssl2_int *nh, const ssl2_int *mh, double *b, const double *epsz, const ssl2_int *isw, double *vw, ssl2_int *ivw, ssl2_int *icon);

// MDMᵀ factorisation of a symmetric band matrix.
void sbmdm_(float *a, const ssl2_int *n, ssl2_int *nh, const ssl2_int *mh, const float *epsz, ssl2_int *ip, ssl2_int *ivw, ssl2_int *icon);

// MDMᵀ factorisation of a symmetric band matrix.
void dsbmdm_(double *a, const ssl2_int *n, ssl2_int *nh, const ssl2_int *mh, const double *epsz, ssl2_int *ip, ssl2_int *ivw, ssl2_int *icon);

// Solve with the MDMᵀ factors of a symmetric band matrix.
void bmdmx_(float *b, const float *fa, const ssl2_int *n, const ssl2_int *nh, const ssl2_int *mh, const ssl2_int *ip, ssl2_int *ivw, ssl2_int *icon);

// Solve with the MDMᵀ factors of a symmetric band matrix.
void dbmdmx_(double *b, const double *fa, const ssl2_int *n, const ssl2_int *nh, const ssl2_int *mh, const ssl2_int *ip, ssl2_int *ivw, ssl2_int *icon);

// Least-squares solution of full rank.
void laxl_(float *a, const ssl2_int *k, const ssl2_int *m, const ssl2_int *n, float *b, const ssl2_int *isw, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Least-squares solution of full rank.
void dlaxl_(double *a, const ssl2_int *k, const ssl2_int *m, const ssl2_int *n, double *b, const ssl2_int *isw, double *vw, ssl2_int *ivw, ssl2_int *icon);

// Solve a general real linear system.
void lax_(float *a, const ssl2_int *k, const ssl2_int *n, float *b, const float *epsz, const ssl2_int *isw, ssl2_int *is, float *vw, ssl2_int *ip, ssl2_int *icon);

// Solve a general real linear system.
void dlax_(double *a, const ssl2_int *k, const ssl2_int *n, double *b, const double *epsz, const ssl2_int *isw, ssl2_int *is, double *vw, ssl2_int *ip, ssl2_int *icon);

// LU factorisation of a general real matrix.
void alu_(float *a, const ssl2_int *k, const ssl2_int *n, const float *epsz, ssl2_int *ip, ssl2_int *is, float *vw, ssl2_int *icon);

// LU factorisation of a general real matrix.
void dalu_(double *a, const ssl2_int *k, const ssl2_int *n, const double *epsz, ssl2_int *ip, ssl2_int *is, double *vw, ssl2_int *icon);

// Solve with the LU factors of a general real matrix.
void lux_(float *b, const float *fa, const ssl2_int *k, const ssl2_int *n, const ssl2_int *isw, const ssl2_int *ip, ssl2_int *icon);

// Solve with the LU factors of a general real matrix.
void dlux_(double *b, const double *fa, const ssl2_int *k, const ssl2_int *n, const ssl2_int *isw, const ssl2_int *ip, ssl2_int *icon);

// Solve a general complex linear system.
void lcx_(ssl2_complex *za, const ssl2_int *k, const ssl2_int *n, ssl2_complex *zb, const float *epsz, const ssl2_int *isw, ssl2_int *is, ssl2_complex *zvw, ssl2_int *ip, ssl2_int *icon);

// Solve a general complex linear system.
void dlcx_(ssl2_double_complex *za, const ssl2_int *k, const ssl2_int *n, ssl2_double_complex *zb, const double *epsz, const ssl2_int *isw, ssl2_int *is, ssl2_double_complex *zvw, ssl2_int *ip, ssl2_int *icon);

// LU factorisation of a general complex matrix.
void clu_(ssl2_complex *za, const ssl2_int *k, const ssl2_int *n, const float *epsz, ssl2_int *ip, ssl2_int *is, ssl2_complex *zvw, ssl2_int *icon);

// LU factorisation of a general complex matrix.
void dclu_(ssl2_double_complex *za, const ssl2_int *k, const ssl2_int *n, const double *epsz, ssl2_int *ip, ssl2_int *is, ssl2_double_complex *zvw, ssl2_int *icon);

// Solve with the LU factors of a general complex matrix.
void clux_(ssl2_complex *zb, const ssl2_complex *zfa, const ssl2_int *k, const ssl2_int *n, const ssl2_int *isw, const ssl2_int *ip, ssl2_int *icon);

// Solve with the LU factors of a general complex matrix.
void dclux_(ssl2_double_complex *zb, const ssl2_double_complex *zfa, const ssl2_int *k, const ssl2_int *n, const ssl2_int *isw, const ssl2_int *ip, ssl2_int *icon);

// Inverse of a general real matrix from its LU factors.
void luiv_(float *fa, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ip, ssl2_int *icon);

// Inverse of a general real matrix from its LU factors.
void dluiv_(double *fa, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ip, ssl2_int *icon);

// Inverse of a general complex matrix from its LU factors.
void cluiv_(ssl2_complex *zfa, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ip, ssl2_int *icon);

// Inverse of a general complex matrix from its LU factors.
void dcluiv_(ssl2_double_complex *zfa, const ssl2_int *k, const ssl2_int *n, const ssl2_int *ip, ssl2_int *icon);

// Product of two general matrices.
void mggm_(const float *a, const ssl2_int *ka, const float *b, const ssl2_int *kb, float *c, const ssl2_int *kc, const ssl2_int *m, const ssl2_int *n, const ssl2_int *l, float *vw, ssl2_int *icon);

// Product of two general matrices.
void dmggm_(const double *a, const ssl2_int *ka, const double *b, const ssl2_int *kb, double *c, const ssl2_int *kc, const ssl2_int *m, const ssl2_int *n, const ssl2_int *l, double *vw, ssl2_int *icon);

// Product of a general and a symmetric matrix.
void mgsm_(const float *a, const ssl2_int *ka, const float *b, float *c, const ssl2_int *kc, const ssl2_int *n, float *vw, ssl2_int *icon);

// Product of a general and a symmetric matrix.
void dmgsm_(const double *a, const ssl2_int *ka, const double *b, double *c, const ssl2_int *kc, const ssl2_int *n, double *vw, ssl2_int *icon);

// Product of a symmetric and a general matrix.
void msgm_(const float *a, const float *b, const ssl2_int *kb, float *c, const ssl2_int *kc, const ssl2_int *n, float *vw, ssl2_int *icon);

// Product of a symmetric and a general matrix.
void dmsgm_(const double *a, const double *b, const ssl2_int *kb, double *c, const ssl2_int *kc, const ssl2_int *n, double *vw, ssl2_int *icon);

// Product of two symmetric matrices.
void mssm_(const float *a, const float *b, float *c, const ssl2_int *kc, const ssl2_int *n, float *vw, ssl2_int *icon);

// Product of two symmetric matrices.
void dmssm_(const double *a, const double *b, double *c, const ssl2_int *kc, const ssl2_int *n, double *vw, ssl2_int *icon);

// Refine the solution of a general real system.
void laxr_(float *x, const float *a, const ssl2_int *k, const ssl2_int *n, const float *fa, const float *b, const ssl2_int *ip, float *vw, ssl2_int *icon);

// Refine the solution of a general real system.
void dlaxr_(double *x, const double *a, const ssl2_int *k, const ssl2_int *n, const double *fa, const double *b, const ssl2_int *ip, double *vw, ssl2_int *icon);

// Refine the solution of a general complex system.
void lcxr_(ssl2_complex *zx, const ssl2_complex *za, const ssl2_int *k, const ssl2_int *n, const ssl2_complex *zfa, const ssl2_complex *zb, const ssl2_int *ip, ssl2_complex *zvw, ssl2_int *icon);

// Refine the solution of a general complex system.
void dlcxr_(ssl2_double_complex *zx, const ssl2_double_complex *za, const ssl2_int *k, const ssl2_int *n, const ssl2_double_complex *zfa, const ssl2_double_complex *zb, const ssl2_int *ip, ssl2_double_complex *zvw, ssl2_int *icon);

// Refine the solution of a positive definite system.
void lsxr_(float *x, const float *a, const ssl2_int *n, const float *fa, const float *b, float *vw, ssl2_int *icon);

// Refine the solution of a positive definite system.
void dlsxr_(double *x, const double *a, const ssl2_int *n, const double *fa, const double *b, double *vw, ssl2_int *icon);

// Refine the solution of a symmetric indefinite system.
void lsixr_(float *x, const float *a, const ssl2_int *n, const float *fa, const float *b, const ssl2_int *ip, float *vw, ssl2_int *icon);

// Refine the solution of a symmetric indefinite system.
void dlsixr_(double *x, const double *a, const ssl2_int *n, const double *fa, const double *b, const ssl2_int *ip, double *vw, ssl2_int *icon);

// Refine the solution of a positive definite band system.
void lsbxr_(float *x, const float *a, const ssl2_int *n, const ssl2_int *nh, const float *fa, const float *b, float *vw, ssl2_int *icon);

// Refine the solution of a positive definite band system.
void dlsbxr_(double *x, const double *a, const ssl2_int *n, const ssl2_int *nh, const double *fa, const double *b, double *vw, ssl2_int *icon);

// Refine the solution of a general band system.
void lbx1r_(float *x, const float *a, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, const float *fl, const float *fu, const float *b, const ssl2_int *ip, float *vw, ssl2_int *icon);

// Refine the solution of a general band system.
void dlbx1r_(double *x, const double *a, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, const double *fl, const double *fu, const double *b, const ssl2_int *ip, double *vw, ssl2_int *icon);

// Refine a least-squares solution.
void laxlr_(float *x, const float *a, const ssl2_int *k, const ssl2_int *m, const ssl2_int *n, const float *fa, const float *fd, const float *b, const ssl2_int *ip, float *vw, ssl2_int *icon);

// Refine a least-squares solution.
void dlaxlr_(double *x, const double *a, const ssl2_int *k, const ssl2_int *m, const ssl2_int *n, const double *fa, const double *fd, const double *b, const ssl2_int *ip, double *vw, ssl2_int *icon);

// Singular value decomposition.
void asvd1_(const float *a, const ssl2_int *ka, const ssl2_int *m, const ssl2_int *n, const ssl2_int *isw, float *sig, float *u, const ssl2_int *ku, float *v, const ssl2_int *kv, float *vw, ssl2_int *icon);

// Singular value decomposition.
void dasvd1_(const double *a, const ssl2_int *ka, const ssl2_int *m, const ssl2_int *n, const ssl2_int *isw, double *sig, double *u, const ssl2_int *ku, double *v, const ssl2_int *kv, double *vw, ssl2_int *icon);

// Pseudo-inverse of a real matrix.
void ginv_(float *a, const ssl2_int *ka, const ssl2_int *m, const ssl2_int *n, float *sig, float *v, const ssl2_int *kv, const float *eps, float *vw, ssl2_int *icon);

// Pseudo-inverse of a real matrix.
void dginv_(double *a, const ssl2_int *ka, const ssl2_int *m, const ssl2_int *n, double *sig, double *v, const ssl2_int *kv, const double *eps, double *vw, ssl2_int *icon);

// Least-squares solution of least norm.
void laxlm_(float *a, const ssl2_int *ka, const ssl2_int *m, const ssl2_int *n, float *b, const ssl2_int *isw, const float *eps, float *sig, float *v, const ssl2_int *kv, float *vw, ssl2_int *icon);

// Least-squares solution of least norm.
void dlaxlm_(double *a, const ssl2_int *ka, const ssl2_int *m, const ssl2_int *n, double *b, const ssl2_int *isw, const double *eps, double *sig, double *v, const ssl2_int *kv, double *vw, ssl2_int *icon);

// Sum of two general matrices.
void aggm_(const float *a, const ssl2_int *ka, const float *b, const ssl2_int *kb, float *c, const ssl2_int *kc, const ssl2_int *m, const ssl2_int *n, ssl2_int *icon);

// Sum of two general matrices.
void daggm_(const double *a, const ssl2_int *ka, const double *b, const ssl2_int *kb, double *c, const ssl2_int *kc, const ssl2_int *m, const ssl2_int *n, ssl2_int *icon);

// Difference of two general matrices.
void sggm_(const float *a, const ssl2_int *ka, const float *b, const ssl2_int *kb, float *c, const ssl2_int *kc, const ssl2_int *m, const ssl2_int *n, ssl2_int *icon);

// Difference of two general matrices.
void dsggm_(const double *a, const ssl2_int *ka, const double *b, const ssl2_int *kb, double *c, const ssl2_int *kc, const ssl2_int *m, const ssl2_int *n, ssl2_int *icon);

// Sum of two symmetric matrices.
void assm_(const float *a, const float *b, float *c, const ssl2_int *n, ssl2_int *icon);

// Sum of two symmetric matrices.
void dassm_(const double *a, const double *b, double *c, const ssl2_int *n, ssl2_int *icon);

// Difference of two symmetric matrices.
void sssm_(const float *a, const float *b, float *c, const ssl2_int *n, ssl2_int *icon);

// Difference of two symmetric matrices.
void dsssm_(const double *a, const double *b, double *c, const ssl2_int *n, ssl2_int *icon);

// Solve a positive definite tridiagonal system.
void lstx_(float *d, float *sd, const ssl2_int *n, float *b, const float *epsz, const ssl2_int *isw, ssl2_int *icon);

// Solve a positive definite tridiagonal system.
void dlstx_(double *d, double *sd, const ssl2_int *n, double *b, const double *epsz, const ssl2_int *isw, ssl2_int *icon);

// Solve a general tridiagonal system.
void ltx_(float *sbd, float *d, float *spd, const ssl2_int *n, float *b, const float *epsz, const ssl2_int *isw, ssl2_int *is, ssl2_int *ip, float *vw, ssl2_int *icon);

// Solve a general tridiagonal system.
void dltx_(double *sbd, double *d, double *spd, const ssl2_int *n, double *b, const double *epsz, const ssl2_int *isw, ssl2_int *is, ssl2_int *ip, double *vw, ssl2_int *icon);

// Product of a general real matrix and a vector.
void mav_(const float *a, const ssl2_int *k, const ssl2_int *m, const ssl2_int *n, const float *x, float *y, ssl2_int *icon);

// Product of a general real matrix and a vector.
void dmav_(const double *a, const ssl2_int *k, const ssl2_int *m, const ssl2_int *n, const double *x, double *y, ssl2_int *icon);

// Product of a complex matrix and a vector.
void mcv_(const ssl2_complex *za, const ssl2_int *k, const ssl2_int *m, const ssl2_int *n, const ssl2_complex *zx, ssl2_complex *zy, ssl2_int *icon);

// Product of a complex matrix and a vector.
void dmcv_(const ssl2_double_complex *za, const ssl2_int *k, const ssl2_int *m, const ssl2_int *n, const ssl2_double_complex *zx, ssl2_double_complex *zy, ssl2_int *icon);

// Product of a symmetric matrix and a vector.
void msv_(const float *a, const ssl2_int *n, const float *x, float *y, ssl2_int *icon);

// Product of a symmetric matrix and a vector.
void dmsv_(const double *a, const ssl2_int *n, const double *x, double *y, ssl2_int *icon);

// Product of a symmetric band matrix and a vector.
void msbv_(const float *a, const ssl2_int *n, const ssl2_int *nh, const float *x, float *y, ssl2_int *icon);

// Product of a symmetric band matrix and a vector.
void dmsbv_(const double *a, const ssl2_int *n, const ssl2_int *nh, const double *x, double *y, ssl2_int *icon);

// Product of a band matrix and a vector.
void mbv_(const float *a, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, const float *x, float *y, ssl2_int *icon);

// Product of a band matrix and a vector.
void dmbv_(const double *a, const ssl2_int *n, const ssl2_int *nh1, const ssl2_int *nh2, const double *x, double *y, ssl2_int *icon);

// Non-stiff initial value problem, by Adams formulas.
void odam_(float *x, float *y, void (*fun)(const float *x, const float *y, float *yp), const ssl2_int *n, const float *xend, ssl2_int *isw, float *epsa, float *epsr, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Non-stiff initial value problem, by Adams formulas.
void dodam_(double *x, double *y, void (*fun)(const double *x, const double *y, double *yp), const ssl2_int *n, const double *xend, ssl2_int *isw, double *epsa, double *epsr, double *vw, ssl2_int *ivw, ssl2_int *icon);

// Tabulate an initial value problem by the Runge-Kutta-Gill method, with a fixed step.
void rkg_(float *y, float *f, const ssl2_int *k, const ssl2_int *n1, const float *h, const ssl2_int *m, void (*sub)(const float *yy, float *ff), float *vw, ssl2_int *icon);

// Tabulate an initial value problem by the Runge-Kutta-Gill method, with a fixed step.
void drkg_(double *y, double *f, const ssl2_int *k, const ssl2_int *n1, const double *h, const ssl2_int *m, void (*sub)(const double *yy, double *ff), double *vw, ssl2_int *icon);

// Non-stiff initial value problem by Hamming's method, reporting each step.
void hamng_(float *y, const ssl2_int *n1, float *h, const float *xend, const float *eps, void (*sub)(const float *yy, float *ff), void (*out)(const float *yy, const float *ff, const ssl2_int *n1, const float *hh, ssl2_int *is), float *vw, ssl2_int *icon);

// Non-stiff initial value problem by Hamming's method, reporting each step.
void dhamng_(double *y, const ssl2_int *n1, double *h, const double *xend, const double *eps, void (*sub)(const double *yy, double *ff), void (*out)(const double *yy, const double *ff, const ssl2_int *n1, const double *hh, ssl2_int *is), double *vw, ssl2_int *icon);

// Stiff or non-stiff initial value problem, by BDF or Adams formulas.
void odge_(float *x, float *y, void (*fun)(const float *x, const float *y, float *yp), const ssl2_int *n, const float *xend, ssl2_int *isw, float *epsv, float *epsr, const ssl2_int *mf, float *h, void (*jac)(const float *x, const float *y, float *pd, const ssl2_int *k), float *vw, ssl2_int *ivw, ssl2_int *icon);

// Stiff or non-stiff initial value problem, by BDF or Adams formulas.
void dodge_(double *x, double *y, void (*fun)(const double *x, const double *y, double *yp), const ssl2_int *n, const double *xend, ssl2_int *isw, double *epsv, double *epsr, const ssl2_int *mf, double *h, void (*jac)(const double *x, const double *y, double *pd, const ssl2_int *k), double *vw, ssl2_int *ivw, ssl2_int *icon);

// Non-stiff initial value problem, by the Runge-Kutta-Verner method.
void odrk1_(float *x, float *y, void (*fun)(const float *x, const float *y, float *yp), const ssl2_int *n, const float *xend, ssl2_int *isw, const float *epsa, float *epsr, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Non-stiff initial value problem, by the Runge-Kutta-Verner method.
void dodrk1_(double *x, double *y, void (*fun)(const double *x, const double *y, double *yp), const ssl2_int *n, const double *xend, ssl2_int *isw, const double *epsa, double *epsr, double *vw, ssl2_int *ivw, ssl2_int *icon);

// Minimise under nonlinear constraints.
void nlpg1_(float *x, const ssl2_int *n, float (*fun)(const float *x), void (*grad)(const float *x, float *g), void (*func)(const float *x, float *c), void (*jac)(const float *x, float *cj, const ssl2_int *k), const ssl2_int *m, const float *epsr, ssl2_int *max, float *f, float *vw, const ssl2_int *k, ssl2_int *ivw, ssl2_int *icon);

// Minimise under nonlinear constraints.
void dnlpg1_(double *x, const ssl2_int *n, double (*fun)(const double *x), void (*grad)(const double *x, double *g), void (*func)(const double *x, double *c), void (*jac)(const double *x, double *cj, const ssl2_int *k), const ssl2_int *m, const double *epsr, ssl2_int *max, double *f, double *vw, const ssl2_int *k, ssl2_int *ivw, ssl2_int *icon);

// Minimise a function of one variable.
void lminf_(float *a, const float *b, float (*fun)(const float *x), const float *epsr, ssl2_int *max, float *f, ssl2_int *icon);

// Minimise a function of one variable.
void dlminf_(double *a, const double *b, double (*fun)(const double *x), const double *epsr, ssl2_int *max, double *f, ssl2_int *icon);

// Minimise a function of one variable, with its derivative.
void lming_(float *a, const float *b, float (*fun)(const float *x), float (*grad)(const float *x), const float *epsr, ssl2_int *max, float *f, ssl2_int *icon);

// Minimise a function of one variable, with its derivative.
void dlming_(double *a, const double *b, double (*fun)(const double *x), double (*grad)(const double *x), const double *epsr, ssl2_int *max, double *f, ssl2_int *icon);

// Nonlinear least squares.
void nolf1_(float *x, const ssl2_int *n, void (*fun)(const float *x, float *y), const ssl2_int *m, const float *epsr, ssl2_int *max, float *f, float *sums, float *vw, const ssl2_int *k, ssl2_int *icon);

// Nonlinear least squares.
void dnolf1_(double *x, const ssl2_int *n, void (*fun)(const double *x, double *y), const ssl2_int *m, const double *epsr, ssl2_int *max, double *f, double *sums, double *vw, const ssl2_int *k, ssl2_int *icon);

// Nonlinear least squares, with the Jacobian.
void nolg1_(float *x, const ssl2_int *n, void (*fun)(const float *x, float *y), void (*jac)(const float *x, float *g, const ssl2_int *k), const ssl2_int *m, const float *epsr, ssl2_int *max, float *f, float *sums, float *vw, const ssl2_int *k, ssl2_int *icon);

// Nonlinear least squares, with the Jacobian.
void dnolg1_(double *x, const ssl2_int *n, void (*fun)(const double *x, double *y), void (*jac)(const double *x, double *g, const ssl2_int *k), const ssl2_int *m, const double *epsr, ssl2_int *max, double *f, double *sums, double *vw, const ssl2_int *k, ssl2_int *icon);

// Linear programming.
void lprs1_(const float *a, const ssl2_int *k, const ssl2_int *m, const ssl2_int *n, const float *epsz, ssl2_int *imax, ssl2_int *isw, ssl2_int *nbv, float *b, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Linear programming.
void dlprs1_(const double *a, const ssl2_int *k, const ssl2_int *m, const ssl2_int *n, const double *epsz, ssl2_int *imax, ssl2_int *isw, ssl2_int *nbv, double *b, double *vw, ssl2_int *ivw, ssl2_int *icon);

// Minimise a function of several variables.
void minf1_(float *x, const ssl2_int *n, float (*fun)(const float *x), const float *epsr, ssl2_int *max, float *f, float *g, float *h, float *vw, ssl2_int *icon);

// Minimise a function of several variables.
void dminf1_(double *x, const ssl2_int *n, double (*fun)(const double *x), const double *epsr, ssl2_int *max, double *f, double *g, double *h, double *vw, ssl2_int *icon);

// Minimise a function of several variables, with its gradient.
void ming1_(float *x, const ssl2_int *n, float (*fun)(const float *x), void (*grad)(const float *x, float *g), const float *epsr, ssl2_int *max, float *f, float *g, float *h, float *vw, ssl2_int *icon);

// Minimise a function of several variables, with its gradient.
void dming1_(double *x, const ssl2_int *n, double (*fun)(const double *x), void (*grad)(const double *x, double *g), const double *epsr, ssl2_int *max, double *f, double *g, double *h, double *vw, ssl2_int *icon);

// Integrate over a finite interval, with peaks, jumps or singularities.
void aqn9_(const float *a, const float *b, float (*fun)(const float *x), const float *epsa, const float *epsr, const ssl2_int *nmin, const ssl2_int *nmax, float *s, float *err, ssl2_int *n, ssl2_int *icon);

// Integrate over a finite interval, with peaks, jumps or singularities.
void daqn9_(const double *a, const double *b, double (*fun)(const double *x), const double *epsa, const double *epsr, const ssl2_int *nmin, const ssl2_int *nmax, double *s, double *err, ssl2_int *n, ssl2_int *icon);

// Integrate a smooth or oscillating function over a finite interval.
void aqc8_(const float *a, const float *b, float (*fun)(const float *x), const float *epsa, const float *epsr, const ssl2_int *nmin, const ssl2_int *nmax, float *s, float *err, ssl2_int *n, ssl2_int *icon);

// Integrate a smooth or oscillating function over a finite interval.
void daqc8_(const double *a, const double *b, double (*fun)(const double *x), const double *epsa, const double *epsr, const ssl2_int *nmin, const ssl2_int *nmax, double *s, double *err, ssl2_int *n, ssl2_int *icon);

// Integrate over a finite interval by the adaptive Simpson rule.
void simp2_(const float *a, const float *b, float (*fun)(const float *x), float *eps, float *s, ssl2_int *icon);

// Integrate over a finite interval by the adaptive Simpson rule.
void dsimp2_(const double *a, const double *b, double (*fun)(const double *x), double *eps, double *s, ssl2_int *icon);

// Integrate over a finite interval, with singularities at the ends.
void aqe_(const float *a, const float *b, float (*fun)(const float *x), const float *epsa, const float *epsr, const ssl2_int *nmin, const ssl2_int *nmax, float *s, float *err, ssl2_int *n, ssl2_int *icon);

// Integrate over a finite interval, with singularities at the ends.
void daqe_(const double *a, const double *b, double (*fun)(const double *x), const double *epsa, const double *epsr, const ssl2_int *nmin, const ssl2_int *nmax, double *s, double *err, ssl2_int *n, ssl2_int *icon);

// Integrate from 0 to infinity.
void aqeh_(float (*fun)(const float *x), const float *epsa, const float *epsr, const ssl2_int *nmin, const ssl2_int *nmax, float *s, float *err, ssl2_int *n, ssl2_int *icon);

// Integrate from 0 to infinity.
void daqeh_(double (*fun)(const double *x), const double *epsa, const double *epsr, const ssl2_int *nmin, const ssl2_int *nmax, double *s, double *err, ssl2_int *n, ssl2_int *icon);

// Integrate over the whole line.
void aqei_(float (*fun)(const float *x), const float *epsa, const float *epsr, const ssl2_int *nmin, const ssl2_int *nmax, float *s, float *err, ssl2_int *n, ssl2_int *icon);

// Integrate over the whole line.
void daqei_(double (*fun)(const double *x), const double *epsa, const double *epsr, const ssl2_int *nmin, const ssl2_int *nmax, double *s, double *err, ssl2_int *n, ssl2_int *icon);

// Integrate a smooth function of up to three variables.
void aqmc8_(const ssl2_int *m, void (*lsub)(const ssl2_int *k, const float *x, float *a, float *b), float (*fun)(const float *x), const float *epsa, const float *epsr, const ssl2_int *nmin, const ssl2_int *nmax, float *s, float *err, ssl2_int *n, ssl2_int *icon);

// Integrate a smooth function of up to three variables.
void daqmc8_(const ssl2_int *m, void (*lsub)(const ssl2_int *k, const double *x, double *a, double *b), double (*fun)(const double *x), const double *epsa, const double *epsr, const ssl2_int *nmin, const ssl2_int *nmax, double *s, double *err, ssl2_int *n, ssl2_int *icon);

// Integrate over up to three variables, with singular boundaries or infinite ranges.
void aqme_(const ssl2_int *m, const ssl2_int *int_, void (*lsub)(const ssl2_int *k, const float *x, float *a, float *b), float (*fun)(const float *x), const float *epsa, const float *epsr, const ssl2_int *nmin, const ssl2_int *nmax, float *s, float *err, ssl2_int *n, ssl2_int *isf, ssl2_int *icon);

// Integrate over up to three variables, with singular boundaries or infinite ranges.
void daqme_(const ssl2_int *m, const ssl2_int *int_, void (*lsub)(const ssl2_int *k, const double *x, double *a, double *b), double (*fun)(const double *x), const double *epsa, const double *epsr, const ssl2_int *nmin, const ssl2_int *nmax, double *s, double *err, ssl2_int *n, ssl2_int *isf, ssl2_int *icon);

// Integrate equally spaced values by Simpson's rule.
void simp1_(const float *y, const ssl2_int *n, const float *h, float *s, ssl2_int *icon);

// Integrate equally spaced values by Simpson's rule.
void dsimp1_(const double *y, const ssl2_int *n, const double *h, double *s, ssl2_int *icon);

// Integrate unequally spaced values by the trapezoidal rule.
void trap_(const float *x, const float *y, const ssl2_int *n, float *s, ssl2_int *icon);

// Integrate unequally spaced values by the trapezoidal rule.
void dtrap_(const double *x, const double *y, const ssl2_int *n, double *s, ssl2_int *icon);

// Uniform random numbers.
void ranu2_(ssl2_int *ix, float *a, const ssl2_int *n, ssl2_int *icon);

// Uniform random numbers, shuffled.
void ranu3_(ssl2_int *ix, float *a, const ssl2_int *n, const ssl2_int *isw, ssl2_int *ivw, ssl2_int *icon);

// Normal random numbers, fast and approximate.
void rann1_(const float *am, const float *sd, ssl2_int *ix, float *a, const ssl2_int *n, ssl2_int *icon);

// Normal random numbers.
void rann2_(const float *am, const float *sd, ssl2_int *ix, float *a, const ssl2_int *n, ssl2_int *icon);

// Exponential random numbers.
void rane2_(const float *am, ssl2_int *ix, float *a, const ssl2_int *n, ssl2_int *icon);

// Poisson random numbers.
void ranp2_(const float *am, ssl2_int *ix, ssl2_int *ia, const ssl2_int *n, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Binomial random numbers.
void ranb2_(const ssl2_int *m, const float *p, ssl2_int *ix, ssl2_int *ia, const ssl2_int *n, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Frequency test of uniform numbers.
void ratf1_(const float *a, const ssl2_int *n, const ssl2_int *l, const float *alp, const ssl2_int *isw, ssl2_int *iflg, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Test of runs up and down.
void ratr1_(const float *a, const ssl2_int *n, const ssl2_int *l, const float *alp, const ssl2_int *isw, ssl2_int *iflg, float *vw, ssl2_int *ivw, ssl2_int *icon);

// Roots of a real quadratic.
void rqdr_(const float *a0, const float *a1, const float *a2, ssl2_complex *z, ssl2_int *icon);

// Roots of a real quadratic.
void drqdr_(const double *a0, const double *a1, const double *a2, ssl2_double_complex *z, ssl2_int *icon);

// Roots of a complex quadratic.
void cqdr_(const ssl2_complex *z0, const ssl2_complex *z1, const ssl2_complex *z2, ssl2_complex *z, ssl2_int *icon);

// Roots of a complex quadratic.
void dcqdr_(const ssl2_double_complex *z0, const ssl2_double_complex *z1, const ssl2_double_complex *z2, ssl2_double_complex *z, ssl2_int *icon);

// Roots of a real polynomial of degree up to 5.
void lowp_(const float *a, const ssl2_int *n, ssl2_complex *z, ssl2_int *icon);

// Roots of a real polynomial of degree up to 5.
void dlowp_(const double *a, const ssl2_int *n, ssl2_double_complex *z, ssl2_int *icon);

// Roots of a real polynomial.
void rjetr_(float *a, ssl2_int *n, ssl2_complex *z, float *vw, ssl2_int *icon);

// Roots of a real polynomial.
void drjetr_(double *a, ssl2_int *n, ssl2_double_complex *z, double *vw, ssl2_int *icon);

// Roots of a complex polynomial.
void cjart_(ssl2_complex *za, ssl2_int *n, ssl2_complex *z, ssl2_int *icon);

// Roots of a complex polynomial.
void dcjart_(ssl2_double_complex *za, ssl2_int *n, ssl2_double_complex *z, ssl2_int *icon);

// A root of a function, within an interval.
void tsd1_(const float *ai, const float *bi, float (*fun)(const float *x), const float *epst, float *x, ssl2_int *icon);

// A root of a function, within an interval.
void dtsd1_(const double *ai, const double *bi, double (*fun)(const double *x), const double *epst, double *x, ssl2_int *icon);

// A real root of a function, from a starting point.
void tsdm_(float *x, float (*fun)(const float *x), const ssl2_int *isw, const float *eps, const float *eta, ssl2_int *m, ssl2_int *icon);

// A real root of a function, from a starting point.
void dtsdm_(double *x, double (*fun)(const double *x), const ssl2_int *isw, const double *eps, const double *eta, ssl2_int *m, ssl2_int *icon);

// A complex root of a function, from a starting point.
void ctsdm_(ssl2_complex *z, ssl2_complex (*zfun)(const ssl2_complex *z), const ssl2_int *isw, const float *eps, const float *eta, ssl2_int *m, ssl2_int *icon);

// A complex root of a function, from a starting point.
void dctsdm_(ssl2_double_complex *z, ssl2_double_complex (*zfun)(const ssl2_double_complex *z), const ssl2_int *isw, const double *eps, const double *eta, ssl2_int *m, ssl2_int *icon);

// Solve a system of nonlinear equations.
void nolbr_(float *x, const ssl2_int *n, float (*fun)(const float *x, const ssl2_int *k), const float *epsz, const float *epst, const float *fc, ssl2_int *m, float *fnor, float *vw, ssl2_int *icon);

// Solve a system of nonlinear equations.
void dnolbr_(double *x, const ssl2_int *n, double (*fun)(const double *x, const ssl2_int *k), const double *epsz, const double *epst, const double *fc, ssl2_int *m, double *fnor, double *vw, ssl2_int *icon);

// Bessel function J of integer order.
void bjn_(const float *x, const ssl2_int *n, float *bj, ssl2_int *icon);

// Bessel function J of integer order.
void dbjn_(const double *x, const ssl2_int *n, double *bj, ssl2_int *icon);

// Bessel function Y of integer order.
void byn_(const float *x, const ssl2_int *n, float *by, ssl2_int *icon);

// Bessel function Y of integer order.
void dbyn_(const double *x, const ssl2_int *n, double *by, ssl2_int *icon);

// Modified Bessel function I of integer order.
void bin_(const float *x, const ssl2_int *n, float *bi, ssl2_int *icon);

// Modified Bessel function I of integer order.
void dbin_(const double *x, const ssl2_int *n, double *bi, ssl2_int *icon);

// Modified Bessel function K of integer order.
void bkn_(const float *x, const ssl2_int *n, float *bk, ssl2_int *icon);

// Modified Bessel function K of integer order.
void dbkn_(const double *x, const ssl2_int *n, double *bk, ssl2_int *icon);

// Bessel function J of real order.
void bjr_(const float *x, const float *v, float *bj, ssl2_int *icon);

// Bessel function J of real order.
void dbjr_(const double *x, const double *v, double *bj, ssl2_int *icon);

// Bessel function Y of real order.
void byr_(const float *x, const float *v, float *by, ssl2_int *icon);

// Bessel function Y of real order.
void dbyr_(const double *x, const double *v, double *by, ssl2_int *icon);

// Modified Bessel function I of real order.
void bir_(const float *x, const float *v, float *bi, ssl2_int *icon);

// Modified Bessel function I of real order.
void dbir_(const double *x, const double *v, double *bi, ssl2_int *icon);

// Modified Bessel function K of real order.
void bkr_(const float *x, const float *v, float *bk, ssl2_int *icon);

// Modified Bessel function K of real order.
void dbkr_(const double *x, const double *v, double *bk, ssl2_int *icon);

// Squared modulus of the Bessel functions, times x.
void bjym_(const float *x, const float *v, float *bm, ssl2_int *icon);

// Squared modulus of the Bessel functions, times x.
void dbjym_(const double *x, const double *v, double *bm, ssl2_int *icon);

// Modified Bessel function I of integer order and complex argument.
void cbin_(const ssl2_complex *z, const ssl2_int *n, ssl2_complex *zbi, ssl2_int *icon);

// Modified Bessel function I of integer order and complex argument.
void dcbin_(const ssl2_double_complex *z, const ssl2_int *n, ssl2_double_complex *zbi, ssl2_int *icon);

// Modified Bessel function K of integer order and complex argument.
void cbkn_(const ssl2_complex *z, const ssl2_int *n, ssl2_complex *zbk, ssl2_int *icon);

// Modified Bessel function K of integer order and complex argument.
void dcbkn_(const ssl2_double_complex *z, const ssl2_int *n, ssl2_double_complex *zbk, ssl2_int *icon);

// Bessel function J of integer order and complex argument.
void cbjn_(const ssl2_complex *z, const ssl2_int *n, ssl2_complex *zbj, ssl2_int *icon);

// Bessel function J of integer order and complex argument.
void dcbjn_(const ssl2_double_complex *z, const ssl2_int *n, ssl2_double_complex *zbj, ssl2_int *icon);

// Bessel function Y of integer order and complex argument.
void cbyn_(const ssl2_complex *z, const ssl2_int *n, ssl2_complex *zby, ssl2_int *icon);

// Bessel function Y of integer order and complex argument.
void dcbyn_(const ssl2_double_complex *z, const ssl2_int *n, ssl2_double_complex *zby, ssl2_int *icon);

// Bessel function J of real order and complex argument.
void cbjr_(const ssl2_complex *z, const float *v, ssl2_complex *zbj, ssl2_int *icon);

// Bessel function J of real order and complex argument.
void dcbjr_(const ssl2_double_complex *z, const double *v, ssl2_double_complex *zbj, ssl2_int *icon);

// Airy functions and their derivatives, of complex argument.
void caibi_(const ssl2_complex *z, ssl2_complex *zai, ssl2_complex *zbi, ssl2_complex *zaip, ssl2_complex *zbip, ssl2_int *icon);

// Airy functions and their derivatives, of complex argument.
void dcaibi_(const ssl2_double_complex *z, ssl2_double_complex *zai, ssl2_double_complex *zbi, ssl2_double_complex *zaip, ssl2_double_complex *zbip, ssl2_int *icon);

// Bessel function J of order 0.
void bj0_(const float *x, float *bj, ssl2_int *icon);

// Bessel function J of order 0.
void dbj0_(const double *x, double *bj, ssl2_int *icon);

// Bessel function Y of order 0.
void by0_(const float *x, float *by, ssl2_int *icon);

// Bessel function Y of order 0.
void dby0_(const double *x, double *by, ssl2_int *icon);

// Modified Bessel function I of order 0.
void bi0_(const float *x, float *bi, ssl2_int *icon);

// Modified Bessel function I of order 0.
void dbi0_(const double *x, double *bi, ssl2_int *icon);

// Modified Bessel function K of order 0.
void bk0_(const float *x, float *bk, ssl2_int *icon);

// Modified Bessel function K of order 0.
void dbk0_(const double *x, double *bk, ssl2_int *icon);

// Bessel function J of order 1.
void bj1_(const float *x, float *bj, ssl2_int *icon);

// Bessel function J of order 1.
void dbj1_(const double *x, double *bj, ssl2_int *icon);

// Bessel function Y of order 1.
void by1_(const float *x, float *by, ssl2_int *icon);

// Bessel function Y of order 1.
void dby1_(const double *x, double *by, ssl2_int *icon);

// Modified Bessel function I of order 1.
void bi1_(const float *x, float *bi, ssl2_int *icon);

// Modified Bessel function I of order 1.
void dbi1_(const double *x, double *bi, ssl2_int *icon);

// Modified Bessel function K of order 1.
void bk1_(const float *x, float *bk, ssl2_int *icon);

// Modified Bessel function K of order 1.
void dbk1_(const double *x, double *bk, ssl2_int *icon);

// Lower incomplete gamma function.
void igam1_(const float *v, const float *x, float *f, ssl2_int *icon);

// Lower incomplete gamma function.
void digam1_(const double *v, const double *x, double *f, ssl2_int *icon);

// Upper incomplete gamma function.
void igam2_(const float *v, const float *x, float *f, ssl2_int *icon);

// Upper incomplete gamma function.
void digam2_(const double *v, const double *x, double *f, ssl2_int *icon);

// Kummer's confluent hypergeometric function U.
void kumu_(const float *a, const float *b, const float *x, float *f, ssl2_int *icon);

// Kummer's confluent hypergeometric function U.
void dkumu_(const double *a, const double *b, const double *x, double *f, ssl2_int *icon);

// Complete elliptic integral of the first kind.
void celi1_(const float *x, float *celi, ssl2_int *icon);

// Complete elliptic integral of the first kind.
void dceli1_(const double *x, double *celi, ssl2_int *icon);

// Complete elliptic integral of the second kind.
void celi2_(const float *x, float *celi, ssl2_int *icon);

// Complete elliptic integral of the second kind.
void dceli2_(const double *x, double *celi, ssl2_int *icon);

// Exponential integral.
void expi_(const float *x, float *ei, ssl2_int *icon);

// Exponential integral.
void dexpi_(const double *x, double *ei, ssl2_int *icon);

// Sine integral.
void sini_(const float *x, float *si, ssl2_int *icon);

// Sine integral.
void dsini_(const double *x, double *si, ssl2_int *icon);

// Cosine integral.
void cosi_(const float *x, float *ci, ssl2_int *icon);

// Cosine integral.
void dcosi_(const double *x, double *ci, ssl2_int *icon);

// Fresnel sine integral.
void sfri_(const float *x, float *sf, ssl2_int *icon);

// Fresnel sine integral.
void dsfri_(const double *x, double *sf, ssl2_int *icon);

// Fresnel cosine integral.
void cfri_(const float *x, float *cf, ssl2_int *icon);

// Fresnel cosine integral.
void dcfri_(const double *x, double *cf, ssl2_int *icon);

// Generalised cosine integral.
void gcosi_(const float *v, const float *x, float *f, ssl2_int *icon);

// Generalised cosine integral.
void dgcosi_(const double *v, const double *x, double *f, ssl2_int *icon);

// Generalised sine integral.
void gsini_(const float *v, const float *x, float *f, ssl2_int *icon);

// Generalised sine integral.
void dgsini_(const double *v, const double *x, double *f, ssl2_int *icon);

// Normal distribution function, from 0.
void ndf_(const float *x, float *f, ssl2_int *icon);

// Normal distribution function, from 0.
void dndf_(const double *x, double *f, ssl2_int *icon);

// Upper tail of the normal distribution.
void ndfc_(const float *x, float *f, ssl2_int *icon);

// Upper tail of the normal distribution.
void dndfc_(const double *x, double *f, ssl2_int *icon);

// Inverse of the normal distribution function NDF.
void indf_(const float *x, float *f, ssl2_int *icon);

// Inverse of the normal distribution function NDF.
void dindf_(const double *x, double *f, ssl2_int *icon);

// Inverse of the upper tail of the normal distribution.
void indfc_(const float *x, float *f, ssl2_int *icon);

// Inverse of the upper tail of the normal distribution.
void dindfc_(const double *x, double *f, ssl2_int *icon);

// Inverse error function.
void ierf_(const float *x, float *f, ssl2_int *icon);

// Inverse error function.
void dierf_(const double *x, double *f, ssl2_int *icon);

// Inverse complementary error function.
void ierfc_(const float *x, float *f, ssl2_int *icon);

// Inverse complementary error function.
void dierfc_(const double *x, double *f, ssl2_int *icon);

// Complex Fourier transform in any dimension, powers of two.
void cft_(float *a, float *b, const ssl2_int *n, const ssl2_int *m, const ssl2_int *isn, ssl2_int *icon);

// Complex Fourier transform in any dimension, powers of two.
void dcft_(double *a, double *b, const ssl2_int *n, const ssl2_int *m, const ssl2_int *isn, ssl2_int *icon);

// Complex Fourier transform in any dimension, mixed radix.
void cftm_(float *a, float *b, const ssl2_int *n, const ssl2_int *m, const ssl2_int *isn, ssl2_int *icon);

// Complex Fourier transform in any dimension, mixed radix.
void dcftm_(double *a, double *b, const ssl2_int *n, const ssl2_int *m, const ssl2_int *isn, ssl2_int *icon);

// Complex Fourier transform, to bit-reversed order.
void cftn_(float *a, float *b, const ssl2_int *nt, const ssl2_int *n, const ssl2_int *ns, const ssl2_int *isn, ssl2_int *icon);

// Complex Fourier transform, to bit-reversed order.
void dcftn_(double *a, double *b, const ssl2_int *nt, const ssl2_int *n, const ssl2_int *ns, const ssl2_int *isn, ssl2_int *icon);

// Complex Fourier transform, from bit-reversed order.
void cftr_(float *a, float *b, const ssl2_int *nt, const ssl2_int *n, const ssl2_int *ns, const ssl2_int *isn, ssl2_int *icon);

// Complex Fourier transform, from bit-reversed order.
void dcftr_(double *a, double *b, const ssl2_int *nt, const ssl2_int *n, const ssl2_int *ns, const ssl2_int *isn, ssl2_int *icon);

// Bit-reversal permutation.
void pnr_(float *a, float *b, const ssl2_int *nt, const ssl2_int *n, const ssl2_int *ns, const ssl2_int *isn, ssl2_int *icon);

// Bit-reversal permutation.
void dpnr_(double *a, double *b, const ssl2_int *nt, const ssl2_int *n, const ssl2_int *ns, const ssl2_int *isn, ssl2_int *icon);

// Inverse Laplace transform of a stable rational function.
void laps1_(const float *a, const ssl2_int *na, const float *b, const ssl2_int *nb, const float *t, const float *delt, const ssl2_int *l, const float *epsr, float *ft, float *t1, ssl2_int *neps, float *errv, ssl2_int *icon);

// Inverse Laplace transform of a stable rational function.
void dlaps1_(const double *a, const ssl2_int *na, const double *b, const ssl2_int *nb, const double *t, const double *delt, const ssl2_int *l, const double *epsr, double *ft, double *t1, ssl2_int *neps, double *errv, ssl2_int *icon);

// Inverse Laplace transform of any rational function.
void laps2_(const float *a, const ssl2_int *na, const float *b, const ssl2_int *nb, const float *t, const float *delt, const ssl2_int *l, const float *epsr, float *ft, float *t1, ssl2_int *neps, float *errv, ssl2_int *iflg, float *vw, ssl2_int *icon);

// Inverse Laplace transform of any rational function.
void dlaps2_(const double *a, const ssl2_int *na, const double *b, const ssl2_int *nb, const double *t, const double *delt, const ssl2_int *l, const double *epsr, double *ft, double *t1, ssl2_int *neps, double *errv, ssl2_int *iflg, double *vw, ssl2_int *icon);

// Inverse Laplace transform of a general function.
void laps3_(float (*fun)(const ssl2_complex *s), const float *t, const float *delt, const ssl2_int *l, const float *epsr, const float *r0, float *ft, float *t1, ssl2_int *neps, float *errv, ssl2_int *icon);

// Inverse Laplace transform of a general function.
void dlaps3_(double (*fun)(const ssl2_double_complex *s), const double *t, const double *delt, const ssl2_int *l, const double *epsr, const double *r0, double *ft, double *t1, ssl2_int *neps, double *errv, ssl2_int *icon);

// Test a polynomial for stability.
void hrwiz_(const float *a, const ssl2_int *na, const ssl2_int *isw, ssl2_int *iflg, float *sa, float *vw, ssl2_int *icon);

// Test a polynomial for stability.
void dhrwiz_(const double *a, const ssl2_int *na, const ssl2_int *isw, ssl2_int *iflg, double *sa, double *vw, ssl2_int *icon);

// Fourier transform of real data.
void rft_(float *a, const ssl2_int *n, const ssl2_int *isn, ssl2_int *icon);

// Fourier transform of real data.
void drft_(double *a, const ssl2_int *n, const ssl2_int *isn, ssl2_int *icon);

// Cosine transform, trapezoidal rule.
void fcost_(float *a, const ssl2_int *n, float *tab, ssl2_int *icon);

// Cosine transform, trapezoidal rule.
void dfcost_(double *a, const ssl2_int *n, double *tab, ssl2_int *icon);

// Sine transform, trapezoidal rule.
void fsint_(float *a, const ssl2_int *n, float *tab, ssl2_int *icon);

// Sine transform, trapezoidal rule.
void dfsint_(double *a, const ssl2_int *n, double *tab, ssl2_int *icon);

// Cosine transform, midpoint rule.
void fcosm_(float *a, const ssl2_int *n, const ssl2_int *isn, float *tab, ssl2_int *icon);

// Cosine transform, midpoint rule.
void dfcosm_(double *a, const ssl2_int *n, const ssl2_int *isn, double *tab, ssl2_int *icon);

// Sine transform, midpoint rule.
void fsinm_(float *a, const ssl2_int *n, const ssl2_int *isn, float *tab, ssl2_int *icon);

// Sine transform, midpoint rule.
void dfsinm_(double *a, const ssl2_int *n, const ssl2_int *isn, double *tab, ssl2_int *icon);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif /* SSL2_H */
