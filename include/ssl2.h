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

// All eigenvalues and eigenvectors of a general real matrix.
void eig1_(float *a, const ssl2_int *k, const ssl2_int *n, const ssl2_int *mode, float *er, float *ei, float *ev, float *vw, ssl2_int *icon);

// All eigenvalues and eigenvectors of a general real matrix.
void deig1_(double *a, const ssl2_int *k, const ssl2_int *n, const ssl2_int *mode, double *er, double *ei, double *ev, double *vw, ssl2_int *icon);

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

// Stiff or non-stiff initial value problem, by BDF or Adams formulas.
void odge_(float *x, float *y, void (*fun)(const float *x, const float *y, float *yp), const ssl2_int *n, const float *xend, ssl2_int *isw, float *epsv, float *epsr, const ssl2_int *mf, float *h, void (*jac)(const float *x, const float *y, float *pd, const ssl2_int *k), float *vw, ssl2_int *ivw, ssl2_int *icon);

// Stiff or non-stiff initial value problem, by BDF or Adams formulas.
void dodge_(double *x, double *y, void (*fun)(const double *x, const double *y, double *yp), const ssl2_int *n, const double *xend, ssl2_int *isw, double *epsv, double *epsr, const ssl2_int *mf, double *h, void (*jac)(const double *x, const double *y, double *pd, const ssl2_int *k), double *vw, ssl2_int *ivw, ssl2_int *icon);

// Integrate over a finite interval, with singularities at the ends.
void aqe_(const float *a, const float *b, float (*fun)(const float *x), const float *epsa, const float *epsr, const ssl2_int *nmin, const ssl2_int *nmax, float *s, float *err, ssl2_int *n, ssl2_int *icon);

// Integrate over a finite interval, with singularities at the ends.
void daqe_(const double *a, const double *b, double (*fun)(const double *x), const double *epsa, const double *epsr, const ssl2_int *nmin, const ssl2_int *nmax, double *s, double *err, ssl2_int *n, ssl2_int *icon);

// Modified Bessel function I of integer order.
void bin_(const float *x, const ssl2_int *n, float *bi, ssl2_int *icon);

// Modified Bessel function I of integer order.
void dbin_(const double *x, const ssl2_int *n, double *bi, ssl2_int *icon);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif /* SSL2_H */
