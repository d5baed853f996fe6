/* Runs a call, keeps it open while it waits, and closes it. */
#include "lpstep/engine/dispatch.h"

#include "lpstep/commands/model/commands.h"
#include "lpstep/commands/model/current_model.h"
#include "lpstep/commands/stepping/commands.h"
#include "lpstep/commands/tutor/practice.h"
#include "lpstep/explain/model_page.h"
#include "lpstep/lesson/ask.h"
#include "lpstep/lesson/player.h"
#include "lpstep/lesson/recorder.h"

static bool is_theory(const struct command *command) {
  return command && (command->group == GROUP_THEORY || command->group == GROUP_CALCULUS);
}

/* Whatever is said about a model's solutions leaves its integer conditions out, unless the command
   has said otherwise. */
static void mark_relaxation(struct call *call) {
  const struct problem *problem = call->workspace->problem;
  const bool speaks_of_solutions = is_theory(call->command) || call->action == command_compare;
  if (!speaks_of_solutions || call->minds_integers || !problem ||
      !model_has_integers(&problem->reading.model))
    return;
  say_relaxation(&call->board, &problem->reading.model);
  if (call->result && !fact_find(call->result, "relaxation"))
    fact_truth(call->result, "relaxation", true);
}

static void follow_model(struct missing_lines *missing, const struct call *call) {
  const bool is_changed = call->workspace->problem != call->before.problem;
  const bool brings_model = command_has(call->command, COMMAND_BRINGS_MODEL) &&
                            (is_changed || call->action == command_new);
  if (call->begins_model || brings_model)
    missing_clear(missing);
  else if (is_changed)
    missing_forget_retyped(missing, call->line->text);
}

static bool counts_on_whole_model(const struct call *call) {
  const bool starts_run = call->workspace->run && call->workspace->run != call->before.run &&
                          !command_has(call->command, COMMAND_REWINDS);
  return starts_run || is_theory(call->command) || command_has(call->command, COMMAND_CONCLUDES);
}

static void finish(struct engine *engine, struct call *call, bool done) {
  struct shell *shell = engine->shell;
  const bool is_users = shell->lesson_depth == 0;
  if (done && call->action != practice_answer)
    recorder_add(call);
  if (done)
    practice_follow(call);
  if (done || call->keeps_changes)
    mark_relaxation(call);
  if (done || call->keeps_changes)
    done = call_show(call) && done;
  if (done && is_users)
    follow_model(&engine->missing, call);
  if (!done) {
    engine->failed = true;
    engine->failed_line = call->line->places[call->line->line_count - 1].line;
  }
  const bool warns = is_users && counts_on_whole_model(call);
  call_close(call, done);
  if (warns)
    missing_warn(&engine->missing, shell);
}

/* After the action, or a reply to it: the call is over, or it is left open. */
static bool settle(struct engine *engine, struct call *call, bool done) {
  if (call->awaits == AWAITS_LINE && !call->player) {
    finish(engine, call, done);
    return done;
  }
  if (call->awaits == AWAITS_ANSWER)
    shell_show(engine->shell, &call->page);
  call->outer = engine->open;
  engine->open = call;
  return true;
}

bool dispatch(struct engine *engine, const struct source *line, const struct command *command,
              bool (*action)(struct call *call)) {
  struct call *call = call_open(engine->shell, line, command, action);
  return settle(engine, call, call_attempt(call));
}

static void close_in_silence(struct call *call) {
  call->diagnostic.message = NULL;
  call_close(call, false);
}

bool dispatch_try(struct engine *engine, const struct source *lines) {
  struct call *call = call_open(engine->shell, lines, NULL, add_model_lines);
  const bool done = call_attempt(call);
  const bool is_over = done || call->is_given_up;
  if (is_over)
    finish(engine, call, done);
  else
    close_in_silence(call);
  return is_over;
}

static struct call *take_open_call(struct engine *engine) {
  struct call *call = engine->open;
  engine->open = call->outer;
  return call;
}

void dispatch_answer(struct engine *engine, const char *reply) {
  struct call *call = take_open_call(engine);
  ask_hear(call, text_trimmed(call->arena, reply));
  settle(engine, call, true);
}

void dispatch_consent(struct engine *engine, bool is_given) {
  struct call *call = take_open_call(engine);
  if (is_given)
    call->consents.given++;
  else
    call->consents.is_refused = true;
  call_rewind(call);
  settle(engine, call, call_attempt(call));
}

void dispatch_end_lesson(struct engine *engine) {
  struct call *call = take_open_call(engine);
  finish(engine, call, player_close(call->player));
}

void dispatch_abandon(struct engine *engine) {
  struct call *call = take_open_call(engine);
  if (call->player)
    player_close(call->player);
  close_in_silence(call);
}
