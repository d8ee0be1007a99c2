#include "app/settings.h"

#include "config.h"

#define MOST_RECENT_FILES 12

static GSettingsSchema *find_uninstalled_schema(void)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    if (program == NULL)
        return NULL;
    g_autofree char *build_folder = g_path_get_dirname(program);
    g_autofree char *folder = g_build_filename(build_folder, "data", NULL);
    g_autoptr(GSettingsSchemaSource) source =
        g_settings_schema_source_new_from_directory(folder, NULL, FALSE, NULL);
    return source != NULL ? g_settings_schema_source_lookup(source, GANTRY_APP_ID, FALSE) : NULL;
}

GSettings *gantry_settings(void)
{
    static GSettings *settings;
    if (settings == NULL) {
        g_autoptr(GSettingsSchema) schema = find_uninstalled_schema();
        settings = schema != NULL ? g_settings_new_full(schema, NULL, NULL)
                                  : g_settings_new(GANTRY_APP_ID);
    }
    return settings;
}

void gantry_settings_add_recent(const char *path)
{
    /* A URI is valid UTF-8 whatever bytes the path has. */
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    if (uri == NULL)
        return;
    g_auto(GStrv) before = g_settings_get_strv(gantry_settings(), "recent-files");
    const char *after[MOST_RECENT_FILES + 1] = {uri};
    guint count = 1;
    for (guint i = 0; before[i] != NULL && count < MOST_RECENT_FILES; i++) {
        if (!g_str_equal(before[i], uri))
            after[count++] = before[i];
    }
    g_settings_set_strv(gantry_settings(), "recent-files", after);
}
