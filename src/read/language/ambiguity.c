/* Tells variables from other names, and settles products and exponents. */
#include "lpstep/read/language/ambiguity.h"

#include "lpstep/base/language.h"
#include "lpstep/base/name_table.h"
#include "lpstep/model/expression.h"
#include "lpstep/number/digits.h"
#include "lpstep/read/column_order.h"
#include "lpstep/read/language/name_memo.h"

#include <string.h>
#include <unistr.h>

bool is_variable(const struct tokens *tokens, size_t at) {
  const struct token *token = &tokens->items[at];
  if (token->kind != TOKEN_NAME || token->quoted || token->keyword != KEYWORD_NONE ||
      token[1].kind == TOKEN_COLON)
    return false;

  const bool names_objective = at > 0 && token[1].kind == TOKEN_EQUAL && token_is_sense(token - 1);
  return !names_objective && !token_is_function(token);
}

struct name_table variables_of(struct arena *arena, const struct tokens *tokens) {
  struct name_table names = {.arena = arena};
  struct name_memo memo = {0};
  for (size_t i = 0; i < tokens->count; i++)
    if (is_variable(tokens, i))
      name_memo_add(&memo, &names, &tokens->items[i]);
  return names;
}

/* Cuts before each letter that follows a digit, or before every letter. Empty unless that gives
   two or more pieces, all of them variables if those are given. */
static struct words factors_of(struct arena *arena, const struct name_table *variables,
                               const char *name, bool every_letter) {
  struct words factors = {0};
  for (size_t from = 0, at = 1; name[from]; at++) {
    const bool letter = ((unsigned char)name[at] & 0xC0) != 0x80 && name_length(name + at) > 0;
    if (name[at] && !(letter && (every_letter || is_digit(name[at - 1]))))
      continue;
    if (from == 0 && !name[at])
      break;
    const char *factor = arena_substring(arena, name + from, at - from);
    if (variables && name_table_find(variables, factor) == NONE)
      return (struct words){0};
    words_add(arena, &factors, factor);
    from = at;
  }
  return factors;
}

struct words letters_as_factors(struct arena *arena, const struct name_table *variables,
                                const char *name) {
  return factors_of(arena, variables, name, true);
}

bool is_short_name(const char *name) {
  return u8_mbsnlen((const uint8_t *)name, name_stem(name)) == 1;
}

static struct words resolve(struct arena *arena, const struct name_table *variables,
                            const char *name, const struct words *products, struct words *notes) {
  const bool is_product = words_find(products, name) != NONE;
  const struct words factors = factors_of(arena, is_product ? NULL : variables, name, is_product);
  if (factors.count > 0)
    words_add(arena, notes,
              arena_format(arena, _("%s is read as the product %s."), name,
                           words_join(arena, &factors, "*")));
  return factors;
}

void split_products(struct arena *arena, struct tokens *tokens, struct name_table *variables,
                    const struct words *products, struct words *notes) {
  struct words *factors = NEW(arena, struct words, variables->names.count);
  bool any = false;
  for (size_t v = 0; v < variables->names.count; v++) {
    factors[v] = resolve(arena, variables, variables->names.items[v], products, notes);
    any = any || factors[v].count > 0;
  }
  if (!any)
    return;
  struct tokens split = tokens_like(arena, *tokens);
  for (size_t i = 0; i < tokens->count; i++) {
    const struct token token = tokens->items[i];
    const struct words pieces = is_variable(tokens, i)
                                    ? factors[name_table_find(variables, token.text)]
                                    : (struct words){0};
    if (pieces.count == 0)
      tokens_add(arena, &split, token);
    for (size_t k = 0; k < pieces.count; k++)
      tokens_add(arena, &split, token_renamed(token, pieces.items[k]));
  }
  *tokens = split;
  *variables = variables_of(arena, tokens);
}

/* Added to the variables, 2e1 looks more like a slack variable than like a number. */
static bool stands_as_term(const struct tokens *tokens, size_t at) {
  const struct token *after = &tokens->items[at + 1];
  return token_is_sign(token_at(*tokens, at - 1)) &&
         (token_is_sign(after) || token_is_relation(after));
}

bool check_exponents(struct arena *arena, const struct tokens *tokens,
                     const struct name_table *variables, const struct source *source,
                     struct words *notes, struct diagnostic *diagnostic) {
  for (size_t i = 0; i < tokens->count; i++) {
    const struct token *token = &tokens->items[i];
    const char *tail = token->kind == TOKEN_NUMBER ? strpbrk(token->text, "eE") : NULL;
    if (!tail)
      continue;
    const bool has_sign = !is_digit(tail[1]);
    if (rat_sign(token->number) == 0 && !has_sign) /* 0e1 is nothing either way */
      continue;
    const char *name = has_sign ? arena_substring(arena, tail, 1) : tail;
    const char *value = digits_fraction(arena, token->number);
    const int length = (int)(tail - token->text);
    if (name_table_find(variables, name) != NONE)
      return diagnose(diagnostic, source, token->span,
                      _("%s may be %s or %.*s*%s, since %s is a variable. Write the one you mean."),
                      token->text, value, length, token->text, tail, name);
    if (!has_sign && stands_as_term(tokens, i))
      words_add(arena, notes,
                arena_format(arena,
                             _("%s is read as the number %s. For a variable, write %.*s %s."),
                             token->text, value, length, token->text, tail));
  }
  return true;
}
