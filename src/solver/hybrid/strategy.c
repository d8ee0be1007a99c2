#include "solver/hybrid/strategy.h"

#include "solver/general/strategy.h"
#include "solver/hybrid/fitting.h"
#include "solver/hybrid/list-search.h"
#include "solver/hybrid/sweep-search.h"

/* Beyond this work, times the square of the operations, a fresh start gains more than going on. */
#define WORK_PER_TRY 4000.0

/* The share of the budget for the tries. The rest refines the best of them. */
#define TRIES_SHARE 0.88

#define FITTING_SHARE 0.02

typedef struct {
    const GantryHybrid *forward;
    const GantryHybrid *mirror; /* or NULL */
} Lines;

bool gantry_hybrid_accepts(const GantryShop *shop, GantryObjective objective)
{
    if (objective != GANTRY_OBJECTIVE_MAKESPAN)
        return false;
    g_autoptr(GantryHybrid) line = gantry_hybrid_new(shop, false);
    return line != NULL && line->n_stages > 1 && shop->n_machines > line->n_stages;
}

/* The jobs in the order in which the best plan begins them or, for a mirror, the reverse. */
static int *first_list(const GantryPlan *plan, const GantryHybrid *line)
{
    int *list = g_new0(int, line->n_jobs);
    int count = 0;
    for (int i = 0; i < plan->length; i++) {
        const int op = plan->order[line->is_mirror ? plan->length - 1 - i : i];
        const GantryOperation *operation = &plan->shop->operations[op];
        if (operation->previous == GANTRY_NONE)
            list[count++] = operation->job;
    }
    return list;
}

static double list_share(const GantryHybrid *line)
{
    if (line->shop->has_limited_buffers)
        return 1;
    return line->has_unlike_machines ? 0.25 : 0.65;
}

static void try_once(GantryWorker *worker, const Lines *lines, bool mirrors)
{
    const GantryHybrid *line = mirrors && lines->mirror != NULL ? lines->mirror : lines->forward;
    g_autofree int *list = first_list(worker->best, line);
    const GantrySlice slice = gantry_worker_narrow(worker, list_share(line));
    g_autoptr(GantryPlan) plan = gantry_list_search(worker, line, list);
    gantry_worker_restore(worker, slice);
    gantry_worker_narrow(worker, 1);
    if (!worker->shop->has_limited_buffers)
        gantry_sweep_search(worker, lines->forward, plan);
}

static void explore(GantryWorker *worker, gpointer lines)
{
    const GantrySlice slice = gantry_worker_narrow(worker, FITTING_SHARE);
    gantry_fit_profiles(worker);
    gantry_worker_restore(worker, slice);
    const double size = worker->shop->n_operations;
    const double n_fitting = gantry_worker_capacity(worker) / (WORK_PER_TRY * size * size);
    const int fewest = worker->count == 1 ? 2 : 1; /* so that both directions get their turn */
    const int n_tries = (int)CLAMP(n_fitting, fewest, G_MAXINT16);
    for (int i = 0; i < n_tries && gantry_worker_spend(worker, 0); i++) {
        const GantrySlice whole = gantry_worker_narrow(worker, 1.0 / (n_tries - i));
        try_once(worker, lines, (i + worker->index) % 2 == 1);
        gantry_worker_restore(worker, whole);
    }
}

static void refine(GantryWorker *worker, gpointer line)
{
    if (worker->index % 2 == 0 || worker->shop->has_limited_buffers)
        gantry_general_refine(worker);
    else
        gantry_sweep_search(worker, line, worker->best);
}

void gantry_hybrid_strategy(GantryRun *run, double until)
{
    const GantryShop *shop = gantry_run_leader(run)->shop;
    g_autoptr(GantryHybrid) forward = gantry_hybrid_new(shop, false);
    g_autoptr(GantryHybrid) mirror = gantry_hybrid_new(shop, true);
    Lines lines = {forward, mirror};
    const double now = gantry_run_clock(run);
    gantry_run_round(run, now + TRIES_SHARE * (until - now), false, explore, &lines);
    if (!gantry_run_is_proved(run) && gantry_run_clock(run) < until)
        gantry_run_round(run, until, false, refine, forward);
}
