/* Commands that go to the end of a run. */
#include "lpstep/commands/model/current_model.h"
#include "lpstep/commands/stepping/commands.h"

#include "lpstep/commands/stepping/stepping.h"
#include "lpstep/explain/answer_page.h"
#include "lpstep/explain/model_page.h"
#include "lpstep/explain/run_page.h"
#include "lpstep/sparse/sparse_method.h"

#include "lpstep/commands/stepping/integer_routes.h"
#include "lpstep/commands/stepping/routes.h"
#include "lpstep/commands/theory/symbol_commands.h"
#include <time.h>

static struct move running_move(const struct workspace *workspace) {
  struct move move = workspace_move(workspace);
  move.escape_cycles = true;
  return move;
}

/* Shows one state at once, so that a long run needs no more memory than a short one. */
static void show_running(struct call *call, enum presentation what) {
  struct page page = {.arena = arena_new()};
  struct board board = {page.arena, &page, call->board.notation};
  const struct scene scene = scene_with(page.arena, call->workspace, running_move(call->workspace));
  shell_show(call->shell, &call->page);
  if (scene.next->outlook == OUTLOOK_GOES_ON) {
    present(call, &board, &scene, what);
    new_paragraph(&board);
  }
  shell_show(call->shell, &page);
  arena_free(page.arena);
}

enum halt run_to_end(struct call *call, size_t most_shown) {
  struct workspace *workspace = call->workspace;
  const struct run *run = workspace->run;
  struct progress *progress = call_progress(call);
  enum halt halt = HALT_NONE;
  for (size_t taken = 0; halt == HALT_NONE; taken++) {
    struct arena *arena = arena_new();
    const struct move move = running_move(workspace);
    const struct record *record =
        run->entry->method->decide(arena, history_state(run->history, workspace->step), &move);
    if (record->outlook != OUTLOOK_GOES_ON)
      halt = HALT_END;
    else if (interrupted || shell_output_is_lost(call->shell))
      halt = HALT_INTERRUPT;
    else if (record->iteration && workspace->step->iterations >= run->limit)
      halt = HALT_LIMIT;
    else
      take_step(workspace, &move, record);
    if (halt == HALT_NONE && taken < most_shown) {
      show_running(call, PRESENT_ALL);
    } else {
      progress_tell(progress, STAGE_ITERATING, workspace->step->iterations);
    }
    arena_free(arena);
  }

  return halt;
}

static bool report_halt(struct call *call, enum halt halt) {
  const size_t iterations = call->workspace->step->iterations;
  struct fact *facts = call_result(call);
  fact_text(facts, "status", "stopped");
  fact_text(facts, "reason", halt == HALT_LIMIT ? "limit" : "interrupted");
  if (!describe_current(call, facts))
    return false;
  const struct explainer *explainer = run_explainer(call->workspace);
  if (explainer->take_stock) {
    const struct scene scene = current_scene(call->arena, call->workspace);
    explainer->take_stock(&call->board, &scene);
  }
  if (halt == HALT_INTERRUPT) {
    say_interrupted(&call->board, iterations);
    return true;
  }
  call->keeps_changes = true;
  if (model_is_linear(&call->workspace->problem->reading.model) && !explainer->take_stock)
    advise(&call->board, _("%s gives the answer without the steps."),
           typed(&call->board, "solve sparse"));
  return call_fail(
      call,
      n_("stopped at the limit of %zu iteration, with no answer yet. The option %s allows more.",
         "stopped at the limit of %zu iterations, with no answer yet. The option %s allows more.",
         iterations),
      iterations, typed(&call->board, "limit=N"));
}

static bool report_end(struct call *call, enum halt halt) {
  if (halt == HALT_END) {
    const struct scene scene =
        scene_with(call->arena, call->workspace, running_move(call->workspace));
    if (call->shell->format == FORMAT_JSON && !describe_ending(call, call_result(call), &scene))
      return false;
  }
  const bool done = halt == HALT_END || report_halt(call, halt);
  if (call->shell->format == FORMAT_JSON && call->shell->all_steps)
    describe_steps(call, call_result(call));
  return done;
}

/* The same as a table. A handout that asks for every step gets the first few in full. */
static bool show_table(struct call *call, bool first) {
  const size_t from = call->workspace->step->depth;
  if (first)
    show_running(call, call->shell->all_steps ? PRESENT_ALL : PRESENT_RECOUNT);
  const enum halt halt = run_to_end(call, call->shell->all_steps ? MOST_STEPS_SHOWN : 0);
  if (halt != HALT_INTERRUPT && call->workspace->step->depth > from)
    show_trace(call, from, true);
  if (halt == HALT_END) {
    const struct scene scene = current_scene(call->arena, call->workspace);
    if (!present(call, &call->board, &scene, first && !scene.last ? PRESENT_ALL : PRESENT_NOTHING))
      return false;
    add_closing_picture(call, true);
  }
  return report_end(call, halt);
}

static size_t most_steps_shown(const struct shell *shell) {
  if (shell->format == FORMAT_JSON || shell->quiet)
    return 0;
  return shell->all_steps ? NONE : MOST_STEPS_SHOWN;
}

/* `unshown` steps have been taken since the last one that was shown. */
static bool show_last_step(struct call *call, size_t unshown, enum presentation what) {
  const struct scene scene =
      scene_with(call->arena, call->workspace, running_move(call->workspace));
  if (unshown > 0) {
    say_steps_skipped(&call->board, unshown - 1);
    if (scene.explainer->sum_up)
      scene.explainer->sum_up(&call->board, &scene);
  }
  if (!present(call, &call->board, &scene, what))
    return false;
  add_closing_picture(call, false);
  return true;
}

/* Steps to the end and shows the way there; `first` says that the present state is not shown yet.
 */
static bool show_working(struct call *call, bool first) {
  const struct shell *shell = call->shell;
  const size_t from = call->workspace->step->depth, most_shown = most_steps_shown(shell);
  call->keeps_steps = true;
  if (most_shown == 0)
    return report_end(call, run_to_end(call, 0));
  if (run_explainer(call->workspace)->tabulates && (!shell->all_steps || shell->document))
    return show_table(call, first);
  if (first)
    show_running(call, PRESENT_ALL);
  const enum halt halt = run_to_end(call, most_shown);
  const size_t taken = call->workspace->step->depth - from;
  const size_t unshown = taken > most_shown ? taken - most_shown : 0;
  const enum presentation what = first || taken > 0 ? PRESENT_ALL : PRESENT_NOTHING;
  if (halt == HALT_END && !show_last_step(call, unshown, what))
    return false;
  return report_end(call, halt);
}

bool command_run(struct call *call) {
  if (!require_one_symbol(call))
    return false;
  const bool starts = !call->workspace->run;
  return ensure_run(call) && show_working(call, starts);
}

bool command_solve(struct call *call) {
  if (call_has_symbols(call))
    return require_one_symbol(call) && start_as_told(call, NULL) && solve_run(call);
  const struct model *model = call_model(call);
  if (!model)
    return false;
  if (!model_is_linear(model) && !call->shell->all_steps && names_no_method(call))
    return start_for_answer(call, model) && solve_run(call);
  /* Options with no method, and the wish for every step, are the simplex's. */
  const bool sparse = call->count == 0 && !model->table && model_is_linear(model) &&
                      !is_class_sized(model) &&
                      !(call->shell->all_steps && standard_form_of(call->arena, model));
  struct launch launch;
  if (!read_whole_launch(call, &launch, sparse ? method_named("sparse") : natural_method(model)))
    return false;
  if (launch.entry == method_named("branch-and-bound"))
    return solve_by_tree(call, &launch);
  if (!start_run(call, &launch))
    return false;
  const bool is_plain = call->count == 0 && model_is_linear(model) && model_has_integers(model);
  return is_plain ? solve_with_integers(call) : solve_run(call);
}

bool solve_run(struct call *call) {
  const struct workspace *workspace = call->workspace;
  if (call->shell->all_steps) {
    show_current_model(call);
    new_paragraph(&call->board);
    return show_working(call, true);
  }
  call->keeps_steps = true;
  const enum halt halt = run_to_end(call, 0);
  if (halt == HALT_END && call->shell->format != FORMAT_JSON) {
    const struct scene scene = scene_with(call->arena, workspace, running_move(workspace));
    struct answer answer;
    if (!checked_answer(call, &scene, &answer))
      return false;
    present_ending(&call->board, workspace->problem, &scene, answer);
    say_run_summary(&call->board, &workspace->problem->reading.model, &scene);
  }
  return report_end(call, halt);
}
