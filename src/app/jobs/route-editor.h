/* The routes of one order or product: their steps, machines and times. */
#pragma once

#include "app/session.h"

#include <gtk/gtk.h>

#define GANTRY_TYPE_ROUTE_EDITOR (gantry_route_editor_get_type())
G_DECLARE_FINAL_TYPE(GantryRouteEditor, gantry_route_editor, GANTRY, ROUTE_EDITOR, GtkBox)

GantryRouteEditor *gantry_route_editor_new(GantrySession *session);

/* Call this whenever the project changes, for as long as the editor is in view. */
void gantry_route_editor_show(GantryRouteEditor *self, GantryKind kind, guint index);

/* Takes the focus to a step, from 1, of the route with that id. NULL and 0 stand for the first. */
void gantry_route_editor_reveal(GantryRouteEditor *self, const char *route, int step);
