/* The review of a project as it came from a file: is it complete, and do its schedules hold?
 * Errors read "PATH:LINE: what is wrong". */
#pragma once

#include "shop/shop.h"

typedef enum {
    GANTRY_VERDICT_VALID,
    GANTRY_VERDICT_OUT_OF_DATE, /* made for other data, and so not held to the rules */
    GANTRY_VERDICT_BROKEN,
} GantryVerdict;

/* Fails with a line for each of the shop's problems. */
bool gantry_review_shop(const GantryShop *shop, const char *path, GError **error);

/* Likewise for today's plant and, once that is complete, for each scenario. */
bool gantry_review_project(const GantryProject *project, const char *path, GError **error);

/* The shop that a saved schedule is for; today's plant if its scenario is gone. */
GantryShop *gantry_review_find_shop(const GantryProject *project, const GantrySchedule *schedule);

/* Sets `error` for a broken schedule, and `measures`, which may be NULL, for a valid one. */
GantryVerdict gantry_review_schedule(const GantryShop *shop, const GantrySchedule *schedule,
                                     const char *path, GantryMeasures *measures, GError **error);
