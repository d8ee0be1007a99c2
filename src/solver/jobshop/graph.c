#include "solver/jobshop/graph.h"

static bool has_due_dates(const GantryShop *shop)
{
    for (int j = 0; j < shop->n_jobs; j++) {
        if (shop->jobs[j].due != GANTRY_NEVER)
            return true;
    }
    return false;
}

bool gantry_graph_models(const GantryShop *shop, GantryObjective objective)
{
    if (shop->n_jobs == 0 || shop->has_limited_buffers || shop->same_job_order ||
        shop->families_together)
        return false;
    for (int m = 0; m < shop->n_machines; m++) {
        if (shop->machines[m].timeline != NULL)
            return false;
    }
    return objective == GANTRY_OBJECTIVE_MAKESPAN ||
           (objective == GANTRY_OBJECTIVE_MAX_LATENESS && has_due_dates(shop));
}

static int job_anchor(const GantryShop *shop, int job)
{
    return shop->n_operations + shop->n_machines + job;
}

static void set_anchors(GantryGraph *graph, GantryObjective objective)
{
    const GantryShop *shop = graph->shop;
    graph->least_tail = GANTRY_NEVER;
    for (int m = 0; m < shop->n_machines; m++) {
        graph->nodes[gantry_graph_machine_anchor(graph, m)] = (GantryVertex){
            .end = shop->machines[m].available,
            .tail = -2 * GANTRY_NEVER,
        };
    }
    for (int j = 0; j < shop->n_jobs; j++) {
        graph->nodes[job_anchor(shop, j)] = (GantryVertex){
            .end = shop->jobs[j].ready,
            .tail = objective == GANTRY_OBJECTIVE_MAX_LATENESS ? -shop->jobs[j].due : 0,
        };
        graph->least_tail = MIN(graph->least_tail, graph->nodes[job_anchor(shop, j)].tail);
    }
}

GantryGraph *gantry_graph_new(const GantryShop *shop, GantryObjective objective)
{
    const int n_nodes = job_anchor(shop, shop->n_jobs);
    GantryGraph *graph = g_new0(GantryGraph, 1);
    graph->shop = shop;
    graph->plan = gantry_plan_new(shop);
    graph->nodes = g_aligned_alloc0(n_nodes, sizeof(GantryVertex), 64);
    graph->job_of = g_new(int, n_nodes);
    graph->is_carried = g_new0(bool, n_nodes);
    graph->carried = g_new(int, n_nodes);
    for (int node = 0; node < n_nodes; node++)
        graph->job_of[node] = node < shop->n_operations ? shop->operations[node].job : GANTRY_NONE;
    set_anchors(graph, objective);
    return graph;
}

void gantry_graph_free(GantryGraph *graph)
{
    gantry_plan_free(graph->plan);
    g_aligned_free(graph->nodes);
    g_free(graph->job_of);
    g_free(graph->is_carried);
    g_free(graph->carried);
    g_free(graph);
}

static void join(GantryGraph *graph, int m, int first, int second)
{
    GantryVertex *node = &graph->nodes[second];
    graph->nodes[first].after = second;
    node->before = first;
    if (gantry_graph_is_anchor(graph, second))
        return;

    const GantryShopMachine *machine = &graph->shop->machines[m];
    const GantryOperation *operations = graph->shop->operations;
    const int previous = operations[second].previous;
    graph->work -= node->changeover;
    node->changeover = gantry_graph_changeover(graph, machine, first, second);
    graph->work += node->changeover;
    node->job_lag = previous != GANTRY_NONE ? operations[previous].transfer : 0;
    if (gantry_machine_needs_job(machine))
        node->job_lag += node->changeover;
}

static void put_on_machine(GantryGraph *graph, int op, int behind)
{
    const GantryChoice *choice = gantry_plan_choice(graph->plan, op);
    graph->nodes[op].machine = choice->machine;
    graph->nodes[op].duration = choice->duration;
    graph->work += choice->duration;
    join(graph, choice->machine, op, graph->nodes[behind].after);
    join(graph, choice->machine, behind, op);
}

static void take_off_machine(GantryGraph *graph, int op)
{
    const GantryVertex *node = &graph->nodes[op];
    graph->work -= node->duration;
    join(graph, node->machine, node->before, node->after);
}

static void put_in_job(GantryGraph *graph, int op)
{
    const GantryOperation *operation = &graph->shop->operations[op];
    const int anchor = job_anchor(graph->shop, operation->job);
    GantryVertex *node = &graph->nodes[op];
    node->job_before = operation->previous != GANTRY_NONE ? operation->previous : anchor;
    node->job_after = operation->next != GANTRY_NONE ? operation->next : anchor;
    graph->nodes[node->job_before].job_after = op;
    graph->nodes[node->job_after].job_before = op;
}

/* Renews the ends from the rank `first` on, the tails from `last` back, and the value. */
static void retime(GantryGraph *graph, int first, int last)
{
    GantryVertex *nodes = graph->nodes;
    const int *order = graph->plan->order;
    const int length = graph->plan->length;
    for (int rank = first; rank < length; rank++) {
        GantryVertex *node = &nodes[order[rank]];
        const GantryTime by_job = nodes[node->job_before].end + node->job_lag;
        const GantryTime by_machine = nodes[node->before].end + node->changeover;
        node->end = MAX(by_job, by_machine) + node->duration;
    }
    for (int rank = last; rank >= 0; rank--) {
        GantryVertex *node = &nodes[order[rank]];
        const GantryTime by_job = gantry_vertex_job_tail(nodes, node);
        const GantryTime by_machine = nodes[node->after].changeover + nodes[node->after].tail;
        node->tail = MAX(by_job, by_machine) + node->duration;
    }

    const GantryVertex *anchors = gantry_graph_job_anchor(graph, 0);
    GantryTime value = G_MININT64;
    for (int j = 0; j < graph->shop->n_jobs; j++)
        value = MAX(value, nodes[anchors[j].job_before].end + anchors[j].tail);
    graph->value = value;
}

void gantry_graph_load(GantryGraph *graph, const GantryPlan *plan)
{
    gantry_plan_assign(graph->plan, plan);
    graph->work = 0;
    for (int m = 0; m < graph->shop->n_machines; m++) {
        const int anchor = gantry_graph_machine_anchor(graph, m);
        join(graph, m, anchor, anchor);
    }
    for (int rank = 0; rank < plan->length; rank++) {
        const int op = plan->order[rank];
        const int anchor = gantry_graph_machine_anchor(graph, gantry_plan_machine(plan, op));
        graph->nodes[op] = (GantryVertex){.rank = rank};
        put_in_job(graph, op);
        put_on_machine(graph, op, graph->nodes[anchor].before);
    }
    retime(graph, 0, plan->length - 1);
}

static void set_rank(GantryGraph *graph, int op, int rank)
{
    graph->plan->order[rank] = op;
    graph->nodes[op].rank = rank;
}

/* Moves an operation through the order, a `step` of 1 or -1 at a time, until it has passed the rank
 * `goal`. It carries along the operations that must stay ahead of it. */
static inline void carry(GantryGraph *graph, int op, int goal, int step)
{
    bool *is_carried = graph->is_carried;
    int *carried = graph->carried;
    int count = 0;
    int vacant = graph->nodes[op].rank;
    for (int rank = vacant; rank != goal + step; rank += step) {
        const int other = graph->plan->order[rank];
        const GantryVertex *node = &graph->nodes[other];
        const int by_job = step > 0 ? node->job_before : node->job_after;
        const int by_machine = step > 0 ? node->before : node->after;
        if (other == op || is_carried[by_job] || is_carried[by_machine]) {
            is_carried[other] = true;
            carried[count++] = other;
        } else {
            set_rank(graph, other, vacant);
            vacant += step;
        }
    }
    for (int i = 0; i < count; i++, vacant += step) {
        is_carried[carried[i]] = false;
        set_rank(graph, carried[i], vacant);
    }
}

void gantry_graph_reinsert(GantryGraph *graph, GantryInsertion move)
{
    const GantryVertex *nodes = graph->nodes;
    const GantryVertex *node = &nodes[move.op];
    const int old_after = node->after;
    take_off_machine(graph, move.op);
    graph->plan->choice[move.op] = move.choice;
    put_on_machine(graph, move.op, move.behind);

    int first = node->rank;
    int last = node->rank;
    if (!gantry_graph_is_anchor(graph, node->before) && nodes[node->before].rank > last) {
        last = nodes[node->before].rank;
        carry(graph, move.op, last, 1);
    } else if (!gantry_graph_is_anchor(graph, node->after) && nodes[node->after].rank < first) {
        first = nodes[node->after].rank;
        carry(graph, move.op, first, -1);
    }
    /* A new changeover that needs the job lengthens the tails of that job's earlier steps. */
    if (graph->shop->has_setups)
        last = MAX(last, MAX(nodes[old_after].rank, nodes[node->after].rank));
    retime(graph, first, last);
}
