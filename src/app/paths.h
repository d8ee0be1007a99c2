/* File names as the window shows them. Each function returns new, valid UTF-8. */
#pragma once

/* "/plans/week 10.gantry" gives "week 10". */
char *gantry_file_stem(const char *path);

/* The path with the home folder written as "~". */
char *gantry_file_display_path(const char *path);
