/* Copies of unsaved work that outlive a crash.
 *
 * Each draft is a folder in the user's data folder. Its owner holds a lock on it, which the system
 * lifts when the program dies; a draft that nobody holds is an orphan, and is offered back. */
#pragma once

#include "model/project.h"

#include <gio/gio.h>

/* Where a draft's project came from. */
typedef struct {
    char *title;
    char *stem;
    char *path;     /* or NULL if it was never saved */
    char *checksum; /* of that file as it was last read or written, or NULL */
} GantryOrigin;

typedef struct {
    char *folder;
    GantryOrigin origin;
    GDateTime *written;
} GantryOrphan;

/* The orphans (GantryOrphan *), the newest first. */
GPtrArray *gantry_orphans_find(void);

typedef struct GantryDraftFile GantryDraftFile;

GantryDraftFile *gantry_draft_file_new(GError **error);

/* Takes hold of an orphan. It fails if somebody else has done so. */
GantryDraftFile *gantry_draft_file_claim(const char *folder, GError **error);

GantryProject *gantry_draft_file_load(GantryDraftFile *draft, GError **error);

/* Writes on another thread; one write at a time. `done` is for g_task_propagate_boolean(). */
void gantry_draft_file_write(GantryDraftFile *draft, const GantryProject *project,
                             const GantryOrigin *origin, GAsyncReadyCallback done, gpointer data);

/* Each lets go of the draft. The first leaves it as an orphan; the second deletes it. */
void gantry_draft_file_release(GantryDraftFile *draft);
void gantry_draft_file_discard(GantryDraftFile *draft);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryDraftFile, gantry_draft_file_release)
