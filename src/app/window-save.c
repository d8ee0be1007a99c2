/* Saving, with a question if the file has changed meanwhile, and on a thread if it is large. */
#include "app/window-private.h"

#include "app/dialogs.h"
#include "app/paths.h"
#include "app/settings.h"
#include "io/project-file.h"

#include <glib/gi18n-lib.h>

/* Fewer orders and tasks than this are saved before anyone could notice the wait. */
#define LARGE_PROJECT 2000

struct GantrySave {
    GantryWindow *window;
    GantryProject *project;
    char *path;
    GThread *thread; /* or NULL */

    /* The outcome. */
    GError *error;
    char *checksum;
    guint finisher; /* the idle source that reports it */
};

static void write_file(GantrySave *save)
{
    if (gantry_project_save(save->project, save->path, &save->error))
        save->checksum = gantry_file_checksum(save->path);
}

static void report(GantryWindow *self, GantrySave *save)
{
    if (save->error != NULL) {
        gantry_window_forget_departure(self);
        gantry_session_fail(self->session, _("Could Not Save the Project"), save->error->message);
        return;
    }
    g_free(self->checksum);
    self->checksum = g_steal_pointer(&save->checksum);
    gantry_settings_add_recent(save->path);
    gantry_session_mark_saved(self->session, save->project, save->path);
    gantry_window_depart_after_saving(self);
}

void gantry_window_finish_saving(GantryWindow *self)
{
    GantrySave *save = g_steal_pointer(&self->save);
    if (save == NULL)
        return;
    g_clear_pointer(&save->thread, g_thread_join);
    g_clear_handle_id(&save->finisher, g_source_remove);
    report(self, save);
    gantry_project_unref(save->project);
    g_clear_error(&save->error);
    g_free(save->checksum);
    g_free(save->path);
    g_free(save);
}

static gboolean on_written(gpointer window)
{
    gantry_window_finish_saving(window);
    return G_SOURCE_REMOVE;
}

static gpointer write_on_thread(gpointer data)
{
    GantrySave *save = data;
    write_file(save);
    save->finisher = g_idle_add(on_written, save->window);
    return NULL;
}

static bool is_large(const GantryProject *project)
{
    guint size = gantry_project_count(project, GANTRY_KIND_JOB);
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_SCHEDULE); i++) {
        const GantrySchedule *schedule = gantry_project_get(project, GANTRY_KIND_SCHEDULE, i);
        size += schedule->tasks->len;
    }
    return size >= LARGE_PROJECT;
}

static void save_to(GantryWindow *self, const char *path, bool must_wait)
{
    GantrySave *save = g_new(GantrySave, 1);
    *save = (GantrySave){self, .path = g_strdup(path)};
    gantry_window_finish_saving(self);
    gantry_session_await_stopping_search(self->session);
    save->project = gantry_project_ref(gantry_session_project(self->session));
    self->save = save;

    /* Whatever is edited while a thread writes would be lost in a departure. */
    if (!must_wait && self->departure == NULL && is_large(save->project)) {
        save->thread = g_thread_new("save", write_on_thread, save);
        return;
    }
    write_file(save);
    gantry_window_finish_saving(self);
}

static void on_save_path_chosen(GtkWidget *window, const char *path)
{
    GantryWindow *self = GANTRY_WINDOW(window);
    if (path != NULL && gantry_session_project(self->session) != NULL)
        save_to(self, path, false);
    else
        gantry_window_forget_departure(self);
}

void gantry_window_save_as(GantryWindow *self)
{
    static const char *const endings[] = {"gantry", NULL};
    gantry_session_finish_typing(self->session);
    const GantryFileRequest request = {
        .title = _("Save Project"),
        .filter_name = _("Gantry projects"),
        .endings = endings,
        .near = gantry_session_path(self->session),
        .stem = gantry_session_stem(self->session),
    };
    gantry_dialog_choose_file(GTK_WIDGET(self), &request, on_save_path_chosen);
}

static void on_overwrite_answer(GtkWidget *window, GantryAnswer answer)
{
    GantryWindow *self = GANTRY_WINDOW(window);
    const char *path = gantry_session_path(self->session);
    if (path == NULL || answer == GANTRY_ANSWER_CANCEL)
        gantry_window_forget_departure(self);
    else if (answer == GANTRY_ANSWER_DESTRUCTIVE)
        save_to(self, path, false);
    else
        gantry_window_save_as(self);
}

static void ask_to_overwrite(GantryWindow *self, const char *path)
{
    g_autofree char *place = gantry_file_display_path(path);
    g_autofree char *detail = g_strdup_printf(
        _("%s was changed from elsewhere after it was opened here. Overwriting it loses those "
          "changes."),
        place);
    const GantryQuestion question = {_("File Has Changed"), detail, _("_Overwrite"),
                                     _("Save _As…")};
    gantry_dialog_ask(GTK_WIDGET(self), &question, on_overwrite_answer);
}

void gantry_window_save(GantryWindow *self, bool must_wait)
{
    gantry_session_finish_typing(self->session);
    gantry_window_finish_saving(self);
    const char *path = gantry_session_path(self->session);
    if (path == NULL) {
        gantry_window_save_as(self);
        return;
    }
    g_autofree char *checksum = gantry_file_checksum(path);
    if (checksum != NULL && g_strcmp0(checksum, self->checksum) != 0)
        ask_to_overwrite(self, path);
    else
        save_to(self, path, must_wait);
}
