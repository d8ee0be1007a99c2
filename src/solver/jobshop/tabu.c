#include "solver/jobshop/tabu.h"

#include "solver/jobshop/neighbours.h"

/* The steps without a gain after which it returns to its best plan. */
#define PATIENCE 20000

/* For each operation: the work between two offers. */
#define OFFER_INTERVAL 500

typedef struct {
    GantryWorker *worker;
    GantryGraph *graph;
    GantryPlan *best;
    GantryTime best_value;
    GantryTime best_work;
    gint64 work;
    gint64 next_offer;
    gint64 n_stalled; /* steps since the best was found or returned to */
} Search;

static void keep_if_best(Search *search)
{
    const GantryGraph *graph = search->graph;
    if (graph->value > search->best_value ||
        (graph->value == search->best_value && graph->work > search->best_work))
        return;
    if (graph->value < search->best_value)
        search->n_stalled = 0;
    gantry_plan_assign(search->best, graph->plan);
    search->best_value = graph->value;
    search->best_work = graph->work;
}

static void offer_if_record(Search *search)
{
    if (gantry_time_to_minutes(search->best_value) >= gantry_worker_best_value(search->worker))
        return;
    gantry_worker_offer(search->worker, search->best);
    search->next_offer = search->work + (gint64)OFFER_INTERVAL * search->best->length;
}

void gantry_tabu_improve(GantryWorker *worker, GantryGraph *graph, double thrift)
{
    g_autoptr(GantryNeighbours) neighbours = gantry_neighbours_new(graph, &worker->random, thrift);
    g_autoptr(GantryPlan) best = gantry_plan_copy(graph->plan);
    Search search = {worker, graph, best, graph->value, graph->work};
    for (gint64 work = best->length; gantry_worker_spend(worker, work); search.work += work) {
        work = 0;
        gantry_neighbours_step(neighbours, search.best_value, &work);
        keep_if_best(&search);
        if (search.work >= search.next_offer)
            offer_if_record(&search);
        if (++search.n_stalled > PATIENCE) {
            gantry_graph_load(graph, best);
            gantry_neighbours_forget(neighbours);
            search.n_stalled = 0;
        }
    }
    offer_if_record(&search);
    gantry_graph_load(graph, best);
}
