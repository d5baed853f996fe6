/* Levenberg and Marquardt's method for f = Σ r²: x⁺ = x − (JᵀJ + λI)⁻¹Jᵀr. A weight w on a square
   is shown as √w in r, but is worked with as w, so that the step stays exact. */
#include "lpstep/smooth/descent.h"

#include "lpstep/model/squares.h"
#include "lpstep/number/systems.h"

struct squares {
  struct term_square {
    const rational *weight;
    const struct expression *residual;
  } * items;
  size_t count;
};

static bool find_squares(struct arena *arena, struct squares *squares, const rational *weight,
                         const struct expression *term) {
  const struct expression *const *operands = term->operands;
  if (term->kind == EXPRESSION_SUM) {
    for (size_t i = 0; i < term->count; i++)
      if (!find_squares(arena, squares, weight, operands[i]))
        return false;
    return true;
  }
  if (term->kind == EXPRESSION_PRODUCT && term->count == 2 &&
      operands[0]->kind == EXPRESSION_NUMBER)
    return find_squares(arena, squares, rat_mul(arena, weight, operands[0]->number), operands[1]);
  if (term->kind != EXPRESSION_POWER || operands[1]->kind != EXPRESSION_NUMBER)
    return !expression_has(term, NONE);
  const rational *half = rat_div(arena, operands[1]->number, rat_int(arena, 2));
  if (rat_sign(weight) < 0 || !rat_is_whole(half))
    return false;
  PUSH(arena, squares->items, squares->count,
       (struct term_square){weight,
                            expression_power(arena, operands[0], expression_number(arena, half))});
  return true;
}

static struct refusal accepts(const struct model *model) {
  struct refusal refusal = accepts_unconstrained(model);
  struct arena *arena = arena_new();
  struct squares squares = {0};
  if (refusal.reason == REFUSAL_NONE &&
      (!find_squares(arena, &squares, rat_int(arena, 1), minimised_expression(arena, model)) ||
       squares.count == 0))
    refusal.reason = REFUSAL_NOT_SQUARES;
  arena_free(arena);
  return refusal;
}

static struct refusal begin(struct arena *arena, struct descent *descent, struct iterate *state,
                            const struct options *options) {
  const struct smooth *f = descent->problem->f;
  struct squares squares = {0};
  if (!f->summed)
    find_squares(arena, &squares, rat_int(arena, 1), f->formula);
  descent->residuals = NEW(arena, const struct smooth *, squares.count);
  descent->weights = reals_new(arena, squares.count, 1);
  for (size_t k = 0; k < squares.count; k++) {
    descent->residuals[k] = smooth_of(arena, squares.items[k].residual, f->count, f->precision);
    descent->weights.at[k] = real_of(squares.items[k].weight, f->precision);
  }
  descent->damping = option_number(&descent->task, options, "lambda", real_undefined());
  sheet_put_number(arena, &state->sheet, &q_damping, or_else(descent->damping, real_ratio(1, 100)));
  return (struct refusal){REFUSAL_NONE, NONE};
}

static struct reals linearise_over_data(struct arena *arena, const struct smooth *f, struct reals x,
                                        struct sheet *work) {
  struct reals residuals, jacobian;
  const struct reals normal = squares_linearised(arena, f, x, &residuals, &jacobian);
  sheet_set(work, &q_residuals, residuals);
  sheet_set(work, &q_jacobian, jacobian);
  return normal;
}

/* Puts r and J on the sheet, and gives JᵀJ. */
static struct reals linearise(struct arena *arena, const struct descent *descent, struct reals x,
                              struct sheet *work) {
  if (descent->problem->f->summed)
    return linearise_over_data(arena, descent->problem->f, x, work);
  const size_t count = descent->weights.rows;
  const struct reals residuals = reals_new(arena, count, 1),
                     jacobian = reals_new(arena, count, x.rows);
  struct reals normal = reals_new(arena, x.rows, x.rows);
  for (size_t k = 0; k < count; k++) {
    const struct reals gradient = smooth_gradient(arena, descent->residuals[k], x);
    const real root = real_sqrt(descent->weights.at[k]);
    residuals.at[k] = real_mul(root, smooth_value(descent->residuals[k], x));
    reals_paste(reals_row(jacobian, k), 0, 0, reals_scaled(arena, root, gradient));
    normal =
        reals_step(arena, normal, descent->weights.at[k], reals_outer(arena, gradient, gradient));
  }
  sheet_set(work, &q_residuals, residuals);
  sheet_set(work, &q_jacobian, jacobian);
  return normal;
}

/* Takes the step with this damping; but if that is free to grow, only a step that lowers f. */
static bool try_damping(struct arena *arena, const struct iterate *now, struct iteration *iteration,
                        struct reals normal, real damping) {
  const struct descent *descent = descent_of(now);
  const struct reals x = sheet_get(&now->sheet, &q_x);
  const struct reals down =
      reals_scaled(arena, real_ratio(-1, 2), sheet_get(&now->sheet, &q_gradient));
  const struct reals d = solve_system(
      arena, reals_step(arena, normal, damping, reals_identity(arena, x.rows)), down, NULL);
  const struct reals next = d.at ? reals_each(arena, real_add, x, d) : x;
  const bool fixed = real_is_defined(descent->damping);
  const bool defined = problem_is_defined(descent->problem, next);
  const bool lower = defined && real_less(smooth_value(descent->problem->f, next),
                                          sheet_number(&now->sheet, &q_f));
  if (!fixed && !lower)
    return false;
  if (!d.at)
    iteration->ending = ENDING_SINGULAR;
  else if (!defined)
    iteration->ending = ENDING_DOMAIN;
  if (!lower)
    iteration->remarks |= REMARK_RISES;
  sheet_put_number(arena, &iteration->work, &q_damping, damping);
  sheet_put(arena, &iteration->work, &q_direction, d);
  sheet_put_number(arena, &iteration->next.sheet, &q_damping,
                   fixed ? damping : real_max(real_tens(-20), real_div(damping, real_int(10))));
  descent_place(arena, &iteration->next, next);
  return true;
}

static void step(struct arena *arena, const struct iterate *now, struct iteration *iteration) {
  const struct reals normal =
      linearise(arena, descent_of(now), sheet_get(&now->sheet, &q_x), &iteration->work);
  if (real_less(sheet_number(&now->sheet, &q_gradient_norm), now->task->epsilon)) {
    iteration->ending = ENDING_CONVERGED;
    return;
  }
  for (real damping = sheet_number(&now->sheet, &q_damping); real_less(damping, real_tens(60));
       damping = real_mul(damping, real_int(10))) {
    if (try_damping(arena, now, iteration, normal, damping))
      return;
    iteration->remarks |= REMARK_RETRIED;
  }
  iteration->ending = ENDING_STALLED;
}

static void *start(struct arena *arena, const struct model *model, const struct options *options,
                   struct refusal *refusal) {
  static const struct descent_recipe recipe = {begin, step};
  return descent_start(arena, model, options, &recipe, refusal);
}

const struct method levenberg_marquardt_method =
    ITERATIVE_METHOD("levenberg-marquardt", accepts, start);
