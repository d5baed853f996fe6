/* The second half of the normalising layer. It works on tokens: titles, bullets and the numbers of
   rows go, phrases in six languages become keywords, and wrapped lines are joined. What is left is
   the small grammar of language/statement.h.

   Each habit of people's writing is one rule, with an example that tests/unit/rules.c runs. tidy.c
   gives the order in which the tables apply. */
#ifndef LPSTEP_READ_PASTED_RULES_H
#define LPSTEP_READ_PASTED_RULES_H

#include "lpstep/base/name_table.h"
#include "lpstep/read/language/tokens.h"

struct tidier {
  struct arena *arena;
  const struct source *source;
  struct diagnostic *diagnostic;
  struct tokens all, out;
  size_t objective;               /* where max or min stands among all the tokens, or NONE */
  const struct name_table *names; /* of the text, as the lexer numbered them */
  struct name_role *roles;        /* by name */
  struct tokens before;           /* the statement that this line might continue */
  struct tokens wrapped;          /* a line with no relation that has just continued a whole one */
  bool has_bullets;               /* see dashes_are_bullets */
  bool numbered;                  /* a row has had a number */
  bool continues;                 /* this line is joined to the one before */
  bool refused;
};

struct rule {
  const char *name;
  /* True if the rule fits the line, which it has then changed or refused. */
  bool (*apply)(struct tidier *tidier, struct tokens *line);
  const char *example;
  const char *meaning; /* the same model in plain words; for a refusal, a part of its message */
};

struct rule_table {
  const struct rule *rules;
  size_t count;
};

extern const struct rule_table function_rules, sense_rules, objective_rules,
    preamble_rules;                                                   /* objective_line.c */
extern const struct rule_table dash_rules;                            /* dashes.c */
extern const struct rule_table family_rules;                          /* families.c */
extern const struct rule_table row_endings, row_numbers, row_openers; /* row_marks.c */
extern const struct rule_table notation_rules;                        /* notations.c */
extern const struct rule_table refusal_rules;                         /* refusals.c */
extern const struct rule_table joining_rules;                         /* joins.c */

/* Applies them all. False if the text has two sound readings. */
bool tidy_tokens(struct arena *arena, struct tokens *tokens, const struct name_table *names,
                 const struct source *source, struct diagnostic *diagnostic);

/* For the rules. `format` takes the text of the tokens. */
void tidier_note(struct tidier *tidier, const char *format, struct tokens about);
/* Returns true, as a rule that fits does. */
bool tidier_refuse(struct tidier *tidier, struct span span, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* Whether the name stands, somewhere, beside an operator or after a number. */
bool is_term(const struct tidier *tidier, const struct token *token);
/* Whether it stands more than once. */
bool is_repeated(const struct tidier *tidier, const struct token *token);
/* Whether a statement could begin at this token. */
bool begins_statement(struct tokens line, size_t at);
/* Words and no mathematics; or, even with an equals sign, three words in a row. */
bool is_prose(struct tokens line);
/* Whether every row begins with a dash, and one of the dashes cannot be a minus. */
bool dashes_are_bullets(struct tokens all);
/* The last max or min before the first inequality or sum: one before it may be in a title. */
size_t find_objective(struct tokens all);
/* "Maximise:" or "Minimise the total cost:", with the sum still to come. */
bool is_objective_heading(struct tokens line);

#endif
