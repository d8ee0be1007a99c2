/* The template of the shift kernel. Each lane times the order with the job at another target. */
#pragma once

#include "solver/permutation/lanes.h"
#include "solver/permutation/shift.h"

#include <math.h>

#define STEPS_BETWEEN_TESTS 4

/* The jobs at one position: in the lanes whose target is behind it, on it, and still ahead. */
typedef struct {
    int passed;
    int moved;
    int ahead;
    Lanes is_passed;
    Lanes is_target;
} Occupants;

KERNEL_PART Lanes by_occupant(const Occupants *who, Lanes passed, Lanes moved, Lanes ahead)
{
    return lanes_choose(who->is_passed, passed, lanes_choose(who->is_target, moved, ahead));
}

KERNEL_PART Floats costs_at(const GantryLine *line, int job, Lanes ends)
{
    return floats_above_zero(floats_of(ends) - (float)line->dues[job]) * (float)line->weights[job];
}

/* Returns the cost of the position. Unless they are mixed, all lanes have the `passed` job. */
KERNEL_PART Floats occupy(bool blocks, bool is_mixed, const GantryLine *line, const Occupants *who,
                          Lanes *free)
{
    const int m = line->n_machines;
    const gint32 *passed = gantry_line_durations(line, who->passed);
    const gint32 *moved = gantry_line_durations(line, who->moved);
    const gint32 *ahead = gantry_line_durations(line, who->ahead);
    Lanes time = free[0];
#pragma GCC unroll 4
    for (int i = 0; i < m; i++) {
        Lanes duration = lanes_of(passed[i]);
        if (is_mixed)
            duration = by_occupant(who, duration, lanes_of(moved[i]), lanes_of(ahead[i]));
        if (!blocks)
            time = lanes_max(time, free[i]);
        time += duration;
        if (blocks && i + 1 < m)
            time = lanes_max(time, free[i + 1]);
        free[i] = time;
    }
    const Floats costs = costs_at(line, who->passed, time);
    if (!is_mixed)
        return costs;
    return (Floats)by_occupant(who, (Lanes)costs, (Lanes)costs_at(line, who->moved, time),
                               (Lanes)costs_at(line, who->ahead, time));
}

KERNEL_PART Floats time_position(bool blocks, const GantryShifter *shifter, int from, int first,
                                 int k)
{
    const int *order = shifter->order;
    const Lanes targets = lanes_counting_from(first);
    Occupants who = {
        .passed = order[k <= from ? MAX(k - 1, 0) : k],
        .moved = order[from],
        .ahead = order[k >= from ? MIN(k + 1, shifter->line->n_jobs - 1) : k],
        .is_passed = targets < k,
        .is_target = targets == k,
    };
    if (k >= first && k < first + LANE_COUNT)
        return occupy(blocks, true, shifter->line, &who, shifter->scratch);
    if (k < first)
        who.passed = who.ahead;
    return occupy(blocks, false, shifter->line, &who, shifter->scratch);
}

/* Where the rest of the order is unchanged, no job ends earlier by more than some machine is. */
KERNEL_PART Floats greatest_gain_from(const GantryShifter *shifter, int position)
{
    const int m = shifter->line->n_machines;
    const gint32 *heads = &shifter->heads[(gsize)position * m];
    const Lanes *free = shifter->scratch;
    Lanes lead = {0};
    for (int i = 0; i < m; i++)
        lead = lanes_max(lead, heads[i] - free[i]);
    return floats_of(lead) * (float)shifter->late_weight[position];
}

KERNEL_PART int shift_for(bool blocks, const GantryShifter *shifter, int first_lane,
                          GantryShifts *shifts)
{
    const GantryLine *line = shifter->line;
    const int from = shifts->from;
    const int first = shifts->first_target + first_lane;
    const int unchanged = MAX(from + 1, shifts->first_target + GANTRY_SHIFT_TARGETS);
    int k = MIN(from, shifts->first_target);
    for (int i = 0; i < line->n_machines; i++)
        ((Lanes *)shifter->scratch)[i] = lanes_of(shifter->heads[k * line->n_machines + i]);

    const Lanes targets = lanes_counting_from(first);
    Lanes is_open = (targets != from) & (targets < line->n_jobs);
    Floats changes = {0};
    for (; k < line->n_jobs; k++) {
        if (k >= unchanged && (k - unchanged) % STEPS_BETWEEN_TESTS == 0) {
            is_open &= changes - greatest_gain_from(shifter, k) < shifts->limit;
            if (lanes_bits(is_open) == 0)
                break;
        }
        changes += time_position(blocks, shifter, from, first, k) -
                   (float)(shifter->costs[k + 1] - shifter->costs[k]);
    }
    for (int lane = 0; lane < LANE_COUNT; lane++)
        shifts->changes[first_lane + lane] = is_open[lane] ? changes[lane] : INFINITY;
    return k;
}

/* Returns the position at which it stopped. */
KERNEL int shift(const GantryShifter *shifter, int first_lane, GantryShifts *shifts)
{
    if (shifter->line->kind == GANTRY_LINE_BLOCKING)
        return shift_for(true, shifter, first_lane, shifts);
    return shift_for(false, shifter, first_lane, shifts);
}
