/* Finds a number's place in the pool from its lowest digits. */
#include "lpstep/read/language/number_pool.h"

#include "lpstep/base/sizes.h"

enum { MOST_PLACES = 1 << 16 };

struct number_pool number_pool_new(struct arena *arena, struct arena *scratch, size_t expected) {
  const size_t count = smaller_size(expected + 1, MOST_PLACES);
  return (struct number_pool){arena, NEW(scratch, const struct expression *, count), count};
}

static bool is_signed_copy(const rational *copy, int sign, const rational *number) {
  return mpq_sgn(copy) == sign * mpq_sgn(number) &&
         mpz_cmpabs(mpq_numref(copy), mpq_numref(number)) == 0 &&
         mpz_cmp(mpq_denref(copy), mpq_denref(number)) == 0;
}

const struct expression *pooled_number(const struct number_pool *pool, int sign,
                                       const rational *number) {
  enum { MIX = 1000003 }; /* a prime */
  const size_t key =
      (mpz_get_ui(mpq_denref(number)) * MIX + (size_t)(sign * mpq_sgn(number) + 1)) * MIX +
      mpz_get_ui(mpq_numref(number));
  const struct expression **place = &pool->places[key % pool->count];
  if (!*place || !is_signed_copy((*place)->number, sign, number))
    *place = expression_number(pool->arena, rat_signed(pool->arena, sign, number));
  return *place;
}
