/* Starting a run, moving in it, and presenting it. */
#include "lpstep/commands/stepping/stepping.h"

#include "lpstep/base/limits.h"
#include "lpstep/commands/stepping/solution.h"
#include "lpstep/commands/theory/symbol_commands.h"
#include "lpstep/explain/answer_page.h"
#include "lpstep/explain/refusal_page.h"
#include "lpstep/model/spelling.h"
#include "lpstep/proof/check.h"
#include "lpstep/simplex/warm.h"

#include <string.h>

const struct standard_form *call_standard_form(struct call *call) {
  const struct model *model = call_linear_model(call);
  const struct standard_form *form = model ? standard_form_of(call->arena, model) : NULL;
  if (model && !form)
    call_fail(call, "%s",
              explain_refusal(&call->board, call->command->name, model,
                              (struct refusal){REFUSAL_TOO_LARGE, NONE}));
  return form;
}

static size_t index_of(const struct options *options, const char *name, size_t otherwise) {
  const struct option_value *value = option_find(options, name);
  return value ? value->indices[0] : otherwise;
}

static bool refuse_method(struct call *call, const struct launch *launch, const struct model *model,
                          struct refusal refusal) {
  struct words fitting = {0};
  const bool misfit =
      model->symbol_count == 0 && launch->entry->method->accepts(model).reason != REFUSAL_NONE;
  for (size_t m = 0; m < method_count && misfit; m++)
    if (method_table[m].method->accepts(model).reason == REFUSAL_NONE)
      words_add(call->arena, &fitting, method_table[m].method->name);
  const char *name = launch->entry->method->name;
  const struct explainer *explainer = launch->entry->explainer;
  phrase reason = explainer->misfit ? explainer->misfit(&call->board, name, model, refusal)
                                    : explain_refusal(&call->board, name, model, refusal);
  if (fitting.count == 0)
    return call_fail_at(call, launch->span, "%s", reason);
  return call_fail_at(call, launch->span, _("%s These methods fit: %s."), reason,
                      words_join(call->arena, &fitting, ", "));
}

/* Columns come in order of appearance, and whoever types 100 (y - x^2)^2 may not expect that. */
static void note_order(struct call *call, const struct model *model,
                       const struct option_value *from) {
  const struct words names = model_variable_names(call->arena, model);
  bool alphabetical = true;
  for (size_t j = 1; j < names.count; j++)
    alphabetical = alphabetical &&
                   (strlen(names.items[j]) > 1 || strcmp(names.items[j - 1], names.items[j]) < 0);
  if (from && from->count == names.count && !alphabetical)
    call_note(call, _("The variables are in order of appearance, so the start is read as %s."),
              assignments(&call->board, names.items, from->numbers, names.count));
}

struct refusal try_run(struct call *call, const struct launch *launch) {
  struct workspace *workspace = call->workspace;
  const struct model *model = &workspace->problem->reading.model;
  const struct method *method = launch->entry->method;
  struct run *run = run_new(workspace->problem);
  struct options options = {.progress = call_progress(call)};
  for (size_t k = 0; k < launch->options.count; k++)
    PUSH(call->arena, options.items, options.count, launch->options.items[k]);
  PUSH(call->arena, options.items, options.count,
       (struct option_value){"precision", NULL, &workspace->settings.precision, 1});
  if (workspace->settings.first_point == FIRST_POINT_OBVIOUS)
    PUSH(call->arena, options.items, options.count, (struct option_value){.name = "obvious"});
  struct refusal refusal = method->accepts(model);
  const void *start =
      refusal.reason == REFUSAL_NONE ? method->start(run->arena, model, &options, &refusal) : NULL;
  if (!start) {
    run_release(run);
    return refusal;
  }
  if (!launch->chosen_start)
    note_order(call, model, option_find(&launch->options, "from"));
  run->entry = launch->entry;
  run->history = history_new(run->arena, method, start);
  run->limit =
      index_of(&launch->options, "limit", method->is_rounded ? LIMIT_ITERATIONS : run->limit);
  workspace_set_run(workspace, run);
  workspace->own_rule = index_of(&launch->options, "rule", NONE);
  workspace->own_ties = index_of(&launch->options, "ties", NONE);
  return (struct refusal){REFUSAL_NONE, NONE};
}

bool start_run(struct call *call, const struct launch *launch) {
  if (call_has_symbols(call) && launch->entry != method_named("parametric"))
    return call_fail_symbols(call, launch->entry->method->name);
  const struct refusal refusal = try_run(call, launch);
  return refusal.reason == REFUSAL_NONE ||
         refuse_method(call, launch, &call->workspace->problem->reading.model, refusal);
}

/* "two phase" and "dual simplex" are each one name, where only one method can be meant. */
static void join_method_name(struct call *call) {
  if (call->count < 2)
    return;
  const struct argument *first = call->arguments, *second = first + 1;
  const struct argument joined = {arena_format(call->arena, "%s %s", first->text, second->text),
                                  {first->span.begin, second->span.end}};
  if (!method_named(joined.text))
    return;
  call->count--;
  call->arguments = arena_duplicate(call->arena, second, call->count, sizeof joined);
  call->arguments[0] = joined;
}

bool read_whole_launch(struct call *call, struct launch *launch, const struct method_entry *usual) {
  join_method_name(call);
  size_t at = 0;
  if (!read_launch(call, launch, &at, usual))
    return false;
  if (at == call->count)
    return true;
  call->shell->bad_usage = true;
  return call_fail_at(call, call->arguments[at].span,
                      _("an option is written NAME=VALUE. %s lists those of this method."),
                      typed(&call->board, "help %s", launch->entry->method->name));
}

bool start_as_told(struct call *call, const struct method_entry *usual) {
  const struct model *model = call_model(call);
  struct launch launch;
  return model && read_whole_launch(call, &launch, usual ? usual : natural_method(model)) &&
         start_run(call, &launch);
}

static struct launch natural_launch(struct call *call, const struct model *model) {
  struct launch launch = {.entry = natural_method(model), .span = call->word};
  const struct remembered_basis *warm = call->workspace->problem->warm;
  const struct standard_form *form =
      warm && model_is_linear(model) ? standard_form_of(call->arena, model) : NULL;
  if (!form)
    return launch;
  launch.options = recall_basis(call->arena, warm, form);
  struct refusal refusal;
  const struct simplex *simplex =
      simplex_start(call->arena, model, SCHEME_DUAL, &launch.options, &refusal);
  if ((simplex->placeholders || !simplex_is_feasible(simplex)) && simplex_is_dual_feasible(simplex))
    launch.entry = method_named("dual-simplex");
  return launch;
}

bool ensure_run(struct call *call) {
  if (call->workspace->run)
    return true;
  const struct model *model = call_model(call);
  if (!model)
    return false;
  const struct launch launch = natural_launch(call, model);
  return start_run(call, &launch);
}

bool require_run(struct call *call) {
  return call->workspace->run ||
         (call_model(call) &&
          call_fail(call, _("nothing is started yet. %s begins."), typed(&call->board, "step")));
}

const struct explainer *run_explainer(const struct workspace *workspace) {
  return workspace->run->entry->explainer;
}

static struct scene scene_at(struct arena *arena, const struct run *run, const struct step *step,
                             const struct move *move) {
  struct scene scene = history_scene(arena, run->history, step, move);
  scene.explainer = run->entry->explainer;
  return scene;
}

struct scene scene_with(struct arena *arena, const struct workspace *workspace, struct move move) {
  return scene_at(arena, workspace->run, workspace->step, &move);
}

struct scene current_scene(struct arena *arena, const struct workspace *workspace) {
  return scene_with(arena, workspace, workspace_move(workspace));
}

struct scene scene_on_path(struct arena *arena, const struct workspace *workspace,
                           const struct step **path, size_t depth) {
  if (depth == workspace->step->depth)
    return current_scene(arena, workspace);
  return scene_at(arena, workspace->run, path[depth], &path[depth + 1]->move);
}

bool require_legal_move(struct call *call, const struct scene *scene) {
  if (scene->next->outlook != OUTLOOK_REFUSED)
    return true;
  return call_fail_at(call, call->count > 0 ? call->rest : call->word, "%s",
                      scene->explainer->refusal(&call->board, scene));
}

void take_step(struct workspace *workspace, const struct move *move, const struct record *record) {
  workspace_go_to(workspace,
                  history_advance(workspace->run->history, workspace->step, move, record));
}

size_t points_so_far(struct arena *arena, const struct workspace *workspace, size_t most,
                     const rational ***points) {
  const struct step **path = history_path(arena, workspace->step);
  const struct run *run = workspace->run;
  size_t count = 0;
  for (size_t depth = 0; depth <= workspace->step->depth && count < most; depth++)
    if (depth == 0 || path[depth]->iterations > path[depth - 1]->iterations) {
      const rational *x =
          run->entry->method->point(arena, history_state(run->history, path[depth]));
      PUSH(arena, *points, count,
           x ? vector_copy(arena, x, run->problem->reading.model.variable_count) : NULL);
    }
  return count;
}

bool checked_answer(struct call *call, const struct scene *scene, struct answer *answer) {
  const struct run *run = call->workspace->run;
  *answer = run->entry->method->conclude(call->arena, scene->state, scene->next);
  return method_check(run->entry->method, &run->problem->reading.model, answer) ||
         call_fail_check(call);
}

static bool steps_have_pictures(const struct call *call) {
  const struct document *document = call->shell->document;
  return call->board.notation->plot || !run_explainer(call->workspace)->show ||
         (document && document->kind == DOCUMENT_HTML);
}

void add_closing_picture(struct call *call, bool after_table) {
  const bool in_handout = call->shell->document && call->shell->lesson_depth == 0;
  const bool is_wanted = steps_have_pictures(call) ? after_table : in_handout;
  if (!is_wanted)
    return;
  const struct scene scene = current_scene(call->arena, call->workspace);
  page_add_figure(&call->page, scene_figure(&call->board, call->workspace, &scene), false);
}

static void present_answer(struct board *board, const struct problem *problem,
                           struct answer answer) {
  /* The rows of a typed tableau are not the problem's, so their prices would mislead. */
  if (problem->behind)
    answer.duals = NULL;
  explain_answer(board, &problem->reading.model, &answer);
  if (problem->behind && answer.status == STATUS_OPTIMAL)
    advise(board, _("%s and %s answer for the problem that the tableau came from."),
           typed(board, "duals"), typed(board, "ranges"));
}

void present_ending(struct board *board, const struct problem *problem, const struct scene *scene,
                    struct answer answer) {
  if (scene->explainer->answer)
    scene->explainer->answer(board, scene, &answer);
  else
    present_answer(board, problem, answer);
}

bool present(struct call *call, struct board *board, const struct scene *scene,
             enum presentation what) {
  const struct workspace *workspace = call->workspace;
  const struct explainer *explainer = run_explainer(workspace);
  const bool begins_screen = call->shell->document
                                 ? what == PRESENT_ALL
                                 : (what & PRESENT_STATE) && workspace->settings.present;
  if (begins_screen)
    page_add(board->page, BLOCK_STEP, NULL);
  if (what & PRESENT_RECOUNT)
    explainer->recount(board, scene);

  if ((what & PRESENT_STATE) && explainer->show)
    explainer->show(board, scene);
  if ((what & PRESENT_STATE) && steps_have_pictures(call))
    page_add_figure(board->page, scene_figure(board, workspace, scene), explainer->show != NULL);
  explainer->foresee(board, scene);
  if (scene->next->outlook != OUTLOOK_ENDS)
    return true;
  struct answer answer;
  if (!checked_answer(call, scene, &answer))
    return false;
  present_ending(board, workspace->run->problem, scene, answer);
  return true;
}

struct scene scene_ahead(struct call *call, const struct scene *now) {
  struct step *step = NEW(call->arena, struct step, 1);
  struct move move = workspace_move(call->workspace);
  *step = step_after(now->step, &move, now->next);
  void *state = now->method->copy(call->arena, now->state);
  now->method->apply(call->arena, state, now->next);
  move.picks = no_picks();
  struct scene ahead = *now;
  ahead.step = step;
  ahead.before = now->state;
  ahead.last = now->next;
  ahead.state = state;
  ahead.next = now->method->decide(call->arena, state, &move);
  return ahead;
}

void sketch_scene(struct board *board, struct picture *picture, const struct scene *scene) {
  if (!scene->explainer->sketch)
    return;
  struct scene guided = *scene;
  if (scene->method->guide)
    guided.guide = scene->method->guide(board->arena, scene->state);
  scene->explainer->sketch(board, picture, &guided);
}

size_t count_parts(struct call *call, const struct scene *now) {
  const struct explainer *explainer = run_explainer(call->workspace);
  if (call->board.notation->detail != DETAIL_FINE || !explainer->count_parts ||
      now->next->outlook != OUTLOOK_GOES_ON)
    return 1;
  const struct scene ahead = scene_ahead(call, now);
  return explainer->count_parts(&call->board, &ahead);
}

static bool present_on(struct call *call, struct page *page, enum presentation what) {
  struct board own = {page->arena, page, call->board.notation};
  const struct workspace *workspace = call->workspace;
  const struct explainer *explainer = run_explainer(workspace);
  const struct scene scene = current_scene(page->arena, workspace);
  if (workspace->part > 0) {
    const struct scene ahead = scene_ahead(call, &scene);
    const size_t parts = explainer->count_parts(&own, &ahead);
    explainer->show_part(&own, &ahead, (workspace->part < parts ? workspace->part : parts) - 1);
    return true;
  }
  /* In parts, the choice is a step of its own; the user's own choice is never hidden. */
  struct notation notation = *call->board.notation;
  const bool may_preview = !call->shell->practice && notation.detail == DETAIL_NORMAL;
  notation.preview = (notation.preview && may_preview) || has_picks(workspace->picks);
  struct board board = {page->arena, page, &notation};
  const bool in_parts =
      scene.last && explainer->count_parts && notation.detail == DETAIL_FINE && what == PRESENT_ALL;
  const size_t parts = in_parts ? explainer->count_parts(&board, &scene) : 1;
  if (parts > 1)
    explainer->show_part(&board, &scene, parts - 1);
  return present(call, &board, &scene, parts > 1 ? PRESENT_NOTHING : what);
}

bool present_current(struct call *call, enum presentation what) {
  return present_on(call, &call->page, what);
}

bool show_current_at_once(struct call *call) {
  struct page page = {.arena = arena_new()};
  const bool done = present_on(call, &page, PRESENT_ALL);
  if (done) {
    shell_show(call->shell, &call->page);
    shell_show(call->shell, &page);
  }
  arena_free(page.arena);
  return done;
}

bool describe_ending(struct call *call, struct fact *facts, const struct scene *scene) {
  struct answer answer;
  if (scene->next->outlook == OUTLOOK_ENDS) {
    if (!checked_answer(call, scene, &answer))
      return false;
    describe_answer(facts, &call->workspace->run->problem->reading.model, &answer);
    if (run_explainer(call->workspace)->describe_end)
      run_explainer(call->workspace)->describe_end(&call->board, facts, scene);
  }
  fact_count(facts, "iterations", scene->step->iterations);
  return true;
}

bool describe_current(struct call *call, struct fact *facts) {
  const struct scene scene = current_scene(call->arena, call->workspace);
  struct fact *state = facts_new(call->arena);
  run_explainer(call->workspace)->describe(&call->board, state, &scene);
  if (!describe_ending(call, facts, &scene))
    return false;
  facts_merge(facts, state);
  if (call->workspace->part > 0)
    fact_count(facts, "part", call->workspace->part);
  return true;
}

bool report_current(struct call *call) {
  return call->shell->format != FORMAT_JSON || describe_current(call, call_result(call));
}

void describe_steps(struct call *call, struct fact *facts) {
  const struct workspace *workspace = call->workspace;
  const struct step **path = history_path(call->arena, workspace->step);
  struct fact *steps = fact_list(facts, "steps");
  for (size_t depth = 0; depth <= workspace->step->depth; depth++) {
    struct board board = {arena_new(), call->board.page, call->board.notation};
    const struct scene scene = scene_on_path(board.arena, workspace, path, depth);
    run_explainer(workspace)->describe(&board, fact_record(steps, NULL), &scene);
    arena_free(board.arena);
  }
}
