/* The first tableau. */
#include "lpstep/simplex/state.h"

/* A row's slack comes first, then a column without cost, then the rightmost. */
static size_t *find_unit_columns(struct arena *arena, const struct standard_form *form) {
  const size_t *unit_rows = standard_unit_rows(arena, form);
  size_t *unit = NEW(arena, size_t, form->row_count);
  for (size_t i = 0; i < form->row_count; i++)
    unit[i] = NONE;
  for (size_t j = 0; j < form->column_count; j++) {
    const size_t i = unit_rows[j];
    if (i != NONE &&
        (unit[i] == NONE || rat_sign(&form->cost[j]) == 0 || rat_sign(&form->cost[unit[i]]) != 0))
      unit[i] = j;
  }
  return unit;
}

static struct simplex *first_tableau(struct arena *arena, const struct standard_form *form) {
  struct simplex *simplex = NEW(arena, struct simplex, 1);
  size_t *unit = find_unit_columns(arena, form), artificials = 0;
  for (size_t i = 0; i < form->row_count; i++)
    if (unit[i] == NONE) {
      unit[i] = form->column_count + artificials;
      PUSH(arena, simplex->artificials, artificials,
           (struct artificial){.kind = ARTIFICIAL_OF_ROW, .row = i});
    }
  const size_t columns = form->column_count + artificials;
  simplex->form = form;
  simplex->unit = unit;
  simplex->tableau = tableau_new(arena, form->row_count, columns);
  for (size_t i = 0; i < form->row_count; i++) {
    tableau_set_terms(&simplex->tableau, i, form->rows[i].terms, form->rows[i].count, &form->b[i]);
    tableau_set_whole(&simplex->tableau, i, unit[i], 1);
    tableau_set_basic(&simplex->tableau, i, unit[i]);
  }
  tableau_set_objective(&simplex->tableau, OBJECTIVE_TRUE, form->cost, form->column_count,
                        form->constant);
  simplex->helper_cost = vector_new(arena, columns);
  simplex->row_dropped = NEW(arena, bool, form->row_count);
  simplex->place = NEW(arena, size_t, columns);
  return simplex;
}

static void take_slack_basis(struct simplex *simplex) {
  for (size_t i = 0; i < simplex->form->row_count; i++) {
    const size_t slack = simplex->form->rows[i].slack;
    if (slack != NONE && slack != simplex->tableau.basic[i])
      simplex_exchange(simplex, i, slack);
  }
}

/* Makes the column basic in row `row`, using only that row and those below. */
static bool take_column(struct simplex *simplex, size_t row, size_t column) {
  struct tableau *tableau = &simplex->tableau;
  for (size_t i = row; i < tableau->rows; i++)
    if (tableau_sign(tableau, i, column) != 0) {
      tableau_swap_rows(tableau, row, i);
      if (tableau->basic[row] != column)
        simplex_exchange(simplex, row, column);
      return true;
    }
  return false;
}

static bool take_basis(struct simplex *simplex, const struct option_value *basis, bool warm,
                       struct refusal *refusal) {
  const size_t rows = simplex->tableau.rows;
  size_t taken = 0;
  *refusal = (struct refusal){REFUSAL_BASIS_SIZE, rows};
  if (basis->count > rows && !warm)
    return false;
  for (size_t k = 0; k < basis->count; k++)
    if (take_column(simplex, taken, basis->indices[k])) {
      taken++;
    } else if (!warm) {
      *refusal = (struct refusal){REFUSAL_BASIS_SINGULAR, basis->indices[k]};
      return false;
    }
  /* Rows that are left over must depend on the others. */
  for (size_t j = 0; j < simplex->form->column_count && !warm; j++)
    if (take_column(simplex, taken, j))
      taken++;
  *refusal = (struct refusal){REFUSAL_BASIS_SIZE, taken};
  return warm || taken == basis->count;
}

struct simplex *simplex_start(struct arena *arena, const struct model *model, enum scheme scheme,
                              const struct options *options, struct refusal *refusal) {
  const struct standard_form *form = standard_form_of(arena, model);
  if (!form) {
    *refusal = (struct refusal){REFUSAL_TOO_LARGE, NONE};
    return NULL;
  }
  struct simplex *simplex = first_tableau(arena, form);
  simplex->scheme = scheme;
  const bool slack_basis = scheme == SCHEME_AUXILIARY || scheme == SCHEME_DUAL;
  const struct option_value *basis = option_find(options, "basis");
  simplex->given_basis = basis != NULL;
  simplex->warm = option_find(options, "warm") != NULL;
  if (basis && !take_basis(simplex, basis, simplex->warm, refusal))
    return NULL;
  if (slack_basis && !basis)
    take_slack_basis(simplex);
  for (size_t j = 0; j < simplex->tableau.columns; j++)
    simplex->place[j] = j;
  for (size_t j = form->column_count; j < simplex->tableau.columns; j++)
    simplex_artificial(simplex, j)->unseen = simplex_artificial(simplex, j)->dropped;
  simplex->reference =
      arena_duplicate(arena, simplex->tableau.basic, form->row_count, sizeof(size_t));
  simplex->placeholders = slack_basis && simplex_artificial_row(simplex) != NONE;
  if (!slack_basis)
    simplex_price_artificials(arena, simplex);
  else if (scheme == SCHEME_AUXILIARY && !simplex->placeholders && !simplex_is_feasible(simplex))
    simplex_repair(arena, simplex);
  return simplex;
}
