/* Guesses a basis by the dual simplex of COIN-OR's Clp. Clp cannot be interrupted, and ends its
   process when it fails or runs out of memory, so it is opened and run in a child. */
#include "lpstep/sparse/guess.h"

#ifdef CLP_LIBRARY

#include "lpstep/base/child.h"
#include "lpstep/base/shared_library.h"

#include <coin/Clp_C_Interface.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <string.h>

/* clang-format off */
#define CLP_FUNCTIONS(EACH) \
  EACH(dual) EACH(getColumnStatus) EACH(getRowStatus) EACH(infeasibilityRay) EACH(initialDualSolve) \
  EACH(loadProblem) EACH(newModel) EACH(setColumnStatus) EACH(setDualTolerance) EACH(setLogLevel) \
  EACH(setMaximumIterations) EACH(setPrimalTolerance) EACH(setRowStatus) EACH(status)
/* clang-format on */
#define POINTER(name) __typeof__(Clp_##name) *(name);
#define PLACE(name) {"Clp_" #name, &clp->name},

/* Each function is Clp's of that name after Clp_. */
struct clp {
  CLP_FUNCTIONS(POINTER)
  Clp_Simplex *problem;
};

/* Clp's C header gives these in comments only. */
enum { CLP_OPTIMAL = 0, CLP_INFEASIBLE = 1 };
enum { CLP_FREE = 0, CLP_BASIC = 1, CLP_AT_UPPER = 2, CLP_AT_LOWER = 3 };

enum { ITERATIONS_FOR_EACH_VARIABLE = 50 };

/* The model in doubles. Column j has the entries from starts[j] to just before starts[j + 1]. The
   limits and the standings are those of the columns, and then of the rows. */
struct request {
  size_t columns, rows, entries;
  bool has_start;
  double *lower, *upper, *cost, *values;
  CoinBigIndex *starts;
  int *row_of;
  enum standing *standings;
};

/* The child sends this, and then the standings. */
struct reply {
  enum hunch hunch;
  size_t culprit;
};

static bool clp_open(void *self) {
  struct clp *clp = self;
  const struct library_function functions[] = {CLP_FUNCTIONS(PLACE)};
  return shared_library_open(CLP_LIBRARY, functions, COUNT_OF(functions));
}

/* A request is sent as one block: itself, and then its arrays, those of the widest items first. */
static size_t request_size(const struct request *request) {
  const size_t count = request->columns + request->rows;
  return sizeof *request + (2 * count + request->columns + request->entries) * sizeof(double) +
         (request->columns + 2) * sizeof(CoinBigIndex) + request->entries * sizeof(int) +
         count * sizeof(enum standing);
}

static void find_arrays(struct request *request) {
  const size_t count = request->columns + request->rows;
  request->lower = (double *)(request + 1);
  request->upper = request->lower + count;
  request->cost = request->upper + count;
  request->values = request->cost + request->columns;
  request->starts = (CoinBigIndex *)(request->values + request->entries);
  request->row_of = (int *)(request->starts + request->columns + 2);
  request->standings = (enum standing *)(request->row_of + request->entries);
}

static void set_matrix(const struct request *request, const struct model *model) {
  /* While the entries are placed, starts[j + 1] is where the next one of column j goes. */
  CoinBigIndex *starts = request->starts;
  for (size_t i = 0; i < model->row_count; i++)
    for (size_t k = 0; k < model->rows[i].count; k++)
      starts[model->rows[i].terms[k].variable + 2]++;
  for (size_t j = 0; j < model->variable_count; j++)
    starts[j + 2] += starts[j + 1];
  for (size_t i = 0; i < model->row_count; i++)
    for (size_t k = 0; k < model->rows[i].count; k++) {
      const struct term *term = &model->rows[i].terms[k];
      const CoinBigIndex at = starts[term->variable + 1]++;
      request->row_of[at] = (int)i;
      request->values[at] = guess_rounded(term->coefficient);
    }
}

static void set_limits(const struct request *request, size_t k, const rational *lower,
                       const rational *upper) {
  request->lower[k] = lower ? guess_rounded(lower) : -DBL_MAX;
  request->upper[k] = upper ? guess_rounded(upper) : DBL_MAX;
}

static struct text request_for(struct arena *arena, const struct model *model,
                               const enum standing *start) {
  const struct request sizes = {model->variable_count, model->row_count, model_entry_count(model),
                                .has_start = start != NULL};
  struct request *request = arena_alloc(arena, 1, request_size(&sizes));
  *request = sizes;
  find_arrays(request);
  set_matrix(request, model);
  for (size_t j = 0; j < sizes.columns; j++) {
    set_limits(request, j, model->variables[j].lower, model->variables[j].upper);
    request->cost[j] = -model_direction(model) * guess_rounded(&model->cost[j]);
  }
  for (size_t i = 0; i < sizes.rows; i++)
    set_limits(request, sizes.columns + i, model->rows[i].lower, model->rows[i].upper);
  if (start)
    memcpy(request->standings, start, (sizes.columns + sizes.rows) * sizeof *start);
  return (struct text){.bytes = (char *)request, .length = request_size(request)};
}

static void set_basis(const struct clp *clp, const struct request *request) {
  static const int statuses[] = {[STANDS_BASIC] = CLP_BASIC,
                                 [STANDS_AT_LOWER] = CLP_AT_LOWER,
                                 [STANDS_AT_UPPER] = CLP_AT_UPPER,
                                 [STANDS_AT_ZERO] = CLP_FREE};
  for (size_t j = 0; j < request->columns; j++)
    clp->setColumnStatus(clp->problem, (int)j, statuses[request->standings[j]]);
  for (size_t i = 0; i < request->rows; i++)
    clp->setRowStatus(clp->problem, (int)i, statuses[request->standings[request->columns + i]]);
}

static void read_basis(const struct clp *clp, const struct request *request) {
  const size_t columns = request->columns;
  for (size_t k = 0; k < columns + request->rows; k++) {
    const int status = k < columns ? clp->getColumnStatus(clp->problem, (int)k)
                                   : clp->getRowStatus(clp->problem, (int)(k - columns));
    const enum standing resting = status == CLP_AT_UPPER ? STANDS_AT_UPPER : STANDS_AT_LOWER;
    request->standings[k] = status == CLP_BASIC ? STANDS_BASIC : resting;
  }
}

static double column_times(const struct request *request, size_t j, const double *multipliers) {
  double sum = 0;
  for (CoinBigIndex at = request->starts[j]; at < request->starts[j + 1]; at++)
    sum += request->values[at] * multipliers[request->row_of[at]];
  return sum;
}

/* The dual simplex ends on a row of its tableau, which Clp gives as multipliers of the model's
   rows. The culprit is the one basic variable that they do not cancel. */
static size_t find_culprit(const struct clp *clp, const struct request *request) {
  const double *multipliers = clp->infeasibilityRay(clp->problem);
  const size_t columns = request->columns;
  size_t culprit = NONE;
  double largest = 0;
  for (size_t k = 0; multipliers && k < columns + request->rows; k++) {
    const double left =
        fabs(k < columns ? column_times(request, k, multipliers) : multipliers[k - columns]);
    if (request->standings[k] == STANDS_BASIC && left > largest) {
      largest = left;
      culprit = k;
    }
  }
  return culprit;
}

static void run_simplex(const struct clp *clp, const struct request *request) {
  const double count = (double)(request->columns + request->rows);
  clp->setLogLevel(clp->problem, 0);
  clp->setMaximumIterations(clp->problem, (int)fmin(ITERATIONS_FOR_EACH_VARIABLE * count, INT_MAX));
  /* With Clp's usual 1e-7, twice as many guesses must be refined. */
  clp->setPrimalTolerance(clp->problem, 1e-9);
  clp->setDualTolerance(clp->problem, 1e-9);
  if (request->has_start) {
    set_basis(clp, request);
    clp->dual(clp->problem, 0);
  } else {
    clp->initialDualSolve(clp->problem);
  }
}

/* The child's end frees all that Clp holds. */
static void consult(void *self, void *bytes, struct text *output) {
  struct clp *clp = self;
  struct request *request = bytes;
  const size_t columns = request->columns;
  find_arrays(request);
  clp->problem = clp->newModel();
  clp->loadProblem(clp->problem, (int)columns, (int)request->rows, request->starts, request->row_of,
                   request->values, request->lower, request->upper, request->cost,
                   request->lower + columns, request->upper + columns);
  run_simplex(clp, request);
  read_basis(clp, request);
  struct reply reply = {clp->status(clp->problem) == CLP_OPTIMAL ? HUNCH_OPTIMAL : HUNCH_NONE,
                        NONE};
  if (clp->status(clp->problem) == CLP_INFEASIBLE)
    reply = (struct reply){HUNCH_INFEASIBLE, find_culprit(clp, request)};
  text_add_bytes(output, (const char *)&reply, sizeof reply);
  text_add_bytes(output, (const char *)request->standings,
                 (columns + request->rows) * sizeof(enum standing));
}

static struct standby *start_child(struct arena *arena) {
  return standby_start(arena, clp_open, consult, NEW(arena, struct clp, 1));
}

/* The child that clp_make_ready has started, until it is used. */
static struct standby *ready;

static void forget_ready(void *items, size_t count) {
  (void)items, (void)count;
  ready = NULL;
}

void clp_make_ready(struct arena *arena) {
  arena_defer(arena, forget_ready, NULL, 0);
  ready = start_child(arena);
}

struct guess clp_guess(struct arena *arena, const struct model *model, const enum standing *start,
                       struct progress *progress) {
  struct guess guess = slack_guess(arena, model);
  struct arena *scratch = arena_new();
  struct standby *child = ready ? ready : start_child(scratch);
  ready = NULL;
  const struct text request = request_for(scratch, model, start);
  struct text output = {.arena = scratch};
  if (child)
    standby_ask(child, &request, &output, progress);
  const size_t size = (model->variable_count + model->row_count) * sizeof(enum standing);
  struct reply reply;
  if (output.length == sizeof reply + size) {
    memcpy(&reply, output.bytes, sizeof reply);
    memcpy(guess.standings, output.bytes + sizeof reply, size);
    guess.by = GUESSER_CLP;
    guess.hunch = reply.hunch;
    guess.culprit = reply.culprit;
  }
  arena_free(scratch);
  return guess;
}

#else

void clp_make_ready(struct arena *arena) {
  (void)arena;
}

struct guess clp_guess(struct arena *arena, const struct model *model, const enum standing *start,
                       struct progress *progress) {
  (void)start, (void)progress;
  return slack_guess(arena, model);
}

#endif
