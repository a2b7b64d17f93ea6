/* Run under `ulimit -v`. With the address space used up, each call must give 29990 and leave its data; afterwards, succeed. */

#include <assert.h>
#include <math.h>
#include <ssl2.h>
#include <stdlib.h>
#include <string.h>

enum { N = 300, LONG = 1 << 14 };
static const ssl2_int n = N, length = LONG, zero = 0, one = 1, three = 3, many = 1000000, trials = 170000;
static const float half = 0.5;
static const double none = 0, unit = 1, tight = 1e-12;
static double a[N * N], b[N * N], c[N * N], d[N * N], x[LONG], vw[N * N];
static ssl2_int ivw[LONG], count, icon;

static double bowl(const double *x) { return x[0] * x[0]; }
static void slope(const double *x, double *g) { memset(g, 0, N * sizeof *g), g[0] = 2 * x[0]; }
static double waves(const double *x) { return cos(3000 * *x); }

static void linear(void) { dasvd1_(a, &n, &n, &n, &zero, b, c, &n, d, &n, vw, &icon); }
static void eigen(void) { dseig1_(a, &n, b, c, &n, &count, vw, &icon); }
static void roots(void) { count = 1000, drjetr_(a, &count, (ssl2_double_complex *)b, vw, &icon); }
static void optimize(void) { count = many, dming1_(a, &n, bowl, slope, &none, &count, d, b, c, vw, &icon); }
static void approx(void) { dbic3_(x, a, &length, &three, b, c, vw, &icon); }
static void transform(void) { dcft_(a, b, &length, &one, &one, &icon); }
static void quadrature(void) { daqn9_(&none, &unit, waves, &tight, &none, &one, &many, b, c, &count, &icon); }
static void draws(void) { count = 1, ranb2_(&trials, &half, &count, ivw, &n, (float *)vw, (ssl2_int *)d, &icon); }
static void krylov(void) { dkden_(a, &n, &n, ivw, &icon); }

/* Chains up blocks until not even a small one is left. */
static void *use_up_memory(void)
{
    void *chain = NULL;
    for (size_t size = 1 << 26; size >= 16; size /= 2)
        for (void **block; (block = malloc(size)); chain = block)
            *block = chain;
    return chain;
}

int main(void)
{
    void (*const calls[])(void) = {linear, eigen, roots, optimize, approx, transform, quadrature, draws, krylov};
    for (size_t k = 0; k < sizeof calls / sizeof *calls; k++) {
        for (int i = 0; i < N * N; i++)
            a[i] = 2 + sin(1e-3 * i * i), x[i % LONG] = i % LONG;
        void *chain = use_up_memory();
        calls[k]();
        while (chain) {
            void *block = chain;
            chain = *(void **)block, free(block);
        }
        assert(icon == 29990);
        for (int i = 0; i < N * N; i++)
            assert(a[i] == 2 + sin(1e-3 * i * i));
        calls[k]();
        assert(icon == 0);
    }
}
