#include "chart/ticks.h"

#include "model/notation.h"

#include <math.h>

#define SHORTEST_MONTH (28 * GANTRY_DAY)
#define LAST_YEAR 9999

/* In ems: a number's label without its digits, and each of those. */
#define BARE_LABEL_WIDTH 4.5
#define DIGIT_WIDTH 0.7

/* A way to divide the calendar: into equal lengths, or else into so many months. */
typedef struct {
    GantryTime length;
    int months;
    GantryClockStyle style;
} Division;

typedef struct {
    Division minor;
    double room; /* that a minor label needs, in ems */
    const Division *major;
} Scale;

static const Division days = {GANTRY_DAY, 0, GANTRY_CLOCK_DAY};
static const Division months = {0, 1, GANTRY_CLOCK_MONTH_YEAR};
static const Division years = {0, 12, GANTRY_CLOCK_YEAR};

static const Scale scales[] = {
    {{GANTRY_MINUTE / 4, 0, GANTRY_CLOCK_TIME}, 7, &days},
    {{GANTRY_MINUTE, 0, GANTRY_CLOCK_TIME}, 5, &days},
    {{5 * GANTRY_MINUTE, 0, GANTRY_CLOCK_TIME}, 5, &days},
    {{15 * GANTRY_MINUTE, 0, GANTRY_CLOCK_TIME}, 5, &days},
    {{30 * GANTRY_MINUTE, 0, GANTRY_CLOCK_TIME}, 5, &days},
    {{GANTRY_HOUR, 0, GANTRY_CLOCK_TIME}, 4.5, &days},
    {{2 * GANTRY_HOUR, 0, GANTRY_CLOCK_TIME}, 4.5, &days},
    {{3 * GANTRY_HOUR, 0, GANTRY_CLOCK_TIME}, 4.5, &days},
    {{6 * GANTRY_HOUR, 0, GANTRY_CLOCK_TIME}, 4, &days},
    {{12 * GANTRY_HOUR, 0, GANTRY_CLOCK_TIME}, 4.5, &days},
    {{GANTRY_DAY, 0, GANTRY_CLOCK_WEEKDAY}, 4.8, &months},
    {{GANTRY_DAY, 0, GANTRY_CLOCK_DAY_NUMBER}, 2.2, &months},
    {{GANTRY_WEEK, 0, GANTRY_CLOCK_WEEKDAY}, 4.8, &months},
    {{GANTRY_WEEK, 0, GANTRY_CLOCK_DAY_NUMBER}, 2.4, &months},
    {{0, 1, GANTRY_CLOCK_MONTH}, 3, &years},
    {{0, 3, GANTRY_CLOCK_MONTH}, 3, &years},
    {{0, 12, GANTRY_CLOCK_YEAR}, 4, NULL},
    {{0, 5 * 12, GANTRY_CLOCK_YEAR}, 4, NULL},
    {{0, 20 * 12, GANTRY_CLOCK_YEAR}, 4, NULL},
    {{0, 100 * 12, GANTRY_CLOCK_YEAR}, 4, NULL},
};

static const Scale *choose_scale(double em)
{
    const Scale *scale = scales;
    for (; scale < &scales[G_N_ELEMENTS(scales) - 1]; scale++) {
        const GantryTime length = scale->minor.length + scale->minor.months * SHORTEST_MONTH;
        if ((double)length >= scale->room * em)
            break;
    }
    return scale;
}

/* Divisions are numbered from the beginning of the calendar, which was a Monday. */
static gint64 division_at(const Division *division, GantryClock clock)
{
    if (division->months == 0)
        return clock / division->length;
    const GDate date = gantry_clock_to_date(clock);
    return (g_date_get_year(&date) * 12 + (int)g_date_get_month(&date) - 1) / division->months;
}

static GantryClock division_begin(const Division *division, gint64 number)
{
    if (division->months == 0)
        return number * division->length;
    const gint64 month = MAX(number * division->months, 12);
    if (month / 12 > LAST_YEAR)
        return GANTRY_NEVER;
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, 1, (GDateMonth)(month % 12 + 1), (GDateYear)(month / 12));
    return gantry_clock_from_date(&date);
}

static void add_dates(GArray *ticks, const Division *division, GantryClock start,
                      const GantryGaps *gaps, GantryTime from, GantryTime to)
{
    for (gint64 number = division_at(division, MAX(start + from, 0));; number++) {
        const GantryClock clock = division_begin(division, number);
        const GantryGap *gap = gantry_gaps_find(gaps, clock - start);
        if (gap != NULL) {
            number = MAX(number, division_at(division, start + gap->to - 1));
            continue;
        }
        const GantryTick tick = {clock - start, gantry_display_clock(clock, division->style)};
        g_array_append_val(ticks, tick);
        if (tick.moment > to || clock == GANTRY_NEVER)
            return;
    }
}

/* The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at least `least`. */
static double round_step(double least)
{
    const double power = pow(10, floor(log10(least)));
    if (least <= power)
        return power;
    if (least <= 2 * power)
        return 2 * power;
    return least <= 5 * power ? 5 * power : 10 * power;
}

static void add_numbers(GArray *ticks, const GantryProject *project, GantryTime from, GantryTime to,
                        double em)
{
    const double unit = GANTRY_MINUTE / gantry_display_units_per_minute(project);
    const double decimals = fmax(ceil(-log10(BARE_LABEL_WIDTH * em / unit)), 0);
    const double digits = log10(fmax((double)to / unit, 100)) + decimals;
    const double step = round_step(fmax((BARE_LABEL_WIDTH + DIGIT_WIDTH * digits) * em, 1) / unit);
    for (gint64 number = (gint64)floor((double)from / unit / step);; number++) {
        const double value = (double)number * step;
        const GantryTick tick = {
            llround(value * unit),
            gantry_phrase("%s %s", gantry_display_number(value, 5).text,
                          gantry_display_unit_sign(project)),
        };
        g_array_append_val(ticks, tick);
        if (tick.moment > to)
            return;
    }
}

GantryTicks gantry_ticks_make(const GantryProject *project, const GantryGaps *gaps, GantryTime from,
                              GantryTime to, double em)
{
    GantryTicks ticks = {
        .minor = g_array_new(FALSE, FALSE, sizeof(GantryTick)),
        .major = g_array_new(FALSE, FALSE, sizeof(GantryTick)),
    };
    if (project->start == GANTRY_UNSET) {
        add_numbers(ticks.minor, project, from, to, em);
        return ticks;
    }
    const Scale *scale = choose_scale(em);
    ticks.minor_names_periods = scale->minor.length == GANTRY_DAY || scale->minor.months == 1;
    add_dates(ticks.minor, &scale->minor, project->start, ticks.minor_names_periods ? NULL : gaps,
              from, to);
    if (scale->major != NULL)
        add_dates(ticks.major, scale->major, project->start, NULL, from, to);
    return ticks;
}

void gantry_ticks_clear(GantryTicks *ticks)
{
    g_clear_pointer(&ticks->minor, g_array_unref);
    g_clear_pointer(&ticks->major, g_array_unref);
}
