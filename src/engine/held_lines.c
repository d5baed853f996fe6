/* Holds lines of a model, and reads them as a file with the same lines would be read. */
#include "lpstep/engine/held_lines.h"

#include "lpstep/base/sizes.h"
#include "lpstep/commands/model/current_model.h"
#include "lpstep/engine/dispatch.h"
#include "lpstep/engine/unknown_command.h"
#include "lpstep/read/edit.h"

#include <string.h>

enum { MOST_READ_SINGLY = 200, LONGEST_FRAGMENT = 2000, MOST_JOINED_SINGLY = 12 };
enum { MOST_BYTES_READ_SINGLY = 50000, MOST_ROWS_READ_AGAIN = 50000 };

/* One line, or several that are known to belong together. */
struct held_line {
  struct source source;
  enum line_kind kind;
  bool is_unfinished;
};

bool held_is_unfinished(const struct held_lines *held) {
  return held->count > 0 && held->items[held->count - 1].is_unfinished;
}

bool held_takes_more(const struct held_lines *held) {
  if (held->count == 0)
    return false;
  const struct held_line *last = &held->items[held->count - 1];
  return last->is_unfinished ||
         (strlen(last->source.text) < LONGEST_FRAGMENT && is_fragment(last->source.text));
}

/* Read alone, the last line would be taken for the end of the statement above it. */
static bool may_begin(const struct held_lines *held, const char *next) {
  if (held->count == 0)
    return false;
  const char *last = held->items[held->count - 1].source.text, *start = text_skip_blanks(next);
  const bool has_sign = *start == '+' || *start == '-' || text_starts(start, "−");
  return has_sign && strlen(last) < LONGEST_FRAGMENT && is_signed_sum(last);
}

/* By halves, so that a long model is not copied once for each line. */
static struct source joined(struct arena *arena, const struct held_line *lines, size_t count) {
  if (count == 1)
    return lines->source;
  struct arena *scratch = arena_new();
  const struct source first = joined(scratch, lines, count / 2);
  const struct source second = joined(scratch, lines + count / 2, count - count / 2);
  const struct source both = source_joined(arena, &first, &second);
  arena_free(scratch);
  return both;
}

/* Where the lines begin that are the pieces of one unfinished statement. */
static size_t first_unfinished(const struct held_lines *held) {
  size_t first = held->count;
  while (first > 0 && held->items[first - 1].is_unfinished)
    first--;
  return first;
}

static void join_unfinished(struct held_lines *held) {
  const size_t first = first_unfinished(held);
  if (first == held->count)
    return;
  held->items[first].source = joined(held->arena, held->items + first, held->count - first);
  if (held->count > first + 1)
    held->items[first].kind = LINE_MODEL;
  held->count = first + 1;
}

/* Whatever stands before such a line, more must follow. So the pieces of a long sum need not be
   joined and lexed again at each line. */
static bool ends_with_sign(const char *text) {
  const size_t length = strlen(text);
  return length > 0 && strchr("+-", text[length - 1]) && !strpbrk(text, "#!\\") &&
         !strstr(text, "//") && model_text_is_unfinished(text);
}

/* Whether the last statement is in pieces already, or long enough to be. */
static bool is_long(const struct held_lines *held) {
  const struct held_line *last = &held->items[held->count - 1];
  return (held->count > 1 && last[-1].is_unfinished) ||
         strlen(last->source.text) > LONGEST_FRAGMENT;
}

void held_add(struct held_lines *held, const struct line *line, struct place place) {
  if (!held->arena)
    held->arena = arena_new();
  struct arena *arena = held->arena;
  place.file = arena_string(arena, place.file);
  struct held_line added = {source_new(arena, line->text, place), line->kind, false};
  held->has_empty_line = false;
  if (held_is_unfinished(held) && is_long(held) && ends_with_sign(line->text)) {
    added.is_unfinished = true;
    PUSH(arena, held->items, held->count, added);
    return;
  }
  join_unfinished(held);
  const bool goes_on = held_takes_more(held) || may_begin(held, line->text);
  if (goes_on) {
    added.source = source_joined(arena, &held->items[held->count - 1].source, &added.source);
    added.kind = LINE_MODEL;
  }
  added.is_unfinished = model_text_is_unfinished(added.source.text);
  if (goes_on)
    held->items[held->count - 1] = added;
  else
    PUSH(arena, held->items, held->count, added);
}

void held_drop_unfinished(struct held_lines *held) {
  held->count = first_unfinished(held);
}

void held_clear(struct held_lines *held) {
  arena_free(held->arena);
  *held = (struct held_lines){0};
}

static bool try_together(struct engine *engine, const struct held_line *lines, size_t count) {
  struct arena *arena = arena_new();
  const struct source source = joined(arena, lines, count);
  const bool done = dispatch_try(engine, &source);
  arena_free(arena);
  return done;
}

/* Reads as few of the lines as make sense together, and gives their number: 0 after an error. */
static size_t read_first(struct engine *engine, const struct held_line *lines, size_t count) {
  const bool is_unknown = lines->kind == LINE_UNKNOWN;
  if (count > 1 && !is_unknown) {
    for (size_t taken = 1; taken <= count && taken <= MOST_JOINED_SINGLY; taken++)
      if (try_together(engine, lines, taken))
        return taken;
    if (count > MOST_JOINED_SINGLY && try_together(engine, lines, count))
      return count;
  }
  /* A line that was held as a title, with no model after it, is an unknown command after all. */
  return dispatch(engine, &lines->source, NULL,
                  is_unknown ? refuse_unknown_command : add_model_lines)
             ? 1
             : 0;
}

static void note_missing(struct engine *engine, const struct held_line *lines, size_t count) {
  if (engine->input.kind != INPUT_TYPED || engine->shell->lesson_depth > 0)
    return;
  for (size_t i = 0; i < count; i++)
    missing_add(&engine->missing, &(struct line){lines[i].source.text, lines[i].kind, NULL},
                i == 0);
}

static bool are_many(const struct held_lines *held) {
  size_t bytes = 0;
  for (size_t i = 0; i < held->count; i++)
    bytes += strlen(held->items[i].source.text);
  return held->count > MOST_READ_SINGLY ||
         (held->count > MOST_JOINED_SINGLY && bytes > MOST_BYTES_READ_SINGLY);
}

/* Whether reading the model again after each of so many lines would take long. */
static bool is_large(const struct problem *problem, size_t lines) {
  return problem && lines * problem->reading.model.row_count > MOST_ROWS_READ_AGAIN;
}

/* Reads up to `most` lines as one, and gives their number: 0 if no two can be. They stop before a
   new model, and are halved until they stop before any mistake. */
static size_t read_many(struct engine *engine, const struct held_line *lines, size_t most) {
  size_t count = 1;
  while (count < most && !text_begins_model(lines[count].source.text))
    count++;
  while (count > 1 && !try_together(engine, lines, count))
    count /= 2;
  return count > 1 ? count : 0;
}

bool held_read(struct engine *engine) {
  join_unfinished(&engine->held);
  struct held_lines held = engine->held;
  engine->held = (struct held_lines){0};
  size_t read = 0;
  if (held.count > MOST_READ_SINGLY && try_together(engine, held.items, held.count))
    read = held.count;
  const bool is_much = are_many(&held) || is_large(engine->shell->workspace.problem, held.count);
  for (size_t most = held.count; read < held.count;) {
    const struct held_line *rest = held.items + read;
    const size_t left = held.count - read;
    size_t taken = is_much ? read_many(engine, rest, smaller_size(most, left)) : 0;
    if (taken == 0)
      taken = read_first(engine, rest, left);
    if (taken == 0) {
      note_missing(engine, rest, left);
      break;
    }
    read += taken;
    most = 2 * taken;
  }
  const bool done = read == held.count;
  held_clear(&held);
  return done;
}
