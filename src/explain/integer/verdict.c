/* The verdict on an integer program, its gap, and the argument by a divisor. */
#include "lpstep/explain/integer/verdict.h"

#include "lpstep/explain/answer_page.h"
#include "lpstep/explain/model_page.h"
#include "lpstep/explain/names.h"
#include "lpstep/explain/refusal_page.h"
#include "lpstep/proof/check.h"
#include "lpstep/proof/derivation.h"
#include "lpstep/sparse/sparse_method.h"

phrase integer_misfit(struct board *board, const char *name, const struct model *model,
                      struct refusal refusal) {
  if (refusal.reason != REFUSAL_NO_INTEGERS)
    return explain_refusal(board, name, model, refusal);
  const char *example = model->variable_count > 0 ? model->variables[0].name : "x";
  return words(board, _("%s needs a variable that must be whole. Declare one, as in %s or %s."),
               typed(board, "%s", name), typed(board, "integer %s", example),
               typed(board, "binary %s", example));
}

phrase value_phrase(struct board *board, const struct model *model, const rational *value) {
  return equation(board, objective_name(board->arena, model, &board->notation->style), value);
}

void say_integer_verdict(struct board *board, const struct model *model,
                         const struct answer *answer) {
  if (answer->status == STATUS_INFEASIBLE) {
    say(board, _("%s no integer point satisfies all the constraints."),
        strong(board, _("Infeasible:")));
    return;
  }
  explain_answer(board, model, answer);
  if (answer->status == STATUS_UNBOUNDED)
    say_on(board, _("Each whole %s gives an integer point."),
           symbol(board, unused_name(board->arena, model, "t")));
}

phrase addition_phrase(struct board *board, const struct model *model, int sign,
                       const rational *target, const rational *multipliers) {
  struct arena *arena = board->arena;
  const rational *factor = rat_int(arena, sign);
  const rational *left = target ? target : vector_new(arena, model->variable_count);
  const struct derivation derivation =
      derive(arena, model, vector_scaled(arena, multipliers, model->row_count, factor),
             vector_scaled(arena, left, model->variable_count, factor));
  struct text sum = {.arena = arena};
  for (size_t k = 0; k < derivation.conditions.count; k++) {
    const rational *weight = rat_signed(arena, sign, &derivation.weights[k]);
    if (rat_sign(weight) == 0)
      continue;
    if (sum.length > 0)
      text_add_format(&sum, " %s ", formula(board, "%s", rat_sign(weight) < 0 ? "-" : "+"));
    text_add(&sum, formula(board, "%s × (%s)",
                           number(board, sum.length > 0 ? rat_abs(arena, weight) : weight),
                           row_phrase(board, model, &derivation.conditions.items[k].form)));
  }
  const struct row total = row_from_vector(arena, "", left, model->variable_count,
                                           sign > 0 ? RELATION_AT_MOST : RELATION_AT_LEAST,
                                           rat_signed(arena, sign, derivation.bound));
  if (sum.length == 0)
    return row_phrase(board, model, &total);
  return words(board, _("%s gives %s"), sum.bytes, row_phrase(board, model, &total));
}

/* "c1 × 2, c3 × -1", or only "c1". */
static phrase rows_used(struct board *board, const struct model *model,
                        const struct divisor_proof *proof) {
  struct words used = {0};
  for (size_t i = 0; i < model->row_count; i++) {
    const rational *weight =
        rat_sign(&proof->from_above[i]) != 0 ? &proof->from_above[i] : &proof->from_below[i];
    if (rat_is(weight, 1))
      words_add(board->arena, &used, model->rows[i].name);
    else if (rat_sign(weight) != 0)
      words_add(board->arena, &used,
                words(board, "%s %s", formula(board, "%s ×", number(board, weight)),
                      model->rows[i].name));
  }
  return listed(board, &used);
}

void explain_divisor(struct board *board, const struct model *model,
                     const struct divisor_proof *proof) {
  struct arena *arena = board->arena;
  struct row sum = row_from_vector(arena, "", proof->sum, model->variable_count, RELATION_AT_MOST,
                                   bound_by(arena, model, 1, proof->sum, proof->from_above));
  sum.lower = bound_by(arena, model, -1, proof->sum, proof->from_below);
  phrase divisor = number(board, vector_divisor(arena, proof->sum, model->variable_count));
  say(board, _("From %s: %s."), rows_used(board, model, proof), row_phrase(board, model, &sum));
  if (row_relation(&sum) == RELATION_EQUAL)
    say_on(board,
           _("At an integer point the left side is a multiple of %s, the common divisor of its "
             "coefficients, and %s is not."),
           divisor, number(board, sum.upper));
  else
    say_on(board,
           _("At an integer point the sum is a multiple of %s, the common divisor of its "
             "coefficients, and none lies between %s and %s."),
           divisor, number(board, sum.lower), number(board, sum.upper));
}

static phrase gap_phrase(struct board *board, const rational *value, const rational *bound) {
  struct arena *arena = board->arena;
  const rational *gap = rat_abs(arena, rat_sub(arena, bound, value));
  if (rat_sign(value) == 0)
    return number(board, gap);
  const rational *percent =
      rat_div(arena, rat_mul(arena, gap, rat_int(arena, 100)), rat_abs(arena, value));
  const bool is_large = mpq_cmp_ui(percent, 99, 1) > 0; /* two digits would write 100 as 1e2 */
  return words(board, "%s (%s %%)", number(board, gap),
               shortened(board, percent, is_large ? 5 : 2));
}

void say_gap(struct board *board, const struct model *model, const rational *x,
             const rational *bound) {
  struct board brief = brief_board(board);
  const rational *value = x ? model_objective_value(board->arena, model, x) : NULL;
  phrase title = strong(board, _("Stopped:"));
  if (x)
    say(board, _("%s the best integer point so far has %s, at %s. It is not proved optimal."),
        title, value_phrase(&brief, model, value),
        point_phrase(is_class_sized(model) ? board : &brief, model, x));
  else
    say(board, _("%s no integer point has been found so far, and there may be one."), title);
  if (!bound || model->sense == SENSE_NONE)
    return;
  say(board,
      model->sense == SENSE_MAX ? _("No integer point has a value above %s.")
                                : _("No integer point has a value below %s."),
      number(&brief, bound));
  if (x)
    say_on(board, _("The gap is %s."), gap_phrase(&brief, value, bound));
}

void describe_gap(struct fact *facts, const rational *objective, const rational *bound) {
  struct arena *arena = facts->arena;
  fact_number(facts, "bound", bound);
  fact_number(facts, "gap",
              bound && objective ? rat_abs(arena, rat_sub(arena, bound, objective)) : NULL);
}
