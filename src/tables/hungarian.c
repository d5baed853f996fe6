/* The Hungarian method: its steps, and its answer. */
#include "lpstep/tables/hungarian.h"

bool is_forbidden_cell(const struct hungarian *table, size_t cell) {
  return table->shipping->costs[cell].big != 0;
}

bool is_zero_cell(const struct hungarian *table, size_t cell) {
  return mpq_sgn(&table->cells[cell]) == 0 && !is_forbidden_cell(table, cell);
}

size_t paired_count(const struct hungarian *table) {
  size_t count = 0;
  for (size_t row = 0; row < table->size; row++)
    count += table->partner[row] != NONE ? 1 : 0;
  return count;
}

static struct refusal accepts(const struct model *model) {
  return (struct refusal){table_of(model, PROBLEM_ASSIGNMENT) ? REFUSAL_NONE : REFUSAL_OTHER_TABLE,
                          NONE};
}

static void take_from_line(struct hungarian *table, size_t line, const rational *amount) {
  const size_t size = table->size;
  mpq_add(&table->taken[line], &table->taken[line], amount);
  for (size_t k = 0; k < size; k++) {
    rational *cell = &table->cells[line < size ? line * size + k : k * size + line - size];
    mpq_sub(cell, cell, amount);
  }
}

static void *start(struct arena *arena, const struct model *model, const struct options *options,
                   struct refusal *refusal) {
  const struct shipping *shipping = shipping_of(arena, model);
  const struct option_value *reduce = option_find(options, "reduce");
  const size_t size = shipping->rows;
  struct hungarian *table = NEW(arena, struct hungarian, 1);
  (void)refusal;
  *table = (struct hungarian){shipping,
                              size,
                              reduce && reduce->indices[0] == 1,
                              .cells = vector_new(arena, size * size),
                              .taken = vector_new(arena, 2 * size),
                              .partner = NEW(arena, size_t, 2 * size),
                              .is_covered = NEW(arena, bool, 2 * size)};
  const rational *least = NULL;
  for (size_t cell = 0; cell < size * size; cell++) {
    mpq_set(&table->cells[cell], shipping->costs[cell].plain);
    if (!is_forbidden_cell(table, cell) &&
        (!least || mpq_cmp(shipping->costs[cell].plain, least) < 0))
      least = shipping->costs[cell].plain;
  }
  for (size_t line = 0; line < 2 * size; line++)
    table->partner[line] = NONE;
  for (size_t row = 0; row < size && least && model->sense == SENSE_MAX; row++)
    take_from_line(table, row, least);
  return table;
}

static void *copy(struct arena *arena, const void *state) {
  struct hungarian *table = arena_duplicate(arena, state, 1, sizeof *table);
  const size_t lines = 2 * table->size;
  table->cells = vector_copy(arena, table->cells, table->size * table->size);
  table->taken = vector_copy(arena, table->taken, lines);
  table->partner = arena_duplicate(arena, table->partner, lines, sizeof *table->partner);
  table->is_covered = arena_duplicate(arena, table->is_covered, lines, sizeof *table->is_covered);
  return table;
}

static const rational *minima_of(struct arena *arena, const struct hungarian *table, bool of_rows) {
  const size_t size = table->size;
  rational *minima = vector_new(arena, size);
  bool *is_set = NEW(arena, bool, size);
  for (size_t cell = 0; cell < size * size; cell++) {
    const size_t k = of_rows ? cell / size : cell % size;
    if (!is_forbidden_cell(table, cell) &&
        (!is_set[k] || mpq_cmp(&table->cells[cell], &minima[k]) < 0)) {
      mpq_set(&minima[k], &table->cells[cell]);
      is_set[k] = true;
    }
  }
  return minima;
}

/* NONE if they are all forbidden. */
static size_t least_uncovered(const struct hungarian *table, const bool *cover) {
  const size_t size = table->size;
  size_t least = NONE;
  for (size_t i = 0; i < size; i++)
    for (size_t j = 0; j < size && !cover[i]; j++) {
      const size_t cell = i * size + j;
      if (!cover[size + j] && !is_forbidden_cell(table, cell) &&
          (least == NONE || mpq_cmp(&table->cells[cell], &table->cells[least]) < 0))
        least = cell;
    }
  return least;
}

static struct refusal take_own_cover(struct arena *arena, const struct hungarian *table,
                                     struct hungarian_step *step, size_t bits) {
  bool *cover = NEW(arena, bool, 2 * table->size);
  size_t count = 0;
  for (size_t line = 0; line < 2 * table->size; line++) {
    cover[line] = (bits >> line) % 2 == 1;
    count += cover[line] ? 1 : 0;
  }
  step->action = HUNGARIAN_COVERS;
  step->cover = cover;
  if (table->reductions < 2)
    return (struct refusal){REFUSAL_NO_COVER_YET, NONE};
  const size_t least = least_uncovered(table, cover);
  if (least != NONE && is_zero_cell(table, least))
    return (struct refusal){REFUSAL_ZERO_UNCOVERED, least};
  return (struct refusal){count > paired_count(table) ? REFUSAL_COVER_TOO_LARGE : REFUSAL_NONE,
                          paired_count(table)};
}

static const struct record *decide(struct arena *arena, const void *state,
                                   const struct move *move) {
  const struct hungarian *table = state;
  struct hungarian_step *step = NEW(arena, struct hungarian_step, 1);
  step->is_own = move->picks.at[PICK_COVER] != NONE;
  if (step->is_own) {
    step->record.refusal = take_own_cover(arena, table, step, move->picks.at[PICK_COVER]);
    step->record.outlook =
        step->record.refusal.reason == REFUSAL_NONE ? OUTLOOK_GOES_ON : OUTLOOK_REFUSED;
  } else if (table->reductions < 2) {
    const bool of_rows = (table->reductions == 0) != table->begins_with_columns;
    step->action = of_rows ? HUNGARIAN_ROWS : HUNGARIAN_COLUMNS;
    step->minima = minima_of(arena, table, of_rows);
  } else if (paired_count(table) == table->size) {
    step->action = HUNGARIAN_ASSIGNS;
    step->record.outlook = OUTLOOK_ENDS;
  } else if (!table->has_cover) {
    step->action = HUNGARIAN_COVERS;
    step->cover = least_cover(arena, table);
  } else if ((step->delta_cell = least_uncovered(table, table->is_covered)) == NONE) {
    step->action = HUNGARIAN_IMPOSSIBLE;
    step->record.outlook = OUTLOOK_ENDS;
  } else {
    step->action = HUNGARIAN_ADJUSTS;
    step->record.iteration = true;
    step->delta = rat_copy(arena, &table->cells[step->delta_cell]);
  }
  return &step->record;
}

/* δ is taken from each uncovered row, and given back to each covered column. */
static void adjust(struct hungarian *table, const rational *delta) {
  const size_t size = table->size;
  const bool *cover = table->is_covered;
  for (size_t i = 0; i < size; i++)
    for (size_t j = 0; j < size; j++)
      if (cover[i] == cover[size + j])
        (cover[i] ? mpq_add : mpq_sub)(&table->cells[i * size + j], &table->cells[i * size + j],
                                       delta);
  for (size_t k = 0; k < size; k++) {
    if (!cover[k])
      mpq_add(&table->taken[k], &table->taken[k], delta);
    if (cover[size + k])
      mpq_sub(&table->taken[size + k], &table->taken[size + k], delta);
  }
}

/* A least cover has one line on each paired zero, so an adjustment leaves those zeros. */
static void apply(struct arena *arena, void *state, const struct record *record) {
  struct hungarian *table = state;
  const struct hungarian_step *step = (const struct hungarian_step *)record;
  (void)arena;
  table->has_cover = step->action == HUNGARIAN_COVERS;
  if (table->has_cover) {
    for (size_t line = 0; line < 2 * table->size; line++)
      table->is_covered[line] = step->cover[line];
    return;
  }
  if (step->action == HUNGARIAN_ADJUSTS) {
    adjust(table, step->delta);
  } else {
    for (size_t k = 0; k < table->size; k++)
      take_from_line(table, step->action == HUNGARIAN_ROWS ? k : table->size + k, &step->minima[k]);
    table->reductions++;
  }
  if (table->reductions == 2)
    pair_zeros(table);
}

/* The dummies take what is left, in order. */
static struct matrix assignment_plan(struct arena *arena, const struct hungarian *table,
                                     const size_t *columns) {
  const struct matrix *own = &table->shipping->model->table->cells;
  const struct matrix plan = matrix_new(arena, table->size, table->size);
  bool *is_used = NEW(arena, bool, table->size);
  for (size_t i = 0, dummy = own->columns, spare = 0; i < table->size; i++) {
    while (i >= own->rows && is_used[spare])
      spare++;
    const size_t wanted = i < own->rows ? columns[i] : spare, j = wanted == NONE ? dummy++ : wanted;
    is_used[j] = true;
    mpq_set_si(matrix_at(&plan, i, j), 1, 1);
  }
  return plan;
}

static struct answer conclude(struct arena *arena, const void *state, const struct record *record) {
  const struct hungarian *table = state;
  const size_t size = table->size;
  if (((const struct hungarian_step *)record)->action == HUNGARIAN_IMPOSSIBLE) {
    /* δ could be as large as we like, so the direction of the adjustment is a Farkas vector. */
    rational *direction = vector_new(arena, 2 * size);
    for (size_t k = 0; k < size; k++) {
      mpq_set_si(&direction[k], table->is_covered[k] ? 0 : 1, 1);
      mpq_set_si(&direction[size + k], table->is_covered[size + k] ? -1 : 0, 1);
    }
    return (struct answer){STATUS_INFEASIBLE,
                           .farkas = line_multipliers(arena, table->shipping, direction, -1)};
  }
  const size_t **first = NULL;
  all_assignments(arena, table, 1, &first);
  const struct matrix plan = assignment_plan(arena, table, first[0]);
  return optimal_shipping(arena, table->shipping, &plan, table->taken);
}

const struct method hungarian_method = {.name = "hungarian",
                                        .accepts = accepts,
                                        .start = start,
                                        .copy = copy,
                                        .decide = decide,
                                        .apply = apply,
                                        .conclude = conclude,
                                        .point = method_no_point};
