/* The central path itself: the minima of f − μ Σ r_j ln x_j on Ax = b, as μ falls. It is drawn, and
   the barrier method goes from one of its points to the next. */
#include "lpstep/interior/interior.h"

#include "lpstep/interior/newton_system.h"
#include "lpstep/number/systems.h"

enum { PATH_POINTS = 110, MOST_NEWTON_STEPS = 100, MOST_COLUMNS = 24 };

/* No value if the system has no solution. */
static struct reals towards_centre(struct arena *arena, const struct program *program,
                                   struct reals x, struct reals weights) {
  const struct reals pull = reals_each(arena, real_div, weights, x),
                     ratios = reals_each(arena, real_div, pull, x);
  const struct reals slope = reals_sub(arena, pull, smooth_gradient(arena, program->f, x)),
                     lack = program_residual(arena, program, x);
  const void *factors = NULL;
  struct reals solution = solve_normal_equations(arena, program, &factors, ratios,
                                                 reals_map(arena, real_neg, slope), lack);
  if (!reals_are_defined(solution)) {
    const struct reals top = reals_each(arena, real_add, smooth_hessian(arena, program->f, x),
                                        reals_diagonal(arena, ratios));
    solution = solve_system(arena, bordered(arena, top, program->a),
                            reals_stacked(arena, slope, lack), NULL);
  }
  return solution.at ? reals_part(solution, 0, x.rows) : solution;
}

/* Damped Newton steps. No value if they do not settle, as when the barrier has no minimum. */
static struct reals centre_for(struct arena *arena, const struct program *program, struct reals x,
                               struct reals weights, real tolerance) {
  for (size_t k = 0; k < MOST_NEWTON_STEPS; k++) {
    struct arena *scratch = arena_new();
    const struct reals dx = reals_copy(arena, towards_centre(scratch, program, x, weights));
    arena_free(scratch);
    if (!dx.at)
      break;
    const real change = reals_largest(reals_each(arena, real_div, dx, x));
    x = reals_step(arena, x,
                   real_less(change, real_ratio(1, 2))
                       ? real_int(1)
                       : real_div(real_ratio(3, 4), real_add(change, real_ratio(1, 4))),
                   dx);
    if (real_less(change, tolerance))
      return x;
  }
  return (struct reals){0};
}

struct curve central_path(struct arena *arena, const struct iterate *state) {
  const struct interior *interior = interior_of(state);
  struct curve path = {0};
  if (interior->convex != CONVEX_YES || interior->program->m.at ||
      interior->program->count > MOST_COLUMNS)
    return path;
  const struct inside inside = find_inside(arena, interior->program);
  if (!inside.program || inside.x.rows == 0)
    return path;
  const struct program *program = inside.program;
  const struct reals own = sheet_get(&state->sheet, &q_weights),
                     weights = own.rows == program->count
                                   ? own
                                   : reals_filled(arena, program->count, real_int(1));
  struct reals x = reals_map(arena, real_rounded, inside.x);
  real mu = real_mul(real_int(10), real_mul(reals_largest(smooth_gradient(arena, program->f, x)),
                                            reals_largest(x)));
  for (size_t k = 0; k < PATH_POINTS && x.at; k++, mu = real_mul(mu, real_ratio(7, 8))) {
    x = centre_for(arena, program, x, reals_scaled(arena, mu, weights), real_ratio(1, 30));
    if (reals_are_defined(x))
      PUSH(arena, path.points, path.count,
           reals_matrix(arena, program_point(arena, program, x)).cells);
  }
  return path;
}

/* The usual first μ is a power of ten that lets the barrier outweigh the objective. */
static struct refusal begin(struct arena *arena, struct iterate *state) {
  const struct reals x = sheet_get(&state->sheet, &q_x);
  const real pull = reals_largest(
      reals_each(arena, real_mul, smooth_gradient(arena, program_at(state)->f, x), x));
  real mu = task_number(state->task, real_int(1));
  while (real_less(mu, pull))
    mu = real_mul(mu, real_int(10));
  sheet_put_number(arena, &state->sheet, &q_next_mu, or_else(interior_of(state)->first_mu, mu));
  return (struct refusal){REFUSAL_NONE, NONE};
}

static void step(struct arena *arena, const struct iterate *now, struct iteration *iteration) {
  const struct program *program = program_at(now);
  const real mu = sheet_number(&now->sheet, &q_next_mu), size = real_int((long)program->count);
  const real enough = real_mul(now->task->epsilon,
                               real_max(real_int(1), real_abs(sheet_number(&now->sheet, &q_f))));
  if (real_at_most(sheet_number(&now->sheet, &q_gap), enough)) {
    iteration->ending = ENDING_CONVERGED;
    return;
  }
  const struct reals weights = reals_filled(arena, program->count, mu);
  const struct reals x =
      centre_for(arena, program, reals_map(arena, real_rounded, sheet_get(&now->sheet, &q_x)),
                 weights, real_tens(-9));
  if (!reals_are_defined(x) || !smooth_is_defined(program->f, x)) {
    iteration->ending = ENDING_STALLED;
    return;
  }
  struct sheet *next = &iteration->next.sheet;
  sheet_put_number(arena, &iteration->work, &q_mu, mu);
  sheet_put_number(arena, &iteration->work, &q_dimension, size);
  interior_move(arena, &iteration->next, x);
  sheet_put(arena, next, &q_s, reals_each(arena, real_div, weights, x));
  sheet_put_number(arena, next, &q_gap, real_mul(size, mu));
  sheet_put_number(arena, next, &q_next_mu,
                   real_mul(mu, or_else(interior_of(now)->sigma, real_ratio(1, 2))));
}

static void *start(struct arena *arena, const struct model *model, const struct options *options,
                   struct refusal *refusal) {
  static const struct recipe recipe = {begin, step, .stays_feasible = true, .follows_path = true};
  return interior_start(arena, model, options, &recipe, refusal);
}

const struct method barrier_method = ITERATIVE_METHOD("barrier", interior_accepts, start);
