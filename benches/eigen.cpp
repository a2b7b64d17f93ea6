#include "eigen.h"

static Chapter chapter("eigen", [] {
    const double budget = 0.4;
    race_by_order("general", EIG1, {2, 4, 8, 16, 32, 64, 96, 128, 256, 600}, {0.7, 1.0}, budget);
    for (const Twins &twins : {CEIG2, SEIG1, TEIG1})
        race_by_order("all", twins, {4, 16, 32, 64, 256, 1000}, {0.7, 1.0}, budget);
    for (const Twins &twins : {SEIG2, TEIG2, HEIG2, GSEG2})
        race_by_order("some", twins, {20, 64, 256, 1000}, {1.0}, budget);
    race_by_order("some", BSEG, {2000}, {0.5}, budget);
});
