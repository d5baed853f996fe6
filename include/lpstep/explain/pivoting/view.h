/* A tableau as the style shows it: its names, the rows and columns in sight, and each cell with
   the style's sign. Every sentence about a tableau takes its numbers from here, so that they are
   the ones on the screen. */
#ifndef LPSTEP_EXPLAIN_PIVOTING_VIEW_H
#define LPSTEP_EXPLAIN_PIVOTING_VIEW_H

#include "lpstep/explain/sums.h"
#include "lpstep/method/history.h"
#include "lpstep/simplex/decision.h"

/* Stands for the objective row wherever a row is asked for. */
#define OBJECTIVE_ROW (SIZE_MAX - 2)

struct view {
  struct board *board;
  const struct style *style;
  const struct simplex *simplex;
  struct words names;
  size_t *columns, *rows;
  size_t column_count, row_count;
  bool is_corner;         /* most rows and columns are left out */
  bool keeps_artificials; /* those that have left stay, in the columns and in the equations */
  /* Halfway through a pivot: the state after it, and the rows that are already taken from there. */
  const struct simplex *after;
  const bool *done; /* by row, then one for the objective row */
};

/* `last` is the decision that led to the state, or NULL. */
struct view view_of(struct board *board, const struct simplex *simplex, const struct decision *last,
                    const struct simplex *before);
struct view view_now(struct board *board, const struct scene *scene);
struct view view_before(struct board *board, const struct scene *scene);
/* With the style's names, but none of its signs or layout: c_j − z_j, in the user's own sense. */
struct view view_neutral(struct board *board, const struct simplex *simplex);
/* The columns of both sides of the last pivot, and each row from the side that `done` says. */
struct view view_between(struct board *board, const struct scene *scene, const bool *done);

/* Whether the column belongs to the tableau: it takes part in the method, or is kept in sight. */
bool view_has_column(const struct view *view, size_t column);
/* The same view, whose equations leave out the artificials that have left, since those are 0. */
struct view view_without_retired(const struct view *view);
/* Whether the style shows the row of this basic variable multiplied by -1. */
bool view_negates_row_of(const struct view *view, size_t basic);

/* `column` may be RHS. */
struct amount view_cell(const struct view *view, size_t row, size_t column);
/* The factor, 1 or -1, from the tableau's cell to the one shown. */
int view_cell_sign(const struct view *view, size_t row, size_t column);
phrase view_cell_phrase(const struct view *view, size_t row, size_t column);
size_t view_basic(const struct view *view, size_t row);
phrase view_symbol(const struct view *view, size_t column);
/* The row's basic variable, or the label of the objective row. */
phrase view_row_label(const struct view *view, size_t row);
const char *view_right_heading(const struct view *view);

/* Whether the objective row is Phase I's own. */
bool view_shows_helper(const struct view *view);
/* 1 if the objective in sight is maximised, -1 if minimised. */
int view_direction(const struct view *view);
/* Its name, with a minus if the style negates it. */
const char *view_objective(const struct view *view);
struct amount view_objective_value(const struct view *view);
/* The objective whose progress is told: Phase I's, or the user's in the user's own sense. */
const char *view_goal(const struct view *view);
struct amount view_goal_value(const struct view *view);
/* "Z = 4000 + 100 x2 - 80 e1": the goal in terms of the nonbasic variables. */
phrase view_goal_equation(const struct view *view);
/* "e1 = 50 - 10 x1": a row solved for its basic variable; with one column only, unless NONE. */
phrase view_row_equation(const struct view *view, size_t row, size_t column);
/* Whether a column improves the objective when its entry is positive, rather than negative. */
bool view_improves_if_positive(const struct view *view);

/* What is marked in a tableau. */
struct marks {
  size_t row, column;            /* the pivot's, or NONE */
  const struct ratio_test *test; /* the ratios to show, or NULL */
  bool dual;                     /* they belong to columns */
  size_t changed;                /* a row, or NONE */
};

struct marks no_marks(void);
struct marks marks_of(const struct decision *decision);
/* Lays the view out as its style asks. */
void show_view(const struct view *view, const struct marks *marks);
void show_grid(const struct view *view, const struct marks *marks);
void show_equations(const struct view *view, const struct marks *marks);
void show_matrices(const struct view *view, const struct marks *marks);
/* Whether it is too large to be shown whole. */
bool view_is_large(const struct view *view);
bool view_has_matrices(const struct view *view);
/* The rows in the style's order, OBJECTIVE_ROW among them: row_count + 1 of them. */
size_t *view_row_order(const struct view *view);
/* Give a table the names by which commands know its columns and rows. */
void name_column(const struct view *view, struct table_column *named, size_t column);
void name_last_row(const struct view *view, struct table *table, size_t row);
enum mark view_mark(const struct view *view, const struct marks *marks, size_t row, size_t column);

#endif
