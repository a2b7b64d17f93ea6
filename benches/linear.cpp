#include "linear.h"

static Chapter chapter("linear", [] {
    const std::vector<int> orders = {4, 9, 16, 32, 64, 256, 1000};
    race_by_order("general", LAX, {4, 9, 16, 31, 64, 256, 1000}, {0.7, 1.0}, 0.5);
    race_by_order("general", LAX_IN_401_ROWS, {4, 9, 16, 31}, {0.7}, 0.5);
    for (const Twins &twins : {LCX, LSX, LSIX, LUIV, LDIV, LAXL, ASVD1})
        race_by_order("dense", twins, orders, {0.7, 1.0}, 0.15);
    race_by_order("products", MGGM, orders, {1.3, 1.0}, 0.15);
    race_by_order("products", MAV, {256}, {4.0}, 0.15);
    for (const Twins &twins : {WIDE_LSBX, WIDE_LBX1})
        race_by_order("band", twins, {20000}, {1.0}, 0.15);
    // The longer ones show that the time is linear in n.
    for (const Twins &twins : {NARROW_LSBX, NARROW_LBX1, LSTX, LTX})
        race_by_order("band", twins, {20000, 100000, 1000000}, {1.0}, 0.15);
});
