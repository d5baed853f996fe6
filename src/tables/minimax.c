/* Saddle points, dominance, and the mixed strategies of what is left. */
#include "lpstep/tables/minimax.h"

#include "lpstep/simplex/questions.h"

size_t game_line_count(const struct game *game) {
  return game->payoffs->rows + game->payoffs->columns;
}

bool is_row_line(const struct game *game, size_t line) {
  return line < game->payoffs->rows;
}

const rational *payoff_between(const struct game *game, size_t line, size_t other) {
  return line < other ? matrix_at(game->payoffs, line, other - game->payoffs->rows)
                      : payoff_between(game, other, line);
}

static bool is_live(const struct game *game, size_t line, bool of_rows) {
  return !game->is_struck[line] && is_row_line(game, line) == of_rows;
}

size_t live_lines(struct arena *arena, const struct game *game, bool of_rows, size_t **lines) {
  size_t count = 0;
  *lines = NEW(arena, size_t, game_line_count(game));
  for (size_t line = 0; line < game_line_count(game); line++)
    if (is_live(game, line, of_rows))
      (*lines)[count++] = line;
  return count;
}

/* Positive if the player would rather have the first. */
static int preference(bool of_rows, const rational *first, const rational *second) {
  return of_rows ? mpq_cmp(first, second) : mpq_cmp(second, first);
}

const rational *worst_payoff(const struct game *game, size_t line) {
  const bool of_rows = is_row_line(game, line);
  const rational *worst = NULL;
  for (size_t other = 0; other < game_line_count(game); other++)
    if (is_live(game, other, !of_rows) &&
        (!worst || preference(of_rows, payoff_between(game, line, other), worst) < 0))
      worst = payoff_between(game, line, other);
  return worst;
}

size_t safest_line(const struct game *game, bool of_rows) {
  size_t safest = NONE;
  for (size_t line = 0; line < game_line_count(game); line++)
    if (is_live(game, line, of_rows) &&
        (safest == NONE ||
         preference(of_rows, worst_payoff(game, line), worst_payoff(game, safest)) > 0))
      safest = line;
  return safest;
}

static bool is_as_good(const struct game *game, size_t better, size_t line, bool for_rows,
                       bool *ties) {
  *ties = false;
  for (size_t other = 0; other < game_line_count(game); other++) {
    if (!is_live(game, other, !is_row_line(game, line)))
      continue;
    const int order = preference(for_rows, payoff_between(game, better, other),
                                 payoff_between(game, line, other));
    if (order < 0)
      return false;
    *ties = *ties || order == 0;
  }
  return true;
}

size_t dominating_line(const struct game *game, size_t line, bool is_reversed, bool *is_weak) {
  const bool of_rows = is_row_line(game, line);
  for (size_t better = 0; better < game_line_count(game) && !game->is_struck[line]; better++)
    if (better != line && is_live(game, better, of_rows) &&
        is_as_good(game, better, line, of_rows != is_reversed, is_weak) &&
        !(*is_weak && game->dominance == DOMINANCE_STRICT))
      return better;
  return NONE;
}

const rational *expected_payoff(struct arena *arena, const struct game *game,
                                const rational *shares, size_t line) {
  rational *sum = vector_new(arena, 1);
  for (size_t other = 0; other < game_line_count(game); other++)
    if (is_row_line(game, other) != is_row_line(game, line))
      rat_add_product(sum, &shares[other], payoff_between(game, line, other));
  return sum;
}

const rational *game_value(struct arena *arena, const struct game *game) {
  rational *value = vector_new(arena, 1);
  for (size_t row = 0; row < game->payoffs->rows; row++)
    rat_add_product(value, &game->shares[row], expected_payoff(arena, game, game->shares, row));
  return value;
}

static size_t number_of(const struct game *game, size_t line) {
  return is_row_line(game, line) ? line + 1 : line - game->payoffs->rows + 1;
}

const struct model *player_program(struct arena *arena, const struct game *game, bool of_rows) {
  size_t *own = NULL, *others = NULL;
  const size_t count = live_lines(arena, game, of_rows, &own),
               other_count = live_lines(arena, game, !of_rows, &others);
  struct model *model = NEW(arena, struct model, 1);
  *model = (struct model){of_rows ? SENSE_MAX : SENSE_MIN, .cost = vector_new(arena, count + 1),
                          .constant = vector_new(arena, 1)};
  for (size_t k = 0; k < count; k++)
    PUSH(arena, model->variables, model->variable_count,
         (struct variable){arena_format(arena, of_rows ? "p%zu" : "q%zu", number_of(game, own[k])),
                           model->constant, .origin = SIGN_STATED});
  PUSH(arena, model->variables, model->variable_count,
       (struct variable){of_rows ? "v" : "w", .origin = SIGN_STATED});
  mpq_set_si(&model->cost[count], 1, 1);
  const char *const *names =
      of_rows ? game->model->table->column_names : game->model->table->row_names;
  for (size_t i = 0; i < other_count; i++) {
    rational *row = vector_new(arena, count + 1);
    mpq_set_si(&row[count], -1, 1);
    for (size_t k = 0; k < count; k++)
      mpq_set(&row[k], payoff_between(game, own[k], others[i]));
    PUSH(arena, model->rows, model->row_count,
         row_from_vector(arena, names[number_of(game, others[i]) - 1], row, count + 1,
                         of_rows ? RELATION_AT_LEAST : RELATION_AT_MOST, model->constant));
  }
  rational *ones = vector_new(arena, count);
  for (size_t k = 0; k < count; k++)
    mpq_set_si(&ones[k], 1, 1);
  PUSH(arena, model->rows, model->row_count,
       row_from_vector(arena, "total", ones, count, RELATION_EQUAL, rat_int(arena, 1)));
  return model;
}

const rational *other_strategy(struct arena *arena, const struct game *game, bool of_rows) {
  struct game whole = *game;
  whole.is_struck = NEW(arena, bool, game_line_count(game));
  const struct model *program = player_program(arena, &whole, of_rows);
  const size_t count = program->variable_count - 1, first = of_rows ? 0 : game->payoffs->rows;
  rational *x = vector_new(arena, count + 1), *shares = vector_new(arena, game_line_count(game));
  for (size_t k = 0; k <= count; k++)
    mpq_set(&x[k], k < count ? &game->shares[first + k] : game_value(arena, game));
  const rational *other = another_optimum(arena, program, x);
  for (size_t k = 0; other && k < count; k++)
    mpq_set(&shares[first + k], &other[k]);
  return other ? shares : NULL;
}

static struct refusal accepts(const struct model *model) {
  return (struct refusal){table_of(model, PROBLEM_GAME) ? REFUSAL_NONE : REFUSAL_OTHER_TABLE, NONE};
}

static void *start(struct arena *arena, const struct model *model, const struct options *options,
                   struct refusal *refusal) {
  const struct option_value *dominance = option_find(options, "dominance");
  struct game *game = NEW(arena, struct game, 1);
  (void)refusal;
  *game = (struct game){model, &model->table->cells,
                        .dominance =
                            dominance ? (enum dominance)dominance->indices[0] : DOMINANCE_WEAK};
  game->is_struck = NEW(arena, bool, game_line_count(game));
  return game;
}

static void *copy(struct arena *arena, const void *state) {
  struct game *game = arena_duplicate(arena, state, 1, sizeof *game);
  game->is_struck = arena_duplicate(arena, game->is_struck, game_line_count(game), sizeof(bool));
  game->shares = game->shares ? vector_copy(arena, game->shares, game_line_count(game)) : NULL;
  return game;
}

/* The row player's program has the column player's shares as its duals. */
static void solve_rest(struct arena *arena, const struct game *game, struct game_step *step) {
  size_t *rows = NULL, *columns = NULL;
  const size_t row_count = live_lines(arena, game, true, &rows),
               column_count = live_lines(arena, game, false, &columns);
  const struct answer answer = solve_linear(arena, player_program(arena, game, true));
  rational *shares = vector_new(arena, game_line_count(game));
  for (size_t k = 0; k < row_count && answer.duals; k++)
    mpq_set(&shares[rows[k]], &answer.x[k]);
  for (size_t k = 0; k < column_count && answer.duals; k++)
    mpq_neg(&shares[columns[k]], &answer.duals[k]);
  step->shares = shares;
  step->action = row_count == 2 || column_count == 2 ? GAME_PICTURE : GAME_PROGRAMS;
  if (row_count == 2 && column_count == 2)
    step->action = GAME_FORMULA;
}

static void choose_step(struct arena *arena, const struct game *game, struct game_step *step) {
  const size_t row = safest_line(game, true), column = safest_line(game, false);
  if (mpq_equal(worst_payoff(game, row), worst_payoff(game, column))) {
    rational *shares = vector_new(arena, game_line_count(game));
    mpq_set_si(&shares[row], 1, 1);
    mpq_set_si(&shares[column], 1, 1);
    *step = (struct game_step){step->record, GAME_SADDLE, row, column, false, shares};
    return;
  }
  for (step->line = 0; step->line < game_line_count(game) && game->dominance != DOMINANCE_NONE;
       step->line++)
    if ((step->by = dominating_line(game, step->line, false, &step->is_weak)) != NONE)
      return;
  solve_rest(arena, game, step);
}

static const struct record *decide(struct arena *arena, const void *state,
                                   const struct move *move) {
  const struct game *game = state;
  struct game_step *step = NEW(arena, struct game_step, 1);
  *step = (struct game_step){{.outlook = OUTLOOK_GOES_ON, .iteration = true},
                             GAME_STRIKES,
                             .line = move->picks.at[PICK_LINE]};
  if (game->shares)
    *step = (struct game_step){{.outlook = OUTLOOK_ENDS}, .action = GAME_ENDS};
  else if (step->line == NONE)
    choose_step(arena, game, step);
  else if ((step->by = dominating_line(game, step->line, false, &step->is_weak)) == NONE)
    step->record = (struct record){OUTLOOK_REFUSED, {REFUSAL_NOT_DOMINATED, step->line}, false};
  return &step->record;
}

static void apply(struct arena *arena, void *state, const struct record *record) {
  struct game *game = state;
  const struct game_step *step = (const struct game_step *)record;
  if (step->action != GAME_STRIKES) {
    game->shares = vector_copy(arena, step->shares, game_line_count(game));
    return;
  }
  game->is_struck[step->line] = true;
  game->struck_weakly = game->struck_weakly || step->is_weak;
}

static struct answer conclude(struct arena *arena, const void *state, const struct record *record) {
  enum { MOST_LINES_SEARCHED = 40 };
  const struct game *game = state;
  const size_t rows = game->payoffs->rows, columns = game->payoffs->columns;
  rational *x = vector_new(arena, rows + 1), *duals = vector_new(arena, columns + 1);
  (void)record;
  for (size_t i = 0; i <= rows; i++)
    mpq_set(&x[i], i < rows ? &game->shares[i] : game_value(arena, game));
  for (size_t j = 0; j < columns; j++)
    mpq_neg(&duals[j], &game->shares[rows + j]);
  mpq_set(&duals[columns], &x[rows]);
  const bool is_searched = rows + columns <= MOST_LINES_SEARCHED;
  return (struct answer){STATUS_OPTIMAL,
                         x,
                         &x[rows],
                         duals,
                         .other_x = is_searched ? another_optimum(arena, game->model, x) : NULL,
                         .maybe_others = !is_searched};
}

const struct method minimax_method = {.name = "minimax",
                                      .accepts = accepts,
                                      .start = start,
                                      .copy = copy,
                                      .decide = decide,
                                      .apply = apply,
                                      .conclude = conclude,
                                      .point = method_no_point};
