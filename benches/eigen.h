// The cases of the chapter on eigenproblems. All find vectors too.
#pragma once

#include "match.h"

// All the pairs.
extern const Twins EIG1, CEIG2, SEIG1, TEIG1;
// The smallest 5% of them, or 10 for BSEG.
extern const Twins SEIG2, TEIG2, HEIG2, GSEG2, BSEG;
