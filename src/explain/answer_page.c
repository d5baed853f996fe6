/* Shows a verdict with its certificate, and gives the same as facts. */
#include "lpstep/explain/answer_page.h"

#include "lpstep/explain/maths.h"
#include "lpstep/explain/model_page.h"
#include "lpstep/explain/names.h"
#include "lpstep/interior/active_set.h"
#include "lpstep/model/calculus.h"
#include "lpstep/number/digits.h"
#include "lpstep/sparse/sparse_method.h"

#include <string.h>

const char *status_name(enum status status) {
  static const char *const names[] = {N_("optimal"),   N_("infeasible"), N_("unbounded"),
                                      N_("converged"), N_("diverged"),   N_("stopped"),
                                      N_("parametric")};
  return names[status];
}

phrase point_phrase(struct board *board, const struct model *model, const rational *x) {
  if (model->variable_count == 0)
    return formula(board, "()");
  return assignments(board, model_variable_names(board->arena, model).items, x,
                     model->variable_count);
}

static phrase by_row(struct board *board, const struct model *model, const rational *values) {
  return assignments(board, model_row_names(board->arena, model).items, values, model->row_count);
}

enum { LONGEST_SPELLED = 76 };

static void say_exactly(struct board *board, const rational *value) {
  const char *fraction = digits_fraction(board->arena, value);
  if (strlen(fraction) <= LONGEST_SPELLED)
    say(board, _("Exactly: %s."),
        formula(board, "%s", phrase_span(board->arena, SPAN_NUMBER, fraction)));
  else
    say(board, _("The exact value has %zu digits; %s gives them all."),
        strlen(fraction) - (*fraction == '-') - !rat_is_whole(value),
        typed(board, "--format json"));
}

/* Where a row with abs or max has room to spare, its extra variable may move at one and the same
 * point. */
static bool differs_only_in_extras(const struct model *model, const struct answer *answer) {
  return answer->other_x && model->rewriting_count > 0 &&
         vector_equal(answer->x, answer->other_x, model->rewritings[0].variable);
}

static void explain_optimum(struct board *board, const struct model *model,
                            const struct answer *answer) {
  phrase point = point_phrase(board, model, answer->x);
  if (model->sense == SENSE_NONE) {
    say(board, _("%s there is no objective, and %s satisfies every constraint."),
        strong(board, _("Feasible:")), point);
    return;
  }
  const char *name = objective_name(board->arena, model, &board->notation->style);
  const bool long_value = rat_digits(answer->objective) > LONGEST_BRIEF &&
                          board->notation->numbers == NUMBERS_FRACTION &&
                          (board->notation->brief || !rat_is_whole(answer->objective));
  phrase value = long_value ? formula(board, "%s = %s", symbol(board, name),
                                      shortened(board, answer->objective, DECIMAL_DIGITS))
                            : equation(board, name, answer->objective);
  say(board,
      model->sense == SENSE_MAX ? _("%s the maximum is %s, at %s.")
                                : _("%s the minimum is %s, at %s."),
      strong(board, _("Optimal:")), value, point);
  if (long_value)
    say_exactly(board, answer->objective);
  if (answer->other_x && !differs_only_in_extras(model, answer))
    say(board, _("There are other optima: %s, and every point between the two."),
        point_phrase(board, model, answer->other_x));
  if (model->row_count > 0 && answer->duals)
    say(board, _("The dual values that prove it, checked: %s."),
        by_row(board, model, answer->duals));
}

/* The objective is linear along the ray, even where it is quadratic elsewhere. */
static const rational *slope_along(struct arena *arena, const struct model *model,
                                   const struct answer *answer) {
  struct quadratic objective = {.c = model->cost};
  if (model->nonlinear)
    quadratic_of(arena, &objective, model->nonlinear, model->variable_count);
  return vector_dot(arena, objective.c, answer->ray, model->variable_count);
}

static real answer_real(const rational *value, bool rounded) {
  const real exact = value ? real_of(value, PRECISION_MOST) : real_undefined();
  return rounded ? real_rounded(exact) : exact;
}

static struct reals answer_point(struct arena *arena, const struct model *model,
                                 const struct answer *answer) {
  const struct reals x = reals_of(arena, answer->x, model->variable_count, PRECISION_MOST);
  return answer->rounded ? reals_map(arena, real_rounded, x) : x;
}

static void explain_iterate(struct board *board, const struct model *model,
                            const struct answer *answer) {
  static const char *const titles[] = {N_("Converged:"), N_("Diverged:"), N_("Stopped:")};
  say(board,
      answer->status == STATUS_CONVERGED ? _("%s %s, at %s.") : _("%s %s at the last point, %s."),
      strong(board, _(titles[answer->status - STATUS_CONVERGED])),
      real_objective(board, model, answer_real(answer->objective, answer->rounded)),
      real_point(board, model, answer_point(board->arena, model, answer)));
  if (answer->status == STATUS_CONVERGED && answer->rounded &&
      active_set_method.accepts(model).reason == REFUSAL_NONE)
    advise(board, _("%s turns this point into an exact optimum."), typed(board, "round"));
}

static void explain_ray(struct board *board, const struct model *model,
                        const struct answer *answer) {
  phrase name = symbol(board, objective_name(board->arena, model, &board->notation->style));
  say(board,
      model->sense == SENSE_MAX ? _("%s %s rises without limit.") : _("%s %s falls without limit."),
      strong(board, _("Unbounded:")), name);
  const struct words names = model_variable_names(board->arena, model);
  const struct pen pen = board_pen(board);
  struct text value = {.arena = board->arena};
  const char *t = unused_name(board->arena, model, "t");
  if (rat_sign(answer->objective) != 0)
    spell_term(&pen, &value, answer->objective, NULL);
  spell_term(&pen, &value, slope_along(board->arena, model, answer), t);
  if (board->notation->brief) {
    say(board, _("A feasible point: %s."), point_phrase(board, model, answer->x));
    say(board, _("A direction from it that stays feasible, checked: %s. After %s such steps, %s."),
        point_phrase(board, model, answer->ray), symbol(board, t),
        formula(board, "%s = %s", name, value.bytes));
    return;
  }
  say(board, _("The ray that proves it, checked: %s is feasible for every %s, and there %s."),
      formula(board, "(%s) = %s + %s %s", listed_symbols(board, &names),
              tuple(board, answer->x, names.count), symbol(board, t),
              tuple(board, answer->ray, names.count)),
      formula(board, "%s ≥ 0", symbol(board, t)), formula(board, "%s = %s", name, value.bytes));
}

static size_t longest_denominator(const struct row *row) {
  size_t longest = mpz_sizeinbase(mpq_denref(row_side(row)), 10);
  for (size_t k = 0; k < row->count; k++) {
    const size_t digits = mpz_sizeinbase(mpq_denref(row->terms[k].coefficient), 10);
    if (digits > longest)
      longest = digits;
  }
  return longest;
}

/* Rows that add up to sum·x ≤ side fail by a gap. If that is a tiny share of the numbers that were
   added, and some of them have many digits, they were probably rounded. */
static void point_out_tiny_gap(struct board *board, const struct model *model,
                               const rational *farkas, const struct row *sum) {
  enum { MANY_DIGITS = 5, TINY_SHARE = 100000 };
  struct arena *arena = board->arena;
  rational *gap = rat_neg(arena, sum->upper), *size = vector_new(arena, 1),
           *largest = vector_new(arena, 1);
  for (size_t k = 0; k < sum->count; k++) {
    const struct variable *variable = &model->variables[sum->terms[k].variable];
    const rational *limit =
        rat_sign(sum->terms[k].coefficient) > 0 ? variable->lower : variable->upper;
    rat_add_product(gap, sum->terms[k].coefficient, limit);
    rat_add_product(size, rat_abs(arena, sum->terms[k].coefficient), rat_abs(arena, limit));
  }
  bool has_long_decimal = false;
  for (size_t i = 0; i < model->row_count; i++) {
    const struct row *row = &model->rows[i];
    if (rat_sign(&farkas[i]) == 0)
      continue;
    const rational *weight = rat_abs(arena, &farkas[i]);
    rat_add_product(size, weight, rat_abs(arena, row_side(row)));
    if (mpq_cmp(weight, largest) > 0)
      mpq_set(largest, weight);
    has_long_decimal = has_long_decimal || longest_denominator(row) >= MANY_DIGITS;
  }
  if (has_long_decimal && mpq_cmp(rat_mul(arena, gap, rat_int(arena, TINY_SHARE)), size) < 0)
    say(board,
        _("The rows miss by only %s, with the largest multiplier scaled to 1. That is as small as "
          "the rounding of their decimals, which may be the cause: if 0.333333 stands for 1/3, "
          "write the fraction."),
        shortened(board, rat_div(arena, gap, largest), 2));
}

static void explain_farkas(struct board *board, const struct model *model, const rational *farkas) {
  struct arena *arena = board->arena;
  const size_t count = model->variable_count;
  rational *left = vector_new(arena, count), *right = vector_new(arena, 1);
  for (size_t i = 0; i < model->row_count; i++) {
    const struct row *row = &model->rows[i];
    if (rat_sign(&farkas[i]) == 0)
      continue;
    for (size_t k = 0; k < row->count; k++)
      rat_add_product(&left[row->terms[k].variable], &farkas[i], row->terms[k].coefficient);
    rat_add_product(right, &farkas[i], rat_sign(&farkas[i]) > 0 ? row->upper : row->lower);
  }
  struct words signs = {0};
  for (size_t j = 0; j < count; j++)
    if (rat_sign(&left[j]) != 0)
      words_add(arena, &signs, sign_phrase(board, &model->variables[j]));
  const struct row sum = row_from_vector(arena, "", left, count, RELATION_AT_MOST, right);
  say(board, _("%s no point satisfies all the constraints."), strong(board, _("Infeasible:")));
  say(board, _("The Farkas multipliers that prove it, checked: %s."), by_row(board, model, farkas));
  const size_t most_signs = board->notation->brief ? 4 : 12;
  if (signs.count == 0)
    say(board, _("The rows times these add up to %s, which is false."),
        row_phrase(board, model, &sum));
  else if (signs.count <= most_signs)
    say(board, _("The rows times these add up to %s, which cannot hold with %s."),
        row_phrase(board, model, &sum), listed(board, &signs));
  point_out_tiny_gap(board, model, farkas, &sum);
}

void explain_answer(struct board *board, const struct model *model, const struct answer *answer) {
  struct board brief = brief_board(board);
  board = model_is_linear(model) && !is_class_sized(model) ? &brief : board;
  if (answer->status == STATUS_OPTIMAL)
    explain_optimum(board, model, answer);
  else if (answer->status == STATUS_UNBOUNDED)
    explain_ray(board, model, answer);
  else if (answer->status > STATUS_UNBOUNDED)
    explain_iterate(board, model, answer);
  else
    explain_farkas(board, model, answer->farkas);
  if (!answer->integral)
    say_relaxation(board, model);
}

void describe_point(struct fact *facts, const struct model *model, const rational *x) {
  struct arena *scratch = arena_new();
  struct quadratic objective;
  if (x && model->nonlinear &&
      quadratic_of(scratch, &objective, model->nonlinear, model->variable_count))
    fact_number(facts, "objective", quadratic_value(scratch, &objective, x));
  else
    fact_number(facts, "objective",
                x && !model->nonlinear ? model_objective_value(scratch, model, x) : NULL);
  if (!x)
    fact_number(facts, "x", NULL);
  else
    fact_named(facts, "x", model_variable_names(scratch, model).items, x, model->variable_count);
  arena_free(scratch);
}

void describe_answer(struct fact *facts, const struct model *model, const struct answer *answer) {
  const struct words variables = model_variable_names(facts->arena, model);
  const struct words rows = model_row_names(facts->arena, model);
  fact_text(facts, "status", status_name(answer->status));
  fact_truth(facts, "exact", answer->status <= STATUS_UNBOUNDED || !answer->rounded);
  if (answer->status > STATUS_UNBOUNDED && answer->x)
    describe_real_point(facts, model, answer_point(facts->arena, model, answer),
                        answer_real(answer->objective, answer->rounded));
  else if (answer->x)
    describe_point(facts, model, answer->x);
  if (answer->duals)
    fact_named(facts, "duals", rows.items, answer->duals, rows.count);
  if (answer->ray)
    fact_named(facts, "ray", variables.items, answer->ray, variables.count);
  if (answer->farkas)
    fact_named(facts, "farkas", rows.items, answer->farkas, rows.count);
  if (answer->maybe_others || differs_only_in_extras(model, answer))
    fact_number(facts, "unique", NULL);
  else if (answer->status == STATUS_OPTIMAL)
    fact_truth(facts, "unique", !answer->other_x);
  if (answer->other_x)
    fact_named(facts, "other_optimum", variables.items, answer->other_x, variables.count);
  if (model_has_integers(model))
    fact_truth(facts, "relaxation", !answer->integral);
}
