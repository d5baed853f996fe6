/* The grammar of a model: its statements, each as it was written. */
#ifndef LPSTEP_READ_LANGUAGE_STATEMENT_H
#define LPSTEP_READ_LANGUAGE_STATEMENT_H

#include "lpstep/model/model.h"
#include "lpstep/read/language/parser.h"

enum statement_kind {
  STATEMENT_OBJECTIVE, /* sides[0] */
  STATEMENT_RELATION,  /* two or three sides: a row, or a sign condition */
  STATEMENT_BOUND,     /* the same after `bound` */
  STATEMENT_FREE,      /* sides[0] is the variable */
  STATEMENT_INTEGER,   /* likewise */
};

/* A list such as "x, y >= 0" gives a statement for each name, all with one span. */
struct statement {
  enum statement_kind kind;
  struct span span;
  const char *label; /* of a row, or the objective's name */
  enum sense sense;
  const struct expression *sides[3];
  size_t side_count;
  enum relation relation;
  const struct piecewise
      *defines; /* for a row that holds the variable of abs, max or min in place */
};

struct statements {
  struct statement *items;
  size_t count, room;
  struct name_table names; /* the variables, in order of appearance */
  struct piecewise_list piecewise;
};

void statements_add(struct arena *arena, struct statements *statements, struct statement statement);
/* The objective; the left side less the right; or the middle of a chain. */
const struct expression *statement_sum(struct arena *arena, const struct statement *statement);
bool statement_has(const struct statement *statement, size_t variable);

bool parse_statements(struct arena *arena, struct statements *statements,
                      const struct source *source, const struct tokens *tokens,
                      struct diagnostic *diagnostic);

#endif
