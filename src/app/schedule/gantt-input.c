/* Looking round in the chart: tooltips, and zooming and scrolling by wheel, fingers and keys. */
#include "app/schedule/gantt-private.h"

#include "chart/hit.h"

#include <math.h>

#define WHEEL_ZOOM 1.25
#define PIXELS_PER_WHEEL_CLICK 30.0
#define ARROW_PIXELS 48.0

static gboolean on_query_tooltip(GantryGantt *self, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
    const bool busy =
        self->carry != NULL || (self->menu != NULL && gtk_widget_get_visible(self->menu));
    if (by_keyboard || busy || !gantry_gantt_is_laid_out(self))
        return FALSE;
    const GantryHit hit = gantry_hit_test(self->chart, &self->view, x, y);
    g_autofree char *markup = gantry_hit_describe(self->chart, &hit);
    if (markup == NULL)
        return FALSE;
    gtk_tooltip_set_markup(tooltip, markup);
    return TRUE;
}

static void on_motion(GantryGantt *self, double x, double y)
{
    self->pointer_x = x;
}

/* The scrolled window takes the wheel unless Ctrl is down. */
static gboolean on_scroll(GantryGantt *self, double dx, double dy, GtkEventController *controller)
{
    if (!(gtk_event_controller_get_current_event_state(controller) & GDK_CONTROL_MASK))
        return FALSE;
    const GdkScrollUnit unit =
        gtk_event_controller_scroll_get_unit(GTK_EVENT_CONTROLLER_SCROLL(controller));
    const double clicks = unit == GDK_SCROLL_UNIT_WHEEL ? dy : dy / PIXELS_PER_WHEEL_CLICK;
    gantry_gantt_zoom_at(self, pow(WHEEL_ZOOM, -clicks), self->pointer_x);
    return TRUE;
}

static void on_pinch_begin(GantryGantt *self)
{
    self->pinch_scale = 1;
}

static void on_pinch(GantryGantt *self, double scale, GtkGesture *gesture)
{
    double x = 0;
    double y = 0;
    gtk_gesture_get_bounding_box_center(gesture, &x, &y);
    gantry_gantt_zoom_at(self, scale / self->pinch_scale, x);
    self->pinch_scale = scale;
}

static gboolean pan(GantryGantt *self, double right, double down)
{
    gantry_view_pan(&self->view, self->chart, right, down);
    gantry_gantt_view_changed(self);
    return TRUE;
}

static gboolean on_key(GantryGantt *self, guint key, guint code, GdkModifierType modifiers)
{
    if (!gantry_gantt_is_laid_out(self) || (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
        return FALSE;
    const double whole = (double)(self->chart->end - self->chart->begin) * self->view.scale * 2;
    switch (key) {
    case GDK_KEY_Left:
        return pan(self, -ARROW_PIXELS, 0);
    case GDK_KEY_Right:
        return pan(self, ARROW_PIXELS, 0);
    case GDK_KEY_Up:
        return pan(self, 0, -ARROW_PIXELS);
    case GDK_KEY_Down:
        return pan(self, 0, ARROW_PIXELS);
    case GDK_KEY_Home:
        return pan(self, -whole, 0);
    case GDK_KEY_End:
        return pan(self, whole, 0);
    default:
        return FALSE;
    }
}

GtkEventController *gantry_gantt_add(GantryGantt *self, gpointer controller, const char *signal,
                                     GCallback callback)
{
    g_signal_connect_swapped(controller, signal, callback, self);
    gtk_widget_add_controller(GTK_WIDGET(self), controller);
    return controller;
}

void gantry_gantt_add_controllers(GantryGantt *self)
{
    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
    g_signal_connect(self, "query-tooltip", G_CALLBACK(on_query_tooltip), NULL);

    gantry_gantt_add(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));
    gantry_gantt_add(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL),
                     "scroll", G_CALLBACK(on_scroll));
    GtkEventController *motion =
        gantry_gantt_add(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
    GtkEventController *pinch =
        gantry_gantt_add(self, gtk_gesture_zoom_new(), "scale-changed", G_CALLBACK(on_pinch));
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
}
