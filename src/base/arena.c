/* Arenas: chunks of zeroed memory, and what is to be released with them. */
#include "lpstep/base/arena.h"

#include "lpstep/base/attempt.h"
#include "lpstep/base/language.h"

#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Under the address sanitizer each allocation stands alone, so that an overrun is seen. */
#ifndef __has_feature
#define __has_feature(feature) 0 /* NOLINT */
#endif
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
enum { CHUNK_SIZE = 0 };
#else
enum { CHUNK_SIZE = 8192 };
#endif

struct chunk {
  struct chunk *next;
  max_align_t room[];
};

struct deferred {
  struct deferred *next;
  void (*release)(void *items, size_t count);
  void *items;
  size_t count;
};

struct arena {
  struct chunk *chunks;
  struct deferred *deferred;
  char *free_room;
  size_t free_size;
  struct arena *older, *newer; /* in the ring of those that are watched; else NULL */
};

/* Heads that ring, while there is a watch. */
static struct arena watched;

static _Noreturn void exit_for_memory(void) {
  fprintf(stderr, "lpstep: %s\n", _("out of memory"));
  exit(EXIT_FAILURE);
}

static _Noreturn void out_of_memory(void) {
  attempt_spend_reserve(); /* for the message */
  attempt_give_up(ATTEMPT_OUT_OF_MEMORY);
  exit_for_memory();
}

static size_t total_size(size_t count, size_t size) {
  size_t total = 0;
  if (__builtin_mul_overflow(count, size, &total) || total > SIZE_MAX / 2)
    out_of_memory();
  return total == 0 ? 1 : total;
}

void *heap_alloc(size_t count, size_t size) {
  void *items = calloc(1, total_size(count, size));
  if (!items)
    out_of_memory();
  return items;
}

void *heap_resize(void *items, size_t count, size_t size) {
  void *resized = realloc(items, total_size(count, size));
  if (!resized)
    out_of_memory();
  return resized;
}

void *heap_resize_surely(void *bytes, size_t size) {
  void *resized = realloc(bytes, size);
  if (!resized && attempt_spend_reserve())
    resized = realloc(bytes, size);
  if (!resized)
    exit_for_memory();
  return resized;
}

struct arena *arena_new(void) {
  struct arena *arena = heap_alloc(1, sizeof(struct arena));
  if (watched.older) {
    *arena = (struct arena){.older = watched.older, .newer = &watched};
    watched.older = watched.older->newer = arena;
  }
  return arena;
}

void arena_keep(struct arena *arena) {
  if (!arena->older)
    return;
  arena->older->newer = arena->newer;
  arena->newer->older = arena->older;
  arena->older = arena->newer = NULL;
}

void arenas_watch(void) {
  watched.older = watched.newer = &watched;
}

/* The newest first, since what an arena releases is older than it, or kept. */
void arenas_stop_watching(bool frees) {
  /* Each call takes its arena out of the ring, which the analyser does not follow. */
  while (watched.older != &watched)
    (frees ? arena_free : arena_keep)(watched.older); /* NOLINT(clang-analyzer-unix.Malloc) */
  watched.older = watched.newer = NULL;
}

void arena_free(struct arena *arena) {
  if (!arena)
    return;
  arena_keep(arena);
  for (const struct deferred *entry = arena->deferred; entry; entry = entry->next)
    entry->release(entry->items, entry->count);
  while (arena->chunks) {
    struct chunk *next = arena->chunks->next;
    free(arena->chunks);
    arena->chunks = next;
  }
  free(arena);
}

static char *add_chunk(struct arena *arena, size_t size) {
  struct chunk *chunk = heap_alloc(1, sizeof *chunk + size);
  chunk->next = arena->chunks;
  arena->chunks = chunk;
  return (char *)chunk->room;
}

static void *take_room(struct arena *arena, size_t count, size_t size) {
  size_t wanted = total_size(count, size);
  if (wanted > CHUNK_SIZE / 4)
    return add_chunk(arena, wanted);
  wanted = (wanted + alignof(max_align_t) - 1) / alignof(max_align_t) * alignof(max_align_t);
  if (wanted > arena->free_size) {
    arena->free_room = add_chunk(arena, CHUNK_SIZE);
    arena->free_size = CHUNK_SIZE;
  }
  char *room = arena->free_room;
  arena->free_room += wanted;
  arena->free_size -= wanted;
  return room;
}

void *arena_alloc(struct arena *arena, size_t count, size_t size) {
  stopping_place();
  return take_room(arena, count, size);
}

void arena_defer(struct arena *arena, void (*release)(void *items, size_t count), void *items,
                 size_t count) {
  struct deferred *entry = take_room(arena, 1, sizeof *entry);
  *entry = (struct deferred){arena->deferred, release, items, count};
  arena->deferred = entry;
}

void *arena_duplicate(struct arena *arena, const void *items, size_t count, size_t size) {
  void *copy = arena_alloc(arena, count, size);
  if (count > 0)
    memcpy(copy, items, count * size);
  return copy;
}

char *arena_string(struct arena *arena, const char *text) {
  return arena_substring(arena, text, strlen(text));
}

char *arena_substring(struct arena *arena, const char *text, size_t length) {
  char *copy = NEW(arena, char, length + 1);
  memcpy(copy, text, length);
  return copy;
}

char *arena_vformat(struct arena *arena, const char *format, va_list arguments) {
  va_list again;
  va_copy(again, arguments);
  const int length = vsnprintf(NULL, 0, format, again);
  va_end(again);
  if (length < 0)
    out_of_memory();
  char *text = NEW(arena, char, (size_t)length + 1);
  vsnprintf(text, (size_t)length + 1, format, arguments);
  return text;
}

char *arena_format(struct arena *arena, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *text = arena_vformat(arena, format, arguments);
  va_end(arguments);
  return text;
}

/* The capacity is implied: the least power of two that holds the count. */
void *arena_grow(struct arena *arena, void *items, size_t count, size_t size) {
  if ((count & (count - 1)) != 0)
    return items;
  void *larger = arena_alloc(arena, count == 0 ? 1 : 2 * count, size);
  if (count > 0)
    memcpy(larger, items, count * size);
  return larger;
}
