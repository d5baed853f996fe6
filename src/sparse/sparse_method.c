/* The sparse solver behind the interface of a method. */
#include "lpstep/sparse/sparse_method.h"
#include "lpstep/base/limits.h"
#include "lpstep/sparse/solve.h"

bool is_class_sized(const struct model *model) {
  return model->variable_count + model->row_count <= LIMIT_CLASSROOM;
}

static void *copy(struct arena *arena, const void *state) {
  return arena_duplicate(arena, state, 1, sizeof(struct sparse_solution));
}

static void *start(struct arena *arena, const struct model *model, const struct options *options,
                   struct refusal *refusal) {
  const struct sparse_solution *solution =
      sparse_solve(arena, model, options ? options->progress : NULL);
  refusal->reason = solution ? REFUSAL_NONE : REFUSAL_INTERRUPTED;
  return solution ? copy(arena, solution) : NULL;
}

static const struct record *decide(struct arena *arena, const void *state,
                                   const struct move *move) {
  (void)state, (void)move;
  return arena_duplicate(arena, &(struct record){.outlook = OUTLOOK_ENDS}, 1,
                         sizeof(struct record));
}

static struct answer conclude(struct arena *arena, const void *state, const struct record *record) {
  (void)arena, (void)record;
  return ((const struct sparse_solution *)state)->answer;
}

static const rational *point(struct arena *arena, const void *state) {
  return conclude(arena, state, NULL).x;
}

static size_t pivots(const void *state) {
  return ((const struct sparse_solution *)state)->pivots;
}

const struct method sparse_method = {.name = "sparse",
                                     .accepts = accepts_linear,
                                     .start = start,
                                     .copy = copy,
                                     .decide = decide,
                                     .conclude = conclude,
                                     .point = point,
                                     .iterations_at_start = pivots};
