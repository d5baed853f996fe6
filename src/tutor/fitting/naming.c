/* Guesses which column each name stands for: from the style, from its number, from its place, and
   from the first tableau, where each added variable stands in its own row. */
#include "lpstep/tutor/fitting/naming.h"

#include "lpstep/explain/names.h"
#include "lpstep/read/paper/vocabulary.h"

#include <stdlib.h>
#include <string.h>

/* The orders in which books set out the added columns. */
enum column_order {
  ORDER_SLACKS_FIRST,     /* the slacks and surpluses by row, then the artificials */
  ORDER_BY_ROW,           /* each row's slack, then its artificial */
  ORDER_SURPLUSES_FIRST,  /* surpluses, artificials, slacks */
  ORDER_SURPLUSES_SECOND, /* slacks, surpluses, artificials */
  ORDER_COUNT
};

struct namer {
  struct arena *arena;
  const struct truth *truth;
  struct naming sure; /* the model's own names, and no others */
  struct namings namings;
};

struct naming naming_copy(struct arena *arena, const struct naming *naming) {
  struct naming copy = *naming;
  copy.columns = arena_duplicate(arena, naming->columns, naming->names.count, sizeof(size_t));
  return copy;
}

static void add_name(struct arena *arena, struct words *names, const char *name) {
  /* X1 and x1 are one name; but x and X, or s and S, may well be two. */
  if ((name[1] ? find_name(names, name) : words_find(names, name)) == NONE)
    words_add(arena, names, name);
}

static bool is_label(const struct paper *paper, const char *name) {
  for (size_t i = 0; i < paper->count; i++)
    if (paper->rows[i].label && text_equal(paper->rows[i].label, name))
      return true;
  return false;
}

static void add_names_of(struct arena *arena, struct words *names, const struct paper *paper) {
  /* In a first dictionary, the names on the right are the model's. */
  for (size_t j = 0; j < paper->columns.count && paper->form == FORM_EQUATIONS; j++)
    if (!is_label(paper, paper->columns.items[j]))
      add_name(arena, names, paper->columns.items[j]);
  for (size_t j = 0; j < paper->columns.count; j++)
    add_name(arena, names, paper->columns.items[j]);
  for (size_t i = 0; i < paper->count && paper->labels_name_basis; i++)
    if (!paper->rows[i].is_objective)
      add_name(arena, names, paper->rows[i].label);
}

static struct words names_on(struct arena *arena, const struct laid_paper *papers, size_t count) {
  struct words names = {0};
  for (const struct laid_paper *laid = papers; laid < papers + count; laid++)
    if (!laid->fault.message)
      add_names_of(arena, &names, &laid->paper);
  return names;
}

static bool is_taken(const struct naming *naming, size_t column) {
  return name_of_column(naming, column) != NULL;
}

static void bind(struct naming *naming, size_t name, size_t column) {
  if (name != NONE && column != NONE && naming->columns[name] == NONE && !is_taken(naming, column))
    naming->columns[name] = column;
}

static struct naming sure_naming(struct arena *arena, const struct truth *truth,
                                 struct words names) {
  const struct standard_form *form = truth->form;
  bool *is_sure = NEW(arena, bool, names.count);
  struct naming naming = {names, NEW(arena, size_t, names.count), is_sure};
  for (size_t k = 0; k < names.count; k++)
    naming.columns[k] = NONE;
  for (size_t j = 0; j < form->model->variable_count; j++)
    bind(&naming, find_name(&names, form->model->variables[j].name), form->column_of[j]);
  for (size_t k = 0; k < names.count; k++)
    is_sure[k] = naming.columns[k] != NONE;
  return naming;
}

/* The 3 of s3; NONE if the name has no number. */
static size_t index_of(const char *name) {
  const char *digits = strpbrk(name, "0123456789");
  return digits && strlen(digits) < 9 ? strtoul(digits, NULL, 10) : NONE;
}

static bool sounds_artificial(const char *name) {
  return strchr("aARry", *name) && !is_unheaded(name);
}

static bool is_named_x0(const char *name) {
  return index_of(name) == 0;
}

static bool *rows_with_unit_columns(struct arena *arena, const struct truth *truth) {
  const struct standard_form *form = truth->form;
  bool *has_unit = NEW(arena, bool, form->row_count);
  const size_t *unit_rows = standard_unit_rows(arena, form);
  for (size_t j = 0; j < truth->own; j++)
    if (unit_rows[j] != NONE)
      has_unit[unit_rows[j]] = true;
  return has_unit;
}

/* The rows that get an artificial when there are so many: first those that cannot do without. */
static bool *rows_with_artificials(const struct namer *namer, size_t count) {
  const struct truth *truth = namer->truth;
  const struct standard_form *form = truth->form;
  const bool *has_unit = rows_with_unit_columns(namer->arena, truth);
  enum { IF_NO_UNIT_COLUMN, IF_NO_SLACK, IN_ANY_CASE, PASSES };
  bool *chosen = NEW(namer->arena, bool, form->row_count);
  for (int pass = IF_NO_UNIT_COLUMN; pass < PASSES; pass++)
    for (size_t i = 0; i < form->row_count && count > 0; i++) {
      const bool has_slack =
          has_plain_slack(truth, i) && form->rows[i].relation == RELATION_AT_MOST;
      const bool can_wait =
          (pass == IF_NO_UNIT_COLUMN && has_unit[i]) || (pass == IF_NO_SLACK && has_slack);
      if (chosen[i] || can_wait)
        continue;
      chosen[i] = true;
      count--;
    }
  return chosen;
}

/* Columns of a lower rank stand further left. */
static size_t column_rank(const struct truth *truth, enum column_order order, size_t column) {
  const size_t rows = truth->form->row_count;
  const bool is_artificial = is_artificial_column(truth, column);
  if (!is_artificial && !standard_is_added(&truth->form->columns[column]))
    return 0;
  const size_t row = is_artificial ? column - truth->own : truth->form->columns[column].source;
  const bool is_surplus = !is_artificial && !has_plain_slack(truth, row);
  size_t group = is_artificial ? 2 : 0;
  if (order == ORDER_BY_ROW)
    group = 0;
  else if (order == ORDER_SURPLUSES_FIRST && !is_artificial)
    group = is_surplus ? 1 : 3;
  else if (order == ORDER_SURPLUSES_SECOND && is_surplus)
    group = 1;
  return 1 + group * rows + row;
}

static bool comes_before(const char *name, const char *other) {
  if (sounds_artificial(name) != sounds_artificial(other))
    return sounds_artificial(other);
  if (*name == *other && index_of(name) != index_of(other))
    return index_of(name) < index_of(other);
  return index_of(name) == NONE && index_of(other) == NONE && strcmp(name, other) < 0;
}

/* The next name that has no column: as they were met, or in the order of their numbers. */
static size_t next_name(const struct naming *naming, bool by_number) {
  size_t next = NONE;
  for (size_t k = 0; k < naming->names.count; k++)
    if (naming->columns[k] == NONE &&
        (next == NONE ||
         (by_number && comes_before(naming->names.items[k], naming->names.items[next]))))
      next = k;
  return next;
}

/* Of the columns that have no name yet; NONE if there is none. */
static size_t leftmost_open_column(const struct truth *truth, const struct naming *naming,
                                   enum column_order order, const bool *has_artificial) {
  size_t best = NONE;
  for (size_t j = 0; j < x0_column(truth, true); j++) {
    const bool exists = j < truth->own || has_artificial[j - truth->own];
    if (!exists || is_taken(naming, j))
      continue;
    if (best == NONE || column_rank(truth, order, j) < column_rank(truth, order, best))
      best = j;
  }
  return best;
}

static void keep_if_new(struct namer *namer, struct naming naming) {
  for (size_t k = 0; k < namer->namings.count; k++)
    if (memcmp(namer->namings.items[k].columns, naming.columns,
               naming.names.count * sizeof *naming.columns) == 0)
      return;
  PUSH(namer->arena, namer->namings.items, namer->namings.count, naming);
}

/* Gives the names that are left the columns that are left, in order, and keeps the result. */
static void complete(struct namer *namer, struct naming naming, enum column_order order,
                     bool by_number) {
  const struct truth *truth = namer->truth;
  for (size_t k = 0; k < naming.names.count && naming.names.count > truth->own; k++)
    if (is_named_x0(naming.names.items[k]))
      bind(&naming, k, x0_column(truth, true));
  const size_t others = truth->own + (is_taken(&naming, x0_column(truth, true)) ? 1 : 0);
  const bool *has_artificial =
      rows_with_artificials(namer, naming.names.count > others ? naming.names.count - others : 0);
  for (size_t name; (name = next_name(&naming, by_number)) != NONE;) {
    naming.columns[name] = leftmost_open_column(truth, &naming, order, has_artificial);
    if (naming.columns[name] == NONE)
      break;
  }
  keep_if_new(namer, naming);
}

static void guess_from_style(struct namer *namer, const struct style *style) {
  struct naming naming = naming_copy(namer->arena, &namer->sure);
  const struct words names = standard_names(namer->arena, namer->truth->form, style);
  for (size_t j = 0; j < names.count; j++)
    bind(&naming, words_find(&naming.names, names.items[j]), j);
  complete(namer, naming, ORDER_SLACKS_FIRST, true);
}

/* s2 is the slack of the second row, and a2 its artificial. */
static void guess_from_numbers(struct namer *namer) {
  const struct truth *truth = namer->truth;
  struct naming naming = naming_copy(namer->arena, &namer->sure);
  for (size_t k = 0; k < naming.names.count; k++) {
    const char *name = naming.names.items[k];
    const size_t index = index_of(name);
    if (index == NONE || index == 0 || index > truth->form->row_count || is_unheaded(name))
      continue;
    const bool is_artificial = sounds_artificial(name) && naming.names.count > truth->own;
    bind(&naming, k,
         is_artificial ? artificial_column(truth, index - 1) : truth->form->rows[index - 1].slack);
  }
  complete(namer, naming, ORDER_SLACKS_FIRST, true);
}

static bool is_added_column(const struct truth *truth, size_t column) {
  return column >= truth->own || standard_is_added(&truth->form->columns[column]);
}

/* Whether the cell is *factor times the entry. The first entry that is not 0 sets the factor. */
static bool keeps_factor(struct arena *arena, const rational **factor,
                         const struct paper_cell *cell, const rational *entry) {
  if (cell_is_zero(cell) || rat_sign(entry) == 0)
    return cell_is_zero(cell) && rat_sign(entry) == 0;
  const rational *ratio = rat_div(arena, cell->plain, entry);
  if (!*factor)
    *factor = ratio;
  return mpq_equal(*factor, ratio);
}

/* The factor by which a written row is a row of the form, in the model's variables and its right
   side; or NULL. */
static const rational *factor_to_row(struct arena *arena, const struct truth *truth,
                                     const struct naming *naming, const struct paper *paper,
                                     const struct paper_row *row, size_t i) {
  const rational *factor = NULL;
  for (size_t k = 0; k < paper->columns.count; k++) {
    const size_t j = column_named(naming, paper->columns.items[k]);
    if (!is_added_column(truth, j) &&
        !keeps_factor(arena, &factor, &row->cells[k], matrix_at(&truth->a, i, j)))
      return NULL;
  }
  const struct paper_cell *side = &row->cells[paper->columns.count];
  return keeps_factor(arena, &factor, side, &truth->form->b[i]) ? factor : NULL;
}

static void bind_added(const struct truth *truth, struct naming *naming, const char *name, size_t i,
                       int sign) {
  const size_t place = find_name(&naming->names, name), slack = truth->form->rows[i].slack;
  if (place == NONE || is_named_x0(name))
    return;
  if (slack != NONE && rat_sign(matrix_at(&truth->a, i, slack)) == sign)
    bind(naming, place, slack);
  bind(naming, place, artificial_column(truth, i));
}

/* The written row is row i of the form, times a factor of that sign. */
static void bind_row(const struct truth *truth, struct naming *naming, const struct paper *paper,
                     const struct paper_row *row, size_t i, int sign) {
  for (size_t k = 0; k < paper->columns.count; k++)
    if (!cell_is_zero(&row->cells[k]))
      bind_added(truth, naming, paper->columns.items[k], i, rat_sign(row->cells[k].plain) * sign);
  if (paper->labels_name_basis)
    bind_added(truth, naming, row->label, i, sign);
}

static void guess_from_first_tableau(struct namer *namer, const struct paper *paper) {
  const struct truth *truth = namer->truth;
  const struct naming *structural = &namer->namings.items[0];
  struct naming naming = naming_copy(namer->arena, structural);
  for (size_t k = 0; k < naming.names.count; k++)
    if (is_added_column(truth, naming.columns[k]))
      naming.columns[k] = NONE;
  for (const struct paper_row *row = paper->rows; row < paper->rows + paper->count; row++)
    for (size_t i = 0; i < truth->form->row_count && !row->is_objective; i++) {
      const rational *factor = factor_to_row(namer->arena, truth, structural, paper, row, i);
      if (factor)
        bind_row(truth, &naming, paper, row, i, rat_sign(factor));
    }
  complete(namer, naming, ORDER_SLACKS_FIRST, true);
}

struct namings likely_namings(struct arena *arena, const struct truth *truth,
                              const struct style *style, const struct laid_paper *papers,
                              size_t count) {
  struct namer namer = {
      arena, truth, sure_naming(arena, truth, names_on(arena, papers, count)), {0}};
  guess_from_style(&namer, style);
  guess_from_numbers(&namer);
  if (count > 0 && !papers->fault.message && papers->paper.form != FORM_MATRICES)
    guess_from_first_tableau(&namer, &papers->paper);
  for (enum column_order order = 0; order < ORDER_COUNT; order++) {
    complete(&namer, naming_copy(arena, &namer.sure), order, true);
    complete(&namer, naming_copy(arena, &namer.sure), order, false);
  }
  return namer.namings;
}

const struct model *model_as_rescaled(struct arena *arena, const struct truth *truth,
                                      const struct naming *naming, const struct paper *paper) {
  const struct model *old = truth->form->model;
  struct model *model = arena_duplicate(arena, old, 1, sizeof *old);
  model->rows = arena_duplicate(arena, old->rows, old->row_count, sizeof *old->rows);
  bool is_rescaled = false;
  for (const struct paper_row *row = paper->rows; row < paper->rows + paper->count; row++)
    for (size_t i = 0; i < truth->form->row_count && !row->is_objective; i++) {
      const size_t place = truth->form->rows[i].row;
      const rational *factor = factor_to_row(arena, truth, naming, paper, row, i);
      if (!factor || place == NONE || row_relation(&old->rows[place]) == RELATION_BETWEEN)
        continue;
      const struct row *own = &old->rows[place];
      factor = rat_abs(arena, factor);
      is_rescaled = is_rescaled || !rat_is(factor, 1);
      model->rows[place] = row_from_vector(
          arena, own->name,
          vector_scaled(arena, row_vector(arena, own, old->variable_count), old->variable_count,
                        factor),
          old->variable_count, row_relation(own), rat_mul(arena, row_side(own), factor));
    }
  return is_rescaled ? model : NULL;
}
