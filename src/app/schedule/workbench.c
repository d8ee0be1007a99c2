#include "app/schedule/workbench.h"

#include "app/actions.h"
#include "app/application.h"
#include "app/schedule/inspector.h"
#include "app/schedule/overview-strip.h"
#include "app/schedule/tables.h"
#include "app/schedule/tray.h"
#include "app/settings.h"

#include <glib/gi18n-lib.h>

struct _GantryWorkbench {
    GtkBox parent_instance;
    GantryDesk *desk;
    GantryGrid *orders;
    GantryGrid *steps;

    GtkSearchBar *search_bar;
    GtkWidget *search_entry;
    GtkLabel *matches;
    GtkStack *contents;
    GtkScrolledWindow *chart_scroller;
    GtkScrolledWindow *order_scroller;
    GtkScrolledWindow *step_scroller;
    GantryGantt *gantt;
    GtkWidget *side;
    GantryOrderInspector *inspector;
    GantryTray *tray;
    GtkWidget *spinner;
    GtkLabel *status;
    GtkLabel *quality;
    GtkWidget *chart_tools;
    GantryOverviewStrip *overview;
};

G_DEFINE_FINAL_TYPE(GantryWorkbench, gantry_workbench, GTK_TYPE_BOX)

static void on_desk_changed(GantryWorkbench *self)
{
    const bool inspecting = gantry_desk_emphasis(self->desk)->order != GANTRY_NONE;
    const bool has_orders = !gantry_tray_is_empty(self->tray);
    gtk_widget_set_visible(GTK_WIDGET(self->inspector), inspecting);
    gtk_widget_set_visible(GTK_WIDGET(self->tray), !inspecting && has_orders);
    gtk_widget_set_visible(self->side, inspecting || has_orders);
    if (gantry_desk_chart(self->desk) == NULL)
        gtk_search_bar_set_search_mode(self->search_bar, FALSE);
}

static void on_search_changed(GantryWorkbench *self)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->search_entry));
    if (*text != '\0')
        gantry_desk_select(self->desk, GANTRY_NONE, NULL);
    const int count = gantry_desk_search(self->desk, text);
    const GantryPhrase found = gantry_phrase(ngettext("%d order", "%d orders", count), count);
    gtk_label_set_text(self->matches, *text != '\0' ? found.text : "");
    gantry_grid_set_filter(self->orders, text);
    gantry_grid_set_filter(self->steps, text);
    if (count == 1)
        gantry_desk_find_next(self->desk, 1);
}

static void on_next_match(GantryWorkbench *self)
{
    gantry_desk_find_next(self->desk, 1);
}

static void on_previous_match(GantryWorkbench *self)
{
    gantry_desk_find_next(self->desk, -1);
}

static void focus_content(GantryWorkbench *self)
{
    GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW(gtk_stack_get_visible_child(self->contents));
    gtk_widget_grab_focus(gtk_scrolled_window_get_child(scroller));
}

static void on_search_toggled(GantryWorkbench *self)
{
    if (!gtk_search_bar_get_search_mode(self->search_bar))
        focus_content(self);
}

static void search(GSimpleAction *action, GVariant *parameter, gpointer workbench)
{
    GantryWorkbench *self = workbench;
    gtk_search_bar_set_search_mode(self->search_bar, TRUE);
    gtk_widget_grab_focus(self->search_entry);
}

static void show_content(GSimpleAction *action, GVariant *choice, gpointer workbench)
{
    GantryWorkbench *self = workbench;
    const char *name = g_variant_get_string(choice, NULL);
    g_simple_action_set_state(action, choice);
    gtk_stack_set_visible_child_name(self->contents, name);
    gtk_widget_queue_resize(GTK_WIDGET(self->contents)); /* Scroll bars may come with the page. */
    gtk_widget_set_visible(self->chart_tools, g_str_equal(name, "chart"));
    focus_content(self);
}

static void zoom_in(GSimpleAction *action, GVariant *parameter, gpointer workbench)
{
    gantry_gantt_zoom(GANTRY_WORKBENCH(workbench)->gantt, 1);
}

static void zoom_out(GSimpleAction *action, GVariant *parameter, gpointer workbench)
{
    gantry_gantt_zoom(GANTRY_WORKBENCH(workbench)->gantt, -1);
}

static void fit(GSimpleAction *action, GVariant *parameter, gpointer workbench)
{
    gantry_gantt_fit(GANTRY_WORKBENCH(workbench)->gantt);
}

static void fold_all(GSimpleAction *action, GVariant *folded, gpointer workbench)
{
    gantry_desk_fold(GANTRY_WORKBENCH(workbench)->desk, GANTRY_NONE, g_variant_get_boolean(folded));
}

static void gantry_workbench_class_init(GantryWorkbenchClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    g_type_ensure(GANTRY_TYPE_GANTT);
    g_type_ensure(GANTRY_TYPE_ORDER_INSPECTOR);
    g_type_ensure(GANTRY_TYPE_OVERVIEW_STRIP);
    g_type_ensure(GANTRY_TYPE_TRAY);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                GANTRY_RESOURCES "/schedule/workbench.ui");
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, search_bar);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, search_entry);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, matches);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, contents);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, chart_scroller);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, order_scroller);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, step_scroller);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, gantt);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, side);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, inspector);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, tray);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, spinner);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, status);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, quality);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, chart_tools);
    gtk_widget_class_bind_template_child(widget_class, GantryWorkbench, overview);
    gtk_widget_class_bind_template_callback(widget_class, on_search_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_search_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_next_match);
    gtk_widget_class_bind_template_callback(widget_class, on_previous_match);
}

static void gantry_workbench_init(GantryWorkbench *self)
{
    static const GActionEntry actions[] = {
        {"zoom-in", zoom_in}, {"zoom-out", zoom_out},
        {"fit", fit},         {"fold-all", fold_all, "b"},
        {"search", search},   {"content", NULL, "s", "'chart'", show_content},
    };
    static const char *const settings[] = {"chart-rows", "chart-colors", "chart-hides-closed",
                                           "chart-shows-queues"};
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_search_bar_connect_entry(self->search_bar, GTK_EDITABLE(self->search_entry));
    GActionMap *map =
        gantry_actions_install(GTK_WIDGET(self), "chart", actions, G_N_ELEMENTS(actions));
    for (guint i = 0; i < G_N_ELEMENTS(settings); i++) {
        g_autoptr(GAction) action = g_settings_create_action(gantry_settings(), settings[i]);
        g_action_map_add_action(map, action);
    }
}

void gantry_workbench_attach(GantryWorkbench *self, GantryDesk *desk)
{
    self->desk = desk;
    self->orders = gantry_order_table_new(desk);
    self->steps = gantry_task_table_new(desk);
    gtk_scrolled_window_set_child(self->order_scroller, GTK_WIDGET(self->orders));
    gtk_scrolled_window_set_child(self->step_scroller, GTK_WIDGET(self->steps));
    gantry_gantt_attach(self->gantt, desk);
    gantry_overview_strip_attach(self->overview, desk,
                                 gtk_scrolled_window_get_hadjustment(self->chart_scroller));
    gantry_order_inspector_attach(self->inspector, desk);
    gantry_tray_attach(self->tray, desk, self->gantt);
    gantry_desk_watch(desk, self, G_CALLBACK(on_desk_changed));
}

void gantry_workbench_set_status(GantryWorkbench *self, const char *status, const char *quality,
                                 bool searching)
{
    gtk_widget_set_visible(self->spinner, searching);
    gtk_label_set_text(self->status, status);
    gtk_label_set_text(self->quality, quality);
    gtk_widget_set_visible(GTK_WIDGET(self->quality), quality[0] != '\0');
}
