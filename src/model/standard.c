/* Brings a linear model to standard form, and its answers back. */
#include "lpstep/model/standard.h"

#include "lpstep/base/limits.h"

static void add_column(struct arena *arena, struct standard_form *form, enum column_kind kind,
                       size_t source) {
  PUSH(arena, form->columns, form->column_count, (struct standard_column){kind, source});
}

static void add_variable(struct arena *arena, struct standard_form *form, size_t j) {
  const struct variable *variable = &form->model->variables[j];
  form->column_of[j] = form->column_count;
  if (variable->lower) {
    mpq_set(&form->offset[j], variable->lower);
    add_column(arena, form, rat_sign(variable->lower) == 0 ? COLUMN_PLAIN : COLUMN_SHIFTED, j);
  } else if (variable->upper) {
    mpq_set(&form->offset[j], variable->upper);
    add_column(arena, form, COLUMN_MIRRORED, j);
  } else {
    add_column(arena, form, COLUMN_POSITIVE, j);
    add_column(arena, form, COLUMN_NEGATIVE, j);
  }
}

static void add_row(struct arena *arena, struct standard_form *form, size_t row, size_t variable,
                    enum relation relation) {
  const size_t slack = relation == RELATION_EQUAL ? NONE : form->column_count;
  if (slack != NONE)
    add_column(arena, form, relation == RELATION_AT_MOST ? COLUMN_SLACK : COLUMN_SURPLUS,
               form->row_count);
  PUSH(arena, form->rows, form->row_count,
       (struct standard_row){row, variable, relation, .slack = slack});
}

static void lay_out(struct arena *arena, struct standard_form *form) {
  const struct model *model = form->model;
  for (size_t j = 0; j < model->variable_count; j++)
    add_variable(arena, form, j);
  for (size_t i = 0; i < model->row_count; i++) {
    const enum relation relation = row_relation(&model->rows[i]);
    if (relation == RELATION_BETWEEN)
      add_row(arena, form, i, NONE, RELATION_AT_LEAST);
    add_row(arena, form, i, NONE, relation == RELATION_BETWEEN ? RELATION_AT_MOST : relation);
  }
  for (size_t j = 0; j < model->variable_count; j++)
    if (model->variables[j].lower && model->variables[j].upper)
      add_row(arena, form, NONE, j, RELATION_AT_MOST);
}

static void add_term(struct arena *arena, struct standard_row *row, size_t column,
                     const rational *coefficient) {
  PUSH(arena, row->terms, row->count, (struct term){column, coefficient});
}

/* Writes coefficient × variable in the columns, and adds to *constant what is left over. */
static void substitute(struct arena *arena, const struct standard_form *form,
                       struct standard_row *row, rational *constant, struct term term) {
  const size_t column = form->column_of[term.variable];
  const enum column_kind kind = form->columns[column].kind;
  add_term(arena, row, column,
           kind == COLUMN_MIRRORED ? rat_neg(arena, term.coefficient) : term.coefficient);
  if (kind == COLUMN_POSITIVE)
    add_term(arena, row, column + 1, rat_neg(arena, term.coefficient));
  rat_add_product(constant, term.coefficient, &form->offset[term.variable]);
}

static void fill_row(struct arena *arena, struct standard_form *form, size_t i) {
  struct standard_row *row = &form->rows[i];
  rational *b = &form->b[i];
  if (row->row == NONE) {
    substitute(arena, form, row, b, (struct term){row->variable, rat_int(arena, 1)});
    mpq_sub(b, form->model->variables[row->variable].upper, b);
  } else {
    const struct row *source = &form->model->rows[row->row];
    for (size_t k = 0; k < source->count; k++)
      substitute(arena, form, row, b, source->terms[k]);
    mpq_sub(b, row->relation == RELATION_AT_LEAST ? source->lower : source->upper, b);
  }
  if (row->slack != NONE)
    add_term(arena, row, row->slack, rat_int(arena, row->relation == RELATION_AT_MOST ? 1 : -1));
  row->negated = rat_sign(b) < 0 || (rat_sign(b) == 0 && row->relation == RELATION_AT_LEAST);
  if (!row->negated)
    return;
  mpq_neg(b, b);
  for (size_t k = 0; k < row->count; k++)
    row->terms[k].coefficient = rat_neg(arena, row->terms[k].coefficient);
}

static rational *cells_of(struct arena *arena, const struct standard_row *row, size_t columns) {
  rational *cells = vector_new(arena, columns);
  for (size_t k = 0; k < row->count; k++)
    mpq_set(&cells[row->terms[k].variable], row->terms[k].coefficient);
  return cells;
}

rational *standard_cells(struct arena *arena, const struct standard_form *form, size_t row) {
  return cells_of(arena, &form->rows[row], form->column_count);
}

size_t *standard_unit_rows(struct arena *arena, const struct standard_form *form) {
  size_t *unit_rows = NEW(arena, size_t, form->column_count);
  bool *is_met = NEW(arena, bool, form->column_count);
  for (size_t j = 0; j < form->column_count; j++)
    unit_rows[j] = NONE;
  for (size_t i = 0; i < form->row_count; i++)
    for (size_t k = 0; k < form->rows[i].count; k++) {
      const struct term *term = &form->rows[i].terms[k];
      unit_rows[term->variable] =
          !is_met[term->variable] && rat_is(term->coefficient, 1) ? i : NONE;
      is_met[term->variable] = true;
    }
  return unit_rows;
}

const struct standard_form *standard_form_of(struct arena *arena, const struct model *model) {
  struct standard_form *form = NEW(arena, struct standard_form, 1);
  form->model = model;
  form->column_of = NEW(arena, size_t, model->variable_count);
  form->offset = vector_new(arena, model->variable_count);
  lay_out(arena, form);
  if (form->row_count * (form->column_count + form->row_count) > LIMIT_TABLEAU_CELLS)
    return NULL;
  form->b = vector_new(arena, form->row_count);
  for (size_t i = 0; i < form->row_count; i++)
    fill_row(arena, form, i);
  const int direction = model_direction(model);
  struct standard_row objective = {0};
  form->constant = rat_signed(arena, direction, model->constant);
  for (size_t j = 0; j < model->variable_count; j++)
    substitute(arena, form, &objective, form->constant,
               (struct term){j, rat_signed(arena, direction, &model->cost[j])});
  form->cost = cells_of(arena, &objective, form->column_count);
  return form;
}

bool standard_is_added(const struct standard_column *column) {
  return column->kind == COLUMN_SLACK || column->kind == COLUMN_SURPLUS;
}

rational *standard_direction(struct arena *arena, const struct standard_form *form,
                             const rational *columns) {
  rational *x = vector_new(arena, form->model->variable_count);
  for (size_t j = 0; j < form->column_count && !standard_is_added(&form->columns[j]); j++) {
    const enum column_kind kind = form->columns[j].kind;
    rational *value = &x[form->columns[j].source];
    if (kind == COLUMN_MIRRORED || kind == COLUMN_NEGATIVE)
      mpq_sub(value, value, &columns[j]);
    else
      mpq_add(value, value, &columns[j]);
  }
  return x;
}

rational *standard_point(struct arena *arena, const struct standard_form *form,
                         const rational *columns) {
  rational *x = standard_direction(arena, form, columns);
  vector_add_multiple(x, rat_int(arena, 1), form->offset, form->model->variable_count);
  return x;
}

rational *standard_multipliers(struct arena *arena, const struct standard_form *form,
                               const rational *rows) {
  rational *y = vector_new(arena, form->model->row_count);
  for (size_t i = 0; i < form->row_count; i++) {
    const struct standard_row *row = &form->rows[i];
    if (row->row != NONE)
      mpq_add(&y[row->row], &y[row->row], rat_signed(arena, row->negated ? -1 : 1, &rows[i]));
  }
  return y;
}

const char *standard_row_name(struct arena *arena, const struct standard_form *form, size_t row) {
  const struct model *model = form->model;
  const struct standard_row *source = &form->rows[row];
  if (source->row != NONE && row_relation(&model->rows[source->row]) != RELATION_BETWEEN)
    return model->rows[source->row].name;
  const char *name = arena_format(arena, source->relation == RELATION_AT_MOST ? "%s_max" : "%s_min",
                                  source->row == NONE ? model->variables[source->variable].name
                                                      : model->rows[source->row].name);
  /* A bound's name also gives way to the sides of a row named as its variable. */
  if (source->row == NONE && model_find_row(model, model->variables[source->variable].name) != NONE)
    name = arena_format(arena, "%s_bound", name);
  while (model_find_row(model, name) != NONE)
    name = arena_format(arena, "%s'", name);
  return name;
}

struct model standard_model(struct arena *arena, const struct standard_form *form,
                            const char *const *column_names, enum sense sense) {
  const rational *sign = rat_int(arena, sense == SENSE_MIN ? -1 : 1), *zero = rat_int(arena, 0);
  struct model model = {
      .sense = sense,
      .objective_name = sense == form->model->sense ? form->model->objective_name : NULL,
      .cost = vector_scaled(arena, form->cost, form->column_count, sign),
      .constant = rat_mul(arena, form->constant, sign),
  };
  for (size_t j = 0; j < form->column_count; j++) {
    const struct standard_column *column = &form->columns[j];
    const bool integer = !standard_is_added(column) &&
                         form->model->variables[column->source].integer &&
                         rat_is_whole(&form->offset[column->source]);
    PUSH(arena, model.variables, model.variable_count,
         (struct variable){column_names[j], zero, NULL, SIGN_STATED, integer});
  }
  for (size_t i = 0; i < form->row_count; i++)
    PUSH(arena, model.rows, model.row_count,
         (struct row){standard_row_name(arena, form, i), form->rows[i].terms, form->rows[i].count,
                      NULL, &form->b[i], &form->b[i]});
  return model;
}
