/* Vectors and matrices of reals, stored by rows, and linear algebra that is exact while they are.
   A vector is one column. One whose `at` is NULL stands for no value. */
#ifndef LPSTEP_NUMBER_REALS_H
#define LPSTEP_NUMBER_REALS_H

#include "lpstep/number/matrix.h"
#include "lpstep/number/real.h"

struct reals {
  size_t rows, columns;
  real *at;
};

struct reals reals_new(struct arena *arena, size_t rows, size_t columns);
struct reals reals_filled(struct arena *arena, size_t count, real value);
struct reals reals_identity(struct arena *arena, size_t size);
struct reals reals_diagonal(struct arena *arena, struct reals vector);
struct reals reals_of(struct arena *arena, const rational *vector, size_t count, int precision);
struct reals reals_of_matrix(struct arena *arena, const struct matrix *matrix, int precision);
struct reals reals_copy(struct arena *arena, struct reals source);
/* The very values that are stored. */
struct matrix reals_matrix(struct arena *arena, struct reals source);

size_t reals_count(struct reals source);
real *reals_cell(struct reals matrix, size_t row, size_t column);
/* These two share their numbers with the source. A row is given as a vector. */
struct reals reals_row(struct reals matrix, size_t row);
struct reals reals_part(struct reals vector, size_t first, size_t count);
/* Writes a block into a matrix, with its first entry at (row, column). */
void reals_paste(struct reals matrix, size_t row, size_t column, struct reals block);
/* One above the other. */
struct reals reals_stacked(struct arena *arena, struct reals top, struct reals bottom);
struct reals reals_transposed(struct arena *arena, struct reals matrix);

/* Entry by entry. */
struct reals reals_map(struct arena *arena, real (*function)(real), struct reals source);
struct reals reals_each(struct arena *arena, real (*operation)(real, real), struct reals left,
                        struct reals right);
struct reals reals_sub(struct arena *arena, struct reals left, struct reals right);
struct reals reals_scaled(struct arena *arena, real factor, struct reals source);
/* from + length × direction */
struct reals reals_step(struct arena *arena, struct reals from, real length,
                        struct reals direction);
struct reals reals_product(struct arena *arena, struct reals left, struct reals right);
/* Aᵀy */
struct reals reals_back_product(struct arena *arena, struct reals matrix, struct reals y);
/* uvᵀ */
struct reals reals_outer(struct arena *arena, struct reals u, struct reals v);

real reals_dot(struct reals left, struct reals right);
real reals_sum(struct reals source);
real reals_norm(struct reals source);
/* The greatest size of an entry; the least entry, of which there must be one. */
real reals_largest(struct reals source);
real reals_least(struct reals source);
bool reals_are_defined(struct reals source);
bool reals_are_exact(struct reals source);

/* The size up to which a system is worked as a student would, to be shown and to stay exact. Larger
   ones take quicker ways. */
enum { LARGEST_WRITTEN_OUT = 40 };

#endif
