/* Valid as C99 and as C++17. */
#include <ssl2.h>
#include <stdio.h>

static int is_near(double x, double exact) { return x - exact < 1e-12 && exact - x < 1e-12; }
static double parabola(const double *x) { return x[1] < 0 ? -x[1] * (1 + x[1]) : x[1] * (1 - x[1]); }

int main(void)
{
    const ssl2_int one = 1, two = 2, unit = 6, most = 641;
    const double zero = 0, end = 1, tolerance = 1e-13, huge = 1e4;
    const ssl2_double_complex z[1] = {3};
    double a[] = {1, 3, 2, 4}, b[] = {5, 11}, vw[2], s, error;
    ssl2_double_complex square;
    ssl2_quad wide;
    ssl2_int ip[2], is, calls, icon;
    int right;

    dlax_(a, &two, &two, b, &zero, &one, &is, vw, ip, &icon);
    right = icon == 0 && is_near(b[0], 1) && is_near(b[1], 2);
    daqe_(&zero, &end, parabola, &zero, &tolerance, &one, &most, &s, &error, &calls, &icon);
    right &= icon == 0 && is_near(s, 1.0 / 6);
    dcsum_(z, z, &one, &one, &one, &square);
    dbsum_(b, b, &two, &one, &one, &wide);
    right &= square == 9.0 && is_near((double)wide, 5) && amach_(NULL) == FLT_EPSILON;

    mgset_(&one, &unit);
    puts("before");
    dbin_(&huge, &two, &s, &icon);
    puts("after");
    return !right;
}
