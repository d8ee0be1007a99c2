/* Orders that grow at the front. The guide estimates what the open jobs will cost, and takes from
 * the best order so far when each position ends and how much late weight comes after it. */
#include "solver/permutation/beam-private.h"
#include "solver/permutation/shift.h"

typedef struct {
    GantryShifter *model;
    GantryBeamPrefix prefix;
    double *prices; /* by column */
    double time_price;
    double first_base; /* of the level; scores count from it, since they are single precision */
} Front;

static gpointer begin(GantryBeam *beam)
{
    const GantryLine *line = beam->line;
    Front *front = g_new0(Front, 1);
    front->model = gantry_shifter_new(line, beam->kernels);
    gantry_order_copy(front->model->order, beam->record->order, line->n_jobs);
    gantry_shifter_retime(front->model, 0);
    front->prices = g_new0(double, line->n_jobs);
    front->prefix = (GantryBeamPrefix){
        .blocks = line->kind == GANTRY_LINE_BLOCKING,
        .free = g_new0(gint32, line->n_machines + 1),
        .machine_prices = g_new0(float, line->n_machines),
        .job_prices = gantry_vectors_new(beam->padded_jobs, sizeof(gint32)),
    };
    return front;
}

static void end(gpointer data)
{
    Front *front = data;
    gantry_shifter_free(front->model);
    g_free(front->prices);
    g_free(front->prefix.free);
    g_free(front->prefix.machine_prices);
    g_aligned_free(front->prefix.job_prices);
    g_free(front);
}

/* What it costs when all the open jobs are delayed by one grain. */
static double price_of_delay(const GantryBeam *beam, const Front *front)
{
    if (!beam->line->is_sum)
        return 1;
    const double *late_weight = front->model->late_weight;
    const double open_share = 1 - (beam->depth + 1.0) / beam->line->n_jobs;
    return MAX(late_weight[beam->depth + 1], late_weight[0] * open_share);
}

static void price_machines(const GantryBeam *beam, Front *front)
{
    const int m = beam->line->n_machines;
    const double open = beam->line->n_jobs - beam->depth - 1;
    const double mean = beam->guide.idle * price_of_delay(beam, front) / m;
    /* Towards the end it is the last machines that count. */
    const double tilt = beam->guide.tilt * open / (open + m) - m / (open + m);
    front->time_price = 0;
    for (int i = 0; i < m; i++) {
        front->prefix.machine_prices[i] = (float)(mean * MAX(1 + tilt * (m - 1 - 2 * i) / m, 0));
        front->time_price += front->prefix.machine_prices[i];
    }
}

static double model_end(const Front *front, int position)
{
    const gsize m = front->model->line->n_machines;
    return front->model->heads[(position + 2) * m - 1];
}

/* The mean cost of a job that ends at any time between two. */
static double expected_cost(const GantryLine *line, int job, double earliest, double latest)
{
    const double due = line->dues[job];
    if (due <= earliest || due >= latest)
        return gantry_line_job_cost(line, job, (earliest + latest) / 2);
    return gantry_line_job_cost(line, job, latest) / 2 * (latest - due) / (latest - earliest);
}

static void begin_level(GantryBeam *beam)
{
    const GantryLine *line = beam->line;
    Front *front = beam->state;
    price_machines(beam, front);
    front->first_base = NAN;

    const double now = model_end(front, beam->depth);
    const double horizon = now + beam->guide.horizon * (model_end(front, line->n_jobs - 1) - now);
    double total = 0;
    for (int column = 0; column < beam->columns.count; column++) {
        const int job = beam->columns.jobs[column];
        const gint32 *durations = gantry_line_durations(line, job);
        float work = 0;
        for (int i = 0; i < line->n_machines; i++)
            work += front->prefix.machine_prices[i] * (float)durations[i];
        front->prices[column] =
            (1 - beam->guide.size) * work + expected_cost(line, job, now, horizon);
        if (beam->guide.wastes != NULL)
            front->prices[column] += front->time_price * beam->guide.wastes[job];
        total += fabs(front->prices[column]);
    }
    front->prefix.quantum = (float)MAX(total / (1 << 30), G_MINFLOAT);
    for (int column = 0; column < beam->columns.count; column++)
        front->prefix.job_prices[column] = (gint32)(front->prices[column] / front->prefix.quantum);
}

static void score_children(GantryBeam *beam, const GantryBeamNode *node)
{
    Front *front = beam->state;
    GantryBeamPrefix *prefix = &front->prefix;
    const int m = beam->line->n_machines;
    const gint32 origin = node->times[0];
    for (int i = 0; i < m; i++)
        prefix->free[i] = node->times[i] - origin;
    prefix->origin = (float)origin;
    prefix->ranks = gantry_beam_ranks(beam, node);

    const double base = node->cost + front->time_price * origin +
                        (double)beam->kernels->sum_prices(&beam->columns, prefix) * prefix->quantum;
    if (isnan(front->first_base))
        front->first_base = base;
    prefix->base = (float)(base - front->first_base);
    beam->kernels->score_prefix(&beam->columns, prefix, &beam->children);
}

static void place(const GantryBeam *beam, GantryBeamNode *node, int job, bool at_back)
{
    const GantryLine *line = beam->line;
    gantry_line_advance(line, line->n_jobs, job, node->times, node->times);
    node->cost += gantry_line_job_cost(line, job, node->times[line->n_machines - 1]);
    node->open_weight -= line->weights[job];
}

const GantryGrowth gantry_growth_at_front = {
    .n_times = 1,
    .n_binding = 1,
    .cell_work = 4,
    .begin = begin,
    .end = end,
    .begin_level = begin_level,
    .score_children = score_children,
    .place = place,
};
