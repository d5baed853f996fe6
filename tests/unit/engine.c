/* The engine on a fake host: what it awaits, and what it does with keys, answers and pastes. */
#include "fake_host.h"
#include "groups.h"
#include "support.h"

#include "lpstep/commands/synonyms.h"

#include <string.h>

static const char lesson[] =
    "# Title\n\nFirst part.\n\n```lpstep\nexample carpenter\nstep\n```\n\n"
    "Second part.\n\n```lpstep\nstep\nexpect objective = 4000\n```\n\nLast part.\n";

static struct fake_host *person(struct arena *arena) {
  struct fake_host *fake = fake_host_new(arena);
  fake->shell.interactive = true;
  fake_host_put(fake, "lesson.md", lesson);
  return fake;
}

/* Feeds the text, asserts what is awaited then, and gives what was shown, errors last. */
static const char *give(struct fake_host *fake, const char *text, enum awaiting awaited) {
  fake_host_forget_output(fake);
  const enum awaiting actual = engine_feed(&fake->engine, text);
  const char *output =
      arena_format(fake->arena, "%s%s", text_string(&fake->shown), text_string(&fake->errors));
  if (actual != awaited)
    fail_msg("after '%s', %d is awaited and not %d:\n%s", text, actual, awaited, output);
  return output;
}

static const char *give_well(struct fake_host *fake, const char *text) {
  const char *output = give(fake, text, AWAITS_LINE);
  if (fake->engine.failed)
    fail_msg("%s\ngave\n%s", text, output);
  return output;
}

static void assert_lacks(const char *text, const char *part) {
  if (strstr(text, part))
    fail_msg("'%s' is in:\n%s", part, text);
}

static void put_lesson(struct fake_host *fake, const char *path, const char *lines) {
  fake_host_put(fake, path, arena_format(fake->arena, "Opening.\n\n```lpstep\n%s\n```\n", lines));
}

static void a_lesson_stops_before_commands_and_narration(void **state) {
  struct fake_host *fake = person(*state);
  give_well(fake, "max y");
  const char *first = give(fake, "play lesson.md", AWAITS_KEY);
  assert_contains(first, "First part.");
  assert_contains(first, "lp> example carpenter");
  assert_contains(give(fake, "", AWAITS_KEY), "lp> step");
  assert_lacks(give(fake, "", AWAITS_KEY), "Second part.");
  assert_contains(give(fake, "", AWAITS_KEY), "Second part.");
  assert_lacks(give(fake, "", AWAITS_KEY), "expect");
  const char *last = give(fake, "", AWAITS_LINE);
  assert_contains(last, "Last part.");
  assert_contains(last, "The lesson is over");
  assert_contains(give_well(fake, "undo"), "Undone: 'play lesson.md'");
  assert_int_equal(fake->shell.workspace.problem->reading.model.variable_count, 1);
}

static void keys_go_back_pause_and_quit(void **state) {
  struct fake_host *fake = person(*state);
  give(fake, "play lesson.md", AWAITS_KEY);
  for (size_t i = 0; i < 3; i++)
    give(fake, "", AWAITS_KEY);
  assert_contains(give(fake, "b", AWAITS_KEY), "First part.");
  assert_null(fake->shell.workspace.problem);
  for (size_t i = 0; i < 3; i++)
    give(fake, "", AWAITS_KEY);
  assert_contains(give(fake, "p", AWAITS_LINE), "goes on with the lesson");
  give_well(fake, "example beale");
  const char *resumed = give(fake, "play", AWAITS_KEY);
  assert_contains(resumed, "Second part.");
  assert_lacks(resumed, "First part.");
  assert_contains(give(fake, "", AWAITS_KEY), "Z rises from 0 to 4000");
  assert_lacks(give(fake, "q", AWAITS_LINE), "Last part.");
  assert_contains(give(fake, "play", AWAITS_LINE), "no lesson is under way");
}

static void a_lesson_inside_a_lesson_waits_and_fails_through(void **state) {
  struct fake_host *fake = person(*state);
  put_lesson(fake, "outer.md", "play inner.md\nhelp");
  put_lesson(fake, "inner.md", "example carpenter\nexpect objective = 1");
  give(fake, "play outer.md\nexample beale", AWAITS_KEY);
  give(fake, "", AWAITS_KEY);
  assert_int_equal(fake->shell.lesson_depth, 2);
  const char *output = give(fake, "", AWAITS_LINE);
  assert_contains(output, "inner.md:5:");
  assert_contains(output, "The 1 line after it was not run");
  assert_lacks(output, "lp> help");
  assert_int_equal(fake->shell.lesson_depth, 0);
  assert_null(fake->shell.workspace.problem);
  give(fake, "play outer.md", AWAITS_KEY); /* and the engine is released with both open */
  give(fake, "", AWAITS_KEY);
}

static void a_lesson_that_does_not_fit_the_style_has_its_own(void **state) {
  struct fake_host *fake = person(*state);
  assert_true(setting_assign(setting_named("style"), &fake->shell.lesson_settings, "taha"));
  put_lesson(fake, "a.md", "example carpenter\npivot x1 e1");
  assert_contains(give(fake, "play a.md", AWAITS_KEY), "does not fit the style taha");
  assert_int_equal(fake->errors.length, 0);
  give(fake, "", AWAITS_KEY);
  give_well(fake, "");
  assert_string_equal(fake->shell.lesson_settings.notation.style.name, "taha");
}

static void a_question_nudges_replies_and_gives_its_reason(void **state) {
  struct fake_host *fake = person(*state);
  put_lesson(fake, "a.md",
             "ask \"Six sevens?\" = 42\n hint \"Add seven to $5 × 7$.\"\n hint \"That is 35.\"\n"
             " wrong 13 \"That is the sum.\"\n reason \"35 and 7.\"\nask \"Two?\" = 2");
  assert_lacks(give(fake, "play a.md", AWAITS_ANSWER), "seven to");
  assert_contains(give(fake, "hint", AWAITS_ANSWER), "Add seven to 5 × 7.");
  assert_contains(give(fake, "hint", AWAITS_ANSWER), "That is 35.");
  assert_lacks(give(fake, "hint", AWAITS_ANSWER), "42");
  assert_contains(give(fake, "13", AWAITS_ANSWER), "That is the sum.");
  assert_lacks(give(fake, "14", AWAITS_ANSWER), "That is the sum.");
  assert_contains(give(fake, "84/2", AWAITS_ANSWER), "35 and 7.");
  assert_lacks(give(fake, "q", AWAITS_LINE), "The answer");
}

static const char *reply_to_model(struct fake_host *fake, const char *model, enum awaiting after) {
  put_lesson(fake, "a.md", "ask model \"A story.\" = \"max 3x + 5y; x + 2y <= 8; x <= 4\"");
  give(fake, "play a.md", AWAITS_ANSWER);
  const struct words lines = text_lines(fake->arena, model);
  for (size_t k = 0; k < lines.count; k++)
    give(fake, lines.items[k], AWAITS_ANSWER);
  return give(fake, "end", after);
}

static void a_word_problem_is_judged_as_a_region_and_an_objective(void **state) {
  assert_contains(
      reply_to_model(person(*state), "max 5y + 3x\n2x <= 8\ny <= 4 - x/2\ny <= 9", AWAITS_LINE),
      "same region");
  assert_contains(reply_to_model(person(*state), "max 3x + 5y\nx + 2y <= 8", AWAITS_ANSWER),
                  "Your model allows");
  assert_contains(reply_to_model(person(*state), "max 3x + 5y\nx + 2y <= 8\nx <= 3", AWAITS_ANSWER),
                  "The problem allows");
  assert_contains(reply_to_model(person(*state), "max 5x + 3y\nx + 2y <= 8\nx <= 4", AWAITS_ANSWER),
                  "The objective is not");
}

static void a_handout_has_its_title_and_a_typeset_model(void **state) {
  struct fake_host *fake = person(*state);
  give_well(fake, "example carpenter");
  give_well(fake, "ranges");
  give_well(fake, "export a.tex title=\"Week 3, 50% done\" author=\"R & D\"");
  const char *handout = fake_host_file(fake, "a.tex");
  assert_contains(handout, "\\section*{Week 3, 50\\% done}");
  assert_contains(handout, "\\emph{R \\& D}");
  assert_contains(handout, "subject to \\(\\left\\{");
  assert_contains(handout, "\\subsection*{Sensitivity analysis}");
}

static void a_free_variable_sets_no_end_to_a_range(void **state) {
  struct fake_host *fake = person(*state);
  give_well(fake, "max x; x <= 3; x free");
  assert_contains(give_well(fake, "ranges c1"), "(-∞, ∞)");
}

static void farkas_says_where_its_multipliers_stand(void **state) {
  struct fake_host *fake = person(*state);
  give_well(fake, "example infeasible");
  assert_contains(give_well(fake, "farkas"), "1 under e3 for orders");
}

static void the_search_for_a_start_is_skipped_only_if_asked(void **state) {
  struct fake_host *fake = person(*state);
  give_well(fake, "example carpenter");
  assert_contains(give_well(fake, "start karmarkar"), "First it needs");
  give_well(fake, "set first-point obvious");
  assert_contains(give_well(fake, "start karmarkar"), "The start is x1 = 1, x2 = 1");
}

static void ask_waits_for_a_right_answer(void **state) {
  struct fake_host *fake = person(*state);
  put_lesson(fake, "a.md",
             "max 2x + 3y\nx + y <= 4\nask entering\nask objective\nask \"Two?\" = 2");
  assert_lacks(give(fake, "play a.md", AWAITS_ANSWER), "The answer:");
  assert_string_equal(engine_prompt(&fake->engine), "?> ");
  assert_true(strlen(give(fake, "hint", AWAITS_ANSWER)) > 0);
  assert_lacks(give(fake, "e1", AWAITS_ANSWER), "optimal value");
  assert_contains(give(fake, " y ", AWAITS_ANSWER), "What is the optimal value?");
  assert_lacks(give(fake, "8", AWAITS_ANSWER), "Two?");
  assert_contains(give(fake, "", AWAITS_ANSWER), "The answer: 12");
  assert_int_equal(engine_cancel(&fake->engine), AWAITS_LINE);
  assert_lacks(fake->shown.bytes, "The answer: 2");
  fake->shell.interactive = false;
  assert_contains(give_well(fake, "play a.md"), "The answer: 12");
}

static void a_file_is_replaced_only_with_consent(void **state) {
  struct fake_host *fake = person(*state);
  fake_host_put(fake, "a.lps", "mine");
  give(fake, "max x\nsave a.lps\nx <= 1", AWAITS_CONSENT);
  assert_string_equal(engine_prompt(&fake->engine), "a.lps exists. Replace it? [y/N] ");
  assert_contains(give(fake, "", AWAITS_LINE), "left as it was");
  give(fake, "save a.lps", AWAITS_CONSENT);
  assert_int_equal(engine_cancel(&fake->engine), AWAITS_LINE);
  assert_string_equal(fake_host_file(fake, "a.lps"), "mine");
  give(fake, "save a.lps\nx <= 1\nsolve", AWAITS_CONSENT);
  assert_contains(give_well(fake, "y"), "Z = 1");
  assert_string_equal(fake_host_file(fake, "a.lps"), "max x\n");
}

static void two_files_need_two_consents(void **state) {
  static const char line[] = "exercise seed=1 questions=q.md solutions=s.md";
  struct fake_host *fake = person(*state);
  fake_host_put(fake, "q.md", "mine");
  fake_host_put(fake, "s.md", "mine");
  give(fake, line, AWAITS_CONSENT);
  give(fake, "y", AWAITS_CONSENT);
  assert_contains(give(fake, "n", AWAITS_LINE), "s.md is left as it was");
  assert_string_equal(fake_host_file(fake, "q.md"), "mine");
  assert_null(fake->shell.workspace.problem);
  give(fake, line, AWAITS_CONSENT);
  give(fake, "y", AWAITS_CONSENT);
  give_well(fake, "oui");
  assert_contains(fake_host_file(fake, "q.md"), "Exercises");
  assert_contains(fake_host_file(fake, "s.md"), "Solutions");
}

static void what_is_unfinished_waits_and_can_be_given_up(void **state) {
  struct fake_host *fake = person(*state);
  give(fake, "max x\nx <= 3\nx +", AWAITS_MORE);
  assert_int_equal(engine_cancel(&fake->engine), AWAITS_LINE);
  assert_int_equal(fake->shell.workspace.problem->reading.model.row_count, 1);
  give(fake, "2 x <=", AWAITS_MORE);
  give_well(fake, "4");
  give(fake, "x +", AWAITS_MORE);
  give(fake, "", AWAITS_MORE);
  assert_contains(give(fake, "", AWAITS_LINE), "^");
  give(fake, "Maximizar:", AWAITS_MORE);
  give(fake, "", AWAITS_MORE);
  give_well(fake, "Z = x\nx <= 2");
  give(fake, "tableau", AWAITS_MORE);
  assert_int_equal(engine_cancel(&fake->engine), AWAITS_LINE);
  give_well(fake, "solve\nexpect objective = 2");
  give(fake, "practice", AWAITS_ANSWER);
  give_well(fake, "practice off");
}

static void a_paste_a_script_and_a_file_read_alike(void **state) {
  static const char *const texts[] = {
      "Exercise 3\nThe workshop\nmax 2x + 3y\nx + y <= 4\n",
      "atelier du menuisier\nmax 2x + 3y\nx + y <= 4\n",
      "Maximizar:\n\nZ = 2x + 3y\n\nSujeto a:\nx + y <= 4\n",
      "max 2x\n + 3y\nsubject to\nx\n + y <= 4\n",
      "max c=[2 3]\nA=[1 1]\nb=[4]\n",
  };
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    struct fake_host *pasted = person(*state), *script = fake_host_new(*state),
                     *file = person(*state);
    give_well(pasted, texts[i]);
    engine_run_script(&script->engine, texts[i], (struct place){"script", 1});
    assert_false(script->engine.failed);
    fake_host_put(file, "a.lps", texts[i]);
    give_well(file, "load a.lps");
    assert_string_equal(give_well(pasted, "model"), give_well(file, "model"));
    assert_string_equal(give_well(pasted, "model"), give_well(script, "model"));
    give_well(pasted, "solve\nexpect objective = 12");
  }
}

static void a_line_that_may_belong_above_or_below_is_given_to_neither(void **state) {
  struct fake_host *fake = person(*state);
  assert_contains(give(fake, "max y\nx <= 2\n- x + 2 y\n  + z <= 4", AWAITS_LINE), "or begin");
  assert_contains(give_well(fake, "solve"), "- x + 2 y");
  give_well(fake, "- x + 2y + z <= 4\nsolve\nexpect objective = 3");
}

static void a_verdict_names_the_lines_that_a_paste_lost(void **state) {
  struct fake_host *fake = person(*state);
  const char *error = give(fake, "max x + y\nx <= 5\n3x + 2y <=< 18\ny <= 4\nsolve", AWAITS_LINE);
  assert_contains(error, "The 2 lines after it were not run");
  static const char *const verdicts[] = {"solve", "start", "proof", "compare"};
  for (size_t i = 0; i < COUNT_OF(verdicts); i++) {
    const char *output = give(fake, verdicts[i], AWAITS_LINE);
    assert_contains(output, "2 lines that you gave are missing");
    assert_contains(output, "3x + 2y <=< 18");
  }
  assert_lacks(give_well(fake, "model"), "missing");
  give_well(fake, "y <= 4");
  assert_contains(give_well(fake, "solve"), "1 line that you gave is missing");
  give_well(fake, "3x + 2y <= 18");
  assert_lacks(give_well(fake, "solve"), "missing");
}

static void a_refused_line_is_missing_until_it_is_corrected(void **state) {
  static const struct {
    const char *refused, *next;
    bool is_missing;
  } cases[] = {
      {"x1 + x2 <=< 4", "x1 + x2 <= 4", false},
      {"2x1 + 3x2 <=< 4 4", "2x1 + 3x2 <= 4", false},
      {"wood: x1 <= 1/0", "wood: 2 x1 <= 7", false},
      {"x1 + x2 <=< 4", "max x1", false},
      {"x1 + x2 <=< 4", "example carpenter", false},
      {"stpe 2", "x1 <= 3", false},
      {"x1 + x2 <=< 4", "x1 + x2 <= 5", true},
      {"x1 + x2 <=< 10", "x1, x2 >= 0", true},
      {"x <=< 4", "y <= 4", true},
      {"x1 + x2 <=< 4", "objective max x1", true},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    struct fake_host *fake = person(*state);
    give_well(fake, "max x1 + x2");
    give(fake, cases[i].refused, AWAITS_LINE);
    assert_true(fake->engine.failed);
    give_well(fake, cases[i].next);
    if ((strstr(give_well(fake, "solve"), "missing") != NULL) != cases[i].is_missing)
      fail_msg("'%s' and then '%s'", cases[i].refused, cases[i].next);
  }
}

static void each_synonym_leads_to_its_command(void **state) {
  struct fake_host *fake = person(*state);
  for (size_t i = 0; i < synonym_count; i++) {
    const char *command = synonym_table[i].command;
    assert_non_null(command_named(&fake->shell.commands, command));
    for (const char *at = synonym_table[i].words; *at;
         at = text_skip_blanks(at + strcspn(at, " "))) {
      const char *word = arena_substring(*state, at, strcspn(at, " "));
      assert_contains(give(fake, word, AWAITS_LINE),
                      arena_format(*state, "Did you mean '%s'?", command));
      assert_contains(give_well(fake, arena_format(*state, "help %s", word)),
                      arena_format(*state, "Example: '%s", command));
    }
  }
  assert_contains(give(fake, "Shadow prices", AWAITS_LINE), "Did you mean 'duals'?");
  assert_contains(give_well(fake, "help shadow prices"), "Example: 'duals'");
  assert_contains(give(fake, "SOLVE", AWAITS_LINE), "Did you mean 'solve'?");
  assert_contains(give(fake, "karmarkar", AWAITS_LINE), "Did you mean 'start karmarkar'?");
}

static void indexed_names_work_in_commands(void **state) {
  struct fake_host *fake = person(*state);
  fake_host_put(
      fake, "a.mps",
      "NAME\nROWS\n N cost\n L supply[Lyon]\nCOLUMNS\n x[Lyon,Nice] cost -2 supply[Lyon] 1\n"
      " x[Lyon,Metz] cost -1 supply[Lyon] 1\nRHS\n r supply[Lyon] 3\nENDATA\n");
  give_well(
      fake,
      "load a.mps\npivot x[Lyon, Metz]\nexpect basis = x[Lyon,Metz]\nexpect x[Lyon,Metz] = 3");
  give_well(
      fake,
      "solve\nexpect x['Lyon','Nice'] = 3\nexpect dual supply[Lyon] = -2\nranges x[Lyon,Nice]");
  assert_contains(give(fake, "solve\nexpect x[Lyon,Nice] = 4", AWAITS_LINE), "x[Lyon,Nice] is 3");
}

/* "r1: x + y <= 1" and so on. */
static const char *numbered_rows(struct arena *arena, int first, int last) {
  struct text rows = {.arena = arena};
  for (int i = first; i <= last; i++)
    text_add_format(&rows, "r%d: x + y <= %d\n", i, i);
  return text_string(&rows);
}

static const struct model *model_held(const struct fake_host *fake) {
  return &fake->shell.workspace.problem->reading.model;
}

static void a_long_paste_is_kept_up_to_its_mistake(void **state) {
  struct fake_host *fake = person(*state);
  const char *text = arena_format(*state, "max x\n%sx + <= 3\n%s", numbered_rows(*state, 1, 700),
                                  numbered_rows(*state, 701, 1000));
  const char *output = give(fake, text, AWAITS_LINE);
  assert_contains(output, "x + <= 3");
  assert_contains(output, "The 300 lines after it were not run");
  assert_int_equal(model_held(fake)->row_count, 700);
  assert_true(fake->shell.undo.count < 20); /* it was not read once for each line */
}

static void a_long_paste_may_replace_rows_and_begin_again(void **state) {
  struct fake_host *fake = person(*state);
  const char *rows = numbered_rows(*state, 1, 300);
  assert_contains(give_well(fake, arena_format(*state, "max x\n%sr1: x <= 9\n%s", rows,
                                               numbered_rows(*state, 301, 400))),
                  "r1 is replaced");
  assert_int_equal(model_held(fake)->row_count, 400);
  give_well(fake, "solve\nexpect objective = 2");
  give_well(fake,
            arena_format(*state, "max x\n%smax 2 y\n%s", rows, numbered_rows(*state, 301, 400)));
  assert_int_equal(model_held(fake)->row_count, 100);
  give_well(fake, "solve\nexpect objective = 602");
}

static void a_sum_may_run_over_many_lines(void **state) {
  enum { TERMS = 6000 };
  static const char *const layouts[][3] = {{"max\n", "%d x%d +\n", "0 x1\n"},
                                           {"max 0 x1\n", "+ %d x%d\n", ""}};
  for (size_t k = 0; k < COUNT_OF(layouts); k++) {
    struct fake_host *fake = person(*state);
    struct text text = {.arena = *state};
    text_add(&text, layouts[k][0]);
    for (int j = 1; j <= TERMS; j++)
      text_add_format(&text, layouts[k][1], j, j);
    text_add_format(&text, "%sx1 <= 4", layouts[k][2]);
    give_well(fake, text.bytes);
    assert_int_equal(model_held(fake)->variable_count, TERMS);
    assert_int_equal(model_held(fake)->row_count, 1);
    for (long j = 1; j <= TERMS; j++)
      assert_true(rat_is(&model_held(fake)->cost[j - 1], j));
  }
}

/* The first lines grow when they are tidied, the title goes, and the rows are written over it. */
static void a_large_model_keeps_every_number(void **state) {
  enum { ROWS = 3000 };
  static const char *const openings[] = {"A long exercise\nmax x1\nsubject to\n",
                                         "max x1\nx1, x2, x3 ∈ [0, 9]\n"};
  for (size_t k = 0; k < COUNT_OF(openings); k++) {
    struct text text = {.arena = *state};
    text_add(&text, openings[k]);
    for (int i = 1; i <= ROWS; i++)
      text_add_format(&text, "%d) %d x%d\n - %d.5 a_long_name%d <= -%d\n", i % 99 + 1, i, i, i, i,
                      i);
    const struct model *model = model_of(*state, text.bytes);
    assert_int_equal(model->row_count, ROWS);
    for (long i = 1; i <= ROWS; i++) {
      const struct row *row = &model->rows[i - 1];
      assert_int_equal(row->count, 2);
      assert_string_equal(row->name, arena_format(*state, "c%ld", i));
      assert_string_equal(model->variables[row->terms[1].variable].name,
                          arena_format(*state, "a_long_name%ld", i));
      assert_true(rat_is(row->terms[0].coefficient, i) && rat_is(row->upper, -i));
      assert_fraction(*state, row->terms[1].coefficient, arena_format(*state, "-%ld/2", 2 * i + 1));
    }
  }
}

static struct words one_lesson(void *self, struct arena *arena) {
  (void)self;
  struct words paths = {0};
  words_add(arena, &paths, "010-first.md");
  return paths;
}

static void a_lesson_that_cannot_be_read_is_reported(void **state) {
  struct fake_host *fake = person(*state);
  fake->host.lesson_files = one_lesson;
  assert_contains(give(fake, "lessons", AWAITS_LINE), "cannot read 010-first.md: no such file.");
  assert_true(fake->engine.failed);
  fake_host_put(fake, "010-first.md", lesson);
  assert_contains(give_well(fake, "lessons 1"), "Next: Title");
}

int test_engine(void) {
  const struct CMUnitTest tests[] = {
      TEST(a_lesson_stops_before_commands_and_narration),
      TEST(keys_go_back_pause_and_quit),
      TEST(a_lesson_inside_a_lesson_waits_and_fails_through),
      TEST(a_lesson_that_does_not_fit_the_style_has_its_own),
      TEST(ask_waits_for_a_right_answer),
      TEST(the_search_for_a_start_is_skipped_only_if_asked),
      TEST(a_question_nudges_replies_and_gives_its_reason),
      TEST(a_word_problem_is_judged_as_a_region_and_an_objective),
      TEST(a_handout_has_its_title_and_a_typeset_model),
      TEST(a_free_variable_sets_no_end_to_a_range),
      TEST(farkas_says_where_its_multipliers_stand),
      TEST(a_file_is_replaced_only_with_consent),
      TEST(two_files_need_two_consents),
      TEST(what_is_unfinished_waits_and_can_be_given_up),
      TEST(a_paste_a_script_and_a_file_read_alike),
      TEST(a_line_that_may_belong_above_or_below_is_given_to_neither),
      TEST(a_verdict_names_the_lines_that_a_paste_lost),
      TEST(a_refused_line_is_missing_until_it_is_corrected),
      TEST(each_synonym_leads_to_its_command),
      TEST(indexed_names_work_in_commands),
      TEST(a_long_paste_is_kept_up_to_its_mistake),
      TEST(a_long_paste_may_replace_rows_and_begin_again),
      TEST(a_sum_may_run_over_many_lines),
      TEST(a_large_model_keeps_every_number),
      TEST(a_lesson_that_cannot_be_read_is_reported)};
  return cmocka_run_group_tests_name("engine", tests, NULL, NULL);
}
