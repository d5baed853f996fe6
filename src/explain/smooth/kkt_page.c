/* Naming constraints and multipliers, and saying what kind of point was found. */
#include "lpstep/explain/smooth/kkt_page.h"

#include "lpstep/base/language.h"
#include "lpstep/explain/geometry/geometry_page.h"
#include "lpstep/explain/maths.h"
#include "lpstep/explain/model_page.h"
#include "lpstep/smooth/duality.h"
#include "lpstep/smooth/standing.h"

#include <string.h>

enum { LONGEST_GRADIENT = 400 };

static bool maximises(const struct smooth_problem *problem) {
  return problem->model->sense == SENSE_MAX;
}

void say_gradient(struct board *board, const struct smooth_problem *problem) {
  struct words parts = {0};
  for (size_t j = 0; problem->f->gradient && j < problem->f->count; j++)
    words_add(
        board->arena, &parts,
        expression_phrase(board, problem->model, tidied(board->arena, problem->f->gradient[j])));
  phrase gradient = formula(board, "%s = (%s)", maths(board, "∇f"), listed(board, &parts));
  if (maximises(problem))
    say(board, _("To maximise is to minimise the opposite: in the formulas, %s."),
        formula(board, "%s = %s", symbol(board, "f"),
                expression_phrase(board, problem->model,
                                  simplified(board->arena, problem->f->formula))));
  if (problem->f->gradient && strlen(phrase_plain(board->arena, gradient)) < LONGEST_GRADIENT)
    say(board, _("The gradient is %s."), gradient);
  say_assumptions(board, problem->model);
}

phrase constraint_name(struct board *board, const struct smooth_problem *problem,
                       size_t constraint) {
  return condition_name(board, &problem->conditions, problem->sources[constraint]);
}

phrase constraint_names(struct board *board, const struct smooth_problem *problem,
                        const bool *marked) {
  struct words names = {0};
  for (size_t k = 0; k < problem->count; k++)
    if (marked[k])
      words_add(board->arena, &names, constraint_name(board, problem, k));
  return names.count > 0 ? listed(board, &names) : _("none");
}

void show_constraints(struct board *board, const struct smooth_problem *problem) {
  if (problem->count == 0)
    return;
  const struct model *named = with_multipliers(board->arena, problem);
  struct table *table = add_glossary(board, 3);
  table_add_phrases(table, ROW_HEADING,
                    (phrase[]){_("constraint"), _("multiplier"), _("written as")});
  for (size_t k = 0; k < problem->count; k++)
    table_add_phrases(
        table, ROW_BODY,
        (phrase[]){constraint_name(board, problem, k),
                   symbol(board, named->variables[problem->f->count + k].name),
                   formula(board, k < problem->equalities ? "%s = 0" : "%s ≤ 0",
                           expression_phrase(
                               board, named,
                               simplified(board->arena, problem->constraints[k]->formula)))});
}

phrase multipliers_phrase(struct board *board, const struct smooth_problem *problem,
                          struct reals multipliers, const bool *marked) {
  const struct model *named = with_multipliers(board->arena, problem);
  struct words names = {0};
  for (size_t k = 0; k < problem->count; k++)
    if (!marked || marked[k])
      words_add(board->arena, &names, named->variables[problem->f->count + k].name);
  return real_assignments(board, names.items,
                          marked ? active_rows(board->arena, multipliers, marked) : multipliers);
}

real objective_there(const struct assessment *point) {
  const real value = smooth_value(point->problem->f, point->x);
  return maximises(point->problem) ? real_neg(value) : value;
}

/* Minimum and maximum change places where the objective is maximised. */
static enum point_kind users_kind(const struct smooth_problem *problem, enum point_kind kind) {
  if (maximises(problem) && kind == POINT_MINIMUM)
    return POINT_MAXIMUM;
  if (maximises(problem) && kind == POINT_MAXIMUM)
    return POINT_MINIMUM;
  return kind;
}

static const struct {
  const char *key, *text;
} kinds[] = {
    [POINT_UNDEFINED] = {"undefined", N_("outside the domain")},
    [POINT_INFEASIBLE] = {"infeasible", N_("not feasible")},
    [POINT_NOT_STATIONARY] = {"not-stationary", N_("not stationary")},
    [POINT_MINIMUM] = {"minimum", N_("local minimum")},
    [POINT_MAXIMUM] = {"maximum", N_("local maximum")},
    [POINT_SADDLE] = {"saddle", N_("saddle point")},
    [POINT_INCONCLUSIVE] = {"inconclusive", N_("test inconclusive")},
};

phrase kind_words(const struct smooth_problem *problem, enum point_kind kind, bool global) {
  if (global)
    return maximises(problem) ? _("global maximum") : _("global minimum");
  if (kind == POINT_SADDLE && problem->count > 0)
    return maximises(problem) ? _("no maximum") : _("no minimum");
  return _(kinds[users_kind(problem, kind)].text);
}

phrase kind_phrase(const struct assessment *point) {
  return kind_words(point->problem, point->kind, point->global);
}

static void say_failure(struct board *board, const struct assessment *point, bool nearly) {
  if (point->on_edge)
    say(board, nearly ? _("This is near a kink or an edge of the domain, where an optimum need not "
                          "meet the usual conditions.")
                      : _("This is a kink or an edge of the domain, where an optimum need not meet "
                          "the usual conditions."));
  else if (point->kind == POINT_UNDEFINED)
    say(board, _("This point is outside the domain: a function or its gradient is undefined there, "
                 "or is above 1e1200."));
  else if (point->kind == POINT_INFEASIBLE)
    say(board, _("This point is not feasible: it breaks %s."),
        constraint_name(board, point->problem, point->broken));
  else if (nearly)
    say(board,
        point->problem->count == 0
            ? _("The gradient is not near 0 here, so the point is not shown to be an optimum.")
            : _("The KKT conditions do not nearly hold here, so the point is not shown to be an "
                "optimum."));
  else if (point->problem->count == 0)
    say(board, _("The gradient is not 0 here, so this is no optimum."));
  else if (is_qualified(point))
    say(board, _("The KKT conditions fail here, so this is no optimum."));
  else
    say(board, _("The KKT conditions fail here, but so does every constraint qualification: the "
                 "point may still be an optimum."));
}

void say_verdict(struct board *board, const struct assessment *point, bool nearly) {
  if (!point_is_stationary(point)) {
    say_failure(board, point, nearly);
    return;
  }
  phrase kind = strong(board, kind_phrase(point));
  if (point->drifts)
    say(board,
        _("But the objective is only very flat here, and has not stopped improving. There may be "
          "no optimum; or a smaller %s may reach one."),
        typed(board, "epsilon="));
  else if (point->global)
    say(board,
        nearly ? _("To that accuracy, and as the problem is convex: %s.")
               : _("The problem is convex, so these conditions suffice: %s."),
        kind);
  else
    say(board,
        nearly ? _("To that accuracy, by the second-order test: %s.")
               : _("By the second-order test: %s."),
        kind);
  if (real_is_defined(point->floor) && !point->global)
    say_on(board,
           _("The objective can never do better than %s, so to that accuracy it is global too."),
           real_phrase(board, point->floor));
  else if (point->kind == POINT_MINIMUM && !point->global)
    say_on(board, _("A better point may lie elsewhere."));
  if (nearly && !is_qualified(point))
    say(board, _("No constraint qualification holds here, so the multipliers may not exist."));
}

/* A variable's limit, or one of the two sides of a row, says which it is. */
static const char *multiplier_key(struct arena *arena, const struct model *model,
                                  const struct condition *condition) {
  const bool whole_row =
      condition->row != NONE && row_relation(&model->rows[condition->row]) != RELATION_BETWEEN;
  if (whole_row)
    return condition->form.name;
  return arena_format(arena, condition->form.upper ? "%s_max" : "%s_min", condition->form.name);
}

void describe_kind(struct fact *facts, const struct smooth_problem *problem, enum point_kind kind,
                   bool global) {
  fact_text(facts, "kind", kinds[users_kind(problem, kind)].key);
  fact_truth(facts, "global", global);
}

void describe_multipliers(struct fact *facts, const struct smooth_problem *problem,
                          struct reals multipliers) {
  if (problem->count == 0)
    return;
  struct fact *named = fact_record(facts, "multipliers");
  for (size_t k = 0; k < problem->count; k++) {
    const struct condition *condition = &problem->conditions.items[problem->sources[k]];
    fact_real(named, multiplier_key(facts->arena, problem->model, condition), multipliers.at[k]);
  }
}

void describe_verdict(struct fact *facts, const struct assessment *point) {
  describe_kind(facts, point->problem, point->kind, point->global);
  if (point_is_stationary(point))
    describe_multipliers(facts, point->problem, point->multipliers);
}
