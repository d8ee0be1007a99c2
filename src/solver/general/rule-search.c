#include "solver/general/rule-search.h"

#include "solver/dispatch.h"

#define MOST_PASSES 150

/* Multiplies by up to e to the power of `width`, or divides. */
static double vary(GantryRandom *random, double value, double width)
{
    if (gantry_random_chance(random, 0.35))
        return value;
    return value * exp(width * (2 * gantry_random_unit(random) - 1));
}

static double try_rule(GantryWorker *worker, const GantryDispatch *how)
{
    g_autoptr(GantryPlan) plan = gantry_dispatch_within(worker, how);
    if (plan == NULL)
        return INFINITY;
    gantry_worker_offer(worker, plan);
    return gantry_worker_last_value(worker);
}

void gantry_rule_search(GantryWorker *worker)
{
    GantryDispatch best = gantry_dispatch_default(GANTRY_RULE_ATCS);
    best.look_ahead *= worker->index % 2 == 0 ? 5 : 2;
    best.changeover_weight = 1;
    double best_value = try_rule(worker, &best);
    for (int pass = 0; pass < MOST_PASSES && gantry_worker_spend(worker, 0); pass++) {
        const double progress = MAX(gantry_worker_progress(worker), (double)pass / MOST_PASSES);
        const double width = 1.2 - progress;
        GantryDispatch how = best;
        how.look_ahead = vary(&worker->random, how.look_ahead, width);
        how.setup_scale = vary(&worker->random, how.setup_scale, width);
        how.lead_factor = vary(&worker->random, how.lead_factor, width);
        how.changeover_weight = vary(&worker->random, how.changeover_weight, width);
        const double value = try_rule(worker, &how);
        if (value < best_value) {
            best = how;
            best_value = value;
        }
    }
}
