/* Questions about tokens, and the cutting and joining of lines of them. */
#include "lpstep/read/language/tokens.h"
#include "lpstep/model/expression.h"

#include <string.h>
#include <strings.h>

bool token_is_relation(const struct token *token) {
  return token->kind == TOKEN_AT_MOST || token->kind == TOKEN_AT_LEAST ||
         token->kind == TOKEN_EQUAL;
}

bool token_is_sign(const struct token *token) {
  return token->kind == TOKEN_PLUS || token->kind == TOKEN_MINUS;
}

bool token_is_operator(const struct token *token) {
  return token_is_sign(token) || token_is_relation(token) || token->kind == TOKEN_TIMES ||
         token->kind == TOKEN_DIVIDE || token->kind == TOKEN_POWER;
}

bool token_opens(const struct token *token) {
  return token->kind == TOKEN_OPEN || token->kind == TOKEN_OPEN_SQUARE;
}

bool token_closes(const struct token *token) {
  return token->kind == TOKEN_CLOSE || token->kind == TOKEN_CLOSE_SQUARE;
}

bool token_is_punctuation(const struct token *token) {
  return token_opens(token) || token_closes(token) || token->kind == TOKEN_COMMA ||
         token->kind == TOKEN_SEMICOLON;
}

bool token_ends_line(const struct token *token) {
  return token->kind == TOKEN_END || token->kind == TOKEN_NEWLINE;
}

bool token_is_sense(const struct token *token) {
  return token->keyword == KEYWORD_MAX || token->keyword == KEYWORD_MIN;
}

bool token_is_quality(const struct token *token) {
  return token->keyword == KEYWORD_FREE || token->keyword == KEYWORD_INTEGER ||
         token->keyword == KEYWORD_BINARY;
}

bool token_is_piecewise(const struct token *token) {
  return token->keyword == KEYWORD_ABSOLUTE || token->keyword == KEYWORD_LARGEST ||
         token->keyword == KEYWORD_SMALLEST;
}

bool token_is_plain_name(const struct token *token) {
  return token->kind == TOKEN_NAME && token->keyword == KEYWORD_NONE;
}

bool token_is_word(const struct token *token) {
  return token_is_plain_name(token) && !token->quoted && strcspn(token->text, "0123456789_'") > 2;
}

bool token_is_one_of(const struct token *token, const char *names) {
  return token->kind == TOKEN_NAME && !token->quoted && text_is_among(token->text, names);
}

bool token_is_stray(const struct token *token, const char *text) {
  return token->kind == TOKEN_STRAY && text_equal(token->text, text);
}

bool token_is_zero(const struct token *token) {
  return token->kind == TOKEN_NUMBER && text_equal(token->text, "0");
}

bool token_is_counting(const struct token *token) {
  return token->kind == TOKEN_NUMBER && strlen(token->text) < 4 &&
         strspn(token->text, "0123456789") == strlen(token->text);
}

bool token_needs_more(const struct token *token) {
  return token_is_operator(token) || token_is_sense(token);
}

bool token_ends_statement(const struct token *token) {
  return token_ends_line(token) || token->kind == TOKEN_COMMA || token->kind == TOKEN_SEMICOLON ||
         token->kind == TOKEN_SUBJECT_TO || token->keyword == KEYWORD_AND ||
         token->keyword == KEYWORD_ST;
}

bool brackets_match(const struct token *open, const struct token *close) {
  return (open->kind == TOKEN_OPEN && close->kind == TOKEN_CLOSE) ||
         (open->kind == TOKEN_OPEN_SQUARE && close->kind == TOKEN_CLOSE_SQUARE);
}

bool tokens_touch(const struct token *left, const struct token *right) {
  return left->span.end == right->span.begin;
}

const struct token *token_at(struct tokens line, size_t at) {
  static const struct token end = {.kind = TOKEN_END, .text = ""};
  return at < line.count ? &line.items[at] : &end;
}

const struct token *last_token(struct tokens line) {
  return token_at(line, line.count - 1);
}

struct tokens tokens_part(struct tokens line, size_t from, size_t to) {
  if (from >= to)
    return (struct tokens){0};
  return (struct tokens){.items = line.items + from, .count = to - from};
}

struct tokens tokens_from(struct tokens line, size_t from) {
  return tokens_part(line, from, line.count);
}

size_t tokens_find(struct tokens line, bool (*test)(const struct token *token)) {
  for (size_t at = 0; at < line.count; at++)
    if (test(&line.items[at]))
      return at;
  return NONE;
}

bool tokens_have(struct tokens line, bool (*test)(const struct token *token)) {
  return tokens_find(line, test) != NONE;
}

size_t closing_bracket(struct tokens line, size_t open) {
  size_t depth = 0;
  for (size_t at = open; at < line.count; at++) {
    if (token_opens(&line.items[at]))
      depth++;
    else if (token_closes(&line.items[at]) && --depth == 0)
      return at;
  }
  return NONE;
}

struct span tokens_span(struct tokens line) {
  return (struct span){token_at(line, 0)->span.begin, last_token(line)->span.end};
}

void tokens_reserve(struct arena *arena, struct tokens *list, size_t room) {
  if (room <= list->room)
    return;
  struct token *items = NEW(arena, struct token, room);
  if (list->count > 0)
    memcpy(items, list->items, list->count * sizeof *items);
  list->items = items;
  list->room = room;
}

void tokens_add(struct arena *arena, struct tokens *list, struct token token) {
  if (list->count >= list->room)
    tokens_reserve(arena, list, 2 * list->count + 4);
  list->items[list->count++] = token;
}

void tokens_add_all(struct arena *arena, struct tokens *list, struct tokens more) {
  for (size_t at = 0; at < more.count; at++)
    tokens_add(arena, list, more.items[at]);
}

struct tokens tokens_spliced(struct arena *arena, struct tokens line, size_t from, size_t to,
                             struct tokens middle) {
  struct tokens spliced = {0};
  tokens_add_all(arena, &spliced, tokens_part(line, 0, from));
  tokens_add_all(arena, &spliced, middle);
  tokens_add_all(arena, &spliced, tokens_from(line, to));
  return spliced;
}

struct tokens tokens_like(struct arena *arena, struct tokens all) {
  enum { SPARE_PART = 16 };
  struct tokens list = {.notes = all.notes};
  tokens_reserve(arena, &list, all.count + all.count / SPARE_PART);
  return list;
}

struct token made_token(enum token_kind kind, const char *text, struct span span) {
  return (struct token){.kind = kind, .span = span, .text = text};
}

struct token token_renamed(struct token token, const char *text) {
  token.text = text;
  token.has_digit = false;
  token.spelling = 0;
  return token;
}

struct token made_keyword(enum keyword keyword, const char *text, struct span span) {
  return (struct token){.kind = TOKEN_NAME, .keyword = keyword, .span = span, .text = text};
}

bool token_is_function(const struct token *token) {
  enum function function = FUNCTION_EXP;
  if (token->kind != TOKEN_NAME || token->quoted || token->has_digit ||
      !function_named(&function, token->text))
    return false;
  return token[1].kind == TOKEN_OPEN || text_is_among(token->text, "exp log ln sqrt sin cos");
}
