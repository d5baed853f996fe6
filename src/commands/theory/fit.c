/* `fit y = FORMULA to DATA`: makes the sum of squares the model, and minimises it. */
#include "lpstep/commands/model/current_model.h"
#include "lpstep/commands/theory/commands.h"

#include "lpstep/base/language.h"
#include "lpstep/base/limits.h"
#include "lpstep/commands/stepping/stepping.h"
#include "lpstep/explain/smooth/fit_page.h"
#include "lpstep/model/spelling.h"
#include "lpstep/read/column_order.h"
#include "lpstep/read/csv.h"
#include "lpstep/read/language/values.h"
#include "lpstep/smooth/descent.h"

#include <string.h>

struct request {
  const char *response;
  const struct expression *formula;
  struct name_table names;  /* those in the formula, then the response */
  const rational **columns; /* by name: its data, or NULL for a parameter */
  size_t points, next;      /* the argument after the data */
};

static bool read_formula(struct call *call, struct request *request, struct span span) {
  struct tokens tokens;
  if (!lex(call->arena, &tokens, call->line, span, call->workspace->settings.comma,
           &call->diagnostic))
    return false;
  if (tokens.items[0].kind != TOKEN_NAME || tokens.items[1].kind != TOKEN_EQUAL)
    return call_fail_usage(call, 0);
  struct parser parser = {call->arena, call->line, &call->diagnostic, tokens.items + 2,
                          .names = &request->names};
  request->response = tokens.items[0].text;
  request->formula = parse_sum(&parser);
  if (request->formula && parser.token->kind != TOKEN_END)
    return call_fail_at(call, parser.token->span, _("the formula should end before this."));
  if (name_table_find(&request->names, request->response) != NONE)
    return call_fail_at(call, tokens.items[0].span, _("%s cannot stand on both sides."),
                        request->response);
  request->columns =
      NEW(call->arena, const rational *, name_table_add(&request->names, request->response) + 1);
  return request->formula != NULL;
}

static bool read_typed_data(struct call *call, struct request *request) {
  for (; request->next < call->count && strchr(call->arguments[request->next].text, '[');
       request->next++) {
    const struct argument *list = &call->arguments[request->next];
    const char *name = name_spelling(call->arena, list->text, name_length(list->text));
    const size_t column = name_table_find(&request->names, name);
    rational *values = NULL;
    size_t count = 0;
    if (column == NONE)
      return call_fail_at(
          call, list->span,
          _("each list is written NAME=[...], with no space, for a name in the formula: %s."),
          listed(&call->board, &request->names.names));
    if (!read_values(call->arena, &values, &count, call->line,
                     (struct span){list->span.begin + strcspn(list->text, "["), list->span.end},
                     &call->diagnostic))
      return false;
    if (count == 0 || (request->points > 0 && count != request->points))
      return call_fail_at(call, list->span,
                          _("each list needs one number for each point, and this one has %zu."),
                          count);
    request->columns[column] = values;
    request->points = count;
  }
  return true;
}

static void leave_out_units_and_totals(struct call *call, struct csv *csv,
                                       const struct words *names) {
  const struct csv_line *units = csv_choose_heading(call->arena, csv, names);
  if (units)
    call_note(call, _("Line %zu, under the heading, is taken for units and left out."),
              csv_line_number(csv, units));
  const struct csv totals = csv_take_totals(call->arena, csv);
  if (totals.count == 1)
    call_note(call, _("Line %zu is a total or a mean, and is left out."),
              csv_line_number(csv, totals.lines));
  else if (totals.count > 1)
    call_note(call, _("Totals and means are left out (lines: %zu). The first is line %zu."),
              totals.count, csv_line_number(csv, totals.lines));
}

/* By name: its column in the file, or NONE. Two columns need no heading, for t or x and the
 * response. */
static const size_t *find_columns(struct call *call, const struct request *request,
                                  const struct csv *csv) {
  const struct words *names = &request->names.names;
  const size_t response = names->count - 1;
  size_t *places = NEW(call->arena, size_t, names->count);
  bool headed = false;
  for (size_t j = 0; j < names->count; j++) {
    places[j] = csv_column(call->arena, csv, names->items[j]);
    headed = headed || places[j] != NONE;
  }
  const size_t input = words_find(names, words_find(names, "t") == NONE ? "x" : "t");
  if (headed || input == NONE || input == response || csv->lines[0].count != 2)
    return places;
  places[input] = 0;
  places[response] = 1;
  call_note(call,
            _("No heading names them, so the first column is taken as %s and the second as %s."),
            names->items[input], request->response);
  return places;
}

static bool ends_with_its_sum(struct arena *arena, const rational *values, size_t count) {
  rational *sum = rat_int(arena, 0);
  for (size_t i = 0; i + 1 < count; i++)
    mpq_add(sum, sum, &values[i]);
  return rat_same(sum, &values[count - 1]);
}

/* With three points this proves nothing: t = 1, 2, 3 ends with its sum. */
static bool ends_with_sums(struct arena *arena, const struct request *request) {
  for (size_t j = 0; j < request->names.names.count; j++)
    if (request->columns[j] && !ends_with_its_sum(arena, request->columns[j], request->points))
      return false;
  return request->points > 3 && request->columns[request->names.names.count - 1];
}

static bool read_data_file(struct call *call, struct request *request) {
  const struct argument *file = &call->arguments[request->next];
  const char *text = call_read_file(call, file->span, call_path(call, request->next++, true));
  if (!text)
    return false;
  struct source *source = NEW(call->arena, struct source, 1);
  *source = source_new(call->arena, text, (struct place){file->text, 1});
  struct csv csv = csv_read(call->arena, source);
  if (csv.count == 0)
    return call_fail_at(call, file->span, _("no line of this file has two numbers."));
  leave_out_units_and_totals(call, &csv, &request->names.names);
  const size_t *places = find_columns(call, request, &csv);
  for (size_t j = 0; j < request->names.names.count; j++) {
    if (places[j] == NONE)
      continue;
    request->columns[j] = csv_numbers(call->arena, &csv, places[j], call->workspace->settings.comma,
                                      &call->diagnostic);
    if (!request->columns[j])
      return false;
  }
  request->points = csv.count;
  if (ends_with_sums(call->arena, request))
    call_note(call,
              _("Line %zu is the sum of those above it. It has no label such as Total, so it is "
                "kept as a point."),
              csv_line_number(&csv, &csv.lines[csv.count - 1]));
  return true;
}

static bool read_data(struct call *call, struct request *request) {
  const struct span rest = {call->arguments[request->next].span.begin, call->rest.end};
  const bool has_lists = strchr(source_excerpt(call->arena, call->line, rest), '[') != NULL;
  return has_lists ? read_typed_data(call, request) : read_data_file(call, request);
}

/* Puts the name last in the fit, and gives its place there. */
static size_t add_name(struct arena *arena, struct fit *fit, const char *name) {
  words_add(arena, &fit->names, arena_string(arena, name));
  return fit->names.count - 1;
}

/* The parameters first, in the order that the model will give them. */
static struct fit fit_of(struct arena *arena, const struct request *request) {
  const struct words names = {request->names.names.items, request->names.names.count - 1};
  const size_t *order = column_order(arena, &names);
  size_t *places = NEW(arena, size_t, names.count + 1);
  struct fit fit = {.response = arena_string(arena, request->response)};
  for (size_t k = 0; k < names.count; k++)
    if (!request->columns[order[k]])
      places[order[k]] = add_name(arena, &fit, names.items[order[k]]);
  fit.parameter_count = fit.names.count;
  for (size_t k = 0; k < names.count; k++)
    if (request->columns[order[k]])
      places[order[k]] = add_name(arena, &fit, names.items[order[k]]);
  places[names.count] = names.count; /* the response */
  fit.formula = expression_renumber(arena, request->formula, places);
  fit.data = matrix_new(arena, request->points, names.count - fit.parameter_count + 1);
  for (size_t j = 0; j <= names.count; j++)
    for (size_t i = 0; i < request->points && request->columns[j]; i++)
      mpq_set(matrix_at(&fit.data, i, places[j] - fit.parameter_count), &request->columns[j][i]);
  return fit;
}

static bool adopt_fit(struct call *call, const struct request *request) {
  const struct fit fit = fit_of(call->arena, request);
  size_t culprit = 0;
  if (!request->columns[fit.names.count] || fit.data.columns < 2)
    return call_fail_at(call, call->rest,
                        _("the data must give %s and at least one name on the right, by those "
                          "names. A product needs its sign, as in a*t."),
                        request->response);
  if (fit.parameter_count == 0)
    return call_fail_at(call, call->rest,
                        _("every name in the formula is data, so there is nothing to fit."));
  if (request->points > LIMIT_POINTS)
    return call_fail(call, _("a fit takes at most %d points."), LIMIT_POINTS);
  struct model model = {SENSE_MIN, words_find(&fit.names, "S") == NONE ? "S" : NULL,
                        .nonlinear = fit_objective(call->arena, &fit, &culprit)};
  if (!model.nonlinear)
    return call_fail_at(call, call->rest, _("the formula divides by zero at point %zu."),
                        culprit + 1);
  for (size_t j = 0; j < fit.parameter_count; j++)
    PUSH(call->arena, model.variables, model.variable_count,
         (struct variable){.name = fit.names.items[j]});
  /* Naming them first keeps the parameters in order. */
  const char *text = arena_format(
      call->arena, "%s free\n%s",
      words_join(call->arena, &(struct words){fit.names.items, fit.parameter_count}, ", "),
      spell_model(call->arena, &model));
  const struct source source = source_new(call->arena, text, (struct place){"fit", 1});
  if (!adopt_source(call, &source, false))
    return false;
  struct problem *problem = call->workspace->problem;
  problem->fit = arena_duplicate(problem->arena, (struct fit[]){fit_of(problem->arena, request)}, 1,
                                 sizeof fit);
  fit_attach(problem->arena, &problem->reading.model, problem->fit);
  return problem->reading.model.variable_count == fit.parameter_count ||
         call_fail_at(
             call, call->rest,
             _("the names of the parameters read as products of one another. Choose others."));
}

/* A formula that is linear in its parameters needs no damping, and is fitted exactly in one step.
 */
static bool launch_fit(struct call *call, size_t at) {
  const struct problem *problem = call->workspace->problem;
  const struct model *model = &problem->reading.model;
  struct launch launch;
  if (!read_launch(call, &launch, &at, method_named("levenberg-marquardt")))
    return false;
  if (at < call->count)
    return call_fail_usage(call, at);
  const bool damped = launch.entry->method == &levenberg_marquardt_method &&
                      levenberg_marquardt_method.accepts(model).reason == REFUSAL_NONE;
  const bool linear = fit_is_linear(call->arena, model);
  if (damped && linear && !option_find(&launch.options, "lambda"))
    PUSH(call->arena, launch.options.items, launch.options.count,
         (struct option_value){"lambda", vector_new(call->arena, 1), NULL, 1});
  const bool needs_start = damped && !linear && !option_find(&launch.options, "from");
  const rational *from = needs_start ? fit_start(call->arena, problem->fit, model) : NULL;
  if (from)
    PUSH(call->arena, launch.options.items, launch.options.count,
         (struct option_value){"from", from, NULL, model->variable_count});
  return start_run(call, &launch);
}

bool command_fit(struct call *call) {
  struct request request = {.names = {.arena = call->arena}};
  while (request.next < call->count && !text_equal(call->arguments[request.next].text, "to"))
    request.next++;
  if (request.next + 1 >= call->count)
    return call_fail_usage(call, call->count);
  const struct span formula = {call->rest.begin, call->arguments[request.next++].span.begin};
  if (!read_formula(call, &request, formula) || !request.columns || !read_data(call, &request))
    return false;
  if (!adopt_fit(call, &request) || !launch_fit(call, request.next))
    return false;
  const struct fit *fit = call->workspace->problem->fit;
  explain_fit_model(&call->board, fit);
  if (!solve_run(call))
    return false;
  const struct iterate *state = current_scene(call->arena, call->workspace).state;
  if (call->workspace->run->entry->method->is_rounded)
    explain_fit(&call->board, call_result(call), fit, sheet_get(&state->sheet, &q_point));
  explain_after_fit(&call->board);
  return true;
}
