/* Decides whether pi and e are numbers, and whether abs is a function. */
#include "lpstep/read/language/constants.h"

#include "lpstep/base/language.h"
#include "lpstep/model/algebra.h"
#include "lpstep/read/language/ambiguity.h"
#include "lpstep/read/language/lexer.h"
#include "lpstep/read/language/usage.h"

#include <string.h>

static bool is_open_name(const struct token *token) {
  return token_is_plain_name(token) && !token->quoted;
}

static bool is_name(const struct token *token) {
  return token->kind == TOKEN_NAME;
}

/* Whether "^" stands here, before an exponent that holds a name: ^x, ^-x, ^(2x) or ^2x. */
static bool raises_to_name(struct tokens tokens, size_t at) {
  if (token_at(tokens, at++)->kind != TOKEN_POWER)
    return false;
  if (token_is_sign(token_at(tokens, at)))
    at++;
  const struct token *first = token_at(tokens, at);
  const size_t close = token_opens(first) ? closing_bracket(tokens, at) : NONE;
  const bool is_glued =
      first->kind == TOKEN_NUMBER && is_name(first + 1) && tokens_touch(first, first + 1);
  return is_name(first) || is_glued ||
         (close != NONE && tokens_have(tokens_part(tokens, at, close), is_name));
}

/* e^x, and xe^x. */
static bool ends_in_exponential(struct tokens tokens, size_t at) {
  const struct token *token = token_at(tokens, at);
  if (!is_open_name(token) || !text_ends(token->text, "e") || !raises_to_name(tokens, at + 1))
    return false;
  const size_t before = strlen(token->text) - 1;
  return before <= 1 || strspn(token->text, "xyz0123456789") == before;
}

/* The πr of 2πr. */
static bool begins_with_pi(const struct token *token) {
  return is_open_name(token) && text_starts(token->text, "π") &&
         name_length(token->text + strlen("π")) > 0;
}

static bool may_matter(const struct token *token) {
  if (!is_open_name(token))
    return token->keyword == KEYWORD_ABSOLUTE;
  const bool may_be_e =
      token[1].kind == TOKEN_POWER ? text_ends(token->text, "e") : text_equal(token->text, "e");
  return may_be_e || text_equal(token->text, "pi") || text_starts(token->text, "π");
}

static struct token piece_of(struct token token, const char *text, enum keyword keyword) {
  token = token_renamed(token, text);
  token.keyword = keyword;
  return token;
}

/* The same tokens, with each e^x marked, and π and e set apart from the letters beside them. */
static struct tokens set_apart(struct arena *arena, struct tokens tokens) {
  struct tokens apart = tokens_like(arena, tokens);
  for (size_t at = 0; at < tokens.count; at++) {
    struct token token = tokens.items[at];
    if (ends_in_exponential(tokens, at)) {
      const size_t before = strlen(token.text) - 1;
      if (before > 0)
        tokens_add(arena, &apart,
                   piece_of(token, arena_substring(arena, token.text, before), KEYWORD_NONE));
      token = piece_of(token, "e", KEYWORD_EULER);
    } else if (begins_with_pi(&token)) {
      tokens_add(arena, &apart, piece_of(token, "π", KEYWORD_NONE));
      token = token_renamed(token, token.text + strlen("π"));
    }
    tokens_add(arena, &apart, token);
  }
  return apart;
}

static bool is_linear(const struct statements *statements) {
  for (size_t c = 0; c < statements->piecewise.count; c++)
    for (size_t k = 0; k < statements->piecewise.items[c].count; k++)
      if (!expression_is_linear(statements->piecewise.items[c].operands[k]))
        return false;
  for (size_t s = 0; s < statements->count; s++)
    if (!statement_is_linear(&statements->items[s]))
      return false;
  return true;
}

static bool has_other_variable(const struct expression *expression, size_t variable) {
  for (size_t k = 0; k < expression->count; k++)
    if (has_other_variable(expression->operands[k], variable))
      return true;
  return expression->kind == EXPRESSION_VARIABLE && expression->variable != variable;
}

/* "pi <= 4", or a term such as (pi - 2)^2 in the objective. */
static bool treats_as_variable(const struct statement *statement, size_t variable) {
  const struct expression *sum = statement->sides[0];
  if (statement->kind != STATEMENT_OBJECTIVE)
    return limited_side(statement) != NONE && statement_has(statement, variable);
  const bool has_terms = sum->kind == EXPRESSION_SUM;
  for (size_t k = 0; k < (has_terms ? sum->count : 1); k++) {
    const struct expression *term = has_terms ? sum->operands[k] : sum;
    if (term->kind == EXPRESSION_POWER && expression_has(term, variable) &&
        !has_other_variable(term, variable))
      return true;
  }
  return false;
}

static bool may_be_number(const struct statements *statements, const struct usage *usages,
                          const char *name) {
  const size_t variable = name_table_find(&statements->names, name);
  if (variable == NONE || usages[variable].declared)
    return false;
  for (size_t s = 0; s < statements->count; s++)
    if (treats_as_variable(&statements->items[s], variable))
      return false;
  return true;
}

/* "1 <= x <= e", where no variable may stand. */
static bool ends_a_chain(const struct statements *statements, const char *name) {
  const size_t variable = name_table_find(&statements->names, name);
  for (size_t s = 0; variable != NONE && s < statements->count; s++) {
    const struct expression *const *sides = statements->items[s].sides;
    if (statements->items[s].side_count == 3 &&
        (expression_has(sides[0], variable) || expression_has(sides[2], variable)))
      return true;
  }
  return false;
}

static void mark(struct tokens *tokens, const char *name, enum keyword keyword) {
  for (size_t at = 0; at < tokens->count; at++)
    if (is_variable(tokens, at) && text_equal(tokens->items[at].text, name))
      tokens->items[at].keyword = keyword;
}

static bool is_euler(const struct token *token) {
  return token->keyword == KEYWORD_EULER;
}

void take_all_constants(struct tokens *tokens) {
  mark(tokens, "pi", KEYWORD_PI);
  mark(tokens, "π", KEYWORD_PI);
  mark(tokens, "e", KEYWORD_EULER);
}

static void take_constants(struct arena *arena, struct tokens *tokens,
                           const struct statements *statements, struct words *notes) {
  const struct usage *usages = usage_of(arena, statements, tokens);
  const bool e_is_meant = tokens_have(*tokens, is_euler) || ends_a_chain(statements, "e");
  if (may_be_number(statements, usages, "pi"))
    mark(tokens, "pi", KEYWORD_PI);
  if (may_be_number(statements, usages, "π"))
    mark(tokens, "π", KEYWORD_PI);
  if (e_is_meant && name_table_find(&statements->names, "e") != NONE) {
    const bool is_number = may_be_number(statements, usages, "e");
    mark(tokens, "e", is_number ? KEYWORD_EULER : KEYWORD_NONE);
    words_add(arena, notes,
              is_number
                  ? _("e is read as the number 2.718… throughout. For a variable, type 'e free'.")
                  : _("e^(...) is read as the exponential, and any other e as a variable."));
  }
  for (size_t at = 0; at < tokens->count; at++)
    if (tokens->items[at].keyword == KEYWORD_ABSOLUTE)
      tokens->items[at].keyword = KEYWORD_NONE;
}

void settle_constants(struct arena *arena, struct tokens *tokens, const struct source *source,
                      struct words *notes) {
  if (!tokens_have(*tokens, may_matter))
    return;
  struct tokens apart = set_apart(arena, *tokens);
  struct statements statements;
  /* A fault is met again, and reported, when the text is read in earnest. */
  if (parse_statements(arena, &statements, source, &apart, &(struct diagnostic){.arena = arena})) {
    const bool needs_number = ends_a_chain(&statements, "pi") || ends_a_chain(&statements, "π") ||
                              ends_a_chain(&statements, "e");
    if (!needs_number && is_linear(&statements))
      return;
    take_constants(arena, &apart, &statements, notes);
  }
  *tokens = apart;
}
