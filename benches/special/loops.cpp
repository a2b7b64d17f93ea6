// Our complex routines over arrays, for tools/special_bench.py to time beside SciPy's own loops.
// Each returns the sum of the ICONs.
#include <ssl2.h>

template <class Order, class Complex>
static int over_all(void (*routine)(const Complex *, const Order *, Complex *, int *), int count, const void *z,
                    const double *orders, void *values)
{
    int icon, total = 0;
    for (int i = 0; i < count; i++) {
        const Order order = orders[i];
        routine(static_cast<const Complex *>(z) + i, &order, static_cast<Complex *>(values) + i, &icon);
        total += icon;
    }
    return total;
}

template <class Complex>
static int over_all(void (*routine)(const Complex *, Complex *, Complex *, Complex *, Complex *, int *), int count,
                    const void *z, const double *, void *values)
{
    int icon, total = 0;
    for (int i = 0; i < count; i++) {
        Complex *ai = static_cast<Complex *>(values) + i, others[3];
        routine(static_cast<const Complex *>(z) + i, ai, others, others + 1, others + 2, &icon);
        total += icon;
    }
    return total;
}

#define LOOP(name)                                                                                                     \
    extern "C" int all_##name(int count, const void *z, const double *orders, void *values)                            \
    {                                                                                                                  \
        return over_all(name##_, count, z, orders, values);                                                            \
    }
#define LOOPS(name) LOOP(name) LOOP(d##name)

LOOPS(cbin)
LOOPS(cbkn)
LOOPS(cbjn)
LOOPS(cbyn)
LOOPS(cbjr)
LOOPS(caibi)
