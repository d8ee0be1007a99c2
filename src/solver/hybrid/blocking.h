/* Turns a list of all jobs into a schedule of a line with limited buffers, event by event: jobs
 * enter in the list's order, move on as soon as there is room, and queue first come, first served
 * (Wardono, Fathi 2004). It cannot deadlock. */
#pragma once

#include "solver/hybrid/decoder.h"

typedef struct GantryBlocking GantryBlocking;

GantryBlocking *gantry_blocking_new(const GantryHybrid *line);
void gantry_blocking_free(GantryBlocking *blocking);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryBlocking, gantry_blocking_free)

/* Writes the decisions to `plan` too, unless that is NULL. */
GantryListOutcome gantry_blocking_run(GantryBlocking *blocking, const int *list, GantryPlan *plan);
