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

/* INTEGER. Define SSL2_INT64 to call libssl2_64. */
#ifdef SSL2_INT64
typedef int64_t ssl2_int;
#else
typedef int32_t ssl2_int;
#endif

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
