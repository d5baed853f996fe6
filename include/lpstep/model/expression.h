/* Expressions, as immutable trees. Sums and products hold any number of operands, so that a tree
   is only as deep as its brackets. */
#ifndef LPSTEP_MODEL_EXPRESSION_H
#define LPSTEP_MODEL_EXPRESSION_H

#include "lpstep/number/rational.h"

enum expression_kind {
  EXPRESSION_NUMBER,
  EXPRESSION_VARIABLE,
  EXPRESSION_SUM,
  EXPRESSION_PRODUCT,
  EXPRESSION_POWER, /* base, exponent; a/b is a × b^-1 */
  EXPRESSION_CALL,  /* one operand */
};

enum function {
  FUNCTION_EXP,
  FUNCTION_LOG,
  FUNCTION_SQRT,
  FUNCTION_SIN,
  FUNCTION_COS,
  FUNCTION_TAN,
  FUNCTION_ATAN,
  FUNCTION_SINH,
  FUNCTION_COSH,
  FUNCTION_TANH,
  FUNCTION_ABS,
  FUNCTION_PI, /* only ever of 1: the number π is a call, as the number e is exp(1) */
};

/* A large model has millions, so they are packed. */
struct expression {
  enum expression_kind kind : 8;
  enum function function : 8;
  uint32_t count; /* of operands */
  const rational *number;
  size_t variable;
  const struct expression **operands;
};

const char *function_name(enum function function);
bool function_named(enum function *function, const char *name);

const struct expression *expression_number(struct arena *arena, const rational *number);
const struct expression *expression_variable(struct arena *arena, size_t variable);
/* These fold numbers together. In a product the number, if any, is the first operand. */
const struct expression *expression_sum(struct arena *arena,
                                        const struct expression *const *operands, size_t count);
const struct expression *expression_product(struct arena *arena,
                                            const struct expression *const *operands, size_t count);
const struct expression *expression_negated(struct arena *arena, const struct expression *operand);
const struct expression *expression_difference(struct arena *arena, const struct expression *left,
                                               const struct expression *right);
/* A number to a whole power is worked out. NULL if that divides by zero or passes LIMIT_DIGITS. */
const struct expression *expression_power(struct arena *arena, const struct expression *base,
                                          const struct expression *exponent);
const struct expression *expression_call(struct arena *arena, enum function function,
                                         const struct expression *operand);

const struct expression *expression_pi(struct arena *arena);
bool expression_is_call(const struct expression *expression, enum function function);

/* The number of its nodes. */
size_t expression_size(const struct expression *expression);
/* A deep copy in which variable v has become renumbered[v]. */
const struct expression *expression_renumber(struct arena *arena,
                                             const struct expression *expression,
                                             const size_t *renumbered);

struct term {
  size_t variable;
  const rational *coefficient;
};

/* constant + Σ terms, sorted by variable. A variable written with a zero keeps its term. */
struct linear_form {
  struct term *terms;
  size_t count;
  rational *constant;
};

/* Whether it is written as a linear one, with rational coefficients. */
bool expression_is_linear(const struct expression *expression);
/* False if it is not. */
bool expression_linear(struct arena *arena, struct linear_form *form,
                       const struct expression *expression);
/* The same, where variable v has become renumbered[v]. */
bool expression_linear_renumbered(struct arena *arena, struct linear_form *form,
                                  const struct expression *expression, const size_t *renumbered);

#endif
