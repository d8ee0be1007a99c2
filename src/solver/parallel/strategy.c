/* Each worker anneals a packing towards a target just under the best makespan. A machine's penalty
 * rises while it is overfull and falls while it is not (after Yagiura, Ibaraki, Glover 2004). */
#include "solver/parallel/strategy.h"

#include "solver/parallel/packing.h"
#include "solver/parallel/prices.h"

#define PRICING_SHARE 0.2
#define TRIES_PER_MACHINE 20

/* Penalties are multiples of the machine's price. */
#define LEAST_PENALTY 1.0
#define MOST_PENALTY 1e4
#define PENALTY_RISE 1.05
#define PENALTY_FALL 0.99

/* Temperatures are multiples of the menu's regret. */
#define HOTTEST 0.3
#define COLDEST 0.05
#define EPOCHS_PER_COOLING 2000

/* For each job: the work between two offers. */
#define OFFER_INTERVAL 1000

typedef struct {
    GantryWorker *worker;
    GantryPacking *packing;
    const GantryOption **best;
    GantryTime best_makespan; /* of `best`, or of the plan that the worker began with */
    bool has_news;
    int *overfull; /* machines, as the epoch began */
    int n_overfull;
    gint64 work_since_offer;
} Search;

static bool is_plain_job(const GantryShop *shop, int j)
{
    return shop->operations[j].job == j && shop->operations[j].shortest > 0 &&
           shop->jobs[j].ready == shop->jobs[0].ready;
}

bool gantry_parallel_accepts(const GantryShop *shop, GantryObjective objective)
{
    if (objective != GANTRY_OBJECTIVE_MAKESPAN || shop->n_jobs == 0 ||
        shop->n_operations != shop->n_jobs || shop->has_setups || shop->same_job_order ||
        shop->families_together)
        return false;
    for (int m = 0; m < shop->n_machines; m++) {
        if (shop->machines[m].timeline != NULL)
            return false;
    }
    for (int j = 0; j < shop->n_jobs; j++) {
        if (!is_plain_job(shop, j))
            return false;
    }
    return true;
}

static void keep_if_best(Search *search)
{
    GantryPacking *packing = search->packing;
    const GantryTime makespan = gantry_packing_makespan(packing);
    if (makespan >= search->best_makespan)
        return;
    const int n_jobs = search->worker->shop->n_jobs;
    memcpy((gpointer)search->best, (gconstpointer)packing->chosen, n_jobs * sizeof(gpointer));
    search->best_makespan = makespan;
    search->has_news = true;
    gantry_packing_aim(packing, makespan - packing->menu->grain);
    gantry_worker_spend(search->worker, n_jobs / 16);
}

static void offer_news(Search *search)
{
    if (!search->has_news)
        return;
    g_autoptr(GantryPlan) plan = gantry_plan_new(search->worker->shop);
    gantry_menu_fill_plan(search->packing->menu, search->best, plan);
    gantry_worker_offer(search->worker, plan);
    search->has_news = false;
    search->work_since_offer = 0;
}

static void adapt_penalties(Search *search)
{
    search->n_overfull = 0;
    for (int m = 0; m < search->worker->shop->n_machines; m++) {
        GantryBin *bin = &search->packing->bins[m];
        const double price = MAX(search->packing->menu->prices[m], 0.01);
        const bool is_overfull = bin->work > bin->room;
        const double penalty = bin->penalty * (is_overfull ? PENALTY_RISE : PENALTY_FALL);
        bin->penalty = CLAMP(penalty, LEAST_PENALTY * price, MOST_PENALTY * price);
        if (is_overfull)
            search->overfull[search->n_overfull++] = m;
    }
}

/* Every other one comes from a machine that was overfull. */
static int draw_job(Search *search, int turn)
{
    GantryRandom *random = &search->worker->random;
    if (turn % 2 == 0 && search->n_overfull > 0) {
        const int m = search->overfull[gantry_random_below(random, search->n_overfull)];
        const GantryBin *bin = &search->packing->bins[m];
        if (bin->n_jobs > 0)
            return bin->jobs[gantry_random_below(random, bin->n_jobs)];
    }
    return gantry_random_below(random, search->worker->shop->n_jobs);
}

/* Returns false when the budget is spent. */
static bool run_epoch(Search *search, double temperature)
{
    GantryWorker *worker = search->worker;
    for (int turn = 0; turn < TRIES_PER_MACHINE * worker->shop->n_machines; turn++) {
        const int job = draw_job(search, turn);
        const double tolerance = gantry_random_tolerance(&worker->random, temperature);
        const int work =
            2 + gantry_packing_try_chain(search->packing, job, tolerance, &worker->random);
        search->work_since_offer += work;
        if (search->packing->n_overfull == 0)
            keep_if_best(search);
        if (!gantry_worker_spend(worker, work))
            return false;
    }
    return true;
}

static double temperature_at(const GantryMenu *menu, int epoch)
{
    const double unit = MAX(menu->regret, (double)menu->grain);
    return unit * HOTTEST * pow(COLDEST / HOTTEST, (double)epoch / EPOCHS_PER_COOLING);
}

static void anneal(GantryWorker *worker, gpointer data)
{
    const GantryMenu *menu = data;
    const GantryShop *shop = worker->shop;
    g_autoptr(GantryPacking) packing =
        gantry_packing_new(menu, llround(worker->lower_bound * GANTRY_MINUTE));
    g_autofree const GantryOption **best = g_new(const GantryOption *, shop->n_jobs);
    g_autofree int *overfull = g_new(int, shop->n_machines);
    const GantryTime makespan = llround(gantry_worker_best_value(worker) * GANTRY_MINUTE);
    Search search = {worker, packing, best, makespan, .overfull = overfull};
    gantry_packing_aim(packing, makespan - menu->grain);

    for (int epoch = 0; run_epoch(&search, temperature_at(menu, epoch));
         epoch = (epoch + 1) % EPOCHS_PER_COOLING) {
        adapt_penalties(&search);
        if (search.work_since_offer > (gint64)OFFER_INTERVAL * shop->n_jobs)
            offer_news(&search);
    }
    offer_news(&search);
}

void gantry_parallel_strategy(GantryRun *run, double until)
{
    GantryWorker *leader = gantry_run_leader(run);
    gantry_worker_narrow(leader, PRICING_SHARE);
    g_autofree double *prices = gantry_parallel_prices(leader);
    if (gantry_run_is_over(run) || gantry_run_is_proved(run))
        return;
    g_autoptr(GantryMenu) menu = gantry_menu_new(leader->shop, prices);
    gantry_run_round(run, until, false, anneal, menu);
}
