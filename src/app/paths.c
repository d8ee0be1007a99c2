#include "app/paths.h"

#include <glib.h>

char *gantry_file_stem(const char *path)
{
    char *name = g_filename_display_basename(path);
    char *dot = strrchr(name, '.');
    if (dot != NULL && dot != name)
        *dot = '\0';
    return name;
}

char *gantry_file_display_path(const char *path)
{
    const char *home = g_get_home_dir();
    if (!g_str_has_prefix(path, home) || !G_IS_DIR_SEPARATOR(path[strlen(home)]))
        return g_filename_display_name(path);
    g_autofree char *rest = g_filename_display_name(path + strlen(home));
    return g_strconcat("~", rest, NULL);
}
