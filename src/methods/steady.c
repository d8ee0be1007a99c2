#include "methods/steady.h"

#include "shop/checker.h"
#include "shop/turns.h"
#include "solver/construct.h"

#include <math.h>

/* Operations timed, in all trials together: about half a second. */
#define MOST_WORK 20000000

/* A step on another machine counts like one that moved by this share of the whole schedule. */
#define OTHER_MACHINE_SHARE 0.1

typedef enum {
    FORWARD,  /* ahead of all that it used to precede */
    BACKWARD, /* behind all that it used to follow */
} Direction;

typedef struct {
    const GantryPlan *old;
    int *rank;             /* by operation: its position in `old`, or GANTRY_NONE */
    GantryTime *old_start; /* by operation */
    double other_machine;  /* the distance that such a step counts as */
    GantryObjective objective;
    double value;    /* not to be exceeded */
    double distance; /* of `plan` from `old` */
    GantryPlan *plan;
    GantryPlan *trial;
    GantryPlacer *placer;
    GantryTimetable *timetable;
    gint64 work;
    gint64 deadline;
} Steadier;

static double measure_distance(const Steadier *self, const GantryPlan *plan)
{
    double distance = 0;
    for (int i = 0; i < self->old->length; i++) {
        const int op = self->old->order[i];
        const GantrySlot *slot = &self->timetable->slots[op];
        if (slot->position == GANTRY_NONE) {
            distance += 2 * self->other_machine;
            continue;
        }
        distance += (double)ABS(slot->start - self->old_start[op]);
        if (plan->choice[op] != self->old->choice[op])
            distance += self->other_machine;
    }
    return distance;
}

/* The timetable builder leaves these to the plan. */
static bool keeps_rules_of_order(const Steadier *self, const GantryPlan *plan)
{
    if (!plan->shop->same_job_order && !plan->shop->families_together)
        return true;
    g_autoptr(GantrySchedule) schedule = gantry_timetable_to_schedule(self->timetable, plan);
    return gantry_check_schedule(plan->shop, schedule, NULL, NULL);
}

static bool adopt(Steadier *self, const GantryPlan *plan)
{
    self->work += plan->length;
    if (!gantry_timetable_build(self->timetable, plan, NULL) ||
        self->timetable->measures.of[self->objective] > self->value)
        return false;
    const double distance = measure_distance(self, plan);
    if (distance >= self->distance || !keeps_rules_of_order(self, plan))
        return false;
    self->distance = distance;
    gantry_plan_assign(self->plan, plan);
    return true;
}

static bool adopt_list(Steadier *self, const GantryPlan *list)
{
    if (!list->shop->has_limited_buffers)
        return adopt(self, list);
    gantry_placer_replay(self->placer, list);
    return adopt(self, self->placer->plan);
}

static int find_successor(const Steadier *self, int op, Direction direction)
{
    const GantryPlan *trial = self->trial;
    int successor = GANTRY_NONE;
    for (int i = 0; i < trial->length; i++) {
        const int other = trial->order[i];
        if (gantry_plan_machine(trial, other) != gantry_plan_machine(trial, op) ||
            self->rank[other] == GANTRY_NONE)
            continue;
        if (self->rank[other] > self->rank[op] && successor == GANTRY_NONE)
            successor = other;
        else if (self->rank[other] < self->rank[op] && direction == BACKWARD)
            successor = GANTRY_NONE;
    }
    return successor;
}

static bool put_back(Steadier *self, int op, Direction direction)
{
    self->trial->choice[op] = self->old->choice[op];
    const int successor = find_successor(self, op, direction);
    return gantry_plan_put_in(self->trial, op, successor, self->rank[op]) == GANTRY_NONE;
}

static bool restore_step(Steadier *self, int op, Direction direction)
{
    int position = 0;
    while (position < self->plan->length && self->plan->order[position] != op)
        position++;
    if (position == self->plan->length)
        return false;
    gantry_plan_assign(self->trial, self->plan);
    gantry_plan_take_out(self->trial, op);
    return put_back(self, op, direction) && adopt_list(self, self->trial);
}

static bool restore_job(Steadier *self, int last, Direction direction)
{
    const GantryShop *shop = self->old->shop;
    gantry_plan_assign(self->trial, self->plan);
    gantry_plan_take_out_job(self->trial, shop->operations[last].job);
    for (int op = shop->routes[shop->operations[last].route].first; op <= last; op++) {
        self->trial->pin[op] = self->old->pin[op];
        if (!put_back(self, op, direction))
            return false;
    }
    return adopt_list(self, self->trial);
}

static bool has_budget(const Steadier *self)
{
    return self->distance > 0 && self->work < MOST_WORK && g_get_monotonic_time() < self->deadline;
}

/* Returns whether anything went back. */
static bool sweep(Steadier *self, Direction direction)
{
    const GantryPlan *old = self->old;
    bool gained = false;
    for (int i = 0; i < old->length && has_budget(self); i++) {
        const int op = old->order[direction == FORWARD ? i : old->length - 1 - i];
        if (old->pin[op] != GANTRY_UNSET)
            continue;
        if (old->shop->operations[op].next == GANTRY_NONE)
            gained |= restore_job(self, op, direction);
        gained |= restore_step(self, op, direction);
    }
    return gained;
}

static void read_old(Steadier *self)
{
    const GantryShop *shop = self->old->shop;
    for (int op = 0; op < shop->n_operations; op++)
        self->rank[op] = GANTRY_NONE;
    gantry_placer_replay(self->placer, self->old);
    for (int i = 0; i < self->old->length; i++) {
        const int op = self->old->order[i];
        self->rank[op] = i;
        self->old_start[op] = self->placer->start[op];
    }
}

/* Returns whether the old plan, with what it lacks, is as good as the new. */
static bool return_to_old(Steadier *self)
{
    self->distance = INFINITY;
    if (gantry_plan_is_complete(self->old) && adopt(self, self->old))
        return true;
    g_autoptr(GantryPlan) whole = gantry_complete_plan(self->old);
    return adopt_list(self, whole);
}

static void steady(Steadier *self, const GantryPlan *best)
{
    if (!gantry_timetable_build(self->timetable, best, NULL))
        return;
    const GantryMeasures *measures = &self->timetable->measures;
    self->value = measures->of[self->objective];
    self->other_machine =
        OTHER_MACHINE_SHARE * measures->of[GANTRY_OBJECTIVE_MAKESPAN] * GANTRY_MINUTE;
    read_old(self);
    const double distance = measure_distance(self, best);
    if (return_to_old(self))
        return;
    self->distance = distance;
    for (bool gained = true; gained;) {
        gained = sweep(self, FORWARD);
        gained |= sweep(self, BACKWARD);
    }
}

GantryPlan *gantry_steady_plan(const GantryPlan *old, const GantryPlan *best,
                               GantryObjective objective, gint64 deadline)
{
    const GantryShop *shop = old->shop;
    g_autofree int *rank = g_new(int, shop->n_operations);
    g_autofree GantryTime *old_start = g_new0(GantryTime, shop->n_operations);
    g_autoptr(GantryPlan) trial = gantry_plan_new(shop);
    g_autoptr(GantryPlacer) placer = gantry_placer_new(old, GANTRY_PLACER_FREE_ORDER);
    g_autoptr(GantryTimetable) timetable = gantry_timetable_new(shop);
    Steadier steadier = {
        .old = old,
        .rank = rank,
        .old_start = old_start,
        .objective = objective,
        .plan = gantry_plan_copy(best),
        .trial = trial,
        .placer = placer,
        .timetable = timetable,
        .deadline = deadline,
    };
    steady(&steadier, best);
    return steadier.plan;
}
