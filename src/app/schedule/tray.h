/* The orders that are not on the schedule, the most urgent first, to be dragged onto the chart. */
#pragma once

#include "app/schedule/gantt.h"

#include <adwaita.h>

#define GANTRY_TYPE_TRAY (gantry_tray_get_type())
G_DECLARE_FINAL_TYPE(GantryTray, gantry_tray, GANTRY, TRAY, AdwBin)

void gantry_tray_attach(GantryTray *self, GantryDesk *desk, GantryGantt *gantt);

/* A schedule that is out of date leaves it empty: re-planning takes new orders in. */
bool gantry_tray_is_empty(GantryTray *self);
