/* Where the exact simplex starts. A guess may be wrong in any way: that costs time, and no more. */
#ifndef LPSTEP_SPARSE_GUESS_H
#define LPSTEP_SPARSE_GUESS_H

#include "lpstep/base/interrupt.h"
#include "lpstep/model/answer.h"
#include "lpstep/sparse/basis.h"

enum guesser { GUESSER_NONE, GUESSER_GLPK, GUESSER_CLP };
enum hunch { HUNCH_NONE, HUNCH_OPTIMAL, HUNCH_INFEASIBLE };

struct guess {
  enum standing *standings; /* a nonbasic variable may be put at a limit that it does not have */
  /* By variable: one unit of the model's counts as 2^exponent, in a sum of infeasibilities. */
  int *exponents;
  size_t ray;     /* the variable whose edge is thought to have no end, or NONE */
  size_t culprit; /* the basic variable that is thought unable to reach its limits, or NONE */
  enum guesser by;
  enum hunch hunch;
};

/* Every row's own variable is basic. */
struct guess slack_guess(struct arena *arena, const struct model *model);

/* The last basis of a floating-point simplex, which begins at `start` unless that is NULL. Each
   gives the slack guess if its library is missing or fails. */
struct guess glpk_guess(struct arena *arena, const struct model *model, const enum standing *start,
                        struct progress *progress);
struct guess clp_guess(struct arena *arena, const struct model *model, const enum standing *start,
                       struct progress *progress);
/* Opening Clp takes some milliseconds. This has it done on another core, for one who knows that a
   large model is coming. It changes no guess. */
void clp_make_ready(struct arena *arena);
/* By whichever of them suits the model. */
struct guess best_guess(struct arena *arena, const struct model *model, const enum standing *start,
                        struct progress *progress);

/* The nearest double that a solver's scaling can multiply by others. NULL gives 0. */
double guess_rounded(const rational *value);

#endif
