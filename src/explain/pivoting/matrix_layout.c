/* A state in matrices: the `matrix` style, and the revised method. */
#include "lpstep/explain/pivoting/story.h"

#include "lpstep/explain/matrices.h"
#include "lpstep/simplex/revised.h"

/* The two notations differ in where they write the basis: A_B or A^B. */
static phrase basis_letter(const struct view *view) {
  const bool below = view->style->layout == LAYOUT_REVISED;
  return letter(view->board, "A", below ? "B" : NULL, below ? NULL : "B");
}

static phrase inverse_letter(const struct view *view) {
  if (view->style->layout == LAYOUT_REVISED)
    return letter(view->board, "A", "B", "-1");
  return scripted(view->board, words(view->board, "(%s)", basis_letter(view)), NULL, "-1");
}

static void show_pricing(const struct view *view, const struct revised *revised) {
  struct board *board = view->board;
  const size_t rows = revised->inverse.rows;
  const rational *sign = rat_int(board->arena, view_direction(view));
  struct words entries = {0};
  for (size_t k = 0; k < view->column_count; k++)
    words_add(board->arena, &entries, view_cell_phrase(view, OBJECTIVE_ROW, view->columns[k]));
  if (view->style->layout == LAYOUT_MATRIX) {
    say_formula(board, "%s = %s - %s %s %s = (%s)", letter(board, "C", NULL, "H"),
                letter(board, "c", "H", NULL), letter(board, "c", "B", NULL), inverse_letter(view),
                letter(board, "A", NULL, "H"), listed(board, &entries));
    return;
  }
  say_formula(board, "%s = %s %s = %s %s = %s", symbol(board, "U"), letter(board, "c", "B", NULL),
              inverse_letter(view),
              tuple(board, vector_scaled(board->arena, revised->basic_cost, rows, sign), rows),
              inverse_letter(view),
              tuple(board, vector_scaled(board->arena, revised->potentials, rows, sign), rows));
  say_formula(board, "%s = %s %s - %s = (%s)", letter(board, "E", "N", NULL), symbol(board, "U"),
              letter(board, "A", "N", NULL), letter(board, "c", "N", NULL),
              listed(board, &entries));
}

static void show_pivot_line(const struct view *view, const struct revised *revised,
                            const struct marks *marks) {
  struct board *board = view->board;
  const size_t rows = revised->inverse.rows;
  struct words ratios = {0}, entries = {0};
  for (size_t k = 0; k < (marks->dual ? view->column_count : rows); k++) {
    const struct ratio *ratio = &marks->test->ratios[marks->dual ? view->columns[k] : k];
    words_add(board->arena, &ratios,
              ratio->kind == RATIO_COUNTS ? number(board, ratio->value) : "–");
    if (marks->dual)
      words_add(board->arena, &entries, view_cell_phrase(view, marks->row, view->columns[k]));
  }
  if (marks->dual)
    say_formula(board, "%s(%s) = (%s),   %s = (%s)",
                phrase_span(board->arena, SPAN_WORDS, _("row")), view_row_label(view, marks->row),
                listed(board, &entries), symbol(board, "θ"), listed(board, &ratios));
  else
    say_formula(board, "%s %s(%s) = %s %s = %s,   %s = (%s)", inverse_letter(view),
                symbol(board, "a"), view_symbol(view, marks->column), inverse_letter(view),
                tuple(board, matrix_column(board->arena, &revised->a, marks->column), rows),
                tuple(board, revised_column(board->arena, revised, marks->column), rows),
                symbol(board, "θ"), listed(board, &ratios));
}

void show_matrices(const struct view *view, const struct marks *marks) {
  struct board *board = view->board;
  const struct tableau *tableau = &view->simplex->tableau;
  const struct revised revised = revised_of(board->arena, view->simplex);
  const bool matrix = view->style->layout == LAYOUT_MATRIX;
  new_paragraph(board);
  say_formula(board, "%s = %s,   %s = %s,   %s = %s", symbol(board, "B"),
              name_tuple(board, &view->names, tableau->basic, tableau->rows),
              symbol(board, matrix ? "H" : "N"),
              name_tuple(board, &view->names, view->columns, view->column_count),
              symbol(board, view_objective(view)),
              amount_phrase(board, view_objective_value(view)));
  struct display *display = begin_display(board);
  if (matrix) {
    display_named(board, display, basis_letter(view), &revised.basis);
    display_formula(board, display, "   det = %s", number(board, revised.determinant));
  }
  display_named(board, display, inverse_letter(view), &revised.inverse);
  display_named(board, display,
                matrix ? letter(board, "x", "B", NULL)
                       : words(board, "%s = %s %s", letter(board, "x", "B", NULL),
                               inverse_letter(view), symbol(board, "b")),
                &(struct matrix){tableau->rows, 1, revised.values});
  show_pricing(view, &revised);
  if (marks->test)
    show_pivot_line(view, &revised, marks);
  new_paragraph(board);
}

void show_inverse_update(const struct view *before, const struct decision *decision) {
  if (view_is_large(before))
    return;
  struct board *board = before->board;
  const struct revised revised = revised_of(board->arena, before->simplex);
  const struct matrix update =
      revised_update(board->arena, &revised, decision->row, decision->column);
  const struct matrix inverse = matrix_product(board->arena, &update, &revised.inverse);
  say(board, _("The new inverse is %s times the old one:"), symbol(board, "D"));
  struct display *display = begin_display(board);
  display_formula(board, display, "%s %s =", symbol(board, "D"), inverse_letter(before));
  display_matrix(board, display, &update);
  display_matrix(board, display, &revised.inverse);
  display_formula(board, display, "=");
  display_matrix(board, display, &inverse);
}

void describe_matrices(const struct view *view, struct fact *facts) {
  struct arena *arena = view->board->arena;
  const struct revised revised = revised_of(arena, view->simplex);
  const rational *sign = rat_int(arena, view_direction(view));
  fact_matrix(facts, "inverse", &revised.inverse);
  fact_vector(facts, "potentials",
              vector_scaled(arena, revised.potentials, revised.inverse.rows, sign),
              revised.inverse.rows);
  struct fact *estimates = fact_record(facts, "estimates");
  for (size_t k = 0; k < view->column_count; k++)
    if (view->simplex->tableau.row_of[view->columns[k]] == NONE)
      fact_number(estimates, view->names.items[view->columns[k]],
                  rat_mul(arena, sign, &revised.estimates[view->columns[k]]));
}
