/* Durations, moments and numbers as people read them. For files, see notation.h.
 *
 * Names of days and months come from the translation and not from the C library, so every result
 * is valid UTF-8 in the Gregorian calendar, whatever the locale. */
#pragma once

#include "model/project.h"

/* A few translated words, by value, so that a caller has nothing to free. */
typedef struct {
    char text[120];
} GantryPhrase;

/* Too long a text is cut between two characters. */
GantryPhrase gantry_phrase(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* "12.5": rounded to at most that many decimals, with the locale's decimal sign. */
GantryPhrase gantry_display_number(double number, int decimals);

/* "91%" for 0.91. */
GantryPhrase gantry_display_percent(double share);

/* In the project's unit. The automatic one gives "3 h 10 min" where the project has a start, and
 * "190 min" where it has none, as its moments are minutes too. */
GantryPhrase gantry_display_duration(const GantryProject *project, GantryTime duration);

/* "Thu 11 Mar 09:26", with the year if that is not the year of the project's start. Without a
 * start, the time since zero: "1278 min". */
GantryPhrase gantry_display_moment(const GantryProject *project, GantryTime moment);

/* The unit that bare numbers are in: how many of it make a minute, and its sign, such as "min". */
double gantry_display_units_per_minute(const GantryProject *project);
const char *gantry_display_unit_sign(const GantryProject *project);

typedef enum {
    GANTRY_CLOCK_TIME,       /* "09:26", with seconds if it has any */
    GANTRY_CLOCK_DAY_NUMBER, /* "11" */
    GANTRY_CLOCK_WEEKDAY,    /* "Thu 11" */
    GANTRY_CLOCK_DAY,        /* "Thu 11 Mar" */
    GANTRY_CLOCK_DATE,       /* "Thu 11 Mar 2027" */
    GANTRY_CLOCK_MONTH,      /* "Mar" */
    GANTRY_CLOCK_MONTH_YEAR, /* "Mar 2027" */
    GANTRY_CLOCK_YEAR,       /* "2027" */
} GantryClockStyle;

GantryPhrase gantry_display_clock(GantryClock clock, GantryClockStyle style);
