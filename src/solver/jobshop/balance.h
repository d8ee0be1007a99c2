/* Routes and machines that give the busiest machines little work, whatever the order. */
#pragma once

#include "solver/jobshop/draft.h"
#include "solver/run.h"

/* Anneals the draft's routes and machines with `n_tries` changes of one job each. `heat` is the
 * first temperature, in mean durations. A job on a new route stays where it was in time. */
void gantry_balance_draft(GantryDraft *draft, GantryWorker *worker, int n_tries, double heat);
