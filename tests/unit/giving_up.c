/* Commands that are given up part-way leave the workspace fit for use. */
#include "groups.h"
#include "support.h"

#include "lpstep/base/attempt.h"

#include <stdlib.h>
#include <string.h>

/* GMP's own temporaries are lost with the work, which is no fault. */
void __lsan_disable(void) __attribute__((weak)); /* NOLINT */
void __lsan_enable(void) __attribute__((weak));  /* NOLINT */

static long allocations, short_at;

/* As if the system refused one of GMP's requests, and the reserve met it. */
static void *counted_alloc(size_t size) {
  if (++allocations == short_at)
    attempt_spend_reserve();
  return malloc(size);
}

static int allow_giving_up(void **state) {
  (void)state;
  if (__lsan_disable)
    __lsan_disable();
  attempts_allow(0);
  mp_set_memory_functions(counted_alloc, NULL, NULL);
  return 0;
}

static int forbid_giving_up(void **state) {
  (void)state;
  mp_set_memory_functions(NULL, NULL, NULL);
  attempts_forbid();
  if (__lsan_enable)
    __lsan_enable();
  return 0;
}

/* Types each line, and again if it is given up. Gives what the last one printed. */
static const char *last_output(struct arena *arena, const char *script, long short_when,
                               size_t *given_up) {
  struct arena *scratch = arena_new();
  struct session *session = session_new(scratch);
  const struct words lines = text_lines(scratch, script);
  const char *printed = "";
  allocations = 0;
  short_at = short_when;
  for (size_t i = 0; i < lines.count; i++) {
    printed = type(session, lines.items[i]);
    const bool has_changed_nothing = strstr(printed, "not enough memory for this") != NULL;
    const bool is_unshown = strstr(printed, "not enough memory to") != NULL;
    assert_true(session->succeeded || has_changed_nothing || is_unshown);
    *given_up += has_changed_nothing;
    if (has_changed_nothing || (is_unshown && i + 1 == lines.count))
      printed = type_well(session, lines.items[i]);
  }
  short_at = 0;
  printed = arena_string(arena, printed);
  arena_free(scratch);
  return printed;
}

static void a_command_without_memory_changes_nothing(void **state) {
  static const char *const scripts[] = {
      "example carpenter\nstart simplex\nstep\nback\nstep 2\nranges\nx1 <= "
      "1\nrun\nundo\nredo\ntrace",
      "example klee-minty 6\nsolve\nback 20\nstep\ncompare simplex revised\nshow",
      "example carpenter\nstart mehrotra\nstep 3\nback\nrun\nround\nplot\ntrace",
      "max 5x + 4y\n6x + 4y <= 25\nx + 2y <= 6\nx, y integer\nsolve\nsolve gomory\nsolve "
      "sparse-tree\nstart branch-and-bound\nrun\nshow",
      "min x^3 - 3x + y^2\ncritical\nx + y >= 1\nkkt\nstart lagrange-newton\nstep\nshow",
      "transport cost=[4 6 8; 5 3 7] supply=[30 40] demand=[20 25 25]\nrun\nback\nshow"};
  const char *trials = getenv("LPSTEP_TRIALS");
  uint64_t seed = 22;
  for (size_t k = 0; k < COUNT_OF(scripts); k++) {
    size_t given_up = 0;
    const char *undisturbed = last_output(*state, scripts[k], 0, &given_up);
    const long most = allocations;
    for (long trial = 0; trial < (trials ? strtol(trials, NULL, 10) : 12); trial++)
      assert_string_equal(
          last_output(*state, scripts[k], random_between(&seed, 1, most), &given_up), undisturbed);
    assert_true(given_up > 0);
  }
}

static void ctrl_c_that_is_not_heeded_gives_the_command_up(void **state) {
  struct session *session = session_new(*state);
  type_well(session, "example carpenter\nstart simplex\nstep");
  interrupted = true;
  const char *printed = type(session, "start dual-simplex");
  interrupted = false;
  assert_contains(printed, "stopped by Ctrl-C. Nothing has changed.");
  assert_false(session->succeeded);
  type_well(session, "expect objective = 4000\nstep\nexpect objective = 4600");
}

int test_giving_up(void) {
  const struct CMUnitTest tests[] = {TEST(a_command_without_memory_changes_nothing),
                                     TEST(ctrl_c_that_is_not_heeded_gives_the_command_up)};
  return cmocka_run_group_tests_name("giving_up", tests, allow_giving_up, forbid_giving_up);
}
