/* The parametric simplex as a method. */
#include "lpstep/parametric/sweep.h"

#include "lpstep/base/interrupt.h"
#include "lpstep/base/limits.h"
#include "lpstep/model/symbols.h"

static struct refusal accepts(const struct model *model) {
  if (model->symbol_count == 0)
    return (struct refusal){REFUSAL_NO_SYMBOL, NONE};
  return (struct refusal){is_linear_in_variables(model) ? REFUSAL_NONE : REFUSAL_SYMBOL_MISPLACED,
                          NONE};
}

static bool is_verdict(enum sweep_action action) {
  return action == SWEEP_OPTIMAL || action == SWEEP_UNBOUNDED || action == SWEEP_INFEASIBLE;
}

/* Takes every piece that the tableau shows from the station on. */
static void take_pieces(struct sweep *sweep) {
  while (sweep->model->symbol_count == 1 && !sweep->has_ended) {
    const struct sweep_step step = rule_at(sweep->tableau, sweep->station);
    if (!is_verdict(step.action))
      return;
    add_piece(sweep, step);
  }
}

static void take(struct sweep *sweep, const struct sweep_step *step) {
  sweep->tableau = step->action == SWEEP_RESTART
                       ? sweep->first
                       : symbolic_pivot(sweep->arena, sweep->tableau, step->row, step->column);
  sweep->is_by_hand = step->action == SWEEP_OWN;
  take_pieces(sweep);
}

static int set_first_tableau(struct sweep *sweep, const struct option_value *basis) {
  const struct symbolic_program *program = symbolic_program_of(sweep->arena, sweep->model);
  if (!program)
    return REFUSAL_SYMBOL_MISPLACED;
  sweep->tableau = sweep->first = first_symbolic_tableau(sweep->arena, program);
  if (!sweep->first)
    return REFUSAL_SYMBOLIC_TOO_LARGE;
  sweep->is_by_hand = basis || sweep->model->symbol_count > 1;
  if (basis && basis->count > 0 && basis->count != sweep->first->rows)
    return REFUSAL_SYMBOLIC_BASIS_SIZE;
  if (basis && basis->count > 0)
    sweep->tableau = symbolic_rebased(sweep->arena, sweep->first, basis->indices);
  else if (sweep->is_by_hand)
    sweep->tableau = without_artificials(sweep->arena, sweep->first);
  return sweep->tableau ? REFUSAL_NONE : REFUSAL_ALWAYS_SINGULAR;
}

static bool has_an_interval(const struct sweep *sweep) {
  return sweep->has_ended || (sweep->latest && !stretch_is_point(sweep->latest->proof.stretch));
}

static void *start(struct arena *arena, const struct model *model, const struct options *options,
                   struct refusal *refusal) {
  struct sweep *sweep = NEW(arena, struct sweep, 1);
  *sweep = (struct sweep){arena, model, .range = symbol_range(arena, model)};
  sweep->station = stretch_start(sweep->range);
  const int reason = set_first_tableau(sweep, option_find(options, "basis"));
  if (reason != REFUSAL_NONE) {
    *refusal = (struct refusal){reason, sweep->first ? sweep->first->rows : NONE};
    return NULL;
  }
  take_pieces(sweep);
  /* The book's method begins with the last tableau for the lowest values. */
  while (!sweep->is_by_hand && !has_an_interval(sweep)) {
    if (interrupted) {
      *refusal = (struct refusal){REFUSAL_INTERRUPTED, NONE};
      return NULL;
    }
    const struct sweep_step step = rule_at(sweep->tableau, sweep->station);
    take(sweep, &step);
  }
  return sweep;
}

static void *copy(struct arena *arena, const void *state) {
  return arena_duplicate(arena, state, 1, sizeof(struct sweep));
}

static struct sweep_step own_step(const struct symbolic_tableau *tableau, struct picks picks) {
  const size_t entering = picks.at[SWEEP_PICK_ENTERING], leaving = picks.at[SWEEP_PICK_LEAVING];
  struct sweep_step step = {
      {.outlook = OUTLOOK_REFUSED}, SWEEP_OWN, symbolic_row_of(tableau, leaving), entering};
  if (entering == NONE || leaving == NONE)
    step.record.refusal = (struct refusal){REFUSAL_PIVOT_NOT_NAMED, NONE};
  else if (symbolic_row_of(tableau, entering) != NONE)
    step.record.refusal = (struct refusal){REFUSAL_ENTERS_AGAIN, entering};
  else if (step.row == NONE)
    step.record.refusal = (struct refusal){REFUSAL_HAS_NO_ROW, leaving};
  else if (symbolic_entry(tableau, step.row, entering).above.count == 0)
    step.record.refusal = (struct refusal){REFUSAL_ALWAYS_ZERO, entering};
  else
    step.record = (struct record){.outlook = OUTLOOK_GOES_ON, .iteration = true};
  return step;
}

static const struct record *decide(struct arena *arena, const void *state,
                                   const struct move *move) {
  const struct sweep *sweep = state;
  struct sweep_step *step = NEW(arena, struct sweep_step, 1);
  if (has_picks(move->picks) || sweep->model->symbol_count > 1)
    *step = own_step(sweep->tableau, move->picks);
  else if (sweep->has_ended)
    *step = (struct sweep_step){{.outlook = OUTLOOK_ENDS}, SWEEP_END, NONE, NONE};
  else
    *step = rule_at(sweep->tableau, sweep->station);
  return &step->record;
}

static void apply(struct arena *arena, void *state, const struct record *record) {
  struct sweep *sweep = state;
  (void)arena;
  sweep->fresh_count = 0;
  take(sweep, (const struct sweep_step *)record);
}

static struct answer conclude(struct arena *arena, const void *state, const struct record *record) {
  if (record->outlook != OUTLOOK_ENDS)
    return (struct answer){.status = STATUS_STOPPED};
  struct pieces_proof *proof = NEW(arena, struct pieces_proof, 1);
  const struct found_piece **found = pieces_in_order(arena, state, &proof->count);
  struct piece_proof *pieces = NEW(arena, struct piece_proof, proof->count);
  for (size_t k = 0; k < proof->count; k++)
    pieces[k] = found[k]->proof;
  proof->pieces = pieces;
  return (struct answer){.status = STATUS_PARAMETRIC, .evidence = proof};
}

const struct method parametric_method = {.name = "parametric",
                                         .accepts = accepts,
                                         .start = start,
                                         .copy = copy,
                                         .decide = decide,
                                         .apply = apply,
                                         .conclude = conclude,
                                         .point = method_no_point,
                                         .check = check_pieces};
