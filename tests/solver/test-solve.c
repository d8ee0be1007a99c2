#include "io/project-file.h"
#include "methods/method.h"
#include "model/error.h"
#include "support/sample.h"
#include "support/solving.h"

static double value_of(const GantrySchedule *schedule)
{
    return schedule->figures.measures.of[schedule->figures.objective];
}

static void assert_survives_saving(const GantryProject *project)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) saved = gantry_project_serialize(project);
    g_autoptr(GantryProject) loaded = gantry_project_parse(saved, "saved.gantry", &error);
    g_assert_no_error(error);
    g_autoptr(GBytes) again = gantry_project_serialize(loaded);
    g_assert_true(g_bytes_equal(saved, again));

    g_autoptr(GantryShop) shop = solving_shop_of(loaded);
    g_assert_false(gantry_shop_outdates(shop, gantry_project_get(loaded, GANTRY_KIND_SCHEDULE, 0)));
}

static void test_every_method(void)
{
    guint n_methods = 0;
    const GantryMethod *methods = gantry_methods(&n_methods);
    for (guint32 seed = 0; seed < 300; seed++) {
        g_autoptr(GantryProject) project = sample_project(seed, SAMPLE_EVERYTHING, 8, 4);
        g_autoptr(GantryShop) shop = solving_shop_of(project);
        for (guint m = 0; m < n_methods; m++) {
            if (!gantry_method_accepts(&methods[m], shop, NULL))
                continue;
            const GantrySolveOptions options = solving_options(shop, methods[m].id, 100);
            g_autoptr(GantrySchedule) schedule = solving_run(shop, &options);
            g_assert_false(value_of(schedule) < schedule->figures.lower_bound);
            gantry_project_add_schedule(project, schedule);
        }
        assert_survives_saving(project);
    }
}

static void test_repeats(void)
{
    for (guint32 seed = 0; seed < 40; seed++) {
        g_autoptr(GantryProject) project = sample_project(seed, SAMPLE_EVERYTHING, 12, 4);
        g_autoptr(GantryShop) shop = solving_shop_of(project);
        GantrySolveOptions options = solving_options(shop, "auto", 300);
        options.threads = 3;
        g_autoptr(GantrySchedule) first = solving_run(shop, &options);
        g_autoptr(GantrySchedule) second = solving_run(shop, &options);
        for (guint t = 0; t < first->tasks->len; t++) {
            const GantryTask *a = &g_array_index(first->tasks, GantryTask, t);
            const GantryTask *b = &g_array_index(second->tasks, GantryTask, t);
            g_assert_true(a->job == b->job && a->machine == b->machine && a->start == b->start);
        }
    }
}

static void assert_keeps(const GantrySchedule *schedule, const GantryTask *pinned)
{
    for (guint t = 0; t < schedule->tasks->len; t++) {
        const GantryTask *task = &g_array_index(schedule->tasks, GantryTask, t);
        if (task->job == pinned->job && task->step == pinned->step) {
            g_assert_true(task->pinned && task->route == pinned->route);
            g_assert_cmpstr(task->machine, ==, pinned->machine);
            g_assert_cmpint(task->start, ==, pinned->start);
            return;
        }
    }
    g_assert_not_reached();
}

static void test_keeps_pins(void)
{
    for (guint32 seed = 0; seed < 300; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryProject) project = sample_project(seed, SAMPLE_EVERYTHING, 8, 4);
        g_autoptr(GantryShop) shop = solving_shop_of(project);
        GantrySolveOptions options = solving_options(shop, "lpt", 60);
        g_autoptr(GantrySchedule) old = solving_run(shop, &options);
        for (guint t = 0; t < old->tasks->len; t++)
            g_array_index(old->tasks, GantryTask, t).pinned = g_rand_int_range(rand, 0, 5) == 0;

        options.method = seed % 3 == 0 ? "spt" : "auto";
        options.from = old;
        g_autoptr(GantrySchedule) schedule = solving_run(shop, &options);
        for (guint t = 0; t < old->tasks->len; t++) {
            if (g_array_index(old->tasks, GantryTask, t).pinned)
                assert_keeps(schedule, &g_array_index(old->tasks, GantryTask, t));
        }
        if (seed % 3 != 0)
            g_assert_cmpfloat(value_of(schedule), <=, value_of(old));
    }
}

static void test_replans_with_new_order(void)
{
    for (guint32 seed = 0; seed < 300; seed++) {
        g_autoptr(GantryProject) project =
            sample_project(seed, SAMPLE_EVERYTHING & ~SAMPLE_SCENARIOS, 8, 4);
        g_autoptr(GantryProject) earlier = gantry_project_copy(project);
        gantry_project_remove(earlier, GANTRY_KIND_JOB, 0);
        g_autoptr(GantryShop) old_shop = solving_shop_of(earlier);
        GantrySolveOptions options = solving_options(old_shop, "auto", 30);
        g_autoptr(GantrySchedule) old = solving_run(old_shop, &options);

        /* A family that has left a machine cannot take in another job. */
        if (project->families_together)
            continue;
        g_autoptr(GantryShop) shop = solving_shop_of(project);
        options.from = old;
        options.now = g_array_index(old->tasks, GantryTask, old->tasks->len / 2).start;
        g_autoptr(GantrySchedule) schedule = solving_run(shop, &options);
        g_assert_cmpint(schedule->now, ==, options.now);
        for (guint t = 0; t < old->tasks->len; t++) {
            if (g_array_index(old->tasks, GantryTask, t).start < options.now)
                assert_keeps(schedule, &g_array_index(old->tasks, GantryTask, t));
        }
    }
}

static void test_contradicting_pins(void)
{
    g_autoptr(GantryShop) shop = solving_parse_shop(
        "", "<plant><stage id='s'><machine id='m'/></stage></plant><jobs>"
            "<job id='A'><route><step stage='s' time='5'/></route></job>"
            "<job id='B'><route><step stage='s' time='5'/></route></job></jobs>"
            "<schedules><schedule id='s'>"
            "<task job='A' step='1' machine='m' start='0' end='2' pinned='true'/>"
            "<task job='B' step='1' machine='m' start='2' end='7' "
            "pinned='true'/></schedule></schedules>");
    GantrySolveOptions options = solving_options(shop, "auto", 10);
    options.from = gantry_project_get(shop->project, GANTRY_KIND_SCHEDULE, 0);
    g_autoptr(GError) error = NULL;
    g_assert_null(gantry_solve(shop, &options, &error));
    g_assert_error(error, GANTRY_ERROR, GANTRY_ERROR_NO_SCHEDULE);
    g_assert_cmpstr(error->message, ==,
                    "Step 1 of “A” and step 1 of “B” are pinned to “m” at the same time");
}

/* No order is ever late here, so only a planner's other wishes tell the schedules apart. */
static void test_prefers_fewer_changeovers(void)
{
    g_autoptr(GantryShop) shop = solving_parse_shop(
        "objective='weighted-tardiness'",
        "<plant><stage id='s'><machine id='m'/>"
        "<changeovers keys='f g'><default>3 3</default></changeovers></stage></plant>"
        "<families><family id='f'/><family id='g'/></families>"
        "<products><product id='p'><route><step stage='s' "
        "per-piece='1'/></route></product></products>"
        "<jobs><job id='A' product='p' family='f' quantity='9'/><job id='B' product='p' family='g' "
        "quantity='2'/>"
        "<job id='C' product='p' family='f' quantity='8'/><job id='D' product='p' "
        "family='g'/></jobs>");
    const GantrySolveOptions options = solving_options(shop, "auto", 1000);
    g_autoptr(GantrySchedule) schedule = solving_run(shop, &options);
    g_assert_cmpfloat(schedule->figures.measures.of[GANTRY_OBJECTIVE_CHANGEOVER_TIME], ==, 3);
    g_assert_cmpfloat(schedule->figures.measures.of[GANTRY_OBJECTIVE_FLOW_TIME], ==,
                      1 + 3 + 14 + 23);
}

typedef struct {
    GCancellable *cancellable;
    double last_value;
    int n_reports;
} Watcher;

static void stop_after_two_reports(const GantrySchedule *schedule, gpointer data)
{
    Watcher *watcher = data;
    g_assert_cmpfloat(value_of(schedule), <=, watcher->last_value);
    watcher->last_value = value_of(schedule);
    if (++watcher->n_reports == 2)
        g_cancellable_cancel(watcher->cancellable);
}

/* The run has no limit, so it ends only because it is told to. */
static void test_reports_and_stops(void)
{
    g_autoptr(GantryProject) project = sample_project(1, SAMPLE_CHANGEOVERS, 300, 5);
    g_autoptr(GantryShop) shop = solving_shop_of(project);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Watcher watcher = {cancellable, G_MAXDOUBLE};
    GantrySolveOptions options = solving_options(shop, "auto", 0);
    options.objective = GANTRY_OBJECTIVE_FLOW_TIME;
    options.threads = 2;
    options.cancellable = cancellable;
    options.progress = stop_after_two_reports;
    options.user_data = &watcher;
    g_autoptr(GantrySchedule) schedule = solving_run(shop, &options);
    g_assert_cmpint(watcher.n_reports, >=, 2);
    g_assert_cmpfloat(value_of(schedule), ==, watcher.last_value);
}

static void test_rules(void)
{
    g_autoptr(GantryShop) shop = solving_parse_shop(
        "",
        "<plant><stage id='s'><machine id='m'/></stage></plant><products>"
        "<product id='p'><route><step stage='s' per-piece='1'/></route></product></products><jobs>"
        "<job id='A' product='p' quantity='4' due='900'/><job id='B' product='p' quantity='2' "
        "due='800'/>"
        "<job id='C' product='p' quantity='9' due='1'/><job id='D' product='p' quantity='5' "
        "weight='9' due='700'/>"
        "<job id='E' product='p' quantity='6' weight='2' due='2'/></jobs>");
    static const char *const cases[][2] = {{"fifo", "ABCDE"}, {"spt", "BADEC"},  {"lpt", "CEDAB"},
                                           {"edd", "CEDBA"},  {"wspt", "DBEAC"}, {"atcs", "ECDBA"}};
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        const GantrySolveOptions options = solving_options(shop, cases[i][0], 0);
        g_autoptr(GantrySchedule) schedule = solving_run(shop, &options);
        g_autoptr(GString) order = g_string_new("");
        for (guint t = 0; t < schedule->tasks->len; t++)
            g_string_append(order, g_array_index(schedule->tasks, GantryTask, t).job);
        g_assert_cmpstr(order->str, ==, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/solve/every-method", test_every_method);
    g_test_add_func("/solve/repeats", test_repeats);
    g_test_add_func("/solve/keeps-pins", test_keeps_pins);
    g_test_add_func("/solve/replans-with-new-order", test_replans_with_new_order);
    g_test_add_func("/solve/contradicting-pins", test_contradicting_pins);
    g_test_add_func("/solve/prefers-fewer-changeovers", test_prefers_fewer_changeovers);
    g_test_add_func("/solve/reports-and-stops", test_reports_and_stops);
    g_test_add_func("/solve/rules", test_rules);
    return g_test_run();
}
