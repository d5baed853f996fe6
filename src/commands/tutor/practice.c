/* `practice` and `hint`: which question stands, and what follows an answer to it. */
#include "lpstep/commands/tutor/practice.h"
#include "lpstep/tutor/report.h"

#include "lpstep/base/attempt.h"
#include "lpstep/base/language.h"
#include "lpstep/commands/model/current_model.h"
#include "lpstep/commands/stepping/commands.h"
#include "lpstep/commands/stepping/stepping.h"
#include "lpstep/commands/tutor/commands.h"
#include "lpstep/explain/model_page.h"
#include "lpstep/shell/line_kind.h"
#include "lpstep/tutor/dual_quiz.h"

#include <string.h>

void practice_free(struct practice *practice) {
  if (!practice)
    return;
  workspace_release(&practice->held);
  arena_free(practice->arena);
}

static const struct examiner *run_examiner(const struct workspace *workspace) {
  return workspace->run->entry->examiner;
}

bool quiz_at(struct call *call, struct quiz *quiz) {
  const struct workspace *workspace = call->workspace;
  const struct examiner *examiner = run_examiner(workspace);
  *quiz = (struct quiz){.model = &workspace->problem->reading.model,
                        .scene = current_scene(call->arena, workspace),
                        .picks = workspace->picks};
  quiz->kind = examiner ? examiner->kind_at(&quiz->scene, quiz->picks) : NULL;
  return quiz->kind != NULL;
}

/* False if there is none. The quiz then has a scene only if the run is to go on without one. */
static bool standing_quiz(struct call *call, struct quiz *quiz) {
  const struct practice *practice = call->shell->practice;
  *quiz = (struct quiz){.kind = &dual_quiz,
                        .index = practice->index,
                        .model = &call->workspace->problem->reading.model,
                        .answers = practice->dual_answers};
  if (practice->dual)
    return practice->index < quiz_length(&call->board, quiz);
  if (practice->steps == run_examiner(call->workspace)->most_steps || !quiz_at(call, quiz))
    return false;
  quiz->index = practice->index;
  return true;
}

static void sum_up(struct call *call) {
  struct practice *practice = call->shell->practice;
  if (practice->missed) /* the question that stands has been tried */
    practice->tally.asked++;
  explain_tally(&call->board, &practice->tally);
  describe_tally(call_result(call), &practice->tally);
  practice_free(practice);
  call->shell->practice = NULL;
}

/* The state, with nothing that gives away what follows. */
static void show_unsolved(struct call *call, bool recounted) {
  struct notation notation = *call->board.notation;
  notation.preview = false;
  struct board board = {call->arena, &call->page, &notation};
  struct scene scene = current_scene(call->arena, call->workspace);
  if (recounted)
    run_explainer(call->workspace)->recount(&board, &scene);
  const struct examiner *examiner = run_examiner(call->workspace);
  if (examiner && examiner->conceal)
    scene.next = examiner->conceal(call->arena, scene.next);
  run_explainer(call->workspace)->show(&board, &scene);
}

/* Takes the steps that leave nothing to decide, and asks the next question; or ends. */
static bool go_on(struct call *call) {
  struct practice *practice = call->shell->practice;
  struct quiz quiz;
  while (!standing_quiz(call, &quiz)) {
    if (practice->dual || quiz.scene.method == NULL ||
        quiz.scene.next->outlook != OUTLOOK_GOES_ON) {
      const bool done = !quiz.scene.method || present_current(call, PRESENT_NOTHING);
      sum_up(call);
      return done;
    }
    const struct move move = workspace_move(call->workspace);
    take_step(call->workspace, &move, quiz.scene.next);
    new_paragraph(&call->board);
    show_unsolved(call, true);
  }
  phrase question = quiz_question(&call->board, &quiz);
  say(&call->board, "%s", strong(&call->board, question));
  fact_text(call_result(call), "question", phrase_plain(call->arena, question));
  fact_text(call_result(call), "asks", quiz.kind->name);
  if (quiz.kind->blanks) {
    const struct words blanks = quiz.kind->blanks(&call->board, &quiz);
    fact_texts(call_result(call), "blanks", blanks.items, blanks.count);
  }
  workspace_replace(&practice->held, workspace_copy(call->workspace));
  return true;
}

static void next_question(struct practice *practice, size_t index) {
  practice->index = index;
  practice->hints = 0;
  practice->missed = false;
}

/* `enter x1` and `leave e1` answer too. */
static const char *bare_answer(struct arena *arena, const char *line) {
  const char *word = first_word(arena, line),
             *text = text_trimmed(arena, arena_substring(arena, line, strcspn(line, "#\n")));
  const bool verb =
      text_equal(word, "enter") || text_equal(word, "leave") || text_equal(word, "answer");
  return text_skip_blanks(text + (verb ? strlen(word) : 0));
}

/* Whether the student has said all that is asked about the next step. */
static bool step_is_settled(struct call *call, const struct quiz *answered) {
  const struct practice *practice = call->shell->practice;
  if (answered->kind->pick == NO_PICK)
    return practice->index == quiz_length(&call->board, answered);
  struct quiz next;
  return quiz_at(call, &next) && next.kind->is_arithmetic && !practice->hard;
}

static bool accept_verdict(struct call *call) {
  workspace_go_to(call->workspace, call->workspace->step);
  const bool done = run_to_end(call, 0) != HALT_END || present_current(call, PRESENT_NOTHING);
  sum_up(call);
  return done;
}

static bool accept(struct call *call, const struct quiz *quiz, struct reply reply) {
  struct practice *practice = call->shell->practice;
  struct workspace *workspace = call->workspace;
  practice->tally.asked++;
  if (!practice->missed && practice->hints < HINT_LEVELS)
    practice->tally.right_at_once++;
  next_question(practice, quiz->kind->pick == NO_PICK ? quiz->index + 1 : 0);
  if (reply.verdict)
    return accept_verdict(call);
  if (quiz->kind->pick != NO_PICK)
    workspace->picks.at[quiz->kind->pick] = reply.pick;
  if (practice->dual) {
    words_add(practice->arena, &practice->dual_answers,
              arena_string(practice->arena, bare_answer(call->arena, call->line->text)));
  } else if (reply.settles || step_is_settled(call, quiz)) {
    const struct move move = workspace_move(workspace);
    take_step(workspace, &move, current_scene(call->arena, workspace).next);
    practice->steps++;
    practice->index = 0;
    new_paragraph(&call->board);
    show_unsolved(call, true);
  }
  return go_on(call);
}

bool practice_takes(const struct shell *shell, const struct line *line) {
  if (!shell->practice || line->kind == LINE_BLANK)
    return false;
  return !line->command || line->command->action == command_enter ||
         line->command->action == command_leave;
}

bool practice_answer(struct call *call) {
  struct practice *practice = call->shell->practice;
  struct quiz quiz;
  if (text_equal(bare_answer(call->arena, call->line->text), "stop")) {
    sum_up(call);
    return true;
  }
  if (!standing_quiz(call, &quiz))
    return go_on(call);
  const struct reply reply =
      quiz_judge(&call->board, &quiz, bare_answer(call->arena, call->line->text));
  describe_judgement(call_result(call), &reply.judgement);
  if (!reply.understood) {
    say(&call->board, "%s", reply.judgement.reason);
    advise(&call->board, _("%s helps, and %s ends the practice."), typed(&call->board, "hint"),
           typed(&call->board, "practice off"));
    return true;
  }
  explain_judgement(&call->board, &reply.judgement);
  if (reply.judgement.grade == GRADE_RIGHT)
    return accept(call, &quiz, reply);
  if (reply.wrong_blank > 0)
    fact_count(call_result(call), "blank", reply.wrong_blank);
  practice->missed = true;
  practice->tally.slips[reply.judgement.slip]++;
  advise(&call->board, _("Try again, or ask for a %s."), typed(&call->board, "hint"));
  return true;
}

void practice_follow(struct call *call) {
  struct practice *practice = call->shell->practice;
  const struct workspace *workspace = call->workspace;
  if (!practice)
    return;
  if (workspace->problem != practice->held.problem || workspace->run != practice->held.run) {
    sum_up(call);
  } else if (workspace->step != practice->held.step ||
             !picks_equal(workspace->picks, practice->held.picks)) {
    next_question(practice, 0);
    practice->dual_answers = (struct words){0};
    go_on(call);
  }
}

static bool is_word(const struct call *call, size_t at, const char *word) {
  return at < call->count && text_equal(call->arguments[at].text, word);
}

/* On a nonlinear model the natural method is too clever to be worked by hand. */
static bool start_method(struct call *call) {
  if (call->count > 0)
    return start_as_told(call, NULL);
  if (call->workspace->run)
    return true;
  const struct model *model = call_model(call);
  if (!model)
    return false;
  if (model_is_linear(model))
    return ensure_run(call);
  const struct method_entry *descent = method_named("gradient");
  const bool descends = descent->method->accepts(model).reason == REFUSAL_NONE;
  return start_as_told(call, descends ? descent : method_named("penalty"));
}

static bool start_practice(struct call *call, bool dual) {
  struct workspace *workspace = call->workspace;
  if (dual) {
    if (!call_linear_model(call))
      return false;
    show_current_model(call);
    return true;
  }
  if (!start_method(call))
    return false;
  if (!run_examiner(workspace))
    return call_fail(
        call, _("%s cannot be practised. The methods that pivot or iterate can, and so can %s."),
        workspace->run->entry->method->name, typed(&call->board, "practice dual"));
  const bool over = current_scene(call->arena, workspace).next->outlook == OUTLOOK_ENDS;
  workspace_go_to(workspace, over ? history_start(workspace->run->history) : workspace->step);
  show_unsolved(call, true);
  return true;
}

/* Takes the word `hard` from either end of the arguments. */
static bool take_hard(struct call *call) {
  if (is_word(call, 0, "hard"))
    call->arguments++;
  else if (call->count == 0 || !is_word(call, call->count - 1, "hard"))
    return false;
  call->count--;
  return true;
}

bool command_practice(struct call *call) {
  struct shell *shell = call->shell;
  if (is_word(call, 0, "off")) {
    if (!shell->practice)
      return call_fail(call, _("no practice is under way."));
    sum_up(call);
    return true;
  }
  if (shell->lesson_depth > 0)
    return call_fail(call, _("a lesson puts its questions with %s."), typed(&call->board, "ask"));
  const bool dual = is_word(call, 0, "dual") && !is_word(call, 1, "simplex");
  const bool hard = take_hard(call);
  if (!start_practice(call, dual))
    return false;
  attempt_insist();
  struct arena *arena = arena_new();
  practice_free(shell->practice);
  shell->practice = NEW(arena, struct practice, 1);
  *shell->practice =
      (struct practice){arena, workspace_copy(call->workspace), dual, hard, .index = 0};
  advise(&call->board, _("%s helps, and %s ends the practice."), typed(&call->board, "hint"),
         typed(&call->board, "practice off"));
  return go_on(call);
}

bool command_hint(struct call *call) {
  struct shell *shell = call->shell;
  struct quiz quiz;
  const bool starts = !shell->practice && !call->workspace->run;
  if (starts && !ensure_run(call))
    return false;
  if (starts && run_explainer(call->workspace)->show)
    show_unsolved(call, true);
  const bool stands = shell->practice ? standing_quiz(call, &quiz)
                                      : quiz_at(call, &quiz) && !quiz.kind->is_arithmetic;
  if (!stands)
    return call_fail(call, _("there is nothing to choose here. %s goes on, and %s explains."),
                     typed(&call->board, "step"), typed(&call->board, "why"));
  if (shell->hinted.step != call->workspace->step || shell->hinted.kind != quiz.kind->pick)
    shell->hinted = (struct hinted){call->workspace->step, quiz.kind->pick, 0};
  size_t *given = shell->practice ? &shell->practice->hints : &shell->hinted.count;
  if (*given < HINT_LEVELS)
    ++*given;
  phrase hint = quiz_hint(&call->board, &quiz, *given - 1);
  say(&call->board, *given == HINT_LEVELS ? _("The answer: %s") : "%s", hint);
  if (*given < HINT_LEVELS)
    advise(&call->board, _("Another %s says more."), typed(&call->board, "hint"));
  fact_count(call_result(call), "level", *given);
  fact_text(call_result(call), "hint", phrase_plain(call->arena, hint));
  return true;
}
