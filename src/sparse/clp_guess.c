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
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* clang-format off */
#define CLP_FUNCTIONS(EACH) \
  EACH(dual) EACH(getColumnStatus) EACH(getRowStatus) EACH(infeasibilityRay) EACH(initialDualSolve) \
  EACH(loadProblem) EACH(newModel) EACH(primal) EACH(setColumnStatus) EACH(setDualTolerance) \
  EACH(setLogLevel) EACH(setMaximumIterations) EACH(setPerturbation) EACH(setPrimalTolerance) \
  EACH(setRowStatus) EACH(status)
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
enum { CLP_ALWAYS_PERTURBS = 50 };

enum { ITERATIONS_FOR_EACH_VARIABLE = 50 };

struct request {
  const struct model *model;
  const enum standing *start;
};

/* The child sends this, and then the standings. */
struct reply {
  enum hunch hunch;
  size_t culprit;
};

static bool clp_open(struct clp *clp) {
  const struct library_function functions[] = {CLP_FUNCTIONS(PLACE)};
  return shared_library_open(CLP_LIBRARY, functions, COUNT_OF(functions));
}

/* Column j has the entries from starts[j] to just before starts[j + 1]. */
struct by_columns {
  CoinBigIndex *starts;
  int *rows;
  double *values;
};

static struct by_columns columns_of(struct arena *arena, const struct model *model) {
  /* While the entries are placed, starts[j + 1] is where the next one of column j goes. */
  CoinBigIndex *starts = NEW(arena, CoinBigIndex, model->variable_count + 2);
  for (size_t i = 0; i < model->row_count; i++)
    for (size_t k = 0; k < model->rows[i].count; k++)
      starts[model->rows[i].terms[k].variable + 2]++;
  for (size_t j = 0; j < model->variable_count; j++)
    starts[j + 2] += starts[j + 1];
  const size_t entries = (size_t)starts[model->variable_count + 1];
  const struct by_columns matrix = {starts, NEW(arena, int, entries), NEW(arena, double, entries)};
  for (size_t i = 0; i < model->row_count; i++)
    for (size_t k = 0; k < model->rows[i].count; k++) {
      const struct term *term = &model->rows[i].terms[k];
      const CoinBigIndex at = starts[term->variable + 1]++;
      matrix.rows[at] = (int)i;
      matrix.values[at] = guess_rounded(term->coefficient);
    }
  return matrix;
}

static void load(struct arena *arena, const struct clp *clp, const struct model *model,
                 const struct by_columns *matrix) {
  const size_t columns = model->variable_count, count = columns + model->row_count;
  double *lower = NEW(arena, double, count), *upper = NEW(arena, double, count);
  double *cost = NEW(arena, double, columns);
  for (size_t k = 0; k < count; k++) {
    const rational *least =
        k < columns ? model->variables[k].lower : model->rows[k - columns].lower;
    const rational *most = k < columns ? model->variables[k].upper : model->rows[k - columns].upper;
    lower[k] = least ? guess_rounded(least) : -DBL_MAX;
    upper[k] = most ? guess_rounded(most) : DBL_MAX;
  }
  for (size_t j = 0; j < columns; j++)
    cost[j] = -model_direction(model) * guess_rounded(&model->cost[j]);
  clp->loadProblem(clp->problem, (int)columns, (int)model->row_count, matrix->starts, matrix->rows,
                   matrix->values, lower, upper, cost, lower + columns, upper + columns);
}

static void set_basis(const struct clp *clp, const struct model *model,
                      const enum standing *standings) {
  static const int statuses[] = {[STANDS_BASIC] = CLP_BASIC,
                                 [STANDS_AT_LOWER] = CLP_AT_LOWER,
                                 [STANDS_AT_UPPER] = CLP_AT_UPPER,
                                 [STANDS_AT_ZERO] = CLP_FREE};
  for (size_t j = 0; j < model->variable_count; j++)
    clp->setColumnStatus(clp->problem, (int)j, statuses[standings[j]]);
  for (size_t i = 0; i < model->row_count; i++)
    clp->setRowStatus(clp->problem, (int)i, statuses[standings[model->variable_count + i]]);
}

static void read_basis(const struct clp *clp, const struct model *model, enum standing *standings) {
  const size_t columns = model->variable_count;
  for (size_t k = 0; k < columns + model->row_count; k++) {
    const int status = k < columns ? clp->getColumnStatus(clp->problem, (int)k)
                                   : clp->getRowStatus(clp->problem, (int)(k - columns));
    const enum standing resting = status == CLP_AT_UPPER ? STANDS_AT_UPPER : STANDS_AT_LOWER;
    standings[k] = status == CLP_BASIC ? STANDS_BASIC : resting;
  }
}

/* The dual simplex ends on a row of its tableau, which Clp gives as multipliers of the model's
   rows. The culprit is the one basic variable that they do not cancel. */
static size_t find_culprit(const struct clp *clp, const struct model *model,
                           const struct by_columns *matrix, const enum standing *standings) {
  const double *multipliers = clp->infeasibilityRay(clp->problem);
  const size_t columns = model->variable_count;
  size_t culprit = NONE;
  double largest = 0;
  for (size_t k = 0; multipliers && k < columns + model->row_count; k++) {
    double left = k < columns ? 0 : multipliers[k - columns];
    if (k < columns)
      for (CoinBigIndex at = matrix->starts[k]; at < matrix->starts[k + 1]; at++)
        left += matrix->values[at] * multipliers[matrix->rows[at]];
    if (standings[k] == STANDS_BASIC && fabs(left) > largest) {
      largest = fabs(left);
      culprit = k;
    }
  }
  return culprit;
}

static void run_simplex(const struct clp *clp, const struct request *request) {
  const struct model *model = request->model;
  const double count = (double)(model->variable_count + model->row_count);
  clp->setMaximumIterations(clp->problem, (int)fmin(ITERATIONS_FOR_EACH_VARIABLE * count, INT_MAX));
  clp->setPerturbation(clp->problem, getenv("P") ? atoi(getenv("P")) : CLP_ALWAYS_PERTURBS);
  /* With Clp's usual 1e-7, one guess in eight must be refined. */
  clp->setPrimalTolerance(clp->problem, 1e-9);
  clp->setDualTolerance(clp->problem, 1e-9);
  if (request->start) {
    set_basis(clp, model, request->start);
    if (getenv("PR"))
      clp->primal(clp->problem, 0);
    else
      clp->dual(clp->problem, 0);
  } else if (getenv("NP"))
    clp->dual(clp->problem, 0);
  else {
    clp->initialDualSolve(clp->problem);
  }
}

/* The child's end frees all that Clp holds. */
static void consult(const void *self, const char *const *paths, struct text *output) {
  const struct request *request = self;
  const struct model *model = request->model;
  struct arena *arena = output->arena;
  struct clp clp;
  (void)paths;
  if (!getenv("V"))
    close(STDERR_FILENO); /* Clp's failures are not the user's concern */
  if (!clp_open(&clp))
    return;
  clp.problem = clp.newModel();
  clp.setLogLevel(clp.problem, 0);
  const struct by_columns matrix = columns_of(arena, model);
  load(arena, &clp, model, &matrix);
  run_simplex(&clp, request);

  const size_t count = model->variable_count + model->row_count;
  enum standing *standings = NEW(arena, enum standing, count);
  read_basis(&clp, model, standings);
  struct reply reply = {clp.status(clp.problem) == CLP_OPTIMAL ? HUNCH_OPTIMAL : HUNCH_NONE, NONE};
  if (clp.status(clp.problem) == CLP_INFEASIBLE)
    reply = (struct reply){HUNCH_INFEASIBLE, find_culprit(&clp, model, &matrix, standings)};
  text_add_bytes(output, (const char *)&reply, sizeof reply);
  text_add_bytes(output, (const char *)standings, count * sizeof *standings);
}

struct guess clp_guess(struct arena *arena, const struct model *model, const enum standing *start,
                       struct progress *progress) {
  const size_t size = (model->variable_count + model->row_count) * sizeof(enum standing);
  const struct child_job job = {consult, .self = &(struct request){model, start},
                                .progress = progress};
  struct guess guess = slack_guess(arena, model);
  struct text output = {.arena = arena};
  struct reply reply;
  if (child_run(&job, &output) != CHILD_DONE || output.length != sizeof reply + size)
    return guess;
  memcpy(&reply, output.bytes, sizeof reply);
  memcpy(guess.standings, output.bytes + sizeof reply, size);
  guess.by = GUESSER_CLP;
  guess.hunch = reply.hunch;
  guess.culprit = reply.culprit;
  return guess;
}

#else

struct guess clp_guess(struct arena *arena, const struct model *model, const enum standing *start,
                       struct progress *progress) {
  (void)start, (void)progress;
  return slack_guess(arena, model);
}

#endif
