/* A large model has the same few numbers over and over. A pool keeps one copy of each. */
#ifndef LPSTEP_READ_LANGUAGE_NUMBER_POOL_H
#define LPSTEP_READ_LANGUAGE_NUMBER_POOL_H

#include "lpstep/model/expression.h"

/* It has a fixed number of places, and forgets a number whose place another takes. */
struct number_pool {
  struct arena *arena; /* of the copies */
  const struct expression **places;
  size_t count;
};

/* For about so many numbers. The pool itself is put in `scratch`. */
struct number_pool number_pool_new(struct arena *arena, struct arena *scratch, size_t expected);
/* The number, times a sign of 1 or -1. */
const struct expression *pooled_number(const struct number_pool *pool, int sign,
                                       const rational *number);

#endif
