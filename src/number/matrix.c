/* Products of matrices of fractions, and Gauss-Jordan elimination. */
#include "lpstep/number/matrix.h"

#include "lpstep/number/subsets.h"
#include "lpstep/number/whole_rows.h"

struct matrix matrix_new(struct arena *arena, size_t rows, size_t columns) {
  return (struct matrix){rows, columns, vector_new(arena, rows * columns)};
}

struct matrix matrix_identity(struct arena *arena, size_t size) {
  const struct matrix identity = matrix_new(arena, size, size);
  for (size_t i = 0; i < size; i++)
    mpq_set_ui(matrix_at(&identity, i, i), 1, 1);
  return identity;
}

rational *matrix_at(const struct matrix *matrix, size_t row, size_t column) {
  return &matrix->cells[row * matrix->columns + column];
}

rational *matrix_row(const struct matrix *matrix, size_t row) {
  return matrix_at(matrix, row, 0);
}

void matrix_set_row(struct matrix *matrix, size_t row, const rational *values) {
  for (size_t j = 0; j < matrix->columns; j++)
    mpq_set(matrix_at(matrix, row, j), &values[j]);
}

rational *matrix_column(struct arena *arena, const struct matrix *matrix, size_t column) {
  return matrix_part(arena, matrix, NULL, matrix->rows, &column, 1).cells;
}

struct matrix matrix_transposed(struct arena *arena, const struct matrix *matrix) {
  const struct matrix turned = matrix_new(arena, matrix->columns, matrix->rows);
  for (size_t i = 0; i < matrix->rows; i++)
    for (size_t j = 0; j < matrix->columns; j++)
      if (rat_sign(matrix_at(matrix, i, j)) != 0)
        mpq_set(matrix_at(&turned, j, i), matrix_at(matrix, i, j));
  return turned;
}

struct matrix matrix_part(struct arena *arena, const struct matrix *matrix, const size_t *rows,
                          size_t row_count, const size_t *columns, size_t column_count) {
  const struct matrix part = matrix_new(arena, row_count, column_count);
  for (size_t i = 0; i < row_count; i++)
    for (size_t j = 0; j < column_count; j++)
      mpq_set(matrix_at(&part, i, j),
              matrix_at(matrix, rows ? rows[i] : i, columns ? columns[j] : j));
  return part;
}

rational *matrix_times(struct arena *arena, const struct matrix *matrix, const rational *x) {
  rational *product = vector_new(arena, matrix->rows);
  for (size_t i = 0; i < matrix->rows; i++)
    for (size_t j = 0; j < matrix->columns; j++)
      rat_add_product(&product[i], matrix_at(matrix, i, j), &x[j]);
  return product;
}

rational *times_matrix(struct arena *arena, const rational *y, const struct matrix *matrix) {
  rational *product = vector_new(arena, matrix->columns);
  for (size_t i = 0; i < matrix->rows; i++)
    vector_add_multiple(product, &y[i], matrix_row(matrix, i), matrix->columns);
  return product;
}

struct matrix matrix_product(struct arena *arena, const struct matrix *left,
                             const struct matrix *right) {
  const struct matrix product = matrix_new(arena, left->rows, right->columns);
  for (size_t i = 0; i < left->rows; i++)
    for (size_t k = 0; k < left->columns; k++)
      vector_add_multiple(matrix_row(&product, i), matrix_at(left, i, k), matrix_row(right, k),
                          right->columns);
  return product;
}

/* [A | B] in reduced row echelon form, with pivots in A only. */
struct echelon {
  struct whole_rows reduced;
  size_t *pivots; /* the column of each of the first `rank` rows */
  size_t rank;
  rational *determinant; /* if A is square and of full rank */
};

static void get_cell(rational *value, const struct echelon *echelon, size_t row, size_t column) {
  bignum *line = echelon->reduced.lines[row];
  fractions_get(value, &(struct fractions){&line[FIRST_NUMERATOR], &line[DENOMINATOR], column + 1},
                column);
}

static bool has_zero(const struct echelon *echelon, size_t row, size_t column) {
  return mpz_sgn(&echelon->reduced.lines[row][FIRST_NUMERATOR + column]) == 0;
}

static void widen_denominator(bignum *line, const rational *cells, size_t count) {
  for (size_t j = 0; j < count; j++)
    if (!rat_is_whole(&cells[j]))
      mpz_lcm(&line[DENOMINATOR], &line[DENOMINATOR], mpq_denref(&cells[j]));
}

static void set_numerators(bignum *line, size_t first, const rational *cells, size_t count) {
  bignum *numerators = &line[FIRST_NUMERATOR + first];
  for (size_t j = 0; j < count; j++)
    if (mpq_sgn(&cells[j]) != 0) {
      mpz_divexact(&numerators[j], &line[DENOMINATOR], mpq_denref(&cells[j]));
      mpz_mul(&numerators[j], &numerators[j], mpq_numref(&cells[j]));
    }
}

/* [A | B], where B may be NULL. */
static struct whole_rows side_by_side(struct arena *arena, const struct matrix *a,
                                      const struct matrix *b) {
  const size_t more = b ? b->columns : 0;
  const struct whole_rows both =
      whole_rows_new(arena, a->rows, FIRST_NUMERATOR + a->columns + more);
  for (size_t i = 0; i < a->rows; i++) {
    const rational *beside = b ? matrix_row(b, i) : NULL;
    widen_denominator(both.lines[i], matrix_row(a, i), a->columns);
    widen_denominator(both.lines[i], beside, more);
    set_numerators(both.lines[i], 0, matrix_row(a, i), a->columns);
    set_numerators(both.lines[i], a->columns, beside, more);
  }
  return both;
}

static struct echelon reduce(struct arena *arena, const struct matrix *a, const struct matrix *b) {
  struct echelon echelon = {side_by_side(arena, a, b), NEW(arena, size_t, a->rows), 0,
                            rat_int(arena, 1)};
  bignum **lines = echelon.reduced.lines;
  rational *pivot = vector_new(arena, 1);
  for (size_t column = 0; column < a->columns && echelon.rank < a->rows; column++) {
    size_t row = echelon.rank;
    while (row < a->rows && has_zero(&echelon, row, column))
      row++;
    if (row == a->rows)
      continue;
    get_cell(pivot, &echelon, row, column);
    mpq_mul(echelon.determinant, echelon.determinant, pivot);
    if (row != echelon.rank) {
      bignum *line = lines[row];
      lines[row] = lines[echelon.rank];
      lines[echelon.rank] = line;
      mpq_neg(echelon.determinant, echelon.determinant);
    }
    whole_rows_pivot(&echelon.reduced, echelon.rank, FIRST_NUMERATOR + column);
    echelon.pivots[echelon.rank++] = column;
  }
  return echelon;
}

/* Whether each column has a row in which it stands alone, as a slack does. */
static bool columns_have_own_rows(struct arena *arena, const struct matrix *matrix) {
  bool *has_own = NEW(arena, bool, matrix->columns);
  size_t owners = 0;
  for (size_t i = 0; i < matrix->rows; i++) {
    size_t entries = 0, last = 0;
    for (size_t j = 0; j < matrix->columns; j++)
      if (rat_sign(matrix_at(matrix, i, j)) != 0) {
        entries++;
        last = j;
      }
    if (entries == 1 && !has_own[last]) {
      has_own[last] = true;
      owners++;
    }
  }
  return owners == matrix->columns;
}

size_t matrix_independent_columns(struct arena *arena, const struct matrix *matrix,
                                  size_t **columns) {
  if (columns_have_own_rows(arena, matrix)) {
    *columns = subset_first(arena, matrix->columns);
    return matrix->columns;
  }
  const struct echelon echelon = reduce(arena, matrix, NULL);
  *columns = echelon.pivots;
  return echelon.rank;
}

size_t matrix_rank(struct arena *arena, const struct matrix *matrix) {
  return reduce(arena, matrix, NULL).rank;
}

const rational *matrix_invert(struct arena *arena, struct matrix *inverse,
                              const struct matrix *matrix) {
  const size_t size = matrix->rows;
  const struct matrix identity = matrix_identity(arena, inverse ? size : 0);
  const struct echelon echelon = reduce(arena, matrix, inverse ? &identity : NULL);
  if (echelon.rank < size)
    return rat_int(arena, 0);
  if (inverse) {
    *inverse = identity;
    for (size_t i = 0; i < size; i++)
      for (size_t j = 0; j < size; j++)
        get_cell(matrix_at(inverse, i, j), &echelon, i, size + j);
  }
  return echelon.determinant;
}

rational *matrix_solve(struct arena *arena, const struct matrix *matrix, const rational *b,
                       bool *unique) {
  const struct matrix side = {matrix->rows, 1, vector_copy(arena, b, matrix->rows)};
  const struct echelon echelon = reduce(arena, matrix, &side);
  rational *x = vector_new(arena, matrix->columns);
  if (unique)
    *unique = echelon.rank == matrix->columns;
  for (size_t i = 0; i < matrix->rows; i++) {
    if (i < echelon.rank)
      get_cell(&x[echelon.pivots[i]], &echelon, i, matrix->columns);
    else if (!has_zero(&echelon, i, matrix->columns))
      return NULL;
  }
  return x;
}

struct matrix matrix_null_space(struct arena *arena, const struct matrix *matrix) {
  const struct echelon echelon = reduce(arena, matrix, NULL);
  const struct matrix basis = matrix_new(arena, matrix->columns - echelon.rank, matrix->columns);
  for (size_t j = 0, pivots = 0; j < matrix->columns; j++) {
    if (pivots < echelon.rank && echelon.pivots[pivots] == j) {
      pivots++;
      continue;
    }
    rational *vector = matrix_row(&basis, j - pivots);
    mpq_set_ui(&vector[j], 1, 1);
    for (size_t i = 0; i < pivots; i++) {
      rational *entry = &vector[echelon.pivots[i]];
      get_cell(entry, &echelon, i, j);
      mpq_neg(entry, entry);
    }
  }
  return basis;
}
