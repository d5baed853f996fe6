/* (a × keep − b × take) / divisor for many a and b, where the quotient is known to be whole: the
   work of a fraction-free pivot on one row.

   Such a quotient follows from its low digits alone. So the division is done once, on keep and
   take, modulo a power of 2, and each cell then costs two half products (Jebelean, 1993). */
#ifndef LPSTEP_NUMBER_EXACT_QUOTIENT_H
#define LPSTEP_NUMBER_EXACT_QUOTIENT_H

#include "lpstep/number/wholes.h"

/* Each a[k] becomes its quotient. The divisor is positive. */
void exact_quotients(bignum *a, const bignum *b, size_t count, const bignum *keep,
                     const bignum *take, const bignum *divisor);

#endif
