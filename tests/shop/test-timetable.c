#include "model/error.h"
#include "support/sample.h"
#include "support/solving.h"

/* Operation 2 * j + s is step s of job j in these shops. */
static GantryPlan *plan_of(const GantryShop *shop, const int *order, int length)
{
    GantryPlan *plan = gantry_plan_new(shop);
    for (int i = 0; i < length; i++)
        gantry_plan_append(plan, order[i], 0);
    return plan;
}

static GantryShop *crossing_jobs(const char *changeovers)
{
    g_autofree char *content = g_strdup_printf(
        "<plant><stage id='s' buffer='0'><machine id='m'/>%s</stage>"
        "<stage id='t' buffer='0'><machine id='n'/></stage></plant><jobs>"
        "<job id='A'><route><step stage='s' time='3'/><step stage='t' time='1'/></route></job>"
        "<job id='B'><route><step stage='t' time='5'/><step stage='s' "
        "time='2'/></route></job></jobs>",
        changeovers);
    return solving_parse_shop("", content);
}

static void test_jobs_trade_machines(void)
{
    g_autoptr(GantryShop) shop = crossing_jobs("");
    g_autoptr(GantryPlan) plan = plan_of(shop, (const int[]){0, 2, 3, 1}, 4);
    g_assert_cmpfloat(solving_measure(plan).of[GANTRY_OBJECTIVE_MAKESPAN], ==, 7);
}

static void test_deadlock(void)
{
    g_autoptr(GantryShop) shop =
        crossing_jobs("<changeovers by='job' keys='B'><default>1</default></changeovers>");
    g_autoptr(GantryPlan) plan = plan_of(shop, (const int[]){0, 2, 3, 1}, 4);
    g_autoptr(GantryTimetable) timetable = gantry_timetable_new(shop);
    g_autoptr(GError) error = NULL;
    g_assert_false(gantry_timetable_build(timetable, plan, &error));
    g_assert_error(error, GANTRY_ERROR, GANTRY_ERROR_NO_SCHEDULE);
    g_assert_true(g_str_has_suffix(error->message, "orders block each other"));
}

/* Machine orders that can be carried out only if the first job leaves the one place to the third.
 */
static void test_place_goes_to_later_job(void)
{
    g_autoptr(GantryShop) shop = solving_parse_shop(
        "",
        "<plant><stage id='s'><machine id='a'/><machine id='b'/></stage>"
        "<stage id='t' buffer='1'><machine id='c'/></stage></plant><products>"
        "<product id='p'><route><step stage='s' per-piece='1'/><step stage='t' time='1'/></route>"
        "</product></products><jobs><job id='1' product='p'/><job id='2' product='p'/>"
        "<job id='3' product='p' quantity='2'/><job id='4' product='p'/></jobs>");
    g_autoptr(GantryPlan) plan = plan_of(shop, (const int[]){0, 4, 6, 7, 5, 1, 2, 3}, 8);
    plan->choice[4] = plan->choice[6] = 1;
    plan->place[5] = plan->place[1] = 0;
    g_assert_cmpfloat(solving_measure(plan).of[GANTRY_OBJECTIVE_MAKESPAN], ==, 7);
}

static void test_pins(void)
{
    g_autoptr(GantryShop) shop = crossing_jobs("");
    g_autoptr(GantryPlan) plan = plan_of(shop, (const int[]){0, 1, 2, 3}, 4);
    plan->pin[1] = 10 * GANTRY_MINUTE;
    g_assert_cmpfloat(solving_measure(plan).of[GANTRY_OBJECTIVE_MAKESPAN], ==, 18);

    g_autoptr(GantryTimetable) timetable = gantry_timetable_new(shop);
    plan->pin[1] = 2 * GANTRY_MINUTE;
    g_assert_false(gantry_timetable_build(timetable, plan, NULL));
}

/* Whatever the builder times passes the checker, and reading the schedule back delays nothing. */
static void test_random_plans(void)
{
    int n_built = 0;
    for (guint32 seed = 0; seed < 1500; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryProject) project =
            sample_project(seed, SAMPLE_EVERYTHING & ~SAMPLE_ORDER_RULES, 5, 3);
        g_autoptr(GantryShop) shop = solving_shop_of(project);
        g_autoptr(GantryPlan) plan = solving_random_plan(shop, rand);
        for (int i = 0; i < plan->length; i++) {
            const int buffer = shop->machines[gantry_plan_machine(plan, plan->order[i])].buffer;
            plan->place[plan->order[i]] =
                g_rand_int_range(rand, -1, CLAMP(buffer, 0, shop->n_jobs));
        }
        g_autoptr(GantryTimetable) timetable = gantry_timetable_new(shop);
        if (!gantry_timetable_build(timetable, plan, NULL)) {
            g_assert_true(shop->has_limited_buffers);
            continue;
        }
        n_built += shop->has_limited_buffers;
        const GantryMeasures measures = solving_measure(plan);

        g_autoptr(GantrySchedule) schedule = gantry_timetable_to_schedule(timetable, plan);
        g_autoptr(GantryPlan) again = gantry_plan_from_schedule(shop, schedule, GANTRY_UNSET, NULL);
        const GantryMeasures read_back = solving_measure(again);
        for (int objective = 0; objective < GANTRY_OBJECTIVE_COUNT; objective++)
            g_assert_cmpfloat(read_back.of[objective], <=, measures.of[objective]);
    }
    g_assert_cmpint(n_built, >, 100);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/timetable/jobs-trade-machines", test_jobs_trade_machines);
    g_test_add_func("/timetable/deadlock", test_deadlock);
    g_test_add_func("/timetable/place-goes-to-later-job", test_place_goes_to_later_job);
    g_test_add_func("/timetable/pins", test_pins);
    g_test_add_func("/timetable/random-plans", test_random_plans);
    return g_test_run();
}
