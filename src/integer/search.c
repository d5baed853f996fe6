/* The order in which nodes are taken, the effort that is allowed, and the answer. */
#include "lpstep/integer/search_state.h"

#include "lpstep/base/limits.h"
#include "lpstep/proof/check.h"
#include "lpstep/sparse/repair.h"
#include "lpstep/sparse/solve.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static size_t basis_size(const struct tree_search *search) {
  return search->model->variable_count + search->model->row_count;
}

static bool comes_before(const struct open_node *left, const struct open_node *right) {
  return left->estimate != right->estimate ? left->estimate < right->estimate
                                           : left->number < right->number;
}

/* It waits with the basis of the node in hand. */
static void put_aside(struct tree_search *search, struct open_node node) {
  if (search->has_basis)
    node.basis = memcpy(heap_alloc(basis_size(search), 1), search->basis, basis_size(search));
  if (search->open_count == search->room) {
    search->room = 2 * search->room + 64;
    search->heap = heap_resize(search->heap, search->room, sizeof *search->heap);
  }
  size_t at = search->open_count++;
  for (; at > 0 && comes_before(&node, &search->heap[(at - 1) / 2]); at = (at - 1) / 2)
    search->heap[at] = search->heap[(at - 1) / 2];
  search->heap[at] = node;
}

static struct open_node take_best(struct tree_search *search) {
  struct open_node *heap = search->heap, best = heap[0];
  const struct open_node last = heap[--search->open_count];
  size_t at = 0;
  for (size_t child = 1; child < search->open_count; at = child, child = 2 * child + 1) {
    if (child + 1 < search->open_count && comes_before(&heap[child + 1], &heap[child]))
      child++;
    if (!comes_before(&heap[child], &last))
      break;
    heap[at] = heap[child];
  }
  heap[at] = last;
  search->has_basis = best.basis != NULL;
  if (best.basis)
    memcpy(search->basis, best.basis, basis_size(search));
  free(best.basis);
  best.basis = NULL;
  return best;
}

/* A dive finds points, and reuses its basis; but in a region with no end it might never come up. */
static bool goes_on_diving(const struct tree_search *search, size_t length) {
  const double cutoff = ledger_cutoff(search->ledger);
  if (length > 50 + 2 * search->model->variable_count)
    return false;
  if (search->open_count == 0 || isinf(cutoff))
    return true;
  const double lowest = search->heap[0].estimate;
  return search->value <= lowest + (cutoff - lowest) / 2;
}

/* More open nodes would also take too long to free after Ctrl-C. */
static bool is_full(const struct tree_search *search) {
  enum {
    USUAL_NODE_BYTES = 900
  }; /* besides its basis; most of it is the branches that lead to it */
  return search->open_count >= LIMIT_OPEN_NODE_BYTES / (USUAL_NODE_BYTES + basis_size(search));
}

static bool must_halt(struct tree_search *search) {
  if (interrupted)
    search->halt = SEARCH_INTERRUPTED;
  else if (search->spent.nodes >= search->effort.nodes ||
           search->spent.work >= search->effort.work || is_full(search))
    search->halt = SEARCH_AT_LIMIT;
  return search->halt != SEARCH_ENDED;
}

static void dive(struct tree_search *search, struct open_node node) {
  for (size_t length = 0; !must_halt(search); length++) {
    progress_tell(search->progress, STAGE_BRANCHING, search->spent.nodes);
    const struct node_outcome outcome = solve_node(search, &node);
    struct part *halves[2];
    if (outcome.fate == NODE_CLOSED)
      return;
    if (outcome.fate == NODE_UNFINISHED ||
        !ledger_split(search->ledger, node.part, outcome.variable, outcome.at, halves)) {
      search->halt = interrupted ? SEARCH_INTERRUPTED : SEARCH_AT_LIMIT;
      return;
    }
    const double above = fmin(fmax(search->x[outcome.variable] - outcome.at, 1e-6), 1 - 1e-6);
    const struct open_node children[] = {
        {halves[0], search->value, search->made, outcome.variable, 0, above, NULL},
        {halves[1], search->value, search->made + 1, outcome.variable, 1, 1 - above, NULL}};
    search->made += 2;
    /* Going up usually settles more, so it is preferred well before a half. */
    const int first = above > 0.3 ? 1 : 0;
    const bool dives = goes_on_diving(search, length);
    put_aside(search, children[1 - first]);
    if (!dives) {
      put_aside(search, children[first]);
      return;
    }
    node = children[first];
  }
}

static void explore(void *self, struct scout *scout) {
  struct tree_search *search = self;
  search->scout = scout;
  while (search->open_count > 0 && search->halt == SEARCH_ENDED)
    dive(search, take_best(search));
  search->has_explored = true;
}

static void drop_open_nodes(void *items, size_t count) {
  struct tree_search *search = items;
  (void)count;
  for (size_t k = 0; search->heap && k < search->open_count; k++)
    free(search->heap[k].basis);
  free(search->heap);
  search->heap = NULL;
}

static struct tree_search searched(struct arena *arena, const struct model *model,
                                   const struct sparse_solution *relaxed, struct effort effort,
                                   struct progress *progress) {
  const size_t columns = model->variable_count, rows = model->row_count;
  struct part *whole = NULL;
  struct tree_search *search = NEW(arena, struct tree_search, 1);
  *search = (struct tree_search){arena,
                                 model,
                                 ledger_new(arena, model, &whole),
                                 NULL,
                                 progress,
                                 effort,
                                 .size = columns + rows,
                                 .has_steps = rat_sign(proved_spacing(arena, model)) > 0,
                                 .pseudocosts = NEW(arena, struct pseudocost, columns),
                                 .limits = NEW(arena, struct interval, columns),
                                 .x = NEW(arena, double, columns),
                                 .duals = NEW(arena, double, rows),
                                 .ray = NEW(arena, double, rows),
                                 .basis = NEW(arena, unsigned char, columns + rows),
                                 .has_basis = true};
  for (size_t i = 0; i < rows; i++)
    search->size += model->rows[i].count;
  for (size_t k = 0; k < columns + rows; k++)
    search->basis[k] = (unsigned char)relaxed->standings[k];
  if (relaxed->answer.x)
    ledger_offer(search->ledger, relaxed->answer.x);
  if (ledger_close_exactly(search->ledger, whole, &relaxed->answer)) {
    search->spent.nodes = 1;
    return *search;
  }
  arena_defer(arena, drop_open_nodes, search, 1); /* in case the work is given up */
  put_aside(search, (struct open_node){whole, -INFINITY, search->made++, NONE, 0, 0, NULL});
  with_scout(model, ledger_reach(search->ledger), explore, search);
  if (!search->has_explored)
    search->halt = SEARCH_AT_LIMIT;
  drop_open_nodes(search, 1);
  return *search;
}

static struct answer answer_of(struct arena *arena, const struct model *model,
                               const struct tree_search *search, const rational *ray) {
  const rational *x = ledger_best(search->ledger);
  if (x && ray)
    return unbounded_answer(arena, model, x, ray);
  struct answer answer = {.status = x ? STATUS_OPTIMAL : STATUS_INFEASIBLE,
                          .x = x,
                          .objective = x ? model_objective_value(arena, model, x) : NULL,
                          .maybe_others = true,
                          .integral = true,
                          .evidence = search->ledger};
  if (search->halt != SEARCH_ENDED)
    answer.status = STATUS_STOPPED;
  return answer;
}

const struct integer_solution *search_integers(struct arena *arena, const struct model *model,
                                               struct effort effort, struct progress *progress) {
  struct integer_solution *solution = NEW(arena, struct integer_solution, 1);
  *solution = (struct integer_solution){model,
                                        SEARCH_INTERRUPTED,
                                        {.status = STATUS_STOPPED, .integral = true},
                                        .divisor = find_divisor(arena, model)};
  if (solution->divisor) {
    solution->halt = SEARCH_ENDED;
    solution->answer.status = STATUS_INFEASIBLE;
    return solution;
  }
  const struct sparse_solution *relaxed = sparse_solve(arena, model, progress);
  if (!relaxed)
    return solution;
  /* With an unbounded relaxation, any integer point settles the matter. */
  const rational *ray = relaxed->answer.ray;
  const struct tree_search search =
      searched(arena, ray ? without_objective(arena, model) : model, relaxed, effort, progress);
  solution->answer = answer_of(arena, model, &search, ray);
  solution->halt = solution->answer.status == STATUS_STOPPED ? search.halt : SEARCH_ENDED;
  solution->bound = ray ? NULL : ledger_bound(arena, search.ledger);
  solution->nodes = search.spent.nodes;
  return solution;
}

struct effort modest_effort(void) {
  return (struct effort){LIMIT_MODEST_NODES, LIMIT_MODEST_WORK};
}

bool integer_solution_checks(const struct integer_solution *solution) {
  const struct answer *answer = &solution->answer;
  if (solution->divisor)
    return check_divisor(solution->model, solution->divisor);
  if (answer->status == STATUS_UNBOUNDED)
    return check_integer_ray(solution->model, answer);
  /* The ledger has checked the point of a search that has stopped. */
  return answer->status == STATUS_STOPPED || check_ledger(solution->model, answer);
}
