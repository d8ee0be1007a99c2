/* What the floor has done, as edits to a draft of the project (see model/document.h). */
#pragma once

#include "model/project.h"

/* Marks a task of the draft's schedule as done at its planned times, and with it the order's
 * earlier steps. A schedule that was up to date stays so, without those tasks, if it still holds.
 */
void gantry_mark_done(GantryProject *draft, const char *schedule, const char *job, int step);

/* The same for every task that ends by the moment. Returns their number. */
guint gantry_mark_done_until(GantryProject *draft, const char *schedule, GantryTime moment);

/* Takes back the marks on an order's steps from `step` (counted from 1) on. */
void gantry_mark_not_done(GantryProject *draft, const char *job, int step);
