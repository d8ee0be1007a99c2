#include "solver/dispatch.h"

#include "solver/construct.h"
#include "solver/heap.h"
#include "solver/scale.h"

#include <math.h>

/* ATCS weighs only this many of a queue's most urgent jobs, which keeps large plants linear. */
#define MOST_CANDIDATES 255
#define WORK_PER_EVENT 40

/* The operations that wait for one set of machines. */
typedef struct {
    const GantryOperation *example;
    GantryHeap waiting;
    bool *is_listed; /* by the example's choice: whether that machine has this queue in its list */
} Queue;

typedef struct {
    Queue *queue;
    int choice;
} Listing;

typedef struct {
    const GantryShop *shop;
    const GantryDispatch *how;
    GantryScale scale;
    GantryPlacer *placer;
    GHashTable *queues;   /* from an example operation to its Queue */
    GArray **listings;    /* by machine: Listing, for its queues that may hold something */
    bool *is_idle;        /* by machine */
    GantryTime *next_pin; /* by operation: the first pin at or after it in its job */
    double *log_costs;    /* by operation: the logarithm of its duration over its weight */
    GArray *blocked;      /* int: the machines whose jobs have nowhere to go */
    GantryHeap events;    /* an operation arrives; or, from n_operations on, a machine falls free */
} Floor;

GantryDispatch gantry_dispatch_default(GantryRule rule)
{
    return (GantryDispatch){rule, GANTRY_ATCS_LOOK_AHEAD, GANTRY_ATCS_SETUP_SCALE,
                            .lead_factor = 2};
}

static guint hash_machines(gconstpointer key)
{
    const GantryOperation *op = key;
    guint hash = 0;
    for (int c = 0; c < op->n_choices; c++)
        hash = hash * 31 + op->choices[c].machine + 1;
    return hash;
}

static gboolean have_same_machines(gconstpointer a, gconstpointer b)
{
    const GantryOperation *first = a;
    const GantryOperation *second = b;
    bool same = first->n_choices == second->n_choices;
    for (int c = 0; same && c < first->n_choices; c++)
        same = first->choices[c].machine == second->choices[c].machine;
    return same;
}

static void free_queue(gpointer data)
{
    Queue *queue = data;
    gantry_heap_clear(&queue->waiting);
    g_free(queue->is_listed);
    g_free(queue);
}

static Queue *queue_for(Floor *floor, const GantryOperation *op)
{
    Queue *queue = g_hash_table_lookup(floor->queues, op);
    if (queue == NULL) {
        queue = g_new0(Queue, 1);
        queue->example = op;
        queue->is_listed = g_new0(bool, op->n_choices);
        g_hash_table_insert(floor->queues, (gpointer)op, queue);
    }
    return queue;
}

/* When the operation must start for its job to be on time. */
static double latest_start(const Floor *floor, const GantryOperation *op)
{
    return (double)(floor->shop->jobs[op->job].due - op->shortest) -
           floor->how->lead_factor * (double)op->tail;
}

static double weighted_duration(const Floor *floor, const GantryOperation *op)
{
    return (double)MAX(op->shortest, 1) / MAX(floor->shop->jobs[op->job].weight, 1e-12);
}

/* The logarithm of the ATCS index without its changeover, negated so that less is better. */
static double tardiness_cost(const Floor *floor, int index, GantryTime now)
{
    const GantryOperation *op = &floor->shop->operations[index];
    const double longest_slack = 1e6 * floor->scale.duration; /* as good as no due date */
    const double slack = CLAMP(latest_start(floor, op) - (double)now, 0, longest_slack);
    return floor->log_costs[index] + slack / (floor->how->look_ahead * floor->scale.duration);
}

/* Less is more urgent. What leads to a pin goes before everything else. */
static double priority(const Floor *floor, int index, GantryTime now)
{
    const GantryOperation *op = &floor->shop->operations[index];
    if (floor->next_pin[index] != GANTRY_NEVER)
        return (double)(floor->next_pin[index] - 2 * GANTRY_NEVER);
    switch (floor->how->rule) {
    case GANTRY_RULE_FIFO:
        return (double)now;
    case GANTRY_RULE_SPT:
        return (double)op->shortest;
    case GANTRY_RULE_LPT:
        return (double)-op->shortest;
    case GANTRY_RULE_EDD:
        return (double)floor->shop->jobs[op->job].due;
    case GANTRY_RULE_WSPT:
        return weighted_duration(floor, op);
    case GANTRY_RULE_MWKR:
        return (double)-(op->shortest + op->tail);
    case GANTRY_RULE_ATCS:
        return MAX(latest_start(floor, op), (double)now) +
               floor->log_costs[index] * floor->how->look_ahead * floor->scale.duration;
    }
    g_assert_not_reached();
}

static void wake(Floor *floor, int machine, GantryTime moment)
{
    floor->is_idle[machine] = false;
    gantry_heap_push(&floor->events, (double)moment, floor->shop->n_operations + machine);
}

static void arrive(Floor *floor, int index, GantryTime now)
{
    const GantryOperation *op = &floor->shop->operations[index];
    Queue *queue = queue_for(floor, op);
    floor->log_costs[index] = log(weighted_duration(floor, op));
    gantry_heap_push(&queue->waiting, priority(floor, index, now), index);
    for (int c = 0; c < op->n_choices; c++) {
        const int machine = op->choices[c].machine;
        if (!queue->is_listed[c]) {
            const Listing listing = {queue, c};
            g_array_append_val(floor->listings[machine], listing);
            queue->is_listed[c] = true;
        }
        if (floor->is_idle[machine])
            wake(floor, machine, now);
    }
}

static double atcs_score(const Floor *floor, int index, int machine, GantryTime now)
{
    if (floor->next_pin[index] != GANTRY_NEVER)
        return priority(floor, index, now);
    const GantryOperation *op = &floor->shop->operations[index];
    const GantryTime changeover = gantry_machine_changeover(
        &floor->shop->machines[machine], floor->placer->machines[machine].job, op->job);
    return tardiness_cost(floor, index, now) +
           (double)changeover / (floor->how->setup_scale * MAX(floor->scale.changeover, 1));
}

typedef struct {
    Queue *queue;
    int index; /* in its heap */
    double score;
} Pick;

static void weigh_queue(const Floor *floor, Queue *queue, int machine, GantryTime now, Pick *best)
{
    const bool is_dynamic = floor->how->rule == GANTRY_RULE_ATCS;
    const int count = MIN(queue->waiting.length, is_dynamic ? MOST_CANDIDATES : 1);
    for (int i = 0; i < count; i++) {
        const GantryHeapEntry entry = queue->waiting.entries[i];
        const double score = is_dynamic ? atcs_score(floor, entry.value, machine, now) : entry.key;
        if (best->queue == NULL || score < best->score)
            *best = (Pick){queue, i, score};
    }
}

/* Takes the operation that the rule picks for a machine out of its queue; GANTRY_NONE if none
 * waits. */
static int pick(Floor *floor, int machine, GantryTime now)
{
    GArray *listings = floor->listings[machine];
    Pick best = {0};
    for (guint i = listings->len; i-- > 0;) {
        const Listing listing = g_array_index(listings, Listing, i);
        weigh_queue(floor, listing.queue, machine, now, &best);
        if (listing.queue->waiting.length == 0) {
            listing.queue->is_listed[listing.choice] = false;
            g_array_remove_index_fast(listings, i);
        }
    }
    if (best.queue == NULL)
        return GANTRY_NONE;
    return gantry_heap_remove(&best.queue->waiting, best.index).value;
}

/* A job that has entered a machine has left another, or a buffer place, to a blocked machine. */
static void wake_blocked(Floor *floor, GantryTime now)
{
    while (floor->blocked->len > 0) {
        const int machine = g_array_index(floor->blocked, int, floor->blocked->len - 1);
        g_array_set_size(floor->blocked, floor->blocked->len - 1);
        wake(floor, machine, now);
    }
}

static void start(Floor *floor, int op, GantryTime now)
{
    GantryPlacer *placer = floor->placer;
    const GantryOperation *operation = &floor->shop->operations[op];
    if (placer->jobs[operation->job].placed < op) {
        gantry_placer_choose(placer, op, floor->how->changeover_weight);
        gantry_placer_put(placer, op);
    }
    if (operation->next != GANTRY_NONE)
        gantry_heap_push(&floor->events, (double)(placer->end[op] + operation->transfer), op + 1);
    if (operation->previous != GANTRY_NONE)
        wake_blocked(floor, now);
}

/* Every machine that has work waits for another. One takes its next job all the same, which has the
 * placer try to let the jobs trade machines. */
static void break_deadlock(Floor *floor, GantryTime now)
{
    for (guint i = 0; i < floor->blocked->len; i++) {
        const int op = pick(floor, g_array_index(floor->blocked, int, i), now);
        if (op != GANTRY_NONE) {
            start(floor, op, now);
            wake_blocked(floor, now);
            return;
        }
    }
}

static void serve(Floor *floor, int machine, GantryTime now)
{
    const GantryTimeline *timeline = floor->shop->machines[machine].timeline;
    for (;;) {
        GantryTime opens = 0;
        GantryTime unused = 0;
        gantry_timeline_fit(timeline, MAX(now, floor->placer->machines[machine].free), 1, &opens,
                            &unused);
        if (MIN(opens, GANTRY_NEVER) > now) {
            wake(floor, machine, MIN(opens, GANTRY_NEVER));
            return;
        }
        if (!gantry_placer_clear(floor->placer, machine)) {
            g_array_append_val(floor->blocked, machine);
            return;
        }
        const int op = pick(floor, machine, now);
        if (op == GANTRY_NONE) {
            floor->is_idle[machine] = true;
            return;
        }
        start(floor, op, now);
    }
}

/* `worker` may be NULL. Returns false if its slice is spent first. */
static bool simulate(Floor *floor, const int *routes, GantryWorker *worker)
{
    const GantryShop *shop = floor->shop;
    const GantryPlan *plan = floor->placer->plan;
    for (int op = shop->n_operations - 1; op >= 0; op--) {
        const int next = shop->operations[op].next;
        const GantryTime later = next != GANTRY_NONE ? floor->next_pin[next] : GANTRY_NEVER;
        floor->next_pin[op] = plan->pin[op] != GANTRY_UNSET ? plan->pin[op] : later;
    }
    for (int j = 0; j < shop->n_jobs; j++)
        gantry_heap_push(&floor->events, (double)shop->jobs[j].ready,
                         shop->routes[routes[j]].first);

    while (floor->events.length > 0) {
        if (worker != NULL && !gantry_worker_spend(worker, WORK_PER_EVENT))
            return false;
        const GantryHeapEntry event = gantry_heap_remove(&floor->events, 0);
        if (event.value < shop->n_operations)
            arrive(floor, event.value, (GantryTime)event.key);
        else
            serve(floor, event.value - shop->n_operations, (GantryTime)event.key);
        if (floor->events.length == 0)
            break_deadlock(floor, (GantryTime)event.key);
    }
    return true;
}

static GantryPlan *dispatch(const GantryPlan *start, const GantryDispatch *how,
                            GantryWorker *worker)
{
    const GantryShop *shop = start->shop;
    g_autoptr(GantryPlan) pins = gantry_plan_copy(start);
    pins->length = 0;
    g_autofree int *routes = gantry_choose_routes(pins);
    g_autoptr(GantryPlacer) placer = gantry_placer_new(pins, GANTRY_PLACER_FREE_ORDER);
    g_autoptr(GHashTable) queues =
        g_hash_table_new_full(hash_machines, have_same_machines, NULL, free_queue);
    g_autoptr(GPtrArray) listings = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autoptr(GArray) blocked = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree double *log_costs = g_new(double, shop->n_operations);
    g_autofree bool *is_idle = g_new(bool, shop->n_machines);
    g_autofree GantryTime *next_pin = g_new(GantryTime, shop->n_operations);
    for (int m = 0; m < shop->n_machines; m++) {
        g_ptr_array_add(listings, g_array_new(FALSE, FALSE, sizeof(Listing)));
        is_idle[m] = true;
    }

    Floor floor = {shop,    how,      gantry_scale_of(shop),
                   placer,  queues,   (GArray **)listings->pdata,
                   is_idle, next_pin, log_costs,
                   blocked};
    const bool is_done = simulate(&floor, routes, worker);
    gantry_heap_clear(&floor.events);
    return is_done ? gantry_feasible_plan_of(placer) : NULL;
}

GantryPlan *gantry_dispatch(const GantryPlan *start, const GantryDispatch *how)
{
    return dispatch(start, how, NULL);
}

GantryPlan *gantry_dispatch_within(GantryWorker *worker, const GantryDispatch *how)
{
    return dispatch(worker->start, how, worker);
}
