/* Edits a model by splicing its source. */
#include "lpstep/read/edit.h"

#include "lpstep/base/language.h"
#include "lpstep/base/limits.h"
#include "lpstep/model/spelling.h"
#include "lpstep/read/language/matrices.h"
#include "lpstep/read/language/parameters.h"
#include "lpstep/read/language/statement.h"

#include <string.h>

/* Builds a new source from left to right out of pieces of others. */
struct splicer {
  struct text text;
  struct place *places;
  size_t line_count;
  const struct source *old;
  size_t at, line; /* how far the old source is used up */
};

static struct splicer splicer_of(struct arena *arena, const struct source *old) {
  return (struct splicer){.text = {.arena = arena}, .old = old};
}

static void put(struct splicer *splicer, const char *text, struct place place) {
  text_add(&splicer->text, text);
  for (; *text; text++)
    if (*text == '\n')
      PUSH(splicer->text.arena, splicer->places, splicer->line_count, place);
}

static void advance(struct splicer *splicer, size_t to, bool keep) {
  const char *old = splicer->old->text;
  if (keep && to > splicer->at)
    text_add_bytes(&splicer->text, old + splicer->at, to - splicer->at);
  for (; splicer->at < to; splicer->at++) {
    if (old[splicer->at] == '\n' && keep)
      PUSH(splicer->text.arena, splicer->places, splicer->line_count,
           splicer->old->places[splicer->line]);
    if (old[splicer->at] == '\n')
      splicer->line++;
  }
}

static void replace(struct splicer *splicer, struct span span, const char *text) {
  advance(splicer, span.begin, true);
  const struct place place = splicer->old->places[splicer->line];
  advance(splicer, span.end, false);
  put(splicer, text, place);
}

/* Removes a statement with the separator after it, and its line if nothing else stands there. */
static void cut(struct splicer *splicer, struct span span) {
  const char *text = splicer->old->text;
  span.end += strspn(text + span.end, " \t,;");
  size_t begin = span.begin;
  while (begin > splicer->at && strchr(" \t", text[begin - 1]))
    begin--;
  if ((begin == 0 || text[begin - 1] == '\n') && strchr("\n#", text[span.end]))
    span = (struct span){begin, span.end + strcspn(text + span.end, "\n") + 1};
  replace(splicer, span, "");
}

static struct source finish(struct splicer *splicer) {
  advance(splicer, splicer->old->text ? strlen(splicer->old->text) : 0, true);
  return (struct source){text_string(&splicer->text), splicer->places, splicer->line_count};
}

struct source edit_span(struct arena *arena, const struct source *source, struct span span,
                        const char *text) {
  struct splicer splicer = splicer_of(arena, source);
  replace(&splicer, span, text);
  return finish(&splicer);
}

/* The rows [first, end) share one statement. Each that stays gets its label. */
static const char *labelled_rows(struct arena *arena, const struct reading *reading,
                                 const char *const *texts, size_t first, size_t end) {
  const struct model *model = &reading->model;
  const struct pen pen = source_pen(arena);
  struct text rows = {.arena = arena};
  for (size_t i = first; i < end; i++) {
    const char *written = end - first == 1
                              ? source_excerpt(arena, &reading->source, reading->origins[i].span)
                              : spell_row(&pen, model, &model->rows[i]);
    const char *text =
        texts[i] ? texts[i]
                 : arena_format(arena, "%s: %s", pen.name(&pen, model->rows[i].name), written);
    if (*text)
      text_add_item(&rows, "; ", text);
  }
  return text_string(&rows);
}

/* Rewrites rows: texts[i] replaces row i, "" removes it and NULL keeps it. From the first removal
   on, unlabelled rows get the names that they had. */
static struct source rewrite_rows(struct arena *arena, const struct reading *reading,
                                  const char *const *texts) {
  const size_t count = own_row_count(&reading->model);
  struct splicer splicer = splicer_of(arena, &reading->source);
  bool pinning = false;
  for (size_t first = 0, end = 0; first < count; first = end) {
    const struct span span = reading->origins[first].span;
    bool changed = false;
    for (; end < count && reading->origins[end].span.begin == span.begin; end++) {
      changed = changed || texts[end];
      pinning = pinning || (texts[end] && !*texts[end]);
    }
    if (!changed && (!pinning || reading->origins[first].labelled))
      continue;
    const char *rows = labelled_rows(arena, reading, texts, first, end);
    if (*rows)
      replace(&splicer, span, rows);
    else
      cut(&splicer, span);
  }
  return finish(&splicer);
}

static struct source continue_row(struct arena *arena, const struct reading *reading, size_t row,
                                  const char *more) {
  const char **texts = NEW(arena, const char *, reading->model.row_count);
  texts[row] = arena_format(
      arena, "%s %s", source_excerpt(arena, &reading->source, reading->origins[row].span), more);
  return rewrite_rows(arena, reading, texts);
}

static void replace_rows(struct arena *arena, struct edit *edit, const struct reading *reading,
                         const struct source *typed, const struct statements *statements) {
  const char **texts = NEW(arena, const char *, reading->model.row_count);
  struct splicer rest = splicer_of(arena, typed);
  struct name_table rows = {.arena = arena};
  for (size_t i = 0; i < reading->model.row_count; i++)
    name_table_add(&rows, reading->model.rows[i].name);
  for (size_t s = 0; s < statements->count; s++) {
    const struct statement *statement = &statements->items[s];
    const size_t row = statement->label ? name_table_find(&rows, statement->label) : NONE;
    if (row >= own_row_count(&reading->model) || texts[row])
      continue;
    texts[row] = source_excerpt(arena, typed, statement->span);
    words_add(arena, &edit->replaced, statement->label);
    cut(&rest, statement->span);
  }
  const struct source old = rewrite_rows(arena, reading, texts), added = finish(&rest);
  edit->source = source_joined(arena, &old, &added);
}

/* Whether the first line begins with a sign and has no relation. */
static bool only_adds_terms(const struct tokens *tokens) {
  const struct tokens line = tokens_part(*tokens, 0, tokens_find(*tokens, token_ends_line));
  return token_is_sign(token_at(line, 0)) && !tokens_have(line, token_is_relation);
}

/* Parameters that were typed before the objective belong to its model. */
static struct source new_model(struct arena *arena, const struct reading *old,
                               const struct source *typed) {
  struct words kept = {0};
  for (size_t k = 0; k < old->parameters.count; k++)
    if (!old->parameters.items[k].is_used || old->parameters.items[k].is_last)
      words_add(arena, &kept, spell_parameter(arena, &old->parameters.items[k]));
  if (kept.count == 0)
    return *typed;
  const struct source lines = source_new(arena, words_join(arena, &kept, "; "), typed->places[0]);
  return source_joined(arena, &lines, typed);
}

/* The model's own spelling of "x[Seattle, Chicago]", if it has such a variable or row; else NULL.
 */
static const char *indexed_name(struct arena *arena, const struct model *model, const char *typed) {
  struct text tight = {.arena = arena};
  for (const char *at = typed; *at; at++)
    if (*at != ' ' || at[-1] != ',')
      text_add_bytes(&tight, at, 1);
  const bool known =
      model_find_variable(model, tight.bytes) != NONE || model_find_row(model, tight.bytes) != NONE;
  return known ? tight.bytes : NULL;
}

/* The length of a name with its brackets, if they close within the limit on names; else 0. */
static size_t indexed_length(const char *text, size_t stem) {
  if (stem == 0 || (text[stem] != '[' && text[stem] != '('))
    return 0;
  for (size_t at = stem; at <= LIMIT_NAME_BYTES && text[at] && text[at] != '\n'; at++)
    if (text[at] == ']' || text[at] == ')')
      return at + 1;
  return 0;
}

struct source with_names_quoted(struct arena *arena, const struct model *model,
                                const struct source *typed, struct span *span) {
  const char *text = typed->text;
  const struct pen pen = source_pen(arena);
  struct splicer splicer = splicer_of(arena, typed);
  const size_t end = span->end;
  for (size_t at = span->begin; at < end;) {
    if (text[at] == '"') {
      at += 2 + strcspn(text + at + 1, "\"\n");
      continue;
    }
    const size_t stem = name_length(text + at);
    const size_t length = indexed_length(text + at, stem);
    const char *name =
        length > 0 ? indexed_name(arena, model, arena_substring(arena, text + at, length)) : NULL;
    if (name) {
      const char *quoted = pen.name(&pen, name);
      replace(&splicer, (struct span){at, at + length}, quoted);
      span->end += strlen(quoted) - length;
      at += length;
    } else {
      at += stem > 0 ? stem : 1;
    }
  }
  return finish(&splicer);
}

static bool lex_whole(struct arena *arena, struct tokens *tokens, const struct source *source,
                      enum comma comma, struct diagnostic *diagnostic) {
  return lex(arena, tokens, source, (struct span){0, strlen(source->text)}, comma, diagnostic);
}

static bool begins_model(const struct token *token) {
  return token_is_sense(token) || starts_lcp(token);
}

bool text_begins_model(const char *text) {
  struct diagnostic ignored = {.arena = arena_new()};
  const struct source source = source_new(ignored.arena, text, (struct place){"", 1});
  struct tokens tokens;
  const bool begins = lex_whole(ignored.arena, &tokens, &source, COMMA_EITHER, &ignored) &&
                      tokens_have(tokens, begins_model);
  arena_free(ignored.arena);
  return begins;
}

bool edit_add(struct arena *arena, struct edit *edit, const struct reading *reading,
              const struct source *lines, const char *last_row, enum comma comma,
              struct diagnostic *diagnostic) {
  *edit = (struct edit){0};
  const struct source typed =
      with_names_quoted(arena, &reading->model, lines, &(struct span){0, strlen(lines->text)});
  struct tokens tokens;
  if (!lex_whole(arena, &tokens, &typed, comma, diagnostic))
    return false;
  struct statements statements;
  const bool continues = only_adds_terms(&tokens);
  const size_t row = continues && last_row ? model_find_row(&reading->model, last_row) : NONE;
  if (row != NONE) {
    words_add(arena, &edit->replaced, last_row);
    edit->source = continue_row(
        arena, reading, row,
        source_excerpt(arena, &typed,
                       (struct span){tokens.items->span.begin, last_token(tokens)->span.begin}));
  } else if (!continues && tokens_have(tokens, begins_model)) {
    edit->new_model = true;
    edit->source = new_model(arena, reading, lines);
  } else if (!continues && parse_statements(arena, &statements, &typed, &tokens,
                                            &(struct diagnostic){.arena = arena})) {
    replace_rows(arena, edit, reading, &typed, &statements);
  } else { /* It is nothing by itself. With the lines before, it reads or fails as in a file. */
    edit->source = source_joined(arena, &reading->source, &typed);
  }
  return true;
}

bool edit_objective(struct arena *arena, struct source *source, const struct reading *reading,
                    const struct source *typed, struct span span, enum comma comma,
                    struct diagnostic *diagnostic) {
  struct tokens tokens;
  struct statements statements;
  const struct source quoted = with_names_quoted(arena, &reading->model, typed, &span);
  typed = &quoted;
  if (!lex(arena, &tokens, typed, span, comma, diagnostic))
    return false;
  if (!token_is_sense(tokens.items))
    return diagnose(diagnostic, typed, tokens.items[0].span,
                    _("the objective begins with max or min, as in 'objective max 3 x1 + x2'."));
  if (!parse_statements(arena, &statements, typed, &tokens, diagnostic))
    return false;
  if (statements.count > 1)
    return diagnose(diagnostic, typed, statements.items[1].span,
                    _("this command takes the objective alone. Type this on a line of its own."));
  const char *text = source_excerpt(arena, typed, statements.items[0].span);
  struct splicer splicer = splicer_of(arena, &reading->source);
  if (reading->model.sense == SENSE_NONE)
    put(&splicer, arena_format(arena, "%s\n", text), typed->places[0]);
  else
    replace(&splicer, reading->objective_span, text);
  *source = finish(&splicer);
  return true;
}

struct source edit_drop(struct arena *arena, const struct reading *reading, size_t row) {
  if (row == NONE) {
    struct splicer splicer = splicer_of(arena, &reading->source);
    cut(&splicer, reading->objective_span);
    return finish(&splicer);
  }
  const char **texts = NEW(arena, const char *, reading->model.row_count);
  texts[row] = "";
  return rewrite_rows(arena, reading, texts);
}

const char *edit_without_commas(struct arena *arena, const struct source *source,
                                enum comma comma) {
  struct diagnostic ignored = {.arena = arena};
  struct tokens tokens;
  if (!lex_whole(arena, &tokens, source, comma, &ignored))
    return source->text;
  struct splicer splicer = splicer_of(arena, source);
  for (size_t i = 0; i < tokens.count; i++) {
    const struct span span = tokens.items[i].span;
    if (tokens.items[i].kind == TOKEN_NUMBER &&
        memchr(source->text + span.begin, ',', span.end - span.begin))
      replace(&splicer, span, tokens.items[i].text);
  }
  return finish(&splicer).text;
}
