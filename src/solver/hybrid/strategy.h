/* The makespan of a hybrid flow shop: first by one list of the jobs, forward and mirrored, then by
 * each machine's own order. */
#pragma once

#include "solver/run.h"

bool gantry_hybrid_accepts(const GantryShop *shop, GantryObjective objective);
void gantry_hybrid_strategy(GantryRun *run, double until);
