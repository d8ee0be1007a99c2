#include "solver/scale.h"

#include "solver/random.h"

#define CHANGEOVER_SAMPLES 2000

static double mean_changeover(const GantryShop *shop)
{
    GantryRandom random = gantry_random_seeded(0, 0);
    double sum = 0;
    for (int i = 0; shop->has_setups && i < CHANGEOVER_SAMPLES; i++) {
        const GantryOperation *op =
            &shop->operations[gantry_random_below(&random, shop->n_operations)];
        const int machine = op->choices[gantry_random_below(&random, op->n_choices)].machine;
        const int before = gantry_random_below(&random, shop->n_jobs);
        sum += (double)gantry_machine_changeover(&shop->machines[machine], before, op->job);
    }
    return sum / CHANGEOVER_SAMPLES;
}

GantryScale gantry_scale_of(const GantryShop *shop)
{
    GantryScale scale = {.changeover = mean_changeover(shop)};
    for (int op = 0; op < shop->n_operations; op++)
        scale.duration += (double)shop->operations[op].shortest / shop->n_operations;
    for (int j = 0; j < shop->n_jobs; j++)
        scale.weight += shop->jobs[j].weight / shop->n_jobs;
    scale.duration = MAX(scale.duration, 1);
    scale.weight = scale.weight > 0 ? scale.weight : 1;
    return scale;
}

GantryTime gantry_greatest_common_divisor(GantryTime a, GantryTime b)
{
    while (a != 0 && a != 1) {
        const GantryTime rest = b % a;
        b = a;
        a = rest;
    }
    return a == 1 ? 1 : ABS(b);
}

static void refine(GantryTime *grain, GantryTime time)
{
    *grain = gantry_greatest_common_divisor(*grain, time);
}

static void refine_by_setups(GantryTime *grain, const GantrySetups *setups)
{
    for (guint r = 0; r < setups->storage->len; r++) {
        const GantryTime *row = g_ptr_array_index(setups->storage, r);
        for (int key = 0; key < setups->n_keys; key++)
            refine(grain, row[key]);
    }
}

static void refine_by_timeline(GantryTime *grain, const GantryTimeline *timeline)
{
    refine(grain, GANTRY_WEEK);
    for (int i = 0; i < timeline->n_spans; i++) {
        refine(grain, timeline->spans[i].begin);
        refine(grain, timeline->spans[i].end);
    }
}

GantryTime gantry_time_grain(const GantryShop *shop)
{
    GantryTime grain = 0;
    for (int op = 0; op < shop->n_operations && grain != 1; op++) {
        refine(&grain, shop->operations[op].transfer);
        for (int c = 0; c < shop->operations[op].n_choices; c++)
            refine(&grain, shop->operations[op].choices[c].duration);
    }
    for (int j = 0; j < shop->n_jobs; j++)
        refine(&grain, shop->jobs[j].ready);
    for (int m = 0; m < shop->n_machines; m++) {
        refine(&grain, shop->machines[m].available);
        if (shop->machines[m].timeline != NULL)
            refine_by_timeline(&grain, shop->machines[m].timeline);
    }
    for (guint t = 0; t < shop->setups->len; t++)
        refine_by_setups(&grain, g_ptr_array_index(shop->setups, t));
    return MAX(grain, 1);
}
