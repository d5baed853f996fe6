/* Derivatives and values of expressions, and the quadratic form of one that has it. */
#include "lpstep/model/calculus.h"

#include "lpstep/model/squares.h"

static const struct expression *outer_derivative(struct arena *arena,
                                                 const struct expression *call) {
  const struct expression *inner = call->operands[0], *one = whole_expression(arena, 1);
  switch (call->function) {
  case FUNCTION_EXP:
    return call;
  case FUNCTION_LOG:
    return raised(arena, inner, -1);
  case FUNCTION_SQRT:
    return raised(arena, times(arena, whole_expression(arena, 2), call), -1);
  case FUNCTION_SIN:
    return expression_call(arena, FUNCTION_COS, inner);
  case FUNCTION_COS:
    return expression_negated(arena, expression_call(arena, FUNCTION_SIN, inner));
  case FUNCTION_TAN:
    return plus(arena, one, raised(arena, call, 2));
  case FUNCTION_ATAN:
    return raised(arena, plus(arena, one, raised(arena, inner, 2)), -1);
  case FUNCTION_SINH:
    return expression_call(arena, FUNCTION_COSH, inner);
  case FUNCTION_COSH:
    return expression_call(arena, FUNCTION_SINH, inner);
  case FUNCTION_TANH:
    return raised(arena, expression_call(arena, FUNCTION_COSH, inner), -2);
  case FUNCTION_ABS: /* undefined at the kink, as it should be */
    return times(arena, inner, raised(arena, call, -1));
  default:
    return whole_expression(arena, 0);
  }
}

/* The derivative with respect to one operand, which holds a variable. */
static const struct expression *partial(struct arena *arena, const struct expression *expression,
                                        size_t operand) {
  const struct expression *const *operands = expression->operands;
  if (expression->kind == EXPRESSION_CALL)
    return outer_derivative(arena, expression);
  if (expression->kind == EXPRESSION_SUM)
    return whole_expression(arena, 1);
  if (expression->kind == EXPRESSION_POWER && operand == 1)
    return times(arena, expression, expression_call(arena, FUNCTION_LOG, operands[0]));
  if (expression->kind == EXPRESSION_POWER)
    return times(arena, operands[1],
                 expression_power(arena, operands[0],
                                  plus(arena, operands[1], whole_expression(arena, -1))));
  const struct expression **others =
      arena_duplicate(arena, operands, expression->count, sizeof *operands);
  others[operand] = whole_expression(arena, 1);
  return expression_product(arena, others, expression->count);
}

static const struct expression *chain(struct arena *arena, const struct expression *expression,
                                      size_t variable) {
  if (expression->count == 0)
    return whole_expression(arena, expression_has(expression, variable) ? 1 : 0);
  const struct expression **terms = NULL;
  size_t count = 0;
  for (size_t i = 0; i < expression->count; i++)
    if (expression_has(expression->operands[i], variable))
      PUSH(arena, terms, count,
           times(arena, partial(arena, expression, i),
                 chain(arena, expression->operands[i], variable)));
  return expression_sum(arena, terms, count);
}

const struct expression *derivative(struct arena *arena, const struct expression *expression,
                                    size_t variable) {
  return simplified(arena, chain(arena, expression, variable));
}

real operation_value(const struct expression *node, const real *left, const real *right) {
  static real (*const functions[])(real) = {
      [FUNCTION_EXP] = real_exp,   [FUNCTION_LOG] = real_log,   [FUNCTION_SQRT] = real_sqrt,
      [FUNCTION_SIN] = real_sin,   [FUNCTION_COS] = real_cos,   [FUNCTION_TAN] = real_tan,
      [FUNCTION_ATAN] = real_atan, [FUNCTION_SINH] = real_sinh, [FUNCTION_COSH] = real_cosh,
      [FUNCTION_TANH] = real_tanh, [FUNCTION_ABS] = real_abs,   [FUNCTION_PI] = real_times_pi};
  static real (*const operations[])(real, real) = {
      [EXPRESSION_SUM] = real_add, [EXPRESSION_PRODUCT] = real_mul, [EXPRESSION_POWER] = real_pow};
  return node->kind == EXPRESSION_CALL ? functions[node->function](*left)
                                       : operations[node->kind](*left, *right);
}

real expression_value(const struct expression *expression, const real *x, int precision) {
  if (expression->kind == EXPRESSION_NUMBER)
    return real_of(expression->number, precision);
  if (expression->kind == EXPRESSION_VARIABLE)
    return x ? x[expression->variable] : real_undefined();
  real value = expression_value(expression->operands[0], x, precision);
  if (expression->kind == EXPRESSION_CALL)
    return operation_value(expression, &value, &value);
  for (size_t i = 1; i < expression->count; i++) {
    const real operand = expression_value(expression->operands[i], x, precision);
    value = operation_value(expression, &value, &operand);
  }
  return value;
}

const struct smooth *smooth_of(struct arena *arena, const struct expression *formula, size_t count,
                               int precision) {
  struct smooth *function = NEW(arena, struct smooth, 1);
  const struct expression *zero = whole_expression(arena, 0);
  *function = (struct smooth){count,
                              precision,
                              formula,
                              NEW(arena, const struct expression *, count),
                              NEW(arena, const struct expression *, count *count),
                              true,
                              true,
                              NULL};
  for (size_t i = 0; i < count; i++) {
    function->gradient[i] = derivative(arena, formula, i);
    for (size_t j = 0; j <= i; j++) {
      const struct expression *entry = expression_has(function->gradient[i], j)
                                           ? derivative(arena, function->gradient[i], j)
                                           : zero;
      function->hessian[i * count + j] = function->hessian[j * count + i] = entry;
      function->linear = function->linear && expression_is_zero(entry);
      function->quadratic = function->quadratic && !expression_has(entry, NONE);
    }
  }
  return function;
}

real smooth_value(const struct smooth *function, struct reals x) {
  if (function->summed)
    return summed_value(function->summed, x);
  return expression_value(function->formula, x.at, function->precision);
}

static struct reals values_of(struct arena *arena, const struct smooth *function,
                              const struct expression *const *formulas, size_t columns,
                              struct reals x) {
  const struct reals values = reals_new(arena, function->count, columns);
  for (size_t k = 0; k < reals_count(values); k++)
    values.at[k] = expression_value(formulas[k], x.at, function->precision);
  return values;
}

struct reals smooth_gradient(struct arena *arena, const struct smooth *function, struct reals x) {
  if (function->summed)
    return summed_gradient(arena, function->summed, x);
  return values_of(arena, function, function->gradient, 1, x);
}

struct reals smooth_hessian(struct arena *arena, const struct smooth *function, struct reals x) {
  if (function->summed)
    return summed_hessian(arena, function->summed, x);
  return values_of(arena, function, function->hessian, function->count, x);
}

bool smooth_is_defined(const struct smooth *function, struct reals x) {
  if (function->summed)
    return summed_is_defined(function->summed, x);
  for (size_t j = 0; j < function->count; j++)
    if (!real_is_defined(expression_value(function->gradient[j], x.at, function->precision)))
      return false;
  return real_is_defined(smooth_value(function, x));
}

/* Only whole powers: x/x and sqrt(x)^2 simplify to polynomials, but have a domain. */
static bool is_polynomial(const struct expression *expression) {
  const struct expression *exponent =
      expression->kind == EXPRESSION_POWER ? expression->operands[1] : NULL;
  for (size_t i = 0; i < expression->count; i++)
    if (!is_polynomial(expression->operands[i]))
      return false;
  return expression->kind != EXPRESSION_CALL &&
         (!exponent || (exponent->kind == EXPRESSION_NUMBER && rat_is_whole(exponent->number) &&
                        rat_sign(exponent->number) >= 0));
}

/* A term of degree 2 at most. A square has its variable twice. */
struct low_term {
  const rational *coefficient;
  size_t variables[2], degree;
};

/* False if the degree would pass 2. */
static bool multiply_term(struct low_term *term, const struct expression *factor) {
  if (factor->kind == EXPRESSION_NUMBER) {
    term->coefficient = factor->number;
    return true;
  }
  const bool is_square = factor->kind == EXPRESSION_POWER && rat_is(factor->operands[1]->number, 2);
  const struct expression *base = is_square ? factor->operands[0] : factor;
  const size_t degree = term->degree + (is_square ? 2 : 1);
  if (base->kind != EXPRESSION_VARIABLE || degree > 2)
    return false;
  while (term->degree < degree)
    term->variables[term->degree++] = base->variable;
  return true;
}

static bool add_monomial(struct arena *arena, struct quadratic *quadratic,
                         const struct expression *monomial) {
  const bool is_product = monomial->kind == EXPRESSION_PRODUCT;
  const struct expression *const *factors = is_product ? monomial->operands : &monomial;
  const size_t count = is_product ? monomial->count : 1;
  struct low_term term = {.coefficient = rat_int(arena, 1)};
  for (size_t i = 0; i < count; i++)
    if (!multiply_term(&term, factors[i]))
      return false;
  const size_t first = term.variables[0], second = term.variables[1];
  if (term.degree == 0) {
    mpq_add(quadratic->constant, quadratic->constant, term.coefficient);
  } else if (term.degree == 1) {
    mpq_add(&quadratic->c[first], &quadratic->c[first], term.coefficient);
  } else { /* Q is symmetric, and the objective has half of xᵀQx. */
    rational *entry = matrix_at(&quadratic->q, first, second),
             *mirror = matrix_at(&quadratic->q, second, first);
    mpq_add(entry, entry, term.coefficient);
    mpq_add(mirror, mirror, term.coefficient);
  }
  return true;
}

static bool add_expanded(struct quadratic *quadratic, const struct expression *expression) {
  struct arena *scratch = arena_new();
  const struct expression *sum = expanded(scratch, expression);
  const bool has_terms = sum && sum->kind == EXPRESSION_SUM;
  bool is_quadratic = sum != NULL;
  for (size_t k = 0; is_quadratic && k < (has_terms ? sum->count : 1); k++)
    is_quadratic = add_monomial(scratch, quadratic, has_terms ? sum->operands[k] : sum);
  arena_free(scratch);
  return is_quadratic;
}

static struct quadratic quadratic_new(struct arena *arena, size_t count) {
  return (struct quadratic){matrix_new(arena, count, count), vector_new(arena, count),
                            vector_new(arena, 1)};
}

/* A long sum, as of a fit, is expanded a term at a time, in little memory. That fails if higher
   powers cancel between its terms. */
static bool add_termwise(struct quadratic *quadratic, const struct expression *sum) {
  for (size_t k = 0; k < sum->count; k++)
    if (!add_expanded(quadratic, sum->operands[k]))
      return false;
  return true;
}

bool quadratic_of(struct arena *arena, struct quadratic *quadratic,
                  const struct expression *expression, size_t count) {
  enum { LONG_SUM = 100 };
  *quadratic = quadratic_new(arena, count);
  if (!is_polynomial(expression))
    return false;
  if (expression->kind == EXPRESSION_SUM && expression->count > LONG_SUM) {
    if (add_termwise(quadratic, expression))
      return true;
    *quadratic = quadratic_new(arena, count);
  }
  return add_expanded(quadratic, expression);
}

rational *quadratic_gradient(struct arena *arena, const struct quadratic *quadratic,
                             const rational *x) {
  rational *gradient = matrix_times(arena, &quadratic->q, x);
  vector_add_multiple(gradient, rat_int(arena, 1), quadratic->c, quadratic->q.rows);
  return gradient;
}

rational *quadratic_value(struct arena *arena, const struct quadratic *quadratic,
                          const rational *x) {
  const size_t count = quadratic->q.rows;
  const rational *twice =
      rat_add(arena, vector_dot(arena, quadratic_gradient(arena, quadratic, x), x, count),
              vector_dot(arena, quadratic->c, x, count));
  return rat_add(arena, rat_div(arena, twice, rat_int(arena, 2)), quadratic->constant);
}

const struct expression *objective_expression(struct arena *arena, const struct model *model) {
  return model->nonlinear
             ? model->nonlinear
             : linear_expression(arena, model->cost, model->variable_count, 0, model->constant);
}

const struct expression *minimised_expression(struct arena *arena, const struct model *model) {
  const struct expression *objective = objective_expression(arena, model);
  return model->sense == SENSE_MAX ? expression_negated(arena, objective) : objective;
}

const struct expression *row_expression(struct arena *arena, const struct row *row) {
  const size_t count = row->count > 0 ? row->terms[row->count - 1].variable + 1 : 0;
  return row->nonlinear ? row->nonlinear
                        : linear_expression(arena, row_vector(arena, row, count), count, 0, NULL);
}

real objective_at(struct arena *arena, const struct model *model, struct reals x) {
  return expression_value(objective_expression(arena, model), x.at,
                          x.rows > 0 ? x.at[0].precision : 0);
}

struct model linear_part(struct arena *arena, const struct model *model) {
  struct model part = {SENSE_NONE,
                       NULL,
                       vector_new(arena, model->variable_count),
                       vector_new(arena, 1),
                       NULL,
                       model->variables,
                       model->variable_count,
                       NULL,
                       .row_count = 0};
  for (size_t i = 0; i < model->row_count; i++)
    PUSH(arena, part.rows, part.row_count,
         model->rows[i].nonlinear
             ? (struct row){.name = model->rows[i].name, .upper = part.constant}
             : model->rows[i]);
  return part;
}
