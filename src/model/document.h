/* The one door through which an open project changes. It keeps every version for undo and redo.
 *
 *     GantryProject *draft = gantry_document_begin(document);
 *     GantryJob *job = gantry_project_edit(draft, GANTRY_KIND_JOB, index);
 *     job->due = due;
 *     gantry_document_commit(document, draft, _("Change due date"));
 *
 * The signal "changed" follows each commit, undo, redo and save. Items that did not change keep
 * their addresses, so a listener that holds the version before can tell what did. */
#pragma once

#include "model/project.h"

#include <glib-object.h>

#define GANTRY_TYPE_DOCUMENT (gantry_document_get_type())
G_DECLARE_FINAL_TYPE(GantryDocument, gantry_document, GANTRY, DOCUMENT, GObject)

/* Undo goes back to `project` and no further. It counts as saved. */
GantryDocument *gantry_document_new(const GantryProject *project);

/* The current version. Take a reference to keep it past the next change. */
const GantryProject *gantry_document_project(GantryDocument *self);

/* A copy of the current version to change. Commit it, or unref it to give the edit up. */
GantryProject *gantry_document_begin(GantryDocument *self);

/* Takes over `draft` and makes it the current version, as one undo step with that label. */
void gantry_document_commit(GantryDocument *self, GantryProject *draft, const char *label);

/* Like a commit, but `draft` completes the last step and is undone with it. */
void gantry_document_amend(GantryDocument *self, GantryProject *draft);

/* The label of the step that undo or redo would take, or NULL if there is none. */
const char *gantry_document_undo_label(GantryDocument *self);
const char *gantry_document_redo_label(GantryDocument *self);
void gantry_document_undo(GantryDocument *self);
void gantry_document_redo(GantryDocument *self);

/* Notes which version the file on disk holds; NULL for none. */
void gantry_document_mark_saved(GantryDocument *self, const GantryProject *version);
bool gantry_document_is_modified(GantryDocument *self);
