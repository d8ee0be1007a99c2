/* From a shop to a checked schedule, by any method of the table. */
#pragma once

#include "shop/shop.h"

#include <gio/gio.h>

/* Called on the thread of gantry_solve() with each better schedule, which has passed the checker.
 * Improvements that follow each other within a few hundredths of a second arrive as one. Take a
 * reference (gantry_item_ref()) to keep the schedule. */
typedef void (*GantryProgressFunc)(const GantrySchedule *schedule, gpointer user_data);

typedef struct {
    const char *method;
    const char *const *settings; /* "NAME=VALUE" texts, closed by NULL; may be NULL */
    GantryObjective objective;
    double seconds;    /* negative for no limit; a first schedule is made even past it */
    gint64 iterations; /* of counted work for each thread, or 0 for no limit */
    int threads;       /* 0 for all cores */
    guint32 seed;

    const GantrySchedule *from; /* to start from, keeping its pins; may be out of date, or NULL */
    GantryTime now;             /* to re-plan from, or GANTRY_UNSET */

    GCancellable *cancellable; /* ends the search within 0.1 s, which still returns its best */
    GantryProgressFunc progress;
    gpointer user_data;
} GantrySolveOptions;

/* The method "auto" for the project's objective: 10 s, all cores, seed 1. */
GantrySolveOptions gantry_solve_options_default(const GantryShop *shop);

/* Blocks until the search ends, and returns its best schedule with all figures filled in but no
 * id; see gantry_project_add_schedule(). Its strings belong to the shop's project.
 *
 * Fails with GANTRY_ERROR_USAGE for an unknown method or a wrong setting, GANTRY_ERROR_INPUT for a
 * shop that has problems or that the method refuses, and GANTRY_ERROR_NO_SCHEDULE with the reason
 * where no schedule is found. */
GantrySchedule *gantry_solve(const GantryShop *shop, const GantrySolveOptions *options,
                             GError **error);
