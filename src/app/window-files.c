/* Opening and closing, and the question that keeps unsaved work from being lost. */
#include "app/window-private.h"

#include "app/dialogs.h"
#include "app/paths.h"
#include "app/settings.h"
#include "io/benchmark-file.h"

#include <glib/gi18n-lib.h>

/* What is to replace the open project: another, the start page, or no window at all. */
struct GantryDeparture {
    GantryProject *project;
    char *path;
    char *stem;
    char *checksum;
    GantryDraftFile *draft; /* that the project was recovered from, or NULL */
    bool is_unsaved;
    bool closes_window;
};

static void departure_free(GantryDeparture *departure)
{
    g_clear_pointer(&departure->project, gantry_project_unref);
    g_free(departure->path);
    g_free(departure->stem);
    g_free(departure->checksum);
    g_clear_pointer(&departure->draft, gantry_draft_file_release);
    g_free(departure);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryDeparture, departure_free)

void gantry_window_forget_departure(GantryWindow *self)
{
    g_clear_pointer(&self->departure, departure_free);
}

static void depart(GantryWindow *self)
{
    g_autoptr(GantryDeparture) departure = g_steal_pointer(&self->departure);
    if (departure == NULL)
        return;
    if (departure->path != NULL)
        gantry_settings_add_recent(departure->path);
    gantry_session_open(self->session, departure->project, departure->path, departure->stem);
    g_free(self->checksum);
    self->checksum = g_steal_pointer(&departure->checksum);
    if (departure->is_unsaved)
        gantry_document_mark_saved(gantry_session_document(self->session), NULL);
    self->draft = g_steal_pointer(&departure->draft);
    gantry_window_offer_draft(self);
    if (departure->closes_window)
        gtk_window_close(GTK_WINDOW(self));
}

void gantry_window_depart_after_saving(GantryWindow *self)
{
    /* If the file to be opened is the one just written, what was read from it is stale. */
    if (self->departure != NULL && self->departure->draft == NULL &&
        g_strcmp0(self->departure->path, gantry_session_path(self->session)) == 0)
        gantry_window_forget_departure(self);
    depart(self);
}

/* What a running search has found counts as work, so this ends it. */
static bool has_unsaved_work(GantryWindow *self)
{
    gantry_session_finish_typing(self->session);
    gantry_session_stop_and_wait(self->session);
    gantry_window_finish_saving(self);
    GantryDocument *document = gantry_session_document(self->session);
    return document != NULL && gantry_document_is_modified(document);
}

static void on_unsaved_work_answer(GtkWidget *window, GantryAnswer answer)
{
    GantryWindow *self = GANTRY_WINDOW(window);
    if (answer == GANTRY_ANSWER_SUGGESTED)
        gantry_window_save(self, true);
    else if (answer == GANTRY_ANSWER_DESTRUCTIVE)
        depart(self);
    else
        gantry_window_forget_departure(self);
}

/* Takes over `departure`. A second one, while the question is open, takes the first one's place. */
static void ask_before(GantryWindow *self, GantryDeparture *departure)
{
    const bool is_asking = self->departure != NULL;
    gantry_window_forget_departure(self);
    self->departure = departure;
    if (is_asking)
        return;

    g_autofree char *detail =
        g_strdup_printf(_("“%s” has changes that will be lost unless you save them."),
                        gantry_session_title(self->session));
    const GantryQuestion question = {_("Save Changes?"), detail, _("_Discard"), _("_Save")};
    gantry_dialog_ask(GTK_WIDGET(self), &question, on_unsaved_work_answer);
}

bool gantry_window_may_close(GantryWindow *self)
{
    if (!has_unsaved_work(self))
        return true;
    GantryDeparture *departure = g_new0(GantryDeparture, 1);
    departure->closes_window = true;
    ask_before(self, departure);
    return false;
}

static GantryDeparture *departure_new(const GantryProject *project, const char *path,
                                      const char *stem)
{
    GantryDeparture *departure = g_new0(GantryDeparture, 1);
    departure->project = project != NULL ? gantry_project_ref(project) : NULL;
    departure->path = g_strdup(path);
    departure->stem = g_strdup(stem);
    return departure;
}

/* Takes over `departure`. */
static void set_out(GantryWindow *self, GantryDeparture *departure)
{
    if (has_unsaved_work(self)) {
        ask_before(self, departure);
        return;
    }
    gantry_window_forget_departure(self);
    self->departure = departure;
    depart(self);
}

void gantry_window_open_project(GantryWindow *self, const GantryProject *project, const char *path,
                                const char *stem)
{
    GantryDeparture *departure = departure_new(project, path, stem);
    departure->checksum = path != NULL ? gantry_file_checksum(path) : NULL;
    set_out(self, departure);
}

void gantry_window_open_unsaved(GantryWindow *self, const GantryProject *project, const char *stem)
{
    GantryDeparture *departure = departure_new(project, NULL, stem);
    departure->is_unsaved = true;
    set_out(self, departure);
}

void gantry_window_recover(GantryWindow *self, const GantryOrphan *orphan)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GantryDraftFile) draft = gantry_draft_file_claim(orphan->folder, &error);
    g_autoptr(GantryProject) project = draft != NULL ? gantry_draft_file_load(draft, &error) : NULL;
    if (project == NULL) {
        gantry_session_fail(self->session, _("Could Not Recover the Draft"), error->message);
        return;
    }
    GantryDeparture *departure = departure_new(project, orphan->origin.path, orphan->origin.stem);
    departure->checksum = g_strdup(orphan->origin.checksum);
    departure->draft = g_steal_pointer(&draft);
    departure->is_unsaved = true;
    set_out(self, departure);
}

void gantry_window_open_file(GantryWindow *self, GFile *file)
{
    const char *path = g_file_peek_path(file);
    if (path == NULL) {
        gantry_session_fail(self->session, _("Could Not Open the File"),
                            _("Only files on this computer can be opened."));
        return;
    }
    g_autoptr(GError) error = NULL;
    GantryFileFormat format = GANTRY_FORMAT_GUESS;
    g_autoptr(GantryProject) project = gantry_file_open(path, GANTRY_FORMAT_GUESS, &format, &error);
    if (project == NULL) {
        gantry_session_fail(self->session, _("Could Not Open the File"), error->message);
        return;
    }
    g_autofree char *stem = gantry_file_stem(path);
    gantry_window_open_project(self, project, format == GANTRY_FORMAT_PROJECT ? path : NULL, stem);
}

static void on_open_path_chosen(GtkWidget *window, const char *path)
{
    if (path == NULL)
        return;
    g_autoptr(GFile) file = g_file_new_for_path(path);
    gantry_window_open_file(GANTRY_WINDOW(window), file);
}

void gantry_window_choose_and_open(GantryWindow *self)
{
    static const char *const endings[] = {"gantry", "txt", "fjs", "fsp", "jsp", "instance", NULL};
    const GantryFileRequest request = {
        .title = _("Open Project"),
        .filter_name = _("Projects and benchmark files"),
        .endings = endings,
        .near = gantry_session_path(self->session),
    };
    gantry_dialog_choose_file(GTK_WIDGET(self), &request, on_open_path_chosen);
}

static gboolean on_drop(GantryWindow *self, const GValue *value)
{
    gantry_window_open_file(self, g_value_get_object(value));
    return TRUE;
}

void gantry_window_accept_drops(GantryWindow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
