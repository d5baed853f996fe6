/* Questions about a linear model that are answered by solving another one. */
#include "lpstep/simplex/questions.h"

#include "lpstep/base/attempt.h"
#include "lpstep/base/interrupt.h"
#include "lpstep/base/limits.h"
#include "lpstep/model/conditions.h"
#include "lpstep/proof/derivation.h"
#include "lpstep/simplex/decision.h"
#include "lpstep/sparse/solve.h"
#include "lpstep/sparse/sparse_method.h"

enum { PIVOTS_FOR_EACH_LINE = 10 };

/* Those who ask need an answer, so a Ctrl-C either gives up all their work, or is kept for
 * afterwards. */
struct answer solve_sparsely(struct arena *arena, const struct model *model) {
  const struct sparse_solution *solution = NULL;
  bool pending = false;
  while (!solution) {
    if (interrupted)
      attempt_give_up(ATTEMPT_INTERRUPTED);
    pending = pending || interrupted;
    interrupted = 0;
    solution = sparse_solve(arena, model, NULL);
  }
  interrupted = interrupted || pending;
  return solution->answer;
}

/* False if it would take more pivots than `most`. */
static bool solve_by_tableau(struct arena *arena, const struct model *model, size_t most,
                             struct answer *answer) {
  struct refusal refusal;
  struct move move = default_move();
  move.rule = RULE_GREATEST; /* few pivots, and no Klee-Minty cube to walk round */
  void *state = simplex_start(arena, model, SCHEME_TWO_PHASE, NULL, &refusal);
  if (!state || !method_advance(arena, &simplex_method, state, move, most, NULL))
    return false;
  *answer = method_finish(arena, &simplex_method, state, move, NULL);
  return true;
}

struct answer solve_linear(struct arena *arena, const struct model *model) {
  struct answer answer;
  const size_t size = model->variable_count + model->row_count;
  return size <= LIMIT_DENSE &&
                 solve_by_tableau(arena, model, PIVOTS_FOR_EACH_LINE * (size + 1), &answer)
             ? answer
             : solve_sparsely(arena, model);
}

/* Solves a model that was made from `origin`, by the method that suits the size of that. */
static struct answer solve_as_for(struct arena *arena, const struct model *origin,
                                  const struct model *model) {
  return is_class_sized(origin) ? solve_linear(arena, model) : solve_sparsely(arena, model);
}

struct model model_with_cost(struct arena *arena, const struct model *model, enum sense sense,
                             const rational *cost) {
  struct model changed = *model;
  changed.sense = sense;
  changed.cost = cost ? vector_copy(arena, cost, model->variable_count)
                      : vector_new(arena, model->variable_count);
  changed.constant = vector_new(arena, 1);
  changed.nonlinear = NULL;
  return changed;
}

const rational *another_optimum(struct arena *arena, const struct model *model, const rational *x) {
  struct answer answer = {.x = x};
  solve_by_tableau(arena, model, NONE, &answer);
  return vector_equal(answer.x, x, model->variable_count) ? answer.other_x : answer.x;
}

/* The multipliers of the conflict without its rows from `from` up to `to`; NULL if there is none.
 */
static const rational *conflict_without(struct arena *arena, const struct model *model,
                                        const rational *farkas, size_t from, size_t to,
                                        size_t *work) {
  struct arena *scratch = arena_new();
  struct model rest = model_with_cost(scratch, model, SENSE_NONE, NULL);
  size_t *origin = NEW(scratch, size_t, model->row_count);
  rest.row_count = 0;
  *work += model->variable_count;
  for (size_t i = 0; i < model->row_count; i++)
    if ((i < from || i >= to) && rat_sign(&farkas[i]) != 0) {
      origin[rest.row_count] = i;
      *work += model->rows[i].count;
      PUSH(scratch, rest.rows, rest.row_count, model->rows[i]);
    }
  const struct answer answer = solve_as_for(scratch, model, &rest);
  rational *fewer = answer.farkas ? vector_new(arena, model->row_count) : NULL;
  for (size_t k = 0; fewer && k < rest.row_count; k++)
    mpq_set(&fewer[origin[k]], &answer.farkas[k]);
  arena_free(scratch);
  return fewer;
}

/* Rows are left out from the last on; where the rest still conflict, their multipliers take over,
   and in a large model twice as many are left out next. */
struct conflict minimal_conflict(struct arena *arena, const struct model *model,
                                 const rational *farkas, struct progress *progress) {
  size_t end = model->row_count;
  for (size_t tried = 0, work = 0, stride = 1;
       end > 0 && work < LIMIT_CONFLICT_WORK && !interrupted;) {
    if (rat_sign(&farkas[end - 1]) == 0) {
      end--;
      continue;
    }
    progress_tell(progress, STAGE_NARROWING, tried++);
    const rational *fewer =
        conflict_without(arena, model, farkas, end > stride ? end - stride : 0, end, &work);
    if (!fewer && stride == 1) /* this row is needed */
      end--;
    stride = fewer && !is_class_sized(model) ? 2 * stride : 1;
    farkas = fewer ? fewer : farkas;
  }
  return (struct conflict){farkas, end == 0};
}

struct implication test_implication(struct arena *arena, const struct model *model,
                                    const rational *target, const rational *bound) {
  const size_t count = model->variable_count;
  const struct model greatest = model_with_cost(arena, model, SENSE_MAX, target);
  const struct answer answer = solve_as_for(arena, model, &greatest);
  struct implication implication = {NOT_IMPLIED, target, bound, NULL, answer.x};
  if (answer.status == STATUS_INFEASIBLE)
    return (struct implication){IMPLIED_IDLY, target, bound,
                                minimal_conflict(arena, model, answer.farkas, NULL).farkas, NULL};
  if (mpq_cmp(answer.objective, bound) > 0)
    return implication;
  if (answer.status == STATUS_OPTIMAL)
    return (struct implication){IMPLIED, target, bound, answer.duals, NULL};
  /* Whole steps along the ray, until it is broken. */
  const rational *ray = vector_whole(arena, answer.ray, count);
  const rational *needed = rat_div(arena, rat_sub(arena, bound, answer.objective),
                                   vector_dot(arena, target, ray, count));
  rational *steps = vector_new(arena, 1), *point = vector_copy(arena, answer.x, count);
  mpz_fdiv_q(mpq_numref(steps), mpq_numref(needed), mpq_denref(needed));
  vector_add_multiple(point, rat_add(arena, steps, rat_int(arena, 1)), ray, count);
  implication.point = point;
  return implication;
}

bool implication_holds(struct arena *arena, const struct model *model,
                       const struct implication *implication) {
  if (implication->kind == NOT_IMPLIED) {
    const struct conditions conditions = conditions_of(arena, model);
    for (size_t k = 0; k < conditions.count; k++)
      if (rat_sign(condition_slack(arena, &conditions.items[k], implication->point)) < 0)
        return false;
    return mpq_cmp(
               vector_dot(arena, implication->target, implication->point, model->variable_count),
               implication->bound) > 0;
  }
  const bool idle = implication->kind == IMPLIED_IDLY;
  const struct derivation derivation =
      derive(arena, model, implication->multipliers, idle ? NULL : implication->target);
  return derivation.flaw == FLAW_NONE &&
         (idle ? rat_sign(derivation.bound) < 0
               : mpq_cmp(derivation.bound, implication->bound) <= 0);
}

struct alternative find_alternative(struct arena *arena, const struct standard_form *form,
                                    bool dual) {
  const size_t columns = form->column_count, rows = form->row_count;
  const rational *zero = rat_int(arena, 0), *minus = rat_int(arena, -1);
  struct alternative alternative = {equations_of(arena, form),
                                    dual ? vector_scaled(arena, form->cost, columns, minus) : NULL,
                                    NULL, NULL};
  struct model system = {.variable_count = columns,
                         .variables = NEW(arena, struct variable, columns)};
  for (size_t j = 0; j < columns; j++)
    system.variables[j] = (struct variable){.name = "", .lower = zero};
  for (size_t i = 0; i < rows; i++)
    PUSH(arena, system.rows, system.row_count,
         row_from_vector(arena, "", matrix_row(&alternative.equations.a, i), columns,
                         RELATION_EQUAL, dual ? zero : &alternative.equations.b[i]));
  system = model_with_cost(arena, &system, SENSE_MIN, alternative.c);
  const struct answer answer = solve_linear(arena, &system);
  if (answer.status == STATUS_INFEASIBLE)
    alternative.y = vector_scaled(arena, answer.farkas, rows, minus);
  else if (answer.status == STATUS_UNBOUNDED)
    alternative.x = vector_whole(arena, answer.ray, columns);
  else if (dual)
    alternative.y = answer.duals;
  else
    alternative.x = answer.x;
  return alternative;
}

static bool x_holds(struct arena *arena, const struct alternative *alternative) {
  const struct matrix *a = &alternative->equations.a;
  const rational *x = alternative->x, *left = matrix_times(arena, a, x);
  for (size_t j = 0; j < a->columns; j++)
    if (rat_sign(&x[j]) < 0)
      return false;
  if (!alternative->c)
    return vector_equal(left, alternative->equations.b, a->rows);
  return vector_is_zero(left, a->rows) &&
         rat_sign(vector_dot(arena, alternative->c, x, a->columns)) < 0;
}

static bool y_holds(struct arena *arena, const struct alternative *alternative) {
  const struct matrix *a = &alternative->equations.a;
  const rational *y = alternative->y, *combined = times_matrix(arena, y, a);
  const rational *ceiling = alternative->c ? alternative->c : vector_new(arena, a->columns);
  for (size_t j = 0; j < a->columns; j++)
    if (mpq_cmp(&combined[j], &ceiling[j]) > 0)
      return false;
  return alternative->c || rat_sign(vector_dot(arena, y, alternative->equations.b, a->rows)) > 0;
}

bool alternative_holds(struct arena *arena, const struct alternative *alternative) {
  if (alternative->x)
    return !alternative->y && x_holds(arena, alternative);
  return alternative->y && y_holds(arena, alternative);
}

struct partner find_partner(struct arena *arena, const struct dual *dual, const rational *x) {
  struct partner partner = {.demands = model_with_cost(arena, &dual->model, SENSE_NONE, NULL)};
  struct model *demands = &partner.demands;
  demands->variables = arena_duplicate(arena, demands->variables, demands->variable_count,
                                       sizeof *demands->variables);
  demands->rows = arena_duplicate(arena, demands->rows, demands->row_count, sizeof *demands->rows);
  for (size_t i = 0; i < demands->variable_count; i++) {
    const struct row *row = &dual->plain.rows[i];
    if (!mpq_equal(row_value(arena, row, x), row_side(row)))
      demands->variables[i].lower = demands->variables[i].upper = rat_int(arena, 0);
  }
  for (size_t j = 0; j < demands->row_count; j++)
    if (rat_sign(&x[j]) != 0)
      demands->rows[j].lower = demands->rows[j].upper = row_side(&demands->rows[j]);

  const struct conditions conditions = conditions_of(arena, demands);
  size_t *equalities = NULL, count = 0;
  for (size_t k = 0; k < conditions.count; k++)
    if (condition_is_equality(&conditions.items[k]))
      PUSH(arena, equalities, count, k);
  rational *sides = NULL;
  const struct matrix matrix = conditions_matrix(arena, &conditions, equalities, count, &sides);
  partner.y = matrix_solve(arena, &matrix, sides, &partner.determined);
  partner.solvable = partner.y != NULL;
  const struct answer answer = solve_linear(arena, demands);
  partner.found = answer.status == STATUS_OPTIMAL;
  partner.y = partner.found ? answer.x : partner.y;
  return partner;
}
