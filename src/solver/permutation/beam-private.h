/* What the beam's frame, its two ways of growing an order and their kernels share. */
#pragma once

#include "solver/permutation/beam.h"

/* The jobs as the kernels read them. Those that every node has placed move to the back. */
struct GantryColumns {
    int count; /* of those in front */
    int n_machines;
    int *jobs;
    gint32 *durations; /* vectors by pack of columns and machine */
    float *weights;
    float *dues;
};

/* A partial order. Its times are followed by its ranks: for each column the job's position, from 1,
 * or 0 if it is not placed. */
typedef struct {
    guint64 key; /* of the set of placed jobs */
    double cost; /* of the placed jobs */
    double open_weight;
    int n_in_front;
    int same_slot; /* the next node in the hash table's chain */
    gint32 times[];
} GantryBeamNode;

typedef struct {
    float score;
    int parent;
    gint16 column;
    bool at_back;
} GantryChild;

/* The best children of a level so far. There is room for all those of one more node. */
struct GantryChildren {
    GantryChild *items;
    int count;
    float threshold; /* which a score must be under */
    int parent;
};

/* One end of a node that grows at both. Its arrays run from that end's first machine inward. */
struct GantryBeamEnd {
    bool at_back;
    const gint16 *ranks;
    const gint32 *free;
    const gint32 *idle;
    gint32 *beyond; /* the open work and the other end's time */
    gint32 limit;   /* the makespan to beat */

    /* Set by `bound_end`. */
    gint32 *bounds; /* by column; `limit` where there is no child */
    int n_children;
    gint64 slack; /* between the children's bounds and the limit, in all */

    /* A score is bound × (bound_weight + idle_weight × the idle shares of both ends), shifted. */
    float bound_weight;
    float idle_weight;
    float other_shares;
};

/* A node that grows at the front. Its score is the cost, plus the machines' times at their prices,
 * plus the prices of the open jobs. */
struct GantryBeamPrefix {
    bool blocks;
    const gint16 *ranks;
    gint32 *free; /* after `origin`, which keeps the numbers small */
    float origin;
    float base; /* the part of the score that all its children share */
    float *machine_prices;
    gint32 *job_prices; /* by column, in quanta, so that their sum is the same in any order */
    float quantum;
};

typedef struct {
    int n_times;   /* of a node, for each machine */
    int n_binding; /* how many of those bear on what can become of it */
    int cell_work; /* in hundredths of a unit, for one child on one machine */
    gpointer (*begin)(GantryBeam *beam);
    void (*end)(gpointer state);
    void (*begin_level)(GantryBeam *beam);
    void (*score_children)(GantryBeam *beam, const GantryBeamNode *node);
    /* Adds a job to the times and costs of a copy of the parent. */
    void (*place)(const GantryBeam *beam, GantryBeamNode *node, int job, bool at_back);
} GantryGrowth;

extern const GantryGrowth gantry_growth_at_both_ends;
extern const GantryGrowth gantry_growth_at_front;

typedef struct {
    guint8 *nodes;
    int count;
    int room;
} GantryBeamLevel;

struct GantryBeam {
    GantryRecord *record;
    const GantryLine *line;
    const GantryKernels *kernels;
    const GantryGrowth *growth;
    gpointer state; /* the growth's, during a pass */
    GantryBeamGuide guide;
    int depth; /* the jobs in each node of `level` */
    int padded_jobs;
    GantryColumns columns;
    GantryChildren children;

    int *best_order; /* of the last pass */
    gsize node_size;
    GantryBeamLevel level;
    GantryBeamLevel next;
    int most_nodes;
    bool has_dropped;
    double first_clock;
    double work;
};

static inline gint16 *gantry_beam_ranks(const GantryBeam *beam, const GantryBeamNode *node)
{
    return (gint16 *)&node->times[(gsize)beam->growth->n_times * beam->line->n_machines];
}

/* Keeps the `width` best, if there are more, and lowers the threshold to match. */
void gantry_children_keep_best(GantryChildren *children, int width);
