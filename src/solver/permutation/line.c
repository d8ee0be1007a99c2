#include "solver/permutation/line.h"

#include "solver/permutation/order.h"
#include "solver/scale.h"

/* These keep positions within 16 bits, and tables within some tens of megabytes. */
#define MOST_JOBS 10000
#define MOST_OPERATIONS 250000
#define MOST_SETUPS 6e6

/* This keeps costs within single precision. */
#define HEAVIEST 1e12

static const GantryOperation *step_of(const GantryShop *shop, int job, int step)
{
    return &shop->operations[gantry_only_route(shop, job)->first + step];
}

static const GantryShopMachine *machine_of(const GantryShop *shop, int step)
{
    return &shop->machines[step_of(shop, 0, step)->choices->machine];
}

static bool follows_first_job(const GantryShop *shop, int job)
{
    const int length = gantry_only_route(shop, 0)->length;
    if (gantry_only_route(shop, job)->length != length || shop->jobs[job].ready > 0 ||
        shop->jobs[job].release > 0)
        return false;
    for (int i = 0; i < length; i++) {
        const GantryOperation *op = step_of(shop, job, i);
        if (op->transfer > 0 || op->choices->machine != step_of(shop, 0, i)->choices->machine)
            return false;
    }
    return true;
}

static bool has_plain_machines(const GantryShop *shop)
{
    g_autofree bool *is_visited = g_new0(bool, shop->n_machines);
    for (int i = 0; i < gantry_only_route(shop, 0)->length; i++) {
        const GantryShopMachine *machine = machine_of(shop, i);
        const bool odd_buffer = i > 0 && shop->has_limited_buffers && machine->buffer != 0;
        if (is_visited[machine - shop->machines] || machine->available > 0 || odd_buffer ||
            gantry_machine_needs_job(machine))
            return false;
        is_visited[machine - shop->machines] = true;
    }
    return true;
}

static bool is_line(const GantryShop *shop, GantryObjective objective)
{
    if (!gantry_order_decides(shop, objective) || shop->families_together ||
        shop->n_jobs > MOST_JOBS || shop->n_operations > MOST_OPERATIONS)
        return false;
    if (shop->has_setups && (shop->has_limited_buffers || objective != GANTRY_OBJECTIVE_MAKESPAN ||
                             (double)shop->n_operations * shop->n_jobs > MOST_SETUPS))
        return false;
    for (int job = 0; job < shop->n_jobs; job++)
        if (!follows_first_job(shop, job) || shop->jobs[job].weight > HEAVIEST)
            return false;
    return has_plain_machines(shop);
}

static gint32 to_grains(const GantryLine *line, GantryTime time)
{
    return (gint32)MIN(time / line->grain, GANTRY_LINE_HORIZON);
}

/* Returns their sum. */
static double read_durations(GantryLine *line, const GantryShop *shop)
{
    double sum = 0;
    gint32 *duration = line->durations = g_new(gint32, shop->n_operations);
    for (int job = 0; job < line->n_jobs; job++) {
        for (int i = 0; i < line->n_machines; i++) {
            *duration = to_grains(line, step_of(shop, job, i)->choices->duration);
            sum += *duration++;
        }
    }
    line->mean_duration = MAX(sum / shop->n_operations, 1);
    return sum;
}

/* Returns a time that the changeovers cannot add to any order. */
static double read_setups(GantryLine *line, const GantryShop *shop)
{
    const int n = line->n_jobs;
    gint32 longest = 0;
    line->setups = g_new0(gint32, gantry_line_setup_index(line, n + 1, 0));
    for (int before = 0; before <= n; before++) {
        for (int i = 0; i < line->n_machines; i++) {
            const GantryShopMachine *machine = machine_of(shop, i);
            for (int job = 0; job < n; job++) {
                const gint32 setup = to_grains(
                    line,
                    gantry_machine_changeover(machine, before < n ? before : GANTRY_NONE, job));
                line->setups[gantry_line_setup_index(line, before, job) + i] = setup;
                longest = MAX(longest, setup);
            }
        }
    }
    return (double)longest * (n + 1);
}

static void read_costs(GantryLine *line, const GantryShop *shop, GantryObjective objective)
{
    line->is_sum = objective != GANTRY_OBJECTIVE_MAKESPAN;
    line->weights = g_new0(double, line->n_jobs);
    line->dues = g_new0(double, line->n_jobs);
    for (int j = 0; line->is_sum && j < line->n_jobs; j++) {
        const GantryShopJob *job = &shop->jobs[j];
        if (objective == GANTRY_OBJECTIVE_FLOW_TIME) {
            line->weights[j] = job->weight;
        } else if (job->due != GANTRY_NEVER) {
            line->weights[j] = job->weight;
            line->dues[j] = (double)job->due / (double)line->grain;
        }
    }
}

GantryLine *gantry_line_new(const GantryShop *shop, GantryObjective objective)
{
    if (!is_line(shop, objective))
        return NULL;

    g_autoptr(GantryLine) line = g_new0(GantryLine, 1);
    line->n_jobs = shop->n_jobs;
    line->n_machines = gantry_only_route(shop, 0)->length;
    line->grain = gantry_time_grain(shop);
    line->kind = shop->has_limited_buffers ? GANTRY_LINE_BLOCKING : GANTRY_LINE_PLAIN;
    double horizon = read_durations(line, shop);
    if (shop->has_setups) {
        line->kind = GANTRY_LINE_SETUPS;
        horizon += read_setups(line, shop);
    }
    read_costs(line, shop, objective);
    return horizon < GANTRY_LINE_HORIZON ? g_steal_pointer(&line) : NULL;
}

void gantry_line_free(GantryLine *line)
{
    g_free(line->durations);
    g_free(line->setups);
    g_free(line->weights);
    g_free(line->dues);
    g_free(line);
}

void gantry_line_advance(const GantryLine *line, int before, int job, const gint32 *free,
                         gint32 *next)
{
    const int m = line->n_machines;
    const gint32 *durations = gantry_line_durations(line, job);
    gint32 time = free[0];
    switch (line->kind) {
    case GANTRY_LINE_PLAIN:
        for (int i = 0; i < m; i++)
            next[i] = time = MAX(time, free[i]) + durations[i];
        break;
    case GANTRY_LINE_BLOCKING:
        for (int i = 0; i < m - 1; i++)
            next[i] = time = MAX(time + durations[i], free[i + 1]);
        next[m - 1] = time + durations[m - 1];
        break;
    case GANTRY_LINE_SETUPS: {
        const gint32 *setups = &line->setups[gantry_line_setup_index(line, before, job)];
        for (int i = 0; i < m; i++)
            next[i] = time = MAX(time, free[i] + setups[i]) + durations[i];
        break;
    }
    }
}

double gantry_line_value(const GantryLine *line, const int *order, int length)
{
    g_autofree gint32 *free = g_new0(gint32, line->n_machines);
    const gint32 *end = &free[line->n_machines - 1];
    double sum = 0;
    for (int k = 0; k < length; k++) {
        gantry_line_advance(line, k > 0 ? order[k - 1] : line->n_jobs, order[k], free, free);
        sum += gantry_line_job_cost(line, order[k], *end);
    }
    return line->is_sum ? sum : *end;
}

double gantry_line_to_objective(const GantryLine *line, double value)
{
    return value * (double)line->grain / GANTRY_MINUTE;
}
