#include "solver/single/strategy.h"

#include "solver/scale.h"
#include "solver/single/queue.h"

/* Changeovers tie jobs into runs, which must be able to move as a whole. */
#define LONGEST_RUN 1
#define LONGEST_RUN_WITH_CHANGEOVERS 8

/* The positions that one trade of a kick may span. */
#define KICK_SPAN 40

/* The search starts afresh after this many kicks for each job that bring nothing. */
#define PATIENCE 8

/* The loss that is accepted after a kick, as a share of the mean cost of a job. */
#define TEMPERATURE 0.15

/* The least changeover time that a trade may add, as a share of the mean changeover. */
#define LEAST_ALLOWANCE 0.1

typedef struct {
    GantryWorker *worker;
    GantryQueue *queue;
    GantryQueue *kept; /* the order that the next kick starts from */
    bool *is_awake;    /* by job: whether its neighbours changed since it was last looked at */
    int longest_run;
    double mean_changeover;
    double offered; /* the cost of the last offer */
} Search;

bool gantry_single_accepts(const GantryShop *shop, GantryObjective objective)
{
    return gantry_queue_models(shop, objective);
}

static bool spend(Search *search)
{
    const gint64 work = search->queue->work + 1;
    search->queue->work = 0;
    return gantry_worker_spend(search->worker, work);
}

static void wake_around(Search *search, int cut)
{
    for (int position = MAX(cut - 1, 1); position <= MIN(cut, search->queue->length); position++)
        search->is_awake[search->queue->jobs[position].job] = true;
}

static void wake_all(Search *search)
{
    for (int j = 0; j < search->queue->length; j++)
        search->is_awake[j] = true;
}

static void make_trade(Search *search, GantryTrade trade)
{
    wake_around(search, trade.first);
    wake_around(search, trade.first_end);
    wake_around(search, trade.second);
    wake_around(search, trade.second_end);
    gantry_queue_trade(search->queue, trade);
}

/* Trades that add much changeover time seldom gain, so most looks pass them over. */
static GantryTradeLimits draw_limits(Search *search)
{
    const double chance = gantry_random_unit(&search->worker->random);
    return (GantryTradeLimits){search->longest_run,
                               search->mean_changeover * LEAST_ALLOWANCE / chance};
}

/* Makes gaining trades until all jobs are asleep. */
static void descend(Search *search)
{
    GantryQueue *queue = search->queue;
    int position = gantry_random_below(&search->worker->random, queue->length);
    for (int n_quiet = 0; n_quiet < queue->length; n_quiet++) {
        position = position < queue->length ? position + 1 : 1;
        bool *is_awake = &search->is_awake[queue->jobs[position].job];
        if (!*is_awake)
            continue;
        *is_awake = false;
        GantryTrade trade;
        if (gantry_queue_find_gain(queue, position, draw_limits(search), &trade)) {
            make_trade(search, trade);
            n_quiet = -1;
        }
        if (!spend(search))
            return;
    }
}

static void trade_at_random(Search *search)
{
    GantryRandom *random = &search->worker->random;
    const int length = search->queue->length;
    const int span = 2 + gantry_random_below(random, MIN(length, KICK_SPAN) - 1);
    const int longest = MIN(search->longest_run, span / 2);
    GantryTrade trade = {.first = 1 + gantry_random_below(random, length - span + 1)};
    trade.first_end = trade.first + 1 + gantry_random_below(random, longest);
    trade.second_end = trade.first + span;
    trade.second = trade.second_end - 1 - gantry_random_below(random, longest);
    make_trade(search, trade);
}

static void kick(Search *search, int n_trades)
{
    for (int i = 0; i < n_trades && spend(search); i++)
        trade_at_random(search);
}

static void keep(Search *search)
{
    gantry_queue_assign(search->kept, search->queue);
    if (gantry_queue_cost(search->queue) >= search->offered)
        return;
    search->offered = gantry_queue_cost(search->queue);
    g_autoptr(GantryPlan) plan = gantry_queue_to_plan(search->queue);
    gantry_worker_offer(search->worker, plan);
}

static void search_until_stuck(Search *search)
{
    GantryQueue *queue = search->queue;
    wake_all(search);
    descend(search);
    keep(search);
    double record = gantry_queue_cost(queue);
    for (int n_failures = 0; n_failures < PATIENCE * queue->length && spend(search); n_failures++) {
        const double cost = gantry_queue_cost(search->kept);
        kick(search, search->longest_run > 1 ? 1 : 2 + n_failures % 4);
        descend(search);
        if (gantry_queue_cost(queue) < record) {
            record = gantry_queue_cost(queue);
            n_failures = 0;
        }
        const double temperature = TEMPERATURE * cost / queue->length;
        if (gantry_queue_cost(queue) <=
            cost + gantry_random_tolerance(&search->worker->random, temperature))
            keep(search);
        else
            gantry_queue_assign(queue, search->kept);
        queue->work += queue->length / 2;
    }
}

static void search_queue(GantryWorker *worker, gpointer unused)
{
    g_autoptr(GantryQueue) queue = gantry_queue_new(worker->best, worker->objective);
    g_autoptr(GantryQueue) kept = gantry_queue_new(worker->best, worker->objective);
    g_autofree bool *is_awake = g_new0(bool, queue->length);
    const int longest_run = worker->shop->has_setups ? LONGEST_RUN_WITH_CHANGEOVERS : LONGEST_RUN;
    Search search = {worker,
                     queue,
                     kept,
                     is_awake,
                     longest_run,
                     gantry_scale_of(worker->shop).changeover,
                     gantry_queue_cost(queue)};
    while (spend(&search)) {
        search_until_stuck(&search);
        kick(&search, queue->length / 2);
    }
}

void gantry_single_strategy(GantryRun *run, double until)
{
    gantry_run_round(run, until, false, search_queue, NULL);
}
