/* The sum of squares of a fit, and a start for it. */
#include "lpstep/smooth/fit.h"

#include "lpstep/base/interrupt.h"
#include "lpstep/model/squares.h"
#include "lpstep/smooth/descent.h"

enum { GUESSES = 160, FINALISTS = 5, TRIAL_ITERATIONS = 25 };
/* Up to so many points, the sum of squares is worked with as any other objective is. Past them it
   is evaluated over the data, and a start is sought on a sample of this size. */
enum { FEW_POINTS = 100 };

static struct data_squares squares_of(struct arena *arena, const struct fit *fit,
                                      const struct expression *objective) {
  const struct expression *response = expression_variable(arena, fit->names.count);
  return (struct data_squares){expression_difference(arena, fit->formula, response), fit->data,
                               objective};
}

const struct expression *fit_objective(struct arena *arena, const struct fit *fit,
                                       size_t *culprit) {
  const struct data_squares squares = squares_of(arena, fit, NULL);
  const struct expression **terms = NEW(arena, const struct expression *, fit->data.rows);
  size_t *same = NEW(arena, size_t, fit->parameter_count);
  for (size_t j = 0; j < fit->parameter_count; j++)
    same[j] = j;
  for (*culprit = 0; *culprit < fit->data.rows; ++*culprit) {
    struct arena *scratch = arena_new();
    const struct expression *residual =
                                residual_at_row(scratch, &squares, fit->parameter_count, *culprit),
                            *square = residual ? raised(scratch, residual, 2) : NULL;
    terms[*culprit] = square ? expression_renumber(arena, square, same) : NULL;
    arena_free(scratch);
    if (!terms[*culprit])
      return NULL;
  }
  return expression_sum(arena, terms, fit->data.rows);
}

void fit_attach(struct arena *arena, struct model *model, const struct fit *fit) {
  if (fit->data.rows <= FEW_POINTS || !model->nonlinear)
    return;
  const struct data_squares squares = squares_of(arena, fit, model->nonlinear);
  model->squares = arena_duplicate(arena, &squares, 1, sizeof squares);
}

static bool is_linear_square(const struct expression *term) {
  return term->kind == EXPRESSION_NUMBER ||
         (term->kind == EXPRESSION_POWER && expression_is_linear(term->operands[0]));
}

bool fit_is_linear(struct arena *arena, const struct model *model) {
  const struct expression *sum = objective_expression(arena, model);
  struct quadratic quadratic;
  if (!data_squares_of(model) || sum->kind != EXPRESSION_SUM)
    return quadratic_of(arena, &quadratic, sum, model->variable_count);
  for (size_t k = 0; k < sum->count; k++)
    if (!is_linear_square(sum->operands[k]))
      return false;
  return true;
}

real fit_value(struct arena *arena, const struct fit *fit, struct reals parameters,
               struct reals inputs) {
  return expression_value(fit->formula, reals_stacked(arena, parameters, inputs).at, 0);
}

static uint64_t next_random(uint64_t seed) {
  return seed * 6364136223846793005U + 1442695040888963407U;
}

/* The first guess is all ones. The others draw on 1 and on the sizes of the data. */
static struct reals guess(struct arena *arena, const struct fit *fit, uint64_t *seed, bool plain) {
  const struct reals columns = reals_transposed(arena, reals_of_matrix(arena, &fit->data, 0)),
                     x = reals_filled(arena, fit->parameter_count, real_int(1));
  const real input = reals_largest(reals_row(columns, 0)),
             response = reals_largest(reals_row(columns, columns.rows - 1));
  const real sizes[] = {real_int(1),
                        response,
                        response,
                        real_div(real_int(1), input),
                        real_div(real_int(4), input),
                        real_div(input, real_int(2)),
                        real_ratio(1, 10)};
  for (size_t j = 0; j < x.rows && !plain; j++) {
    *seed = next_random(*seed);
    const real size = sizes[(*seed >> 33) % COUNT_OF(sizes)];
    if (real_sign(size) > 0)
      x.at[j] = real_mul(real_int((*seed >> 50) % 3 ? 1 : -1),
                         real_simplest(size, real_div(size, real_int(10))));
  }
  return x;
}

/* Sets `at` to where some iterations lead, and gives the value there. */
static real value_after_trial(const struct model *model, const rational *from, struct reals at) {
  struct arena *arena = arena_new();
  struct option_value value = {"from", from, NULL, model->variable_count};
  struct refusal refusal;
  struct iterate *state = levenberg_marquardt_method.start(
      arena, model, &(struct options){.items = &value, .count = 1}, &refusal);
  for (bool goes_on = state != NULL; goes_on && state->count < TRIAL_ITERATIONS && !interrupted;) {
    struct arena *scratch = arena_new();
    const struct record *record = iterate_decide(scratch, state, NULL);
    goes_on = record->outlook == OUTLOOK_GOES_ON;
    if (goes_on)
      iterate_apply(arena, state, record);
    arena_free(scratch);
  }
  const real reached = state ? sheet_number(&state->sheet, &q_f) : real_undefined();
  if (state)
    reals_paste(at, 0, 0, sheet_get(&state->sheet, &q_x));
  arena_free(arena);
  return reached;
}

/* Strikes out the guess that was tried, with any of the same value, and gives the lowest left. */
static size_t next_finalist(real *values, size_t tried) {
  const real spent = values[tried];
  size_t chosen = tried;
  for (size_t k = 0; k < GUESSES; k++) {
    if (real_at_most(values[k], spent) && real_at_most(spent, values[k]))
      values[k] = real_undefined();
    if (real_less(values[k], values[chosen]) || !real_is_defined(values[chosen]))
      chosen = k;
  }
  return chosen;
}

/* A point from each of FEW_POINTS stretches of the data; at random, since data may be periodic. */
static struct fit sample_of(struct arena *arena, const struct fit *fit) {
  struct fit sample = *fit;
  sample.data = matrix_new(arena, FEW_POINTS, fit->data.columns);
  uint64_t seed = 1;
  for (size_t k = 0; k < FEW_POINTS; k++) {
    const size_t first = k * fit->data.rows / FEW_POINTS,
                 end = (k + 1) * fit->data.rows / FEW_POINTS;
    seed = next_random(seed);
    matrix_set_row(&sample.data, k,
                   matrix_row(&fit->data, first + (size_t)(seed >> 33) % (end - first)));
  }
  return sample;
}

/* The guess from which the method does best, and where it leads. Both are empty if none is of use.
 */
struct lead {
  struct reals from, to;
};

static struct lead best_guess(struct arena *arena, const struct fit *fit,
                              const struct model *model) {
  const struct smooth *sum =
      model->squares ? smooth_of_squares(arena, model->squares, fit->parameter_count, 0) : NULL;
  struct reals guesses[GUESSES];
  real values[GUESSES], least = real_undefined();
  uint64_t seed = 1;
  for (size_t k = 0; k < GUESSES; k++) {
    guesses[k] = guess(arena, fit, &seed, k == 0);
    const struct reals x = reals_map(arena, real_rounded, guesses[k]);
    values[k] = sum ? smooth_value(sum, x) : objective_at(arena, model, x);
  }
  struct lead best = {0};
  for (size_t round = 0, chosen = 0; round < FINALISTS; round++) {
    const struct lead lead = {guesses[chosen], reals_new(arena, fit->parameter_count, 1)};
    const real reached = value_after_trial(model, reals_matrix(arena, lead.from).cells, lead.to);
    if (real_is_defined(reached) &&
        (!best.from.at || real_less(reached, real_mul(least, real_ratio(999, 1000))))) {
      best = lead;
      least = reached;
    }
    chosen = next_finalist(values, chosen);
  }
  return best;
}

static real shortened(real value) {
  return real_simplest(value, real_mul(real_abs(value), real_tens(-4)));
}

const rational *fit_start(struct arena *arena, const struct fit *fit, const struct model *model) {
  if (!model->squares) {
    const struct reals from = best_guess(arena, fit, model).from;
    return from.at ? reals_matrix(arena, from).cells : NULL;
  }
  const struct fit sample = sample_of(arena, fit);
  const struct data_squares squares = squares_of(arena, &sample, model->nonlinear);
  struct model sampled = *model;
  sampled.squares = &squares;
  const struct lead lead = best_guess(arena, &sample, &sampled);
  if (!lead.from.at)
    return NULL;
  /* What suits the sample may be undefined at another point. */
  const struct smooth *whole = smooth_of_squares(arena, model->squares, fit->parameter_count, 0);
  const struct reals near = reals_map(arena, shortened, lead.to);
  if (smooth_is_defined(whole, near))
    return reals_matrix(arena, near).cells;
  return smooth_is_defined(whole, lead.from) ? reals_matrix(arena, lead.from).cells : NULL;
}
