#include "app/colors.h"

GdkRGBA gantry_accent_color(GtkWidget *widget)
{
    GdkRGBA color = {0.21F, 0.52F, 0.89F, 1};
    gtk_style_context_lookup_color(gtk_widget_get_style_context(widget), "accent_bg_color", &color);
    return color;
}

static void set_source(cairo_t *cr, GdkRGBA color, double alpha)
{
    cairo_set_source_rgba(cr, color.red, color.green, color.blue, color.alpha * alpha);
}

void gantry_set_ink(cairo_t *cr, GtkWidget *widget, double alpha)
{
    GdkRGBA color;
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &color);
    set_source(cr, color, alpha);
}

void gantry_set_accent(cairo_t *cr, GtkWidget *widget, double alpha)
{
    set_source(cr, gantry_accent_color(widget), alpha);
}
