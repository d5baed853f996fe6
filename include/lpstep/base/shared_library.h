/* Libraries that are opened when they are first needed. */
#ifndef LPSTEP_BASE_SHARED_LIBRARY_H
#define LPSTEP_BASE_SHARED_LIBRARY_H

#include <stdbool.h>
#include <stddef.h>

struct library_function {
  const char *name;
  void *place; /* of a pointer to such a function */
};

/* Fills in every place. False if the library is not installed, or lacks one of the functions. */
bool shared_library_open(const char *file, const struct library_function *functions, size_t count);

#endif
