/* Linear systems in reals. */
#ifndef LPSTEP_NUMBER_SYSTEMS_H
#define LPSTEP_NUMBER_SYSTEMS_H

#include "lpstep/number/reals.h"

/* A solution X of A X = B; no value if there is none. `unique` may be NULL. */
struct reals solve_system(struct arena *arena, struct reals a, struct reals b, bool *unique);
/* [H, Aᵀ; A, 0] */
struct reals bordered(struct arena *arena, struct reals h, struct reals a);
/* (I − Bᵀ(BBᵀ)⁻¹B) g: what is left of g at right angles to the rows of B. */
struct reals projected(struct arena *arena, struct reals b, struct reals g);
bool is_positive_definite(struct arena *arena, struct reals symmetric);
/* The matrix, plus about the least multiple of I that makes it positive definite. */
struct reals made_definite(struct arena *arena, struct reals symmetric);

#endif
