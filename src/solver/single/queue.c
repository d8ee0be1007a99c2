#include "solver/single/queue.h"

#include <math.h>
#include <string.h>

#define MOST_KEYS 2000
#define MOST_JOBS 20000

/* How many positions a job may travel in one trade. */
#define REACH 200

bool gantry_queue_models(const GantryShop *shop, GantryObjective objective)
{
    if (shop->n_machines != 1 || shop->n_operations != shop->n_jobs || shop->n_jobs < 2 ||
        shop->n_jobs > MOST_JOBS || shop->families_together ||
        objective == GANTRY_OBJECTIVE_MAX_LATENESS)
        return false;
    const GantryShopMachine *machine = &shop->machines[0];
    for (int j = 0; j < shop->n_jobs; j++) {
        if (shop->jobs[j].ready > machine->available)
            return false;
    }
    return machine->timeline == NULL &&
           (machine->setups == NULL || machine->setups->n_keys <= MOST_KEYS);
}

static inline double changeover(const GantryQueue *queue, int before, int position)
{
    return queue->changeovers[queue->jobs[before].key * queue->n_keys + queue->jobs[position].key];
}

static inline double cost_at(const GantryQueue *queue, const GantryQueueJob *job, double end)
{
    const double delay = end - job->due;
    if (queue->counts_late_jobs)
        return delay > 0 ? job->weight : 0;
    return job->weight * (delay + fabs(delay)) / 2;
}

static void add_up(GantryQueue *queue, int from)
{
    GantryQueueTotals totals = queue->totals[from - 1];
    for (int i = from; i <= queue->length + 1; i++) {
        const GantryQueueJob *job = &queue->jobs[i];
        totals.changeover = changeover(queue, i - 1, i);
        totals.end += totals.changeover + job->duration;
        totals.cost += cost_at(queue, job, totals.end);
        totals.slope += totals.end > job->due ? job->weight : 0;
        queue->totals[i] = totals;
    }
    queue->work += (queue->length - from) / 2 + 2;
}

static GantryQueueJob describe_job(const GantryShop *shop, int j, GantryObjective objective)
{
    const GantryShopJob *job = &shop->jobs[j];
    const GantrySetups *setups = shop->machines[0].setups;
    GantryQueueJob result = {
        .duration = (double)shop->operations[shop->routes[job->first_route].first].shortest,
        .job = j,
        .key = setups != NULL ? setups->key_of_job[j] : 0,
    };
    const bool minds_due =
        objective == GANTRY_OBJECTIVE_WEIGHTED_TARDINESS || objective == GANTRY_OBJECTIVE_LATE_JOBS;
    if (objective == GANTRY_OBJECTIVE_FLOW_TIME) {
        result.weight = job->weight;
    } else if (minds_due && job->due != GANTRY_NEVER) {
        result.weight = job->weight;
        result.due = (double)job->due;
    }
    return result;
}

/* The table gets one more key, for the finish. */
static void copy_changeovers(GantryQueue *queue, const GantrySetups *setups)
{
    const int n_keys = setups != NULL ? setups->n_keys : 1;
    queue->n_keys = n_keys + 1;
    queue->changeovers = g_new0(double, (gsize)n_keys * queue->n_keys);
    for (int from = 0; setups != NULL && from < n_keys; from++) {
        for (int to = 0; to < n_keys; to++)
            queue->changeovers[from * queue->n_keys + to] =
                (double)gantry_setups_between(setups, from, to);
    }
}

GantryQueue *gantry_queue_new(const GantryPlan *plan, GantryObjective objective)
{
    const GantryShop *shop = plan->shop;
    const GantryShopMachine *machine = &shop->machines[0];
    GantryQueue *queue = g_new0(GantryQueue, 1);
    queue->shop = shop;
    queue->length = shop->n_jobs;
    queue->counts_late_jobs = objective == GANTRY_OBJECTIVE_LATE_JOBS;
    queue->jobs = g_new(GantryQueueJob, queue->length + 2);
    queue->scratch = g_new(GantryQueueJob, queue->length + 2);
    queue->totals = g_new(GantryQueueTotals, queue->length + 2);
    copy_changeovers(queue, machine->setups);

    const bool minds_finish =
        objective == GANTRY_OBJECTIVE_MAKESPAN || objective == GANTRY_OBJECTIVE_CHANGEOVER_TIME;
    queue->jobs[0] = (GantryQueueJob){.job = GANTRY_NONE,
                                      .key = machine->setups != NULL ? machine->first_key : 0};
    for (int i = 0; i < queue->length; i++)
        queue->jobs[i + 1] = describe_job(shop, shop->operations[plan->order[i]].job, objective);
    queue->jobs[queue->length + 1] =
        (GantryQueueJob){.weight = minds_finish, .job = GANTRY_NONE, .key = queue->n_keys - 1};
    queue->totals[0] = (GantryQueueTotals){.end = (double)machine->available};
    add_up(queue, 1);
    return queue;
}

void gantry_queue_free(GantryQueue *queue)
{
    g_free(queue->jobs);
    g_free(queue->scratch);
    g_free(queue->totals);
    g_free(queue->changeovers);
    g_free(queue);
}

void gantry_queue_assign(GantryQueue *queue, const GantryQueue *source)
{
    memcpy(queue->jobs, source->jobs, (queue->length + 2) * sizeof *queue->jobs);
    memcpy(queue->totals, source->totals, (queue->length + 2) * sizeof *queue->totals);
}

GantryPlan *gantry_queue_to_plan(const GantryQueue *queue)
{
    const GantryShop *shop = queue->shop;
    GantryPlan *plan = gantry_plan_new(shop);
    for (int i = 1; i <= queue->length; i++)
        gantry_plan_append(plan, shop->routes[shop->jobs[queue->jobs[i].job].first_route].first, 0);
    return plan;
}

static GantryQueueJob *copy_run(GantryQueueJob *to, const GantryQueueJob *jobs, int from, int end)
{
    memcpy(to, &jobs[from], (end - from) * sizeof *jobs);
    return to + (end - from);
}

void gantry_queue_trade(GantryQueue *queue, GantryTrade trade)
{
    GantryQueueJob *to = copy_run(queue->scratch, queue->jobs, trade.second, trade.second_end);
    to = copy_run(to, queue->jobs, trade.first_end, trade.second);
    copy_run(to, queue->jobs, trade.first, trade.first_end);
    copy_run(&queue->jobs[trade.first], queue->scratch, 0, trade.second_end - trade.first);
    add_up(queue, trade.first);
}

/* The queue as a trade would leave it, put together run by run. */
typedef struct {
    int last; /* its present position */
    double end;
    double change; /* of the cost */
} Draft;

static double exact_change(GantryQueue *queue, int from, int end, double shift)
{
    double cost = 0;
    for (int i = from; i < end; i++)
        cost += cost_at(queue, &queue->jobs[i], queue->totals[i].end + shift);
    queue->work += (end - from) / 3 + 1;
    return cost - (queue->totals[end - 1].cost - queue->totals[from - 1].cost);
}

/* Tardiness is convex in the shift, so it stays above its tangent. */
static inline double least_change(const GantryQueue *queue, int from, int end, double shift)
{
    const GantryQueueTotals *totals = queue->totals;
    const double all_on_time = totals[from - 1].cost - totals[end - 1].cost;
    if (queue->counts_late_jobs)
        return shift < 0 ? all_on_time : 0;
    const double tangent = shift * (totals[end - 1].slope - totals[from - 1].slope);
    return MAX(tangent, all_on_time);
}

G_ALWAYS_INLINE static inline void append_run(GantryQueue *queue, Draft *draft, int from, int end,
                                              bool exactly)
{
    const GantryQueueJob *first = &queue->jobs[from];
    const double first_end = draft->end + changeover(queue, draft->last, from) + first->duration;
    const double shift = first_end - queue->totals[from].end;
    if (exactly)
        draft->change += exact_change(queue, from, end, shift);
    else if (end == from + 1)
        draft->change += cost_at(queue, first, first_end) - queue->totals[from].cost +
                         queue->totals[from - 1].cost;
    else
        draft->change += least_change(queue, from, end, shift);
    draft->last = end - 1;
    draft->end = queue->totals[end - 1].end + shift;
}

/* The change of cost that a trade brings, or a lower bound that takes constant time. */
G_ALWAYS_INLINE static inline double price(GantryQueue *queue, GantryTrade trade, bool exactly)
{
    Draft draft = {trade.first - 1, queue->totals[trade.first - 1].end, 0};
    append_run(queue, &draft, trade.second, trade.second_end, exactly);
    if (trade.first_end < trade.second)
        append_run(queue, &draft, trade.first_end, trade.second, exactly);
    append_run(queue, &draft, trade.first, trade.first_end, exactly);
    append_run(queue, &draft, trade.second_end, queue->length + 2, exactly);
    return draft.change;
}

typedef struct {
    double most_added; /* changeover time */
    GantryTrade trade;
    double change;
} Gain;

static void weigh(GantryQueue *queue, GantryTrade trade, Gain *best)
{
    queue->work += 4;
    if (price(queue, trade, false) >= best->change)
        return;
    const double change = price(queue, trade, true);
    if (change < best->change) {
        best->trade = trade;
        best->change = change;
    }
}

/* The changeover time that is added by putting the run [from, end) before the position `to`. */
static inline double added_by_run(const GantryQueue *queue, int from, int end, int to)
{
    return changeover(queue, to - 1, from) + changeover(queue, end - 1, to) -
           queue->totals[to].changeover;
}

static void consider_moving(GantryQueue *queue, int from, int end, Gain *best)
{
    const int lowest = MAX(from - REACH, 1);
    const int highest = MIN(end + REACH, queue->length + 1);
    const double room = best->most_added + queue->totals[from].changeover +
                        queue->totals[end].changeover - changeover(queue, from - 1, end);
    for (int to = from - 1; to >= lowest; to--) {
        if (added_by_run(queue, from, end, to) <= room)
            weigh(queue, (GantryTrade){to, from, from, end}, best);
    }
    for (int to = end + 1; to <= highest; to++) {
        if (added_by_run(queue, from, end, to) <= room)
            weigh(queue, (GantryTrade){from, end, end, to}, best);
    }
    queue->work += (highest - lowest) / 2;
}

/* The same for putting the job at `position` in the place of the one at `other`. */
static inline double added_by_job(const GantryQueue *queue, int position, int other)
{
    return changeover(queue, other - 1, position) + changeover(queue, position, other + 1) -
           queue->totals[other].changeover - queue->totals[other + 1].changeover;
}

static void consider_swapping(GantryQueue *queue, int position, Gain *best)
{
    const int lowest = MAX(position - REACH, 1);
    const int highest = MIN(position + REACH, queue->length);
    for (int other = lowest; other <= highest; other++) {
        const int first = MIN(position, other);
        const int second = MAX(position, other);
        if (second - first > 1 &&
            added_by_job(queue, first, second) + added_by_job(queue, second, first) <=
                best->most_added)
            weigh(queue, (GantryTrade){first, first + 1, second, second + 1}, best);
    }
    queue->work += (highest - lowest) / 2;
}

bool gantry_queue_find_gain(GantryQueue *queue, int position, GantryTradeLimits limits,
                            GantryTrade *trade)
{
    const double rounding = 1e-11 * gantry_queue_cost(queue);
    Gain best = {.most_added = limits.most_added, .change = -rounding};
    consider_swapping(queue, position, &best);
    for (int length = 1; length <= limits.longest_run; length++) {
        if (position + length <= queue->length + 1)
            consider_moving(queue, position, position + length, &best);
        if (length > 1 && position >= length)
            consider_moving(queue, position + 1 - length, position + 1, &best);
    }
    *trade = best.trade;
    return best.change < -rounding;
}
