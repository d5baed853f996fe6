/* A model as calculus sees it: min f(x) subject to h(x) = 0 and g(x) ≤ 0, signs included. Its
   Lagrangian is L = f + Σ λh + Σ μg. The equalities come first in every list of constraints. */
#ifndef LPSTEP_SMOOTH_PROBLEM_H
#define LPSTEP_SMOOTH_PROBLEM_H

#include "lpstep/model/conditions.h"
#include "lpstep/model/convexity.h"

struct smooth_problem {
  const struct model *model;
  struct conditions conditions;
  const struct smooth *f, **constraints;
  size_t *sources; /* by constraint: its condition */
  size_t equalities, count;
  bool linear_constraints;
  struct convexity objective; /* on the region: yes, or undecided */
  bool convex_region;         /* proved: every h is affine, and every g convex */
};

const struct smooth_problem *smooth_problem_of(struct arena *arena, const struct model *model,
                                               int precision);
/* The same where only values are asked for, and no formula of a derivative of f. */
const struct smooth_problem *numeric_problem_of(struct arena *arena, const struct model *model,
                                                int precision);
/* The model with no row, and every variable free. */
const struct model *without_constraints(struct arena *arena, const struct model *model);
bool problem_is_convex(const struct smooth_problem *problem);
bool problem_is_defined(const struct smooth_problem *problem, struct reals x);

struct reals constraint_values(struct arena *arena, const struct smooth_problem *problem,
                               struct reals x);
/* A row for each constraint. */
struct reals constraint_jacobian(struct arena *arena, const struct smooth_problem *problem,
                                 struct reals x);
/* h, then max(0, g). */
struct reals violations(struct arena *arena, const struct smooth_problem *problem, struct reals x);
struct reals lagrangian_hessian(struct arena *arena, const struct smooth_problem *problem,
                                struct reals x, struct reals multipliers);
/* The rows of a matrix, or the entries of a vector, whose constraints are marked. */
struct reals active_rows(struct arena *arena, struct reals all, const bool *active);
/* The other way, for a vector: 0 for the constraints that are not marked. */
struct reals spread(struct arena *arena, struct reals part, const bool *active, size_t count);

#endif
