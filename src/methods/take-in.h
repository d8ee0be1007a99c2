/* The start of a re-plan that has new orders. */
#pragma once

#include "shop/plan.h"

/* A copy of `old`. If some of the orders that it lacks are better let in at once than after all
 * others, it is completed in that way. A search finds this only slowly, one step at a time. */
GantryPlan *gantry_take_in_new_orders(const GantryPlan *old, GantryObjective objective);
