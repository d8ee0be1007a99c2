/* An event is a time with a job in its low bits. A stage keeps the events at which its machines
 * fall free in rising order, and each job replaces the first of them. The replaced events come out
 * sorted, so they are the next stage's arrivals as they stand, and nothing ever branches. */
#include "solver/hybrid/batch.h"

#include <string.h>

#define MOST_MACHINES 16

typedef int Events __attribute__((vector_size(sizeof(GantryBatchRow))));

struct GantryListBatch {
    const GantryHybrid *line;
    int job_bits;
    int *steps; /* by stage, then by job: the event of its duration */
};

static bool can_batch(const GantryHybrid *line, int job_bits)
{
    for (int s = 0; s < line->n_stages; s++) {
        if (line->stages[s].n_machines > MIN(MOST_MACHINES, line->n_jobs))
            return false;
    }
    for (int op = 0; op < line->shop->n_operations; op++) {
        if (line->shop->operations[op].shortest == 0)
            return false;
    }
    return line->is_plain && !line->has_skips && !line->shop->has_limited_buffers &&
           line->horizon < G_MAXINT >> job_bits;
}

GantryListBatch *gantry_list_batch_new(const GantryHybrid *line)
{
    const int job_bits = (int)g_bit_storage(line->n_jobs - 1);
    if (!can_batch(line, job_bits))
        return NULL;
    GantryListBatch *batch = g_new(GantryListBatch, 1);
    *batch = (GantryListBatch){line, job_bits, g_new(int, line->shop->n_operations)};
    for (int s = 0; s < line->n_stages; s++) {
        for (int job = 0; job < line->n_jobs; job++)
            batch->steps[s * line->n_jobs + job] =
                gantry_hybrid_duration(&line->stages[s], job, 0) << job_bits | job;
    }
    return batch;
}

void gantry_list_batch_free(GantryListBatch *batch)
{
    g_free(batch->steps);
    g_free(batch);
}

/* Leaves the earlier of each pair in `low`. The compiler makes two instructions of it. */
G_ALWAYS_INLINE static inline void order(Events *low, Events *high)
{
    Events earlier;
    Events later;
    for (int lane = 0; lane < GANTRY_BATCH_SIZE; lane++) {
        earlier[lane] = MIN((*low)[lane], (*high)[lane]);
        later[lane] = MAX((*low)[lane], (*high)[lane]);
    }
    *low = earlier;
    *high = later;
}

G_ALWAYS_INLINE static inline void run_stage(const GantryListBatch *batch, int s, int n_machines,
                                             GantryBatchRow *rows)
{
    const int n_jobs = batch->line->n_jobs;
    const int *steps = &batch->steps[(gsize)s * n_jobs];
    const int job_mask = (1 << batch->job_bits) - 1;
    Events free[MOST_MACHINES] = {0};
    for (int i = 0; i < n_jobs; i++) {
        Events step;
        for (int lane = 0; lane < GANTRY_BATCH_SIZE; lane++)
            step[lane] = steps[rows[i].of[lane] & job_mask];
        Events start;
        memcpy(&start, &rows[i], sizeof start);
        if (i >= n_machines)
            memcpy(&rows[i - n_machines], &free[0], sizeof *rows);
        order(&free[0], &start);
        free[0] = (start & ~job_mask) + step;
        for (int k = 1; k < n_machines; k++)
            order(&free[k - 1], &free[k]);
    }
    for (int k = 0; k < n_machines; k++)
        memcpy(&rows[n_jobs - n_machines + k], &free[k], sizeof *rows);
}

/* With a constant number of machines, their events stay in registers. */
G_ALWAYS_INLINE static inline void run_any_stage(const GantryListBatch *batch, int s,
                                                 GantryBatchRow *rows)
{
    const int n_machines = batch->line->stages[s].n_machines;
    switch (n_machines) {
    case 2:
        run_stage(batch, s, 2, rows);
        break;
    case 3:
        run_stage(batch, s, 3, rows);
        break;
    case 4:
        run_stage(batch, s, 4, rows);
        break;
    case 5:
        run_stage(batch, s, 5, rows);
        break;
    default:
        run_stage(batch, s, n_machines, rows);
    }
}

#ifdef __x86_64__
__attribute__((target("avx2"))) static void run_with_avx2(const GantryListBatch *batch, int s,
                                                          GantryBatchRow *rows)
{
    run_any_stage(batch, s, rows);
}
#endif

static void run_fastest(const GantryListBatch *batch, int s, GantryBatchRow *rows)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) {
        run_with_avx2(batch, s, rows);
        return;
    }
#endif
    run_stage(batch, s, batch->line->stages[s].n_machines, rows);
}

void gantry_list_batch_run(const GantryListBatch *batch, GantryBatchRow *rows,
                           GantryListOutcome *outcomes)
{
    const GantryHybrid *line = batch->line;
    gint64 finishes[GANTRY_BATCH_SIZE] = {0};
    for (int s = 0; s < line->n_stages; s++) {
        run_fastest(batch, s, rows);
        for (int i = line->n_jobs - line->stages[s].n_machines; i < line->n_jobs; i++) {
            for (int lane = 0; lane < GANTRY_BATCH_SIZE; lane++)
                finishes[lane] += rows[i].of[lane] >> batch->job_bits;
        }
    }
    for (int lane = 0; lane < GANTRY_BATCH_SIZE; lane++)
        outcomes[lane] = (GantryListOutcome){rows[line->n_jobs - 1].of[lane] >> batch->job_bits,
                                             (double)finishes[lane]};
}
