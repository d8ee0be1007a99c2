/* One run of gantry_solve() on a thread of its own, which reports to the main loop. */
#pragma once

#include "methods/solve.h"

typedef struct GantrySearch GantrySearch;

/* Called in the main loop when the search has a better schedule or has ended. It may finish it. */
typedef void (*GantrySearchFunc)(GantrySearch *search, gpointer user_data);

/* The search holds its own references, and sets the options' cancellable and progress function.
 * `options->settings` must outlive it. */
GantrySearch *gantry_search_start(const GantryShop *shop, const GantrySolveOptions *options,
                                  GantrySearchFunc notify, gpointer user_data);

/* A new reference to the best schedule so far, or NULL. */
GantrySchedule *gantry_search_ref_best(GantrySearch *search);

/* The share of its time that has gone, from 0 to 1; negative if it has no limit. */
double gantry_search_progress(const GantrySearch *search);

/* Asks it to end, and does not wait. */
void gantry_search_stop(GantrySearch *search);
bool gantry_search_is_stopping(const GantrySearch *search);
bool gantry_search_has_ended(GantrySearch *search);

/* Stops the search, waits for it, frees it, and returns what gantry_solve() did. */
GantrySchedule *gantry_search_finish(GantrySearch *search, GError **error);
