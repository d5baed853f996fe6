/* Gives each variable its limits, from what the model says and what it leaves unsaid. */
#include "lpstep/read/language/signs.h"

#include "lpstep/base/language.h"
#include "lpstep/model/algebra.h"
#include "lpstep/model/symbols.h"
#include "lpstep/read/column_order.h"
#include "lpstep/read/language/usage.h"

#include <string.h>
#include <strings.h>

/* Whether no variable stands in it but *variable, which is set to the first if it is NONE. */
static bool has_one_variable(const struct expression *expression, size_t *variable) {
  for (size_t k = 0; k < expression->count; k++)
    if (!has_one_variable(expression->operands[k], variable))
      return false;
  if (expression->kind == EXPRESSION_VARIABLE && *variable == NONE)
    *variable = expression->variable;
  return expression->kind != EXPRESSION_VARIABLE || expression->variable == *variable;
}

/* 1 if the sum comes to x, -1 if it comes to -x, and else 0. */
static int signed_variable(struct arena *arena, const struct expression *sum, size_t *variable) {
  *variable = NONE;
  if (!has_one_variable(sum, variable))
    return 0;
  if (sum->kind == EXPRESSION_VARIABLE)
    return 1;
  struct linear_form form;
  if (!expression_linear(arena, &form, sum) || form.count != 1 || rat_sign(form.constant) != 0 ||
      !rat_is(rat_abs(arena, form.terms[0].coefficient), 1))
    return 0;
  return rat_sign(form.terms[0].coefficient);
}

bool is_sign_condition(struct arena *arena, const struct statement *statement, size_t *variable,
                       enum relation *relation) {
  if (statement->kind == STATEMENT_FREE) {
    *variable = statement->sides[0]->variable;
    *relation = RELATION_BETWEEN;
    return true;
  }
  if (statement->kind != STATEMENT_RELATION || statement->label || statement->side_count != 2 ||
      statement->relation == RELATION_EQUAL)
    return false;
  const bool zero_first = statement->sides[0]->kind == EXPRESSION_NUMBER;
  const struct expression *zero = statement->sides[zero_first ? 0 : 1];
  if (!expression_is_zero(zero))
    return false;
  const int sign = signed_variable(arena, statement->sides[zero_first ? 1 : 0], variable);
  if (sign == 0)
    return false;
  const bool reversed = zero_first != (sign < 0);
  *relation = reversed ? relation_reversed(statement->relation) : statement->relation;
  return true;
}

bool states_a_sign(const struct statement *statement) {
  size_t variable = NONE;
  enum relation relation = RELATION_EQUAL;
  struct arena *scratch = arena_new();
  const bool sign = is_sign_condition(scratch, statement, &variable, &relation);
  arena_free(scratch);
  return sign;
}

const char *spell_members(struct arena *arena, const struct words *members) {
  enum { MOST_SPELLED = 8 };
  if (members->count <= MOST_SPELLED)
    return words_join(arena, members, ", ");
  return arena_format(arena, "%s, ..., %s", members->items[0], members->items[members->count - 1]);
}

const char *family_stem(struct arena *arena, const char *name) {
  static const char *const indices[] = {"_ij", "_i", "_j", "_k", "ij", "i", "j"};
  for (size_t i = 0; i < COUNT_OF(indices); i++)
    if (text_ends(name, indices[i]) && strlen(name) > strlen(indices[i]))
      return arena_substring(arena, name, strlen(name) - strlen(indices[i]));
  return name;
}

bool in_family(const char *name, const char *stem) {
  const size_t length = strlen(stem);
  return text_equal(stem, ALL_VARIABLES) || (strncasecmp(name, stem, length) == 0 &&
                                             name_stem(name) == length && is_digit(name[length]));
}

/* "free" clears what was said before; the other two add to it. */
static void state_sign(struct arena *arena, struct variable *variable, enum relation relation) {
  variable->origin = SIGN_STATED;
  if (relation == RELATION_BETWEEN)
    variable->lower = variable->upper = NULL;
  else if (relation == RELATION_AT_LEAST && (!variable->lower || rat_sign(variable->lower) < 0))
    variable->lower = rat_int(arena, 0);
  else if (relation == RELATION_AT_MOST && (!variable->upper || rat_sign(variable->upper) > 0))
    variable->upper = rat_int(arena, 0);
}

struct signer {
  struct arena *arena;
  struct reading *reading;
  const struct words *names;
  const size_t *column_of;
  struct diagnostic *diagnostic;
};

static bool has_room(const struct signer *signer, const struct statement *statement,
                     const struct variable *variable) {
  return !variable->lower || !variable->upper || mpq_cmp(variable->lower, variable->upper) <= 0 ||
         diagnose(signer->diagnostic, &signer->reading->source, statement->span,
                  _("this leaves no value for %s: its lower bound is above its upper bound."),
                  variable->name);
}

static bool state_bound(const struct signer *signer, const struct statement *statement) {
  const size_t middle = limited_side(statement);
  if (middle == NONE || (statement->side_count == 3 && middle != 1))
    return diagnose(signer->diagnostic, &signer->reading->source, statement->span,
                    _("a bound holds one variable between numbers, as in bound -1 <= x <= 4."));
  struct variable *variable =
      &signer->reading->model.variables[signer->column_of[statement->sides[middle]->variable]];
  for (size_t k = 0; k < statement->side_count; k++) {
    if (k == middle)
      continue;
    const enum relation relation =
        k < middle ? relation_reversed(statement->relation) : statement->relation;
    if (relation != RELATION_AT_MOST)
      variable->lower = rat_copy(signer->arena, statement->sides[k]->number);
    if (relation != RELATION_AT_LEAST)
      variable->upper = rat_copy(signer->arena, statement->sides[k]->number);
  }
  if (variable->lower)
    variable->origin = SIGN_STATED;
  return has_room(signer, statement, variable);
}

static void state_integer(const struct signer *signer, size_t name) {
  struct model *model = &signer->reading->model;
  if (signer->column_of[name] != NONE) {
    model->variables[signer->column_of[name]].integer = true;
    return;
  }
  const char *stem = family_stem(signer->arena, signer->names->items[name]);
  for (size_t j = 0; j < model->variable_count; j++)
    if (in_family(model->variables[j].name, stem))
      model->variables[j].integer = true;
}

/* What a statement says of one variable by its own name. */
static bool state_own(const struct signer *signer, const struct statement *statement) {
  if (statement->kind == STATEMENT_BOUND)
    return state_bound(signer, statement);
  if (statement->kind == STATEMENT_INTEGER) {
    state_integer(signer, statement->sides[0]->variable);
    return true;
  }
  size_t name = NONE;
  enum relation relation = RELATION_EQUAL;
  if (!is_sign_condition(signer->arena, statement, &name, &relation) ||
      signer->column_of[name] == NONE)
    return true;
  struct variable *variable = &signer->reading->model.variables[signer->column_of[name]];
  if (relation == RELATION_BETWEEN && !variable_is_free(variable))
    reading_note(signer->arena, signer->reading,
                 _("%s is free: that replaces its earlier condition."), variable->name);
  state_sign(signer->arena, variable, relation);
  if (variable->lower && rat_same(variable->lower, variable->upper))
    reading_note(signer->arena, signer->reading,
                 _("%s is both >= 0 and <= 0, so it is 0. '%s free' clears both conditions."),
                 variable->name, variable->name);
  return has_room(signer, statement, variable);
}

static void state_family(struct arena *arena, struct reading *reading, const char *name,
                         enum relation relation) {
  const char *stem = family_stem(arena, name);
  struct words covered = {0};
  for (size_t j = 0; j < reading->model.variable_count; j++) {
    struct variable *variable = &reading->model.variables[j];
    if (variable->origin == SIGN_STATED || !in_family(variable->name, stem) ||
        (variable->upper && rat_sign(variable->upper) < 0))
      continue;
    state_sign(arena, variable, relation);
    words_add(arena, &covered, variable->name);
  }
  if (covered.count > 0)
    reading_note(arena, reading, _("The sign condition on %s covers %s."), name,
                 spell_members(arena, &covered));
}

/* A row such as x >= -3, which would say nothing if x >= 0 were assumed. */
static bool gives_negative_limit(const struct row *row) {
  if (row->count != 1)
    return false;
  const int opposite = -rat_sign(row->terms[0].coefficient);
  return (row->lower && rat_sign(row->lower) == opposite) ||
         (row->upper && rat_sign(row->upper) == opposite);
}

static void assume_signs(struct arena *arena, struct model *model) {
  if (!is_linear_in_variables(model) ||
      model->rewriting_count > 0) /* as typed, |x| is not linear */
    return;
  for (size_t i = 0; i < model->row_count; i++) {
    if (!gives_negative_limit(&model->rows[i]))
      continue;
    struct variable *limited = &model->variables[model->rows[i].terms[0].variable];
    if (limited->origin == SIGN_ASSUMED)
      limited->origin = SIGN_LIFTED;
  }
  const rational *zero = rat_int(arena, 0);
  for (size_t j = 0; j < model->variable_count; j++) {
    struct variable *variable = &model->variables[j];
    if (variable->origin == SIGN_ASSUMED && variable->upper && rat_sign(variable->upper) < 0)
      variable->origin = SIGN_LIFTED;
    if (variable->origin == SIGN_ASSUMED)
      variable->lower = zero;
  }
}

/* "max Z; Z = …" makes Z a variable like any other. */
static void warn_of_objective_variable(struct arena *arena, struct reading *reading) {
  const struct model *model = &reading->model;
  const size_t count = model->variable_count;
  for (size_t j = 0; j < count && count > 1; j++) {
    const struct variable *variable = &model->variables[j];
    if (!text_is_among(variable->name, "z") || variable->origin != SIGN_ASSUMED || !variable->lower)
      continue;
    if (rat_is(&model->cost[j], 1) && vector_is_zero(model->cost, j) &&
        vector_is_zero(model->cost + j + 1, count - j - 1))
      reading_note(arena, reading,
                   _("The objective is the variable %s, which is assumed ≥ 0. If it may be "
                     "negative, add '%s free'."),
                   variable->name, variable->name);
  }
}

bool settle_signs(struct arena *arena, struct reading *reading, const struct statements *statements,
                  const size_t *column_of, struct diagnostic *diagnostic) {
  const struct signer signer = {arena, reading, &statements->names.names, column_of, diagnostic};
  for (size_t s = 0; s < statements->count; s++)
    if (!state_own(&signer, &statements->items[s]))
      return false;
  /* From the last to the first, so that a later condition on a family wins. */
  for (size_t s = statements->count; s-- > 0;) {
    size_t name = NONE;
    enum relation relation = RELATION_EQUAL;
    if (is_sign_condition(arena, &statements->items[s], &name, &relation) &&
        column_of[name] == NONE)
      state_family(arena, reading, statements->names.names.items[name], relation);
  }
  assume_signs(arena, &reading->model);
  warn_of_objective_variable(arena, reading);
  return true;
}
