/* Long work: Ctrl-C, and signs of progress. */
#ifndef LPSTEP_BASE_INTERRUPT_H
#define LPSTEP_BASE_INTERRUPT_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

/* Set and cleared by the host, and read between the steps of any long work. */
extern atomic_bool interrupted;

enum stage {
  STAGE_ITERATING,
  STAGE_GUESSING,
  STAGE_WAITING,
  STAGE_NARROWING,
  STAGE_RANGES,
  STAGE_BRANCHING
};

/* Whoever waits puts this at the start of a struct of their own. */
struct progress {
  void (*tell)(struct progress *progress, enum stage stage, size_t count);
};

/* NULL stands for nobody. */
void progress_tell(struct progress *progress, enum stage stage, size_t count);

#endif
