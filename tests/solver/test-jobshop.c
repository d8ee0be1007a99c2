/* Holds the job shop engine's graph equal to the timetable builder, and its results to proofs. */
#include "solver/bounds/exact.h"
#include "solver/jobshop/balance.h"
#include "solver/jobshop/neighbours.h"
#include "solver/jobshop/population.h"
#include "solver/jobshop/strategy.h"
#include "support/sample.h"
#include "support/solving.h"

#define MODELLED (SAMPLE_CHANGEOVERS | SAMPLE_ROUTES | SAMPLE_TRANSFERS | SAMPLE_RELEASES)

static GantryShop *sample_shop(guint32 seed, SampleFeatures features, int max_jobs, int max_steps)
{
    g_autoptr(GantryProject) project = sample_project(seed, features, max_jobs, max_steps);
    return solving_shop_of(project);
}

/* Jobs that come back to a machine, with many steps that take no time: the traps for a test of
 * cycles that relies on times. */
static GantryShop *tangled_shop(GRand *rand)
{
    g_autoptr(GString) xml = g_string_new("<plant><stage id='S'>");
    for (int m = 0; m < 3; m++)
        g_string_append_printf(xml, "<machine id='M%d' available='%d'/>", m, m * m);
    g_string_append(xml, "</stage></plant><jobs>");
    for (int j = 0; j < 5; j++) {
        g_string_append_printf(xml, "<job id='J%d' due='%d'><route>", j, 3 * j);
        for (int step = 0; step < 5; step++) {
            const int first = g_rand_int_range(rand, 0, 3);
            g_string_append(xml, "<step>");
            for (int c = g_rand_int_range(rand, 0, 2); c >= 0; c--)
                g_string_append_printf(xml, "<on machine='M%d' time='%d'/>", (first + c) % 3,
                                       g_rand_int_range(rand, 0, 3));
            g_string_append(xml, "</step>");
        }
        g_string_append(xml, "</route></job>");
    }
    g_string_append(xml, "</jobs>");
    return solving_parse_shop("", xml->str);
}

static GantryObjective objective_for(guint32 seed)
{
    return seed % 2 == 0 ? GANTRY_OBJECTIVE_MAKESPAN : GANTRY_OBJECTIVE_MAX_LATENESS;
}

static void assert_graph_is_timed(const GantryGraph *graph, GantryObjective objective)
{
    const GantryPlan *plan = graph->plan;
    g_autoptr(GantryTimetable) timetable = gantry_timetable_new(graph->shop);
    g_autoptr(GantryGraph) fresh = gantry_graph_new(graph->shop, objective);
    g_assert_true(gantry_plan_is_complete(plan));
    g_assert_true(gantry_timetable_build(timetable, plan, NULL));
    gantry_graph_load(fresh, plan);

    GantryTime longest = G_MININT64;
    for (int rank = 0; rank < plan->length; rank++) {
        const int op = plan->order[rank];
        const GantryVertex *node = &graph->nodes[op];
        g_assert_cmpint(node->end, ==, timetable->slots[op].end);
        g_assert_cmpmem(node, sizeof *node, &fresh->nodes[op], sizeof *node);
        longest = MAX(longest, gantry_vertex_start(node) + node->tail);
    }
    g_assert_cmpint(graph->value, ==, longest);
    g_assert_cmpint(graph->work, ==, fresh->work);
    g_assert_cmpfloat(gantry_time_to_minutes(graph->value), ==, timetable->measures.of[objective]);
}

/* Returns how many moves it made. */
static int walk(const GantryShop *shop, guint32 seed)
{
    const GantryObjective objective = objective_for(seed);
    if (!gantry_graph_models(shop, objective))
        return 0;
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    g_autoptr(GantryPlan) plan = solving_random_plan(shop, rand);
    g_autoptr(GantryGraph) graph = gantry_graph_new(shop, objective);
    GantryRandom random = gantry_random_seeded(seed, 0);
    g_autoptr(GantryNeighbours) neighbours = gantry_neighbours_new(graph, &random, seed % 5);
    gantry_graph_load(graph, plan);

    int n_moves = 0;
    for (int step = 0; step < 60; step++) {
        gint64 work = 0;
        n_moves += gantry_neighbours_step(neighbours, G_MININT64, &work);
        assert_graph_is_timed(graph, objective);
    }
    return n_moves;
}

static void test_graph(void)
{
    int n_moves = 0;
    for (guint32 seed = 0; seed < 600; seed++) {
        const SampleFeatures features = seed % 3 == 0 ? SAMPLE_EVERYTHING : MODELLED;
        g_autoptr(GantryShop) shop = sample_shop(seed, features, 9, 5);
        n_moves += walk(shop, seed);
    }
    g_assert_cmpint(n_moves, >, 12000);
}

static void test_tangled_graph(void)
{
    int n_moves = 0;
    for (guint32 seed = 0; seed < 200; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(GantryShop) shop = tangled_shop(rand);
        n_moves += walk(shop, seed);
    }
    g_assert_cmpint(n_moves, >, 10000);
}

/* A run that knows one random plan. */
static GantryRun *begin_run(const GantryPlan *empty, guint32 seed, gint64 iterations, int threads)
{
    const GantryRunOptions options = {objective_for(seed), -1, iterations, threads, seed};
    GantryRun *run = gantry_run_new(empty, &options);
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    g_autoptr(GantryPlan) plan = solving_random_plan(empty->shop, rand);
    g_assert_true(gantry_worker_offer(gantry_run_leader(run), plan));
    return run;
}

static GantryDraft *settled_draft(GantryWorker *worker, GantryGraph *graph)
{
    GantryDraft *draft = gantry_draft_new(worker->shop);
    gantry_draft_scatter(draft, 500 * GANTRY_MINUTE, &worker->random);
    gantry_balance_draft(draft, worker, 5, 1);
    g_autoptr(GantryPlan) plan = gantry_draft_to_plan(draft);
    solving_measure(plan);
    gantry_graph_load(graph, plan);
    gantry_draft_take(draft, graph);
    return draft;
}

static void test_drafts(void)
{
    int n_different = 0;
    for (guint32 seed = 0; seed < 400; seed += 2) {
        g_autoptr(GantryShop) shop = sample_shop(seed, MODELLED, 9, 5);
        g_autoptr(GantryPlan) empty = gantry_plan_new(shop);
        g_autoptr(GantryRun) run = begin_run(empty, seed, 1000, 1);
        GantryWorker *worker = gantry_run_leader(run);
        g_autoptr(GantryGraph) graph = gantry_graph_new(shop, worker->objective);
        g_autoptr(GantryDraft) a = settled_draft(worker, graph);
        g_autoptr(GantryDraft) b = settled_draft(worker, graph);
        g_assert_cmpint(gantry_draft_distance(a, a), ==, 0);
        g_assert_cmpint(gantry_draft_distance(a, b), ==, gantry_draft_distance(b, a));
        n_different += gantry_draft_distance(a, b) > 0;

        g_autoptr(GantryDraft) child = gantry_draft_new(shop);
        gantry_draft_blend(child, a, b, &worker->random);
        for (int j = 0; j < shop->n_jobs; j++)
            g_assert_true(child->route[j] == a->route[j] || child->route[j] == b->route[j]);
        g_autoptr(GantryPlan) plan = gantry_draft_to_plan(child);
        solving_measure(plan);
    }
    g_assert_cmpint(n_different, >, 150);
}

static void add_member(GantryPopulation *population, const GantryShop *shop, GantryTime value,
                       int position)
{
    GantryDraft *draft = gantry_draft_new(shop);
    draft->value = value;
    draft->position[0] = position;
    g_ptr_array_add(population->members, draft);
}

static GantryTime second_survivor(double progress)
{
    g_autoptr(GantryShop) shop = sample_shop(1, 0, 1, 1);
    g_autoptr(GantryPopulation) population = gantry_population_new(2);
    add_member(population, shop, 11, 1);
    add_member(population, shop, 20, 100);
    add_member(population, shop, 10, 0);
    gantry_population_thin(population, progress);
    g_assert_cmpuint(population->members->len, ==, 2);
    g_assert_cmpint(((GantryDraft *)population->members->pdata[0])->value, ==, 10);
    return ((GantryDraft *)population->members->pdata[1])->value;
}

static void test_population(void)
{
    g_assert_cmpint(second_survivor(0), ==, 20);
    g_assert_cmpint(second_survivor(1), ==, 11);
}

static void test_reaches_optima(void)
{
    int n_proved = 0;
    int n_reached = 0;
    for (guint32 seed = 0; seed < 60; seed++) {
        g_autoptr(GantryShop) shop = sample_shop(seed, MODELLED, 5, 3);
        if (!gantry_jobshop_accepts(shop, objective_for(seed)))
            continue;
        g_autoptr(GantryPlan) empty = gantry_plan_new(shop);
        g_autoptr(GantryRun) exact = begin_run(empty, seed, 20000, 1);
        gantry_exact_search(gantry_run_leader(exact));
        if (!gantry_run_is_proved(exact))
            continue;

        g_autoptr(GantryRun) run = begin_run(empty, seed, 2000, 2);
        gantry_worker_raise_bound(gantry_run_leader(run), gantry_run_lower_bound(exact));
        gantry_jobshop_strategy(run, 1);
        n_proved++;
        n_reached += gantry_run_is_proved(run);
    }
    g_assert_cmpint(n_proved, >, 40);
    g_assert_cmpint(n_reached, >=, n_proved - 1);
}

static GantryPlan *search(const GantryShop *shop, guint32 seed, gint64 iterations)
{
    g_autoptr(GantryPlan) empty = gantry_plan_new(shop);
    g_autoptr(GantryRun) run = begin_run(empty, seed, iterations, 3);
    gantry_jobshop_strategy(run, 1);
    return gantry_run_copy_best(run);
}

static void test_repeats(void)
{
    const gint64 budgets[] = {1, 50, 3000};
    for (guint32 seed = 0; seed < 12; seed += 2) {
        g_autoptr(GantryShop) shop = sample_shop(seed, MODELLED, 20, 5);
        g_autoptr(GantryPlan) first = search(shop, seed, budgets[seed % 3]);
        g_autoptr(GantryPlan) second = search(shop, seed, budgets[seed % 3]);
        solving_measure(first);
        g_assert_cmpmem(first->order, first->length * sizeof(int), second->order,
                        second->length * sizeof(int));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/jobshop/graph", test_graph);
    g_test_add_func("/jobshop/tangled-graph", test_tangled_graph);
    g_test_add_func("/jobshop/drafts", test_drafts);
    g_test_add_func("/jobshop/population", test_population);
    g_test_add_func("/jobshop/reaches-optima", test_reaches_optima);
    g_test_add_func("/jobshop/repeats", test_repeats);
    return g_test_run();
}
