#include "solver/hybrid/sweep-search.h"

#include "solver/hybrid/sweep.h"

#define WORK_PER_OPERATION 45

/* A setting at the start and at the end of the search, as shares of the mean duration. */
typedef struct {
    double first;
    double last;
} Range;

static const Range softness = {0.4, 0.04};

/* Heat scatters what the list has built, and pays only where changeovers and the choice of machines
 * leave much to gain. */
static const Range mild = {0.001, 0.0002};
static const Range warm = {0.025, 0.002};

static double at_progress(Range range, const GantryHybrid *line, double progress)
{
    return line->mean_duration * range.first * pow(range.last / range.first, progress);
}

void gantry_sweep_search(GantryWorker *worker, const GantryHybrid *line, const GantryPlan *from)
{
    g_autoptr(GantrySweep) sweep = gantry_sweep_new(line, from);
    g_autoptr(GantryPlan) plan = gantry_plan_new(line->shop);
    const Range temperature = line->has_unlike_machines || line->shop->has_setups ? warm : mild;
    const gint64 work = (gint64)WORK_PER_OPERATION * line->shop->n_operations;
    while (gantry_worker_spend(worker, work)) {
        const double progress = gantry_worker_progress(worker);
        gantry_sweep_run(sweep, at_progress(softness, line, progress),
                         at_progress(temperature, line, progress), &worker->random);
        const GantryTime makespan = gantry_sweep_makespan(sweep) * line->grain;
        if (gantry_time_to_minutes(makespan) < gantry_worker_best_value(worker)) {
            gantry_sweep_write_plan(sweep, plan);
            gantry_worker_offer(worker, plan);
        }
    }
}
