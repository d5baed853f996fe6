/* Adds up a squared residual and its derivatives over the rows of data. */
#include "lpstep/model/squares.h"

#include "lpstep/base/sizes.h"
#include "lpstep/model/tape.h"

#include <string.h>

/* A run asks for the same point several times, and for its earlier points when it is replayed. */
enum { REMEMBERED = 128 };

/* The sums at the latest points. Each row holds x, and then the sums there. */
struct memo {
  struct reals rows;
  size_t count, next; /* the rows in use, and the one to be written next */
};

/* How to work out the terms of a residual: r, then ∇r, then the lower triangle of ∇²r. */
struct term_tape {
  struct tape tape;
  size_t *steps, term_count; /* by term */
  size_t slope_steps;        /* that r and ∇r need */
  real *values;              /* by step */
};

struct summed {
  const struct data_squares *squares;
  const struct smooth *residual;
  struct reals point; /* x, and the row in hand */
  struct term_tape taped;
  struct reals terms; /* at that point */
  struct memo slopes, bends;
};

const struct data_squares *data_squares_of(const struct model *model) {
  const struct data_squares *squares = model->squares;
  return squares && squares->objective == model->nonlinear && model->sense == SENSE_MIN ? squares
                                                                                        : NULL;
}

const struct expression *residual_at_row(struct arena *arena, const struct data_squares *squares,
                                         size_t count, size_t row) {
  const struct matrix *data = &squares->data;
  const struct expression **values = NEW(arena, const struct expression *, count + data->columns);
  for (size_t j = 0; j < count + data->columns; j++)
    values[j] = j < count ? expression_variable(arena, j)
                          : expression_number(arena, matrix_at(data, row, j - count));
  const struct expression *residual = substituted(arena, squares->residual, values);
  return residual ? simplified(arena, residual) : NULL;
}

static void add_term(struct term_tape *taped, const struct expression *formula) {
  PUSH(taped->tape.arena, taped->steps, taped->term_count, tape_add(&taped->tape, formula));
}

static struct term_tape term_tape_of(struct arena *arena, const struct smooth *r) {
  struct term_tape taped = {.tape = {.arena = arena, .precision = r->precision}};
  add_term(&taped, r->formula);
  for (size_t j = 0; j < r->count; j++)
    add_term(&taped, r->gradient[j]);
  taped.slope_steps = taped.tape.count;
  for (size_t i = 0; i < r->count; i++)
    for (size_t j = 0; j <= i; j++)
      add_term(&taped, r->hessian[i * r->count + j]);
  taped.values = NEW(arena, real, taped.tape.count);
  return taped;
}

/* False if one of the terms is undefined. */
static bool evaluate(const struct summed *sum, const struct term_tape *taped, bool with_hessian) {
  const size_t count = with_hessian ? taped->term_count : 1 + sum->residual->count;
  tape_run(&taped->tape, taped->values, with_hessian ? taped->tape.count : taped->slope_steps,
           sum->point.at);
  for (size_t k = 0; k < count; k++)
    sum->terms.at[k] = taped->values[taped->steps[k]];
  return reals_are_defined(reals_part(sum->terms, 0, count));
}

/* Gives the terms at a row. The derivative of t^b holds log t, and yet at t = 0 it is 0: where the
   general formulas fail, the row is put in first. */
static const real *terms_at(const struct summed *sum, struct reals x, size_t row,
                            bool with_hessian) {
  const struct smooth *r = sum->residual;
  const struct matrix *data = &sum->squares->data;
  reals_paste(sum->point, 0, 0, x);
  for (size_t j = 0; j < data->columns; j++)
    sum->point.at[r->count + j] = real_of(matrix_at(data, row, j), r->precision);
  if (evaluate(sum, &sum->taped, with_hessian))
    return sum->terms.at;
  struct arena *scratch = arena_new();
  const struct expression *own = residual_at_row(scratch, sum->squares, r->count, row);
  if (own) {
    const struct term_tape taped =
        term_tape_of(scratch, smooth_of(scratch, own, r->count, r->precision));
    evaluate(sum, &taped, with_hessian);
  }
  arena_free(scratch);
  return sum->terms.at;
}

static void add_product(real *total, real left, real right) {
  *total = real_add(*total, real_mul(left, right));
}

/* Σ r², then Σ r ∇r. */
static void add_slopes(const struct summed *sum, struct reals x, real *totals) {
  for (size_t row = 0; row < sum->squares->data.rows && real_is_defined(*totals); row++) {
    const real *terms = terms_at(sum, x, row, false);
    for (size_t k = 0; k <= x.rows; k++)
      add_product(&totals[k], terms[0], terms[k]);
  }
}

/* The lower triangle of Σ (∇r ∇rᵀ + r ∇²r). */
static void add_bends(const struct summed *sum, struct reals x, real *totals) {
  for (size_t row = 0; row < sum->squares->data.rows && real_is_defined(*totals); row++) {
    const real *r = terms_at(sum, x, row, true), *gradient = r + 1, *hessian = gradient + x.rows;
    for (size_t i = 0, k = 0; i < x.rows; i++)
      for (size_t j = 0; j <= i; j++, k++) {
        add_product(&totals[k], gradient[i], gradient[j]);
        add_product(&totals[k], *r, hessian[k]);
      }
  }
}

static bool are_same(const real *left, struct reals right) {
  for (size_t j = 0; j < right.rows; j++)
    if (left[j].kind != right.at[j].kind || left[j].precision != right.at[j].precision ||
        !real_at_most(left[j], right.at[j]) || !real_at_most(right.at[j], left[j]))
      return false;
  return true;
}

/* A row holds its point only once its sums are whole, since the work may be given up. */
static const real *totals_at(const struct summed *sum, struct memo *memo, struct reals x,
                             void (*add)(const struct summed *sum, struct reals x, real *totals)) {
  for (size_t k = 0; k < memo->count; k++)
    if (are_same(reals_cell(memo->rows, k, 0), x))
      return reals_cell(memo->rows, k, x.rows);
  const struct reals row = reals_row(memo->rows, memo->next);
  memset(row.at, 0, row.rows * sizeof *row.at);
  row.at[0] = real_undefined();
  add(sum, x, row.at + x.rows);
  reals_paste(row, 0, 0, x);
  memo->count = larger_size(memo->count, memo->next + 1);
  memo->next = memo->next + 1 < memo->rows.rows ? memo->next + 1 : 0;
  return row.at + x.rows;
}

real summed_value(struct summed *sum, struct reals x) {
  return *totals_at(sum, &sum->slopes, x, add_slopes);
}

bool summed_is_defined(struct summed *sum, struct reals x) {
  const real *totals = totals_at(sum, &sum->slopes, x, add_slopes);
  for (size_t k = 0; k <= x.rows; k++)
    if (!real_is_defined(totals[k]))
      return false;
  return true;
}

struct reals summed_gradient(struct arena *arena, struct summed *sum, struct reals x) {
  const real *totals = totals_at(sum, &sum->slopes, x, add_slopes);
  const struct reals gradient = reals_new(arena, x.rows, 1);
  for (size_t j = 0; j < x.rows; j++)
    gradient.at[j] = real_mul(real_int(2), totals[j + 1]);
  return gradient;
}

static struct reals symmetric(struct arena *arena, const real *triangle, size_t count) {
  const struct reals matrix = reals_new(arena, count, count);
  for (size_t i = 0; i < count; i++)
    for (size_t j = 0; j <= i; j++)
      *reals_cell(matrix, i, j) = *reals_cell(matrix, j, i) = *triangle++;
  return matrix;
}

static struct reals half_hessian(struct arena *arena, struct summed *sum, struct reals x) {
  if (sum->residual->linear) /* it is the same everywhere */
    x = reals_new(arena, x.rows, 1);
  return symmetric(arena, totals_at(sum, &sum->bends, x, add_bends), x.rows);
}

struct reals summed_hessian(struct arena *arena, struct summed *sum, struct reals x) {
  return reals_scaled(arena, real_int(2), half_hessian(arena, sum, x));
}

const struct smooth *smooth_of_squares(struct arena *arena, const struct data_squares *squares,
                                       size_t count, int precision) {
  const size_t triangle = count * (count + 1) / 2;
  const struct smooth *residual = smooth_of(arena, squares->residual, count, precision);
  struct summed *sum = NEW(arena, struct summed, 1);
  *sum = (struct summed){squares,
                         residual,
                         reals_new(arena, count + squares->data.columns, 1),
                         term_tape_of(arena, residual),
                         reals_new(arena, 1 + count + triangle, 1),
                         {reals_new(arena, REMEMBERED, count + 1 + count), 0, 0},
                         {reals_new(arena, 1, count + triangle), 0, 0}};
  struct smooth *function = NEW(arena, struct smooth, 1);
  *function = (struct smooth){count, precision, squares->objective, .quadratic = residual->linear,
                              .summed = sum};
  return function;
}

struct reals squares_linearised(struct arena *arena, const struct smooth *function, struct reals x,
                                struct reals *residuals, struct reals *jacobian) {
  struct summed *sum = function->summed;
  const size_t rows = sum->squares->data.rows;
  real *normal = NEW(arena, real, x.rows * (x.rows + 1) / 2);
  *residuals = reals_new(arena, rows, 1);
  *jacobian = reals_new(arena, rows, x.rows);
  for (size_t row = 0; row < rows; row++) {
    const real *r = terms_at(sum, x, row, false), *gradient = r + 1;
    residuals->at[row] = *r;
    memcpy(reals_cell(*jacobian, row, 0), gradient, x.rows * sizeof *gradient);
    for (size_t i = 0, k = 0; i < x.rows && !function->quadratic; i++)
      for (size_t j = 0; j <= i; j++)
        add_product(&normal[k++], gradient[i], gradient[j]);
  }
  return function->quadratic ? half_hessian(arena, sum, x) : symmetric(arena, normal, x.rows);
}
