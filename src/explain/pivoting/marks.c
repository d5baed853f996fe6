/* What is marked in a tableau, whatever its layout. */
#include "lpstep/explain/pivoting/view.h"

#include "lpstep/base/language.h"
#include "lpstep/base/limits.h"

struct marks no_marks(void) {
  return (struct marks){NONE, NONE, NULL, false, NONE};
}

struct marks marks_of(const struct decision *decision) {
  const enum action action = decision->action;
  struct marks marks = {decision->row, decision->column, NULL, action == ACTION_DUAL_PIVOT, NONE};
  if (action == ACTION_PIVOT || action == ACTION_DUAL_PIVOT || action == ACTION_UNBOUNDED)
    marks.test = &decision->test;
  return marks;
}

enum mark view_mark(const struct view *view, const struct marks *marks, size_t row, size_t column) {
  if (row == marks->row && column == marks->column)
    return MARK_PIVOT;
  const struct simplex *simplex = view->simplex;
  if (column == RHS && row != OBJECTIVE_ROW && !view->done &&
      tableau_sign(&simplex->tableau, row, RHS) < 0)
    return MARK_FAULT;
  return row == marks->row || column == marks->column || row == marks->changed ? MARK_CHOSEN
                                                                               : MARK_NONE;
}

size_t *view_row_order(const struct view *view) {
  const bool first = view->style->objective_row == POSITION_FIRST;
  size_t *order = NEW(view->board->arena, size_t, view->row_count + 1);
  for (size_t k = 0; k < view->row_count; k++)
    order[first ? k + 1 : k] = view->rows[k];
  order[first ? 0 : view->row_count] = OBJECTIVE_ROW;
  return order;
}

void name_column(const struct view *view, struct table_column *named, size_t column) {
  if (column == RHS) {
    named->name = view_right_heading(view);
    named->use = COLUMN_RIGHT_SIDE;
    return;
  }
  named->name = view->names.items[column];
  named->use = view->simplex->tableau.row_of[column] == NONE ? COLUMN_NONBASIC : COLUMN_BASIC;
}

void name_last_row(const struct view *view, struct table *table, size_t row) {
  if (view->done) /* halfway through a pivot, the tableau is none that a command acts on */
    return;
  struct table_row *named = &table->rows[table->row_count - 1];
  named->is_objective = row == OBJECTIVE_ROW;
  named->name = named->is_objective ? view_goal(view) : view->names.items[view_basic(view, row)];
}

bool view_is_large(const struct view *view) {
  return view->row_count * view->column_count > LIMIT_CELLS_SHOWN;
}

/* The first few of the rows or columns, and the one that is marked. */
static size_t *first_few(struct arena *arena, const size_t *all, size_t *count, size_t few,
                         size_t marked) {
  size_t *kept = NULL, kept_count = 0;
  for (size_t k = 0; k < *count; k++)
    if (k < few || all[k] == marked)
      PUSH(arena, kept, kept_count, all[k]);
  *count = kept_count;
  return kept;
}

static struct view corner_of(const struct view *view, const struct marks *marks) {
  enum { ROWS = 7, COLUMNS = 5 };
  struct arena *arena = view->board->arena;
  struct view corner = *view;
  corner.is_corner = true;
  corner.rows = first_few(arena, view->rows, &corner.row_count, ROWS,
                          marks->row != NONE ? marks->row : marks->changed);
  corner.columns = first_few(arena, view->columns, &corner.column_count, COLUMNS, marks->column);
  return corner;
}

void show_view(const struct view *view, const struct marks *marks) {
  struct view corner;
  if (view_is_large(view)) {
    say(view->board,
        _("Of %zu rows and %zu columns, only the first few and any pivot's are shown. %s gives "
          "them all."),
        view->row_count, view->column_count, typed(view->board, "--format json"));
    corner = corner_of(view, marks);
    view = &corner;
  }
  if (view_has_matrices(view) && !view->is_corner)
    show_matrices(view, marks);
  else if (view->style->layout == LAYOUT_EQUATIONS || view->style->layout == LAYOUT_DICTIONARY)
    show_equations(view, marks);
  else
    show_grid(view, marks);
}
