#include "model/display.h"

#include "model/notation.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* 31 December 9999, the last day that a date can show. */
#define LAST_CLOCK (3652058 * GANTRY_DAY)

static const char *const weekday_names[] = {
    NC_("weekday", "Mon"), NC_("weekday", "Tue"), NC_("weekday", "Wed"), NC_("weekday", "Thu"),
    NC_("weekday", "Fri"), NC_("weekday", "Sat"), NC_("weekday", "Sun"),
};

static const char *const month_names[] = {
    NC_("month", "Jan"), NC_("month", "Feb"), NC_("month", "Mar"), NC_("month", "Apr"),
    NC_("month", "May"), NC_("month", "Jun"), NC_("month", "Jul"), NC_("month", "Aug"),
    NC_("month", "Sep"), NC_("month", "Oct"), NC_("month", "Nov"), NC_("month", "Dec"),
};

GantryPhrase gantry_phrase(const char *format, ...)
{
    GantryPhrase phrase;
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(phrase.text, sizeof phrase.text, format, arguments);
    va_end(arguments);

    const char *valid_end = NULL;
    g_utf8_validate(phrase.text, -1, &valid_end);
    phrase.text[valid_end - phrase.text] = '\0';
    return phrase;
}

GantryPhrase gantry_display_number(double number, int decimals)
{
    double digits = round(number * pow(10, decimals));
    for (; decimals > 0 && fmod(digits, 10) == 0; decimals--)
        digits /= 10;
    return gantry_phrase("%.*f", decimals, digits == 0 ? 0 : digits / pow(10, decimals));
}

GantryPhrase gantry_display_percent(double share)
{
    /* Translators: a percentage. */
    return gantry_phrase(_("%.0f%%"), 100 * share);
}

double gantry_display_units_per_minute(const GantryProject *project)
{
    switch (project->unit) {
    case GANTRY_UNIT_SECONDS:
        return 60;
    case GANTRY_UNIT_HOURS:
        return 1.0 / 60;
    default:
        return 1;
    }
}

const char *gantry_display_unit_sign(const GantryProject *project)
{
    switch (project->unit) {
    case GANTRY_UNIT_SECONDS:
        return C_("seconds", "s");
    case GANTRY_UNIT_HOURS:
        return C_("hours", "h");
    default:
        return C_("minutes", "min");
    }
}

static GantryPhrase in_project_unit(const GantryProject *project, GantryTime time)
{
    const double units = gantry_time_to_minutes(time) * gantry_display_units_per_minute(project);
    const int decimals = project->unit == GANTRY_UNIT_SECONDS ? 1 : 3;
    return gantry_phrase("%s %s", gantry_display_number(units, decimals).text,
                         gantry_display_unit_sign(project));
}

static GantryPhrase in_hours_and_minutes(GantryTime duration)
{
    const gint64 minutes = (ABS(duration) + GANTRY_MINUTE / 2) / GANTRY_MINUTE;
    const gint64 hours = duration < 0 ? -(minutes / 60) : minutes / 60;
    const GantryPhrase hours_text = gantry_display_number((double)hours, 0);
    if (minutes % 60 == 0)
        return gantry_phrase(_("%s h"), hours_text.text);
    return gantry_phrase(_("%s h %d min"), hours_text.text, (int)(minutes % 60));
}

GantryPhrase gantry_display_duration(const GantryProject *project, GantryTime duration)
{
    if (project->unit != GANTRY_UNIT_AUTOMATIC || project->start == GANTRY_UNSET ||
        ABS(duration) < GANTRY_MINUTE)
        return in_project_unit(project, duration);
    if (ABS(duration) >= GANTRY_HOUR)
        return in_hours_and_minutes(duration);
    return gantry_phrase("%s %s", gantry_display_number(gantry_time_to_minutes(duration), 1).text,
                         gantry_display_unit_sign(project));
}

static GantryPhrase time_of_day(GantryClock clock)
{
    const int minute = (int)(clock % GANTRY_DAY / GANTRY_MINUTE);
    const int second = (int)((clock % GANTRY_MINUTE * 60 + GANTRY_MINUTE / 2) / GANTRY_MINUTE);
    if (second == 0)
        return gantry_phrase("%02d:%02d", minute / 60, minute % 60);
    return gantry_phrase("%02d:%02d:%02d", minute / 60, minute % 60, MIN(second, 59));
}

GantryPhrase gantry_display_clock(GantryClock clock, GantryClockStyle style)
{
    clock = CLAMP(clock, 0, LAST_CLOCK);
    const GDate date = gantry_clock_to_date(clock);
    const int day = g_date_get_day(&date);
    const int year = g_date_get_year(&date);
    const char *weekday =
        g_dpgettext2(GETTEXT_PACKAGE, "weekday", weekday_names[g_date_get_weekday(&date) - 1]);
    const char *month =
        g_dpgettext2(GETTEXT_PACKAGE, "month", month_names[g_date_get_month(&date) - 1]);

    switch (style) {
    case GANTRY_CLOCK_TIME:
        return time_of_day(clock);
    case GANTRY_CLOCK_DAY_NUMBER:
        return gantry_phrase("%d", day);
    case GANTRY_CLOCK_WEEKDAY:
        return gantry_phrase(C_("weekday, day", "%1$s %2$d"), weekday, day);
    case GANTRY_CLOCK_DAY:
        return gantry_phrase(C_("weekday, day, month", "%1$s %2$d %3$s"), weekday, day, month);
    case GANTRY_CLOCK_DATE:
        return gantry_phrase(C_("weekday, day, month, year", "%1$s %2$d %3$s %4$d"), weekday, day,
                             month, year);
    case GANTRY_CLOCK_MONTH:
        return gantry_phrase("%s", month);
    case GANTRY_CLOCK_MONTH_YEAR:
        return gantry_phrase(C_("month, year", "%1$s %2$d"), month, year);
    case GANTRY_CLOCK_YEAR:
        break;
    }
    return gantry_phrase("%d", year);
}

static int year_of(GantryClock clock)
{
    const GDate date = gantry_clock_to_date(MIN(clock, LAST_CLOCK));
    return g_date_get_year(&date);
}

GantryPhrase gantry_display_moment(const GantryProject *project, GantryTime moment)
{
    if (project->start == GANTRY_UNSET)
        return in_project_unit(project, moment);

    GantryClock clock = project->start + moment;
    if (project->unit != GANTRY_UNIT_SECONDS)
        clock = (clock + GANTRY_MINUTE / 2) / GANTRY_MINUTE * GANTRY_MINUTE;
    const bool same_year = year_of(clock) == year_of(project->start);
    const GantryClockStyle style = same_year ? GANTRY_CLOCK_DAY : GANTRY_CLOCK_DATE;
    return gantry_phrase(C_("date, time", "%1$s %2$s"), gantry_display_clock(clock, style).text,
                         gantry_display_clock(clock, GANTRY_CLOCK_TIME).text);
}
