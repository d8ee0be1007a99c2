#include "model/notation.h"

#define YEAR_10000 (3652059 * GANTRY_DAY)

static GantryText fixed_point(gint64 value, gint64 unit, int decimals)
{
    GantryText result;
    int length =
        g_snprintf(result.text, sizeof result.text, "%s%" G_GINT64_FORMAT ".%0*" G_GINT64_FORMAT,
                   value < 0 ? "-" : "", ABS(value / unit), decimals, ABS(value % unit));
    while (result.text[length - 1] == '0')
        length--;
    if (result.text[length - 1] == '.')
        length--;
    result.text[length] = '\0';
    return result;
}

GantryText gantry_notation_time(GantryTime time)
{
    return fixed_point(time, GANTRY_MINUTE, 3);
}

GantryText gantry_notation_decimal(GantryDecimal decimal)
{
    return fixed_point(decimal, GANTRY_ONE, 9);
}

GantryText gantry_notation_clock(GantryClock clock)
{
    const GDate date = gantry_clock_to_date(clock);
    const int minute = (int)(clock % GANTRY_DAY / GANTRY_MINUTE);
    const int second = (int)((clock % GANTRY_MINUTE * 60 + GANTRY_MINUTE / 2) / GANTRY_MINUTE);
    GantryText result;
    const int length = g_snprintf(result.text, sizeof result.text, "%04d-%02d-%02dT%02d:%02d",
                                  g_date_get_year(&date), (int)g_date_get_month(&date),
                                  g_date_get_day(&date), minute / 60, minute % 60);
    if (second > 0)
        g_snprintf(result.text + length, sizeof result.text - length, ":%02d", MIN(second, 59));
    return result;
}

GantryText gantry_notation_moment(GantryTime moment, GantryClock start)
{
    if (start == GANTRY_UNSET)
        return gantry_notation_time(moment);
    const GantryClock clock = start + moment;
    const bool on_a_second = clock * 60 % GANTRY_MINUTE == 0;
    if (on_a_second && clock >= 0 && clock < YEAR_10000)
        return gantry_notation_clock(clock);
    return gantry_notation_time(moment);
}

GantryText gantry_notation_time_of_day(GantryTime time)
{
    GantryText result;
    g_snprintf(result.text, sizeof result.text, "%02d:%02d", (int)(time / GANTRY_HOUR),
               (int)(time % GANTRY_HOUR / GANTRY_MINUTE));
    return result;
}

GantryClock gantry_clock_from_date(const GDate *date)
{
    return (GantryClock)(g_date_get_julian(date) - 1) * GANTRY_DAY;
}

GDate gantry_clock_to_date(GantryClock clock)
{
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, (guint32)(MAX(clock, 0) / GANTRY_DAY + 1));
    return date;
}
