/* The program that an interior method works on, and the way between it and the model. */
#include "lpstep/interior/program.h"

#include "lpstep/model/equations.h"
#include "lpstep/number/subsets.h"
#include "lpstep/simplex/questions.h"

const struct program *program_of(struct arena *arena, const struct standard_form *form,
                                 const bool *zero, int precision) {
  struct program *program = NEW(arena, struct program, 1);
  const struct expression **values = NEW(arena, const struct expression *, form->column_count);
  program->form = form;
  for (size_t j = 0; j < form->column_count; j++) {
    values[j] =
        zero && zero[j] ? whole_expression(arena, 0) : expression_variable(arena, program->count);
    if (!zero || !zero[j])
      PUSH(arena, program->columns, program->count, j);
  }
  const struct equations all = equations_of(arena, form);
  const struct matrix a = matrix_part(arena, &all.a, NULL, all.a.rows, program->columns,
                                      program->count),
                      turned = matrix_transposed(arena, &a);
  const size_t rank = matrix_independent_columns(arena, &turned, &program->rows);
  program->contradictory = rank < a.rows && !matrix_solve(arena, &a, all.b, NULL);
  program->exact_a = matrix_part(arena, &a, program->rows, rank, NULL, a.columns);
  program->exact_b =
      matrix_part(arena, &(struct matrix){a.rows, 1, all.b}, program->rows, rank, NULL, 1).cells;
  program->a = reals_of_matrix(arena, &program->exact_a, precision);
  program->b = reals_of(arena, program->exact_b, rank, precision);
  const struct expression *f = standard_objective(arena, form);
  f = f ? substituted(arena, f, values) : NULL;
  /* An objective that divides by a variable forced to 0 is defined nowhere. */
  program->f =
      smooth_of(arena, f ? f : expression_call(arena, FUNCTION_LOG, whole_expression(arena, 0)),
                program->count, precision);
  return program;
}

const struct program *program_of_lcp(struct arena *arena, const struct standard_form *form,
                                     const struct lcp *lcp, int precision) {
  const size_t count = lcp->m.rows;
  struct program *program = NEW(arena, struct program, 1);
  *program = (struct program){
      .form = form,
      .columns = subset_first(arena, count),
      .count = count,
      .a = reals_new(arena, 0, count),
      .b = reals_new(arena, 0, 1),
      .f = smooth_of(arena, objective_expression(arena, form->model), count, precision),
      .m = reals_of_matrix(arena, &lcp->m, precision),
      .q = reals_of(arena, lcp->q, count, precision)};
  return program;
}

struct reals program_direction(struct arena *arena, const struct program *program, struct reals x) {
  const struct reals point = reals_new(arena, program->form->model->variable_count, 1);
  for (size_t k = 0; k < program->count; k++) {
    const struct standard_column *column = &program->form->columns[program->columns[k]];
    if (standard_is_added(column))
      continue;
    const bool subtracts = column->kind == COLUMN_MIRRORED || column->kind == COLUMN_NEGATIVE;
    real *sum = &point.at[column->source];
    *sum = subtracts ? real_sub(*sum, x.at[k]) : real_add(*sum, x.at[k]);
  }
  return point;
}

struct reals program_point(struct arena *arena, const struct program *program, struct reals x) {
  const struct reals point = program_direction(arena, program, x);
  return reals_each(arena, real_add, point,
                    reals_of(arena, program->form->offset, point.rows, program->f->precision));
}

bool program_is_large(const struct program *program) {
  return program->count + program->a.rows > LARGEST_WRITTEN_OUT;
}

struct reals program_residual(struct arena *arena, const struct program *program, struct reals x) {
  return reals_sub(arena, program->b, reals_product(arena, program->a, x));
}

struct reals program_columns(struct arena *arena, const struct program *program,
                             struct reals point) {
  const struct standard_form *form = program->form;
  const struct reals x = reals_new(arena, program->count, 1);
  for (size_t j = 0; j < program->count; j++) {
    const struct standard_column *column = &form->columns[j];
    if (standard_is_added(column)) {
      const struct reals row = reals_of(arena, standard_cells(arena, form, column->source), x.rows,
                                        program->f->precision);
      x.at[j] =
          real_div(real_sub(real_of(&form->b[column->source], 0), reals_dot(row, x)), row.at[j]);
      continue;
    }
    x.at[j] = real_sub(point.at[column->source], real_of(&form->offset[column->source], 0));
    if (column->kind == COLUMN_MIRRORED || column->kind == COLUMN_NEGATIVE)
      x.at[j] = real_neg(x.at[j]);
    if (column->kind == COLUMN_POSITIVE || column->kind == COLUMN_NEGATIVE)
      x.at[j] = real_add(real_max(x.at[j], real_int(0)), real_int(1));
  }
  return x;
}

struct model program_region(struct arena *arena, const struct program *program) {
  struct model model = {SENSE_MAX, NULL, vector_new(arena, program->count), vector_new(arena, 1),
                        .nonlinear = NULL};
  for (size_t j = 0; j < program->count; j++)
    PUSH(arena, model.variables, model.variable_count,
         (struct variable){"", model.constant, NULL, SIGN_STATED, false});
  for (size_t i = 0; i < program->a.rows; i++)
    PUSH(arena, model.rows, model.row_count,
         row_from_vector(arena, "", matrix_row(&program->exact_a, i), program->count,
                         RELATION_EQUAL, &program->exact_b[i]));
  return model;
}

/* Maximises the sum of the columns that have been 0 so far, until it is 0. The mean of the points
   on the way is positive in all the others. */
struct inside find_inside(struct arena *arena, const struct program *program) {
  const size_t count = program->count;
  struct model region = program_region(arena, program);
  rational *sum = vector_new(arena, count);
  bool *zero = NEW(arena, bool, count);
  long points = 0;
  for (bool gained = true; gained; points++) {
    for (size_t j = 0; j < count; j++) {
      zero[j] = rat_sign(&sum[j]) == 0;
      mpq_set_si(&region.cost[j], zero[j] ? 1 : 0, 1);
    }
    const struct answer answer = solve_linear(arena, &region);
    if (program->contradictory || !answer.x)
      return (struct inside){0};
    vector_add_multiple(sum, rat_int(arena, 1), answer.x, count);
    if (answer.ray)
      vector_add_multiple(sum, rat_int(arena, 1), answer.ray, count);
    gained = answer.ray || rat_sign(answer.objective) > 0;
  }
  struct inside inside = {program_of(arena, program->form, zero, program->f->precision),
                          reals_new(arena, count, 1)};
  inside.x.rows = inside.program->count;
  for (size_t k = 0; k < inside.x.rows; k++)
    inside.x.at[k] = real_div(real_of(&sum[inside.program->columns[k]], program->f->precision),
                              real_int(points));
  return inside;
}
