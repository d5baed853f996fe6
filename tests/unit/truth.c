/* The true tableau of a basis, and the value of a printed formula. */
#include "truth.h"

#include "lpstep/explain/names.h"

#include <string.h>

static const char *const big_m = "1000003/7";

static bool is_basic(const struct simplex *simplex, size_t column) {
  return simplex->tableau.row_of[column] != NONE;
}

static void subtract_column(struct matrix *a, size_t target, size_t source) {
  for (size_t i = 0; i < a->rows; i++)
    mpq_sub(matrix_at(a, i, target), matrix_at(a, i, target), matrix_at(a, i, source));
}

/* x0 is subtracted in each row of a tableau; a repair's artificial stands for minus the variable
   that was negative. */
static void add_artificial(struct basis_truth *truth, size_t column,
                           const struct basis_truth *before) {
  const struct simplex *simplex = truth->simplex;
  const struct artificial *artificial = simplex_artificial(simplex, column);
  if (artificial->kind == ARTIFICIAL_OF_ROW)
    mpq_set_ui(matrix_at(&truth->a, artificial->row, column), 1, 1);
  if (artificial->kind == ARTIFICIAL_REPAIR && before)
    subtract_column(&truth->a, column,
                    before->simplex->tableau.basic[simplex->tableau.row_of[column]]);
  for (size_t i = 0; i < truth->a.rows && artificial->kind == ARTIFICIAL_X0; i++)
    if (!simplex->row_dropped[i])
      subtract_column(&truth->a, column, simplex->tableau.basic[i]);
}

static void set_columns(struct basis_truth *truth, const struct basis_truth *before) {
  const struct tableau *tableau = &truth->simplex->tableau;
  const struct standard_form *form = truth->simplex->form;
  struct matrix posed = matrix_new(truth->arena, before ? 0 : form->row_count, form->column_count);
  for (size_t i = 0; i < posed.rows; i++)
    matrix_set_row(&posed, i, standard_cells(truth->arena, form, i));
  const struct matrix *known = before ? &before->a : &posed;
  truth->a = matrix_new(truth->arena, tableau->rows, tableau->columns);
  for (size_t i = 0; i < known->rows; i++)
    for (size_t j = 0; j < known->columns; j++)
      mpq_set(matrix_at(&truth->a, i, j), matrix_at(known, i, j));
  for (size_t j = known->columns; j < tableau->columns; j++)
    add_artificial(truth, j, before);
}

/* Each Phase I fixes its objective as it begins. */
static void set_helper_cost(struct basis_truth *truth, const struct decision *last,
                            const struct basis_truth *before) {
  const struct simplex *simplex = truth->simplex;
  const bool begins = !last || last->action == ACTION_REPAIR || last->action == ACTION_STAND_IN;
  truth->helper_cost = vector_new(truth->arena, truth->a.columns);
  for (size_t j = 0; j < truth->a.columns; j++) {
    const bool artificial = simplex_is_artificial(simplex, j);
    const bool waits = simplex->x0_waits && j + 1 == truth->a.columns;
    bool priced = artificial && (is_basic(simplex, j) || waits);
    if (simplex->scheme == SCHEME_DUAL)
      priced = !artificial && !is_basic(simplex, j);
    if (!begins && before)
      priced = rat_sign(&before->helper_cost[j]) != 0;
    if (is_basic(simplex, j) && simplex->row_dropped[simplex->tableau.row_of[j]])
      priced = false;
    mpq_set_si(&truth->helper_cost[j], priced ? -1 : 0, 1);
  }
}

static bool shows_phase_one(const struct simplex *simplex) {
  return simplex->phase_one && simplex->scheme != SCHEME_BIG_M;
}

static void set_objective(struct basis_truth *truth) {
  const struct simplex *simplex = truth->simplex;
  if (shows_phase_one(simplex)) {
    truth->cost = truth->helper_cost;
    truth->constant = rat_int(truth->arena, 0);
    return;
  }
  truth->cost = vector_new(truth->arena, truth->a.columns);
  truth->constant = simplex->form->constant;
  for (size_t j = 0; j < truth->a.columns; j++)
    if (!simplex_is_artificial(simplex, j))
      mpq_set(&truth->cost[j], &simplex->form->cost[j]);
    else if (simplex->scheme == SCHEME_BIG_M)
      mpq_neg(&truth->cost[j], fraction(truth->arena, big_m));
}

struct basis_truth basis_truth_of(struct arena *arena, const struct scene *scene,
                                  const struct basis_truth *before) {
  struct basis_truth truth = {.arena = arena, .simplex = simplex_copy(arena, scene->state)};
  set_columns(&truth, before);
  set_helper_cost(&truth, (const struct decision *)scene->last, before);
  set_objective(&truth);
  const size_t rows = truth.a.rows, columns = truth.a.columns,
               *basic = truth.simplex->tableau.basic;
  truth.basis = matrix_part(arena, &truth.a, NULL, rows, basic, rows);
  assert_int_not_equal(rat_sign(matrix_invert(arena, &truth.inverse, &truth.basis)), 0);
  truth.cells = matrix_new(arena, rows + 1, columns + 1);
  for (size_t j = 0; j <= columns; j++) {
    const rational *given =
        j < columns ? matrix_column(arena, &truth.a, j) : truth.simplex->form->b;
    const rational *solved_for = matrix_times(arena, &truth.inverse, given);
    rational *last = matrix_at(&truth.cells, rows, j);
    mpq_set(last, j < columns ? rat_neg(arena, &truth.cost[j]) : truth.constant);
    for (size_t i = 0; i < rows; i++) {
      mpq_set(matrix_at(&truth.cells, i, j), &solved_for[i]);
      rat_add_product(last, &truth.cost[basic[i]], &solved_for[i]);
    }
  }
  return truth;
}

struct basis_truth truth_shown_in(const struct basis_truth *truth,
                                  const struct notation *notation) {
  struct basis_truth shown = *truth;
  const struct simplex *simplex = truth->simplex;
  const struct model *model = simplex->form->model;
  shown.style = notation->style;
  if (shown.style.layout == LAYOUT_MATRIX)
    shown.style.row_sign = ROW_C_MINUS_Z;
  if (simplex->revised) {
    shown.style.layout = LAYOUT_REVISED;
    shown.style.row_sign = ROW_Z_MINUS_C;
    shown.style.keeps_negative_rows = false;
  }
  shown.keeps = notation->artificials == ARTIFICIALS_KEEP;
  shown.names = simplex_names(truth->arena, simplex, &shown.style);
  shown.goal = objective_name(truth->arena, model, &shown.style);
  shown.direction = style_sense(&shown.style, model) == SENSE_MIN ? -1 : 1;
  shown.goal_direction = model_direction(model);
  if (!shows_phase_one(simplex))
    return shown;
  const bool taken = text_equal(shown.goal, shown.style.helper);
  shown.goal = arena_format(truth->arena, taken ? "%s'" : "%s", shown.style.helper);
  if (simplex->scheme != SCHEME_DUAL)
    shown.direction = shown.style.phase_one_minimises ? -1 : 1;
  shown.goal_direction = shown.direction;
  return shown;
}

bool truth_has_left(const struct basis_truth *truth, size_t column) {
  const struct simplex *simplex = truth->simplex;
  const bool waits = simplex->x0_waits && column + 1 == truth->a.columns;
  return simplex_is_artificial(simplex, column) && !is_basic(simplex, column) && !waits;
}

bool truth_has_column(const struct basis_truth *truth, size_t column) {
  const struct simplex *simplex = truth->simplex;
  if (is_basic(simplex, column))
    return !simplex->row_dropped[simplex->tableau.row_of[column]];
  return !truth_has_left(truth, column) || (truth->keeps && truth->names.items[column]);
}

static int shown_sign(const struct basis_truth *truth, size_t row, size_t column) {
  const struct simplex *simplex = truth->simplex;
  const enum layout layout = truth->style.layout;
  const int moved_across = column == RHS ? 1 : -1;
  if (row == OBJECTIVE_ROW && (layout == LAYOUT_DICTIONARY || layout == LAYOUT_EQUATIONS))
    return truth->direction * moved_across;
  if (row == OBJECTIVE_ROW)
    return truth->style.row_sign == ROW_Z_MINUS_C ? truth->direction : -truth->direction;
  if (layout == LAYOUT_DICTIONARY)
    return moved_across;
  const size_t basic = simplex->tableau.basic[row];
  if (!truth->style.keeps_negative_rows || !simplex_is_artificial(simplex, basic))
    return 1;
  const size_t origin = simplex_artificial(simplex, basic)->row;
  return origin != NONE && simplex->form->rows[origin].negated ? -1 : 1;
}

const rational *truth_cell(const struct basis_truth *truth, size_t row, size_t column) {
  return rat_signed(truth->arena, shown_sign(truth, row, column),
                    matrix_at(&truth->cells, row == OBJECTIVE_ROW ? truth->a.rows : row,
                              column == RHS ? truth->a.columns : column));
}

void valuation_add(struct valuation *valuation, const char *name, const rational *value) {
  size_t count = valuation->names.count;
  PUSH(valuation->arena, valuation->values, count, value);
  words_add(valuation->arena, &valuation->names, name);
}

struct valuation truth_point(const struct basis_truth *truth, const bool *moves) {
  struct arena *arena = truth->arena;
  const size_t columns = truth->a.columns;
  rational *x = vector_new(arena, columns);
  for (size_t j = 0; j < columns; j++)
    if (moves[j] && !is_basic(truth->simplex, j))
      mpq_set(&x[j], fraction(arena, arena_format(arena, "10007/%zu", 101 + 6 * j)));
  rational *rest = vector_copy(arena, truth->simplex->form->b, truth->a.rows);
  vector_add_multiple(rest, rat_int(arena, -1), matrix_times(arena, &truth->a, x), truth->a.rows);
  const rational *basic_values = matrix_times(arena, &truth->inverse, rest);
  for (size_t i = 0; i < truth->a.rows; i++)
    mpq_set(&x[truth->simplex->tableau.basic[i]], &basic_values[i]);
  struct valuation point = {.arena = arena};
  for (size_t j = 0; j < columns; j++)
    if (truth->names.items[j])
      valuation_add(&point, truth->names.items[j], &x[j]);
  const rational *objective =
      rat_add(arena, truth->constant, vector_dot(arena, truth->cost, x, columns));
  valuation_add(&point, truth->goal, rat_signed(arena, truth->goal_direction, objective));
  return point;
}

struct formula_reader {
  const struct valuation *valuation;
  const char *whole, *at;
};

static bool take(struct formula_reader *reader, const char *token) {
  reader->at = text_skip_blanks(reader->at);
  if (!text_starts(reader->at, token))
    return false;
  reader->at += strlen(token);
  return true;
}

static const rational *read_sum(struct formula_reader *reader);

/* factor: ( sum ) | digits | name | row( name ) */
static const rational *read_factor(struct formula_reader *reader) {
  struct arena *arena = reader->valuation->arena;
  if (take(reader, "(")) {
    const rational *inner = read_sum(reader);
    assert_true(take(reader, ")"));
    return inner;
  }
  size_t length = strcspn(reader->at, " ()/+-");
  if (is_digit(*reader->at))
    length = strspn(reader->at, "0123456789");
  if (text_starts(reader->at, "row("))
    length = strcspn(reader->at, ")") + 1;
  const char *token = arena_substring(arena, reader->at, length);
  reader->at += length;
  if (is_digit(*token) || text_equal(token, "M"))
    return fraction(arena, is_digit(*token) ? token : big_m);
  const size_t index = words_find(&reader->valuation->names, token);
  if (index != NONE)
    return reader->valuation->values[index];
  fail_msg("'%s' has no value in '%s'", token, reader->whole);
  return rat_int(arena, 0);
}

/* product: factor { [× | /] factor } */
static const rational *read_product(struct formula_reader *reader) {
  struct arena *arena = reader->valuation->arena;
  const rational *product = read_factor(reader);
  while (!strchr("+-)", *text_skip_blanks(reader->at))) {
    const bool divides = take(reader, "/");
    take(reader, "×");
    const rational *factor = read_factor(reader);
    product = divides ? rat_div(arena, product, factor) : rat_mul(arena, product, factor);
  }
  return product;
}

/* sum: [-] product { (+ | -) product } */
static const rational *read_sum(struct formula_reader *reader) {
  struct arena *arena = reader->valuation->arena;
  const rational *sum = rat_int(arena, 0);
  do {
    take(reader, "+");
    const int sign = take(reader, "-") ? -1 : 1;
    sum = rat_add(arena, sum, rat_signed(arena, sign, read_product(reader)));
  } while (!strchr(")", *text_skip_blanks(reader->at)));
  return sum;
}

const rational *evaluate(const struct valuation *valuation, const char *text) {
  struct formula_reader reader = {valuation, text, text};
  return read_sum(&reader);
}
