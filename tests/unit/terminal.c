/* The real program, at its real prompt, in a pseudo-terminal. */
#include "groups.h"
#include "support.h"

#include "lpstep/base/file.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_MS = 60000 };

struct terminal_session {
  int descriptor;
  pid_t child;
  struct text screen;
  size_t seen;
};

static _Noreturn void become_lpstep(const char *device, const char *home, const char *variable) {
  const char *program = getenv("LPSTEP");
  setsid();
  const int descriptor = open(device, O_RDWR);
  ioctl(descriptor, TIOCSCTTY, 0);
  ioctl(descriptor, TIOCSWINSZ, &(struct winsize){.ws_row = 24, .ws_col = 80});
  for (int standard = 0; standard <= 2; standard++)
    dup2(descriptor, standard);
  const char *const environment[] = {"TERM=xterm", "LANG=C.UTF-8", "INPUTRC=/dev/null",
                                     home,         variable,       NULL};
  execle(program ? program : "./lpstep", "lpstep", (char *)NULL, environment);
  _exit(127);
}

static void end_child(void *items, size_t count) {
  const struct terminal_session *session = items;
  (void)count;
  if (session->child > 0 && kill(session->child, SIGKILL) == 0)
    waitpid(session->child, NULL, 0);
  close(session->descriptor);
}

/* Reads until the text appears, and gives all that came up to its end. */
static const char *await(struct terminal_session *session, const char *text) {
  const char *found = NULL;
  while (!(found = strstr(text_string(&session->screen) + session->seen, text))) {
    char block[4096];
    struct pollfd ready = {session->descriptor, POLLIN, 0};
    const ssize_t length =
        poll(&ready, 1, PATIENCE_MS) > 0 ? read(session->descriptor, block, sizeof block) : 0;
    if (length <= 0) {
      fail_msg("'%s' never came:\n%s", text, text_string(&session->screen) + session->seen);
      return "";
    }
    text_add_bytes(&session->screen, block, (size_t)length);
  }
  const size_t from = session->seen;
  session->seen = (size_t)(found - session->screen.bytes) + strlen(text);
  return arena_substring(session->screen.arena, session->screen.bytes + from, session->seen - from);
}

static void press(struct terminal_session *session, const char *keys) {
  assert_int_equal(write(session->descriptor, keys, strlen(keys)), strlen(keys));
}

/* Presses keys that end a line, and gives what came before the next prompt. */
static const char *enter(struct terminal_session *session, const char *keys) {
  press(session, keys);
  await(session, "\033[?2004l");
  const char *printed = await(session, "\033[?2004h");
  await(session, "> ");
  return printed;
}

static struct terminal_session *launch(struct arena *arena, const char *home,
                                       const char *variable) {
  struct terminal_session *session = NEW(arena, struct terminal_session, 1);
  *session = (struct terminal_session){.descriptor = posix_openpt(O_RDWR | O_NOCTTY),
                                       .screen = {.arena = arena}};
  assert_true(session->descriptor >= 0 && grantpt(session->descriptor) == 0 &&
              unlockpt(session->descriptor) == 0);
  session->child = fork();
  if (session->child == 0)
    become_lpstep(ptsname(session->descriptor), arena_format(arena, "HOME=%s", home), variable);
  arena_defer(arena, end_child, session, 1);
  await(session, "lp> ");
  return session;
}

static void leave(struct terminal_session *session) {
  int status = -1;
  press(session, "\004");
  assert_int_equal(waitpid(session->child, &status, 0), session->child);
  session->child = 0;
  assert_int_equal(status, 0);
}

static void a_student_pastes_completes_and_steps(void **state) {
  struct terminal_session *session = launch(*state, scratch_folder(*state), "NO_COLOR=1");
  enter(session, "\033[200~max 800 chairs + 500 tables\r10 chairs + 5 tables ≤ 50\r15 chairs +\r10 "
                 "tables <= 90\033[201~\r");
  const char *first = enter(session, "ste\r");
  assert_contains(first, "[10]");
  assert_null(strstr(first, "\033[1"));
  assert_contains(enter(session, "\r"), "Z rises from 0 to 4000");
  assert_contains(enter(session, "piv\tta\te2\r"), "the maximum is Z = 4600");
  assert_contains(enter(session, "set sty\ttah\t\r"), "show");
  assert_contains(enter(session, "shwo\r"), "Did you mean 'show'?");
  assert_contains(enter(session, "show\r"), "rhs");
  leave(session);
}

/* The last line has no Enter yet, and is left to be edited. */
static void plain_lines_that_come_at_once_are_read_together(void **state) {
  const char *home = scratch_folder(*state);
  struct terminal_session *session = launch(*state, home, "NO_COLOR=1");
  struct text keys = {.arena = *state};
  text_add(&keys, "max x\r");
  for (int i = 300; i > 50; i--)
    text_add_format(&keys, "x <= %d\r", i);
  press(session, arena_format(*state, "%ssolve\r", keys.bytes));
  await(session, "the maximum is Z = 51");
  press(session, arena_format(*state, "%s7 x <= 1", keys.bytes));
  await(session, "lp> 7 x <= 1");
  press(session, "4\rsolve\r");
  await(session, "the maximum is Z = 2");
  await(session, "lp> ");
  leave(session);
  assert_contains(contents(*state, arena_format(*state, "%s/.local/state/lpstep/history", home)),
                  "x <= 52\nx <= 51\n7 x <= 14\nsolve\n");
}

static void history_init_and_files_follow_the_user(void **state) {
  const char *home = scratch_folder(*state),
             *init = arena_format(*state, "%s/.config/lpstep/init", home);
  assert_true(file_make_parents(init) && file_write(init, "set style winston\n"));
  struct terminal_session *session = launch(*state, home, NULL);
  enter(session, "example carpenter\r");
  const char *tableau = enter(session, "step\r");
  assert_contains(tableau, "s1");
  assert_contains(tableau, "\033[1;7;33m[10]");
  enter(session, arena_format(*state, "save %s/workshop.lps\r", home));
  assert_contains(enter(session, arena_format(*state, "load %s/work\t\r", home)), "labour");
  leave(session);
  assert_contains(contents(*state, arena_format(*state, "%s/.local/state/lpstep/history", home)),
                  "example carpenter\nstep\n");
  session = launch(*state, home, NULL);
  assert_contains(enter(session, "\033[A\r"), "labour");
  leave(session);
}

static void control_c_stops_a_run_and_keeps_the_state(void **state) {
  struct terminal_session *session = launch(*state, scratch_folder(*state), "NO_COLOR=1");
  enter(session, "example klee-minty 30\r");
  press(session, "solve limit=999999999\r");
  await(session, "Ctrl-C stops");
  press(session, "\003");
  await(session, "Stopped after");
  await(session, "lp> ");
  press(session, "half a line");
  await(session, "half a line");
  press(session, "\003");
  await(session, "lp> ");
  assert_contains(enter(session, "back\r"), "Back at the state after");
  leave(session);
}

/* In one write, so that no pause between the keys can hide a race. */
static void control_c_takes_only_the_keys_before_it(void **state) {
  struct terminal_session *session = launch(*state, scratch_folder(*state), "NO_COLOR=1");
  for (int digits = 1; digits <= 50; digits++) {
    press(session, arena_format(*state, "half a line\003set digits %d\rset digits\r", digits));
    await(session, arena_format(*state, "digits is %d:", digits));
    await(session, "lp> ");
  }
  enter(session, "example klee-minty 30\r");
  press(session, "solve limit=999999999\r\003");
  await(session, "Stopped after");
  await(session, "lp> ");
  leave(session);
}

static void a_lesson_waits_goes_back_and_resumes(void **state) {
  struct terminal_session *session = launch(*state, scratch_folder(*state), "NO_COLOR=1");
  press(session, "play tour\r");
  await(session, "A first tour");
  await(session, "q: quit]");
  press(session, "b");
  await(session, "A first tour");
  await(session, "q: quit]");
  press(session, "p");
  await(session, "goes on with the lesson");
  await(session, "lp> ");
  enter(session, "example beale\r");
  press(session, "play\r");
  while (!strstr(await(session, "q: quit]"), "Optimal"))
    press(session, " ");
  press(session, "q");
  await(session, "The lesson is over");
  await(session, "lp> ");
  leave(session);
}

int test_terminal(void) {
  const struct CMUnitTest tests[] = {TEST(a_student_pastes_completes_and_steps),
                                     TEST(plain_lines_that_come_at_once_are_read_together),
                                     TEST(history_init_and_files_follow_the_user),
                                     TEST(control_c_stops_a_run_and_keeps_the_state),
                                     TEST(control_c_takes_only_the_keys_before_it),
                                     TEST(a_lesson_waits_goes_back_and_resumes)};
  return cmocka_run_group_tests_name("terminal", tests, NULL, NULL);
}
