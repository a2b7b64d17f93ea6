// The versions of the peers as they are linked, and of the compiler, for the line that says how a chapter was measured.
#include "harness.h"
#include "openblas.h"

#include <boost/version.hpp>
#include <cstdio>
#include <fftw3.h>
#include <gnu/libc-version.h>
#include <gsl/gsl_version.h>
#include <sundials/sundials_version.h>

static Chapter chapter("versions", [] {
    char openblas[32] = "", sundials[32] = "";
    std::sscanf(scipy_openblas_get_config(), "OpenBLAS %31s", openblas);
    SUNDIALSGetVersion(sundials, sizeof sundials);
    std::printf("OpenBLAS\t%s (%s kernels)\n", openblas, scipy_openblas_get_corename());
    std::printf("Boost.Math\t%d.%d\n", BOOST_VERSION / 100000, BOOST_VERSION / 100 % 1000);
    std::printf("GSL\t%s\nglibc\t%s\nSUNDIALS\t%s\n", gsl_version, gnu_get_libc_version(), sundials);
    std::printf("FFTW\t%s\n", fftw_version + sizeof "fftw");
#ifdef __clang__
    std::printf("compiler\tClang %d\n", __clang_major__);
#else
    std::printf("compiler\tGCC %d.%d\n", __GNUC__, __GNUC_MINOR__);
#endif
});
