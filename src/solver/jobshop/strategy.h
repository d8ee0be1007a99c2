/* Job shops, flexible or not: a small population of schedules, each improved by tabu search. */
#pragma once

#include "solver/run.h"

bool gantry_jobshop_accepts(const GantryShop *shop, GantryObjective objective);
void gantry_jobshop_strategy(GantryRun *run, double until);
