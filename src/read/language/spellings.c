/* A table of names, behind a cache whose keys are the short names themselves. */
#include "lpstep/read/language/spellings.h"

enum { KEY_BITS = 64, MOST_BITS = 20 };

struct recent_spelling {
  uint64_t key;
  size_t number;
};

struct spellings spellings_new(struct arena *arena, size_t expected) {
  unsigned bits = 1;
  while (bits < MOST_BITS && expected >> bits > 0)
    bits++;
  return (struct spellings){
      {.arena = arena}, NEW(arena, struct recent_spelling, (size_t)1 << bits), bits};
}

/* The bytes of the text; 0 if they are too many. */
static uint64_t key_of(const char *text) {
  uint64_t key = 0;
  for (size_t at = 0; text[at]; at++) {
    if (at == sizeof key)
      return 0;
    key = key << 8 | (unsigned char)text[at];
  }
  return key;
}

size_t spellings_add(struct spellings *spellings, const char *text) {
  const uint64_t key = key_of(text), golden_ratio = 0x9E3779B97F4A7C15U;
  struct recent_spelling *recent =
      &spellings->recent[key * golden_ratio >> (KEY_BITS - spellings->bits)];
  if (key != 0 && recent->key == key)
    return recent->number;
  struct name_table *table = &spellings->table;
  size_t number = name_table_find(table, text);
  if (number == NONE)
    number = name_table_add(table, arena_string(table->arena, text));
  *recent = (struct recent_spelling){key, number};
  return number;
}
