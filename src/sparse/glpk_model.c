/* Rounds a model's numbers, and hands them to GLPK. */
#include "lpstep/sparse/glpk_model.h"

#include "lpstep/sparse/guess.h"

#ifdef GLPK_LIBRARY

static int kind_of_limits(const rational *lower, const rational *upper) {
  if (lower && upper)
    return guess_rounded(lower) < guess_rounded(upper) ? GLP_DB : GLP_FX;
  if (lower)
    return GLP_LO;
  return upper ? GLP_UP : GLP_FR;
}

static void set_limits(glp_prob *problem, void (*set)(glp_prob *, int, int, double, double),
                       size_t index, const rational *lower, const rational *upper) {
  set(problem, (int)index + 1, kind_of_limits(lower, upper), guess_rounded(lower),
      guess_rounded(upper));
}

size_t describe_to_glpk(const struct glpk *glpk, struct arena *arena, glp_prob *problem,
                        const struct model *model) {
  int *indices = NEW(arena, int, model->variable_count + 1);
  double *values = NEW(arena, double, model->variable_count + 1);
  size_t entries = 0;
  glpk->set_obj_dir(problem, model->sense == SENSE_MAX ? GLP_MAX : GLP_MIN);
  glpk->add_rows(problem, (int)model->row_count);
  glpk->add_cols(problem, (int)model->variable_count);
  for (size_t j = 0; j < model->variable_count; j++) {
    set_limits(problem, glpk->set_col_bnds, j, model->variables[j].lower,
               model->variables[j].upper);
    glpk->set_obj_coef(problem, (int)j + 1, guess_rounded(&model->cost[j]));
  }
  for (size_t i = 0; i < model->row_count; i++) {
    const struct row *row = &model->rows[i];
    for (size_t k = 0; k < row->count; k++) {
      indices[k + 1] = (int)row->terms[k].variable + 1;
      values[k + 1] = guess_rounded(row->terms[k].coefficient);
    }
    set_limits(problem, glpk->set_row_bnds, i, row->lower, row->upper);
    glpk->set_mat_row(problem, (int)i + 1, (int)row->count, indices, values);
    entries += row->count;
  }
  return entries;
}

#endif
