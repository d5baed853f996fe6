/* The Newton step of the primal-dual methods. */
#include "lpstep/interior/newton_system.h"

#include "lpstep/number/normal_equations.h"
#include "lpstep/number/systems.h"

static const struct quantity *slack_of(const struct iterate *state) {
  return state->remarks & REMARK_LCP ? &q_w : &q_s;
}

struct primal_dual primal_dual_of(const struct iterate *state) {
  return (struct primal_dual){sheet_get(&state->sheet, &q_x), sheet_get(&state->sheet, &q_y),
                              sheet_get(&state->sheet, slack_of(state))};
}

struct reals program_gradient(struct arena *arena, const struct program *program, struct reals x) {
  return program->m.at
             ? reals_each(arena, real_add, reals_product(arena, program->m, x), program->q)
             : smooth_gradient(arena, program->f, x);
}

struct reals dual_residual(struct arena *arena, const struct program *program,
                           struct primal_dual point) {
  return reals_sub(arena,
                   reals_sub(arena, program_gradient(arena, program, point.x),
                             reals_back_product(arena, program->a, point.y)),
                   point.s);
}

void primal_dual_move(struct arena *arena, struct iterate *state, struct primal_dual point) {
  struct sheet *sheet = &state->sheet;
  interior_move(arena, state, point.x);
  sheet_put(arena, sheet, &q_y, point.y);
  sheet_put(arena, sheet, slack_of(state), point.s);
  point = primal_dual_of(state);
  const struct program *program = program_at(state);
  const struct reals products = reals_each(arena, real_mul, point.x, point.s);
  const struct reals weights = sheet_has(sheet, &q_weights)
                                   ? sheet_get(sheet, &q_weights)
                                   : reals_filled(arena, products.rows, real_int(1));
  const real mean = real_div(reals_dot(products, weights), real_int((long)products.rows));
  sheet_put_number(arena, sheet, &q_gap, reals_sum(products));
  sheet_put_number(
      arena, sheet, &q_centrality,
      real_div(reals_norm(reals_step(arena, products, real_neg(mean), weights)), mean));
  sheet_put_number(arena, sheet, &q_residual,
                   real_max(reals_largest(program_residual(arena, program, point.x)),
                            reals_largest(dual_residual(arena, program, point))));
}

bool primal_dual_ends(const struct iterate *now, struct iteration *iteration) {
  const real gap = sheet_number(&now->sheet, &q_gap),
             residual = sheet_number(&now->sheet, &q_residual);
  if (real_at_most(real_max(gap, residual), now->task->epsilon))
    iteration->ending = ENDING_CONVERGED;
  else if (!real_less(reals_largest(primal_dual_of(now).s), real_tens(30)))
    iteration->ending = ENDING_DIVERGED;
  return iteration->ending != ENDING_NONE;
}

static struct reals curvature_at(struct arena *arena, const struct program *program,
                                 struct reals x) {
  return program->m.at ? program->m : smooth_hessian(arena, program->f, x);
}

/* With W = XS⁻¹, the first equation gives Δx = W(AᵀΔy − its side), and the second then Δy. */
struct reals solve_normal_equations(struct arena *arena, const struct program *program,
                                    const void **factors, struct reals ratios,
                                    struct reals dual_side, struct reals primal_side) {
  if (program->m.at || !program->f->linear || !program_is_large(program))
    return (struct reals){0};
  const struct reals weights =
      reals_each(arena, real_div, reals_filled(arena, ratios.rows, real_int(1)), ratios);
  if (!*factors)
    *factors = normal_factorise(arena, program->a, weights, program->f->precision);
  const struct normal_equations *normal = *factors;
  if (!normal)
    return (struct reals){0};
  const struct reals weighted = reals_each(arena, real_mul, weights, dual_side);
  const struct reals dy = normal_solve(
      arena, normal,
      reals_each(arena, real_add, primal_side, reals_product(arena, program->a, weighted)));
  const struct reals rest = reals_sub(arena, reals_back_product(arena, program->a, dy), dual_side);
  return reals_stacked(arena, reals_each(arena, real_mul, weights, rest), dy);
}

/* A small system is written out, to be shown, and stays exact for as long as it can. */
static struct reals solve_newton_system(struct arena *arena, const struct iterate *now,
                                        struct iteration *iteration, struct reals ratios,
                                        struct reals dual_side, struct reals primal_side) {
  const struct program *program = program_at(now);
  struct sheet *work = &iteration->work;
  /* In the step's detail, a corrector finds its predictor's factors. */
  const struct reals solution =
      solve_normal_equations(arena, program, &iteration->detail, ratios, dual_side, primal_side);
  if (reals_are_defined(solution))
    return solution;
  const struct reals top =
      reals_each(arena, real_add, curvature_at(arena, program, primal_dual_of(now).x),
                 reals_diagonal(arena, ratios));
  sheet_set(work, &q_system, bordered(arena, reals_map(arena, real_neg, top), program->a));
  sheet_set(work, &q_sides, reals_stacked(arena, dual_side, primal_side));
  return solve_system(arena, sheet_get(work, &q_system), sheet_get(work, &q_sides), NULL);
}

struct primal_dual newton_direction(struct arena *arena, const struct iterate *now,
                                    struct iteration *iteration, real share,
                                    struct reals centre_side) {
  const struct program *program = program_at(now);
  const struct primal_dual point = primal_dual_of(now);
  struct sheet *work = &iteration->work;
  const struct reals dual = sheet_put(
      arena, work, &q_dual_side, reals_scaled(arena, share, dual_residual(arena, program, point)));
  const struct reals primal =
      sheet_put(arena, work, &q_primal_side,
                reals_scaled(arena, share, program_residual(arena, program, point.x)));
  const struct reals centre =
      reals_each(arena, real_div, sheet_put(arena, work, &q_centre_side, centre_side), point.x);
  /* Δs = X⁻¹(centre side − SΔx) is put into the first equation. */
  const struct reals ratios = reals_each(arena, real_div, point.s, point.x);
  const struct reals solution =
      solve_newton_system(arena, now, iteration, ratios, reals_sub(arena, dual, centre), primal);
  if (!solution.at) {
    iteration->ending = ENDING_SINGULAR;
    return (struct primal_dual){0};
  }
  const struct reals dx = sheet_put(arena, work, &q_dx, reals_part(solution, 0, point.x.rows));
  return (struct primal_dual){
      dx, sheet_put(arena, work, &q_dy, reals_part(solution, dx.rows, point.y.rows)),
      sheet_put(arena, work, program->m.at ? &q_dw : &q_ds,
                reals_sub(arena, centre, reals_each(arena, real_mul, ratios, dx)))};
}

real step_inside(struct reals vector, struct reals direction, real fraction) {
  real longest = real_int(2);
  for (size_t j = 0; j < vector.rows; j++)
    if (real_sign(direction.at[j]) < 0)
      longest = real_min(longest, real_neg(real_div(vector.at[j], direction.at[j])));
  return real_less(real_int(1), longest) ? real_int(1) : real_mul(fraction, longest);
}

/* Whether the gradient has changed about as the Hessian foretold. */
static bool is_trusted(struct arena *arena, const struct iterate *now, struct reals x) {
  const struct program *program = program_at(now);
  const struct reals from = sheet_get(&now->sheet, &q_x),
                     change = reals_product(arena, curvature_at(arena, program, from),
                                            reals_sub(arena, x, from));
  const struct reals error = reals_sub(
      arena,
      reals_sub(arena, program_gradient(arena, program, x), program_gradient(arena, program, from)),
      change);
  return real_at_most(reals_largest(error),
                      real_max(real_div(reals_largest(change), real_int(2)),
                               real_div(sheet_number(&now->sheet, &q_gap), real_int(10))));
}

void newton_step(struct arena *arena, const struct iterate *now, struct iteration *iteration,
                 struct primal_dual direction, real primal, real dual) {
  const struct smooth *f = program_at(now)->f;
  const struct primal_dual point = primal_dual_of(now);
  if (real_less(real_min(primal, dual), real_int(1)))
    iteration->remarks |= REMARK_BLOCKED;
  for (; real_less(real_tens(-12), real_min(primal, dual));
       primal = dual = real_div(primal, real_int(2))) {
    const struct reals x = reals_step(arena, point.x, primal, direction.x);
    const bool defined = smooth_is_defined(f, x);
    if (defined && (f->quadratic || is_trusted(arena, now, x))) {
      sheet_put_number(arena, &iteration->work, &q_length, primal);
      sheet_put_number(arena, &iteration->work, &q_dual_length, dual);
      primal_dual_move(arena, &iteration->next,
                       (struct primal_dual){x, reals_step(arena, point.y, dual, direction.y),
                                            reals_step(arena, point.s, dual, direction.s)});
      return;
    }
    iteration->remarks |= defined ? REMARK_HALVED : REMARK_DOMAIN;
  }
  iteration->ending = ENDING_STALLED;
}
