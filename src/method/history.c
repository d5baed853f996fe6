/* The tree of steps, and the replaying of a state from its checkpoint. */
#include "lpstep/method/history.h"

enum { CHECKPOINT_SPACING = 512, COPY_SPACING = 16 };

struct history {
  struct arena *arena;
  const struct method *method;
  struct step start;
  /* The state last asked for, from which the next is usually one step away. */
  struct arena *cache_arena;
  const struct step *cached;
  void *cache;
  /* A state from a little before the last step taken. To tell of a step needs the state before it,
     which would otherwise mean doing the run again. */
  struct arena *recent_arena;
  const struct step *recent;
  const void *recent_state;
};

static void release_cache(void *items, size_t count) {
  (void)count;
  const struct history *history = items;
  arena_free(history->cache_arena);
  arena_free(history->recent_arena);
}

struct history *history_new(struct arena *arena, const struct method *method, const void *start) {
  struct history *history = NEW(arena, struct history, 1);
  *history = (struct history){.arena = arena, .method = method, .start = {.checkpoint = start}};
  history->start.iterations = method->iterations_at_start ? method->iterations_at_start(start) : 0;
  arena_defer(arena, release_cache, history, 1);
  return history;
}

const struct method *history_method(const struct history *history) {
  return history->method;
}

const struct step *history_start(const struct history *history) {
  return &history->start;
}

static void set_cache(struct history *history, const void *state) {
  struct arena *fresh = arena_new();
  void *copy = history->method->copy(fresh, state);
  arena_keep(fresh);
  arena_free(history->cache_arena);
  history->cache_arena = fresh;
  history->cache = copy;
}

/* Each iterate is put beside the last in the cache's arena. A fresh copy sheds the old ones. */
static void apply_to_cache(struct history *history, const struct record *record, size_t depth) {
  history->method->apply(history->cache_arena, history->cache, record);
  if (history->method->is_rounded && depth % COPY_SPACING == 0)
    set_cache(history, history->cache);
}

const void *history_state(struct history *history, const struct step *step) {
  const struct method *method = history->method;
  const struct step *pending[CHECKPOINT_SPACING];
  size_t count = 0;
  const struct step *known = step;
  for (; known != history->cached && known != history->recent && !known->checkpoint;
       known = known->previous)
    pending[count++] = known;
  const bool starts_afresh = known != history->cached;
  history->cached = NULL; /* in case the work is given up while the state is half changed */
  if (starts_afresh)
    set_cache(history, known->checkpoint ? known->checkpoint : history->recent_state);
  while (count > 0) {
    struct arena *scratch = arena_new();
    const struct record *record = method->decide(scratch, history->cache, &pending[--count]->move);
    apply_to_cache(history, record, pending[count]->depth);
    arena_free(scratch);
  }
  history->cached = step;
  return history->cache;
}

struct step step_after(const struct step *step, const struct move *move,
                       const struct record *record) {
  return (struct step){.previous = step,
                       .move = *move,
                       .depth = step->depth + 1,
                       .iterations = record->iteration ? step->iterations + 1 : step->iterations};
}

/* An iterate costs far less to copy than to find. A tableau costs about as much. */
static void keep_recent(struct history *history, const struct step *step, const void *state) {
  if (step->checkpoint || (!history->method->is_rounded && step->depth % COPY_SPACING != 0))
    return;
  struct arena *arena = arena_new();
  const void *copy = history->method->copy(arena, state);
  arena_keep(arena);
  arena_free(history->recent_arena);
  history->recent_arena = arena;
  history->recent = step;
  history->recent_state = copy;
}

const struct step *history_advance(struct history *history, const struct step *step,
                                   const struct move *move, const struct record *record) {
  keep_recent(history, step, history_state(history, step));
  history->cached = NULL;
  apply_to_cache(history, record, step->depth + 1);
  struct step *next = NEW(history->arena, struct step, 1);
  *next = step_after(step, move, record);
  history->cached = next;
  if (next->depth % CHECKPOINT_SPACING == 0) {
    next->checkpoint = history->method->copy(history->arena, history->cache);
    history->cached = NULL; /* a fresh copy sheds what the cache's arena has gathered */
  }
  return next;
}

const struct step **history_path(struct arena *arena, const struct step *step) {
  const struct step **path = NEW(arena, const struct step *, step->depth + 1);
  for (; step; step = step->previous)
    path[step->depth] = step;
  return path;
}

struct scene history_scene(struct arena *arena, struct history *history, const struct step *step,
                           const struct move *next) {
  const struct method *method = history->method;
  struct scene scene = {.step = step, .method = method};
  if (step->previous) {
    scene.before = method->copy(arena, history_state(history, step->previous));
    scene.last = method->decide(arena, scene.before, &step->move);
    void *state = method->copy(arena, scene.before);
    method->apply(arena, state, scene.last);
    scene.state = state;
  } else {
    scene.state = step->checkpoint;
  }
  scene.next = method->decide(arena, scene.state, next);
  return scene;
}
