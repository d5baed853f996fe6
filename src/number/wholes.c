/* GMP's whole numbers in an arena, and fractions over one denominator. */
#include "lpstep/number/wholes.h"

#include <string.h>

static void wholes_release(void *items, size_t count) {
  for (size_t k = 0; k < count; k++)
    mpz_clear((bignum *)items + k);
}

bignum *wholes_new(struct arena *arena, size_t count) {
  bignum *wholes = NEW(arena, bignum, count);
  for (size_t k = 0; k < count; k++)
    mpz_init(&wholes[k]);
  arena_defer(arena, wholes_release, wholes, count);
  return wholes;
}

const bignum *whole_kept(struct arena *arena, const bignum *value) {
  const size_t size = mpz_size(value);
  return mpz_roinit_n(NEW(arena, bignum, 1),
                      arena_duplicate(arena, mpz_limbs_read(value), size, sizeof(mp_limb_t)),
                      mpz_sgn(value) * (mp_size_t)size);
}

const rational *rat_kept(struct arena *arena, const rational *value) {
  if (!value)
    return NULL;
  const size_t above = mpz_size(mpq_numref(value)), below = mpz_size(mpq_denref(value));
  rational *kept = arena_alloc(arena, 1, sizeof *kept + (above + below) * sizeof(mp_limb_t));
  mp_limb_t *limbs = (mp_limb_t *)(kept + 1);
  memcpy(limbs, mpz_limbs_read(mpq_numref(value)), above * sizeof *limbs);
  memcpy(limbs + above, mpz_limbs_read(mpq_denref(value)), below * sizeof *limbs);
  mpz_roinit_n(mpq_numref(kept), limbs, mpq_sgn(value) * (mp_size_t)above);
  mpz_roinit_n(mpq_denref(kept), limbs + above, (mp_size_t)below);
  return kept;
}

struct fractions fractions_new(struct arena *arena, size_t count) {
  bignum *wholes = wholes_new(arena, count + 1);
  mpz_set_ui(&wholes[count], 1);
  return (struct fractions){wholes, &wholes[count], count};
}

struct fractions fractions_of_pointers(struct arena *arena, const rational *const *values,
                                       size_t count) {
  const struct fractions fractions = fractions_new(arena, count);
  for (size_t k = 0; k < count; k++)
    if (values[k] && !rat_is_whole(values[k]) &&
        !mpz_divisible_p(fractions.below, mpq_denref(values[k])))
      mpz_lcm(fractions.below, fractions.below, mpq_denref(values[k]));
  for (size_t k = 0; k < count; k++)
    if (values[k] && mpq_sgn(values[k]) != 0) {
      mpz_divexact(&fractions.above[k], fractions.below, mpq_denref(values[k]));
      mpz_mul(&fractions.above[k], &fractions.above[k], mpq_numref(values[k]));
    }
  return fractions;
}

struct fractions fractions_of(struct arena *arena, const rational *vector, size_t count) {
  const rational **values = NEW(arena, const rational *, count);
  for (size_t k = 0; k < count; k++)
    values[k] = &vector[k];
  return fractions_of_pointers(arena, values, count);
}

void fractions_get(rational *value, const struct fractions *fractions, size_t k) {
  if (mpz_sgn(&fractions->above[k]) == 0) {
    mpq_set_ui(value, 0, 1);
    return;
  }
  mpz_set(mpq_numref(value), &fractions->above[k]);
  mpz_set(mpq_denref(value), fractions->below);
  mpq_canonicalize(value);
}

int fraction_compare(const bignum *above, const bignum *below, const rational *value) {
  if (mpz_sgn(above) != mpq_sgn(value))
    return mpz_sgn(above) > mpq_sgn(value) ? 1 : -1;
  if (mpq_sgn(value) == 0)
    return 0;
  mpz_t difference;
  mpz_init(difference);
  mpz_mul(difference, above, mpq_denref(value));
  mpz_submul(difference, below, mpq_numref(value));
  const int sign = mpz_sgn(difference);
  mpz_clear(difference);
  return sign;
}
