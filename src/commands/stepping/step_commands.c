/* Commands that move through a run a step at a time, and that look at it. */
#include "lpstep/commands/stepping/commands.h"

#include "lpstep/commands/stepping/routes.h"
#include "lpstep/commands/stepping/stepping.h"
#include "lpstep/explain/run_page.h"
#include "lpstep/render/terminal.h"

static void advise_enter(struct call *call) {
  struct shell *shell = call->shell;
  if (!shell->interactive || shell->lesson_depth > 0 || shell->knows_enter || shell->practice ||
      current_scene(call->arena, call->workspace).next->outlook != OUTLOOK_GOES_ON)
    return;
  shell->knows_enter = true;
  advise(&call->board, _("Enter takes the next step; %s explains it."), typed(&call->board, "why"));
}

bool command_start(struct call *call) {
  return start_as_told(call, NULL) && present_current(call, PRESENT_ALL) && report_current(call);
}

static bool read_times(struct call *call, size_t *times) {
  *times = 1;
  return call->count == 0 || (read_count(times, call->arguments[0].text) && *times > 0) ||
         call_fail_usage(call, 0);
}

/* Moves on by a step, or a part of one. False at the end. */
static bool step_once(struct call *call) {
  struct workspace *workspace = call->workspace;
  struct arena *arena = arena_new();
  const struct move move = workspace_move(workspace);
  size_t parts = 1;
  if (workspace->settings.notation.detail == DETAIL_FINE) {
    const struct scene scene = current_scene(call->arena, workspace);
    parts = count_parts(call, &scene);
  }
  /* A record may point into its state, which the next call on the history can replace. */
  const void *state = history_state(workspace->run->history, workspace->step);
  const struct record *record = workspace->run->entry->method->decide(arena, state, &move);
  const bool goes_on = record->outlook == OUTLOOK_GOES_ON;
  if (goes_on && ++workspace->part >= parts)
    take_step(workspace, &move, record);
  arena_free(arena);
  return goes_on;
}

static bool say_no_step_is_left(struct call *call) {
  const struct scene scene = current_scene(call->arena, call->workspace);
  if (!require_legal_move(call, &scene) || !present_current(call, PRESENT_NOTHING))
    return false;
  advise(&call->board, _("That was the last step. %s goes back, and %s begins again."),
         typed(&call->board, "back"), typed(&call->board, "restart"));
  return true;
}

static bool present_step(struct call *call, size_t taken, size_t times) {
  new_paragraph(&call->board);
  if (taken >= MOST_STEPS_SHOWN)
    return true;
  return taken + 1 == times ? present_current(call, PRESENT_ALL) : show_current_at_once(call);
}

bool command_step(struct call *call) {
  size_t times = 0, taken = call->workspace->run ? 0 : 1;
  if (!read_times(call, &times) || !ensure_run(call) ||
      (taken > 0 && !present_current(call, PRESENT_ALL)))
    return false;
  call->keeps_steps = times > 1;
  for (; taken < times && !interrupted && step_once(call); taken++)
    if (!present_step(call, taken, times))
      return false;
  if (taken > MOST_STEPS_SHOWN) {
    say_steps_skipped(&call->board, taken - MOST_STEPS_SHOWN - 1);
    if (!present_current(call, PRESENT_ALL))
      return false;
  }
  if (interrupted && taken < times) {
    say_interrupted(&call->board, call->workspace->step->iterations);
    return report_current(call);
  }
  if (taken == 0 && !say_no_step_is_left(call))
    return false;
  advise_enter(call);
  return report_current(call);
}

/* In parts, the place before a state is the last part of the step that made it. */
static void back_once(struct call *call) {
  struct workspace *workspace = call->workspace;
  const struct step *step = workspace->step;
  if (workspace->part > 0) {
    workspace->part--;
    return;
  }
  if (has_picks(workspace->picks)) {
    workspace_go_to(workspace, step);
    return;
  }
  workspace_go_to(workspace, step->previous);
  if (workspace->settings.notation.detail != DETAIL_FINE || has_picks(step->move.picks))
    return;
  const struct scene scene = current_scene(call->arena, workspace);
  workspace->part = count_parts(call, &scene) - 1;
}

static bool at_start(const struct workspace *workspace) {
  return !workspace->step->previous && workspace->part == 0 && !has_picks(workspace->picks);
}

static bool show_place(struct call *call) {
  if (call->workspace->part == 0)
    say_place(&call->board, call->workspace->step);
  return present_current(call, PRESENT_STATE) && report_current(call);
}

bool command_back(struct call *call) {
  size_t times = 0;
  if (!read_times(call, &times) || !require_steps(call))
    return false;
  if (at_start(call->workspace))
    return call_fail(
        call, _("this is the start: there is no step to take back. %s undoes other commands."),
        typed(&call->board, "undo"));
  for (; times > 0 && !at_start(call->workspace); times--)
    back_once(call);
  return show_place(call);
}

bool command_restart(struct call *call) {
  if (!ensure_run(call) || !require_steps(call))
    return false;
  workspace_go_to(call->workspace, history_start(call->workspace->run->history));
  return present_current(call, PRESENT_ALL) && report_current(call);
}

bool command_show(struct call *call) {
  struct settings *settings = NEW(call->arena, struct settings, 1);
  *settings = call->workspace->settings;
  if (call->count > 0 &&
      !setting_assign(setting_named("style"), settings, call->arguments[0].text)) {
    const char *name = call->arguments[0].text;
    const struct words names = setting_choices(call->arena, setting_named("style"));
    if (command_named(&call->shell->commands, name))
      return call_fail_at(call, call->arguments[0].span,
                          _("%s is a command of its own: type it alone."),
                          typed(&call->board, "%s", name));
    return call_fail_unknown(call, call->arguments[0].span,
                             words(&call->board, _("there is no style %s."), name), name, &names);
  }
  call->board.notation = &settings->notation;
  const bool starts = !call->workspace->run;
  return ensure_run(call) && present_current(call, starts ? PRESENT_ALL : PRESENT_STATE) &&
         report_current(call);
}

void show_trace(struct call *call, size_t from, bool folded) {
  enum { FIRST_SHOWN = 6, LAST_SHOWN = 3 };
  const struct workspace *workspace = call->workspace;
  const struct step **path = history_path(call->arena, workspace->step);
  const size_t last = workspace->step->depth;
  struct table *table = NULL;
  for (size_t depth = from; depth <= last && !interrupted; depth++) {
    if (folded && depth == from + FIRST_SHOWN && depth + LAST_SHOWN + 2 <= last) {
      table_add_row(table, ROW_BODY)->text = "⋮";
      depth = last + 1 - LAST_SHOWN;
    }
    struct board board = {arena_new(), &call->page, call->board.notation};
    const struct scene scene = scene_on_path(board.arena, workspace, path, depth);
    const size_t first = table ? table->row_count : 0;
    table = run_explainer(workspace)->trace(&board, table, &scene);
    table_keep_rows(table, first);
    arena_free(board.arena);
  }
}

bool command_trace(struct call *call) {
  if (!require_steps(call))
    return false;
  if (call->shell->format == FORMAT_JSON)
    describe_steps(call, call_result(call));
  else
    show_trace(call, 0, false);
  return true;
}

static bool explain_cell(struct call *call, const struct scene *scene) {
  const struct explainer *explainer = run_explainer(call->workspace);
  if (!explainer->why_cell)
    return call_fail_at(call, call->rest,
                        _("this method has no tableau. %s alone explains the last step."),
                        typed(&call->board, "why"));
  if (call->count == 1)
    return call_fail_usage(call, 1);
  const enum cell_search found =
      explainer->why_cell(&call->board, scene, call_name(call, 0), call_name(call, 1));
  if (found == CELL_DROPPED)
    return call_fail_at(call, call->arguments[0].span,
                        _("the artificial %s has been dropped. %s brings its column back."),
                        call->arguments[0].text, typed(&call->board, "set artificials keep"));
  if (found == CELL_NO_COLUMN)
    return call_fail_at(call, call->arguments[0].span,
                        _("there is no column %s. Name a variable, or b for the right side."),
                        call->arguments[0].text);
  return found == CELL_FOUND || call_fail_at(call, call->arguments[1].span,
                                             _("there is no row %s. Name a basic variable, or Z "
                                               "for the objective; the column comes first."),
                                             call->arguments[1].text);
}

static bool has_part(struct call *call, const struct scene *scene, size_t part) {
  struct board unseen = {call->arena, &(struct page){.arena = call->arena}, call->board.notation};
  return scene->explainer->why_part && scene->explainer->why_part(&unseen, scene, part);
}

/* A screen takes one part at a time; a handout and JSON take them all. */
static void explain_from(struct call *call, const struct scene *scene, size_t part) {
  const bool takes_all = call->shell->document || call->shell->format == FORMAT_JSON;
  if (part == 1)
    scene->explainer->why(&call->board, scene);
  else
    scene->explainer->why_part(&call->board, scene, part);
  if (!has_part(call, scene, part + 1))
    return;
  if (takes_all)
    explain_from(call, scene, part + 1);
  else
    advise(&call->board,
           part == 1 ? _("%s shows every line of the step.") : _("%s shows its matrix."),
           typed(&call->board, "why %zu", part + 1));
}

bool command_why(struct call *call) {
  if (!require_run(call))
    return false;
  struct scene scene = current_scene(call->arena, call->workspace);
  if (call->workspace->part > 0)
    scene = scene_ahead(call, &scene);
  size_t part = 1;
  if (call->count == 0 || (call->count == 1 && read_count(&part, call->arguments[0].text) &&
                           has_part(call, &scene, part)))
    explain_from(call, &scene, part);
  else if (!explain_cell(call, &scene))
    return false;
  if (call->shell->format == FORMAT_JSON) {
    struct text text = {.arena = call->arena};
    enum spacing spacing = SPACING_FRESH;
    render_terminal(&text, &(struct terminal){.width = 1000}, &call->page, &spacing);
    fact_text(call_result(call), "why", text_string(&text));
  }
  return true;
}
