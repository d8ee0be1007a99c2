#include "support/project-text.h"

static void assert_unchanged(const GantryProject *project)
{
    g_autofree char *text = project_to_text(project);
    g_assert_cmpstr(text, ==, format_1_text());
}

static void test_duration_rounds_half_up(void)
{
    const GantryStepTimes tick = {.setup = 7, .time = 1};
    g_assert_cmpint(gantry_step_duration(tick, GANTRY_ONE, 2 * GANTRY_ONE), ==, 8);
    g_assert_cmpint(gantry_step_duration(tick, GANTRY_ONE, 2 * GANTRY_ONE + 1), ==, 7);

    /* 4 + (10 + 0.012345 × 120) / 1.25 = 13.18512 */
    const GantryStepTimes lot = {4 * GANTRY_MINUTE, 10 * GANTRY_MINUTE, 12345000};
    g_assert_cmpint(gantry_step_duration(lot, 120 * GANTRY_ONE, GANTRY_ONE * 5 / 4), ==, 13185);
}

static void test_duration_saturates(void)
{
    const GantryStepTimes longest = {GANTRY_TIME_LIMIT, GANTRY_TIME_LIMIT, 30000000 * GANTRY_ONE};
    g_assert_cmpint(gantry_step_duration(longest, 1000000000 * GANTRY_ONE, GANTRY_ONE / 1000000),
                    ==, GANTRY_NEVER);
}

static void test_part_of_a_lot(void)
{
    /* 5 + 40 × 1/4 + 2 × 1 */
    const GantryStepTimes times = {5 * GANTRY_MINUTE, 40 * GANTRY_MINUTE, 2 * GANTRY_ONE};
    g_assert_cmpint(gantry_step_part_duration(times, GANTRY_ONE, 4 * GANTRY_ONE, GANTRY_ONE), ==,
                    17 * GANTRY_MINUTE);
}

static void test_copy_on_write(void)
{
    g_autoptr(GantryProject) original = project_from_text(format_1_text());
    g_autoptr(GantryProject) copy = gantry_project_copy(original);
    GantryProduct *product = gantry_project_edit(copy, GANTRY_KIND_PRODUCT, 0);
    GArray *steps = g_array_index(product->routes, GantryRoute, 0).steps;
    gantry_step_add_option(&g_array_index(steps, GantryStep, 1), "mixer");
    GantryChangeovers *table = gantry_project_edit(copy, GANTRY_KIND_CHANGEOVERS, 0);
    g_array_set_size(g_array_index(table->rows, GantryChangeoverRow, 0).times, 0);
    gantry_project_remove(copy, GANTRY_KIND_JOB, 0);

    assert_unchanged(original);
    g_assert_true(gantry_project_edit(copy, GANTRY_KIND_PRODUCT, 0) == product);
    g_assert_true(gantry_project_get(copy, GANTRY_KIND_JOB, 0) ==
                  gantry_project_get(original, GANTRY_KIND_JOB, 1));
}

static void test_copies_are_whole(void)
{
    GantryProject *original = project_from_text(format_1_text());
    g_autoptr(GantryProject) copy = gantry_project_copy(original);
    for (GantryKind kind = 0; kind < GANTRY_KIND_COUNT; kind++) {
        for (guint i = 0; i < gantry_project_count(copy, kind); i++)
            g_assert_true(gantry_project_edit(copy, kind, i) !=
                          gantry_project_get(original, kind, i));
    }
    gantry_project_unref(original);
    assert_unchanged(copy);
}

static void test_unused_id_avoids_records(void)
{
    g_autoptr(GantryProject) project = project_from_text(
        "<gantry version='1'><schedules><schedule><task job='J1' step='1' machine='M' start='0' "
        "end='1'/></schedule></schedules></gantry>");
    g_assert_cmpstr(gantry_project_unused_id(project, GANTRY_KIND_JOB, "J"), ==, "J2");
}

static void test_today_lacks_planned_items(void)
{
    g_autoptr(GantryProject) project = project_from_text(format_1_text());
    g_autoptr(GantryProject) today = gantry_scenario_apply(NULL, project);
    g_assert_null(gantry_project_find(today, GANTRY_KIND_MACHINE, "mixer2"));
    g_assert_null(gantry_project_find(today, GANTRY_KIND_JOB, "B"));
    g_assert_cmpuint(gantry_project_count(today, GANTRY_KIND_MACHINE), ==, 3);
}

static void test_scenario(void)
{
    g_autoptr(GantryProject) project = project_from_text(format_1_text());
    g_autoptr(GantryProject) grown =
        gantry_scenario_apply(gantry_project_get(project, GANTRY_KIND_SCENARIO, 0), project);
    const GantryStage *stage = gantry_project_find(grown, GANTRY_KIND_STAGE, "bake");
    const GantryMachine *mixer = gantry_project_find(grown, GANTRY_KIND_MACHINE, "mixer2");
    const GantryMachine *oven = gantry_project_find(grown, GANTRY_KIND_MACHINE, "oven1");
    const GantryJob *job = gantry_project_find(grown, GANTRY_KIND_JOB, "B");
    g_assert_cmpint(stage->buffer, ==, GANTRY_UNLIMITED);
    g_assert_null(mixer->like);
    g_assert_cmpuint(oven->down->len, ==, 1);
    g_assert_cmpint(job->quantity, ==, 3 * GANTRY_ONE);
    g_assert_null(gantry_project_find(grown, GANTRY_KIND_MACHINE, "oven2"));
    g_assert_null(gantry_project_find(grown, GANTRY_KIND_JOB, "A"));
    assert_unchanged(project);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/project/duration-rounds-half-up", test_duration_rounds_half_up);
    g_test_add_func("/project/duration-saturates", test_duration_saturates);
    g_test_add_func("/project/part-of-a-lot", test_part_of_a_lot);
    g_test_add_func("/project/copy-on-write", test_copy_on_write);
    g_test_add_func("/project/copies-are-whole", test_copies_are_whole);
    g_test_add_func("/project/unused-id-avoids-records", test_unused_id_avoids_records);
    g_test_add_func("/project/today-lacks-planned-items", test_today_lacks_planned_items);
    g_test_add_func("/project/scenario", test_scenario);
    return g_test_run();
}
