#include "solver/permutation/beam-private.h"

/* For the beams of all workers together. */
#define MOST_BYTES 160e6
#define WIDEST_PACK 8
#define MOST_RIVALS 8

/* The share of its time that a pass plans to use. */
#define PLANNED_SHARE 0.95

static GantryBeamNode *node_at(const GantryBeam *beam, const GantryBeamLevel *level, int index)
{
    return (GantryBeamNode *)&level->nodes[index * beam->node_size];
}

GantryBeam *gantry_beam_new(GantryRecord *record, const GantryLine *line,
                            const GantryKernels *kernels)
{
    const bool at_both_ends = gantry_beam_grows_at_both_ends(line);
    const gsize padded = (gsize)(line->n_jobs + WIDEST_PACK - 1) / WIDEST_PACK * WIDEST_PACK;
    GantryBeam *beam = g_new0(GantryBeam, 1);
    beam->record = record;
    beam->line = line;
    beam->kernels = kernels;
    beam->growth = at_both_ends ? &gantry_growth_at_both_ends : &gantry_growth_at_front;
    beam->padded_jobs = (int)padded;
    beam->best_order = g_new0(int, line->n_jobs);
    beam->columns = (GantryColumns){
        .n_machines = line->n_machines,
        .jobs = g_new0(int, padded),
        .durations = gantry_vectors_new(padded * line->n_machines, sizeof(gint32)),
        .weights = gantry_vectors_new(padded, sizeof(float)),
        .dues = gantry_vectors_new(padded, sizeof(float)),
    };

    const gsize n_times = (gsize)beam->growth->n_times * line->n_machines;
    beam->node_size =
        sizeof(GantryBeamNode) + (n_times + n_times % 2) * sizeof(gint32) + padded * sizeof(gint16);
    const gsize bytes_per_node = 2 * (beam->node_size + sizeof(GantryChild) + sizeof(int));
    beam->most_nodes = (int)MAX(MOST_BYTES / record->worker->count / (double)bytes_per_node, 1);
    beam->first_clock = record->worker->clock;
    return beam;
}

void gantry_beam_free(GantryBeam *beam)
{
    g_free(beam->columns.jobs);
    g_aligned_free(beam->columns.durations);
    g_aligned_free(beam->columns.weights);
    g_aligned_free(beam->columns.dues);
    g_free(beam->children.items);
    g_free(beam->best_order);
    g_free(beam->level.nodes);
    g_free(beam->next.nodes);
    g_free(beam);
}

/* ---- Columns ---- */

static void set_column(GantryBeam *beam, int column, int job)
{
    const GantryLine *line = beam->line;
    const gsize lane = column % beam->kernels->n_lanes;
    gint32 *durations = &beam->columns.durations[(column - lane) * line->n_machines + lane];
    for (gsize i = 0; i < (gsize)line->n_machines; i++)
        durations[i * beam->kernels->n_lanes] = gantry_line_durations(line, job)[i];
    beam->columns.jobs[column] = job;
    beam->columns.weights[column] = (float)line->weights[job];
    beam->columns.dues[column] = (float)line->dues[job];
}

static bool is_placed_everywhere(const GantryBeam *beam, int column)
{
    for (int i = 0; i < beam->level.count; i++)
        if (gantry_beam_ranks(beam, node_at(beam, &beam->level, i))[column] == 0)
            return false;
    return true;
}

static void retire_column(GantryBeam *beam, int column)
{
    const int last = --beam->columns.count;
    const int job = beam->columns.jobs[column];
    set_column(beam, column, beam->columns.jobs[last]);
    beam->columns.jobs[last] = job;
    for (int i = 0; i < beam->level.count; i++) {
        gint16 *ranks = gantry_beam_ranks(beam, node_at(beam, &beam->level, i));
        const gint16 rank = ranks[column];
        ranks[column] = ranks[last];
        ranks[last] = rank;
    }
}

/* ---- Time ---- */

static double work_per_node(const GantryBeam *beam, double n_columns)
{
    const int m = beam->line->n_machines;
    return 25 + (double)beam->node_size / 30 +
           (n_columns + WIDEST_PACK) * (m + 4) * beam->growth->cell_work / 100;
}

static bool spend(GantryBeam *beam, double work)
{
    beam->work += work;
    return gantry_record_spend(beam->record, (gint64)work);
}

/* The width at which the levels to come fit in the slice, at the pace so far. */
static int affordable_width(const GantryBeam *beam)
{
    const GantryWorker *worker = beam->record->worker;
    const double elapsed = worker->clock - beam->first_clock;
    const double length = worker->until - worker->began;
    const double left = worker->until - worker->clock - (1 - PLANNED_SHARE) * length;
    const double pace =
        elapsed > length / 20 ? beam->work / elapsed : gantry_run_capacity(worker->run);
    const int levels = beam->line->n_jobs - beam->depth;
    const double width =
        left * pace / (levels * work_per_node(beam, beam->columns.count - levels / 2.0));
    return (int)CLAMP(width, 1, beam->most_nodes);
}

/* ---- Levels ---- */

static void make_room(const GantryBeam *beam, GantryBeamLevel *level, int count)
{
    level->count = 0;
    if (count <= level->room)
        return;
    g_free(level->nodes);
    level->room = MIN(2 * count, beam->most_nodes);
    level->nodes = g_malloc_n(level->room, beam->node_size);
}

static void plant_root(GantryBeam *beam)
{
    const int n = beam->line->n_jobs;
    make_room(beam, &beam->level, 1);
    GantryBeamNode *root =
        memset(node_at(beam, &beam->level, beam->level.count++), 0, beam->node_size);
    for (int job = 0; job < n; job++) {
        set_column(beam, job, job);
        root->open_weight += beam->line->weights[job];
    }
    for (int column = n; column < beam->padded_jobs; column++)
        gantry_beam_ranks(beam, root)[column] = GANTRY_NONE;
    beam->columns.count = n;
    beam->has_dropped = false;
}

static bool choose_children(GantryBeam *beam, int width)
{
    GantryChildren *children = &beam->children;
    const double work = work_per_node(beam, beam->columns.count) * 3 / 4;
    children->items = g_renew(GantryChild, children->items, 2 * width + beam->padded_jobs);
    children->count = 0;
    children->threshold = INFINITY;
    beam->growth->begin_level(beam);
    for (children->parent = 0; children->parent < beam->level.count; children->parent++) {
        beam->growth->score_children(beam, node_at(beam, &beam->level, children->parent));
        if (children->count >= 2 * width)
            gantry_children_keep_best(children, width);
        if (!spend(beam, work))
            return false;
    }
    gantry_children_keep_best(children, width);
    beam->has_dropped |= children->threshold < INFINITY;
    return true;
}

static void build(const GantryBeam *beam, const GantryChild *child, GantryBeamNode *node)
{
    const int job = beam->columns.jobs[child->column];
    memcpy(node, node_at(beam, &beam->level, child->parent), beam->node_size);
    const int n_at_back = beam->depth - node->n_in_front;
    gantry_beam_ranks(beam, node)[child->column] =
        (gint16)(child->at_back ? beam->line->n_jobs - n_at_back : ++node->n_in_front);
    node->key ^= gantry_random_seeded(job, 0).state;
    beam->growth->place(beam, node, job, child->at_back);
}

/* Of two nodes with the same jobs, whether `a` can end at least as well as `b` in any case. */
static bool dominates(const GantryBeam *beam, const GantryBeamNode *a, const GantryBeamNode *b)
{
    if (a->cost > b->cost)
        return false;
    const double allowed = a->open_weight > 0 ? (b->cost - a->cost) / a->open_weight : 0;
    const gint32 delay = (gint32)MIN(allowed, GANTRY_LINE_HORIZON);
    for (int i = 0; i < beam->growth->n_binding * beam->line->n_machines; i++)
        if (a->times[i] - b->times[i] > delay)
            return false;
    return true;
}

/* Adds the node behind the next level's last, unless it or a rival makes the other needless. */
static void admit(GantryBeam *beam, GantryBeamNode *node, int *slot)
{
    int index = *slot;
    for (int tries = 0; index != GANTRY_NONE && tries < MOST_RIVALS; tries++) {
        GantryBeamNode *rival = node_at(beam, &beam->next, index);
        index = rival->same_slot;
        if (rival->key != node->key)
            continue;
        if (dominates(beam, rival, node))
            return;
        if (dominates(beam, node, rival)) {
            node->same_slot = index;
            memcpy(rival, node, beam->node_size);
            return;
        }
    }
    node->same_slot = *slot;
    *slot = beam->next.count++;
}

static bool build_level(GantryBeam *beam)
{
    const GantryChildren *children = &beam->children;
    const double work = work_per_node(beam, beam->columns.count) / 4;
    const gsize n_slots = (gsize)1 << g_bit_storage(children->count);
    g_autofree int *slots = memset(g_new(int, n_slots), GANTRY_NONE, n_slots * sizeof(int));
    make_room(beam, &beam->next, children->count);
    for (int i = 0; i < children->count; i++) {
        GantryBeamNode *node = node_at(beam, &beam->next, beam->next.count);
        build(beam, &children->items[i], node);
        admit(beam, node, &slots[node->key & (n_slots - 1)]);
        if (!spend(beam, work))
            return false;
    }
    const GantryBeamLevel old = beam->level;
    beam->level = beam->next;
    beam->next = old;
    for (int column = beam->columns.count - 1; column >= 0; column--)
        if (is_placed_everywhere(beam, column))
            retire_column(beam, column);
    return spend(beam, beam->columns.count * (beam->line->n_machines + 10.0) / 4);
}

/* Submits the complete orders, and returns the best value among them. */
static double harvest(GantryBeam *beam)
{
    const int n = beam->line->n_jobs;
    g_autofree int *order = g_new0(int, n);
    double best = INFINITY;
    for (int i = 0; i < beam->level.count; i++) {
        const gint16 *ranks = gantry_beam_ranks(beam, node_at(beam, &beam->level, i));
        for (int column = 0; column < n; column++)
            order[ranks[column] - 1] = beam->columns.jobs[column];
        const double value = gantry_line_value(beam->line, order, n);
        gantry_record_submit(beam->record, order, value);
        if (value < best)
            gantry_order_copy(beam->best_order, order, n);
        best = MIN(best, value);
        if (!spend(beam, n * (beam->line->n_machines + 5.0) / 5)) {
            beam->has_dropped = true;
            break;
        }
    }
    return best;
}

GantryBeamResult gantry_beam_pass(GantryBeam *beam, const GantryBeamGuide *guide, int width)
{
    const int n = beam->line->n_jobs;
    GantryBeamResult result = {INFINITY};
    beam->guide = *guide;
    beam->state = beam->growth->begin(beam);
    plant_root(beam);
    bool goes_on = true;
    for (beam->depth = 0; goes_on && beam->depth < n && beam->level.count > 0; beam->depth++) {
        const int affordable = affordable_width(beam);
        result.is_narrowed |= affordable < width;
        goes_on = choose_children(beam, MIN(width, affordable)) && build_level(beam);
    }
    if (goes_on) {
        result.value = harvest(beam);
        result.order = isfinite(result.value) ? beam->best_order : NULL;
        result.is_proof = !beam->has_dropped;
    }
    result.is_narrowed |= !goes_on;
    beam->growth->end(beam->state);
    return result;
}
