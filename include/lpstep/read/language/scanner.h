/* The state of the lexer, which lexer.c and numerals.c share. */
#ifndef LPSTEP_READ_LANGUAGE_SCANNER_H
#define LPSTEP_READ_LANGUAGE_SCANNER_H

#include "lpstep/read/language/lexer.h"
#include "lpstep/read/language/spellings.h"
#include "lpstep/read/pasted/plain_text.h"

struct lexer {
  struct arena *arena;
  const struct source *source;
  struct diagnostic *diagnostic;
  enum comma comma;
  struct tokens *tokens;
  struct plain_text plain;
  size_t at;
  size_t square_depth;
  bool seen_name, seen_relation; /* in the statement so far */
  bool decimal_comma;            /* in the text so far */
  struct span dotted;            /* the first number such as 1.500 */
  struct spellings names, numerals;
  const rational **numbers; /* by numeral */
  struct text digits;       /* of the number in hand */
};

/* Makes a token of the next `length` bytes. With no `text`, it has a copy of those. */
struct token *lexer_emit(struct lexer *lexer, enum token_kind kind, size_t length,
                         const char *text);
bool lex_number(struct lexer *lexer);

#endif
