/* The explainer of the sparse method, which has an answer but no steps. */
#include "lpstep/explain/sparse/sparse_page.h"
#include "lpstep/base/language.h"
#include "lpstep/explain/answer_page.h"

static const char *guesser_name(const struct sparse_solution *solution) {
  return solution->guesser == GUESSER_CLP ? "Clp" : "GLPK";
}

static void recount(struct board *board, const struct scene *scene) {
  const struct sparse_solution *solution = scene->state;
  say(board, _("The sparse method keeps no tableau, and has no steps to show."));
  if (solution->guesser == GUESSER_NONE)
    say_on(board, _("Its exact simplex started from the basis of slacks."));
  else if (solution->pivots > 0)
    say_on(board, _("%s guessed a basis, and the exact simplex repaired it."),
           guesser_name(solution));
  else
    say_on(board, _("%s guessed a basis, and exact arithmetic confirmed it."),
           guesser_name(solution));
}

static void sum_up(struct board *board, const struct scene *scene) {
  const struct sparse_solution *solution = scene->state;
  if (solution->guesser == GUESSER_NONE)
    say_on(board, _("It started from the basis of slacks."));
  else
    say_on(board, _("It started from a basis that %s guessed."), guesser_name(solution));
}

static void advise_next(struct board *board, const struct scene *scene) {
  const struct sparse_solution *solution = scene->state;
  if (solution->answer.status == STATUS_OPTIMAL)
    advise(board, _("%s lists the values; %s, %s and %s say more."), typed(board, "show"),
           typed(board, "duals"), typed(board, "ranges"), typed(board, "proof"));
  else if (solution->answer.farkas)
    advise(board, _("%s narrows down the conflict."), typed(board, "proof"));
}

struct table *add_value_list(struct board *board, phrase kind, phrase value) {
  struct table *table = add_glossary(board, 2);
  table->columns[1] = (struct table_column){.alignment = ALIGN_RIGHT};
  table_add_phrases(table, ROW_HEADING, (phrase[]){kind, value});
  return table;
}

static void show(struct board *board, const struct scene *scene) {
  const struct sparse_solution *solution = scene->state;
  const struct model *model = solution->program.model;
  struct board brief = brief_board(board);
  const rational *x = solution->answer.x;
  if (!x || vector_is_zero(x, model->variable_count))
    return;
  struct table *table = add_value_list(board, _("variable"), _("value, where not 0"));
  for (size_t j = 0; j < model->variable_count; j++)
    if (rat_sign(&x[j]) != 0)
      table_add_phrases(table, ROW_BODY,
                        (phrase[]){symbol(board, model->variables[j].name), number(&brief, &x[j])});
}

static void foresee(struct board *board, const struct scene *scene) {
  (void)board, (void)scene;
}

static struct table *trace(struct board *board, struct table *table, const struct scene *scene) {
  (void)scene;
  if (!table)
    table = add_glossary(board, 1);
  table_add_phrases(table, ROW_BODY,
                    (phrase[]){_("The sparse method keeps no tableau, and has no steps to show.")});
  return table;
}

static void describe(struct board *board, struct fact *facts, const struct scene *scene) {
  const struct sparse_solution *solution = scene->state;
  (void)board;
  describe_point(facts, solution->program.model, solution->answer.x);
}

const struct explainer sparse_explainer = {.recount = recount,
                                           .show = show,
                                           .foresee = foresee,
                                           .why = recount,
                                           .trace = trace,
                                           .describe = describe,
                                           .sum_up = sum_up,
                                           .advise = advise_next};
