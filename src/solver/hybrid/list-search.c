#include "solver/hybrid/list-search.h"

#include "solver/hybrid/batch.h"
#include "solver/hybrid/blocking.h"

#include <string.h>

/* Temperatures, as shares of the mean duration. */
#define HOT 0.15
#define COLD 0.015

/* The makespan alone is flat almost everywhere, so the machines' mean finish counts too. */
#define FINISH_WEIGHT 0.3

#define SHORT_REACH 6

/* Where machines differ, a job had better wait a little for one that suits it. */
#define THRIFT 2

/* An offer waits until the search has done this much work for each operation since the last. */
#define WORK_BETWEEN_OFFERS 500

typedef struct {
    int from;
    int to;
    bool swaps; /* with the job at `to`; else the jobs between close up */
} Move;

typedef struct {
    GantryWorker *worker;
    const GantryHybrid *line;
    GantryDecoder *decoder;
    GantryBlocking *blocking; /* takes the decoder's place where buffers are limited */
    GantryListBatch *batch;   /* or NULL */
    GantryBatchRow *rows;
    int *list;
    double cost;
    int *best_list;
    int best_makespan;
    double best_cost;
    GantryPlan *plan;
} Search;

static GantryListOutcome decode(const Search *search, const int *list, GantryPlan *plan)
{
    return search->blocking != NULL ? gantry_blocking_run(search->blocking, list, plan)
                                    : gantry_decoder_run(search->decoder, list, plan);
}

static double cost_of(const Search *search, GantryListOutcome outcome)
{
    return outcome.makespan + FINISH_WEIGHT * outcome.finishes / search->line->shop->n_machines;
}

static bool are_twins(const GantryHybrid *line, int a, int b)
{
    for (int s = 0; s < line->n_stages; s++) {
        if (gantry_hybrid_duration(&line->stages[s], a, 0) !=
            gantry_hybrid_duration(&line->stages[s], b, 0))
            return false;
    }
    return line->is_plain;
}

/* Half of the moves are short, since those are accepted far more often. */
static Move draw_move(const Search *search)
{
    GantryRandom *random = &search->worker->random;
    const int n_jobs = search->line->n_jobs;
    const guint64 coins = gantry_random_next(random);
    const int reach = (coins & 1) != 0 ? n_jobs : SHORT_REACH;
    Move move = {.from = gantry_random_below(random, n_jobs), .swaps = (coins & 2) != 0};
    const int lowest = MAX(move.from - reach, 0);
    const int highest = MIN(move.from + reach, n_jobs - 1);
    move.to = lowest + gantry_random_below(random, highest - lowest);
    move.to += move.to >= move.from;
    move.swaps &= !are_twins(search->line, search->list[move.from], search->list[move.to]);
    return move;
}

static void make_move(int *list, Move move)
{
    const int job = list[move.from];
    if (move.swaps)
        list[move.from] = list[move.to];
    else if (move.from < move.to)
        memmove(&list[move.from], &list[move.from + 1], (move.to - move.from) * sizeof *list);
    else
        memmove(&list[move.to + 1], &list[move.to], (move.from - move.to) * sizeof *list);
    list[move.to] = job;
}

/* Writes what the move changes in `list` to one lane of the rows. */
static void sketch_move(GantryBatchRow *rows, int lane, const int *list, Move move)
{
    const int step = move.from < move.to ? 1 : -1;
    if (move.swaps)
        rows[move.from].of[lane] = list[move.to];
    for (int i = move.from; !move.swaps && i != move.to; i += step)
        rows[i].of[lane] = list[i + step];
    rows[move.to].of[lane] = list[move.from];
}

static void accept(Search *search, GantryListOutcome outcome)
{
    search->cost = cost_of(search, outcome);
    if (outcome.makespan > search->best_makespan ||
        (outcome.makespan == search->best_makespan && search->cost >= search->best_cost))
        return;
    search->best_makespan = outcome.makespan;
    search->best_cost = search->cost;
    memcpy(search->best_list, search->list, search->line->n_jobs * sizeof *search->list);
}

static void try_one_move(Search *search, double limit)
{
    const Move move = draw_move(search);
    make_move(search->list, move);
    const GantryListOutcome outcome = decode(search, search->list, NULL);
    if (cost_of(search, outcome) <= limit || outcome.makespan < search->best_makespan)
        accept(search, outcome);
    else
        make_move(search->list, (Move){move.to, move.from, move.swaps});
}

/* Tries the best of a batch of moves. */
static void try_batch(Search *search, double limit)
{
    for (int i = 0; i < search->line->n_jobs; i++) {
        const int job = search->list[i];
        for (int lane = 0; lane < GANTRY_BATCH_SIZE; lane++)
            search->rows[i].of[lane] = job;
    }
    Move moves[GANTRY_BATCH_SIZE];
    for (int lane = 0; lane < GANTRY_BATCH_SIZE; lane++) {
        moves[lane] = draw_move(search);
        sketch_move(search->rows, lane, search->list, moves[lane]);
    }
    GantryListOutcome outcomes[GANTRY_BATCH_SIZE];
    gantry_list_batch_run(search->batch, search->rows, outcomes);
    int best = 0;
    for (int lane = 1; lane < GANTRY_BATCH_SIZE; lane++) {
        if (cost_of(search, outcomes[lane]) < cost_of(search, outcomes[best]))
            best = lane;
    }
    if (cost_of(search, outcomes[best]) <= limit) {
        make_move(search->list, moves[best]);
        accept(search, outcomes[best]);
    }
}

static gint64 work_of_step(const Search *search)
{
    const GantryHybrid *line = search->line;
    const gint64 n_operations = line->shop->n_operations;
    const gint64 n_choices = (gint64)line->n_jobs * line->shop->n_machines;
    if (search->batch != NULL)
        return 60 + line->n_jobs + n_operations + n_choices / 16;
    if (search->blocking != NULL)
        return 10 + n_operations * (16 + line->shop->n_machines) / 7;
    return 20 + (line->is_plain ? 2 : 4) * n_operations + n_choices / (line->is_plain ? 3 : 1);
}

static void offer_best(Search *search)
{
    decode(search, search->best_list, search->plan);
    gantry_worker_offer(search->worker, search->plan);
}

static void anneal(Search *search)
{
    GantryWorker *worker = search->worker;
    const gint64 work = work_of_step(search);
    const gint64 offer_price = (gint64)WORK_BETWEEN_OFFERS * worker->shop->n_operations;
    gint64 credit = 0;
    int offered = G_MAXINT;
    while (gantry_worker_spend(worker, work)) {
        const float cooling = powf((float)(COLD / HOT), (float)gantry_worker_progress(worker));
        const double temperature = HOT * search->line->mean_duration * cooling;
        const double limit = search->cost + gantry_random_tolerance(&worker->random, temperature);
        if (search->batch != NULL)
            try_batch(search, limit);
        else
            try_one_move(search, limit);
        credit += work;
        if (credit >= offer_price && search->best_makespan < offered) {
            offer_best(search);
            offered = search->best_makespan;
            credit = 0;
        }
    }
}

GantryPlan *gantry_list_search(GantryWorker *worker, const GantryHybrid *line, int *list)
{
    const bool blocks = line->shop->has_limited_buffers;
    g_autoptr(GantryDecoder) decoder =
        blocks ? NULL : gantry_decoder_new(line, line->has_unlike_machines ? THRIFT : 0);
    g_autoptr(GantryBlocking) blocking = blocks ? gantry_blocking_new(line) : NULL;
    g_autoptr(GantryListBatch) batch = gantry_list_batch_new(line);
    g_autofree GantryBatchRow *rows = g_new(GantryBatchRow, line->n_jobs);
    g_autofree int *current = g_memdup2(list, line->n_jobs * sizeof *list);
    Search search = {
        .worker = worker,
        .line = line,
        .decoder = decoder,
        .blocking = blocking,
        .batch = batch,
        .rows = rows,
        .list = current,
        .best_list = list,
        .best_makespan = G_MAXINT,
        .plan = gantry_plan_new(line->shop),
    };
    accept(&search, decode(&search, current, NULL));
    anneal(&search);
    offer_best(&search);
    return search.plan;
}
