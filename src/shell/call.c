/* Opens and closes a call, and serves its action: arguments, errors, notes and the model. */
#include "lpstep/shell/call.h"

#include "lpstep/base/attempt.h"
#include "lpstep/explain/refusal_page.h"
#include "lpstep/explain/run_page.h"
#include "lpstep/model/symbols.h"

#include <string.h>

static bool is_quote(char byte) {
  return byte == '"' || byte == '\'';
}

static size_t argument_length(const char *text) {
  const char *close = is_quote(*text) ? strchr(text + 1, *text) : NULL;
  if (close)
    return (size_t)(close - text) + 1;
  size_t length = 0;
  for (size_t depth = 0; text[length] && text[length] != '\n'; length++) {
    if (depth == 0 && strchr(" \t,", text[length]))
      break;
    const char *end_of_value =
        text_starts(text + length, "=\"") ? strchr(text + length + 2, '"') : NULL;
    if (end_of_value) /* title="Week 3" */
      length = (size_t)(end_of_value - text);
    else if (strchr("([", text[length]))
      depth++;
    else if (depth > 0 && strchr(")]", text[length]))
      depth--;
  }
  return length;
}

static void add_argument(struct call *call, struct span span) {
  const char *text = call->line->text;
  const bool is_quoted = span.end - span.begin > 1 && is_quote(text[span.begin]) &&
                         text[span.end - 1] == text[span.begin];
  const struct span inside = is_quoted ? (struct span){span.begin + 1, span.end - 1} : span;
  PUSH(call->arena, call->arguments, call->count,
       (struct argument){source_excerpt(call->arena, call->line, inside), span});
}

static void split_arguments(struct call *call) {
  const char *text = call->line->text;
  size_t at = strspn(text, " \t");
  call->word = (struct span){at, at + strcspn(text + at, " \t\n#(")};
  at = call->word.end + strspn(text + call->word.end, " \t");
  call->rest = (struct span){at, at};
  while (text[at] && text[at] != '\n' && text[at] != '#') {
    const struct span span = {at, at + argument_length(text + at)};
    if (span.end > at)
      add_argument(call, span);
    call->rest.end = span.end;
    at = span.end + strspn(text + span.end, " \t,");
  }
}

static void clear(struct call *call) {
  struct arena *arena = call->arena;
  call->page = (struct page){.arena = arena};
  call->board = (struct board){arena, &call->page, &call->workspace->settings.notation};
  call->diagnostic = (struct diagnostic){.arena = arena};
  call->result = NULL;
  call->awaits = AWAITS_LINE;
  call->consents.needed = 0;
  call->arguments = NULL;
  call->count = 0;
  if (call->command)
    split_arguments(call);
}

struct call *call_open(struct shell *shell, const struct source *line,
                       const struct command *command, bool (*action)(struct call *call)) {
  struct arena *arena = arena_new();
  struct source *own_line = NEW(arena, struct source, 1);
  *own_line = source_joined(arena, line, &(struct source){0});
  struct call *call = NEW(arena, struct call, 1);
  *call = (struct call){.shell = shell,
                        .workspace = &shell->workspace,
                        .arena = arena,
                        .line = own_line,
                        .command = command,
                        .before = workspace_copy(&shell->workspace),
                        .action = action};
  clear(call);
  return call;
}

bool call_act(struct call *call) {
  const struct command *command = call->command;
  if (command && call->count < command->least)
    return call_fail_usage(call, call->count);
  if (command && call->count > command->most)
    return call_fail_usage(call, command->most);
  return call->action(call);
}

struct acting {
  struct call *call;
  bool done;
};

static void act(void *self) {
  struct acting *acting = self;
  acting->done = call_act(acting->call);
}

/* A run that is given up within a step stands where its last whole step left it. */
static bool report_stopped_run(struct call *call) {
  const size_t iterations = call->workspace->step->iterations;
  fact_text(call_result(call), "status", "stopped");
  fact_text(call_result(call), "reason", "interrupted");
  fact_count(call_result(call), "iterations", iterations);
  say_interrupted(&call->board, iterations);
  return true;
}

static bool report_given_up(struct call *call, enum attempt_end end) {
  clear(call);
  call->is_given_up = true;
  call->keeps_changes = false;
  if (end == ATTEMPT_OUT_OF_MEMORY)
    return call_fail(call, _("there is not enough memory for this. Nothing has changed."));
  return call->keeps_steps ? report_stopped_run(call)
                           : call_fail(call, _("stopped by Ctrl-C. Nothing has changed."));
}

bool call_attempt(struct call *call) {
  struct document *document = call->shell->document; /* which `export` changes for a while */
  struct acting acting = {call, false};
  const enum attempt_end end = attempt(act, &acting);
  if (end == ATTEMPT_FINISHED)
    return acting.done;
  call->shell->document = document;
  return report_given_up(call, end);
}

void call_rewind(struct call *call) {
  workspace_replace(call->workspace, workspace_copy(&call->before));
  clear(call);
}

static void remember_question(const struct call *call) {
  struct workspace *workspace = call->workspace;
  struct arena *arena = workspace->problem->arena;
  const char *line = source_excerpt(
      arena, call->line,
      (struct span){call->word.begin, call->count > 0 ? call->rest.end : call->word.end});
  for (const struct question *asked = workspace->questions; asked; asked = asked->earlier)
    if (text_equal(asked->line, line))
      return;
  workspace->questions =
      arena_duplicate(arena, &(struct question){workspace->questions, call->command, line}, 1,
                      sizeof(struct question));
}

static void show_outcome(void *self) {
  struct call *call = self;
  shell_show(call->shell, &call->page);
  if (call->result)
    shell_show_facts(call->shell, call->result);
}

bool call_show(struct call *call) {
  const enum attempt_end end = attempt(show_outcome, call);
  if (end == ATTEMPT_FINISHED)
    return true;
  call->keeps_changes = true;
  if (end == ATTEMPT_OUT_OF_MEMORY)
    return call_fail(call, _("this was carried out, but there is not enough memory to show it."));
  return call_fail(call, _("this was carried out, but Ctrl-C stopped it from being shown."));
}

static void commit(struct call *call) {
  struct shell *shell = call->shell;
  if (command_has(call->command, COMMAND_REWINDS) ||
      workspace_equal(&call->before, call->workspace)) {
    workspace_release(&call->before);
    return;
  }
  const char *line = text_skip_blanks(call->line->text);
  undo_push(&shell->undo, call->before, arena_substring(call->arena, line, strcspn(line, "\n")));
  undo_clear(&shell->redo);
}

void call_close(struct call *call, bool done) {
  struct shell *shell = call->shell;
  if (done && command_has(call->command, COMMAND_EXPORTED))
    remember_question(call);
  if (done || call->keeps_changes)
    commit(call);
  else
    workspace_replace(call->workspace, call->before);
  if (!done && call->diagnostic.message)
    shell_report(shell, &call->diagnostic);
  if (!done || command_has(call->command, COMMAND_KEEPS_RESULT)) {
    arena_free(call->arena);
    return;
  }
  arena_free(shell->result_arena);
  shell->result_arena = call->arena;
  shell->result = call->result;
}

void call_again(struct shell *shell, const struct question *question) {
  struct arena *arena = arena_new();
  const struct source line = source_new(arena, question->line, (struct place){"", 0});
  struct call *call = call_open(shell, &line, question->command, question->command->action);
  if (call_act(call))
    shell_show(shell, &call->page);
  workspace_replace(&shell->workspace, call->before);
  arena_free(call->arena);
  arena_free(arena);
}

struct progress *call_progress(struct call *call) {
  const struct host *host = call->shell->host;
  return host->watch(host->self, call->arena);
}

bool call_fail_at(struct call *call, struct span span, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  /* A line that the command line stands for has no place, and is not shown. */
  vdiagnose(&call->diagnostic, call->line->places[0].line > 0 ? call->line : NULL, span, format,
            arguments);
  va_end(arguments);
  return false;
}

bool call_fail(struct call *call, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const char *message = arena_vformat(call->arena, format, arguments);
  va_end(arguments);
  return call_fail_at(call, call->word, "%s", message);
}

bool call_fail_unknown(struct call *call, struct span span, phrase complaint, const char *word,
                       const struct words *known) {
  struct words named = {0};
  for (size_t i = 0; i < known->count; i++)
    if (known->items[i])
      words_add(call->arena, &named, known->items[i]);
  const char *nearest = words_nearest(&named, word);
  if (nearest)
    return call_fail_at(call, span, _("%s Did you mean %s?"), complaint,
                        typed(&call->board, "%s", nearest));
  if (named.count == 0)
    return call_fail_at(call, span, "%s", complaint);
  return call_fail_at(call, span, _("%s There are: %s."), complaint, listed(&call->board, &named));
}

bool call_fail_usage(struct call *call, size_t argument) {
  const struct command *command = call->command;
  const struct span span = argument < call->count
                               ? (struct span){call->arguments[argument].span.begin, call->rest.end}
                               : (struct span){call->rest.end, call->rest.end};
  if (command->most == 0)
    return call_fail_at(call, span, _("%s takes nothing after it."),
                        typed(&call->board, "%s", command->name));
  return call_fail_at(call, span, _("this command is written %s, as in %s."),
                      typed(&call->board, "%s %s", command->name, _(command->usage)),
                      typed(&call->board, "%s", command->example));
}

static void let_go(void *run, size_t count) {
  (void)count;
  run_release(run);
}

void call_hold_run(struct call *call) {
  struct run *run = call->workspace->run;
  if (!run)
    return;
  run->holders++;
  arena_defer(call->arena, let_go, run, 1);
}

struct fact *call_result(struct call *call) {
  if (!call->result)
    call->result = facts_new(call->arena);
  return call->result;
}

void call_note(struct call *call, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const char *note = arena_vformat(call->arena, format, arguments);
  va_end(arguments);
  say(&call->board, "%s", note);
  if (call->shell->format == FORMAT_JSON && !call->shell->quiet)
    shell_warn(call->shell,
               arena_format(call->arena, "lpstep: %s", phrase_plain(call->arena, note)));
}

const struct model *call_model_as_read(struct call *call) {
  const struct problem *problem = call->workspace->problem;
  const struct model *model = problem ? &problem->reading.model : NULL;
  if (model && (model->variable_count > 0 || model->row_count > 0 || model->sense != SENSE_NONE))
    return model;
  call_fail(call,
            _("there is no model yet. Type one, beginning with a line such as %s, or try %s."),
            typed(&call->board, "max 3 x1 + 5 x2"), typed(&call->board, "example carpenter"));
  return NULL;
}

bool call_fail_symbols(struct call *call, const char *needer) {
  const char *name = model_symbol(&call->workspace->problem->reading.model, 0)->name;
  return call_fail(call,
                   _("%s needs numbers, and %s is a symbol. Give it a value, as in %s; %s makes it "
                     "a symbol again."),
                   typed(&call->board, "%s", needer), symbol(&call->board, name),
                   typed(&call->board, "parameter %s = 1", name),
                   typed(&call->board, "parameter %s", name));
}

const struct model *call_model(struct call *call) {
  const struct model *model = call_model_as_read(call);
  const struct diagnostic *doubt = model ? call->workspace->problem->reading.doubt : NULL;
  if (model && !doubt && model->symbol_count > 0 &&
      !command_has(call->command, COMMAND_TAKES_SYMBOLS)) {
    call_fail_symbols(call, call->command ? call->command->name : "lpstep");
    return NULL;
  }
  if (!doubt)
    return model;
  call->diagnostic = *doubt;
  call->diagnostic.arena = call->arena;
  return NULL;
}

const struct model *call_linear_model(struct call *call) {
  const struct model *model = call_model(call);
  if (!model || model_is_linear(model))
    return model;
  if (model->symbol_count > 0) {
    call_fail_symbols(call, call->command->name);
    return NULL;
  }
  call_fail(call, "%s",
            explain_refusal(&call->board, call->command->name, model, accepts_linear(model)));
  return NULL;
}
