/* Commands about points, vertices and bases. */
#include "lpstep/commands/theory/commands.h"

#include "lpstep/base/limits.h"
#include "lpstep/commands/stepping/solution.h"
#include "lpstep/commands/stepping/stepping.h"
#include "lpstep/commands/theory/symbol_commands.h"
#include "lpstep/explain/answer_page.h"
#include "lpstep/explain/geometry/bases_page.h"
#include "lpstep/explain/geometry/geometry_page.h"
#include "lpstep/explain/geometry/misfit.h"
#include "lpstep/explain/model_page.h"
#include "lpstep/explain/names.h"
#include "lpstep/explain/pivoting/misfit.h"
#include "lpstep/proof/optimality.h"
#include "lpstep/simplex/decision.h"

bool command_point(struct call *call) {
  if (!call_standard_form(call))
    return false;
  const struct model *model = call_model(call);
  const struct words names = model_variable_names(call->arena, model);
  const rational *x = call_vector(call, call->rest, &names);
  if (!x)
    return false;
  const struct conditions conditions = conditions_of(call->arena, model);
  const struct point_test test = test_point(call->arena, &conditions, x);
  explain_point(&call->board, &conditions, &test);
  describe_point_test(&call->board, call_result(call), &conditions, &test);
  return true;
}

static bool refuse_count(struct call *call, phrase census) {
  return call_fail(call,
                   _("there are too many to try. %s The limit is %d; %s finds an optimum without "
                     "trying them all."),
                   census, LIMIT_CANDIDATES, typed(&call->board, "solve"));
}

bool command_vertices(struct call *call) {
  if (!call_standard_form(call))
    return false;
  const struct model *model = call_model(call);
  const struct conditions conditions = conditions_of(call->arena, model);
  const struct census census = census_of(call->arena, &conditions);
  struct polyhedron polyhedron;
  if (census.hopeless)
    return refuse_count(call, census_phrase(&call->board, model, &census));
  explain_census(&call->board, model, &census);
  shell_show(call->shell, &call->page);
  if (!polyhedron_of(call->arena, &polyhedron, &conditions))
    return call_fail_interrupted(call);
  explain_vertices(&call->board, &conditions, &polyhedron);
  fact_count(call_result(call), "candidates", mpz_get_ui(mpq_numref(census.candidates)));
  describe_polyhedron(call_result(call), model, &polyhedron);
  return true;
}

static struct words level_columns(struct call *call, const struct simplex *simplex) {
  const struct words names =
      standard_names(call->arena, simplex->form, &call->board.notation->style);
  const size_t *row_of = simplex->tableau.row_of;
  struct words level = {0};
  for (size_t j = 0; j < names.count; j++) {
    const enum column_kind kind = simplex->form->columns[j].kind;
    const bool twin_is_basic = (kind == COLUMN_POSITIVE && row_of[j + 1] != NONE) ||
                               (kind == COLUMN_NEGATIVE && row_of[j - 1] != NONE);
    if (row_of[j] == NONE && !twin_is_basic && simplex_cost_sign(simplex, j) == 0)
      words_add(call->arena, &level, names.items[j]);
  }
  return level;
}

bool command_optima(struct call *call) {
  struct solution solution;
  if (!call_optimal_tableau(call, &solution))
    return false;
  struct polyhedron face = {.vertices = &solution.answer.x, .vertex_count = 1};
  if (solution.answer.other_x) {
    const struct conditions conditions =
        optimal_face(call->arena, solution.model, solution.answer.duals);
    const struct census census = census_of(call->arena, &conditions);
    if (census.hopeless)
      return refuse_count(call, census_phrase(&call->board, solution.model, &census));
    if (!polyhedron_of(call->arena, &face, &conditions))
      return call_fail_interrupted(call);
  }
  const struct words level = level_columns(call, solution.simplex);
  explain_optima(&call->board, solution.model, solution.answer.objective, &face, &level);
  describe_answer(call_result(call), solution.model, &solution.answer);
  describe_polyhedron(call_result(call), solution.model, &face);
  return true;
}

bool command_bases(struct call *call) {
  const struct model *model = call_linear_model(call);
  if (!model)
    return false;
  struct refusal refusal;
  struct enumeration *enumeration = enumerate_method.start(call->arena, model, NULL, &refusal);
  if (!enumeration)
    return call_fail(call, "%s", enumerate_misfit(&call->board, "bases", model, refusal));
  say_basis_count(&call->board, enumeration);
  shell_show(call->shell, &call->page);
  fact_count(call_result(call), "candidates", enumeration->total);
  struct fact *list = fact_list(call_result(call), "bases");
  const bool fits_memory =
      enumeration->total * enumeration->equations->a.columns <= LIMIT_BASIS_FACTS;
  const bool describes = fits_memory || call->shell->format == FORMAT_JSON;
  struct table *table = NULL;
  while (enumeration->tried < enumeration->total && !interrupted) {
    struct board board = {arena_new(), &call->page, call->board.notation};
    const struct record *record = enumerate_method.decide(board.arena, enumeration, NULL);
    const struct basic_solution *solution = &((const struct trial *)record)->solution;
    const size_t first = table ? table->row_count : 0;
    table = add_basis_line(&board, table, enumeration->equations, solution);
    table_keep_rows(table, first);
    if (describes)
      describe_basis(&board, fact_record(list, NULL), enumeration->equations, solution);
    enumerate_method.apply(call->arena, enumeration, record);
    arena_free(board.arena);
  }
  if (interrupted)
    return call_fail_interrupted(call);
  fact_count(call_result(call), "feasible", enumeration->feasible);
  say_basis_tally(&call->board, enumeration);
  return true;
}

/* The basis of the run's tableau, where that has no artificial in it. */
static bool present_basis(struct call *call, struct option_value *basis) {
  const struct workspace *workspace = call->workspace;
  const struct simplex *simplex = workspace_tableau(workspace);
  if (!simplex || simplex_artificial_row(simplex) != NONE)
    return call_fail_usage(call, 0);
  size_t *columns = NULL;
  for (size_t i = 0; i < simplex->tableau.rows; i++)
    if (!simplex->row_dropped[i])
      PUSH(call->arena, columns, basis->count, simplex->tableau.basic[i]);
  basis->indices = columns;
  return true;
}

/* The method that is running, if it can start from a given basis. */
static const struct method_entry *method_for_basis(struct call *call) {
  if (call->workspace->run) {
    const struct method_entry *entry = call->workspace->run->entry;
    const struct words options = method_option_names(call->arena, entry);
    if (words_find(&options, "basis") != NONE)
      return entry;
  }
  return method_named("simplex");
}

bool command_basis(struct call *call) {
  if (call_has_symbols(call))
    return symbolic_basis(call);
  const struct standard_form *form = call_standard_form(call);
  struct option_value basis = {.name = "basis"};
  if (!form)
    return false;
  const bool has_basis =
      call->count > 0 ? read_columns(call, &basis, call->rest) : present_basis(call, &basis);
  if (!has_basis)
    return false;
  const struct equations equations = independent_equations(call->arena, form);
  if (basis.count != equations.a.rows)
    return call_fail_at(call, call->rest, "%s",
                        pivoting_misfit(&call->board, "basis", form->model,
                                        (struct refusal){REFUSAL_BASIS_SIZE, equations.a.rows}));
  const struct basic_solution solution = basic_solution_of(call->arena, &equations, basis.indices);
  explain_basis(&call->board, &equations, &solution);
  describe_basis(&call->board, call_result(call), &equations, &solution);
  if (solution.verdict != BASIS_SINGULAR)
    fact_matrix(call_result(call), "inverse", &solution.inverse);
  if (call->count == 0 || solution.verdict == BASIS_SINGULAR)
    return true;
  if (solution.verdict != BASIS_OPTIMAL)
    advise(&call->board, _("%s shows its tableau, and %s goes on from it."),
           typed(&call->board, "show"), typed(&call->board, "step"));
  return start_run(call,
                   &(struct launch){method_for_basis(call), {&basis, 1, NULL}, .span = call->rest});
}
