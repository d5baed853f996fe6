/* What the descent methods share: the start, the move, and the review. */
#include "lpstep/smooth/descent.h"

#include "lpstep/interior/active_set.h"
#include "lpstep/interior/program.h"
#include "lpstep/number/systems.h"
#include "lpstep/proof/nonlinear.h"
#include "lpstep/simplex/questions.h"
#include "lpstep/smooth/minimise.h"
#include "lpstep/smooth/standing.h"
#include "lpstep/smooth/stopping.h"

struct refusal accepts_unconstrained(const struct model *model) {
  bool free = model->row_count == 0;
  for (size_t j = 0; j < model->variable_count; j++)
    free = free && variable_is_free(&model->variables[j]);
  return free ? accepts_dense(model) : (struct refusal){REFUSAL_CONSTRAINED, NONE};
}

const struct descent *descent_of(const struct iterate *state) {
  return (const struct descent *)state->task;
}

void descent_place(struct arena *arena, struct iterate *state, struct reals x) {
  const struct smooth_problem *problem = descent_of(state)->problem;
  struct sheet *sheet = &state->sheet;
  x = sheet_put(arena, sheet, &q_x, x);
  sheet_put_number(arena, sheet, &q_f, smooth_value(problem->f, x));
  sheet_put_number(
      arena, sheet, &q_gradient_norm,
      reals_norm(sheet_put(arena, sheet, &q_gradient, smooth_gradient(arena, problem->f, x))));
  if (problem->count > 0)
    sheet_put_number(arena, sheet, &q_violation, reals_largest(violations(arena, problem, x)));
  iterate_place(arena, state, x);
}

bool descent_move(struct arena *arena, const struct iterate *now, struct iteration *iteration,
                  struct reals x) {
  const struct reals from = sheet_get(&now->sheet, &q_x),
                     before = sheet_get(&now->sheet, &q_previous);
  const real move =
      sheet_put_number(arena, &iteration->work, &q_move, reals_norm(reals_sub(arena, x, from)));
  if (real_less(move, now->task->epsilon))
    iteration->ending = ENDING_CONVERGED;
  else if (!problem_is_defined(descent_of(now)->problem, x))
    iteration->ending = real_less(reals_largest(x), real_tens(3)) ? ENDING_DOMAIN : ENDING_DIVERGED;
  else if (before.at &&
           real_less(reals_norm(reals_sub(arena, x, before)), real_mul(move, real_tens(-20))))
    iteration->ending = ENDING_CYCLES;
  if (iteration->ending == ENDING_DIVERGED)
    iteration->remarks |= REMARK_RISES;
  if (iteration->ending != ENDING_NONE)
    return false;
  descent_place(arena, &iteration->next, x);
  sheet_set(&iteration->next.sheet, &q_previous, from);
  if (real_less(sheet_number(&now->sheet, &q_f), sheet_number(&iteration->next.sheet, &q_f)) &&
      !(iteration->remarks & REMARK_CLIMBS))
    iteration->remarks |= REMARK_RISES;
  return true;
}

static bool escapes_along(struct arena *arena, const struct model *model, struct reals x,
                          struct reals d) {
  const struct expression **ray = NEW(arena, const struct expression *, x.rows);
  for (size_t j = 0; j < x.rows; j++)
    ray[j] = plus(arena, expression_number(arena, real_rational(arena, x.at[j])),
                  times(arena, expression_number(arena, real_rational(arena, d.at[j])),
                        expression_variable(arena, 0)));
  return check_escape(model, ray);
}

bool descent_search(struct arena *arena, const struct iterate *now, struct iteration *iteration,
                    struct reals d) {
  const struct smooth *f = descent_of(now)->problem->f;
  const struct reals x = sheet_get(&now->sheet, &q_x);
  const real rate = real_sign(reals_largest(d)) == 0 ? real_int(0) : line_search(arena, f, x, d);
  iteration->remarks |= f->quadratic ? REMARK_OPTIMAL_STEP : REMARK_SEARCHED;
  if (real_is_defined(rate))
    return descent_move(
        arena, now, iteration,
        reals_step(arena, x, sheet_put_number(arena, &iteration->work, &q_rate, rate), d));
  iteration->remarks |= REMARK_FALLS_AWAY;
  if (escapes_along(arena, now->task->model, x, d))
    iteration->remarks |= REMARK_ESCAPES;
  sheet_put(arena, &iteration->work, &q_direction, d);
  iteration->ending = ENDING_DIVERGED;
  return false;
}

static void advance(struct arena *arena, const struct iterate *now, struct iteration *iteration) {
  const struct descent *descent = descent_of(now);
  const struct reals x = sheet_get(&now->sheet, &q_x);
  if (!descent->feasibility.x)
    iteration->ending = ENDING_NO_POINT;
  else if (!problem_is_defined(descent->problem, x))
    iteration->ending = ENDING_DOMAIN;
  else if (!real_less(reals_largest(x), real_tens(18)))
    iteration->ending = ENDING_DIVERGED;
  else
    descent->recipe->step(arena, now, iteration);
}

/* For a linear or a convex quadratic program, the exact answer if it is not an optimum. */
static bool is_overruled(struct arena *arena, const struct model *model, struct answer *answer) {
  if (active_set_method.accepts(model).reason != REFUSAL_NONE)
    return false;
  const struct answer exact = solve_exactly(arena, model);
  if (exact.status != STATUS_OPTIMAL)
    *answer = exact;
  return exact.status != STATUS_OPTIMAL;
}

static void review(struct arena *arena, const struct iterate *now, struct iteration *iteration) {
  const struct descent *descent = descent_of(now);
  if (!descent->feasibility.x) {
    iteration->remarks |= REMARK_OVERRULED;
    iteration->answer = descent->feasibility;
    return;
  }
  if (iteration->ending != ENDING_CONVERGED)
    return;
  /* The steps also shrink where the next would overflow. */
  if (real_less(real_tens(1000), real_abs(sheet_number(&now->sheet, &q_f)))) {
    iteration->remarks |= REMARK_OVERFLOWS;
    iteration->ending = ENDING_DIVERGED;
    iteration->answer.status = STATUS_DIVERGED;
    return;
  }
  const struct assessment *point = assess_stop(
      arena, descent->problem, sheet_get(&now->sheet, &q_x), real_sqrt(now->task->epsilon));
  if (!point_is_stationary(point) && is_overruled(arena, now->task->model, &iteration->answer))
    iteration->remarks |= REMARK_OVERRULED;
  else
    iteration->findings = point;
}

const struct assessment *assessment_in(const struct iteration *iteration) {
  return iteration->findings;
}

/* How many of the methods can start from a point. */
enum merit { SUITS_NONE, SUITS_SOME, SUITS_ALL };

/* A point where a gradient is 0 would stop some at once. */
static enum merit merit_of_start(struct arena *arena, const struct smooth_problem *problem,
                                 struct reals x) {
  if (!problem_is_defined(problem, x))
    return SUITS_NONE;
  for (size_t k = 0; k < problem->count; k++)
    if (!problem->constraints[k]->linear &&
        real_sign(reals_largest(smooth_gradient(arena, problem->constraints[k], x))) == 0)
      return SUITS_SOME;
  if (real_sign(reals_largest(smooth_gradient(arena, problem->f, x))) != 0)
    return SUITS_ALL;
  const bool is_minimum = problem->objective.verdict == CONVEX_YES ||
                          is_positive_definite(arena, smooth_hessian(arena, problem->f, x));
  return is_minimum ? SUITS_ALL : SUITS_SOME;
}

static struct reals inner_point(struct arena *arena, const struct descent *descent) {
  const struct model part = linear_part(arena, descent->task.model);
  const struct inside inside = find_inside(
      arena, program_of(arena, standard_form_of(arena, &part), NULL, descent->task.precision));
  return inside.program ? program_point(arena, inside.program, inside.x)
                        : reals_new(arena, part.variable_count, 1);
}

/* x_j is (first + j × stride)/divisor. A divisor of 0 stands for a point inside the linear
 * constraints. */
static const struct simple_point {
  long first, stride, divisor;
} simple_points[] = {{0, 0, 1},  {1, 0, 1},  {0, 0, 0},  {1, 0, 2},   {2, 1, 1},
                     {-1, 0, 1}, {9, -1, 1}, {1, 0, 10}, {100, 0, 1}, {-100, 0, 1}};

static struct reals coordinates_of(struct arena *arena, const struct descent *descent,
                                   struct simple_point point) {
  if (point.divisor == 0)
    return inner_point(arena, descent);
  const struct reals x = reals_new(arena, descent->task.model->variable_count, 1);
  for (size_t j = 0; j < x.rows; j++)
    x.at[j] = task_number(&descent->task,
                          real_ratio(point.first + (long)j * point.stride, point.divisor));
  return x;
}

/* The origin, or the first of a few other simple points that is better. */
static struct reals choose_start(struct arena *arena, const struct descent *descent) {
  struct reals best = coordinates_of(arena, descent, simple_points[0]);
  bool suits_some = false;
  for (size_t k = 0; k < COUNT_OF(simple_points); k++) {
    const struct reals x = coordinates_of(arena, descent, simple_points[k]);
    const enum merit merit = merit_of_start(arena, descent->problem, x);
    if (merit == SUITS_ALL)
      return x;
    if (merit == SUITS_SOME && !suits_some) {
      best = x;
      suits_some = true;
    }
  }
  return best;
}

struct iterate *descent_start(struct arena *arena, const struct model *model,
                              const struct options *options, const struct descent_recipe *recipe,
                              struct refusal *refusal) {
  struct descent *descent = NEW(arena, struct descent, 1);
  struct task *task = &descent->task;
  const struct model part = linear_part(arena, model);
  *task = task_of(model, options);
  task->advance = advance;
  task->review = review;
  descent->recipe = recipe;
  descent->problem = numeric_problem_of(arena, model, task->precision);
  descent->feasibility = solve_linear(arena, &part);
  descent->rate =
      option_number(task, options, option_find(options, "rho") ? "rho" : "rate", real_undefined());
  const struct reals x =
      task->own_start ? option_vector(arena, task, options, "from") : choose_start(arena, descent);
  *refusal = (struct refusal){REFUSAL_NONE, NONE};
  if (x.rows != model->variable_count)
    refusal->reason = REFUSAL_START_SIZE;
  else if (task->own_start && !problem_is_defined(descent->problem, x))
    refusal->reason = REFUSAL_START_UNDEFINED;
  if (refusal->reason != REFUSAL_NONE)
    return NULL;
  struct iterate *state = NEW(arena, struct iterate, 1);
  state->task = task;
  descent_place(arena, state, x);
  if (recipe->begin)
    *refusal = recipe->begin(arena, descent, state, options);
  return refusal->reason == REFUSAL_NONE ? state : NULL;
}
