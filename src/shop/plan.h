/* The decisions that make a schedule, without its times. */
#pragma once

#include "shop/shop.h"

typedef struct {
    const GantryShop *shop; /* which must outlive the plan */

    /* The operations of the chosen routes. Each job's come in the order of its steps, and the list
     * decides who comes first on each machine and in each buffer place. A partial plan holds only
     * the first steps of some jobs. */
    int *order;
    int length;

    /* By operation; they mean nothing for one that is not in `order`. */
    int *choice;     /* index into the operation's choices */
    int *place;      /* the buffer place that it passes through, or GANTRY_NONE to go straight in */
    GantryTime *pin; /* the start that it must keep, or GANTRY_UNSET */

    GantryTime now; /* before which only pinned operations may begin, or GANTRY_UNSET */
} GantryPlan;

/* An empty plan without pins. */
GantryPlan *gantry_plan_new(const GantryShop *shop);
GantryPlan *gantry_plan_copy(const GantryPlan *plan);
void gantry_plan_assign(GantryPlan *plan, const GantryPlan *source);
void gantry_plan_free(GantryPlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryPlan, gantry_plan_free)

/* The decisions of a saved schedule, as far as the shop still allows them. It lists the operations
 * by their old starts, leaves out each job from its first step that no longer fits, and joins split
 * lots. The schedule's pins stay, even on operations that are left out; with a `now` (else
 * GANTRY_UNSET), so do the tasks that began before it. A pin on a machine that can no longer do the
 * step is an error. */
GantryPlan *gantry_plan_from_schedule(const GantryShop *shop, const GantrySchedule *schedule,
                                      GantryTime now, GError **error);

bool gantry_plan_is_complete(const GantryPlan *plan);
bool gantry_plan_has_pins(const GantryPlan *plan);

/* When an operation would end if its job had the plant to itself, after a changeover of that length
 * and keeping its pin, if it has one. */
GantryTime gantry_plan_earliest_end(const GantryPlan *plan, int operation, GantryTime arrival,
                                    GantryTime changeover);

static inline void gantry_plan_append(GantryPlan *plan, int operation, int choice)
{
    plan->order[plan->length++] = operation;
    plan->choice[operation] = choice;
    plan->place[operation] = GANTRY_NONE;
}

static inline const GantryChoice *gantry_plan_choice(const GantryPlan *plan, int operation)
{
    return &plan->shop->operations[operation].choices[plan->choice[operation]];
}

static inline int gantry_plan_machine(const GantryPlan *plan, int operation)
{
    return gantry_plan_choice(plan, operation)->machine;
}
