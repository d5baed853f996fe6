/* Adds variables to a model's rows, and carries bases to and fro. */
#include "lpstep/sparse/stretched.h"

#include <string.h>

struct stretched stretched_new(struct arena *arena, const struct model *model) {
  const size_t columns = model->variable_count, rows = model->row_count, room = columns + 2 * rows;
  const struct model copy = {.sense = SENSE_MIN,
                             .cost = vector_new(arena, room),
                             .constant = vector_new(arena, 1),
                             .variables =
                                 memcpy(NEW(arena, struct variable, room), model->variables,
                                        columns * sizeof(struct variable)),
                             .variable_count = columns,
                             .rows = arena_duplicate(arena, model->rows, rows, sizeof(struct row)),
                             .row_count = rows};
  return (struct stretched){copy, columns, NEW(arena, size_t, 2 * rows)};
}

size_t stretch_row(struct arena *arena, struct stretched *stretched, size_t row, int sign,
                   struct variable variable) {
  struct model *model = &stretched->model;
  struct row *longer = &model->rows[row];
  const size_t added = model->variable_count++;
  struct term *terms = NEW(arena, struct term, longer->count + 1);
  for (size_t k = 0; k < longer->count; k++)
    terms[k] = longer->terms[k];
  terms[longer->count++] = (struct term){added, rat_int(arena, sign)};
  longer->terms = terms;
  model->variables[added] = variable;
  stretched->row_of[added - stretched->columns] = row;
  return added;
}

enum standing *standings_stretched(struct arena *arena, const struct stretched *stretched,
                                   const enum standing *standings) {
  const struct model *model = &stretched->model;
  enum standing *longer = slack_guess(arena, model).standings;
  memcpy(longer, standings, stretched->columns * sizeof *longer);
  memcpy(longer + model->variable_count, standings + stretched->columns,
         model->row_count * sizeof *longer);
  return longer;
}

enum standing *standings_unstretched(struct arena *arena, const struct stretched *stretched,
                                     const enum standing *standings) {
  const struct model *model = &stretched->model;
  const size_t columns = stretched->columns;
  enum standing *shorter = NEW(arena, enum standing, columns + model->row_count);
  memcpy(shorter, standings, columns * sizeof *shorter);
  memcpy(shorter + columns, standings + model->variable_count, model->row_count * sizeof *shorter);
  for (size_t j = columns; j < model->variable_count; j++)
    if (standings[j] == STANDS_BASIC)
      shorter[columns + stretched->row_of[j - columns]] = STANDS_BASIC;
  return shorter;
}
