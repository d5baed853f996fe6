/* Builds the model that a list of statements states. */
#include "lpstep/read/language/builder.h"

#include "lpstep/base/language.h"
#include "lpstep/base/sizes.h"
#include "lpstep/model/symbols.h"
#include "lpstep/read/column_order.h"
#include "lpstep/read/language/parameters.h"
#include "lpstep/read/language/signs.h"

#include <string.h>

struct builder {
  struct arena *arena, *scratch;
  struct reading *reading;
  const struct statements *statements;
  struct diagnostic *diagnostic;
  size_t *column_of; /* by name of the statements */
  struct name_table labels;
  struct number_pool numbers; /* of the rows */
  size_t last_number;         /* in the name that an unlabelled row was last given */
};

static void mark_used(bool *used, const struct expression *expression) {
  if (expression->kind == EXPRESSION_VARIABLE)
    used[expression->variable] = true;
  for (size_t i = 0; i < expression->count; i++)
    mark_used(used, expression->operands[i]);
}

static bool names_family(struct arena *arena, const struct words *names, const char *name) {
  const char *stem = family_stem(arena, name);
  for (size_t i = 0; i < names->count; i++)
    if (in_family(names->items[i], stem))
      return true;
  return false;
}

static void add_variable(struct builder *builder, size_t name) {
  struct model *model = &builder->reading->model;
  builder->column_of[name] = model->variable_count;
  PUSH(builder->arena, model->variables, model->variable_count,
       (struct variable){
           .name = arena_string(builder->arena, builder->statements->names.names.items[name])});
}

/* The variables of abs, max and min come after the user's own. */
static void add_extra_variables(struct builder *builder) {
  struct model *model = &builder->reading->model;
  const struct piecewise_list *calls = &builder->statements->piecewise;
  model->rewritings = NEW(builder->arena, struct rewriting, calls->count);
  model->rewriting_count = calls->count;
  for (size_t c = 0; c < calls->count; c++) {
    const struct piecewise *call = &calls->items[c];
    model->rewritings[c] =
        (struct rewriting){source_excerpt(builder->arena, &builder->reading->source, call->span),
                           model->variable_count, .from_below = call->kind == KEYWORD_SMALLEST};
    add_variable(builder, call->variable);
    struct variable *extra = &model->variables[model->variable_count - 1];
    extra->origin = SIGN_STATED;
    extra->lower = call->kind == KEYWORD_ABSOLUTE ? rat_int(builder->arena, 0) : NULL;
  }
}

static const struct parameter *symbol_named(const struct builder *builder, size_t name) {
  const struct parameter *parameter =
      parameter_named(&builder->reading->parameters, builder->statements->names.names.items[name]);
  return parameter && !parameter->value ? parameter : NULL;
}

/* They come last, in the order in which they were declared. */
static void add_symbols(struct builder *builder) {
  struct model *model = &builder->reading->model;
  const struct parameters *parameters = &builder->reading->parameters;
  for (size_t k = 0; k < parameters->count; k++) {
    const size_t name = name_table_find(&builder->statements->names, parameters->items[k].name);
    if (name != NONE && symbol_named(builder, name)) {
      add_variable(builder, name);
      model->symbol_count++;
    }
  }
  model->variable_count -= model->symbol_count;
}

static void set_ranges(struct reading *reading) {
  for (size_t k = 0; k < reading->model.symbol_count; k++) {
    struct variable *symbol = &reading->model.variables[reading->model.variable_count + k];
    symbol->lower = parameter_named(&reading->parameters, symbol->name)->lower;
    symbol->upper = parameter_named(&reading->parameters, symbol->name)->upper;
  }
}

static bool *names_in_use(const struct builder *builder) {
  const struct statements *statements = builder->statements;
  bool *used = NEW(builder->scratch, bool, statements->names.names.count);
  for (size_t s = 0; s < statements->count; s++) {
    const struct statement *statement = &statements->items[s];
    if (statement->kind == STATEMENT_INTEGER || states_a_sign(statement))
      continue;
    for (size_t k = 0; k < statement->side_count; k++)
      mark_used(used, statement->sides[k]);
  }
  return used;
}

/* A name seen only in sign conditions may stand for a family: x for x1, x2, … */
static void build_variables(struct builder *builder) {
  const struct statements *statements = builder->statements;
  const struct words *names = &statements->names.names;
  const bool *used = names_in_use(builder);
  bool *extra = NEW(builder->scratch, bool, names->count);
  for (size_t c = 0; c < statements->piecewise.count; c++)
    extra[statements->piecewise.items[c].variable] = true;
  const size_t *order = column_order(builder->scratch, names);
  builder->column_of = NEW(builder->scratch, size_t, names->count);
  for (size_t k = 0; k < names->count; k++) {
    const size_t name = order[k];
    builder->column_of[name] = NONE;
    if (extra[name] || symbol_named(builder, name) ||
        (!used[name] && names_family(builder->scratch, names, names->items[name])))
      continue;
    add_variable(builder, name);
    if (!used[name])
      reading_note(builder->arena, builder->reading,
                   _("%s has a sign condition, but is in no constraint and not in the objective."),
                   names->items[name]);
  }
  add_extra_variables(builder);
  add_symbols(builder);
  struct model *model = &builder->reading->model;
  model->cost = vector_new(builder->arena, model->variable_count);
  model->constant = vector_new(builder->arena, 1);
}

/* False if it is not linear, or has a symbol. */
static bool linear_in_columns(const struct builder *builder, struct arena *arena,
                              struct linear_form *form, const struct expression *sum) {
  const struct model *model = &builder->reading->model;
  const bool is_symbolic = model->symbol_count > 0 &&
                           has_symbol(model, expression_renumber(arena, sum, builder->column_of));
  return !is_symbolic && expression_linear_renumbered(arena, form, sum, builder->column_of);
}

static const rational *kept_number(const struct builder *builder, const rational *number) {
  return pooled_number(&builder->numbers, 1, number)->number;
}

static bool build_objective(struct builder *builder, const struct statement *statement) {
  struct reading *reading = builder->reading;
  struct model *model = &reading->model;
  if (model->sense != SENSE_NONE)
    return diagnose(builder->diagnostic, &reading->source, statement->span,
                    _("a model has one objective, and this is its second."));
  if (statement->label && name_table_find(&builder->statements->names, statement->label) == NONE)
    model->objective_name = arena_string(builder->arena, statement->label);
  else if (statement->label)
    reading_note(builder->arena, reading,
                 _("%s names the objective and also a variable; the two are not tied together."),
                 statement->label);
  model->sense = statement->sense;
  reading->objective_span = statement->span;
  struct linear_form form;
  if (!linear_in_columns(builder, builder->scratch, &form, statement->sides[0])) {
    model->nonlinear = expression_renumber(builder->arena, statement->sides[0], builder->column_of);
    return true;
  }
  mpq_set(model->constant, form.constant);
  for (size_t k = 0; k < form.count; k++)
    mpq_set(&model->cost[form.terms[k].variable], form.terms[k].coefficient);
  return true;
}

static const struct expression *chain_body(struct builder *builder,
                                           const struct statement *statement, struct row *row) {
  const struct expression *const *sides = statement->sides;
  if (sides[0]->kind != EXPRESSION_NUMBER || sides[2]->kind != EXPRESSION_NUMBER) {
    diagnose(builder->diagnostic, &builder->reading->source, statement->span,
             _("a chain has numbers at both ends, as in 2 <= x + y <= 5. Write this as two "
               "constraints."));
    return NULL;
  }
  const bool rises = statement->relation == RELATION_AT_MOST;
  row->lower = sides[rises ? 0 : 2]->number;
  row->upper = sides[rises ? 2 : 0]->number;
  if (mpq_cmp(row->lower, row->upper) <= 0)
    return sides[1];
  diagnose(builder->diagnostic, &builder->reading->source, statement->span,
           _("the lower end of this chain is above its upper end. If that is meant, write two "
             "constraints."));
  return NULL;
}

/* Finds what stands between the limits, with the variables on the left. */
static const struct expression *row_body(struct builder *builder, const struct statement *statement,
                                         struct row *row) {
  if (statement->side_count == 3)
    return chain_body(builder, statement, row);
  const struct expression *left = statement->sides[0], *right = statement->sides[1];
  enum relation relation = statement->relation;
  if (left->kind == EXPRESSION_NUMBER && right->kind != EXPRESSION_NUMBER) {
    left = statement->sides[1];
    right = statement->sides[0];
    relation = relation_reversed(relation);
  }
  const bool constant = right->kind == EXPRESSION_NUMBER;
  const rational *side = constant ? right->number : rat_int(builder->scratch, 0);
  row->lower = relation == RELATION_AT_MOST ? NULL : side;
  row->upper = relation == RELATION_AT_LEAST ? NULL : side;
  return constant ? left : expression_difference(builder->scratch, left, right);
}

static const char *row_name(struct builder *builder, const struct statement *statement) {
  if (statement->label)
    return arena_string(builder->arena, statement->label);
  builder->last_number = larger_size(builder->last_number, builder->reading->model.row_count);
  for (;;) {
    const char *name = arena_format(builder->arena, "c%zu", ++builder->last_number);
    if (name_table_find(&builder->labels, name) == NONE)
      return name;
  }
}

static bool build_row(struct builder *builder, const struct statement *statement) {
  struct arena *arena = builder->arena;
  struct model *model = &builder->reading->model;
  struct row row = {.name = row_name(builder, statement)};
  const struct expression *body = row_body(builder, statement, &row);
  if (!body)
    return false;
  struct linear_form form;
  struct arena *scratch = arena_new();
  if (!linear_in_columns(builder, scratch, &form, body)) {
    row.nonlinear = expression_renumber(arena, body, builder->column_of);
    form = (struct linear_form){.constant = rat_int(builder->scratch, 0)};
  }
  row.terms = NEW(arena, struct term, form.count);
  for (size_t k = 0; k < form.count; k++)
    if (rat_sign(form.terms[k].coefficient) != 0)
      row.terms[row.count++] =
          (struct term){form.terms[k].variable, kept_number(builder, form.terms[k].coefficient)};
  row.lower = row.lower ? kept_number(builder, rat_sub(scratch, row.lower, form.constant)) : NULL;
  row.upper = row.upper ? kept_number(builder, rat_sub(scratch, row.upper, form.constant)) : NULL;
  arena_free(scratch);
  builder->reading->origins[model->row_count] =
      (struct row_origin){statement->span, statement->label != NULL};
  if (statement->defines) {
    struct rewriting *rewriting =
        &model->rewritings[statement->defines - builder->statements->piecewise.items];
    if (rewriting->row_count++ == 0)
      rewriting->first_row = model->row_count;
  }
  model->rows[model->row_count++] = row;
  return true;
}

static bool collect_labels(struct builder *builder) {
  for (size_t s = 0; s < builder->statements->count; s++) {
    const struct statement *statement = &builder->statements->items[s];
    if (statement->kind != STATEMENT_RELATION || !statement->label)
      continue;
    if (name_table_find(&builder->labels, statement->label) != NONE) {
      const size_t begin = statement->span.begin;
      return diagnose(
          builder->diagnostic, &builder->reading->source,
          (struct span){begin, begin + name_length(builder->reading->source.text + begin)},
          _("an earlier constraint is already named %s. Give this one another name."),
          statement->label);
    }
    name_table_add(&builder->labels, statement->label);
  }
  return true;
}

bool build_model(struct arena *arena, struct arena *scratch, struct reading *reading,
                 const struct statements *statements, struct diagnostic *diagnostic) {
  struct builder *builder =
      &(struct builder){arena,
                        scratch,
                        reading,
                        statements,
                        diagnostic,
                        NULL,
                        {.arena = scratch},
                        .numbers = number_pool_new(arena, scratch, statements->count)};
  if (!collect_labels(builder))
    return false;
  build_variables(builder);
  reading->model.rows = NEW(arena, struct row, statements->count);
  builder->reading->origins = NEW(builder->arena, struct row_origin, statements->count);
  for (size_t s = 0; s < statements->count; s++) {
    const struct statement *statement = &statements->items[s];
    if (statement->kind == STATEMENT_OBJECTIVE && !build_objective(builder, statement))
      return false;
    if (statement->kind == STATEMENT_RELATION && !states_a_sign(statement) &&
        !build_row(builder, statement))
      return false;
  }
  if (!settle_signs(arena, reading, statements, builder->column_of, diagnostic))
    return false;
  set_ranges(reading);
  return true;
}
