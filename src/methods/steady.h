/* Keeps a re-planned schedule close to the one that the floor knows. */
#pragma once

#include "shop/plan.h"

/* A plan that is no worse than `best` by the objective, in which work has gone back to its route,
 * machine and turn in `old` wherever that costs nothing. It is `old` itself, completed, unless
 * `best` beats that. The effort is bounded, and ends at `deadline` on the monotonic clock. */
GantryPlan *gantry_steady_plan(const GantryPlan *old, const GantryPlan *best,
                               GantryObjective objective, gint64 deadline);
