/* A method is a table of functions, and the caller owns the loop:

     state = start(model)
     while ((record = decide(state, move))->outlook == OUTLOOK_GOES_ON)
       apply(state, record)
     conclude(state, record)

   Deciding changes nothing, so one record serves as the preview of a step, as the step itself and
   as its reasons. The same state and move always give the same record: a run is replayed from its
   moves. */
#ifndef LPSTEP_METHOD_METHOD_H
#define LPSTEP_METHOD_METHOD_H

#include "lpstep/base/interrupt.h"
#include "lpstep/model/answer.h"
#include "lpstep/model/model.h"

/* The user's own choices for one step, each an index or NONE. A family names the places: for a
   pivot they are the entering and the leaving column, as they might be a node and a variable, or
   the row and the column of a cell. */
enum { MOST_PICKS = 3 };
struct picks {
  size_t at[MOST_PICKS];
};

struct picks no_picks(void);
bool has_picks(struct picks picks);
bool picks_equal(struct picks left, struct picks right);

/* What the user brings to a step. A rule that holds for a whole run is an option of `start`, and
   is kept in the state. */
struct move {
  unsigned rule, ties; /* the settings of those names, for whatever pivots: see simplex/rules.h */
  bool escape_cycles;  /* once a state has come back, go on by a rule that must end */
  struct picks picks;
};

/* The reasons that any method may give. A family numbers its own from REFUSAL_OF_FAMILY, and one
   of its methods from REFUSAL_OF_METHOD; only that method's explainer can put those in words. */
enum {
  REFUSAL_NONE,
  REFUSAL_INTERRUPTED,
  REFUSAL_TOO_LARGE,          /* for a tableau */
  REFUSAL_TOO_MANY_VARIABLES, /* for full matrices */
  REFUSAL_NOT_LINEAR,         /* index: the row, or NONE for the objective */
  REFUSAL_NOT_QUADRATIC,
  REFUSAL_NOT_CONVEX,
  REFUSAL_CONSTRAINED,
  REFUSAL_START_SIZE,
  REFUSAL_START_UNDEFINED,
  REFUSAL_MULTIPLIER_COUNT, /* index: how many there must be */
  REFUSAL_OF_FAMILY = 100,
  REFUSAL_OF_METHOD = 200,
};

struct refusal {
  int reason;
  size_t index;
};

enum outlook { OUTLOOK_GOES_ON, OUTLOOK_ENDS, OUTLOOK_REFUSED };

/* Each method's record begins with this. */
struct record {
  enum outlook outlook;
  struct refusal refusal;
  bool iteration; /* the step counts as one: a pivot does, a change of phase does not */
};

/* An option of `start`, already read and checked for its kind. */
struct option_value {
  const char *name;
  const rational *numbers;
  const size_t *indices; /* columns of the standard form, or the number of a word */
  size_t count;
};

struct options {
  struct option_value *items;
  size_t count;
  struct progress *progress; /* for a start that takes long; or NULL */
};

/* NULL if the option was not given. */
const struct option_value *option_find(const struct options *options, const char *name);

struct simplex;

/* Points in the model's variables. */
struct curve {
  const rational **points;
  size_t count;
};

struct method {
  const char *name;
  bool minds_integers; /* its answer is not for the relaxation */
  /* REFUSAL_NONE if the method applies to this kind of model. */
  struct refusal (*accepts)(const struct model *model);
  /* The arena and the model outlive every copy of the state. NULL after a refusal. */
  void *(*start)(struct arena *arena, const struct model *model, const struct options *options,
                 struct refusal *refusal);
  void *(*copy)(struct arena *arena, const void *state);
  const struct record *(*decide)(struct arena *arena, const void *state, const struct move *move);
  /* The arena is the one that holds the state. */
  void (*apply)(struct arena *arena, void *state, const struct record *record);
  struct answer (*conclude)(struct arena *arena, const void *state, const struct record *record);
  /* Where the state is, in the model's variables; NULL if it is at no point. */
  const rational *(*point)(struct arena *arena, const void *state);
  /* Whether that point is rounded. NULL for an exact method. */
  bool (*is_rounded)(const void *state);
  /* For a method that does its work as it starts; else NULL. */
  size_t (*iterations_at_start)(const void *state);
  /* Checks a verdict whose certificate is the family's own, in answer->evidence, with code from
     proof/. NULL if it is of the kinds that check_answer knows. */
  bool (*check)(const struct model *model, const struct answer *answer);
  /* The state as a tableau of the model itself, for the commands that read one; else NULL. */
  const struct simplex *(*tableau)(const void *state);
  /* The curve that the steps follow, for a picture; else NULL. */
  struct curve (*guide)(struct arena *arena, const void *state);
};

/* The move of a user who leaves every choice to the default rules. */
struct move default_move(void);

/* Whether a verdict's certificate holds. How an iteration ended claims nothing, and so passes,
 * unless it comes with evidence. */
bool method_check(const struct method *method, const struct model *model,
                  const struct answer *answer);
struct refusal accepts_linear(const struct model *model);
struct refusal accepts_linear_rows(const struct model *model);

/* Takes up to `most` steps in `state`, escaping cycles, and says whether the method has ended. */
bool method_advance(struct arena *arena, const struct method *method, void *state, struct move move,
                    size_t most, size_t *iterations);
/* The same to the end. */
struct answer method_finish(struct arena *arena, const struct method *method, void *state,
                            struct move move, size_t *iterations);

/* The `point` of a method whose states have none. */
const rational *method_no_point(struct arena *arena, const void *state);

#endif
