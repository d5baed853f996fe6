/* Names that are not what they seem: one variable in two spellings, or a unit. */
#include "lpstep/read/language/ambiguity.h"

#include "lpstep/base/language.h"
#include "lpstep/read/column_order.h"
#include "lpstep/read/language/signs.h"

#include <string.h>
#include <unistr.h>

static bool words_are_small(const struct words *words) {
  for (size_t k = 0; k < words->count; k++)
    for (const char *at = words->items[k]; *at; at++)
      if ((*at >= 'A' && *at <= 'Z') || (unsigned char)*at >= 0x80)
        return false;
  return true;
}

void merge_case(struct arena *arena, struct tokens *tokens, const struct name_table *variables,
                struct words *notes) {
  if (words_are_small(&variables->names))
    return;
  struct name_table folded = {.arena = arena};
  const size_t count = variables->names.count;
  size_t *groups = NEW(arena, size_t, count);
  const char **spellings = NEW(arena, const char *, count);
  for (size_t v = 0; v < count;
       v++) { /* the spelling in small letters if it is there, else the first */
    const char *name = variables->names.items[v];
    const bool letter = u8_mbsnlen((const uint8_t *)name, strcspn(name, "'")) == 1;
    groups[v] = name_table_add(&folded, letter ? arena_format(arena, " %s", name)
                                               : text_folded(arena, name));
    if (!spellings[groups[v]] || text_equal(name, folded.names.items[groups[v]]))
      spellings[groups[v]] = name;
  }
  for (size_t v = 0; v < count; v++)
    if (spellings[groups[v]] != variables->names.items[v])
      words_add(arena, notes,
                arena_format(arena, _("%s is read as %s: they differ only in case."),
                             variables->names.items[v], spellings[groups[v]]));
  if (folded.names.count == count)
    return;
  struct tokens merged = {
      arena_duplicate(arena, tokens->items, tokens->count, sizeof *tokens->items), tokens->count,
      .notes = tokens->notes};
  for (size_t i = 0; i < tokens->count; i++)
    if (is_variable(tokens, i))
      merged.items[i] = token_renamed(
          merged.items[i], spellings[groups[name_table_find(variables, tokens->items[i].text)]]);
  *tokens = merged;
}

bool stands_as_unit(const struct tokens *tokens, size_t at) {
  return at >= 2 && token_ends_statement(&tokens->items[at + 1]) &&
         tokens->items[at - 1].kind == TOKEN_NUMBER && token_is_relation(&tokens->items[at - 2]);
}

static const char units[] = "hours hour hrs hr minutes days units unit kg kgs grams tons tonnes lb "
                            "lbs pounds liters litres gallons acres "
                            "ha hectares dollars euros heures jours unités horas minutos días dias "
                            "unidades litros toneladas stunden "
                            "minuten stück ore minuti unità";

/* The words of the table that stand as units, and nowhere else. */
static struct words units_in(struct arena *arena, const struct tokens *tokens) {
  struct name_table as_units = {.arena = arena}, elsewhere = {.arena = arena};
  for (size_t at = 0; at < tokens->count; at++) {
    const struct token *token = &tokens->items[at];
    if (token->kind == TOKEN_NAME && !token->has_digit && is_variable(tokens, at) &&
        token_is_one_of(token, units))
      name_table_add(stands_as_unit(tokens, at) ? &as_units : &elsewhere, token->text);
  }
  struct words found = {0};
  for (size_t k = 0; k < as_units.names.count; k++)
    if (name_table_find(&elsewhere, as_units.names.items[k]) == NONE)
      words_add(arena, &found, as_units.names.items[k]);
  return found;
}

void drop_units(struct arena *arena, struct tokens *tokens, struct words *notes) {
  const struct words found = units_in(arena, tokens);
  if (found.count == 0)
    return;
  struct tokens kept = tokens_like(arena, *tokens);
  for (size_t at = 0; at < tokens->count; at++) {
    const bool is_unit = kept.count > 0 && is_variable(tokens, at) &&
                         words_find(&found, tokens->items[at].text) != NONE;
    if (is_unit) /* so that dropping the row takes its unit too */
      kept.items[kept.count - 1].span.end = tokens->items[at].span.end;
    else
      tokens_add(arena, &kept, tokens->items[at]);
  }
  for (size_t k = 0; k < found.count; k++)
    words_add(arena, notes,
              arena_format(arena, _("%s is read as a unit, and left out."), found.items[k]));
  *tokens = kept;
}
