/* The loop between the keyboard and the engine. */
#include "lpstep/terminal/prompt.h"

#include "lpstep/base/file.h"
#include "lpstep/read/encoding.h"
#include "lpstep/terminal/disk.h"
#include "lpstep/terminal/keyboard.h"
#include "lpstep/terminal/line_editor.h"

#include <string.h>

enum { WIDTH_FOR_KEYS = 60, DELETE = 0x7F };

void prompt_open(struct arena *arena, struct engine *engine) {
  keyboard_catch_interrupts();
  line_editor_open(arena, engine->shell);
}

static const char *key_for_lesson(int key) {
  switch (key) {
  case 'b':
  case '\b':
  case DELETE:
  case KEY_LEFT:
    return "b";
  case 'p':
    return "p";
  case 'q':
  case KEY_CANCEL:
  case KEY_END:
    return "q";
  default:
    return "";
  }
}

static void give_key(struct arena *arena, struct engine *engine, struct console *console) {
  const struct terminal terminal = console_terminal(console);
  const char *keys = terminal.width >= WIDTH_FOR_KEYS ? engine_prompt(engine) : "[Enter b p q]";
  fputs(terminal_paint(arena, &terminal, "2", keys), console->out);
  fflush(console->out);
  const int key = keyboard_read_key();
  fputs("\r\033[K", console->out);
  engine_feed(engine, key_for_lesson(key));
}

static void give_line(struct arena *arena, struct engine *engine, struct console *console) {
  const bool is_reply = engine_is_busy(engine);
  const char *text = "";
  console_begin_afresh(console);
  switch (line_editor_read(arena, engine_prompt(engine), &text)) {
  case EDIT_ENTERED:
    if (engine_awaits(engine) == AWAITS_LINE)
      text = line_editor_rest_of_paste(arena, engine_prompt(engine), text);
    if (!is_reply)
      line_editor_remember(arena, text);
    engine_feed(engine, text);
    break;
  case EDIT_CANCELLED:
    engine_cancel(engine);
    break;
  case EDIT_CLOSED:
    if (is_reply)
      engine_cancel(engine);
    else
      engine->shell->quitting = true;
    break;
  }
}

static void give_what_is_awaited(struct engine *engine, struct console *console) {
  const enum awaiting awaited = engine_awaits(engine);
  /* A Ctrl-C has had its effect once nothing is under way. Until then, it cancels the wait too. */
  if (!engine_is_busy(engine) && awaited != AWAITS_MORE)
    interrupted = false;
  struct arena *arena = arena_new();
  if (awaited == AWAITS_KEY)
    give_key(arena, engine, console);
  else
    give_line(arena, engine, console);
  arena_free(arena);
}

void prompt_finish_command(struct engine *engine, struct console *console) {
  while (engine_is_busy(engine))
    give_what_is_awaited(engine, console);
}

void prompt_run(struct engine *engine, struct console *console) {
  while (!engine->shell->quitting)
    give_what_is_awaited(engine, console);
}

void prompt_read_init(struct engine *engine, struct console *console) {
  struct text bytes = {.arena = arena_new()};
  const char *path = user_file(bytes.arena, "XDG_CONFIG_HOME", ".config", "init");
  if (path && file_read(&bytes, path)) {
    engine_run_script(engine, decode_text(bytes.arena, text_string(&bytes), bytes.length),
                      (struct place){text_printable(bytes.arena, path, strlen(path)), 1});
    prompt_finish_command(engine, console);
    undo_clear(&engine->shell->undo);
  }
  arena_free(bytes.arena);
}
