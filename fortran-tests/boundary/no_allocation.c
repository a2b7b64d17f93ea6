/* From the very first call, and failing calls too, with an allocator that ends the program when used. */
#include <ssl2.h>
#include <stddef.h>
#include <unistd.h>

void *malloc(size_t size) { _exit(3); }
void *calloc(size_t count, size_t size) { _exit(3); }
int posix_memalign(void **address, size_t alignment, size_t size) { _exit(3); }

static double square(const double *x) { return *x * *x; }
static double kink(const double *x) { return *x > 0.3 ? *x : 0.3; }
static double peak(const double *x) { return 1 / (1 + *x * *x); }
static void unit_range(const ssl2_int *k, const double *x, double *a, double *b) { *a = 0, *b = 1; }
static void decay(const double *x, const double *y, double *slope) { *slope = -*y; }
static void autonomous(const double *y, double *slope) { slope[1] = -y[1]; }
static void ignore(const double *y, const double *slope, const ssl2_int *n, const double *h, ssl2_int *is) {}

int main(void)
{
    static double a[32 * 32], vectors[32 * 32], b[32], re[32], im[32], vw[131];
    double x = 0, y = 1, h = 1e-5, zero = 0, one = 1, tolerance = 1e-8, s, error;
    ssl2_int ivw[32], n = 32, single = 1, mf = 11, most = 641, isw = 0, count, icon[10];
    dlax_(a, &single, &n, b, &zero, &single, &count, vw, ivw, &icon[0]);
    for (int i = 0; i < n * n; i++)
        a[i] = i * i % 101;
    dlax_(a, &n, &n, b, &zero, &single, &count, vw, ivw, &icon[1]);
    deig1_(a, &n, &n, &isw, re, im, vectors, vw, &icon[2]);
    dbin_(&one, &n, &s, &icon[3]);
    daqe_(&zero, &one, square, &zero, &tolerance, &n, &most, &s, &error, &count, &icon[4]);
    dodge_(&x, &y, decay, &single, &one, &isw, &zero, &tolerance, &mf, &h, NULL, vw, ivw, &icon[5]);
    daqc8_(&zero, &one, square, &zero, &tolerance, &n, &most, &s, &error, &count, &icon[6]);
    daqn9_(&zero, &one, kink, &zero, &tolerance, &n, &most, &s, &error, &count, &icon[7]);
    x = isw = 0;
    dodrk1_(&x, &y, decay, &single, &one, &isw, &zero, &tolerance, vw, ivw, &icon[8]);
    x = isw = 0;
    dodam_(&x, &y, decay, &single, &one, &isw, &zero, &tolerance, vw, ivw, &icon[9]);
    if (icon[6] || icon[7] != 10001 || icon[8] != 10 || icon[9] != 10)
        return 2;
    double table[2 * 32] = {0, 1}, slopes[2 * 32];
    ssl2_int two = 2;
    h = 1.0 / 32;
    drkg_(table, slopes, &two, &two, &h, &n, autonomous, vw, &icon[6]);
    dhamng_(table, &two, &h, &one, &tolerance, autonomous, ignore, vw, &icon[7]);
    dsimp2_(&zero, &one, kink, &tolerance, &s, &icon[8]);
    if (icon[6] || icon[7] || icon[8])
        return 4;
    const ssl2_int finite[] = {1, 1};
    daqeh_(peak, &zero, &tolerance, &n, &most, &s, &error, &count, &icon[6]);
    daqei_(peak, &zero, &tolerance, &n, &most, &s, &error, &count, &icon[7]);
    daqmc8_(&two, unit_range, peak, &zero, &tolerance, &n, &most, &s, &error, &count, &icon[8]);
    daqme_(&two, finite, unit_range, peak, &zero, &tolerance, &n, &most, &s, &error, &count, &isw, &icon[9]);
    if (icon[6] || icon[7] || icon[8] || icon[9])
        return 5;
    return !(icon[0] == 30000 && !icon[1] && !icon[2] && !icon[3] && !icon[4] && icon[5] == 10);
}
