/* Prints what the engine shows: pages, JSON, marks, errors and progress. */
#include "lpstep/terminal/console.h"

#include "lpstep/base/language.h"
#include "lpstep/render/json.h"
#include "lpstep/terminal/disk.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { DEFAULT_WIDTH = 80, NARROWEST = 20 };

static bool wants_colour(const struct settings *settings, FILE *stream) {
  if (settings->colour != COLOUR_AUTO)
    return settings->colour == COLOUR_ALWAYS;
  const char *refusal = getenv("NO_COLOR"), *kind = getenv("TERM");
  return !(refusal && *refusal) && kind && !text_equal(kind, "dumb") && isatty(fileno(stream));
}

static size_t width_of(FILE *stream) {
  struct winsize size = {0};
  const bool is_known = ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
  return is_known ? size.ws_col : DEFAULT_WIDTH;
}

static struct terminal terminal_of(const struct settings *settings, FILE *stream) {
  const size_t width = settings->width > 0 ? settings->width : width_of(stream);
  return (struct terminal){.width = width < NARROWEST ? NARROWEST : width,
                           .ascii = settings->ascii,
                           .colour = wants_colour(settings, stream)};
}

struct terminal console_terminal(const struct console *console) {
  struct terminal terminal = terminal_of(console->settings, console->out);
  terminal.clears = console->settings->present && isatty(fileno(console->out));
  return terminal;
}

static void wipe_progress(struct console *console) {
  const bool shows_ctrl_c = interrupted && isatty(fileno(console->err)); /* as ^C */
  if (console->shows_progress || shows_ctrl_c)
    fputs("\r\033[K", console->err);
  console->shows_progress = false;
}

void console_begin_afresh(struct console *console) {
  wipe_progress(console);
  console->spacing = SPACING_FRESH;
}

static void print(struct console *console, FILE *stream, const char *text) {
  wipe_progress(console);
  fputs(text, stream);
  fflush(stream);
}

static void show(void *self, const struct page *page) {
  struct console *console = self;
  struct text text = {.arena = arena_new()};
  const struct terminal terminal = console_terminal(console);
  render_terminal(&text, &terminal, page, &console->spacing);
  print(console, console->out, text_string(&text));
  arena_free(text.arena);
}

static void show_facts(void *self, const struct fact *facts) {
  struct console *console = self;
  struct text text = {.arena = arena_new()};
  render_json(&text, facts);
  text_add(&text, "\n");
  print(console, console->out, text.bytes);
  arena_free(text.arena);
}

/* A spreadsheet takes CSV for UTF-8 only after a byte-order mark, but a script may take that mark
   for a part of the first heading. So it is left out where no character needs it, and in a pipe,
   which released scripts read; none of those has a roster. */
static bool needs_byte_order_mark(FILE *out, const char *csv, bool by_student) {
  if (text_is_plain(csv, strlen(csv)))
    return false;
  struct stat status;
  if (fstat(fileno(out), &status) == 0 && S_ISREG(status.st_mode))
    return status.st_size == 0; /* not in the middle of a file that is added to */
  return by_student && !isatty(fileno(out));
}

static void show_marks(void *self, const char *csv, bool by_student) {
  const struct console *console = self;
  if (needs_byte_order_mark(console->out, csv, by_student))
    fputs("\uFEFF", console->out);
  fputs(csv, console->out);
}

static void report(void *self, const struct diagnostic *diagnostic) {
  struct console *console = self;
  struct arena *arena = diagnostic->arena;
  const struct terminal terminal = terminal_of(console->settings, console->err);
  const char *heading = terminal_phrase(arena, &terminal, diagnostic_heading(diagnostic));
  /* For a program that reads it, the message stays on one line. */
  const size_t width = isatty(fileno(console->err)) ? terminal.width - 1 : SIZE_MAX / 16;
  const struct words lines = terminal_wrap(arena, heading, width);
  struct text text = {.arena = arena};
  terminal_put(&text, words_join(arena, &lines, "\n"));
  text_add_format(&text, "\n%s", diagnostic_caret(diagnostic, terminal.width));
  fflush(console->out);
  print(console, console->err, text.bytes);
}

static void warn(void *self, const char *line) {
  struct console *console = self;
  wipe_progress(console);
  fprintf(console->err, "%s\n", line);
}

struct watcher {
  struct progress progress;
  struct console *console;
  time_t told;
};

static void tell_progress(struct progress *progress, enum stage stage, size_t count) {
  static const char *const messages[] = {
      [STAGE_ITERATING] = N_("%zu iterations; Ctrl-C stops"),
      [STAGE_GUESSING] = N_("guessing a basis, %zu iterations; Ctrl-C stops"),
      [STAGE_WAITING] = N_("guessing a basis, %zu s; Ctrl-C stops"),
      [STAGE_NARROWING] = N_("narrowing down the conflict, %zu rows tried; Ctrl-C stops"),
      [STAGE_RANGES] = N_("%zu ranges; Ctrl-C stops"),
      [STAGE_BRANCHING] = N_("%zu nodes; Ctrl-C stops, with the best point")};
  struct watcher *watcher = (struct watcher *)progress;
  FILE *stream = watcher->console->err;
  if (time(NULL) <= watcher->told)
    return;
  watcher->told = time(NULL);
  watcher->console->shows_progress = true;
  fputs("\r\033[K", stream);
  fprintf(stream, _(messages[stage]), count);
}

/* Work of less than a second shows nothing. */
static struct progress *watch(void *self, struct arena *arena) {
  struct console *console = self;
  if (!isatty(fileno(console->err)))
    return NULL;
  struct watcher *watcher = NEW(arena, struct watcher, 1);
  *watcher = (struct watcher){{tell_progress}, console, time(NULL) + 1};
  return &watcher->progress;
}

static bool cancelled(void *self) {
  const struct console *console = self;
  return ferror(console->out) != 0;
}

void console_init(struct console *console, const struct settings *settings, FILE *out, FILE *err) {
  *console = (struct console){.out = out, .err = err, .settings = settings};
  console->host = (struct host){.show = show,
                                .show_facts = show_facts,
                                .show_marks = show_marks,
                                .report = report,
                                .warn = warn,
                                .watch = watch,
                                .cancelled = cancelled,
                                .self = console};
  disk_serve(&console->host);
}
