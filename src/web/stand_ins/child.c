/* base/child.c for the page, which has no processes. The job runs in the worker itself: Stop ends
   that, and the only files that it can reach are in its own memory. */
#include "lpstep/base/child.h"

#include "lpstep/base/file.h"

#include <stdio.h>

void child_forbid_files(void) {}

enum child_end child_run(const struct child_job *job, struct text *output) {
  static const char *const names[CHILD_INPUTS] = {"/tmp/first-input", "/tmp/second-input"};
  const char *paths[CHILD_INPUTS] = {0};
  for (size_t k = 0; k < CHILD_INPUTS; k++) {
    paths[k] = job->inputs[k] ? names[k] : NULL;
    if (paths[k] && !file_write(paths[k], job->inputs[k]))
      return CHILD_NOT_STARTED;
  }
  job->work(paths, output);
  for (size_t k = 0; k < CHILD_INPUTS; k++)
    remove(names[k]);
  return CHILD_DONE;
}

struct standby *standby_start(struct arena *arena, bool (*prepare)(void *self),
                              void (*answer)(void *self, void *request, struct text *reply),
                              void *self) {
  (void)arena, (void)prepare, (void)answer, (void)self;
  return NULL;
}

void standby_ask(struct standby *standby, const struct text *request, struct text *reply,
                 struct progress *progress) {
  (void)standby, (void)request, (void)reply, (void)progress;
}
