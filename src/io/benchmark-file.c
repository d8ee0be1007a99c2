#include "io/benchmark-file.h"

#include "io/benchmark-layouts.h"
#include "io/project-file.h"
#include "io/source.h"
#include "model/error.h"

#include <glib/gi18n-lib.h>

/* A format's first name is its own; the others are aliases. */
static const struct {
    const char *name;
    GantryFileFormat format;
} names[] = {
    {"gantry", GANTRY_FORMAT_PROJECT},
    {"taillard", GANTRY_FORMAT_TAILLARD},
    {"taillard-fsp", GANTRY_FORMAT_TAILLARD},
    {"vrf", GANTRY_FORMAT_VRF},
    {"orlib", GANTRY_FORMAT_ORLIB},
    {"orlib-jsp", GANTRY_FORMAT_ORLIB},
    {"jsp", GANTRY_FORMAT_ORLIB},
    {"fjs", GANTRY_FORMAT_FJS},
};

const char *gantry_file_format_name(GantryFileFormat format)
{
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        if (names[i].format == format)
            return names[i].name;
    }
    return NULL;
}

bool gantry_file_format_from_name(const char *name, GantryFileFormat *format, GError **error)
{
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        if (g_ascii_strcasecmp(names[i].name, name) == 0) {
            *format = names[i].format;
            return true;
        }
    }
    return gantry_fail(error, GANTRY_ERROR_USAGE, _("Unknown format “%s”. The formats are: %s"),
                       name, "gantry, taillard, vrf, orlib, fjs");
}

/* An empty file counts too, for the project reader to refuse. */
static bool looks_like_xml(GBytes *text)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(text, &size);
    gsize i = 0;
    while (i < size && g_ascii_isspace(data[i]))
        i++;
    return i == size || data[i] == '<';
}

/* The ending only speaks where the content does not. */
static GantryFileFormat guess_layout(GantryNumberRows *rows)
{
    const GantryFileFormat format = gantry_benchmark_guess(rows);
    if (format != GANTRY_FORMAT_GUESS)
        return format;
    if (g_str_has_suffix(rows->name, ".fjs"))
        return GANTRY_FORMAT_FJS;
    gantry_number_rows_fail(rows, _("this is neither a Gantry project nor a Taillard, VRF, "
                                    "OR-Library or flexible job shop file"));
    return GANTRY_FORMAT_GUESS;
}

static void name_after_file(GantryProject *project, const GantryNumberRows *rows)
{
    g_autofree char *file = g_filename_display_basename(rows->name);
    g_autofree char *name =
        rows->more_instances ? g_strdup_printf(_("%s, first instance"), file) : g_strdup(file);
    project->name = gantry_project_intern(project, name);
}

static GantryProject *parse_benchmark(GBytes *text, const char *name, GantryFileFormat *format,
                                      GError **error)
{
    g_auto(GantryNumberRows) rows = {0};
    gantry_number_rows_init(&rows, text, name);
    if (*format == GANTRY_FORMAT_GUESS)
        *format = guess_layout(&rows);
    GantryProject *project = rows.error == NULL ? gantry_benchmark_read(&rows, *format) : NULL;
    if (project != NULL)
        name_after_file(project, &rows);
    else
        g_propagate_error(error, g_steal_pointer(&rows.error));
    return project;
}

GantryProject *gantry_file_parse(GBytes *content, const char *name, GantryFileFormat format,
                                 GantryFileFormat *found, GError **error)
{
    g_autoptr(GBytes) text = gantry_source_decode(content, name, error);
    if (text == NULL)
        return NULL;
    if (format == GANTRY_FORMAT_GUESS && looks_like_xml(text))
        format = GANTRY_FORMAT_PROJECT;
    GantryProject *project = format == GANTRY_FORMAT_PROJECT
                                 ? gantry_project_parse(text, name, error)
                                 : parse_benchmark(text, name, &format, error);
    if (found != NULL)
        *found = format;
    return project;
}

GantryProject *gantry_file_open(const char *path, GantryFileFormat format, GantryFileFormat *found,
                                GError **error)
{
    g_autoptr(GBytes) content = gantry_source_read(path, error);
    return content != NULL ? gantry_file_parse(content, path, format, found, error) : NULL;
}
