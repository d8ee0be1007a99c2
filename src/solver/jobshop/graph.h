/* A complete plan as a graph of job arcs and machine arcs, with the longest path to and from each
 * operation. Its value is the makespan or the maximum lateness, exactly as the timetable has it.
 *
 * The first nodes are the shop's operations. Each machine and each job has one more, its anchor,
 * which closes its operations to a ring: it ends when the first may begin, and its tail is what
 * counts after the last. */
#pragma once

#include "shop/plan.h"

typedef struct {
    GantryTime end;
    GantryTime tail; /* the longest path from its start on */
    GantryTime duration;
    GantryTime job_lag;    /* from the end of `job_before` to its start */
    GantryTime changeover; /* the same for `before` */
    int job_before;
    int job_after;
    int before; /* on the machine */
    int after;
    int machine;
    int rank; /* in the plan's order */
} GantryVertex;

typedef struct {
    const GantryShop *shop;
    GantryPlan *plan; /* its order follows every arc */
    GantryVertex *nodes;
    GantryTime value;
    GantryTime least_tail; /* of the jobs' anchors */
    GantryTime work;       /* the sum of all durations and changeovers */

    /* Private. */
    int *job_of; /* by node; GANTRY_NONE for an anchor */
    bool *is_carried;
    int *carried;
} GantryGraph;

/* Puts an operation on the machine of one of its choices, right after the node `behind`. */
typedef struct {
    int op;
    int choice;
    int behind;
} GantryInsertion;

/* Whether a graph can stand for the shop: without calendars, limited buffers or rules of order. */
bool gantry_graph_models(const GantryShop *shop, GantryObjective objective);

GantryGraph *gantry_graph_new(const GantryShop *shop, GantryObjective objective);
void gantry_graph_free(GantryGraph *graph);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryGraph, gantry_graph_free)

/* Takes the decisions of a complete plan without pins. */
void gantry_graph_load(GantryGraph *graph, const GantryPlan *plan);

/* The move must not close a cycle. */
void gantry_graph_reinsert(GantryGraph *graph, GantryInsertion move);

static inline bool gantry_graph_is_anchor(const GantryGraph *graph, int node)
{
    return node >= graph->shop->n_operations;
}

static inline int gantry_graph_machine_anchor(const GantryGraph *graph, int machine)
{
    return graph->shop->n_operations + machine;
}

static inline const GantryVertex *gantry_graph_job_anchor(const GantryGraph *graph, int job)
{
    return &graph->nodes[graph->shop->n_operations + graph->shop->n_machines + job];
}

static inline GantryTime gantry_vertex_start(const GantryVertex *node)
{
    return node->end - node->duration;
}

/* The longest path from the node's end that leaves it along its job. */
static inline GantryTime gantry_vertex_job_tail(const GantryVertex *nodes, const GantryVertex *node)
{
    return nodes[node->job_after].job_lag + nodes[node->job_after].tail;
}

/* The changeover between two nodes if they were neighbours on the machine. */
static inline GantryTime gantry_graph_changeover(const GantryGraph *graph,
                                                 const GantryShopMachine *machine, int first,
                                                 int second)
{
    if (machine->setups == NULL || graph->job_of[second] == GANTRY_NONE)
        return 0;
    return gantry_machine_changeover(machine, graph->job_of[first], graph->job_of[second]);
}
