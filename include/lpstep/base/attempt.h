/* Work that may be given up part-way: when memory runs out, or when Ctrl-C has gone unheeded.

   Long loops read `interrupted` and stop tidily. This is the net under them. Work is given up at a
   stopping place, which is any allocation in an arena or any call of stopping_place(), and never
   within GMP or a signal handler. The arenas made during the attempt are then freed, but for those
   passed to arena_keep. So work must put a result into an object that outlives it only once that
   result is whole. */
#ifndef LPSTEP_BASE_ATTEMPT_H
#define LPSTEP_BASE_ATTEMPT_H

#include "lpstep/base/interrupt.h"
#include <stdbool.h>

enum attempt_end { ATTEMPT_FINISHED, ATTEMPT_INTERRUPTED, ATTEMPT_OUT_OF_MEMORY };

/* Nothing is given up unless the host allows it. Work then has `patience` seconds to heed Ctrl-C.
 */
void attempts_allow(double patience);
/* As in a child process, which must not return to its parent's work. */
void attempts_forbid(void);

/* An attempt within another is only a part of it. */
enum attempt_end attempt(void (*work)(void *self), void *self);
/* For work that begins to change what cannot be put back: it will not be given up from here on. */
void attempt_insist(void);

/* The system has refused memory. Frees a reserve, so that the work can reach a stopping place, and
   says whether there was one. */
bool attempt_spend_reserve(void);
/* At once. Returns only if that may not be done. */
void attempt_give_up(enum attempt_end end);

extern bool is_short_of_memory;
void attempt_review(void);

static inline void stopping_place(void) {
  if (interrupted || is_short_of_memory)
    attempt_review();
}

#endif
