/* Attends a search from a thread of its own: Ctrl+C cancels it, and a terminal shows how it goes.
 */
#pragma once

#include "cli/call.h"
#include "methods/solve.h"

typedef struct GantryWatch GantryWatch;

/* Sets the cancellable and the progress callback of `options`. While the watch lives, Ctrl+C does
 * not end the program. */
GantryWatch *gantry_watch_new(const GantryCall *call, GantrySolveOptions *options);

/* Takes the progress line off the terminal for good. */
void gantry_watch_hide_progress(GantryWatch *watch);

void gantry_watch_free(GantryWatch *watch);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryWatch, gantry_watch_free)
