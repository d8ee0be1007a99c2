/* The ways in which the window can show a schedule. */
#include "support/workshop.h"

#define WO_102 1

static GantryChart *chart_with(GantryChartOptions options)
{
    g_autoptr(GantryProject) project = workshop_project();
    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    return gantry_chart_new_with_options(shop, gantry_project_get(project, GANTRY_KIND_SCHEDULE, 0),
                                         &options);
}

static void test_rows_by_order(void)
{
    g_autoptr(GantryChart) chart = chart_with((GantryChartOptions){.by_order = true});
    const GantryChartRow *row = &chart->rows[WO_102];
    g_assert_cmpint(chart->n_rows, ==, chart->n_orders);
    g_assert_cmpstr(row->name, ==, "WO-102");
    g_assert_cmpint(row->n_bars, ==, 2);
    g_assert_cmpint(row->bars[1].begin, ==, 400 * GANTRY_MINUTE);
    g_assert_true(gantry_chart_find_step(chart, WO_102, 2) == &row->bars[1]);
}

static void test_folded_stage_keeps_its_bars(void)
{
    g_autoptr(GantryChart) whole = chart_with((GantryChartOptions){0});
    const char *const folded[] = {whole->shop->stages[0].source->item.id, NULL};
    g_autoptr(GantryChart) chart = chart_with((GantryChartOptions){.folded = folded});
    g_assert_cmpint(chart->n_lanes, ==, whole->n_lanes - 1);
    g_assert_true(chart->rows[0].folded);
    g_assert_cmpint(chart->rows[0].n_bars, ==, whole->rows[1].n_bars);
}

static void test_colored_by_lateness(void)
{
    g_autoptr(GantryChart) chart =
        chart_with((GantryChartOptions){.coloring = GANTRY_COLOR_BY_LATENESS});
    g_assert_cmpstr(chart->swatches[chart->orders[WO_102].swatch].name, ==, "Up to a day late");
}

static void test_search(void)
{
    g_autoptr(GantryChart) chart = chart_with((GantryChartOptions){0});
    g_assert_true(gantry_chart_order_matches(chart, WO_102, "wo-102"));
    g_assert_true(gantry_chart_order_matches(chart, WO_102, "BRASS"));
    g_assert_false(gantry_chart_order_matches(chart, WO_102, "101"));
}

/* WO-101 leaves the saw at 60 instead of blocking it, and so waits for the press until 100. */
static void test_queue(void)
{
    g_autoptr(GantryProject) project = workshop_project();
    GantrySchedule *schedule = gantry_project_edit(project, GANTRY_KIND_SCHEDULE, 0);
    for (guint i = 0; i < schedule->tasks->len; i++)
        g_array_index(schedule->tasks, GantryTask, i).leave =
            g_array_index(schedule->tasks, GantryTask, i).end;
    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    g_autoptr(GantryChart) chart =
        gantry_chart_new_with_options(shop, schedule, &(GantryChartOptions){.with_queues = true});

    const GantryChartQueue *queue = &chart->queues[1];
    g_assert_cmpint(chart->queues[0].most, ==, 0);
    g_assert_cmpint(gantry_chart_queue_seek(queue, 59 * GANTRY_MINUTE), ==, -1);
    g_assert_cmpint(queue->levels[gantry_chart_queue_seek(queue, 60 * GANTRY_MINUTE)].waiting, ==,
                    1);
    g_assert_cmpint(queue->levels[gantry_chart_queue_seek(queue, 100 * GANTRY_MINUTE)].waiting, ==,
                    0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/options/rows-by-order", test_rows_by_order);
    g_test_add_func("/options/folded-stage", test_folded_stage_keeps_its_bars);
    g_test_add_func("/options/colored-by-lateness", test_colored_by_lateness);
    g_test_add_func("/options/search", test_search);
    g_test_add_func("/options/queue", test_queue);
    return g_test_run();
}
