#include "support/project-text.h"

#include "io/project-file.h"
#include "model/error.h"

#include <string.h>

GantryProject *project_from_text(const char *xml)
{
    g_autoptr(GBytes) bytes = g_bytes_new(xml, strlen(xml));
    g_autoptr(GError) error = NULL;
    GantryProject *project = gantry_project_parse(bytes, "text", &error);
    g_assert_no_error(error);
    return project;
}

char *project_to_text(const GantryProject *project)
{
    g_autoptr(GBytes) bytes = gantry_project_serialize(project);
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

void assert_input_error(const GError *error, const char *name, int line, const char *quote)
{
    g_autofree char *place = g_strdup_printf("%s:%d: ", name, line);
    if (!g_error_matches(error, GANTRY_ERROR, GANTRY_ERROR_INPUT) ||
        !g_str_has_prefix(error->message, place) || strstr(error->message, quote) == NULL)
        g_test_fail_printf("expected %s… %s, got: %s", place, quote,
                           error != NULL ? error->message : "no error");
}

const char *format_1_text(void)
{
    static char *text;
    if (text == NULL) {
        const char *path = g_test_get_filename(G_TEST_DIST, "io", "format-1.gantry", NULL);
        g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    }
    return text;
}
