/* A first basis for the sparse method: the slacks, or where GLPK's floating-point simplex ends. */
#include "lpstep/sparse/guess.h"

#include "lpstep/sparse/glpk_model.h"

struct guess slack_guess(struct arena *arena, const struct sparse_program *program) {
  const struct guess guess = {NEW(arena, enum standing, program->count),
                              NEW(arena, int, program->count), NONE, false};
  for (size_t k = 0; k < program->count; k++)
    guess.standings[k] = k < program->columns ? resting_place(program, k, false) : STANDS_BASIC;
  return guess;
}

#ifdef GLPK_LIBRARY

#include <math.h>

/* GLPK cannot be interrupted, so it works in spells, counted in iterations so that the same model
   always gives the same basis. */
enum { WORK_IN_A_SPELL = 100000000, LEAST_SPELL = 200, ITERATIONS_FOR_EACH_VARIABLE = 50 };

struct consultation {
  struct glpk glpk;
  struct arena *arena;
  const struct sparse_program *program;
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

static void read_basis(const struct glpk *glpk, glp_prob *problem,
                       const struct sparse_program *program, struct guess *guess) {
  for (size_t k = 0; k < program->count; k++) {
    const bool row = k >= program->columns;
    const int index = (int)(row ? k - program->columns : k) + 1,
              status = (row ? glpk->get_row_stat : glpk->get_col_stat)(problem, index);
    guess->standings[k] =
        status == GLP_BS ? STANDS_BASIC : resting_place(program, k, status == GLP_NU);
    guess->exponents[k] =
        row ? ilogb(glpk->get_rii(problem, index)) : -ilogb(glpk->get_sjj(problem, index));
  }
  guess->by_glpk = true;
  /* GLPK counts from 1, the rows first. */
  const size_t ray =
      glpk->get_status(problem) == GLP_UNBND ? (size_t)glpk->get_unbnd_ray(problem) : 0;
  const size_t rows = program->count - program->columns;
  if (ray == 0)
    guess->ray = NONE;
  else
    guess->ray = ray <= rows ? program->columns + ray - 1 : ray - 1 - rows;
}

static void consult(void *self) {
  struct consultation *consultation = self;
  const struct glpk *glpk = &consultation->glpk;
  const struct sparse_program *program = consultation->program;
  struct progress *progress = consultation->progress;
  struct guess *guess = &consultation->guess;
  glp_prob *problem = glpk->create_prob();
  const size_t size =
      describe_to_glpk(glpk, consultation->arena, problem, program->model) + program->count;
  glp_smcp settings;
  glpk->init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.it_lim = (int)(LEAST_SPELL + WORK_IN_A_SPELL / (size + 1));
  glpk->scale_prob(problem, GLP_SF_GM | GLP_SF_EQ | GLP_SF_2N | GLP_SF_SKIP);
  glpk->adv_basis(problem, 0);
  if (!run_simplex(glpk, problem, &settings, ITERATIONS_FOR_EACH_VARIABLE * program->count,
                   progress) &&
      !interrupted) {
    glpk->std_basis(problem);
    settings.meth = GLP_DUALP;
    run_simplex(glpk, problem, &settings, ITERATIONS_FOR_EACH_VARIABLE * program->count, progress);
  }
  read_basis(glpk, problem, program, guess);
  /* An exact pivot costs as much as hundreds of GLPK's, so it goes on with finer tolerances. They
     may be more than it can meet, and then its first answer stands. */
  const int status = glpk->get_status(problem);
  settings.tol_bnd = settings.tol_dj = 1e-11;
  settings.it_lim = (int)(LEAST_SPELL + program->row_count / 2);
  if (!interrupted && glpk->simplex(problem, &settings) == 0 &&
      (glpk->get_status(problem) == status || status == GLP_NOFEAS))
    read_basis(glpk, problem, program, guess);
}

struct guess glpk_guess(struct arena *arena, const struct sparse_program *program,
                        struct progress *progress) {
  struct consultation consultation = {.arena = arena,
                                      .program = program,
                                      .progress = progress,
                                      .guess = slack_guess(arena, program)};
  if (program->columns > 0 && program->row_count > 0 && glpk_open(&consultation.glpk))
    glpk_run(&consultation.glpk, consult, NULL, &consultation);
  return consultation.guess;
}

#else

struct guess glpk_guess(struct arena *arena, const struct sparse_program *program,
                        struct progress *progress) {
  (void)progress;
  return slack_guess(arena, program);
}

#endif
