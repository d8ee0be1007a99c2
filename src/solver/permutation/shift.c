#include "solver/permutation/shift.h"

#define NEAR_REACH 24
#define FAR_CHANCE 0.2

/* The first temperature, in weighted mean durations. */
#define HEAT 1.5

GantryShifter *gantry_shifter_new(const GantryLine *line, const GantryKernels *kernels)
{
    const gsize n = line->n_jobs;
    GantryShifter *shifter = g_new0(GantryShifter, 1);
    shifter->line = line;
    shifter->kernels = kernels;
    shifter->order = g_new0(int, n);
    shifter->heads = g_new0(gint32, (n + 1) * line->n_machines);
    shifter->costs = g_new0(double, n + 1);
    shifter->late_weight = g_new0(double, n + 1);
    shifter->scratch = gantry_vectors_new(line->n_machines, kernels->n_lanes * sizeof(gint32));
    return shifter;
}

void gantry_shifter_free(GantryShifter *shifter)
{
    g_free(shifter->order);
    g_free(shifter->heads);
    g_free(shifter->costs);
    g_free(shifter->late_weight);
    g_aligned_free(shifter->scratch);
    g_free(shifter);
}

gint64 gantry_shifter_retime(GantryShifter *shifter, int position)
{
    const GantryLine *line = shifter->line;
    const gsize m = line->n_machines;
    for (int k = position; k < line->n_jobs; k++) {
        const int job = shifter->order[k];
        gint32 *next = &shifter->heads[(k + 1) * m];
        gantry_line_advance(line, line->n_jobs, job, next - m, next);
        shifter->costs[k + 1] = shifter->costs[k] + gantry_line_job_cost(line, job, next[m - 1]);
    }
    for (int k = line->n_jobs - 1; k >= 0; k--) {
        const bool is_late = shifter->costs[k + 1] > shifter->costs[k];
        shifter->late_weight[k] =
            shifter->late_weight[k + 1] + (is_late ? line->weights[shifter->order[k]] : 0);
    }
    return ((line->n_jobs - position) * (line->n_machines + 5L) + 2L * line->n_jobs) / 5;
}

gint64 gantry_shifter_try(const GantryShifter *shifter, GantryShifts *shifts)
{
    int steps = 0;
    for (int lane = 0; lane < GANTRY_SHIFT_TARGETS; lane += shifter->kernels->n_lanes) {
        const int reached = shifter->kernels->shift(shifter, lane, shifts);
        steps = MAX(steps, reached - MIN(shifts->from, shifts->first_target));
    }
    return 10 + (steps + 2L * GANTRY_SHIFT_TARGETS) * (shifter->line->n_machines + 6) / 5;
}

/* Near targets gain more often, and cost less to try. */
static GantryShifts draw_shifts(GantryRandom *random, int n)
{
    const int from = gantry_random_below(random, n);
    const int reach = gantry_random_chance(random, FAR_CHANCE) ? n : NEAR_REACH;
    const int lowest = MAX(from - reach, 0) - GANTRY_SHIFT_TARGETS / 2;
    const int first = lowest + gantry_random_below(random, MIN(from + reach, n) - lowest);
    return (GantryShifts){from, MAX(MIN(first, n - GANTRY_SHIFT_TARGETS), 0)};
}

static gint64 try_move(GantryShifter *shifter, GantryRandom *random, double temperature)
{
    GantryShifts shifts = draw_shifts(random, shifter->line->n_jobs);
    shifts.limit = (float)gantry_random_tolerance(random, temperature);
    const gint64 work = gantry_shifter_try(shifter, &shifts);

    int best = gantry_random_below(random, GANTRY_SHIFT_TARGETS);
    for (int lane = 0; lane < GANTRY_SHIFT_TARGETS; lane++)
        if (shifts.changes[lane] < shifts.changes[best])
            best = lane;
    if (shifts.changes[best] >= shifts.limit)
        return work;
    const int to = shifts.first_target + best;
    gantry_order_move(shifter->order, shifts.from, to);
    return work + gantry_shifter_retime(shifter, MIN(shifts.from, to));
}

void gantry_shift_search(GantryRecord *record, const GantryLine *line)
{
    GantryWorker *worker = record->worker;
    const int n = line->n_jobs;
    g_autoptr(GantryShifter) shifter = gantry_shifter_new(line, gantry_kernels_fastest());
    gantry_order_copy(shifter->order, record->order, n);
    gint64 work = gantry_shifter_retime(shifter, 0);

    double mean_weight = 0;
    for (int job = 0; job < n; job++)
        mean_weight += line->weights[job] / n;
    const double hottest = HEAT * line->mean_duration * mean_weight;
    while (gantry_record_spend(record, work)) {
        work = try_move(shifter, &worker->random, hottest * (1 - gantry_worker_progress(worker)));
        gantry_record_submit(record, shifter->order, shifter->costs[n]);
    }
}
