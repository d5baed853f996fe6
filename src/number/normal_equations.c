/* A sparse symmetric elimination, in MPFR. */
#include "lpstep/number/normal_equations.h"

#include "lpstep/base/attempt.h"
#include "lpstep/number/systems.h"
#include <mpfr.h>

/* With 63 more bits the usual precision stays within three limbs, for which MPFR has quick code. A
   pivot must keep so many bits of the entry that it began as. */
enum { EXTRA_BITS = 63, LEAST_PIVOT_BITS = 64 };

struct elimination {
  size_t row;
  size_t *others, count; /* the rows still left in which it had an entry */
};

struct normal_equations {
  size_t size;
  int precision;
  mpfr_ptr cells; /* the lower triangle, by rows; an eliminated row keeps its entries */
  struct elimination *steps;
};

struct factorising {
  struct arena *arena;
  struct normal_equations *normal;
  size_t
      *degrees; /* by row: its other entries among the rows that are left; NONE once it is gone */
  mpfr_ptr factor, product;
};

static mpfr_ptr floats_new(struct arena *arena, size_t count, int precision) {
  const mpfr_prec_t bits = precision + EXTRA_BITS;
  const size_t size = (mpfr_custom_get_size)(bits);
  mpfr_ptr floats = NEW(arena, __mpfr_struct, count);
  char *limbs = arena_alloc(arena, count, size);
  for (size_t k = 0; k < count; k++)
    (mpfr_custom_init_set)(&floats[k], MPFR_ZERO_KIND, 0, bits, limbs + k * size);
  return floats;
}

static mpfr_ptr cell(const struct normal_equations *normal, size_t i, size_t j) {
  return &normal->cells[i >= j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i];
}

static void add_to_cell(struct factorising *work, size_t i, size_t j, mpfr_srcptr other) {
  mpfr_ptr sum = cell(work->normal, i, j);
  if (i != j && mpfr_zero_p(sum)) {
    work->degrees[i]++;
    work->degrees[j]++;
  }
  mpfr_mul(work->product, work->factor, other, MPFR_RNDN);
  mpfr_add(sum, sum, work->product, MPFR_RNDN);
}

static void add_columns(struct factorising *work, struct reals a, struct reals weights) {
  size_t *rows = NEW(work->arena, size_t, a.rows);
  mpfr_ptr entries = floats_new(work->arena, a.rows + 1, work->normal->precision),
           weight = &entries[a.rows];
  for (size_t j = 0; j < a.columns; j++) {
    stopping_place();
    size_t count = 0;
    for (size_t i = 0; i < a.rows; i++)
      if (a.at[i * a.columns + j].size != 0) {
        real_to_float(&entries[count], *reals_cell(a, i, j));
        rows[count++] = i;
      }
    real_to_float(weight, weights.at[j]);
    for (size_t p = 0; p < count; p++) {
      mpfr_mul(work->factor, weight, &entries[p], MPFR_RNDN);
      for (size_t q = 0; q <= p; q++)
        add_to_cell(work, rows[p], rows[q], &entries[q]);
    }
  }
}

static struct elimination choose_row(struct factorising *work) {
  const size_t size = work->normal->size;
  struct elimination step = {0};
  for (size_t i = 1; i < size; i++)
    if (work->degrees[i] < work->degrees[step.row])
      step.row = i;
  step.others = NEW(work->arena, size_t, work->degrees[step.row]);
  work->degrees[step.row] = NONE;
  for (size_t i = 0; i < size; i++)
    if (work->degrees[i] != NONE && !mpfr_zero_p(cell(work->normal, i, step.row))) {
      step.others[step.count++] = i;
      work->degrees[i]--;
    }
  return step;
}

static void eliminate(struct factorising *work, const struct elimination *step) {
  const struct normal_equations *normal = work->normal;
  for (size_t p = 0; p < step->count; p++) {
    mpfr_div(work->factor, cell(normal, step->others[p], step->row),
             cell(normal, step->row, step->row), MPFR_RNDN);
    mpfr_neg(work->factor, work->factor, MPFR_RNDN);
    for (size_t q = 0; q <= p; q++)
      add_to_cell(work, step->others[p], step->others[q], cell(normal, step->others[q], step->row));
  }
}

const struct normal_equations *normal_factorise(struct arena *arena, struct reals a,
                                                struct reals weights, int precision) {
  const size_t size = a.rows;
  struct normal_equations *normal = NEW(arena, struct normal_equations, 1);
  *normal = (struct normal_equations){size, precision,
                                      floats_new(arena, size * (size + 1) / 2, precision),
                                      NEW(arena, struct elimination, size)};
  struct factorising work = {arena, normal, NEW(arena, size_t, size),
                             floats_new(arena, 1, precision), floats_new(arena, 1, precision)};
  add_columns(&work, a, weights);
  mpfr_ptr least = floats_new(arena, size, precision);
  for (size_t i = 0; i < size; i++)
    mpfr_mul_2si(&least[i], cell(normal, i, i), LEAST_PIVOT_BITS - EXTRA_BITS - precision,
                 MPFR_RNDN);
  for (size_t k = 0; k < size; k++) {
    const struct elimination step = normal->steps[k] = choose_row(&work);
    if (!mpfr_greater_p(cell(normal, step.row, step.row), &least[step.row]))
      return NULL;
    eliminate(&work, &step);
  }
  return normal;
}

static void subtract_product(mpfr_ptr rest, mpfr_srcptr left, mpfr_srcptr right, mpfr_ptr product) {
  mpfr_mul(product, left, right, MPFR_RNDN);
  mpfr_sub(rest, rest, product, MPFR_RNDN);
}

struct reals normal_solve(struct arena *arena, const struct normal_equations *normal,
                          struct reals side) {
  const size_t size = normal->size;
  mpfr_ptr y = floats_new(arena, size + 2, normal->precision), share = &y[size],
           product = share + 1;
  const struct reals solution = reals_new(arena, size, 1);
  for (size_t i = 0; i < size; i++)
    real_to_float(&y[i], side.at[i]);
  for (const struct elimination *step = normal->steps; step < normal->steps + size; step++) {
    mpfr_div(share, &y[step->row], cell(normal, step->row, step->row), MPFR_RNDN);
    for (size_t p = 0; p < step->count; p++)
      subtract_product(&y[step->others[p]], cell(normal, step->others[p], step->row), share,
                       product);
  }
  for (size_t k = size; k-- > 0;) {
    const struct elimination *step = &normal->steps[k];
    mpfr_ptr own = &y[step->row];
    for (size_t p = 0; p < step->count; p++)
      subtract_product(own, cell(normal, step->others[p], step->row), &y[step->others[p]], product);
    mpfr_div(own, own, cell(normal, step->row, step->row), MPFR_RNDN);
    solution.at[step->row] = real_of_float(own, normal->precision);
  }
  return solution;
}

struct reals projected_sparsely(struct arena *arena, struct reals b, struct reals g,
                                int precision) {
  const bool is_large = b.rows + b.columns > LARGEST_WRITTEN_OUT && reals_are_defined(b);
  const struct normal_equations *normal =
      is_large ? normal_factorise(arena, b, reals_filled(arena, b.columns, real_int(1)), precision)
               : NULL;
  if (!normal)
    return projected(arena, b, g);
  /* The second pass takes out the rounding error that the first leaves along the rows. */
  for (int pass = 0; pass < 2; pass++)
    g = reals_each(
        arena, real_cancel, g,
        reals_back_product(arena, b, normal_solve(arena, normal, reals_product(arena, b, g))));
  return g;
}
