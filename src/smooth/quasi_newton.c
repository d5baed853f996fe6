/* Methods that learn S ≈ (∇²f)⁻¹ from Δx and y = Δ∇f, and step along −S∇f.

       broyden   the whole step, and S⁺ = S + uuᵀ/uᵀy with u = Δx − Sy
       bfgs      a line search, and S⁺ = VSVᵀ + ΔxΔxᵀ/yᵀΔx with V = I − Δx yᵀ/yᵀΔx */
#include "lpstep/smooth/descent.h"

#include "lpstep/number/systems.h"

static struct refusal begin(struct arena *arena, struct descent *descent, struct iterate *state,
                            const struct options *options) {
  const struct option_value *matrix = option_find(options, "matrix");
  const struct reals x = sheet_get(&state->sheet, &q_x), identity = reals_identity(arena, x.rows);
  struct reals inverse =
      matrix && matrix->indices[0] == 1
          ? solve_system(arena, smooth_hessian(arena, descent->problem->f, x), identity, NULL)
          : identity;
  if (!inverse.at)
    state->remarks |= REMARK_SINGULAR;
  sheet_put(arena, &state->sheet, &q_inverse, inverse.at ? inverse : identity);
  return (struct refusal){REFUSAL_NONE, NONE};
}

static struct reals direction(struct arena *arena, const struct iterate *now,
                              struct iteration *iteration, struct reals inverse) {
  const struct reals gradient =
      sheet_set(&iteration->work, &q_gradient, sheet_get(&now->sheet, &q_gradient));
  return sheet_put(arena, &iteration->work, &q_direction,
                   reals_map(arena, real_neg, reals_product(arena, inverse, gradient)));
}

static struct reals note_changes(struct arena *arena, const struct iterate *now,
                                 struct iteration *iteration) {
  const struct sheet *next = &iteration->next.sheet;
  sheet_put(arena, &iteration->work, &q_change,
            reals_sub(arena, sheet_get(next, &q_x), sheet_get(&now->sheet, &q_x)));
  return sheet_put(
      arena, &iteration->work, &q_secant,
      reals_sub(arena, sheet_get(next, &q_gradient), sheet_get(&now->sheet, &q_gradient)));
}

static void step_broyden(struct arena *arena, const struct iterate *now,
                         struct iteration *iteration) {
  const struct reals inverse = sheet_get(&now->sheet, &q_inverse),
                     d = direction(arena, now, iteration, inverse);
  if (real_sign(reals_dot(d, sheet_get(&now->sheet, &q_gradient))) > 0)
    iteration->remarks |= REMARK_CLIMBS;
  if (!descent_move(arena, now, iteration,
                    reals_each(arena, real_add, sheet_get(&now->sheet, &q_x), d)))
    return;
  const struct reals y = note_changes(arena, now, iteration);
  const struct reals u =
      sheet_put(arena, &iteration->work, &q_u,
                reals_each(arena, real_cancel, d, reals_product(arena, inverse, y)));
  if (real_at_most(real_abs(reals_dot(u, y)),
                   real_mul(real_tens(-20), real_mul(reals_norm(u), reals_norm(y)))))
    iteration->remarks |= REMARK_SKIPPED;
  else
    sheet_put(arena, &iteration->next.sheet, &q_inverse,
              reals_step(arena, inverse, real_div(real_int(1), reals_dot(u, y)),
                         reals_outer(arena, u, u)));
}

/* V H Vᵀ, for V = I − share × s yᵀ. Past a size that is shown, V is not formed: its two products
   would take the cube of that size. */
static struct reals kept_part(struct arena *arena, struct reals inverse, real share, struct reals s,
                              struct reals y) {
  const real less = real_neg(share);
  if (inverse.rows > LARGEST_WRITTEN_OUT) {
    const struct reals half = reals_step(
        arena, inverse, less, reals_outer(arena, s, reals_back_product(arena, inverse, y)));
    return reals_step(arena, half, less, reals_outer(arena, reals_product(arena, half, y), s));
  }
  const struct reals v =
      reals_step(arena, reals_identity(arena, inverse.rows), less, reals_outer(arena, s, y));
  return reals_product(arena, reals_product(arena, v, inverse), reals_transposed(arena, v));
}

/* The update keeps H definite but for rounding, so a large one is tested only along the gradient.
 */
static bool stays_definite(struct arena *arena, const struct iterate *now, struct reals inverse) {
  const struct reals gradient = sheet_get(&now->sheet, &q_gradient);
  if (inverse.rows > LARGEST_WRITTEN_OUT && now->count > 0)
    return real_sign(reals_dot(gradient, reals_product(arena, inverse, gradient))) > 0;
  return is_positive_definite(arena, inverse);
}

static void step_bfgs(struct arena *arena, const struct iterate *now, struct iteration *iteration) {
  struct reals inverse = sheet_get(&now->sheet, &q_inverse);
  if (!stays_definite(arena, now, inverse)) {
    iteration->remarks |= REMARK_RESTART;
    inverse = sheet_set(&iteration->next.sheet, &q_inverse, reals_identity(arena, inverse.rows));
  }
  if (!descent_search(arena, now, iteration, direction(arena, now, iteration, inverse)))
    return;
  const struct reals y = note_changes(arena, now, iteration),
                     change = sheet_get(&iteration->work, &q_change);
  const real share = real_div(real_int(1), reals_dot(y, change));
  if (real_sign(share) <= 0) {
    iteration->remarks |= REMARK_SKIPPED;
    return;
  }
  const struct reals kept = kept_part(arena, inverse, share, change, y);
  sheet_put(arena, &iteration->next.sheet, &q_inverse,
            reals_step(arena, kept, share, reals_outer(arena, change, change)));
}

static void *start_broyden(struct arena *arena, const struct model *model,
                           const struct options *options, struct refusal *refusal) {
  static const struct descent_recipe recipe = {begin, step_broyden};
  return descent_start(arena, model, options, &recipe, refusal);
}

static void *start_bfgs(struct arena *arena, const struct model *model,
                        const struct options *options, struct refusal *refusal) {
  static const struct descent_recipe recipe = {begin, step_bfgs};
  return descent_start(arena, model, options, &recipe, refusal);
}

const struct method broyden_method =
    ITERATIVE_METHOD("broyden", accepts_unconstrained, start_broyden);
const struct method bfgs_method = ITERATIVE_METHOD("bfgs", accepts_unconstrained, start_bfgs);
