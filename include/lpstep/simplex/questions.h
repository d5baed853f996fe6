/* Questions about a linear model that are answered by solving another one. Each answer carries its
   own witness, which the function `…_holds` checks with no help from a solver. */
#ifndef LPSTEP_SIMPLEX_QUESTIONS_H
#define LPSTEP_SIMPLEX_QUESTIONS_H

#include "lpstep/base/interrupt.h"
#include "lpstep/model/answer.h"
#include "lpstep/model/dual.h"
#include "lpstep/model/equations.h"

/* Solves with no record of the steps. The model must fit a tableau. */
struct answer solve_linear(struct arena *arena, const struct model *model);
/* Quicker past class size, but it does not look for a second optimum. */
struct answer solve_sparsely(struct arena *arena, const struct model *model);
/* The model with another objective. A NULL cost is 0. */
struct model model_with_cost(struct arena *arena, const struct model *model, enum sense sense,
                             const rational *cost);
/* An optimum other than x, which is one; or NULL if there is none. */
const rational *another_optimum(struct arena *arena, const struct model *model, const rational *x);

struct conflict {
  const rational *farkas;
  bool minimal; /* false if the search was cut short, by Ctrl-C or at LIMIT_CONFLICT_WORK */
};

/* From Farkas multipliers, others whose rows conflict minimally: given the variables' own limits,
   any of them less is feasible. */
struct conflict minimal_conflict(struct arena *arena, const struct model *model,
                                 const rational *farkas, struct progress *progress);

/* Whether the constraints imply  target·x ≤ bound. */
enum implication_kind {
  IMPLIED,      /* `multipliers` derive it */
  NOT_IMPLIED,  /* `point` is feasible and breaks it */
  IMPLIED_IDLY, /* `multipliers` are Farkas's: nothing is feasible */
};

struct implication {
  enum implication_kind kind;
  const rational *target, *bound, *multipliers, *point;
};

struct implication test_implication(struct arena *arena, const struct model *model,
                                    const rational *target, const rational *bound);
bool implication_holds(struct arena *arena, const struct model *model,
                       const struct implication *implication);

/* The theorem of the alternative on A x = b, x ≥ 0. Exactly one of x and y is set:

     primal:  A x = b, x ≥ 0            or   yᵀA ≤ 0, yᵀb > 0
     dual:    A x = 0, x ≥ 0, cᵀx < 0   or   yᵀA ≤ cᵀ          with c the costs of a minimum */
struct alternative {
  struct equations equations;
  const rational *c; /* NULL for the primal pair */
  const rational *x, *y;
};

struct alternative find_alternative(struct arena *arena, const struct standard_form *form,
                                    bool dual);
bool alternative_holds(struct arena *arena, const struct alternative *alternative);

/* What complementary slackness asks of y, given a feasible x: the dual, with y = 0 for each row
   that has slack and an equality for each variable that is not 0. */
struct partner {
  struct model demands;
  bool solvable, determined; /* the equalities alone: they have a solution, and only one */
  const rational *y;         /* one that meets all the demands; failing that, the equalities' one */
  bool found;
};

struct partner find_partner(struct arena *arena, const struct dual *dual, const rational *x);

#endif
