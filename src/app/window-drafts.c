/* Keeps a draft of the window's unsaved work, and offers back one that a crash left. */
#include "app/window-private.h"

#include <glib/gi18n-lib.h>

/* Later edits do not put the draft off, so steady typing is kept too. */
#define DRAFT_DELAY_MILLISECONDS 2000

static void report_failure(GantryWindow *self, const GError *error)
{
    if (self->has_draft_failed)
        return;
    self->has_draft_failed = true;
    g_autofree char *text = g_strdup_printf(_("Unsaved work is not protected. %s"), error->message);
    gantry_session_toast(self->session, text);
}

static void on_written(GObject *source, GAsyncResult *result, gpointer window_pointer)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GantryWindow) self = g_weak_ref_get(window_pointer);
    g_weak_ref_clear(window_pointer);
    g_free(window_pointer);
    if (self == NULL || self->session == NULL)
        return;
    self->is_writing_draft = false;
    if (!g_task_propagate_boolean(G_TASK(result), &error))
        report_failure(self, error);
}

static gboolean write_draft(gpointer window)
{
    GantryWindow *self = window;
    if (self->is_writing_draft)
        return G_SOURCE_CONTINUE;
    self->draft_timer = 0;

    g_autoptr(GError) error = NULL;
    if (self->draft == NULL)
        self->draft = gantry_draft_file_new(&error);
    if (self->draft == NULL) {
        report_failure(self, error);
        return G_SOURCE_REMOVE;
    }
    const GantryOrigin origin = {
        (char *)gantry_session_title(self->session),
        (char *)gantry_session_stem(self->session),
        (char *)gantry_session_path(self->session),
        self->checksum,
    };
    GWeakRef *window_pointer = g_new0(GWeakRef, 1);
    g_weak_ref_init(window_pointer, self);
    self->is_writing_draft = true;
    gantry_draft_file_write(self->draft, gantry_session_project(self->session), &origin, on_written,
                            window_pointer);
    return G_SOURCE_REMOVE;
}

void gantry_window_drop_draft(GantryWindow *self)
{
    g_clear_handle_id(&self->draft_timer, g_source_remove);
    g_clear_pointer(&self->draft, gantry_draft_file_discard);
}

void gantry_window_update_draft(GantryWindow *self)
{
    GantryDocument *document = gantry_session_document(self->session);
    if (document == NULL || !gantry_document_is_modified(document))
        gantry_window_drop_draft(self);
    else if (self->draft_timer == 0)
        self->draft_timer = g_timeout_add(DRAFT_DELAY_MILLISECONDS, write_draft, self);
}

static const GantryOrphan *orphan_of_open_file(GantryWindow *self, const GPtrArray *orphans)
{
    const char *path = gantry_session_path(self->session);
    for (guint i = 0; path != NULL && i < orphans->len; i++) {
        const GantryOrphan *orphan = g_ptr_array_index(orphans, i);
        if (g_strcmp0(orphan->origin.path, path) == 0)
            return orphan;
    }
    return NULL;
}

void gantry_window_offer_draft(GantryWindow *self)
{
    g_autoptr(GPtrArray) orphans = gantry_orphans_find();
    if (orphan_of_open_file(self, orphans) != NULL)
        gantry_banner_show(self->draft_banner,
                           _("Gantry closed before the last changes to this project were saved"),
                           _("_Recover"), "project.recover");
    else
        gantry_banner_hide(self->draft_banner);
}

void gantry_window_recover_open_file(GantryWindow *self)
{
    g_autoptr(GPtrArray) orphans = gantry_orphans_find();
    const GantryOrphan *orphan = orphan_of_open_file(self, orphans);
    if (orphan != NULL)
        gantry_window_recover(self, orphan);
    else
        gantry_banner_hide(self->draft_banner);
}
