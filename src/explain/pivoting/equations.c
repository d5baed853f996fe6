/* A tableau as a system of equations, or as a dictionary. Both have the same columns:

     label, =, constant, a sign and a term for each variable, =, right side, ratio

   of which a dictionary uses the left "=" and equations the right one. */
#include "lpstep/explain/pivoting/view.h"

enum { LABEL, LEFT_EQUALS, CONSTANT, FIRST_TERM, CELLS_AFTER = 3 };

/* A corner has one more, for all that is left out. */
static size_t term_count(const struct view *view) {
  return view->column_count + (view->is_corner ? 1 : 0);
}

static bool put_terms(const struct view *view, const struct marks *marks, struct cell *cells,
                      size_t row, bool begun) {
  const bool dictionary = view->style->layout == LAYOUT_DICTIONARY;
  for (size_t k = 0; k < view->column_count; k++) {
    const size_t column = view->columns[k];
    if (dictionary && row != OBJECTIVE_ROW && column == view_basic(view, row))
      continue;
    struct cell *term = &cells[FIRST_TERM + 2 * k];
    put_term(view->board, term, view_cell(view, row, column), view->names.items[column], &begun);
    term[1].mark = term[1].text ? view_mark(view, marks, row, column) : MARK_NONE;
  }
  if (view->is_corner) {
    struct cell *rest = &cells[FIRST_TERM + 2 * view->column_count];
    rest[0].text = begun ? formula(view->board, "+") : NULL;
    rest[1].text = formula(view->board, "…");
  }
  return begun || view->is_corner;
}

static void put_dictionary_row(const struct view *view, const struct marks *marks,
                               struct cell *cells, size_t row) {
  struct board *board = view->board;
  const struct amount constant = view_cell(view, row, RHS);
  cells[LABEL].text =
      row == OBJECTIVE_ROW ? symbol(board, view_objective(view)) : view_row_label(view, row);
  cells[LEFT_EQUALS].text = formula(board, "=");
  cells[CONSTANT] = (struct cell){amount_phrase(board, constant), view_mark(view, marks, row, RHS)};
  put_terms(view, marks, cells, row, true);
}

static void put_equation(const struct view *view, const struct marks *marks, struct cell *cells,
                         size_t row) {
  struct board *board = view->board;
  struct cell *after = &cells[FIRST_TERM + 2 * term_count(view)];
  bool begun = put_terms(view, marks, cells, row, false);
  if (row != OBJECTIVE_ROW) {
    cells[LABEL].text = words(board, "%s: ", view_row_label(view, row));
    after[0].text = formula(board, "=");
    after[1] = (struct cell){view_cell_phrase(view, row, RHS), view_mark(view, marks, row, RHS)};
    return;
  }
  cells[LABEL].text = formula(board, "%s %s", view_direction(view) > 0 ? "max" : "min",
                              symbol(board, view_objective(view)));
  cells[LEFT_EQUALS].text = formula(board, "=");
  put_term(board, after, view_cell(view, row, RHS), NULL, &begun);
  if (!begun)
    after[1].text = view_cell_phrase(view, row, RHS);
}

static phrase ratio_note(const struct view *view, const struct marks *marks, size_t row) {
  const bool counts = row != OBJECTIVE_ROW && marks->test && !marks->dual &&
                      marks->test->ratios[row].kind == RATIO_COUNTS;
  phrase ratio = counts ? equation(view->board, "θ", marks->test->ratios[row].value) : "";
  if (row == marks->row)
    return formula(view->board, "  %s%s←", ratio, counts ? " " : "");
  return counts ? formula(view->board, "  %s", ratio) : NULL;
}

void show_equations(const struct view *view, const struct marks *marks) {
  const size_t width = FIRST_TERM + 2 * term_count(view) + CELLS_AFTER;
  const size_t *order = view_row_order(view);
  struct table *table = page_add_table(view->board->page, TABLE_EQUATIONS, width);
  table->columns[LABEL].alignment = table->columns[width - 1].alignment = ALIGN_LEFT;
  table->columns[LABEL].use = COLUMN_LABEL;
  name_column(
      view, &table->columns[view->style->layout == LAYOUT_DICTIONARY ? CONSTANT : width - 2], RHS);
  for (size_t k = 0; k < view->column_count; k++)
    name_column(view, &table->columns[FIRST_TERM + 2 * k + 1], view->columns[k]);
  for (size_t k = 0; k <= view->row_count; k++) {
    struct cell *cells = table_add_row(table, ROW_BODY);
    if (view->style->layout == LAYOUT_DICTIONARY)
      put_dictionary_row(view, marks, cells, order[k]);
    else
      put_equation(view, marks, cells, order[k]);
    name_last_row(view, table, order[k]);
    cells[width - 1].text = ratio_note(view, marks, order[k]);
    if (k > 0 && (order[k] == OBJECTIVE_ROW || order[k - 1] == OBJECTIVE_ROW))
      table_add_rule(table);
  }
  for (size_t k = 0; k < view->column_count; k++)
    if (view->columns[k] == marks->column)
      table_add_row(table, ROW_MARGIN)[FIRST_TERM + 2 * k + 1].text = "↑";
}
