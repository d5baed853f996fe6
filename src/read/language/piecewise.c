/* Gives the variable of each abs, max and min its rows, and checks that this keeps the optimum. */
#include "lpstep/read/language/piecewise.h"

#include "lpstep/base/language.h"
#include "lpstep/model/algebra.h"

const rational *piecewise_value(struct arena *arena, const struct piecewise *call) {
  const rational *best = NULL;
  for (size_t k = 0; k < call->count; k++) {
    if (call->operands[k]->kind != EXPRESSION_NUMBER)
      return NULL;
    const rational *value = call->operands[k]->number;
    if (!best ||
        (call->kind == KEYWORD_SMALLEST ? mpq_cmp(value, best) < 0 : mpq_cmp(value, best) > 0))
      best = value;
  }
  return call->kind == KEYWORD_ABSOLUTE ? rat_abs(arena, best) : best;
}

/* 1 if the expression rises with the variable, which it holds once; -1 if it falls; 0 if the
   variable stands inside a power or a function, or is multiplied by another. */
static int slope_sign(const struct expression *expression, size_t variable) {
  if (expression->kind == EXPRESSION_VARIABLE)
    return 1;
  if (expression->kind == EXPRESSION_PRODUCT && expression->count == 2 &&
      expression->operands[0]->kind == EXPRESSION_NUMBER)
    return rat_sign(expression->operands[0]->number) *
           slope_sign(expression->operands[1], variable);
  for (size_t k = 0; expression->kind == EXPRESSION_SUM && k < expression->count; k++)
    if (expression_has(expression->operands[k], variable))
      return slope_sign(expression->operands[k], variable);
  return 0;
}

/* 1 if the statement wants its sum small, -1 if large, and 0 if it holds it from both sides. */
static int pressure(const struct statement *statement) {
  if (statement->kind == STATEMENT_OBJECTIVE)
    return statement->sense == SENSE_MIN ? 1 : -1;
  if (statement->side_count != 2 || statement->relation == RELATION_EQUAL)
    return 0;
  return statement->relation == RELATION_AT_MOST ? 1 : -1;
}

/* Why the rewriting is not valid in this statement; NULL if it is. */
static const char *obstacle(struct arena *arena, const struct statement *statement,
                            const struct piecewise *call) {
  const struct expression *sum = statement_sum(arena, statement);
  const int slope = expression_has(sum, call->variable) ? slope_sign(sum, call->variable) : 0;
  if (slope == 0)
    return _("%s can be rewritten only where it is added, or multiplied by a number.");
  const int needed = call->kind == KEYWORD_SMALLEST ? -1 : 1;
  if (slope * pressure(statement) == needed)
    return NULL;
  if (call->kind == KEYWORD_SMALLEST)
    return _("%s is pushed down here, so one of its terms must be small, and it is not known "
             "which. That is no linear program: solve each case. It can be rewritten where it is "
             "maximised, or held above a limit.");
  return _("%s is pushed up here, so one of its cases must be large, and it is not known which. "
           "That is no linear program: solve each case. It can be rewritten where it is minimised, "
           "or held below a limit.");
}

static void add_row(struct arena *arena, struct statements *statements,
                    const struct piecewise *call, size_t number, const struct expression *operand) {
  statements_add(
      arena, statements,
      (struct statement){
          STATEMENT_RELATION, call->span,
          arena_format(arena, "%s_%zu", statements->names.names.items[call->variable], number),
          .sides = {expression_variable(arena, call->variable), operand}, .side_count = 2,
          .relation = call->kind == KEYWORD_SMALLEST ? RELATION_AT_MOST : RELATION_AT_LEAST,
          .defines = call});
}

bool rewrite_piecewise(struct arena *arena, struct statements *statements,
                       const struct source *source, struct diagnostic *diagnostic) {
  const struct piecewise_list *calls = &statements->piecewise;
  for (size_t c = 0; c < calls->count; c++) {
    const struct piecewise *call = &calls->items[c];
    for (size_t k = 0; k < call->count; k++)
      add_row(arena, statements, call, k + 1, call->operands[k]);
    if (call->kind == KEYWORD_ABSOLUTE)
      add_row(arena, statements, call, 2, expression_negated(arena, call->operands[0]));
  }
  for (size_t c = 0; c < calls->count; c++)
    for (size_t s = 0; s < statements->count; s++) {
      const struct piecewise *call = &calls->items[c];
      const struct statement *statement = &statements->items[s];
      const bool uses_it = statement->defines != call && statement_has(statement, call->variable);
      const char *reason = uses_it ? obstacle(arena, statement, call) : NULL;
      if (reason)
        return diagnose(diagnostic, source, call->span, reason,
                        source_excerpt(arena, source, call->span));
    }
  return true;
}
