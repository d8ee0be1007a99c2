#include "model/edit-changeovers.h"
#include "model/edit-routes.h"
#include "model/edit-work.h"
#include "support/project-text.h"

static const GantryRouteOwner gear = {GANTRY_KIND_PRODUCT, 0};
static const GantryRouteOwner first_job = {GANTRY_KIND_JOB, 0};

static GantryProject *new_shop(void)
{
    return project_from_text(
        "<gantry version='1'><plant>"
        "<stage id='turn'><machine id='lathe'/>"
        "<changeovers keys='a b c'><initial>1 2 3</initial><default>7 8 9</default>"
        "<row from='a'>4 5 6</row></changeovers></stage>"
        "<stage id='hob'><machine id='hobber'/></stage></plant>"
        "<families><family id='a'/><family id='b'/><family id='c'/></families>"
        "<products><product id='gear' family='a'>"
        "<route id='x'><step stage='turn' time='10'/><step stage='hob' time='20'/></route>"
        "<route id='y'><step stage='hob' time='50'/></route></product></products>"
        "<jobs><job id='one' product='gear'/><job id='two' product='gear' family='b'>"
        "<progress route='x'><done machine='lathe' start='-9' end='-2'/></progress></job></jobs>"
        "<scenarios><scenario id='s'><set job='one' family='b'/><remove job='two'/></scenario>"
        "</scenarios><schedules><schedule id='s1'>"
        "<task job='one' step='1' machine='lathe' start='1' end='11'/>"
        "<task job='one' step='2' machine='hobber' start='20' end='40' pinned='true'/>"
        "<task job='two' route='x' step='2' machine='hobber' start='0' end='20'/>"
        "</schedule></schedules></gantry>");
}

static void assert_loads_again(const GantryProject *project)
{
    g_autofree char *text = project_to_text(project);
    g_autoptr(GantryProject) again = project_from_text(text);
    g_assert_nonnull(again);
}

/* `expected` lists the tasks as job, route and step. */
static void assert_tasks(const GantryProject *project, const char *expected)
{
    const GantrySchedule *schedule = gantry_project_get(project, GANTRY_KIND_SCHEDULE, 0);
    g_autoptr(GString) tasks = g_string_new(NULL);
    for (guint t = 0; t < schedule->tasks->len; t++) {
        const GantryTask *task = &g_array_index(schedule->tasks, GantryTask, t);
        g_string_append_printf(tasks, "%s%s:%s%d%s", t > 0 ? " " : "", task->job,
                               task->route != NULL ? task->route : "", task->step,
                               task->pinned ? "!" : "");
    }
    g_assert_cmpstr(tasks->str, ==, expected);
    assert_loads_again(project);
}

static const GantryJob *job_at(const GantryProject *project, guint index)
{
    return gantry_project_get(project, GANTRY_KIND_JOB, index);
}

static void test_tasks_follow_steps(void)
{
    g_autoptr(GantryProject) original = new_shop();
    g_autoptr(GantryProject) draft = gantry_project_copy(original);
    gantry_edit_insert_step(draft, gear, 0, 0, "hob");
    assert_tasks(draft, "one:x2 one:x3! two:x3");
    g_assert_cmpuint(job_at(draft, 1)->done->len, ==, 2);
    gantry_edit_move_step(draft, first_job, 0, 2, 0);
    assert_tasks(draft, "one:x3 one:x1! two:x3");
    gantry_edit_remove_step(draft, gear, 0, 1);
    assert_tasks(draft, "one:x3 one:x1! two:x2");
    g_assert_cmpuint(job_at(draft, 1)->done->len, ==, 1);
    gantry_edit_remove_step(draft, first_job, 0, 0);
    assert_tasks(draft, "one:x2 two:x2");
    assert_tasks(original, "one:1 one:2! two:x2");
}

static void test_tasks_follow_routes(void)
{
    g_autoptr(GantryProject) draft = new_shop();
    gantry_edit_move_route(draft, gear, 1, 0);
    assert_tasks(draft, "one:x1 one:x2! two:x2");
    gantry_edit_remove_route(draft, gear, 1);
    assert_tasks(draft, "");
    g_assert_null(job_at(draft, 1)->done_route);
}

static void test_another_product(void)
{
    g_autoptr(GantryProject) draft = new_shop();
    gantry_edit_add_product_of_job(draft, 0, "Pinion");
    assert_tasks(draft, "one:x1 one:x2! two:x2");
    const char *shaft = gantry_edit_add_product(draft, NULL)->item.id;
    gantry_edit_add_route_through_plant(draft, (GantryRouteOwner){GANTRY_KIND_PRODUCT, 2});
    gantry_edit_set_job_product(draft, 1, shaft);
    assert_tasks(draft, "one:x1 one:x2!");
    g_assert_cmpuint(job_at(draft, 1)->done->len, ==, 0);
}

static void remove_one(GantryProject *draft, GantryKind kind, guint index, const char *told)
{
    g_autoptr(GArray) indexes = g_array_new(FALSE, FALSE, sizeof(guint));
    g_array_append_val(indexes, index);
    g_autofree char *description = gantry_describe_work_removal(draft, kind, indexes);
    g_assert_cmpstr(description, ==, told);
    gantry_edit_remove_work(draft, kind, indexes);
    assert_loads_again(draft);
}

static void test_removals(void)
{
    g_autoptr(GantryProject) draft = new_shop();
    remove_one(draft, GANTRY_KIND_FAMILY, 1,
               "Removed “b”. 1 order lost its family. Changeover times went too. "
               "1 change in a scenario went too.");
    remove_one(draft, GANTRY_KIND_PRODUCT, 0, "Removed “gear”. 2 orders keep their routes.");
    g_assert_cmpuint(job_at(draft, 0)->routes->len, ==, 2);
    g_assert_cmpstr(job_at(draft, 0)->family, ==, "a");
    remove_one(draft, GANTRY_KIND_JOB, 1, "Removed “two”. 1 change in a scenario went too.");
    assert_tasks(draft, "one:1 one:2! two:x2");
}

/* `expected` is the table that serves the lathe, the initial row first. */
static void assert_times(const GantryProject *project, const char *expected)
{
    const GantryChangeovers *table = gantry_project_get(
        project, GANTRY_KIND_CHANGEOVERS, gantry_changeovers_serving(project, "turn", "lathe"));
    const guint count = gantry_project_count(project, GANTRY_KIND_FAMILY);
    g_autoptr(GString) times = g_string_new(NULL);
    for (guint row = 0; row <= count; row++) {
        const GantryItem *from =
            row > 0 ? gantry_project_get(project, GANTRY_KIND_FAMILY, row - 1) : NULL;
        for (guint column = 0; column < count; column++) {
            const GantryItem *to = gantry_project_get(project, GANTRY_KIND_FAMILY, column);
            const GantryTime time = gantry_changeovers_get(table, from ? from->id : NULL, to->id);
            g_string_append_printf(times, "%d", (int)(time / GANTRY_MINUTE));
        }
        g_string_append(times, row < count ? " " : "");
    }
    g_assert_cmpstr(times->str, ==, expected);
    assert_loads_again(project);
}

static void test_changeovers(void)
{
    g_autoptr(GantryProject) draft = new_shop();
    GantryChangeovers *table = gantry_edit_changeovers(draft, "turn", "lathe");
    gantry_changeovers_set(table, gantry_project_intern(draft, "b"),
                           gantry_project_intern(draft, "c"), GANTRY_MINUTE);
    assert_times(draft, "123 456 701 780");
    gantry_changeovers_make_symmetric(table, draft);
    assert_times(draft, "123 477 708 780");
    gantry_changeovers_fill(table, draft, 2 * GANTRY_MINUTE);
    assert_times(draft, "123 422 202 220");
    gantry_changeovers_make_independent(table);
    assert_times(draft, "123 022 402 420");
    gantry_edit_remove_changeovers(draft, "turn", "lathe");
    assert_times(draft, "123 456 709 780");
    gantry_edit_duplicate_work(draft, GANTRY_KIND_FAMILY, 0);
    assert_times(draft, "1231 4564 7097 7807 4564");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edit-work/tasks-follow-steps", test_tasks_follow_steps);
    g_test_add_func("/edit-work/tasks-follow-routes", test_tasks_follow_routes);
    g_test_add_func("/edit-work/another-product", test_another_product);
    g_test_add_func("/edit-work/removals", test_removals);
    g_test_add_func("/edit-work/changeovers", test_changeovers);
    return g_test_run();
}
