/* The moment that counts as now. */
#pragma once

#include "model/project.h"

/* The time on the wall if it lies between the project's start and `end`. Otherwise the moment that
 * the schedule was re-planned from, or GANTRY_UNSET. */
GantryTime gantry_find_now(const GantryProject *project, const GantrySchedule *schedule,
                           GantryTime end);
