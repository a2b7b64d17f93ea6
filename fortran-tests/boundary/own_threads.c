/* Large calls with checked answers. Prints the name of each one that started a thread, here and then after a fork. */

#define _GNU_SOURCE
#include <assert.h>
#include <dlfcn.h>
#include <errno.h>
#include <math.h>
#include <pthread.h>
#include <ssl2.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { N = 1030, POINTS = 1 << 20 };
static const ssl2_int n = N, one = 1;
static const double none = 0;
static double a[2 * N * N], b[N * N], c[N * N], x[2 * N], vw[2 * N];
static ssl2_int ip[N], sign, icon;
static int starts, refuse;

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*body)(void *), void *argument)
{
    __typeof__(pthread_create) *real = dlsym(RTLD_NEXT, "pthread_create");
    __sync_fetch_and_add(&starts, 1);
    return refuse ? EAGAIN : real(thread, attributes, body, argument);
}

static void randomise(double *values, int count)
{
    for (int i = 0; i < count; i++)
        values[i] = 2 * drand48() - 1;
}

static void assert_ones(int count, int step, double tolerance)
{
    for (int i = 0; i < count; i++)
        assert(fabs(x[i] - (i % step == 0)) < tolerance);
}

static void product_of(ssl2_int rows, ssl2_int cols)
{
    randomise(a, N * N), randomise(b, N * N);
    dmggm_(a, &n, b, &n, c, &n, &rows, &n, &cols, vw, &icon);
    for (int s = 0; s < 4 * N; s++) {
        const int i = s % rows, j = (s + s / N * 97) % cols;
        double sum = 0;
        for (int k = 0; k < N; k++)
            sum += a[i + k * N] * b[k + j * N];
        assert(fabs(c[i + j * N] - sum) < 1e-11);
    }
}

static void product(void) { product_of(N, N); }
static void flat_product(void) { product_of(101, N); }
static void small_product(void) { product_of(100, 100); }

/* The solution is all ones. An entry has so many parts. */
static void system_of(int parts)
{
    randomise(a, parts * N * N);
    for (int i = 0; i < parts * N; i++) {
        x[i] = 0;
        for (int j = 0; j < N; j++)
            x[i] += a[i + j * parts * N];
    }
    if (parts == 1)
        dlax_(a, &n, &n, x, &none, &one, &sign, vw, ip, &icon);
    else
        dlcx_((void *)a, &n, &n, (void *)x, &none, &one, &sign, (void *)vw, ip, &icon);
    assert_ones(parts * N, parts, 1e-8);
}

static void general(void) { system_of(1); }
static void complex_general(void) { system_of(2); }

static double *entry(double *packed, int i, int j) { return i < j ? entry(packed, j, i) : packed + i * (i + 1) / 2 + j; }

static void definite_with(double middle)
{
    randomise(a, N * N);
    for (int i = 0; i < N; i++) {
        *entry(a, i, i) = i == N / 2 ? middle : 100, x[i] = 0;
        for (int j = 0; j < N; j++)
            x[i] += *entry(a, i, j) *= middle != 0 || (i != N / 2 && j != N / 2);
    }
    dlsx_(a, &n, x, &none, &one, &icon);
}

static void definite(void)
{
    definite_with(0), assert(icon == 20000);
    definite_with(-100), assert(icon == 10000), assert_ones(N, 1, 1e-12);
    definite_with(100), assert_ones(N, 1, 1e-12);
}

static void eigenpairs(void)
{
    ssl2_int found;
    srand48(1), randomise(a, N * N);
    srand48(1), randomise(b, N * N);
    dseig1_(b, &n, x, c, &n, &found, vw, &icon);
    for (int k = 0; k < N; k += 21) {
        double square = 0;
        for (int i = 0; i < N; i++) {
            double residual = -x[k] * c[i + k * N];
            for (int j = 0; j < N; j++)
                residual += *entry(a, i, j) * c[j + k * N];
            assert(fabs(residual) < 1e-12), square += c[i + k * N] * c[i + k * N];
        }
        assert(fabs(square - 1) < 1e-13);
    }
}

/* An impulse at (1, 1, ...) becomes a wave. */
static void transform_of(const ssl2_int *lengths, ssl2_int axes)
{
    for (int i = 0; i < POINTS; i++)
        a[i] = b[i] = 0;
    a[axes == 1 ? 1 : 1 + lengths[0] * (1 + lengths[1])] = 1;
    dcft_(a, b, lengths, &axes, &one, &icon);
    for (int i = 0; i < POINTS; i++) {
        double angle = 0;
        for (int axis = 0, rest = i; axis < axes; rest /= lengths[axis++])
            angle += 2 * M_PI * (rest % lengths[axis]) / lengths[axis];
        assert(hypot(a[i] - cos(angle), b[i] + sin(angle)) < 1e-13);
    }
}

static void line(void) { transform_of((ssl2_int[]){POINTS}, 1); }
static void box(void) { transform_of((ssl2_int[]){128, 64, 128}, 3); }

/* The first third of the unknowns is not coupled to the last, so eliminating either takes one large product. */
static void krylov(void)
{
    const ssl2_int shift_invert = 3;
    const double time = 1;
    ssl2_int op, info[10], freed;
    randomise(a, N * N), randomise(x, N);
    for (int j = 0; j < N; j++)
        for (int i = 0; i < N; i++)
            a[i + j * N] = i == j ? 1 : abs(3 * i / N - 3 * j / N) == 2 ? 0 : a[i + j * N] / N;
    dkden_(a, &n, &n, &op, &icon);
    dkexpv_(&op, &n, x, &time, &one, c, &n, &none, &shift_invert, info, &icon);
    dkfree_(&op, &freed);
}

#define RUN(call) (starts = 0, call(), assert(icon == 0), starts && printf("%s\n", #call))

int main(int argc, char **argv)
{
    int status;
    refuse = argc > 1;
    RUN(product), RUN(flat_product), RUN(small_product), RUN(general), RUN(complex_general), RUN(definite);
    RUN(eigenpairs), RUN(line), RUN(box), RUN(krylov);
    fflush(stdout);
    if (fork() == 0)
        return RUN(general), 0;
    assert(wait(&status) > 0 && status == 0);
}
