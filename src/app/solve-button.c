#include "app/solve-button.h"

#include "app/actions.h"
#include "app/application.h"
#include "app/settings.h"

#include <glib/gi18n-lib.h>

struct _GantrySolveButton {
    AdwBin parent_instance;
    GantrySession *session;
    GActionMap *actions;

    AdwSplitButton *button;
    AdwButtonContent *content;
    GMenu *goals;
    GMenu *methods;
};

G_DEFINE_FINAL_TYPE(GantrySolveButton, gantry_solve_button, ADW_TYPE_BIN)

static void choose_goal(GSimpleAction *action, GVariant *name, gpointer button)
{
    GantrySolveButton *self = button;
    GantryDocument *document = gantry_session_document(self->session);
    GantryObjective objective = GANTRY_OBJECTIVE_MAKESPAN;
    if (!gantry_objective_from_name(g_variant_get_string(name, NULL), &objective) ||
        objective == gantry_document_project(document)->objective)
        return;

    gantry_session_stop_and_wait(self->session);
    GantryProject *draft = gantry_document_begin(document);
    draft->objective = objective;
    gantry_document_commit(document, draft, _("Change goal"));
}

static void choose_method(GSimpleAction *action, GVariant *id, gpointer button)
{
    GantrySolveButton *self = button;
    gantry_session_set_method(self->session, gantry_method_find(g_variant_get_string(id, NULL)));
}

static void list_fitting_methods(GantrySolveButton *self)
{
    const GantryShop *shop = gantry_session_shop(self->session);
    guint count = 0;
    const GantryMethod *methods = gantry_methods(&count);
    g_menu_remove_all(self->methods);
    for (guint i = 0; i < count; i++) {
        const GantryMethod *method = &methods[i];
        if (shop->problems->len > 0 || gantry_method_accepts(method, shop, NULL))
            gantry_menu_append_choice(self->methods, _(method->title), "solve.method", method->id);
    }
}

static void show_state(GantrySolveButton *self, bool searching)
{
    GtkWidget *button = GTK_WIDGET(self->button);
    adw_button_content_set_label(self->content, searching ? _("S_top") : _("Sol_ve"));
    adw_button_content_set_icon_name(self->content, searching ? "media-playback-stop-symbolic"
                                                              : "media-playback-start-symbolic");
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), searching ? "win.stop" : "win.solve");
    gtk_widget_set_tooltip_text(button, searching ? _("Stop and Keep the Best So Far")
                                                  : _("Search for a Good Schedule"));
    if (searching)
        gtk_widget_remove_css_class(button, "suggested-action");
    else
        gtk_widget_add_css_class(button, "suggested-action");
}

static void on_session_changed(GantrySolveButton *self, GantrySessionChange changes)
{
    const GantryProject *project = gantry_session_project(self->session);
    if (project == NULL)
        return;
    if (changes & GANTRY_SESSION_PROJECT)
        gantry_actions_select(self->actions, "goal", gantry_objective_name(project->objective));
    if (changes & GANTRY_SESSION_SEARCH) {
        gantry_actions_select(self->actions, "method", gantry_session_method(self->session)->id);
        show_state(self, gantry_session_is_searching(self->session));
    }
}

static void gantry_solve_button_finalize(GObject *object)
{
    g_clear_object(&GANTRY_SOLVE_BUTTON(object)->session);
    G_OBJECT_CLASS(gantry_solve_button_parent_class)->finalize(object);
}

static void gantry_solve_button_class_init(GantrySolveButtonClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = gantry_solve_button_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, GANTRY_RESOURCES "/solve-button.ui");
    gtk_widget_class_bind_template_child(widget_class, GantrySolveButton, button);
    gtk_widget_class_bind_template_child(widget_class, GantrySolveButton, content);
    gtk_widget_class_bind_template_child(widget_class, GantrySolveButton, goals);
    gtk_widget_class_bind_template_child(widget_class, GantrySolveButton, methods);
}

static void gantry_solve_button_init(GantrySolveButton *self)
{
    static const GActionEntry actions[] = {
        {"goal", choose_goal, "s", "''"},
        {"method", choose_method, "s", "''"},
    };
    gtk_widget_init_template(GTK_WIDGET(self));
    self->actions =
        gantry_actions_install(GTK_WIDGET(self), "solve", actions, G_N_ELEMENTS(actions));
    g_autoptr(GAction) seconds = g_settings_create_action(gantry_settings(), "search-seconds");
    g_action_map_add_action(self->actions, seconds);

    for (int i = 0; i < GANTRY_OBJECTIVE_COUNT; i++) {
        gantry_menu_append_choice(self->goals, gantry_objective_goal((GantryObjective)i),
                                  "solve.goal", gantry_objective_name((GantryObjective)i));
    }
    g_signal_connect_swapped(adw_split_button_get_popover(self->button), "show",
                             G_CALLBACK(list_fitting_methods), self);
}

GtkWidget *gantry_solve_button_new(GantrySession *session)
{
    GantrySolveButton *self = g_object_new(GANTRY_TYPE_SOLVE_BUTTON, NULL);
    self->session = g_object_ref(session);
    g_signal_connect_object(session, "changed", G_CALLBACK(on_session_changed), self,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
