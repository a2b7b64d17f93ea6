// A matrix in compressed rows, counted from 1.
#pragma once

#include "harness.h"

struct Sparse {
    Vector values;
    std::vector<int> columns, starts = {1};

    void add(int column, double value) { columns.push_back(column + 1), values.push_back(value); }
    void end_row() { starts.push_back(values.size() + 1); }

    // y -= A x.
    void subtract_product(const double *x, double *y) const
    {
        for (size_t i = 0; i + 1 < starts.size(); i++) {
            double sum = y[i];
            for (int k = starts[i] - 1; k < starts[i + 1] - 1; k++)
                sum -= values[k] * x[columns[k] - 1];
            y[i] = sum;
        }
    }

    // The handle of an operator with this pattern.
    template <class T> int with_values(const std::vector<T> &entries) const
    {
        const int n = starts.size() - 1, count = entries.size();
        int iop, icon;
        SSL2(kcsr)(entries.data(), columns.data(), starts.data(), &n, &count, &iop, &icon);
        return iop;
    }
};
