/* One line being run: its words, the board that it writes on, and its result or its error. */
#ifndef LPSTEP_SHELL_CALL_H
#define LPSTEP_SHELL_CALL_H

#include "lpstep/base/interrupt.h"
#include "lpstep/shell/shell.h"

struct argument {
  const char *text; /* without its quotes */
  struct span span;
};

/* An action that needs consent stops, and is run again from its start once the user has replied. */
struct consents {
  size_t needed, given; /* by this run of the action so far; by the user */
  bool is_refused;      /* the one after those given */
  const char *question;
};

struct call {
  struct shell *shell;
  struct workspace *workspace;
  struct arena *arena;
  const struct source *line;
  const struct command *command; /* NULL for a line of a model */
  struct span word, rest;        /* the command's name; all after it, up to any comment */
  struct argument *arguments;    /* parted by spaces and commas outside brackets and quotes */
  size_t count;
  struct page page;
  struct board board;
  struct fact *result;
  struct diagnostic diagnostic; /* with no message, a failure has been reported already */
  bool keeps_changes;           /* even though it fails, as a run that reaches its limit does */
  bool keeps_steps;             /* that it has taken, if Ctrl-C has it given up */
  bool is_given_up;
  bool begins_model;       /* its lines are the first of a new one */
  bool minds_integers;     /* what it says is not only about the relaxation */
  struct workspace before; /* to go back to, if it fails or is undone */
  bool (*action)(struct call *call);

  /* An action never waits for the user. It says here what it needs, and its call stays open. */
  enum awaiting awaits; /* AWAITS_LINE if it needs nothing */
  struct consents consents;
  struct open_question *asked; /* by `ask`, or NULL */
  struct player *player;       /* of the lesson that it plays, or NULL */
  struct call *outer;          /* the open call in whose lesson it stands, or NULL */
};

/* `command` is NULL for a line that names none. The call keeps its own copy of the line. */
struct call *call_open(struct shell *shell, const struct source *line,
                       const struct command *command, bool (*action)(struct call *call));
/* Runs the action, if the command has a fit number of arguments. */
bool call_act(struct call *call);
/* The same as an attempt (base/attempt.h). If it is given up it says so, and has failed
   unless it keeps its steps. */
bool call_attempt(struct call *call);
/* Puts the call and the workspace back as they were before the action ran. */
void call_rewind(struct call *call);
/* Shows the page and the result. That too is an attempt. */
bool call_show(struct call *call);
/* Frees the call. If it is done, what it changed can be undone; if not, the
   workspace is put back and its error reported. */
void call_close(struct call *call, bool done);

/* Runs a question's command for its page alone: it changes nothing, and reports no failure. */
void call_again(struct shell *shell, const struct question *question);

/* Each returns false. The caret points at the span, the argument or the command's name. */
bool call_fail_at(struct call *call, struct span span, const char *format, ...) PRINTF_LIKE(3, 4);
bool call_fail(struct call *call, const char *format, ...) PRINTF_LIKE(2, 3);
/* "there is no THING WORD", with the nearest of the known words, or all of them. */
bool call_fail_unknown(struct call *call, struct span span, phrase complaint, const char *word,
                       const struct words *known);
/* Says how the command is used, pointing at one of its arguments, or after the last. */
bool call_fail_usage(struct call *call, size_t argument);

/* Keeps the workspace's run, and its model, for as long as the call's arena lasts. */
void call_hold_run(struct call *call);

/* Lets the host show that long work goes on. May be NULL. */
struct progress *call_progress(struct call *call);
/* The record that JSON prints and `expect` reads. */
struct fact *call_result(struct call *call);
/* A remark about the input. With JSON it is a warning. */
void call_note(struct call *call, const char *format, ...) PRINTF_LIKE(2, 3);
/* An argument as the name of a variable or a row, in its one spelling. */
const char *call_name(const struct call *call, size_t argument);
/* The model's own spelling of a name such as x[Seattle, Chicago]; NULL if it has no such name. */
const char *call_indexed_name(const struct call *call, const char *text);

/* NULL, with an error, if there is none, or if it is not linear. */
const struct model *call_model(struct call *call);
const struct model *call_linear_model(struct call *call);
/* Those two also refuse a model whose reading is in doubt, or that has symbols that the command
   cannot take. This one is for showing and editing it. */
const struct model *call_model_as_read(struct call *call);

/* Says that a command or a method needs numbers for the model's symbols. Returns false. */
bool call_fail_symbols(struct call *call, const char *needer);

/* An argument as a path. In a lesson, a file to be read is looked for beside the lesson. */
const char *call_path(const struct call *call, size_t argument, bool to_read);
/* Reads a file as text; "-" is standard input. NULL after an error. */
const char *call_read_file(struct call *call, struct span span, const char *path);
/* Checks that the file may be written. False also while consent to replace it is awaited. */
bool call_may_write(struct call *call, size_t argument);
bool call_write_file(struct call *call, size_t argument, const char *content);
/* The same for several files in the folder that an argument names, with one question for all. The
   folder is made if need be. */
bool call_may_write_folder(struct call *call, size_t argument, const struct words *names);
bool call_write_folder(struct call *call, size_t argument, const struct words *names,
                       const struct words *contents);

#endif
