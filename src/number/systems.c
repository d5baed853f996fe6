/* Elimination and projection in reals. */
#include "lpstep/number/systems.h"

/* Row `row` less a multiple of row `source`, so that its entry in `column` goes. */
static void eliminate(struct reals matrix, size_t row, size_t source, size_t column) {
  if (real_sign(*reals_cell(matrix, row, column)) == 0)
    return;
  const real factor =
      real_div(*reals_cell(matrix, row, column), *reals_cell(matrix, source, column));
  for (size_t j = column + 1; j < matrix.columns; j++)
    if (real_sign(*reals_cell(matrix, source, j)) != 0)
      *reals_cell(matrix, row, j) = real_cancel(*reals_cell(matrix, row, j),
                                                real_mul(factor, *reals_cell(matrix, source, j)));
}

/* Brings the largest entry of a column, from `row` down, into that row. False if they are all 0. */
static bool raise_pivot(struct reals matrix, size_t row, size_t column) {
  size_t best = row;
  for (size_t i = row + 1; i < matrix.rows; i++)
    if (real_sign(*reals_cell(matrix, i, column)) != 0 &&
        real_less(real_abs(*reals_cell(matrix, best, column)),
                  real_abs(*reals_cell(matrix, i, column))))
      best = i;
  for (size_t j = column; j < matrix.columns && best != row; j++) {
    const real kept = *reals_cell(matrix, row, j);
    *reals_cell(matrix, row, j) = *reals_cell(matrix, best, j);
    *reals_cell(matrix, best, j) = kept;
  }
  return real_sign(*reals_cell(matrix, row, column)) != 0;
}

/* Fills in column k of X, from [A | B] in echelon form. */
static void substitute_back(struct reals work, const size_t *pivots, size_t rank, struct reals x,
                            size_t k) {
  for (size_t i = rank; i-- > 0;) {
    real rest = *reals_cell(work, i, x.rows + k);
    for (size_t j = pivots[i] + 1; j < x.rows; j++)
      rest = real_sub(rest, real_mul(*reals_cell(work, i, j), *reals_cell(x, j, k)));
    *reals_cell(x, pivots[i], k) = real_div(rest, *reals_cell(work, i, pivots[i]));
  }
}

struct reals solve_system(struct arena *arena, struct reals a, struct reals b, bool *unique) {
  const struct reals work = reals_new(arena, a.rows, a.columns + b.columns),
                     x = reals_new(arena, a.columns, b.columns);
  size_t *pivots = NEW(arena, size_t, a.rows), rank = 0;
  reals_paste(work, 0, 0, a);
  reals_paste(work, 0, a.columns, b);
  bool solvable = reals_are_defined(work);
  for (size_t j = 0; j < a.columns && rank < a.rows; j++)
    if (raise_pivot(work, rank, j)) {
      for (size_t i = rank + 1; i < a.rows; i++)
        eliminate(work, i, rank, j);
      pivots[rank++] = j;
    }
  for (size_t k = 0; k < b.columns; k++) {
    for (size_t i = rank; i < a.rows; i++)
      solvable = solvable && real_sign(*reals_cell(work, i, a.columns + k)) == 0;
    substitute_back(work, pivots, rank, x, k);
  }
  if (unique)
    *unique = rank == a.columns;
  return solvable && reals_are_defined(x) ? x : (struct reals){0};
}

struct reals bordered(struct arena *arena, struct reals h, struct reals a) {
  const struct reals matrix = reals_new(arena, h.rows + a.rows, h.rows + a.rows);
  reals_paste(matrix, 0, 0, h);
  reals_paste(matrix, h.rows, 0, a);
  reals_paste(matrix, 0, h.rows, reals_transposed(arena, a));
  return matrix;
}

/* Twice over, since one pass leaves rounding error along the rows where little else is left. */
static void take_out(struct reals vector, struct reals rows, struct reals squares, size_t count) {
  for (size_t k = 0; k < 2 * count && (k < count || !reals_are_exact(vector)); k++) {
    const struct reals row = reals_row(rows, k % count);
    if (real_sign(squares.at[k % count]) == 0)
      continue;
    const real share = real_div(reals_dot(vector, row), squares.at[k % count]);
    for (size_t j = 0; j < vector.rows; j++)
      vector.at[j] = real_cancel(vector.at[j], real_mul(share, row.at[j]));
  }
}

/* By Gram-Schmidt, which does not square the condition number as forming BBᵀ would. */
struct reals projected(struct arena *arena, struct reals b, struct reals g) {
  const struct reals rows = reals_copy(arena, b), squares = reals_new(arena, b.rows, 1),
                     p = reals_copy(arena, g);
  for (size_t i = 0; i < b.rows; i++) {
    take_out(reals_row(rows, i), rows, squares, i);
    squares.at[i] = reals_dot(reals_row(rows, i), reals_row(rows, i));
  }
  take_out(p, rows, squares, b.rows);
  return p;
}

bool is_positive_definite(struct arena *arena, struct reals symmetric) {
  const struct reals work = reals_copy(arena, symmetric);
  for (size_t k = 0; k < work.rows; k++) {
    if (real_sign(*reals_cell(work, k, k)) <= 0)
      return false;
    for (size_t i = k + 1; i < work.rows; i++)
      eliminate(work, i, k, k);
  }
  return true;
}

struct reals made_definite(struct arena *arena, struct reals symmetric) {
  struct reals shifted = symmetric;
  real shift = real_mul(real_tens(-12), real_max(real_tens(-12), reals_largest(symmetric)));
  while (reals_are_defined(shifted) && !is_positive_definite(arena, shifted)) {
    shifted = reals_step(arena, symmetric, shift, reals_identity(arena, symmetric.rows));
    shift = real_mul(shift, real_int(10));
  }
  return shifted;
}
