/* Karmarkar's method and Ye and Lustig's. The point x is sent to the centre of a simplex of N
   coordinates, and moves from there against the projected gradient:

       B = [AD, −b; eᵀ]      g = (D∇f, f − z* − ∇fᵀx)      p = (I − Bᵀ(BBᵀ)⁻¹B) g
       y = e/N − α r p/‖p‖   r = 1/√(N(N−1))               x⁺ = D y[1..n] / y[N]

   with D = diag(x) and N = n + 1. Ye and Lustig take f itself for z*. In Karmarkar's own form,
   Ax = 0 and Σx = 1, the last coordinate is not needed: N = n and x⁺ = Dy / eᵀDy. */
#include "lpstep/interior/interior.h"

#include "lpstep/number/normal_equations.h"
#include "lpstep/number/systems.h"

enum { MOST_HALVINGS = 80, CRAWLING_HALVINGS = 3, CRAWLING_ITERATIONS = 100 };

static bool is_basic(const struct iterate *state) {
  return (state->remarks & (REMARK_BASIC | REMARK_SEARCHING)) == REMARK_BASIC;
}

/* N, the number of coordinates. */
static size_t simplex_size(const struct iterate *state, struct reals x) {
  return is_basic(state) ? x.rows : x.rows + 1;
}

/* Undefined unless z* is known. */
static real target_of(const struct iterate *state) {
  return state->remarks & REMARK_SEARCHING ? real_undefined() : interior_of(state)->target;
}

static real potential(struct arena *arena, const struct iterate *state, struct reals x, real f) {
  const real size = real_int((long)simplex_size(state, x));
  return real_sub(real_mul(size, real_log(real_sub(f, target_of(state)))),
                  reals_sum(reals_map(arena, real_log, x)));
}

static struct refusal begin(struct arena *arena, struct iterate *state) {
  const real f = sheet_number(&state->sheet, &q_f);
  if (real_is_defined(target_of(state))) {
    sheet_put_number(arena, &state->sheet, &q_target, target_of(state));
    sheet_put_number(arena, &state->sheet, &q_excess, real_sub(f, target_of(state)));
    sheet_put_number(arena, &state->sheet, &q_potential,
                     potential(arena, state, sheet_get(&state->sheet, &q_x), f));
  }
  return (struct refusal){REFUSAL_NONE, NONE};
}

static struct reals constraints(struct arena *arena, const struct iterate *now) {
  const struct program *program = program_at(now);
  const struct reals x = sheet_get(&now->sheet, &q_x);
  struct reals b = reals_new(arena, program->a.rows + 1, simplex_size(now, x));
  b.rows = 0;
  for (size_t i = 0; i < program->a.rows; i++) {
    if (is_basic(now) && real_sign(program->b.at[i]) != 0)
      continue;
    reals_paste(reals_row(b, b.rows), 0, 0,
                reals_each(arena, real_mul, reals_row(program->a, i), x));
    if (!is_basic(now))
      *reals_cell(b, b.rows, x.rows) = real_neg(program->b.at[i]);
    b.rows++;
  }
  reals_paste(reals_row(b, b.rows), 0, 0, reals_filled(arena, b.columns, real_int(1)));
  b.rows++;
  return b;
}

/* Puts D, B, g, p and r on the sheet, and gives ‖p‖. */
static real project(struct arena *arena, const struct iterate *now, struct sheet *work) {
  const struct smooth *f = program_at(now)->f;
  const struct reals x = sheet_get(&now->sheet, &q_x),
                     gradient = sheet_put(arena, work, &q_gradient, smooth_gradient(arena, f, x));
  const real excess = or_else(real_sub(smooth_value(f, x), target_of(now)), real_int(0));
  const real last = real_sub(excess, reals_dot(gradient, x));
  const struct reals scaled = reals_each(arena, real_mul, gradient, x);
  const struct reals g = is_basic(now) ? reals_step(arena, scaled, last, x)
                                       : reals_stacked(arena, scaled, reals_filled(arena, 1, last));
  sheet_put(arena, work, &q_scaling, x);
  sheet_put_number(arena, work, &q_radius,
                   real_div(real_int(1), real_sqrt(task_number(
                                             now->task, real_int((long)(g.rows * (g.rows - 1)))))));
  sheet_put_number(arena, work, &q_dimension, real_int((long)g.rows));
  sheet_set(work, &q_b, constraints(arena, now));
  sheet_set(work, &q_g, g);
  return sheet_put_number(
      arena, work, &q_p_norm,
      reals_norm(sheet_put(arena, work, &q_p,
                           projected_sparsely(arena, sheet_get(work, &q_b), g, f->precision))));
}

static struct reals mapped_back(struct arena *arena, const struct iterate *now, struct reals y) {
  const struct reals x = reals_each(arena, real_mul, sheet_get(&now->sheet, &q_x), y);
  return reals_scaled(arena, real_div(real_int(1), is_basic(now) ? reals_sum(x) : y.at[x.rows]), x);
}

struct reals bent_direction(struct arena *arena, struct iteration *iteration, struct reals j,
                            struct reals hessian) {
  const struct reals b = sheet_get(&iteration->work, &q_b), p = sheet_get(&iteration->work, &q_p);
  const struct reals curved =
      reals_product(arena, reals_transposed(arena, j), reals_product(arena, hessian, j));
  const struct reals top =
      reals_step(arena, reals_identity(arena, p.rows),
                 real_div(real_int(1), sheet_number(&iteration->work, &q_p_norm)), curved);
  /* p differs from g by a combination of the rows of B, which changes u but not d. */
  const struct reals solution = solve_system(
      arena, bordered(arena, top, b), reals_stacked(arena, p, reals_new(arena, b.rows, 1)), NULL);
  if (!solution.at || real_sign(reals_dot(p, solution)) <= 0)
    return p;
  iteration->remarks |= REMARK_BENDS;
  return sheet_put(arena, &iteration->work, &q_bent,
                   projected(arena, b, reals_part(solution, 0, p.rows)));
}

static struct reals direction(struct arena *arena, const struct iterate *now,
                              struct iteration *iteration) {
  const struct reals x = sheet_get(&now->sheet, &q_x);
  if (!(now->remarks & REMARK_CRAWLS))
    return sheet_get(&iteration->work, &q_p);
  const struct reals j = reals_new(arena, x.rows, x.rows + 1);
  reals_paste(j, 0, 0, reals_diagonal(arena, x));
  reals_paste(j, 0, x.rows, reals_map(arena, real_neg, x));
  return bent_direction(arena, iteration, j, smooth_hessian(arena, program_at(now)->f, x));
}

static bool is_better(struct arena *arena, const struct iterate *now, struct reals x) {
  const struct smooth *f = program_at(now)->f;
  const real value = smooth_value(f, x);
  if (!real_is_defined(target_of(now)))
    return real_less(value, smooth_value(f, sheet_get(&now->sheet, &q_x)));
  return f->linear || real_at_most(value, target_of(now)) ||
         real_less(potential(arena, now, x, value), sheet_number(&now->sheet, &q_potential));
}

static void move(struct arena *arena, const struct iterate *now, struct iteration *iteration,
                 real alpha) {
  const struct smooth *f = program_at(now)->f;
  const struct reals d = direction(arena, now, iteration),
                     centre = reals_filled(arena, d.rows, real_ratio(1, (long)d.rows));
  const real reach = real_div(sheet_number(&iteration->work, &q_radius), reals_norm(d));
  for (size_t halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    const struct reals y = reals_step(arena, centre, real_neg(real_mul(alpha, reach)), d),
                       x = mapped_back(arena, now, y);
    const bool defined = smooth_is_defined(f, x);
    if (defined && is_better(arena, now, x)) {
      sheet_put_number(arena, &iteration->work, &q_length, alpha);
      sheet_put(arena, &iteration->work, &q_simplex_point, y);
      if (!f->linear && (halvings >= CRAWLING_HALVINGS || now->count >= CRAWLING_ITERATIONS))
        iteration->next.remarks |= REMARK_CRAWLS;
      interior_move(arena, &iteration->next, x);
      begin(arena, &iteration->next);
      return;
    }
    iteration->remarks |= defined ? REMARK_HALVED : REMARK_DOMAIN;
    alpha = real_div(alpha, real_int(2));
  }
  iteration->ending = ENDING_STALLED;
}

static void step(struct arena *arena, const struct iterate *now, struct iteration *iteration) {
  const struct interior *interior = interior_of(now);
  const real epsilon = interior->task.epsilon, excess = sheet_number(&now->sheet, &q_excess);
  if (real_at_most(excess, epsilon)) {
    iteration->ending =
        real_less(excess, real_neg(epsilon)) ? ENDING_TARGET_HIGH : ENDING_CONVERGED;
    return;
  }
  const real norm = project(arena, now, &iteration->work);
  const real proved = real_mul(real_mul(sheet_number(&iteration->work, &q_radius), excess),
                               real_ratio(999999, 1000000));
  if (real_less(norm, proved))
    iteration->ending = ENDING_TARGET_LOW;
  else if (!real_is_defined(excess) &&
           real_at_most(
               norm,
               real_mul(epsilon, real_max(real_int(1), real_abs(sheet_number(&now->sheet, &q_f))))))
    iteration->ending = ENDING_CONVERGED;
  else
    move(arena, now, iteration, or_else(interior->alpha, real_ratio(1, 4)));
}

void search_step(struct arena *arena, const struct iterate *now, struct iteration *iteration) {
  const real norm = project(arena, now, &iteration->work),
             lack = sheet_number(&now->sheet, &q_lack);
  const struct reals p = sheet_get(&iteration->work, &q_p);
  const size_t last = p.rows - 2;
  const struct reals y = reals_step(arena, reals_filled(arena, p.rows, real_int(1)),
                                    real_div(real_int(-1), p.at[last]), p);
  y.at[last] = real_int(1);
  if (real_sign(p.at[last]) > 0 && real_less(real_ratio(1, 100), reals_least(y))) {
    y.at[last] = real_int(0);
    iteration->remarks |= REMARK_LANDS;
    sheet_put(arena, &iteration->work, &q_simplex_point, y);
    interior_move(arena, &iteration->next, mapped_back(arena, now, y));
  } else if (real_less(lack, real_tens(-15)) || real_at_most(norm, real_mul(real_tens(-9), lack))) {
    iteration->ending = ENDING_STALLED;
  } else {
    move(arena, now, iteration, real_ratio(1, 4));
  }
}

static void *start(struct arena *arena, const struct model *model, const struct options *options,
                   struct refusal *refusal) {
  static const struct recipe recipe = {begin, step, .stays_feasible = true};
  return interior_start(arena, model, options, &recipe, refusal);
}

const struct method karmarkar_method = ITERATIVE_METHOD("karmarkar", interior_accepts, start);
const struct method ye_lustig_method = ITERATIVE_METHOD("ye-lustig", interior_accepts, start);
