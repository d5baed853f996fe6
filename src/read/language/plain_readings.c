/* The half of the safety net that takes another reading, where that is plainly the one meant. */
#include "lpstep/read/language/misreads.h"

#include "lpstep/base/language.h"
#include "lpstep/model/algebra.h"
#include "lpstep/read/language/ambiguity.h"
#include "lpstep/read/language/signs.h"

#include <string.h>

static void note(struct examination *examination, const char *format, const char *first,
                 const char *second) {
  words_add(examination->arena, &examination->notes,
            arena_format(examination->arena, format, first, second));
}

struct words members_of(const struct examination *examination, const char *name) {
  const struct words *names = &examination->statements->names.names;
  const char *stem = family_stem(examination->arena, name);
  struct words members = {0};
  if (is_digit(name[strlen(name) - 1]))
    return members;
  for (size_t v = 0; v < names->count; v++)
    if (usage_count(&examination->usages[v]) > 0 && names->items[v] != name &&
        in_family(names->items[v], stem))
      words_add(examination->arena, &members, names->items[v]);
  return members;
}

/* The copies of a statement, with each of the names at one side. */
static void add_for_each(struct examination *examination, struct statements *out,
                         struct statement statement, size_t side, const struct words *names) {
  for (size_t k = 0; k < names->count; k++) {
    statement.sides[side] = expression_variable(
        examination->arena, name_table_find(&examination->statements->names, names->items[k]));
    statements_add(examination->arena, out, statement);
  }
}

/* "x >= 2", where x stands in no sum and x1, x2 do. */
static bool limit_on_family(struct examination *examination, struct statements *out,
                            const struct statement *statement) {
  const size_t side = limited_side(statement);
  if (side == NONE || statement->label || statement->relation == RELATION_EQUAL ||
      states_a_sign(statement))
    return false;
  const struct usage *stem = &examination->usages[statement->sides[side]->variable];
  if (stem->in_sum || !(stem->open || text_equal(stem->name, ALL_VARIABLES)))
    return false;
  const struct words members = members_of(examination, stem->name);
  if (members.count == 0)
    return false;
  add_for_each(examination, out, *statement, side, &members);
  note(examination, _("%s is read as a limit on each of %s."),
       source_excerpt(examination->arena, examination->source, statement->span),
       spell_members(examination->arena, &members));
  return true;
}

/* The factors of "x1 x2 >= 0", if it is written with spaces alone. */
static struct words spaced_names(const struct examination *examination,
                                 const struct statement *statement) {
  struct words names = {0};
  const struct expression *left = statement->sides[0];
  if (statement->kind != STATEMENT_RELATION || statement->label || statement->side_count != 2 ||
      statement->relation != RELATION_AT_LEAST || left->kind != EXPRESSION_PRODUCT ||
      !expression_is_zero(statement->sides[1]))
    return names;
  const char *text = source_excerpt(examination->arena, examination->source, statement->span);
  for (size_t k = 0; k < left->count; k++) {
    if (left->operands[k]->kind != EXPRESSION_VARIABLE)
      return (struct words){0};
    words_add(examination->arena, &names, examination->usages[left->operands[k]->variable].name);
  }
  const size_t first = name_length(text);
  const bool spaced = text[first] == ' ' && name_length(text_skip_blanks(text + first)) > 0;
  return spaced ? names : (struct words){0};
}

static bool is_linear_but_for_lists(const struct examination *examination) {
  for (size_t s = 0; s < examination->statements->count; s++) {
    const struct statement *statement = &examination->statements->items[s];
    if (spaced_names(examination, statement).count == 0 && !statement_is_linear(statement))
      return false;
  }
  return true;
}

/* In a model that is otherwise linear, a list that has lost its commas. */
static bool list_without_commas(struct examination *examination, struct statements *out,
                                const struct statement *statement) {
  const struct words names =
      examination->is_linear ? spaced_names(examination, statement) : (struct words){0};
  if (names.count == 0)
    return false;
  add_for_each(examination, out, *statement, 0, &names);
  note(examination, _("%s is read as a sign condition on each. For the product, write %s >= 0."),
       source_excerpt(examination->arena, examination->source, statement->span),
       words_join(examination->arena, &names, "*"));
  return true;
}

/* x, yz or xyz, and the like. */
static bool is_made_of_xyz(const char *name) {
  static const char *const names[] = {"x", "y", "z", "xy", "xz", "yz", "yx", "zx", "zy", "xyz"};
  for (size_t k = 0; k < COUNT_OF(names); k++)
    if (text_equal(name, names[k]))
      return true;
  return false;
}

/* The letters need not stand alone anywhere: "min xy + 2xz + 2yz; xyz = 32". */
static bool is_product_in_space(const struct examination *examination,
                                const struct name_table *variables, const struct usage *usage) {
  for (size_t v = 0; v < variables->names.count; v++)
    if (!is_made_of_xyz(variables->names.items[v]))
      return false;
  const bool is_telling = !examination->is_linear || name_table_find(variables, "xyz") != NONE;
  return is_telling && usage->open && !usage->declared && usage->name[1];
}

/* xy beside x and y. A true variable would stand in the objective and in a row, or be declared. */
static void glued_product(struct examination *examination, const struct name_table *variables,
                          const struct usage *usage) {
  if (is_product_in_space(examination, variables, usage)) {
    words_add(examination->arena, &examination->products, usage->name);
    return;
  }
  const struct words factors = usage->open
                                   ? letters_as_factors(examination->arena, variables, usage->name)
                                   : (struct words){0};
  if (factors.count == 0)
    return;
  const bool on_one_side = usage->in_objective != (usage->rows > 0);
  if (!examination->is_linear || (on_one_side && !usage->declared))
    words_add(examination->arena, &examination->products, usage->name);
  else
    note(examination, _("%s is read as one variable. For the product, write %s."), usage->name,
         words_join(examination->arena, &factors, "*"));
}

static void add_statements(struct arena *arena, struct statements *out,
                           const struct statements *all, size_t from, size_t to) {
  for (size_t s = from; s < to; s++)
    statements_add(arena, out, all->items[s]);
}

void take_plain_readings(struct examination *examination) {
  struct statements *statements = examination->statements, out = {0};
  examination->usages = usage_of(examination->arena, statements, examination->tokens);
  examination->is_linear = is_linear_but_for_lists(examination);
  size_t copied = 0; /* nothing is, unless a statement changes */
  for (size_t s = 0; s < statements->count; s++) {
    const struct statement *statement = &statements->items[s];
    struct statements each = {0};
    if (!limit_on_family(examination, &each, statement) &&
        !list_without_commas(examination, &each, statement))
      continue;
    add_statements(examination->arena, &out, statements, copied, s);
    add_statements(examination->arena, &out, &each, 0, each.count);
    copied = s + 1;
  }
  if (copied > 0) {
    add_statements(examination->arena, &out, statements, copied, statements->count);
    statements->items = out.items;
    statements->count = out.count;
    statements->room = out.room;
    examination->usages = usage_of(examination->arena, statements, examination->tokens);
  }
  for (size_t v = 0; v < statements->names.names.count; v++)
    glued_product(examination, &examination->variables, &examination->usages[v]);
}
