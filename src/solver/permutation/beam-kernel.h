/* The templates of the beam's kernels. Each lane tries another job as a node's next. */
#pragma once

#include "solver/permutation/beam-private.h"
#include "solver/permutation/lanes.h"

KERNEL_PART const Lanes *pack_at(const GantryColumns *columns, int column)
{
    return (const Lanes *)&columns->durations[(gsize)column * columns->n_machines];
}

KERNEL_PART void add_children(GantryChildren *children, int column, bool at_back, Floats scores,
                              Lanes exists)
{
    guint bits = lanes_bits(exists & (scores < children->threshold));
    for (; bits != 0; bits &= bits - 1) {
        const int lane = __builtin_ctz(bits);
        children->items[children->count++] =
            (GantryChild){scores[lane], children->parent, (gint16)(column + lane), at_back};
    }
}

KERNEL void bound_end(const GantryColumns *columns, GantryBeamEnd *end)
{
    const int m = columns->n_machines;
    const gssize way = end->at_back ? -1 : 1;
    const Lanes limit = lanes_of(end->limit);
    const int most_slack = G_MAXINT32 / columns->count;
    Lanes counts = {0};
    Lanes slack = {0};
    for (int column = 0; column < columns->count; column += LANE_COUNT) {
        const Lanes *durations = pack_at(columns, column) + (end->at_back ? m - 1 : 0);
        Lanes time = {0};
        Lanes bounds = {0};
#pragma GCC unroll 4
        for (int i = 0; i < m; i++) {
            time = lanes_max(time, lanes_of(end->free[i]));
            bounds = lanes_max(bounds, time + end->beyond[i]);
            time += durations[i * way];
        }
        const Lanes exists = (lanes_widen(&end->ranks[column]) == 0) & (bounds < limit);
        *(Lanes *)&end->bounds[column] = lanes_choose(exists, bounds, limit);
        counts -= exists;
        slack -= exists & lanes_max(bounds - limit, lanes_of(-most_slack));
    }
    end->n_children = (int)lanes_sum(counts);
    end->slack = lanes_sum(slack);
}

KERNEL void score_end(const GantryColumns *columns, const GantryBeamEnd *end,
                      GantryChildren *children)
{
    const int m = columns->n_machines;
    const gssize way = end->at_back ? -1 : 1;
    for (int column = 0; column < columns->count; column += LANE_COUNT) {
        const Lanes bounds = *(const Lanes *)&end->bounds[column];
        const Lanes exists = bounds < end->limit;
        const Floats by_bound = floats_of(bounds - end->limit) * end->bound_weight;
        const Floats share_weights = floats_of(bounds) * end->idle_weight;
        const Floats least = by_bound + share_weights * end->other_shares;
        if (lanes_bits(exists & (least < children->threshold)) == 0)
            continue;

        const Lanes *durations = pack_at(columns, column) + (end->at_back ? m - 1 : 0);
        Lanes time = {0};
        Floats shares = {0};
#pragma GCC unroll 4
        for (int i = 0; i < m; i++) {
            time = lanes_max(time, lanes_of(end->free[i]));
            const Lanes idle = time - lanes_of(end->free[i]) + end->idle[i];
            time += durations[i * way];
            shares += floats_of(idle) / floats_of(lanes_max(time, lanes_of(1)));
        }
        add_children(children, column, end->at_back, least + share_weights * shares, exists);
    }
}

KERNEL gint64 sum_prices(const GantryColumns *columns, const GantryBeamPrefix *prefix)
{
    Lanes sums = {0};
    for (int column = 0; column < columns->count; column += LANE_COUNT)
        sums += (lanes_widen(&prefix->ranks[column]) == 0) &
                *(const Lanes *)&prefix->job_prices[column];
    return lanes_sum(sums);
}

KERNEL_PART Floats score_pack(bool blocks, const GantryColumns *columns,
                              const GantryBeamPrefix *prefix, int column)
{
    const int m = columns->n_machines;
    const Lanes *durations = pack_at(columns, column);
    Lanes time = {0};
    Floats scores = {0};
#pragma GCC unroll 4
    for (int i = 0; i < m; i++) {
        if (blocks)
            time = lanes_max(time + durations[i], lanes_of(prefix->free[i + 1]));
        else
            time = lanes_max(time, lanes_of(prefix->free[i])) + durations[i];
        scores += floats_of(time) * prefix->machine_prices[i];
    }
    const Floats lateness =
        floats_of(time) + (prefix->origin - *(const Floats *)&columns->dues[column]);
    scores += floats_above_zero(lateness) * *(const Floats *)&columns->weights[column];
    scores -= floats_of(*(const Lanes *)&prefix->job_prices[column]) * prefix->quantum;
    return scores + prefix->base;
}

KERNEL void score_prefix(const GantryColumns *columns, const GantryBeamPrefix *prefix,
                         GantryChildren *children)
{
    for (int column = 0; column < columns->count; column += LANE_COUNT) {
        const Floats scores = prefix->blocks ? score_pack(true, columns, prefix, column)
                                             : score_pack(false, columns, prefix, column);
        add_children(children, column, false, scores, lanes_widen(&prefix->ranks[column]) == 0);
    }
}
