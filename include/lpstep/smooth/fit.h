/* A formula to be fitted to data by least squares. */
#ifndef LPSTEP_SMOOTH_FIT_H
#define LPSTEP_SMOOTH_FIT_H

#include "lpstep/base/text.h"
#include "lpstep/model/calculus.h"

struct fit {
  const char *response;
  /* Its variables are the parameters, in the order of the model's columns, and then the inputs. */
  const struct expression *formula;
  struct words names;
  size_t parameter_count;
  struct matrix data; /* a row for each point: its inputs, then its response */
};

/* Σ (formula − response)²; NULL if it divides by zero at the point *culprit. */
const struct expression *fit_objective(struct arena *arena, const struct fit *fit, size_t *culprit);
/* Tells the model of that sum about the data, if they are many. */
void fit_attach(struct arena *arena, struct model *model, const struct fit *fit);
/* Whether the residuals of that model are linear, with fractions for coefficients. */
bool fit_is_linear(struct arena *arena, const struct model *model);
real fit_value(struct arena *arena, const struct fit *fit, struct reals parameters,
               struct reals inputs);
/* Of many rough guesses on the scale of the data, the one from which the method does best. For many
 * points, the guesses are tried on a sample, and this is where the best one leads. NULL if none is
 * of use. */
const rational *fit_start(struct arena *arena, const struct fit *fit, const struct model *model);

#endif
