/* The chart's theme and font, as the desktop has them. */
#pragma once

#include "chart/painter.h"

#include <gtk/gtk.h>

GantryThemeId gantry_chart_style_theme(void);

/* A painter in that theme, with the widget's font. */
GantryPainter *gantry_chart_style_new_painter(GtkWidget *widget);

/* Calls `changed` with the widget, for as long as that lives, when the theme or font changes. */
void gantry_chart_style_watch(GtkWidget *widget, void (*changed)(GtkWidget *widget));
