/* The Gantt chart as a widget, for a GtkScrolledWindow. All drawing and geometry is src/chart's. */
#pragma once

#include "app/schedule/desk.h"
#include "chart/view.h"

#include <gtk/gtk.h>

#define GANTRY_TYPE_GANTT (gantry_gantt_get_type())
G_DECLARE_FINAL_TYPE(GantryGantt, gantry_gantt, GANTRY, GANTT, GtkWidget)

/* Shows the desk's chart from now on, and lets the user select and edit in it. */
void gantry_gantt_attach(GantryGantt *self, GantryDesk *desk);

/* For a chart that is only looked at. Zoom and position stay; a chart that was shown whole still
 * is. NULL forgets them. */
void gantry_gantt_set_chart(GantryGantt *self, const GantryChart *chart);

const GantryChart *gantry_gantt_chart(GantryGantt *self);
const GantryView *gantry_gantt_view(GantryGantt *self);

/* Zooms round the middle: in for positive steps, out for negative. */
void gantry_gantt_zoom(GantryGantt *self, double steps);
void gantry_gantt_fit(GantryGantt *self);

/* For a drag that began elsewhere: an order that is not on the schedule is picked up, carried to
 * points in the chart's coordinates, and dropped. With nothing in hand, the last three do nothing.
 */
void gantry_gantt_pick_up_order(GantryGantt *self, int job);
void gantry_gantt_carry_to(GantryGantt *self, double x, double y);
void gantry_gantt_drop(GantryGantt *self);
void gantry_gantt_cancel_carry(GantryGantt *self);
