/* Works out true tableaus, each once. */
#include "lpstep/tutor/fitting/truth.h"

#include <string.h>

size_t artificial_column(const struct truth *truth, size_t row) {
  return truth->own + row;
}

size_t x0_column(const struct truth *truth, bool in_every_row) {
  return truth->own + truth->form->row_count + (in_every_row ? 0 : 1);
}

bool is_artificial_column(const struct truth *truth, size_t column) {
  return column != NONE && column >= truth->own;
}

bool has_plain_slack(const struct truth *truth, size_t row) {
  const size_t slack = truth->form->rows[row].slack;
  return slack != NONE && rat_sign(matrix_at(&truth->a, row, slack)) > 0;
}

static struct work_row empty_row(const struct truth *truth, size_t basic, enum goal goal) {
  return (struct work_row){basic, goal, vector_new(truth->arena, truth->columns + 1),
                           vector_new(truth->arena, truth->columns + 1)};
}

static void add_start_row(struct truth *truth, size_t i) {
  const struct standard_form *form = truth->form;
  const struct standard_row *source = &form->rows[i];
  rational *cells = matrix_row(&truth->a, i);
  for (size_t k = 0; k < source->count; k++)
    mpq_set(&cells[source->terms[k].variable], source->terms[k].coefficient);
  /* The form turns a ≥ 0 round to spare an artificial. One who adds it has not turned the row. */
  const long sign = source->negated && rat_sign(&form->b[i]) == 0 ? -1 : 1;
  mpq_set_si(&cells[artificial_column(truth, i)], sign, 1);
  if (source->slack != NONE)
    mpq_neg(&cells[x0_column(truth, true)], &cells[source->slack]);
  if (source->slack != NONE && !has_plain_slack(truth, i))
    mpq_set_si(&cells[x0_column(truth, false)], 1, 1);
  const struct work_row row = empty_row(truth, artificial_column(truth, i), GOAL_NONE);
  vector_add_multiple(row.plain, rat_int(truth->arena, sign), cells, truth->columns);
  mpq_set(&row.plain[truth->columns], &form->b[i]);
  PUSH(truth->arena, truth->start.rows, truth->start.count, row);
}

struct truth *truth_of(struct arena *arena, const struct model *model) {
  const struct standard_form *form = standard_form_of(arena, model);
  if (!form)
    return NULL;
  struct truth *truth = NEW(arena, struct truth, 1);
  *truth = (struct truth){.arena = arena, .form = form, .own = form->column_count};
  truth->columns = truth->start.columns = x0_column(truth, false) + 1;
  truth->a = matrix_new(arena, form->row_count, truth->columns);
  for (size_t i = 0; i < form->row_count; i++)
    add_start_row(truth, i);
  truth->own_costs = empty_row(truth, NONE, GOAL_TRUE);
  vector_add_multiple(truth->own_costs.plain, rat_int(arena, -1), form->cost, truth->own);
  mpq_set(&truth->own_costs.plain[truth->columns], form->constant);
  truth->helper_costs = empty_row(truth, NONE, GOAL_HELPER);
  for (size_t j = truth->own; j < truth->columns; j++)
    mpq_set_si(&truth->helper_costs.plain[j], 1, 1);
  return truth;
}

/* Brings in each wanted column that can come in, starting from the last tableau worked out. */
static struct worksheet pivoted_to(const struct truth *truth, const bool *wanted) {
  const bool has_whole_one = truth->known && truth->known->rows.count == truth->start.count;
  struct worksheet sheet = has_whole_one ? truth->known->rows : truth->start;
  for (size_t j = 0; j < truth->columns; j++)
    for (size_t i = 0; i < sheet.count && wanted[j] && !find_row(&sheet, j, GOAL_NONE); i++)
      if (!wanted[sheet.rows[i].basic] && cell_sign(&sheet.rows[i], j) != 0)
        sheet = worksheet_pivoted(truth->arena, &sheet, j, sheet.rows[i].basic);
  return sheet;
}

static const struct true_tableau *work_out(struct truth *truth, const bool *wanted, size_t size) {
  const struct worksheet sheet = pivoted_to(truth, wanted);
  struct true_tableau *tableau = NEW(truth->arena, struct true_tableau, 1);
  *tableau = (struct true_tableau){.rows.columns = truth->columns, .is_basic = wanted};
  bool is_basis = true;
  for (const struct work_row *row = sheet.rows; row < sheet.rows + sheet.count; row++) {
    const bool is_redundant =
        vector_is_zero(row->plain, truth->own) && cell_sign(row, truth->columns) == 0;
    if (wanted[row->basic])
      PUSH(truth->arena, tableau->rows.rows, tableau->rows.count, *row);
    is_basis = is_basis && (wanted[row->basic] || is_redundant);
  }
  if (is_basis && tableau->rows.count == size) {
    tableau->own = priced_out(truth->arena, &tableau->rows, truth->own_costs);
    tableau->helper = priced_out(truth->arena, &tableau->rows, truth->helper_costs);
  } else {
    tableau->rows.count = 0;
  }
  tableau->next = truth->known;
  truth->known = tableau;
  return tableau;
}

const struct true_tableau *true_tableau_of(struct truth *truth, const size_t *basics,
                                           size_t count) {
  bool *wanted = NEW(truth->arena, bool, truth->columns);
  size_t size = 0;
  for (size_t k = 0; k < count; k++) {
    if (basics[k] == NONE)
      continue;
    if (wanted[basics[k]])
      return NULL;
    wanted[basics[k]] = true;
    size++;
  }
  const struct true_tableau *tableau = truth->known;
  while (tableau && memcmp(tableau->is_basic, wanted, truth->columns * sizeof *wanted) != 0)
    tableau = tableau->next;
  if (!tableau)
    tableau = work_out(truth, wanted, size);
  return tableau->own.plain ? tableau : NULL;
}

const struct true_tableau *slack_tableau(struct truth *truth) {
  const size_t count = truth->form->row_count;
  size_t *slacks = NEW(truth->arena, size_t, count);
  for (size_t i = 0; i < count; i++) {
    if (!has_plain_slack(truth, i))
      return NULL;
    slacks[i] = truth->form->rows[i].slack;
  }
  return true_tableau_of(truth, slacks, count);
}
