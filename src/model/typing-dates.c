/* Typed dates, times of day and moments. */
#include "model/typing-private.h"

#include "model/error.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <math.h>
#include <string.h>

#define DIGITS "0123456789"
#define SEPARATORS " ,./-"
#define LOOK_BACK (92 * GANTRY_DAY)
#define BUDDHIST_ERA 543
#define FIRST_BUDDHIST_YEAR 2400 /* no shop plans that far ahead in the common era */

/* What a text says of a date; 0 where it says nothing. */
typedef struct {
    int year;
    int month;
    int day;
    int weekday;
    int numbers[3];
    int count;
} DateParts;

static int number_in(const GMatchInfo *match, int group)
{
    g_autofree char *digits = g_match_info_fetch(match, group);
    return digits != NULL ? (int)g_ascii_strtoll(digits, NULL, 10) : 0;
}

static bool scan_time_of_day(const char *simple, GantryTime *time)
{
    g_autoptr(GRegex) pattern = g_regex_new(
        "^([0-9]{1,2})(?:[:.h]?([0-5][0-9])(?::([0-5][0-9]))?)? ?(?:h|([ap])\\.?m\\.?)?$", 0, 0,
        NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(pattern, simple, 0, &match))
        return false;
    int hour = number_in(match, 1);
    g_autofree char *half = g_match_info_fetch(match, 4);
    if (half != NULL && *half != '\0') {
        if (hour < 1 || hour > 12)
            return false;
        hour = hour % 12 + (*half == 'p' ? 12 : 0);
    }
    *time = hour * GANTRY_HOUR + number_in(match, 2) * GANTRY_MINUTE +
            (number_in(match, 3) * GANTRY_MINUTE + 30) / 60;
    return *time <= GANTRY_DAY;
}

bool gantry_typing_parse_time_of_day(const char *text, GantryTime *time, GError **error)
{
    g_autofree char *simple = gantry_typing_simplify(text);
    GantryTime result = 0;
    if (!scan_time_of_day(simple, &result) || result % GANTRY_MINUTE != 0)
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("“%s” is not a time of day from 00:00 to 24:00"), text);
    *time = result;
    return true;
}

/* Cuts a time of day off the end of `simple`, if it has one. False if that is impossible. */
static bool take_time_of_day(char *simple, GantryTime *time)
{
    g_autoptr(GRegex) pattern = g_regex_new(
        "(?:^| |(?<=[0-9])t)([0-9]{1,2}(?:[:h][0-9:]*(?: ?[ap]\\.?m\\.?)?| ?[ap]\\.?m\\.?))$", 0, 0,
        NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(pattern, simple, 0, &match))
        return true;
    g_autofree char *ending = g_match_info_fetch(match, 1);
    int start = 0;
    g_match_info_fetch_pos(match, 0, &start, NULL);
    simple[start] = '\0';
    return scan_time_of_day(ending, time);
}

static char *without_dots(const char *text)
{
    g_autofree char *simple = gantry_typing_simplify(text);
    GString *word = g_string_new(simple);
    g_string_replace(word, ".", "", 0);
    return g_string_free(word, FALSE);
}

static bool abbreviates(const char *word, const char *name)
{
    g_autofree char *whole = without_dots(name);
    return g_str_equal(word, whole) || (strlen(word) >= 3 && g_str_has_prefix(whole, word));
}

static GantryClock clock_of(int year, int month, int day)
{
    if (year < 1 || year > 9999 || month > 12 || day > 31 ||
        !g_date_valid_dmy((GDateDay)day, (GDateMonth)month, (GDateYear)year))
        return GANTRY_UNSET;
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, (GDateDay)day, (GDateMonth)month, (GDateYear)year);
    return gantry_clock_from_date(&date);
}

/* Names are those of the locale, or those that the program shows. */
static bool read_word(const char *word, DateParts *parts)
{
    for (int month = 1; month <= 12; month++) {
        const GantryPhrase shown = gantry_display_clock(clock_of(1, month, 1), GANTRY_CLOCK_MONTH);
        if (abbreviates(word, shown.text) || abbreviates(word, nl_langinfo(MON_1 + month - 1)) ||
            abbreviates(word, nl_langinfo(ABMON_1 + month - 1))) {
            parts->month = month;
            return true;
        }
    }
    for (int weekday = 1; weekday <= 7; weekday++) {
        GantryPhrase shown = gantry_display_clock((weekday - 1) * GANTRY_DAY, GANTRY_CLOCK_WEEKDAY);
        g_strdelimit(shown.text, DIGITS ",", ' ');
        if (abbreviates(word, shown.text) || abbreviates(word, nl_langinfo(DAY_1 + weekday % 7))) {
            parts->weekday = weekday;
            return true;
        }
    }
    return false;
}

static bool split_date(const char *text, DateParts *parts)
{
    for (text += strspn(text, SEPARATORS); *text != '\0'; text += strspn(text, SEPARATORS)) {
        size_t length = strspn(text, DIGITS);
        if (length > 4 || (length > 0 && parts->count == G_N_ELEMENTS(parts->numbers)))
            return false;
        if (length > 0) {
            parts->numbers[parts->count++] = (int)g_ascii_strtoll(text, NULL, 10);
        } else {
            length = strcspn(text, DIGITS " ,/-");
            g_autofree char *dotted = g_strndup(text, length);
            g_autofree char *word = without_dots(dotted);
            if (!read_word(word, parts))
                return false;
        }
        text += length;
    }
    return true;
}

static bool locale_puts_first(const char *letters, const char *other_letters)
{
    const char *format = nl_langinfo(D_FMT);
    return strcspn(format, letters) < strcspn(format, other_letters);
}

/* Decides which number is what. With dots, the day comes first in every country. */
static bool assign_numbers(DateParts *parts, bool has_dots)
{
    const int *numbers = parts->numbers;
    const int without_year = parts->month != 0 ? 1 : 2;
    if (parts->count != without_year && parts->count != without_year + 1)
        return false;
    const bool has_year = parts->count > without_year;
    const bool year_first =
        has_year && (numbers[0] > 31 ||
                     (parts->count == 3 && numbers[2] <= 31 && locale_puts_first("yYF", "de")));
    if (has_year) {
        const int year = year_first ? *numbers++ : numbers[without_year];
        const int century = strstr(nl_langinfo(D_FMT), "%E") != NULL && year > 56 ? 2500 : 2000;
        parts->year = year < 100 ? century + year : year;
        parts->year -= parts->year >= FIRST_BUDDHIST_YEAR ? BUDDHIST_ERA : 0;
    }
    if (parts->month != 0) {
        parts->day = numbers[0];
        return true;
    }
    const bool prefers_month = !has_dots && locale_puts_first("mDF", "de");
    const bool month_first = year_first || numbers[1] > 12 || (prefers_month && numbers[0] <= 12);
    parts->month = numbers[month_first ? 0 : 1];
    parts->day = numbers[month_first ? 1 : 0];
    return true;
}

static int weekday_of(GantryClock clock)
{
    return (int)(clock % GANTRY_WEEK / GANTRY_DAY) + 1;
}

static GantryClock guess_year(const DateParts *parts, GantryClock near)
{
    const GDate date = gantry_clock_to_date(near);
    GantryClock guess = GANTRY_UNSET;
    for (int year = g_date_get_year(&date) + 1; year >= g_date_get_year(&date) - 1; year--) {
        const GantryClock day = clock_of(year, parts->month, parts->day);
        if (day != GANTRY_UNSET && weekday_of(day) == parts->weekday)
            return day;
        if (day != GANTRY_UNSET && day >= near - LOOK_BACK)
            guess = day;
    }
    return guess;
}

/* The clock at midnight, or GANTRY_UNSET. */
static GantryClock scan_date(const char *text, GantryClock near)
{
    DateParts parts = {0};
    if (!split_date(text, &parts))
        return GANTRY_UNSET;
    if (parts.count == 0 && parts.month == 0) {
        const int days = parts.weekday != 0 ? (parts.weekday - weekday_of(near) + 7) % 7 : 0;
        return near - near % GANTRY_DAY + days * GANTRY_DAY;
    }
    if (!assign_numbers(&parts, strchr(text, '.') != NULL))
        return GANTRY_UNSET;
    return parts.year != 0 ? clock_of(parts.year, parts.month, parts.day)
                           : guess_year(&parts, near);
}

bool gantry_typing_parse_clock(const char *text, GantryClock near, GantryTime time_of_day,
                               GantryClock *clock, GError **error)
{
    g_autofree char *simple = gantry_typing_simplify(text);
    const bool is_blank = simple[strspn(simple, SEPARATORS)] == '\0';
    const bool has_sound_time = !is_blank && take_time_of_day(simple, &time_of_day);
    const GantryClock day = has_sound_time ? scan_date(simple, near) : GANTRY_UNSET;
    if (day == GANTRY_UNSET)
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is not a date like %s 14:00"), text,
                           gantry_display_clock(near, GANTRY_CLOCK_DATE).text);
    *clock = day + time_of_day;
    return true;
}

static bool scan_offset(const GantryProject *project, const char *text, double *minutes)
{
    const double unit = 1 / gantry_display_units_per_minute(project);
    const char first = text[strspn(text, " ")];
    if (project->start == GANTRY_UNSET || first == '+' || first == '-')
        return gantry_typing_scan_minutes(text, unit, minutes);
    return strchr(text, ':') == NULL && gantry_typing_scan_minutes(text, NAN, minutes);
}

bool gantry_typing_parse_moment(const GantryProject *project, const char *text,
                                GantryTime time_of_day, GantryTime *moment, GError **error)
{
    double minutes = 0;
    if (!scan_offset(project, text, &minutes)) {
        if (project->start == GANTRY_UNSET)
            return gantry_fail(error, GANTRY_ERROR_INPUT,
                               _("“%s” is not a time like 90 or 8 h. For dates, give the project a "
                                 "start in its settings."),
                               text);
        GantryClock clock = 0;
        if (!gantry_typing_parse_clock(text, project->start, time_of_day, &clock, error))
            return false;
        minutes = gantry_time_to_minutes(clock - project->start);
    }
    if (fabs(minutes) > gantry_time_to_minutes(GANTRY_TIME_LIMIT))
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("“%s” is more than 57 years from the project’s start"), text);
    *moment = llround(minutes * GANTRY_MINUTE);
    return true;
}

GantryPhrase gantry_typing_moment(const GantryProject *project, GantryTime moment)
{
    if (project->start != GANTRY_UNSET && moment % GANTRY_MINUTE == 0)
        return gantry_display_moment(project, moment);
    const char *plus = project->start != GANTRY_UNSET ? "+" : "";
    return gantry_phrase("%s%s", moment < 0 ? "-" : plus,
                         gantry_typing_duration(project, ABS(moment)).text);
}
