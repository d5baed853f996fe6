/* Rows of fractions, each stored as whole numbers over one positive denominator. A pivot on them is
   several times quicker than with a fraction in each cell, which takes a gcd at every operation. */
#ifndef LPSTEP_NUMBER_WHOLE_ROWS_H
#define LPSTEP_NUMBER_WHOLE_ROWS_H

#include "lpstep/number/wholes.h"

/* The places in a line. */
enum { DENOMINATOR, FIRST_NUMERATOR };

struct whole_rows {
  bignum **lines;
  size_t count, length;
  /* The product of the first denominators and of the pivots since, without its sign. Every cell
     times it is whole. Whoever changes a row sets it to 0, and the next pivot begins it anew. */
  bignum *determinant;
};

/* All zeros. The length counts the denominator. */
struct whole_rows whole_rows_new(struct arena *arena, size_t count, size_t length);
/* Subtracts from a row the multiple of `source`, which has a 1 at the place, that leaves a 0 there.
 */
void whole_rows_eliminate(const struct whole_rows *rows, size_t row, size_t source, size_t place);
/* Makes the cell 1, and the rest of its column 0. It must not be 0. */
void whole_rows_pivot(const struct whole_rows *rows, size_t row, size_t place);

#endif
