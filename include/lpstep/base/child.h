/* Work that we cannot bound or interrupt from within, done in a process of its own. */
#ifndef LPSTEP_BASE_CHILD_H
#define LPSTEP_BASE_CHILD_H

#include "lpstep/base/interrupt.h"
#include "lpstep/base/text.h"

enum { CHILD_INPUTS = 2 };

struct child_job {
  /* Finds each input in the file of that path, and adds its result to `output`. Nothing else that
     it does reaches the caller. */
  void (*work)(const char *const *paths, struct text *output);
  const char *inputs[CHILD_INPUTS]; /* NULL for one that is not given; so is its path then */
  unsigned seconds;                 /* of processor time */
};

enum child_end { CHILD_DONE, CHILD_TOO_SLOW, CHILD_INTERRUPTED, CHILD_CRASHED, CHILD_NOT_STARTED };

/* The output is whole only with CHILD_DONE. */
enum child_end child_run(const struct child_job *job, struct text *output);
/* For the work to call once it has read its inputs: from then on it can open no file. */
void child_forbid_files(void);

/* A child that is made ready beforehand, and later answers one request. It goes with the arena. */
struct standby;

/* `prepare` runs at once; if it gives true, `answer` then gets the request. What the child writes
   to the standard streams is lost. NULL if there can be no child. */
struct standby *standby_start(struct arena *arena, bool (*prepare)(void *self),
                              void (*answer)(void *self, void *request, struct text *reply),
                              void *self);
/* The reply is cut short if the child fails or the user interrupts. `progress` may be NULL, and is
   told the seconds gone by. */
void standby_ask(struct standby *standby, const struct text *request, struct text *reply,
                 struct progress *progress);

#endif
