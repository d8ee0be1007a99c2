#include "solver/auto.h"

#include "solver/dispatch.h"

void gantry_auto_run(GantryRun *run)
{
    GantryWorker *worker = gantry_run_leader(run);
    for (int rule = GANTRY_RULE_FIFO; rule <= GANTRY_RULE_MWKR; rule++) {
        const GantryDispatch how = gantry_dispatch_default((GantryRule)rule);
        g_autoptr(GantryPlan) plan = gantry_dispatch(worker->start, &how);
        gantry_worker_offer(worker, plan);
    }
}

void gantry_auto_run_rule(GantryRun *run, const GantryDispatch *how)
{
    GantryWorker *worker = gantry_run_leader(run);
    g_autoptr(GantryPlan) plan = gantry_dispatch(worker->start, how);
    gantry_worker_offer(worker, plan);
}
