/* The lessons that come with lpstep. A file 20-tour.md holds the lesson "tour"; the numbers give
   the order. */
#ifndef LPSTEP_LESSON_LIBRARY_H
#define LPSTEP_LESSON_LIBRARY_H

#include "lpstep/shell/call.h"
#include "lpstep/shell/host.h"

struct library {
  struct words names, paths;
};

/* The title of the chapter that holds the lesson in this file. */
const char *library_chapter(const char *path);
struct library library_open(struct arena *arena, const struct host *host);
/* By lesson, the name that it has in the present language. This reads every file. */
struct words library_own_names(struct arena *arena, const struct shell *shell,
                               const struct library *library);
/* One of those, for which one file is read. */
const char *library_own_name(struct arena *arena, const struct shell *shell,
                             const struct library *library, size_t index);

/* progress.c: the lessons that a viewer has followed to their end, by the names of their files. */
struct words lessons_done(struct arena *arena, const struct shell *shell);
/* Notes it, if it is one of the library's, and says which comes next. */
void finish_lesson(struct call *call, const char *path);

#endif
