/* The last word on how an interior method ended. A stopping test in rounded numbers cannot tell a
   narrowly infeasible model from a feasible one, so wherever an exact method applies, it is asked.
 */
#include "lpstep/interior/interior.h"

#include "lpstep/interior/active_set.h"
#include "lpstep/simplex/questions.h"
#include "lpstep/sparse/sparse_method.h"

static bool is_near(const struct iterate *now, const rational *optimum) {
  const real exact = real_of(optimum, now->task->precision);
  const real tolerance = real_mul(real_mul(real_int(1000), now->task->epsilon),
                                  real_max(real_int(1), real_abs(exact)));
  return real_at_most(real_abs(real_sub(sheet_number(&now->sheet, &q_objective), exact)),
                      tolerance);
}

/* Looks for a feasible ray along which f still falls at distances 1, 2, 4, … 1024. */
static bool keeps_falling(struct arena *arena, const struct iterate *now,
                          struct iteration *iteration) {
  const struct program *program = program_at(now);
  const struct reals x = sheet_get(&now->sheet, &q_x);
  struct model rays = program_region(arena, program);
  for (size_t i = 0; i < rays.row_count; i++)
    rays.rows[i].lower = rays.rows[i].upper = rays.constant;
  PUSH(arena, rays.rows, rays.row_count,
       row_from_vector(arena, "",
                       reals_matrix(arena, reals_filled(arena, x.rows, real_int(1))).cells, x.rows,
                       RELATION_AT_MOST, rat_int(arena, 1)));
  rays.sense = SENSE_MIN;
  rays.cost = reals_matrix(arena, smooth_gradient(arena, program->f, x)).cells;
  const struct answer steepest = solve_linear(arena, &rays);
  const struct reals ray = reals_of(arena, vector_whole(arena, steepest.x, x.rows), x.rows, 0);
  const struct reals unit = reals_of(arena, steepest.x, x.rows, 0);
  real last = sheet_number(&now->sheet, &q_f);
  for (long distance = 1; distance <= 1024; distance *= 2) {
    const real value = smooth_value(program->f, reals_step(arena, x, real_int(distance), unit));
    if (!real_at_most(value, last) || (distance == 1 && !real_less(value, last)))
      return false;
    last = value;
  }
  sheet_put(arena, &iteration->work, &q_direction, program_direction(arena, program, ray));
  return true;
}

/* The steps went as far as they could, and were not cut short by a fault in the problem. */
static bool ran_its_course(int ending) {
  return ending_is_arrival(ending) || ending == ENDING_DIVERGED || ending == ENDING_STALLED;
}

/* For the model itself if it is solvable, else for its linear part. */
static struct answer exact_answer(struct arena *arena, const struct model *model, bool solvable) {
  if (model_is_linear(model) && !is_class_sized(model))
    return solve_sparsely(arena, model);
  const struct model part = linear_part(arena, model);
  return solve_exactly(arena, solvable ? model : &part);
}

void interior_review(struct arena *arena, const struct iterate *now, struct iteration *iteration) {
  const struct model *model = now->task->model;
  const bool solvable =
      model_is_linear(model) || active_set_method.accepts(model).reason == REFUSAL_NONE;
  const struct answer exact = exact_answer(arena, model, solvable);
  const bool converged = iteration->answer.status == STATUS_CONVERGED;
  const bool misled =
      iteration->ending == ENDING_TARGET_HIGH || iteration->ending == ENDING_TARGET_LOW;
  const bool agrees =
      exact.status == STATUS_OPTIMAL && (misled || (converged && is_near(now, exact.objective)));
  if (exact.status == STATUS_INFEASIBLE || (solvable && !agrees)) {
    iteration->remarks |= REMARK_OVERRULED;
    iteration->answer = exact.maybe_others ? solve_exactly(arena, model) : exact;
  } else if (converged && !iteration->answer.objective) {
    iteration->ending = ENDING_DOMAIN;
    iteration->answer.status = STATUS_STOPPED;
  } else if (!solvable && !(now->remarks & (REMARK_LCP | REMARK_SEARCHING)) &&
             ran_its_course(iteration->ending) && keeps_falling(arena, now, iteration)) {
    iteration->remarks |= REMARK_NOT_ATTAINED;
  }
}
