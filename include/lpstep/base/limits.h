/* What lpstep refuses to go past. docs/limits.md tells users the same figures. */
#ifndef LPSTEP_BASE_LIMITS_H
#define LPSTEP_BASE_LIMITS_H

enum {
  LIMIT_FILE_BYTES = 64 * 1024 * 1024,
  LIMIT_NESTING = 200,  /* brackets, signs and powers inside one another */
  LIMIT_DIGITS = 10000, /* in one number, typed or computed while reading */
  LIMIT_NAME_BYTES = 255,
  LIMIT_CLASSROOM = 50, /* variables plus rows, past which `solve` takes the sparse method */
  LIMIT_TABLEAU_CELLS = 4000000,
  LIMIT_CELLS_SHOWN = 25000,         /* of a tableau, past which only a corner of it is shown */
  LIMIT_TABLE_CELLS = 250000,        /* of a transportation table, an assignment or a game */
  LIMIT_SYMBOLIC_CELLS = 2500,       /* rows times columns, in a tableau with symbols */
  LIMIT_STEPS = 1000000,             /* in one run, unless its option `limit` says otherwise */
  LIMIT_CANDIDATES = 100000,         /* bases or vertices to try one by one */
  LIMIT_BASIS_FACTS = 2000000,       /* candidates times columns, that `bases` keeps for `expect` */
  LIMIT_ITERATIONS = 50000,          /* the same as LIMIT_STEPS, for an iterative method */
  LIMIT_DENSE = 400,                 /* variables plus rows, for such a method and for calculus */
  LIMIT_ROWS_DRAWN = 400,            /* of a region in the plane */
  LIMIT_INEQUALITIES = 12,           /* where every choice of them is tried */
  LIMIT_CUTS = 3000,                 /* in a run of Gomory's method on a pure problem */
  LIMIT_MIXED_CUTS = 100,            /* and on a mixed one, where the cuts need not end */
  LIMIT_CUT_DIGITS = 300,            /* in a number of a cut */
  LIMIT_EXACT_WORK = 4000000,        /* operations, to solve optimality conditions by elimination */
  LIMIT_OPEN_NODE_BYTES = 400000000, /* in the search for an integer optimum */
  LIMIT_MODEST_NODES = 50000,        /* of that search, for plain `solve` */
  LIMIT_MODEST_WORK = 1000000000,
  LIMIT_POINTS = 5000,           /* in a fit */
  LIMIT_BLOCK_LINES = 1000,      /* typed after `tableau` or `check` */
  LIMIT_CONFLICT_WORK = 1000000, /* terms, in all the models tried while narrowing a conflict */
  LIMIT_MATHPROG_SECONDS = 30,   /* of processor time, to translate a model */
  LIMIT_MATHPROG_MEBIBYTES = 2048,
  LIMIT_UNDO = 200,
  LIMIT_LESSON_DEPTH = 4, /* lessons that play lessons */
};

#endif
