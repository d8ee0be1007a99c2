/* The default search. It looks at the shop's shape and shares the budget among the engines. */
#pragma once

#include "solver/dispatch.h"
#include "solver/run.h"

void gantry_auto_run(GantryRun *run);

/* One dispatching rule as a method of its own. It searches only if the rule misses a pin. */
void gantry_auto_run_rule(GantryRun *run, const GantryDispatch *how);
