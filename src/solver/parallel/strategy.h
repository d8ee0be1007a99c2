/* The makespan of parallel machines, alike or not: one step a job, and no changeovers. */
#pragma once

#include "solver/run.h"

bool gantry_parallel_accepts(const GantryShop *shop, GantryObjective objective);
void gantry_parallel_strategy(GantryRun *run, double until);
