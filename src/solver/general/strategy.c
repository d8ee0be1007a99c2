#include "solver/general/strategy.h"
#include "solver/tune.h"

#include "solver/general/board-search.h"
#include "solver/general/sequence-search.h"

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
    search(worker, worker->best, GANTRY_GUIDE_IMPROVE,
           (GantryCooling){TUNE("RHOT", 0.05), TUNE("RCOLD", 0.005)});
}

void gantry_general_anneal(GantryWorker *worker)
{
    const GantryShop *shop = worker->shop;
    const GantryCooling cooling = {TUNE("HOT", 0.5), TUNE("COLD", 0.01)};
    const double share = TUNE("SEQ", shop->families_together ? 0.5 : 0);
    if (share > 0 && !shop->same_job_order) {
        const GantrySlice slice = gantry_worker_narrow(worker, share);
        gantry_sequence_search(worker, worker->best, GANTRY_GUIDE_IMPROVE, cooling);
        gantry_worker_restore(worker, slice);
        gantry_worker_narrow(worker, 1);
        gantry_general_refine(worker);
        return;
    }
    search(worker, worker->best, GANTRY_GUIDE_IMPROVE, cooling);
}

static void anneal(GantryWorker *worker, gpointer unused)
{
    gantry_general_anneal(worker);
}

void gantry_general_strategy(GantryRun *run, double until)
{
    gantry_run_round(run, until, false, anneal, NULL);
}

void gantry_general_repair(GantryWorker *worker, const GantryPlan *plan)
{
    /* Short tries first, since one is enough as a rule; the hotter ones shake more. */
    double work = 2000.0 * plan->length;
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
    const double length = worker->best->length;
    gantry_worker_narrow_to(worker, 4000 * length * sqrt(length));
    search(worker, worker->best, GANTRY_GUIDE_POLISH, (GantryCooling){0.1, 0.001});
}

void gantry_general_polish(GantryRun *run)
{
    const double longest = 0.05;
    gantry_run_round(run, gantry_run_clock(run) + longest, true, polish, NULL);
}
