/* Memory that is released all at once. Whoever makes an arena owns all that is put in it.
   Allocation never returns NULL: out of memory, the work is given up (attempt.h), or failing that
   the program says so and exits. */
#ifndef LPSTEP_BASE_ARENA_H
#define LPSTEP_BASE_ARENA_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The index of nothing: no row, no column, no variable. */
#define NONE SIZE_MAX
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))

struct arena;

struct arena *arena_new(void);
void arena_free(struct arena *arena);

/* The arenas made during a watch can be freed together at its end, but for those that are kept. */
void arenas_watch(void);
void arenas_stop_watching(bool frees);
void arena_keep(struct arena *arena);

/* Zeroed room for count items. */
void *arena_alloc(struct arena *arena, size_t count, size_t size);
#define NEW(arena, type, count) ((type *)arena_alloc(arena, count, sizeof(type)))

/* Has release(items, count) called when the arena is freed, the latest first. */
void arena_defer(struct arena *arena, void (*release)(void *items, size_t count), void *items,
                 size_t count);

void *arena_duplicate(struct arena *arena, const void *items, size_t count, size_t size);
char *arena_string(struct arena *arena, const char *text);
char *arena_substring(struct arena *arena, const char *text, size_t length);
char *arena_format(struct arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *arena_vformat(struct arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Appends a value to an array that starts empty and grows only through PUSH. */
#define PUSH(arena, items, count, ...)                                                             \
  ((items) = arena_grow(arena, items, count, sizeof(__typeof__(*(items)))),                        \
   (items)[count] = __VA_ARGS__, (void)(count)++)
void *arena_grow(struct arena *arena, void *items, size_t count, size_t size);

/* The heap, for the few objects that are resized in place. */
void *heap_alloc(size_t count, size_t size);
void *heap_resize(void *items, size_t count, size_t size);

/* For GMP, whose work cannot be given up part-way. */
void *heap_resize_surely(void *bytes, size_t size);

#endif
