/* Records expressions as steps of one or two operands, and runs the steps. */
#include "lpstep/model/tape.h"

struct tape_step {
  const struct expression *node; /* the leaf, or the operation */
  size_t left, right;            /* earlier steps, or 0 */
};

static bool are_alike(struct tape_step first, struct tape_step second) {
  const struct expression *one = first.node, *other = second.node;
  return first.left == second.left && first.right == second.right && one->kind == other->kind &&
         one->function == other->function && one->variable == other->variable &&
         rat_same(one->number, other->number);
}

static size_t add_step(struct tape *tape, struct tape_step step) {
  for (size_t k = 0; k < tape->count; k++)
    if (are_alike(tape->steps[k], step))
      return k;
  PUSH(tape->arena, tape->steps, tape->count, step);
  return tape->count - 1;
}

size_t tape_add(struct tape *tape, const struct expression *expression) {
  size_t step = expression->count > 0 ? tape_add(tape, expression->operands[0]) : 0;
  if (expression->count == 0 || expression->kind == EXPRESSION_CALL)
    return add_step(tape, (struct tape_step){expression, step, 0});
  for (size_t i = 1; i < expression->count; i++)
    step = add_step(tape,
                    (struct tape_step){expression, step, tape_add(tape, expression->operands[i])});
  return step;
}

void tape_run(const struct tape *tape, real *values, size_t count, const real *x) {
  for (size_t k = 0; k < count; k++) {
    const struct tape_step *step = &tape->steps[k];
    values[k] = step->node->count == 0
                    ? expression_value(step->node, x, tape->precision)
                    : operation_value(step->node, &values[step->left], &values[step->right]);
  }
}
