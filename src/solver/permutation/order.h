/* Orders of jobs, as arrays of their numbers, and the best one that a worker has found. */
#pragma once

#include "solver/run.h"

/* Whether an order of the jobs is all that there is to decide, for an objective that the engines
 * of this folder know: one route for each job, one machine for each step, and no pauses. */
bool gantry_order_decides(const GantryShop *shop, GantryObjective objective);

static inline const GantryShopRoute *gantry_only_route(const GantryShop *shop, int job)
{
    return &shop->routes[shop->jobs[job].first_route];
}

GantryPlan *gantry_order_to_plan(const GantryShop *shop, const int *order);

/* The jobs as the plan first names them. */
int *gantry_order_of_plan(const GantryPlan *plan);

void gantry_order_copy(int *order, const int *source, int length);

/* Takes the job at one position to another, and shifts those between. */
void gantry_order_move(int *order, int from, int to);

/* Holds a worker's best order, and offers it no more often than a search can afford. */
typedef struct {
    GantryWorker *worker;
    int *order;
    double value; /* in the engine's unit */

    /* Private. */
    bool is_offered;
    gint64 work_to_offer;
} GantryRecord;

/* It begins with the order of the worker's best plan, whose `value` the caller sets. */
GantryRecord *gantry_record_new(GantryWorker *worker);

/* Offers what has not been offered yet. */
void gantry_record_free(GantryRecord *record);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryRecord, gantry_record_free)

/* Keeps the order if it is better. */
void gantry_record_submit(GantryRecord *record, const int *order, double value);

/* As gantry_worker_spend(), and makes the offer that is due. */
bool gantry_record_spend(GantryRecord *record, gint64 work);
