/* Drives Readline through its callback interface, a byte at a time. */
#include "lpstep/terminal/line_editor.h"

#include "lpstep/base/file.h"
#include "lpstep/base/sizes.h"
#include "lpstep/engine/completion.h"
#include "lpstep/read/encoding.h"
#include "lpstep/shell/line_kind.h"
#include "lpstep/terminal/disk.h"
#include "lpstep/terminal/keyboard.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include <readline/history.h>
#include <readline/readline.h>

enum { HISTORY_LINES = 1000, DELETE = 0x7F };
/* Nobody types so many lines ahead; and a paste goes on after a pause of so many microseconds. */
enum { LINES_OF_A_PASTE = 10, PAUSE_IN_PASTE = 100000 };

/* Readline's callbacks take no argument of ours. */
static struct {
  const struct shell *shell;
  const char *history_file; /* or NULL */
  struct words words;       /* that may complete the one begun */
  size_t next;
  bool is_waiting, is_over;
  char *line;           /* NULL at the end of input */
  size_t lines_at_once; /* that have come one upon the other */
  struct text begun;    /* the line in which a paste stopped */
} editing;

static char *next_completion(const char *begun, int state) {
  if (state == 0)
    editing.next = 0;
  while (editing.next < editing.words.count) {
    const char *word = editing.words.items[editing.next++];
    if (!word || !text_starts(word, begun))
      continue;
    rl_completion_suppress_append = text_ends(word, "=");
    return strdup(word);
  }
  return NULL;
}

static char **complete(const char *begun, int start, int end) {
  (void)end;
  struct arena *arena = arena_new();
  bool files = false;
  editing.words = completions(arena, editing.shell,
                              arena_substring(arena, rl_line_buffer, (size_t)start), &files);
  char **matches = rl_completion_matches(begun, next_completion);
  rl_attempted_completion_over = !files;
  arena_free(arena);
  return matches;
}

static void prepare_terminal(int has_meta_key) {
  rl_prep_terminal(has_meta_key);
  if (!editing.is_waiting)
    keyboard_begin_wait();
  editing.is_waiting = true;
}

static void restore_terminal(void) {
  if (editing.is_waiting)
    keyboard_end_wait();
  editing.is_waiting = false;
  rl_deprep_terminal();
}

/* Meanwhile Readline sees to a new size of window, to Ctrl-Z and to the other signals. */
static int await_byte(void) {
  int byte = KEY_NOT_YET;
  while (byte == KEY_NOT_YET) {
    rl_check_signals();
    byte = keyboard_peek(WAIT_FOR_EVER);
  }
  return byte;
}

/* Ctrl-C is never given to Readline: it stays for line_editor_read. */
static int give_byte(FILE *stream) {
  (void)stream;
  const int byte = await_byte();
  if (byte == KEY_CANCEL || byte == KEY_END)
    return EOF;
  keyboard_take();
  return byte;
}

static int has_byte(void) {
  const int patience = rl_set_keyboard_input_timeout(-1); /* which only reads it */
  const int byte = keyboard_peek(patience);
  return byte != KEY_NOT_YET && byte != KEY_CANCEL && byte != KEY_END;
}

void line_editor_open(struct arena *arena, const struct shell *shell) {
  static char word_breaks[] = " \t\n\"=(),+*<>", quotes[] = "\"";
  editing.shell = shell;
  editing.begun.arena = arena;
  editing.history_file = user_file(arena, "XDG_STATE_HOME", ".local/state", "history");
  rl_readline_name = "lpstep";
  rl_attempted_completion_function = complete;
  rl_completer_word_break_characters = word_breaks;
  rl_completer_quote_characters = quotes;
  rl_filename_quote_characters = " ,#";
  rl_prep_term_function = prepare_terminal;
  rl_deprep_term_function = restore_terminal;
  rl_getc_function = give_byte;
  rl_input_available_hook = has_byte;
  rl_persistent_signal_handlers = 1;
  stifle_history(HISTORY_LINES);
  if (editing.history_file && read_history(editing.history_file) == 0)
    history_truncate_file(editing.history_file, HISTORY_LINES);
}

static void accept_line(char *line) {
  editing.line = line;
  editing.is_over = true;
  rl_callback_handler_remove();
}

static void abandon_line(void) {
  rl_callback_sigcleanup();
  rl_free_line_state();
  rl_point = rl_end;
  rl_redisplay();
  rl_callback_handler_remove();
  rl_crlf();
  fflush(rl_outstream);
}

enum edit_end line_editor_read(struct arena *arena, const char *prompt, const char **text) {
  editing.is_over = false;
  rl_callback_handler_install(prompt, accept_line);
  if (editing.begun.length > 0) {
    rl_insert_text(editing.begun.bytes);
    rl_redisplay();
    editing.begun.length = 0;
  }
  while (!editing.is_over) {
    const int byte = await_byte();
    /* Once Readline has seen Ctrl-D, it adds a blank line after each later one. */
    const bool is_closed = byte == KEY_END || (byte == KEY_CONTROL_D && rl_end == 0);
    if (byte == KEY_CANCEL || is_closed) {
      keyboard_take();
      abandon_line();
      return byte == KEY_CANCEL ? EDIT_CANCELLED : EDIT_CLOSED;
    }
    rl_callback_read_char();
  }
  if (!editing.line) {
    rl_crlf();
    return EDIT_CLOSED;
  }
  *text = arena_string(arena, decode_text(arena, editing.line, strlen(editing.line)));
  free(editing.line);
  return EDIT_ENTERED;
}

static bool is_text(int byte) {
  return byte == '\t' || (byte >= ' ' && byte <= UCHAR_MAX && byte != DELETE);
}

/* NULL at a pause or at a key that edits. The line so far is then left for Readline. */
static const char *take_pasted_line(struct arena *arena) {
  struct text *line = &editing.begun;
  int byte = keyboard_peek(PAUSE_IN_PASTE);
  for (; is_text(byte); byte = keyboard_peek(PAUSE_IN_PASTE)) {
    text_add_bytes(line, &(char){(char)byte}, 1);
    keyboard_take();
  }
  if (byte != '\r' && byte != '\n')
    return NULL;
  keyboard_take();
  const size_t length = line->length;
  line->length = 0;
  return decode_text(arena, arena_substring(arena, text_string(line), length), length);
}

static enum line_kind kind_of(const char *line) {
  return line_classified(&editing.shell->commands, line).kind;
}

const char *line_editor_rest_of_paste(struct arena *arena, const char *prompt, const char *first) {
  editing.lines_at_once = keyboard_peek(0) == KEY_NOT_YET ? 0 : editing.lines_at_once + 1;
  if (editing.lines_at_once < LINES_OF_A_PASTE || strchr(first, '\n') ||
      kind_of(first) != LINE_MODEL)
    return first;
  struct text all = {.arena = arena};
  text_add(&all, first);
  prepare_terminal(1);
  for (const char *line; (line = take_pasted_line(arena));) {
    fprintf(rl_outstream, "%s%s\n", prompt, line);
    text_add_format(&all, "\n%s", line);
    const enum line_kind kind = kind_of(line);
    if (kind != LINE_MODEL && kind != LINE_BLANK)
      break;
  }
  restore_terminal();
  return text_string(&all);
}

static bool is_worth_remembering(const char *line) {
  const HIST_ENTRY *last =
      history_length > 0 ? history_get(history_base + history_length - 1) : NULL;
  return *text_skip_blanks(line) && !(last && text_equal(last->line, line));
}

void line_editor_remember(struct arena *arena, const char *text) {
  const struct words lines = text_lines(arena, text);
  size_t added = 0;
  for (size_t i = 0; i < lines.count; i++)
    if (is_worth_remembering(lines.items[i])) {
      add_history(lines.items[i]);
      added++;
    }
  const char *file = editing.history_file;
  if (added > 0 && file && file_make_parents(file) &&
      append_history((int)smaller_size(added, HISTORY_LINES), file) != 0)
    write_history(file);
}
