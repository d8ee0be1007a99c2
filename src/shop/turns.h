/* Changes one operation's turn in a plan's list. All others keep their order on their machines. */
#pragma once

#include "shop/plan.h"

/* Returns the position that the operation had. */
int gantry_plan_take_out(GantryPlan *plan, int operation);
void gantry_plan_take_out_job(GantryPlan *plan, int job);

/* Lists an operation whose choice is set: just ahead of `successor` on its machine, or last there
 * for GANTRY_NONE, and as near to `position` as that allows. It gets no buffer place.
 *
 * Returns GANTRY_NONE. If the operation would wait for itself, nothing changes, and the result is
 * an operation that would have to come both before and after it. */
int gantry_plan_put_in(GantryPlan *plan, int operation, int successor, int position);
