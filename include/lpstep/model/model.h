/* An optimisation problem in the user's own terms:

     maximise or minimise  cost·x + constant
     subject to            lower ≤ Σ terms ≤ upper   for each row
                           lower ≤ x ≤ upper         for each variable

   A NULL limit is infinite. Where the objective or a row is not linear, `nonlinear` holds all of
   it and its linear part is empty. A model does not change once it is built.

   A symbol is a parameter that has no value: see symbols.h. */
#ifndef LPSTEP_MODEL_MODEL_H
#define LPSTEP_MODEL_MODEL_H

#include "lpstep/model/expression.h"

enum sense { SENSE_NONE, SENSE_MAX, SENSE_MIN };
enum relation { RELATION_AT_MOST, RELATION_AT_LEAST, RELATION_EQUAL, RELATION_BETWEEN };

/* Where a variable's limits come from. */
enum sign_origin {
  SIGN_ASSUMED, /* nothing was said: ≥ 0 in a linear model, else free */
  SIGN_LIFTED,  /* nothing was said, but a row gives it a negative limit: free */
  SIGN_STATED,
};

struct variable {
  const char *name;
  const rational *lower, *upper;
  enum sign_origin origin;
  bool integer;
};

struct row {
  const char *name;
  struct term *terms; /* sorted by variable, none of them zero */
  size_t count;
  const struct expression *nonlinear;
  const rational *lower, *upper; /* at least one, and lower ≤ upper */
};

/* abs, max or min of sums, whose place an extra variable has taken. Rows that come after all the
   user's own hold it above each sum, or for min below. */
struct rewriting {
  const char *written;
  size_t variable, first_row, row_count;
  bool from_below; /* it is a min */
};

struct data_squares;
struct table_problem;

struct model {
  enum sense sense;
  const char *objective_name; /* NULL if the user gave none */
  rational *cost, *constant;
  const struct expression *nonlinear;
  struct variable *variables;
  size_t variable_count;
  struct row *rows;
  size_t row_count;
  struct rewriting *rewritings;
  size_t rewriting_count;
  size_t cut_count; /* of its last rows, which a method has added; their slacks take their names */
  size_t symbol_count;                /* they follow the variables in `variables` */
  const struct table_problem *table;  /* that it was entered as (tables/problem.h), or NULL */
  const struct data_squares *squares; /* of a fit to many points (squares.h), or NULL */
};

enum relation relation_reversed(enum relation relation);
enum relation row_relation(const struct row *row);
/* The right side of a row with one; the upper side of a row with two. */
const rational *row_side(const struct row *row);
/* A linear row from a coefficient for each of count variables. */
struct row row_from_vector(struct arena *arena, const char *name, const rational *coefficients,
                           size_t count, enum relation relation, const rational *side);
rational *row_vector(struct arena *arena, const struct row *row, size_t variable_count);
rational *row_value(struct arena *arena, const struct row *row, const rational *x);

bool variable_is_nonnegative(const struct variable *variable); /* x ≥ 0 and no more */
bool variable_is_nonpositive(const struct variable *variable);
bool variable_is_free(const struct variable *variable);

/* The terms of all its rows. */
size_t model_entry_count(const struct model *model);
bool model_is_linear(const struct model *model);
bool model_has_integers(const struct model *model);
/* -1 for a minimum, else 1: the factor that makes the objective one to maximise. */
int model_direction(const struct model *model);
rational *model_objective_value(struct arena *arena, const struct model *model, const rational *x);
size_t model_find_variable(const struct model *model, const char *name);
size_t model_find_row(const struct model *model, const char *name);

#endif
