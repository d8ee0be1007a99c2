/* Durations, numbers and dates as people type them. For files, see notation.h.
 *
 * The parsers ignore surrounding space and take a point or a comma as the decimal sign. They round
 * to what a project can hold, and refuse what it cannot. On failure they leave the result alone,
 * and the message quotes the text. An empty text is a failure: the caller knows what it means. */
#pragma once

#include "model/display.h"

/* "90" in the project's unit, "1:30", "1.5 h", "1,5 h", "1h30", "45 s", "2 d 4 h". */
bool gantry_typing_parse_duration(const GantryProject *project, const char *text,
                                  GantryTime *duration, GError **error);

/* The same, in minutes with six decimals. */
bool gantry_typing_parse_per_piece(const GantryProject *project, const char *text,
                                   GantryDecimal *minutes, GError **error);

/* "1.5", "1,5", "180 000", "1,200.50". "1,200" is 1200, unless the locale has a decimal comma. */
bool gantry_typing_parse_number(const char *text, GantryDecimal least, GantryDecimal most,
                                GantryDecimal *number, GError **error);

/* "6", "6:30", "6.30", "0630", "2 pm", up to "24:00": the time since midnight. */
bool gantry_typing_parse_time_of_day(const char *text, GantryTime *time, GError **error);

/* "11/3" in the locale's order, "11.3.27 14:00", "2027-03-11", "Thu 11 Mar 09:26", "Friday". A
 * date without a year lies at most three months before `near`, unless its weekday says otherwise;
 * a bare weekday is the next from there. A missing time is `time_of_day`. */
bool gantry_typing_parse_clock(const char *text, GantryClock near, GantryTime time_of_day,
                               GantryClock *clock, GError **error);

/* A clock as above, or a duration with a unit or sign, counted from time zero. Where the project
 * has no start, any duration. */
bool gantry_typing_parse_moment(const GantryProject *project, const char *text,
                                GantryTime time_of_day, GantryTime *moment, GError **error);

/* Texts for a field that is edited: unlike those of display.h, they parse back to the value. */
GantryPhrase gantry_typing_duration(const GantryProject *project, GantryTime duration);
GantryPhrase gantry_typing_per_piece(const GantryProject *project, GantryDecimal minutes);
GantryPhrase gantry_typing_number(GantryDecimal number);
GantryPhrase gantry_typing_moment(const GantryProject *project, GantryTime moment);

/* A typed or pasted name as a project can hold it: valid text on one line, without surrounding
 * space, interned. NULL if nothing is left. */
const char *gantry_typing_name(const GantryProject *project, const char *text);
