/* Simulated annealing over one order of whole jobs, with their routes. Each step goes where it ends
 * first, unless a move has fixed its machine. Such a plan keeps the rules of order and never
 * deadlocks, so this takes every shop and every objective. */
#pragma once

#include "solver/general/annealing.h"

/* Searches from the job order of a complete plan until the worker's slice is spent. */
void gantry_sequence_search(GantryWorker *worker, const GantryPlan *from, GantryGuideMode mode,
                            GantryCooling cooling);
