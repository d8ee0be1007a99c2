#include "solver/general/guide.h"
#include "solver/bounds/job-cost.h"

/* One rank of a planner's preferences outweighs the next by this factor. */
#define RANK 1e3

/* How far below the best maximum the guide aims, in its units. */
#define AMBITION 0.2

static GantryRamp value_of_sum(const GantryGuide *guide, const GantryShopJob *job)
{
    switch (guide->objective) {
    case GANTRY_OBJECTIVE_FLOW_TIME:
        return (GantryRamp){0, -job->weight * (double)job->release, job->weight};
    case GANTRY_OBJECTIVE_WEIGHTED_TARDINESS:
        return (GantryRamp){job->due, 0, job->weight};
    case GANTRY_OBJECTIVE_LATE_JOBS:
        return (GantryRamp){job->due, job->weight, 0};
    default:
        return (GantryRamp){GANTRY_NEVER};
    }
}

/* The cost is in ticks of delay to a job of mean weight. */
static GantryRamp cost_of_sum(const GantryGuide *guide, const GantryShopJob *job)
{
    /* A late job's delay still counts a little, or no move would ever bring one back on time. */
    const double late_job_in_steps = 2;
    const double late_job_slope = 0.03;

    GantryRamp cost = value_of_sum(guide, job);
    if (guide->objective == GANTRY_OBJECTIVE_LATE_JOBS) {
        cost.step *= late_job_in_steps * guide->unit;
        cost.slope = guide->mode == GANTRY_GUIDE_IMPROVE ? late_job_slope * job->weight : 0;
    }
    return (GantryRamp){cost.from, cost.step / guide->scale.weight,
                        cost.slope / guide->scale.weight};
}

static void aim_at_maximum(GantryGuide *guide, double best_value)
{
    const bool is_known = isfinite(best_value);
    const GantryTime best = is_known ? llround(best_value * GANTRY_MINUTE) : 0;
    const GantryTime ambition = (GantryTime)(AMBITION * guide->unit) + 1;
    for (int j = 0; j < guide->shop->n_jobs; j++) {
        const GantryTime due =
            guide->objective == GANTRY_OBJECTIVE_MAKESPAN ? 0 : guide->shop->jobs[j].due;
        guide->jobs[j].value = (GantryRamp){is_known ? due + best - 1 : GANTRY_NEVER, 1, 0};
        if (guide->mode == GANTRY_GUIDE_IMPROVE)
            guide->jobs[j].cost = (GantryRamp){due + best - ambition, 0, 1};
        else
            guide->jobs[j].cost = (GantryRamp){due + best, RANK * RANK * guide->unit, RANK};
    }
    guide->record = 0.5;
}

void gantry_guide_aim(GantryGuide *guide, const GantryWorker *worker)
{
    const double best = gantry_worker_best_value(worker);
    const double rounding = 1e-10;
    if (gantry_objective_is_maximum(guide->objective))
        aim_at_maximum(guide, best);
    else if (guide->objective == GANTRY_OBJECTIVE_LATE_JOBS)
        guide->record = best * (1 - rounding) - rounding;
    else
        guide->record = best * GANTRY_MINUTE * (1 - rounding) - rounding;
}

static void weigh_for_improving(GantryGuide *guide)
{
    /* Under any objective, time that is saved is slack that a later move can use. */
    guide->changeover = guide->objective == GANTRY_OBJECTIVE_CHANGEOVER_TIME ? 1 : 0.1;
}

static void weigh_for_polishing(GantryGuide *guide, const GantryWorker *worker)
{
    const double makespan = worker->best_measures.of[GANTRY_OBJECTIVE_MAKESPAN];
    guide->changeover = RANK;
    guide->finish = (GantryRamp){llround(makespan * GANTRY_MINUTE), guide->unit, sqrt(RANK)};
    for (int j = 0; j < guide->shop->n_jobs; j++) {
        GantryGuideJob *job = &guide->jobs[j];
        job->waiting = guide->shop->jobs[j].weight / guide->scale.weight;
        job->cost.step *= RANK * RANK;
        job->cost.slope *= RANK * RANK;
    }
}

GantryGuide *gantry_guide_new(const GantryWorker *worker, GantryGuideMode mode)
{
    const GantryShop *shop = worker->shop;
    GantryGuide *guide = g_new0(GantryGuide, 1);
    guide->shop = shop;
    guide->objective = worker->objective;
    guide->mode = mode;
    guide->scale = gantry_scale_of(shop);
    guide->unit = guide->scale.duration + guide->scale.changeover / 2;
    if (worker->objective == GANTRY_OBJECTIVE_CHANGEOVER_TIME && mode == GANTRY_GUIDE_IMPROVE)
        guide->unit = MAX(guide->scale.changeover, 1);
    guide->finish.from = GANTRY_NEVER - 1;
    guide->finish.step = RANK * guide->unit;
    guide->overrun = mode == GANTRY_GUIDE_IMPROVE ? RANK : RANK * RANK * RANK;
    guide->split = guide->overrun * guide->unit;

    guide->jobs = g_new0(GantryGuideJob, shop->n_jobs);
    for (int j = 0; j < shop->n_jobs; j++) {
        guide->jobs[j].value = value_of_sum(guide, &shop->jobs[j]);
        guide->jobs[j].cost = cost_of_sum(guide, &shop->jobs[j]);
    }
    if (mode == GANTRY_GUIDE_IMPROVE)
        weigh_for_improving(guide);
    else
        weigh_for_polishing(guide, worker);
    gantry_guide_aim(guide, worker);
    return guide;
}

void gantry_guide_free(GantryGuide *guide)
{
    g_free(guide->jobs);
    g_free(guide);
}
