/* A LAX with one fault of each kind, to show that the sweep can fail. */

#include <math.h>

void lax_(float *a, int *k, int *n, float *b, float *epsz, int *isw, int *is, float *vw, int *ip, int *icon)
{
    *icon = *isw == 0 ? 29999 : *isw == -1 ? 30000 : 0;
    if (*k < 1 || *n < 1) {
        vw[*n == 0 ? -1 : *n < 0 ? 0 : *n] = 0;
        return;
    }
    for (int i = 0; i < *n; i++)
        b[i] = i + 1 + *epsz + (*k > 1000);
}
