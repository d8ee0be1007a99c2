/* What the edits of the plant do to whatever refers to the item. */
#include "model/edit-plant.h"
#include "model/edit-scenarios.h"
#include "model/edit-time.h"
#include "model/removal.h"
#include "model/template.h"
#include "model/week.h"
#include "support/project-text.h"

static const char works[] =
    "<gantry version='1' start='2027-01-04T06:00'><plant>"
    "<calendar id='days'><shift days='mon' from='06:00' to='14:00'/>"
    "<closed from='2027-01-11T00:00' to='2027-01-12T00:00'/></calendar>"
    "<stage id='cut' name='Cutting'><machine id='saw' name='Cutting 1' calendar='days'/>"
    "<machine id='twin' like='saw' planned='true' proposal='true'/>"
    "<changeovers machines='saw' keys='oak'><initial>5</initial></changeovers></stage>"
    "<stage id='sand'><machine id='belt'/><machine id='hand'/></stage></plant>"
    "<families><family id='oak'/></families><jobs><job id='a' due='2027-01-05T12:00'><route id='r'>"
    "<step><on machine='saw' time='7'/></step>"
    "<step stage='sand' time='1'><on machine='belt' time='9'/></step></route></job></jobs>"
    "<scenarios><scenario id='more'><add machine='twin'/><set machine='belt' speed='2'/>"
    "</scenario></scenarios><schedules><schedule id='s'>"
    "<task job='a' route='r' step='1' machine='saw' start='5' end='12'/>"
    "<task job='a' route='r' step='2' machine='belt' start='12' end='21' pinned='true'/>"
    "</schedule><schedule id='t' scenario='more'/></schedules></gantry>";

static bool holds(const GantryProject *project, const char *part)
{
    g_autofree char *text = project_to_text(project);
    g_autoptr(GantryProject) reloaded = project_from_text(text);
    return reloaded != NULL && strstr(text, part) != NULL;
}

static void assert_removal(GantryProject *project, GantryKind kind, const char *id,
                           const char *expected)
{
    g_autofree char *report = gantry_edit_remove_and_describe(project, kind, id);
    g_assert_cmpstr(report, ==, expected);
}

static const GantryStep *step_of(const GantryProject *project, guint index)
{
    const GantryJob *job = gantry_project_get(project, GANTRY_KIND_JOB, 0);
    return &g_array_index(g_array_index(job->routes, GantryRoute, 0).steps, GantryStep, index);
}

static void test_removed_stage_renumbers_tasks(void)
{
    g_autoptr(GantryProject) project = project_from_text(works);
    assert_removal(project, GANTRY_KIND_STAGE, "cut",
                   "Removed “Cutting” with 2 machines, 1 step, 1 changeover table, "
                   "1 scenario change.");
    g_assert_true(holds(project, "step=\"1\" machine=\"belt\""));
    g_assert_cmpstr(step_of(project, 0)->stage, ==, "sand");
}

static void test_removed_machine_widens_no_step(void)
{
    g_autoptr(GantryProject) project = project_from_text(works);
    assert_removal(project, GANTRY_KIND_MACHINE, "belt",
                   "Removed “belt” with 1 scenario change. 1 step now has no machine.");
    g_assert_null(step_of(project, 1)->stage);
    g_assert_cmpint(step_of(project, 1)->times.time, ==, 9 * GANTRY_MINUTE);
}

static void test_follower_inherits(void)
{
    g_autoptr(GantryProject) project = project_from_text(works);
    assert_removal(project, GANTRY_KIND_MACHINE, "saw", "Removed “Cutting 1”.");
    g_assert_true(holds(project, "<on machine=\"twin\" time=\"7\"/>"));
    g_assert_true(holds(project, "machines=\"twin\""));
}

static void test_duplicate_does_the_same_work(void)
{
    g_autoptr(GantryProject) project = project_from_text(works);
    const char *copy = gantry_edit_duplicate_machine(project, "saw");
    g_assert_cmpstr(gantry_item_label(gantry_project_get(project, GANTRY_KIND_MACHINE, 1)), ==,
                    "Cutting 2");
    g_autofree char *option = g_strdup_printf("<on machine=\"%s\" time=\"7\"/>", copy);
    g_autofree char *table = g_strdup_printf("machines=\"saw %s\"", copy);
    g_assert_true(holds(project, option));
    g_assert_true(holds(project, table));
}

static void test_machines_follow_the_stage_name(void)
{
    g_autoptr(GantryProject) project = project_from_text(works);
    gantry_edit_set_field(project, gantry_field_find(GANTRY_KIND_STAGE, "name"), "cut",
                          (GantryValue){.text = gantry_project_intern(project, "<Säge> & Co")});
    g_assert_true(holds(project, "<machine id=\"saw\" name=\"&lt;Säge&gt; &amp; Co 1\""));
    g_assert_cmpstr(gantry_edit_add_machine(project, "cut")->item.name, ==, "<Säge> & Co 2");
}

static void test_proposals_go_with_their_scenario(void)
{
    g_autoptr(GantryProject) project = project_from_text(works);
    const char *copy = gantry_edit_duplicate_scenario(project, "more")->item.id;
    assert_removal(project, GANTRY_KIND_SCENARIO, "more", "Removed “more” with 1 schedule.");
    g_assert_true(holds(project, "\"twin\""));
    gantry_edit_remove_scenario(project, copy);
    g_assert_false(holds(project, "\"twin\""));
}

static void test_moving_the_start_keeps_dates(void)
{
    g_autoptr(GantryProject) project = project_from_text(works);
    g_assert_true(gantry_edit_set_start(project, project->start - GANTRY_HOUR, NULL));
    g_assert_true(holds(project, "start=\"2027-01-04T05:00\""));
    g_assert_true(holds(project, "due=\"2027-01-05T12:00\""));
    g_assert_true(holds(project, "from=\"2027-01-11T00:00\""));
    g_assert_true(holds(project, "start=\"72\" end=\"81\""));
    g_assert_false(holds(project, "release="));

    g_assert_false(gantry_edit_set_start(project, GANTRY_UNSET, NULL));
    g_assert_false(gantry_edit_set_start(project, project->start + 2 * GANTRY_TIME_LIMIT, NULL));
}

static void assert_day(const GantryWeek *week, int day, const char *expected)
{
    g_autofree char *text = gantry_week_describe_day(week, day);
    g_assert_cmpstr(text, ==, expected);
}

static void test_typed_hours(void)
{
    GantryWeek week = {0};
    g_assert_true(gantry_week_type_day(&week, 0, "7-10, 10:30 – 14", NULL));
    g_assert_true(gantry_week_type_day(&week, 6, "22-6", NULL));
    g_assert_false(gantry_week_type_day(&week, 0, "7-10, noon", NULL));
    assert_day(&week, 0, "07:00–10:00, 10:30–14:00");
    assert_day(&week, 6, "22:00–06:00");

    g_assert_true(gantry_week_type_day(&week, 0, "", NULL));
    assert_day(&week, 6, "22:00–06:00");
    g_assert_cmpint(gantry_week_working_minutes(&week), ==, 480);
}

static void test_any_week_becomes_shifts(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(GArray) shifts = g_array_new(FALSE, FALSE, sizeof(GantryShift));
    GantryWeek week = {0};
    for (int round = 0; round < 300; round++) {
        const int from = 60 * g_rand_int_range(random, 0, 24);
        const int to = from + 60 * g_rand_int_range(random, 1, 40);
        gantry_week_paint(&week, g_rand_int_range(random, 0, 7), from, to, g_rand_boolean(random));
        GantryWeek reread;
        gantry_week_write(&week, shifts);
        gantry_week_read(&reread, shifts);
        g_assert_cmpmem(&reread, sizeof reread, &week, sizeof week);
    }
}

static void test_templates(void)
{
    static const guint machines[GANTRY_TEMPLATE_COUNT] = {3, 6, 4, 3, 0};
    for (GantryTemplateKind kind = 0; kind < GANTRY_TEMPLATE_COUNT; kind++) {
        g_autoptr(GArray) stages = gantry_template_stages(kind);
        g_autoptr(GantryProject) project = gantry_template_build(kind, stages);
        g_assert_cmpuint(gantry_project_count(project, GANTRY_KIND_MACHINE), ==, machines[kind]);
        g_assert_true(holds(project, "families=\"together\"") == (kind == GANTRY_TEMPLATE_CELL));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edit-plant/removed-stage", test_removed_stage_renumbers_tasks);
    g_test_add_func("/edit-plant/removed-machine", test_removed_machine_widens_no_step);
    g_test_add_func("/edit-plant/follower-inherits", test_follower_inherits);
    g_test_add_func("/edit-plant/duplicate", test_duplicate_does_the_same_work);
    g_test_add_func("/edit-plant/stage-name", test_machines_follow_the_stage_name);
    g_test_add_func("/edit-plant/proposals", test_proposals_go_with_their_scenario);
    g_test_add_func("/edit-plant/start", test_moving_the_start_keeps_dates);
    g_test_add_func("/edit-plant/typed-hours", test_typed_hours);
    g_test_add_func("/edit-plant/week-round-trip", test_any_week_becomes_shifts);
    g_test_add_func("/edit-plant/templates", test_templates);
    return g_test_run();
}
