/* A calendar's weekly hours, minute by minute, so that editing need not mind how shifts overlap.
 * Days count from Monday, which is 0. */
#pragma once

#include "model/plant.h"

#define GANTRY_DAYS_IN_WEEK 7
#define GANTRY_MINUTES_IN_DAY (24 * 60)
#define GANTRY_MINUTES_IN_WEEK (GANTRY_DAYS_IN_WEEK * GANTRY_MINUTES_IN_DAY)

typedef struct {
    bool works[GANTRY_MINUTES_IN_WEEK];
} GantryWeek;

/* `shifts` holds GantryShift. */
void gantry_week_read(GantryWeek *week, const GArray *shifts);

/* Replaces the content of `shifts`. Days with the same hours share a shift, and work of less than a
 * day that passes midnight stays one shift. */
void gantry_week_write(const GantryWeek *week, GArray *shifts);

/* Sets the minutes from `from` to before `to`, counted from that day's midnight. */
void gantry_week_paint(GantryWeek *week, int day, int from, int to, bool works);

int gantry_week_working_minutes(const GantryWeek *week);

/* The shifts that begin on the day: "06:00–10:00, 10:30–14:00", or "" for none. Free it. */
char *gantry_week_describe_day(const GantryWeek *week, int day);

/* Replaces those shifts by typed ones, such as "6-10, 10:30-14" or "22-6". */
bool gantry_week_type_day(GantryWeek *week, int day, const char *text, GError **error);
