/* Reads and writes whole files on a POSIX system. */
#include "lpstep/base/file.h"

#include "lpstep/base/limits.h"
#include "lpstep/base/path.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#include <limits.h>
#include <mach-o/dyld.h>
#endif

bool file_read_stream(struct text *bytes, FILE *stream) {
  char block[1 << 15];
  for (size_t size; (size = fread(block, 1, sizeof block, stream)) > 0;) {
    if (bytes->length + size > LIMIT_FILE_BYTES) {
      errno = EFBIG;
      return false;
    }
    text_add_bytes(bytes, block, size);
  }
  return !ferror(stream);
}

bool file_read(struct text *bytes, const char *path) {
  FILE *stream = fopen(path, "rb");
  if (!stream)
    return false;
  struct stat status;
  if (fstat(fileno(stream), &status) == 0 && status.st_size <= LIMIT_FILE_BYTES)
    text_reserve(bytes, bytes->length + (size_t)status.st_size);
  const bool done = file_read_stream(bytes, stream);
  const int cause = errno;
  fclose(stream);
  errno = cause;
  return done;
}

static bool write_and_close(FILE *stream, const char *content, bool to_disk) {
  if (!stream)
    return false;
  const bool written = fputs(content, stream) >= 0 && fflush(stream) == 0 &&
                       (!to_disk || fsync(fileno(stream)) == 0);
  const int cause = errno;
  const bool closed = fclose(stream) == 0;
  if (!written)
    errno = cause;
  return written && closed;
}

static bool replace_file(const char *path, const char *content, mode_t mode) {
  struct arena *arena = arena_new();
  char *draft = arena_format(arena, "%s/.lpstep-XXXXXX", file_folder(arena, path));
  const int descriptor = mkstemp(draft);
  const bool done = descriptor >= 0 && write_and_close(fdopen(descriptor, "w"), content, true) &&
                    chmod(draft, mode) == 0 && rename(draft, path) == 0;
  const int cause = errno;
  if (!done && descriptor >= 0)
    unlink(draft);
  arena_free(arena);
  errno = cause;
  return done;
}

bool file_write(const char *path, const char *content) {
  struct stat status;
  if (stat(path, &status) != 0) {
    const mode_t mask = umask(0);
    umask(mask);
    /* Emscripten's mask is 0777, under which not even the owner could read the file back. */
    return replace_file(path, content, (0666 & ~mask) | S_IRUSR | S_IWUSR);
  }
  if (!S_ISREG(status.st_mode)) /* a device or a pipe must not be renamed over */
    return write_and_close(fopen(path, "w"), content, false);
  char *target = realpath(path, NULL); /* a link stays a link */
  const bool done =
      target && access(target, W_OK) == 0 && replace_file(target, content, status.st_mode & 0777);
  free(target);
  return done;
}

bool file_exists(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

size_t file_size(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
}

bool file_make_parents(const char *path) {
  struct arena *arena = arena_new();
  bool made = true;
  for (const char *slash = strchr(path + 1, '/'); slash && made; slash = strchr(slash + 1, '/'))
    made =
        mkdir(arena_substring(arena, path, (size_t)(slash - path)), 0700) == 0 || errno == EEXIST;
  arena_free(arena);
  return made;
}

/* To be freed. NULL where the system does not tell. */
static char *program_path(void) {
#ifdef __APPLE__
  char path[PATH_MAX];
  uint32_t size = sizeof path;
  return _NSGetExecutablePath(path, &size) == 0 ? realpath(path, NULL) : NULL;
#else
  char *path = realpath("/proc/self/exe", NULL);
  return path ? path : realpath("/proc/curproc/file", NULL); /* the BSDs */
#endif
}

const char *program_folder(struct arena *arena) {
  char *program = program_path();
  const char *folder = program ? file_folder(arena, program) : PROGRAM_FOLDER;
  free(program);
  return folder;
}
