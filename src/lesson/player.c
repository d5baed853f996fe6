/* Goes through a lesson an item at a time, forwards and back. */
#include "lpstep/lesson/player.h"

#include "lpstep/base/attempt.h"
#include "lpstep/commands/model/current_model.h"
#include "lpstep/commands/tutor/practice.h"
#include "lpstep/lesson/commands.h"
#include "lpstep/lesson/library.h"

enum phase {
  PHASE_REHEARSING,  /* the whole lesson is tried unseen, to see whether it fits the style */
  PHASE_CATCHING_UP, /* what comes before the target is run unseen */
  PHASE_SHOWING,
  PHASE_PAUSED, /* the viewer has asked for the prompt */
  PHASE_OVER,
  PHASE_FAILED,
};

/* What a lesson changes in the shell, and gives back at its end. */
struct surroundings {
  struct undo_stack undo, redo;
  struct settings lesson_settings;
  const char *lesson_folder;
  bool quiet, muted;
};

struct player {
  struct call *call;
  struct shell *shell;
  struct bookmark *place;
  struct surroundings outer;
  enum phase phase;
  size_t target;    /* the item at which the showing begins */
  bool has_rewound; /* and the engine does not know it yet */
  bool has_arrived; /* at the target, whose narration needs no key */
  bool has_flushed_model;
  bool is_announced; /* the next item has had its wait */
};

static bool is_narration(const struct bookmark *place, size_t item) {
  return !place->lesson.items[item].line;
}

/* Where the narration that leads to an item begins. */
static size_t start_of_part(const struct bookmark *place, size_t item) {
  while (item > 0 && !is_narration(place, item))
    item--;
  return item;
}

static size_t start_of_part_before(const struct bookmark *place) {
  const size_t start = start_of_part(place, place->at);
  return start > 0 ? start_of_part(place, start - 1) : 0;
}

static void enter_phase(struct player *player, enum phase phase) {
  player->phase = phase;
  player->shell->quiet =
      player->outer.quiet || phase == PHASE_REHEARSING || phase == PHASE_CATCHING_UP;
  player->shell->muted = player->outer.muted || phase == PHASE_REHEARSING;
}

/* Goes to the first item, with an empty workspace. Only the settings of the screen stay. */
static void begin_again(struct player *player, enum phase phase) {
  struct shell *shell = player->shell;
  struct settings settings = shell->lesson_settings;
  for (size_t i = 0; i < setting_count; i++)
    if (setting_table[i].personal)
      setting_assign(
          &setting_table[i], &settings,
          setting_value(player->call->arena, &setting_table[i], &shell->workspace.settings));
  workspace_replace(&shell->workspace, workspace_new(&settings));
  undo_clear(&shell->undo);
  undo_clear(&shell->redo);
  shell->quitting = false;
  player->place->at = 0;
  player->has_rewound = player->has_arrived = true;
  player->is_announced = false;
  enter_phase(player, phase);
}

/* A lesson that names e1 cannot be played in a style that calls it s1. A rehearsal finds that out.
 */
static bool needs_rehearsal(const struct shell *shell) {
  const bool has_usual_style = text_equal(shell->lesson_settings.notation.style.name,
                                          default_settings().notation.style.name);
  /* One that may write could read its own files, which a rehearsal does not make. */
  return !has_usual_style && shell->lesson_depth == 1 && !shell->allow_write;
}

static void give_up_style(struct player *player) {
  struct style *style = &player->shell->lesson_settings.notation.style;
  enter_phase(player, PHASE_SHOWING);
  call_note(player->call, _("This lesson does not fit the style %s, so it is played in its own."),
            style->name);
  shell_show(player->shell, &player->call->page);
  *style = default_settings().notation.style;
}

struct player *player_open(struct call *call, struct bookmark *place) {
  struct shell *shell = call->shell;
  attempt_insist();
  struct player *player = NEW(call->arena, struct player, 1);
  *player = (struct player){.call = call,
                            .shell = shell,
                            .place = place,
                            .outer = {shell->undo, shell->redo, shell->lesson_settings,
                                      shell->lesson_folder, shell->quiet, shell->muted},
                            .target = start_of_part(place, place->at)};
  place->settings_before = shell->workspace.settings;
  shell->undo = shell->redo = (struct undo_stack){0};
  practice_free(shell->practice);
  shell->practice = NULL;
  shell->lesson_folder = place->folder;
  shell->lesson_depth++;
  begin_again(player, needs_rehearsal(shell) ? PHASE_REHEARSING : PHASE_CATCHING_UP);
  return player;
}

/* `expect` and `ask` are the author's business: the viewer does not see them typed. */
static bool is_hidden(const struct line *line) {
  return line->command &&
         (line->command->action == command_expect || line->command->action == command_ask);
}

/* The viewer is waited for before each command runs, and before narration that follows one. */
static bool is_at_stop(const struct player *player) {
  const struct bookmark *place = player->place;
  const struct line *line = &place->lines[place->at];
  if (is_narration(place, place->at))
    return !player->has_arrived;
  return line->kind == LINE_COMMAND && !is_hidden(line);
}

static void show_typed_line(struct player *player) {
  const struct bookmark *place = player->place;
  const struct line *line = &place->lines[place->at];
  const bool is_typeset_later = player->shell->document && line->kind == LINE_MODEL;
  if (is_narration(place, place->at) || is_hidden(line) || is_typeset_later)
    return;
  page_add(&player->call->page, BLOCK_COMMAND, text_skip_blanks(line->text));
  shell_show(player->shell, &player->call->page);
}

static struct cue take_item(struct player *player) {
  struct bookmark *place = player->place;
  const size_t at = place->at++;
  const struct lesson_item *item = &place->lesson.items[at];
  if (item->line)
    return (struct cue){CUE_LINE, &place->lines[at], {place->file, item->number}};
  struct page narration = item->narration; /* a copy, since showing empties it */
  shell_show(player->shell, &narration);
  return (struct cue){.kind = CUE_FLUSH};
}

static bool is_model_line(const struct bookmark *place, size_t at) {
  return at < place->lesson.count && !is_narration(place, at) &&
         place->lines[at].kind == LINE_MODEL;
}

/* A handout has the model in place of the lines that type it. They must be flushed first. */
static bool needs_flush_for_model(struct player *player) {
  const struct bookmark *place = player->place;
  const bool ends_model =
      place->at > 0 && is_model_line(place, place->at - 1) && !is_model_line(place, place->at);
  if (!player->shell->document || !ends_model || player->is_announced)
    return false;
  player->has_flushed_model = !player->has_flushed_model;
  if (!player->has_flushed_model && player->shell->workspace.problem) {
    show_as_posed(player->call);
    shell_show(player->shell, &player->call->page);
  }
  return player->has_flushed_model;
}

static struct cue next_shown(struct player *player) {
  const struct shell *shell = player->shell;
  if (needs_flush_for_model(player))
    return (struct cue){.kind = CUE_FLUSH};
  const bool is_cut_short = shell->quitting || interrupted || shell_output_is_lost(shell);
  if (player->place->at == player->place->lesson.count || is_cut_short) {
    enter_phase(player, PHASE_OVER);
    return (struct cue){.kind = CUE_FLUSH};
  }
  if (!player->is_announced) {
    player->is_announced = true;
    show_typed_line(player);
    if (shell_has_viewer(shell) && is_at_stop(player))
      return (struct cue){.kind = CUE_KEY};
  }
  player->is_announced = player->has_arrived = false;
  return take_item(player);
}

struct cue player_next(struct player *player) {
  const struct bookmark *place = player->place;
  if (player->phase == PHASE_REHEARSING && place->at == place->lesson.count)
    begin_again(player, PHASE_CATCHING_UP);
  if (player->phase == PHASE_CATCHING_UP && place->at == player->target)
    enter_phase(player, PHASE_SHOWING);
  if (player->has_rewound) {
    player->has_rewound = false;
    return (struct cue){.kind = CUE_DISCARD};
  }
  switch (player->phase) {
  case PHASE_REHEARSING:
  case PHASE_CATCHING_UP:
    return take_item(player);
  case PHASE_SHOWING:
    return next_shown(player);
  default:
    return (struct cue){.kind = CUE_END};
  }
}

static void go_back(struct player *player) {
  new_paragraph(&player->call->board);
  say(&player->call->board, _("(back)"));
  shell_show(player->shell, &player->call->page);
  player->target = start_of_part_before(player->place);
  begin_again(player, PHASE_CATCHING_UP);
}

void player_press(struct player *player, const char *key) {
  if (text_equal(key, "b"))
    go_back(player);
  else if (text_equal(key, "p"))
    enter_phase(player, PHASE_PAUSED);
  else if (text_equal(key, "q"))
    enter_phase(player, PHASE_OVER);
}

void player_fail(struct player *player) {
  if (player->phase != PHASE_REHEARSING) {
    enter_phase(player, PHASE_FAILED);
    return;
  }
  give_up_style(player);
  begin_again(player, PHASE_CATCHING_UP);
}

static void restore_surroundings(struct shell *shell, const struct surroundings *outer) {
  undo_clear(&shell->undo);
  undo_clear(&shell->redo);
  shell->undo = outer->undo;
  shell->redo = outer->redo;
  shell->lesson_settings = outer->lesson_settings;
  shell->lesson_folder = outer->lesson_folder;
  shell->quiet = outer->quiet;
  shell->muted = outer->muted;
  shell->lesson_depth--;
  shell->quitting = false; /* `quit` in a lesson ends only the lesson */
}

bool player_close(struct player *player) {
  struct shell *shell = player->shell;
  struct board *board = &player->call->board;
  restore_surroundings(shell, &player->outer);
  new_paragraph(board);
  if (player->phase == PHASE_PAUSED) {
    advise(board, _("Try what you like. %s goes on with the lesson from where it was."),
           typed(board, "play"));
    bookmark_free(shell->bookmark);
    shell->bookmark = player->place;
    return true;
  }
  shell->workspace.settings = player->place->settings_before;
  if (shell->workspace.run)
    workspace_go_to(&shell->workspace, shell->workspace.step);
  if (shell_is_at_prompt(shell))
    advise(board, _("The lesson is over, and its model stays. %s lists the others."),
           typed(board, "lessons"));
  const bool is_finished =
      player->phase == PHASE_OVER && player->place->at == player->place->lesson.count;
  if (is_finished && shell_has_viewer(shell) && shell->lesson_depth == 0)
    finish_lesson(player->call, player->place->file);
  bookmark_free(player->place);
  return player->phase != PHASE_FAILED;
}
