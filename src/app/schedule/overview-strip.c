#include "app/schedule/overview-strip.h"

#include "app/chart-style.h"
#include "app/schedule/picture.h"
#include "chart/overview.h"

#include <math.h>

#define NARROWEST_FRAME 4.0
#define FRAME_TINT 0.18

struct _GantryOverviewStrip {
    GtkWidget parent_instance;
    GantryDesk *desk;
    GtkAdjustment *adjustment;
    GdkTexture *picture;
};

G_DEFINE_FINAL_TYPE(GantryOverviewStrip, gantry_overview_strip, GTK_TYPE_WIDGET)

static void draw_chart(GtkWidget *widget, cairo_t *cr)
{
    gantry_overview_paint(cr, gantry_theme_get(gantry_chart_style_theme()),
                          gantry_desk_chart(GANTRY_OVERVIEW_STRIP(widget)->desk),
                          gtk_widget_get_width(widget), gtk_widget_get_height(widget));
}

static void draw_frame(GantryOverviewStrip *self, GtkSnapshot *snapshot)
{
    const int width = gtk_widget_get_width(GTK_WIDGET(self));
    const int height = gtk_widget_get_height(GTK_WIDGET(self));
    const double scale = width / fmax(gtk_adjustment_get_upper(self->adjustment), 1);
    const double length =
        fmax(gtk_adjustment_get_page_size(self->adjustment) * scale, NARROWEST_FRAME);
    const double left = fmin(gtk_adjustment_get_value(self->adjustment) * scale, width - length);
    const GantryColor accent = gantry_theme_get(gantry_chart_style_theme())->accent;

    cairo_t *cr =
        gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, (float)width, (float)height));
    cairo_rectangle(cr, round(left) + 0.5, 0.5, round(length) - 1, height - 1);
    gantry_color_use_alpha(cr, accent, FRAME_TINT);
    cairo_fill_preserve(cr);
    gantry_color_use(cr, accent);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
    cairo_destroy(cr);
}

static void gantry_overview_strip_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    GantryOverviewStrip *self = GANTRY_OVERVIEW_STRIP(widget);
    if (self->desk == NULL || gantry_desk_chart(self->desk) == NULL)
        return;
    gantry_picture_snapshot(&self->picture, widget, snapshot, draw_chart);
    if (gtk_adjustment_get_page_size(self->adjustment) < gtk_adjustment_get_upper(self->adjustment))
        draw_frame(self, snapshot);
}

static void redraw(GtkWidget *widget)
{
    g_clear_object(&GANTRY_OVERVIEW_STRIP(widget)->picture);
    gtk_widget_queue_draw(widget);
}

static void on_desk_changed(GtkWidget *widget, GantryDeskChange changes)
{
    if (changes & GANTRY_DESK_CHART)
        redraw(widget);
}

static void center_on_pointer(GantryOverviewStrip *self, double unused_x, double unused_y,
                              GtkGesture *drag)
{
    double x = 0;
    double y = 0;
    gtk_gesture_get_point(drag, gtk_gesture_single_get_current_sequence(GTK_GESTURE_SINGLE(drag)),
                          &x, &y);
    const double share = x / gtk_widget_get_width(GTK_WIDGET(self));
    gtk_adjustment_set_value(self->adjustment,
                             share * gtk_adjustment_get_upper(self->adjustment) -
                                 gtk_adjustment_get_page_size(self->adjustment) / 2);
}

static void gantry_overview_strip_finalize(GObject *object)
{
    g_clear_object(&GANTRY_OVERVIEW_STRIP(object)->picture);
    G_OBJECT_CLASS(gantry_overview_strip_parent_class)->finalize(object);
}

static void gantry_overview_strip_class_init(GantryOverviewStripClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = gantry_overview_strip_finalize;
    widget_class->snapshot = gantry_overview_strip_snapshot;
    gtk_widget_class_set_css_name(widget_class, "overview");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void gantry_overview_strip_init(GantryOverviewStrip *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(center_on_pointer), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(center_on_pointer), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    gantry_chart_style_watch(GTK_WIDGET(self), redraw);
}

void gantry_overview_strip_attach(GantryOverviewStrip *self, GantryDesk *desk,
                                  GtkAdjustment *adjustment)
{
    self->desk = desk;
    self->adjustment = adjustment;
    gantry_desk_watch(desk, self, G_CALLBACK(on_desk_changed));
    const GCallback queue_draw = G_CALLBACK(gtk_widget_queue_draw);
    g_signal_connect_object(adjustment, "changed", queue_draw, self, G_CONNECT_SWAPPED);
    g_signal_connect_object(adjustment, "value-changed", queue_draw, self, G_CONNECT_SWAPPED);
}
