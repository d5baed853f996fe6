/* GMP's fractions, and vectors of them, in an arena. */
#include "lpstep/number/rational.h"

#include "lpstep/base/attempt.h"

static void vector_release(void *items, size_t count) {
  rational *vector = items;
  for (size_t i = 0; i < count; i++)
    mpq_clear(&vector[i]);
}

rational *vector_new(struct arena *arena, size_t count) {
  rational *vector = NEW(arena, rational, count);
  arena_defer(arena, vector_release, vector, count); /* clearing all zeros frees nothing */
  for (size_t i = 0; i < count; i++) {
    stopping_place();
    mpq_init(&vector[i]);
  }
  return vector;
}

rational *vector_copy(struct arena *arena, const rational *vector, size_t count) {
  rational *copy = vector_new(arena, count);
  for (size_t i = 0; i < count; i++)
    if (mpq_sgn(&vector[i]) != 0) /* which would take memory for its numerator */
      mpq_set(&copy[i], &vector[i]);
  return copy;
}

rational *vector_scaled(struct arena *arena, const rational *vector, size_t count,
                        const rational *factor) {
  rational *scaled = vector_new(arena, count);
  vector_add_multiple(scaled, factor, vector, count);
  return scaled;
}

rational *vector_dot(struct arena *arena, const rational *left, const rational *right,
                     size_t count) {
  rational *sum = vector_new(arena, 1);
  for (size_t i = 0; i < count; i++)
    rat_add_product(sum, &left[i], &right[i]);
  return sum;
}

void vector_add_multiple(rational *sum, const rational *factor, const rational *vector,
                         size_t count) {
  for (size_t i = 0; i < count && mpq_sgn(factor) != 0; i++)
    if (mpq_sgn(&vector[i]) != 0)
      rat_add_product(&sum[i], factor, &vector[i]);
}

bool vector_is_zero(const rational *vector, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (rat_sign(&vector[i]) != 0)
      return false;
  return true;
}

bool vector_equal(const rational *left, const rational *right, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (!mpq_equal(&left[i], &right[i]))
      return false;
  return true;
}

rational *vector_whole(struct arena *arena, const rational *vector, size_t count) {
  if (vector_is_zero(vector, count))
    return vector_new(arena, count);
  rational *unit = vector_new(arena, 1);
  for (size_t i = 0; i < count; i++) {
    mpz_gcd(mpq_numref(unit), mpq_numref(unit), mpq_numref(&vector[i]));
    mpz_lcm(mpq_denref(unit), mpq_denref(unit), mpq_denref(&vector[i]));
  }
  mpq_inv(unit, unit);
  return vector_scaled(arena, vector, count, unit);
}

rational *rat_int(struct arena *arena, long value) {
  rational *result = vector_new(arena, 1);
  mpq_set_si(result, value, 1);
  return result;
}

rational *rat_copy(struct arena *arena, const rational *value) {
  return value ? vector_copy(arena, value, 1) : NULL;
}

static rational *combine(struct arena *arena, void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr),
                         const rational *left, const rational *right) {
  rational *result = vector_new(arena, 1);
  operation(result, left, right);
  return result;
}

rational *rat_add(struct arena *arena, const rational *left, const rational *right) {
  return combine(arena, mpq_add, left, right);
}

rational *rat_sub(struct arena *arena, const rational *left, const rational *right) {
  return combine(arena, mpq_sub, left, right);
}

rational *rat_mul(struct arena *arena, const rational *left, const rational *right) {
  return combine(arena, mpq_mul, left, right);
}

rational *rat_div(struct arena *arena, const rational *left, const rational *right) {
  return combine(arena, mpq_div, left, right);
}

rational *rat_signed(struct arena *arena, int sign, const rational *value) {
  rational *result = vector_copy(arena, value, 1);
  if (sign < 0)
    mpq_neg(result, result);
  return result;
}

rational *rat_neg(struct arena *arena, const rational *value) {
  return rat_signed(arena, -1, value);
}

rational *rat_abs(struct arena *arena, const rational *value) {
  return rat_signed(arena, rat_sign(value), value);
}

rational *rat_floor(struct arena *arena, const rational *value) {
  rational *whole = vector_new(arena, 1);
  mpz_fdiv_q(mpq_numref(whole), mpq_numref(value), mpq_denref(value));
  return whole;
}

rational *rat_fractional_part(struct arena *arena, const rational *value) {
  return rat_sub(arena, value, rat_floor(arena, value));
}

rational *vector_divisor(struct arena *arena, const rational *vector, size_t count) {
  rational *divisor = vector_new(arena, 1);
  for (size_t i = 0; i < count; i++) {
    mpz_gcd(mpq_numref(divisor), mpq_numref(divisor), mpq_numref(&vector[i]));
    mpz_lcm(mpq_denref(divisor), mpq_denref(divisor), mpq_denref(&vector[i]));
  }
  return divisor;
}

void rat_add_product(rational *sum, const rational *left, const rational *right) {
  stopping_place();
  if (rat_sign(left) == 0 || rat_sign(right) == 0)
    return;
  if (rat_is_whole(sum) && rat_is_whole(left) && rat_is_whole(right)) {
    mpz_addmul(mpq_numref(sum), mpq_numref(left), mpq_numref(right));
    return;
  }
  mpq_t product;
  mpq_init(product);
  mpq_mul(product, left, right);
  mpq_add(sum, sum, product);
  mpq_clear(product);
}

int rat_sign(const rational *value) {
  return mpq_sgn(value);
}

bool rat_is(const rational *value, long whole) {
  return rat_is_whole(value) && mpz_cmp_si(mpq_numref(value), whole) == 0;
}

bool rat_is_whole(const rational *value) {
  return mpz_cmp_ui(mpq_denref(value), 1) == 0;
}

bool rat_same(const rational *left, const rational *right) {
  return left && right ? mpq_equal(left, right) != 0 : left == right;
}

size_t rat_digits(const rational *value) {
  const size_t above = mpz_sizeinbase(mpq_numref(value), 10);
  const size_t below = mpz_sizeinbase(mpq_denref(value), 10);
  return above > below ? above : below;
}
