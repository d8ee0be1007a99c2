/* The window's actions. Those named "win." are on D-Bus, where scripts rely on them for good;
 * those named "project." are the window's own business. */
#include "app/window-private.h"

#include "app/actions.h"
#include "app/start/new-project.h"

#include <glib/gi18n-lib.h>

static void solve(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    GantryWindow *self = window;
    gantry_session_finish_typing(self->session);
    gantry_session_stop_and_wait(self->session);
    const GantrySolveOptions options = gantry_session_solve_options(self->session);
    adw_view_stack_set_visible_child_name(self->pages, "schedule");
    gantry_session_solve(self->session, &options);
}

static void stop(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_session_stop(gantry_window_session(window));
}

static void undo(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    GantrySession *session = gantry_window_session(window);
    GantryDocument *document = gantry_session_document(session);
    gantry_session_finish_typing(session);
    gantry_session_stop_and_wait(session);
    if (gantry_document_undo_label(document) == NULL)
        return;
    g_autofree char *text = g_strdup_printf(_("Undid “%s”"), gantry_document_undo_label(document));
    gantry_document_undo(document);
    gantry_window_show_passing_toast(window, text);
}

static void redo(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    GantryDocument *document = gantry_session_document(gantry_window_session(window));
    g_autofree char *text = g_strdup_printf(_("Redid “%s”"), gantry_document_redo_label(document));
    gantry_document_redo(document);
    gantry_window_show_passing_toast(window, text);
}

static void show_page(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    GantryWindow *self = window;
    GtkWidget *page =
        adw_view_stack_get_child_by_name(self->pages, g_variant_get_string(parameter, NULL));
    if (page != NULL)
        adw_view_stack_set_visible_child(self->pages, page);
}

/* A script relies on the file being written when its call returns. */
static void save_and_wait(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_window_save(window, true);
}

static void save(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_window_save(window, false);
}

static void new_project(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_new_project_ask(window);
}

static void recover(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_window_recover_open_file(window);
}

static void print(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_window_print(window);
}

static void open_project(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_window_choose_and_open(window);
}

static void close_project(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_window_open_project(window, NULL, NULL, NULL);
}

static void save_as(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_window_save_as(window);
}

static void export(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gantry_window_export(window, g_variant_get_string(parameter, NULL));
}

void gantry_window_add_actions(GantryWindow *self)
{
    static const GActionEntry public_actions[] = {
        {"solve", solve}, {"stop", stop},   {"save", save_and_wait},       {"undo", undo},
        {"redo", redo},   {"print", print}, {"show-page", show_page, "s"},
    };
    static const GActionEntry project_actions[] = {
        {"new", new_project},     {"open", open_project}, {"recover", recover},    {"save", save},
        {"close", close_project}, {"save-as", save_as},   {"export", export, "s"},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), public_actions,
                                    G_N_ELEMENTS(public_actions), self);
    self->project_actions = gantry_actions_install(GTK_WIDGET(self), "project", project_actions,
                                                   G_N_ELEMENTS(project_actions));
}

static void update_history(GantryWindow *self, GantryDocument *document, bool searching)
{
    const char *undone = document != NULL ? gantry_document_undo_label(document) : NULL;
    const char *redone = document != NULL ? gantry_document_redo_label(document) : NULL;
    if (searching) {
        undone = _("Solve");
        redone = NULL;
    }
    gantry_actions_enable(G_ACTION_MAP(self), "undo", undone != NULL);
    gantry_actions_enable(G_ACTION_MAP(self), "redo", redone != NULL);

    g_autofree char *undo_tip = undone != NULL ? g_strdup_printf(_("Undo “%s”"), undone) : NULL;
    g_autofree char *redo_tip = redone != NULL ? g_strdup_printf(_("Redo “%s”"), redone) : NULL;
    gtk_widget_set_tooltip_text(self->undo_button, undo_tip);
    gtk_widget_set_tooltip_text(self->redo_button, redo_tip);
}

void gantry_window_update_actions(GantryWindow *self)
{
    GantryDocument *document = gantry_session_document(self->session);
    const bool is_open = document != NULL;
    const bool searching = gantry_session_is_searching(self->session);
    const bool has_chart = searching || (is_open && gantry_session_schedule(self->session) != NULL);

    gantry_actions_enable(G_ACTION_MAP(self), "solve", is_open);
    gantry_actions_enable(G_ACTION_MAP(self), "stop", searching);
    gantry_actions_enable(G_ACTION_MAP(self), "save", is_open);
    gantry_actions_enable(G_ACTION_MAP(self), "print", has_chart);
    gantry_actions_enable(G_ACTION_MAP(self), "show-page", is_open);
    gantry_actions_enable(self->project_actions, "close", is_open);
    gantry_actions_enable(self->project_actions, "save", is_open);
    gantry_actions_enable(self->project_actions, "save-as", is_open);
    gantry_actions_enable(self->project_actions, "export", has_chart);
    update_history(self, document, searching);
}
