/* Solves a large linear model: guesses, refines, and pivots exactly only for what is left. */
#ifndef LPSTEP_SPARSE_SOLVE_H
#define LPSTEP_SPARSE_SOLVE_H

#include "lpstep/sparse/repair.h"

/* NULL if it is interrupted. */
const struct sparse_solution *sparse_solve(struct arena *arena, const struct model *model,
                                           struct progress *progress);

/* The same, from a guess that is given. One with no hunch is not refined. */
const struct sparse_solution *sparse_solve_from(struct arena *arena, const struct model *model,
                                                struct guess guess, struct progress *progress);

#endif
