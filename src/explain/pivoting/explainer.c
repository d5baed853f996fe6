/* The explainer of the pivoting methods: the state, its trace and its facts. */
#include "lpstep/explain/pivoting/story.h"

#include "lpstep/explain/answer_page.h"
#include "lpstep/explain/pivoting/misfit.h"

static const struct decision *next_of(const struct scene *scene) {
  return (const struct decision *)scene->next;
}

static bool foresees(const struct board *board, const struct scene *scene) {
  return board->notation->preview || scene->next->outlook == OUTLOOK_ENDS;
}

static void pivoting_show(struct board *board, const struct scene *scene) {
  const struct view view = view_now(board, scene);
  const struct marks marks = foresees(board, scene) ? marks_of(next_of(scene)) : no_marks();
  show_view(&view, &marks);
}

static void pivoting_foresee(struct board *board, const struct scene *scene) {
  const struct view view = view_now(board, scene);
  const struct decision *last = (const struct decision *)scene->last;
  const enum action action = next_of(scene)->action;
  const bool unsound = last && decision_pivots(last) && !decision_is_sound(scene->before, last);
  const bool strayed = unsound && (action == ACTION_REPAIR || action == ACTION_STAND_IN);
  if (strayed)
    advise(board, _("%s takes the pivot back; %s goes on from here, with a new Phase I."),
           typed(board, "back"), typed(board, "step"));
  else if (foresees(board, scene))
    say_reasons(&view, next_of(scene));
  if (view.simplex->dual && scene->next->outlook == OUTLOOK_ENDS)
    say_dual_ending(board, scene);
}

static void pivoting_sum_up(struct board *board, const struct scene *scene) {
  if (next_of(scene)->escaping)
    say_on(board, _("A basis came back, so Bland's rule took over to break the cycle."));
}

static void pivoting_sketch(struct board *board, struct picture *picture,
                            const struct scene *scene) {
  (void)board;
  if (((const struct simplex *)scene->state)->dual)
    picture->tracks[0].name = _("the dual's prices");
}

static phrase step_summary(struct board *board, const struct scene *scene) {
  const struct decision *last = (const struct decision *)scene->last;
  if (!last)
    return _("start");
  const struct view before = view_before(board, scene);
  if (decision_pivots(last))
    return words(board, _("%s for %s"), view_symbol(&before, last->column),
                 view_row_label(&before, last->row));
  if (last->action == ACTION_DROP_ROW)
    return words(board, _("row %s dropped"), view_row_label(&before, last->row));
  return last->action == ACTION_PHASE_TWO ? _("Phase II") : _("Phase I");
}

static phrase step_remark(const struct scene *scene) {
  const struct decision *last = (const struct decision *)scene->last;
  const struct simplex *simplex = scene->state, *before = scene->before;
  if (simplex->cycle_length > 0)
    return _("cycle");
  if (!simplex_is_feasible(simplex))
    return _("not feasible");
  if (!last || !decision_pivots(last))
    return NULL;
  if (last->escaping)
    return _("Bland's rule");
  return tableau_sign(&before->tableau, last->row, RHS) == 0 ? _("degenerate") : NULL;
}

static struct table *pivoting_trace(struct board *board, struct table *table,
                                    const struct scene *scene) {
  const struct view view = view_now(board, scene);
  const struct model *model = view.simplex->form->model;
  if (!table) {
    const struct words names = model_variable_names(board->arena, model);
    table = page_add_table(board->page, TABLE_GRID, 5);
    for (size_t c = 1; c < table->column_count; c++)
      table->columns[c] = (struct table_column){.alignment = ALIGN_LEFT, .wraps = c == 3};
    table_add_phrases(table, ROW_HEADING,
                      (phrase[]){_("pivot"), _("step"), _("objective"),
                                 formula(board, "(%s)", listed_symbols(board, &names)), NULL});
  }
  const bool counted = scene->last && scene->last->iteration;
  table_add_phrases(
      table, ROW_BODY,
      (phrase[]){counted ? words(board, "%zu", scene->step->iterations) : NULL,
                 step_summary(board, scene),
                 formula(board, "%s = %s", symbol(board, view_goal(&view)),
                         amount_phrase(board, view_goal_value(&view))),
                 tuple(board, simplex_x(board->arena, view.simplex), model->variable_count),
                 step_remark(scene)});
  return table;
}

/* A value with M in it is given as text, such as "3 - 2M". */
static void describe_amount(struct board *board, struct fact *parent, const char *key,
                            struct amount amount) {
  if (amount_has_m(amount))
    fact_text(parent, key, phrase_plain(board->arena, amount_phrase(board, amount)));
  else
    fact_number(parent, key, amount.plain);
}

static void describe_row(const struct view *view, struct fact *cells, size_t row) {
  struct board scratch = {arena_new(), view->board->page, view->board->notation};
  struct view passing = *view;
  passing.board = &scratch;
  struct fact *zero = NULL;
  for (size_t k = 0; k < view->column_count; k++) {
    const bool is_zero = tableau_sign(&view->simplex->tableau, row, view->columns[k]) == 0;
    if (is_zero && zero) {
      fact_share(cells, zero);
      continue;
    }
    struct fact *cell = fact_number(cells, NULL, view_cell(&passing, row, view->columns[k]).plain);
    zero = is_zero ? cell : zero;
  }
  arena_free(scratch.arena);
}

static void describe_tableau(const struct view *view, struct fact *facts) {
  struct fact *columns = fact_list(facts, "columns"), *basis = fact_list(facts, "basis");
  struct fact *rows = fact_list(facts, "rows"), *rhs = fact_list(facts, "rhs");
  struct fact *costs = fact_list(facts, "reduced_costs");
  for (size_t k = 0; k < view->column_count; k++) {
    fact_text(columns, NULL, view->names.items[view->columns[k]]);
    describe_amount(view->board, costs, NULL, view_cell(view, OBJECTIVE_ROW, view->columns[k]));
  }
  for (size_t r = 0; r < view->row_count; r++) {
    const size_t row = view->rows[r];
    fact_text(basis, NULL, view->names.items[view_basic(view, row)]);
    fact_number(rhs, NULL, view_cell(view, row, RHS).plain);
    describe_row(view, fact_list(rows, NULL), row);
  }
}

static void pivoting_describe(struct board *board, struct fact *facts, const struct scene *scene) {
  const struct notation fractions = {.style = board->notation->style,
                                     .artificials = board->notation->artificials};
  struct board plain = {board->arena, board->page, &fractions};
  const struct view view = view_neutral(&plain, scene->state);
  const struct decision *next = next_of(scene);
  const struct model *model = view.simplex->form->model;
  const rational *x = simplex_x(board->arena, view.simplex);
  if (view.simplex->dual) {
    describe_point(facts, view.simplex->dual->primal,
                   scene->method->point(board->arena, view.simplex));
    fact_named(facts, "y", model_variable_names(board->arena, model).items, x,
               model->variable_count);
  } else {
    describe_point(facts, model, x);
  }
  if (view.simplex->revised)
    describe_matrices(&view, facts);
  fact_count(facts, "phase", view.simplex->phase_one ? 1 : 2);
  if (view.simplex->phase_one)
    describe_amount(&plain, facts, "phase_objective", view_goal_value(&view));
  describe_tableau(&view, facts);
  const bool pivots = decision_pivots(next);
  fact_text(facts, "entering", pivots ? view.names.items[next->column] : NULL);
  fact_text(facts, "leaving", pivots ? view.names.items[view_basic(&view, next->row)] : NULL);
  fact_truth(facts, "feasible", simplex_is_feasible(view.simplex));
  if (view.simplex->cycle_length > 0)
    fact_count(facts, "cycle", view.simplex->cycle_length);
}

static struct words pivoting_columns(struct board *board, const void *state) {
  const struct view view = view_of(board, state, NULL, NULL);
  for (size_t j = 0; j < view.names.count; j++)
    if (!view_has_column(&view, j))
      view.names.items[j] = NULL;
  return view.names;
}

static phrase names_by_status(const struct view *view, bool basic) {
  struct words names = {0};
  for (size_t j = 0; j < view->names.count; j++)
    if (simplex_has_column(view->simplex, j) && (view->simplex->tableau.row_of[j] != NONE) == basic)
      words_add(view->board->arena, &names, view->names.items[j]);
  return names.count > 0 ? listed_symbols(view->board, &names) : _("none");
}

static phrase pivoting_refusal(struct board *board, const struct scene *scene) {
  const struct view view = view_now(board, scene);
  const struct decision *next = next_of(scene);
  const struct refusal refusal = next->record.refusal;
  switch (refusal.reason) {
  case REFUSAL_ALREADY_BASIC:
    return words(board, _("%s is in the basis already, so it cannot enter. These can: %s."),
                 view_symbol(&view, refusal.index), names_by_status(&view, false));
  case REFUSAL_NOT_BASIC:
    return words(board, _("%s is not in the basis, so it cannot leave. These can: %s."),
                 view_symbol(&view, refusal.index), names_by_status(&view, true));
  case REFUSAL_ZERO_PIVOT:
    return words(board,
                 _("the cell in column %s, row %s is 0, and a pivot is divided by. Choose another "
                   "row or column."),
                 view_symbol(&view, next->column), view_row_label(&view, next->row));
  case REFUSAL_NO_LEAVING:
    return words(
        board, _("no row has a ratio in column %s. To pivot there all the same, name the row: %s."),
        view_symbol(&view, refusal.index),
        typed(board, "pivot %s ROW", view.names.items[refusal.index]));
  default:
    if (refusal.index != NONE)
      return words(board,
                   _("%s is an artificial that has left the basis, so it never enters again. "
                     "These can: %s."),
                   view_symbol(&view, refusal.index), names_by_status(&view, false));
    return words(board, _("the rule finds no variable to enter. Name one: %s."),
                 typed(board, "pivot IN OUT"));
  }
}

static bool pivoting_shown_row(struct board *board, struct fact *values, const struct scene *scene,
                               const char *name) {
  const struct view view = view_now(board, scene);
  const size_t row = view_find_row(&view, name);
  for (size_t k = 0; row != NONE && k <= view.column_count; k++)
    describe_amount(board, values, NULL,
                    view_cell(&view, row, k < view.column_count ? view.columns[k] : RHS));
  return row != NONE;
}

const struct explainer pivoting_explainer = {
    .misfit = pivoting_misfit,
    .recount = pivoting_recount,
    .show = pivoting_show,
    .foresee = pivoting_foresee,
    .why = pivoting_why,
    .trace = pivoting_trace,
    .describe = pivoting_describe,
    .sketch = pivoting_sketch,
    .sum_up = pivoting_sum_up,
    .count_parts = pivoting_count_parts,
    .show_part = pivoting_show_part,
    .columns = pivoting_columns,
    .refusal = pivoting_refusal,
    .why_cell = pivoting_why_cell,
    .shown_row = pivoting_shown_row,
};
