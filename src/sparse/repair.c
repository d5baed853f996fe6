/* Pivots in exact numbers from a guessed basis to a verdict. */
#include "lpstep/sparse/repair.h"
#include "lpstep/sparse/ratio_test.h"

#include <math.h>

/* After so many pivots that go nowhere, the limits of the basic variables are eased by small and
   different amounts, until the eased problem is solved. If that has been done too often, Bland's
   rule takes over, which is slow but cannot cycle. */
enum { MOST_STALLS = 12, MOST_EASINGS = 3, EASING_BITS = 30 };

struct repair {
  struct arena *arena;
  const struct sparse_program *posed;
  struct sparse_program program; /* the same, or with eased limits */
  struct guess guess;
  double
      *norms; /* by variable: log2 of its column's length. It only guides the choice of pivots. */
  size_t stalls, easings;
  bool eased, only_confirms;
  struct sparse_solution *solution;
};

static double logarithm(const bignum *value) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, value);
  return (double)exponent + log2(fabs(mantissa));
}

static double *column_norms(const struct repair *repair) {
  const struct sparse_program *program = repair->posed;
  double *norms = NEW(repair->arena, double, program->count);
  for (size_t i = 0; i < program->row_count; i++) {
    const double scale = logarithm(mpq_numref(&program->scales[i]));
    norms[program->columns + i] = -scale;
    for (size_t k = 0; k < program->rows[i].count; k++)
      norms[program->rows[i].entries[k].index] +=
          exp2(fmin(2 * (logarithm(program->rows[i].entries[k].value) - scale), 500));
  }
  for (size_t j = 0; j < program->columns; j++)
    norms[j] = log2(1 + norms[j]) / 2;
  return norms;
}

static bool uses_bland(const struct repair *repair) {
  return repair->stalls > 2UL * MOST_STALLS && repair->easings >= MOST_EASINGS;
}

static size_t choose_entering(struct repair *repair, const struct fractions *reduced) {
  size_t best = NONE;
  double steepest = 0;
  for (size_t k = 0; k < reduced->count && (best == NONE || !uses_bland(repair)); k++) {
    const int sign = mpz_sgn(&reduced->above[k]);
    if (sign == 0 || !may_move(&repair->program, repair->guess.standings, k, -sign))
      continue;
    if (k == repair->guess.ray && !uses_bland(repair))
      return k;
    if (!repair->norms)
      repair->norms = column_norms(repair);
    const double slope = logarithm(&reduced->above[k]) - repair->norms[k];
    if (best == NONE || slope > steepest) {
      best = k;
      steepest = slope;
    }
  }
  return best;
}

/* The costs of Phase I, or of the culprit alone if it is out of its limits. False if all are
   within theirs. */
static bool excess_costs(struct arena *arena, const struct repair *repair,
                         const struct fractions *values, struct fractions *cost) {
  const struct sparse_program *program = &repair->program;
  const rational **weights = NEW(arena, const rational *, program->count);
  const size_t culprit = repair->guess.culprit;
  const bool blames_one = culprit != NONE && broken_side(program, values, culprit) != 0;
  bool any = false;
  for (size_t k = 0; k < program->count; k++) {
    const int side =
                  repair->guess.standings[k] == STANDS_BASIC ? broken_side(program, values, k) : 0,
              exponent = repair->guess.exponents[k];
    if (side == 0 || (blames_one && k != culprit))
      continue;
    rational *weight = rat_int(arena, side);
    if (exponent < 0)
      mpq_div_2exp(weight, weight, (mp_bitcnt_t)-exponent);
    else
      mpq_mul_2exp(weight, weight, (mp_bitcnt_t)exponent);
    weights[k] = k < program->columns
                     ? weight
                     : rat_div(arena, weight, &program->scales[k - program->columns]);
    any = true;
  }
  *cost = any ? fractions_of_pointers(arena, weights, program->count) : program->cost;
  return any;
}

static void ease_limits(struct repair *repair) {
  struct arena *arena = repair->arena;
  struct sparse_program *program = &repair->program;
  if (!repair->eased) {
    program->lower =
        arena_duplicate(arena, program->lower, program->count, sizeof(const rational *));
    program->upper =
        arena_duplicate(arena, program->upper, program->count, sizeof(const rational *));
  }
  repair->eased = true;
  for (size_t k = 0; k < program->count; k++) {
    if (repair->guess.standings[k] != STANDS_BASIC ||
        program->lower[k] != repair->posed->lower[k] ||
        program->upper[k] != repair->posed->upper[k])
      continue;
    rational *ease = rat_int(
        arena, 1024 + (long)((uint32_t)((k + repair->solution->pivots) * 2654435761U) >> 22));
    mpq_div_2exp(ease, ease, EASING_BITS * (repair->easings + 1));
    if (k >= program->columns)
      ease = rat_mul(arena, ease, &program->scales[k - program->columns]);
    program->lower[k] = program->lower[k] ? rat_sub(arena, program->lower[k], ease) : NULL;
    program->upper[k] = program->upper[k] ? rat_add(arena, program->upper[k], ease) : NULL;
  }
}

static rational *in_lowest_terms(struct arena *arena, const struct fractions *fractions,
                                 size_t first, size_t count) {
  rational *vector = vector_new(arena, count);
  for (size_t k = 0; k < count; k++)
    if (mpz_sgn(&fractions->above[first + k]) != 0)
      fractions_get(&vector[k], fractions, first + k);
  return vector;
}

static const rational *row_prices(const struct repair *repair, const struct fractions *reduced,
                                  int sign) {
  const struct sparse_program *program = repair->posed;
  for (size_t i = 0; i < program->row_count; i++) {
    bignum *price = &reduced->above[program->columns + i];
    mpz_mul(price, price, mpq_numref(&program->scales[i]));
    mpz_mul_si(price, price, sign);
  }
  return in_lowest_terms(repair->arena, reduced, program->columns, program->row_count);
}

/* A row's price is the reduced cost of its variable, less the cost that Phase I gives it. */
static struct answer infeasible_answer(const struct repair *repair, const struct fractions *cost,
                                       const struct fractions *reduced) {
  bignum *factor = wholes_new(repair->arena, 1);
  mpz_divexact(factor, reduced->below, cost->below);
  for (size_t k = repair->posed->columns; k < cost->count; k++)
    mpz_submul(&reduced->above[k], &cost->above[k], factor);
  return (struct answer){STATUS_INFEASIBLE, .farkas = row_prices(repair, reduced, -1)};
}

/* `edge` is NULL at an optimum. */
static struct answer feasible_answer(const struct repair *repair, const struct fractions *values,
                                     const struct fractions *reduced,
                                     const struct fractions *edge) {
  struct arena *arena = repair->arena;
  const struct sparse_program *program = repair->posed;
  const int sign = -model_direction(program->model);
  rational *value = vector_new(arena, 1);
  for (size_t j = 0; j < program->columns; j++)
    mpz_addmul(mpq_numref(value), &program->cost.above[j], &values->above[j]);
  mpz_mul(mpq_denref(value), program->cost.below, values->below);
  mpq_canonicalize(value);
  struct answer answer = {
      edge ? STATUS_UNBOUNDED : STATUS_OPTIMAL, in_lowest_terms(arena, values, 0, program->columns),
      .objective = rat_add(arena, rat_signed(arena, sign, value), program->model->constant)};
  for (size_t k = 0; k < program->count && !edge && !answer.maybe_others; k++)
    answer.maybe_others = mpz_sgn(&reduced->above[k]) == 0 &&
                          repair->guess.standings[k] != STANDS_BASIC &&
                          !(program->lower[k] && rat_same(program->lower[k], program->upper[k]));
  answer.ray = edge ? in_lowest_terms(arena, edge, 0, program->columns) : NULL;
  answer.duals = edge ? NULL : row_prices(repair, reduced, sign);
  return answer;
}

static void pivot(struct repair *repair, size_t entering, const struct blocker *block) {
  repair->guess.standings[entering] = STANDS_BASIC;
  repair->guess.standings[block->variable] = block->side > 0 ? STANDS_AT_UPPER : STANDS_AT_LOWER;
  repair->solution->pivots++;
  repair->stalls = block->at_once ? repair->stalls + 1 : 0;
  if (repair->stalls > MOST_STALLS && repair->easings < MOST_EASINGS)
    ease_limits(repair);
}

/* Makes one pivot, or finds the answer and says so. */
static bool advance(struct arena *arena, struct repair *repair) {
  const struct sparse_program *program = &repair->program;
  const struct sparse_basis basis = repair->solution->pivots == 0
                                        ? basis_mended(arena, program, repair->guess.standings)
                                        : basis_factorised(arena, program, repair->guess.standings);
  struct fractions values, cost, reduced, edge;
  if (!basis_values(arena, &basis, &values))
    return false;
  const bool infeasible = excess_costs(arena, repair, &values, &cost);
  const bool belies_hunch = infeasible != (repair->guess.hunch == HUNCH_INFEASIBLE);
  if ((repair->only_confirms && belies_hunch) || !basis_prices(arena, &basis, &cost, &reduced))
    return false;
  const size_t entering = choose_entering(repair, &reduced);
  if (entering != NONE) {
    if (repair->only_confirms ||
        !basis_edge(arena, &basis, entering, -mpz_sgn(&reduced.above[entering]), &edge))
      return false;
    const struct blocker block =
        sparse_ratio_test(arena, program, &values, &edge, uses_bland(repair));
    if (block.variable != NONE) {
      pivot(repair, entering, &block);
      return false;
    }
  }
  if (repair->eased) {
    repair->program = *repair->posed;
    repair->eased = false;
    repair->easings++;
    repair->stalls = 0;
    return false;
  }
  repair->solution->answer =
      infeasible ? infeasible_answer(repair, &cost, &reduced)
                 : feasible_answer(repair, &values, &reduced, entering == NONE ? NULL : &edge);
  return true;
}

static struct repair repair_new(struct arena *arena, const struct sparse_program *program,
                                struct guess guess) {
  struct sparse_solution *solution = NEW(arena, struct sparse_solution, 1);
  *solution = (struct sparse_solution){*program, guess.standings, .guesser = guess.by};
  return (struct repair){arena, program, *program, guess, .solution = solution};
}

const struct sparse_solution *
sparse_confirm(struct arena *arena, const struct sparse_program *program, struct guess guess) {
  struct repair repair = repair_new(arena, program, guess);
  repair.only_confirms = true;
  struct arena *scratch = arena_new();
  const bool ended = advance(scratch, &repair);
  arena_free(scratch);
  return ended ? repair.solution : NULL;
}

const struct sparse_solution *sparse_repair(struct arena *arena,
                                            const struct sparse_program *program,
                                            struct guess guess, struct progress *progress) {
  guess.culprit = NONE;
  struct repair repair = repair_new(arena, program, guess);
  bool ended = false;
  while (!ended && !interrupted) {
    progress_tell(progress, STAGE_ITERATING, repair.solution->pivots);
    struct arena *scratch = arena_new();
    ended = advance(scratch, &repair);
    arena_free(scratch);
  }
  return ended ? repair.solution : NULL;
}
