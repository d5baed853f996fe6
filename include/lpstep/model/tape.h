/* Several expressions as one list of operations, in which what they have in common stands once.
   A function and its derivatives have much in common. */
#ifndef LPSTEP_MODEL_TAPE_H
#define LPSTEP_MODEL_TAPE_H

#include "lpstep/model/calculus.h"

/* Start with {.arena = arena, .precision = precision}. */
struct tape {
  struct arena *arena;
  int precision;
  struct tape_step *steps;
  size_t count;
};

/* Gives the step that has the expression's value. */
size_t tape_add(struct tape *tape, const struct expression *expression);
/* Sets the values of the first `count` steps, which are those that expression_value would give. */
void tape_run(const struct tape *tape, real *values, size_t count, const real *x);

#endif
