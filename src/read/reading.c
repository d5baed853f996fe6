/* Reads a model in lpstep's own language, stage by stage. */
#include "lpstep/read/reading.h"

#include "lpstep/base/language.h"
#include "lpstep/number/digits.h"
#include "lpstep/read/language/ambiguity.h"
#include "lpstep/read/language/builder.h"
#include "lpstep/read/language/constants.h"
#include "lpstep/read/language/matrices.h"
#include "lpstep/read/language/misreads.h"
#include "lpstep/read/language/parameters.h"
#include "lpstep/read/language/piecewise.h"

#include <string.h>

void reading_note(struct arena *arena, struct reading *reading, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  words_add(arena, &reading->notes, arena_vformat(arena, format, arguments));
  va_end(arguments);
}

size_t own_row_count(const struct model *model) {
  return model->rewriting_count > 0 ? model->rewritings[0].first_row : model->row_count;
}

static void add_notes(struct arena *arena, struct reading *reading, const struct words *notes) {
  for (size_t k = 0; k < notes->count; k++)
    reading_note(arena, reading, "%s", notes->items[k]);
}

/* Matrices are written out in the source, one statement at a time. */
static bool lex_expanded(struct arena *arena, struct tokens *tokens, struct source *source,
                         enum comma comma, struct diagnostic *diagnostic) {
  for (;;) {
    const char *before = source->text;
    if (!lex(arena, tokens, source, (struct span){0, before ? strlen(before) : 0}, comma,
             diagnostic) ||
        !expand_matrices(arena, source, tokens, diagnostic))
      return false;
    if (source->text == before)
      return true;
  }
}

/* Parses and examines the tokens, with the names of `products` split into their factors. */
static bool examine(struct examination *examination, struct tokens tokens,
                    const struct name_table *variables, const struct words *products,
                    struct diagnostic *diagnostic) {
  struct arena *arena = examination->arena;
  examination->notes = examination->products = (struct words){0};
  examination->variables = *variables;
  split_products(arena, &tokens, &examination->variables, products, &examination->notes);
  examination->tokens = arena_duplicate(arena, &tokens, 1, sizeof tokens);
  if (!check_exponents(arena, &tokens, &examination->variables, examination->source,
                       &examination->notes, diagnostic) ||
      !parse_statements(arena, examination->statements, examination->source, &tokens, diagnostic) ||
      !rewrite_piecewise(arena, examination->statements, examination->source, diagnostic))
    return false;
  take_plain_readings(examination);
  return true;
}

static void keep_parameters(struct arena *arena, struct reading *reading,
                            const struct parameters *parameters) {
  for (size_t k = 0; k < parameters->count; k++) {
    struct parameter kept = parameters->items[k];
    kept.name = arena_string(arena, kept.name);
    kept.value = rat_copy(arena, kept.value);
    kept.lower = rat_copy(arena, kept.lower);
    kept.upper = rat_copy(arena, kept.upper);
    PUSH(arena, reading->parameters.items, reading->parameters.count, kept);
  }
}

static bool read_tokens(struct arena *arena, struct arena *scratch, struct reading *reading,
                        struct tokens tokens, struct diagnostic *diagnostic) {
  struct words notes = {0};
  struct parameters parameters;
  add_notes(arena, reading, &tokens.notes);
  const struct token *lexed = tokens.items;
  struct name_table variables = variables_of(scratch, &tokens);
  merge_case(scratch, &tokens, &variables, &notes);
  drop_units(scratch, &tokens, &notes);
  if (!bind_parameters(scratch, &tokens, &parameters, &reading->source, diagnostic))
    return false;
  keep_parameters(arena, reading, &parameters);
  settle_constants(scratch, &tokens, &reading->source, &notes);
  if (tokens.items != lexed) /* each of those stages makes a new list, if it changes anything */
    variables = variables_of(scratch, &tokens);

  struct statements statements;
  struct examination examination = {scratch, &reading->source, .statements = &statements};
  if (!examine(&examination, tokens, &variables, &(struct words){0}, diagnostic))
    return false;
  const struct words products = examination.products;
  if (products.count > 0 && !examine(&examination, tokens, &variables, &products, diagnostic))
    return false;
  struct diagnostic doubt = {.arena = arena};
  if (find_doubt(&examination, &doubt))
    reading->doubt = arena_duplicate(arena, &doubt, 1, sizeof doubt);
  add_notes(arena, reading, &notes);
  add_notes(arena, reading, &examination.notes);
  return build_model(arena, scratch, reading, &statements, diagnostic);
}

bool read_model(struct arena *arena, struct reading *reading, const struct source *source,
                enum comma comma, struct diagnostic *diagnostic) {
  struct arena *scratch = arena_new();
  struct source plain = *source;
  struct tokens tokens;
  const bool lexed = lex_expanded(scratch, &tokens, &plain, comma, diagnostic);
  *reading = (struct reading){.source = source_joined(arena, &plain, &(struct source){0})};
  const bool done = lexed && read_tokens(arena, scratch, reading, tokens, diagnostic);
  arena_free(scratch);
  return done;
}
