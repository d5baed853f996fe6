/* Sets up a console, a shell and an engine, and gives them the work of the command line. */
#include "lpstep/terminal/tasks.h"

#include "lpstep/base/file.h"
#include "lpstep/commands/class/exercise_command.h"
#include "lpstep/commands/class/grade.h"
#include "lpstep/commands/model/current_model.h"
#include "lpstep/commands/stepping/commands.h"
#include "lpstep/lesson/player.h"
#include "lpstep/read/encoding.h"
#include "lpstep/sparse/guess.h"
#include "lpstep/terminal/disk.h"
#include "lpstep/terminal/prompt.h"
#include "lpstep/terminal/script.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct job {
  struct arena *arena;
  const struct command_line *request;
  struct console console;
  struct shell shell;
  struct engine engine;
};

/* The file of the command line is named by the shell, so that no quoting can garble it. */
static bool load_named_file(struct call *call) {
  return load_model(call, call->word, call->shell->named_file);
}

static bool open_named_file(struct call *call) {
  const bool done = load_named_file(call);
  if (done && call->shell->interactive)
    show_loaded_model(call);
  return done;
}

static bool play_named_file(struct call *call) {
  return play_lesson(call, call->word, call->shell->named_file);
}

/* As if the word and the rest, which may be NULL, had been typed. */
static bool act(struct job *job, const char *word, const char *rest, const struct command *command,
                bool (*action)(struct call *call)) {
  const char *shown = rest ? text_printable(job->arena, rest, strlen(rest)) : "";
  engine_run_action(&job->engine, arena_format(job->arena, "%s %s", word, shown), command, action);
  prompt_finish_command(&job->engine, &job->console);
  return !job->engine.failed;
}

static bool act_on_file(struct job *job, bool (*action)(struct call *call)) {
  return act(job, "load", job->request->file, NULL, action);
}

static bool act_as_command(struct job *job, const char *name, const char *arguments,
                           bool (*action)(struct call *call)) {
  return act(job, name, arguments, command_named(&job->shell.commands, name), action);
}

static int status_of(const struct job *job, bool done) {
  if (done)
    return EXIT_SUCCESS;
  return job->shell.bad_usage ? EXIT_USAGE : EXIT_FAILURE;
}

static int solve(struct job *job) {
  enum { LARGE_FILE_BYTES = 170000 }; /* about the size from which Clp is asked */
  if (job->request->file && file_size(job->request->file) >= LARGE_FILE_BYTES)
    clp_make_ready(job->arena);
  return status_of(job, act_on_file(job, load_named_file) &&
                            act_as_command(job, "solve", job->request->method, command_solve));
}

static int set_problem_to_grade(struct job *job) {
  const struct command_line *request = job->request;
  if (request->file)
    return act_on_file(job, load_named_file) ? EXIT_SUCCESS : EXIT_FAILURE;
  if (request->roster) /* each student has their own */
    return EXIT_SUCCESS;
  return act_as_command(job, "exercise", request->exercise, adopt_exercise) ? EXIT_SUCCESS
                                                                            : EXIT_USAGE;
}

static int grade(struct job *job) {
  const struct command_line *request = job->request;
  job->shell.quiet = true; /* nothing but the marks goes to standard output */
  const int status = set_problem_to_grade(job);
  job->shell.quiet = false;
  if (status != EXIT_SUCCESS)
    return status;
  return status_of(job, act_as_command(job, "exercise", request->exercise,
                                       request->roster ? grade_roster : grade_files));
}

static bool run_given_lines(struct job *job) {
  const char *text = words_join(job->arena, &job->request->lines, "\n");
  engine_run_script(&job->engine, decode_text(job->arena, text, strlen(text)),
                    (struct place){"-e", 1});
  return !job->engine.failed;
}

static void begin_at_terminal(struct job *job) {
  const struct command_line *request = job->request;
  prompt_open(job->arena, &job->engine);
  /* Only a person finishes a lesson: a script that replays one leaves no trace. */
  job->console.host.progress_file =
      user_file(job->arena, "XDG_STATE_HOME", ".local/state", "lessons");
  struct settings *settings = &job->shell.workspace.settings;
  settings->first_point = FIRST_POINT_OBVIOUS;
  if (!request->no_init)
    prompt_read_init(&job->engine, &job->console);
  if (request->own_style)
    settings->notation.style = request->settings.notation.style;
  if (request->own_colour)
    settings->colour = request->settings.colour;
  if (request->settings.ascii)
    settings->ascii = true;
  if (!request->file)
    printf(_("lpstep %s. Type a problem, or: lessons, example, help\n"), PACKAGE_VERSION);
}

static bool has_person(const struct job *job) {
  const struct command_line *request = job->request;
  const bool runs_by_itself =
      request->lines.count > 0 || job->shell.document || (names_lesson(request) && request->batch);
  return !runs_by_itself && isatty(STDIN_FILENO) && isatty(STDOUT_FILENO);
}

/* The file, if one is named, and then the lines: of -e, of a person or of a script. */
static bool take_lines(struct job *job) {
  const struct command_line *request = job->request;
  struct shell *shell = &job->shell;
  shell->interactive = has_person(job);
  if (shell->interactive)
    begin_at_terminal(job);
  if (request->file && !act_on_file(job, names_lesson(request) ? play_named_file : open_named_file))
    return false;
  if (request->lines.count > 0)
    return run_given_lines(job);
  if (!shell->interactive)
    return names_lesson(request) || script_run(&job->engine, stdin, "<stdin>");
  const bool is_played_out = request->task == TASK_PLAY && !shell->bookmark;
  if (!is_played_out)
    prompt_run(&job->engine, &job->console);
  return true;
}

static int work(struct job *job) {
  if (job->request->task == TASK_SOLVE)
    return solve(job);
  if (job->request->task == TASK_GRADE)
    return grade(job);
  return take_lines(job) ? EXIT_SUCCESS : EXIT_FAILURE;
}

static struct document *document_for(enum format format) {
  switch (format) {
  case FORMAT_LATEX:
    return document_new(DOCUMENT_LATEX);
  case FORMAT_MARKDOWN:
    return document_new(DOCUMENT_MARKDOWN);
  case FORMAT_HTML:
    return document_new(DOCUMENT_HTML);
  default:
    return NULL;
  }
}

static void take_options(struct shell *shell, const struct command_line *request) {
  shell->format = request->format;
  shell->document = document_for(request->format);
  shell->named_file = request->file;
  shell->data_file = request->data;
  shell->dialect = request->dialect;
  shell->batch = request->batch;
  shell->all_steps = request->steps;
  shell->allow_write = request->allow_write;
  shell->force = request->force;
  shell->answer_files = request->answers;
  shell->feedback_folder = request->feedback;
  shell->roster_file = request->roster;
}

int run_task(struct arena *arena, const struct command_line *request) {
  struct job job = {.arena = arena, .request = request};
  console_init(&job.console, &job.shell.workspace.settings, stdout, stderr);
  shell_init(&job.shell, &request->settings, &job.console.host);
  take_options(&job.shell, request);
  engine_init(&job.engine, &job.shell);
  const int status = work(&job);
  if (job.shell.document && status == EXIT_SUCCESS)
    fputs(document_text(job.shell.document, request->fragment), stdout);
  document_free(job.shell.document);
  engine_release(&job.engine);
  shell_release(&job.shell);
  return status;
}
