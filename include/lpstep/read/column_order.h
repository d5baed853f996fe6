/* The order of a model's columns. */
#ifndef LPSTEP_READ_COLUMN_ORDER_H
#define LPSTEP_READ_COLUMN_ORDER_H

#include "lpstep/base/text.h"

/* The length of a name without its number and primes: 1 for x12'. */
size_t name_stem(const char *name);

/* The indices of the names, sorted: those with one stem stand together, by number, where the first
   of them appeared. */
size_t *column_order(struct arena *arena, const struct words *names);
/* The digits at the start of the text. */
size_t count_digits(const char *text);

#endif
