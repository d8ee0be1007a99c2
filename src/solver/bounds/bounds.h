/* Lower bounds that hold for every shop. They leave out buffers and rules of order, and count
 * calendars only along each job, all of which can only make a schedule worse. */
#pragma once

#include "shop/plan.h"

/* No schedule that keeps the pins and the `now` of `start` has a lower value. */
double gantry_lower_bound(const GantryPlan *start, GantryObjective objective);
