/* What the route editor shares with its two tables. */
#pragma once

#include "app/jobs/route-editor.h"
#include "app/jobs/work-table.h"
#include "model/edit-routes.h"

struct _GantryRouteEditor {
    GtkBox parent_instance;
    GantrySession *session;
    GActionMap *actions;

    const char *subject;    /* the id of the order or product on show */
    GantryRouteOwner shown; /* the same, by its place */
    GantryRouteOwner owner; /* whose routes are edited: an order may follow its product */
    GantryDecimal quantity;
    guint route;

    GtkLabel *caption;
    GtkDropDown *routes;
    GtkStringList *route_names;
    GtkWidget *rename;
    GtkMenuButton *machine_button;
    GantryGrid *steps;
    GantryGrid *machines; /* of the step under the cursor */
    bool refreshing;
};

/* The route on show, and a step of it; or NULL. */
const GantryRoute *gantry_route_editor_route(const GantryRouteEditor *self);
const GantryStep *gantry_route_editor_step(const GantryRouteEditor *self, int index);

/* Both tables have these three columns side by side. */
typedef enum {
    GANTRY_TIMES_SETUP,
    GANTRY_TIMES_LOT,
    GANTRY_TIMES_PIECE,
} GantryTimesPart;

gint64 *gantry_times_part(GantryStepTimes *times, GantryTimesPart part);
void gantry_cell_set_times_part(GantryCell *cell, const GantryProject *project,
                                GantryStepTimes times, GantryTimesPart part);

/* Leaves `value` alone for an empty text. */
bool gantry_parse_times_part(const GantryProject *project, const char *text, GantryTimesPart part,
                             gint64 *value, GError **error);

GantryGrid *gantry_step_table_new(GantryRouteEditor *editor);
GantryGrid *gantry_machine_table_new(GantryRouteEditor *editor);
