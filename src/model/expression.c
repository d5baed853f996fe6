/* Builds expression trees, and reads the linear ones as terms. */
#include "lpstep/model/expression.h"

#include "lpstep/base/limits.h"
#include "lpstep/base/sizes.h"
#include "lpstep/base/text.h"

#include <stdlib.h>

static const char *const function_names[] = {
    [FUNCTION_EXP] = "exp",   [FUNCTION_LOG] = "log",   [FUNCTION_SQRT] = "sqrt",
    [FUNCTION_SIN] = "sin",   [FUNCTION_COS] = "cos",   [FUNCTION_TAN] = "tan",
    [FUNCTION_ATAN] = "atan", [FUNCTION_SINH] = "sinh", [FUNCTION_COSH] = "cosh",
    [FUNCTION_TANH] = "tanh", [FUNCTION_ABS] = "abs",   [FUNCTION_PI] = "pi"};

const char *function_name(enum function function) {
  return function_names[function];
}

static const char *usual_spelling(const char *name) {
  if (*name == 'l' && text_equal(name, "ln"))
    return "log";
  return *name == 'a' && text_equal(name, "arctan") ? "atan" : name;
}

bool function_named(enum function *function, const char *name) {
  name = usual_spelling(name);
  for (size_t i = 0; i < COUNT_OF(function_names); i++)
    if (i != FUNCTION_PI && *name == *function_names[i] && text_equal(function_names[i], name)) {
      *function = (enum function)i;
      return true;
    }
  return false;
}

static struct expression *node(struct arena *arena, enum expression_kind kind, size_t room) {
  struct expression *expression = NEW(arena, struct expression, 1);
  expression->kind = kind;
  if (room > 0)
    expression->operands = NEW(arena, const struct expression *, room);
  return expression;
}

static void attach(struct expression *parent, const struct expression *operand) {
  parent->operands[parent->count++] = operand;
}

const struct expression *expression_number(struct arena *arena, const rational *number) {
  struct expression *expression = node(arena, EXPRESSION_NUMBER, 0);
  expression->number = number;
  return expression;
}

const struct expression *expression_variable(struct arena *arena, size_t variable) {
  struct expression *expression = node(arena, EXPRESSION_VARIABLE, 0);
  expression->variable = variable;
  return expression;
}

const struct expression *expression_sum(struct arena *arena,
                                        const struct expression *const *operands, size_t count) {
  if (count == 1)
    return operands[0];
  struct expression *sum = node(arena, EXPRESSION_SUM, count > 0 ? count : 1);
  rational *constant = count == 0 ? vector_new(arena, 1) : NULL;
  for (size_t i = 0; i < count; i++)
    if (operands[i]->kind != EXPRESSION_NUMBER)
      attach(sum, operands[i]);
    else if (constant)
      mpq_add(constant, constant, operands[i]->number);
    else
      constant = rat_copy(arena, operands[i]->number);
  if (constant && (sum->count == 0 || rat_sign(constant) != 0))
    attach(sum, expression_number(arena, constant));
  return sum->count == 1 ? sum->operands[0] : sum;
}

static void gather_factors(struct expression *product, rational *number,
                           const struct expression *factor) {
  if (factor->kind == EXPRESSION_NUMBER)
    mpq_mul(number, number, factor->number);
  else if (factor->kind != EXPRESSION_PRODUCT)
    attach(product, factor);
  else
    for (size_t i = 0; i < factor->count; i++)
      gather_factors(product, number, factor->operands[i]);
}

const struct expression *
expression_product(struct arena *arena, const struct expression *const *operands, size_t count) {
  if (count == 1)
    return operands[0];
  if (count == 2 && operands[0]->kind == EXPRESSION_NUMBER &&
      operands[1]->kind == EXPRESSION_VARIABLE &&
      !rat_is(operands[0]->number, 1)) { /* nearly every term of a large model */
    struct expression *term = node(arena, EXPRESSION_PRODUCT, 2);
    attach(term, operands[0]);
    attach(term, operands[1]);
    return term;
  }
  size_t room = 1;
  for (size_t i = 0; i < count; i++)
    room += operands[i]->kind == EXPRESSION_PRODUCT ? operands[i]->count : 1;
  struct expression *product = node(arena, EXPRESSION_PRODUCT, room);
  rational *number = rat_int(arena, 1);
  attach(product, expression_number(arena, number));
  for (size_t i = 0; i < count; i++)
    gather_factors(product, number, operands[i]);
  if (product->count > 1 && rat_is(number, 1)) {
    product->operands++;
    product->count--;
  }
  return product->count == 1 ? product->operands[0] : product;
}

const struct expression *expression_negated(struct arena *arena, const struct expression *operand) {
  const struct expression *factors[] = {expression_number(arena, rat_int(arena, -1)), operand};
  return expression_product(arena, factors, 2);
}

const struct expression *expression_difference(struct arena *arena, const struct expression *left,
                                               const struct expression *right) {
  const struct expression *terms[] = {left, expression_negated(arena, right)};
  return expression_sum(arena, terms, 2);
}

static const struct expression *whole_power(struct arena *arena, const rational *base,
                                            mpz_srcptr exponent) {
  if (mpz_cmpabs_ui(exponent, LIMIT_DIGITS) > 0 || (rat_sign(base) == 0 && mpz_sgn(exponent) < 0))
    return NULL;
  const unsigned long times = mpz_get_ui(exponent);
  if ((rat_digits(base) - 1) * times > 2UL * LIMIT_DIGITS)
    return NULL;
  rational *power = vector_new(arena, 1);
  mpz_pow_ui(mpq_numref(power), mpq_numref(base), times);
  mpz_pow_ui(mpq_denref(power), mpq_denref(base), times);
  if (mpz_sgn(exponent) < 0)
    mpq_inv(power, power);
  return rat_digits(power) > LIMIT_DIGITS + 1 ? NULL : expression_number(arena, power);
}

const struct expression *expression_power(struct arena *arena, const struct expression *base,
                                          const struct expression *exponent) {
  if (exponent->kind == EXPRESSION_NUMBER && rat_is(exponent->number, 1))
    return base;
  if (base->kind == EXPRESSION_NUMBER && exponent->kind == EXPRESSION_NUMBER &&
      rat_is_whole(exponent->number))
    return whole_power(arena, base->number, mpq_numref(exponent->number));
  struct expression *power = node(arena, EXPRESSION_POWER, 2);
  attach(power, base);
  attach(power, exponent);
  return power;
}

const struct expression *expression_call(struct arena *arena, enum function function,
                                         const struct expression *operand) {
  struct expression *call = node(arena, EXPRESSION_CALL, 1);
  call->function = function;
  attach(call, operand);
  return call;
}

const struct expression *expression_renumber(struct arena *arena,
                                             const struct expression *expression,
                                             const size_t *renumbered) {
  if (expression->kind == EXPRESSION_VARIABLE)
    return expression_variable(arena, renumbered[expression->variable]);
  struct expression *copy = node(arena, expression->kind, expression->count);
  copy->function = expression->function;
  copy->number = rat_copy(arena, expression->number);
  for (size_t i = 0; i < expression->count; i++)
    attach(copy, expression_renumber(arena, expression->operands[i], renumbered));
  return copy;
}

bool expression_is_linear(const struct expression *expression) {
  if (expression->kind == EXPRESSION_PRODUCT)
    return expression->count == 2 && expression->operands[0]->kind == EXPRESSION_NUMBER &&
           expression_is_linear(expression->operands[1]);
  for (size_t i = 0; i < expression->count; i++)
    if (expression->kind != EXPRESSION_SUM || !expression_is_linear(expression->operands[i]))
      return false;
  return true;
}

static void add_linear(struct arena *arena, struct linear_form *form, const rational *factor,
                       const struct expression *expression) {
  const struct expression *const *operands = expression->operands;
  if (expression->kind == EXPRESSION_NUMBER)
    rat_add_product(form->constant, factor, expression->number);
  else if (expression->kind == EXPRESSION_VARIABLE)
    PUSH(arena, form->terms, form->count, (struct term){expression->variable, factor});
  else if (expression->kind == EXPRESSION_PRODUCT)
    add_linear(arena, form,
               rat_is(factor, 1) ? operands[0]->number
                                 : rat_mul(arena, factor, operands[0]->number),
               operands[1]);
  else
    for (size_t i = 0; i < expression->count; i++)
      add_linear(arena, form, factor, operands[i]);
}

static int compare_terms(const void *left, const void *right) {
  const struct term *first = left, *second = right;
  return compare_sizes(first->variable, second->variable);
}

bool expression_linear(struct arena *arena, struct linear_form *form,
                       const struct expression *expression) {
  return expression_linear_renumbered(arena, form, expression, NULL);
}

bool expression_linear_renumbered(struct arena *arena, struct linear_form *form,
                                  const struct expression *expression, const size_t *renumbered) {
  *form = (struct linear_form){.constant = vector_new(arena, 1)};
  if (!expression_is_linear(expression))
    return false;
  add_linear(arena, form, rat_int(arena, 1), expression);
  for (size_t i = 0; renumbered && i < form->count; i++)
    form->terms[i].variable = renumbered[form->terms[i].variable];
  if (form->count > 1)
    qsort(form->terms, form->count, sizeof *form->terms, compare_terms);
  size_t kept = 0;
  for (size_t i = 0; i < form->count; i++) {
    const struct term term = form->terms[i];
    if (kept > 0 && form->terms[kept - 1].variable == term.variable)
      form->terms[kept - 1].coefficient =
          rat_add(arena, form->terms[kept - 1].coefficient, term.coefficient);
    else
      form->terms[kept++] = term;
  }
  form->count = kept;
  return true;
}

const struct expression *expression_pi(struct arena *arena) {
  return expression_call(arena, FUNCTION_PI, expression_number(arena, rat_int(arena, 1)));
}

bool expression_is_call(const struct expression *expression, enum function function) {
  return expression->kind == EXPRESSION_CALL && expression->function == function;
}

size_t expression_size(const struct expression *expression) {
  size_t size = 1;
  for (size_t i = 0; i < expression->count; i++)
    size += expression_size(expression->operands[i]);
  return size;
}
