/* f(x) = Σ r(x, d)² over the rows d of a table of data. One residual is differentiated, and then
   evaluated at each row, so that memory does not grow with the derivatives of a long sum.

     ∇f = 2 Σ r ∇r        ∇²f = 2 Σ (∇r ∇rᵀ + r ∇²r) */
#ifndef LPSTEP_MODEL_SQUARES_H
#define LPSTEP_MODEL_SQUARES_H

#include "lpstep/model/calculus.h"

struct data_squares {
  const struct expression *residual; /* its variables are x, and then the columns of the data */
  struct matrix data;
  const struct expression *objective; /* the same sum, as the model has it */
};

/* The model's, if it has them and is still to minimise their sum; else NULL. */
const struct data_squares *data_squares_of(const struct model *model);
/* The residual with a row of data put in, for `count` variables; NULL if that divides by zero. */
const struct expression *residual_at_row(struct arena *arena, const struct data_squares *squares,
                                         size_t count, size_t row);

/* f, with values but no formulas for its derivatives. */
const struct smooth *smooth_of_squares(struct arena *arena, const struct data_squares *squares,
                                       size_t count, int precision);
/* For such a function: sets r and its Jacobian J, and gives JᵀJ. */
struct reals squares_linearised(struct arena *arena, const struct smooth *function, struct reals x,
                                struct reals *residuals, struct reals *jacobian);

/* What smooth_value and the like do for such a function. */
real summed_value(struct summed *sum, struct reals x);
struct reals summed_gradient(struct arena *arena, struct summed *sum, struct reals x);
struct reals summed_hessian(struct arena *arena, struct summed *sum, struct reals x);
bool summed_is_defined(struct summed *sum, struct reals x);

#endif
