/* A move is judged by the longest path through the operations that it moves, from the ends and
 * tails as they stand (Balas, Vazacopoulos 1998). Sliding an operation one place further changes
 * that estimate in constant time, so one slide judges all its places. */
#include "solver/jobshop/neighbours.h"

/* Bans are hashed without a check: the rare collision only forbids one move too many. */
#define N_BANS 16384
#define BAN_STRIDE 181U

/* A ban lasts from one to two tenures, counted in steps. */
#define LEAST_TENURE 3
#define MOST_TENURE 20
#define MACHINE_TENURE 3

typedef struct {
    GantryInsertion move;
    GantryTime score;
    int n_ties;
} Candidate;

struct GantryNeighbours {
    GantryGraph *graph;
    GantryRandom *random;
    double thrift;
    int tenure;

    guint32 step;
    guint32 banned_until[N_BANS];

    int *path; /* critical, from its end back to its beginning */
    int path_length;
    int *cursor; /* by machine: its last node that ends before the operation in hand arrives */
    GantryTime record;
    Candidate allowed;
    Candidate fallback;
    int n_looks;
};

/* Critical operations that follow each other on one machine. Without changeovers, a move can only
 * gain if it changes the first or the last, and only if the path does not begin or end there. */
typedef struct {
    int first;
    int last;
    bool first_matters;
    bool last_matters;
} Block;

/* An operation on its way along a machine. */
typedef struct {
    int op;
    int choice;
    const GantryShopMachine *machine;
    GantryTime duration;
    GantryTime arrival;
    GantryTime job_tail;
    GantryTime saving; /* the work that its machine is spared if it leaves */
} Mover;

GantryNeighbours *gantry_neighbours_new(GantryGraph *graph, GantryRandom *random, double thrift)
{
    const GantryShop *shop = graph->shop;
    GantryNeighbours *neighbours = g_new0(GantryNeighbours, 1);
    neighbours->graph = graph;
    neighbours->random = random;
    neighbours->path = g_new(int, shop->n_operations);
    neighbours->cursor = g_new(int, shop->n_machines);
    neighbours->thrift = thrift;
    neighbours->tenure = MIN(LEAST_TENURE + shop->n_jobs / shop->n_machines, MOST_TENURE);
    return neighbours;
}

void gantry_neighbours_free(GantryNeighbours *neighbours)
{
    g_free(neighbours->path);
    g_free(neighbours->cursor);
    g_free(neighbours);
}

void gantry_neighbours_forget(GantryNeighbours *neighbours)
{

    neighbours->step = 0;
    memset(neighbours->banned_until, 0, sizeof neighbours->banned_until);
}

/* ---- Bans ---- */

/* A pair stands for putting `first` before `second`; an operation paired with itself, for moving it
 * to another machine. */
static inline guint ban_index(int first, int second)
{
    return ((guint)first * BAN_STRIDE + (guint)second) % N_BANS;
}

static inline bool is_banned(const GantryNeighbours *neighbours, int first, int second)
{
    return neighbours->banned_until[ban_index(first, second)] > neighbours->step;
}

static guint32 draw_expiry(GantryNeighbours *neighbours, int tenure)
{
    return neighbours->step + 1 + tenure + gantry_random_below(neighbours->random, tenure + 1);
}

static void ban_undoing(GantryNeighbours *neighbours, GantryInsertion move)
{
    const GantryGraph *graph = neighbours->graph;
    const GantryVertex *nodes = graph->nodes;
    const int op = move.op;
    guint32 *bans = neighbours->banned_until;
    if (move.choice != graph->plan->choice[op]) {
        bans[ban_index(op, op)] = draw_expiry(neighbours, MACHINE_TENURE);
        return;
    }
    const guint32 expiry = draw_expiry(neighbours, neighbours->tenure);
    if (!gantry_graph_is_anchor(graph, move.behind) && nodes[move.behind].rank > nodes[op].rank) {
        for (int passed = move.behind; passed != op; passed = nodes[passed].before)
            bans[ban_index(op, passed)] = expiry;
    } else {
        for (int passed = nodes[move.behind].after; passed != op; passed = nodes[passed].after)
            bans[ban_index(passed, op)] = expiry;
    }
}

/* ---- Candidates ---- */

static inline void enter(Candidate *candidate, GantryInsertion move, GantryTime score,
                         GantryRandom *random)
{
    if (score < candidate->score)
        *candidate = (Candidate){move, score, 1};
    else if (score == candidate->score && gantry_random_below(random, ++candidate->n_ties) == 0)
        candidate->move = move;
}

static inline void consider(GantryNeighbours *neighbours, GantryInsertion move, GantryTime estimate,
                            GantryTime charge, bool banned)
{
    if (!banned || estimate < neighbours->record)
        enter(&neighbours->allowed, move, estimate + charge, neighbours->random);
    else if (neighbours->allowed.n_ties == 0)
        enter(&neighbours->fallback, move, 0, neighbours->random);
}

/* ---- Estimates ---- */

/* False only if no path leads from the operation `from` to the operation `to`. */
static inline bool may_lead(const GantryVertex *from, const GantryVertex *to)
{
    return from == to || (from->rank < to->rank && from->end <= gantry_vertex_start(to) &&
                          from->tail - from->duration >= to->tail);
}

static inline bool can_follow(const GantryGraph *graph, int op, int other)
{
    const int next = graph->nodes[op].job_after;
    return gantry_graph_is_anchor(graph, next) || gantry_graph_is_anchor(graph, other) ||
           !may_lead(&graph->nodes[next], &graph->nodes[other]);
}

static inline bool can_precede(const GantryGraph *graph, int op, int other)
{
    const int previous = graph->nodes[op].job_before;
    return gantry_graph_is_anchor(graph, previous) || gantry_graph_is_anchor(graph, other) ||
           !may_lead(&graph->nodes[other], &graph->nodes[previous]);
}

static inline GantryTime arrival_of(const GantryVertex *nodes, const GantryVertex *node,
                                    const GantryShopMachine *machine)
{
    const GantryTime ready = nodes[node->job_before].end + node->job_lag;
    return gantry_machine_needs_job(machine) ? ready - node->changeover : ready;
}

static inline GantryTime start_on(const GantryShopMachine *machine, GantryTime free,
                                  GantryTime arrival, GantryTime changeover)
{
    return MAX(free + changeover,
               gantry_machine_needs_job(machine) ? arrival + changeover : arrival);
}

/* The changeover time that an operation adds between two nodes. */
static inline GantryTime detour(const GantryGraph *graph, const GantryShopMachine *machine,
                                int before, int op, int after)
{
    const GantryTime with = gantry_graph_changeover(graph, machine, before, op) +
                            gantry_graph_changeover(graph, machine, op, after);
    return MAX(with - gantry_graph_changeover(graph, machine, before, after), 0);
}

static inline GantryTime charge_for(const GantryNeighbours *neighbours, GantryTime work)
{
    return (GantryTime)(neighbours->thrift * (double)work);
}

/* The longest path through the mover between two nodes with that end and that tail. */
static inline GantryTime path_between(const GantryGraph *graph, const Mover *mover, int before,
                                      GantryTime end, int after, GantryTime tail)
{
    const GantryTime into = gantry_graph_changeover(graph, mover->machine, before, mover->op);
    const GantryTime out = gantry_graph_changeover(graph, mover->machine, mover->op, after);
    return start_on(mover->machine, end, mover->arrival, into) + mover->duration +
           MAX(mover->job_tail, out + tail);
}

/* Quick tests for a machine without changeovers, where the block can end no earlier than it does.
 */
static inline bool may_gain_last(const GantryNeighbours *neighbours, const Mover *mover,
                                 const Block *block)
{
    return neighbours->graph->nodes[block->last].end + mover->job_tail <= neighbours->allowed.score;
}

static inline bool may_gain_first(const GantryNeighbours *neighbours, const Mover *mover,
                                  const Block *block)
{
    return mover->arrival + neighbours->graph->nodes[block->first].tail <=
           neighbours->allowed.score;
}

static void slide_later(GantryNeighbours *neighbours, const Mover *mover, const Block *block)
{
    const GantryGraph *graph = neighbours->graph;
    const GantryVertex *nodes = graph->nodes;
    const GantryShopMachine *machine = mover->machine;
    const int op = mover->op;
    const bool anywhere = machine->setups != NULL || (op == block->first && block->first_matters);
    if (!anywhere && !(block->last_matters && may_gain_last(neighbours, mover, block)))
        return;

    int before = nodes[op].before;
    GantryTime end = nodes[before].end;
    GantryTime longest = G_MININT64;
    bool banned = false;
    for (int passed = op; passed != block->last; before = passed) {
        passed = nodes[passed].after;
        const GantryVertex *node = &nodes[passed];
        const GantryTime changeover = gantry_graph_changeover(graph, machine, before, passed);
        end = start_on(machine, end, arrival_of(nodes, node, machine), changeover) + node->duration;
        longest = MAX(longest, end + gantry_vertex_job_tail(nodes, node));
        neighbours->n_looks++;
        if (longest > neighbours->allowed.score || !can_follow(graph, op, passed))
            return;
        banned |= is_banned(neighbours, passed, op);
        if (anywhere || passed == block->last) {
            const GantryTime own =
                path_between(graph, mover, passed, end, node->after, nodes[node->after].tail);
            consider(neighbours, (GantryInsertion){op, mover->choice, passed}, MAX(longest, own), 0,
                     banned);
        }
    }
}

static void slide_earlier(GantryNeighbours *neighbours, const Mover *mover, const Block *block)
{
    const GantryGraph *graph = neighbours->graph;
    const GantryVertex *nodes = graph->nodes;
    const GantryShopMachine *machine = mover->machine;
    const int op = mover->op;
    const bool anywhere = machine->setups != NULL || (op == block->last && block->last_matters);
    if (!anywhere && !(block->first_matters && may_gain_first(neighbours, mover, block)))
        return;

    int after = nodes[op].after;
    GantryTime tail = nodes[after].tail;
    GantryTime longest = G_MININT64;
    bool banned = false;
    for (int passed = op; passed != block->first; after = passed) {
        passed = nodes[passed].before;
        const GantryVertex *node = &nodes[passed];
        tail += gantry_graph_changeover(graph, machine, passed, after);
        tail = MAX(tail, gantry_vertex_job_tail(nodes, node)) + node->duration;
        longest = MAX(longest, arrival_of(nodes, node, machine) + tail);
        neighbours->n_looks++;
        if (longest > neighbours->allowed.score || !can_precede(graph, op, passed))
            return;
        banned |= is_banned(neighbours, op, passed);
        /* The swap with its neighbour is that neighbour's first step later. */
        if ((anywhere || passed == block->first) && node->after != op) {
            const GantryTime own =
                path_between(graph, mover, node->before, nodes[node->before].end, passed, tail);
            consider(neighbours, (GantryInsertion){op, mover->choice, node->before},
                     MAX(longest, own), 0, banned);
        }
    }
}

/* The first node of another machine that is worth following. Arrivals rise along the path, so each
 * machine is walked only once. */
static int first_place(GantryNeighbours *neighbours, const Mover *mover, int m)
{
    const GantryGraph *graph = neighbours->graph;
    const GantryVertex *nodes = graph->nodes;
    const int anchor = gantry_graph_machine_anchor(graph, m);
    int before = neighbours->cursor[m];
    while (nodes[before].after != anchor && nodes[nodes[before].after].end <= mover->arrival)
        before = nodes[before].after;
    neighbours->cursor[m] = before;
    /* One place earlier may save a changeover. */
    return mover->machine->setups != NULL && before != anchor ? nodes[before].before : before;
}

/* Tries the places among which the best one lies (Mastrolilli, Gambardella 2000). */
static void try_machine(GantryNeighbours *neighbours, const Mover *mover, int m)
{
    const GantryGraph *graph = neighbours->graph;
    const GantryVertex *nodes = graph->nodes;
    const int op = mover->op;
    const GantryTime least_charge = charge_for(neighbours, mover->duration - mover->saving);
    const GantryTime least_rest = mover->duration + mover->job_tail + least_charge;
    if (mover->arrival + least_rest > neighbours->allowed.score)
        return;

    const bool banned = is_banned(neighbours, op, op);
    for (int before = first_place(neighbours, mover, m);; before = nodes[before].after) {
        const int after = nodes[before].after;
        const GantryTime estimate =
            path_between(graph, mover, before, nodes[before].end, after, nodes[after].tail);
        const GantryTime charge =
            least_charge + charge_for(neighbours, detour(graph, mover->machine, before, op, after));
        neighbours->n_looks++;
        if (estimate + charge <= neighbours->allowed.score && can_follow(graph, op, before) &&
            can_precede(graph, op, after))
            consider(neighbours, (GantryInsertion){op, mover->choice, before}, estimate, charge,
                     banned);
        if (gantry_graph_is_anchor(graph, after) || nodes[after].tail <= mover->job_tail ||
            nodes[after].end + least_rest > neighbours->allowed.score)
            return;
    }
}

static void try_operation(GantryNeighbours *neighbours, int op, const Block *block)
{
    const GantryGraph *graph = neighbours->graph;
    const GantryVertex *node = &graph->nodes[op];
    const GantryShopMachine *machines = graph->shop->machines;
    const int present = graph->plan->choice[op];
    Mover mover = {
        .op = op,
        .choice = present,
        .machine = &machines[node->machine],
        .duration = node->duration,
        .arrival = arrival_of(graph->nodes, node, &machines[node->machine]),
        .job_tail = gantry_vertex_job_tail(graph->nodes, node),
        .saving =
            node->duration + detour(graph, &machines[node->machine], node->before, op, node->after),
    };
    slide_later(neighbours, &mover, block);
    slide_earlier(neighbours, &mover, block);

    const GantryOperation *operation = &graph->shop->operations[op];
    neighbours->n_looks += operation->n_choices;
    for (mover.choice = 0; mover.choice < operation->n_choices; mover.choice++) {
        if (mover.choice == present)
            continue;
        const GantryChoice *choice = &operation->choices[mover.choice];
        mover.machine = &machines[choice->machine];
        mover.duration = choice->duration;
        try_machine(neighbours, &mover, choice->machine);
    }
}

/* ---- The critical path ---- */

static int draw_last_operation(GantryNeighbours *neighbours)
{
    const GantryGraph *graph = neighbours->graph;
    const GantryVertex *anchors = gantry_graph_job_anchor(graph, 0);
    int op = GANTRY_NONE;
    int n_ties = 0;
    for (int j = 0; j < graph->shop->n_jobs; j++) {
        if (graph->nodes[anchors[j].job_before].end + anchors[j].tail == graph->value &&
            gantry_random_below(neighbours->random, ++n_ties) == 0)
            op = anchors[j].job_before;
    }
    return op;
}

static void draw_path(GantryNeighbours *neighbours)
{
    const GantryGraph *graph = neighbours->graph;
    const GantryVertex *nodes = graph->nodes;
    guint64 coins = gantry_random_next(neighbours->random);
    int length = 0;
    for (int op = draw_last_operation(neighbours); !gantry_graph_is_anchor(graph, op);) {
        const GantryVertex *node = &nodes[op];
        const GantryTime by_job = nodes[node->job_before].end + node->job_lag;
        const GantryTime by_machine = nodes[node->before].end + node->changeover;
        neighbours->path[length++] = op;
        op = by_job + (GantryTime)(coins & 1) > by_machine ? node->job_before : node->before;
        coins = coins >> 1 | coins << 63;
    }
    neighbours->path_length = length;
}

/* The block that begins at the place `from` of the path. */
static Block find_block(const GantryNeighbours *neighbours, int from)
{
    const GantryGraph *graph = neighbours->graph;
    const GantryVertex *nodes = graph->nodes;
    const int *path = neighbours->path;
    int to = from;
    while (to > 0 && nodes[path[to]].after == path[to - 1])
        to--;
    const GantryVertex *first = &nodes[path[from]];
    const GantryVertex *last = &nodes[path[to]];
    return (Block){
        .first = path[from],
        .last = path[to],
        .first_matters =
            gantry_vertex_start(first) > graph->shop->machines[first->machine].available,
        .last_matters = last->tail - last->duration != graph->least_tail,
    };
}

static void try_path(GantryNeighbours *neighbours)
{
    for (int m = 0; m < neighbours->graph->shop->n_machines; m++)
        neighbours->cursor[m] = gantry_graph_machine_anchor(neighbours->graph, m);
    for (int place = neighbours->path_length - 1; place >= 0;) {
        const Block block = find_block(neighbours, place);
        do
            try_operation(neighbours, neighbours->path[place], &block);
        while (neighbours->path[place--] != block.last);
    }
}

static gint64 work_of_step(const GantryNeighbours *neighbours)
{
    const GantryGraph *graph = neighbours->graph;
    const gint64 per_look = graph->shop->has_setups ? 2 : 1;
    return 20 + 3L * neighbours->path_length + per_look * neighbours->n_looks +
           graph->plan->length / 2;
}

bool gantry_neighbours_step(GantryNeighbours *neighbours, GantryTime record, gint64 *work)
{
    neighbours->record = record;
    neighbours->allowed = neighbours->fallback = (Candidate){.score = G_MAXINT64};
    neighbours->n_looks = 0;
    draw_path(neighbours);
    try_path(neighbours);
    *work += work_of_step(neighbours);

    const Candidate *chosen =
        neighbours->allowed.n_ties > 0 ? &neighbours->allowed : &neighbours->fallback;
    if (chosen->n_ties == 0)
        return false;
    ban_undoing(neighbours, chosen->move);
    gantry_graph_reinsert(neighbours->graph, chosen->move);
    neighbours->step++;
    return true;
}
