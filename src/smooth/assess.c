/* Testing one point against the optimality conditions. */
#include "lpstep/smooth/assess.h"

#include "lpstep/base/limits.h"
#include "lpstep/interior/active_set.h"
#include "lpstep/model/enclosure.h"
#include "lpstep/model/polyhedron.h"
#include "lpstep/number/systems.h"
#include "lpstep/simplex/questions.h"

/* `count` variables, of which those from `free` on are not negative. */
static struct model blank_model(struct arena *arena, size_t count, size_t free) {
  struct model model = {SENSE_MAX,
                        NULL,
                        vector_new(arena, count),
                        vector_new(arena, 1),
                        .variables = NEW(arena, struct variable, count),
                        .variable_count = count};
  for (size_t j = free; j < count; j++)
    model.variables[j].lower = model.constant;
  return model;
}

static bool is_small(struct reals vector, real tolerance) {
  return real_at_most(reals_largest(vector), tolerance);
}

/* Least squares, by the active-set method. */
static struct reals fit_multipliers(struct arena *arena, const struct assessment *point,
                                    size_t free) {
  const struct matrix a = reals_matrix(arena, active_rows(arena, point->jacobian, point->active)),
                      turned = matrix_transposed(arena, &a);
  const struct quadratic misfit = {
      matrix_product(arena, &a, &turned),
      matrix_times(arena, &a, reals_matrix(arena, point->gradient).cells), vector_new(arena, 1)};
  const struct model model = blank_model(arena, a.rows, free);
  struct working_set *set = working_set_of(arena, &model, &misfit, NULL);
  working_set_finish(arena, set);
  struct reals fitted = reals_of(arena, set->x, a.rows, point->problem->f->precision);
  if (!reals_are_exact(point->x) || !reals_are_exact(point->gradient) ||
      !reals_are_exact(point->jacobian))
    fitted = reals_map(arena, real_rounded, fitted);
  return spread(arena, fitted, point->active, point->problem->count);
}

static bool fits(struct arena *arena, const struct assessment *point, struct reals multipliers,
                 real tolerance) {
  const struct reals rest = reals_each(arena, real_add, point->gradient,
                                       reals_back_product(arena, point->jacobian, multipliers));
  return is_small(rest,
                  real_mul(tolerance, real_max(real_int(1), point->active_count > 0
                                                                ? reals_largest(point->gradient)
                                                                : real_int(1))));
}

static bool are_independent(struct arena *arena, struct reals rows, real tolerance) {
  for (size_t k = 0; k < rows.rows; k++)
    if (is_small(projected(arena, (struct reals){k, rows.columns, rows.at}, reals_row(rows, k)),
                 tolerance))
      return false;
  return true;
}

/* The rows ∇h·d = 0 and ∇g·d + share × t ≤ 0 of the active constraints; t is a last variable. */
static struct model tangent_model(struct arena *arena, const struct assessment *point,
                                  const bool *tight, bool with_margin) {
  const size_t count = point->x.rows;
  struct model model = blank_model(arena, with_margin ? count + 1 : count, NONE);
  for (size_t k = 0; k < point->problem->count; k++) {
    const bool equality = k < point->problem->equalities || (tight && tight[k]);
    const struct reals row = reals_stacked(arena, reals_row(point->jacobian, k),
                                           reals_filled(arena, 1, real_int(equality ? 0 : 1)));
    if (point->active[k])
      PUSH(arena, model.rows, model.row_count,
           row_from_vector(arena, "", reals_matrix(arena, row).cells, model.variable_count,
                           equality ? RELATION_EQUAL : RELATION_AT_MOST, model.constant));
  }
  return model;
}

static void find_slater_point(struct arena *arena, struct assessment *point, struct reals inward) {
  const struct smooth_problem *problem = point->problem;
  real length = real_int(1);
  for (int tries = 0; tries < 40 && !point->slater.at;
       tries++, length = real_div(length, real_int(2))) {
    const struct reals x = reals_step(arena, point->x, length, inward),
                       values = constraint_values(arena, problem, x);
    bool inside = true;
    for (size_t k = problem->equalities; k < problem->count; k++)
      inside = inside && real_sign(values.at[k]) < 0;
    point->slater = inside ? x : point->slater;
  }
}

static void qualify(struct arena *arena, struct assessment *point, real tolerance) {
  const struct smooth_problem *problem = point->problem;
  const size_t count = point->x.rows;
  point->linear = true;
  for (size_t k = 0; k < problem->count; k++)
    point->linear = point->linear && (!point->active[k] || problem->constraints[k]->linear);
  point->independent =
      are_independent(arena, active_rows(arena, point->jacobian, point->active), tolerance);
  struct model inward = tangent_model(arena, point, NULL, true);
  mpq_set_si(&inward.cost[count], 1, 1);
  for (size_t j = 0; j <= count; j++)
    inward.variables[j] =
        (struct variable){"", rat_int(arena, -1), rat_int(arena, 1), SIGN_STATED, false};
  const struct answer best = solve_linear(arena, &inward);
  const bool room = real_less(tolerance, real_of(best.objective, 0));
  point->mangasarian =
      point->independent ||
      (room &&
       are_independent(arena, (struct reals){problem->equalities, count, point->jacobian.at},
                       tolerance));
  if (room && problem->convex_region && !problem->linear_constraints)
    find_slater_point(arena, point, reals_of(arena, best.x, count, 0));
}

bool is_qualified(const struct assessment *assessment) {
  return assessment->linear || assessment->mangasarian || assessment->slater.at;
}

/* An active inequality whose multiplier is 0 stays an inequality in the cone. */
static bool find_cone(struct arena *arena, struct assessment *point, real tolerance) {
  bool *tight = NEW(arena, bool, point->problem->count);
  for (size_t k = 0; k < point->problem->count; k++)
    tight[k] = real_less(tolerance, point->multipliers.at[k]);
  const struct model model = tangent_model(arena, point, tight, false);
  const struct conditions conditions = conditions_of(arena, &model);
  struct polyhedron cone;
  if (census_of(arena, &conditions).hopeless || !polyhedron_of(arena, &cone, &conditions) ||
      cone.ray_count > LIMIT_INEQUALITIES)
    return false;
  point->lines = cone.lines.rows;
  point->cone = matrix_new(arena, point->lines + cone.ray_count, point->x.rows);
  for (size_t k = 0; k < point->cone.rows; k++)
    matrix_set_row(&point->cone, k,
                   k < point->lines ? matrix_row(&cone.lines, k) : cone.rays[k - point->lines]);
  return true;
}

static struct lowest_curvature curvature_of(struct arena *arena, const struct assessment *point,
                                            long sign, real shift) {
  const struct reals shifted =
      reals_step(arena, reals_scaled(arena, real_int(sign), point->hessian), shift,
                 reals_identity(arena, point->x.rows));
  const struct matrix exact = reals_matrix(arena, shifted);
  return lowest_on_cone(arena, &exact, &point->cone, point->lines);
}

/* A quadratic has no higher terms, so flat is as good as positive. */
static bool never_falls(enum curvature curvature, bool quadratic) {
  return curvature == CURVATURE_POSITIVE || (quadratic && curvature == CURVATURE_FLAT);
}

/* A curvature within the margin of 0 counts as flat. */
static struct lowest_curvature lowest_within(struct arena *arena, const struct assessment *point,
                                             real margin) {
  struct lowest_curvature lowest = curvature_of(arena, point, 1, margin);
  if (lowest.sign != CURVATURE_NEGATIVE && real_sign(margin) > 0 &&
      curvature_of(arena, point, 1, real_neg(margin)).sign != CURVATURE_POSITIVE)
    lowest.sign = CURVATURE_FLAT;
  return lowest;
}

/* What a stationary point is, once the cone is known. */
static enum point_kind second_order_kind(struct arena *arena, const struct assessment *point,
                                         bool quadratic, real margin) {
  if (never_falls(point->lowest.sign, quadratic))
    return POINT_MINIMUM;
  if (point->lowest.sign != CURVATURE_NEGATIVE || !(point->linear || point->independent))
    return POINT_INCONCLUSIVE;
  const enum curvature of_opposite = curvature_of(arena, point, -1, real_neg(margin)).sign;
  if (point->active_count == point->problem->equalities && never_falls(of_opposite, quadratic))
    return POINT_MAXIMUM;
  const bool both_ways = curvature_of(arena, point, -1, margin).sign == CURVATURE_NEGATIVE;
  return both_ways || point->problem->count > 0 ? POINT_SADDLE : POINT_INCONCLUSIVE;
}

static void classify(struct arena *arena, struct assessment *point, real tolerance) {
  const struct smooth_problem *problem = point->problem;
  const bool quadratic = problem->f->quadratic && point->linear;
  const real margin = quadratic ? real_int(0) : tolerance;
  point->hessian = lagrangian_hessian(arena, problem, point->x, point->multipliers);
  point->tested = reals_are_defined(point->hessian) && find_cone(arena, point, tolerance);
  if (point->tested)
    point->lowest = lowest_within(arena, point, margin);
  point->global = problem_is_convex(problem);
  if (point->global)
    point->kind = POINT_MINIMUM;
  else if (point->tested)
    point->kind = second_order_kind(arena, point, quadratic, margin);
  else
    point->kind = POINT_INCONCLUSIVE;
}

/* Whether the function and its gradient are shown to be defined all over the box. */
static bool is_smooth_in(struct arena *arena, const struct smooth *function,
                         const struct interval *box) {
  const size_t slopes = function->gradient ? function->count : 0;
  for (size_t j = 0; j <= slopes && !function->quadratic; j++) {
    struct enclosure *part =
        enclosure_of(arena, j < slopes ? function->gradient[j] : function->formula);
    enclose(part, box);
    if (!enclosure_is_total(part))
      return false;
  }
  return true;
}

static bool is_on_edge(struct arena *arena, const struct smooth_problem *problem, struct reals x,
                       real tolerance) {
  const double reach = real_double(tolerance) + 1e-14;
  struct interval *box = NEW(arena, struct interval, x.rows);
  for (size_t j = 0; j < x.rows; j++)
    box[j] =
        interval_add(interval_of(real_rational(arena, x.at[j])), (struct interval){-reach, reach});
  bool is_smooth = is_smooth_in(arena, problem->f, box);
  for (size_t k = 0; k < problem->count; k++)
    is_smooth = is_smooth && is_smooth_in(arena, problem->constraints[k], box);
  return !is_smooth;
}

const struct assessment *assess(struct arena *arena, const struct smooth_problem *problem,
                                struct reals x, real tolerance) {
  struct assessment *point = NEW(arena, struct assessment, 1);
  *point = (struct assessment){problem,
                               x,
                               constraint_values(arena, problem, x),
                               smooth_gradient(arena, problem->f, x),
                               constraint_jacobian(arena, problem, x),
                               .active = NEW(arena, bool, problem->count),
                               .floor = real_undefined(),
                               .broken = NONE};
  if (!problem_is_defined(problem, x)) {
    point->on_edge =
        reals_are_defined(point->values) && real_is_defined(smooth_value(problem->f, x));
    return point;
  }
  if (real_sign(tolerance) == 0 &&
      !(reals_are_exact(point->values) && reals_are_exact(point->gradient) &&
        reals_are_exact(point->jacobian)))
    tolerance = real_tens(-20);
  for (size_t k = problem->count; k-- > 0;) {
    point->active[k] = real_at_most(real_abs(point->values.at[k]), tolerance);
    if (point->active[k])
      point->active_count++;
    else if (k < problem->equalities || real_sign(point->values.at[k]) > 0)
      point->broken = k;
  }
  point->kind = point->broken == NONE ? POINT_NOT_STATIONARY : POINT_INFEASIBLE;
  if (point->kind == POINT_INFEASIBLE)
    return point;
  qualify(arena, point, tolerance);
  point->multipliers = fit_multipliers(arena, point, problem->equalities);
  if (fits(arena, point, point->multipliers, tolerance)) {
    classify(arena, point, tolerance);
    return point;
  }
  point->on_edge = is_on_edge(arena, problem, x, tolerance);
  const struct reals loose = fit_multipliers(arena, point, NONE);
  if (fits(arena, point, loose, tolerance))
    point->unsigned_multipliers = loose;
  return point;
}
