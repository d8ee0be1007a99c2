/* Replacing a file so that a full disk or a crash leaves either its old content or the new. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Returns once the content is on the disk. An existing file keeps its permissions, and a symbolic
 * link stays one: its target is replaced. A read-only file is refused. A device or a pipe, such as
 * /dev/stdout, is simply written to. Errors are in G_FILE_ERROR and name `path`. */
bool gantry_atomic_file_write(const char *path, GBytes *content, GError **error);
