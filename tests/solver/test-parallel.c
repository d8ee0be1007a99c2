/* Holds the engine for parallel machines against the timetable builder and exhaustive search. */
#include "solver/parallel/packing.h"
#include "solver/parallel/prices.h"
#include "solver/parallel/strategy.h"
#include "support/solving.h"

static void append_job(GString *xml, GRand *rand, int job, int n_machines, int release)
{
    const int sure = g_rand_int_range(rand, 0, n_machines);
    g_string_append_printf(xml, "<job id='J%d' release='%d'><route><step>", job, release);
    for (int m = 0; m < n_machines; m++) {
        if (m == sure || g_rand_int_range(rand, 0, 4) > 0)
            g_string_append_printf(xml, "<on machine='M%d' time='%d'/>", m,
                                   g_rand_int_range(rand, 1, 30));
    }
    g_string_append(xml, "</step></route></job>");
}

/* Some of its machines open late, some too late to be of use, and some cannot do every job. */
static GantryShop *draw_shop(GRand *rand, int most_jobs, int most_machines)
{
    const int n_machines = g_rand_int_range(rand, 1, most_machines + 1);
    const int n_jobs = g_rand_int_range(rand, 1, most_jobs + 1);
    const int release = g_rand_boolean(rand) ? 0 : 7;
    g_autoptr(GString) xml = g_string_new("<plant><stage id='S'>");
    for (int m = 0; m < n_machines; m++) {
        const int available = g_rand_int_range(rand, 0, 3) > 0 ? 0 : g_rand_int_range(rand, 0, 80);
        g_string_append_printf(xml, "<machine id='M%d' available='%d'/>", m, available);
    }
    g_string_append(xml, "</stage></plant><jobs>");
    for (int j = 0; j < n_jobs; j++)
        append_job(xml, rand, j, n_machines, release);
    g_string_append(xml, "</jobs>");
    return solving_parse_shop("", xml->str);
}

static double least_makespan(GantryPlan *plan, GantryTimetable *timetable)
{
    const int op = plan->length;
    if (op == plan->shop->n_operations) {
        g_assert_true(gantry_timetable_build(timetable, plan, NULL));
        return timetable->measures.of[GANTRY_OBJECTIVE_MAKESPAN];
    }
    double least = INFINITY;
    for (int c = 0; c < plan->shop->operations[op].n_choices; c++) {
        gantry_plan_append(plan, op, c);
        least = fmin(least, least_makespan(plan, timetable));
        plan->length--;
    }
    return least;
}

static GantryRun *run_with_a_plan(const GantryPlan *empty, GRand *rand, int threads)
{
    const GantryRunOptions options = {GANTRY_OBJECTIVE_MAKESPAN, -1, 200, threads, 1};
    GantryRun *run = gantry_run_new(empty, &options);
    g_autoptr(GantryPlan) plan = solving_random_plan(empty->shop, rand);
    g_assert_true(gantry_worker_offer(gantry_run_leader(run), plan));
    return run;
}

static void test_bounds_and_optima(void)
{
    int n_tight = 0;
    for (guint32 seed = 0; seed < 250; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryShop) shop = draw_shop(rand, 7, 4);
        g_assert_true(gantry_parallel_accepts(shop, GANTRY_OBJECTIVE_MAKESPAN));
        g_autoptr(GantryPlan) empty = gantry_plan_new(shop);
        g_autoptr(GantryTimetable) timetable = gantry_timetable_new(shop);
        const double optimum = least_makespan(empty, timetable);

        g_autoptr(GantryRun) run = run_with_a_plan(empty, rand, 1);
        gantry_parallel_strategy(run, 1);
        g_assert_cmpfloat(gantry_run_lower_bound(run), <=, optimum);
        g_assert_cmpfloat(gantry_worker_best_value(gantry_run_leader(run)), ==, optimum);
        n_tight += gantry_run_lower_bound(run) == optimum;
    }
    g_assert_cmpint(n_tight, >, 120);
}

static void assert_packing_is_timed(const GantryPacking *packing, GantryTime target)
{
    g_autoptr(GantryPlan) plan = gantry_plan_new(packing->menu->shop);
    gantry_menu_fill_plan(packing->menu, packing->chosen, plan);
    const GantryTime makespan = gantry_packing_makespan(packing);
    g_assert_cmpfloat(gantry_time_to_minutes(makespan), ==,
                      solving_measure(plan).of[GANTRY_OBJECTIVE_MAKESPAN]);
    g_assert_true((packing->n_overfull > 0) == (makespan > target));
}

static void test_packing(void)
{
    int n_changes = 0;
    for (guint32 seed = 0; seed < 60; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryShop) shop = draw_shop(rand, 25, 6);
        g_autoptr(GantryPlan) empty = gantry_plan_new(shop);
        g_autoptr(GantryRun) run = run_with_a_plan(empty, rand, 1);
        GantryWorker *worker = gantry_run_leader(run);
        g_autofree double *prices = gantry_parallel_prices(worker);
        g_autoptr(GantryMenu) menu = gantry_menu_new(shop, prices);
        const GantryTime target = llround(1.2 * worker->lower_bound * GANTRY_MINUTE);
        g_autoptr(GantryPacking) packing = gantry_packing_new(menu, target);
        for (int turn = 0; turn < 60; turn++) {
            const int job = turn % shop->n_jobs;
            const GantryOption *before = packing->chosen[job];
            gantry_packing_try_chain(packing, job, 15 * GANTRY_MINUTE, &worker->random);
            n_changes += packing->chosen[job] != before;
            assert_packing_is_timed(packing, target);
        }
    }
    g_assert_cmpint(n_changes, >, 500);
}

static GantryPlan *search(const GantryShop *shop)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autoptr(GantryPlan) empty = gantry_plan_new(shop);
    g_autoptr(GantryRun) run = run_with_a_plan(empty, rand, 3);
    gantry_parallel_strategy(run, 1);
    return gantry_run_copy_best(run);
}

static void test_repeats(void)
{
    for (guint32 seed = 0; seed < 20; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryShop) shop = draw_shop(rand, 80, 10);
        g_autoptr(GantryPlan) first = search(shop);
        g_autoptr(GantryPlan) second = search(shop);
        for (int j = 0; j < shop->n_jobs; j++)
            g_assert_cmpint(first->choice[j], ==, second->choice[j]);
    }
}

static bool accepts_beside_a_plain_job(const char *attributes, const char *steps)
{
    g_autofree char *xml = g_strdup_printf(
        "<plant><stage id='S'><machine id='A'/><machine id='B'/></stage></plant><jobs>"
        "<job id='plain'><route><step stage='S' time='3'/></route></job>"
        "<job id='other' %s><route>%s</route></job></jobs>",
        attributes, steps);
    g_autoptr(GantryShop) shop = solving_parse_shop("", xml);
    return gantry_parallel_accepts(shop, GANTRY_OBJECTIVE_MAKESPAN);
}

static void test_refuses(void)
{
    g_assert_true(accepts_beside_a_plain_job("", "<step stage='S' time='2'/>"));
    g_assert_false(accepts_beside_a_plain_job("release='1'", "<step stage='S' time='2'/>"));
    g_assert_false(accepts_beside_a_plain_job("", "<step stage='S' time='0'/>"));
    g_assert_false(
        accepts_beside_a_plain_job("", "<step stage='S' time='2'/><step stage='S' time='2'/>"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/parallel/bounds-and-optima", test_bounds_and_optima);
    g_test_add_func("/parallel/packing", test_packing);
    g_test_add_func("/parallel/repeats", test_repeats);
    g_test_add_func("/parallel/refuses", test_refuses);
    return g_test_run();
}
