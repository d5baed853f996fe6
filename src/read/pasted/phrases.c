/* Finds the wordings in a line, and puts keywords in their place. */
#include "lpstep/read/pasted/phrases.h"

#include "lpstep/base/language.h"

#include <string.h>

/* In UTF-8 an accented capital differs from its small letter in the same bit as a plain one. */
enum { CASE_BIT = 0x20 };

static bool same_word(const char *word, const char *choice, size_t length) {
  for (size_t k = 0; k < length; k++)
    if (!word[k] || (word[k] | CASE_BIT) != (choice[k] | CASE_BIT))
      return false;
  return !word[length];
}

static bool is_choice(const struct token *token, const char *choices, size_t length) {
  for (size_t at = 0; at < length && !token->quoted;) {
    const size_t size = strcspn(choices + at, "|? ");
    if (same_word(token->text, choices + at, size))
      return true;
    at += size + 1;
  }
  return false;
}

size_t match_pattern(struct tokens line, size_t at, const char *pattern) {
  size_t taken = 0;
  while (*pattern) {
    const size_t length = strcspn(pattern, "? ");
    const bool optional = pattern[length] == '?';
    if (is_choice(token_at(line, at + taken), pattern, length))
      taken++;
    else if (!optional)
      return 0;
    pattern += length + strspn(pattern + length, "? ");
  }
  return taken;
}

/* A wording that fits at a place in a line. */
struct fit {
  const struct wording *wording;
  size_t at, taken;
};

/* "where -x + y <= 3", where no variable is called "where". Two letters may well be a slack's. */
static bool heads_a_negative_row(const struct tidier *tidier, struct tokens line, struct fit fit) {
  const struct token *word = &line.items[fit.at];
  const bool could_be_slack = strlen(word->text) < 3 && !token_is_one_of(word, "sc");
  return fit.at == 0 && token_at(line, 1)->kind == TOKEN_MINUS && !could_be_slack &&
         !is_repeated(tidier, word);
}

/* One word for "subject to" or "and" must be followed by the start of a statement. */
static bool stands_between_statements(const struct tidier *tidier, struct tokens line,
                                      struct fit fit) {
  const struct token *word = &line.items[fit.at], *after = token_at(line, fit.at + 1);
  const bool is_short = strlen(word->text) <= 3;
  if (after->kind == TOKEN_COLON) /* a short word before a row is its label */
    return !is_short || fit.at + 2 == line.count;
  if (fit.wording->meaning == MEANS_SUBJECT_TO && heads_a_negative_row(tidier, line, fit))
    return true;
  if (is_short && fit.at == 0 && is_term(tidier, word))
    return false;
  return after->kind == TOKEN_END || after->kind == TOKEN_NAME || after->kind == TOKEN_NUMBER ||
         token_is_stray(after, "|");
}

/* Any of these words may also be a name. It is one where it stands as a name does. */
static bool is_meant(const struct tidier *tidier, struct tokens line, struct fit fit) {
  const struct token *before = token_at(line, fit.at - 1),
                     *after = token_at(line, fit.at + fit.taken);
  const bool has_coefficient =
      before->kind == TOKEN_NUMBER && fit.at >= 2 && !token_is_relation(before - 1);
  if (token_needs_more(before) || (has_coefficient && fit.taken == 1))
    return false;
  switch (fit.wording->meaning) {
  case MEANS_SUBJECT_TO:
    if (strlen(line.items[fit.at].text) == 1) /* inside a line, s/c is a quotient */
      return fit.at == 0 || token_is_stray(token_at(line, fit.at + 1), ".");
    return fit.taken > 1 || stands_between_statements(tidier, line, fit);
  case MEANS_AND:
    return stands_between_statements(tidier, line, fit);
  case MEANS_IS: /* also in "x >= 0 and are integers" */
    return (token_is_plain_name(before) || before->keyword == KEYWORD_AND) &&
           (after->kind == TOKEN_NAME || after->kind == TOKEN_AT_LEAST);
  case MEANS_ALL:
    return true;
  default:
    return !token_is_operator(after) && after->kind != TOKEN_COLON &&
           (fit.at > 0 || after->kind == TOKEN_NAME);
  }
}

static struct fit longest_fit(const struct tidier *tidier, struct tokens line, size_t at) {
  const struct token *token = &line.items[at];
  const bool wordy = token->kind == TOKEN_STRAY || token->kind == TOKEN_EQUAL ||
                     (token->kind == TOKEN_NAME && !strpbrk(token->text, "0123456789"));
  struct fit best = {NULL, at, 0};
  for (size_t k = 0; wordy && k < wording_count; k++) {
    const struct fit fit = {&wordings[k], at, match_pattern(line, at, wordings[k].pattern)};
    if (fit.taken > best.taken && is_meant(tidier, line, fit))
      best = fit;
  }
  return best;
}

static void add_sign(struct arena *arena, struct tokens *out, enum token_kind relation,
                     struct span span) {
  struct token zero = made_token(TOKEN_NUMBER, "0", span);
  zero.number = rat_int(arena, 0);
  tokens_add(arena, out, made_token(relation, "", span));
  tokens_add(arena, out, zero);
}

static void add_meaning(struct arena *arena, struct tokens *out, enum meaning meaning,
                        struct span span) {
  switch (meaning) {
  case MEANS_SUBJECT_TO:
    tokens_add(arena, out, made_token(TOKEN_SUBJECT_TO, "", span));
    break;
  case MEANS_AND:
    tokens_add(arena, out, made_keyword(KEYWORD_AND, "", span));
    break;
  case MEANS_FREE:
    tokens_add(arena, out, made_keyword(KEYWORD_FREE, "", span));
    break;
  case MEANS_NONNEGATIVE:
    add_sign(arena, out, TOKEN_AT_LEAST, span);
    break;
  case MEANS_NONPOSITIVE:
    add_sign(arena, out, TOKEN_AT_MOST, span);
    break;
  case MEANS_NATURAL:
    add_sign(arena, out, TOKEN_AT_LEAST, span);
    tokens_add(arena, out, made_keyword(KEYWORD_INTEGER, "", span));
    break;
  case MEANS_INTEGER:
    tokens_add(arena, out, made_keyword(KEYWORD_INTEGER, "", span));
    break;
  case MEANS_BINARY:
    tokens_add(arena, out, made_keyword(KEYWORD_BINARY, "", span));
    break;
  case MEANS_ALL:
    tokens_add(arena, out,
               (struct token){TOKEN_NAME, .span = span, .text = ALL_VARIABLES, .quoted = true});
    break;
  case MEANS_IS:
    break;
  }
}

struct tokens replace_phrases(struct tidier *tidier, struct tokens line) {
  struct tokens out = {0};
  for (size_t at = 0; at < line.count;) {
    const struct fit fit = longest_fit(tidier, line, at);
    if (!fit.wording) {
      tokens_add(tidier->arena, &out, line.items[at++]);
      continue;
    }
    const struct tokens phrase = tokens_part(line, at, at + fit.taken);
    const bool might_be_variable = fit.wording->meaning == MEANS_SUBJECT_TO && fit.taken == 1 &&
                                   token_at(line, at + 1)->kind == TOKEN_MINUS;
    if (might_be_variable)
      tidier_note(tidier, _("%s is read as 'subject to', not as a variable."), phrase);
    add_meaning(tidier->arena, &out, fit.wording->meaning, tokens_span(phrase));
    at += fit.taken;
  }
  return out;
}
