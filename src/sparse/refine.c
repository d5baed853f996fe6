/* Builds the magnified model, and has its basis guessed. */
#include "lpstep/sparse/refine.h"

#include "lpstep/sparse/stretched.h"
#include <math.h>

/* Once magnified, a limit further off than this is dropped, and a greater cost is cut down to it.
   Neither matters near the basis, and both would cost the guess its accuracy. */
static const double farthest = 1e10;

/* By variable, in the model's own units. A missing limit is infinitely far. */
struct residuals {
  double *to_lower, *to_upper, *reduced;
  double primal_fault, dual_fault; /* the largest, or 0 */
};

/* above / below, where each may be too long for a double. */
static double quotient(const bignum *above, const bignum *below) {
  long up = 0, down = 0;
  const double ratio = mpz_get_d_2exp(&up, above) / mpz_get_d_2exp(&down, below);
  return ldexp(ratio, (int)fmax(fmin((double)(up - down), 500), -500));
}

/* limit − value, rounded only at the end. */
static double distance(bignum *work, const rational *limit, const struct fractions *values,
                       size_t k) {
  mpz_mul(&work[0], mpq_numref(limit), values->below);
  mpz_submul(&work[0], mpq_denref(limit), &values->above[k]);
  mpz_mul(&work[1], mpq_denref(limit), values->below);
  return quotient(&work[0], &work[1]);
}

static struct residuals residuals_of(struct arena *arena, const struct sparse_basis *basis,
                                     const struct fractions *values,
                                     const struct fractions *reduced) {
  const struct sparse_program *program = basis->program;
  const size_t count = program->count;
  struct residuals residuals = {NEW(arena, double, count), NEW(arena, double, count),
                                NEW(arena, double, count), 0, 0};
  bignum *work = wholes_new(arena, 2);
  for (size_t k = 0; k < count; k++) {
    const double scale =
        k < program->columns ? 1 : guess_rounded(&program->scales[k - program->columns]);
    const rational *lower = program->lower[k], *upper = program->upper[k];
    residuals.to_lower[k] = lower ? distance(work, lower, values, k) / scale : -INFINITY;
    residuals.to_upper[k] = upper ? distance(work, upper, values, k) / scale : INFINITY;
    residuals.primal_fault =
        fmax(residuals.primal_fault, fmax(residuals.to_lower[k], -residuals.to_upper[k]));
    const bool is_fixed = lower && rat_same(lower, upper);
    residuals.reduced[k] = is_fixed ? 0 : quotient(&reduced->above[k], reduced->below) * scale;
    const int sign = mpz_sgn(&reduced->above[k]);
    if (sign != 0 && may_move(program, basis->standings, k, -sign))
      residuals.dual_fault = fmax(residuals.dual_fault, fabs(residuals.reduced[k]));
  }
  return residuals;
}

static double magnified(double value, double fault) {
  return fault > 0 && fault < 1 ? value / fault : value;
}

static const rational *magnified_limit(struct arena *arena, double limit, double fault) {
  if (fabs(magnified(limit, fault)) > farthest)
    return NULL;
  rational *value = vector_new(arena, 1);
  mpq_set_d(value, magnified(limit, fault));
  return value;
}

/* A row cannot have a cost, so one with a price hands its limits and its price to a new variable.
 */
static struct stretched magnified_model(struct arena *arena, const struct sparse_program *program,
                                        const struct residuals *residuals) {
  struct stretched stretched = stretched_new(arena, program->model);
  struct model *model = &stretched.model;
  for (size_t k = 0; k < program->count; k++) {
    const struct variable moved = {
        .lower = magnified_limit(arena, residuals->to_lower[k], residuals->primal_fault),
        .upper = magnified_limit(arena, residuals->to_upper[k], residuals->primal_fault)};
    const double cost =
        fmax(fmin(magnified(residuals->reduced[k], residuals->dual_fault), farthest), -farthest);
    if (k < program->columns) {
      model->variables[k] = moved;
      mpq_set_d(&model->cost[k], cost);
      continue;
    }
    const size_t i = k - program->columns;
    model->rows[i].lower = cost == 0 ? moved.lower : model->constant;
    model->rows[i].upper = cost == 0 ? moved.upper : model->constant;
    if (cost != 0)
      mpq_set_d(&model->cost[stretch_row(arena, &stretched, i, -1, moved)], cost);
  }
  return stretched;
}

static void guess_again(struct arena *arena, const struct stretched *stretched, struct guess *guess,
                        struct progress *progress) {
  const struct model *model = &stretched->model;
  const size_t columns = stretched->columns;
  enum standing *start = standings_stretched(arena, stretched, guess->standings);
  for (size_t j = columns; j < model->variable_count; j++)
    start[j] = guess->standings[columns + stretched->row_of[j - columns]];
  const struct guess better = best_guess(arena, model, start, progress);
  /* A row that handed its limits over stands where its new variable does. */
  for (size_t j = columns; j < model->variable_count; j++) {
    enum standing *own = &better.standings[model->variable_count + stretched->row_of[j - columns]];
    *own = *own == STANDS_BASIC ? STANDS_BASIC : better.standings[j];
  }
  const enum standing *standings = standings_unstretched(arena, stretched, better.standings);
  for (size_t k = 0; better.hunch != HUNCH_NONE && k < columns + model->row_count; k++)
    guess->standings[k] = standings[k];
  guess->hunch = better.hunch;
}

void refine_guess(const struct sparse_program *program, struct guess *guess,
                  struct progress *progress) {
  struct arena *arena = arena_new();
  const struct sparse_basis basis = basis_mended(arena, program, guess->standings);
  struct fractions values, reduced;
  if (basis_values(arena, &basis, &values) &&
      basis_prices(arena, &basis, &program->cost, &reduced)) {
    const struct residuals residuals = residuals_of(arena, &basis, &values, &reduced);
    const struct stretched stretched = magnified_model(arena, program, &residuals);
    guess_again(arena, &stretched, guess, progress);
  }
  arena_free(arena);
}
