/* Arithmetic on vectors and matrices of reals. */
#include "lpstep/number/reals.h"

struct reals reals_new(struct arena *arena, size_t rows, size_t columns) {
  return (struct reals){rows, columns, NEW(arena, real, rows * columns > 0 ? rows * columns : 1)};
}

struct reals reals_filled(struct arena *arena, size_t count, real value) {
  const struct reals vector = reals_new(arena, count, 1);
  for (size_t k = 0; k < count; k++)
    vector.at[k] = value;
  return vector;
}

struct reals reals_diagonal(struct arena *arena, struct reals vector) {
  const struct reals matrix = reals_new(arena, vector.rows, vector.rows);
  for (size_t k = 0; k < vector.rows; k++)
    *reals_cell(matrix, k, k) = vector.at[k];
  return matrix;
}

struct reals reals_identity(struct arena *arena, size_t size) {
  return reals_diagonal(arena, reals_filled(arena, size, real_int(1)));
}

struct reals reals_of(struct arena *arena, const rational *vector, size_t count, int precision) {
  const struct reals result = reals_new(arena, count, 1);
  for (size_t k = 0; k < count; k++)
    result.at[k] = real_of(&vector[k], precision);
  return result;
}

struct reals reals_of_matrix(struct arena *arena, const struct matrix *matrix, int precision) {
  return (struct reals){
      matrix->rows, matrix->columns,
      reals_of(arena, matrix->cells, matrix->rows * matrix->columns, precision).at};
}

struct reals reals_copy(struct arena *arena, struct reals source) {
  if (!source.at)
    return source;
  const struct reals copy = reals_new(arena, source.rows, source.columns);
  reals_paste(copy, 0, 0, source);
  return copy;
}

struct matrix reals_matrix(struct arena *arena, struct reals source) {
  const struct matrix matrix = matrix_new(arena, source.rows, source.columns);
  for (size_t k = 0; k < reals_count(source); k++)
    if (!real_is_exact_zero(&source.at[k]))
      mpq_swap(&matrix.cells[k], real_rational(arena, source.at[k]));
  return matrix;
}

size_t reals_count(struct reals source) {
  return source.rows * source.columns;
}

real *reals_cell(struct reals matrix, size_t row, size_t column) {
  return &matrix.at[row * matrix.columns + column];
}

struct reals reals_row(struct reals matrix, size_t row) {
  return reals_part(matrix, row * matrix.columns, matrix.columns);
}

struct reals reals_part(struct reals vector, size_t first, size_t count) {
  return (struct reals){count, 1, vector.at + first};
}

void reals_paste(struct reals matrix, size_t row, size_t column, struct reals block) {
  for (size_t i = 0; i < block.rows; i++)
    for (size_t j = 0; j < block.columns; j++)
      *reals_cell(matrix, row + i, column + j) = *reals_cell(block, i, j);
}

struct reals reals_stacked(struct arena *arena, struct reals top, struct reals bottom) {
  const struct reals both = reals_new(arena, top.rows + bottom.rows, top.columns);
  reals_paste(both, 0, 0, top);
  reals_paste(both, top.rows, 0, bottom);
  return both;
}

struct reals reals_transposed(struct arena *arena, struct reals matrix) {
  const struct reals turned = reals_new(arena, matrix.columns, matrix.rows);
  for (size_t i = 0; i < matrix.rows; i++)
    reals_paste(turned, 0, i, reals_row(matrix, i));
  return turned;
}

struct reals reals_map(struct arena *arena, real (*function)(real), struct reals source) {
  const struct reals result = reals_copy(arena, source);
  for (size_t k = 0; result.at && k < reals_count(source); k++)
    result.at[k] = function(source.at[k]);
  return result;
}

struct reals reals_each(struct arena *arena, real (*operation)(real, real), struct reals left,
                        struct reals right) {
  const struct reals result = reals_new(arena, left.rows, left.columns);
  for (size_t k = 0; k < reals_count(left); k++)
    result.at[k] = operation(left.at[k], right.at[k]);
  return result;
}

struct reals reals_sub(struct arena *arena, struct reals left, struct reals right) {
  return reals_each(arena, real_sub, left, right);
}

struct reals reals_scaled(struct arena *arena, real factor, struct reals source) {
  const struct reals result = reals_new(arena, source.rows, source.columns);
  for (size_t k = 0; k < reals_count(source); k++)
    result.at[k] = real_mul(factor, source.at[k]);
  return result;
}

struct reals reals_step(struct arena *arena, struct reals from, real length,
                        struct reals direction) {
  const struct reals result = reals_new(arena, from.rows, from.columns);
  for (size_t k = 0; k < reals_count(from); k++)
    result.at[k] = real_add(from.at[k], real_mul(length, direction.at[k]));
  return result;
}

static void add_multiple(struct reals sum, const real *factor, struct reals row, bool skips_zeros) {
  for (size_t j = 0; j < row.rows; j++)
    if (!skips_zeros || !real_is_exact_zero(&row.at[j]))
      sum.at[j] = real_add(sum.at[j], real_mul(*factor, row.at[j]));
}

struct reals reals_product(struct arena *arena, struct reals left, struct reals right) {
  const struct reals result = reals_new(arena, left.rows, right.columns);
  const bool may_skip_zeros = reals_are_defined(left) && reals_are_defined(right);
  for (size_t i = 0; i < left.rows; i++)
    for (size_t k = 0; k < left.columns; k++) {
      const real *factor = reals_cell(left, i, k);
      if (!may_skip_zeros || !real_is_exact_zero(factor))
        add_multiple(reals_row(result, i), factor, reals_row(right, k), may_skip_zeros);
    }
  return result;
}

struct reals reals_back_product(struct arena *arena, struct reals matrix, struct reals y) {
  return reals_row(reals_product(arena, (struct reals){1, y.rows, y.at}, matrix), 0);
}

struct reals reals_outer(struct arena *arena, struct reals u, struct reals v) {
  return reals_product(arena, u, (struct reals){1, v.rows, v.at});
}

real reals_dot(struct reals left, struct reals right) {
  real sum = real_int(0);
  for (size_t k = 0; k < reals_count(left); k++)
    sum = real_add(sum, real_mul(left.at[k], right.at[k]));
  return sum;
}

real reals_sum(struct reals source) {
  real sum = real_int(0);
  for (size_t k = 0; k < reals_count(source); k++)
    sum = real_add(sum, source.at[k]);
  return sum;
}

real reals_norm(struct reals source) {
  return real_sqrt(reals_dot(source, source));
}

real reals_largest(struct reals source) {
  real largest = real_int(0);
  for (size_t k = 0; k < reals_count(source); k++)
    largest = real_max(largest, real_abs(source.at[k]));
  return largest;
}

real reals_least(struct reals source) {
  real least = source.at[0];
  for (size_t k = 1; k < reals_count(source); k++)
    least = real_min(least, source.at[k]);
  return least;
}

bool reals_are_defined(struct reals source) {
  for (size_t k = 0; source.at && k < reals_count(source); k++)
    if (source.at[k].kind == REAL_UNDEFINED)
      return false;
  return source.at != NULL;
}

bool reals_are_exact(struct reals source) {
  for (size_t k = 0; k < reals_count(source); k++)
    if (!real_is_exact(source.at[k]))
      return false;
  return true;
}
