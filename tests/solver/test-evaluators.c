/* Holds the general engines' fast evaluators equal to the timetable builder. */
#include "solver/construct.h"
#include "solver/general/moves.h"
#include "support/sample.h"
#include "support/solving.h"

#define FREE_ORDER (SAMPLE_EVERYTHING & ~SAMPLE_ORDER_RULES)

static void test_placer(void)
{
    int n_blocking = 0;
    for (guint32 seed = 0; seed < 1500; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryProject) project = sample_project(seed, FREE_ORDER, 7, 4);
        g_autoptr(GantryShop) shop = solving_shop_of(project);
        g_autoptr(GantryPlan) list = solving_random_plan(shop, rand);
        g_autoptr(GantryPlacer) placer = gantry_placer_new(list, GANTRY_PLACER_FREE_ORDER);
        gantry_placer_replay(placer, list);
        if (placer->totals.is_estimate)
            continue;

        n_blocking += shop->has_limited_buffers;
        solving_measure(placer->plan);
        g_autoptr(GantryTimetable) timetable = gantry_timetable_new(shop);
        gantry_timetable_build(timetable, placer->plan, NULL);
        for (int i = 0; i < list->length; i++)
            g_assert_cmpint(placer->end[list->order[i]], ==, timetable->slots[list->order[i]].end);
    }
    g_assert_cmpint(n_blocking, >, 200);
}

static void assert_board_is_timed(GantryBoard *board, GantryTimetable *timetable)
{
    const GantryPlan *plan = gantry_board_plan(board);
    g_assert_true(gantry_plan_is_complete(plan));
    g_assert_true(gantry_timetable_build(timetable, plan, NULL));
    double cost = 0;
    GantryTime changeovers = 0;
    for (int i = 0; i < plan->length; i++) {
        const GantryNode *node = &board->nodes[plan->order[i]];
        g_assert_cmpint(node->end, ==, timetable->slots[plan->order[i]].end);
        changeovers += timetable->slots[plan->order[i]].changeover;
        cost += node->is_last ? gantry_guide_cost(board->guide, node->job, node->end) : 0;
    }
    g_assert_cmpint(board->totals.changeovers, ==, changeovers);
    g_assert_cmpfloat_with_epsilon(board->totals.job_cost, cost, 0.01);
}

/* Returns how many of the moves were kept. */
static int walk(GantryBoard *board, GantryRandom *random)
{
    g_autoptr(GantryTimetable) timetable = gantry_timetable_new(board->shop);
    int n_kept = 0;
    for (int move = 0; move < 120; move++) {
        const int job = gantry_random_below(random, board->shop->n_jobs);
        const GantryShopRoute *route = &board->shop->routes[board->routes[job]];
        const int op = route->first + gantry_random_below(random, route->length);
        const double limit = gantry_guide_total(board->guide, &board->totals) +
                             gantry_random_tolerance(random, board->guide->unit);
        if (gantry_board_move(board, op, random) && gantry_board_try(board, limit)) {
            gantry_board_keep(board);
            n_kept++;
        } else {
            gantry_board_undo(board);
        }
        if (move % 20 == 0)
            gantry_board_spread(board);
        assert_board_is_timed(board, timetable);
    }
    return n_kept;
}

static void test_board(void)
{
    int n_kept = 0;
    for (guint32 seed = 0; seed < 200; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryProject) project = sample_project(seed, FREE_ORDER, 8, 4);
        g_autoptr(GantryShop) shop = solving_shop_of(project);
        g_autoptr(GantryPlan) list = solving_random_plan(shop, rand);
        g_autoptr(GantryPlan) plan = gantry_make_feasible(list);
        g_autoptr(GantryRun) run =
            gantry_run_new(plan, &(GantryRunOptions){project->objective, -1, 1, 1, seed});
        GantryWorker *worker = gantry_run_leader(run);
        g_assert_true(gantry_worker_offer(worker, plan));
        g_autoptr(GantryGuide) guide = gantry_guide_new(worker, GANTRY_GUIDE_IMPROVE);
        g_autoptr(GantryBoard) board = gantry_board_new(plan, guide);
        n_kept += walk(board, &worker->random);
    }
    g_assert_cmpint(n_kept, >, 5000);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/evaluators/placer", test_placer);
    g_test_add_func("/evaluators/board", test_board);
    return g_test_run();
}
