/* What gantt.c and its sibling files share. */
#pragma once

#include "app/schedule/gantt.h"
#include "chart/painter.h"

struct _GantryGantt {
    GtkWidget parent_instance;

    GantryChart *chart;     /* or NULL */
    GantryPainter *painter; /* made on demand */
    GantryView view;
    bool shows_all; /* the view follows the chart and the widget's size */
    int selected;   /* order, or GANTRY_NONE */

    GtkAdjustment *adjustments[2]; /* by GtkOrientation */
    bool sets_adjustments;

    double pointer_x;
    double pinch_scale;
};

/* Whether there is a chart, and a view of it. */
bool gantry_gantt_is_laid_out(const GantryGantt *self);

/* Call after changing `view`. */
void gantry_gantt_view_changed(GantryGantt *self);

void gantry_gantt_zoom_at(GantryGantt *self, double factor, double x);

/* gantt-input.c */
void gantry_gantt_add_controllers(GantryGantt *self);
