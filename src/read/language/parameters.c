/* Reads the lines that name numbers, and puts the numbers in the tokens. */
#include "lpstep/read/language/parameters.h"

#include "lpstep/base/language.h"
#include "lpstep/model/spelling.h"
#include "lpstep/read/language/ambiguity.h"
#include "lpstep/read/language/values.h"

#include <string.h>

struct parameter *parameter_named(const struct parameters *parameters, const char *name) {
  for (size_t k = 0; k < parameters->count; k++)
    if (text_equal(parameters->items[k].name, name))
      return &parameters->items[k];
  return NULL;
}

const char *spell_parameter(struct arena *arena, const struct parameter *parameter) {
  const struct pen pen = source_pen(arena);
  if (parameter->value)
    return arena_format(arena, "parameter %s = %s", parameter->name,
                        pen.number(&pen, parameter->value));
  const struct variable range = {
      .name = parameter->name, .lower = parameter->lower, .upper = parameter->upper};
  return arena_format(arena, "parameter %s", spell_range(&pen, &range));
}

static void set_limit(struct parameter *parameter, bool is_upper, const rational *value) {
  if (is_upper)
    parameter->upper = value;
  else
    parameter->lower = value;
}

static bool parse_leading_limit(struct parser *parser, struct parameter *declared) {

  const rational *value = parse_value(parser);
  if (!value)
    return false;
  const bool is_upper = parser->token->kind == TOKEN_AT_LEAST;
  if (parser_accept(parser, TOKEN_AT_MOST) || parser_accept(parser, TOKEN_AT_LEAST))
    set_limit(declared, is_upper, value);
  return true;
}

static bool parse_declaration(struct parser *parser, struct parameter *declared) {
  const struct token *first = parser->token;
  if ((first->kind == TOKEN_NUMBER || token_is_sign(first)) &&
      !parse_leading_limit(parser, declared))
    return false;
  if (parser->token->kind != TOKEN_NAME)
    return parser_fail(parser, parser->token->span,
                       _("a parameter is declared as in 'parameter t', 'parameter 0 <= t <= 10' or "
                         "'parameter t = 3'."));
  declared->name = parser->token++->text;
  if (token_is_relation(parser->token)) {
    const enum token_kind relation = parser->token++->kind;
    const rational *value = parse_value(parser);
    if (!value)
      return false;
    if (relation == TOKEN_EQUAL)
      declared->value = value;
    else
      set_limit(declared, relation == TOKEN_AT_MOST, value);
  }
  if (declared->lower && declared->upper && mpq_cmp(declared->lower, declared->upper) > 0)
    return parser_fail(parser, parser_span(parser, first), _("no value of %s lies in this range."),
                       declared->name);
  return true;
}

bool parse_parameters(struct parser *parser, struct parameters *parameters) {
  do {
    struct parameter declared = {.is_last = true};
    parser->token++;
    if (!parse_declaration(parser, &declared))
      return false;
    struct parameter *earlier = parameter_named(parameters, declared.name);
    declared.was_symbol = !declared.value || (earlier && earlier->was_symbol);
    if (earlier && declared.value) { /* a slider still has the range to go by */
      declared.lower = earlier->lower;
      declared.upper = earlier->upper;
    }
    if (earlier)
      *earlier = declared;
    else
      PUSH(parser->arena, parameters->items, parameters->count, declared);
  } while (parser->token->kind == TOKEN_COMMA && !token_ends_line(parser->token + 1));
  return true;
}

/* The parameter with which the name begins, if the rest of it is a variable or looks like one. */
static struct parameter *leading_parameter(const struct parameters *parameters,
                                           const struct name_table *variables, const char *name) {
  for (size_t k = 0; k < parameters->count; k++) {
    if (!text_starts(name, parameters->items[k].name))
      continue;
    const char *rest = name + strlen(parameters->items[k].name);
    if (name_length(rest) > 0 && (name_table_find(variables, rest) != NONE || is_short_name(rest)))
      return &parameters->items[k];
  }
  return NULL;
}

static void add_value(struct arena *arena, struct tokens *out, struct parameter *parameter,
                      struct span span) {
  parameter->is_used = true;
  tokens_add(arena, out,
             (struct token){TOKEN_NAME, .span = span, .text = parameter->name,
                            .number = parameter->value, .quoted = true});
}

/* Takes the lines that name parameters out of the tokens. */
static bool take_declarations(struct parser *parser, struct tokens *tokens,
                              struct parameters *parameters) {
  struct tokens rest = tokens_like(parser->arena, *tokens);
  while (parser->token < tokens->items + tokens->count) {
    if (parser->token->keyword != KEYWORD_PARAMETER) {
      for (size_t k = 0; k < parameters->count && !token_ends_statement(parser->token); k++)
        parameters->items[k].is_last = false;
      tokens_add(parser->arena, &rest, *parser->token++);
    } else if (!parse_parameters(parser, parameters)) {
      return false;
    } else if (!token_ends_statement(parser->token)) {
      return parser_fail(parser, parser->token->span, _("the line should end before '%s'."),
                         parser_spelling(parser));
    }
  }
  *tokens = rest;
  return true;
}

/* A statement of its own such as "t >= 0" narrows a symbol's range. Gives its length, or 0. */
static size_t take_range(struct parser parser, const struct parameters *parameters) {
  const struct token *first = parser.token;
  struct parameter range = {0};
  parser.diagnostic = &(struct diagnostic){.arena = parser.arena};
  if (!parse_declaration(&parser, &range) || !token_ends_statement(parser.token) || range.value ||
      (!range.lower && !range.upper))
    return 0;
  struct parameter *symbol = parameter_named(parameters, range.name);
  if (!symbol || !symbol->was_symbol)
    return 0;
  /* A limit that would leave no value takes the place of the whole range. */
  const bool is_apart = (range.lower && symbol->upper && mpq_cmp(range.lower, symbol->upper) > 0) ||
                        (range.upper && symbol->lower && mpq_cmp(range.upper, symbol->lower) < 0);
  symbol->lower = range.lower || is_apart ? range.lower : symbol->lower;
  symbol->upper = range.upper || is_apart ? range.upper : symbol->upper;
  return (size_t)(parser.token - first);
}

static void take_ranges(struct parser parser, struct tokens *tokens,
                        const struct parameters *parameters) {
  struct tokens rest = tokens_like(parser.arena, *tokens);
  for (size_t at = 0; at < tokens->count; at++) {
    parser.token = &tokens->items[at];
    const bool is_whole_line =
        at == 0 || token_ends_line(parser.token - 1) || parser.token[-1].kind == TOKEN_SEMICOLON;
    at += is_whole_line ? take_range(parser, parameters) : 0;
    tokens_add(parser.arena, &rest, tokens->items[at]);
  }
  *tokens = rest;
}

/* With "t free" after the model, nothing doubts that t is meant as it stands. */
static void declare_symbols(struct arena *arena, struct tokens *tokens,
                            struct parameters *parameters) {
  if (tokens->count == 0)
    return;
  const struct token end = tokens->items[--tokens->count];
  for (size_t k = 0; k < parameters->count; k++)
    if (!parameters->items[k].value && parameters->items[k].is_used) {
      tokens_add(arena, tokens, made_token(TOKEN_NEWLINE, "", end.span));
      add_value(arena, tokens, &parameters->items[k], end.span);
      tokens_add(arena, tokens, made_keyword(KEYWORD_FREE, "", end.span));
    }
  tokens_add(arena, tokens, end);
}

static void add_name(struct arena *arena, struct tokens *out, const struct parameters *parameters,
                     const struct name_table *variables, struct token name) {
  struct parameter *whole = parameter_named(parameters, name.text);
  if (whole) {
    add_value(arena, out, whole, name.span);
    return;
  }
  struct parameter *lead = leading_parameter(parameters, variables, name.text);
  if (lead) {
    add_value(arena, out, lead, name.span);
    name = token_renamed(name, name.text + strlen(lead->name));
  }
  tokens_add(arena, out, name);
}

static bool declares_parameters(const struct token *token) {
  return token->keyword == KEYWORD_PARAMETER;
}

bool bind_parameters(struct arena *arena, struct tokens *tokens, struct parameters *parameters,
                     const struct source *source, struct diagnostic *diagnostic) {
  *parameters = (struct parameters){0};
  if (!tokens_have(*tokens, declares_parameters))
    return true;
  struct parser parser = {arena, source, diagnostic, tokens->items, .names = NULL};
  if (!take_declarations(&parser, tokens, parameters))
    return false;
  take_ranges(parser, tokens, parameters);
  const struct name_table variables = variables_of(arena, tokens);
  struct tokens bound = tokens_like(arena, *tokens);
  for (size_t at = 0; at < tokens->count; at++)
    if (is_variable(tokens, at))
      add_name(arena, &bound, parameters, &variables, tokens->items[at]);
    else
      tokens_add(arena, &bound, tokens->items[at]);
  declare_symbols(arena, &bound, parameters);
  *tokens = bound;
  return true;
}
