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

char *gantry_file_checksum(const char *path)
{
    g_autofree char *content = NULL;
    gsize length = 0;
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
        !g_file_get_contents(path, &content, &length, NULL))
        return NULL;
    return g_compute_checksum_for_data(G_CHECKSUM_SHA1, (const guchar *)content, length);
}
