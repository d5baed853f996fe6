/* The rounds of the method of multipliers: the box, the weights, and the update. */
#include "lpstep/smooth/local_search.h"

enum { FIRST_ALPHA = 10, GROWTH = 10, LEASH = 10, HEAVIEST_DIGITS = 22, MOST_ROUNDS = 30 };

/* The only variable of an affine function; else NONE. */
static size_t only_variable(const struct smooth *function) {
  size_t only = NONE;
  for (size_t j = 0; j < function->count; j++) {
    if (expression_is_zero(function->gradient[j]))
      continue;
    if (only != NONE)
      return NONE;
    only = j;
  }
  return function->linear ? only : NONE;
}

const struct boxed_problem *boxed_problem_of(struct arena *arena,
                                             const struct smooth_problem *problem) {
  const size_t count = problem->f->count;
  struct boxed_problem *boxed = NEW(arena, struct boxed_problem, 1);
  *boxed = (struct boxed_problem){problem, reals_filled(arena, count, real_undefined()),
                                  reals_filled(arena, count, real_undefined()),
                                  NEW(arena, bool, problem->count)};
  const struct reals origin = reals_new(arena, count, 1);
  for (size_t k = 0; k < problem->count; k++) {
    const struct smooth *g = problem->constraints[k];
    const size_t j = only_variable(g);
    if (j == NONE)
      continue;
    const real slope = expression_value(g->gradient[j], origin.at, g->precision),
               limit = real_neg(real_div(smooth_value(g, origin), slope));
    const bool is_equality = k < problem->equalities;
    boxed->is_limit[k] = real_is_defined(limit);
    if (boxed->is_limit[k] && (is_equality || real_sign(slope) > 0))
      boxed->upper.at[j] = real_min(limit, or_else(boxed->upper.at[j], limit));
    if (boxed->is_limit[k] && (is_equality || real_sign(slope) < 0))
      boxed->lower.at[j] = real_max(limit, or_else(boxed->lower.at[j], limit));
  }
  return boxed;
}

struct reals clipped_to_box(struct arena *arena, const struct boxed_problem *boxed,
                            struct reals x) {
  x = reals_copy(arena, x);
  for (size_t j = 0; j < x.rows; j++) {
    if (real_less(x.at[j], boxed->lower.at[j]))
      x.at[j] = boxed->lower.at[j];
    if (real_less(boxed->upper.at[j], x.at[j]))
      x.at[j] = boxed->upper.at[j];
  }
  return x;
}

struct reals natural_lengths(struct arena *arena, const struct boxed_problem *boxed,
                             struct reals x) {
  const struct reals lengths = reals_new(arena, x.rows, 1);
  for (size_t j = 0; j < x.rows; j++) {
    const real size = real_max(real_int(1), real_abs(x.at[j])),
               width = real_sub(boxed->upper.at[j], boxed->lower.at[j]);
    lengths.at[j] = real_rounded(real_sign(width) > 0 ? real_min(size, width) : size);
  }
  return lengths;
}

struct reals start_in_box(struct arena *arena, const struct boxed_problem *boxed, struct reals x) {
  static const long hundredths[] = {1, -1, 40, -40};
  const struct reals edge = clipped_to_box(arena, boxed, x),
                     inwards = natural_lengths(arena, boxed, edge);
  if (problem_is_defined(boxed->problem, edge))
    return edge;
  /* Unequal moves, so as to leave a kink such as x = y too. */
  for (size_t j = 0; j < x.rows; j++) {
    const long way = real_at_most(boxed->upper.at[j], edge.at[j]) ? -1 : 1;
    inwards.at[j] = real_mul(inwards.at[j], real_ratio(way * ((long)j + 6), (long)j + 7));
  }
  for (size_t k = 0; k < COUNT_OF(hundredths); k++) {
    x = clipped_to_box(arena, boxed,
                       reals_step(arena, edge, real_ratio(hundredths[k], 100), inwards));
    if (problem_is_defined(boxed->problem, x))
      return x;
  }
  return edge;
}

/* About how much a function changes over a large move; at least `least`, and never 0. */
static real size_near(struct arena *arena, const struct smooth *function, struct reals x,
                      struct reals lengths, real least) {
  const struct reals slopes =
      reals_each(arena, real_mul, smooth_gradient(arena, function, x), lengths);
  real size = real_max(least, reals_largest(slopes));
  for (size_t j = 0; j < x.rows && !function->linear; j++) {
    const real bend = function->summed ? *reals_cell(smooth_hessian(arena, function, x), j, j)
                                       : expression_value(function->hessian[j * x.rows + j], x.at,
                                                          function->precision);
    /* Beside the edge of a root's domain, the bend is huge and says nothing of the whole. */
    const real change = real_abs(real_mul(bend, real_mul(lengths.at[j], lengths.at[j])));
    if (real_less(size, real_div(change, real_int(1000))))
      size = real_div(change, real_int(1000));
  }
  return real_sign(size) > 0 ? real_rounded(size) : real_int(1);
}

static struct augmented_lagrangian
function_at(struct arena *arena, const struct boxed_problem *boxed, struct estimate now) {
  const struct smooth_problem *problem = boxed->problem;
  const struct reals lengths = natural_lengths(arena, boxed, now.x),
                     broken = violations(arena, problem, now.x);
  const struct augmented_lagrangian function = {boxed, now.multipliers,
                                                reals_new(arena, problem->count, 1),
                                                reals_new(arena, problem->count, 1)};
  const real price = real_mul(now.alpha, size_near(arena, problem->f, now.x, lengths, real_int(0)));
  for (size_t k = 0; k < problem->count; k++) {
    if (boxed->is_limit[k])
      continue;
    const real size =
        size_near(arena, problem->constraints[k], now.x, lengths, real_abs(broken.at[k]));
    function.weights.at[k] = real_div(price, real_mul(size, size));
    function.leash.at[k] = real_mul(size, real_int(LEASH));
  }
  return function;
}

struct estimate first_estimate(struct arena *arena, const struct boxed_problem *boxed,
                               struct reals x) {
  return (struct estimate){x, reals_new(arena, boxed->problem->count, 1), real_int(FIRST_ALPHA)};
}

static bool is_heaviest(real alpha) {
  return real_less(real_tens(HEAVIEST_DIGITS), alpha);
}

/* Completes a round whose x is the minimum. The weights grow unless the violation fell well. */
static void update(struct arena *arena, const struct augmented_lagrangian *function,
                   struct estimate now, real epsilon, struct round *round) {
  const struct smooth_problem *problem = function->boxed->problem;
  const struct reals x = round->next.x;
  const real before = reals_largest(violations(arena, problem, now.x)),
             after = reals_largest(violations(arena, problem, x));
  round->next.multipliers = pulls_at(arena, function, x);
  if (real_less(after, epsilon) && real_less(reals_norm(reals_sub(arena, x, now.x)), epsilon))
    round->outcome = ROUND_SETTLED;
  else if (is_heaviest(round->next.alpha))
    round->outcome = ROUND_STUCK;
  else if (real_at_most(before, real_mul(after, real_int((long)GROWTH * GROWTH))))
    round->next.alpha = real_mul(round->next.alpha, real_int(GROWTH));
}

struct round next_round(struct arena *arena, const struct boxed_problem *boxed, struct estimate now,
                        real epsilon) {
  struct round round = {ROUND_DONE, .next = now};
  for (;; round.next.alpha = real_mul(round.next.alpha, real_int(GROWTH))) {
    round.next.x = reals_copy(arena, now.x);
    const struct augmented_lagrangian function = function_at(arena, boxed, round.next);
    const enum box_descent descent = minimise_in_box(&function, round.next.x);
    round.weights = function.weights;
    if (descent == BOX_STRAYED && !is_heaviest(round.next.alpha))
      continue;
    if (descent == BOX_MINIMISED)
      update(arena, &function, now, epsilon, &round);
    else
      round.outcome = descent == BOX_UNFINISHED ? ROUND_UNFINISHED : ROUND_RUNS_OFF;
    return round;
  }
}

struct estimate search_locally(struct arena *arena, const struct boxed_problem *boxed,
                               struct reals from) {
  enum { MOST_UNFINISHED = 4 };
  struct estimate now = first_estimate(arena, boxed, start_in_box(arena, boxed, from));
  if (!problem_is_defined(boxed->problem, now.x))
    return (struct estimate){0};
  for (size_t k = 0, unfinished = 0; k < MOST_ROUNDS && unfinished < MOST_UNFINISHED; k++) {
    const struct round round = next_round(arena, boxed, now, real_tens(-13));
    if (round.outcome == ROUND_RUNS_OFF)
      break;
    now = round.next;
    if (round.outcome == ROUND_UNFINISHED)
      unfinished++;
    else if (round.outcome != ROUND_DONE)
      break;
  }
  return now;
}
