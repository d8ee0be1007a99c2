/* Every rule says that one time is no earlier than a rising function of others, so the earliest
 * times are the least fixed point. One pass along the plan's order finds it, except where a job
 * holds its machine until an operation that is listed later begins: then the pass goes back. */
#include "shop/timetable.h"

#include "model/error.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Times that still rise after going back this often, and once more for each machine, never settle.
 */
#define MOST_REWINDS 64

GantryTimetable *gantry_timetable_new(const GantryShop *shop)
{
    GantryTimetable *timetable = g_new0(GantryTimetable, 1);
    timetable->shop = shop;
    timetable->slots = g_new0(GantrySlot, shop->n_operations);
    return timetable;
}

void gantry_timetable_free(GantryTimetable *timetable)
{
    g_free(timetable->slots);
    g_free(timetable);
}

static void link_machines(GantryTimetable *timetable, const GantryPlan *plan)
{
    const GantryShop *shop = timetable->shop;
    GantrySlot *slots = timetable->slots;
    g_autofree int *last = g_new(int, shop->n_machines);
    for (int m = 0; m < shop->n_machines; m++)
        last[m] = GANTRY_NONE;
    for (int op = 0; op < shop->n_operations; op++)
        slots[op].position = GANTRY_NONE;

    for (int i = 0; i < plan->length; i++) {
        const int op = plan->order[i];
        const GantryOperation *operation = &shop->operations[op];
        g_assert(operation->previous == GANTRY_NONE || slots[op - 1].position != GANTRY_NONE);
        const int m = gantry_plan_machine(plan, op);
        const int job_before = last[m] == GANTRY_NONE ? GANTRY_NONE : shop->operations[last[m]].job;
        slots[op] = (GantrySlot){
            .changeover = gantry_machine_changeover(&shop->machines[m], job_before, operation->job),
            .position = i,
            .machine_before = last[m],
            .machine_after = GANTRY_NONE,
            .place_before = GANTRY_NONE,
            .place_after = GANTRY_NONE,
        };
        if (last[m] != GANTRY_NONE)
            slots[last[m]].machine_after = op;
        last[m] = op;
    }
}

static bool comes_through_limited_buffer(const GantryPlan *plan, int op)
{
    return plan->shop->has_limited_buffers && plan->shop->operations[op].previous != GANTRY_NONE &&
           plan->shop->machines[gantry_plan_machine(plan, op)].buffer != GANTRY_UNLIMITED;
}

static void link_places(GantryTimetable *timetable, const GantryPlan *plan)
{
    const GantryShop *shop = timetable->shop;
    g_autofree int *first_place = g_new0(int, shop->n_stages + 1);
    for (int s = 0; s < shop->n_stages; s++)
        first_place[s + 1] = first_place[s] + CLAMP(shop->stages[s].buffer, 0, shop->n_jobs);
    g_autofree int *last = g_new(int, first_place[shop->n_stages]);
    for (int place = 0; place < first_place[shop->n_stages]; place++)
        last[place] = GANTRY_NONE;

    for (int i = 0; i < plan->length; i++) {
        const int op = plan->order[i];
        if (plan->place[op] == GANTRY_NONE || !comes_through_limited_buffer(plan, op))
            continue;
        const int stage = shop->machines[gantry_plan_machine(plan, op)].stage;
        const int place = first_place[stage] + plan->place[op];
        g_assert(place < first_place[stage + 1]);
        timetable->slots[op].place_before = last[place];
        if (last[place] != GANTRY_NONE)
            timetable->slots[last[place]].place_after = op;
        last[place] = op;
    }
}

static GantryTime leave_of(const GantryTimetable *timetable, const GantryPlan *plan, int op)
{
    const GantrySlot *slots = timetable->slots;
    const GantryOperation *operation = &plan->shop->operations[op];
    const int next = operation->next;
    if (next == GANTRY_NONE || slots[next].position == GANTRY_NONE ||
        !comes_through_limited_buffer(plan, next))
        return slots[op].end;

    const int awaited = plan->place[next] == GANTRY_NONE ? next : slots[next].place_before;
    if (awaited == GANTRY_NONE)
        return slots[op].end;
    return MAX(slots[op].end, slots[awaited].entry - operation->transfer);
}

/* Returns whether the operation's start moved. */
static bool time_operation(GantryTimetable *timetable, const GantryPlan *plan, int op)
{
    const GantryShop *shop = plan->shop;
    const GantryOperation *operation = &shop->operations[op];
    const GantryChoice *choice = gantry_plan_choice(plan, op);
    const GantryShopMachine *machine = &shop->machines[choice->machine];
    GantrySlot *slot = &timetable->slots[op];

    GantryTime arrival = shop->jobs[operation->job].ready;
    if (operation->previous != GANTRY_NONE)
        arrival = leave_of(timetable, plan, op - 1) + shop->operations[op - 1].transfer;
    GantryTime free = machine->available;
    if (slot->machine_before != GANTRY_NONE)
        free = leave_of(timetable, plan, slot->machine_before);
    if (plan->pin[op] == GANTRY_UNSET)
        free = MAX(free, plan->now);

    const GantryTime before = slot->start;
    gantry_machine_fit(machine, free, arrival, slot->changeover, choice->duration, &slot->start,
                       &slot->end);
    if (plan->pin[op] > slot->start)
        gantry_timeline_fit(machine->timeline, plan->pin[op], choice->duration, &slot->start,
                            &slot->end);
    slot->entry = gantry_machine_entry(machine, slot->start, slot->changeover);
    return slot->start != before;
}

/* The position of the operation that waits for the machine which `op`'s entry frees, if any. */
static int position_of_waiting(const GantryTimetable *timetable, const GantryPlan *plan, int op)
{
    const GantrySlot *slots = timetable->slots;
    if (!comes_through_limited_buffer(plan, op))
        return G_MAXINT;
    const int mover = plan->place[op] == GANTRY_NONE ? op : slots[op].place_after;
    if (mover == GANTRY_NONE || slots[mover - 1].machine_after == GANTRY_NONE)
        return G_MAXINT;
    return slots[slots[mover - 1].machine_after].position;
}

static bool fail_at(const GantryPlan *plan, int op, const char *cause, GError **error)
{
    const GantryOperation *operation = &plan->shop->operations[op];
    /* Translators: a step's number, an order, a machine, and the reason. */
    return gantry_fail(
        error, GANTRY_ERROR_NO_SCHEDULE, _("Step %d of “%s” on “%s” %s"), operation->number,
        gantry_item_label(plan->shop->jobs[operation->job].source),
        gantry_item_label(plan->shop->machines[gantry_plan_machine(plan, op)].source), cause);
}

static bool settle(GantryTimetable *timetable, const GantryPlan *plan, GError **error)
{
    int frontier = 0;
    int rewinds = 0;
    for (int i = 0; i < plan->length;) {
        const int op = plan->order[i];
        if (i > frontier) {
            frontier = i;
            rewinds = 0;
        }
        const bool moved = time_operation(timetable, plan, op);
        const int waiting = moved ? position_of_waiting(timetable, plan, op) : G_MAXINT;
        if (waiting <= i && ++rewinds > MOST_REWINDS + plan->shop->n_machines)
            return fail_at(plan, op, _("would wait for ever, since orders block each other"),
                           error);
        i = MIN(waiting, i + 1);
    }
    return true;
}

static bool finish_slots(GantryTimetable *timetable, const GantryPlan *plan, GError **error)
{
    for (int i = 0; i < plan->length; i++) {
        const int op = plan->order[i];
        GantrySlot *slot = &timetable->slots[op];
        if (slot->end >= GANTRY_NEVER)
            return fail_at(plan, op, _("finds no working time left on that machine"), error);
        if (plan->pin[op] != GANTRY_UNSET && slot->start != plan->pin[op])
            return fail_at(plan, op, _("cannot start at the time that it is pinned to"), error);
        const GantryShopMachine *machine = &plan->shop->machines[gantry_plan_machine(plan, op)];
        slot->setup_start =
            gantry_timeline_retreat(machine->timeline, slot->start, slot->changeover);
        slot->leave = leave_of(timetable, plan, op);
    }
    return true;
}

static void measure(GantryTimetable *timetable)
{
    const GantryShop *shop = timetable->shop;
    GantryTime makespan = 0;
    GantryTime changeovers = 0;
    GantryTime lateness = G_MININT64;
    double flow = 0;
    double tardiness = 0;
    double late = 0;
    for (int op = 0; op < shop->n_operations; op++) {
        const GantrySlot *slot = &timetable->slots[op];
        if (slot->position == GANTRY_NONE)
            continue;
        changeovers += slot->changeover;
        if (shop->operations[op].next != GANTRY_NONE && slot[1].position != GANTRY_NONE)
            continue;
        const GantryShopJob *job = &shop->jobs[shop->operations[op].job];
        makespan = MAX(makespan, slot->end);
        flow += job->weight * (double)(slot->end - job->release);
        if (job->due != GANTRY_NEVER)
            lateness = MAX(lateness, slot->end - job->due);
        if (slot->end > job->due) {
            tardiness += job->weight * (double)(slot->end - job->due);
            late += job->weight;
        }
    }
    timetable->measures = (GantryMeasures){{
        [GANTRY_OBJECTIVE_MAKESPAN] = gantry_time_to_minutes(makespan),
        [GANTRY_OBJECTIVE_FLOW_TIME] = flow / GANTRY_MINUTE,
        [GANTRY_OBJECTIVE_WEIGHTED_TARDINESS] = tardiness / GANTRY_MINUTE,
        [GANTRY_OBJECTIVE_LATE_JOBS] = late,
        [GANTRY_OBJECTIVE_MAX_LATENESS] =
            lateness == G_MININT64 ? 0 : gantry_time_to_minutes(lateness),
        [GANTRY_OBJECTIVE_CHANGEOVER_TIME] = gantry_time_to_minutes(changeovers),
    }};
}

bool gantry_timetable_build(GantryTimetable *timetable, const GantryPlan *plan, GError **error)
{
    g_return_val_if_fail(plan->shop == timetable->shop, false);

    link_machines(timetable, plan);
    if (plan->shop->has_limited_buffers)
        link_places(timetable, plan);
    if (!settle(timetable, plan, error) || !finish_slots(timetable, plan, error))
        return false;
    measure(timetable);
    return true;
}

GantrySchedule *gantry_timetable_to_schedule(const GantryTimetable *timetable,
                                             const GantryPlan *plan)
{
    const GantryShop *shop = timetable->shop;
    GantrySchedule *schedule = gantry_item_new(GANTRY_KIND_SCHEDULE);
    schedule->scenario = shop->scenario;
    schedule->fingerprint = shop->fingerprint;
    schedule->now = plan->now;
    schedule->partial = !gantry_plan_is_complete(plan);
    g_array_set_size(schedule->tasks, plan->length);
    for (int i = 0; i < plan->length; i++) {
        const int op = plan->order[i];
        const GantryOperation *operation = &shop->operations[op];
        const GantrySlot *slot = &timetable->slots[op];
        g_array_index(schedule->tasks, GantryTask, i) = (GantryTask){
            .job = shop->jobs[operation->job].source->item.id,
            .route = shop->routes[operation->route].source->id,
            .machine = shop->machines[gantry_plan_machine(plan, op)].source->item.id,
            .step = operation->number,
            .pinned = plan->pin[op] != GANTRY_UNSET,
            .quantity = GANTRY_UNSET,
            .setup_start = slot->setup_start,
            .start = slot->start,
            .end = slot->end,
            .leave = slot->leave,
        };
    }
    return schedule;
}

bool gantry_measures_better(const GantryMeasures *a, const GantryMeasures *b,
                            GantryObjective objective)
{
    const double rounding = 1e-12;
    const GantryObjective ranks[] = {objective, GANTRY_OBJECTIVE_CHANGEOVER_TIME,
                                     GANTRY_OBJECTIVE_MAKESPAN, GANTRY_OBJECTIVE_FLOW_TIME};
    for (guint i = 0; i < G_N_ELEMENTS(ranks); i++) {
        const double first = a->of[ranks[i]];
        const double second = b->of[ranks[i]];
        if (fabs(first - second) > rounding * fabs(first))
            return first < second;
    }
    return false;
}
