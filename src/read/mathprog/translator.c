/* Runs GLPK's MathProg translator in a child process, and carries its result back. */
#include "lpstep/read/mathprog/translator.h"

#include "lpstep/base/child.h"
#include "lpstep/base/glpk.h"
#include "lpstep/base/limits.h"

#ifdef GLPK_LIBRARY

#include <stdlib.h>
#include <string.h>

enum { MODEL, DATA };

/* The child sends a `struct translation`, whose pointers mean nothing, and then what they point to:
   the complaint; or the columns, the rows, the entries and the names. */
struct job {
  struct glpk glpk;
  const char *const *paths;
  struct text log;
  struct text *output;
  struct translation result;
};

static void send_name(struct text *output, const char *name) {
  const char *sent = name ? name : "";
  text_add_bytes(output, sent, strlen(sent) + 1);
}

static void send_columns(struct job *job, glp_prob *problem) {
  const struct glpk *glpk = &job->glpk;
  for (int j = 1; j <= glpk->get_num_cols(problem); j++) {
    const struct translated_column column = {
        glpk->get_col_lb(problem, j), glpk->get_col_ub(problem, j), glpk->get_obj_coef(problem, j),
        glpk->get_col_kind(problem, j) != GLP_CV};
    text_add_bytes(job->output, (const char *)&column, sizeof column);
    job->result.column_count++;
  }
}

static void send_rows(struct job *job, glp_prob *problem) {
  const struct glpk *glpk = &job->glpk;
  for (int i = 1; i <= glpk->get_num_rows(problem); i++) {
    const struct translated_row row = {glpk->get_row_lb(problem, i), glpk->get_row_ub(problem, i)};
    text_add_bytes(job->output, (const char *)&row, sizeof row);
    job->result.row_count++;
  }
}

static void send_entries(struct job *job, glp_prob *problem) {
  int *columns = NEW(job->output->arena, int, job->result.column_count + 1);
  double *values = NEW(job->output->arena, double, job->result.column_count + 1);
  for (int i = 1; i <= job->glpk.get_num_rows(problem); i++)
    for (int k = job->glpk.get_mat_row(problem, i, columns, values); k > 0; k--) {
      const struct translated_entry entry = {i - 1, columns[k] - 1, values[k]};
      text_add_bytes(job->output, (const char *)&entry, sizeof entry);
      job->result.entry_count++;
    }
}

static void send_problem(struct job *job, glp_prob *problem) {
  const struct glpk *glpk = &job->glpk;
  job->result.maximum = glpk->get_obj_dir(problem) == GLP_MAX;
  job->result.constant = glpk->get_obj_coef(problem, 0);
  send_columns(job, problem);
  send_rows(job, problem);
  send_entries(job, problem);
  send_name(job->output, glpk->get_obj_name(problem));
  for (int j = 1; j <= glpk->get_num_cols(problem); j++)
    send_name(job->output, glpk->get_col_name(problem, j));
  for (int i = 1; i <= glpk->get_num_rows(problem); i++)
    send_name(job->output, glpk->get_row_name(problem, i));
}

/* What follows the path in "/dev/fd/5:12: x not defined"; NULL for any other line. */
static const char *after_path(const char *line, const char *path) {
  if (!path || !text_starts(line, path) || line[strlen(path)] != ':')
    return NULL;
  return line + strlen(path) + 1;
}

static void send_fault(struct job *job) {
  const struct words lines = text_lines(job->log.arena, text_string(&job->log));
  for (size_t k = 0; k < lines.count; k++) {
    const char *in_data = after_path(lines.items[k], job->paths[DATA]);
    const char *rest = in_data ? in_data : after_path(lines.items[k], job->paths[MODEL]);
    if (!rest)
      continue;
    const char *complaint = rest + strspn(rest, "0123456789: ");
    if (text_starts(complaint, "warning:"))
      continue;
    job->result = (struct translation){
        .end = TRANSLATION_FAULT, .in_data = in_data != NULL, .line = strtoul(rest, NULL, 10)};
    send_name(job->output, complaint);
    return;
  }
  job->result.end = TRANSLATION_CRASHED;
}

static void translate(void *self) {
  struct job *job = self;
  const struct glpk *glpk = &job->glpk;
  const char *data = job->paths[DATA];
  glpk->mem_limit(LIMIT_MATHPROG_MEBIBYTES);
  glp_tran *translator = glpk->mpl_alloc_wksp();
  const bool read = glpk->mpl_read_model(translator, job->paths[MODEL], data != NULL) == 0 &&
                    (!data || glpk->mpl_read_data(translator, data) == 0);
  child_forbid_files();
  if (!read || glpk->mpl_generate(translator, NULL) != 0) {
    send_fault(job);
    return;
  }
  glp_prob *problem = glpk->create_prob();
  glpk->mpl_build_prob(translator, problem);
  send_problem(job, problem);
}

static int keep_in_log(void *self, const char *text) {
  struct job *job = self;
  text_add(&job->log, text);
  return 1;
}

static void work(const char *const *paths, struct text *output) {
  struct job job = {.paths = paths, .log = {.arena = output->arena}, .output = output};
  text_add_bytes(output, (const char *)&job.result, sizeof job.result);
  if (!glpk_open(&job.glpk))
    job.result.end = TRANSLATION_NO_GLPK;
  else if (!glpk_run(&job.glpk, translate, keep_in_log, &job))
    job.result.end =
        strstr(text_string(&job.log), "memory") ? TRANSLATION_TOO_LARGE : TRANSLATION_CRASHED;
  memcpy(output->bytes, &job.result, sizeof job.result);
}

static const void *take_items(struct arena *arena, const char **at, size_t count, size_t size) {
  const void *items = arena_duplicate(arena, *at, count, size);
  *at += count * size;
  return items;
}

/* GLPK cuts a long name or message short, and may do so within a character. */
static const char *take_name(struct arena *arena, const char **at) {
  const char *name = *at;
  const size_t length = strlen(name);
  *at += length + 1;
  return text_is_plain(name, length) ? name : text_printable(arena, name, length);
}

static const char **take_names(struct arena *arena, const char **at, size_t count) {
  const char **names = NEW(arena, const char *, count);
  for (size_t k = 0; k < count; k++)
    names[k] = take_name(arena, at);
  return names;
}

static struct translation received(struct arena *arena, const struct text *output) {
  struct translation result = {.end = TRANSLATION_CRASHED};
  if (output->length < sizeof result)
    return result;
  memcpy(&result, output->bytes, sizeof result);
  const char *at = output->bytes + sizeof result;
  if (result.end == TRANSLATION_FAULT)
    result.complaint = take_name(arena, &at);
  if (result.end != TRANSLATION_DONE)
    return result;
  result.columns = take_items(arena, &at, result.column_count, sizeof *result.columns);
  result.rows = take_items(arena, &at, result.row_count, sizeof *result.rows);
  result.entries = take_items(arena, &at, result.entry_count, sizeof *result.entries);
  result.objective_name = take_name(arena, &at);
  result.column_names = take_names(arena, &at, result.column_count);
  result.row_names = take_names(arena, &at, result.row_count);
  return result;
}

struct translation translate_mathprog(struct arena *arena, const char *model, const char *data,
                                      unsigned seconds) {
  static const enum translation_end failures[] = {[CHILD_TOO_SLOW] = TRANSLATION_TOO_SLOW,
                                                  [CHILD_INTERRUPTED] = TRANSLATION_INTERRUPTED,
                                                  [CHILD_CRASHED] = TRANSLATION_CRASHED,
                                                  [CHILD_NOT_STARTED] = TRANSLATION_NOT_STARTED};
  const struct child_job job = {work, {[MODEL] = model, [DATA] = data}, seconds};
  struct text output = {.arena = arena};
  const enum child_end end = child_run(&job, &output);
  return end == CHILD_DONE ? received(arena, &output) : (struct translation){.end = failures[end]};
}

#else

struct translation translate_mathprog(struct arena *arena, const char *model, const char *data,
                                      unsigned seconds) {
  (void)arena;
  (void)model;
  (void)data;
  (void)seconds;
  return (struct translation){.end = TRANSLATION_NO_GLPK};
}

#endif
