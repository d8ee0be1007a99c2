#include "app/start/examples.h"

#include "app/application.h"
#include "io/project-file.h"

#include <glib/gi18n-lib.h>

static const GantryExample examples[] = {
    {"sheet-metal", N_("Sheet-Metal Shop"), N_("Shifts, due dates and colour changeovers")},
    {"tool-room", N_("Tool Room"), N_("Four machines and some urgent orders")},
    {"wittrock-1", N_("Circuit-Board Line"), N_("A real line’s day, from Wittrock (1988)")},
    {"machining-centres", N_("Machining Centres"), N_("A choice of routes and machines")},
    {"flow-line-cell", N_("Flow-Line Cell"), N_("Families that run together, in one order")},
    {"machine-works", N_("Machine Works"), N_("1,500 orders on 60 machines")},
};

const GantryExample *gantry_examples(guint *count)
{
    *count = G_N_ELEMENTS(examples);
    return examples;
}

GantryProject *gantry_example_load(const GantryExample *example, GError **error)
{
    g_autofree char *path = g_strdup_printf(GANTRY_RESOURCES "/examples/%s.gantry", example->stem);
    g_autoptr(GBytes) xml = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, error);
    return xml != NULL ? gantry_project_parse(xml, example->stem, error) : NULL;
}
