/* The grammar of expressions, by recursive descent. */
#include "lpstep/read/language/parser.h"

#include "lpstep/base/language.h"
#include "lpstep/base/limits.h"
#include "lpstep/model/algebra.h"
#include "lpstep/read/language/piecewise.h"

#include <string.h>

bool parser_accept(struct parser *parser, enum token_kind kind) {
  if (parser->token->kind != kind)
    return false;
  parser->token++;
  return true;
}

struct span parser_span(const struct parser *parser, const struct token *first) {
  return (struct span){first->span.begin, parser->token[-1].span.end};
}

bool parser_fail(struct parser *parser, struct span span, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vdiagnose(parser->diagnostic, parser->source, span, format, arguments);
  va_end(arguments);
  return false;
}

const char *parser_spelling(const struct parser *parser) {
  return source_excerpt(parser->arena, parser->source, parser->token->span);
}

static const struct expression *refuse(struct parser *parser, struct span span,
                                       const char *message) {
  parser_fail(parser, span, "%s", message);
  return NULL;
}

static const struct expression *refuse_size(struct parser *parser, const struct token *first) {
  parser_fail(parser, parser_span(parser, first), _("this number has more than %d digits."),
              LIMIT_DIGITS);
  return NULL;
}

static const struct expression *number_leaf(struct parser *parser, int sign,
                                            const rational *number) {
  if (!parser->numbers.places)
    parser->numbers = number_pool_new(parser->arena, parser->arena, 0);
  return pooled_number(&parser->numbers, sign, number);
}

static const struct expression *opposite(struct parser *parser, const struct expression *factor) {
  if (factor->kind == EXPRESSION_NUMBER)
    return number_leaf(parser, -1, factor->number);
  if (!parser->minus_one)
    parser->minus_one = whole_expression(parser->arena, -1);
  return times(parser->arena, parser->minus_one, factor);
}

/* The terms of a sum or the factors of a product. A few need no memory of their own. */
enum { FEW_OPERANDS = 16 }; /* a power of two, from which PUSH can go on */
struct operands {
  const struct expression *few[FEW_OPERANDS], **items;
  size_t count;
};

static void add_operand(struct parser *parser, struct operands *operands,
                        const struct expression *operand) {
  if (operands->count >= FEW_OPERANDS) {
    PUSH(parser->arena, operands->items, operands->count, operand);
    return;
  }
  operands->items = operands->few;
  operands->few[operands->count++] = operand;
}

/* bracketed = "(" sum ")" */
static const struct expression *parse_bracketed(struct parser *parser) {
  const struct token *open = parser->token++;
  const struct expression *inner = parse_sum(parser);
  if (inner && !parser_accept(parser, open->kind == TOKEN_OPEN ? TOKEN_CLOSE : TOKEN_CLOSE_SQUARE))
    return refuse(parser, open->span, _("this bracket is never closed."));
  return inner;
}

/* abs1, abs2, …, max1, …: the first that the text does not use. */
static const char *name_for_piecewise(struct parser *parser, enum keyword kind) {
  struct piecewise_list *list = parser->piecewise;
  for (size_t at = 0; list->count == 0 && at < list->tokens.count; at++)
    if (list->tokens.items[at].kind == TOKEN_NAME)
      name_table_add(&list->taken, list->tokens.items[at].text);
  const char *stem = "abs";
  if (kind != KEYWORD_ABSOLUTE)
    stem = kind == KEYWORD_LARGEST ? "max" : "min";
  for (size_t number = 1;; number++) {
    const char *name = arena_format(parser->arena, "%s%zu", stem, number);
    const size_t known = list->taken.names.count;
    if (name_table_add(&list->taken, name) == known)
      return name;
  }
}

/* In max(x - 1,2y), the lexer has taken 1,2 for a decimal. */
static const struct token *number_with_comma(const struct parser *parser,
                                             const struct token *first) {
  for (const struct token *token = first; token < parser->token; token++)
    if (token->kind == TOKEN_NUMBER &&
        strchr(source_excerpt(parser->arena, parser->source, token->span), ','))
      return token;
  return NULL;
}

/* piecewise = ("abs" | "max" | "min") "(" sum ("," sum)* ")" */
static const struct expression *parse_piecewise(struct parser *parser) {
  const struct token *name = parser->token++, *open = parser->token++;
  if (!parser->piecewise)
    return refuse(parser, open->span,
                  _("abs, max and min may stand only in the lines of a model."));
  struct piecewise call = {.kind = name->keyword};
  do {
    const struct expression *operand = parse_sum(parser);
    if (!operand)
      return NULL;
    PUSH(parser->arena, call.operands, call.count, operand);
  } while (call.kind != KEYWORD_ABSOLUTE && parser_accept(parser, TOKEN_COMMA));
  if (!brackets_match(open, parser->token))
    return refuse(parser, open->span, _("this bracket is never closed."));
  parser->token++;
  const struct token *unclear =
      call.kind == KEYWORD_ABSOLUTE ? NULL : number_with_comma(parser, open);
  if (unclear)
    return refuse(parser, unclear->span,
                  _("this comma may be a decimal one, or part two terms. Write a point, or put a "
                    "space after it."));
  call.span = parser_span(parser, name);
  const rational *value = piecewise_value(parser->arena, &call);
  if (value)
    return expression_number(parser->arena, value);
  call.variable = name_table_add(parser->names, name_for_piecewise(parser, call.kind));
  PUSH(parser->arena, parser->piecewise->items, parser->piecewise->count, call);
  return expression_variable(parser->arena, call.variable);
}

static const struct expression *parse_factor(struct parser *parser);

/* The letters of xy have one span, and in e^xy all of them are in the exponent. */
static bool continues_name(const struct token *token) {
  return token->kind == TOKEN_NAME && token[-1].kind == TOKEN_NAME &&
         token->span.begin == token[-1].span.begin;
}

/* exponential = "e" ["^" factor] */
static const struct expression *parse_exponential(struct parser *parser) {
  struct arena *arena = parser->arena;
  if (!parser_accept(parser, TOKEN_POWER))
    return expression_call(arena, FUNCTION_EXP, whole_expression(arena, 1));
  const struct expression *exponent = parse_factor(parser);
  while (exponent && continues_name(parser->token)) {
    const struct expression *letter = parse_factor(parser);
    exponent = letter ? times(arena, exponent, letter) : NULL;
  }
  if (!exponent)
    return NULL;
  const struct token *next = parser->token;
  if (exponent->kind == EXPRESSION_NUMBER && next->kind == TOKEN_NAME &&
      next[-1].kind == TOKEN_NUMBER && tokens_touch(next - 1, next))
    return refuse(parser, next->span,
                  _("this may be in the exponent or after it. Add brackets, as in e^(2x)."));
  return expression_call(arena, FUNCTION_EXP, exponent);
}

/* "sin x" and "cos 2t", but not "sin x y", "ln x^2" or "sin x/2", whose extent is a guess. */
static bool is_bare_operand(const struct token *token) {
  if (token->kind == TOKEN_NUMBER && token[1].kind == TOKEN_NAME && tokens_touch(token, token + 1))
    token++;
  if (token->kind != TOKEN_NAME || token_is_function(token) || token->keyword == KEYWORD_EULER)
    return false;
  const struct token *next = token + 1;
  if (next->kind == TOKEN_NAME)
    return token_is_function(next);
  return next->kind != TOKEN_POWER && next->kind != TOKEN_DIVIDE && next->kind != TOKEN_OPEN &&
         next->kind != TOKEN_NUMBER;
}

static const struct expression *parse_named(struct parser *parser);

/* bare operand = [number] name */
static const struct expression *parse_bare_operand(struct parser *parser) {
  const struct token *first = parser->token;
  const bool has_factor = parser_accept(parser, TOKEN_NUMBER);
  const struct expression *name = parse_named(parser);
  return name && has_factor
             ? times(parser->arena, expression_number(parser->arena, first->number), name)
             : name;
}

/* call = function (bracketed | bare operand) */
static const struct expression *parse_call(struct parser *parser, const struct token *name,
                                           enum function function) {
  const bool is_bracketed = parser->token->kind == TOKEN_OPEN;
  if (!is_bracketed && !is_bare_operand(parser->token)) {
    parser_fail(parser, name->span, _("%s is a function, and needs brackets: %s(x)."), name->text,
                name->text);
    return NULL;
  }
  const struct expression *operand =
      is_bracketed ? parse_bracketed(parser) : parse_bare_operand(parser);
  return operand ? expression_call(parser->arena, function, operand) : NULL;
}

/* named = piecewise | call | parameter | "pi" | exponential |
 * variable */
static const struct expression *parse_named(struct parser *parser) {
  if (token_is_piecewise(parser->token))
    return parse_piecewise(parser);
  const struct token *name = parser->token++;
  if (name->number)
    return expression_number(parser->arena, name->number);
  if (name->keyword == KEYWORD_PI)
    return expression_pi(parser->arena);
  if (name->keyword == KEYWORD_EULER)
    return parse_exponential(parser);
  const bool called = parser->token->kind == TOKEN_OPEN;
  enum function function = FUNCTION_EXP;
  if (token_is_function(name) && function_named(&function, name->text))
    return parse_call(parser, name, function);
  if (token_is_sense(name) && called)
    return refuse(parser, name->span,
                  _("as a function this takes two sums or more, with a comma and a space between "
                    "them: max(x, 2 y)."));
  if (token_is_sense(name))
    return refuse(parser, name->span,
                  _("max and min begin an objective, at the start of a line. The line before may "
                    "be unfinished."));
  if (called && tokens_touch(name, parser->token) &&
      strspn(name->text, "abcdefghijklmnopqrstuvwxyz") > 2) {
    parser_fail(parser, name->span,
                _("%s is not a function: there are exp, log, ln, sqrt, sin, cos, tan, atan, sinh, "
                  "cosh, tanh, abs, max and min. For a product, write %s*(...)."),
                name->text, name->text);
    return NULL;
  }
  return expression_variable(parser->arena, name_memo_add(&parser->memo, parser->names, name));
}

/* atom = number | named | bracketed */
static const struct expression *parse_atom(struct parser *parser) {
  const struct token *token = parser->token;
  if (parser_accept(parser, TOKEN_NUMBER))
    return number_leaf(parser, 1, token->number);
  if (token->kind == TOKEN_NAME)
    return parse_named(parser);
  if (token->kind == TOKEN_OPEN || token->kind == TOKEN_OPEN_SQUARE)
    return parse_bracketed(parser);
  if (token->kind == TOKEN_END || token->kind == TOKEN_NEWLINE)
    return refuse(parser, token->span,
                  _("the line ends where a number or a variable should come."));
  parser_fail(parser, token->span, _("a number or a variable should come before '%s'."),
              parser_spelling(parser));
  return NULL;
}

static bool is_zero(const struct expression *expression) {
  return expression->kind == EXPRESSION_NUMBER && rat_sign(expression->number) == 0;
}

/* power = atom ["^" factor] */
static const struct expression *parse_power(struct parser *parser) {
  const struct token *first = parser->token;
  const struct expression *base = parse_atom(parser);
  if (!base || !parser_accept(parser, TOKEN_POWER))
    return base;
  const struct expression *exponent = parse_factor(parser);
  if (!exponent)
    return NULL;
  if (first->kind == TOKEN_NAME && text_equal(first->text, "e") &&
      exponent->kind != EXPRESSION_NUMBER)
    return refuse(parser, first->span,
                  _("e would be a variable here. For the exponential, write exp(...)."));
  const struct expression *power = expression_power(parser->arena, base, exponent);
  if (!power && is_zero(base))
    return refuse(parser, parser_span(parser, first), _("this divides by zero."));
  return power ? power : refuse_size(parser, first);
}

/* factor = ("+" | "-") factor | power */
static const struct expression *parse_factor(struct parser *parser) {
  if (parser->depth == LIMIT_NESTING) {
    parser_fail(parser, parser->token->span, _("this is nested more than %d deep."), LIMIT_NESTING);
    return NULL;
  }
  parser->depth++;
  const bool negated = parser_accept(parser, TOKEN_MINUS);
  const struct expression *factor =
      negated || parser_accept(parser, TOKEN_PLUS) ? parse_factor(parser) : parse_power(parser);
  parser->depth--;
  return factor && negated ? opposite(parser, factor) : factor;
}

static const struct expression *parse_divisor(struct parser *parser) {
  const struct token *first = parser->token;
  const struct expression *divisor = parse_factor(parser);
  if (!divisor)
    return NULL;
  if (is_zero(divisor))
    return refuse(parser, parser_span(parser, first), _("this divides by zero."));
  const struct expression *reciprocal = expression_power(
      parser->arena, divisor, expression_number(parser->arena, rat_int(parser->arena, -1)));
  return reciprocal ? reciprocal : refuse_size(parser, first);
}

static bool juxtaposed(const struct token *token) {
  if (token->kind != TOKEN_NAME)
    return token->kind == TOKEN_OPEN || token->kind == TOKEN_OPEN_SQUARE;
  return token->keyword != KEYWORD_AND && token->keyword != KEYWORD_FREE &&
         token->keyword != KEYWORD_ST && token->keyword != KEYWORD_INTEGER &&
         token->keyword != KEYWORD_BINARY && token[1].kind != TOKEN_COLON;
}

/* "x y" is a product, but "x1 hours" and "oak chairs" are not. */
static bool are_two_words(const struct token *token) {
  return token[-1].kind == TOKEN_NAME && token->kind == TOKEN_NAME && juxtaposed(token) &&
         token[1].kind != TOKEN_OPEN && !token_is_piecewise(token) && !token[-1].number &&
         token[-1].span.begin != token->span.begin &&
         (strcspn(token[-1].text, "0123456789_'") > 2 || strcspn(token->text, "0123456789_'") > 2);
}

static size_t coefficient_digits(const struct expression *factor) {
  const struct expression *lead = factor->kind == EXPRESSION_PRODUCT ? factor->operands[0] : factor;
  return lead->kind == EXPRESSION_NUMBER ? rat_digits(lead->number) : 0;
}

/* Refuses what follows a factor, if it could be read in two ways. */
static bool next_factor_is_clear(struct parser *parser, bool after_divisor) {
  const struct token *next = parser->token;
  if (after_divisor && juxtaposed(next))
    return parser_fail(parser, next->span,
                       _("this may be above the fraction bar or below it. Add brackets."));
  if (are_two_words(next))
    return parser_fail(parser, (struct span){next[-1].span.begin, next->span.end},
                       _("an operator is missing between these words. A name has no spaces, and a "
                         "product needs its *."));
  return true;
}

/* product = factor (["*"] factor | "/" factor)*, where a number needs its "*" */
static const struct expression *parse_product(struct parser *parser) {
  const struct token *first = parser->token;
  struct operands factors = {.count = 0};
  size_t digits = 0;
  bool divides = false, all_numbers = true; /* 5/4 x is plain, and x/4 y is not */
  do {
    const struct expression *factor = divides ? parse_divisor(parser) : parse_factor(parser);
    if (!factor)
      return NULL;
    add_operand(parser, &factors, factor);
    all_numbers = all_numbers && factor->kind == EXPRESSION_NUMBER;
    digits += coefficient_digits(factor);
    if (digits > 3UL * LIMIT_DIGITS)
      return refuse_size(parser, first);
    if (!next_factor_is_clear(parser, divides && !all_numbers))
      return NULL;
    divides = parser_accept(parser, TOKEN_DIVIDE);
  } while (divides || parser_accept(parser, TOKEN_TIMES) || juxtaposed(parser->token));
  return expression_product(parser->arena, factors.items, factors.count);
}

/* sum = product (("+" | "-") product)* */
const struct expression *parse_sum(struct parser *parser) {
  struct operands terms = {.count = 0};
  do {
    const struct expression *term = parse_product(parser);
    if (!term)
      return NULL;
    add_operand(parser, &terms, term);
  } while (token_is_sign(parser->token));
  return expression_sum(parser->arena, terms.items, terms.count);
}
