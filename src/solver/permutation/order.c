#include "solver/permutation/order.h"

/* For each operation: the work of checking an offer, and the search that must pay for it. */
#define OFFER_WORK 40L
#define WORK_BETWEEN_OFFERS 1500L

bool gantry_order_decides(const GantryShop *shop, GantryObjective objective)
{
    if (objective != GANTRY_OBJECTIVE_MAKESPAN && objective != GANTRY_OBJECTIVE_FLOW_TIME &&
        objective != GANTRY_OBJECTIVE_WEIGHTED_TARDINESS)
        return false;
    if (!shop->same_job_order || shop->has_pauses || shop->n_stages < 2 || shop->n_jobs < 2 ||
        shop->n_routes != shop->n_jobs)
        return false;
    for (int op = 0; op < shop->n_operations; op++)
        if (shop->operations[op].n_choices != 1)
            return false;
    return true;
}

GantryPlan *gantry_order_to_plan(const GantryShop *shop, const int *order)
{
    GantryPlan *plan = gantry_plan_new(shop);
    for (int k = 0; k < shop->n_jobs; k++) {
        const GantryShopRoute *route = gantry_only_route(shop, order[k]);
        for (int step = 0; step < route->length; step++)
            gantry_plan_append(plan, route->first + step, 0);
    }
    return plan;
}

int *gantry_order_of_plan(const GantryPlan *plan)
{
    int *order = g_new0(int, plan->shop->n_jobs);
    int length = 0;
    for (int i = 0; i < plan->length; i++) {
        const GantryOperation *op = &plan->shop->operations[plan->order[i]];
        if (op->previous == GANTRY_NONE)
            order[length++] = op->job;
    }
    return order;
}

void gantry_order_copy(int *order, const int *source, int length)
{
    memcpy(order, source, length * sizeof *order);
}

void gantry_order_move(int *order, int from, int to)
{
    const int job = order[from];
    if (from < to)
        memmove(&order[from], &order[from + 1], (to - from) * sizeof *order);
    else
        memmove(&order[to + 1], &order[to], (from - to) * sizeof *order);
    order[to] = job;
}

GantryRecord *gantry_record_new(GantryWorker *worker)
{
    GantryRecord *record = g_new0(GantryRecord, 1);
    record->worker = worker;
    record->order = gantry_order_of_plan(worker->best);
    record->value = INFINITY;
    record->is_offered = true;
    return record;
}

static void offer(GantryRecord *record)
{
    const GantryShop *shop = record->worker->shop;
    g_autoptr(GantryPlan) plan = gantry_order_to_plan(shop, record->order);
    gantry_worker_offer(record->worker, plan);
    gantry_worker_spend(record->worker, OFFER_WORK * shop->n_operations);
    record->is_offered = true;
    record->work_to_offer = WORK_BETWEEN_OFFERS * shop->n_operations;
}

void gantry_record_free(GantryRecord *record)
{
    if (!record->is_offered)
        offer(record);
    g_free(record->order);
    g_free(record);
}

void gantry_record_submit(GantryRecord *record, const int *order, double value)
{
    if (value >= record->value)
        return;
    gantry_order_copy(record->order, order, record->worker->shop->n_jobs);
    record->value = value;
    record->is_offered = false;
}

bool gantry_record_spend(GantryRecord *record, gint64 work)
{
    record->work_to_offer -= work;
    if (!record->is_offered && record->work_to_offer <= 0)
        offer(record);
    return gantry_worker_spend(record->worker, work);
}
