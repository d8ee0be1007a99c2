#include "app/problems.h"

#include "app/rows.h"
#include "model/edit-plant.h"

#include <glib/gi18n-lib.h>

#define MOST_LISTED 30
#define POPOVER_WIDTH 420

/* Looking for problems in a large plant takes longer than an edit should. */
#define REST_MILLISECONDS 300

static void clear_problem(gpointer data)
{
    g_free(((GantryProblem *)data)->message);
}

/* Those that keep the shop from being solved, and the stages that are only half made. */
static GArray *find_problems(GantrySession *session)
{
    GArray *problems = g_array_new(FALSE, FALSE, sizeof(GantryProblem));
    g_array_set_clear_func(problems, clear_problem);
    const GantryProject *project = gantry_session_project(session);
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_STAGE); i++) {
        const GantryItem *stage = gantry_project_get(project, GANTRY_KIND_STAGE, i);
        g_autoptr(GPtrArray) machines = gantry_stage_machines(project, stage->id);
        if (machines->len > 0)
            continue;
        GantryProblem problem = {GANTRY_KIND_STAGE, stage->id};
        problem.message =
            g_strdup_printf(_("The stage “%s” has no machine"), gantry_item_label(stage));
        g_array_append_val(problems, problem);
    }
    const GArray *blocking = gantry_session_shop(session)->problems;
    for (guint i = 0; i < blocking->len; i++) {
        GantryProblem problem = g_array_index(blocking, GantryProblem, i);
        problem.message = g_strdup(problem.message);
        g_array_append_val(problems, problem);
    }
    return problems;
}

static void on_row_activated(GtkWidget *row, GantrySession *session)
{
    const GantrySpot spot = *(GantrySpot *)g_object_get_data(G_OBJECT(row), "spot");
    GtkWidget *popover = gtk_widget_get_ancestor(row, GTK_TYPE_POPOVER);
    if (popover != NULL)
        gtk_popover_popdown(GTK_POPOVER(popover));
    gantry_session_reveal(session, &spot);
}

static GtkWidget *new_row(const GantryProblem *problem, GantrySession *session)
{
    AdwActionRow *row = gantry_row_new(problem->message, NULL);
    adw_action_row_add_prefix(row, gtk_image_new_from_icon_name("dialog-warning-symbolic"));
    adw_action_row_add_suffix(row, gtk_image_new_from_icon_name("go-next-symbolic"));
    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), TRUE);
    const GantrySpot spot = {problem->kind, problem->id, problem->route, problem->step};
    g_object_set_data_full(G_OBJECT(row), "spot", g_memdup2(&spot, sizeof spot), g_free);
    g_signal_connect_object(row, "activated", G_CALLBACK(on_row_activated), session, 0);
    return GTK_WIDGET(row);
}

void gantry_problems_list(GtkListBox *list, GantrySession *session)
{
    g_autoptr(GArray) problems = find_problems(session);
    gantry_rows_clear(list);
    const guint listed = MIN(problems->len, MOST_LISTED);
    for (guint i = 0; i < listed; i++)
        gtk_list_box_append(list, new_row(&g_array_index(problems, GantryProblem, i), session));
    const guint rest = problems->len - listed;
    if (rest > 0) {
        g_autofree char *more =
            g_strdup_printf(ngettext("And %u more.", "And %u more.", rest), rest);
        gtk_list_box_append(list, GTK_WIDGET(gantry_row_new(more, NULL)));
    }
}

/* The button */

typedef struct {
    GtkWidget *button;
    AdwButtonContent *content;
    GtkListBox *list;
    GantrySession *session;
    guint timer;
} Alert;

/* That a new project has no orders yet is nothing to warn of. */
static guint count_alarming(const GArray *problems)
{
    guint count = 0;
    for (guint i = 0; i < problems->len; i++)
        count += g_array_index(problems, GantryProblem, i).id != NULL;
    return count > 0 ? problems->len : 0;
}

static gboolean recount(gpointer data)
{
    Alert *alert = data;
    alert->timer = 0;
    g_autoptr(GArray) problems = find_problems(alert->session);
    const guint count = count_alarming(problems);
    g_autofree char *number = g_strdup_printf("%u", count);
    g_autofree char *name = g_strdup_printf(ngettext("%u problem", "%u problems", count), count);
    adw_button_content_set_label(alert->content, number);
    gtk_widget_set_tooltip_text(alert->button, name);
    gtk_accessible_update_property(GTK_ACCESSIBLE(alert->button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   name, -1);
    gtk_widget_set_visible(alert->button, count > 0);
    return G_SOURCE_REMOVE;
}

static void on_session_changed(GtkWidget *button, GantrySessionChange changes)
{
    Alert *alert = g_object_get_data(G_OBJECT(button), "alert");
    if (changes & GANTRY_SESSION_OPENED)
        gtk_widget_set_visible(button, FALSE);
    if ((changes & GANTRY_SESSION_SCHEDULE) == 0)
        return;
    g_clear_handle_id(&alert->timer, g_source_remove);
    if (gantry_session_project(alert->session) != NULL)
        alert->timer = g_timeout_add(REST_MILLISECONDS, recount, alert);
}

static void on_popover_shown(Alert *alert)
{
    gantry_problems_list(alert->list, alert->session);
}

static void free_alert(gpointer data)
{
    Alert *alert = data;
    g_clear_handle_id(&alert->timer, g_source_remove);
    g_object_unref(alert->session);
    g_free(alert);
}

GtkWidget *gantry_problems_button_new(GantrySession *session)
{
    Alert *alert = g_new0(Alert, 1);
    alert->session = g_object_ref(session);
    alert->list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    GtkWidget *scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                     "propagate-natural-height", TRUE, "max-content-height", POPOVER_WIDTH,
                     "width-request", POPOVER_WIDTH, "child", alert->list, NULL);
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL);
    g_signal_connect_swapped(popover, "show", G_CALLBACK(on_popover_shown), alert);

    alert->content =
        g_object_new(ADW_TYPE_BUTTON_CONTENT, "icon-name", "dialog-warning-symbolic", NULL);
    alert->button = g_object_new(GTK_TYPE_MENU_BUTTON, "child", alert->content, "popover", popover,
                                 "visible", FALSE, NULL);
    gtk_widget_add_css_class(alert->button, "problems");
    g_object_set_data_full(G_OBJECT(alert->button), "alert", alert, free_alert);
    g_signal_connect_object(session, "changed", G_CALLBACK(on_session_changed), alert->button,
                            G_CONNECT_SWAPPED);
    return alert->button;
}
