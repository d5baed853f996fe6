/* The exact revised simplex, with bounds, from any guess at a basis.

   While a basic variable is outside its limits, the objective is the sum of such excesses; if that
   cannot be lowered, its prices are Farkas multipliers. A right guess needs no pivot at all. */
#ifndef LPSTEP_SPARSE_REPAIR_H
#define LPSTEP_SPARSE_REPAIR_H

#include "lpstep/model/answer.h"
#include "lpstep/sparse/guess.h"

struct sparse_solution {
  struct sparse_program program;
  const enum standing *standings; /* the last basis */
  struct answer answer;
  size_t pivots;
  enum guesser guesser;
};

/* NULL if it is interrupted. */
const struct sparse_solution *sparse_repair(struct arena *arena,
                                            const struct sparse_program *program,
                                            struct guess guess, struct progress *progress);
/* NULL if the guess would need a pivot. Its standings are mended into a basis in any case. */
const struct sparse_solution *
sparse_confirm(struct arena *arena, const struct sparse_program *program, struct guess guess);

#endif
