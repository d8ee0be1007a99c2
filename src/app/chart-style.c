#include "app/chart-style.h"

#include <adwaita.h>
#include <math.h>

#define SMALL_TEXT 0.82 /* of the interface font, as libadwaita's captions */
#define POINTS_PER_INCH 72.0
#define USUAL_DPI 96.0

GantryThemeId gantry_chart_style_theme(void)
{
    AdwStyleManager *style = adw_style_manager_get_default();
    const bool dark = adw_style_manager_get_dark(style);
    if (adw_style_manager_get_high_contrast(style))
        return dark ? GANTRY_THEME_CONTRAST_DARK : GANTRY_THEME_CONTRAST_LIGHT;
    return dark ? GANTRY_THEME_DARK : GANTRY_THEME_LIGHT;
}

GantryPainter *gantry_chart_style_new_painter(GtkWidget *widget)
{
    const PangoFontDescription *font =
        pango_context_get_font_description(gtk_widget_get_pango_context(widget));
    double pixels = (double)pango_font_description_get_size(font) / PANGO_SCALE;
    if (!pango_font_description_get_size_is_absolute(font))
        pixels *= USUAL_DPI / POINTS_PER_INCH;
    return gantry_painter_new(gantry_chart_style_theme(), pango_font_description_get_family(font),
                              MAX(round(pixels * SMALL_TEXT), 11));
}

void gantry_chart_style_watch(GtkWidget *widget, void (*changed)(GtkWidget *widget))
{
    AdwStyleManager *style = adw_style_manager_get_default();
    GtkSettings *settings = gtk_widget_get_settings(widget);
    const GCallback callback = G_CALLBACK(changed);
    g_signal_connect_object(style, "notify::dark", callback, widget, G_CONNECT_SWAPPED);
    g_signal_connect_object(style, "notify::high-contrast", callback, widget, G_CONNECT_SWAPPED);
    g_signal_connect_object(settings, "notify::gtk-font-name", callback, widget, G_CONNECT_SWAPPED);
    g_signal_connect_object(settings, "notify::gtk-xft-dpi", callback, widget, G_CONNECT_SWAPPED);
}
