/* What is said of a run as a whole, whichever its method. */
#include "lpstep/explain/run_page.h"

#include "lpstep/base/language.h"
#include "lpstep/explain/model_page.h"

void say_steps_skipped(struct board *board, size_t count) {
  new_paragraph(board);
  if (count > 0)
    say(board,
        n_("(%zu step is not shown here; %s lists it.)",
           "(%zu steps are not shown here; %s lists them.)", count),
        count, typed(board, "trace"));
  new_paragraph(board);
}

void say_interrupted(struct board *board, size_t iterations) {
  new_paragraph(board);
  say(board, n_("Stopped after %zu iteration.", "Stopped after %zu iterations.", iterations),
      iterations);
  advise(board, _("%s shows where; %s and %s go on."), typed(board, "show"), typed(board, "step"),
         typed(board, "run"));
}

void say_place(struct board *board, const struct step *step) {
  if (!step->previous)
    say(board, _("Back at the start."));
  else
    say(board,
        n_("Back at the state after %zu step.", "Back at the state after %zu steps.", step->depth),
        step->depth);
}

void say_run_summary(struct board *board, const struct model *model, const struct scene *scene) {
  const struct explainer *explainer = scene->explainer;
  const size_t iterations = scene->step->iterations;
  if (scene->method->apply || scene->method->iterations_at_start)
    say(board, n_("Method: %s, in %zu iteration.", "Method: %s, in %zu iterations.", iterations),
        scene->method->name, iterations);
  else
    say(board, _("Method: %s."), scene->method->name);
  if (explainer->sum_up)
    explainer->sum_up(board, scene);
  say_signs_assumed(board, model);
  if (explainer->advise)
    explainer->advise(board, scene);
  if (explainer->tabulates)
    explainer->foresee(board, scene);
}
