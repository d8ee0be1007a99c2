/* Breaks a good schedule one rule at a time. */
#include "model/error.h"
#include "shop/checker.h"
#include "support/solving.h"

static const char project[] =
    "<plant job-order='same' families='together'>"
    " <stage id='cut'>"
    "  <machine id='saw' available='5'><down from='100' to='120'/></machine><machine id='shear'/>"
    " </stage>"
    " <stage id='paint' buffer='1'><machine id='booth'/>"
    "  <changeovers keys='red blue' needs-job='true'><default>10 10</default></changeovers></stage>"
    " <stage id='pack'><machine id='bench'/></stage>"
    "</plant>"
    "<families><family id='red'/><family id='blue'/></families>"
    "<products><product id='p'>"
    " <route id='long'><step stage='cut' time='10' transfer='2'/><step stage='paint' time='30'/>"
    "  <step stage='pack' per-piece='1'/></route>"
    " <route id='short'><step stage='pack' time='1'/></route>"
    "</product></products>"
    "<jobs><job id='A' product='p' family='red' quantity='4' due='50' weight='2'/>"
    " <job id='B' product='p' family='red' quantity='4' release='12' due='200'/>"
    " <job id='C' product='p' family='blue' quantity='4'/></jobs>"
    "<schedules><schedule id='s'>"
    " <task job='A' step='1' machine='saw' start='5' end='15'/>"
    " <task job='A' step='2' machine='booth' start='17' end='47'/>"
    " <task job='A' step='3' machine='bench' start='47' end='51'/>"
    " <task job='B' step='1' machine='saw' start='15' end='25'/>"
    " <task job='B' step='2' machine='booth' start='47' end='77'/>"
    " <task job='B' step='3' machine='bench' start='77' end='81'/>"
    " <task job='C' step='1' machine='saw' start='25' end='35' leave='45'/>"
    " <task job='C' step='2' machine='booth' setup-start='77' start='87' end='117'/>"
    " <task job='C' step='3' machine='bench' start='117' end='121'/>"
    "</schedule></schedules>";

enum {
    A1,
    A2,
    A3,
    B1,
    B2,
    B3,
    C1,
    C2,
    C3
};

typedef struct {
    GantryShop *shop;
    GantrySchedule *schedule;
    GantryTask *tasks;
} Fixture;

static void set_up(Fixture *fixture, gconstpointer unused)
{
    fixture->shop = solving_parse_shop("", project);
    fixture->schedule =
        gantry_item_copy(gantry_project_get(fixture->shop->project, GANTRY_KIND_SCHEDULE, 0));
    fixture->tasks = (GantryTask *)fixture->schedule->tasks->data;
}

static void tear_down(Fixture *fixture, gconstpointer unused)
{
    gantry_item_unref(fixture->schedule);
    gantry_shop_unref(fixture->shop);
}

static void set_times(GantryTask *task, int setup_start, int start, int end, int leave)
{
    task->setup_start = setup_start * GANTRY_MINUTE;
    task->start = start * GANTRY_MINUTE;
    task->end = end * GANTRY_MINUTE;
    task->leave = leave * GANTRY_MINUTE;
}

static void assert_passes(const Fixture *fixture)
{
    g_autoptr(GError) error = NULL;
    gantry_check_schedule(fixture->shop, fixture->schedule, NULL, &error);
    g_assert_no_error(error);
}

static void assert_breaks(const Fixture *fixture, const char *pattern)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(gantry_check_schedule(fixture->shop, fixture->schedule, NULL, &error));
    g_assert_error(error, GANTRY_ERROR, GANTRY_ERROR_BROKEN_RULE);
    if (!g_pattern_match_simple(pattern, error->message))
        g_test_fail_printf("“%s” does not match “%s”", error->message, pattern);
}

static void test_measures(Fixture *fixture, gconstpointer unused)
{
    GantryMeasures measures;
    g_assert_true(gantry_check_schedule(fixture->shop, fixture->schedule, &measures, NULL));
    const GantryMeasures expected = {{121, 2 * 51 + (81 - 12) + 121, 2, 2, 1, 10}};
    g_assert_cmpmem(&measures, sizeof measures, &expected, sizeof expected);
}

static void test_times(Fixture *fixture, gconstpointer unused)
{
    static const struct {
        int task;
        int times[4];
        const char *message;
    } cases[] = {
        {A1, {6, 5, 15, 15}, "“A” step 1 on “saw”: its times are out of order"},
        {A1, {4, 4, 14, 14}, "“A” step 1 on “saw”: *before the machine is available*"},
        {B1, {11, 11, 21, 21}, "“B” step 1 *before the order arrives at 12"},
        {A2, {16, 16, 46, 46}, "“A” step 2 *before the order arrives at 17"},
        {A3, {47, 47, 52, 52}, "“A” step 3 *duration is 5 min*must be 4 min"},
        {B1, {14, 14, 24, 24}, "“B” step 1 on “saw”: it overlaps “A” step 1 on “saw”"},
        {C1, {100, 100, 130, 130}, "“C” step 1 *inside a pause"},
        {C1, {90, 90, 110, 110}, "“C” step 1 *inside a pause"},
        {C2, {78, 87, 117, 117}, "“C” step 2 *changeover has 9 min, and needs 10 min"},
        {A2, {16, 17, 47, 47}, "“A” step 2 *changeover needs the order*"},
        {C1, {25, 25, 35, 44}, "“C” step 2 *minute 46*buffer of “paint”*full"},
        {C3, {117, 117, 121, 122}, "“C” step 3 *last step never blocks*"},
        {C2, {77, 87, 117, 118}, "“C” step 2 *ahead of an unlimited buffer"},
        {A3, {81, 81, 85, 85}, "*follows “?” here*orders in the same order"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        GantryTask *task = &fixture->tasks[cases[i].task];
        const GantryTask good = *task;
        set_times(task, cases[i].times[0], cases[i].times[1], cases[i].times[2], cases[i].times[3]);
        assert_breaks(fixture, cases[i].message);
        *task = good;
    }
}

static void test_names(Fixture *fixture, gconstpointer unused)
{
    GantryTask *task = &fixture->tasks[B3];
    const GantryTask good = *task;
    task->job = "Z";
    assert_breaks(fixture, "“Z” step 3 *no such order*");
    *task = good;
    task->machine = "drill";
    assert_breaks(fixture, "“B” step 3 on “drill”*no such machine");
    task->machine = "shear";
    assert_breaks(fixture, "“B” step 3 on “shear”*cannot do the step");
    *task = good;
    task->step = 4;
    assert_breaks(fixture, "“B” step 4 *no such step*");
    task->step = 1;
    task->route = "short";
    assert_breaks(fixture, "“B” *more than one route");
}

static void test_completeness(Fixture *fixture, gconstpointer unused)
{
    g_array_remove_index(fixture->schedule->tasks, C3);
    assert_breaks(fixture, "Step 3 of “C” is missing");
    g_array_set_size(fixture->schedule->tasks, C1);
    assert_breaks(fixture, "The order “C” is missing");
    g_array_remove_index(fixture->schedule->tasks, B2);
    assert_breaks(fixture, "Step 2 of “B” is missing");

    fixture->schedule->partial = true;
    assert_passes(fixture);
    set_times(&fixture->tasks[B1], 14, 14, 24, 24);
    assert_breaks(fixture, "*overlaps*");
}

static void test_split_lot(Fixture *fixture, gconstpointer unused)
{
    GantryTask second = fixture->tasks[C3];
    g_array_append_val(fixture->schedule->tasks, second);
    assert_breaks(fixture, "“C” step 3 *more than once");

    GantryTask *parts = &g_array_index(fixture->schedule->tasks, GantryTask, C3);
    parts[0].quantity = 3 * GANTRY_ONE;
    parts[1].quantity = 1 * GANTRY_ONE;
    set_times(&parts[0], 117, 117, 120, 120);
    set_times(&parts[1], 130, 130, 131, 131);
    assert_passes(fixture);
    parts[1].quantity = 2 * GANTRY_ONE;
    assert_breaks(fixture, "“C” step 3 *do not add up to 4");
}

static void test_now(Fixture *fixture, gconstpointer unused)
{
    fixture->schedule->now = 10 * GANTRY_MINUTE;
    assert_breaks(fixture, "“A” step 1 *not pinned*");
    fixture->tasks[A1].pinned = true;
    assert_passes(fixture);
}

static void test_family_split(Fixture *fixture, gconstpointer unused)
{
    GantryProject *free_order = gantry_project_copy(fixture->shop->project);
    free_order->same_job_order = false;
    gantry_shop_unref(fixture->shop);
    fixture->shop = gantry_shop_new(free_order, NULL, NULL);
    gantry_project_unref(free_order);

    set_times(&fixture->tasks[B3], 121, 121, 125, 125);
    assert_breaks(fixture, "“B” step 3 on “bench”: “C” parts it from the rest of its family*");
}

static void test_family_order(void)
{
    g_autoptr(GantryShop) shop = solving_parse_shop(
        "", "<plant job-order='same' families='together'>"
            "<stage id='s'><machine id='m'/></stage><stage id='t'><machine id='n'/></stage></plant>"
            "<families><family id='f'/><family id='g'/></families>"
            "<products><product id='p'><route><step stage='s'/></route></product>"
            "<product id='q'><route><step stage='t'/></route></product></products>"
            "<jobs><job id='A' product='p' family='f'/><job id='B' product='p' family='g'/>"
            "<job id='C' product='q' family='g'/><job id='D' product='q' family='f'/></jobs>"
            "<schedules><schedule id='s'>"
            "<task job='A' step='1' machine='m' start='0' end='0'/>"
            "<task job='B' step='1' machine='m' start='0' end='0'/>"
            "<task job='C' step='1' machine='n' start='0' end='0'/>"
            "<task job='D' step='1' machine='n' start='0' end='0'/></schedule></schedules>");
    g_autoptr(GantrySchedule) schedule =
        gantry_item_copy(gantry_project_get(shop->project, GANTRY_KIND_SCHEDULE, 0));
    assert_breaks(&(Fixture){shop, schedule}, "*families in the same order");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add("/checker/measures", Fixture, NULL, set_up, test_measures, tear_down);
    g_test_add("/checker/times", Fixture, NULL, set_up, test_times, tear_down);
    g_test_add("/checker/names", Fixture, NULL, set_up, test_names, tear_down);
    g_test_add("/checker/completeness", Fixture, NULL, set_up, test_completeness, tear_down);
    g_test_add("/checker/split-lot", Fixture, NULL, set_up, test_split_lot, tear_down);
    g_test_add("/checker/now", Fixture, NULL, set_up, test_now, tear_down);
    g_test_add("/checker/family-split", Fixture, NULL, set_up, test_family_split, tear_down);
    g_test_add_func("/checker/family-order", test_family_order);
    return g_test_run();
}
