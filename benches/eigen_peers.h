// OpenBLAS's eigenvalue drivers. Complex arrays are passed as pairs of doubles; the trailing sizes are Fortran's
// hidden lengths of the character arguments.
#pragma once

#include <complex>
#include <cstddef>

using Complex = std::complex<double>;
using Flag = const char *;
using Count = const int *;
using Real = const double *;

extern "C" {
void scipy_dgeev_(Flag, Flag, Count n, double *a, Count lda, double *wr, double *wi, double *vl, Count ldvl, double *vr,
                  Count ldvr, double *work, Count lwork, int *info, size_t, size_t);
void scipy_zgeev_(Flag, Flag, Count n, Complex *a, Count lda, Complex *w, Complex *vl, Count ldvl, Complex *vr,
                  Count ldvr, Complex *work, Count lwork, double *rwork, int *info, size_t, size_t);
void scipy_dsyevd_(Flag, Flag, Count n, double *a, Count lda, double *w, double *work, Count lwork, int *iwork,
                   Count liwork, int *info, size_t, size_t);
void scipy_dstevd_(Flag, Count n, double *d, double *e, double *z, Count ldz, double *work, Count lwork, int *iwork,
                   Count liwork, int *info, size_t);

// The arguments that select eigenvalues and receive the pairs.
#define SELECTION Real vl, Real vu, Count il, Count iu, Real abstol, int *m, double *w, double *z, Count ldz
void scipy_dsyevr_(Flag, Flag, Flag, Count n, double *a, Count lda, SELECTION, int *isuppz, double *work, Count lwork,
                   int *iwork, Count liwork, int *info, size_t, size_t, size_t);
void scipy_dstevr_(Flag, Flag, Count n, double *d, double *e, SELECTION, int *isuppz, double *work, Count lwork,
                   int *iwork, Count liwork, int *info, size_t, size_t);
void scipy_zheevr_(Flag, Flag, Flag, Count n, double *a, Count lda, SELECTION, int *isuppz, double *work, Count lwork,
                   double *rwork, Count lrwork, int *iwork, Count liwork, int *info, size_t, size_t, size_t);
void scipy_dsygvx_(Count type, Flag, Flag, Flag, Count n, double *a, Count lda, double *b, Count ldb, SELECTION,
                   double *work, Count lwork, int *iwork, int *ifail, int *info, size_t, size_t, size_t);
void scipy_dsbevx_(Flag, Flag, Flag, Count n, Count kd, double *ab, Count ldab, double *q, Count ldq, SELECTION,
                   double *work, int *iwork, int *ifail, int *info, size_t, size_t, size_t);
#undef SELECTION
}

void symmetric_eigenproblems();
