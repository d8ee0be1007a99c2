/* Orders for the makespan that grow at both ends (Potts 1980). A node's bound is the longest that
 * a machine needs for its front, its open work and its back. */
#include "solver/permutation/beam-private.h"

/* A node's times. Those of the back run from the last machine to the first. */
enum {
    FRONT,
    BACK,
    FRONT_IDLE,
    BACK_IDLE,
    N_TIMES
};

typedef struct {
    gint32 *loads;
    GantryBeamEnd ends[2];
} Ends;

static gpointer begin(GantryBeam *beam)
{
    const GantryLine *line = beam->line;
    Ends *state = g_new0(Ends, 1);
    state->loads = g_new0(gint32, line->n_machines);
    for (int job = 0; job < line->n_jobs; job++)
        for (int i = 0; i < line->n_machines; i++)
            state->loads[i] += gantry_line_durations(line, job)[i];
    for (int side = FRONT; side <= BACK; side++) {
        state->ends[side] = (GantryBeamEnd){
            .at_back = side == BACK,
            .beyond = g_new0(gint32, line->n_machines),
            .limit = (gint32)MIN(beam->record->value, GANTRY_LINE_HORIZON),
            .bounds = gantry_vectors_new(beam->padded_jobs, sizeof(gint32)),
        };
    }
    return state;
}

static void end(gpointer data)
{
    Ends *state = data;
    for (int side = FRONT; side <= BACK; side++) {
        g_free(state->ends[side].beyond);
        g_aligned_free(state->ends[side].bounds);
    }
    g_free(state->loads);
    g_free(state);
}

/* The bound says little at first, so idle time leads until it does. */
static void begin_level(GantryBeam *beam)
{
    Ends *state = beam->state;
    const double done = (beam->depth + 1.0) / beam->line->n_jobs;
    for (int side = FRONT; side <= BACK; side++) {
        state->ends[side].bound_weight = (float)done;
        state->ends[side].idle_weight = (float)((1 - done) * beam->guide.idle);
    }
}

static float idle_shares(const GantryBeamEnd *side, int m)
{
    float shares = 0;
    for (int i = 0; i < m; i++)
        shares += side->free[i] > 0 ? (float)side->idle[i] / (float)side->free[i] : 1;
    return shares;
}

/* Once each end has a job, the end with fewer children grows, or that with the higher bounds. */
static bool grows_at_back(int depth, const GantryBeamEnd *front, const GantryBeamEnd *back)
{
    if (depth < 2)
        return depth == 1;
    if (back->n_children != front->n_children)
        return back->n_children < front->n_children;
    return back->slack < front->slack;
}

static void score_children(GantryBeam *beam, const GantryBeamNode *node)
{
    const int m = beam->line->n_machines;
    Ends *state = beam->state;
    GantryBeamEnd *front = &state->ends[FRONT];
    GantryBeamEnd *back = &state->ends[BACK];
    for (gsize side = FRONT; side <= BACK; side++) {
        state->ends[side].ranks = gantry_beam_ranks(beam, node);
        state->ends[side].free = &node->times[side * m];
        state->ends[side].idle = &node->times[(FRONT_IDLE + side) * m];
    }
    for (int i = 0, mirrored = m - 1; i < m; i++, mirrored--) {
        const gint32 bound = state->loads[i] + front->idle[i] + back->idle[mirrored];
        front->beyond[i] = bound - front->free[i];
        back->beyond[mirrored] = bound - back->free[mirrored];
    }
    beam->kernels->bound_end(&beam->columns, front);
    beam->kernels->bound_end(&beam->columns, back);

    const bool at_back = grows_at_back(beam->depth, front, back);
    GantryBeamEnd *chosen = at_back ? back : front;
    chosen->other_shares = idle_shares(at_back ? front : back, m);
    beam->kernels->score_end(&beam->columns, chosen, &beam->children);
}

static void place(const GantryBeam *beam, GantryBeamNode *node, int job, bool at_back)
{
    const gsize m = beam->line->n_machines;
    const gint32 *durations = gantry_line_durations(beam->line, job);
    gint32 *free = &node->times[(at_back ? BACK : FRONT) * m];
    gint32 *idle = &node->times[(at_back ? BACK_IDLE : FRONT_IDLE) * m];
    gint32 time = 0;
    for (gsize i = 0; i < m; i++) {
        time = MAX(time, free[i]);
        idle[i] += time - free[i];
        free[i] = time += durations[at_back ? m - 1 - i : i];
    }
}

const GantryGrowth gantry_growth_at_both_ends = {
    .n_times = N_TIMES,
    .n_binding = 2,
    .cell_work = 9,
    .begin = begin,
    .end = end,
    .begin_level = begin_level,
    .score_children = score_children,
    .place = place,
};
