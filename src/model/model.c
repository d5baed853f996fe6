/* Simple questions about a model, its rows and its variables. */
#include "lpstep/model/model.h"

#include "lpstep/base/text.h"

enum relation relation_reversed(enum relation relation) {
  if (relation == RELATION_AT_MOST)
    return RELATION_AT_LEAST;
  return relation == RELATION_AT_LEAST ? RELATION_AT_MOST : relation;
}

enum relation row_relation(const struct row *row) {
  if (!row->lower)
    return RELATION_AT_MOST;
  if (!row->upper)
    return RELATION_AT_LEAST;
  return mpq_equal(row->lower, row->upper) ? RELATION_EQUAL : RELATION_BETWEEN;
}

const rational *row_side(const struct row *row) {
  return row->upper ? row->upper : row->lower;
}

struct row row_from_vector(struct arena *arena, const char *name, const rational *coefficients,
                           size_t count, enum relation relation, const rational *side) {
  struct row row = {.name = name,
                    .lower = relation == RELATION_AT_MOST ? NULL : side,
                    .upper = relation == RELATION_AT_LEAST ? NULL : side};
  for (size_t j = 0; j < count; j++)
    if (rat_sign(&coefficients[j]) != 0)
      PUSH(arena, row.terms, row.count, (struct term){j, &coefficients[j]});
  return row;
}

rational *row_vector(struct arena *arena, const struct row *row, size_t variable_count) {
  rational *vector = vector_new(arena, variable_count);
  for (size_t k = 0; k < row->count; k++)
    mpq_set(&vector[row->terms[k].variable], row->terms[k].coefficient);
  return vector;
}

rational *row_value(struct arena *arena, const struct row *row, const rational *x) {
  rational *value = vector_new(arena, 1);
  for (size_t k = 0; k < row->count; k++)
    rat_add_product(value, row->terms[k].coefficient, &x[row->terms[k].variable]);
  return value;
}

bool variable_is_nonnegative(const struct variable *variable) {
  return variable->lower && rat_sign(variable->lower) == 0 && !variable->upper;
}

bool variable_is_nonpositive(const struct variable *variable) {
  return variable->upper && rat_sign(variable->upper) == 0 && !variable->lower;
}

bool variable_is_free(const struct variable *variable) {
  return !variable->lower && !variable->upper;
}

size_t model_entry_count(const struct model *model) {
  size_t count = 0;
  for (size_t i = 0; i < model->row_count; i++)
    count += model->rows[i].count;
  return count;
}

bool model_is_linear(const struct model *model) {
  for (size_t i = 0; i < model->row_count; i++)
    if (model->rows[i].nonlinear)
      return false;
  return !model->nonlinear;
}

bool model_has_integers(const struct model *model) {
  for (size_t j = 0; j < model->variable_count; j++)
    if (model->variables[j].integer)
      return true;
  return false;
}

int model_direction(const struct model *model) {
  return model->sense == SENSE_MIN ? -1 : 1;
}

rational *model_objective_value(struct arena *arena, const struct model *model, const rational *x) {
  return rat_add(arena, vector_dot(arena, model->cost, x, model->variable_count), model->constant);
}

size_t model_find_variable(const struct model *model, const char *name) {
  for (size_t j = 0; j < model->variable_count; j++)
    if (text_equal(model->variables[j].name, name))
      return j;
  return NONE;
}

size_t model_find_row(const struct model *model, const char *name) {
  for (size_t i = 0; i < model->row_count; i++)
    if (text_equal(model->rows[i].name, name))
      return i;
  return NONE;
}
