/* What the window says about a schedule. */
#pragma once

#include "model/display.h"

/* Its name, or words that stand in for one. */
GantryPhrase gantry_schedule_title(const GantrySchedule *schedule);

/* "Best possible", or "At most 2% from the best possible"; empty where the bound is too weak to
 * tell a planner anything. */
GantryPhrase gantry_schedule_quality(const GantryFigures *figures);
