/* Guesses a basis by GLPK's floating-point simplex. */
#include "lpstep/sparse/guess.h"

#include "lpstep/base/child.h"
#include "lpstep/sparse/glpk_model.h"

#ifdef GLPK_LIBRARY

#include <math.h>
#include <string.h>

/* GLPK cannot be interrupted, so it works in spells, counted in iterations so that the same model
   always gives the same basis. */
enum { WORK_IN_A_SPELL = 100000000, LEAST_SPELL = 200, ITERATIONS_FOR_EACH_VARIABLE = 50 };

/* On a larger model a spell, or the scaling before it, takes too long to wait for. */
enum { LEAST_ENTRIES_FOR_A_CHILD = 10000 };

struct consultation {
  struct glpk glpk;
  struct arena *arena;
  const struct model *model;
  const enum standing *start;
  struct progress *progress;
  struct guess guess;
};

/* Presolve leaves no basis unless it reaches an optimum, so it cannot work in spells. It has one
   short try, which settles a model that is mostly forced, and changes nothing if it fails. */
static bool presolve_settles(const struct glpk *glpk, glp_prob *problem, glp_smcp settings) {
  settings.presolve = GLP_ON;
  settings.it_lim = LEAST_SPELL;
  return glpk->simplex(problem, &settings) == 0 && glpk->get_status(problem) == GLP_OPT;
}

static bool run_simplex(const struct glpk *glpk, glp_prob *problem, glp_smcp *settings, size_t most,
                        struct progress *progress) {
  int outcome = GLP_EITLIM;
  for (size_t done = 0; outcome == GLP_EITLIM && done < most && !interrupted;
       done += (size_t)settings->it_lim) {
    const bool is_second_spell = done == (size_t)settings->it_lim;
    if (is_second_spell && presolve_settles(glpk, problem, *settings))
      return true;
    outcome = glpk->simplex(problem, settings);
    progress_tell(progress, STAGE_GUESSING, (size_t)glpk->get_it_cnt(problem));
  }
  return outcome == 0;
}

static void set_basis(const struct glpk *glpk, glp_prob *problem, const struct model *model,
                      const enum standing *standings) {
  static const int statuses[] = {[STANDS_BASIC] = GLP_BS,
                                 [STANDS_AT_LOWER] = GLP_NL,
                                 [STANDS_AT_UPPER] = GLP_NU,
                                 [STANDS_AT_ZERO] = GLP_NF};
  for (size_t j = 0; j < model->variable_count; j++)
    glpk->set_col_stat(problem, (int)j + 1, statuses[standings[j]]);
  for (size_t i = 0; i < model->row_count; i++)
    glpk->set_row_stat(problem, (int)i + 1, statuses[standings[model->variable_count + i]]);
}

static enum standing standing_of(int status) {
  if (status == GLP_BS)
    return STANDS_BASIC;
  return status == GLP_NU ? STANDS_AT_UPPER : STANDS_AT_LOWER;
}

static enum hunch hunch_of(int status) {
  if (status == GLP_OPT)
    return HUNCH_OPTIMAL;
  return status == GLP_NOFEAS ? HUNCH_INFEASIBLE : HUNCH_NONE;
}

static void read_basis(const struct glpk *glpk, glp_prob *problem, const struct model *model,
                       struct guess *guess) {
  const size_t columns = model->variable_count, rows = model->row_count;
  for (size_t k = 0; k < columns + rows; k++) {
    const bool row = k >= columns;
    const int index = (int)(row ? k - columns : k) + 1,
              status = (row ? glpk->get_row_stat : glpk->get_col_stat)(problem, index);
    guess->standings[k] = standing_of(status);
    guess->exponents[k] =
        row ? ilogb(glpk->get_rii(problem, index)) : -ilogb(glpk->get_sjj(problem, index));
  }
  guess->by = GUESSER_GLPK;
  guess->hunch = hunch_of(glpk->get_status(problem));
  /* GLPK counts from 1, the rows first. */
  const size_t ray =
      glpk->get_status(problem) == GLP_UNBND ? (size_t)glpk->get_unbnd_ray(problem) : 0;
  if (ray == 0)
    guess->ray = NONE;
  else
    guess->ray = ray <= rows ? columns + ray - 1 : ray - 1 - rows;
}

static void run_afresh(const struct glpk *glpk, glp_prob *problem, glp_smcp *settings, size_t count,
                       struct progress *progress) {
  const size_t most = ITERATIONS_FOR_EACH_VARIABLE * count;
  glpk->adv_basis(problem, 0);
  if (run_simplex(glpk, problem, settings, most, progress) || interrupted)
    return;
  glpk->std_basis(problem);
  settings->meth = GLP_DUALP;
  run_simplex(glpk, problem, settings, most, progress);
}

/* A start is near the end. If the end does not come soon, GLPK is going round in rounding errors.
 */
static void run_from_start(const struct glpk *glpk, glp_prob *problem, glp_smcp *settings,
                           size_t count) {
  settings->meth = GLP_DUALP;
  settings->it_lim = (int)(LEAST_SPELL + count);
  glpk->simplex(problem, settings);
}

static void consult(void *self) {
  struct consultation *consultation = self;
  const struct glpk *glpk = &consultation->glpk;
  const struct model *model = consultation->model;
  const size_t count = model->variable_count + model->row_count;
  struct progress *progress = consultation->progress;
  struct guess *guess = &consultation->guess;
  glp_prob *problem = glpk->create_prob();
  const size_t size = describe_to_glpk(glpk, consultation->arena, problem, model) + count;
  glp_smcp settings;
  glpk->init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.it_lim = (int)(LEAST_SPELL + WORK_IN_A_SPELL / (size + 1));
  glpk->scale_prob(problem, GLP_SF_GM | GLP_SF_EQ | GLP_SF_2N | GLP_SF_SKIP);
  if (consultation->start) {
    set_basis(glpk, problem, model, consultation->start);
    run_from_start(glpk, problem, &settings, count);
  } else {
    run_afresh(glpk, problem, &settings, count, progress);
  }
  read_basis(glpk, problem, model, guess);
  /* An exact pivot costs as much as hundreds of GLPK's, so it goes on with finer tolerances. They
     may be more than it can meet, and then its first answer stands. */
  const int status = glpk->get_status(problem);
  settings.tol_bnd = settings.tol_dj = 1e-11;
  settings.it_lim = (int)(LEAST_SPELL + model->row_count / 2);
  if (!interrupted && glpk->simplex(problem, &settings) == 0 &&
      (glpk->get_status(problem) == status || status == GLP_NOFEAS))
    read_basis(glpk, problem, model, guess);
}

static bool open_glpk(void *self) {
  return glpk_open(&((struct consultation *)self)->glpk);
}

static void consult_in_child(void *self, void *request, struct text *reply) {
  struct consultation *consultation = self;
  const struct guess *guess = &consultation->guess;
  const size_t count = consultation->model->variable_count + consultation->model->row_count;
  (void)request;
  consultation->progress = NULL;
  glpk_run(&consultation->glpk, consult, NULL, consultation);
  text_add_bytes(reply, (const char *)guess, sizeof *guess);
  text_add_bytes(reply, (const char *)guess->standings, count * sizeof *guess->standings);
  text_add_bytes(reply, (const char *)guess->exponents, count * sizeof *guess->exponents);
}

/* False if there can be no child. Its memory is a copy of ours, so its pointers are good here. */
static bool ask_child(struct consultation *consultation) {
  struct guess *guess = &consultation->guess;
  const size_t count = consultation->model->variable_count + consultation->model->row_count;
  const size_t standings = count * sizeof *guess->standings,
               exponents = count * sizeof *guess->exponents;
  struct text request = {.arena = arena_new()}, reply = {.arena = request.arena};
  struct standby *child = standby_start(request.arena, open_glpk, consult_in_child, consultation);
  text_add(&request, "go");
  if (child)
    standby_ask(child, &request, &reply, consultation->progress);
  if (reply.bytes && reply.length == sizeof *guess + standings + exponents) {
    memcpy(guess, reply.bytes, sizeof *guess);
    memcpy(guess->standings, reply.bytes + sizeof *guess, standings);
    memcpy(guess->exponents, reply.bytes + sizeof *guess + standings, exponents);
  }
  arena_free(request.arena);
  return child != NULL;
}

struct guess glpk_guess(struct arena *arena, const struct model *model, const enum standing *start,
                        struct progress *progress) {
  struct consultation consultation = {.arena = arena,
                                      .model = model,
                                      .start = start,
                                      .progress = progress,
                                      .guess = slack_guess(arena, model)};
  const bool is_done_apart =
      model_entry_count(model) >= LEAST_ENTRIES_FOR_A_CHILD && ask_child(&consultation);
  if (!is_done_apart && open_glpk(&consultation))
    glpk_run(&consultation.glpk, consult, NULL, &consultation);
  return consultation.guess;
}

#else

struct guess glpk_guess(struct arena *arena, const struct model *model, const enum standing *start,
                        struct progress *progress) {
  (void)start, (void)progress;
  return slack_guess(arena, model);
}

#endif
