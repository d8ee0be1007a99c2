/* Numbers and dates as files and the command line spell them: exact, and the same in any locale. */
#pragma once

#include "model/units.h"

/* A number or a date as text, by value, so that a caller has nothing to free. */
typedef struct {
    char text[40];
} GantryText;

/* "12.5": minutes or a decimal, without trailing zeros. */
GantryText gantry_notation_time(GantryTime time);
GantryText gantry_notation_decimal(GantryDecimal decimal);

/* "2027-01-04T06:00", with seconds if it has any. */
GantryText gantry_notation_clock(GantryClock clock);

/* A date and time where the project has a `start` and that is exact; else minutes. */
GantryText gantry_notation_moment(GantryTime moment, GantryClock start);

/* "06:00", for a time since midnight. */
GantryText gantry_notation_time_of_day(GantryTime time);

/* The clock at midnight of a valid date, and the date of a clock. */
GantryClock gantry_clock_from_date(const GDate *date);
GDate gantry_clock_to_date(GantryClock clock);

/* The parsers take a whole text without surrounding space. Numbers have a decimal point and may
 * have an exponent. On failure they leave the result alone, and the message quotes the text. */

/* Minutes from `least` to `most`, with at most three decimals. */
bool gantry_notation_parse_time(const char *text, GantryTime least, GantryTime most,
                                GantryTime *time, GError **error);

/* The same, from zero to GANTRY_TIME_LIMIT. */
bool gantry_notation_parse_duration(const char *text, GantryTime *time, GError **error);

/* Minutes for one piece: like a duration, with at most six decimals. */
bool gantry_notation_parse_per_piece(const char *text, GantryDecimal *minutes, GError **error);

/* A number from `least` to `most`, rounded to nine decimals. */
bool gantry_notation_parse_decimal(const char *text, GantryDecimal least, GantryDecimal most,
                                   GantryDecimal *decimal, GError **error);

bool gantry_notation_parse_integer(const char *text, gint64 least, gint64 most, gint64 *integer,
                                   GError **error);

/* "06:00", up to "24:00": the time since midnight. */
bool gantry_notation_parse_time_of_day(const char *text, GantryTime *time, GError **error);

/* "2027-01-04T06:00", optionally with seconds, or with a space for the T. */
bool gantry_notation_parse_clock(const char *text, GantryClock *clock, GError **error);

/* Minutes since time zero or, unless the project's `start` is GANTRY_UNSET, a date and time. It
 * lies within GANTRY_TIME_LIMIT of zero. */
bool gantry_notation_parse_moment(const char *text, GantryClock start, GantryTime *moment,
                                  GError **error);
