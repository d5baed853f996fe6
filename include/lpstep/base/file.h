/* Whole files, read and written. On failure errno tells the cause. */
#ifndef LPSTEP_BASE_FILE_H
#define LPSTEP_BASE_FILE_H

#include "lpstep/base/text.h"

#include <stdio.h>

/* The bytes of a stream, up to LIMIT_FILE_BYTES (EFBIG past that). */
bool file_read_stream(struct text *bytes, FILE *stream);
bool file_read(struct text *bytes, const char *path);

/* Writes beside the file and renames, so that the file is either whole or as it was. */
bool file_write(const char *path, const char *content);

bool file_exists(const char *path);
/* 0 for what is not a file. */
size_t file_size(const char *path);
/* Makes the folders that lead to a file. */
bool file_make_parents(const char *path);
/* Where the running program is; where that cannot be known, where it was to be installed. */
const char *program_folder(struct arena *arena);

#endif
