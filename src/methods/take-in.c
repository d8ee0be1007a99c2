#include "methods/take-in.h"

#include "shop/turns.h"
#include "solver/construct.h"

#define MOST_ORDERS_TRIED 20

/* Replays `timed` with each step of one route put in as soon as its job is ready. */
static void let_in(GantryPlacer *placer, const GantryPlan *timed, const GantryTimetable *times,
                   int route)
{
    const GantryShop *shop = timed->shop;
    int next = shop->routes[route].first;
    const int job = shop->operations[next].job;
    g_autoptr(GantryPlan) others = gantry_plan_copy(timed);
    gantry_plan_take_out_job(others, job);
    gantry_placer_begin_replay(placer, timed);
    for (int i = 0; i <= others->length; i++) {
        const GantryTime start =
            i < others->length ? times->slots[others->order[i]].start : G_MAXINT64;
        while (next != GANTRY_NONE && start >= MAX(placer->jobs[job].ready, timed->now)) {
            if (placer->jobs[job].placed < next)
                gantry_placer_choose(placer, next, 0);
            gantry_placer_put(placer, next);
            next = shop->operations[next].next;
        }
        if (i < others->length)
            gantry_placer_put(placer, others->order[i]);
    }
}

static int compare_starts(gconstpointer a, gconstpointer b, gpointer data)
{
    const GantrySlot *slots = data;
    const GantryTime first = slots[*(const int *)a].start;
    const GantryTime second = slots[*(const int *)b].start;
    return (first > second) - (first < second);
}

/* Returns whether `plan`, whose times are in `times`, gained by letting the route in early. */
static bool try_route(GantryPlacer *placer, GantryPlan *plan, GantryTimetable *times, int route,
                      GantryObjective objective)
{
    g_autoptr(GantryPlan) by_start = gantry_plan_copy(plan);
    g_qsort_with_data(by_start->order, by_start->length, sizeof(int), compare_starts, times->slots);
    const double value = times->measures.of[objective];
    let_in(placer, by_start, times, route);
    if (gantry_timetable_build(times, placer->plan, NULL) &&
        times->measures.of[objective] < value) {
        gantry_plan_assign(plan, placer->plan);
        return true;
    }
    gantry_timetable_build(times, plan, NULL);
    return false;
}

GantryPlan *gantry_take_in_new_orders(const GantryPlan *old, GantryObjective objective)
{
    const GantryShop *shop = old->shop;
    if (gantry_plan_is_complete(old) || shop->same_job_order || shop->families_together)
        return gantry_plan_copy(old);
    g_autoptr(GantryPlan) list = gantry_complete_plan(old);
    g_autoptr(GantryPlan) plan = gantry_make_feasible(list);
    g_autoptr(GantryTimetable) times = gantry_timetable_new(shop);
    if (!gantry_timetable_build(times, plan, NULL))
        return gantry_plan_copy(old);

    g_autoptr(GantryPlacer) placer = gantry_placer_new(plan, GANTRY_PLACER_FREE_ORDER);
    bool gained = false;
    int n_tried = 0;
    for (int i = old->length; i < list->length && n_tried < MOST_ORDERS_TRIED; i++) {
        const GantryOperation *operation = &shop->operations[list->order[i]];
        if (operation->previous != GANTRY_NONE)
            continue;
        gained |= try_route(placer, plan, times, operation->route, objective);
        n_tried++;
    }
    return gantry_plan_copy(gained ? plan : old);
}
