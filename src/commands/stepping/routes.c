/* Tries the exact route, then the global search, then a local method. */
#include "lpstep/commands/stepping/routes.h"

#include "lpstep/commands/stepping/solution.h"
#include "lpstep/commands/stepping/stepping.h"
#include "lpstep/model/squares.h"
#include "lpstep/smooth/descent.h"
#include "lpstep/smooth/global.h"
#include "lpstep/smooth/stopping.h"

#include <string.h>

bool names_no_method(const struct call *call) {
  return call->count == 0 || strchr(call->arguments[0].text, '=') ||
         (call->count > 1 && call->arguments[1].text[0] == '=');
}

static bool starts(struct call *call, const struct launch *launch) {
  return try_run(call, launch).reason == REFUSAL_NONE;
}

static bool takes_options(struct call *call, const struct launch *launch) {
  const struct words known = method_option_names(call->arena, launch->entry);
  for (size_t k = 0; k < launch->options.count; k++)
    if (words_find(&known, launch->options.items[k].name) == NONE)
      return false;
  return true;
}

static struct launch without_start(struct call *call, struct launch launch) {
  const struct options given = launch.options;
  launch.options = (struct options){0};
  for (size_t k = 0; k < given.count; k++)
    if (!text_equal(given.items[k].name, "from"))
      PUSH(call->arena, launch.options.items, launch.options.count, given.items[k]);
  return launch;
}

/* `penalty` is for teaching, and gives way unless its own options ask for it. */
static bool start_local_method(struct call *call, struct launch launch) {
  struct launch sturdy = launch;
  sturdy.entry = method_named("augmented-lagrangian");
  if (launch.entry == method_named("penalty") && takes_options(call, &sturdy))
    launch = sturdy;
  const struct refusal refusal = try_run(call, &launch);
  if (refusal.reason == REFUSAL_NONE)
    return true;
  if (refusal.reason == REFUSAL_START_SIZE || !option_find(&launch.options, "from"))
    return start_run(call, &launch);
  call_note(call, _("%s cannot use this start, so it finds its own."), launch.entry->method->name);
  launch = without_start(call, launch);
  return start_run(call, &launch);
}

/* Whether the search ends within its allowance, with an answer. If not, `launch` is given the best
   point that it found as a start. */
static bool global_search_ends(struct call *call, const struct model *model,
                               struct launch *launch) {
  struct workspace *workspace = call->workspace;
  if (!starts(call, &(struct launch){.entry = method_named("global"), .span = call->word}))
    return false;
  workspace->run->limit = quick_search_steps(model);
  const enum halt halt = run_to_end(call, 0);
  const struct scene scene = current_scene(call->arena, workspace);
  const struct answer answer = scene.method->conclude(call->arena, scene.state, scene.next);
  if (halt == HALT_END && answer.status != STATUS_STOPPED)
    return true;
  if (halt != HALT_INTERRUPT)
    call_note(call,
              _("A short global search proves nothing here, so a local method takes over. %s "
                "searches for longer."),
              typed(&call->board, "solve global"));
  if (answer.x)
    PUSH(call->arena, launch->options.items, launch->options.count,
         (struct option_value){"from", answer.x, NULL, model->variable_count});
  return false;
}

/* A local minimum of a convex problem is global; but it may lie at a kink, or not exist. */
static bool converges_by_convexity(struct call *call, const struct model *model,
                                   struct launch launch) {
  if (launch.entry == method_named("penalty"))
    launch.entry = method_named("augmented-lagrangian");
  if (global_method.accepts(model).reason != REFUSAL_NONE)
    return false;
  const struct smooth_problem *problem = smooth_problem_of(call->arena, model, 0);
  if (!problem_is_convex(problem) || !starts(call, &launch) || run_to_end(call, 0) != HALT_END)
    return false;
  const struct scene scene = current_scene(call->arena, call->workspace);
  const struct answer answer = scene.method->conclude(call->arena, scene.state, scene.next);
  if (answer.status != STATUS_CONVERGED)
    return answer.status == STATUS_INFEASIBLE;
  const struct reals x = reals_of(call->arena, answer.x, model->variable_count, 0);
  return assess_stop(call->arena, problem, x, real_tens(-4))->global;
}

bool start_for_answer(struct call *call, const struct model *model) {
  struct launch launch;
  if (!read_whole_launch(call, &launch, natural_method(model)))
    return false;
  /* Options ask for the local method, and a convex quadratic program has an exact one of its own. A
     fit to many points is too long a sum for the other routes. */
  if (launch.options.count > 0 || launch.entry == method_named("active-set") ||
      data_squares_of(model))
    return start_local_method(call, launch);
  if (starts(call, &(struct launch){.entry = method_named("exact"), .span = call->word})) {
    call->workspace->run->stands_in = true;
    return true;
  }
  if (!interrupted && converges_by_convexity(call, model, launch))
    return true;
  if (!interrupted && global_search_ends(call, model, &launch))
    return true;
  if (interrupted)
    return call_fail_interrupted(call);
  launch.chosen_start = true;
  if (accepts_unconstrained(model).reason == REFUSAL_CONSTRAINED && launch.options.count > 0)
    launch.entry = method_named("augmented-lagrangian");
  return start_local_method(call, launch);
}

bool require_steps(struct call *call) {
  if (!require_run(call))
    return false;
  if (!call->workspace->run->stands_in)
    return true;
  const struct launch launch = {.entry = natural_method(call_model(call)), .span = call->word};
  if (!start_run(call, &launch))
    return false;
  call_note(call, _("The exact method has no steps, so these are those of %s."),
            launch.entry->method->name);
  return run_to_end(call, 0) != HALT_INTERRUPT || call_fail_interrupted(call);
}
