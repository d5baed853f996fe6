/* Fraction-free pivots. */
#include "lpstep/number/whole_rows.h"

#include "lpstep/base/attempt.h"
#include "lpstep/number/exact_quotient.h"

struct whole_rows whole_rows_new(struct arena *arena, size_t count, size_t length) {
  const struct whole_rows rows = {NEW(arena, bignum *, count), count, length, wholes_new(arena, 1)};
  for (size_t i = 0; i < count; i++) {
    rows.lines[i] = wholes_new(arena, length);
    mpz_set_ui(&rows.lines[i][DENOMINATOR], 1);
  }
  return rows;
}

/* Divides out the common factor. A test of divisibility costs far less than a gcd, and after the
   first few cells it nearly always succeeds. */
static void reduce(mpz_ptr line, size_t length, mpz_ptr common) {
  mpz_set(common, &line[DENOMINATOR]);
  for (size_t k = FIRST_NUMERATOR; k < length && mpz_cmp_ui(common, 1) != 0; k++)
    if (mpz_sgn(&line[k]) != 0 && !mpz_divisible_p(&line[k], common))
      mpz_gcd(common, common, &line[k]);
  if (mpz_cmp_ui(common, 1) != 0)
    for (size_t k = 0; k < length; k++)
      if (mpz_sgn(&line[k]) != 0)
        mpz_divexact(&line[k], &line[k], common);
}

/* The search for a row's common factor takes a long gcd. It can gain little where the pivot's row,
   which is in lowest terms, is itself nearly as long as the determinant. */
static bool repays_reducing(const struct whole_rows *rows, mpz_srcptr pivot_denominator) {
  const size_t limbs = mpz_size(pivot_denominator);
  return limbs <= 2 || mpz_sgn(rows->determinant) == 0 || mpz_size(rows->determinant) > limbs + 1;
}

void whole_rows_eliminate(const struct whole_rows *rows, size_t row, size_t source, size_t place) {
  bignum *line = rows->lines[row];
  const bignum *other = rows->lines[source];
  if (mpz_sgn(&line[place]) == 0)
    return;
  stopping_place();
  mpz_t keep, take, common, product;
  mpz_inits(keep, take, common, product, NULL);
  /* A long gcd costs more than it saves, since the next step cancels the same factor. */
  mpz_set_ui(common, 1);
  if (mpz_size(&other[DENOMINATOR]) <= 2)
    mpz_gcd(common, &other[DENOMINATOR], &line[place]);
  mpz_divexact(keep, &other[DENOMINATOR], common);
  mpz_divexact(take, &line[place], common);
  /* What the new denominator has beyond the determinant must cancel, in every cell. */
  mpz_mul(product, &line[DENOMINATOR], keep);
  mpz_gcd(&line[DENOMINATOR], product, rows->determinant);
  mpz_divexact(common, product, &line[DENOMINATOR]);
  const bool scales = mpz_cmp_ui(keep, 1) != 0 || mpz_cmp_ui(common, 1) != 0;
  if (scales)
    exact_quotients(&line[FIRST_NUMERATOR], &other[FIRST_NUMERATOR], rows->length - FIRST_NUMERATOR,
                    keep, take, common);
  for (size_t k = FIRST_NUMERATOR; !scales && k < rows->length; k++)
    if (mpz_sgn(&other[k]) != 0)
      mpz_submul(&line[k], &other[k], take);
  if (repays_reducing(rows, &other[DENOMINATOR]))
    reduce(line, rows->length, common);
  mpz_clears(keep, take, common, product, NULL);
}

void whole_rows_pivot(const struct whole_rows *rows, size_t row, size_t place) {
  bignum *line = rows->lines[row], *determinant = rows->determinant;
  const bool is_negative = mpz_sgn(&line[place]) < 0;
  for (size_t k = FIRST_NUMERATOR; is_negative && k < rows->length; k++)
    mpz_neg(&line[k], &line[k]);
  if (mpz_sgn(determinant) == 0) {
    mpz_set_ui(determinant, 1);
    for (size_t i = 0; i < rows->count; i++)
      mpz_mul(determinant, determinant, &rows->lines[i][DENOMINATOR]);
  }
  mpz_divexact(determinant, determinant, &line[DENOMINATOR]);
  mpz_mul(determinant, determinant, &line[place]);
  mpz_set(&line[DENOMINATOR], &line[place]);
  mpz_t common;
  mpz_init(common);
  reduce(line, rows->length, common);
  mpz_clear(common);
  for (size_t i = 0; i < rows->count; i++)
    if (i != row)
      whole_rows_eliminate(rows, i, row, place);
}
