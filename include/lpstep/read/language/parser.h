/* The state of a recursive descent over tokens, and the grammar of expressions. */
#ifndef LPSTEP_READ_LANGUAGE_PARSER_H
#define LPSTEP_READ_LANGUAGE_PARSER_H

#include "lpstep/base/name_table.h"
#include "lpstep/model/expression.h"
#include "lpstep/read/language/lexer.h"
#include "lpstep/read/language/name_memo.h"
#include "lpstep/read/language/number_pool.h"

/* abs, max or min of some sums. In the expression round it, a new variable takes its place. */
struct piecewise {
  enum keyword kind;
  struct span span;
  size_t variable;
  const struct expression **operands;
  size_t count;
};

struct piecewise_list {
  struct piecewise *items;
  size_t count;
  struct tokens tokens;    /* of the whole text */
  struct name_table taken; /* its names, once they are needed */
};

struct parser {
  struct arena *arena;
  const struct source *source;
  struct diagnostic *diagnostic;
  const struct token *token; /* the next one */
  struct name_table *names;  /* numbers the variables as they appear */
  size_t depth;
  struct piecewise_list *piecewise; /* NULL where abs, max and min may not stand */
  struct name_memo memo;
  /* Trees never change, so they share their numbers. */
  struct number_pool numbers; /* made at the first number, unless one is given */
  const struct expression *minus_one;
};

bool parser_accept(struct parser *parser, enum token_kind kind);
/* From the start of `first` to the end of the last token taken. */
struct span parser_span(const struct parser *parser, const struct token *first);
bool parser_fail(struct parser *parser, struct span span, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* The next token as it was typed. */
const char *parser_spelling(const struct parser *parser);

/* NULL after a fault. */
const struct expression *parse_sum(struct parser *parser);

#endif
