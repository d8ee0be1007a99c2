#include "chart/ticks.h"
#include "support/workshop.h"

#define BODY_EMS 90

static const GantryTick *tick_at(const GArray *ticks, guint index)
{
    g_assert_cmpuint(index, <, ticks->len);
    return &g_array_index(ticks, GantryTick, index);
}

static GantryTicks ticks_for(const GantryProject *project, GantryTime from, GantryTime to)
{
    return gantry_ticks_make(project, NULL, from, to, (double)(to - from) / BODY_EMS);
}

static void test_hours_under_days(void)
{
    g_autoptr(GantryProject) project = workshop_project();
    g_auto(GantryTicks) ticks = ticks_for(project, 0, 2 * GANTRY_DAY);
    g_assert_cmpstr(tick_at(ticks.minor, 1)->label.text, ==, "09:00");
    g_assert_cmpint(tick_at(ticks.minor, 1)->moment, ==, 3 * GANTRY_HOUR);
    g_assert_cmpstr(tick_at(ticks.major, 1)->label.text, ==, "Tue 2 Mar");
    g_assert_cmpint(tick_at(ticks.major, 1)->moment, ==, 18 * GANTRY_HOUR);
}

static void test_months_have_their_lengths(void)
{
    g_autoptr(GantryProject) project = workshop_project();
    g_auto(GantryTicks) ticks = ticks_for(project, 0, 500 * GANTRY_DAY);
    g_assert_cmpstr(tick_at(ticks.minor, 11)->label.text, ==, "Feb");
    g_assert_cmpint(tick_at(ticks.minor, 12)->moment - tick_at(ticks.minor, 11)->moment, ==,
                    29 * GANTRY_DAY);
    g_assert_cmpstr(tick_at(ticks.major, 1)->label.text, ==, "2028");
}

static void test_numbers_in_the_projects_unit(void)
{
    g_autoptr(GantryProject) project = gantry_project_new();
    g_auto(GantryTicks) minutes = ticks_for(project, 0, 1278 * GANTRY_MINUTE);
    g_assert_cmpstr(tick_at(minutes.minor, 3)->label.text, ==, "300 min");
    g_assert_cmpint(tick_at(minutes.minor, 3)->moment, ==, 300 * GANTRY_MINUTE);

    project->unit = GANTRY_UNIT_HOURS;
    g_auto(GantryTicks) hours = ticks_for(project, 0, 6 * GANTRY_HOUR);
    g_assert_cmpstr(tick_at(hours.minor, 3)->label.text, ==, "1.5 h");
    g_assert_cmpint(tick_at(hours.minor, 3)->moment, ==, 90 * GANTRY_MINUTE);
}

static void assert_covered_and_uncluttered(const GantryProject *project, GantryTime from,
                                           GantryTime to)
{
    g_auto(GantryTicks) ticks = ticks_for(project, from, to);
    const GArray *minor = ticks.minor;
    g_assert_cmpuint(minor->len, >=, 4);
    g_assert_cmpint(tick_at(minor, 0)->moment, <=, from);
    g_assert_cmpint(tick_at(minor, minor->len - 1)->moment, >, to);
    for (guint i = 1; i < minor->len; i++) {
        const GantryTick *tick = tick_at(minor, i - 1);
        const double ems = (double)(tick[1].moment - tick->moment) * BODY_EMS / (double)(to - from);
        g_assert_cmpfloat(ems, >, 0.7 * (double)g_utf8_strlen(tick->label.text, -1));
        g_assert_cmpstr(tick->label.text, !=, tick[1].label.text);
    }
}

static void test_every_zoom(void)
{
    g_autoptr(GantryProject) dated = workshop_project();
    g_autoptr(GantryProject) undated = gantry_project_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (GantryTime span = 2 * GANTRY_MINUTE; span < GANTRY_TIME_LIMIT; span += span / 8) {
        const GantryTime from = g_rand_int_range(random, 0, G_MAXINT32);
        assert_covered_and_uncluttered(dated, from, from + span);
        assert_covered_and_uncluttered(undated, from, from + span);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/ticks/hours", test_hours_under_days);
    g_test_add_func("/ticks/months", test_months_have_their_lengths);
    g_test_add_func("/ticks/numbers", test_numbers_in_the_projects_unit);
    g_test_add_func("/ticks/every-zoom", test_every_zoom);
    return g_test_run();
}
