/* The entry point for libFuzzer. The environment's TARGET names the target. */
#include "targets.h"

#include "lpstep/base/attempt.h"
#include "lpstep/base/interrupt.h"
#include "lpstep/base/text.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/time.h>

int take_input(const char *bytes, size_t length) __asm__("LLVMFuzzerTestOneInput");

static void press_ctrl_c(int signal_number) {
  interrupted = signal_number != 0;
}

/* Long work is allowed, but it must stop at Ctrl-C: libFuzzer's timeout finds what does not. */
int take_input(const char *bytes, size_t length) {
  interrupted = 0;
  attempts_allow(0.05);
  sigaction(SIGVTALRM, &(struct sigaction){.sa_handler = press_ctrl_c, .sa_flags = SA_RESTART},
            NULL);
  setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_usec = 100000}, NULL);
  if (!fuzz_target(getenv("TARGET") ? getenv("TARGET") : "", bytes, length))
    abort();
  return 0;
}
