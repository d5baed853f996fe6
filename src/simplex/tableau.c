/* The arithmetic of a tableau, in whole numbers. */
#include "lpstep/simplex/tableau.h"
#include "lpstep/base/attempt.h"
#include "lpstep/number/whole_rows.h"
#include "lpstep/number/wholes.h"

enum { RIGHT_SIDE = FIRST_NUMERATOR, FIRST_COLUMN };

static size_t line_length(const struct tableau *tableau) {
  return FIRST_COLUMN + tableau->columns;
}

static size_t place_of(size_t column) {
  return column == RHS ? RIGHT_SIDE : FIRST_COLUMN + column;
}

static mpz_ptr numerator(const struct tableau *tableau, size_t row, size_t column) {
  return &tableau->lines[row][place_of(column)];
}

struct tableau tableau_new(struct arena *arena, size_t rows, size_t columns) {
  const struct whole_rows lines =
      whole_rows_new(arena, rows + OBJECTIVE_COUNT, FIRST_COLUMN + columns);
  struct tableau tableau = {rows,
                            columns,
                            lines.lines,
                            NEW(arena, size_t, rows),
                            NEW(arena, size_t, columns),
                            lines.determinant};
  for (size_t i = 0; i < rows; i++)
    tableau.basic[i] = NONE;
  for (size_t j = 0; j < columns; j++)
    tableau.row_of[j] = NONE;
  return tableau;
}

struct tableau tableau_copy(struct arena *arena, const struct tableau *tableau, size_t extra) {
  struct tableau copy = tableau_new(arena, tableau->rows, tableau->columns + extra);
  for (size_t i = 0; i < tableau->rows + OBJECTIVE_COUNT; i++) {
    stopping_place();
    for (size_t k = 0; k < line_length(tableau); k++)
      if (mpz_sgn(&tableau->lines[i][k]) != 0)
        mpz_set(&copy.lines[i][k], &tableau->lines[i][k]);
  }
  for (size_t i = 0; i < tableau->rows; i++)
    tableau_set_basic(&copy, i, tableau->basic[i]);
  mpz_set(copy.determinant, tableau->determinant);
  return copy;
}

size_t tableau_objective_row(const struct tableau *tableau, enum objective objective) {
  return tableau->rows + objective;
}

static void set_over(mpz_ptr cell, const rational *value, mpz_srcptr denominator) {
  if (value && rat_sign(value) != 0) {
    mpz_divexact(cell, denominator, mpq_denref(value));
    mpz_mul(cell, cell, mpq_numref(value));
  } else if (mpz_sgn(cell) != 0) {
    mpz_set_ui(cell, 0);
  }
}

void tableau_set_terms(struct tableau *tableau, size_t row, const struct term *terms, size_t count,
                       const rational *rhs) {
  mpz_ptr line = tableau->lines[row], denominator = &line[DENOMINATOR];
  mpz_set_ui(tableau->determinant, 0);
  mpz_set(denominator, mpq_denref(rhs));
  for (size_t k = 0; k < count; k++)
    if (!rat_is_whole(terms[k].coefficient))
      mpz_lcm(denominator, denominator, mpq_denref(terms[k].coefficient));
  for (size_t k = RIGHT_SIDE; k < line_length(tableau); k++)
    set_over(&line[k], NULL, denominator);
  set_over(numerator(tableau, row, RHS), rhs, denominator);
  for (size_t k = 0; k < count; k++)
    set_over(numerator(tableau, row, terms[k].variable), terms[k].coefficient, denominator);
}

void tableau_set_row(struct tableau *tableau, size_t row, const rational *cells, size_t count,
                     const rational *rhs) {
  struct arena *arena = arena_new();
  struct term *terms = NEW(arena, struct term, count);
  for (size_t j = 0; j < count; j++)
    terms[j] = (struct term){j, &cells[j]};
  tableau_set_terms(tableau, row, terms, count, rhs);
  arena_free(arena);
}

void tableau_set_whole(struct tableau *tableau, size_t row, size_t column, long value) {
  mpz_set_ui(tableau->determinant, 0);
  mpz_mul_si(numerator(tableau, row, column), &tableau->lines[row][DENOMINATOR], value);
}

void tableau_set_basic(struct tableau *tableau, size_t row, size_t column) {
  if (tableau->basic[row] != NONE)
    tableau->row_of[tableau->basic[row]] = NONE;
  tableau->basic[row] = column;
  tableau->row_of[column] = row;
}

int tableau_sign(const struct tableau *tableau, size_t row, size_t column) {
  return mpz_sgn(numerator(tableau, row, column));
}

static rational *fraction(struct arena *arena, mpz_srcptr above, mpz_srcptr below) {
  rational *value = vector_new(arena, 1);
  mpq_set_num(value, above);
  mpq_set_den(value, below);
  mpq_canonicalize(value);
  return value;
}

rational *tableau_at(struct arena *arena, const struct tableau *tableau, size_t row,
                     size_t column) {
  return fraction(arena, numerator(tableau, row, column), &tableau->lines[row][DENOMINATOR]);
}

rational *tableau_quotient(struct arena *arena, const struct tableau *tableau, size_t row,
                           size_t above, size_t below) {
  return fraction(arena, numerator(tableau, row, above), numerator(tableau, row, below));
}

rational *tableau_point(struct arena *arena, const struct tableau *tableau) {
  rational *point = vector_new(arena, tableau->columns);
  for (size_t i = 0; i < tableau->rows; i++)
    mpq_swap(&point[tableau->basic[i]], tableau_at(arena, tableau, i, RHS));
  return point;
}

rational *tableau_edge(struct arena *arena, const struct tableau *tableau, size_t column) {
  rational *edge = vector_new(arena, tableau->columns);
  mpq_set_ui(&edge[column], 1, 1);
  for (size_t i = 0; i < tableau->rows; i++)
    mpq_neg(&edge[tableau->basic[i]], tableau_at(arena, tableau, i, column));
  return edge;
}

static struct whole_rows lines_of(const struct tableau *tableau) {
  return (struct whole_rows){tableau->lines, tableau->rows + OBJECTIVE_COUNT, line_length(tableau),
                             tableau->determinant};
}

void tableau_negate_row(struct tableau *tableau, size_t row) {
  for (size_t k = RIGHT_SIDE; k < line_length(tableau); k++)
    mpz_neg(&tableau->lines[row][k], &tableau->lines[row][k]);
}

void tableau_set_objective(struct tableau *tableau, enum objective objective, const rational *cost,
                           size_t count, const rational *constant) {
  const size_t row = tableau_objective_row(tableau, objective);
  mpz_t determinant;
  mpz_init_set(determinant, tableau->determinant);
  tableau_set_row(tableau, row, cost, count, constant);
  mpz_mul(tableau->determinant, determinant, &tableau->lines[row][DENOMINATOR]);
  mpz_clear(determinant);
  tableau_negate_row(tableau, row);
  mpz_neg(numerator(tableau, row, RHS), numerator(tableau, row, RHS));
  const struct whole_rows lines = lines_of(tableau);
  for (size_t i = 0; i < tableau->rows; i++)
    whole_rows_eliminate(&lines, row, i, place_of(tableau->basic[i]));
}

void tableau_pivot(struct tableau *tableau, size_t row, size_t column) {
  const struct whole_rows lines = lines_of(tableau);
  whole_rows_pivot(&lines, row, place_of(column));
  tableau_set_basic(tableau, row, column);
}

void tableau_swap_rows(struct tableau *tableau, size_t first, size_t second) {
  mpz_ptr line = tableau->lines[first];
  tableau->lines[first] = tableau->lines[second];
  tableau->lines[second] = line;
  const size_t basic = tableau->basic[first];
  tableau->basic[first] = tableau->basic[second];
  tableau->basic[second] = basic;
  tableau->row_of[tableau->basic[first]] = first;
  tableau->row_of[basic] = second;
}
