/* What the application remembers between runs. */
#pragma once

#include <gio/gio.h>

/* The one GSettings, owned by this module. A schema compiled in the build folder that the program
 * runs from comes before an installed one. */
GSettings *gantry_settings(void);

/* Puts the path first among the "recent-files". */
void gantry_settings_add_recent(const char *path);
