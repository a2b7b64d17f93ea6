// Loops that do nothing but arithmetic or memory traffic, in the widest vectors that the processor has.
#pragma once

#include <cstddef>

struct Ceilings {
    // Doubles in a vector.
    int lanes;
    // Takes CHAINS vectors through x = x * factor + 1 so many times, and returns the sum of the gains in one lane.
    double (*multiply_add)(long steps, double factor);
    // The counts are multiples of 64.
    double (*sum)(const double *x, size_t count);
    void (*increment)(double *x, size_t count);
};

// Enough independent chains to cover the latency of two units, and few enough for 16 registers.
const int CHAINS = 12;

Ceilings widest_ceilings();
