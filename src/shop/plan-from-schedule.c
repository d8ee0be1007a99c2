#include "shop/plan.h"

#include "model/error.h"

#include <glib/gi18n-lib.h>

/* An operation that the schedule holds, with the times that decide its turn. */
typedef struct {
    int operation;
    guint listed;
    GantryTime arrival;
    GantryTime entry;
    const GantryTask *task;
} Visit;

typedef struct {
    GantryPlan *plan;
    const GantryTask **task_of; /* by operation */
    int *route_of;              /* by job */
} Reading;

static bool take_task(Reading *reading, const GantryTask *task, GantryTime now, GError **error)
{
    GantryPlan *plan = reading->plan;
    const GantryShop *shop = plan->shop;
    const int op = gantry_shop_find_operation(shop, task);
    if (op == GANTRY_NONE || reading->task_of[op] != NULL)
        return true;
    const GantryOperation *operation = &shop->operations[op];
    if (reading->route_of[operation->job] == GANTRY_NONE)
        reading->route_of[operation->job] = operation->route;
    if (reading->route_of[operation->job] != operation->route)
        return true;

    const bool pinned = task->pinned || (now != GANTRY_UNSET && task->start < now);
    const int choice =
        gantry_shop_find_choice(shop, op, gantry_shop_find_machine(shop, task->machine));
    if (choice == GANTRY_NONE && pinned)
        return gantry_fail(error, GANTRY_ERROR_NO_SCHEDULE,
                           _("Step %d of “%s” is pinned to “%s”, which can no longer do it"),
                           task->step, gantry_item_label(shop->jobs[operation->job].source),
                           task->machine);
    if (choice != GANTRY_NONE) {
        reading->task_of[op] = task;
        plan->choice[op] = choice;
        plan->pin[op] = pinned ? task->start : GANTRY_UNSET;
    }
    return true;
}

static void add_visits(const Reading *reading, const GantrySchedule *schedule, int route,
                       GArray *visits)
{
    const GantryShop *shop = reading->plan->shop;
    Visit visit = {.entry = G_MININT64};
    for (int op = shop->routes[route].first; op != GANTRY_NONE && reading->task_of[op] != NULL;
         op = shop->operations[op].next) {
        const GantryTask *task = reading->task_of[op];
        const GantryShopMachine *machine = &shop->machines[gantry_plan_machine(reading->plan, op)];
        const GantryTime entry =
            gantry_machine_needs_job(machine) ? task->setup_start : task->start;
        const guint listed = (guint)(task - (const GantryTask *)schedule->tasks->data);

        /* A job's steps keep their order even if the schedule's times contradict it. */
        visit.listed = entry <= visit.entry ? MAX(listed, visit.listed) : listed;
        visit.entry = MAX(entry, visit.entry);
        visit.arrival = visit.task != NULL ? visit.task->leave + shop->operations[op - 1].transfer
                                           : visit.entry;
        visit.operation = op;
        visit.task = task;
        g_array_append_val(visits, visit);
    }
}

static int compare_entries(gconstpointer a, gconstpointer b)
{
    const Visit *first = a;
    const Visit *second = b;
    if (first->entry != second->entry)
        return first->entry < second->entry ? -1 : 1;
    return (first->listed > second->listed) - (first->listed < second->listed);
}

/* Gives each job that waited the place that was freed last before it arrived. */
static void assign_places(GantryPlan *plan, const GArray *visits, int stage)
{
    const GantryShop *shop = plan->shop;
    const int n_places = MIN(shop->stages[stage].buffer, shop->n_jobs);
    g_autofree GantryTime *freed = g_new0(GantryTime, n_places);
    for (guint v = 0; v < visits->len; v++) {
        const Visit *visit = &g_array_index(visits, Visit, v);
        if (shop->machines[gantry_plan_machine(plan, visit->operation)].stage != stage ||
            visit->arrival >= visit->entry)
            continue;
        int best = GANTRY_NONE;
        for (int place = 0; place < n_places; place++) {
            if (freed[place] <= visit->arrival &&
                (best == GANTRY_NONE || freed[place] > freed[best]))
                best = place;
        }
        plan->place[visit->operation] = best;
        if (best != GANTRY_NONE)
            freed[best] = visit->entry;
    }
}

static void list_visits(const Reading *reading, const GantrySchedule *schedule)
{
    GantryPlan *plan = reading->plan;
    g_autoptr(GArray) visits = g_array_new(FALSE, FALSE, sizeof(Visit));
    for (int j = 0; j < plan->shop->n_jobs; j++) {
        if (reading->route_of[j] != GANTRY_NONE)
            add_visits(reading, schedule, reading->route_of[j], visits);
    }
    g_array_sort(visits, compare_entries);
    for (guint v = 0; v < visits->len; v++)
        plan->order[plan->length++] = g_array_index(visits, Visit, v).operation;
    for (int stage = 0; stage < plan->shop->n_stages; stage++) {
        if (plan->shop->stages[stage].buffer > 0)
            assign_places(plan, visits, stage);
    }
}

GantryPlan *gantry_plan_from_schedule(const GantryShop *shop, const GantrySchedule *schedule,
                                      GantryTime now, GError **error)
{
    g_autoptr(GantryPlan) plan = gantry_plan_new(shop);
    g_autofree const GantryTask **task_of = g_new0(const GantryTask *, shop->n_operations);
    g_autofree int *route_of = g_new(int, shop->n_jobs);
    for (int j = 0; j < shop->n_jobs; j++)
        route_of[j] = GANTRY_NONE;

    Reading reading = {plan, task_of, route_of};
    plan->now = now != GANTRY_UNSET ? now : schedule->now;
    for (guint t = 0; t < schedule->tasks->len; t++) {
        if (!take_task(&reading, &g_array_index(schedule->tasks, GantryTask, t), plan->now, error))
            return NULL;
    }
    list_visits(&reading, schedule);
    return g_steal_pointer(&plan);
}
