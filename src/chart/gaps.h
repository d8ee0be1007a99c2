/* The closed time that a chart leaves out. With the gaps cut away, moments lie on "shown time",
 * which is what a view's origin and scale measure. Every function takes NULL for no gaps. */
#pragma once

#include "shop/shop.h"

typedef struct {
    GantryTime from;
    GantryTime to;
    GantryTime hidden_before; /* the length of all earlier gaps */
} GantryGap;

typedef struct {
    GantryGap *gaps; /* sorted */
    int count;
} GantryGaps;

/* The long periods before `end` in which every machine with a calendar is closed and no other has
 * work. NULL if there are none. */
GantryGaps *gantry_gaps_new(const GantryShop *shop, const GantrySchedule *schedule, GantryTime end);
void gantry_gaps_free(GantryGaps *gaps);

/* The gap with from <= moment < to, or NULL. */
const GantryGap *gantry_gaps_find(const GantryGaps *gaps, GantryTime moment);

/* All moments of a gap have the same shown time; the way back leads to its end. */
GantryTime gantry_gaps_to_shown(const GantryGaps *gaps, GantryTime moment);
GantryTime gantry_gaps_to_moment(const GantryGaps *gaps, GantryTime shown);
