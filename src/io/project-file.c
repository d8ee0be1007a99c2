#include "io/project-file.h"

#include "io/atomic-file.h"
#include "io/reader.h"
#include "io/source.h"
#include "model/error.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>

static bool parse_start(const char *text, GantryClock *start, GError **error)
{
    if (!gantry_notation_parse_clock(text, start, error))
        return false;
    return *start % GANTRY_MINUTE == 0 ||
           gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is not on a whole minute"), text);
}

static void read_settings(GantryReader *reader, const GantryElement *root)
{
    GantryProject *project = reader->project;
    project->name = gantry_read_text(reader, root, "name");
    project->start = gantry_read_number(reader, root, "start", parse_start, GANTRY_UNSET);
    project->objective = gantry_read_objective(reader, root);
    project->unit = (GantryUnit)gantry_read_choice(reader, root, "unit", gantry_unit_words);
}

GantryProject *gantry_project_parse(GBytes *xml, const char *name, GError **error)
{
    static void (*const parts[])(GantryReader *, const GantryElement *) = {
        read_settings,         gantry_read_plant,   gantry_read_work,
        gantry_read_scenarios, gantry_read_records,
    };
    g_autoptr(GantryXmlTree) tree = gantry_xml_tree_parse(xml, name, error);
    if (tree == NULL)
        return NULL;
    g_auto(GantryReader) reader = {0};
    gantry_reader_init(&reader, tree, name);
    for (guint i = 0; i < G_N_ELEMENTS(parts) && reader.error == NULL; i++)
        parts[i](&reader, tree->root);

    if (reader.error == NULL)
        return g_steal_pointer(&reader.project);
    g_propagate_error(error, g_steal_pointer(&reader.error));
    return NULL;
}

GantryProject *gantry_project_load(const char *path, GError **error)
{
    g_autoptr(GBytes) xml = gantry_source_read(path, error);
    return xml != NULL ? gantry_project_parse(xml, path, error) : NULL;
}

/* A fault in an editor must not cost the user a file that opens. */
static bool check_reads_back(const GantryProject *project, GBytes *xml, const char *path,
                             GError **error)
{
    g_autoptr(GantryProject) copy = gantry_project_parse(xml, path, error);
    if (copy == NULL)
        return false;
    for (GantryKind kind = 0; kind < GANTRY_KIND_COUNT; kind++) {
        if (gantry_project_count(copy, kind) != gantry_project_count(project, kind))
            return gantry_source_fail(error, path, 1, _("a <%s> belongs to no stage"),
                                      gantry_kind_name(kind));
    }
    return true;
}

bool gantry_project_save(const GantryProject *project, const char *path, GError **error)
{
    g_autoptr(GBytes) xml = gantry_project_serialize(project);
    g_autoptr(GError) fault = NULL;
    if (!check_reads_back(project, xml, path, &fault))
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("The project was not saved, as the file would not open again. %s"),
                           fault->message);
    return gantry_atomic_file_write(path, xml, error);
}
