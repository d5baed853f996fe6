/* The ellipsoid method: its coordinates, its first ball, and each cut. */
#include "lpstep/interior/ellipsoid.h"

#include "lpstep/simplex/questions.h"

enum { OUTLINE_POINTS = 48 };

const struct quantity q_centre = {"centre", "t", FORM_VECTOR};
const struct quantity q_axes = {"axes", "L", FORM_MATRIX};
const struct quantity q_shape = {"shape", "E", FORM_MATRIX};
const struct quantity q_cut = {"cut", "a", FORM_VECTOR};
const struct quantity q_width = {"width", "√(a^T E a)", FORM_NUMBER};
const struct quantity q_shift = {"shift", "b", FORM_VECTOR};
/* These are never shown. A slope is the change in x for a unit of t. */
static const struct quantity q_first_centre = {"first_centre", "t_0", FORM_VECTOR};
static const struct quantity q_slopes = {"slopes", "J", FORM_MATRIX};

size_t ellipsoid_coordinates(struct arena *arena, const struct program *program, size_t **columns) {
  size_t *backwards = NEW(arena, size_t, program->count), *solved = NULL, count = 0;
  for (size_t j = 0; j < program->count; j++)
    backwards[j] = program->count - 1 - j;
  const struct matrix reversed =
      matrix_part(arena, &program->exact_a, NULL, program->a.rows, backwards, program->count);
  size_t rank = matrix_independent_columns(arena, &reversed, &solved);
  *columns = NULL;
  for (size_t j = 0; j < program->count; j++)
    if (rank > 0 && solved[rank - 1] == backwards[j])
      rank--;
    else
      PUSH(arena, *columns, count, j);
  return count;
}

/* The matrix that takes (b, t) to the x with Ax = b whose coordinates are t. */
static struct matrix lifting(struct arena *arena, const struct program *program,
                             const size_t *columns, size_t count) {
  const struct reals rows = reals_new(arena, count, program->count);
  for (size_t k = 0; k < count; k++)
    *reals_cell(rows, k, columns[k]) = real_int(1);
  const struct matrix system = reals_matrix(arena, reals_stacked(arena, program->a, rows));
  struct matrix inverse = matrix_new(arena, system.rows, system.rows);
  matrix_invert(arena, &inverse, &system);
  return inverse;
}

/* A ball that holds the region; or, if that has no end, ten times its vertices furthest out. */
static real first_radius(struct arena *arena, const struct program *program, const size_t *columns,
                         struct reals centre) {
  struct model region = program_region(arena, program);
  const struct reals reach = reals_new(arena, centre.rows, 1);
  real largest = real_max(real_int(1), reals_largest(program->b));
  bool endless = false;
  for (size_t k = 0; k < centre.rows; k++) {
    region.cost = vector_new(arena, program->count);
    mpq_set_si(&region.cost[columns[k]], 1, 1);
    const struct answer furthest = solve_linear(arena, &region);
    endless = endless || furthest.status != STATUS_OPTIMAL;
    reach.at[k] =
        real_add(real_abs(centre.at[k]), furthest.x ? real_of(furthest.objective, 0) : real_int(0));
    largest = real_max(largest, reach.at[k]);
  }
  rational *radius =
      real_rational(arena, endless ? real_mul(real_int(30), largest) : reals_norm(reach));
  mpz_fdiv_q(mpq_numref(radius), mpq_numref(radius), mpq_denref(radius));
  mpz_set_ui(mpq_denref(radius), 1);
  return real_add(real_of(radius, program->f->precision), real_int(1));
}

/* Halving a volume finds nothing in a region that has none, so its flat directions go first. */
static void invent(struct arena *arena, struct interior *interior, struct iterate *state) {
  const struct reals given = sheet_get(&state->sheet, &q_x);
  interior->inside = find_inside(arena, interior->program);
  if (interior->inside.program && interior->inside.program->count < interior->program->count)
    state->remarks |= REMARK_REDUCED;
  const struct program *program = program_at(state);
  size_t *columns = NULL;
  const struct reals centre = reals_new(arena, ellipsoid_coordinates(arena, program, &columns), 1);
  for (size_t k = 0; k < centre.rows && given.at; k++)
    centre.at[k] = given.at[program->columns[columns[k]]];
  /* A zero gradient at the origin would prove nothing about a function that is not convex. */
  for (size_t k = 0;
       k < centre.rows && !given.at && interior->convex != CONVEX_YES && interior->inside.program;
       k++)
    centre.at[k] = interior->inside.x.at[columns[k]];
  if (!real_is_defined(interior->radius))
    interior->radius = first_radius(arena, program, columns, centre);
  const struct matrix lift = lifting(arena, program, columns, centre.rows),
                      sides = reals_matrix(arena, reals_stacked(arena, program->b, centre));
  interior_move(arena, state,
                reals_of(arena, matrix_times(arena, &lift, sides.cells), program->count,
                         program->f->precision));
}

static void set_axes(struct arena *arena, struct iterate *state, struct reals axes) {
  axes = sheet_put(arena, &state->sheet, &q_axes, axes);
  sheet_put(arena, &state->sheet, &q_shape,
            reals_product(arena, axes, reals_transposed(arena, axes)));
}

static struct refusal begin(struct arena *arena, struct iterate *state) {
  const struct program *program = program_at(state);
  size_t *columns = NULL;
  const size_t count = ellipsoid_coordinates(arena, program, &columns);
  const struct reals centre = reals_new(arena, count, 1), unit = reals_identity(arena, count),
                     slopes = reals_new(arena, program->count, count);
  const struct matrix lift = lifting(arena, program, columns, count);
  for (size_t k = 0; k < count; k++) {
    centre.at[k] = sheet_get(&state->sheet, &q_x).at[columns[k]];
    reals_paste(slopes, 0, k,
                reals_of(arena, matrix_column(arena, &lift, program->a.rows + k), program->count,
                         program->f->precision));
  }
  sheet_put(arena, &state->sheet, &q_centre, centre);
  sheet_put(arena, &state->sheet, &q_first_centre, centre);
  sheet_put(arena, &state->sheet, &q_slopes, slopes);
  set_axes(arena, state, reals_scaled(arena, interior_of(state)->radius, unit));
  return (struct refusal){REFUSAL_NONE, NONE};
}

size_t ellipsoid_lowest_column(const struct iterate *state) {
  const struct reals x = sheet_get(&state->sheet, &q_x);
  size_t lowest = 0;
  for (size_t j = 0; j < x.rows; j++)
    if (real_less(x.at[j], x.at[lowest]))
      lowest = j;
  return lowest;
}

/* The normal of the cut: the half that is kept has a·(t − centre) ≤ 0. */
static struct reals choose_cut(struct arena *arena, const struct iterate *now,
                               struct iteration *iteration) {
  const struct reals x = sheet_get(&now->sheet, &q_x), slopes = sheet_get(&now->sheet, &q_slopes);
  const struct smooth *f = program_at(now)->f;
  const size_t column = ellipsoid_lowest_column(now);
  /* With no tolerance, the centres could close in on a boundary from outside for ever. */
  const real lowest = x.at[column];
  if (real_less(lowest, real_div(now->task->epsilon, real_int(-100))) ||
      (real_sign(lowest) <= 0 && !smooth_is_defined(f, x)))
    return reals_map(arena, real_neg, reals_row(slopes, column));
  iteration->remarks |= REMARK_VALUE_CUT;
  return smooth_is_defined(f, x) ? reals_back_product(arena, slopes, smooth_gradient(arena, f, x))
                                 : (struct reals){0};
}

static void shrink(struct arena *arena, const struct iterate *now, struct iteration *iteration,
                   struct reals u) {
  const struct reals axes = sheet_get(&now->sheet, &q_axes), along = reals_product(arena, axes, u);
  const long d = (long)u.rows;
  if (d == 1)
    iteration->remarks |= REMARK_ONE_DIMENSION;
  const real size =
      sheet_put_number(arena, &iteration->work, &q_dimension, task_number(now->task, real_int(d)));
  const real back = real_div(real_int(-1), real_add(size, real_int(1)));
  sheet_put(arena, &iteration->work, &q_shift, along);
  sheet_put(arena, &iteration->next.sheet, &q_centre,
            reals_step(arena, sheet_get(&now->sheet, &q_centre), back, along));
  interior_move(arena, &iteration->next,
                reals_step(arena, sheet_get(&now->sheet, &q_x), back,
                           reals_product(arena, sheet_get(&now->sheet, &q_slopes), along)));
  const real across =
      d == 1 ? real_int(0) : real_div(size, real_sqrt(real_sub(real_mul(size, size), real_int(1))));
  const real stretch = real_sub(real_neg(real_mul(size, back)), across);
  const struct reals next =
      reals_step(arena, reals_scaled(arena, across, axes), stretch, reals_outer(arena, along, u));
  if (d <= LARGEST_WRITTEN_OUT) {
    set_axes(arena, &iteration->next, next);
    return;
  }
  /* E = LLᵀ is only shown. Since Lu = b, it too changes by a matrix of rank one. */
  const struct reals kept =
      reals_scaled(arena, real_mul(across, across), sheet_get(&now->sheet, &q_shape));
  const real weight = real_mul(stretch, real_add(stretch, real_add(across, across)));
  sheet_put(arena, &iteration->next.sheet, &q_axes, next);
  sheet_put(arena, &iteration->next.sheet, &q_shape,
            reals_step(arena, kept, weight, reals_outer(arena, along, along)));
}

static void step(struct arena *arena, const struct iterate *now, struct iteration *iteration) {
  const struct reals cut =
      sheet_put(arena, &iteration->work, &q_cut, choose_cut(arena, now, iteration));
  if (!cut.at) {
    iteration->ending = ENDING_DOMAIN;
    return;
  }
  const struct reals seen = reals_back_product(arena, sheet_get(&now->sheet, &q_axes), cut);
  const real width = sheet_put_number(arena, &iteration->work, &q_width, reals_norm(seen)),
             epsilon = now->task->epsilon;
  const real broken = real_neg(sheet_get(&now->sheet, &q_x).at[ellipsoid_lowest_column(now)]);
  if (iteration->remarks & REMARK_VALUE_CUT)
    iteration->ending = real_at_most(width, epsilon) ? ENDING_CONVERGED : ENDING_NONE;
  else if (real_less(width, broken) || real_less(width, real_mul(epsilon, epsilon)))
    iteration->ending = ENDING_NO_POINT;
  if (iteration->ending == ENDING_NONE)
    shrink(arena, now, iteration, reals_scaled(arena, real_div(real_int(1), width), seen));
  else if (real_less(interior_of(now)->radius,
                     reals_norm(reals_sub(arena, sheet_get(&now->sheet, &q_centre),
                                          sheet_get(&now->sheet, &q_first_centre)))))
    iteration->remarks |= REMARK_AT_EDGE;
}

size_t ellipsoid_outline(struct arena *arena, const struct iterate *state,
                         const rational ***points) {
  const struct reals axes = sheet_get(&state->sheet, &q_axes),
                     centre = sheet_get(&state->sheet, &q_point);
  size_t count = 0;
  if (!axes.at || axes.rows < 2 || (axes.rows > 2 && centre.rows != 2))
    return 0;
  const struct reals turned =
      reals_transposed(arena, reals_product(arena, sheet_get(&state->sheet, &q_slopes), axes));
  struct reals spans = reals_new(arena, centre.rows, axes.rows);
  for (size_t k = 0; k < axes.rows; k++)
    reals_paste(spans, 0, k, program_direction(arena, program_at(state), reals_row(turned, k)));
  if (axes.rows > 2) { /* the Cholesky factor of the shadow's shape */
    const struct reals shape = reals_product(arena, spans, reals_transposed(arena, spans));
    spans = reals_new(arena, 2, 2);
    spans.at[0] = real_sqrt(shape.at[0]);
    spans.at[2] = real_div(shape.at[2], spans.at[0]);
    spans.at[3] = real_sqrt(real_abs(real_sub(shape.at[3], real_mul(spans.at[2], spans.at[2]))));
  }
  for (long k = 0; k <= OUTLINE_POINTS && reals_are_defined(spans); k++) {
    const real angle = real_ratio(710 * k, 113L * OUTLINE_POINTS);
    const struct reals u = {2, 1, (real[]){real_cos(angle), real_sin(angle)}};
    PUSH(arena, *points, count,
         reals_matrix(arena, reals_each(arena, real_add, centre, reals_product(arena, spans, u)))
             .cells);
  }
  return count;
}

static void *start(struct arena *arena, const struct model *model, const struct options *options,
                   struct refusal *refusal) {
  static const struct recipe recipe = {begin, step, invent, .stays_feasible = true,
                                       .starts_anywhere = true};
  return interior_start(arena, model, options, &recipe, refusal);
}

const struct method ellipsoid_method = ITERATIVE_METHOD("ellipsoid", interior_accepts, start);
