#include "groups.h"
#include "support.h"

#include "lpstep/base/file.h"
#include "lpstep/model/convexity.h"
#include "lpstep/model/spelling.h"
#include "lpstep/model/squares.h"

static const char *random_expression(struct arena *arena, uint64_t *seed, int depth) {
  static const char *const leaves[] = {"x", "y", "x", "y", "2", "3", "(1/2)", "(-3)"};
  static const char *const pairs[] = {"(%s + %s)", "(%s - %s)",
                                      "(%s * %s)", "(%s / (3 + (%s)^2))",
                                      "(%s * %s)", "((1 + x^2)^(%s/5) + %s)"};
  static const char *const singles[] = {
      "(%s)^2",          "(%s)^3",           "exp(%s/9)",           "sin(%s)", "cos(%s)",
      "log(1 + (%s)^2)", "sqrt(2 + (%s)^2)", "(1 + (%s)^2)^(-3/2)", "(-%s)"};
  if (depth == 0)
    return leaves[random_between(seed, 0, COUNT_OF(leaves) - 1)];
  const char *first = random_expression(arena, seed, depth - 1);
  if (random_between(seed, 0, 2) == 0)
    return arena_format(arena, singles[random_between(seed, 0, COUNT_OF(singles) - 1)], first);
  const char *second = random_expression(arena, seed, (int)random_between(seed, 0, depth - 1));
  return arena_format(arena, pairs[random_between(seed, 0, COUNT_OF(pairs) - 1)], first, second);
}

static const struct model *function_model(struct arena *arena, const char *text) {
  return model_of(arena, arena_format(arena, "x, y free\nmin %s", text));
}

static void assert_close(real left, real right, int exponent, const char *text) {
  if (!real_at_most(real_abs(real_sub(left, right)),
                    real_mul(real_tens(exponent), real_max(real_int(1), real_abs(left)))))
    fail_msg("%g is not %g for %s", real_double(left), real_double(right), text);
}

static void derivatives_agree_with_finite_differences(void **state) {
  struct arena *arena = *state;
  uint64_t seed = 7;
  for (int trial = 0; trial < 300; trial++) {
    const char *text = random_expression(arena, &seed, 3);
    const struct smooth *f =
        smooth_of(arena, objective_expression(arena, function_model(arena, text)), 2, 256);
    const struct reals x = {2, 1,
                            (real[]){real_ratio(random_between(&seed, -9, 9), 7),
                                     real_ratio(random_between(&seed, -9, 9), 5)}};
    const real h = real_of(fraction(arena, "1/1000000000000"), 256), twice = real_add(h, h);
    for (size_t j = 0; j < 2; j++) {
      const struct reals unit = reals_row(reals_identity(arena, 2), j),
                         after = reals_step(arena, x, h, unit),
                         before = reals_step(arena, x, real_neg(h), unit);
      assert_close(smooth_gradient(arena, f, x).at[j],
                   real_div(real_sub(smooth_value(f, after), smooth_value(f, before)), twice), -15,
                   text);
      assert_close(smooth_hessian(arena, f, x).at[j],
                   real_div(real_sub(smooth_gradient(arena, f, after).at[0],
                                     smooth_gradient(arena, f, before).at[0]),
                            twice),
                   -15, text);
    }
  }
}

static void a_printed_expression_parses_back_to_itself(void **state) {
  struct arena *arena = *state;
  const struct pen pen = source_pen(arena);
  const real x[] = {real_ratio(3, 7), real_ratio(-4, 5)};
  uint64_t seed = 8;
  for (int trial = 0; trial < 600; trial++) {
    const struct model *model = function_model(arena, random_expression(arena, &seed, 3));
    const struct expression *typed = objective_expression(arena, model),
                            *source = trial % 2 ? typed : derivative(arena, typed, 0),
                            *tidy = tidied(arena, source);
    const char *printed = spell_expression(&pen, model, tidy);
    const struct expression *read = objective_expression(arena, function_model(arena, printed));
    assert_close(expression_value(source, x, 0), expression_value(read, x, 0), -25, printed);
    assert_string_equal(spell_expression(&pen, model, simplified(arena, read)),
                        spell_expression(&pen, model, simplified(arena, tidy)));
    assert_close(
        expression_value(typed, x, 0),
        expression_value(objective_expression(
                             arena, function_model(arena, spell_expression(&pen, model, typed))),
                         x, 0),
        -25, printed);
  }
}

static void a_real_stays_exact_while_it_can(void **state) {
  assert_fraction(*state, real_rational(*state, real_sqrt(real_ratio(9, 4))), "3/2");
  assert_fraction(*state, real_rational(*state, real_pow(real_ratio(-8, 27), real_ratio(-1, 3))),
                  "-3/2");
  assert_true(real_is_exact(real_settled(real_tens(29))));
  assert_false(real_is_exact(real_settled(real_tens(31))));
  assert_false(real_is_exact(real_sqrt(real_int(2))));
  assert_fraction(
      *state,
      real_rational(*state, real_simplest(real_rounded(real_ratio(-35, 31)), real_tens(-9))),
      "-35/31");
  assert_false(real_is_defined(real_add(real_log(real_int(0)), real_int(1))));
  assert_false(real_is_defined(real_mul(real_int(0), real_sqrt(real_int(-1)))));
  assert_false(real_is_defined(real_exp(real_tens(9))));
}

static void convexity_is_never_claimed_falsely(void **state) {
  static const struct {
    const char *text;
    enum convexity_verdict verdict;
  } cases[] = {{"min x^4 + y^2", CONVEX_YES},
               {"min exp(x - y) + (x + y)^2", CONVEX_YES},
               {"min -log(x) - sqrt(y)", CONVEX_YES},
               {"min x^3\nx >= 0", CONVEX_YES},
               {"min 1/x\nx >= 0", CONVEX_YES},
               {"min x*log(x)\nx >= 0", CONVEX_YES},
               {"min x^3", CONVEX_NO},
               {"min x*y", CONVEX_NO},
               {"min sin(x)", CONVEX_NO},
               {"min (x^2 - 1)^2", CONVEX_NO},
               {"min x^2*y^2", CONVEX_NO},
               {"min 1/x^2", CONVEX_UNDECIDED},
               {"min -log(x^2)", CONVEX_UNDECIDED}};
  for (size_t c = 0; c < COUNT_OF(cases); c++) {
    const struct model *model = model_of(*state, cases[c].text);
    if (convexity_of(*state, model, model->nonlinear).verdict != cases[c].verdict)
      fail_msg("%s", cases[c].text);
  }
}

static void the_analysis_gives_the_textbook_answers(void **state) {
  static const char *const scripts[] = {
      "example saddle\ncritical\nexpect points 1 x = 0 0\nexpect points 1 kind saddle\nexpect "
      "points 2 x = 1 1\nexpect points 2 kind minimum",
      "max 4 - x^2 - y^4\ncritical\nexpect points 1 x = 0 0\nexpect points 1 kind maximum",
      "min x^3\ncritical\nexpect points 1 kind saddle",
      "min x*z - y^2\nhessian\nexpect definiteness indefinite\nexpect eigenvalues = -2 -1 1",
      "min 0*x^2 - y^2\nhessian\nexpect minors = 0 0\nexpect definiteness negative-semidefinite",
      "min -x^2\nx >= 0\nkkt at (0)\nexpect kkt true\nexpect kind saddle",
      "min x*y\nx, y >= 0\nkkt at (0, 0)\nexpect kind minimum",
      "min x\ny <= x^3\ny >= 0\nkkt at (0, 0)\nexpect kkt false\nexpect qualifications "
      "mangasarian_fromovitz false",
      "min x + y\nx^2 + y^2 = 1\nkkt at (-sqrt(2)/2, -sqrt(2)/2)\nexpect kind minimum\nkkt\nexpect "
      "objective = -1.41421356237 within 1e-10",
      "example qp\nkkt\nexpect x = 4/5 6/5\nexpect multipliers c1 = 14/5\nexpect complete true",
      "max x*y\nx + y = 10\nkkt\nexpect x = 5 5\nexpect kind maximum\nsubstitute\nexpect function "
      "= -x^2 + 10 x",
      "min x^2 + y^2\nx*y = 4\nsubstitute\nexpect points 2 x = 2 2",
      "example quadratic\nx1 + x2 = 2\nlagrangian\nexpect dual_function = -5/4 λ^2 + 7 λ - "
      "17\nexpect multipliers c1 = 14/5\nproject (2, 2)\nexpect x = 1 1",
      "example carpenter\nlagrangian\nexpect multipliers wood = 20\nproject (-1, 3)\nexpect x = 0 "
      "3",
      "example disc\nconvexity\nexpect convex_problem true\nexpect exists if-feasible",
  };
  for (size_t k = 0; k < COUNT_OF(scripts); k++)
    type_well(session_new(*state), scripts[k]);
}

/* Each file holds y = 1.5 + 2t. */
static void a_line_through_many_points_is_fitted_exactly(void **state) {
  struct text inputs = {.arena = *state}, responses = {.arena = *state};
  for (int t = 1; t <= 2500; t++) {
    text_add_format(&inputs, "%d ", 3 * t);
    text_add_format(&responses, "%d ", t + 7);
  }
  type_well(session_new(*state),
            arena_format(*state, "fit y = a*t + b to t=[%s] y=[%s]\nexpect a = 1/3\nexpect b = 7",
                         inputs.bytes, responses.bytes));
}

/* y = 3 t^2 + 5 and some noise, from t = 0. */
static const char *parabola_points(struct arena *arena, int count, int noise) {
  struct text inputs = {.arena = arena}, responses = {.arena = arena};
  for (int t = 0; t < count; t++) {
    text_add_format(&inputs, "%d ", t);
    text_add_format(&responses, "%d ", 3 * t * t + 5 + noise * (t % 3));
  }
  return arena_format(arena, "t=[%s] y=[%s]", inputs.bytes, responses.bytes);
}

static void assert_alike(struct reals left, struct reals right) {
  for (size_t k = 0; k < reals_count(left); k++)
    assert_true(real_at_most(real_abs(real_sub(left.at[k], right.at[k])),
                             real_mul(real_abs(right.at[k]), real_tens(-25))));
}

static void a_sum_over_data_agrees_with_the_sum_written_out(void **state) {
  static const char *const formulas[] = {"a*t^2 + b*t + c", "a*t^b + c", "a/(1 + c*exp(-b*t))"};
  struct arena *arena = *state;
  const struct reals x = {3, 1, (real[]){real_ratio(5, 2), real_ratio(7, 4), real_int(3)}};
  for (size_t k = 0; k < COUNT_OF(formulas); k++) {
    struct session *session = session_new(arena);
    type(session,
         arena_format(arena, "fit y = %s to %s", formulas[k], parabola_points(arena, 120, 1)));
    const struct model *model = &session->shell.workspace.problem->reading.model;
    assert_non_null(data_squares_of(model));
    const struct smooth *summed = smooth_of_squares(arena, data_squares_of(model), 3, 0),
                        *written = smooth_of(arena, model->nonlinear, 3, 0);
    assert_int_equal(summed->quadratic, written->quadratic);
    assert_alike(reals_filled(arena, 1, smooth_value(summed, x)),
                 reals_filled(arena, 1, smooth_value(written, x)));
    assert_alike(smooth_gradient(arena, summed, x), smooth_gradient(arena, written, x));
    assert_alike(smooth_hessian(arena, summed, x), smooth_hessian(arena, written, x));
  }
}

static void a_curve_through_many_points_is_found_and_can_be_stepped(void **state) {
  struct session *session = session_new(*state);
  type_well(session, arena_format(*state, "fit y = a*t^b + c to %s\nexpect x = 3 2 5 within 1e-6",
                                  parabola_points(*state, 400, 0)));
  assert_contains(type_well(session, "start levenberg-marquardt from=(2,2,1)\nstep\nwhy"),
                  "of 400 by 3");
  type_well(session, "solve newton from=(3,2,4.9)\nexpect x = 3 2 5 within 1e-6");
}

static void a_fit_reads_files_as_spreadsheets_save_them(void **state) {
  static const char *const good[] = {
      "t,y\n0,1.5\n1,3.5\n2,5.5\n",
      "\xEF\xBB\xBFt;y\r\n0;1,5\r\n1;3,5\r\n2;5,5\r\n\r\n",
      "Week 3\n\nY (m)\tT (s)\n1.5\t0\n3.5\t1\n5.5\t2\n",
      "0 1.5\n1  3.5\n2 5.5",
      "sep=;\nname;t;y;;\na;0;1,5;;\n;;;;\nb;1 000;2 001,5;;\nc;−1;−0,5;;\n",
      "\"t\",\"y\"\n\"0\",\"1,5\"\n\"0,125\",\"1,75\"\n\"2\",\"5,5\"\n",
      "t,y\n0,1.5\n\"1,000\",\"2,001.5\"\n"};
  static const char *const bad[][2] = {{"t,y\n0,1\n1,n/a\n2,3\n", ":3:3: this is not a number"},
                                       {"t,y\n0,1\n1,\n2,3\n", "missing"},
                                       {"t,y\n0,\"1,500\"\n1,\"3,500\"\n", "set comma"},
                                       {"t,y\n0,1,5\n1,3,5\n", "more cells"},
                                       {"u,v,w\n0,1,2\n1,2,3\n", "must give y"}};
  const char *path = arena_format(*state, "%s/data.csv", scratch_folder(*state)),
             *line = arena_format(*state, "fit y = a + b*t to %s", path);
  for (size_t k = 0; k < COUNT_OF(good); k++) {
    assert_true(file_write(path, good[k]));
    type_well(session_new(*state), arena_format(*state, "%s\nexpect x = 3/2 2 # %zu", line, k));
  }
  for (size_t k = 0; k < COUNT_OF(bad); k++) {
    assert_true(file_write(path, bad[k][0]));
    assert_contains(type(session_new(*state), line), bad[k][1]);
  }
  /* 100/(1 + 9 exp(−t/2)), to four places. */
  type_well(session_new(*state),
            "fit y = K/(1 + c*exp(-r*t)) to t=[0 2 4 6 8 12] y=[10 23.1969 45.0853 69.0568 85.8486 "
            "97.8178]\nexpect x = 100 9 1/2 within 1e-3");
}

int test_calculus(void) {
  const struct CMUnitTest tests[] = {TEST(derivatives_agree_with_finite_differences),
                                     TEST(a_printed_expression_parses_back_to_itself),
                                     TEST(a_real_stays_exact_while_it_can),
                                     TEST(convexity_is_never_claimed_falsely),
                                     TEST(the_analysis_gives_the_textbook_answers),
                                     TEST(a_fit_reads_files_as_spreadsheets_save_them),
                                     TEST(a_line_through_many_points_is_fitted_exactly),
                                     TEST(a_sum_over_data_agrees_with_the_sum_written_out),
                                     TEST(a_curve_through_many_points_is_found_and_can_be_stepped)};
  return cmocka_run_group_tests_name("calculus", tests, NULL, NULL);
}
