#include "app/application.h"

#include "app/dialogs.h"
#include "app/window.h"
#include "config.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *action;
    const char *keys[3];
} shortcuts[] = {
    {"app.quit", {"<Control>q"}},
    {"project.new", {"<Control>n"}},
    {"project.open", {"<Control>o"}},
    {"project.close", {"<Control>w"}},
    {"project.save-as", {"<Control><Shift>s"}},
    {"project.export::pdf", {"<Control>e"}},
    {"project.save", {"<Control>s"}},
    {"win.print", {"<Control>p"}},
    {"win.solve", {"<Control>r", "F5"}},
    {"win.show-page::plant", {"<Alt>1"}},
    {"win.show-page::jobs", {"<Alt>2"}},
    {"win.show-page::schedule", {"<Alt>3"}},
    {"win.stop", {"<Control>period", "<Shift>F5"}},
};

static void quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    /* Each window asks about its own unsaved work, and the last to close ends the program. */
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
    for (const GList *link = windows; link != NULL; link = link->next)
        gtk_window_close(link->data);
}

static void show_about(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    gantry_dialog_about(gtk_application_get_active_window(application));
}

static void on_startup(GtkApplication *application)
{
    static const GActionEntry actions[] = {{"quit", quit}, {"about", show_about}};
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    for (gsize i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        gtk_application_set_accels_for_action(application, shortcuts[i].action, shortcuts[i].keys);
    gtk_window_set_default_icon_name(GANTRY_APP_ID);
}

static void on_activate(GtkApplication *application)
{
    gtk_window_present(GTK_WINDOW(gantry_window_new(application)));
}

/* The window that has the file open, or else one that shows the start page, or else a new one. */
static GantryWindow *window_for(GtkApplication *application, GFile *file)
{
    GantryWindow *vacant = NULL;
    for (GList *link = gtk_application_get_windows(application); link != NULL; link = link->next) {
        if (!GANTRY_IS_WINDOW(link->data))
            continue;
        GantrySession *session = gantry_window_session(link->data);
        if (gantry_session_project(session) == NULL)
            vacant = link->data;
        else if (g_strcmp0(gantry_session_path(session), g_file_peek_path(file)) == 0)
            return link->data;
    }
    return vacant != NULL ? vacant : gantry_window_new(application);
}

static void on_open(GtkApplication *application, GFile **files, int n_files)
{
    for (int i = 0; i < n_files; i++) {
        GantryWindow *window = window_for(application, files[i]);
        gtk_window_present(GTK_WINDOW(window));
        gantry_window_open_file(window, files[i]);
    }
}

static int on_local_options(GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("gantry %s\n", GANTRY_VERSION);
    return EXIT_SUCCESS;
}

AdwApplication *gantry_application_new(void)
{
    g_set_application_name(_("Gantry"));
    AdwApplication *self = adw_application_new(GANTRY_APP_ID, G_APPLICATION_HANDLES_OPEN);
    g_application_set_option_context_parameter_string(G_APPLICATION(self), _("[FILE…]"));
    g_application_add_main_option(G_APPLICATION(self), "version", 0, G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_NONE, _("Show the version"), NULL);
    g_signal_connect(self, "handle-local-options", G_CALLBACK(on_local_options), NULL);
    g_signal_connect(self, "startup", G_CALLBACK(on_startup), NULL);
    g_signal_connect(self, "activate", G_CALLBACK(on_activate), NULL);
    g_signal_connect(self, "open", G_CALLBACK(on_open), NULL);
    return self;
}
