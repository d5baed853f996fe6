/* What the program asks of the system: a locale, memory, and a place for its output. */
#include "lpstep/terminal/process.h"

#include "lpstep/base/attempt.h"
#include "lpstep/base/language.h"
#include "lpstep/base/text.h"

#include <errno.h>
#include <gmp.h>
#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

bool process_set_up_locale(void) {
  setlocale(LC_CTYPE, "");
  if (text_equal(nl_langinfo(CODESET), "UTF-8"))
    return true;
  const char *all = getenv("LC_ALL");
  const bool has_all = all && *all;
  const bool is_chosen =
      !text_equal(setlocale(LC_CTYPE, NULL), "C") || (has_all && !strstr(all, "UTF-8"));
  if (is_chosen || !setlocale(LC_CTYPE, "C.UTF-8"))
    return false;
  setenv(has_all ? "LC_ALL" : "LC_CTYPE", "C.UTF-8", 1); /* Readline looks there again */
  return true;
}

/* Fresh pages from the kernel cost more than all the arithmetic of a model of middle size. */
static void keep_freed_memory(void) {
#ifdef M_MMAP_THRESHOLD
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  mallopt(M_TOP_PAD, 4 << 20);
#endif
}

/* GMP's own would abort when memory runs out. */
static void *number_alloc(size_t size) {
  return heap_resize_surely(NULL, size);
}

static void *number_resize(void *limbs, size_t old_size, size_t size) {
  (void)old_size;
  return heap_resize_surely(limbs, size);
}

void process_set_up(void) {
  keep_freed_memory();
  mp_set_memory_functions(number_alloc, number_resize, NULL);
  attempts_allow(0.15); /* which leaves time to tidy up within half a second */
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
}

/* A reader that has gone away wants no message. */
bool process_finish_output(void) {
  const int cause = fflush(stdout) != 0 ? errno : 0;
  struct pollfd output = {.fd = STDOUT_FILENO};
  if (!ferror(stdout))
    return true;
  if (poll(&output, 1, 0) <= 0)
    fprintf(stderr, _("lpstep: the output could not be written: %s.\n"),
            cause ? strerror(cause) : _("the disk may be full"));
  return false;
}
