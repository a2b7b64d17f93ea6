// The cases of the linear algebra chapter.
#pragma once

#include "match.h"

extern const Twins LAX, LAX_IN_401_ROWS, LCX, LSX, LSIX, LUIV, LDIV, LAXL, ASVD1;
extern const Twins MGGM, MAV;
// The bands have half-width 3 or 60.
extern const Twins NARROW_LSBX, NARROW_LBX1, WIDE_LSBX, WIDE_LBX1, LSTX, LTX;
