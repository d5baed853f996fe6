/* From a guess to a verdict, by the cheapest way that works. */
#include "lpstep/sparse/solve.h"

#include "lpstep/sparse/refine.h"
#include "lpstep/sparse/sparse_method.h"
#include "lpstep/sparse/stretched.h"

/* Each gains about seven digits. */
enum { MOST_REFINEMENTS = 6 };

/* NULL if the guess has come to look infeasible, unless that is known to be false; or if the work
   is interrupted. */
static const struct sparse_solution *settle(struct arena *arena,
                                            const struct sparse_program *program,
                                            struct guess *guess, bool is_feasible,
                                            struct progress *progress) {
  for (size_t round = 0; guess->hunch != HUNCH_NONE && !interrupted; round++) {
    const struct sparse_solution *solution = sparse_confirm(arena, program, *guess);
    if (solution || (guess->hunch == HUNCH_INFEASIBLE && !is_feasible))
      return solution;
    if (guess->hunch == HUNCH_INFEASIBLE || round == MOST_REFINEMENTS)
      break;
    refine_guess(program, guess, progress);
  }
  return sparse_repair(arena, program, *guess, progress);
}

/* Phase I as a model: each side of a row may be passed, at a cost of 1 for each unit. */
static struct stretched elastic_model(struct arena *arena, const struct model *model) {
  struct stretched elastic = stretched_new(arena, model);
  const struct variable excess = {.lower = rat_int(arena, 0)};
  for (size_t i = 0; i < model->row_count; i++) {
    if (model->rows[i].lower)
      mpq_set_ui(&elastic.model.cost[stretch_row(arena, &elastic, i, 1, excess)], 1, 1);
    if (model->rows[i].upper)
      mpq_set_ui(&elastic.model.cost[stretch_row(arena, &elastic, i, -1, excess)], 1, 1);
  }
  return elastic;
}

/* Phase I always has an optimum, so its guess can be refined. If that optimum is not 0, its prices
   are Farkas multipliers. If it is, its basis is feasible. */
static const struct sparse_solution *settle_by_phase_one(struct arena *arena,
                                                         const struct sparse_program *program,
                                                         struct guess guess,
                                                         struct progress *progress) {
  const struct stretched elastic = elastic_model(arena, program->model);
  const struct sparse_program phase_one = sparse_program_of(arena, &elastic.model);
  struct guess first = best_guess(arena, &elastic.model,
                                  standings_stretched(arena, &elastic, guess.standings), progress);
  if (first.hunch != HUNCH_OPTIMAL)
    return sparse_repair(arena, program, guess, progress);
  const struct sparse_solution *least = settle(arena, &phase_one, &first, true, progress);
  if (!least)
    return NULL;
  guess.standings = standings_unstretched(arena, &elastic, least->standings);
  if (rat_sign(least->answer.objective) == 0) {
    guess.hunch = HUNCH_OPTIMAL;
    guess.culprit = NONE;
    return settle(arena, program, &guess, true, progress);
  }
  const rational *farkas =
      vector_scaled(arena, least->answer.duals, program->row_count, rat_int(arena, -1));
  struct sparse_solution *solution = NEW(arena, struct sparse_solution, 1);
  *solution = (struct sparse_solution){
      *program, guess.standings, {STATUS_INFEASIBLE, .farkas = farkas}, least->pivots, guess.by};
  return solution;
}

const struct sparse_solution *sparse_solve_from(struct arena *arena, const struct model *model,
                                                struct guess guess, struct progress *progress) {
  const struct sparse_program program = sparse_program_of(arena, model);
  const struct sparse_solution *solution = settle(arena, &program, &guess, false, progress);
  return solution || interrupted ? solution : settle_by_phase_one(arena, &program, guess, progress);
}

const struct sparse_solution *sparse_solve(struct arena *arena, const struct model *model,
                                           struct progress *progress) {
  struct guess guess = best_guess(arena, model, NULL, progress);
  if (is_class_sized(model)) /* where an exact pivot costs less than another guess */
    guess.hunch = HUNCH_NONE;
  return sparse_solve_from(arena, model, guess, progress);
}
