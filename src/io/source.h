/* What all readers of files share: getting the text, and saying where it is wrong. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define GANTRY_SOURCE_MOST_MEGABYTES 256

/* The content of a file or a pipe. One that is too large is refused before it is read. */
GBytes *gantry_source_read(const char *path, GError **error);

/* The content without a byte-order mark, and as UTF-8 if it was UTF-16. It has no NUL. */
GBytes *gantry_source_decode(GBytes *content, const char *name, GError **error);

/* The number of line ends from `from` up to `to`. */
int gantry_source_count_lines(const char *from, const char *to);

/* Sets a GANTRY_ERROR_INPUT that reads "NAME:LINE: message", and returns false. The message is
 * made one line of valid text of a sensible length, whatever it quotes. */
bool gantry_source_fail(GError **error, const char *name, int line, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
bool gantry_source_fail_valist(GError **error, const char *name, int line, const char *format,
                               va_list arguments) G_GNUC_PRINTF(4, 0);
