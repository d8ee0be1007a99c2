/* A time t is held as the weight exp(t / softness). Then adding times is multiplying, and the later
 * of two times is their sum, so heads and tails are computed as ever.
 *
 * The paths into a stage do not depend on its orders, nor do those out of it. The sweep takes one
 * stage at a time and moves a front through it, in the order of the starts. Behind the front it
 * knows the heads, and ahead of it the tails still hold, so a change at the front is priced exactly
 * and made in constant time. No change can make a cycle. */
#include "solver/hybrid/sweep.h"

#include <string.h>

/* The makespan spans at most this many times the softness. Weights are centred on 1, and a double
 * reaches from exp(-708) to exp(709). */
#define WIDEST_SPAN 1200.0

#define WINDOW 3
#define N_TOLERANCES 256

/* An operation. Its weights hold while it is ahead of the front. */
typedef struct Node {
    struct Node *next; /* on its machine */
    int job;
    double arrival;
    double exit;  /* the paths from its end on along its job */
    double tail;  /* the paths from its start on */
    double later; /* the whole paths that come to its machine at a later operation */
} Node;

/* A machine up to some operation. */
typedef struct {
    double free;
    double done; /* the whole paths that have left it */
    int key;
} Head;

typedef struct {
    const GantryHybridMachine *machine;
    int k;
    Head head;
    Node **link;  /* to the first operation ahead */
    double start; /* of that operation; infinite if there is none */
    double total; /* all paths that touch the machine */
} Front;

typedef struct {
    Node *nodes;     /* by job */
    Node **firsts;   /* by machine */
    double *onward;  /* by job: the paths from its arrival at this stage, or its passing it, on */
    double openings; /* the whole paths that begin at a later stage's machine */
} Orders;

struct GantrySweep {
    const GantryHybrid *line;
    Orders *orders; /* by stage, and an empty one for the finish */
    int makespan;

    /* The weight of a time is the product of one for its high bits and one for its low bits. */
    double softness;
    int low_bits;
    double *low_weights;
    double *high_weights;
    double origin; /* the weight of time zero, and of the finish */
    double tolerances[N_TOLERANCES];

    const GantryHybridStage *stage; /* the one at hand */
    Front *fronts;
    double *arrivals; /* by job */
    int *times;       /* by job */
    Node **stack;
};

/* A change at the fronts of two machines. The next jobs of one are A, B, C and those of the other
 * a, b, c. It takes some of them away and puts them back as spelled. */
typedef struct {
    int taken[2];
    const char *put[2];
    bool crosses; /* the machines trade all that follows */
} Change;

static const Change changes[] = {
    {{0, 0}, {"", ""}, true}, {{2, 0}, {"BA", ""}},  {{1, 1}, {"a", "A"}},   {{1, 0}, {"", "A"}},
    {{0, 1}, {"a", ""}},      {{3, 0}, {"BCA", ""}}, {{3, 0}, {"CAB", ""}},  {{1, 2}, {"ab", "A"}},
    {{2, 1}, {"a", "AB"}},    {{1, 2}, {"b", "aA"}}, {{2, 2}, {"ab", "AB"}},
};

static inline double weight(const GantrySweep *sweep, int time)
{
    return sweep->high_weights[time >> sweep->low_bits] *
           sweep->low_weights[time & ((1 << sweep->low_bits) - 1)];
}

static void fill_powers(double *powers, int count, double base)
{
    powers[0] = 1;
    for (int i = 1; i < count; i++)
        powers[i] = powers[i - 1] * base;
}

static void set_softness(GantrySweep *sweep, double softness)
{
    const int n_low = 1 << sweep->low_bits;
    sweep->softness = MAX(softness, sweep->makespan / WIDEST_SPAN);
    sweep->origin = exp(-sweep->makespan / sweep->softness / 2);
    fill_powers(sweep->low_weights, n_low, exp(1 / sweep->softness));
    fill_powers(sweep->high_weights, sweep->line->longest / n_low + 1,
                exp(n_low / sweep->softness));
}

static int time_machine(GantrySweep *sweep, const GantryHybridStage *stage, int k, const Node *node)
{
    const GantryHybridMachine *machine = &stage->machines[k];
    int free = machine->available;
    int end = 0;
    for (int key = machine->first_key; node != NULL; node = node->next) {
        const int changeover = gantry_hybrid_changeover(machine, key, node->job);
        const int ready = sweep->times[node->job] + (machine->needs_job ? changeover : 0);
        end = free = MAX(free + changeover, ready) + gantry_hybrid_duration(stage, node->job, k);
        sweep->times[node->job] = end + stage->transfers[node->job];
        key = machine->key_of_job[node->job];
    }
    return end;
}

static void find_makespan(GantrySweep *sweep)
{
    const GantryHybrid *line = sweep->line;
    for (int job = 0; job < line->n_jobs; job++)
        sweep->times[job] = line->releases[job];
    sweep->makespan = 0;
    for (int s = 0; s < line->n_stages; s++) {
        for (int k = 0; k < line->stages[s].n_machines; k++) {
            const int end = time_machine(sweep, &line->stages[s], k, sweep->orders[s].firsts[k]);
            sweep->makespan = MAX(sweep->makespan, end);
        }
    }
}

static void read_orders(const GantryHybridStage *stage, const GantryPlan *plan, Orders *orders)
{
    orders->nodes = g_new0(Node, plan->shop->n_jobs);
    orders->firsts = g_new0(Node *, stage->n_machines);
    for (int i = plan->length - 1; i >= 0; i--) {
        const int op = plan->order[i];
        const int job = plan->shop->operations[op].job;
        if (stage->operations[job] != op)
            continue;
        Node **first = &orders->firsts[gantry_plan_machine(plan, op) - stage->machines[0].machine];
        orders->nodes[job] = (Node){*first, job};
        *first = &orders->nodes[job];
    }
}

GantrySweep *gantry_sweep_new(const GantryHybrid *line, const GantryPlan *plan)
{
    GantrySweep *sweep = g_new0(GantrySweep, 1);
    sweep->line = line;
    sweep->orders = g_new0(Orders, line->n_stages + 1);
    for (int s = 0; s < line->n_stages; s++)
        read_orders(&line->stages[s], plan, &sweep->orders[s]);
    for (int s = 0; s <= line->n_stages; s++)
        sweep->orders[s].onward = g_new0(double, line->n_jobs);
    sweep->low_bits = (int)g_bit_storage(line->longest) / 2;
    sweep->low_weights = g_new(double, 1 << sweep->low_bits);
    sweep->high_weights = g_new(double, (line->longest >> sweep->low_bits) + 1);
    for (int i = 0; i < N_TOLERANCES; i++)
        sweep->tolerances[i] = -log((i + 0.5) / N_TOLERANCES);
    sweep->fronts = g_new0(Front, line->shop->n_machines);
    sweep->arrivals = g_new0(double, line->n_jobs);
    sweep->times = g_new0(int, line->n_jobs);
    sweep->stack = g_new(Node *, line->n_jobs);
    find_makespan(sweep);
    return sweep;
}

void gantry_sweep_free(GantrySweep *sweep)
{
    for (int s = 0; s <= sweep->line->n_stages; s++) {
        g_free(sweep->orders[s].nodes);
        g_free(sweep->orders[s].firsts);
        g_free(sweep->orders[s].onward);
    }
    g_free(sweep->orders);
    g_free(sweep->low_weights);
    g_free(sweep->high_weights);
    g_free(sweep->fronts);
    g_free(sweep->arrivals);
    g_free(sweep->times);
    g_free(sweep->stack);
    g_free(sweep);
}

int gantry_sweep_makespan(const GantrySweep *sweep)
{
    return sweep->makespan;
}

void gantry_sweep_write_plan(const GantrySweep *sweep, GantryPlan *plan)
{
    plan->length = 0;
    for (int s = 0; s < sweep->line->n_stages; s++) {
        for (int k = 0; k < sweep->line->stages[s].n_machines; k++) {
            for (const Node *node = sweep->orders[s].firsts[k]; node != NULL; node = node->next)
                gantry_hybrid_append(sweep->line, plan, s, node->job, k);
        }
    }
}

static inline double changeover_weight(const GantrySweep *sweep, const GantryHybridMachine *machine,
                                       int key, int job)
{
    return machine->n_keys > 1 ? weight(sweep, gantry_hybrid_changeover(machine, key, job)) : 1;
}

static inline double start_after(const GantrySweep *sweep, const GantryHybridMachine *machine,
                                 const Head *head, const Node *node)
{
    if (machine->n_keys == 1)
        return head->free + node->arrival;
    const double changeover = changeover_weight(sweep, machine, head->key, node->job);
    return machine->needs_job ? (head->free + node->arrival) * changeover
                              : head->free * changeover + node->arrival;
}

/* False if the machine cannot do it. */
static inline bool extend(const GantrySweep *sweep, const Front *front, Head *head,
                          const Node *node)
{
    const int duration = gantry_hybrid_duration(sweep->stage, node->job, front->k);
    if (duration < 0)
        return false;
    head->free = start_after(sweep, front->machine, head, node) * weight(sweep, duration);
    head->done += head->free * node->exit;
    head->key = front->machine->key_of_job[node->job];
    return true;
}

/* All paths that touch a machine on which `rest` follows `head`. */
static inline double join(const GantrySweep *sweep, const Front *front, const Head *head,
                          const Node *rest)
{
    if (rest == NULL)
        return head->done;
    return head->done + start_after(sweep, front->machine, head, rest) * rest->tail + rest->later;
}

/* Puts `node` before `rest` on the stage's machine `k`. */
static inline void prepend(const GantrySweep *sweep, int k, Node *node, Node *rest)
{
    const GantryHybridMachine *machine = &sweep->stage->machines[k];
    node->next = rest;
    node->tail = node->exit;
    node->later = 0;
    if (rest != NULL) {
        const int key = machine->key_of_job[node->job];
        const double set_up = changeover_weight(sweep, machine, key, rest->job) * rest->tail;
        node->tail += set_up;
        node->later = rest->later + rest->arrival * (machine->needs_job ? set_up : rest->tail);
    }
    node->tail *= weight(sweep, gantry_hybrid_duration(sweep->stage, node->job, k));
}

static void find_tails(GantrySweep *sweep, int k, Node *first)
{
    int count = 0;
    for (Node *node = first; node != NULL; node = node->next)
        sweep->stack[count++] = node;
    while (count-- > 0)
        prepend(sweep, k, sweep->stack[count], sweep->stack[count]->next);
}

/* Notes the paths from each job's arrival at the machine on, and returns those that begin at it. */
static double pass_tails_back(GantrySweep *sweep, Orders *orders, int k)
{
    const GantryHybridMachine *machine = &sweep->stage->machines[k];
    double openings = 0;
    int key = machine->first_key;
    for (const Node *node = orders->firsts[k]; node != NULL; node = node->next) {
        const double set_up = changeover_weight(sweep, machine, key, node->job) * node->tail;
        orders->onward[node->job] = machine->needs_job ? set_up : node->tail;
        if (node == orders->firsts[k])
            openings = sweep->origin * weight(sweep, machine->available) * set_up;
        key = machine->key_of_job[node->job];
    }
    return openings;
}

static void find_exits(GantrySweep *sweep)
{
    const GantryHybrid *line = sweep->line;
    double openings = 0;
    for (int job = 0; job < line->n_jobs; job++)
        sweep->orders[line->n_stages].onward[job] = sweep->origin;
    for (int s = line->n_stages - 1; s >= 0; s--) {
        Orders *orders = &sweep->orders[s];
        sweep->stage = &line->stages[s];
        orders->openings = openings;
        for (int job = 0; job < line->n_jobs; job++) {
            orders->onward[job] = orders[1].onward[job];
            orders->nodes[job].exit =
                orders->onward[job] * weight(sweep, sweep->stage->transfers[job]);
        }
        for (int k = 0; s > 0 && k < sweep->stage->n_machines; k++) {
            find_tails(sweep, k, orders->firsts[k]);
            openings += pass_tails_back(sweep, orders, k);
        }
    }
}

static inline void refresh(const GantrySweep *sweep, Front *front)
{
    const Node *next = *front->link;
    front->total = join(sweep, front, &front->head, next);
    front->start = next != NULL ? start_after(sweep, front->machine, &front->head, next) : INFINITY;
}

/* Two fronts and what lies just ahead of them; NULL beyond a machine's last operation. */
typedef struct {
    Front *fronts[2];
    Node *ahead[2][WINDOW + 1];
} Window;

static inline void look_ahead(Window *window)
{
    for (int side = 0; side < 2; side++) {
        Node *node = *window->fronts[side]->link;
        for (int i = 0; i <= WINDOW; i++) {
            window->ahead[side][i] = node;
            node = node != NULL ? node->next : NULL;
        }
    }
}

static inline Node *node_named(const Window *window, char letter)
{
    return letter < 'a' ? window->ahead[0][letter - 'A'] : window->ahead[1][letter - 'a'];
}

static inline Node *rest_of(const Window *window, const Change *change, int side)
{
    const int source = change->crosses ? 1 - side : side;
    return window->ahead[source][change->taken[source]];
}

static inline int count_sides(const Change *change)
{
    return change->crosses || change->taken[1] > 0 || change->put[1][0] != '\0' ? 2 : 1;
}

G_ALWAYS_INLINE static inline bool is_possible(const Window *window, const Change *change)
{
    for (int side = 0; side < 2; side++) {
        if (change->taken[side] > 0 && window->ahead[side][change->taken[side] - 1] == NULL)
            return false;
    }
    if (change->crosses && window->fronts[0]->machine->kind != window->fronts[1]->machine->kind)
        return false;
    return count_sides(change) == 1 || window->fronts[0] != window->fronts[1];
}

/* How much the change adds to the sum of all paths. */
G_ALWAYS_INLINE static inline double price(const GantrySweep *sweep, const Window *window,
                                           const Change *change)
{
    double rise = 0;
#pragma GCC unroll 2
    for (int side = 0; side < count_sides(change); side++) {
        const Front *front = window->fronts[side];
        Head head = front->head;
        const int count = (int)strlen(change->put[side]);
#pragma GCC unroll 3
        for (int i = 0; i < count; i++) {
            if (!extend(sweep, front, &head, node_named(window, change->put[side][i])))
                return INFINITY;
        }
        rise += join(sweep, front, &head, rest_of(window, change, side)) - front->total;
    }
    return rise;
}

static void make_change(const GantrySweep *sweep, Window *window, const Change *change)
{
    for (int side = 0; side < count_sides(change); side++) {
        Front *front = window->fronts[side];
        Node *rest = rest_of(window, change, side);
        for (int i = (int)strlen(change->put[side]) - 1; i >= 0; i--) {
            Node *node = node_named(window, change->put[side][i]);
            prepend(sweep, front->k, node, rest);
            rest = node;
        }
        *front->link = rest;
        refresh(sweep, front);
    }
    look_ahead(window);
}

/* `allowance` is the rise that the temperature stands for. */
static void try_changes(GantrySweep *sweep, Front *front, double allowance, GantryRandom *random)
{
    const int n_machines = sweep->stage->n_machines;
    const int other = front->k + 1 + gantry_random_below(random, n_machines - 1);
    Window window = {{front, &sweep->fronts[other < n_machines ? other : other - n_machines]}};
    look_ahead(&window);
    guint64 bits = gantry_random_next(random);
#pragma GCC unroll 16
    for (guint c = 0; c < G_N_ELEMENTS(changes); c++, bits >>= 5) {
        if (is_possible(&window, &changes[c]) &&
            price(sweep, &window, &changes[c]) < allowance * sweep->tolerances[bits % N_TOLERANCES])
            make_change(sweep, &window, &changes[c]);
    }
}

static void step_over(GantrySweep *sweep, Front *front)
{
    Node *node = *front->link;
    extend(sweep, front, &front->head, node);
    sweep->arrivals[node->job] =
        front->head.free * weight(sweep, sweep->stage->transfers[node->job]);
    front->link = &node->next;
    refresh(sweep, front);
}

/* Returns the paths that touch none of the stage's machines. */
static double begin_stage(GantrySweep *sweep, int s)
{
    const GantryHybridStage *stage = sweep->stage = &sweep->line->stages[s];
    Orders *orders = &sweep->orders[s];
    double bypass = orders->openings;
    for (int job = 0; job < sweep->line->n_jobs; job++) {
        orders->nodes[job].arrival = sweep->arrivals[job];
        if (stage->operations[job] == GANTRY_NONE)
            bypass += sweep->arrivals[job] * orders->onward[job];
    }
    for (int k = 0; k < stage->n_machines; k++) {
        const GantryHybridMachine *machine = &stage->machines[k];
        const Head head = {sweep->origin * weight(sweep, machine->available), 0,
                           machine->first_key};
        sweep->fronts[k] = (Front){machine, k, head, &orders->firsts[k]};
        find_tails(sweep, k, orders->firsts[k]);
        refresh(sweep, &sweep->fronts[k]);
    }
    return bypass;
}

/* The front whose next operation starts first, or NULL. Adds up the fronts' paths in `total`. */
static inline Front *earliest_front(const GantrySweep *sweep, double *total)
{
    int earliest = GANTRY_NONE;
    double start = INFINITY;
    for (int k = 0; k < sweep->stage->n_machines; k++) {
        *total += sweep->fronts[k].total;
        earliest = sweep->fronts[k].start < start ? k : earliest;
        start = MIN(sweep->fronts[k].start, start);
    }
    return earliest != GANTRY_NONE ? &sweep->fronts[earliest] : NULL;
}

/* Returns the sum of all paths. */
static double sweep_stage(GantrySweep *sweep, int s, double temperature, GantryRandom *random)
{
    const double bypass = begin_stage(sweep, s);
    const double share = temperature / sweep->softness;
    for (;;) {
        double total = bypass;
        Front *front = earliest_front(sweep, &total);
        if (front == NULL)
            return total;
        try_changes(sweep, front, total * share, random);
        /* Some operation must fall behind, or two machines could hand one to and fro for ever. */
        if (*front->link == NULL)
            front = earliest_front(sweep, &total);
        if (front != NULL)
            step_over(sweep, front);
    }
}

double gantry_sweep_run(GantrySweep *sweep, double softness, double temperature,
                        GantryRandom *random)
{
    const GantryHybrid *line = sweep->line;
    set_softness(sweep, softness);
    find_exits(sweep);
    for (int job = 0; job < line->n_jobs; job++)
        sweep->arrivals[job] = sweep->origin * weight(sweep, line->releases[job]);
    double total = 0;
    for (int s = 0; s < line->n_stages; s++)
        total = sweep_stage(sweep, s, temperature, random);
    const double centre = sweep->makespan;
    find_makespan(sweep);
    return centre + sweep->softness * log(total);
}
