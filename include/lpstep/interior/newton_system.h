/* Newton's method on Aᵀy + s = ∇f(x), Ax = b, XSe = target, which the primal-dual methods share:

       −∇²f Δx + AᵀΔy + Δs = dual side,   AΔx = primal side,   SΔx + XΔs = centre side.

   On an LCP, s is w, ∇f is Mz + q and ∇²f is M. */
#ifndef LPSTEP_INTERIOR_NEWTON_SYSTEM_H
#define LPSTEP_INTERIOR_NEWTON_SYSTEM_H

#include "lpstep/interior/interior.h"

struct primal_dual {
  struct reals x, y, s;
};

struct primal_dual primal_dual_of(const struct iterate *state);
struct reals program_gradient(struct arena *arena, const struct program *program, struct reals x);
/* ∇f − Aᵀy − s */
struct reals dual_residual(struct arena *arena, const struct program *program,
                           struct primal_dual point);
/* Sets x, y and s, with the gap, the residual and the centrality that follow. */
void primal_dual_move(struct arena *arena, struct iterate *state, struct primal_dual point);
/* Sets the ending if the stopping test is met, or if the dual point has run away. */
bool primal_dual_ends(const struct iterate *now, struct iteration *iteration);

/* Removes `share` of both residuals. Puts the system and its solution on the sheet, or sets the
   ending and gives no value. */
struct primal_dual newton_direction(struct arena *arena, const struct iterate *now,
                                    struct iteration *iteration, real share,
                                    struct reals centre_side);
/* 1 if that keeps the vector positive, else `fraction` of the way to where it would not be. */
real step_inside(struct reals vector, struct reals direction, real fraction);
/* Takes the step, shortened if it would leave the domain of f or outrun Newton's model of it. */
void newton_step(struct arena *arena, const struct iterate *now, struct iteration *iteration,
                 struct primal_dual direction, real primal, real dual);

/* The solution of [−R, Aᵀ; A, 0] z = (dual side, primal side), for R = diag(ratios). No value
   unless the program is large and linear. *factors is NULL, or what an earlier call with the same R
   left. */
struct reals solve_normal_equations(struct arena *arena, const struct program *program,
                                    const void **factors, struct reals ratios,
                                    struct reals dual_side, struct reals primal_side);

#endif
