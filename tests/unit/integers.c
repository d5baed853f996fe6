/* Integer programs: the books' trees and cuts, agreement with enumeration, and the checkers. */
#include "groups.h"
#include "support.h"

#include "lpstep/integer/branching.h"
#include "lpstep/integer/gomory.h"
#include "lpstep/integer/integers.h"
#include "lpstep/integer/search.h"
#include "lpstep/model/conditions.h"
#include "lpstep/proof/cuts.h"
#include "lpstep/proof/ledger.h"
#include "lpstep/proof/tree.h"
#include "lpstep/simplex/questions.h"

#include <string.h>

static const char telfa[] = "max 8x1 + 5x2\nx1 + x2 <= 6\n9x1 + 5x2 <= 45\ninteger x1, x2";

enum { REACH = 3, VARIABLES = 3 };

/* Each variable lies between 0, or -1, and REACH. With `is_mixed` the last need not be whole. */
static const char *random_integer_model(struct arena *arena, uint64_t *seed, bool is_mixed) {
  static const char *const relations[] = {"<=", "<=", "<=", ">=", "="};
  struct text text = {.arena = arena};
  const long rows = random_between(seed, 1, 3);
  text_add(&text, random_between(seed, 0, 1) ? "max" : "min");
  for (long i = 0; i <= rows; i++) {
    text_add(&text, i == 0 ? " 0" : "0");
    for (int j = 1; j <= VARIABLES; j++)
      text_add_format(&text, " %+ld x%d", random_between(seed, -4, 7), j);
    if (i > 0) {
      text_add(&text, relations[random_between(seed, 0, 4)]);
      text_add_format(&text, "%ld/2", random_between(seed, -3, 25));
    }
    text_add(&text, "\n");
  }
  for (int j = 1; j <= VARIABLES; j++)
    text_add_format(&text, "bound %ld <= x%d <= %d\n", random_between(seed, -1, 0), j, REACH);
  text_add(&text, is_mixed ? "integer x1, x2" : "integer x1, x2, x3");
  return text.bytes;
}

/* The best value over every choice of the integer variables; NULL if none is feasible. */
static const rational *enumerated_optimum(struct arena *arena, const struct model *model) {
  enum { SIDE = REACH + 2 };
  const rational *best = NULL;
  const int choices = SIDE * SIDE * (model->variables[2].integer ? SIDE : 1);
  for (int choice = 0; choice < choices; choice++) {
    struct model fixed = *model;
    fixed.variables = arena_duplicate(arena, model->variables, VARIABLES, sizeof *model->variables);
    bool is_within = true;
    for (int j = 0, rest = choice; j < VARIABLES && model->variables[j].integer;
         j++, rest /= SIDE) {
      const rational *value = rat_int(arena, rest % SIDE - 1);
      is_within = is_within && mpq_cmp(value, fixed.variables[j].lower) >= 0;
      fixed.variables[j].lower = fixed.variables[j].upper = value;
    }
    const struct answer answer = solve_linear(arena, &fixed);
    if (is_within && answer.status == STATUS_OPTIMAL &&
        (!best || is_better_value(model, answer.objective, best)))
      best = answer.objective;
  }
  return best;
}

/* `choices` holds the number of a word for each of the option `names`. */
static struct answer finished(struct arena *arena, const struct method *method,
                              const struct model *model, const char *const *names,
                              const size_t *choices, size_t count) {
  struct options options = {0};
  for (size_t k = 0; k < count; k++)
    PUSH(arena, options.items, options.count,
         (struct option_value){.name = names[k], .indices = &choices[k], .count = 1});
  struct refusal refusal = {0};
  size_t iterations = 0;
  void *state = method->start(arena, model, &options, &refusal);
  assert_non_null(state);
  return method_finish(arena, method, state, default_move(), &iterations);
}

static void assert_agrees(const struct method *method, const struct model *model,
                          struct answer answer, const rational *best, const char *text) {
  const bool agrees = best ? answer.status == STATUS_OPTIMAL && mpq_equal(answer.objective, best)
                           : answer.status == STATUS_INFEASIBLE;
  if (!agrees || !method_check(method, model, &answer))
    fail_msg("%s is wrong or unproved on\n%s", method->name, text);
}

static void every_rule_agrees_with_enumeration(void **state) {
  static const char *const tree_options[] = {"variable", "order", "child", "rounding"},
                           *const cut_options[] = {"row"};
  (void)state;
  uint64_t seed = 18;
  for (int trial = 0; trial < 60; trial++) {
    struct arena *arena = arena_new();
    const bool is_mixed = trial % 3 == 0;
    const char *text = random_integer_model(arena, &seed, is_mixed);
    const struct model *model = model_of(arena, text);
    const rational *best = enumerated_optimum(arena, model);
    for (size_t rules = 0; rules < 36; rules++) {
      const size_t choices[] = {rules % 3, rules / 3 % 3, rules / 9 % 2, rules / 18};
      assert_agrees(&branch_and_bound_method, model,
                    finished(arena, &branch_and_bound_method, model, tree_options, choices, 4),
                    best, text);
    }
    for (size_t rule = SOURCE_LARGEST; rule <= SOURCE_FIRST; rule++) {
      const struct answer answer = finished(arena, &gomory_method, model, cut_options, &rule, 1);
      const bool may_not_end = is_mixed && answer.status == STATUS_STOPPED;
      if (!may_not_end)
        assert_agrees(&gomory_method, model, answer, best, text);
    }
    assert_agrees(&sparse_tree_method, model,
                  finished(arena, &sparse_tree_method, model, NULL, NULL, 0), best, text);
    arena_free(arena);
  }
}

static void the_tree_and_the_cuts_are_those_of_the_book(void **state) {
  struct session *session = session_new(*state);
  type_well(session, telfa);
  type_well(session,
            "solve branch-and-bound child=up\nexpect objective = 40\nexpect nodes 2 bound = 41\n"
            "expect nodes 3 fate infeasible\nexpect nodes 4 bound = 365/9\nexpect nodes 5 fate "
            "incumbent\n"
            "expect nodes 6 bound = 37\nexpect nodes 7 fate pruned");
  assert_contains(type_well(session, "start gomory\nstep"), "3 x1 + 2 x2 ≤ 15");
  assert_contains(type_well(session, "start simplex\nrun\ncut x2"), "7 x1 + 4 x2 ≤ 35");
  type_well(session, "solve\nexpect objective = 165/4\nexpect integer objective = 40");
}

static void an_unbounded_relaxation_settles_nothing(void **state) {
  struct session *session = session_new(*state);
  for (int k = 0; k < 3; k++) {
    const char *method = (const char *[]){"branch-and-bound", "gomory", "sparse-tree"}[k];
    type_well(
        session,
        arena_format(*state,
                     "max x + y\n2x - 2y = 1\ninteger x, y\nsolve %s\nexpect status infeasible",
                     method));
    type_well(
        session,
        arena_format(*state,
                     "max x + y\n2x - 2y <= 1\ninteger x, y\nsolve %s\nexpect status unbounded",
                     method));
  }
}

static void a_limit_gives_the_best_point_and_no_verdict(void **state) {
  struct session *session = session_new(*state);
  type_well(session, telfa);
  const char *said = type(session, "solve branch-and-bound limit=3");
  assert_false(session->succeeded);
  assert_contains(said, "x1 = 3, x2 = 3");
  assert_null(strstr(said, "Optimal"));
}

static void a_tree_with_a_leaf_missing_is_rejected(void **state) {
  struct arena *arena = *state;
  const struct model *model = model_of(arena, telfa);
  struct answer answer = finished(arena, &branch_and_bound_method, model, NULL, NULL, 0);
  const struct tree_proof *proof = answer.evidence;
  assert_true(check_tree(model, &answer));
  for (size_t k = 0; k < proof->count; k++) {
    struct proof_node *nodes = arena_duplicate(arena, proof->nodes, proof->count, sizeof *nodes);
    if (nodes[k].variable == NONE)
      nodes[k].duals = nodes[k].farkas = NULL;
    else
      nodes[k].up = nodes[k].down;
    answer.evidence = &(struct tree_proof){.nodes = nodes, .count = proof->count};
    assert_false(check_tree(model, &answer));
  }
  answer.evidence = proof;
  answer.x = (rational[]){*rat_int(arena, 3), *rat_int(arena, 3)};
  answer.objective = rat_int(arena, 39);
  assert_false(check_tree(model, &answer));
}

static void a_cut_that_is_not_valid_is_rejected(void **state) {
  struct arena *arena = *state;
  const struct model *model = model_of(arena, telfa);
  struct answer answer = finished(arena, &gomory_method, model, NULL, NULL, 0);
  assert_true(check_cut_proof(model, &answer));
  assert_false(check_cut_proof(relaxation_of(arena, model), &answer));
  struct cut_proof proof = *(const struct cut_proof *)answer.evidence;
  struct derived_row *chain = arena_duplicate(arena, proof.chain, proof.count, sizeof *chain);
  /* 3 x1 + 2 x2 ≤ 14 would cut off (5, 0). */
  chain[proof.count - 1].claim.side = rat_int(arena, 14);
  proof.chain = chain;
  assert_false(check_cut_bound(model, &proof, rat_int(arena, 40)));
}

static void the_ledger_trusts_no_point_and_no_multiplier(void **state) {
  struct arena *arena = *state;
  const struct model *model = model_of(arena, telfa);
  struct part *whole = NULL;
  struct ledger *ledger = ledger_new(arena, model, &whole);
  assert_false(ledger_offer(ledger, (rational[]){*rat_int(arena, 4), *rat_int(arena, 2)}));
  assert_false(
      ledger_offer(ledger, (rational[]){*fraction(arena, "15/4"), *fraction(arena, "9/4")}));
  assert_true(ledger_offer(ledger, (rational[]){*rat_int(arena, 3), *rat_int(arena, 3)}));
  /* (5, 0) is better, so whatever is offered, the part must stay open. */
  uint64_t seed = 1;
  for (int trial = 0; trial < 500; trial++) {
    const double first = (double)random_between(&seed, -30, 30) / 4,
                 second = (double)random_between(&seed, -30, 30) / 8;
    assert_false(ledger_close_by_duals(ledger, whole, (double[]){first, second}));
    assert_false(ledger_close_by_ray(ledger, whole, (double[]){first, second}));
  }
}

static void practice_names_the_usual_slips(void **state) {
  struct session *session = session_new(*state);
  type_well(session, telfa);
  type_well(session, "practice branch-and-bound");
  assert_contains(type_line(session, "prune"), "no incumbent yet");
  assert_contains(type_line(session, "x1"), "Right");
  assert_contains(type_line(session, "3 9/4"), "only rounds");
  assert_contains(type_line(session, "3 4"), "breaks x1 + x2 ≤ 6");
  type_well(session, "practice off\npractice gomory\nx1");
  assert_contains(type_line(session, "1/4 e1 + 1/4 e2 >= 3/4"), "that of -1/4 is 3/4");
  assert_contains(type_line(session, "3/4 e1 + 1/4 e2 <= 3/4"), "cuts nothing off");
  static const char *const spellings[] = {"3/4 1/4 3/4", "3e1 + e2 >= 3", "3x1 + 2x2 <= 15",
                                          "g1 - 3/4 e1 - 1/4 e2 = -3/4"};
  for (size_t k = 0; k < COUNT_OF(spellings); k++) {
    type_well(session, "practice off\npractice gomory\nx1");
    assert_contains(type_line(session, spellings[k]), "Right");
  }
}

static void check_tells_the_relaxation_from_the_answer(void **state) {
  struct session *session = session_new(*state);
  type_well(session, telfa);
  type_well(session, "check\nx1 = 5, x2 = 0\nZ = 40\nend\nexpect result correct");
  type_well(session, "check\nx1 = 15/4, x2 = 9/4\nZ = 165/4\nend\nexpect result incomplete");
  assert_contains(type(session, "check\n(x1, x2) = (4, 2)\nend"), "rounded");
}

static void integer_conditions_are_read_as_books_write_them(void **state) {
  static const char *const endings[] = {
      "and x, y ≥ 0 and are integers.", "x, y >= 0 et sont entiers",
      "x, y must be non-negative integers", "x, y \\in \\mathbb{Z}_{\\geq 0}"};
  for (size_t k = 0; k < COUNT_OF(endings); k++) {
    const struct model *model =
        model_of(*state, arena_format(*state, "max x + y\n2x + 3y <= 7\n%s", endings[k]));
    assert_int_equal(model->variable_count, 2);
    assert_true(model->variables[0].integer && model->variables[1].integer);
  }
}

/* The relaxation reaches 0, and no integer point does: the left side is even but for p and q. */
static void a_gap_of_the_whole_value_is_100_percent(void **state) {
  struct session *session = session_new(*state);
  type_well(session,
            "min p + q\n2a + 4b + 6c + 8d + 10f + 12g + p - q = 21\na, b, c, d, f, g binary");
  assert_contains(type(session, "solve sparse-tree limit=12"), "(100 %)");
}

int test_integers(void) {
  const struct CMUnitTest tests[] = {
      TEST(a_gap_of_the_whole_value_is_100_percent),
      TEST(every_rule_agrees_with_enumeration),
      TEST(the_tree_and_the_cuts_are_those_of_the_book),
      TEST(an_unbounded_relaxation_settles_nothing),
      TEST(a_limit_gives_the_best_point_and_no_verdict),
      TEST(a_tree_with_a_leaf_missing_is_rejected),
      TEST(a_cut_that_is_not_valid_is_rejected),
      TEST(the_ledger_trusts_no_point_and_no_multiplier),
      TEST(practice_names_the_usual_slips),
      TEST(check_tells_the_relaxation_from_the_answer),
      TEST(integer_conditions_are_read_as_books_write_them),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
