#include "model/week.h"

#include "model/error.h"
#include "model/notation.h"
#include "model/typing.h"

#include <glib/gi18n-lib.h>

static bool works_at(const GantryWeek *week, int minute)
{
    return week->works[(minute + GANTRY_MINUTES_IN_WEEK) % GANTRY_MINUTES_IN_WEEK];
}

void gantry_week_paint(GantryWeek *week, int day, int from, int to, bool works)
{
    for (int minute = from; minute < to; minute++)
        week->works[(day * GANTRY_MINUTES_IN_DAY + minute) % GANTRY_MINUTES_IN_WEEK] = works;
}

static void paint_shift(GantryWeek *week, GantryShift shift, bool works)
{
    const GantryTime end = shift.to > shift.from ? shift.to : shift.to + GANTRY_DAY;
    for (int day = 0; day < GANTRY_DAYS_IN_WEEK; day++) {
        if (shift.days & (1U << day))
            gantry_week_paint(week, day, (int)(shift.from / GANTRY_MINUTE),
                              (int)(end / GANTRY_MINUTE), works);
    }
}

void gantry_week_read(GantryWeek *week, const GArray *shifts)
{
    *week = (GantryWeek){0};
    for (guint i = 0; i < shifts->len; i++)
        paint_shift(week, g_array_index(shifts, GantryShift, i), true);
}

int gantry_week_working_minutes(const GantryWeek *week)
{
    int sum = 0;
    for (int minute = 0; minute < GANTRY_MINUTES_IN_WEEK; minute++)
        sum += week->works[minute];
    return sum;
}

/* How far a night shift reaches past that day's first midnight, or 0 if there is none. */
static int night_overhang(const GantryWeek *week, int day)
{
    const int midnight = day * GANTRY_MINUTES_IN_DAY;
    int before = 0;
    int after = 0;
    while (before < GANTRY_MINUTES_IN_DAY && works_at(week, midnight - before - 1))
        before++;
    while (after < GANTRY_MINUTES_IN_DAY && works_at(week, midnight + after))
        after++;
    return before > 0 && before + after < GANTRY_MINUTES_IN_DAY ? after : 0;
}

static GArray *shifts_of_day(const GantryWeek *week, int day)
{
    GArray *shifts = g_array_new(FALSE, FALSE, sizeof(GantryShift));
    const int midnight = day * GANTRY_MINUTES_IN_DAY;
    const int overhang = night_overhang(week, day + 1);
    for (int from = night_overhang(week, day); from < GANTRY_MINUTES_IN_DAY; from++) {
        int to = from;
        while (to < GANTRY_MINUTES_IN_DAY && works_at(week, midnight + to))
            to++;
        if (to == from)
            continue;
        const int end = to == GANTRY_MINUTES_IN_DAY && overhang > 0 ? overhang : to;
        const GantryShift shift = {1U << day, from * GANTRY_MINUTE, end * GANTRY_MINUTE};
        g_array_append_val(shifts, shift);
        from = to;
    }
    return shifts;
}

static void merge_shift(GArray *shifts, GantryShift shift)
{
    for (guint i = 0; i < shifts->len; i++) {
        GantryShift *known = &g_array_index(shifts, GantryShift, i);
        if (known->from == shift.from && known->to == shift.to) {
            known->days |= shift.days;
            return;
        }
    }
    g_array_append_val(shifts, shift);
}

void gantry_week_write(const GantryWeek *week, GArray *shifts)
{
    g_array_set_size(shifts, 0);
    for (int day = 0; day < GANTRY_DAYS_IN_WEEK; day++) {
        g_autoptr(GArray) found = shifts_of_day(week, day);
        for (guint i = 0; i < found->len; i++)
            merge_shift(shifts, g_array_index(found, GantryShift, i));
    }
}

char *gantry_week_describe_day(const GantryWeek *week, int day)
{
    g_autoptr(GArray) shifts = shifts_of_day(week, day);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < shifts->len; i++) {
        const GantryShift *shift = &g_array_index(shifts, GantryShift, i);
        g_string_append_printf(text, "%s%s–%s", i > 0 ? ", " : "",
                               gantry_notation_time_of_day(shift->from).text,
                               gantry_notation_time_of_day(shift->to).text);
    }
    return g_string_free(text, FALSE);
}

static bool parse_shift(const char *text, GantryShift *shift, GError **error)
{
    g_auto(GStrv) ends = g_regex_split_simple("[-–—]", text, 0, 0);
    if (g_strv_length(ends) != 2)
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("“%s” is not a span of hours, such as 6:00-14:00"), text);
    return gantry_typing_parse_time_of_day(ends[0], &shift->from, error) &&
           gantry_typing_parse_time_of_day(ends[1], &shift->to, error);
}

bool gantry_week_type_day(GantryWeek *week, int day, const char *text, GError **error)
{
    GantryWeek typed = *week;
    g_autoptr(GArray) old_shifts = shifts_of_day(week, day);
    for (guint i = 0; i < old_shifts->len; i++)
        paint_shift(&typed, g_array_index(old_shifts, GantryShift, i), false);

    g_auto(GStrv) spans = g_strsplit_set(text, ",;", -1);
    for (guint i = 0; spans[i] != NULL; i++) {
        GantryShift shift = {.days = 1U << day};
        if (*g_strstrip(spans[i]) == '\0')
            continue;
        if (!parse_shift(spans[i], &shift, error))
            return false;
        paint_shift(&typed, shift, true);
    }
    *week = typed;
    return true;
}
