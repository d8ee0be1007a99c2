/* All that the pages of one window share: the open project, its file, the scenario and schedule on
 * show, and the running search. It holds no widgets.
 *
 * Signals:
 *     "changed" (GantrySessionChange changes)
 *     "toast" (const char *text, gboolean offers_undo)
 *     "failed" (const char *heading, const char *detail)
 *     "reveal" (const GantrySpot *spot)
 *     "finish-typing": whoever holds text that was typed but not entered commits it now
 *
 * What a getter returns holds until the next "changed"; take a reference to keep it longer. */
#pragma once

#include "analysis/edit.h"
#include "methods/method.h"
#include "methods/solve.h"
#include "model/document.h"

typedef enum {
    GANTRY_SESSION_OPENED = 1 << 0,   /* another project or none; comes with all the flags below */
    GANTRY_SESSION_PROJECT = 1 << 1,  /* an edit, undo or redo */
    GANTRY_SESSION_FILE = 1 << 2,     /* its path, or whether it holds the current version */
    GANTRY_SESSION_SCHEDULE = 1 << 3, /* the shop or the schedule on show */
    GANTRY_SESSION_SEARCH = 1 << 4,   /* a search began or ended, or another method was chosen */
    GANTRY_SESSION_EVERYTHING = (1 << 5) - 1,
} GantrySessionChange;

typedef enum {
    GANTRY_STANDING_SOUND, /* it passes the checker, or there is no schedule */
    GANTRY_STANDING_OUT_OF_DATE,
    GANTRY_STANDING_BROKEN,
} GantryStanding;

#define GANTRY_TYPE_SESSION (gantry_session_get_type())
G_DECLARE_FINAL_TYPE(GantrySession, gantry_session, GANTRY, SESSION, GObject)

/* The project and its file */

/* Drops the open project and its search without a question. `path` is where Save writes, or NULL
 * for an unsaved copy; `stem` is a file name without its ending. A NULL project closes. */
void gantry_session_open(GantrySession *self, const GantryProject *project, const char *path,
                         const char *stem);

/* Both are NULL while no project is open, when the functions further down must not be called. */
GantryDocument *gantry_session_document(GantrySession *self);
const GantryProject *gantry_session_project(GantrySession *self);

const char *gantry_session_path(GantrySession *self);
const char *gantry_session_stem(GantrySession *self);

/* The project's name, or else its file's. */
const char *gantry_session_title(GantrySession *self);

/* Notes that `version` has been written to `path`, which becomes the project's file. */
void gantry_session_mark_saved(GantrySession *self, const GantryProject *version, const char *path);

/* Editing */

/* Ends a running search, keeping its best, and returns a copy of the project to change. Commit it
 * as one undo step with that label, or unref it to give the edit up. Saved schedules that do not
 * say which data they are for are tied to the data before the edit. */
GantryProject *gantry_session_begin_edit(GantrySession *self);
void gantry_session_commit(GantrySession *self, GantryProject *draft, const char *label);

/* Commits a change by hand to the schedule on show. It is quick, as the shop stays and the result
 * has been checked. */
void gantry_session_commit_by_hand(GantrySession *self, const GantryEdit *edit, const char *label);

/* Comes before Solve, Save and Close, so that they take what the user sees. */
void gantry_session_finish_typing(GantrySession *self);

/* A place in the project's data. Without an id, the place where such items are listed. */
typedef struct {
    GantryKind kind;
    const char *id;
    const char *route; /* of a job or a product, or NULL */
    int step;          /* of that route, from 1, or 0 */
} GantrySpot;

/* Turns to the page that edits the spot, and selects it there. */
void gantry_session_reveal(GantrySession *self, const GantrySpot *spot);

/* What is on show */

/* The scenario's id, or NULL for today's plant. */
const char *gantry_session_scenario(GantrySession *self);

/* The shop of that scenario, built when it is first asked for. */
const GantryShop *gantry_session_shop(GantrySession *self);

/* During a search its best so far, which has no id. Otherwise the chosen schedule, or the
 * scenario's last, or NULL. */
const GantrySchedule *gantry_session_schedule(GantrySession *self);

/* For a broken schedule, `fault` (which may be NULL) gets the checker's message. */
GantryStanding gantry_session_standing(GantrySession *self, const char **fault);

/* Shows the saved schedule with that id, or the scenario's last for NULL. Ends a running search. */
void gantry_session_show(GantrySession *self, const char *scenario, const char *schedule);

/* Searching */

const GantryMethod *gantry_session_method(GantrySession *self);
void gantry_session_set_method(GantrySession *self, const GantryMethod *method);

/* What Solve would use: the chosen goal, time and method, from the schedule on show. */
GantrySolveOptions gantry_session_solve_options(GantrySession *self);

/* Starts a search on the shop, unless one runs. Its result becomes the project's last schedule, as
 * one undo step. If there can be none, "failed" says why. */
void gantry_session_solve(GantrySession *self, const GantrySolveOptions *options);

/* The same for a re-plan of the schedule on show, whose result takes over as the plan in force.
 * With `joins_last_edit`, the result and the edit that called for it are one undo step. */
void gantry_session_replan(GantrySession *self, const GantrySolveOptions *options,
                           bool joins_last_edit);

bool gantry_session_is_searching(GantrySession *self);

/* See gantry_search_progress(). */
double gantry_session_search_progress(GantrySession *self);

/* Each ends a running search and keeps its best; the second returns only once that is done. */
void gantry_session_stop(GantrySession *self);
void gantry_session_stop_and_wait(GantrySession *self);

/* Waits only for a search that has been told to stop. */
void gantry_session_await_stopping_search(GantrySession *self);

/* Telling the user. All texts are plain, not markup. */

void gantry_session_toast(GantrySession *self, const char *text);
void gantry_session_toast_with_undo(GantrySession *self, const char *text);
void gantry_session_fail(GantrySession *self, const char *heading, const char *detail);
