/* Solving the model for the commands that speak of its optimum, and the errors that they share. */
#include "lpstep/commands/stepping/solution.h"

#include "lpstep/commands/stepping/stepping.h"
#include "lpstep/explain/matrices.h"
#include "lpstep/proof/check.h"
#include "lpstep/read/language/values.h"
#include "lpstep/simplex/decision.h"
#include "lpstep/sparse/solve.h"

bool call_fail_check(struct call *call) {
  return call_fail(call, _("the certificate of this answer fails its check, so the answer is not "
                           "shown. That is a fault in lpstep: please report it with the model."));
}

bool call_fail_interrupted(struct call *call) {
  return call_fail(call, _("stopped by Ctrl-C. Nothing has changed."));
}

const rational *call_vector(struct call *call, struct span span, const struct words *names) {
  rational *values = NULL;
  size_t count = 0;
  if (!read_values(call->arena, &values, &count, call->line, span, &call->diagnostic))
    return NULL;
  if (count == names->count)
    return values;
  call_fail_at(call, span,
               n_("this needs %zu number, for %s, and has %zu.",
                  "this needs %zu numbers, for %s, and has %zu.", names->count),
               names->count, name_tuple(&call->board, names, NULL, names->count), count);
  return NULL;
}

/* The run's state if that is a tableau of the model itself, with the decision that follows it. */
static const struct simplex *own_tableau(struct arena *arena, const struct workspace *workspace,
                                         const struct decision **next) {
  const struct simplex *shared = workspace_tableau(workspace);
  if (!shared)
    return NULL;
  const struct simplex *simplex = simplex_copy(arena, shared);
  const struct move move = workspace_move(workspace);
  *next = (const struct decision *)simplex_decide(arena, simplex, &move);
  const bool holds_m = (*next)->action == ACTION_OPTIMAL && simplex->phase_one;
  return holds_m ? NULL : simplex;
}

const struct simplex *optimal_tableau(struct arena *arena, const struct workspace *workspace) {
  const struct decision *next = NULL;
  const struct simplex *simplex = own_tableau(arena, workspace, &next);
  return simplex && next->action == ACTION_OPTIMAL ? simplex : NULL;
}

static const struct simplex *solve_unseen(struct call *call, const struct decision **next) {
  struct workspace kept = workspace_copy(call->workspace);
  const bool ended =
      start_run(call, &(struct launch){.entry = method_named("simplex"), .span = call->word}) &&
      (run_to_end(call, 0) == HALT_END ||
       call_fail(call, _("the simplex was stopped before it found the answer that this needs.")));
  const struct simplex *simplex = ended ? own_tableau(call->arena, call->workspace, next) : NULL;
  /* The tableau points into its run, which must therefore last as long as the call. */
  call_hold_run(call);
  workspace_replace(call->workspace, kept);
  return simplex;
}

static bool runs_sparse(const struct workspace *workspace) {
  return workspace->run && workspace->run->entry->method == &sparse_method;
}

static bool solve_sparse(struct call *call, struct solution *solution) {
  const struct workspace *workspace = call->workspace;
  struct problem *problem = workspace->problem;
  if (!runs_sparse(workspace) && !problem->solved)
    problem->solved = sparse_solve(problem->arena, solution->model, call_progress(call));
  solution->sparse = runs_sparse(workspace) ? workspace->step->checkpoint : problem->solved;
  solution->simplex = NULL;
  if (!solution->sparse)
    return call_fail_interrupted(call);
  solution->answer = solution->sparse->answer;
  return check_answer(solution->model, &solution->answer) || call_fail_check(call);
}

static bool find_solution(struct call *call, struct solution *solution, bool needs_tableau) {
  const struct decision *next = NULL;
  *solution = (struct solution){.model = call_linear_model(call)};
  if (!solution->model)
    return false;
  solution->simplex = own_tableau(call->arena, call->workspace, &next);
  const bool ended = solution->simplex && next->record.outlook == OUTLOOK_ENDS;
  if (!ended && !needs_tableau &&
      (runs_sparse(call->workspace) || !is_class_sized(solution->model)))
    return solve_sparse(call, solution);
  solution->simplex = ended ? solution->simplex : solve_unseen(call, &next);
  if (!solution->simplex)
    return false;
  solution->answer = simplex_conclude(call->arena, solution->simplex, &next->record);
  return check_answer(solution->model, &solution->answer) || call_fail_check(call);
}

bool call_solution(struct call *call, struct solution *solution) {
  return find_solution(call, solution, false);
}

static bool has_optimum(struct call *call, const struct solution *solution) {
  return solution->answer.status == STATUS_OPTIMAL ||
         call_fail(call,
                   solution->answer.status == STATUS_INFEASIBLE
                       ? _("this needs an optimum, and the model is infeasible. %s shows why.")
                       : _("this needs an optimum, and the model is unbounded. %s shows why."),
                   typed(&call->board, "proof"));
}

bool call_optimum(struct call *call, struct solution *solution) {
  return find_solution(call, solution, false) && has_optimum(call, solution);
}

bool call_optimal_tableau(struct call *call, struct solution *solution) {
  return find_solution(call, solution, true) && has_optimum(call, solution);
}
