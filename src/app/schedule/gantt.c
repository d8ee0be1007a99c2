#include "app/schedule/gantt-private.h"

#include "app/chart-style.h"

#include <math.h>

#define ZOOM_STEP 1.5

enum {
    PROP_HADJUSTMENT = 1,
    PROP_VADJUSTMENT,
    PROP_HSCROLL_POLICY,
    PROP_VSCROLL_POLICY,
};

static void scrollable_init(GtkScrollableInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE(GantryGantt, gantry_gantt, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, scrollable_init))

bool gantry_gantt_is_laid_out(const GantryGantt *self)
{
    return self->chart != NULL && self->view.scale > 0;
}

static void configure(GtkAdjustment *adjustment, double value, double total, double page)
{
    if (adjustment != NULL)
        gtk_adjustment_configure(adjustment, value, 0, MAX(total, page), page / 10, page * 0.9,
                                 page);
}

static void update_adjustments(GantryGantt *self)
{
    const GantryView *view = &self->view;
    const GantryRect body = gantry_view_body(view);
    double first = 0;
    double last = 0;
    gantry_view_time_range(view, self->chart, &first, &last);

    self->sets_adjustments = true;
    configure(self->adjustments[GTK_ORIENTATION_HORIZONTAL], (view->origin - first) * view->scale,
              self->shows_all ? 0 : (last - first) * view->scale, body.width);
    configure(self->adjustments[GTK_ORIENTATION_VERTICAL], view->scroll,
              floor(gantry_view_rows_height(view, self->chart)), body.height);
    self->sets_adjustments = false;
}

void gantry_gantt_view_changed(GantryGantt *self)
{
    self->shows_all = gantry_view_is_fitted(&self->view, self->chart);
    update_adjustments(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_scrolled(GantryGantt *self, GtkAdjustment *adjustment)
{
    if (self->sets_adjustments || !gantry_gantt_is_laid_out(self))
        return;
    const double value = gtk_adjustment_get_value(adjustment);
    if (adjustment == self->adjustments[GTK_ORIENTATION_VERTICAL]) {
        self->view.scroll = round(value);
    } else {
        double first = 0;
        double last = 0;
        gantry_view_time_range(&self->view, self->chart, &first, &last);
        self->view.origin = first + value / self->view.scale;
    }
    gantry_view_clamp(&self->view, self->chart);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void set_adjustment(GantryGantt *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
    GtkAdjustment **slot = &self->adjustments[orientation];
    if (*slot != NULL)
        g_signal_handlers_disconnect_by_data(*slot, self);
    g_clear_object(slot);
    if (adjustment == NULL)
        return;
    *slot = g_object_ref_sink(adjustment);
    g_signal_connect_swapped(adjustment, "value-changed", G_CALLBACK(on_scrolled), self);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

/* Keeps the scroll bars off the names, the axis and the legend. */
static gboolean get_border(GtkScrollable *scrollable, GtkBorder *border)
{
    const GantryView *view = &GANTRY_GANTT(scrollable)->view;
    *border = (GtkBorder){
        .left = (gint16)view->names_width,
        .top = (gint16)view->axis_height,
        .bottom = (gint16)view->legend_height,
    };
    return TRUE;
}

static void scrollable_init(GtkScrollableInterface *iface)
{
    iface->get_border = get_border;
}

static void lay_out(GantryGantt *self, int width, int height)
{
    if (self->chart == NULL || width <= 0 || height <= 0)
        return;
    if (self->painter == NULL)
        self->painter = gantry_chart_style_new_painter(GTK_WIDGET(self));
    gantry_painter_arrange(self->painter, self->chart, width, height, &self->view);
    if (self->shows_all)
        gantry_view_fit(&self->view, self->chart);
    gantry_view_clamp(&self->view, self->chart);
    update_adjustments(self);
}

static void gantry_gantt_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    lay_out(GANTRY_GANTT(widget), width, height);
}

static void gantry_gantt_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    GantryGantt *self = GANTRY_GANTT(widget);
    if (!gantry_gantt_is_laid_out(self) || self->painter == NULL)
        return;
    const graphene_rect_t area =
        GRAPHENE_RECT_INIT(0, 0, (float)self->view.width, (float)self->view.height);
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &area);
    gantry_painter_paint(self->painter, cr, self->chart, &self->view,
                         &(GantryEmphasis){.order = self->selected, .now = GANTRY_UNSET});
    cairo_destroy(cr);
}

static void on_style_changed(GtkWidget *widget)
{
    g_clear_pointer(&GANTRY_GANTT(widget)->painter, gantry_painter_free);
    gtk_widget_queue_allocate(widget);
    gtk_widget_queue_draw(widget);
}

static void gantry_gantt_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    GantryGantt *self = GANTRY_GANTT(object);
    if (id == PROP_HADJUSTMENT)
        g_value_set_object(value, self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
    else if (id == PROP_VADJUSTMENT)
        g_value_set_object(value, self->adjustments[GTK_ORIENTATION_VERTICAL]);
    else
        g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void gantry_gantt_set_property(GObject *object, guint id, const GValue *value,
                                      GParamSpec *spec)
{
    if (id == PROP_HADJUSTMENT)
        set_adjustment(GANTRY_GANTT(object), GTK_ORIENTATION_HORIZONTAL, g_value_get_object(value));
    else if (id == PROP_VADJUSTMENT)
        set_adjustment(GANTRY_GANTT(object), GTK_ORIENTATION_VERTICAL, g_value_get_object(value));
}

static void gantry_gantt_dispose(GObject *object)
{
    GantryGantt *self = GANTRY_GANTT(object);
    set_adjustment(self, GTK_ORIENTATION_HORIZONTAL, NULL);
    set_adjustment(self, GTK_ORIENTATION_VERTICAL, NULL);
    g_clear_pointer(&self->chart, gantry_chart_unref);
    g_clear_pointer(&self->painter, gantry_painter_free);
    G_OBJECT_CLASS(gantry_gantt_parent_class)->dispose(object);
}

static void gantry_gantt_class_init(GantryGanttClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->dispose = gantry_gantt_dispose;
    object_class->get_property = gantry_gantt_get_property;
    object_class->set_property = gantry_gantt_set_property;
    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->size_allocate = gantry_gantt_size_allocate;
    widget_class->snapshot = gantry_gantt_snapshot;
    gtk_widget_class_set_css_name(widget_class, "gantt");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void gantry_gantt_init(GantryGantt *self)
{
    self->shows_all = true;
    self->selected = GANTRY_NONE;
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    gantry_chart_style_watch(GTK_WIDGET(self), on_style_changed);
    gantry_gantt_add_controllers(self);
}

static int find_order(const GantryChart *chart, const char *id)
{
    for (int i = 0; i < chart->n_orders; i++) {
        if (g_str_equal(chart->orders[i].id, id))
            return i;
    }
    return GANTRY_NONE;
}

void gantry_gantt_set_chart(GantryGantt *self, const GantryChart *chart)
{
    GtkWidget *widget = GTK_WIDGET(self);
    g_autoptr(GantryChart) before = self->chart;
    self->chart = chart != NULL ? gantry_chart_ref(chart) : NULL;
    if (chart == NULL) {
        self->view = (GantryView){0};
        self->shows_all = true;
        self->selected = GANTRY_NONE;
    } else if (self->selected != GANTRY_NONE) {
        self->selected = find_order(chart, before->orders[self->selected].id);
    }
    gtk_widget_queue_allocate(widget);
    gtk_widget_queue_draw(widget);
}

const GantryChart *gantry_gantt_chart(GantryGantt *self)
{
    return self->chart;
}

const GantryView *gantry_gantt_view(GantryGantt *self)
{
    return &self->view;
}

void gantry_gantt_zoom_at(GantryGantt *self, double factor, double x)
{
    if (!gantry_gantt_is_laid_out(self))
        return;
    gantry_view_zoom(&self->view, self->chart, factor, MAX(x, self->view.names_width));
    gantry_gantt_view_changed(self);
}

void gantry_gantt_zoom(GantryGantt *self, double steps)
{
    const GantryRect body = gantry_view_body(&self->view);
    gantry_gantt_zoom_at(self, pow(ZOOM_STEP, steps), body.x + body.width / 2);
}

void gantry_gantt_fit(GantryGantt *self)
{
    if (!gantry_gantt_is_laid_out(self))
        return;
    gantry_view_fit(&self->view, self->chart);
    gantry_gantt_view_changed(self);
}
