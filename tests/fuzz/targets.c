#include "targets.h"

#include "../unit/fake_host.h"

#include "lpstep/engine/engine.h"
#include "lpstep/lesson/lesson.h"
#include "lpstep/model/spelling.h"
#include "lpstep/proof/check.h"
#include "lpstep/read/csv.h"
#include "lpstep/read/encoding.h"
#include "lpstep/read/formats/dialect.h"
#include "lpstep/read/gzip.h"
#include "lpstep/read/roster.h"
#include "lpstep/render/document.h"
#include "lpstep/render/terminal.h"
#include "lpstep/simplex/questions.h"
#include "lpstep/sparse/solve.h"
#include "lpstep/sparse/sparse_method.h"
#include "lpstep/tutor/report.h"

#include <stdlib.h>

static void render_everywhere(const struct page *page) {
  render_terminal(&(struct text){.arena = page->arena}, &(struct terminal){.width = 40}, page,
                  &(enum spacing){SPACING_FRESH});
  for (enum document_kind kind = DOCUMENT_LATEX; kind <= DOCUMENT_HTML; kind++) {
    struct document *document = document_new(kind);
    document_add(document, page);
    document_text(document, false);
    document_free(document);
  }
}

/* What is read must be read again from its own spelling, and its answer must pass the checker. */
static void model_file(const struct source *source, struct diagnostic *diagnostic) {
  struct arena *arena = diagnostic->arena;
  struct reading reading;
  if (!read_dialect(arena, &reading, source, DIALECT_AUTO, COMMA_AUTO, diagnostic))
    return;
  const struct model *model = &reading.model;
  if (!model_is_linear(model) || !is_class_sized(model))
    return;
  struct words notes = {0};
  write_mps(arena, model, &notes);
  write_cplex(arena, model, &notes);
  editable(arena, &reading, diagnostic);
  const struct sparse_solution *solution = sparse_solve(arena, model, NULL);
  if (solution && !check_answer(model, &solution->answer))
    abort();
}

static void answer_file(const struct source *source, struct diagnostic *diagnostic) {
  struct page page = {.arena = diagnostic->arena};
  const struct settings settings = default_settings();
  struct board board = {page.arena, &page, &settings.notation};
  const struct source posed = source_new(
      page.arena,
      source->line_count % 4 ? "max 800 x1 + 500 x2; 10 x1 + 5 x2 <= 50; 15 x1 + 10 x2 <= 90"
                             : "min x1 + x2; x1 + 2 x2 >= 4; x1 - x2 = 1; x2 free",
      (struct place){"", 1});
  struct reading reading;
  struct report report;
  read_model(page.arena, &reading, &posed, COMMA_AUTO, diagnostic);
  const struct answer answer = solve_linear(page.arena, &reading.model);
  if (!mark_work(&board, &report, &reading.model, &answer, source, diagnostic))
    return;
  explain_report(&board, &report);
  describe_report(facts_new(page.arena), &report);
  render_everywhere(&page);
}

static void data_file(const struct source *source, struct diagnostic *diagnostic) {
  const struct csv csv = csv_read(diagnostic->arena, source);
  csv_column(diagnostic->arena, &csv, "t");
  for (size_t column = 0; column < 3; column++)
    csv_numbers(diagnostic->arena, &csv, column, (enum comma)(source->line_count % 3), diagnostic);
}

static void roster_file(const struct source *source, struct diagnostic *diagnostic) {
  struct roster roster;
  const enum roster_use use = source->line_count % 2 ? ROSTER_FOR_SHEETS : ROSTER_FOR_MARKS;
  if (!read_roster(diagnostic->arena, &roster, source, use, diagnostic))
    return;
  for (size_t k = 0; k < roster.count; k++)
    roster_line_number(&roster, &roster.students[k]);
}

static void lesson_file(const struct source *source, struct diagnostic *diagnostic) {
  const struct lesson lesson = lesson_parse(diagnostic->arena, source->text);
  for (size_t k = 0; k < lesson.count; k++)
    if (!lesson.items[k].line)
      render_everywhere(&lesson.items[k].narration);
}

/* As at the prompt, an error does not end the session. */
static void typed_lines(const struct source *source, struct diagnostic *diagnostic) {
  const struct words lines = text_lines(diagnostic->arena, source->text);
  struct fake_host *fake = fake_host_new(diagnostic->arena);
  fake_host_put(fake, "a.csv", "t;y\n1;2,1\n2;3,9\n3;8,2\n");
  fake_host_put(fake, "a.md",
                "One.\n```lpstep\nexample carpenter\nask entering\nstep\n```\nTwo.\n");
  fake_host_put(fake, "class.csv", "id,name\n1,A\n2,B\n");
  fake->shell.interactive = lines.count % 2 == 0;
  fake->shell.format = lines.count % 5 == 0 ? FORMAT_JSON : FORMAT_TEXT;
  for (size_t i = 0; i < lines.count && !fake->shell.quitting && !interrupted; i++) {
    engine_feed(&fake->engine, lines.items[i]);
    fake_host_forget_output(fake);
  }
  engine_feed(&fake->engine, "");
}

bool fuzz_target(const char *name, const char *bytes, size_t length) {
  static const struct {
    const char *name, *file;
    void (*take)(const struct source *source, struct diagnostic *diagnostic);
  } targets[] = {{"model", "a.lps", model_file},    {"solver", "a.lp", model_file},
                 {"lindo", "a.ltx", model_file},    {"lingo", "a.lng", model_file},
                 {"mathprog", "a.mod", model_file}, {"roster", "a.csv", roster_file},
                 {"answers", "a.txt", answer_file}, {"csv", "a.csv", data_file},
                 {"lesson", "a.md", lesson_file},   {"commands", "input", typed_lines}};
  size_t k = 0;
  while (k < COUNT_OF(targets) && !text_starts(name, targets[k].name))
    k++;
  if (k == COUNT_OF(targets))
    return false;
  struct diagnostic diagnostic = {.arena = arena_new()};
  struct text file = {.arena = diagnostic.arena};
  text_add_bytes(&file, bytes, length);
  const bool is_text = !gunzip(&file, targets[k].file);
  const struct source source = source_new(
      diagnostic.arena, is_text ? decode_text(diagnostic.arena, file.bytes, file.length) : "",
      (struct place){targets[k].file, 1});
  targets[k].take(&source, &diagnostic);
  if (diagnostic.message) {
    diagnostic_heading(&diagnostic);
    diagnostic_caret(&diagnostic, 40);
  }
  arena_free(diagnostic.arena);
  return true;
}
