/* Who holds a problem or a run, and the stacks of undo. */
#include "lpstep/shell/workspace.h"

#include "lpstep/base/attempt.h"
#include "lpstep/base/limits.h"
#include "lpstep/read/formats/dialect.h"
#include "lpstep/read/tables/table_text.h"

#include <stdlib.h>
#include <string.h>

struct problem *problem_read(const struct source *source, enum dialect dialect, enum comma comma,
                             struct diagnostic *diagnostic) {
  struct arena *arena = arena_new();
  struct problem *problem = NEW(arena, struct problem, 1);
  *problem = (struct problem){.arena = arena, .holders = 1};
  const bool is_table =
      (dialect == DIALECT_AUTO || dialect == DIALECT_OWN) && is_table_text(source);
  if (is_table ? read_table_text(arena, &problem->reading, source, comma, diagnostic)
               : read_dialect(arena, &problem->reading, source, dialect, comma, diagnostic))
    return problem;
  arena_free(arena);
  return NULL;
}

void problem_release(struct problem *problem) {
  if (problem && --problem->holders == 0)
    arena_free(problem->arena);
}

static void let_go(void *problem, size_t count) {
  (void)count;
  problem_release(problem);
}

struct run *run_new(struct problem *problem) {
  struct arena *arena = arena_new();
  struct run *run = NEW(arena, struct run, 1);
  *run = (struct run){.arena = arena, .holders = 1, .problem = problem, .limit = LIMIT_STEPS};
  arena_defer(arena, let_go, problem, 1);
  problem->holders++;
  return run;
}

void run_release(struct run *run) {
  if (run && --run->holders == 0)
    arena_free(run->arena);
}

struct workspace workspace_new(const struct settings *settings) {
  struct workspace workspace = {.settings = *settings};
  workspace_set_problem(&workspace, NULL);
  return workspace;
}

struct workspace workspace_copy(const struct workspace *workspace) {
  if (workspace->problem)
    workspace->problem->holders++;
  if (workspace->run)
    workspace->run->holders++;
  return *workspace;
}

void workspace_release(struct workspace *workspace) {
  workspace_set_problem(workspace, NULL);
}

void workspace_replace(struct workspace *workspace, struct workspace other) {
  workspace_release(workspace);
  *workspace = other;
}

bool workspace_equal(const struct workspace *left, const struct workspace *right) {
  if (left->problem != right->problem || left->run != right->run || left->step != right->step ||
      !picks_equal(left->picks, right->picks) || left->part != right->part ||
      left->own_rule != right->own_rule || left->own_ties != right->own_ties)
    return false;
  struct arena *arena = arena_new();
  const bool same = settings_difference(arena, &left->settings, &right->settings, true).count == 0;
  arena_free(arena);
  return same;
}

void workspace_set_problem(struct workspace *workspace, struct problem *problem) {
  workspace_set_run(workspace, NULL);
  problem_release(workspace->problem);
  if (problem)
    arena_keep(problem->arena);
  workspace->problem = problem;
  workspace->replaced_row = NONE;
  workspace->questions = NULL;
}

void workspace_set_run(struct workspace *workspace, struct run *run) {
  run_release(workspace->run);
  if (run)
    arena_keep(run->arena);
  workspace->run = run;
  workspace->own_rule = workspace->own_ties = NONE;
  workspace_go_to(workspace, run ? history_start(run->history) : NULL);
}

void workspace_go_to(struct workspace *workspace, const struct step *step) {
  workspace->step = step;
  workspace->picks = no_picks();
  workspace->part = 0;
}

const struct simplex *workspace_tableau(const struct workspace *workspace) {
  if (!workspace->run)
    return NULL;
  struct history *history = workspace->run->history;
  const struct method *method = history_method(history);
  return method->tableau ? method->tableau(history_state(history, workspace->step)) : NULL;
}

struct move workspace_move(const struct workspace *workspace) {
  const struct settings *settings = &workspace->settings;
  return (struct move){
      .rule = workspace->own_rule != NONE ? (unsigned)workspace->own_rule : settings->rule,
      .ties = workspace->own_ties != NONE ? (unsigned)workspace->own_ties : settings->ties,
      /* Once `run` has taken over, steps go on by the rule that it went by. */
      .escape_cycles = workspace->step->move.escape_cycles,
      .picks = workspace->picks,
  };
}

static void release_entry(struct undo_entry *entry) {
  workspace_release(&entry->workspace);
  free(entry->line);
}

void undo_push(struct undo_stack *stack, struct workspace workspace, const char *line) {
  if (stack->count == LIMIT_UNDO) {
    release_entry(&stack->entries[0]);
    memmove(stack->entries, stack->entries + 1, --stack->count * sizeof *stack->entries);
  }
  char *copy = heap_alloc(strlen(line) + 1, 1);
  memcpy(copy, line, strlen(line) + 1);
  stack->entries = heap_resize(stack->entries, stack->count + 1, sizeof *stack->entries);
  stack->entries[stack->count++] = (struct undo_entry){workspace, copy};
}

const char *undo_move(struct undo_stack *from, struct undo_stack *to, struct workspace *workspace) {
  attempt_insist();
  const struct undo_entry entry = from->entries[--from->count];
  undo_push(to, *workspace, entry.line);
  free(entry.line);
  *workspace = entry.workspace;
  return to->entries[to->count - 1].line;
}

void undo_clear(struct undo_stack *stack) {
  while (stack->count > 0)
    release_entry(&stack->entries[--stack->count]);
  free(stack->entries);
  stack->entries = NULL;
}
