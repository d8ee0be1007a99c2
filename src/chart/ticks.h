/* The divisions of the time axis: round numbers, or round times and dates where the project has a
 * start. */
#pragma once

#include "chart/gaps.h"
#include "model/display.h"

typedef struct {
    GantryTime moment;
    GantryPhrase label;
} GantryTick;

/* Each tier holds GantryTick, from the last at or before the period to the first after it. */
typedef struct {
    GArray *minor;
    GArray *major; /* the days, months or years that the minor ticks lie in; may be empty */
    bool minor_names_periods; /* such as days, rather than moments */
} GantryTicks;

/* `em` is the time that is as long as the font is high. The ticks are as close as their labels
 * allow. Those that name a moment in one of the `gaps`, which may be NULL, are left out. */
GantryTicks gantry_ticks_make(const GantryProject *project, const GantryGaps *gaps, GantryTime from,
                              GantryTime to, double em);
void gantry_ticks_clear(GantryTicks *ticks);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GantryTicks, gantry_ticks_clear)
