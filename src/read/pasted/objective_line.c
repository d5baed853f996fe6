/* The ways in which people write max and min, each brought to "max Z = …". */
#include "lpstep/read/pasted/phrases.h"

#include <string.h>

static bool has_comma_of_its_own(struct tokens line, size_t open, size_t close) {
  for (size_t at = open + 1; at < close; at++) {
    if (line.items[at].kind == TOKEN_COMMA)
      return true;
    if (token_opens(&line.items[at]))
      at = closing_bracket(line, at);
  }
  return false;
}

/* max(a, b) is a function, where max (a + b) is an objective. */
static bool largest_or_smallest(struct tidier *tidier, struct tokens *line) {
  (void)tidier;
  bool found = false;
  for (size_t at = 0; at < line->count; at++) {
    struct token *name = &line->items[at];
    if (!token_is_sense(name) || !token_opens(token_at(*line, at + 1)))
      continue;
    const size_t close = closing_bracket(*line, at + 1);
    if (close == NONE || !has_comma_of_its_own(*line, at + 1, close))
      continue;
    name->keyword = name->keyword == KEYWORD_MAX ? KEYWORD_LARGEST : KEYWORD_SMALLEST;
    found = true;
  }
  return found;
}

static bool absolute_function(struct tidier *tidier, struct tokens *line) {
  (void)tidier;
  bool found = false;
  for (size_t at = 0; at + 1 < line->count; at++)
    if (line->items[at + 1].kind == TOKEN_OPEN && token_is_one_of(&line->items[at], "abs")) {
      line->items[at].keyword = KEYWORD_ABSOLUTE;
      found = true;
    }
  return found;
}

static const struct rule functions[] = {
    {"max and min as functions", largest_or_smallest, "min max(x, 2y)",
     "min 0 x + 0 y + max1; max1_1: max1 >= x; max1_2: max1 >= 2y; x, y, max1 free"},
    {"abs", absolute_function, "min abs(x - 1)",
     "min 0 x + abs1; abs1_1: abs1 >= x - 1; abs1_2: abs1 >= 1 - x; x free"},
};
const struct rule_table function_rules = {functions, COUNT_OF(functions)};

static bool bracketed_sense(struct tidier *tidier, struct tokens *line) {
  (void)tidier;
  if (!token_is_sense(token_at(*line, 1)) ||
      !brackets_match(token_at(*line, 0), token_at(*line, 2)))
    return false;
  line->items[2] = line->items[1];
  line->items[2].span.begin = line->items[0].span.begin;
  *line = tokens_from(*line, 2);
  return true;
}

static bool bracketed_objective_name(struct tidier *tidier, struct tokens *line) {
  (void)tidier;
  const bool fits = token_is_sense(token_at(*line, 0)) && token_at(*line, 2)->kind == TOKEN_NAME &&
                    brackets_match(token_at(*line, 1), token_at(*line, 3)) &&
                    token_at(*line, 4)->kind == TOKEN_EQUAL;
  if (!fits)
    return false;
  line->items[3] = line->items[2];
  line->items[2] = line->items[0];
  *line = tokens_from(*line, 2);
  return true;
}

/* Only where the text has no other objective, since Zmax may be a variable. */
static bool sense_glued_to_name(struct tidier *tidier, struct tokens *line) {
  const struct token *first = token_at(*line, 0);
  if (tidier->objective != NONE || line->count < 4 || first->kind != TOKEN_NAME || first->quoted ||
      line->items[1].kind != TOKEN_EQUAL)
    return false;
  const size_t length = strlen(first->text);
  if (length != (strchr(first->text, '_') ? strlen("Z_max") : strlen("Zmax")))
    return false;
  const char *start = arena_substring(tidier->arena, first->text, 3);
  const bool sense_leads = text_is_among(start, "max min");
  const char *sense = sense_leads ? start : first->text + length - 3;
  const char *letter = sense_leads ? first->text + length - 1 : first->text;
  if (!text_is_among(sense, "max min") || !strchr("ZzFfWwPC", *letter))
    return false;
  struct token parts[] = {
      made_keyword(keyword_of(sense), sense, (struct span){first->span.begin, first->span.begin}),
      *first};
  parts[1] = token_renamed(*first, arena_substring(tidier->arena, letter, 1));
  *line = tokens_spliced(tidier->arena, *line, 0, 1, (struct tokens){.items = parts, .count = 2});
  return true;
}

static bool sense_then_equals(struct tidier *tidier, struct tokens *line) {
  (void)tidier;
  if (!token_is_sense(token_at(*line, 0)) || token_at(*line, 1)->kind != TOKEN_EQUAL)
    return false;
  line->items[1] = line->items[0];
  *line = tokens_from(*line, 1);
  return true;
}

static const struct rule senses[] = {
    {"max in brackets", bracketed_sense, "[Max] z = 3x", "max z = 3x"},
    {"the objective's name in brackets", bracketed_objective_name, "Max (Z) = 3x", "max Z = 3x"},
    {"max and the name as one word", sense_glued_to_name, "Z_min = 3x", "min Z = 3x"},
    {"max =", sense_then_equals, "MAX = 3*x;", "max 3x"},
};
const struct rule_table sense_rules = {senses, COUNT_OF(senses)};

/* Moves the keyword to the front, from among the tokens [from, to). The spans are stretched so that
   the objective still covers all that was typed. */
static void move_sense_first(struct tidier *tidier, struct tokens *line, size_t from, size_t to) {
  struct token sense = line->items[from + 1];
  sense.span = (struct span){line->items->span.begin, line->items->span.begin};
  struct tokens turned = {0};
  tokens_add(tidier->arena, &turned, sense);
  tokens_add_all(tidier->arena, &turned, tokens_part(*line, 0, from));
  turned.items[from].span.end = line->items[to - 1].span.end;
  tokens_add_all(tidier->arena, &turned, tokens_from(*line, to));
  *line = turned;
}

static bool arrow_to_sense(struct tidier *tidier, struct tokens *line) {
  const size_t sense = tokens_find(*line, token_is_sense);
  if (sense == NONE || sense < 2 || !token_is_stray(&line->items[sense - 1], "→"))
    return false;
  const bool exclaimed = token_is_stray(token_at(*line, sense + 1), "!"); /* as German has it */
  move_sense_first(tidier, line, sense - 1, exclaimed ? sense + 2 : sense + 1);
  return true;
}

static bool sense_in_brackets_after(struct tidier *tidier, struct tokens *line) {
  const size_t sense = tokens_find(*line, token_is_sense);
  if (sense == NONE || sense < 2 || line->items[sense - 1].kind != TOKEN_OPEN ||
      token_at(*line, sense + 1)->kind != TOKEN_CLOSE)
    return false;
  move_sense_first(tidier, line, sense - 1, sense + 2);
  return true;
}

static const struct rule objectives[] = {
    {"an arrow to max", arrow_to_sense, "F = 3x → max!", "max F = 3x"},
    {"(max) after the sum", sense_in_brackets_after, "3x + y (max)", "max 3x + y"},
};
const struct rule_table objective_rules = {objectives, COUNT_OF(objectives)};

static bool words_before_sense(struct tidier *tidier, struct tokens *line) {
  (void)tidier;
  const size_t sense = tokens_find(*line, token_is_sense);
  if (sense == NONE || sense == 0)
    return false;
  const struct tokens before = tokens_part(*line, 0, sense);
  const bool has_mathematics =
      tokens_have(before, token_is_relation) || tokens_have(before, token_is_sign);
  if (has_mathematics || (!is_prose(before) && last_token(before)->kind != TOKEN_COLON))
    return false;
  *line = tokens_from(*line, sense);
  return true;
}

/* How many names follow the max or min that begins the line. */
static size_t names_after_sense(struct tokens line) {
  size_t names = 0;
  while (token_is_sense(token_at(line, 0)) && token_at(line, names + 1)->kind == TOKEN_NAME)
    names++;
  return names;
}

static bool words_before_name(struct tidier *tidier, struct tokens *line) {
  (void)tidier;
  const size_t names = names_after_sense(*line);
  const enum token_kind after = token_at(*line, names + 1)->kind;
  if (names < 2 || (after != TOKEN_EQUAL && after != TOKEN_COLON) ||
      !tokens_have(tokens_part(*line, 1, names), token_is_word))
    return false;
  line->items[names - 1] = line->items[0];
  *line = tokens_from(*line, names - 1);
  return true;
}

/* With "Z =" after its colon, the word before the colon only describes Z. */
static bool description_before_name(struct tidier *tidier, struct tokens *line) {
  (void)tidier;
  const bool described = names_after_sense(*line) == 1 && token_at(*line, 2)->kind == TOKEN_COLON;
  if (!described || token_at(*line, 3)->kind != TOKEN_NAME ||
      !tokens_have(tokens_from(*line, 3), token_is_relation))
    return false;
  const size_t after = token_at(*line, 4)->kind == TOKEN_OPEN ? closing_bracket(*line, 4) + 1 : 4;
  if (token_at(*line, after)->kind != TOKEN_EQUAL)
    return false;
  line->items[2] = line->items[0];
  *line = tokens_from(*line, 2);
  return true;
}

static const struct rule preambles[] = {
    {"words before max", words_before_sense, "Exercise 2: maximise 3x", "max 3x"},
    {"words before the objective's name", words_before_name, "Maximise the profit P = 3x",
     "max P = 3x"},
    {"a description of the objective", description_before_name, "Maximise profit:\nP = 3x",
     "max P = 3x"},
};
const struct rule_table preamble_rules = {preambles, COUNT_OF(preambles)};

bool is_objective_heading(struct tokens line) {
  return token_is_sense(token_at(line, 0)) && line.count == names_after_sense(line) + 2 &&
         last_token(line)->kind == TOKEN_COLON;
}

size_t find_objective(struct tokens all) {
  size_t found = NONE;
  for (size_t at = 0; at < all.count; at++) {
    const struct token *token = &all.items[at];
    if (found != NONE && (token->kind == TOKEN_PLUS || token_is_relation(token)))
      break;
    if (token_is_sense(token))
      found = at;
  }
  return found;
}
