/* The safety net for typed text. Most misreads end alike: a variable appears that nobody meant, or
   a linear model turns nonlinear. So the whole model is examined for such signs, here alone.

   Where one reading is plainly meant, it is taken, with a note. Where two are sound, the model is
   in doubt: it can be shown and edited, but nothing is solved until the user has settled it. A name
   that is quoted, or that has a sign condition, is always a variable. */
#ifndef LPSTEP_READ_LANGUAGE_MISREADS_H
#define LPSTEP_READ_LANGUAGE_MISREADS_H

#include "lpstep/read/language/usage.h"

struct examination {
  struct arena *arena;
  const struct source *source;
  const struct tokens *tokens;
  struct statements *statements;
  struct name_table variables; /* of the tokens: see variables_of */
  struct usage *usages;
  bool is_linear;
  struct words notes;
  struct words products; /* names such as xy: the text must be read again, with these split */
};

/* Changes the statements where another reading is plainly meant. Leaves the usages up to date. */
void take_plain_readings(struct examination *examination);

/* The numbered names for which this one might stand: x1 and x2, for x or x_i. */
struct words members_of(const struct examination *examination, const char *name);

/* A sign that a name is not the variable that it was taken for. */
struct suspicion {
  const char *name;
  /* What to tell the user, or NULL if the sign is not there. */
  const char *(*find)(const struct examination *examination, size_t variable);
  const char *example, *settled; /* a model in doubt, and the same once the advice is followed */
};

extern const struct suspicion suspicions[];
extern const size_t suspicion_count;

/* Gives the first doubt, as an error that is kept for later, and notes any lesser ones. */
bool find_doubt(struct examination *examination, struct diagnostic *doubt);

#endif
