/* In each round every worker makes one draft and improves it by tabu search: first the founders,
 * then children of two members (after Peng, Lü, Cheng 2015). */
#include "solver/jobshop/strategy.h"

#include "solver/jobshop/balance.h"
#include "solver/jobshop/population.h"
#include "solver/jobshop/tabu.h"

/* A tabu search needs steps in proportion to the operations, and a step costs as much again. */
#define WORK_PER_SQUARED_LENGTH 8
#define LEAST_WORK_PER_ROUND 1e5
#define LEAST_ROUNDS 8
#define MOST_ROUNDS 2000

/* The population grows with the root of the number of drafts that the budget allows. */
#define POPULATION_FACTOR 0.7
#define LARGEST_POPULATION 30

/* No one thrift suits all shops, so founders draw theirs and children inherit them. */
#define LEAST_THRIFT 0.25
#define MOST_THRIFT 12.0
#define USUAL_THRIFT 0.5
#define BALANCED_THRIFT 4.0

/* For balancing: the tries for each route, and the most of a round that they may take. */
#define FOUNDER_TRIES 30
#define CHILD_TRIES 2
#define BALANCING_SHARE 0.3
#define FOUNDER_HEAT 0.2
#define MILD_HEAT 0.1

typedef struct {
    GantryPopulation *population;
    GPtrArray *graphs;     /* GantryGraph, by worker */
    GantryDraft **results; /* by worker */
} Breeding;

bool gantry_jobshop_accepts(const GantryShop *shop, GantryObjective objective)
{
    /* With one step a job a path is a whole machine, and annealing saves more changeover time. */
    const bool is_sequencing = shop->has_setups && shop->n_operations == shop->n_routes;
    return !is_sequencing && gantry_graph_models(shop, objective);
}

static bool has_alternative_routes(const GantryShop *shop)
{
    return shop->n_routes > shop->n_jobs;
}

static bool is_flexible(const GantryShop *shop)
{
    for (int op = 0; op < shop->n_operations; op++) {
        if (shop->operations[op].n_choices > 1)
            return true;
    }
    return has_alternative_routes(shop);
}

static void balance(GantryDraft *draft, GantryWorker *worker, double tries, double heat)
{
    if (!is_flexible(worker->shop))
        return;
    const GantrySlice slice = gantry_worker_narrow(worker, BALANCING_SHARE);
    gantry_balance_draft(draft, worker, (int)(tries * worker->shop->n_routes), heat);
    gantry_worker_restore(worker, slice);
}

static void take_best(GantryDraft *draft, GantryWorker *worker, GantryGraph *graph)
{
    gantry_graph_load(graph, worker->best);
    gantry_draft_take(draft, graph);
    draft->thrift = USUAL_THRIFT;
}

static void improve(GantryDraft *draft, GantryWorker *worker, GantryGraph *graph)
{
    g_autoptr(GantryPlan) plan = gantry_draft_to_plan(draft);
    gantry_graph_load(graph, plan);
    gantry_worker_spend(worker, 30L * plan->length);
    gantry_tabu_improve(worker, graph, draft->thrift);
    gantry_draft_take(draft, graph);
}

static void make_founder(GantryDraft *draft, GantryWorker *worker)
{
    const double makespan = worker->best_measures.of[GANTRY_OBJECTIVE_MAKESPAN];
    gantry_draft_scatter(draft, (GantryTime)(makespan * GANTRY_MINUTE), &worker->random);
    balance(draft, worker, FOUNDER_TRIES, FOUNDER_HEAT);
    draft->thrift =
        LEAST_THRIFT * pow(MOST_THRIFT / LEAST_THRIFT, gantry_random_unit(&worker->random));
}

static void make_child(GantryDraft *draft, GantryWorker *worker, const GPtrArray *members)
{
    GantryRandom *random = &worker->random;
    const int count = (int)members->len;
    const int first = gantry_random_below(random, count);
    const int other = gantry_random_below(random, count - 1);
    const GantryDraft *a = members->pdata[first];
    const GantryDraft *b = members->pdata[other + (other >= first)];
    gantry_draft_blend(draft, a, b, random);
    if (has_alternative_routes(worker->shop)) {
        balance(draft, worker, CHILD_TRIES * gantry_random_unit(random), MILD_HEAT);
        if (gantry_random_chance(random, 0.5))
            gantry_draft_mutate(draft, random);
    }
    const double inherited = (a->value <= b->value ? a : b)->thrift;
    const double thrift = inherited * exp(gantry_random_unit(random) - 0.5);
    draft->thrift = CLAMP(thrift, LEAST_THRIFT, MOST_THRIFT);
}

static void breed(GantryWorker *worker, gpointer data)
{
    const Breeding *breeding = data;
    const GPtrArray *members = breeding->population->members;
    GantryGraph *graph = breeding->graphs->pdata[worker->index];
    GantryDraft *draft = gantry_draft_new(worker->shop);
    if (members->len == 0 && worker->index == 0)
        take_best(draft, worker, graph);
    else if (gantry_population_is_full(breeding->population))
        make_child(draft, worker, members);
    else
        make_founder(draft, worker);
    improve(draft, worker, graph);
    breeding->results[worker->index] = draft;
}

static GPtrArray *make_graphs(const GantryWorker *leader)
{
    GPtrArray *graphs = g_ptr_array_new_with_free_func((GDestroyNotify)gantry_graph_free);
    for (int i = 0; i < leader->count; i++)
        g_ptr_array_add(graphs, gantry_graph_new(leader->shop, leader->objective));
    return graphs;
}

static void evolve(GantryRun *run, double until, int n_rounds)
{
    const GantryWorker *leader = gantry_run_leader(run);
    const double size = POPULATION_FACTOR * sqrt(n_rounds * leader->count);
    g_autoptr(GantryPopulation) population =
        gantry_population_new((int)CLAMP(size, 2, LARGEST_POPULATION));
    g_autoptr(GPtrArray) graphs = make_graphs(leader);
    g_autofree GantryDraft **results = g_new(GantryDraft *, leader->count);
    Breeding breeding = {population, graphs, results};

    const double began = gantry_run_clock(run);
    const double share = (until - began) / n_rounds;
    double now = began;
    while (now < until && !gantry_run_is_proved(run)) {
        gantry_run_round(run, MIN(now + share, until), false, breed, &breeding);
        for (int i = 0; i < leader->count; i++)
            g_ptr_array_add(population->members, results[i]);
        now = gantry_run_clock(run);
        gantry_population_thin(population, (now - began) / (until - began));
    }
}

/* For a shop too large to start afresh. Half of the workers even out the best plan's loads first.
 */
static void continue_best(GantryWorker *worker, gpointer unused)
{
    g_autoptr(GantryGraph) graph = gantry_graph_new(worker->shop, worker->objective);
    g_autoptr(GantryDraft) draft = gantry_draft_new(worker->shop);
    take_best(draft, worker, graph);
    if (worker->index % 2 == 0) {
        balance(draft, worker, FOUNDER_TRIES, MILD_HEAT);
        draft->thrift = BALANCED_THRIFT;
    }
    improve(draft, worker, graph);
}

static int count_rounds(const GantryWorker *leader, double capacity)
{
    const double length = leader->best->length;
    const double work = MAX(WORK_PER_SQUARED_LENGTH * length * length, LEAST_WORK_PER_ROUND);
    return (int)CLAMP(capacity / work, 1, MOST_ROUNDS);
}

void gantry_jobshop_strategy(GantryRun *run, double until)
{
    const GantryWorker *leader = gantry_run_leader(run);
    const int n_rounds =
        count_rounds(leader, (until - gantry_run_clock(run)) * gantry_run_capacity(run));
    if (n_rounds >= LEAST_ROUNDS)
        evolve(run, until, n_rounds);
    else
        gantry_run_round(run, until, false, continue_best, NULL);
}
