/* Sorts names so that a family stands together, by number. */
#include "lpstep/read/column_order.h"

#include "lpstep/base/name_table.h"

#include <stdlib.h>
#include <string.h>

struct key {
  size_t family, index;
  const char *tail;
};

size_t name_stem(const char *name) {
  size_t length = strlen(name);
  while (length > 1 && (is_digit(name[length - 1]) || strchr("_'", name[length - 1])))
    length--;
  return length;
}

size_t count_digits(const char *text) {
  size_t count = 0;
  while (text[count] >= '0' && text[count] <= '9')
    count++;
  return count;
}

/* As strcmp, but a run of digits counts by its value. */
static int compare_naturally(const char *left, const char *right) {
  for (; *left && *right; left++, right++) {
    const size_t first = count_digits(left), second = count_digits(right);
    if (first != second)
      return first < second ? -1 : 1;
    if (*left != *right)
      break;
  }
  return (unsigned char)*left - (unsigned char)*right;
}

static int compare_keys(const void *left, const void *right) {
  const struct key *first = left, *second = right;
  if (first->family != second->family)
    return first->family < second->family ? -1 : 1;
  return compare_naturally(first->tail, second->tail);
}

size_t *column_order(struct arena *arena, const struct words *names) {
  struct name_table families = {.arena = arena};
  struct key *keys = NEW(arena, struct key, names->count);
  for (size_t i = 0; i < names->count; i++) {
    const char *name = names->items[i];
    const size_t stem = name_stem(name);
    keys[i] =
        (struct key){name_table_add(&families, arena_substring(arena, name, stem)), i, name + stem};
  }
  qsort(keys, names->count, sizeof *keys, compare_keys);
  size_t *order = NEW(arena, size_t, names->count);
  for (size_t i = 0; i < names->count; i++)
    order[i] = keys[i].index;
  return order;
}
