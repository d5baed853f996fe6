/* Counts where each name of a model stands. */
#include "lpstep/read/language/usage.h"

#include "lpstep/read/language/ambiguity.h"
#include "lpstep/read/language/signs.h"

size_t usage_count(const struct usage *usage) {
  return usage->in_objective ? usage->rows + 1 : usage->rows;
}

size_t limited_side(const struct statement *statement) {
  if (statement->kind != STATEMENT_RELATION && statement->kind != STATEMENT_BOUND)
    return NONE;
  size_t side = NONE;
  for (size_t k = 0; k < statement->side_count; k++) {
    const enum expression_kind kind = statement->sides[k]->kind;
    if (kind == EXPRESSION_VARIABLE && side == NONE)
      side = k;
    else if (kind != EXPRESSION_NUMBER)
      return NONE;
  }
  return side;
}

bool statement_is_linear(const struct statement *statement) {
  const struct expression *const *sides = statement->sides;
  if (statement->side_count == 2)
    return expression_is_linear(sides[0]) && expression_is_linear(sides[1]);
  return expression_is_linear(sides[statement->side_count == 3 ? 1 : 0]);
}

struct tally {
  struct usage *usages;
  size_t *last_seen; /* by name: the statement, plus one */
  const struct statement *statement;
  size_t index;
  bool declares, is_linear, is_limit;
};

static void tally_variable(struct tally *tally, size_t variable) {
  struct usage *usage = &tally->usages[variable];
  if (tally->last_seen[variable] == tally->index + 1)
    return;
  tally->last_seen[variable] = tally->index + 1;

  if (tally->declares) {
    usage->declared = true;
    return;
  }
  if (usage->first == NONE)
    usage->first = tally->index;
  if (tally->statement->kind == STATEMENT_OBJECTIVE)
    usage->in_objective = true;
  else
    usage->rows++;
  usage->in_sum = usage->in_sum || !tally->is_limit;
  usage->in_linear = usage->in_linear || tally->is_linear;
}

static void tally_expression(struct tally *tally, const struct expression *expression) {
  if (expression->kind == EXPRESSION_VARIABLE)
    tally_variable(tally, expression->variable);
  for (size_t k = 0; k < expression->count; k++)
    tally_expression(tally, expression->operands[k]);
}

static void count_mentions(struct usage *usages, const struct statements *statements,
                           const struct tokens *tokens) {
  struct name_memo memo = {0};
  for (size_t at = 0; at < tokens->count; at++) {
    const size_t variable = is_variable(tokens, at)
                                ? name_memo_find(&memo, &statements->names, &tokens->items[at])
                                : NONE;
    if (variable == NONE)
      continue;
    usages[variable].open = true;
    usages[variable].mentions++;
    if (stands_as_unit(tokens, at))
      usages[variable].mentions_as_unit++;
  }
}

struct usage *usage_of(struct arena *arena, const struct statements *statements,
                       const struct tokens *tokens) {
  const struct words *names = &statements->names.names;
  struct tally tally = {NEW(arena, struct usage, names->count), NEW(arena, size_t, names->count),
                        .index = 0};
  for (size_t v = 0; v < names->count; v++)
    tally.usages[v] = (struct usage){names->items[v], .first = NONE};
  for (; tally.index < statements->count; tally.index++) {
    const struct statement *statement = &statements->items[tally.index];
    const bool is_sign = states_a_sign(statement);
    tally.statement = statement;
    tally.declares =
        is_sign || statement->kind == STATEMENT_INTEGER || statement->kind == STATEMENT_BOUND;
    tally.is_limit = limited_side(statement) != NONE;
    tally.is_linear = statement_is_linear(statement);
    for (size_t k = 0; k < statement->side_count; k++)
      tally_expression(&tally, statement->sides[k]);
  }
  count_mentions(tally.usages, statements, tokens);
  return tally.usages;
}
