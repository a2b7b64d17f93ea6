/* The special functions of one argument skip the guard at ordinary arguments. No caller may be able to tell.
   ROUTINES lists them as X(single, double). */
#define _GNU_SOURCE
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <ssl2.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TRAPS (FE_ALL_EXCEPT & ~FE_INEXACT)
#define COUNT (2 * (3 * 16 * 84 + 7))

static double points[COUNT];
static const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

#define SWEEP(routine, type)                                                                                           \
    for (int i = 0; i < COUNT; i++) {                                                                                  \
        volatile type rounded = points[i];                                                                             \
        type x = rounded, values[4];                                                                                   \
        ssl2_int icons[4];                                                                                             \
        for (int m = 0; m < 4; m++) {                                                                                  \
            feclearexcept(FE_ALL_EXCEPT), fesetround(modes[m]), feenableexcept(TRAPS);                                 \
            routine(&x, &values[m], &icons[m]);                                                                        \
            const int raised = fetestexcept(TRAPS);                                                                    \
            fedisableexcept(TRAPS), fesetround(FE_TONEAREST);                                                          \
            if (raised || icons[m] != icons[0] || memcmp(&values[m], &values[0], sizeof x))                            \
                printf(#routine "(%a) in rounding mode %d\n", x, m), exit(1);                                          \
        }                                                                                                              \
        routine(&x, &x, &icons[1]);                                                                                    \
        if (icons[1] != icons[0] || memcmp(&x, &values[0], sizeof x))                                                  \
            printf(#routine "(%a) in place\n", points[i]), exit(1);                                                    \
    }
#define X(single, twice) SWEEP(single, float) SWEEP(twice, double)

int main(void)
{
    int count = 0;
    for (int exponent = -42; exponent < 42; exponent++) {
        for (int k = 16; k < 32; k++) {
            const double x = ldexp(k / 16.0, exponent);
            points[count++] = x, points[count++] = nextafter(x, 0), points[count++] = nextafterf(x, 0);
        }
    }
    const double extremes[] = {0, FLT_MIN / 8, DBL_MIN / 8, FLT_MAX, DBL_MAX, INFINITY, NAN};
    memcpy(&points[count], extremes, sizeof extremes);
    for (int i = 0; i < COUNT / 2; i++)
        points[COUNT / 2 + i] = -points[i];
    ROUTINES
    return 0;
}
