/* The sparse solver, held against the tableau and against its own certificates. */
#include "groups.h"
#include "support.h"

#include "lpstep/number/digits.h"
#include "lpstep/proof/check.h"
#include "lpstep/simplex/questions.h"
#include "lpstep/simplex/ranges.h"
#include "lpstep/sparse/sensitivity.h"
#include "lpstep/sparse/solve.h"
#include "lpstep/sparse/sparse_method.h"

#include <string.h>

/* Long entries, and multiples of the prime itself, among short ones. */
static void a_solution_is_found_from_its_right_side(void **state) {
  struct arena *arena = *state;
  uint64_t seed = 5;
  size_t regular = 0;
  for (int trial = 0; trial < 150; trial++) {
    const size_t size = (size_t)random_between(&seed, 1, 12);
    const bool transposed = trial % 2;
    struct sparse_row *rows = NEW(arena, struct sparse_row, size);
    rational *x = vector_new(arena, size);
    for (size_t j = 0; j < size; j++)
      mpq_set(&x[j], rat_div(arena, rat_int(arena, random_between(&seed, -9, 9)),
                             rat_int(arena, random_between(&seed, 1, 99999))));
    const struct fractions wanted = fractions_of(arena, x, size);
    bignum *sides = wholes_new(arena, size);
    for (size_t cell = 0; cell < size * size; cell++) {
      const size_t i = cell / size, j = cell % size;
      if (i != j && random_between(&seed, 0, 2) > 0)
        continue;
      bignum *value = wholes_new(arena, 1);
      mpz_set_si(value, random_between(&seed, 0, 1) ? random_between(&seed, 1, 5)
                                                    : random_between(&seed, -99999, -1));
      mpz_pow_ui(value, value, trial % 3 ? 1 : (unsigned long)random_between(&seed, 1, 15));
      mpz_mul_si(value, value, random_between(&seed, 0, 20) ? 1 : prime_after(0));
      PUSH(arena, rows[i].entries, rows[i].count, (struct sparse_entry){j, value});
      mpz_addmul(&sides[transposed ? j : i], value, &wanted.above[transposed ? i : j]);
    }
    const struct exact_system system = exact_factorise(arena, rows, size, prime_after(0));
    struct fractions found;
    if (system.lu.rank < size)
      continue;
    regular++;
    assert_true(exact_solve(arena, &system, transposed, sides, &found));
    for (size_t j = 0; j < size; j++)
      assert_int_equal(fraction_compare(&found.above[j], found.below,
                                        rat_mul(arena, &x[j],
                                                fraction(arena, mpz_get_str(NEW(arena, char, 99),
                                                                            10, wanted.below)))),
                       0);
  }
  assert_true(regular > 100);
}

static void put_entry(struct arena *arena, struct sparse_row *row, size_t column, long number) {
  bignum *value = wholes_new(arena, 1);
  mpz_set_si(value, number);
  PUSH(arena, row->entries, row->count, (struct sparse_entry){column, value});
}

/* The first rows hold every column, every second and every eighth, so they fill in. The others have
   a heavy diagonal, the first column, and one more at most. */
static struct sparse_row *long_and_short_rows(struct arena *arena, size_t size, uint64_t *seed) {
  static const size_t strides[] = {1, 2, 8};
  struct sparse_row *rows = NEW(arena, struct sparse_row, size);
  for (size_t i = 0; i < COUNT_OF(strides); i++)
    for (size_t j = 0; j < size; j += strides[i])
      put_entry(arena, &rows[i], j, random_between(seed, 1, 9));
  for (size_t i = COUNT_OF(strides); i < size; i++) {
    const size_t other = (size_t)random_between(seed, 1, (long)size - 1);
    put_entry(arena, &rows[i], i, 3);
    put_entry(arena, &rows[i], 0, 1);
    if (other != i)
      put_entry(arena, &rows[i], other, -1);
  }
  return rows;
}

/* The right sides for which the solution is 0, 1, 2, … */
static wide *sides_of_counting(struct arena *arena, const struct sparse_row *rows, size_t size,
                               bool transposed) {
  wide *sides = NEW(arena, wide, size);
  for (size_t i = 0; i < size; i++)
    for (size_t k = 0; k < rows[i].count; k++) {
      const size_t j = rows[i].entries[k].index;
      const wide entry = mpz_get_si(rows[i].entries[k].value);
      if (transposed)
        sides[j] += entry * (residue)i;
      else
        sides[i] += entry * (residue)j;
    }
  return sides;
}

static void long_rows_are_eliminated_among_short_ones(void **state) {
  enum { SIZE = 3000 };
  struct arena *arena = *state;
  uint64_t seed = 7;
  for (int trial = 0; trial < 4; trial++) {
    const bool transposed = trial % 2;
    const struct sparse_row *rows = long_and_short_rows(arena, SIZE, &seed);
    const struct modular_lu lu = modular_factorise(arena, rows, SIZE, prime_after(0));
    assert_int_equal(lu.rank, SIZE);
    wide *sides = sides_of_counting(arena, rows, SIZE, transposed);
    residue *x = NEW(arena, residue, SIZE);
    modular_solve(&lu, transposed, sides, x);
    for (residue j = 0; j < SIZE; j++)
      assert_int_equal((x[j] - j) % lu.prime, 0);
  }
}

static void assert_agrees(struct arena *arena, const struct model *model,
                          const struct answer *answer) {
  const struct answer tableau = solve_linear(arena, model);
  assert_true(check_answer(model, answer));
  assert_int_equal(answer->status, tableau.status);
  assert_true(answer->status != STATUS_OPTIMAL ||
              (mpq_equal(answer->objective, tableau.objective) &&
               (answer->maybe_others || !tableau.other_x)));
}

/* The slack guess is all that a build without GLPK has. A random one is mostly no basis at all. */
static void any_guess_is_repaired(void **state) {
  struct arena *arena = *state;
  static const enum standing standings[] = {STANDS_BASIC, STANDS_AT_LOWER, STANDS_AT_UPPER};
  uint64_t seed = 9;
  for (int trial = 0; trial < 900; trial++) {
    const struct model *model = model_of(arena, random_model(arena, &seed));
    const struct sparse_program program = sparse_program_of(arena, model);
    const struct guess guess =
        trial % 3 == 0 ? best_guess(arena, model, NULL, NULL) : slack_guess(arena, model);
    for (size_t k = 0; k < program.count && trial % 3 == 1; k++)
      guess.standings[k] = standings[random_between(&seed, 0, 2)];
    assert_agrees(arena, model, &sparse_repair(arena, &program, guess, NULL)->answer);
  }
}

static void what_doubles_cannot_tell_apart_is_told(void **state) {
  static const char *const cases[][2] = {
      {"max x\nx <= 1\nx >= 1.00000000000000000001", NULL},
      {"max x + 1.00000000000000000001 y\nx + y <= 1", "1.00000000000000000001"},
      {"max 1.00000000000000000001 x + y\nx + y <= 1", "1.00000000000000000001"},
      {"max x\n1e-400 x <= 1e400", "1e800"},
      {"max x + y\n1125899906842597 x + y <= 1125899906842597\ny <= 0", "1"}, /* the first prime */
      {"max x + y\n1048573 x + y <= 1048573\ny <= 0", "1"}, /* that of a 32-bit long */
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    const struct model *model = model_of(*state, cases[i][0]);
    const struct answer answer = sparse_solve(*state, model, NULL)->answer;
    assert_true(check_answer(model, &answer));
    assert_true(cases[i][1] ? mpq_equal(answer.objective, digits_read(*state, cases[i][1]))
                            : answer.status == STATUS_INFEASIBLE);
  }
}

/* Each of n people gets one of n jobs, at the cost i × j: the largest goes with the smallest. */
static const char *assignment(struct arena *arena, int n) {
  struct text text = {.arena = arena};
  text_add(&text, "min 0");
  for (int k = 0; k < n * n; k++)
    text_add_format(&text, " + %d x%d", (k / n + 1) * (k % n + 1), k);
  for (int line = 0; line < 2 * n; line++) {
    text_add_format(&text, "\nr%d: 0", line);
    for (int k = 0; k < n; k++)
      text_add_format(&text, " + x%d", line < n ? line * n + k : k * n + line - n);
    text_add(&text, " = 1");
  }
  return text.bytes;
}

static void a_degenerate_model_is_solved_without_a_guess(void **state) {
  const struct model *model = model_of(*state, assignment(*state, 20));
  const struct sparse_program program = sparse_program_of(*state, model);
  const struct answer answer =
      sparse_repair(*state, &program, slack_guess(*state, program.model), NULL)->answer;
  assert_true(check_answer(model, &answer));
  assert_fraction(*state, answer.objective, "1540"); /* n (n + 1) (n + 2) / 6 */
}

/* Where a range has no end, a value far along it. */
static const rational *end_of(struct arena *arena, const struct stable_range *range, int side) {
  const rational *end = side > 0 ? range->upper : range->lower;
  return end ? end : rat_add(arena, range->now, rat_int(arena, 1000L * side));
}

static void assert_optimum_moves(struct arena *arena, const struct model *changed,
                                 const struct answer *old, const rational *change,
                                 const rational *rate) {
  assert_true(rat_same(solve_linear(arena, changed).objective,
                       rat_add(arena, old->objective, rat_mul(arena, change, rate))));
}

static void check_cost_range(struct arena *arena, const struct model *model,
                             const struct sensitivity *sensitivity, const struct answer *old,
                             size_t j) {
  struct stable_range range;
  assert_true(cost_interval(arena, sensitivity, j, &range));
  for (int side = -1; side <= 1; side += 2) {
    const rational *end = end_of(arena, &range, side);
    struct model changed = *model;
    changed.cost = vector_copy(arena, model->cost, model->variable_count);
    mpq_set(&changed.cost[j], end);
    assert_optimum_moves(arena, &changed, old, rat_sub(arena, end, range.now), &old->x[j]);
  }
}

static void check_side_range(struct arena *arena, const struct model *model,
                             const struct sensitivity *sensitivity, const struct answer *old,
                             size_t i) {
  struct stable_range range;
  assert_true(side_interval(arena, sensitivity, i, &range));
  for (int side = -1; side <= 1; side += 2) {
    const rational *end = end_of(arena, &range, side);
    struct model changed = *model;
    changed.rows = arena_duplicate(arena, model->rows, model->row_count, sizeof *model->rows);
    if (rat_same(changed.rows[i].lower, range.now))
      changed.rows[i].lower = end;
    if (rat_same(changed.rows[i].upper, range.now))
      changed.rows[i].upper = end;
    assert_optimum_moves(arena, &changed, old, rat_sub(arena, end, range.now), &old->duals[i]);
  }
}

/* At each end of a range, the old point or the old prices still give the optimum. */
static void ranges_hold_to_their_ends(void **state) {
  struct arena *arena = *state;
  uint64_t seed = 3;
  for (int trial = 0; trial < 300; trial++) {
    const struct model *model = model_of(arena, random_model(arena, &seed));
    const struct sparse_solution *solution = sparse_solve(arena, model, NULL);
    const struct answer *old = &solution->answer;
    struct sensitivity sensitivity;
    if (old->status != STATUS_OPTIMAL || !sensitivity_of(arena, solution, &sensitivity))
      continue;
    for (size_t j = 0; j < model->variable_count; j++)
      check_cost_range(arena, model, &sensitivity, old, j);
    for (size_t i = 0; i < model->row_count; i++)
      check_side_range(arena, model, &sensitivity, old, i);
  }
}

/* In each of `count` pairs, y is the better by 1e-20 in every other one. Together they must pass
   `count` by `beyond`, which they cannot unless that is 0. */
static const struct model *near_ties(struct arena *arena, int count, const char *beyond) {
  struct text text = {.arena = arena}, rows = {.arena = arena}, all = {.arena = arena};
  for (int k = 0; k < count; k++) {
    text_add_format(&text,
                    k % 2 ? " + x%d + 1.00000000000000000001 y%d"
                          : " + 1.00000000000000000001 x%d + y%d",
                    k, k);
    text_add_format(&rows, "x%d + y%d <= 1\n", k, k);
    text_add_format(&all, " + x%d + y%d", k, k);
  }
  return model_of(arena, arena_format(arena, "max 0%s\n%s0%s >= %d + %s", text.bytes, rows.bytes,
                                      all.bytes, count, beyond));
}

/* The smaller model goes to GLPK, and the larger to Clp. */
static void a_near_guess_is_refined_and_not_pivoted_from(void **state) {
#ifndef GLPK_LIBRARY
  skip();
#endif
  static const int counts[] = {40, 700};
  for (size_t k = 0; k < COUNT_OF(counts); k++) {
    const struct model *model = near_ties(*state, counts[k], "0");
    const struct sparse_solution *solution = sparse_solve(*state, model, NULL);
    assert_true(check_answer(model, &solution->answer));
    assert_fraction(*state, rat_div(*state, solution->answer.objective, rat_int(*state, counts[k])),
                    "100000000000000000001/100000000000000000000");
    assert_int_equal(solution->pivots, 0);
    model = near_ties(*state, counts[k], "1e-25");
    solution = sparse_solve(*state, model, NULL);
    assert_int_equal(solution->answer.status, STATUS_INFEASIBLE);
    assert_true(check_answer(model, &solution->answer));
    assert_int_equal(solution->pivots, 0);
  }
}

/* A guess from far out along a ray would be many exact pivots from a proof. */
static void a_large_unbounded_model_needs_no_pivot(void **state) {
#ifndef GLPK_LIBRARY
  skip();
#endif
  struct model model = *near_ties(*state, 700, "0");
  model.rows[3].lower = model.rows[3].upper;
  model.rows[3].upper = NULL;
  const struct sparse_solution *solution = sparse_solve(*state, &model, NULL);
  assert_int_equal(solution->answer.status, STATUS_UNBOUNDED);
  assert_true(check_answer(&model, &solution->answer));
  assert_int_equal(solution->guesser, GUESSER_GLPK);
  assert_int_equal(solution->pivots, 0);
}

/* Every way on from a guess, by either library, is tried on models that the tableau can judge. */
static void every_guess_is_settled(void **state) {
  struct arena *arena = *state;
  uint64_t seed = 22;
  for (int trial = 0; trial < 240; trial++) {
    const struct model *model = model_of(arena, random_model(arena, &seed));
    struct guess guess =
        trial % 8 == 0 ? clp_guess(arena, model, NULL, NULL) : slack_guess(arena, model);
    if (trial % 8 != 0)
      guess.hunch = trial % 2 ? HUNCH_OPTIMAL : HUNCH_INFEASIBLE;
    assert_agrees(arena, model, &sparse_solve_from(arena, model, guess, NULL)->answer);
  }
}

static void only_a_corner_of_a_large_tableau_is_shown(void **state) {
  struct session *session = session_new(*state);
  type_well(session, assignment(*state, 24));
  const char *shown = type_well(session, "start simplex");
  assert_contains(shown, "Of 48 rows and 624 columns");
  assert_true(strlen(shown) < 4000);
  assert_contains(type_well(session, "set style chvatal\nshow"), "+ …");
}

static void the_commands_work_on_a_large_model(void **state) {
  struct session *session = session_new(*state);
  type_well(session, "example carpenter\nsolve sparse\nranges\nexpect costs x1 = 750 1000\nexpect "
                     "sides wood = 45 60\nexpect sides labour = 75 100");
  type_well(session, assignment(*state, 8));
  assert_contains(type_well(session, "solve\nexpect objective = 120"), "Method: sparse");
#ifdef GLPK_LIBRARY
  assert_contains(type_well(session, "why"), "GLPK guessed");
#elif defined(CLP_LIBRARY)
  assert_contains(type_well(session, "why"), "Clp guessed");
#else
  assert_contains(type_well(session, "why"), "basis of slacks");
#endif
  assert_contains(type_well(session, "proof"), "Z ≥ 120");
  assert_contains(type_well(session, "duals"), "the largest first");
  assert_contains(type_well(session, "ranges x7 r3"), "r3");
  assert_contains(
      type_well(session, "a: x0 >= 1\nb: x1 >= 1\nsolve\nexpect status infeasible\nproof"),
      "It is minimal");
  assert_contains(type_well(session, "drop a b\nsolve simplex\nexpect objective = 120"),
                  "Method: simplex");
  assert_contains(type_well(session, "objective max x0 + u\nsolve\nexpect status unbounded"),
                  "u = 1 (1 of 65");
  interrupted = 1;
  assert_contains(type(session, "solve"), "Ctrl-C");
  interrupted = 0;
}

int test_sparse(void) {
  const struct CMUnitTest tests[] = {TEST(a_solution_is_found_from_its_right_side),
                                     TEST(long_rows_are_eliminated_among_short_ones),
                                     TEST(any_guess_is_repaired),
                                     TEST(what_doubles_cannot_tell_apart_is_told),
                                     TEST(a_degenerate_model_is_solved_without_a_guess),
                                     TEST(ranges_hold_to_their_ends),
                                     TEST(a_near_guess_is_refined_and_not_pivoted_from),
                                     TEST(a_large_unbounded_model_needs_no_pivot),
                                     TEST(every_guess_is_settled),
                                     TEST(only_a_corner_of_a_large_tableau_is_shown),
                                     TEST(the_commands_work_on_a_large_model)};
  return cmocka_run_group_tests_name("sparse", tests, NULL, NULL);
}
