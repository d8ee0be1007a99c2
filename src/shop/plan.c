#include "shop/plan.h"

#include <string.h>

GantryPlan *gantry_plan_new(const GantryShop *shop)
{
    const int room = MAX(shop->n_operations, 1);
    GantryPlan *plan = g_new0(GantryPlan, 1);
    plan->shop = shop;
    plan->order = g_new0(int, room);
    plan->choice = g_new0(int, room);
    plan->place = g_new(int, room);
    plan->pin = g_new(GantryTime, room);
    plan->now = GANTRY_UNSET;
    for (int op = 0; op < room; op++) {
        plan->place[op] = GANTRY_NONE;
        plan->pin[op] = GANTRY_UNSET;
    }
    return plan;
}

GantryPlan *gantry_plan_copy(const GantryPlan *plan)
{
    GantryPlan *copy = gantry_plan_new(plan->shop);
    gantry_plan_assign(copy, plan);
    return copy;
}

void gantry_plan_assign(GantryPlan *plan, const GantryPlan *source)
{
    g_assert(plan->shop == source->shop);
    if (plan == source)
        return;
    const size_t count = source->shop->n_operations;
    plan->length = source->length;
    plan->now = source->now;
    memcpy(plan->order, source->order, source->length * sizeof *plan->order);
    memcpy(plan->choice, source->choice, count * sizeof *plan->choice);
    memcpy(plan->place, source->place, count * sizeof *plan->place);
    memcpy(plan->pin, source->pin, count * sizeof *plan->pin);
}

void gantry_plan_free(GantryPlan *plan)
{
    g_free(plan->order);
    g_free(plan->choice);
    g_free(plan->place);
    g_free(plan->pin);
    g_free(plan);
}

bool gantry_plan_is_complete(const GantryPlan *plan)
{
    int finished = 0;
    for (int i = 0; i < plan->length; i++)
        finished += plan->shop->operations[plan->order[i]].next == GANTRY_NONE;
    return finished == plan->shop->n_jobs;
}

bool gantry_plan_has_pins(const GantryPlan *plan)
{
    for (int op = 0; op < plan->shop->n_operations; op++) {
        if (plan->pin[op] != GANTRY_UNSET)
            return true;
    }
    return false;
}

GantryTime gantry_plan_earliest_end(const GantryPlan *plan, int operation, GantryTime arrival,
                                    GantryTime changeover)
{
    const GantryShopMachine *machines = plan->shop->machines;
    if (plan->pin[operation] != GANTRY_UNSET) {
        const GantryChoice *choice = gantry_plan_choice(plan, operation);
        return gantry_timeline_advance(machines[choice->machine].timeline, plan->pin[operation],
                                       choice->duration);
    }

    const GantryOperation *op = &plan->shop->operations[operation];
    GantryTime least = GANTRY_NEVER;
    for (int c = 0; c < op->n_choices; c++) {
        const GantryShopMachine *machine = &machines[op->choices[c].machine];
        const GantryTime set_up = gantry_timeline_advance(
            machine->timeline, MAX(machine->available, plan->now), changeover);
        const GantryTime end = gantry_timeline_advance(machine->timeline, MAX(set_up, arrival),
                                                       op->choices[c].duration);
        least = MIN(least, end);
    }
    return least;
}
