/* Runs a job in a forked process, with pipes for its inputs and its output. */
#include "lpstep/base/child.h"

#include "lpstep/base/attempt.h"
#include "lpstep/base/interrupt.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

enum { OUTPUT = CHILD_INPUTS, PIPES, CLOSED = -1, PATIENCE_MILLISECONDS = 100 };

struct channel {
  int reader, writer;
  const char *unsent;
  size_t unsent_length;
};

static void close_end(int *end) {
  if (*end != CLOSED)
    close(*end);
  *end = CLOSED;
}

static bool open_channel(struct channel *channel, const char *text) {
  int ends[2];
  if (pipe(ends) != 0) {
    *channel = (struct channel){.reader = CLOSED, .writer = CLOSED};
    return false;
  }
  *channel = (struct channel){ends[0], ends[1], text, text ? strlen(text) : 0};
  return true;
}

static void set_limit(int resource, rlim_t soft, rlim_t hard) {
  setrlimit(resource, &(struct rlimit){soft, hard});
}

void child_forbid_files(void) {
  set_limit(RLIMIT_NOFILE, 0, 0);
}

static bool write_all(int end, const struct text *text) {
  for (size_t sent = 0; sent < text->length;) {
    const ssize_t size = write(end, text->bytes + sent, text->length - sent);
    if (size < 0 && errno != EINTR)
      return false;
    sent += size > 0 ? (size_t)size : 0;
  }
  return true;
}

static void become_child(struct channel *channels) {
  attempts_forbid();
  signal(SIGINT, SIG_IGN); /* the parent decides */
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL); /* nobody would stop a child whose parent was killed */
#endif
  set_limit(RLIMIT_CORE, 0, 0);
  /* What the parent has buffered must not be written twice. */
  close(STDOUT_FILENO);
  close_end(&channels[OUTPUT].reader);
  for (size_t k = 0; k < CHILD_INPUTS; k++)
    close_end(&channels[k].writer);
}

static _Noreturn void do_job(const struct child_job *job, struct channel *channels) {
  become_child(channels);
  struct text output = {.arena = arena_new()};
  const char *paths[CHILD_INPUTS] = {0};
  signal(SIGXCPU, SIG_DFL);
  set_limit(RLIMIT_CPU, job->seconds, job->seconds + 1);
  for (size_t k = 0; k < CHILD_INPUTS; k++)
    if (job->inputs[k])
      paths[k] = arena_format(output.arena, "/dev/fd/%d", channels[k].reader);
  job->work(paths, &output);
  _exit(write_all(channels[OUTPUT].writer, &output) ? EXIT_SUCCESS : EXIT_FAILURE);
}

/* The parent keeps the reading end open, so a child that has gone raises no SIGPIPE. */
static void send_some(struct channel *channel) {
  const ssize_t size = channel->unsent_length > 0
                           ? write(channel->writer, channel->unsent, channel->unsent_length)
                           : 0;
  if (size > 0) {
    channel->unsent += size;
    channel->unsent_length -= (size_t)size;
  }
  if (channel->unsent_length == 0)
    close_end(&channel->writer);
}

static void receive_some(struct channel *channel, struct text *output) {
  char block[1 << 15];
  const ssize_t size = read(channel->reader, block, sizeof block);
  if (size > 0)
    text_add_bytes(output, block, (size_t)size);
  else if (size == 0 || errno != EINTR)
    close_end(&channel->reader);
}

/* Until the child closes its output, or the user interrupts. */
static void converse(struct channel *channels, struct text *output, struct progress *progress) {
  const time_t begun = time(NULL);
  close_end(&channels[OUTPUT].writer);
  for (size_t k = 0; k < CHILD_INPUTS; k++)
    fcntl(channels[k].writer, F_SETFL, O_NONBLOCK);
  while (channels[OUTPUT].reader != CLOSED && !interrupted) {
    struct pollfd ends[PIPES] = {[OUTPUT] = {.fd = channels[OUTPUT].reader, .events = POLLIN}};
    for (size_t k = 0; k < CHILD_INPUTS; k++)
      ends[k] = (struct pollfd){.fd = channels[k].writer, .events = POLLOUT};
    progress_tell(progress, STAGE_WAITING, (size_t)(time(NULL) - begun));
    if (poll(ends, PIPES, PATIENCE_MILLISECONDS) <= 0)
      continue;
    for (size_t k = 0; k < CHILD_INPUTS; k++)
      if (ends[k].revents)
        send_some(&channels[k]);
    if (ends[OUTPUT].revents)
      receive_some(&channels[OUTPUT], output);
  }
}

static enum child_end await_end(pid_t child) {
  const bool stopped = interrupted;
  if (stopped)
    kill(child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR)
    continue;
  if (stopped)
    return CHILD_INTERRUPTED;
  if (WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU)
    return CHILD_TOO_SLOW;
  return WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SUCCESS ? CHILD_DONE : CHILD_CRASHED;
}

static bool open_channels(struct channel *channels, const char *const *inputs) {
  bool opened = open_channel(&channels[OUTPUT], NULL);
  for (size_t k = 0; k < CHILD_INPUTS; k++)
    opened = open_channel(&channels[k], inputs ? inputs[k] : NULL) && opened;
  return opened;
}

static void close_channels(struct channel *channels) {
  for (size_t k = 0; k < PIPES; k++) {
    close_end(&channels[k].reader);
    close_end(&channels[k].writer);
  }
}

enum child_end child_run(const struct child_job *job, struct text *output) {
  struct channel channels[PIPES];
  const pid_t child = open_channels(channels, job->inputs) ? fork() : -1;
  if (child == 0)
    do_job(job, channels);
  enum child_end end = CHILD_NOT_STARTED;
  if (child > 0) {
    converse(channels, output, NULL);
    end = await_end(child);
  }
  close_channels(channels);
  return end;
}

struct standby {
  pid_t child;
  struct channel channels[PIPES];
};

static void dismiss(void *items, size_t count) {
  struct standby *standby = items;
  (void)count;
  if (standby->child > 0) {
    kill(standby->child, SIGKILL);
    await_end(standby->child);
    close_channels(standby->channels);
  }
}

static _Noreturn void stand_by(struct channel *channels, bool (*prepare)(void *self),
                               void (*answer)(void *self, void *request, struct text *reply),
                               void *self) {
  become_child(channels);
  close(STDERR_FILENO);
  struct text request = {.arena = arena_new()}, reply = {.arena = request.arena};
  if (prepare(self)) {
    while (channels[0].reader != CLOSED)
      receive_some(&channels[0], &request);
    if (request.length > 0)
      answer(self, request.bytes, &reply);
  }
  write_all(channels[OUTPUT].writer, &reply);
  close_end(
      &channels[OUTPUT].writer); /* so that the parent need not wait for this process to end */
  _exit(EXIT_SUCCESS);
}

struct standby *standby_start(struct arena *arena, bool (*prepare)(void *self),
                              void (*answer)(void *self, void *request, struct text *reply),
                              void *self) {
  struct standby *standby = NEW(arena, struct standby, 1);
  arena_defer(arena, dismiss, standby, 1);
  standby->child = open_channels(standby->channels, NULL) ? fork() : -1;
  if (standby->child == 0)
    stand_by(standby->channels, prepare, answer, self);
  if (standby->child > 0) {
    close_end(&standby->channels[OUTPUT].writer); /* which a later child must not hold open */
    return standby;
  }
  close_channels(standby->channels);
  return NULL;
}

void standby_ask(struct standby *standby, const struct text *request, struct text *reply,
                 struct progress *progress) {
  standby->channels[0].unsent = request->bytes;
  standby->channels[0].unsent_length = request->length;
  converse(standby->channels, reply, progress);
}
