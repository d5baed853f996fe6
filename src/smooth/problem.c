/* A model as calculus sees it: the values and derivatives of f, h and g. */
#include "lpstep/smooth/problem.h"
#include "lpstep/model/squares.h"
#include "lpstep/smooth/region_convexity.h"

static const struct expression *constraint_expression(struct arena *arena, const struct row *form) {
  const struct expression *left = row_expression(arena, form),
                          *side = expression_number(arena, row_side(form));
  return form->upper ? expression_difference(arena, left, side)
                     : expression_difference(arena, side, left);
}

static void add_constraint(struct arena *arena, struct smooth_problem *problem, size_t source) {
  const struct condition *condition = &problem->conditions.items[source];
  const struct expression *formula = constraint_expression(arena, &condition->form);
  problem->sources[problem->count] = source;
  PUSH(arena, problem->constraints, problem->count,
       smooth_of(arena, formula, problem->f->count, problem->f->precision));
  if (!condition->form.nonlinear)
    return;
  problem->linear_constraints = false;
  problem->convex_region =
      problem->convex_region && !condition_is_equality(condition) &&
      convexity_on_region(arena, problem->model, formula).verdict == CONVEX_YES;
}

const struct smooth_problem *smooth_problem_of(struct arena *arena, const struct model *model,
                                               int precision) {
  struct smooth_problem *problem = NEW(arena, struct smooth_problem, 1);
  const struct expression *f = minimised_expression(arena, model);
  *problem = (struct smooth_problem){model,
                                     conditions_of(arena, model),
                                     smooth_of(arena, f, model->variable_count, precision),
                                     .linear_constraints = true,
                                     .objective = convexity_on_region(arena, model, f),
                                     .convex_region = true};
  problem->sources = NEW(arena, size_t, problem->conditions.count);
  for (size_t k = 0; k < problem->conditions.count; k++)
    if (condition_is_equality(&problem->conditions.items[k]))
      add_constraint(arena, problem, k);
  problem->equalities = problem->count;
  for (size_t k = 0; k < problem->conditions.count; k++)
    if (!condition_is_equality(&problem->conditions.items[k]))
      add_constraint(arena, problem, k);
  return problem;
}

const struct smooth_problem *numeric_problem_of(struct arena *arena, const struct model *model,
                                                int precision) {
  const struct data_squares *squares = data_squares_of(model);
  if (!squares || conditions_of(arena, model).count > 0)
    return smooth_problem_of(arena, model, precision);
  const struct smooth *f = smooth_of_squares(arena, squares, model->variable_count, precision);
  struct smooth_problem *problem = NEW(arena, struct smooth_problem, 1);
  *problem =
      (struct smooth_problem){model,
                              conditions_of(arena, model),
                              f,
                              .linear_constraints = true,
                              .objective = {.verdict = f->quadratic ? CONVEX_YES : CONVEX_UNDECIDED,
                                            .reason = CONVEX_COMPOSED},
                              .convex_region = true};
  return problem;
}

const struct model *without_constraints(struct arena *arena, const struct model *model) {
  struct model *loose = arena_duplicate(arena, model, 1, sizeof *loose);
  loose->row_count = 0;
  loose->variables = NEW(arena, struct variable, model->variable_count);
  for (size_t j = 0; j < model->variable_count; j++)
    loose->variables[j].name = model->variables[j].name;
  return loose;
}

bool problem_is_convex(const struct smooth_problem *problem) {
  return problem->objective.verdict == CONVEX_YES && problem->convex_region;
}

bool problem_is_defined(const struct smooth_problem *problem, struct reals x) {
  for (size_t k = 0; k < problem->count; k++)
    if (!problem->constraints[k]->linear && !smooth_is_defined(problem->constraints[k], x))
      return false;
  return smooth_is_defined(problem->f, x);
}

struct reals constraint_values(struct arena *arena, const struct smooth_problem *problem,
                               struct reals x) {
  const struct reals values = reals_new(arena, problem->count, 1);
  for (size_t k = 0; k < problem->count; k++)
    values.at[k] = smooth_value(problem->constraints[k], x);
  return values;
}

struct reals constraint_jacobian(struct arena *arena, const struct smooth_problem *problem,
                                 struct reals x) {
  const struct reals jacobian = reals_new(arena, problem->count, x.rows);
  for (size_t k = 0; k < problem->count; k++)
    reals_paste(reals_row(jacobian, k), 0, 0, smooth_gradient(arena, problem->constraints[k], x));
  return jacobian;
}

struct reals violations(struct arena *arena, const struct smooth_problem *problem, struct reals x) {
  const struct reals values = constraint_values(arena, problem, x);
  for (size_t k = problem->equalities; k < problem->count; k++)
    values.at[k] = real_max(values.at[k], real_int(0));
  return values;
}

struct reals lagrangian_hessian(struct arena *arena, const struct smooth_problem *problem,
                                struct reals x, struct reals multipliers) {
  struct reals hessian = smooth_hessian(arena, problem->f, x);
  for (size_t k = 0; k < problem->count; k++)
    if (!problem->constraints[k]->linear && real_sign(multipliers.at[k]) != 0)
      hessian = reals_step(arena, hessian, multipliers.at[k],
                           smooth_hessian(arena, problem->constraints[k], x));
  return hessian;
}

struct reals active_rows(struct arena *arena, struct reals all, const bool *active) {
  struct reals part = reals_new(arena, all.rows, all.columns);
  part.rows = 0;
  for (size_t k = 0; k < all.rows; k++)
    if (active[k])
      reals_paste(reals_row(part, part.rows++), 0, 0, reals_row(all, k));
  return part;
}

struct reals spread(struct arena *arena, struct reals part, const bool *active, size_t count) {
  const struct reals all = reals_new(arena, count, 1);
  for (size_t k = 0, used = 0; k < count; k++)
    if (active[k])
      all.at[k] = part.at[used++];
  return all;
}
