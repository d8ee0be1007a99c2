/* The judge of every schedule, whoever made it. It shares no logic with the timetable builder. */
#pragma once

#include "shop/shop.h"

/* Holds the schedule against every rule of the format. On success it fills in `measures`, unless
 * that is NULL; those of a partial schedule count each job as far as it is scheduled. Otherwise the
 * error (GANTRY_ERROR_BROKEN_RULE) names the first broken rule and its tasks.
 *
 * Ask gantry_shop_outdates() first for a saved schedule: one that is out of date need not pass. */
bool gantry_check_schedule(const GantryShop *shop, const GantrySchedule *schedule,
                           GantryMeasures *measures, GError **error);
