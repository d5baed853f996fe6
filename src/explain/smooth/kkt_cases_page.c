/* Lists of stationary points: the critical points of f, and the cases of the KKT conditions. */
#include "lpstep/explain/smooth/kkt_cases_page.h"

#include "lpstep/base/language.h"
#include "lpstep/explain/maths.h"
#include "lpstep/explain/matrices.h"
#include "lpstep/explain/model_page.h"
#include "lpstep/explain/names.h"
#include "lpstep/explain/smooth/candidate_words.h"
#include "lpstep/explain/smooth/kkt_page.h"
#include "lpstep/number/spectrum.h"
#include "lpstep/smooth/duality.h"

enum { NOISE_DIGITS = 100 };

static void describe_found(struct fact *list, const struct stationary_point *point) {
  struct fact *facts = fact_record(list, NULL);
  describe_real_point(facts, point->assessment->problem->model, point->x,
                      objective_there(point->assessment));
  describe_verdict(facts, point->assessment);
  fact_truth(facts, "exact", reals_are_exact(point->x));
  fact_truth(facts, "isolated", !point->family);
}

static void say_completeness(struct board *board, struct fact *facts, bool complete,
                             enum exact_route route) {
  fact_truth(facts, "complete", complete);
  if (complete)
    say(board, _("The equations are linear, so this is exact and complete."));
  else
    say_search_was_used(board, route);
}

static void show_equations(struct board *board, const struct smooth_problem *problem,
                           const struct expression *function, const char *name) {
  const struct model *named = with_multipliers(board->arena, problem);
  for (size_t j = 0; j < problem->f->count; j++)
    say_formula(
        board, "%s",
        formula(board, "∂%s/∂%s = %s = 0", symbol(board, name),
                symbol(board, named->variables[j].name),
                expression_phrase(board, named,
                                  tidied(board->arena, derivative(board->arena, function, j)))));
}

static real without_noise(real value) {
  const bool is_noise =
      !real_is_exact(value) && real_less(real_abs(value), real_tens(-NOISE_DIGITS));
  return is_noise ? real_rounded(real_int(0)) : value;
}

phrase eigenvalues_phrase(struct board *board, const struct smooth_problem *problem,
                          struct reals x) {
  struct arena *arena = board->arena;
  if (x.rows > LARGEST_WRITTEN_OUT) /* they would take long, and fill the screen */
    return "…";
  const real sign = real_int(problem->model->sense == SENSE_MAX ? -1 : 1);
  const struct reals hessian = reals_scaled(arena, sign, smooth_hessian(arena, problem->f, x));
  if (!reals_are_defined(hessian))
    return NULL;
  return reals_phrase(board, reals_map(arena, without_noise, eigenvalues(arena, hessian)));
}

struct table *add_critical_table(struct board *board, const struct model *model) {
  struct table *table = add_glossary(board, 4);
  table_add_phrases(
      table, ROW_HEADING,
      (phrase[]){_("point"), objective_symbol(board, model), _("eigenvalues"), _("kind")});
  return table;
}

void say_eigenvalue_rule(struct board *board) {
  say(board, _("The Hessian's eigenvalues decide: all positive at a minimum, all negative at a "
               "maximum, of both signs at a saddle."));
}

void state_gradient_is_zero(struct board *board, const struct smooth_problem *problem) {
  say(board, _("A critical point is one where the gradient is 0:"));
  show_equations(board, problem, objective_expression(board->arena, problem->model),
                 objective_name(board->arena, problem->model, &board->notation->style));
}

void say_constraints_left_out(struct board *board) {
  say(board, _("The constraints are left out here; %s takes them in."), typed(board, "kkt"));
}

static void show_critical_points(struct board *board, const struct smooth_problem *problem,
                                 const struct kkt_case *found) {
  struct table *table = add_critical_table(board, problem->model);
  for (size_t k = 0; k < found->count; k++) {
    const struct assessment *point = found->points[k].assessment;
    table_add_phrases(table, ROW_BODY,
                      (phrase[]){real_point(board, problem->model, point->x),
                                 real_phrase(board, objective_there(point)),
                                 eigenvalues_phrase(board, problem, point->x), kind_phrase(point)});
  }
  say_eigenvalue_rule(board);
  if (found->points[0].family)
    say(board, _("The Hessian is singular, so a whole line of such points, or more, passes through "
                 "this one."));
}

void explain_critical(struct board *board, struct fact *facts, const struct smooth_problem *problem,
                      const struct kkt_case *found, bool left_out, enum exact_route route) {
  struct fact *list = fact_list(facts, "points");
  for (size_t k = 0; k < found->count; k++)
    describe_found(list, &found->points[k]);
  state_gradient_is_zero(board, problem);
  if (found->count > 0)
    show_critical_points(board, problem, found);
  else
    say(board, found->complete ? _("There is none.") : _("None was found."));
  say_completeness(board, facts, found->complete, route);
  if (left_out)
    say_constraints_left_out(board);
}

static phrase outcome(struct board *board, const struct smooth_problem *problem,
                      const struct kkt_case *found, const struct stationary_point *point) {
  phrase solution = real_point(board, problem->model, point->x);
  if (active_rows(board->arena, point->multipliers, found->active).rows > 0)
    solution = words(board, "%s, %s", solution,
                     multipliers_phrase(board, problem, point->multipliers, found->active));
  if (point->family)
    solution = words(board, _("%s, among others"), solution);
  if (point->broken != NONE)
    return words(board, _("%s: breaks %s"), solution,
                 constraint_name(board, problem, point->broken));
  return point->assessment ? words(board, _("%s: %s"), solution, strong(board, _("a KKT point")))
                           : words(board, _("%s: a μ is negative"), solution);
}

static void show_cases(struct board *board, const struct smooth_problem *problem,
                       const struct kkt_case *cases, size_t count) {
  struct table *table = add_glossary(board, 2);
  table_add_phrases(table, ROW_HEADING, (phrase[]){_("active"), _("solution")});
  for (const struct kkt_case *found = cases; found < cases + count; found++) {
    phrase active = constraint_names(board, problem, found->active);
    if (found->count == 0 && count <= MOST_CASES_SHOWN)
      table_add_phrases(table, ROW_BODY,
                        (phrase[]){active, found->complete ? _("no solution") : _("none found")});
    for (size_t k = 0; k < found->count; k++)
      if (count <= MOST_CASES_SHOWN || found->points[k].assessment) {
        table_add_phrases(table, ROW_BODY,
                          (phrase[]){active, outcome(board, problem, found, &found->points[k])});
        active = NULL;
      }
  }
  if (count > MOST_CASES_SHOWN)
    say(board, _("Of the %zu cases, only those with a KKT point are listed."), count);
}

void state_kkt_conditions(struct board *board, const struct smooth_problem *problem) {
  const struct expression *lagrangian = lagrangian_of(board->arena, problem);
  if (problem->model->sense == SENSE_MAX)
    say(board, _("To maximise is to minimise the opposite, so L is built on that."));
  show_constraints(board, problem);
  say(board, _("The Lagrangian is %s."),
      formula(board, "%s = %s", symbol(board, "L"),
              expression_phrase(board, with_multipliers(board->arena, problem), lagrangian)));
  say_assumptions(board, problem->model);
  say(board, _("At a KKT point the constraints hold, and:"));
  show_equations(board, problem, lagrangian, "L");
  if (problem->equalities < problem->count)
    say(board,
        _("For each inequality, %s. So either it is active or its μ is 0, which gives the cases; "
          "more active inequalities than variables add nothing new."),
        maths(board, "μ ≥ 0, μ g = 0"));
}

static void say_conclusion(struct board *board, const struct smooth_problem *problem,
                           const struct kkt_survey *survey) {
  /* Linear constraints are qualified everywhere, so an optimum would be among the points. */
  const bool conclusive = survey->complete && problem->linear_constraints;
  if (!survey->best && conclusive)
    say(board, _("There is no KKT point, so there is no optimum."));
  else if (!survey->best)
    say(board, _("No KKT point came out. There may be no optimum, or one at which the constraint "
                 "qualification fails."));
  else if (survey->best->assessment->global)
    say(board, _("The problem is convex, so every KKT point is a global optimum."));
  else
    say(board,
        _("The best of them has %s. An optimum, if there is one and its constraints are qualified, "
          "is a KKT point."),
        real_objective(board, problem->model, objective_there(survey->best->assessment)));
}

void explain_kkt_cases(struct board *board, struct fact *facts,
                       const struct smooth_problem *problem, const struct kkt_survey *survey,
                       enum exact_route route) {
  struct fact *list = fact_list(facts, "points");
  state_kkt_conditions(board, problem);
  show_cases(board, problem, survey->cases, survey->case_count);
  for (size_t k = 0; k < survey->point_count; k++) {
    const struct assessment *point = survey->points[k]->assessment;
    describe_found(list, survey->points[k]);
    say_item(board, _("%s, at %s: %s"),
             real_objective(board, problem->model, objective_there(point)),
             real_point(board, problem->model, point->x), kind_phrase(point));
  }
  if (survey->best) {
    describe_real_point(facts, problem->model, survey->best->x,
                        objective_there(survey->best->assessment));
    describe_verdict(facts, survey->best->assessment);
  }
  say_conclusion(board, problem, survey);
  say_completeness(board, facts, survey->complete, route);
}
