#include "ceilings.h"

#include <cstring>

#define INLINE [[gnu::always_inline]] static inline

// One core keeps more requests to memory in flight when it walks several streams.
static const int STREAMS = 4;

template <class Pack> struct Loops {
    static const int lanes = sizeof(Pack) / sizeof(double);

    INLINE double multiply_add(long steps, double factor)
    {
        Pack x[CHAINS];
#pragma GCC unroll 16
        for (int k = 0; k < CHAINS; k++)
            x[k] = Pack{} + double(k);
        for (long step = 0; step < steps; step++)
#pragma GCC unroll 16
            for (int k = 0; k < CHAINS; k++)
                x[k] = x[k] * factor + 1.0;
        Pack gains = {};
#pragma GCC unroll 16
        for (int k = 0; k < CHAINS; k++)
            gains += x[k] - double(k);
        return total(gains) / lanes;
    }

    INLINE double sum(const double *x, size_t count)
    {
        const size_t length = count / STREAMS;
        Pack sums[STREAMS] = {};
        for (size_t i = 0; i < length; i += lanes)
#pragma GCC unroll 16
            for (int k = 0; k < STREAMS; k++) {
                Pack part;
                std::memcpy(&part, x + k * length + i, sizeof part);
                sums[k] += part;
            }
#pragma GCC unroll 16
        for (int k = 1; k < STREAMS; k++)
            sums[0] += sums[k];
        return total(sums[0]);
    }

    INLINE void increment(double *x, size_t count)
    {
        const size_t length = count / STREAMS;
        for (size_t i = 0; i < length; i += lanes)
#pragma GCC unroll 16
            for (int k = 0; k < STREAMS; k++) {
                Pack part;
                std::memcpy(&part, x + k * length + i, sizeof part);
                part += 1.0;
                std::memcpy(x + k * length + i, &part, sizeof part);
            }
    }

    INLINE double total(const Pack &x)
    {
        double sum = 0;
#pragma GCC unroll 16
        for (int lane = 0; lane < lanes; lane++)
            sum += x[lane];
        return sum;
    }
};

#define INSTANCE(name, lanes, ...)                                                                                     \
    namespace name {                                                                                                   \
    typedef double Pack __attribute__((vector_size(8 * lanes)));                                                       \
    __VA_ARGS__ static double multiply_add(long steps, double factor) { return Loops<Pack>::multiply_add(steps, factor); } \
    __VA_ARGS__ static double sum(const double *x, size_t count) { return Loops<Pack>::sum(x, count); }               \
    __VA_ARGS__ static void increment(double *x, size_t count) { Loops<Pack>::increment(x, count); }                  \
    static const Ceilings all = {lanes, multiply_add, sum, increment};                                                 \
    }

INSTANCE(baseline, 2, )
#ifdef __x86_64__
INSTANCE(avx2, 4, [[gnu::target("avx2,fma")]])
INSTANCE(avx512, 8, [[gnu::target("avx512f")]])
#endif

Ceilings widest_ceilings()
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f"))
        return avx512::all;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return avx2::all;
#endif
    return baseline::all;
}
