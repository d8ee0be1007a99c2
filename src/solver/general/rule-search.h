/* A search over the parameters of the ATCS rule. On a large plant, the right look-ahead gains more
 * than thousands of single moves, and it costs only a few dozen passes to find. */
#pragma once

#include "solver/run.h"

/* Offers each plan, until the slice is spent or the parameters have settled. */
void gantry_rule_search(GantryWorker *worker);
