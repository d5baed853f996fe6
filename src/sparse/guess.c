/* Chooses who guesses a basis, and rounds numbers for them. */
#include "lpstep/sparse/guess.h"

#include "lpstep/sparse/sparse_method.h"

#include <math.h>

/* A division rounds to the nearest, where GMP's conversion cuts off. */
static double as_double(const rational *value) {
  enum { SHORT_BITS = 64 };
  const bool is_short = mpz_sizeinbase(mpq_numref(value), 2) <= SHORT_BITS &&
                        mpz_sizeinbase(mpq_denref(value), 2) <= SHORT_BITS;
  return is_short ? mpz_get_d(mpq_numref(value)) / mpz_get_d(mpq_denref(value)) : mpq_get_d(value);
}

double guess_rounded(const rational *value) {
  const double most = 1e60, near = value ? as_double(value) : 0;
  if (fabs(near) > most)
    return copysign(most, near);
  return fabs(near) < 1 / most ? 0 : near;
}

struct guess slack_guess(struct arena *arena, const struct model *model) {
  const size_t columns = model->variable_count, count = columns + model->row_count;
  const struct guess guess = {NEW(arena, enum standing, count), NEW(arena, int, count), .ray = NONE,
                              .culprit = NONE};
  for (size_t k = 0; k < count; k++)
    guess.standings[k] = k < columns ? STANDS_AT_LOWER : STANDS_BASIC;
  return guess;
}

/* Clp is the quicker on large models, but takes some milliseconds longer to open. The measure of
   the work ahead, and where the two draw level, are from timing both on Netlib's models. */
static bool repays_opening_clp(const struct model *model) {
  return (double)model_entry_count(model) * (double)(model->row_count + 100) >= 1.6e6;
}

struct guess best_guess(struct arena *arena, const struct model *model, const enum standing *start,
                        struct progress *progress) {
  if (model->variable_count == 0 || model->row_count == 0)
    return slack_guess(arena, model);
  if (!repays_opening_clp(model)) {
    const struct guess first = glpk_guess(arena, model, start, progress);
    const bool needs_other = first.by == GUESSER_NONE && !is_class_sized(model);
    return needs_other ? clp_guess(arena, model, start, progress) : first;
  }
  const struct guess guess = clp_guess(arena, model, start, progress);
  if (guess.hunch != HUNCH_NONE || interrupted)
    return guess;
  /* On an unbounded model Clp ends far out, at a poor basis. GLPK names the edge that has no end.
   */
  const struct guess second = glpk_guess(arena, model, start, progress);
  return second.by == GUESSER_NONE && guess.by == GUESSER_CLP ? guess : second;
}
