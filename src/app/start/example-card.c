#include "app/start/example-card.h"

#include "app/application.h"
#include "app/chart-style.h"
#include "app/window.h"
#include "methods/solve.h"

#include <glib/gi18n-lib.h>

#define MOST_LANES 12
#define MOST_BARS_IN_LANE 40
#define LANE_GAP 2.0
#define BAR_GAP 1.0

struct _GantryExampleCard {
    GtkButton parent_instance;
    const GantryExample *example;
    bool chart_requested;
    GantryChart *chart;

    GtkDrawingArea *picture;
    GtkLabel *title;
    GtkLabel *summary;
};

G_DEFINE_FINAL_TYPE(GantryExampleCard, gantry_example_card, GTK_TYPE_BUTTON)

static GantryChart *chart_first_schedule(const GantryExample *example, GError **error)
{
    g_autoptr(GantryProject) project = gantry_example_load(example, error);
    if (project == NULL)
        return NULL;
    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    GantrySolveOptions options = gantry_solve_options_default(shop);
    options.seconds = 0;
    options.threads = 1;
    g_autoptr(GantrySchedule) schedule = gantry_solve(shop, &options, error);
    return schedule != NULL ? gantry_chart_new(shop, schedule) : NULL;
}

static void make_chart_in_thread(GTask *task, gpointer card, gpointer example,
                                 GCancellable *cancellable)
{
    GError *error = NULL;
    GantryChart *chart = chart_first_schedule(example, &error);
    if (chart != NULL)
        g_task_return_pointer(task, chart, (GDestroyNotify)gantry_chart_unref);
    else
        g_task_return_error(task, error);
}

static void on_chart_made(GObject *card, GAsyncResult *result, gpointer user_data)
{
    GantryExampleCard *self = GANTRY_EXAMPLE_CARD(card);
    g_autoptr(GError) error = NULL;
    self->chart = g_task_propagate_pointer(G_TASK(result), &error);
    if (self->chart == NULL)
        g_warning("The example %s has no schedule: %s", self->example->stem, error->message);
    else if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        gtk_widget_queue_draw(GTK_WIDGET(self->picture));
}

static void request_chart(GantryExampleCard *self)
{
    g_autoptr(GTask) task = g_task_new(self, NULL, on_chart_made, NULL);
    g_task_set_task_data(task, (gpointer)self->example, NULL);
    g_task_run_in_thread(task, make_chart_in_thread);
    self->chart_requested = true;
}

/* A crowded chart is cut short, so that its bars stay bars. */
static GantryTime picture_end(const GantryChart *chart)
{
    GantryTime end = chart->end;
    for (int r = 0; r < chart->n_rows; r++) {
        if (chart->rows[r].n_bars > MOST_BARS_IN_LANE * 2)
            end = MIN(end, chart->rows[r].bars[MOST_BARS_IN_LANE].task->end);
    }
    return end;
}

static void draw_lane(cairo_t *cr, const GantryChart *chart, const GantryChartRow *row,
                      const GantryRect *lane, double scale)
{
    const GantryTheme *theme = gantry_theme_get(gantry_chart_style_theme());
    for (int b = 0; b < row->n_bars; b++) {
        const GantryChartBar *bar = &row->bars[b];
        const double x = (double)(bar->task->start - chart->begin) * scale;
        const double width = (double)(bar->task->end - bar->task->start) * scale;
        if (x > lane->width)
            break;
        gantry_color_use(cr, gantry_theme_fill(theme, chart, chart->orders[bar->order].swatch));
        cairo_rectangle(cr, x, lane->y, MAX(width - BAR_GAP, 1), lane->height);
        cairo_fill(cr);
    }
}

static void draw_picture(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer card)
{
    GantryExampleCard *self = card;
    const GantryChart *chart = self->chart;
    if (!self->chart_requested)
        request_chart(self);
    if (chart == NULL)
        return;

    const int pitch = height / MIN(chart->n_lanes, MOST_LANES);
    const double scale = width / (double)(picture_end(chart) - chart->begin);
    for (int r = 0; r < chart->n_rows; r++) {
        const GantryChartRow *row = &chart->rows[r];
        const GantryRect lane = {0, row->lanes_above * pitch, width, pitch - LANE_GAP};
        if (row->lanes_above < MOST_LANES)
            draw_lane(cr, chart, row, &lane, scale);
    }
}

static void gantry_example_card_clicked(GtkButton *button)
{
    const GantryExample *example = GANTRY_EXAMPLE_CARD(button)->example;
    GantryWindow *window = GANTRY_WINDOW(gtk_widget_get_root(GTK_WIDGET(button)));
    g_autoptr(GError) error = NULL;
    g_autoptr(GantryProject) project = gantry_example_load(example, &error);
    if (project != NULL)
        gantry_window_open_project(window, project, NULL, example->stem);
    else
        g_warning("The example %s does not load: %s", example->stem, error->message);
}

static void gantry_example_card_finalize(GObject *object)
{
    g_clear_pointer(&GANTRY_EXAMPLE_CARD(object)->chart, gantry_chart_unref);
    G_OBJECT_CLASS(gantry_example_card_parent_class)->finalize(object);
}

static void gantry_example_card_class_init(GantryExampleCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = gantry_example_card_finalize;
    GTK_BUTTON_CLASS(klass)->clicked = gantry_example_card_clicked;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                GANTRY_RESOURCES "/start/example-card.ui");
    gtk_widget_class_bind_template_child(widget_class, GantryExampleCard, picture);
    gtk_widget_class_bind_template_child(widget_class, GantryExampleCard, title);
    gtk_widget_class_bind_template_child(widget_class, GantryExampleCard, summary);
}

static void gantry_example_card_init(GantryExampleCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(self->picture, draw_picture, self, NULL);
    gantry_chart_style_watch(GTK_WIDGET(self->picture), gtk_widget_queue_draw);
}

GtkWidget *gantry_example_card_new(const GantryExample *example)
{
    GantryExampleCard *self = g_object_new(GANTRY_TYPE_EXAMPLE_CARD, NULL);
    self->example = example;
    gtk_label_set_text(self->title, _(example->title));
    gtk_label_set_text(self->summary, _(example->summary));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(example->title), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   _(example->summary), -1);
    return GTK_WIDGET(self);
}
