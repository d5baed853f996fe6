/* A row's exact quotients, from their low limbs where that is quicker. */
#include "lpstep/number/exact_quotient.h"

#include <stdint.h>

#if GMP_NUMB_BITS == 64
__extension__ typedef unsigned __int128 two_limbs;
#else
typedef uint64_t two_limbs;
#endif

/* Past so many limbs GMP's products are the quicker; under so many cells the inverse does not pay.
 */
enum { MOST_LIMBS = 96, LEAST_CELLS = 12 };

/* The divisor is 2^shift times an odd number. The factors are keep and −take over that odd number,
   modulo a power of 2; each is followed by its opposite, which serves for a negative cell. */
struct factors {
  mp_limb_t keep[2][MOST_LIMBS], take[2][MOST_LIMBS];
  mp_bitcnt_t shift;
};

static size_t bits_of(const bignum *value) {
  return mpz_sizeinbase(value, 2);
}

/* By Newton's method, each step of which doubles the bits that are right. */
static void invert_odd(bignum *inverse, const bignum *odd, mp_bitcnt_t bits, bignum *work) {
  mpz_set_ui(inverse, 1);
  for (mp_bitcnt_t right = 1; right < bits;) {
    right = 2 * right < bits ? 2 * right : bits;
    mpz_fdiv_r_2exp(work, odd, right);
    mpz_mul(work, work, inverse);
    mpz_ui_sub(work, 2, work);
    mpz_fdiv_r_2exp(work, work, right);
    mpz_mul(work, work, inverse);
    mpz_fdiv_r_2exp(inverse, work, right);
  }
}

static void store_low_limbs(mp_limb_t (*both)[MOST_LIMBS], bignum *value, size_t limbs) {
  mpz_fdiv_r_2exp(value, value, limbs * GMP_NUMB_BITS);
  for (size_t k = 0; k < limbs; k++)
    both[0][k] = mpz_getlimbn(value, (mp_size_t)k);
  mpn_neg(both[1], both[0], (mp_size_t)limbs);
}

static void find_factors(struct factors *factors, size_t limbs, const bignum *keep,
                         const bignum *take, const bignum *divisor) {
  mpz_t odd, inverse, work;
  mpz_inits(odd, inverse, work, NULL);
  mpz_tdiv_q_2exp(odd, divisor, factors->shift);
  invert_odd(inverse, odd, limbs * GMP_NUMB_BITS, work);
  mpz_mul(work, keep, inverse);
  store_low_limbs(factors->keep, work, limbs);
  mpz_mul(work, take, inverse);
  mpz_neg(work, work);
  store_low_limbs(factors->take, work, limbs);
  mpz_clears(odd, inverse, work, NULL);
}

static void spread(mp_limb_t *limbs, size_t count, const bignum *value) {
  const size_t size = mpz_size(value);
  const mp_limb_t *own = mpz_limbs_read(value);
  for (size_t k = 0; k < count; k++)
    limbs[k] = k < size ? own[k] : 0;
}

/* The limbs must hold the quotient times 2^shift, and a bit for its sign. */
static void low_quotient(bignum *a, const bignum *b, const struct factors *factors, size_t limbs) {
  const mp_limb_t *keep = factors->keep[mpz_sgn(a) < 0], *take = factors->take[mpz_sgn(b) < 0];
  mp_limb_t first[MOST_LIMBS], second[MOST_LIMBS];
  spread(first, limbs, a);
  spread(second, limbs, b);
  mp_limb_t *result = mpz_limbs_write(a, (mp_size_t)limbs);
  two_limbs sum = 0;
  for (size_t column = 0; column < limbs; column++) {
    mp_limb_t carries = 0;
    for (size_t k = 0; k <= column; k++) {
      carries += __builtin_add_overflow(sum, (two_limbs)first[k] * keep[column - k], &sum);
      carries += __builtin_add_overflow(sum, (two_limbs)second[k] * take[column - k], &sum);
    }
    result[column] = (mp_limb_t)sum;
    sum = sum >> GMP_NUMB_BITS | (two_limbs)carries << GMP_NUMB_BITS;
  }
  const bool is_negative = result[limbs - 1] >> (GMP_NUMB_BITS - 1) != 0;
  if (is_negative)
    mpn_neg(result, result, (mp_size_t)limbs);
  mpz_limbs_finish(a, is_negative ? -(mp_size_t)limbs : (mp_size_t)limbs);
  if (factors->shift > 0)
    mpz_tdiv_q_2exp(a, a, factors->shift);
}

static void plain_quotients(bignum *a, const bignum *b, size_t count, const bignum *keep,
                            const bignum *take, const bignum *divisor) {
  mpz_t cell;
  mpz_init(cell);
  for (size_t k = 0; k < count; k++)
    if (mpz_sgn(&a[k]) != 0 || mpz_sgn(&b[k]) != 0) {
      mpz_mul(cell, &a[k], keep);
      mpz_submul(cell, &b[k], take);
      mpz_divexact(&a[k], cell, divisor);
    }
  mpz_clear(cell);
}

/* The bits of the longest entry. Adds to *filled the number of those that are not 0. */
static size_t longest(const bignum *row, size_t count, size_t *filled) {
  size_t limbs = 1;
  mp_limb_t tops = 1;
  for (size_t k = 0; k < count; k++) {
    const size_t size = mpz_size(&row[k]);
    *filled += size > 0;
    if (size >= limbs) {
      tops = (size > limbs ? 0 : tops) | mpz_getlimbn(&row[k], (mp_size_t)size - 1);
      limbs = size;
    }
  }
  return (limbs - 1) * GMP_NUMB_BITS + mpn_sizeinbase(&tops, 1, 2);
}

void exact_quotients(bignum *a, const bignum *b, size_t count, const bignum *keep,
                     const bignum *take, const bignum *divisor) {
  if (mpz_size(divisor) < 2 || count < LEAST_CELLS) {
    plain_quotients(a, b, count, keep, take, divisor);
    return;
  }
  struct factors factors = {.shift = mpz_scan1(divisor, 0)};
  size_t filled = 0;
  const size_t kept = longest(a, count, &filled) + bits_of(keep),
               taken = longest(b, count, &filled) + bits_of(take);
  const size_t above = (kept > taken ? kept : taken) + 1,
               below = bits_of(divisor) - 1 - factors.shift;
  const size_t limbs = (above > below ? above - below : 0) / GMP_NUMB_BITS + 1;
  if (limbs > MOST_LIMBS || filled < 2UL * LEAST_CELLS) {
    plain_quotients(a, b, count, keep, take, divisor);
    return;
  }
  find_factors(&factors, limbs, keep, take, divisor);
  for (size_t k = 0; k < count; k++)
    if (mpz_sgn(&a[k]) != 0 || mpz_sgn(&b[k]) != 0)
      low_quotient(&a[k], &b[k], &factors, limbs);
}
