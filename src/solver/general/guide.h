/* What the general engines minimise in place of the objective: a sum over the jobs' ends and the
 * changeovers, so that a move is priced by the jobs that it shifts alone.
 *
 * Makespan and maximum lateness hardly ever change with one move. Their guide is the tardiness
 * against dates a little before the best value so far, which every late job feels. */
#pragma once

#include "solver/run.h"
#include "solver/scale.h"

/* Nothing up to `from`; after it, `step` and then `slope` for each tick. */
typedef struct {
    GantryTime from;
    double step;
    double slope;
} GantryRamp;

typedef struct {
    GantryRamp cost;
    GantryRamp value; /* the job's part in the objective itself; see gantry_guide_is_record() */
    double waiting;   /* cost for each tick of its end */
} GantryGuideJob;

typedef enum {
    GANTRY_GUIDE_IMPROVE, /* towards a better objective */
    GANTRY_GUIDE_POLISH,  /* keeps the objective; towards fewer changeovers and earlier ends */
} GantryGuideMode;

typedef struct {
    const GantryShop *shop;
    GantryObjective objective;
    GantryGuideMode mode;
    GantryGuideJob *jobs;
    GantryRamp finish; /* one more cost on every job's end */
    double changeover; /* cost for each tick */
    double overrun;    /* cost for each tick by which a pin is missed */
    double split;      /* cost for each family that is split on a machine */
    double unit;       /* about what it costs to delay a job that matters by one operation */
    GantryScale scale;
    double record;
} GantryGuide;

/* Aimed at the worker's best plan. */
GantryGuide *gantry_guide_new(const GantryWorker *worker, GantryGuideMode mode);
void gantry_guide_free(GantryGuide *guide);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryGuide, gantry_guide_free)

/* Follows the worker's best plan after that has improved. Costs and values may have changed. */
void gantry_guide_aim(GantryGuide *guide, const GantryWorker *worker);

static inline double gantry_ramp_at(const GantryRamp *ramp, GantryTime end)
{
    return end > ramp->from ? ramp->step + ramp->slope * (double)(end - ramp->from) : 0;
}

static inline double gantry_guide_cost(const GantryGuide *guide, int job, GantryTime end)
{
    const GantryGuideJob *terms = &guide->jobs[job];
    return gantry_ramp_at(&terms->cost, end) + terms->waiting * (double)end +
           gantry_ramp_at(&guide->finish, end);
}

static inline double gantry_guide_value(const GantryGuide *guide, int job, GantryTime end)
{
    return gantry_ramp_at(&guide->jobs[job].value, end);
}

/* The sums by which a plan is judged. */
typedef struct {
    double job_cost;
    double job_value;
    GantryTime changeovers;
    GantryTime overrun;
    int splits;
} GantryTotals;

static inline double gantry_guide_total(const GantryGuide *guide, const GantryTotals *totals)
{
    return totals->job_cost + guide->changeover * (double)totals->changeovers +
           guide->overrun * (double)totals->overrun + guide->split * totals->splits;
}

/* Whether a plan keeps every rule and beats the objective of the one that the guide is aimed at. */
static inline bool gantry_guide_is_record(const GantryGuide *guide, const GantryTotals *totals)
{
    const double value = guide->objective == GANTRY_OBJECTIVE_CHANGEOVER_TIME
                             ? (double)totals->changeovers
                             : totals->job_value;
    return value < guide->record && totals->overrun == 0 && totals->splits == 0;
}
