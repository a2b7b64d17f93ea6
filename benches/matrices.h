// A batch of random square matrices. Small ones come in numbers, so that the branch predictor cannot learn them.
#pragma once

#include "harness.h"

#include <algorithm>

inline int batch_size(int n) { return std::clamp(40000 / (n * n), 1, 256); }

struct Matrices {
    const int n, k, count;
    const Vector original;
    Vector stored;

    Matrices(int n, int k)
        : n(n), k(k), count(batch_size(n)), original(uniform(size_t(n) * n * count, -1, 1)),
          stored(size_t(k) * n * count)
    {
    }

    double *operator[](int m) { return &stored[size_t(m) * k * n]; }

    void restore()
    {
        for (size_t column = 0; column < size_t(n) * count; column++)
            std::copy_n(&original[column * n], n, &stored[column * k]);
    }

    // The original matrix m times x.
    Vector times(int m, const double *x) const
    {
        Vector y(n);
        for (int j = 0; j < n; j++)
            for (int i = 0; i < n; i++)
                y[i] += original[(size_t(m) * n + j) * n + i] * x[j];
        return y;
    }
};
