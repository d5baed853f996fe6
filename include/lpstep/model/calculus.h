/* Symbolic derivatives, and the values of a function and its derivatives at a point. */
#ifndef LPSTEP_MODEL_CALCULUS_H
#define LPSTEP_MODEL_CALCULUS_H

#include "lpstep/model/algebra.h"
#include "lpstep/model/model.h"
#include "lpstep/number/reals.h"

const struct expression *derivative(struct arena *arena, const struct expression *expression,
                                    size_t variable);
/* Undefined outside the domain. `x` may be NULL for a constant. */
real expression_value(const struct expression *expression, const real *x, int precision);
/* One operation of a sum, a product, a power or a call, which has no use for `right`. */
real operation_value(const struct expression *node, const real *left, const real *right);

/* A function of `count` variables with its derivatives, simplified. */
struct smooth {
  size_t count;
  int precision;
  const struct expression *formula, **gradient, **hessian; /* the last by rows */
  bool linear, quadratic;                                  /* a linear one is quadratic too */
  struct summed *summed; /* for a sum over data (squares.h), whose gradient and hessian are NULL */
};

const struct smooth *smooth_of(struct arena *arena, const struct expression *formula, size_t count,
                               int precision);
real smooth_value(const struct smooth *function, struct reals x);
struct reals smooth_gradient(struct arena *arena, const struct smooth *function, struct reals x);
struct reals smooth_hessian(struct arena *arena, const struct smooth *function, struct reals x);
/* Whether the function and its gradient are. */
bool smooth_is_defined(const struct smooth *function, struct reals x);

/* ½ xᵀQx + c·x + constant, with Q symmetric. */
struct quadratic {
  struct matrix q;
  rational *c, *constant;
};

/* False unless the expression is a polynomial of degree 2 or less, with rational coefficients. */
bool quadratic_of(struct arena *arena, struct quadratic *quadratic,
                  const struct expression *expression, size_t count);
rational *quadratic_value(struct arena *arena, const struct quadratic *quadratic,
                          const rational *x);
rational *quadratic_gradient(struct arena *arena, const struct quadratic *quadratic,
                             const rational *x);

const struct expression *objective_expression(struct arena *arena, const struct model *model);
/* The objective, negated if it is to be maximised. */
const struct expression *minimised_expression(struct arena *arena, const struct model *model);
const struct expression *row_expression(struct arena *arena, const struct row *row);
real objective_at(struct arena *arena, const struct model *model, struct reals x);
/* The model with only its linear rows, in their places, and no objective. */
struct model linear_part(struct arena *arena, const struct model *model);

#endif
