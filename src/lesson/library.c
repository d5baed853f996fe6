/* Names the lessons that come with lpstep, and lists them by chapter. */
#include "lpstep/lesson/library.h"

#include "lpstep/base/path.h"
#include "lpstep/lesson/commands.h"
#include "lpstep/lesson/lesson.h"

#include <string.h>

struct library library_open(struct arena *arena, const struct host *host) {
  struct library library = {.paths = host->lesson_files(host->self, arena)};
  for (size_t i = 0; i < library.paths.count; i++) {
    const char *file = file_name(library.paths.items[i]);
    const char *name = file + strspn(file, "0123456789-");
    words_add(arena, &library.names, text_printable(arena, name, strlen(name) - strlen(".md")));
  }
  return library;
}

static const char *const chapters[] = {N_("Modelling and geometry"), N_("The simplex"),
                                       N_("Duality and Farkas"),     N_("Interior points"),
                                       N_("Nonlinear optimisation"), N_("Integer programs"),
                                       N_("Tables and games"),       N_("Other lessons")};

/* From 1: the first digit of the file's name is from 0. */
static size_t chapter_of(const char *path) {
  const size_t chapter = (size_t)(*file_name(path) - '0') + 1;
  return chapter < COUNT_OF(chapters) ? chapter : COUNT_OF(chapters);
}

static const char *chapter_title(size_t chapter) {
  return chapter >= 1 && chapter <= COUNT_OF(chapters) ? _(chapters[chapter - 1]) : "";
}

const char *library_chapter(const char *path) {
  return chapter_title(chapter_of(path));
}

/* Gives the cause if the file cannot be read. The lesson is then empty. */
static const char *read_lesson(struct arena *arena, struct lesson *lesson,
                               const struct shell *shell, const char *path) {
  struct text bytes = {.arena = arena};
  const char *cause = shell_read_file(shell, &bytes, path);
  *lesson = cause ? (struct lesson){0}
                  : lesson_parse(arena, text_printable(arena, text_string(&bytes), bytes.length));
  return cause;
}

const char *library_own_name(struct arena *arena, const struct shell *shell,
                             const struct library *library, size_t index) {
  struct lesson lesson;
  read_lesson(arena, &lesson, shell, library->paths.items[index]);
  return lesson.name ? lesson.name : words_at(&library->names, index);
}

struct words library_own_names(struct arena *arena, const struct shell *shell,
                               const struct library *library) {
  struct words names = {0};
  for (size_t i = 0; i < library->paths.count; i++)
    words_add(arena, &names, library_own_name(arena, shell, library, i));
  return names;
}

struct entry {
  const char *name, *title;
  size_t chapter;
  bool is_done;
};

/* NULL after an error. */
static const struct entry *list_entries(struct call *call, const struct library *library,
                                        size_t wanted) {
  const struct words done = lessons_done(call->arena, call->shell);
  struct entry *entries = NEW(call->arena, struct entry, library->names.count);
  struct fact *facts = fact_list(call_result(call), "lessons");
  for (size_t i = 0; i < library->names.count; i++) {
    const char *name = library->names.items[i];
    struct lesson lesson;
    const char *path = library->paths.items[i],
               *cause = read_lesson(call->arena, &lesson, call->shell, path);
    if (cause) {
      call_fail(call, _("cannot read %s: %s."), text_printable(call->arena, path, strlen(path)),
                cause);
      return NULL;
    }
    entries[i] =
        (struct entry){lesson.name ? lesson.name : name, lesson.title,
                       chapter_of(library->paths.items[i]), words_find(&done, name) != NONE};
    if (wanted > 0 && entries[i].chapter != wanted)
      continue;
    struct fact *item = fact_record(facts, NULL);
    fact_text(item, "name", name);
    fact_text(item, "title", lesson.title);
    fact_count(item, "chapter", entries[i].chapter);
  }
  return entries;
}

/* The first that is not done, in a chapter or with 0 in any; NULL if all are. */
static const struct entry *next_entry(const struct entry *entries, size_t count, size_t chapter) {
  for (size_t i = 0; i < count; i++)
    if (!entries[i].is_done && (chapter == 0 || entries[i].chapter == chapter))
      return &entries[i];
  return NULL;
}

static void show_chapter(struct board *board, const struct entry *entries, size_t count,
                         size_t chapter) {
  say_heading(board, "%zu. %s", chapter, chapter_title(chapter));
  struct table *table = add_glossary(board, 3);
  for (size_t i = 0; i < count; i++)
    if (entries[i].chapter == chapter)
      table_add_phrases(
          table, ROW_BODY,
          (phrase[]){entries[i].is_done ? _("done") : NULL, entries[i].name, entries[i].title});
}

static void show_overview(struct board *board, const struct entry *entries, size_t count) {
  struct table *table = add_glossary(board, 4);
  table_add_phrases(table, ROW_HEADING, (phrase[]){"", _("chapter"), _("done"), _("next")});
  for (size_t first = 0, end = 0; first < count; first = end) {
    const size_t chapter = entries[first].chapter;
    const struct entry *next = next_entry(entries, count, chapter);
    size_t done = 0;
    for (; end < count && entries[end].chapter == chapter; end++)
      done += entries[end].is_done ? 1 : 0;
    table_add_phrases(table, ROW_BODY,
                      (phrase[]){words(board, "%zu", chapter), chapter_title(chapter),
                                 words(board, _("%zu of %zu"), done, end - first),
                                 next ? next->name : NULL});
  }
}

bool command_lessons(struct call *call) {
  struct board *board = &call->board;
  const struct library library = library_open(call->arena, call->shell->host);
  const size_t count = library.names.count;
  if (count == 0)
    return call_fail(call, _("the lessons are not installed. They should be in %s."),
                     LESSON_FOLDER);
  const size_t last = chapter_of(library.paths.items[count - 1]);
  size_t wanted = 0;
  if (call->count > 0 &&
      (!read_count(&wanted, call->arguments[0].text) || wanted < 1 || wanted > last))
    return call_fail_at(call, call->rest, _("%s is a whole number from %zu to %zu."),
                        _("a chapter"), (size_t)1, last);
  const struct entry *entries = list_entries(call, &library, wanted);
  if (!entries)
    return false;
  const struct entry *next = next_entry(entries, count, wanted);
  if (wanted > 0)
    show_chapter(board, entries, count, wanted);
  else
    show_overview(board, entries, count);
  if (next)
    say(board, _("Next: %s, with %s."), next->title ? next->title : next->name,
        typed(board, "play %s", next->name));
  advise(board, _("%s lists the lessons of one chapter."),
         typed(board, "lessons %zu", wanted % last + 1));
  return true;
}
