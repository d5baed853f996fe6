/* Decides the sign of a quadratic form by completing squares. */
#include "lpstep/number/definite.h"

#include "lpstep/number/subsets.h"

/* `form` is the quadratic form in the basis `rows`, which completing squares keeps changing. */
struct squares {
  struct arena *arena;
  struct matrix form, rows;
  struct lowest_curvature lowest;
};

static void lower(struct squares *squares, int sign, const rational *direction) {
  const enum curvature so_far = squares->lowest.sign;
  const bool is_lower =
      (sign < 0 && so_far != CURVATURE_NEGATIVE) || (sign == 0 && so_far == CURVATURE_POSITIVE);
  if (is_lower)
    squares->lowest =
        (struct lowest_curvature){sign < 0 ? CURVATURE_NEGATIVE : CURVATURE_FLAT,
                                  vector_whole(squares->arena, direction, squares->rows.columns)};
}

static void complete_square(struct squares *squares, size_t k) {
  struct arena *arena = squares->arena;
  const struct matrix *form = &squares->form;
  const rational *pivot = matrix_at(form, k, k), *line = matrix_row(&squares->rows, k);
  lower(squares, rat_sign(pivot), line);
  for (size_t i = k + 1; i < form->rows && rat_sign(pivot) >= 0; i++) {
    const rational *cross = matrix_at(form, i, k);
    if (rat_sign(cross) == 0)
      continue;
    /* With no square to complete, the cross term wins far enough along the line. */
    const rational *factor = rat_neg(
        arena, rat_sign(pivot) > 0 ? rat_div(arena, cross, pivot)
                                   : rat_div(arena,
                                             rat_add(arena, rat_abs(arena, matrix_at(form, i, i)),
                                                     rat_int(arena, 1)),
                                             cross));
    vector_add_multiple(matrix_row(&squares->rows, i), factor, line, squares->rows.columns);
    if (rat_sign(pivot) == 0) {
      lower(squares, -1, matrix_row(&squares->rows, i));
      return;
    }
    vector_add_multiple(matrix_row(form, i), factor, matrix_row(form, k), form->columns);
  }
}

/* The least of the form over the mixtures of rays is a stationary value on some face. */
static void try_face(struct squares *squares, size_t lines, const size_t *face, size_t size) {
  struct arena *arena = squares->arena;
  const struct matrix system = matrix_new(arena, size + 1, size + 1);
  rational *sides = vector_new(arena, size + 1),
           *direction = vector_new(arena, squares->rows.columns);
  for (size_t i = 0; i < size; i++) {
    for (size_t j = 0; j < size; j++)
      mpq_set(matrix_at(&system, i, j),
              matrix_at(&squares->form, lines + face[i], lines + face[j]));
    mpq_set_si(matrix_at(&system, i, size), -1, 1);
    mpq_set_si(matrix_at(&system, size, i), 1, 1);
  }
  mpq_set_si(&sides[size], 1, 1);
  const rational *weights = matrix_solve(arena, &system, sides, NULL);
  for (size_t i = 0; i < size; i++) {
    if (!weights || rat_sign(&weights[i]) < 0)
      return;
    vector_add_multiple(direction, &weights[i], matrix_row(&squares->rows, lines + face[i]),
                        squares->rows.columns);
  }
  lower(squares, rat_sign(&weights[size]), direction);
}

static struct lowest_curvature find_lowest(struct arena *arena, const struct matrix *symmetric,
                                           const struct matrix *generators, size_t lines,
                                           bool finds_direction) {
  const struct matrix half = matrix_product(arena, generators, symmetric),
                      turned = matrix_transposed(arena, generators);
  struct squares squares = {arena,
                            matrix_product(arena, &half, &turned),
                            finds_direction ? matrix_transposed(arena, &turned)
                                            : matrix_new(arena, generators->rows, 0),
                            {CURVATURE_POSITIVE, NULL}};
  for (size_t k = 0; k < lines && squares.lowest.sign != CURVATURE_NEGATIVE; k++)
    complete_square(&squares, k);
  const size_t rays = generators->rows - lines;
  for (size_t size = 1; size <= rays && squares.lowest.sign != CURVATURE_NEGATIVE; size++) {
    size_t *face = subset_first(arena, size);
    do
      try_face(&squares, lines, face, size);
    while (subset_next(face, rays, size));
  }
  return squares.lowest;
}

struct lowest_curvature lowest_on_cone(struct arena *arena, const struct matrix *symmetric,
                                       const struct matrix *generators, size_t lines) {
  struct arena *scratch = arena_new();
  /* The direction is most of the work, and a positive form has none. */
  struct lowest_curvature lowest = find_lowest(scratch, symmetric, generators, lines, false);
  if (lowest.sign != CURVATURE_POSITIVE)
    lowest = find_lowest(scratch, symmetric, generators, lines, true);
  if (lowest.direction)
    lowest.direction = vector_copy(arena, lowest.direction, generators->columns);
  arena_free(scratch);
  return lowest;
}

struct lowest_curvature lowest_curvature(struct arena *arena, const struct matrix *symmetric) {
  const struct matrix axes = matrix_identity(arena, symmetric->rows);
  return lowest_on_cone(arena, symmetric, &axes, axes.rows);
}
