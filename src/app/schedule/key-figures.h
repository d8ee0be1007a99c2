/* The row of key figures above the chart. Where room is short, the last ones are left out. */
#pragma once

#include "chart/chart.h"

#include <gtk/gtk.h>

#define GANTRY_TYPE_KEY_FIGURES (gantry_key_figures_get_type())
G_DECLARE_FINAL_TYPE(GantryKeyFigures, gantry_key_figures, GANTRY, KEY_FIGURES, GtkWidget)

/* Shows those that mean something for the chart's shop; none for NULL. */
void gantry_key_figures_show(GantryKeyFigures *self, const GantryChart *chart);

/* Whether the goal has a figure of its own, since no other says the same. */
bool gantry_key_figures_show_goal(GantryObjective goal);
