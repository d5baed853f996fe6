/* What all methods share: moves, the common refusals, the check, and the loop. */
#include "lpstep/method/method.h"

#include "lpstep/base/text.h"
#include "lpstep/proof/check.h"

const struct option_value *option_find(const struct options *options, const char *name) {
  for (size_t i = 0; options && i < options->count; i++)
    if (text_equal(options->items[i].name, name))
      return &options->items[i];
  return NULL;
}

struct picks no_picks(void) {
  struct picks picks;
  for (size_t k = 0; k < MOST_PICKS; k++)
    picks.at[k] = NONE;
  return picks;
}

bool picks_equal(struct picks left, struct picks right) {
  for (size_t k = 0; k < MOST_PICKS; k++)
    if (left.at[k] != right.at[k])
      return false;
  return true;
}

bool has_picks(struct picks picks) {
  return !picks_equal(picks, no_picks());
}

struct move default_move(void) {
  return (struct move){.picks = no_picks()};
}

bool method_check(const struct method *method, const struct model *model,
                  const struct answer *answer) {
  const bool is_verdict = answer->status == STATUS_OPTIMAL || answer->status == STATUS_INFEASIBLE ||
                          answer->status == STATUS_UNBOUNDED;
  if (!is_verdict && !answer->evidence)
    return true;
  return method->check ? method->check(model, answer) : check_answer(model, answer);
}

struct refusal accepts_linear(const struct model *model) {
  if (model->nonlinear)
    return (struct refusal){REFUSAL_NOT_LINEAR, NONE};
  return accepts_linear_rows(model);
}

struct refusal accepts_linear_rows(const struct model *model) {
  for (size_t i = 0; i < model->row_count; i++)
    if (model->rows[i].nonlinear)
      return (struct refusal){REFUSAL_NOT_LINEAR, i};
  return (struct refusal){REFUSAL_NONE, NONE};
}

bool method_advance(struct arena *arena, const struct method *method, void *state, struct move move,
                    size_t most, size_t *iterations) {
  move.escape_cycles = true;
  bool goes_on = true;
  for (size_t taken = 0; goes_on && taken < most; taken++) {
    struct arena *scratch = arena_new();
    const struct record *record = method->decide(scratch, state, &move);
    goes_on = record->outlook == OUTLOOK_GOES_ON;
    if (goes_on)
      method->apply(arena, state, record);
    if (goes_on && iterations && record->iteration)
      ++*iterations;
    arena_free(scratch);
  }
  return !goes_on;
}

struct answer method_finish(struct arena *arena, const struct method *method, void *state,
                            struct move move, size_t *iterations) {
  method_advance(arena, method, state, move, NONE, iterations);
  move.escape_cycles = true;
  return method->conclude(arena, state, method->decide(arena, state, &move));
}

const rational *method_no_point(struct arena *arena, const void *state) {
  (void)arena, (void)state;
  return NULL;
}
