/* Builds and searches trees of facts. */
#include "lpstep/page/facts.h"

#include "lpstep/base/text.h"
#include "lpstep/number/wholes.h"

struct fact *facts_new(struct arena *arena) {
  struct fact *fact = NEW(arena, struct fact, 1);
  *fact = (struct fact){.arena = arena, .kind = FACT_RECORD};
  return fact;
}

static struct fact *add(struct fact *parent, const char *key, enum fact_kind kind) {
  struct fact *fact = facts_new(parent->arena);
  fact->kind = kind;
  fact->key = key ? arena_string(parent->arena, key) : NULL;
  PUSH(parent->arena, parent->items, parent->count, fact);
  return fact;
}

struct fact *fact_record(struct fact *parent, const char *key) {
  return add(parent, key, FACT_RECORD);
}

struct fact *fact_list(struct fact *parent, const char *key) {
  return add(parent, key, FACT_LIST);
}

void fact_text(struct fact *parent, const char *key, const char *text) {
  struct fact *fact = add(parent, key, text ? FACT_TEXT : FACT_NULL);
  if (text)
    fact->text = arena_string(parent->arena, text);
}

void fact_truth(struct fact *parent, const char *key, bool truth) {
  add(parent, key, FACT_TRUTH)->text = truth ? "true" : "false";
}

void fact_count(struct fact *parent, const char *key, size_t count) {
  add(parent, key, FACT_COUNT)->number = rat_int(parent->arena, (long)count);
}

struct fact *fact_number(struct fact *parent, const char *key, const rational *number) {
  struct fact *fact = add(parent, key, number ? FACT_NUMBER : FACT_NULL);
  fact->number = rat_kept(parent->arena, number);
  return fact;
}

void fact_share(struct fact *list, struct fact *item) {
  PUSH(list->arena, list->items, list->count, item);
}

void fact_vector(struct fact *parent, const char *key, const rational *vector, size_t count) {
  struct fact *list = fact_list(parent, key);
  for (size_t i = 0; i < count; i++)
    fact_number(list, NULL, &vector[i]);
}

void fact_matrix(struct fact *parent, const char *key, const struct matrix *matrix) {
  struct fact *rows = fact_list(parent, key);
  for (size_t i = 0; i < matrix->rows; i++)
    fact_vector(rows, NULL, matrix_row(matrix, i), matrix->columns);
}

void fact_texts(struct fact *parent, const char *key, const char *const *texts, size_t count) {
  struct fact *list = fact_list(parent, key);
  for (size_t i = 0; i < count; i++)
    fact_text(list, NULL, texts[i]);
}

struct fact *fact_named(struct fact *parent, const char *key, const char *const *names,
                        const rational *vector, size_t count) {
  struct fact *record = fact_record(parent, key);
  for (size_t i = 0; i < count; i++)
    fact_number(record, names[i], &vector[i]);
  return record;
}

struct fact *fact_find(const struct fact *record, const char *key) {
  for (size_t i = 0; record && record->kind == FACT_RECORD && i < record->count; i++)
    if (text_equal(record->items[i]->key, key))
      return record->items[i];
  return NULL;
}

void facts_merge(struct fact *record, const struct fact *other) {
  for (size_t i = 0; i < other->count; i++)
    if (!fact_find(record, other->items[i]->key))
      PUSH(record->arena, record->items, record->count, other->items[i]);
}
