/* Finds functions by name in a shared library. */
#include "lpstep/base/shared_library.h"

#include <dlfcn.h>
#include <string.h>

bool shared_library_open(const char *file, const struct library_function *functions, size_t count) {
  void *library = dlopen(file, RTLD_LAZY);
  if (!library)
    return false;
  for (size_t k = 0; k < count; k++) {
    void *function = dlsym(library, functions[k].name);
    if (!function)
      return false;
    memcpy(functions[k].place, &function, sizeof function);
  }
  return true;
}
