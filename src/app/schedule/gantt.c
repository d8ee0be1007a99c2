#include "app/schedule/gantt-private.h"

#include "app/chart-style.h"
#include "app/schedule/now.h"
#include "app/schedule/picture.h"

#include <math.h>

#define ZOOM_STEP 1.5
#define CLOCK_INTERVAL_SECONDS 60
#define CARD_CHARACTERS 44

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

static void repaint(GantryGantt *self)
{
    g_clear_object(&self->picture);
    gtk_widget_queue_draw(GTK_WIDGET(self));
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
    repaint(self);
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
    repaint(self);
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
    self->needs_layout = true;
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

/* The selected bar, or else the first of the selected order. */
static void reveal_selection(GantryGantt *self)
{
    const GantryEmphasis *selection = gantry_desk_emphasis(self->desk);
    const GantryChartBar *bar = selection->bar;
    if (bar == NULL && selection->order != GANTRY_NONE &&
        self->chart->orders[selection->order].n_steps > 0)
        bar = self->chart->orders[selection->order].steps[0];
    if (bar != NULL)
        gantry_view_reveal(&self->view, self->chart, bar->row, bar->task->start, bar->task->end);
}

static void lay_out(GantryGantt *self, int width, int height)
{
    if (self->painter == NULL)
        self->painter = gantry_chart_style_new_painter(GTK_WIDGET(self));
    gantry_painter_arrange(self->painter, self->chart, width, height, &self->view);
    if (self->shows_all)
        gantry_view_fit(&self->view, self->chart);
    gantry_view_clamp(&self->view, self->chart);
    if (self->reveals)
        reveal_selection(self);
    self->reveals = false;
    self->needs_layout = false;
    gantry_gantt_view_changed(self);
}

/* A scroll bar may come or go with the layout, so the widgets round the chart must join in. */
static void queue_layout(GantryGantt *self)
{
    self->needs_layout = true;
    gtk_widget_queue_resize(GTK_WIDGET(self));
    repaint(self);
}

static void gantry_gantt_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GantryGantt *self = GANTRY_GANTT(widget);
    const bool resized = width != (int)self->view.width || height != (int)self->view.height;
    if (self->chart != NULL && width > 0 && height > 0 && (resized || self->needs_layout))
        lay_out(self, width, height);
    gantry_gantt_place_card(self);
    if (self->menu != NULL)
        gtk_popover_present(GTK_POPOVER(self->menu));
}

static gboolean on_clock(gpointer gantt)
{
    repaint(gantt);
    return G_SOURCE_CONTINUE;
}

static void draw_chart(GtkWidget *widget, cairo_t *cr)
{
    GantryGantt *self = GANTRY_GANTT(widget);
    GantryEmphasis emphasis =
        self->desk != NULL ? *gantry_desk_emphasis(self->desk) : GANTRY_NO_EMPHASIS;
    emphasis.now =
        gantry_find_now(self->chart->shop->project, self->chart->schedule, self->chart->end);
    gantry_painter_paint(self->painter, cr, self->chart, &self->view, &emphasis);
}

static void gantry_gantt_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    GantryGantt *self = GANTRY_GANTT(widget);
    if (!gantry_gantt_is_laid_out(self) || self->painter == NULL)
        return;
    gantry_picture_snapshot(&self->picture, widget, snapshot, draw_chart);
    if (self->carry == NULL)
        return;
    const graphene_rect_t area =
        GRAPHENE_RECT_INIT(0, 0, (float)self->view.width, (float)self->view.height);
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &area);
    gantry_painter_paint_ghost(self->painter, cr, self->chart, &self->view, &self->carry->ghost);
    cairo_destroy(cr);
    gtk_widget_snapshot_child(widget, self->card, snapshot);
}

static void on_style_changed(GtkWidget *widget)
{
    g_clear_pointer(&GANTRY_GANTT(widget)->painter, gantry_painter_free);
    queue_layout(GANTRY_GANTT(widget));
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
    gantry_gantt_cancel_carry(self);
    g_clear_pointer(&self->card, gtk_widget_unparent);
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    g_clear_handle_id(&self->clock_timer, g_source_remove);
    g_clear_object(&self->picture);
    g_clear_object(&self->desk);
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
    self->clock_timer = g_timeout_add_seconds(CLOCK_INTERVAL_SECONDS, on_clock, self);
    self->card = g_object_new(GTK_TYPE_LABEL, "visible", FALSE, "can-target", FALSE, "xalign", 0.0F,
                              "wrap", TRUE, "max-width-chars", CARD_CHARACTERS, NULL);
    gtk_widget_add_css_class(self->card, "landing");
    gtk_widget_set_parent(self->card, GTK_WIDGET(self));
    gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
    gantry_chart_style_watch(GTK_WIDGET(self), on_style_changed);
    gantry_gantt_add_controllers(self);
}

void gantry_gantt_set_chart(GantryGantt *self, const GantryChart *chart)
{
    gantry_gantt_cancel_carry(self);
    if (chart == NULL) {
        self->view = (GantryView){0};
        self->shows_all = true;
    } else {
        gantry_view_follow(&self->view, chart);
    }
    GantryChart *before = self->chart;
    self->chart = chart != NULL ? gantry_chart_ref(chart) : NULL;
    g_clear_pointer(&before, gantry_chart_unref);
    queue_layout(self);
}

/* When the question is first asked, the view turns to the time that the answer is about. */
static void follow_explanation(GantryGantt *self)
{
    const GantryExplanation *explanation = gantry_desk_explanation(self->desk);
    const bool is_new = explanation != NULL && !self->explains;
    self->explains = explanation != NULL;
    if (!is_new || !gantry_gantt_is_laid_out(self))
        return;
    const GantryTime span = MAX(explanation->finish - explanation->release, 0);
    const GantryTime margin = span / 20 + GANTRY_MINUTE;
    gantry_view_show(&self->view, explanation->release - margin, explanation->finish + margin);
    self->shows_all = false;
}

static void on_desk_changed(GantryGantt *self, GantryDeskChange changes)
{
    if (changes & GANTRY_DESK_CHART)
        gantry_gantt_set_chart(self, gantry_desk_chart(self->desk));
    if (changes & GANTRY_DESK_EMPHASIS) {
        gantry_gantt_announce_selection(self);
        follow_explanation(self);
    }
    self->reveals = self->reveals || (changes & GANTRY_DESK_REVEAL);
    queue_layout(self);
}

void gantry_gantt_attach(GantryGantt *self, GantryDesk *desk)
{
    self->desk = g_object_ref(desk);
    gantry_desk_watch(desk, self, G_CALLBACK(on_desk_changed));
    gantry_gantt_add_pointer(self);
    gantry_gantt_add_keys(self);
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
