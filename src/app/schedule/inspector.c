#include "app/schedule/inspector.h"

#include "app/application.h"
#include "app/schedule/edit-actions.h"
#include "app/schedule/edit-words.h"

#include <glib/gi18n-lib.h>

#define MOST_WAITS_LISTED 6

struct _GantryOrderInspector {
    AdwBin parent_instance;
    GantryDesk *desk;

    GtkLabel *name;
    GtkLabel *lot;
    GtkLabel *standing;
    GtkGrid *dates;
    GtkMenuButton *more;
    GtkToggleButton *why;
    GtkWidget *answer;
    GtkLabel *verdict;
    GtkGrid *parts;
    GtkLabel *waits;
    GtkWidget *step;
    GtkLabel *step_title;
    GtkGrid *step_facts;
    GtkButton *pin;
};

G_DEFINE_FINAL_TYPE(GantryOrderInspector, gantry_order_inspector, ADW_TYPE_BIN)

/* A grid that is filled row by row. */
typedef struct {
    GtkGrid *grid;
    const GantryProject *project;
    int n_rows;
} Facts;

static Facts begin_facts(GtkGrid *grid, const GantryChart *chart)
{
    for (GtkWidget *child = NULL; (child = gtk_widget_get_first_child(GTK_WIDGET(grid))) != NULL;)
        gtk_grid_remove(grid, child);
    return (Facts){grid, chart->shop->project, 0};
}

static void add_fact(Facts *facts, const char *name, const char *value)
{
    GtkWidget *caption =
        g_object_new(GTK_TYPE_LABEL, "label", name, "xalign", 0.0F, "wrap", TRUE, NULL);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", value, "xalign", 1.0F, "hexpand", TRUE,
                                    "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    gtk_widget_add_css_class(caption, "dim-label");
    gtk_widget_add_css_class(label, "numeric");
    gtk_grid_attach(facts->grid, caption, 0, facts->n_rows, 1, 1);
    gtk_grid_attach(facts->grid, label, 1, facts->n_rows++, 1, 1);
}

static void add_moment(Facts *facts, const char *name, GantryTime moment)
{
    if (moment != GANTRY_UNSET && moment < GANTRY_NEVER)
        add_fact(facts, name, gantry_display_moment(facts->project, moment).text);
}

static void add_duration(Facts *facts, const char *name, GantryTime duration)
{
    if (duration > 0)
        add_fact(facts, name, gantry_display_duration(facts->project, duration).text);
}

static void set_text(GtkLabel *label, const char *text)
{
    gtk_label_set_text(label, text);
    gtk_widget_set_visible(GTK_WIDGET(label), text[0] != '\0');
}

static void show_order(GantryOrderInspector *self, const GantryChart *chart, int index)
{
    const GantryChartOrder *order = &chart->orders[index];
    set_text(self->name, order->name);
    set_text(self->lot, gantry_order_lot(chart, index).text);
    set_text(self->standing, gantry_order_standing(chart, index).text);
    gtk_widget_set_css_classes(GTK_WIDGET(self->standing),
                               (const char *[]){"heading", order->late ? "error" : NULL, NULL});

    Facts dates = begin_facts(self->dates, chart);
    if (order->job != GANTRY_NONE) {
        add_moment(&dates, _("Released"), chart->shop->jobs[index].release);
        add_moment(&dates, _("Due"), chart->shop->jobs[index].due);
        add_moment(&dates, _("Ends"), chart->summary->orders[index].finish);
    }
    gtk_button_set_label(GTK_BUTTON(self->why), gantry_order_question(order));
    gtk_widget_set_visible(GTK_WIDGET(self->why), order->job != GANTRY_NONE && order->n_steps > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->more), order->job != GANTRY_NONE);
}

static void show_step(GantryOrderInspector *self, const GantryChart *chart,
                      const GantryChartBar *bar)
{
    const GantryTask *task = bar->task;
    const GantryTimeline *timeline = gantry_chart_timeline(chart, bar->machine);
    gtk_label_set_text(self->step_title, gantry_step_title(chart, bar).text);
    gtk_button_set_label(self->pin, task->pinned ? _("Unpin") : _("Pin"));

    Facts facts = begin_facts(self->step_facts, chart);
    add_fact(&facts, _("Machine"), gantry_chart_machine_name(chart, bar));
    add_moment(&facts, _("Starts"), task->start);
    add_moment(&facts, _("Ends"), task->end);
    add_duration(&facts, _("Work"), gantry_working_time(timeline, task->start, task->end));
    add_duration(&facts, _("Changeover"),
                 gantry_working_time(timeline, task->setup_start, task->start));
    add_duration(&facts, _("Blocked"), task->leave - task->end);
}

static void add_part(Facts *facts, const char *name, GantryTime part, GantryTime whole)
{
    if (part <= 0)
        return;
    add_duration(facts, name, part);
    GtkWidget *share = gtk_progress_bar_new();
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(share), (double)part / (double)whole);
    gtk_accessible_update_property(GTK_ACCESSIBLE(share), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    gtk_grid_attach(facts->grid, share, 0, facts->n_rows++, 2, 1);
}

static char *list_waits(const GantryShop *shop, const GantryExplanation *explanation)
{
    g_auto(GStrv) waits = gantry_explanation_waits(shop, explanation);
    GString *text = g_string_new(NULL);
    for (int i = 0; i < MOST_WAITS_LISTED && waits[i] != NULL; i++)
        g_string_append_printf(text, "%s• %s", i > 0 ? "\n" : "", waits[i]);
    return g_string_free(text, FALSE);
}

static void show_answer(GantryOrderInspector *self, const GantryChart *chart,
                        const GantryExplanation *explanation)
{
    g_autofree char *verdict = gantry_explanation_verdict(chart->shop, explanation);
    g_autofree char *waits = list_waits(chart->shop, explanation);
    const bool only_repeats =
        explanation->finish > explanation->due && !gantry_explanation_is_hopeless(explanation);
    set_text(self->verdict, only_repeats ? "" : verdict);
    set_text(self->waits, waits);

    const GantryTime whole = explanation->finish - explanation->release;
    Facts parts = begin_facts(self->parts, chart);
    for (GantryCause cause = 0; cause < GANTRY_CAUSE_COUNT; cause++)
        add_part(&parts, gantry_cause_label(cause), explanation->parts[cause], whole);
    add_duration(&parts, _("Release to end"), whole);
}

static void on_desk_changed(GantryOrderInspector *self, GantryDeskChange changes)
{
    const GantryChart *chart = gantry_desk_chart(self->desk);
    const GantryEmphasis *selection = gantry_desk_emphasis(self->desk);
    const GantryExplanation *explanation = gantry_desk_explanation(self->desk);
    if (!(changes & GANTRY_DESK_EMPHASIS) || selection->order == GANTRY_NONE)
        return;
    show_order(self, chart, selection->order);
    gtk_toggle_button_set_active(self->why, gantry_desk_is_explaining(self->desk));
    gtk_widget_set_visible(GTK_WIDGET(self->dates), explanation == NULL);
    gtk_widget_set_visible(self->answer, explanation != NULL);
    if (explanation != NULL)
        show_answer(self, chart, explanation);
    gtk_widget_set_visible(self->step, selection->bar != NULL);
    if (selection->bar != NULL)
        show_step(self, chart, selection->bar);
}

static void on_why_toggled(GantryOrderInspector *self)
{
    gantry_desk_set_explaining(self->desk, gtk_toggle_button_get_active(self->why));
}

static void on_close(GantryOrderInspector *self)
{
    gantry_desk_select(self->desk, GANTRY_NONE, NULL);
}

static void make_menu(GtkMenuButton *button, gpointer inspector)
{
    g_autoptr(GMenuModel) menu =
        gantry_edit_menu_for_selection(GANTRY_ORDER_INSPECTOR(inspector)->desk);
    gtk_menu_button_set_menu_model(button, menu);
}

static void gantry_order_inspector_class_init(GantryOrderInspectorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                GANTRY_RESOURCES "/schedule/inspector.ui");
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, name);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, lot);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, standing);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, dates);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, more);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, why);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, answer);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, verdict);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, parts);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, waits);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, step);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, step_title);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, step_facts);
    gtk_widget_class_bind_template_child(widget_class, GantryOrderInspector, pin);
    gtk_widget_class_bind_template_callback(widget_class, on_why_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_close);
}

static void gantry_order_inspector_init(GantryOrderInspector *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_create_popup_func(self->more, make_menu, self, NULL);
}

void gantry_order_inspector_attach(GantryOrderInspector *self, GantryDesk *desk)
{
    self->desk = desk;
    gantry_desk_watch(desk, self, G_CALLBACK(on_desk_changed));
}
