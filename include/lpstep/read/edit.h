/* Changes to a model, made in its source so that comments and layout stay. Each gives the new
   source, which is then read again whole. */
#ifndef LPSTEP_READ_EDIT_H
#define LPSTEP_READ_EDIT_H

#include "lpstep/read/reading.h"

struct edit {
  struct source source;
  bool new_model;        /* the text began with max or min */
  struct words replaced; /* the rows whose labels it reused */
};

/* The typed text, with quotes round each of the model's names such as x[Seattle,Chicago] in the
   span, which grows to match. */
struct source with_names_quoted(struct arena *arena, const struct model *model,
                                const struct source *typed, struct span *span);

/* Whether these lines, if added, would begin a new model. */
bool text_begins_model(const char *text);

/* Adds typed lines. `last_row` names the row that the line before replaced, or is NULL: a line
   that continues the one before belongs to that row. */
bool edit_add(struct arena *arena, struct edit *edit, const struct reading *reading,
              const struct source *lines, const char *last_row, enum comma comma,
              struct diagnostic *diagnostic);

/* Puts the objective that stands in `span` of the typed text in place of the model's. */
bool edit_objective(struct arena *arena, struct source *source, const struct reading *reading,
                    const struct source *typed, struct span span, enum comma comma,
                    struct diagnostic *diagnostic);

/* The source with other text in place of a span. */
struct source edit_span(struct arena *arena, const struct source *source, struct span span,
                        const char *text);

/* Removes a row, or the objective if row is NONE. The other rows keep their names. */
struct source edit_drop(struct arena *arena, const struct reading *reading, size_t row);

/* The source with each number written so that it reads the same under any `set comma`. */
const char *edit_without_commas(struct arena *arena, const struct source *source, enum comma comma);

#endif
