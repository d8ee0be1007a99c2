#include "shop/summary.h"
#include "support/workshop.h"

static GantrySummary *summarise(const GantryProject *project)
{
    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    return gantry_summary_new(shop, gantry_project_get(project, GANTRY_KIND_SCHEDULE, 0));
}

static void test_orders(void)
{
    g_autoptr(GantryProject) project = workshop_project();
    g_autoptr(GantrySummary) summary = summarise(project);
    g_assert_false(summary->out_of_date);
    g_assert_cmpint(summary->n_orders, ==, 3);
    g_assert_cmpint(summary->n_late, ==, 1);
    g_assert_cmpint(summary->end, ==, 1500 * GANTRY_MINUTE);
    g_assert_cmpint(summary->orders[0].lateness, ==, 0);
    g_assert_cmpint(summary->orders[1].lateness, ==, 190 * GANTRY_MINUTE);
    g_assert_cmpint(summary->orders[2].finish, ==, 400 * GANTRY_MINUTE);
    g_assert_cmpint(summary->orders[2].lateness, ==, GANTRY_UNSET);
}

static void test_loads_count_working_time_only(void)
{
    g_autoptr(GantryProject) project = workshop_project();
    g_autoptr(GantrySummary) summary = summarise(project);
    const GantryLoad *saw = &summary->machines[0];
    const GantryLoad *press = &summary->machines[1];
    g_assert_cmpint(saw->blocked, ==, 40 * GANTRY_MINUTE);
    g_assert_cmpfloat_with_epsilon(gantry_load_utilisation(saw), 360.0 / 1500, 1e-9);
    g_assert_cmpint(press->open, ==, (480 - 30 + 60) * GANTRY_MINUTE);
    g_assert_cmpint(press->work, ==, 260 * GANTRY_MINUTE);
    g_assert_cmpint(summary->changeover, ==, 30 * GANTRY_MINUTE);
    g_assert_cmpfloat_with_epsilon(gantry_load_utilisation(&summary->stages[1]), 290.0 / 510, 1e-9);
    g_assert_cmpint(summary->busiest_stage, ==, 1);
}

static void test_out_of_date(void)
{
    g_autoptr(GantryProject) project = workshop_project_outdated();
    g_autoptr(GantrySummary) summary = summarise(project);
    g_assert_true(summary->out_of_date);
    g_assert_cmpint(summary->n_orders, ==, 2);
    g_assert_cmpint(summary->n_late, ==, 1);
    g_assert_cmpint(summary->end, ==, 1500 * GANTRY_MINUTE);
    g_assert_cmpint(summary->changeover, ==, 30 * GANTRY_MINUTE);
    g_assert_cmpint(summary->busiest_stage, ==, 0);
}

static void test_empty(void)
{
    g_autoptr(GantryProject) project = workshop_project();
    GantrySchedule *schedule = gantry_project_edit(project, GANTRY_KIND_SCHEDULE, 0);
    g_array_set_size(schedule->tasks, 0);
    g_autoptr(GantrySummary) summary = summarise(project);
    g_assert_cmpint(summary->n_orders, ==, 0);
    g_assert_cmpint(summary->end, ==, 0);
    g_assert_cmpint(summary->busiest_stage, ==, GANTRY_NONE);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/summary/orders", test_orders);
    g_test_add_func("/summary/loads", test_loads_count_working_time_only);
    g_test_add_func("/summary/out-of-date", test_out_of_date);
    g_test_add_func("/summary/empty", test_empty);
    return g_test_run();
}
