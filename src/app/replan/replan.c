#include "app/replan/replan-private.h"

#include "analysis/replan.h"
#include "app/actions.h"

#include <glib/gi18n-lib.h>

#define STATE_KEY "gantry-replanning"

/* The last re-plan of a window. */
typedef struct {
    GActionMap *actions;
    GantrySchedule *before; /* or NULL */
    GantryProject *project; /* as the search found it */
    GPtrArray *notes;
    bool is_running;
} Replanning;

static void forget(Replanning *self)
{
    g_clear_pointer(&self->before, gantry_item_unref);
    g_clear_pointer(&self->project, gantry_project_unref);
    g_ptr_array_set_size(self->notes, 0);
    self->is_running = false;
}

static void replanning_free(gpointer data)
{
    Replanning *self = data;
    forget(self);
    g_ptr_array_unref(self->notes);
    g_object_unref(self->actions);
    g_free(self);
}

static Replanning *replanning_of(gpointer window)
{
    return g_object_get_data(window, STATE_KEY);
}

void gantry_replan_start(GantryWindow *window, GantryProject *draft, const char *label,
                         GantryTime now)
{
    Replanning *self = replanning_of(window);
    GantrySession *session = gantry_window_session(window);
    GantrySchedule *shown = gantry_item_ref(gantry_session_schedule(session));
    forget(self);

    g_autoptr(GantrySchedule) from = gantry_prepare_replan(draft, shown->item.id, now, self->notes);
    if (label == NULL && gantry_project_find(draft, GANTRY_KIND_SCHEDULE, shown->item.id) != shown)
        label = _("Re-plan");
    if (label != NULL)
        gantry_session_commit(session, draft, label);
    else
        gantry_project_unref(draft);

    GantrySolveOptions options = gantry_session_solve_options(session);
    options.method = "auto";
    options.from = from;
    options.now = now;
    self->before = shown;
    self->project = gantry_project_ref(gantry_session_project(session));
    gtk_widget_activate_action(GTK_WIDGET(window), "win.show-page", "s", "schedule");
    gantry_session_replan(session, &options, label != NULL);
    self->is_running = gantry_session_is_searching(session);
}

static void show_changes(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    const Replanning *self = replanning_of(window);
    GantrySession *session = gantry_window_session(window);
    gantry_show_changes(window, gantry_session_shop(session), self->before,
                        gantry_session_schedule(session), self->notes);
}

static void ask(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    static const struct {
        const char *name;
        void (*open)(GtkWidget *window);
    } dialogs[] = {
        {"replan", gantry_ask_replan},         {"machine-down", gantry_ask_machine_down},
        {"rush-order", gantry_ask_rush_order}, {"mark-done", gantry_ask_mark_done},
        {"roll-on", gantry_ask_roll_on},       {"rename", gantry_ask_schedule_name},
    };
    for (guint i = 0; i < G_N_ELEMENTS(dialogs); i++) {
        if (g_str_equal(dialogs[i].name, g_action_get_name(G_ACTION(action))))
            dialogs[i].open(window);
    }
}

static void duplicate(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_duplicate_schedule(gantry_window_session(window));
}

static void discard(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_delete_schedule(gantry_window_session(window));
}

static void toggle_in_force(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_toggle_plan_in_force(gantry_window_session(window));
}

static const GActionEntry entries[] = {
    {"replan", ask},          {"machine-down", ask},
    {"rush-order", ask},      {"mark-done", ask},
    {"roll-on", ask},         {"rename", ask},
    {"duplicate", duplicate}, {"show-changes", show_changes},
    {"delete", discard},      {"in-force", toggle_in_force, NULL, "false"},
};

static void update_actions(const Replanning *self, GantrySession *session)
{
    const bool is_idle =
        gantry_session_project(session) != NULL && !gantry_session_is_searching(session);
    const GantrySchedule *shown = is_idle ? gantry_session_schedule(session) : NULL;
    for (guint i = 0; i < G_N_ELEMENTS(entries); i++)
        gantry_actions_enable(self->actions, entries[i].name, shown != NULL);
    gantry_actions_enable(self->actions, "show-changes",
                          shown != NULL && self->before != NULL &&
                              self->project->start == gantry_session_project(session)->start);
    GAction *in_force = g_action_map_lookup_action(self->actions, "in-force");
    g_simple_action_set_state(G_SIMPLE_ACTION(in_force),
                              g_variant_new_boolean(shown != NULL && shown->in_force));
}

static void on_session_changed(GantrySession *session, guint changes, gpointer window)
{
    Replanning *self = replanning_of(window);
    if ((changes & GANTRY_SESSION_OPENED) != 0)
        forget(self);
    if (self->is_running && !gantry_session_is_searching(session)) {
        self->is_running = false;
        if (gantry_session_project(session) != self->project)
            show_changes(NULL, NULL, window);
        else
            forget(self);
    }
    update_actions(self, session);
}

void gantry_replan_install(GantryWindow *window)
{
    GantrySession *session = gantry_window_session(window);
    Replanning *self = g_new0(Replanning, 1);
    self->notes = g_ptr_array_new_with_free_func(g_free);
    self->actions = g_object_ref(
        gantry_actions_install(GTK_WIDGET(window), "plan", entries, G_N_ELEMENTS(entries)));
    g_object_set_data_full(G_OBJECT(window), STATE_KEY, self, replanning_free);
    g_signal_connect_object(session, "changed", G_CALLBACK(on_session_changed), window, 0);
    update_actions(self, session);
}
