/* The theme's colours, for widgets that draw themselves. Later releases of GTK replace the calls
 * behind these. */
#pragma once

#include <gtk/gtk.h>

GdkRGBA gantry_accent_color(GtkWidget *widget);

/* Each sets the source to a share of the widget's text colour, or of the accent colour. */
void gantry_set_ink(cairo_t *cr, GtkWidget *widget, double alpha);
void gantry_set_accent(cairo_t *cr, GtkWidget *widget, double alpha);
