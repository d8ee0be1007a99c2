/* The jobs of a shop with one machine, in the order in which it takes them, and what it would cost
 * to trade two runs of them. The machine never waits, so a run moves in time as a whole. */
#pragma once

#include "shop/plan.h"

/* A job costs `weight` for each unit of time that it ends after `due`, or once if only late jobs
 * count. Times are whole numbers, held as doubles. */
typedef struct {
    double duration;
    double due;
    double weight;
    int job; /* the shop's; GANTRY_NONE at both ends of the queue */
    int key; /* in the table of changeovers */
} GantryQueueJob;

/* Running totals up to a position, that one included. */
typedef struct {
    double changeover; /* before this position alone */
    double end;
    double cost;
    double slope; /* how fast `cost` rises if all of these jobs are delayed */
} GantryQueueTotals;

typedef struct {
    const GantryShop *shop;
    int length;
    /* The shop's jobs are at 1 to `length`. Position 0 stands for the machine's first state, and
     * the last position for the finish, which has a weight if the makespan counts. */
    GantryQueueJob *jobs;
    GantryQueueTotals *totals;
    gint64 work; /* for the caller to collect */

    /* Private. */
    GantryQueueJob *scratch;
    double *changeovers;
    int n_keys;
    bool counts_late_jobs;
} GantryQueue;

/* The runs of positions [first, first_end) and [second, second_end) change places. Neither is
 * empty, and the first ends before the second begins or where it does. */
typedef struct {
    int first;
    int first_end;
    int second;
    int second_end;
} GantryTrade;

bool gantry_queue_models(const GantryShop *shop, GantryObjective objective);

/* The queue of a complete plan. */
GantryQueue *gantry_queue_new(const GantryPlan *plan, GantryObjective objective);
void gantry_queue_free(GantryQueue *queue);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryQueue, gantry_queue_free)

/* Takes the order of another queue of the same shop and objective. */
void gantry_queue_assign(GantryQueue *queue, const GantryQueue *source);
GantryPlan *gantry_queue_to_plan(const GantryQueue *queue);

/* The objective's value in the shop's units of time, up to a constant. */
static inline double gantry_queue_cost(const GantryQueue *queue)
{
    return queue->totals[queue->length + 1].cost;
}

void gantry_queue_trade(GantryQueue *queue, GantryTrade trade);

typedef struct {
    int longest_run;
    double most_added; /* changeover time */
} GantryTradeLimits;

/* Finds the trade that gains most among those that move a run which begins or ends at `position`,
 * or that swap that job with another. False if none gains. */
bool gantry_queue_find_gain(GantryQueue *queue, int position, GantryTradeLimits limits,
                            GantryTrade *trade);
