/* Simulated annealing over routes, machines and each machine's own order. It takes every shop
 * whose machines may have different orders, and every objective. */
#pragma once

#include "solver/general/annealing.h"

/* Searches from a complete plan until the worker's slice is spent. */
void gantry_board_search(GantryWorker *worker, const GantryPlan *from, GantryGuideMode mode,
                         GantryCooling cooling);
