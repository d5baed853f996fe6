/* `record`: writes each line that succeeds into a lesson. */
#include "lpstep/lesson/recorder.h"

#include "lpstep/base/attempt.h"
#include "lpstep/base/path.h"
#include "lpstep/commands/model/commands.h"
#include "lpstep/lesson/commands.h"
#include "lpstep/read/edit.h"
#include "lpstep/read/formats/dialect.h"

#include <string.h>

struct recorder {
  struct arena *arena;
  const char *path;
  struct text text;
  bool in_block;
  /* What the user could undo before, put aside: the lesson could not. */
  struct undo_stack undo;
};

void recorder_free(struct recorder *recorder) {
  if (!recorder)
    return;
  undo_clear(&recorder->undo);
  arena_free(recorder->arena);
}

static void add_lines(struct recorder *recorder, const char *lines) {
  text_add(&recorder->text, recorder->in_block ? "" : "\n```lpstep\n");
  text_add(&recorder->text, lines);
  recorder->in_block = true;
}

static void add_narration(struct recorder *recorder, const char *comment) {
  const bool follows_prose =
      !recorder->in_block && recorder->text.bytes[recorder->text.length - 2] != '\n';
  if (recorder->in_block)
    text_add(&recorder->text, "```\n\n");
  else if (!follows_prose)
    text_add(&recorder->text, "\n");
  const char *prose = text_skip_blanks(comment + 1);
  text_add(&recorder->text, *prose == '`' || *prose == '~' ? "\\" : ""); /* never a fence */
  text_add(&recorder->text, prose);
  recorder->in_block = false;
}

/* A model goes into the lesson itself, so that it needs no other file. */
static void add_model(struct recorder *recorder, const struct workspace *workspace) {
  const struct reading *reading = &workspace->problem->reading;
  if (!keeps_source(reading)) {
    add_lines(recorder, arena_format(recorder->arena, "new\n%s",
                                     spell_model(recorder->arena, &reading->model)));
    return;
  }
  const char *text =
      edit_without_commas(recorder->arena, &reading->source, workspace->settings.comma);
  const bool objective_first = reading->model.row_count == 0 ||
                               reading->objective_span.begin < reading->origins[0].span.begin;
  if (reading->model.sense == SENSE_NONE)
    add_lines(recorder, "new\n");
  add_lines(recorder, objective_first ? text : spell_model(recorder->arena, &reading->model));
}

static const char *content(struct arena *arena, const struct recorder *recorder) {
  return arena_format(arena, "%s%s", recorder->text.bytes, recorder->in_block ? "```\n" : "");
}

/* NULL, or the cause of a failure. */
static const char *write_recording(struct call *call) {
  const struct recorder *recorder = call->shell->recorder;
  return shell_write_file(call->shell, recorder->path, content(call->arena, recorder), false);
}

void recorder_add(struct call *call) {
  struct recorder *recorder = call->shell->recorder;
  if (!recorder || command_has(call->command, COMMAND_UNRECORDED))
    return;
  const char *line = text_skip_blanks(call->line->text);
  if (*line == '#')
    add_narration(recorder, line);
  else if (call->command && call->command->action == command_load)
    add_model(recorder, call->workspace);
  else
    add_lines(recorder, line);
  const char *cause = write_recording(call);
  if (cause)
    call_note(call,
              _("The recording cannot be written just now: %s. It is kept, and tried again at the "
                "next line."),
              cause);
}

static bool stop_recording(struct call *call) {
  struct shell *shell = call->shell;
  struct recorder *recorder = shell->recorder;
  if (!recorder)
    return call_fail(call, _("nothing is being recorded."));
  const char *path = text_printable(call->arena, recorder->path, strlen(recorder->path));
  const char *cause = write_recording(call);
  if (cause)
    return call_fail(call, _("cannot write %s: %s."), path, cause);
  say(&call->board, _("The lesson is in %s."), path);
  for (size_t i = 0; i < shell->undo.count; i++)
    undo_push(&recorder->undo, workspace_copy(&shell->undo.entries[i].workspace),
              shell->undo.entries[i].line);
  const struct undo_stack since = shell->undo;
  shell->undo = recorder->undo;
  recorder->undo = since;
  recorder_free(recorder);
  shell->recorder = NULL;
  return true;
}

bool command_record(struct call *call) {
  struct shell *shell = call->shell;
  if (shell->lesson_depth > 0)
    return call_fail(call, _("a lesson cannot record another."));
  if (text_equal(call->arguments[0].text, "off"))
    return stop_recording(call);
  if (shell->recorder)
    return call_fail(call, _("a recording is on already. %s ends it."),
                     typed(&call->board, "record off"));
  if (!call_may_write(call, 0))
    return false;
  struct arena *arena = arena_new();
  struct recorder *recorder = NEW(arena, struct recorder, 1);
  *recorder = (struct recorder){
      arena, arena_string(arena, call_path(call, 0, false)), {.arena = arena}, false, {0}};
  const char *name = file_name(call->arguments[0].text);
  text_add_format(&recorder->text, "# %.*s\n", (int)strcspn(name, "."), name);
  const struct settings usual = default_settings();
  const struct words changes =
      settings_difference(arena, &usual, &call->workspace->settings, false);
  for (size_t i = 0; i < changes.count; i++)
    add_lines(recorder, arena_format(arena, "%s\n", changes.items[i]));
  if (call->workspace->problem)
    add_model(recorder, call->workspace);
  if (!call_write_file(call, 0, content(arena, recorder))) {
    recorder_free(recorder);
    return false;
  }
  say(&call->board, _("Recording. A line that begins with # becomes narration, and %s ends it."),
      typed(&call->board, "record off"));
  if (call->workspace->run)
    say_on(&call->board, _("The lesson begins with the model, so stepping starts again."));
  attempt_insist();
  recorder->undo = shell->undo;
  undo_push(&recorder->undo, workspace_copy(call->workspace), call->command->name);
  workspace_set_run(call->workspace, NULL);
  shell->undo = (struct undo_stack){0};
  undo_clear(&shell->redo);
  shell->recorder = recorder;
  return true;
}
