/* Opens GLPK's library, and survives its failures. */
#include "lpstep/base/glpk.h"

#include "lpstep/base/arena.h"
#include "lpstep/base/shared_library.h"

#ifdef GLPK_LIBRARY

#include <setjmp.h>

#ifdef GLPK_LINKED /* as in the web page, which can open no library */

#define ADDRESS(name) .name = glp_##name,

bool glpk_open(struct glpk *glpk) {
  *glpk = (struct glpk){GLPK_FUNCTIONS(ADDRESS)};
  return true;
}

#else

#define PLACE(name) {"glp_" #name, &glpk->name},

bool glpk_open(struct glpk *glpk) {
  const struct library_function functions[] = {GLPK_FUNCTIONS(PLACE)};
  return shared_library_open(GLPK_LIBRARY, functions, COUNT_OF(functions));
}

#endif

static _Noreturn void give_up(void *escape) {
  longjmp(*(jmp_buf *)escape, 1);
}

/* GLPK prints a text itself unless its hook answers 1. */
static int keep_quiet(void *self, const char *text) {
  (void)self;
  (void)text;
  return 1;
}

bool glpk_run(const struct glpk *glpk, void (*work)(void *self),
              int (*hear)(void *self, const char *text), void *self) {
  jmp_buf escape; /* GLPK's one way to survive a failure of its own */
  glpk->term_hook(hear ? hear : keep_quiet, self);
  glpk->term_out(hear ? GLP_ON : GLP_OFF);
  glpk->error_hook(give_up, &escape);
  if (setjmp(escape) != 0) {
    glpk->free_env();
    return false;
  }
  work(self);
  glpk->free_env();
  return true;
}

#endif
