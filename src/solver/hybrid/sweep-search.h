/* Simulated annealing on each machine's own order in a line with unlimited buffers. */
#pragma once

#include "solver/hybrid/line.h"
#include "solver/run.h"

/* Searches from a complete plan until the worker's slice is spent. The line is no mirror. */
void gantry_sweep_search(GantryWorker *worker, const GantryHybrid *line, const GantryPlan *from);
