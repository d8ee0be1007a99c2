/* Pins that no search could keep. */
#pragma once

#include "shop/plan.h"

/* Fails with GANTRY_ERROR_NO_SCHEDULE, naming the steps, if a pin lies outside its machine's
 * working time, overlaps another, or leaves too little time for the steps before it. Pins that pass
 * may still be impossible together. */
bool gantry_check_pins(const GantryPlan *plan, GError **error);
