/* One node of the search: the scout's try, and the exact simplex wherever that proves too little.
 */
#include "lpstep/integer/search_state.h"

#include "lpstep/sparse/repair.h"

#include <math.h>

/* In pivots of the scout's: what a call on it costs, and an exact solve, and each exact pivot. */
enum { CALL_WORK = 10, EXACT_WORK = 300, SPELL_WORK = 50000000 };

static const struct node_outcome closed = {NODE_CLOSED, NONE, 0},
                                 unfinished = {NODE_UNFINISHED, NONE, 0};

static void spend(struct tree_search *search, size_t pivots) {
  const size_t affordable = (NONE - 1 - search->spent.work) / search->size;
  search->spent.work += (pivots < affordable ? pivots : affordable) * search->size;
}

static struct guess guess_for(struct arena *arena, const struct tree_search *search,
                              const struct sparse_program *program) {
  const struct guess guess = slack_guess(arena, program->model);
  for (size_t k = 0; k < program->count && search->has_basis; k++)
    guess.standings[k] = search->basis[k] == STANDS_BASIC
                             ? STANDS_BASIC
                             : resting_place(program, k, search->basis[k] == STANDS_AT_UPPER);
  return guess;
}

/* The variable that is nearest to a half. */
static struct node_outcome exact_branch(struct arena *arena, struct tree_search *search,
                                        const struct answer *answer) {
  struct node_outcome outcome = unfinished;
  double nearest = 1;
  for (size_t j = 0; j < search->model->variable_count; j++) {
    search->x[j] = mpq_get_d(&answer->x[j]);
    if (!is_fractional_at(search->model, answer->x, j))
      continue;
    const rational *below = rat_floor(arena, &answer->x[j]);
    const double distance = fabs(mpq_get_d(rat_sub(arena, &answer->x[j], below)) - 0.5);
    if (distance < nearest) {
      nearest = distance;
      outcome = (struct node_outcome){NODE_BRANCHES, j, mpq_get_d(below)};
    }
  }
  search->value = -model_direction(search->model) *
                  mpq_get_d(rat_sub(arena, answer->objective, search->model->constant));
  return outcome;
}

static struct node_outcome solve_exactly(struct arena *arena, struct tree_search *search,
                                         struct part *part) {
  const struct sparse_program program =
      sparse_program_of(arena, part_model(arena, search->ledger, part));
  const struct sparse_solution *solution =
      sparse_repair(arena, &program, guess_for(arena, search, &program), NULL);
  if (!solution)
    return unfinished;
  spend(search, EXACT_WORK * (1 + solution->pivots));
  for (size_t k = 0; k < program.count; k++)
    search->basis[k] = (unsigned char)solution->standings[k];
  search->has_basis = true;
  const struct answer *answer = &solution->answer;
  if (answer->x)
    ledger_offer(search->ledger, answer->x);
  if (ledger_close_exactly(search->ledger, part, answer))
    return closed;
  return answer->status == STATUS_OPTIMAL ? exact_branch(arena, search, answer) : unfinished;
}

static struct node_outcome settle_exactly(struct tree_search *search, struct part *part) {
  struct arena *arena = arena_new();
  const struct node_outcome outcome = solve_exactly(arena, search, part);
  arena_free(arena);
  return outcome;
}

#ifdef GLPK_LIBRARY

/* A little past the ledger's, so that a node which the scout gives up can be closed. */
static double scouts_cutoff(const struct tree_search *search) {
  const double cutoff = ledger_cutoff(search->ledger);
  return cutoff + 1e-7 * (1 + fabs(cutoff));
}

enum sighting look_ahead(struct tree_search *search, size_t most_pivots) {
  size_t pivots = CALL_WORK;
  const enum sighting sighting =
      scout_solve(search->scout, scouts_cutoff(search), most_pivots, &pivots);
  spend(search, pivots);
  return sighting;
}

/* In spells, between which Ctrl-C is heard. */
static enum sighting look_to_the_end(struct tree_search *search) {
  const size_t spell = 100 + SPELL_WORK / search->size,
               most = 20 * (search->model->row_count + search->model->variable_count);
  enum sighting sighting = look_ahead(search, spell);
  for (size_t done = spell; sighting == SEES_PARTWAY && done < most && !interrupted; done += spell)
    sighting = look_ahead(search, spell);
  return sighting;
}

/* The ray alone, either way round; or else the duals, taken so far along it that they pass the
 * cutoff. */
static bool closes_as_empty(struct tree_search *search, struct part *part) {
  const size_t rows = search->model->row_count;
  if (!scout_ray(search->scout, search->ray))
    return false;
  for (int turn = 0; turn < 2; turn++) {
    if (ledger_close_by_ray(search->ledger, part, search->ray))
      return true;
    for (size_t i = 0; i < rows; i++)
      search->ray[i] = -search->ray[i];
  }
  const double reach = 1 + fabs(ledger_cutoff(search->ledger) - scout_value(search->scout));
  static const double lengths[] = {10, -10, 1000, -1000};
  for (size_t k = 0; k < COUNT_OF(lengths) && isfinite(reach); k++) {
    scout_duals(search->scout, search->duals);
    for (size_t i = 0; i < rows; i++)
      search->duals[i] += lengths[k] * reach * search->ray[i];
    if (ledger_close_by_duals(search->ledger, part, search->duals))
      return true;
  }
  return false;
}

/* False if the node's own exact optimum must be found: the other variables have no such short cut.
 */
static bool offers_rounded_point(struct tree_search *search) {
  struct arena *arena = arena_new();
  rational *x = vector_new(arena, search->model->variable_count);
  for (size_t j = 0; j < search->model->variable_count; j++)
    if (isfinite(search->x[j]))
      mpq_set_d(&x[j], round(search->x[j]));
  const bool is_taken = ledger_offer(search->ledger, x);
  arena_free(arena);
  return is_taken;
}

/* NODE_UNFINISHED where the scout's word settles nothing. */
static struct node_outcome scout_node(struct tree_search *search, const struct open_node *node) {
  part_limits(search->ledger, node->part, search->limits);
  scout_set_limits(search->scout, search->limits);
  if (search->has_basis)
    scout_set_basis(search->scout, search->basis);
  const enum sighting sighting = look_to_the_end(search);
  scout_get_basis(search->scout, search->basis);
  search->has_basis = true;
  if (sighting == SEES_NO_POINT)
    return closes_as_empty(search, node->part) ? closed : unfinished;
  if (sighting != SEES_OPTIMUM && sighting != SEES_CUTOFF)
    return unfinished;
  search->value = scout_value(search->scout);
  if (node->variable != NONE)
    record_gain(search, node->variable, node->side,
                (search->value - node->estimate) / node->distance);
  scout_duals(search->scout, search->duals);
  if (ledger_close_by_duals(search->ledger, node->part, search->duals))
    return closed;
  const double margin = 1e-8 * (1 + fabs(search->value));
  const bool may_be_beaten =
      search->value > ledger_cutoff(search->ledger) + (search->has_steps ? margin : -margin);
  if (sighting == SEES_CUTOFF || may_be_beaten)
    return unfinished;
  scout_point(search->scout, search->x);
  part_limits(search->ledger, node->part, search->limits);
  scout_set_limits(search->scout, search->limits);
  const size_t variable = choose_branch(search);
  if (variable != NONE)
    return (struct node_outcome){NODE_BRANCHES, variable, floor(search->x[variable])};
  return offers_rounded_point(search) && ledger_close_if_beaten(search->ledger, node->part)
             ? closed
             : unfinished;
}

#else

static struct node_outcome scout_node(struct tree_search *search, const struct open_node *node) {
  (void)search, (void)node;
  return unfinished;
}

#endif

struct node_outcome solve_node(struct tree_search *search, const struct open_node *node) {
  if (ledger_close_if_beaten(search->ledger, node->part))
    return closed;
  search->spent.nodes++;
  const struct node_outcome outcome = search->scout ? scout_node(search, node) : unfinished;
  return outcome.fate == NODE_UNFINISHED ? settle_exactly(search, node->part) : outcome;
}
