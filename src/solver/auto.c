#include "solver/auto.h"

#include "solver/bounds/bounds.h"
#include "solver/bounds/exact.h"
#include "solver/construct.h"
#include "solver/general/strategy.h"
#include "solver/hybrid/strategy.h"
#include "solver/jobshop/strategy.h"
#include "solver/parallel/strategy.h"
#include "solver/permutation/strategy.h"
#include "solver/single/strategy.h"

/* The clock at which the search for a better objective ends, and polishing begins. */
#define SEARCH_UNTIL 0.98

#define MOST_STEPS_TO_PROVE 40
#define FIRST_PROOF_WORK 3e6
#define REPAIR_ITERATIONS 200000

/* Engines for one shape of shop. The first that accepts it has the budget, up to `until`. It may
 * count on a best plan and a first bound, and may leave time to the general engines. */
typedef struct {
    bool (*accepts)(const GantryShop *shop, GantryObjective objective);
    void (*run)(GantryRun *run, double until);
} Strategy;

static bool accepts_any(const GantryShop *shop, GantryObjective objective)
{
    return true;
}

static const Strategy strategies[] = {
    {gantry_parallel_accepts, gantry_parallel_strategy},
    {gantry_single_accepts, gantry_single_strategy},
    {gantry_permutation_accepts, gantry_permutation_strategy},
    {gantry_hybrid_accepts, gantry_hybrid_strategy},
    {gantry_jobshop_accepts, gantry_jobshop_strategy},
    {accepts_any, gantry_general_strategy},
};

static void offer_dispatched(GantryWorker *worker, GantryDispatch how)
{
    g_autoptr(GantryPlan) plan = gantry_dispatch_within(worker, &how);
    if (plan != NULL)
        gantry_worker_offer(worker, plan);
}

static bool minds_due_dates(GantryObjective objective)
{
    return objective == GANTRY_OBJECTIVE_WEIGHTED_TARDINESS ||
           objective == GANTRY_OBJECTIVE_LATE_JOBS || objective == GANTRY_OBJECTIVE_MAX_LATENESS;
}

/* The plan that the run starts from, completed, or else a dispatched one. */
static GantryPlan *first_plan(GantryWorker *worker)
{
    if (worker->start->length == 0) {
        const GantryDispatch how = gantry_dispatch_default(
            minds_due_dates(worker->objective) ? GANTRY_RULE_EDD : GANTRY_RULE_FIFO);
        return gantry_dispatch(worker->start, &how);
    }
    if (gantry_plan_is_complete(worker->start) && gantry_worker_offer(worker, worker->start))
        return gantry_plan_copy(worker->start);
    g_autoptr(GantryPlan) list = gantry_complete_plan(worker->start);
    if (gantry_worker_offer(worker, list))
        return g_steal_pointer(&list);
    return gantry_make_feasible(list);
}

static void bound_and_try_rules(GantryWorker *worker, gpointer unused)
{
    if (worker->index == worker->count - 1)
        gantry_worker_raise_bound(worker, gantry_lower_bound(worker->start, worker->objective));
    for (int rule = GANTRY_RULE_MWKR - worker->index; rule >= 0 && gantry_worker_spend(worker, 0);
         rule -= worker->count)
        offer_dispatched(worker, gantry_dispatch_default((GantryRule)rule));
}

/* A first schedule is owed whatever the budget, so this has one of its own. */
static void repair(GantryWorker *worker, const GantryPlan *plan)
{
    const GantryRunOptions options = {.objective = worker->objective,
                                      .seconds = -1,
                                      .iterations = REPAIR_ITERATIONS,
                                      .threads = 1,
                                      .cancellable = gantry_run_cancellable(worker->run)};
    g_autoptr(GantryRun) run = gantry_run_new(worker->start, &options);
    GantryWorker *repairer = gantry_run_leader(run);
    gantry_general_repair(repairer, plan);
    if (repairer->best != NULL)
        gantry_worker_offer(worker, repairer->best);
}

static void offer_or_repair(GantryWorker *worker, const GantryPlan *plan)
{
    gantry_worker_offer(worker, plan);
    if (worker->best != NULL || !gantry_plan_has_pins(plan))
        return;
    if (worker->start->length > 0) {
        g_autoptr(GantryPlan) old = first_plan(worker);
        if (worker->best == NULL)
            gantry_worker_offer(worker, old);
    }
    if (worker->best == NULL)
        repair(worker, plan);
}

static bool is_constrained(const GantryWorker *worker)
{
    return worker->start->now > 0 || gantry_plan_has_pins(worker->start);
}

static const Strategy *choose_strategy(const GantryWorker *worker)
{
    const Strategy *general = &strategies[G_N_ELEMENTS(strategies) - 1];
    if (is_constrained(worker))
        return general;
    const Strategy *strategy = strategies;
    while (!strategy->accepts(worker->shop, worker->objective))
        strategy++;
    return strategy;
}

static bool can_improve(GantryRun *run)
{
    return !gantry_run_is_proved(run) && gantry_run_clock(run) < SEARCH_UNTIL;
}

/* A good plan first, since the exact search is only as quick as its bound is tight. */
static void prove(GantryWorker *worker, gpointer unused)
{
    const double warm_up_work = 5000.0 * worker->shop->n_operations;
    const GantrySlice slice = gantry_worker_narrow_to(worker, warm_up_work);
    gantry_general_anneal(worker);
    gantry_worker_restore(worker, slice);
    if (worker->index == 0)
        gantry_exact_search(worker);
    else
        gantry_general_anneal(worker);
}

/* A short try comes first, so that in a counted run a quick proof does not wait for the others. */
static void try_to_prove(GantryRun *run)
{
    const GantryWorker *leader = gantry_run_leader(run);
    const int length = leader->best->length;
    if (length > MOST_STEPS_TO_PROVE || is_constrained(leader))
        return;
    const double most = length <= MOST_STEPS_TO_PROVE / 2 ? 0.4 : 0.02;
    double share = MIN(most, FIRST_PROOF_WORK / gantry_run_capacity(run));
    const double bound_before = leader->lower_bound;
    for (int attempt = 0;
         attempt < 2 && can_improve(run) && gantry_run_lower_bound(run) == bound_before;
         attempt++) {
        gantry_run_round(run, gantry_run_clock(run) + share, false, prove, NULL);
        share = most - share;
    }
}

void gantry_auto_run(GantryRun *run)
{
    GantryWorker *leader = gantry_run_leader(run);
    g_autoptr(GantryPlan) first = first_plan(leader);
    offer_or_repair(leader, first);
    if (can_improve(run))
        gantry_run_round(run, 0.1, false, bound_and_try_rules, NULL);
    if (gantry_run_leader(run)->best == NULL)
        return;
    if (can_improve(run))
        try_to_prove(run);

    const Strategy *strategy = choose_strategy(leader);
    do {
        if (can_improve(run))
            strategy->run(run, SEARCH_UNTIL);
        if (can_improve(run))
            gantry_general_strategy(run, SEARCH_UNTIL);
        if (!gantry_run_is_over(run))
            gantry_general_polish(run);
    } while (!gantry_run_is_proved(run) && gantry_run_renew(run));
}

void gantry_auto_run_rule(GantryRun *run, const GantryDispatch *how)
{
    GantryWorker *worker = gantry_run_leader(run);
    g_autoptr(GantryPlan) plan = gantry_dispatch(worker->start, how);
    offer_or_repair(worker, plan);
}
