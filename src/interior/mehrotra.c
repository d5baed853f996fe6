/* Mehrotra's predictor-corrector method, from a start that need not be feasible. The predictor aims
   straight at XSe = 0. How far it gets sets σ = (its gap / the gap)³, and the corrector aims at
   μ = σ xᵀs/n, allowing for the predictor's second-order term. */
#include "lpstep/interior/newton_system.h"

#include "lpstep/number/normal_equations.h"
#include "lpstep/number/systems.h"

/* The vector, shifted until it is well inside the orthant. */
static struct reals shifted(struct arena *arena, struct reals vector) {
  if (vector.rows == 0)
    return vector;
  const real lowest = real_min(reals_least(vector), real_int(0));
  const real room = real_max(real_int(1), real_div(reals_largest(vector), real_int(2)));
  return reals_step(arena, vector, real_sub(room, lowest),
                    reals_filled(arena, vector.rows, real_int(1)));
}

/* The w of AAᵀw = b. */
static struct reals shortest_weights(struct arena *arena, const struct program *program) {
  const struct reals a = program->a, ones = reals_filled(arena, a.columns, real_int(1));
  const struct normal_equations *normal =
      program_is_large(program) ? normal_factorise(arena, a, ones, program->f->precision) : NULL;
  if (normal)
    return normal_solve(arena, normal, program->b);
  return solve_system(arena, reals_product(arena, a, reals_transposed(arena, a)), program->b, NULL);
}

/* From the shortest solution of Ax = b. Where f is not defined there, from a point of the region.
 */
static void invent(struct arena *arena, struct interior *interior, struct iterate *state) {
  const struct program *program = interior->program;
  const struct reals weights = shortest_weights(arena, program);
  struct reals x = shifted(arena, weights.at ? reals_back_product(arena, program->a, weights)
                                             : reals_new(arena, program->count, 1));
  if (!smooth_is_defined(program->f, x))
    interior->inside = find_inside(arena, program);
  if (interior->inside.program) {
    state->remarks |= REMARK_REDUCED;
    x = interior->inside.x;
  }
  interior_move(arena, state, x);
}

static struct refusal begin(struct arena *arena, struct iterate *state) {
  const struct program *program = program_at(state);
  const struct reals x = sheet_get(&state->sheet, &q_x);
  primal_dual_move(arena, state,
                   (struct primal_dual){x, reals_new(arena, program->a.rows, 1),
                                        shifted(arena, program_gradient(arena, program, x))});
  return (struct refusal){REFUSAL_NONE, NONE};
}

/* Only a linear objective lets the primal and the dual go different distances. */
static void lengths(const struct iterate *now, struct primal_dual d, real fraction, real *primal,
                    real *dual) {
  const struct primal_dual point = primal_dual_of(now);
  *primal = step_inside(point.x, d.x, fraction);
  *dual = step_inside(point.s, d.s, fraction);
  if (!program_at(now)->f->linear)
    *primal = *dual = real_min(*primal, *dual);
}

static void step(struct arena *arena, const struct iterate *now, struct iteration *iteration) {
  if (primal_dual_ends(now, iteration))
    return;
  struct sheet *work = &iteration->work;
  const struct primal_dual point = primal_dual_of(now);
  const struct reals lacking =
      reals_map(arena, real_neg, reals_each(arena, real_mul, point.x, point.s));
  const struct primal_dual predicted =
      newton_direction(arena, now, iteration, real_int(1), lacking);
  if (!predicted.x.at)
    return;
  real primal, dual;
  lengths(now, predicted, real_int(1), &primal, &dual);
  sheet_set(work, &q_predicted_dx, predicted.x);
  sheet_set(work, &q_predicted_ds, predicted.s);
  const real gap = sheet_number(&now->sheet, &q_gap),
             size = sheet_put_number(arena, work, &q_dimension, real_int((long)point.x.rows));
  const real hoped = sheet_put_number(arena, work, &q_predicted_gap,
                                      reals_dot(reals_step(arena, point.x, primal, predicted.x),
                                                reals_step(arena, point.s, dual, predicted.s)));
  /* With σ near 0 the iterates would hug the boundary before a curved f has been followed. */
  const real least = program_at(now)->f->linear ? real_tens(-4) : real_ratio(1, 10);
  const real cube = real_pow(real_div(hoped, gap), real_int(3));
  const real sigma =
      sheet_put_number(arena, work, &q_sigma, real_min(real_int(1), real_max(least, cube)));
  if (real_less(cube, least) || real_less(real_int(1), cube))
    iteration->remarks |= REMARK_FLOOR;
  const real mu = sheet_put_number(arena, work, &q_mu, real_div(real_mul(sigma, gap), size));
  const struct reals centred =
      reals_step(arena, lacking, mu, reals_filled(arena, lacking.rows, real_int(1)));
  struct primal_dual d = newton_direction(
      arena, now, iteration, real_int(1),
      reals_sub(arena, centred, reals_each(arena, real_mul, predicted.x, predicted.s)));
  if (d.x.at)
    lengths(now, d, interior_of(now)->beta, &primal, &dual);
  if (d.x.at && real_less(real_min(primal, dual), real_ratio(1, 10))) {
    iteration->remarks |= REMARK_UNCORRECTED;
    d = newton_direction(arena, now, iteration, real_int(1), centred);
  }
  if (!d.x.at)
    return;
  lengths(now, d, interior_of(now)->beta, &primal, &dual);
  newton_step(arena, now, iteration, d, primal, dual);
}

static void *start(struct arena *arena, const struct model *model, const struct options *options,
                   struct refusal *refusal) {
  static const struct recipe recipe = {begin, step, invent, .follows_path = true};
  return interior_start(arena, model, options, &recipe, refusal);
}

const struct method mehrotra_method = ITERATIVE_METHOD("mehrotra", interior_accepts, start);
