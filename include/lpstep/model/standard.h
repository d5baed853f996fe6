/* The standard form of a linear model, and the way back from it:

     maximise cost·x + constant   subject to   a x = b,  x ≥ 0,  with b ≥ 0.

   A minimum is negated. The model's variables come first, then a slack or a surplus for each
   inequality, in the order of the rows. */
#ifndef LPSTEP_MODEL_STANDARD_H
#define LPSTEP_MODEL_STANDARD_H

#include "lpstep/model/model.h"
#include "lpstep/number/matrix.h"

enum column_kind {
  COLUMN_PLAIN,    /* x */
  COLUMN_SHIFTED,  /* x = lower + x′ */
  COLUMN_MIRRORED, /* x = upper − x′ */
  COLUMN_POSITIVE, /* x′ of a free x = x′ − x″ */
  COLUMN_NEGATIVE, /* x″, always the next column */
  COLUMN_SLACK,
  COLUMN_SURPLUS,
};

struct standard_column {
  enum column_kind kind;
  size_t source; /* the model's variable; for a slack or a surplus, the standard row */
};

/* A row with two sides gives two standard rows, and so does a variable with two bounds. */
struct standard_row {
  size_t row;      /* in the model, or NONE for an upper bound */
  size_t variable; /* the one that this row bounds, or NONE */
  enum relation relation;
  size_t slack;       /* its column, or NONE for an equality */
  bool negated;       /* to make b ≥ 0, or to turn a surplus at b = 0 into a slack */
  struct term *terms; /* its entries in a that are not 0, by column */
  size_t count;
};

struct standard_form {
  const struct model *model;
  struct standard_column *columns;
  struct standard_row *rows;
  size_t column_count, row_count;
  size_t *column_of; /* each variable's first column */
  rational *offset;  /* each variable's value when its columns are 0 */
  rational *b, *cost, *constant;
};

/* NULL if the tableau would pass LIMIT_TABLEAU_CELLS. */
const struct standard_form *standard_form_of(struct arena *arena, const struct model *model);

/* A row of a, with its zeros. */
rational *standard_cells(struct arena *arena, const struct standard_form *form, size_t row);
/* For each column, the row in which it has its only entry, if that is a 1; else NONE. */
size_t *standard_unit_rows(struct arena *arena, const struct standard_form *form);
bool standard_is_added(const struct standard_column *column);
/* From a value for each column to one for each of the model's variables. */
rational *standard_point(struct arena *arena, const struct standard_form *form,
                         const rational *columns);
rational *standard_direction(struct arena *arena, const struct standard_form *form,
                             const rational *columns);
/* From a multiplier for each standard row to one for each of the model's rows. */
rational *standard_multipliers(struct arena *arena, const struct standard_form *form,
                               const rational *rows);

/* The name of a standard row, made from that of the row or variable it stands for. */
const char *standard_row_name(struct arena *arena, const struct standard_form *form, size_t row);
/* The standard form as a model of its own, optimising in the given sense. */
struct model standard_model(struct arena *arena, const struct standard_form *form,
                            const char *const *column_names, enum sense sense);

#endif
