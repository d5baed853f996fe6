/* Affine scaling. With D = diag(x), B = AD and g = D∇f, p is g projected on the null space of B,
   and x⁺ = D(e − α p/ν), where ν is the largest entry of p: α of the way to the boundary. */
#include "lpstep/interior/interior.h"

#include "lpstep/number/normal_equations.h"
#include "lpstep/number/systems.h"

enum { MOST_HALVINGS = 80 };

static struct refusal begin(struct arena *arena, struct iterate *state) {
  (void)arena, (void)state;
  return (struct refusal){REFUSAL_NONE, NONE};
}

static void move(struct arena *arena, const struct iterate *now, struct iteration *iteration,
                 struct reals d) {
  const struct smooth *f = program_at(now)->f;
  const struct reals x = sheet_get(&now->sheet, &q_x);
  const real nu =
      f->linear ? real_neg(reals_least(reals_map(arena, real_neg, d))) : reals_largest(d);
  real alpha = or_else(interior_of(now)->alpha, real_ratio(1, 2));
  iteration->ending = real_sign(nu) > 0 ? ENDING_STALLED : ENDING_DIVERGED;
  for (size_t halvings = 0; halvings < MOST_HALVINGS && iteration->ending == ENDING_STALLED;
       halvings++) {
    const struct reals next =
        reals_step(arena, x, real_neg(real_div(alpha, nu)), reals_each(arena, real_mul, x, d));
    const bool defined = smooth_is_defined(f, next);
    if (defined && real_less(smooth_value(f, next), sheet_number(&now->sheet, &q_f))) {
      sheet_put_number(arena, &iteration->work, &q_nu, nu);
      sheet_put_number(arena, &iteration->work, &q_length, alpha);
      interior_move(arena, &iteration->next, next);
      if (halvings > 0)
        iteration->next.remarks |= REMARK_CRAWLS;
      iteration->ending = ENDING_NONE;
    } else {
      iteration->remarks |= defined ? REMARK_HALVED : REMARK_DOMAIN;
      alpha = real_div(alpha, real_int(2));
    }
  }
}

static void step(struct arena *arena, const struct iterate *now, struct iteration *iteration) {
  const struct program *program = program_at(now);
  struct sheet *work = &iteration->work;
  const struct reals x = sheet_put(arena, work, &q_scaling, sheet_get(&now->sheet, &q_x)),
                     scaling = reals_diagonal(arena, x);
  sheet_set(work, &q_b, reals_product(arena, program->a, scaling));
  sheet_set(work, &q_g,
            reals_each(arena, real_mul,
                       sheet_put(arena, work, &q_gradient, smooth_gradient(arena, program->f, x)),
                       x));
  const struct reals p =
      sheet_put(arena, work, &q_p,
                projected_sparsely(arena, sheet_get(work, &q_b), sheet_get(work, &q_g),
                                   program->f->precision));
  const real norm = sheet_put_number(arena, work, &q_p_norm, reals_norm(p));
  if (real_at_most(norm,
                   real_mul(now->task->epsilon,
                            real_max(real_int(1), real_abs(sheet_number(&now->sheet, &q_f))))))
    iteration->ending = ENDING_CONVERGED;
  else
    move(arena, now, iteration,
         now->remarks & REMARK_CRAWLS
             ? bent_direction(arena, iteration, scaling, smooth_hessian(arena, program->f, x))
             : p);
}

static void *start(struct arena *arena, const struct model *model, const struct options *options,
                   struct refusal *refusal) {
  static const struct recipe recipe = {begin, step, .stays_feasible = true, .follows_path = true};
  return interior_start(arena, model, options, &recipe, refusal);
}

const struct method affine_scaling_method =
    ITERATIVE_METHOD("affine-scaling", interior_accepts, start);
