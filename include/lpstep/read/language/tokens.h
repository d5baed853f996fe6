/* Tokens, and the small questions that are asked about one token or a line of them. */
#ifndef LPSTEP_READ_LANGUAGE_TOKENS_H
#define LPSTEP_READ_LANGUAGE_TOKENS_H

#include "lpstep/base/text.h"
#include "lpstep/number/rational.h"
#include "lpstep/read/source.h"

enum token_kind {
  TOKEN_END,
  TOKEN_NEWLINE, /* not given between a line and one that continues it */
  TOKEN_NUMBER,
  TOKEN_NAME,
  TOKEN_PLUS,
  TOKEN_MINUS,
  TOKEN_TIMES,
  TOKEN_DIVIDE,
  TOKEN_POWER,
  TOKEN_AT_MOST,
  TOKEN_AT_LEAST,
  TOKEN_EQUAL,
  TOKEN_OPEN,
  TOKEN_CLOSE,
  TOKEN_OPEN_SQUARE,
  TOKEN_CLOSE_SQUARE,
  TOKEN_COMMA,
  TOKEN_SEMICOLON,
  TOKEN_COLON,
  TOKEN_SUBJECT_TO,
  TOKEN_STRAY, /* no part of the grammar: an error, unless a rule of pasted/ takes it */
};

/* Words that are keywords only where the grammar looks for them. */
enum keyword {
  KEYWORD_NONE,
  KEYWORD_MAX,
  KEYWORD_MIN,
  KEYWORD_ST,
  KEYWORD_FREE,
  KEYWORD_BOUND,
  KEYWORD_INTEGER,
  KEYWORD_BINARY,
  KEYWORD_AND,
  KEYWORD_END,
  KEYWORD_PARAMETER,
  KEYWORD_ABSOLUTE, /* abs(…) */
  KEYWORD_LARGEST,  /* max(…, …) as a function */
  KEYWORD_SMALLEST,
  KEYWORD_PI, /* this and the next are set by constants.h */
  KEYWORD_EULER,
};

/* A large model has millions, so they are packed. */
struct token {
  enum token_kind kind : 8;
  enum keyword keyword : 8;
  bool quoted; /* a name that is taken letter for letter */
  /* What the lexer knows of a name, so that its text is seldom read. Both may be left 0. */
  bool has_digit;    /* as no word or function has */
  uint32_t spelling; /* its number among the distinct names of the text, from 1 */
  struct span span;
  const char *text;       /* a name in its one spelling, a number's digits, or a symbol */
  const rational *number; /* of a number, or of a name that is a parameter */
};

struct tokens {
  struct token *items; /* for a whole text, the last is TOKEN_END */
  size_t count;
  size_t room;        /* how many may be written at `items`; 0 if they belong to another list */
  struct words notes; /* on what was left out, or might have been read otherwise */
  struct words rules; /* the names of the rules of pasted/ that applied */
};

/* The name that stands for every variable in a sign condition. */
#define ALL_VARIABLES "all variables"

bool token_is_relation(const struct token *token);
bool token_is_sign(const struct token *token);
/* A sign, a relation, *, / or ^. */
bool token_is_operator(const struct token *token);
bool token_opens(const struct token *token);
bool token_closes(const struct token *token);
/* A bracket, a comma or a semicolon. */
bool token_is_punctuation(const struct token *token);
bool token_ends_line(const struct token *token);
/* max or min, as the start of an objective. */
bool token_is_sense(const struct token *token);
/* free, integer or binary. */
bool token_is_quality(const struct token *token);
/* abs, max or min, as a function. */
bool token_is_piecewise(const struct token *token);
/* exp, log, sqrt, sin and cos anywhere; the others only before a bracket, so that a variable may be
   called tan. */
bool token_is_function(const struct token *token);
/* A name that is no keyword. */
bool token_is_plain_name(const struct token *token);
/* A name that begins with three letters or more. */
bool token_is_word(const struct token *token);
/* Whether it is one of the names, in any case. Spaces part them. */
bool token_is_one_of(const struct token *token, const char *names);
bool token_is_stray(const struct token *token, const char *text);
bool token_is_zero(const struct token *token);
/* A whole number of at most three digits, such as numbers a row. */
bool token_is_counting(const struct token *token);
/* Whether a line that ends with this token goes on in the next. */
bool token_needs_more(const struct token *token);
bool token_ends_statement(const struct token *token);
bool brackets_match(const struct token *open, const struct token *close);
bool tokens_touch(const struct token *left, const struct token *right);

/* The token at an index, or one of the kind TOKEN_END past either end. */
const struct token *token_at(struct tokens line, size_t at);
const struct token *last_token(struct tokens line);
/* Tokens [from, to), which are shared and not copied. */
struct tokens tokens_part(struct tokens line, size_t from, size_t to);
struct tokens tokens_from(struct tokens line, size_t from);
/* The first that passes the test, or NONE. */
size_t tokens_find(struct tokens line, bool (*test)(const struct token *token));
bool tokens_have(struct tokens line, bool (*test)(const struct token *token));
/* Where the bracket at `open` closes, or NONE. */
size_t closing_bracket(struct tokens line, size_t open);
struct span tokens_span(struct tokens line);

/* These grow a list. It moves when it has no more room. */
void tokens_reserve(struct arena *arena, struct tokens *list, size_t room);
void tokens_add(struct arena *arena, struct tokens *list, struct token token);
void tokens_add_all(struct arena *arena, struct tokens *list, struct tokens more);
/* An empty list with the notes of `all`, and room for a few more tokens than that has. */
struct tokens tokens_like(struct arena *arena, struct tokens all);
/* A new line, with `middle` in place of the tokens [from, to). */
struct tokens tokens_spliced(struct arena *arena, struct tokens line, size_t from, size_t to,
                             struct tokens middle);
/* A token that stands for something that was written otherwise. */
struct token made_token(enum token_kind kind, const char *text, struct span span);
/* The only way to give a name another text. */
struct token token_renamed(struct token token, const char *text);
struct token made_keyword(enum keyword keyword, const char *text, struct span span);

#endif
