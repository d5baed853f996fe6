/* Remembers which lessons are done, in a file with a name on each line. */
#include "lpstep/base/language.h"
#include "lpstep/lesson/library.h"

struct words lessons_done(struct arena *arena, const struct shell *shell) {
  const char *file = shell->host->progress_file;
  struct text bytes = {.arena = arena};
  if (!file || shell_read_file(shell, &bytes, file))
    return (struct words){0};
  return text_lines(arena, text_printable(arena, text_string(&bytes), bytes.length));
}

void finish_lesson(struct call *call, const char *path) {
  const struct shell *shell = call->shell;
  const struct library library = library_open(call->arena, shell->host);
  const size_t index = words_find(&library.paths, path);
  if (index == NONE)
    return;
  struct words done = lessons_done(call->arena, shell);
  if (shell->host->progress_file && words_find(&done, library.names.items[index]) == NONE) {
    words_add(call->arena, &done, library.names.items[index]);
    /* If it cannot be written, only a tick is lost. */
    shell_write_file(shell, shell->host->progress_file,
                     arena_format(call->arena, "%s\n", words_join(call->arena, &done, "\n")), true);
  }
  if (index + 1 < library.names.count)
    advise(
        &call->board, _("%s is the next lesson."),
        typed(&call->board, "play %s", library_own_name(call->arena, shell, &library, index + 1)));
}
