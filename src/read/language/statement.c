/* The grammar of a model, a function for each rule. */
#include "lpstep/read/language/statement.h"

#include "lpstep/base/language.h"
#include "lpstep/base/sizes.h"
#include "lpstep/model/algebra.h"
#include "lpstep/read/language/parameters.h"

#include <string.h>

void statements_add(struct arena *arena, struct statements *statements,
                    struct statement statement) {
  if (statements->count == statements->room) {
    statements->room = 2 * statements->count + 1;
    struct statement *items = NEW(arena, struct statement, statements->room);
    for (size_t s = 0; s < statements->count; s++)
      items[s] = statements->items[s];
    statements->items = items;
  }
  statements->items[statements->count++] = statement;
}

static bool starts_operand(const struct token *token) {
  return token->kind == TOKEN_NAME || token->kind == TOKEN_NUMBER;
}

/* gap = newline | "," | ";" | "and" | "end" | subject-to [":"] */
static bool skip_gap(struct parser *parser) {
  const struct token *token = parser->token;
  if (token->kind == TOKEN_END)
    return false;
  const bool alone = token[1].kind == TOKEN_NEWLINE || token[1].kind == TOKEN_END;
  if (token->keyword == KEYWORD_END ? !alone : !token_ends_statement(token))
    return false;
  parser->token++;
  if (token->kind == TOKEN_SUBJECT_TO || token->keyword == KEYWORD_ST)
    parser_accept(parser, TOKEN_COLON);
  return true;
}

/* objective-name = name ["(" names ")"] ("=" | ":") */
static const char *parse_objective_name(struct parser *parser) {
  const struct token *name = parser->token, *next = name + 1;
  if (name->kind != TOKEN_NAME)
    return NULL;
  if (next->kind == TOKEN_OPEN) {
    for (next++; next->kind == TOKEN_NAME || next->kind == TOKEN_COMMA;)
      next++;
    if (next++->kind != TOKEN_CLOSE)
      return NULL;
  }
  if (next->kind != TOKEN_EQUAL && next->kind != TOKEN_COLON)
    return NULL;
  parser->token = next + 1;
  return name->text;
}

/* objective = ("max" | "min") [":"] [objective-name] sum */
static bool parse_objective(struct parser *parser, struct statement *statement) {
  statement->kind = STATEMENT_OBJECTIVE;
  statement->side_count = 1;
  statement->sense = parser->token++->keyword == KEYWORD_MAX ? SENSE_MAX : SENSE_MIN;
  if (parser_accept(parser, TOKEN_COLON))
    parser_accept(parser, TOKEN_NEWLINE);
  statement->label = parse_objective_name(parser);
  statement->sides[0] = parse_sum(parser);
  if (statement->sides[0] && token_is_relation(parser->token))
    return parser_fail(parser, parser->token->span,
                       _("an objective has no '%s'. Put each constraint on a line of its own."),
                       parser_spelling(parser));
  return statement->sides[0] != NULL;
}

static enum relation relation_of(const struct token *token) {
  if (token->kind == TOKEN_EQUAL)
    return RELATION_EQUAL;
  return token->kind == TOKEN_AT_MOST ? RELATION_AT_MOST : RELATION_AT_LEAST;
}

/* comparison = sum relation sum [relation sum] */
static bool parse_comparison(struct parser *parser, struct statement *statement) {
  for (;;) {
    const struct expression *side = parse_sum(parser);
    if (!side)
      return false;
    statement->sides[statement->side_count++] = side;
    const struct token *token = parser->token;
    if (!token_is_relation(token))
      break;
    if (statement->side_count == 3 ||
        (statement->side_count == 2 &&
         (token->kind == TOKEN_EQUAL || relation_of(token) != statement->relation)))
      return parser_fail(parser, token->span,
                         _("a chain has two relations that point the same way, as in "
                           "2 <= x + y <= 5. Put each constraint on a line of its own."));
    statement->relation = relation_of(parser->token++);
  }
  if (statement->side_count > 1 ||
      (!token_ends_statement(parser->token) &&
       relation_ahead(parser->source->text + parser->token->span.begin, "")))
    return true;
  return parser_fail(parser, parser->token->span,
                     _("this line has no relation: a constraint needs <=, >= or =, and an "
                       "objective begins with max or min."));
}

/* How many names stand here with commas between them. */
static size_t count_listed(const struct token *token) {
  size_t count = 0;
  for (; token->kind == TOKEN_NAME; token += 2) {
    count++;
    if (token[1].kind != TOKEN_COMMA)
      break;
  }
  return token->kind == TOKEN_NAME ? count : 0;
}

static void state_each(struct parser *parser, struct statements *statements,
                       const struct token *names, size_t count, struct statement statement) {
  for (size_t i = 0; i < count; i++) {
    statement.sides[statement.kind == STATEMENT_BOUND ? 1 : 0] =
        expression_variable(parser->arena, name_table_find(parser->names, names[2 * i].text));
    statements_add(parser->arena, statements, statement);
  }
}

static void state_quality(struct parser *parser, struct statements *statements,
                          const struct token *names, size_t count, enum keyword quality,
                          struct span span) {
  struct arena *arena = parser->arena;
  state_each(parser, statements, names, count,
             (struct statement){quality == KEYWORD_FREE ? STATEMENT_FREE : STATEMENT_INTEGER, span,
                                .side_count = 1});
  if (quality == KEYWORD_BINARY)
    state_each(parser, statements, names, count,
               (struct statement){STATEMENT_BOUND, span,
                                  .sides = {expression_number(arena, rat_int(arena, 0)), NULL,
                                            expression_number(arena, rat_int(arena, 1))},
                                  .side_count = 3});
}

/* Where a quality that ends the statement stands, after "and" or a comma; or NULL. */
static const struct token *closing_quality(const struct token *token) {
  if (token->keyword == KEYWORD_AND || token->kind == TOKEN_COMMA)
    token++;
  return token_is_quality(token) && token_ends_statement(token + 1) ? token : NULL;
}

static bool begins_with_quality(const struct token *first) {
  return token_is_quality(first) && first[1].kind == TOKEN_NAME && !token_is_quality(first + 1);
}

/* list = quality names | names (quality | relation sum [["and"] quality]) */
static bool parse_list(struct parser *parser, struct statements *statements) {
  const struct token *first = parser->token;
  const struct token *quality = begins_with_quality(first) ? first : NULL;
  const struct token *names = quality ? first + 1 : first;
  const size_t count = count_listed(names);
  if (count == 0)
    return parser_fail(parser, names->span, _("names of variables should follow: integer x, y."));
  parser->token = names + 2 * count - 1;
  for (size_t i = 0; i < count; i++)
    name_table_add(parser->names, names[2 * i].text);
  const bool compared = !quality && token_is_relation(parser->token);
  if (compared) {
    struct statement statement = {
        .kind = STATEMENT_RELATION, .side_count = 2, .relation = relation_of(parser->token++)};
    statement.sides[1] = parse_sum(parser);
    if (!statement.sides[1])
      return false;
    statement.span = parser_span(parser, first);
    state_each(parser, statements, names, count, statement);
  }
  if (!quality && closing_quality(parser->token)) {
    quality = closing_quality(parser->token);
    parser->token = quality + 1;
  }
  if (!quality && !compared)
    return parser_fail(parser, parser->token->span,
                       _("a list of variables needs a condition, such as >= 0 or free."));
  if (quality)
    state_quality(parser, statements, names, count, quality->keyword, parser_span(parser, first));
  return true;
}

static bool begins_list(const struct token *first) {
  if (first->kind != TOKEN_NAME)
    return false;
  const bool signed_and_qualified =
      token_is_relation(first + 1) && first[2].kind == TOKEN_NUMBER && closing_quality(first + 3);
  return count_listed(first) > 1 || signed_and_qualified || token_is_quality(first + 1) ||
         begins_with_quality(first);
}

static bool has_irrational_end(const struct statement *chain) {
  const struct expression *first = chain->sides[0], *last = chain->sides[2];
  const bool are_numbers = first->kind == EXPRESSION_NUMBER && last->kind == EXPRESSION_NUMBER;
  return !are_numbers && !expression_has(first, NONE) && !expression_has(last, NONE);
}

/* A row's limits are fractions, so 0 <= t <= pi/2 is two statements. */
static void add_statement(struct arena *arena, struct statements *statements,
                          struct statement statement) {
  if (statement.side_count == 3 && has_irrational_end(&statement)) {
    statements_add(arena, statements,
                   (struct statement){STATEMENT_RELATION, statement.span,
                                      .sides = {statement.sides[1], statement.sides[0]},
                                      .side_count = 2,
                                      .relation = relation_reversed(statement.relation)});
    statement =
        (struct statement){STATEMENT_RELATION, statement.span,
                           statement.label,    .sides = {statement.sides[1], statement.sides[2]},
                           .side_count = 2,    .relation = statement.relation};
  }
  statements_add(arena, statements, statement);
}

/* statement = objective | list | "bound" comparison | [name ":"] comparison */
static bool parse_statement(struct parser *parser, struct statements *statements) {
  const struct token *first = parser->token;
  if (begins_list(first))
    return parse_list(parser, statements);
  struct statement statement = {.kind = STATEMENT_RELATION};
  const bool objective = token_is_sense(first);
  if (!objective && first->kind == TOKEN_NAME && first[1].kind == TOKEN_COLON) {
    statement.label = first->text;
    parser->token += 2;
  } else if (first->keyword == KEYWORD_BOUND &&
             (starts_operand(first + 1) || first[1].kind == TOKEN_MINUS)) {
    statement.kind = STATEMENT_BOUND;
    parser->token++;
  }
  const bool read =
      objective ? parse_objective(parser, &statement) : parse_comparison(parser, &statement);
  if (!read)
    return false;
  statement.span = parser_span(parser, first);
  add_statement(parser->arena, statements, statement);
  return true;
}

static bool refuse_leftover(struct parser *parser) {
  const struct token *token = parser->token;
  if (token->kind == TOKEN_CLOSE || token->kind == TOKEN_CLOSE_SQUARE)
    return parser_fail(parser, token->span, _("this bracket closes nothing."));
  if (token->kind == TOKEN_COLON)
    return parser_fail(parser, token->span,
                       _("a label is one word at the start of the line, as in wood: x + y <= 4."));
  if (token->kind == TOKEN_NUMBER)
    return parser_fail(parser, token->span, _("an operator such as + is missing before %s."),
                       parser_spelling(parser));
  return parser_fail(parser, token->span, _("the line should end before '%s'."),
                     parser_spelling(parser));
}

/* model = (gap | statement)* */
bool parse_statements(struct arena *arena, struct statements *statements,
                      const struct source *source, const struct tokens *tokens,
                      struct diagnostic *diagnostic) {
  *statements = (struct statements){.names = {.arena = arena},
                                    .piecewise = {.tokens = *tokens, .taken = {.arena = arena}}};
  enum { SPARE_PART = 8 }; /* for lists, and lines of several statements */
  const size_t lines = smaller_size(source->line_count, tokens->count / 2);
  statements->room = lines + lines / SPARE_PART;
  statements->items = NEW(arena, struct statement, statements->room);
  struct parser parser = {arena,
                          source,
                          diagnostic,
                          tokens->items,
                          &statements->names,
                          .piecewise = &statements->piecewise,
                          .numbers = number_pool_new(arena, arena, tokens->count)};
  while (parser.token->kind != TOKEN_END) {
    if (skip_gap(&parser))
      continue;
    /* In a whole model these lines are gone already: see parameters.h. */
    const bool read = parser.token->keyword == KEYWORD_PARAMETER
                          ? parse_parameters(&parser, &(struct parameters){0})
                          : parse_statement(&parser, statements);
    if (!read)
      return false;
    if (!token_ends_statement(parser.token))
      return refuse_leftover(&parser);
  }
  return true;
}

const struct expression *statement_sum(struct arena *arena, const struct statement *statement) {
  const struct expression *const *sides = statement->sides;
  if (statement->side_count == 2)
    return expression_difference(arena, sides[0], sides[1]);
  return statement->side_count == 3 ? sides[1] : sides[0];
}

bool statement_has(const struct statement *statement, size_t variable) {
  for (size_t k = 0; k < COUNT_OF(statement->sides) && statement->sides[k]; k++)
    if (expression_has(statement->sides[k], variable))
      return true;
  return false;
}
