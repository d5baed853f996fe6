/* Arithmetic that stays in GMP's fractions while it can, and then goes on in MPFR. */
#include "lpstep/number/real.h"

#include "lpstep/base/attempt.h"

#include <math.h>
#include <string.h>

enum {
  HALF = PRECISION_MOST / GMP_NUMB_BITS / 2,
  SETTLED_BITS = 100,
  LARGEST_EXPONENT = 4000,
  NOISE_BITS = 16
};

/* GMP and MPFR read a real's digits where they are. */
static mpq_srcptr as_fraction(mpq_ptr view, const real *value) {
  static const mp_limb_t one = 1;
  mpz_roinit_n(mpq_numref(view), value->limbs, value->size);
  mpz_roinit_n(mpq_denref(view), value->size ? value->limbs + HALF : &one,
               value->size ? value->below : 1);
  return view;
}

static short sign_of(long value) {
  if (value == 0)
    return 0;
  return value < 0 ? -1 : 1;
}

static int bits_of(int precision) {
  return precision ? precision : PRECISION_USUAL;
}

static real blank(int precision) {
  return (real){.kind = REAL_ROUNDED, .precision = (short)bits_of(precision)};
}

static mpfr_ptr as_float(mpfr_ptr view, real *value) {
  const int kind = value->size ? value->size * MPFR_REGULAR_KIND : MPFR_ZERO_KIND;
  (mpfr_custom_init_set)(view, kind, value->below, value->precision, value->limbs);
  return view;
}

/* Takes the sign and exponent from a view that MPFR has written through. */
static real finished(real *value, mpfr_srcptr view) {
  if (!mpfr_number_p(view) || (mpfr_regular_p(view) && mpfr_get_exp(view) > LARGEST_EXPONENT))
    return real_undefined();
  const bool zero = mpfr_zero_p(view) || mpfr_get_exp(view) < -LARGEST_EXPONENT;
  value->size = sign_of(zero ? 0 : mpfr_sgn(view));
  value->below = zero ? 0 : mpfr_get_exp(view);
  return *value;
}

/* mpfr_set_q would divide even by 1, in memory of its own. */
static void set_fraction(mpfr_ptr result, mpq_srcptr fraction) {
  if (rat_is_whole(fraction))
    mpfr_set_z(result, mpq_numref(fraction), MPFR_RNDN);
  else
    mpfr_set_q(result, fraction, MPFR_RNDN);
}

static real rounded_fraction(mpq_srcptr fraction, int precision) {
  mpfr_t view;
  real result = blank(precision);
  set_fraction(as_float(view, &result), fraction);
  return finished(&result, view);
}

real real_of(const rational *value, int precision) {
  const size_t above = mpz_size(mpq_numref(value)), below = mpz_size(mpq_denref(value));
  if (above > HALF || below > HALF)
    return rounded_fraction(value, precision);
  real result = {.precision = (short)precision,
                 .size = (short)(mpq_sgn(value) * (int)above),
                 .below = (long)below};
  memcpy(result.limbs, mpz_limbs_read(mpq_numref(value)), above * sizeof(mp_limb_t));
  memcpy(result.limbs + HALF, mpz_limbs_read(mpq_denref(value)), below * sizeof(mp_limb_t));
  return result;
}

real real_int(long value) {
  real result = {.size = sign_of(value), .below = 1};
  result.limbs[0] = (mp_limb_t)(value < 0 ? -value : value);
  result.limbs[HALF] = 1;
  return result;
}

real real_ratio(long above, long below) {
  return real_div(real_int(above), real_int(below));
}

real real_tens(int exponent) {
  return real_pow(real_int(10), real_int(exponent));
}

real real_undefined(void) {
  return (real){.kind = REAL_UNDEFINED};
}

rational *real_rational(struct arena *arena, real value) {
  mpq_t fraction;
  mpfr_t view;
  rational *result = vector_new(arena, 1);
  if (value.kind == REAL_EXACT)
    mpq_set(result, as_fraction(fraction, &value));
  else if (value.kind == REAL_ROUNDED)
    mpfr_get_q(result, as_float(view, &value));
  return result;
}

real real_rounded(real value) {
  mpq_t view;
  return value.kind == REAL_EXACT ? rounded_fraction(as_fraction(view, &value), value.precision)
                                  : value;
}

void real_to_float(mpfr_ptr result, real value) {
  mpq_t fraction;
  mpfr_t view;
  if (value.kind == REAL_EXACT)
    set_fraction(result, as_fraction(fraction, &value));
  else if (value.kind == REAL_ROUNDED)
    mpfr_set(result, as_float(view, &value), MPFR_RNDN);
  else
    mpfr_set_nan(result);
}

real real_of_float(mpfr_srcptr value, int precision) {
  mpfr_t view;
  real result = blank(precision);
  mpfr_set(as_float(view, &result), value, MPFR_RNDN);
  return finished(&result, view);
}

double real_double(real value) {
  mpfr_t view;
  value = real_rounded(value);
  return real_is_defined(value) ? mpfr_get_d(as_float(view, &value), MPFR_RNDN) : NAN;
}

real real_settled(real value) {
  mpq_t view;
  const bool long_one = value.kind == REAL_EXACT &&
                        (mpz_sizeinbase(mpq_numref(as_fraction(view, &value)), 2) > SETTLED_BITS ||
                         mpz_sizeinbase(mpq_denref(view), 2) > SETTLED_BITS);
  return long_one ? real_rounded(value) : value;
}

real real_simplest(real value, real tolerance) {
  struct arena *arena = arena_new();
  rational *rest = real_rational(arena, value), *whole = vector_new(arena, 1);
  real above[] = {real_int(0), real_int(1)}, below[] = {real_int(1), real_int(0)}, result = value;
  for (size_t k = 0; real_is_defined(value); k++) {
    mpz_fdiv_q(mpq_numref(whole), mpq_numref(rest), mpq_denref(rest));
    mpq_sub(rest, rest, whole);
    const real term = real_of(whole, value.precision);
    above[k % 2] = real_add(above[k % 2], real_mul(term, above[1 - k % 2]));
    below[k % 2] = real_add(below[k % 2], real_mul(term, below[1 - k % 2]));
    result = real_div(above[k % 2], below[k % 2]);
    if (rat_sign(rest) == 0 || !real_less(tolerance, real_abs(real_sub(result, value))))
      break;
    mpq_inv(rest, rest);
  }
  arena_free(arena);
  return result;
}

typedef void exact_operation(mpq_ptr, mpq_srcptr, mpq_srcptr);
typedef int rounded_operation(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

static short joint_precision(const real *left, const real *right) {
  if (left->precision > right->precision)
    return left->precision;
  return right->precision;
}

static void round_operand(real *operand, short precision) {
  if (operand->kind != REAL_EXACT)
    return;
  operand->precision = precision;
  *operand = real_rounded(*operand);
}

static real operate(exact_operation *exact, rounded_operation *rounded, real *left, real *right) {
  stopping_place();
  const short precision = joint_precision(left, right);
  if (left->kind == REAL_UNDEFINED || right->kind == REAL_UNDEFINED)
    return real_undefined();
  if (exact && left->kind == REAL_EXACT && right->kind == REAL_EXACT) {
    mpq_t first, second, value;
    mpq_init(value);
    exact(value, as_fraction(first, left), as_fraction(second, right));
    const real result = real_of(value, precision);
    mpq_clear(value);
    return result;
  }
  round_operand(left, precision);
  round_operand(right, precision);
  mpfr_t first, second, view;
  real result = blank(precision);
  rounded(as_float(view, &result), as_float(first, left), as_float(second, right), MPFR_RNDN);
  return finished(&result, view);
}

real real_add(real left, real right) {
  if (real_is_exact_zero(&right) && left.precision >= right.precision)
    return left;
  return operate(mpq_add, mpfr_add, &left, &right);
}

real real_sub(real left, real right) {
  return real_add(left, real_neg(right));
}

real real_cancel(real left, real right) {
  real difference = real_sub(left, right);
  if (difference.kind == REAL_ROUNDED && left.size != 0 &&
      difference.below < real_rounded(left).below - difference.precision + NOISE_BITS)
    difference.size = 0;
  return difference;
}

real real_mul(real left, real right) {
  if ((real_is_exact_zero(&left) && real_is_defined(right)) ||
      (real_is_exact_zero(&right) && real_is_defined(left)))
    return (real){.precision = joint_precision(&left, &right)};
  return operate(mpq_mul, mpfr_mul, &left, &right);
}

real real_div(real left, real right) {
  if (right.size == 0)
    return real_undefined();
  return real_is_exact_zero(&left) ? left : operate(mpq_div, mpfr_div, &left, &right);
}

real real_neg(real value) {
  value.size = (short)-value.size;
  return value;
}

real real_abs(real value) {
  return value.size < 0 ? real_neg(value) : value;
}

real real_min(real left, real right) {
  return real_less(left, right) || !real_is_defined(left) ? left : right;
}

real real_max(real left, real right) {
  return real_less(right, left) || !real_is_defined(left) ? left : right;
}

static real apply(int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), real value) {
  mpfr_t operand, view;
  value = real_rounded(value);
  if (!real_is_defined(value))
    return value;
  real result = blank(value.precision);
  function(as_float(view, &result), as_float(operand, &value), MPFR_RNDN);
  return finished(&result, view);
}

/* base^(above/below) if that is a fraction of modest size. */
static bool exact_power(real *power, const real *base, mpq_srcptr exponent) {
  mpq_t view, value;
  if (mpz_cmpabs_ui(mpq_numref(exponent), 256) > 0 || mpz_cmp_ui(mpq_denref(exponent), 256) > 0)
    return false;
  const unsigned long times = mpz_get_ui(mpq_numref(exponent)),
                      root = mpz_get_ui(mpq_denref(exponent));
  mpq_init(value);
  const bool exact = mpz_root(mpq_numref(value), mpq_numref(as_fraction(view, base)), root) &&
                     mpz_root(mpq_denref(value), mpq_denref(view), root);
  mpz_pow_ui(mpq_numref(value), mpq_numref(value), times);
  mpz_pow_ui(mpq_denref(value), mpq_denref(value), times);
  *power = real_of(value, base->precision);
  if (mpq_sgn(exponent) < 0)
    *power = real_div(real_int(1), *power);
  mpq_clear(value);
  return exact;
}

real real_pow(real base, real exponent) {
  mpq_t view;
  real power;
  if (real_is_exact(exponent)) {
    /* A negative number has odd roots only. */
    const bool odd_root = mpz_odd_p(mpq_denref(as_fraction(view, &exponent)));
    if (base.size < 0 && !odd_root)
      return real_undefined();
    if (base.size < 0) {
      power = real_pow(real_neg(base), exponent);
      return mpz_odd_p(mpq_numref(view)) ? real_neg(power) : power;
    }
    if (real_is_exact(base) && exact_power(&power, &base, view))
      return power;
  }
  return operate(NULL, mpfr_pow, &base, &exponent);
}

real real_sqrt(real value) {
  mpq_t view;
  const bool square = real_is_exact(value) &&
                      mpz_perfect_square_p(mpq_numref(as_fraction(view, &value))) &&
                      mpz_perfect_square_p(mpq_denref(view));
  return square ? real_pow(value, real_ratio(1, 2)) : apply(mpfr_sqrt, value);
}

real real_exp(real value) {
  return real_is_exact_zero(&value) ? real_add(value, real_int(1)) : apply(mpfr_exp, value);
}

real real_log(real value) {
  const real less_one = real_sub(value, real_int(1));
  return real_is_exact_zero(&less_one) ? less_one : apply(mpfr_log, value);
}

real real_sin(real value) {
  return real_is_exact_zero(&value) ? value : apply(mpfr_sin, value);
}

real real_cos(real value) {
  return real_is_exact_zero(&value) ? real_add(value, real_int(1)) : apply(mpfr_cos, value);
}

real real_tan(real value) {
  return real_is_exact_zero(&value) ? value : apply(mpfr_tan, value);
}

real real_atan(real value) {
  return real_is_exact_zero(&value) ? value : apply(mpfr_atan, value);
}

real real_sinh(real value) {
  return real_is_exact_zero(&value) ? value : apply(mpfr_sinh, value);
}

real real_tanh(real value) {
  return real_is_exact_zero(&value) ? value : apply(mpfr_tanh, value);
}

real real_cosh(real value) {
  return real_is_exact_zero(&value) ? real_add(value, real_int(1)) : apply(mpfr_cosh, value);
}

real real_times_pi(real value) {
  mpfr_t view;
  real pi = blank(value.precision);
  mpfr_const_pi(as_float(view, &pi), MPFR_RNDN);
  return real_mul(value, finished(&pi, view));
}

real or_else(real value, real otherwise) {
  return real_is_defined(value) ? value : otherwise;
}

bool real_is_defined(real value) {
  return value.kind != REAL_UNDEFINED;
}

bool real_is_exact(real value) {
  return value.kind == REAL_EXACT;
}

int real_sign(real value) {
  return sign_of(value.size);
}

bool real_less(real left, real right) {
  return real_sub(left, right).size < 0;
}

bool real_at_most(real left, real right) {
  const real difference = real_sub(left, right);
  return real_is_defined(difference) && difference.size <= 0;
}
