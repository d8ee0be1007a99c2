#include "solver/general/strategy.h"

#include "solver/general/board-search.h"
#include "solver/general/rule-search.h"
#include "solver/general/sequence-search.h"

/* Plans of every kind that we tried are molten above this temperature, and frozen far below it. */
#define HOTTEST 1.2
#define COOLING_RATIO 20
#define REFINING_RATIO 6

/* In moves for each operation: fewer cannot undo what full heat does, and more are better spent on
 * annealing again. */
#define MOVES_FOR_FULL_HEAT 1500
#define MOST_MOVES 30000

/* About the work of one move for each operation. */
static double sweep_work(const GantryWorker *worker)
{
    const double length = worker->best->length;
    if (worker->shop->same_job_order)
        return length * (20 + 2.5 * length);
    return length * (100 + (worker->shop->has_limited_buffers ? 8 : 0.4) * length);
}

/* As hot as the worker's slice can afford, divided by `restraint`. */
static GantryCooling cooling_for(const GantryWorker *worker, double restraint)
{
    const double moves = gantry_worker_capacity(worker) / sweep_work(worker);
    const double hot = HOTTEST * CLAMP(sqrt(moves / MOVES_FOR_FULL_HEAT), 0.01, 1);
    return (GantryCooling){hot / restraint, hot / COOLING_RATIO / sqrt(restraint)};
}

static void search(GantryWorker *worker, const GantryPlan *from, GantryGuideMode mode,
                   GantryCooling cooling)
{
    if (worker->shop->same_job_order)
        gantry_sequence_search(worker, from, mode, cooling);
    else
        gantry_board_search(worker, from, mode, cooling);
}

void gantry_general_refine(GantryWorker *worker)
{
    search(worker, worker->best, GANTRY_GUIDE_IMPROVE, cooling_for(worker, REFINING_RATIO));
}

/* The board cannot move whole families, and it is slow to find a first good plan for tight buffers.
 */
static double share_of_job_orders(const GantryWorker *worker)
{
    if (worker->shop->same_job_order)
        return 0;
    if (worker->shop->families_together)
        return 0.5;
    return worker->shop->has_limited_buffers ? 0.1 : 0;
}

static void anneal_once(GantryWorker *worker)
{
    const double share = share_of_job_orders(worker);
    if (share > 0) {
        const GantrySlice slice = gantry_worker_narrow(worker, share);
        gantry_sequence_search(worker, worker->best, GANTRY_GUIDE_IMPROVE,
                               (GantryCooling){2 * HOTTEST, HOTTEST / COOLING_RATIO});
        gantry_worker_restore(worker, slice);
    }
    gantry_worker_narrow(worker, 1);
    search(worker, worker->best, GANTRY_GUIDE_IMPROVE, cooling_for(worker, 1));
}

void gantry_general_anneal(GantryWorker *worker)
{
    while (gantry_worker_spend(worker, 0)) {
        const double cycles = gantry_worker_capacity(worker) / (MOST_MOVES * sweep_work(worker));
        const GantrySlice slice = gantry_worker_narrow(worker, 1 / MAX(floor(cycles), 1));
        anneal_once(worker);
        gantry_worker_restore(worker, slice);
    }
}

static void search_rules(GantryWorker *worker, gpointer unused)
{
    gantry_rule_search(worker);
}

static void anneal(GantryWorker *worker, gpointer unused)
{
    gantry_general_anneal(worker);
}

static void refine(GantryWorker *worker, gpointer unused)
{
    gantry_general_refine(worker);
}

static void take_round(GantryRun *run, double until, double share, GantryRoundFunc func)
{
    const double clock = gantry_run_clock(run);
    if (clock < until && !gantry_run_is_proved(run))
        gantry_run_round(run, clock + share * (until - clock), false, func, NULL);
}

void gantry_general_strategy(GantryRun *run, double until)
{
    take_round(run, until, 0.3, search_rules);
    take_round(run, until, 0.85, anneal);
    take_round(run, until, 1, refine);
}

void gantry_general_repair(GantryWorker *worker, const GantryPlan *plan)
{
    /* Short tries first, since one is enough as a rule; the hotter ones shake more. */
    double work = 4000.0 * plan->length;
    for (int attempt = 0; worker->best == NULL && gantry_worker_spend(worker, 0); attempt++) {
        const GantrySlice slice = gantry_worker_narrow_to(worker, work);
        const GantryCooling cooling = {attempt % 3 == 0 ? 0.1 : 300, 0.1};
        if (attempt % 2 == 0)
            search(worker, plan, GANTRY_GUIDE_IMPROVE, cooling);
        else
            gantry_sequence_search(worker, plan, GANTRY_GUIDE_IMPROVE, cooling);
        gantry_worker_restore(worker, slice);
        work *= 1.5;
    }
}

static void polish(GantryWorker *worker, gpointer unused)
{
    const double moves = 300;
    gantry_worker_narrow_to(worker, moves * sweep_work(worker));
    search(worker, worker->best, GANTRY_GUIDE_POLISH, (GantryCooling){0.1, 0.001});
}

void gantry_general_polish(GantryRun *run)
{
    const double longest = 0.05;
    gantry_run_round(run, gantry_run_clock(run) + longest, true, polish, NULL);
}
