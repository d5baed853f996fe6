/* The result of a command as a tree of values, with no wording. JSON prints it and `expect` reads
   it. */
#ifndef LPSTEP_PAGE_FACTS_H
#define LPSTEP_PAGE_FACTS_H

#include "lpstep/number/matrix.h"

enum fact_kind {
  FACT_NULL,
  FACT_TRUTH,
  FACT_COUNT,
  FACT_TEXT,
  FACT_NUMBER,
  FACT_LIST,
  FACT_RECORD
};

struct fact {
  struct arena *arena;
  enum fact_kind kind;
  const char *key; /* in a record */
  const char *text;
  const rational *number; /* also the value of a count */
  bool rounded;
  struct fact **items;
  size_t count;
};

struct fact *facts_new(struct arena *arena);

/* Each adds a copy of its value to a record under the key, or to a list if the key is NULL.
   A NULL text or number is a null. */
struct fact *fact_record(struct fact *parent, const char *key);
struct fact *fact_list(struct fact *parent, const char *key);
void fact_text(struct fact *parent, const char *key, const char *text);
void fact_truth(struct fact *parent, const char *key, bool truth);
void fact_count(struct fact *parent, const char *key, size_t count);
struct fact *fact_number(struct fact *parent, const char *key, const rational *number);
/* Adds an entry to a list with no copy, as for the zeros of a large matrix. */
void fact_share(struct fact *list, struct fact *item);
void fact_vector(struct fact *parent, const char *key, const rational *vector, size_t count);
void fact_matrix(struct fact *parent, const char *key, const struct matrix *matrix);
void fact_texts(struct fact *parent, const char *key, const char *const *texts, size_t count);
/* A record with a number for each name. */
struct fact *fact_named(struct fact *parent, const char *key, const char *const *names,
                        const rational *vector, size_t count);

/* NULL if there is no such key. */
struct fact *fact_find(const struct fact *record, const char *key);

/* Adds to a record the entries of another whose keys it lacks. They are shared, not copied. */
void facts_merge(struct fact *record, const struct fact *other);

#endif
