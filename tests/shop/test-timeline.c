#include "shop/timeline.h"

#define MONDAY (739998 * GANTRY_DAY)

static GantryTime hours(int count)
{
    return count * GANTRY_HOUR;
}

static bool is_within(const GArray *periods, GantryTime moment)
{
    for (guint i = 0; i < periods->len; i++) {
        const GantryPeriod *period = &g_array_index(periods, GantryPeriod, i);
        if (period->from <= moment && moment < period->to)
            return true;
    }
    return false;
}

/* The format's definition, for one moment. */
static bool is_open(const GantryCalendar *calendar, const GArray *down, GantryClock start,
                    GantryTime moment)
{
    bool in_shift = false;
    for (guint i = 0; i < calendar->shifts->len; i++) {
        const GantryShift *shift = &g_array_index(calendar->shifts, GantryShift, i);
        const GantryTime length =
            shift->to - shift->from + (shift->to <= shift->from ? GANTRY_DAY : 0);
        const GantryTime since = start + moment - shift->from;
        in_shift |= (shift->days >> (since / GANTRY_DAY % 7) & 1) && since % GANTRY_DAY < length;
    }
    return ((in_shift && !is_within(calendar->closed, moment)) ||
            is_within(calendar->open, moment)) &&
           !is_within(down, moment);
}

static void add_random_periods(GArray *periods, GRand *rand)
{
    for (int i = g_rand_int_range(rand, 0, 4); i > 0; i--) {
        const GantryTime from = hours(g_rand_int_range(rand, -20, 300));
        const GantryPeriod period = {from, from + hours(g_rand_int_range(rand, 1, 60))};
        g_array_append_val(periods, period);
    }
}

static void check_hour(const GantryTimeline *timeline, GantryTime moment, GantryTime worked,
                       bool open)
{
    g_assert_cmpint(gantry_timeline_worked(timeline, moment), ==, worked);
    GantryTime begin = 0;
    GantryTime end = 0;
    const bool pauses = gantry_timeline_next_pause(timeline, moment, &begin, &end);
    g_assert_cmpint(pauses && begin == moment, ==, !open);

    const GantryTime work = hours(30);
    gantry_timeline_fit(timeline, moment, work, &begin, &end);
    g_assert_cmpint(begin == moment, ==, open);
    g_assert_cmpint(gantry_timeline_worked(timeline, begin + 1), ==, worked + 1);
    g_assert_cmpint(gantry_timeline_worked(timeline, end - 1), ==, worked + work - 1);
    g_assert_cmpint(gantry_timeline_retreat(timeline, end, work), ==, begin);
}

/* Hour by hour, to well past the spans that are written out. */
static void test_follows_definition(void)
{
    for (guint32 seed = 0; seed < 25; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        GantryCalendar *calendar = gantry_item_new(GANTRY_KIND_CALENDAR);
        g_autoptr(GArray) down = g_array_new(FALSE, FALSE, sizeof(GantryPeriod));
        for (int i = g_rand_int_range(rand, 1, 4); i > 0; i--) {
            const GantryShift shift = {g_rand_int_range(rand, 1, 128),
                                       hours(g_rand_int_range(rand, 0, 24)),
                                       hours(g_rand_int_range(rand, 0, 25))};
            g_array_append_val(calendar->shifts, shift);
        }
        add_random_periods(calendar->closed, rand);
        add_random_periods(calendar->open, rand);
        add_random_periods(down, rand);
        const GantryClock start = MONDAY + hours(g_rand_int_range(rand, 0, 168));

        GantryTimeline *timeline = gantry_timeline_new(calendar, down, start);
        GantryTime worked = 0;
        for (GantryTime moment = 0; moment < 32 * GANTRY_WEEK; moment += GANTRY_HOUR) {
            const bool open = is_open(calendar, down, start, moment);
            check_hour(timeline, moment, worked, open);
            worked += open ? GANTRY_HOUR : 0;
        }
        gantry_timeline_free(timeline);
        gantry_item_unref(calendar);
    }
}

static void test_runs_out(void)
{
    GantryCalendar *calendar = gantry_item_new(GANTRY_KIND_CALENDAR);
    g_autoptr(GArray) down = g_array_new(FALSE, FALSE, sizeof(GantryPeriod));
    const GantryPeriod open = {hours(2), hours(5)};
    g_array_append_val(calendar->open, open);
    GantryTimeline *timeline = gantry_timeline_new(calendar, down, MONDAY);
    g_assert_cmpint(gantry_timeline_advance(timeline, 0, hours(3)), ==, hours(5));
    g_assert_cmpint(gantry_timeline_advance(timeline, 0, hours(3) + 1), ==, GANTRY_NEVER);
    g_assert_cmpint(gantry_timeline_advance(timeline, GANTRY_NEVER, 1), ==, GANTRY_NEVER);
    gantry_timeline_free(timeline);
    gantry_item_unref(calendar);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/timeline/follows-definition", test_follows_definition);
    g_test_add_func("/timeline/runs-out", test_runs_out);
    return g_test_run();
}
