/* The exact number types that every layer shares. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* A duration, or a moment counted from the project's time zero, in thousandths of a minute. */
typedef gint64 GantryTime;

#define GANTRY_MINUTE ((GantryTime)1000)
#define GANTRY_HOUR (60 * GANTRY_MINUTE)
#define GANTRY_DAY (24 * GANTRY_HOUR)
#define GANTRY_WEEK (7 * GANTRY_DAY)

/* No duration or moment in a project's data lies further from zero: about 57 years. */
#define GANTRY_TIME_LIMIT (30000000 * GANTRY_MINUTE)

/* Later than any schedule ends, yet small enough that thousands of them add up safely. */
#define GANTRY_NEVER ((GantryTime)1 << 50)

/* A wall-clock date and time, in GantryTime units since 0001-01-01T00:00, which was a Monday. */
typedef gint64 GantryClock;

/* A speed, quantity, weight, cost or time for one piece, in billionths. */
typedef gint64 GantryDecimal;

#define GANTRY_ONE ((GantryDecimal)1000000000)

/* An optional time, clock or decimal that is not given. */
#define GANTRY_UNSET G_MININT64

static inline double gantry_time_to_minutes(GantryTime time)
{
    return (double)time / (double)GANTRY_MINUTE;
}

static inline double gantry_decimal_to_double(GantryDecimal decimal)
{
    return (double)decimal / (double)GANTRY_ONE;
}
