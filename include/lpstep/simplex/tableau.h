/* The numbers of a tableau. Constraint row i reads

     x[basic[i]] + Σ over nonbasic j of a[i][j] x[j] = a[i][RHS],

   and each objective row reads  z + Σ a[j] x[j] = a[RHS]  for a z that is maximised, so it holds
   z_j − c_j and the value of z. A row is stored as integers over one positive denominator, which
   makes a pivot several times faster than with a fraction in each cell. */
#ifndef LPSTEP_SIMPLEX_TABLEAU_H
#define LPSTEP_SIMPLEX_TABLEAU_H

#include "lpstep/model/expression.h"
#include "lpstep/number/rational.h"

/* The column of right sides. */
#define RHS (SIZE_MAX - 1)

/* The objective rows follow the constraint rows. */
enum objective {
  OBJECTIVE_TRUE,
  OBJECTIVE_HELPER, /* Phase I's, or the part of the objective that M multiplies */
  OBJECTIVE_COUNT,
};

struct tableau {
  size_t rows, columns;
  __mpz_struct **lines; /* each: its denominator, its right side, then its columns */
  size_t *basic;        /* by row */
  size_t *row_of;       /* by column: NONE if it is not basic */
  /* Of the basis, among the rows as whole numbers, so that it times any minor is whole; 0 until it
   * is known. */
  __mpz_struct *determinant;
};

/* All zeros, with no basis. */
struct tableau tableau_new(struct arena *arena, size_t rows, size_t columns);
/* A copy with `extra` more columns, of zeros. */
struct tableau tableau_copy(struct arena *arena, const struct tableau *tableau, size_t extra);
size_t tableau_objective_row(const struct tableau *tableau, enum objective objective);

/* Sets the first `count` columns of a row and its right side; the other columns become 0. */
void tableau_set_row(struct tableau *tableau, size_t row, const rational *cells, size_t count,
                     const rational *rhs);
/* The same, from the columns that are not 0. */
void tableau_set_terms(struct tableau *tableau, size_t row, const struct term *terms, size_t count,
                       const rational *rhs);
void tableau_set_whole(struct tableau *tableau, size_t row, size_t column, long value);
/* Sets an objective row to cost·x + constant, in terms of the nonbasic variables. */
void tableau_set_objective(struct tableau *tableau, enum objective objective, const rational *cost,
                           size_t count, const rational *constant);
/* Declares that a column is the unit column of a row. */
void tableau_set_basic(struct tableau *tableau, size_t row, size_t column);

int tableau_sign(const struct tableau *tableau, size_t row, size_t column);
rational *tableau_at(struct arena *arena, const struct tableau *tableau, size_t row, size_t column);
/* a[row][above] / a[row][below] */
rational *tableau_quotient(struct arena *arena, const struct tableau *tableau, size_t row,
                           size_t above, size_t below);
/* The value of each column's variable: its right side if it is basic, else 0. */
rational *tableau_point(struct arena *arena, const struct tableau *tableau);
/* How each variable changes when a nonbasic one rises by 1. */
rational *tableau_edge(struct arena *arena, const struct tableau *tableau, size_t column);

/* The pivot must not be 0. It may be negative. */
void tableau_pivot(struct tableau *tableau, size_t row, size_t column);
/* The row then has no unit column until tableau_set_basic gives it one. */
void tableau_negate_row(struct tableau *tableau, size_t row);
void tableau_swap_rows(struct tableau *tableau, size_t first, size_t second);

#endif
