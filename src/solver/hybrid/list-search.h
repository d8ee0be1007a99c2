/* Simulated annealing on one list of the jobs of a line. */
#pragma once

#include "solver/hybrid/line.h"
#include "solver/run.h"

/* Searches for the worker's slice, offers what it finds, and returns the best plan of its own. It
 * starts from `list`, where it leaves that plan's list. */
GantryPlan *gantry_list_search(GantryWorker *worker, const GantryHybrid *line, int *list);
