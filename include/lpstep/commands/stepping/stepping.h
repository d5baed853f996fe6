/* What the commands that step have in common: starting a run, moving in it, and presenting it. */
#ifndef LPSTEP_COMMANDS_STEPPING_STEPPING_H
#define LPSTEP_COMMANDS_STEPPING_STEPPING_H

#include "lpstep/commands/stepping/methods.h"
#include "lpstep/model/standard.h"

/* NULL, with an error, if the model has none. */
const struct standard_form *call_standard_form(struct call *call);

/* Starts a run, and shows nothing. */
bool start_run(struct call *call, const struct launch *launch);
/* The same, but a refusal is returned, and is no error. */
struct refusal try_run(struct call *call, const struct launch *launch);
/* The call's arguments, as one method and its options. */
bool read_whole_launch(struct call *call, struct launch *launch, const struct method_entry *usual);
/* As start_run, with the method and options in the call's arguments. */
bool start_as_told(struct call *call, const struct method_entry *usual);
/* Unless a run is under way, starts the natural method; after an edit, from the old optimal basis.
 */
bool ensure_run(struct call *call);
/* Fails unless a run is under way. */
bool require_run(struct call *call);

const struct explainer *run_explainer(const struct workspace *workspace);
/* The scene at the workspace's step, looking ahead with `move`. */
struct scene scene_with(struct arena *arena, const struct workspace *workspace, struct move move);
struct scene current_scene(struct arena *arena, const struct workspace *workspace);
/* Fails, with the reason, if the method refuses what the user has picked. */
bool require_legal_move(struct call *call, const struct scene *scene);
/* Takes a step that was decided at the workspace's step. */
void take_step(struct workspace *workspace, const struct move *move, const struct record *record);

/* The point at the start and after each iteration, up to `most` of them; NULL where there is none.
 */
size_t points_so_far(struct arena *arena, const struct workspace *workspace, size_t most,
                     const rational ***points);

/* The answer of a scene that ends, once its certificate has passed the checker. */
bool checked_answer(struct call *call, const struct scene *scene, struct answer *answer);

/* The scene that the next step would lead to. Nothing is added to the history. */
struct scene scene_ahead(struct call *call, const struct scene *now);
/* The number of parts in which the next step is shown: 1 unless the detail is fine. */
size_t count_parts(struct call *call, const struct scene *now);

/* Adds to a picture what the method has to show in it. */
void sketch_scene(struct board *board, struct picture *picture, const struct scene *scene);
/* picture_commands.c. The picture of a scene on the way to the workspace's; NULL if it has none. */
const struct figure *scene_figure(struct board *board, const struct workspace *workspace,
                                  const struct scene *scene);
const struct figure *model_figure(struct board *board, const struct model *model);
/* That of the workspace, or of its model if nothing is started. NULL after an error. */
const struct figure *current_figure(struct call *call);
/* In a handout whose steps have no pictures of their own, one of the whole path. After a table of
   steps, it stands in for theirs. */
void add_closing_picture(struct call *call, bool after_table);

/* run_commands.c */
enum { MOST_STEPS_SHOWN = 12 };
enum halt { HALT_NONE, HALT_END, HALT_LIMIT, HALT_INTERRUPT };
/* Steps until the run halts, and shows the first steps on the way. */
enum halt run_to_end(struct call *call, size_t most_shown);
/* Takes the run that has just been started to its end, and gives the answer as `solve` does. */
bool solve_run(struct call *call);
/* The trace from a depth to the workspace's step, with the middle of a long one left out if
 * `folded`. */
void show_trace(struct call *call, size_t from, bool folded);

/* A checked answer. */
void present_ending(struct board *board, const struct problem *problem, const struct scene *scene,
                    struct answer answer);

enum presentation { PRESENT_NOTHING = 0, PRESENT_RECOUNT = 1, PRESENT_STATE = 2, PRESENT_ALL = 3 };
/* Writes the scene on the board, with what follows it: the next choice, or the answer. */
bool present(struct call *call, struct board *board, const struct scene *scene,
             enum presentation what);
/* The same for the workspace's own place, which may be partway through a step. */
bool present_current(struct call *call, enum presentation what);
/* The same in full, and shown at once, so that many steps need no more memory than one. */
bool show_current_at_once(struct call *call);

/* The answer if the scene ends, and the number of iterations. */
bool describe_ending(struct call *call, struct fact *facts, const struct scene *scene);
/* The workspace's state, and its answer if it has one. */
bool describe_current(struct call *call, struct fact *facts);
/* Makes that the call's result, if anything will read it. */
bool report_current(struct call *call);
/* `steps`: each state from the start to the workspace's. */
void describe_steps(struct call *call, struct fact *facts);
/* The scene at a step of the path to the workspace's, looking ahead with the move that followed. */
struct scene scene_on_path(struct arena *arena, const struct workspace *workspace,
                           const struct step **path, size_t depth);

#endif
