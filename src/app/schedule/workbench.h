/* The Schedule page while it has a schedule: the chart or a table, the search, the inspector or the
 * tray beside them, and the bar beneath. */
#pragma once

#include "app/schedule/desk.h"

#include <gtk/gtk.h>

#define GANTRY_TYPE_WORKBENCH (gantry_workbench_get_type())
G_DECLARE_FINAL_TYPE(GantryWorkbench, gantry_workbench, GANTRY, WORKBENCH, GtkBox)

/* The desk must outlive the workbench's time on screen. */
void gantry_workbench_attach(GantryWorkbench *self, GantryDesk *desk);

/* The line in the bar that says where the schedule comes from, and how good it is. */
void gantry_workbench_set_status(GantryWorkbench *self, const char *status, const char *quality,
                                 bool searching);
