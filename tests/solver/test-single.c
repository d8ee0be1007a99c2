/* Holds the queue of a single machine equal to the timetable builder. */
#include "solver/single/queue.h"
#include "support/solving.h"

#include <math.h>

#define N_JOBS 8

static GantryShop *draw_shop(GRand *rand)
{
    g_autoptr(GString) xml = g_string_new(
        "<plant><stage id='S'><machine id='M' available='5'/><changeovers by='job' keys='J0 J1 J2'>"
        "<initial>4 0 9</initial><row from='J1'>8 0 2</row><default>1 7 3</default></changeovers>"
        "</stage></plant><jobs>");
    for (int job = 0; job < N_JOBS; job++) {
        const int due = g_rand_int_range(rand, 0, 60);
        const int weight = g_rand_int_range(rand, 1, 5);
        g_string_append_printf(
            xml,
            "<job id='J%d' due='%d' weight='%d'><route><step stage='S' time='%d'/></route></job>",
            job, due, weight, g_rand_int_range(rand, 0, 12));
    }
    g_string_append(xml, "</jobs>");
    return solving_parse_shop("", xml->str);
}

static double value_of(const GantryQueue *queue, GantryObjective objective)
{
    g_autoptr(GantryPlan) plan = gantry_queue_to_plan(queue);
    const double unit = objective == GANTRY_OBJECTIVE_LATE_JOBS ? 1 : GANTRY_MINUTE;
    return solving_measure(plan).of[objective] * unit;
}

static void descend(GantryQueue *queue, GantryObjective objective)
{
    const GantryTradeLimits limits = {N_JOBS, INFINITY};
    const double offset = value_of(queue, objective) - gantry_queue_cost(queue);
    for (int position = 1; position <= N_JOBS; position++) {
        const double before = gantry_queue_cost(queue);
        GantryTrade trade;
        if (!gantry_queue_find_gain(queue, position, limits, &trade))
            continue;
        gantry_queue_trade(queue, trade);
        g_assert_cmpfloat(gantry_queue_cost(queue), <, before);
        g_assert_cmpfloat(gantry_queue_cost(queue) + offset, ==, value_of(queue, objective));
        position = 0;
    }
}

/* The quick bound must have hidden no gain. */
static void assert_no_move_gains(GantryQueue *queue)
{
    const double cost = gantry_queue_cost(queue);
    for (int first = 1; first < N_JOBS; first++) {
        for (int cut = first + 1; cut <= N_JOBS; cut++) {
            for (int end = cut + 1; end <= N_JOBS + 1; end++) {
                gantry_queue_trade(queue, (GantryTrade){first, cut, cut, end});
                g_assert_cmpfloat(gantry_queue_cost(queue), >=, cost);
                const int back = first + end - cut;
                gantry_queue_trade(queue, (GantryTrade){first, back, back, end});
            }
        }
    }
}

static void test_queue(void)
{
    for (guint32 seed = 0; seed < 300; seed++) {
        const GantryObjective objective = seed % GANTRY_OBJECTIVE_COUNT;
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryShop) shop = draw_shop(rand);
        const bool is_modelled = gantry_queue_models(shop, objective);
        g_assert_cmpint(is_modelled, ==, objective != GANTRY_OBJECTIVE_MAX_LATENESS);
        if (!is_modelled)
            continue;
        g_autoptr(GantryPlan) plan = solving_random_plan(shop, rand);
        g_autoptr(GantryQueue) queue = gantry_queue_new(plan, objective);
        descend(queue, objective);
        assert_no_move_gains(queue);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/single/queue", test_queue);
    return g_test_run();
}
