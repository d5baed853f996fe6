/* A model with more variables, each of which stands in one row and takes up some of its value.
   They come after the model's own. */
#ifndef LPSTEP_SPARSE_STRETCHED_H
#define LPSTEP_SPARSE_STRETCHED_H

#include "lpstep/sparse/guess.h"

struct stretched {
  struct model model;
  size_t columns; /* of the model that it was made from */
  size_t *row_of; /* of each new variable */
};

/* A minimum, with no costs yet, and room for two new variables in each row. */
struct stretched stretched_new(struct arena *arena, const struct model *model);
/* Adds `sign` times a new variable to a row, and gives its index. */
size_t stretch_row(struct arena *arena, struct stretched *stretched, size_t row, int sign,
                   struct variable variable);
/* The same basis in the stretched model, where the new variables are at their lower limits. */
enum standing *standings_stretched(struct arena *arena, const struct stretched *stretched,
                                   const enum standing *standings);
/* And back: a row's own variable is basic if any of its new variables is. */
enum standing *standings_unstretched(struct arena *arena, const struct stretched *stretched,
                                     const enum standing *standings);

#endif
