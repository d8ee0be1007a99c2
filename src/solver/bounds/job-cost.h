/* An objective as the sum or the maximum of one term for each job, in ticks where it is a time. */
#pragma once

#include "shop/shop.h"

#include <math.h>

static inline bool gantry_objective_is_maximum(GantryObjective objective)
{
    return objective == GANTRY_OBJECTIVE_MAKESPAN || objective == GANTRY_OBJECTIVE_MAX_LATENESS;
}

/* It never falls as `end` rises. A job without a due date has a lateness below any other's. */
static inline double gantry_job_cost(const GantryShopJob *job, GantryObjective objective,
                                     GantryTime end)
{
    switch (objective) {
    case GANTRY_OBJECTIVE_MAKESPAN:
        return (double)end;
    case GANTRY_OBJECTIVE_FLOW_TIME:
        return job->weight * (double)(end - job->release);
    case GANTRY_OBJECTIVE_WEIGHTED_TARDINESS:
        return job->weight * (double)MAX(end - job->due, 0);
    case GANTRY_OBJECTIVE_LATE_JOBS:
        return end > job->due ? job->weight : 0;
    case GANTRY_OBJECTIVE_MAX_LATENESS:
        return job->due != GANTRY_NEVER ? (double)(end - job->due) : -INFINITY;
    default:
        return 0;
    }
}

/* The total of no jobs, and that of one more. */
static inline double gantry_cost_of_none(GantryObjective objective)
{
    return gantry_objective_is_maximum(objective) ? -INFINITY : 0;
}

static inline double gantry_cost_add(GantryObjective objective, double total, double cost)
{
    return gantry_objective_is_maximum(objective) ? MAX(total, cost) : total + cost;
}

/* A total in the units of GantryMeasures. */
static inline double gantry_cost_to_value(GantryObjective objective, double total)
{
    if (isinf(total) && total < 0)
        return 0;
    return objective == GANTRY_OBJECTIVE_LATE_JOBS ? total : total / GANTRY_MINUTE;
}
