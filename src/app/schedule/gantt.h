/* The Gantt chart as a widget, for a GtkScrolledWindow. All drawing and geometry is src/chart's. */
#pragma once

#include "chart/view.h"

#include <gtk/gtk.h>

#define GANTRY_TYPE_GANTT (gantry_gantt_get_type())
G_DECLARE_FINAL_TYPE(GantryGantt, gantry_gantt, GANTRY, GANTT, GtkWidget)

/* Zoom, position and selection stay; a chart that was shown whole still is. NULL forgets them. */
void gantry_gantt_set_chart(GantryGantt *self, const GantryChart *chart);

const GantryChart *gantry_gantt_chart(GantryGantt *self);
const GantryView *gantry_gantt_view(GantryGantt *self);

/* Zooms round the middle: in for positive steps, out for negative. */
void gantry_gantt_zoom(GantryGantt *self, double steps);
void gantry_gantt_fit(GantryGantt *self);
