/* Iterated local search for a shop with one machine whose jobs are all there at the start. */
#pragma once

#include "solver/run.h"

bool gantry_single_accepts(const GantryShop *shop, GantryObjective objective);
void gantry_single_strategy(GantryRun *run, double until);
