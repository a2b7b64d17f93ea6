// The routines of SciPy's OpenBLAS that are raced. The trailing sizes are Fortran's hidden lengths of the flags.
#pragma once

#include "precision.h"

using Flag = const char *;
using In = const int *;

// The arguments that select eigenvalues and receive the pairs.
#define SELECTION(T, Vectors) const T *vl, const T *vu, In il, In iu, const T *abstol, int *m, T *w, Vectors *z, In ldz

#define DECLARE(T, Z, r, c)                                                                                            \
    void scipy_##r##gemm_(Flag, Flag, In m, In n, In k, const T *alpha, const T *a, In lda, const T *b, In ldb,        \
                          const T *beta, T *product, In ldc, size_t, size_t);                                          \
    void scipy_##r##gemv_(Flag, In m, In n, const T *alpha, const T *a, In lda, const T *x, In incx, const T *beta,    \
                          T *y, In incy, size_t);                                                                      \
    void scipy_##r##gesv_(In n, In nrhs, T *a, In lda, int *ipiv, T *b, In ldb, int *info);                            \
    void scipy_##c##gesv_(In n, In nrhs, Z *a, In lda, int *ipiv, Z *b, In ldb, int *info);                            \
    void scipy_##r##posv_(Flag, In n, In nrhs, T *a, In lda, T *b, In ldb, int *info, size_t);                         \
    void scipy_##r##sysv_(Flag, In n, In nrhs, T *a, In lda, int *ipiv, T *b, In ldb, T *work, In lwork, int *info,    \
                          size_t);                                                                                     \
    void scipy_##r##getrf_(In m, In n, T *a, In lda, int *ipiv, int *info);                                            \
    void scipy_##r##getri_(In n, T *a, In lda, In ipiv, T *work, In lwork, int *info);                                 \
    void scipy_##r##potrf_(Flag, In n, T *a, In lda, int *info, size_t);                                               \
    void scipy_##r##potri_(Flag, In n, T *a, In lda, int *info, size_t);                                               \
    void scipy_##r##gelsy_(In m, In n, In nrhs, T *a, In lda, T *b, In ldb, int *jpvt, const T *rcond, int *rank,      \
                           T *work, In lwork, int *info);                                                              \
    void scipy_##r##gesdd_(Flag, In m, In n, T *a, In lda, T *s, T *u, In ldu, T *vt, In ldvt, T *work, In lwork,      \
                           int *iwork, int *info, size_t);                                                             \
    void scipy_##r##pbsv_(Flag, In n, In kd, In nrhs, T *ab, In ldab, T *b, In ldb, int *info, size_t);                \
    void scipy_##r##gbsv_(In n, In kl, In ku, In nrhs, T *ab, In ldab, int *ipiv, T *b, In ldb, int *info);            \
    void scipy_##r##ptsv_(In n, In nrhs, T *d, T *e, T *b, In ldb, int *info);                                         \
    void scipy_##r##gtsv_(In n, In nrhs, T *dl, T *d, T *du, T *b, In ldb, int *info);                                 \
    void scipy_##r##geev_(Flag, Flag, In n, T *a, In lda, T *wr, T *wi, T *vl, In ldvl, T *vr, In ldvr, T *work,       \
                          In lwork, int *info, size_t, size_t);                                                        \
    void scipy_##c##geev_(Flag, Flag, In n, Z *a, In lda, Z *w, Z *vl, In ldvl, Z *vr, In ldvr, Z *work, In lwork,     \
                          T *rwork, int *info, size_t, size_t);                                                        \
    void scipy_##r##syevd_(Flag, Flag, In n, T *a, In lda, T *w, T *work, In lwork, int *iwork, In liwork, int *info,  \
                           size_t, size_t);                                                                            \
    void scipy_##r##stevd_(Flag, In n, T *d, T *e, T *z, In ldz, T *work, In lwork, int *iwork, In liwork, int *info,  \
                           size_t);                                                                                    \
    void scipy_##r##syevr_(Flag, Flag, Flag, In n, T *a, In lda, SELECTION(T, T), int *isuppz, T *work, In lwork,      \
                           int *iwork, In liwork, int *info, size_t, size_t, size_t);                                  \
    void scipy_##r##stevr_(Flag, Flag, In n, T *d, T *e, SELECTION(T, T), int *isuppz, T *work, In lwork, int *iwork,  \
                           In liwork, int *info, size_t, size_t);                                                      \
    void scipy_##c##heevr_(Flag, Flag, Flag, In n, Z *a, In lda, SELECTION(T, Z), int *isuppz, Z *work, In lwork,      \
                           T *rwork, In lrwork, int *iwork, In liwork, int *info, size_t, size_t, size_t);             \
    void scipy_##r##sygvx_(In type, Flag, Flag, Flag, In n, T *a, In lda, T *b, In ldb, SELECTION(T, T), T *work,      \
                           In lwork, int *iwork, int *ifail, int *info, size_t, size_t, size_t);                       \
    void scipy_##r##sbevx_(Flag, Flag, Flag, In n, In kd, T *ab, In ldab, T *q, In ldq, SELECTION(T, T), T *work,      \
                           int *iwork, int *ifail, int *info, size_t, size_t, size_t);

extern "C" {
DECLARE(float, std::complex<float>, s, c)
DECLARE(double, std::complex<double>, d, z)
char *scipy_openblas_get_config();
char *scipy_openblas_get_corename();
}

#undef DECLARE
#undef SELECTION

#define OPENBLAS(routine) choose<T>(scipy_s##routine##_, scipy_d##routine##_)
#define COMPLEX_OPENBLAS(routine) choose<T>(scipy_c##routine##_, scipy_z##routine##_)

template <class T> std::string openblas_name(const std::string &routine, bool is_complex = false)
{
    return std::string("OpenBLAS ") + (is_complex ? "cz" : "sd")[IS_DOUBLE<T>] + routine;
}
