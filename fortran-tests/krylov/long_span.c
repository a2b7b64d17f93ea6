/* The heap that an integrator holds while it calls the source does not grow with the span. */
#include <malloc.h>
#include <math.h>
#include <ssl2.h>
#include <stdio.h>

enum { N = 100 };
static size_t peak;

/* Two patterns with kinks in time, so that a long span takes many windows. */
static void source(const double *t, const ssl2_int *n, double *g, ssl2_int *ier)
{
    static int calls;
    const double saw = fabs(*t - (int)*t - 0.37);
    for (int i = 0; i < N; i++)
        g[i] = i % 3 + saw * (i % 5);
    if (++calls % 17 == 0) {
        const struct mallinfo2 heap = mallinfo2();
        peak = heap.uordblks + heap.hblkhd > peak ? heap.uordblks + heap.hblkhd : peak;
    }
}

static void forcing(const double *t, const ssl2_int *n, const double *y, double *f, ssl2_int *ier) { source(t, n, f, ier); }
static void no_jacobian(const double *t, const ssl2_int *n, const double *y, ssl2_int *jop, ssl2_int *ier) {}

int main(void)
{
    static double diagonal[N], start[N], y[N];
    const double zero = 0, eps = 1e-4;
    const ssl2_int n = N, none = 0, one = 1, methods[] = {10, 20, 40};
    ssl2_int op, info[10], icon;
    for (int i = 0; i < N; i++)
        diagonal[i] = 1 + i;
    dkbnd_(diagonal, &n, &none, &none, &op, &icon);
    for (int m = 0; m < 3; m++) {
        size_t peaks[2];
        for (int run = 0; run < 2; run++) {
            const double end = run ? 160 : 20;
            peak = 0;
            if (methods[m] == 10)
                dklin1_(&op, &n, source, &zero, start, &end, &one, y, &n, &eps, methods + m, info, &icon);
            else
                dknlin_(&op, &n, forcing, no_jacobian, &zero, start, &end, &one, y, &n, &eps, methods + m, info, &icon);
            if (icon)
                return 1;
            peaks[run] = peak;
        }
        printf("method %d: %zu and %zu bytes\n", (int)methods[m], peaks[0], peaks[1]);
        if (peaks[1] > 1.5 * peaks[0])
            return 2;
    }
}
