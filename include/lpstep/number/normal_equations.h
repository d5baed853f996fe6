/* Systems in the matrix A W Aᵀ, for a diagonal W of positive weights and an A of independent rows.

   Only entries that are not 0 are worked on, and the row with the fewest is eliminated first.
   Forming the matrix squares its condition number, so it is held with more bits than its data. The
   results are always rounded. */
#ifndef LPSTEP_NUMBER_NORMAL_EQUATIONS_H
#define LPSTEP_NUMBER_NORMAL_EQUATIONS_H

#include "lpstep/number/reals.h"

struct normal_equations;

/* NULL if rounding leaves too little of a pivot. */
const struct normal_equations *normal_factorise(struct arena *arena, struct reals a,
                                                struct reals weights, int precision);
/* The y of A W Aᵀ y = side. */
struct reals normal_solve(struct arena *arena, const struct normal_equations *normal,
                          struct reals side);
/* The same as `projected`, but much quicker where B is large. */
struct reals projected_sparsely(struct arena *arena, struct reals b, struct reals g, int precision);

#endif
