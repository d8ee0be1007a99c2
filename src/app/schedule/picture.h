/* Drawings that are made once and shown for many frames. */
#pragma once

#include <gtk/gtk.h>

/* Must cover the widget's whole area. */
typedef void (*GantryDrawFunc)(GtkWidget *widget, cairo_t *cr);

/* Shows `*picture` over the widget's area. If it is NULL or of another size, it is drawn first. */
void gantry_picture_snapshot(GdkTexture **picture, GtkWidget *widget, GtkSnapshot *snapshot,
                             GantryDrawFunc draw);
