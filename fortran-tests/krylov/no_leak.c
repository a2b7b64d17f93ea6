/* Ten thousand operators are made, linked, factored and freed, and the heap does not grow. */
#include <malloc.h>
#include <ssl2.h>

static int cycle(void)
{
    const double a[] = {40, -10, -20, 40}, v[] = {1, 2}, t = 1, eps = 0, recycle = 1;
    const ssl2_int two = 2, one = 1, shift_invert = 3, recycling = 12;
    ssl2_int op, mass, info[10], icon[7];
    double y[2];
    dkden_(a, &two, &two, &op, icon);
    dkden_(a, &two, &two, &mass, icon + 1);
    dklink_(&op, &one, &mass, icon + 2);
    dkfree_(&mass, icon + 3);
    dkset_(&op, &recycling, &recycle, icon + 4);
    dkexpv_(&op, &two, v, &t, &one, y, &two, &eps, &shift_invert, info, icon + 5);
    dkfree_(&op, icon + 6);
    return icon[0] | icon[1] | icon[2] | icon[3] | icon[4] | icon[5] | icon[6];
}

static size_t heap(void) { return mallinfo2().uordblks + mallinfo2().hblkhd; }

int main(void)
{
    size_t settled = 0;
    for (int i = -100; i < 10000; i++) {
        if (i == 0)
            settled = heap();
        if (cycle())
            return 1;
    }
    /* Less than a byte a cycle; the allocator's own caches move a little. */
    return heap() < settled + 10000 ? 0 : 2;
}
