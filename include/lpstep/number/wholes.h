/* Whole numbers that live in an arena, and vectors of fractions over one denominator. With long
   numbers these are far quicker than rationals, each of whose operations takes a gcd. */
#ifndef LPSTEP_NUMBER_WHOLES_H
#define LPSTEP_NUMBER_WHOLES_H

#include "lpstep/number/rational.h"

typedef __mpz_struct bignum;

/* count zeros. */
bignum *wholes_new(struct arena *arena, size_t count);
/* A copy that must not be changed, and so needs no clearing. */
const bignum *whole_kept(struct arena *arena, const bignum *value);

/* The same for a fraction. NULL stays NULL. */
const rational *rat_kept(struct arena *arena, const rational *value);

/* Entry k is above[k] / below, not in lowest terms. The denominator is positive. */
struct fractions {
  bignum *above, *below;
  size_t count;
};

/* count zeros. */
struct fractions fractions_new(struct arena *arena, size_t count);
struct fractions fractions_of(struct arena *arena, const rational *vector, size_t count);
/* A NULL value is 0. */
struct fractions fractions_of_pointers(struct arena *arena, const rational *const *values,
                                       size_t count);
/* Entry k in lowest terms. */
void fractions_get(rational *value, const struct fractions *fractions, size_t k);
/* The sign of above / below − value, for a positive `below`. */
int fraction_compare(const bignum *above, const bignum *below, const rational *value);

#endif
