/* Mends a guess that is nearly optimal, in floating point.

   A basis has exact values and reduced costs, whose faults may be too small for a floating-point
   simplex to see. So the model is moved to put that point at 0, and its limits and costs are
   magnified until the faults are about 1. The new model has the same optimal bases. */
#ifndef LPSTEP_SPARSE_REFINE_H
#define LPSTEP_SPARSE_REFINE_H

#include "lpstep/sparse/guess.h"

/* Changes the standings and the hunch. With HUNCH_NONE, nothing better was found. */
void refine_guess(const struct sparse_program *program, struct guess *guess,
                  struct progress *progress);

#endif
