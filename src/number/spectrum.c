/* Minors and eigenvalues, the latter by Jacobi's rotations. */
#include "lpstep/number/spectrum.h"

enum { MOST_SWEEPS = 40 };

struct reals leading_minors(struct arena *arena, struct reals matrix) {
  const struct matrix exact = reals_matrix(arena, matrix);
  const struct reals minors = reals_new(arena, matrix.rows, 1);
  for (size_t k = 0; k < matrix.rows; k++) {
    const struct matrix corner = matrix_part(arena, &exact, NULL, k + 1, NULL, k + 1);
    minors.at[k] = real_of(matrix_invert(arena, NULL, &corner), 0);
  }
  return reals_are_exact(matrix) ? minors : reals_map(arena, real_rounded, minors);
}

/* By Faddeev and LeVerrier's recurrence. */
struct reals characteristic_polynomial(struct arena *arena, struct reals matrix) {
  const size_t size = matrix.rows;
  const struct reals identity = reals_identity(arena, size),
                     coefficients = reals_filled(arena, size + 1, real_int(1));
  const struct reals power = reals_new(arena, size, size);
  for (size_t k = 1; k <= size; k++) {
    struct arena *scratch = arena_new();
    reals_paste(power, 0, 0,
                reals_product(scratch, matrix,
                              reals_step(scratch, power, coefficients.at[size - k + 1], identity)));
    coefficients.at[size - k] = real_div(reals_dot(power, identity), real_int(-(long)k));
    arena_free(scratch);
  }
  return coefficients;
}

static void turn(real *first, real *second, real cosine, real sine) {
  const real kept = *first;
  *first = real_sub(real_mul(cosine, kept), real_mul(sine, *second));
  *second = real_add(real_mul(sine, kept), real_mul(cosine, *second));
}

/* Jacobi's rotation, which makes the entry (p, q) zero. */
static void rotate(struct reals a, size_t p, size_t q) {
  const real one = real_int(1),
             ratio = real_div(real_sub(*reals_cell(a, q, q), *reals_cell(a, p, p)),
                              real_mul(real_int(2), *reals_cell(a, p, q)));
  const real tangent =
      real_div(real_int(real_sign(ratio) < 0 ? -1 : 1),
               real_add(real_abs(ratio), real_sqrt(real_add(one, real_mul(ratio, ratio)))));
  const real cosine = real_div(one, real_sqrt(real_add(one, real_mul(tangent, tangent)))),
             sine = real_mul(tangent, cosine);
  for (size_t k = 0; k < a.rows; k++)
    turn(reals_cell(a, k, p), reals_cell(a, k, q), cosine, sine);
  for (size_t k = 0; k < a.rows; k++)
    turn(reals_cell(a, p, k), reals_cell(a, q, k), cosine, sine);
}

/* The simple fraction near an eigenvalue, if that is a root of the polynomial. */
static real confirmed(struct reals polynomial, real value, real scale) {
  const real simple = real_simplest(value, real_mul(scale, real_tens(-22)));
  real sum = real_int(0);
  for (size_t k = polynomial.rows; k-- > 0;)
    sum = real_add(real_mul(sum, simple), polynomial.at[k]);
  if (real_is_exact(sum) && real_sign(sum) == 0)
    return simple;
  return real_sign(simple) == 0 ? real_rounded(simple) : value;
}

struct reals eigenvalues(struct arena *arena, struct reals matrix) {
  const struct reals a = reals_map(arena, real_rounded, matrix),
                     values = reals_new(arena, a.rows, 1),
                     polynomial = characteristic_polynomial(arena, matrix);
  const real scale = reals_largest(a), negligible = real_mul(scale, real_tens(-26));
  for (size_t sweep = 0; sweep < MOST_SWEEPS; sweep++)
    for (size_t p = 0; p < a.rows; p++)
      for (size_t q = p + 1; q < a.rows; q++)
        if (real_less(negligible, real_abs(*reals_cell(a, p, q))))
          rotate(a, p, q);
  for (size_t k = 0; k < a.rows; k++) {
    const real value = confirmed(polynomial, *reals_cell(a, k, k), scale);
    size_t place = k;
    for (; place > 0 && real_less(value, values.at[place - 1]); place--)
      values.at[place] = values.at[place - 1];
    values.at[place] = value;
  }
  return values;
}
