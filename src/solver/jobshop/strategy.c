#include "solver/jobshop/strategy.h"

#include "solver/jobshop/tabu.h"

bool gantry_jobshop_accepts(const GantryShop *shop, GantryObjective objective)
{
    return gantry_graph_models(shop, objective) && shop->n_routes == shop->n_jobs;
}

static void search(GantryWorker *worker, gpointer unused)
{
    gantry_tabu_search(worker, worker->best);
}

void gantry_jobshop_strategy(GantryRun *run, double until)
{
    gantry_run_round(run, until, false, search, NULL);
}
