/* Files as the window shows and recognises them. Each function returns new, valid UTF-8. */
#pragma once

/* "/plans/week 10.gantry" gives "week 10". */
char *gantry_file_stem(const char *path);

/* The path with the home folder written as "~". */
char *gantry_file_display_path(const char *path);

/* A digest of the file's content, or NULL if it cannot be read. */
char *gantry_file_checksum(const char *path);
