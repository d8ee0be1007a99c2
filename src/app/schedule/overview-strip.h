/* The whole schedule in miniature, with a frame round the part in view. Dragging moves the view. */
#pragma once

#include "app/schedule/desk.h"

#include <gtk/gtk.h>

#define GANTRY_TYPE_OVERVIEW_STRIP (gantry_overview_strip_get_type())
G_DECLARE_FINAL_TYPE(GantryOverviewStrip, gantry_overview_strip, GANTRY, OVERVIEW_STRIP, GtkWidget)

/* `adjustment` is the chart's horizontal one. Both must outlive the strip's time on screen. */
void gantry_overview_strip_attach(GantryOverviewStrip *self, GantryDesk *desk,
                                  GtkAdjustment *adjustment);
