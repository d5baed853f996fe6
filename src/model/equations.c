/* A standard form as plain equations, and as a canonical model. */
#include "lpstep/model/equations.h"

#include "lpstep/number/subsets.h"

struct equations equations_of(struct arena *arena, const struct standard_form *form) {
  struct equations equations = {form, matrix_new(arena, form->row_count, form->column_count),
                                vector_new(arena, form->row_count),
                                subset_first(arena, form->row_count), false};
  for (size_t i = 0; i < form->row_count; i++) {
    const rational *sign = rat_int(arena, form->rows[i].negated ? -1 : 1);
    for (size_t k = 0; k < form->rows[i].count; k++) {
      const struct term *term = &form->rows[i].terms[k];
      mpq_mul(matrix_at(&equations.a, i, term->variable), sign, term->coefficient);
    }
    mpq_mul(&equations.b[i], sign, &form->b[i]);
  }
  return equations;
}

struct equations independent_equations(struct arena *arena, const struct standard_form *form) {
  const struct equations all = equations_of(arena, form);
  const struct matrix turned = matrix_transposed(arena, &all.a), b = {form->row_count, 1, all.b};
  struct equations kept = {.form = form};
  const size_t rank = matrix_independent_columns(arena, &turned, &kept.rows);
  kept.a = matrix_part(arena, &all.a, kept.rows, rank, NULL, all.a.columns);
  kept.b = matrix_part(arena, &b, kept.rows, rank, NULL, 1).cells;
  kept.contradictory = rank < form->row_count && !matrix_solve(arena, &all.a, all.b, NULL);
  return kept;
}

static const char *side_name(struct arena *arena, const struct model *model, const char *name,
                             enum relation side) {
  name = arena_format(arena, side == RELATION_AT_MOST ? "%s_max" : "%s_min", name);
  while (model_find_row(model, name) != NONE)
    name = arena_format(arena, "%s'", name);
  return name;
}

struct model canonical_model(struct arena *arena, const struct standard_form *form,
                             const char *const *column_names, enum sense sense) {
  const struct equations equations = equations_of(arena, form);
  const enum relation wanted = sense == SENSE_MIN ? RELATION_AT_LEAST : RELATION_AT_MOST;
  struct model model = standard_model(arena, form, column_names, sense);
  while (model.variable_count > 0 && standard_is_added(&form->columns[model.variable_count - 1]))
    model.variable_count--;
  model.row_count = 0;
  for (size_t i = 0; i < form->row_count; i++) {
    const enum relation relation = form->rows[i].relation,
                        sides[] = {wanted, relation_reversed(wanted)};
    const char *name = standard_row_name(arena, form, i);
    for (size_t s = 0; s < COUNT_OF(sides); s++) {
      const rational *sign = rat_int(arena, s == 0 ? 1 : -1);
      if (relation == sides[s] || relation == RELATION_EQUAL)
        PUSH(arena, model.rows, model.row_count,
             row_from_vector(
                 arena,
                 relation == RELATION_EQUAL ? side_name(arena, form->model, name, sides[s]) : name,
                 vector_scaled(arena, matrix_row(&equations.a, i), model.variable_count, sign),
                 model.variable_count, wanted, rat_mul(arena, sign, &equations.b[i])));
    }
  }
  return model;
}
