/* Annealing on the order of a cell. Where families stay together, jobs move within their family's
 * block, and blocks move whole. */
#pragma once

#include "solver/run.h"

/* Searches from the worker's best plan for the rest of its slice. */
void gantry_cell_search(GantryWorker *worker);
