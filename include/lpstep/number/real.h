/* The number of the iterative methods: a fraction for as long as it can be, then an MPFR real.
   It is a plain value, with its digits inside it. An operation outside its domain, or one whose
   result passes 2^4000, gives an undefined number, and so does every operation on one. */
#ifndef LPSTEP_NUMBER_REAL_H
#define LPSTEP_NUMBER_REAL_H

#include "lpstep/number/rational.h"
#include <mpfr.h>

enum { PRECISION_LEAST = 96, PRECISION_USUAL = 128, PRECISION_MOST = 512 }; /* in bits */

enum real_kind { REAL_EXACT, REAL_ROUNDED, REAL_UNDEFINED };

/* All zeros is the exact 0. */
typedef struct real {
  enum real_kind kind;
  short
      precision; /* to round to; a result takes the greater of its operands'. 0 is the usual one. */
  short size;    /* exact: GMP's signed size of the numerator; rounded: the sign */
  long below;    /* exact: the size of the denominator; rounded: the exponent */
  mp_limb_t limbs[PRECISION_MOST / GMP_NUMB_BITS];
} real;

real real_int(long value);
real real_ratio(long above, long below);
real real_of(const rational *value, int precision);
/* 10^exponent */
real real_tens(int exponent);
real real_undefined(void);
/* The very value that is stored. It must be defined. */
rational *real_rational(struct arena *arena, real value);
/* To and from a number of MPFR's, each rounded to its own precision. */
void real_to_float(mpfr_ptr result, real value);
real real_of_float(mpfr_srcptr value, int precision);
/* For drawing only. */
double real_double(real value);

/* The same number, rounded if it is a fraction of over 30 digits. Within a step fractions may be
   more than twice as long, so that a short result survives long working. */
real real_settled(real value);
real real_rounded(real value);
/* The fraction with the smallest terms that continued fractions find within the tolerance. */
real real_simplest(real value, real tolerance);

real real_add(real left, real right);
real real_sub(real left, real right);
/* left − right, but 0 where all that is left is rounding error. */
real real_cancel(real left, real right);
real real_mul(real left, real right);
real real_div(real left, real right);
real real_neg(real value);
real real_abs(real value);
real real_min(real left, real right);
real real_max(real left, real right);
real real_sqrt(real value);
real real_pow(real base, real exponent);
real real_exp(real value);
real real_log(real value);
real real_sin(real value);
real real_cos(real value);
real real_tan(real value);
real real_atan(real value);
real real_sinh(real value);
real real_cosh(real value);
real real_tanh(real value);
real real_times_pi(real value);

/* The value, if it is defined. */
real or_else(real value, real otherwise);
bool real_is_defined(real value);
bool real_is_exact(real value);
/* By address and inline, since it is asked of every entry of a sparse matrix. */
static inline bool real_is_exact_zero(const real *value) {
  return value->kind == REAL_EXACT && value->size == 0;
}
/* 0 for an undefined number. */
int real_sign(real value);
/* Both are false if either number is undefined. */
bool real_less(real left, real right);
bool real_at_most(real left, real right);

#endif
