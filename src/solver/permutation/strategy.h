/* How the engines for shops with one order of the jobs share a budget. */
#pragma once

#include "solver/run.h"

bool gantry_permutation_accepts(const GantryShop *shop, GantryObjective objective);

/* Improves on the best plan until the clock `until`. */
void gantry_permutation_strategy(GantryRun *run, double until);
