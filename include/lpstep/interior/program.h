/* What an interior method works on: min f(x), Ax = b, x ≥ 0, with independent rows. It is the
   model's standard form, less any columns that are forced to 0. */
#ifndef LPSTEP_INTERIOR_PROGRAM_H
#define LPSTEP_INTERIOR_PROGRAM_H

#include "lpstep/model/calculus.h"
#include "lpstep/model/lcp.h"

struct program {
  const struct standard_form *form;
  size_t *columns, count; /* the form's columns that are kept */
  size_t *rows;           /* likewise its rows: a.rows of them */
  bool contradictory;     /* the others do not follow from these */
  struct matrix exact_a;
  const rational *exact_b;
  struct reals a, b;
  const struct smooth *f;
  /* For an LCP: x is z, there are no rows, and Mz + q stands for the gradient. */
  struct reals m, q;
};

/* `zero` says by column which to leave out, or is NULL. */
const struct program *program_of(struct arena *arena, const struct standard_form *form,
                                 const bool *zero, int precision);
const struct program *program_of_lcp(struct arena *arena, const struct standard_form *form,
                                     const struct lcp *lcp, int precision);

/* The model's variables at x; and how they change along a direction. */
struct reals program_point(struct arena *arena, const struct program *program, struct reals x);
struct reals program_direction(struct arena *arena, const struct program *program, struct reals x);
/* The other way: the slacks follow, and both halves of a free variable are positive. */
struct reals program_columns(struct arena *arena, const struct program *program,
                             struct reals point);
/* b − Ax */
struct reals program_residual(struct arena *arena, const struct program *program, struct reals x);
/* Ax = b, x ≥ 0 as a model, for the simplex, with no objective. */
struct model program_region(struct arena *arena, const struct program *program);

/* What the simplex finds out about the inside of the region. */
struct inside {
  const struct program
      *program;   /* without the columns that are forced to 0; NULL if the region is empty */
  struct reals x; /* a strictly feasible point of it */
};

struct inside find_inside(struct arena *arena, const struct program *program);

/* Whether its systems are past being written out. */
bool program_is_large(const struct program *program);

#endif
