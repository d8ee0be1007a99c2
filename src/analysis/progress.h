/* What the floor has done, as edits to a draft of the project (see model/document.h). */
#pragma once

#include "model/project.h"

/* Marks a task of the draft's schedule as done at its planned times, and with it the order's
 * earlier steps. A schedule that was up to date stays so, without those tasks, if it still holds.
 */
void gantry_mark_done(GantryProject *draft, const char *schedule, const char *job, int step);

/* The same for every task that ends by the moment, or that starts before it. Each returns their
 * number. A machine stays set up for the last of them, and is free from its end. The first also
 * moves the `now` of a schedule that is up to date on to the moment. */
guint gantry_mark_done_until(GantryProject *draft, const char *schedule, GantryTime moment);
guint gantry_mark_begun_as_done(GantryProject *draft, const char *schedule, GantryTime moment);

/* Takes each changeover that starts before the moment out of the schedule. Its machine is set up
 * for the step, and free from the step's start. */
void gantry_finish_changeovers(GantryProject *draft, const char *schedule, GantryTime moment);

/* Takes back the marks on an order's steps from `step` (counted from 1) on. */
void gantry_mark_not_done(GantryProject *draft, const char *job, int step);

/* Declares a schedule up to date for the draft's data and measures it, if it passes the checker. */
bool gantry_refresh_schedule(const GantryProject *draft, GantrySchedule *schedule);
