/* Takes a text line by line through the tables of rules. */
#include "lpstep/read/pasted/phrases.h"

#include "lpstep/base/language.h"

#include <string.h>

void tidier_note(struct tidier *tidier, const char *format, struct tokens about) {
  const char *text = source_excerpt(tidier->arena, tidier->source, tokens_span(about));
  words_add(tidier->arena, &tidier->out.notes, arena_format(tidier->arena, format, text));
}

bool tidier_refuse(struct tidier *tidier, struct span span, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vdiagnose(tidier->diagnostic, tidier->source, span, format, arguments);
  va_end(arguments);
  tidier->refused = true;
  return true;
}

struct name_role {
  bool is_seen, is_repeated, is_term;
};

static struct name_role role_of(const struct tidier *tidier, const struct token *token) {
  const size_t name = name_table_find(tidier->names, token->text);
  return name == NONE ? (struct name_role){0} : tidier->roles[name];
}

bool is_term(const struct tidier *tidier, const struct token *token) {
  return role_of(tidier, token).is_term;
}

bool is_repeated(const struct tidier *tidier, const struct token *token) {
  return role_of(tidier, token).is_repeated;
}

bool begins_statement(struct tokens line, size_t at) {
  const struct token *before = token_at(line, at - 1);
  if (before->kind == TOKEN_COLON) /* "subject to:", but not a label */
    before = token_at(line, at - 2);
  return token_ends_statement(before);
}

static bool is_keyword(const struct token *token) {
  return token->kind == TOKEN_SUBJECT_TO ||
         (token->keyword != KEYWORD_NONE && token->keyword != KEYWORD_AND);
}

static bool shows_a_sum(const struct token *token) {
  return token->kind == TOKEN_PLUS || token->kind == TOKEN_AT_MOST || token->kind == TOKEN_AT_LEAST;
}

static size_t most_names_in_a_row(struct tokens line) {
  size_t run = 0, longest = 0;
  for (size_t at = 0; at < line.count; at++) {
    run = token_is_plain_name(&line.items[at]) && !line.items[at].quoted ? run + 1 : 0;
    if (run > longest)
      longest = run;
  }
  return longest;
}

bool is_prose(struct tokens line) {
  if (tokens_have(line, shows_a_sum) || !tokens_have(line, token_is_word))
    return false;
  const size_t longest = most_names_in_a_row(line);
  const bool is_numbered_title =
      token_is_word(line.items) && token_at(line, 1)->kind == TOKEN_NUMBER;
  if (longest > 2 || is_numbered_title)
    return true;
  if (tokens_have(line, token_is_relation))
    return false;
  /* "Maximise the profit" is a title, where "max profit" is an objective. */
  return !tokens_have(line, is_keyword) || (longest > 1 && token_is_sense(line.items));
}

static void gather_names(struct tidier *tidier) {
  tidier->roles = NEW(tidier->arena, struct name_role, tidier->names->names.count);
  for (size_t at = 0; at < tidier->all.count; at++) {
    const struct token *name = &tidier->all.items[at];
    if (name->kind != TOKEN_NAME)
      continue;
    const struct token *before = token_at(tidier->all, at - 1),
                       *after = token_at(tidier->all, at + 1);
    const bool follows_right_side =
        token_is_zero(before) && token_is_relation(token_at(tidier->all, at - 2));
    const bool has_coefficient = before->kind == TOKEN_NUMBER && !follows_right_side;
    struct name_role *role = &tidier->roles[name->spelling - 1];
    role->is_term =
        role->is_term || has_coefficient || token_needs_more(before) || token_needs_more(after);
    role->is_repeated = role->is_seen;
    role->is_seen = true;
  }
}

/* Numbers, operators and names with a digit, as in nearly all of a large model: no phrase is there.
 */
static bool is_bare(struct tokens line) {
  for (size_t at = 0; at < line.count; at++) {
    const struct token *token = &line.items[at];
    const bool plain_name = token->kind == TOKEN_NAME && (token->quoted || token->has_digit ||
                                                          strpbrk(token->text, "0123456789"));
    if (!plain_name && token->kind != TOKEN_NUMBER && token->kind != TOKEN_COLON &&
        !token_is_operator(token))
      return false;
  }
  return true;
}

static bool apply_rule(struct tidier *tidier, const struct rule *rule, struct tokens *line) {
  if (line->count == 0 || tidier->refused || !rule->apply(tidier, line))
    return false;
  if (words_find(&tidier->out.rules, rule->name) == NONE)
    words_add(tidier->arena, &tidier->out.rules, rule->name);
  return true;
}

static void apply_each(struct tidier *tidier, const struct rule_table *table, struct tokens *line) {
  for (size_t k = 0; k < table->count; k++)
    apply_rule(tidier, &table->rules[k], line);
}

static void apply_first(struct tidier *tidier, const struct rule_table *table,
                        struct tokens *line) {
  for (size_t k = 0; k < table->count; k++)
    if (apply_rule(tidier, &table->rules[k], line))
      return;
}

/* The line in the words of the grammar. A title leaves nothing. */
static struct tokens tidy_line(struct tidier *tidier, struct tokens line, bool before_objective) {
  apply_first(tidier, &dash_rules, &line);
  apply_first(tidier, &sense_rules, &line);
  const struct tokens typed = line;
  const bool bare = is_bare(line);
  if (!bare)
    line = replace_phrases(tidier, line);
  if (before_objective && line.count > 0 &&
      !token_is_one_of(line.items, "parameter parameters paramètre paramètres") && is_prose(line)) {
    tidier_note(tidier, _("This is read as a title, and left out: %s"), typed);
    return (struct tokens){0};
  }
  if (!bare)
    apply_first(tidier, &objective_rules, &line);
  apply_first(tidier, &row_numbers, &line);
  if (!bare)
    apply_each(tidier, &family_rules, &line);
  apply_each(tidier, &row_endings, &line);
  apply_each(tidier, &row_openers, &line);
  apply_each(tidier, &preamble_rules, &line);
  apply_each(tidier, &notation_rules, &line);
  apply_first(tidier, &refusal_rules, &line);
  return line;
}

/* The tidied tokens are written over those that are done with, up to `done`, until they outgrow
   them. Gives the line in its new place. */
static struct tokens put_line(struct tidier *tidier, struct tokens line, size_t done) {
  struct tokens *out = &tidier->out;
  if (out->items == tidier->all.items)
    out->room = done;
  const size_t from = out->count, needed = from + line.count + 1;
  if (needed > out->room)
    tokens_reserve(tidier->arena, out, needed + needed / 2 + (tidier->all.count - done));
  if (line.count > 0 && line.items != out->items + from)
    memmove(out->items + from, line.items, line.count * sizeof *line.items);
  out->count += line.count;
  return tokens_part(*out, from, out->count);
}

static void add_line(struct tidier *tidier, struct tokens line, size_t end_at) {
  const struct token end = tidier->all.items[end_at];
  tidier->continues = false;
  apply_each(tidier, &joining_rules, &line);
  if (tidier->continues)
    tidier->out.count--; /* the line feed goes */
  line = put_line(tidier, line, end_at + 1);
  if (line.count > 0 || end.kind == TOKEN_END)
    tokens_add(tidier->arena, &tidier->out, end);
  if (line.count == 0)
    return;
  const bool only_adds_terms = tidier->continues && !tokens_have(line, token_is_relation);
  if (!only_adds_terms) {
    tidier->before = line;
    tidier->wrapped = (struct tokens){0};
  } else if (tokens_have(tidier->before, token_is_relation) ||
             token_is_sense(tidier->before.items)) {
    if (tidier->wrapped.count == 0 || line.items->kind == TOKEN_MINUS)
      tidier->wrapped = line;
  }
}

/* The token that ends the line. A matrix may take several. */
static size_t line_end(struct tokens all, size_t from) {
  long depth = 0;
  size_t at = from;
  for (; all.items[at].kind != TOKEN_END && (all.items[at].kind != TOKEN_NEWLINE || depth > 0);
       at++) {
    if (all.items[at].kind == TOKEN_OPEN_SQUARE)
      depth++;
    else if (all.items[at].kind == TOKEN_CLOSE_SQUARE)
      depth--;
  }
  return at;
}

/* The line that begins at `from`. A heading such as "Maximise:" is one line with the next. */
static struct tokens take_line(struct tidier *tidier, size_t from, size_t *end) {
  *end = line_end(tidier->all, from);
  const struct tokens line = tokens_part(tidier->all, from, *end);
  if (from != tidier->objective || !is_objective_heading(line) ||
      tidier->all.items[*end].kind == TOKEN_END)
    return line;
  const size_t next = *end + 1;
  *end = line_end(tidier->all, next);
  return tokens_spliced(tidier->arena, line, line.count, line.count,
                        tokens_part(tidier->all, next, *end));
}

bool tidy_tokens(struct arena *arena, struct tokens *tokens, const struct name_table *names,
                 const struct source *source, struct diagnostic *diagnostic) {
  struct tidier tidier = {
      arena, source, diagnostic, *tokens, .out = {.items = tokens->items}, .names = names};
  apply_each(&tidier, &function_rules, &tidier.all);
  tidier.objective = find_objective(tidier.all);
  tidier.has_bullets = dashes_are_bullets(tidier.all);
  gather_names(&tidier);
  for (size_t from = 0, end = 0; from < tidier.all.count; from = end + 1) {
    const struct tokens typed = take_line(&tidier, from, &end);
    const bool before_objective = tidier.objective != NONE && end < tidier.objective;
    const struct tokens line = tidy_line(&tidier, typed, before_objective);
    if (tidier.refused)
      return false;
    add_line(&tidier, line, end);
  }
  *tokens = tidier.out;
  return true;
}
