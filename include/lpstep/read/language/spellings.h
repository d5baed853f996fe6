/* The distinct names or numerals of a text, each stored once however often it stands. */
#ifndef LPSTEP_READ_LANGUAGE_SPELLINGS_H
#define LPSTEP_READ_LANGUAGE_SPELLINGS_H

#include "lpstep/base/name_table.h"

struct spellings {
  struct name_table table;
  /* A short one that was met before is found here by one read of memory, where the table takes
     three. Those reads are much of the time of a large model. */
  struct recent_spelling *recent;
  unsigned bits; /* of an index into `recent` */
};

/* For about so many. */
struct spellings spellings_new(struct arena *arena, size_t expected);
/* The number of the text in the table, to which a copy is added if it is new. */
size_t spellings_add(struct spellings *spellings, const char *text);

#endif
