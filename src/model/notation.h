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

/* The clock at midnight of a valid date, and the date of a clock. */
GantryClock gantry_clock_from_date(const GDate *date);
GDate gantry_clock_to_date(GantryClock clock);
