/* Jumps out of work that is given up, and frees what it had made. */
#include "lpstep/base/attempt.h"

#include "lpstep/base/arena.h"
#include <setjmp.h>
#include <stdlib.h>
#include <time.h>

/* Enough for GMP to finish what it is doing. It is never written to, so it costs no real memory. */
enum { RESERVE_BYTES = 33 << 20 };

bool is_short_of_memory;

/* One for the process, since GMP's requests for memory pass no argument of ours. */
static struct {
  bool is_allowed, is_under_way, may_give_up;
  double patience, deadline; /* the latter is 0 until Ctrl-C is noticed */
  void *reserve;
  enum attempt_end end;
  jmp_buf escape;
} attempts;

void attempts_allow(double patience) {
  attempts.is_allowed = true;
  attempts.patience = patience;
}

void attempts_forbid(void) {
  attempts.is_allowed = attempts.may_give_up = false;
}

void attempt_insist(void) {
  attempts.may_give_up = false;
}

static void run_guarded(void (*work)(void *self), void *self) {
  if (setjmp(attempts.escape) == 0)
    work(self);
}

enum attempt_end attempt(void (*work)(void *self), void *self) {
  if (!attempts.is_allowed || attempts.is_under_way) {
    work(self);
    return ATTEMPT_FINISHED;
  }
  if (!attempts.reserve)
    attempts.reserve = malloc(RESERVE_BYTES);
  is_short_of_memory = false;
  attempts.is_under_way = attempts.may_give_up = true;
  attempts.deadline = 0;
  attempts.end = ATTEMPT_FINISHED;
  arenas_watch();
  run_guarded(work, self);
  attempts.is_under_way = attempts.may_give_up = is_short_of_memory = false;
  arenas_stop_watching(attempts.end != ATTEMPT_FINISHED);
  return attempts.end;
}

void attempt_give_up(enum attempt_end end) {
  if (!attempts.may_give_up)
    return;
  attempts.end = end;
  longjmp(attempts.escape, 1);
}

bool attempt_spend_reserve(void) {
  const bool had_reserve = attempts.reserve != NULL;
  free(attempts.reserve);
  attempts.reserve = NULL;
  is_short_of_memory = true;
  return had_reserve;
}

static double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void attempt_review(void) {
  if (!attempts.may_give_up)
    return;
  if (is_short_of_memory)
    attempt_give_up(ATTEMPT_OUT_OF_MEMORY);
  const double now = seconds_now();
  if (attempts.deadline == 0)
    attempts.deadline = now + attempts.patience;
  if (now >= attempts.deadline)
    attempt_give_up(ATTEMPT_INTERRUPTED);
}
