#include "solver/permutation/cell-search.h"

#include "solver/permutation/cell.h"
#include "solver/permutation/order.h"
#include "solver/scale.h"

#define BLOCK_MOVE_CHANCE 0.3
#define MOVES_AT_ONE_TEMPERATURE 8

/* Annealing begins hot to forget the best order, or warm to search near it. */
#define HOT 2.0
#define WARM 0.2
#define COLD 0.007

/* A family's new place looks bad until its jobs have been sorted again. So families move at a
 * higher temperature than jobs, which stay cool enough to keep up. */
#define BLOCK_HEAT 25
#define HOT_WITHIN_BLOCKS 0.13
#define WARM_WITHIN_BLOCKS 0.06

/* The work of the first annealing, for each job and operation, and how later ones grow. */
#define FIRST_WORK 300.0
#define GROWTH 1.03

typedef struct {
    GantryRecord *record;
    GantryRandom *random;
    const GantryShop *shop;
    GantryCell *cell;
    int *order;
    int *trial; /* equal to `order` between moves */
    double score;
    double unit; /* of temperature */
} Search;

/* Positions from `begin` to before `end`. */
typedef struct {
    int begin;
    int end;
} Span;

/* The jobs among which the one at that position may move. */
static Span block_at(const Search *search, int position)
{
    const GantryShop *shop = search->shop;
    if (!shop->families_together)
        return (Span){0, shop->n_jobs};
    const int block = shop->jobs[search->order[position]].block;
    Span span = {position, position + 1};
    while (span.begin > 0 && shop->jobs[search->order[span.begin - 1]].block == block)
        span.begin--;
    while (span.end < shop->n_jobs && shop->jobs[search->order[span.end]].block == block)
        span.end++;
    return span;
}

static int append(Search *search, int at, Span span)
{
    gantry_order_copy(&search->trial[at], &search->order[span.begin], span.end - span.begin);
    return at + span.end - span.begin;
}

/* Takes one span past another, or swaps the two. Returns what has changed. */
static Span exchange(Search *search, Span a, Span b)
{
    const Span first = a.begin < b.begin ? a : b;
    const Span last = a.begin < b.begin ? b : a;
    if (last.begin < first.end)
        return (Span){0, 0};
    const Span between = {first.end, last.begin};
    const Span arrangements[][3] = {
        {last, between, first},
        {between, last, first},
        {last, first, between},
    };
    const Span *parts = arrangements[gantry_random_below(search->random, 3)];
    for (int i = 0, at = first.begin; i < 3; i++)
        at = append(search, at, parts[i]);
    return (Span){first.begin, last.end};
}

/* Mostly one job; a few at once keep their changeovers. */
static Span draw_run(Search *search, Span block)
{
    const int begin = block.begin + gantry_random_below(search->random, block.end - block.begin);
    const int more =
        gantry_random_chance(search->random, 0.2) ? gantry_random_below(search->random, 4) : 0;
    return (Span){begin, MIN(begin + 1 + more, block.end)};
}

static Span draw_block(Search *search)
{
    return block_at(search, gantry_random_below(search->random, search->shop->n_jobs));
}

static Span move_blocks(Search *search)
{
    const Span block = draw_block(search);
    return exchange(search, block, draw_block(search));
}

static Span move_jobs(Search *search)
{
    const Span block = draw_block(search);
    const Span run = draw_run(search, block);
    return exchange(search, run, draw_run(search, block));
}

/* Most moves leave the makespan as it is, so the other machines' ends show the way. */
static double score_of(GantryCellResult result)
{
    return result.value + 0.4 * result.mean_free;
}

static void keep(Search *search, Span changed)
{
    const GantryCellResult result = gantry_cell_keep(search->cell, search->trial, changed.begin);
    gantry_order_copy(&search->order[changed.begin], &search->trial[changed.begin],
                      changed.end - changed.begin);
    search->score = score_of(result);
    gantry_record_submit(search->record, search->order, result.value);
}

/* Returns the work that it took. */
static gint64 try_move(Search *search, double temperature)
{
    const GantryShop *shop = search->shop;
    const bool of_blocks =
        shop->families_together && gantry_random_chance(search->random, BLOCK_MOVE_CHANCE);
    const Span changed = of_blocks ? move_blocks(search) : move_jobs(search);
    if (changed.end == 0)
        return 4;
    const gint64 work =
        15 + (gint64)(shop->n_jobs - changed.begin) * shop->n_operations / shop->n_jobs * 2 / 3;
    const double score = score_of(gantry_cell_try(search->cell, search->trial, changed.begin));
    if (of_blocks)
        temperature = MIN(BLOCK_HEAT * temperature, HOT * search->unit);
    if (score > search->score + gantry_random_tolerance(search->random, temperature)) {
        append(search, changed.begin, changed);
        return work;
    }
    keep(search, changed);
    return 2 * work;
}

static double first_temperature(const Search *search, bool is_hot)
{
    if (search->shop->families_together)
        return is_hot ? HOT_WITHIN_BLOCKS : WARM_WITHIN_BLOCKS;
    return is_hot ? HOT : WARM;
}

static void anneal(Search *search, bool is_hot)
{
    const double hot = first_temperature(search, is_hot);
    const GantryWorker *worker = search->record->worker;
    for (gint64 work = 0; gantry_record_spend(search->record, work);) {
        const double temperature =
            search->unit * hot * pow(COLD / hot, gantry_worker_progress(worker));
        work = 0;
        for (int move = 0; move < MOVES_AT_ONE_TEMPERATURE; move++)
            work += try_move(search, temperature);
    }
}

static int compare_by_block(gconstpointer a, gconstpointer b, gpointer data)
{
    const int *rank_of_job = data;
    return rank_of_job[*(const int *)a] - rank_of_job[*(const int *)b];
}

/* Families that share no machine may interleave in a plan; here each is one block. */
static void gather_families(const GantryShop *shop, int *order)
{
    g_autofree int *rank_of_block = g_new0(int, shop->n_blocks);
    g_autofree int *rank_of_job = g_new0(int, shop->n_jobs);
    for (int k = shop->n_jobs - 1; k >= 0; k--)
        rank_of_block[shop->jobs[order[k]].block] = k;
    for (int job = 0; job < shop->n_jobs; job++)
        rank_of_job[job] = rank_of_block[shop->jobs[job].block];
    g_qsort_with_data(order, shop->n_jobs, sizeof(int), compare_by_block, rank_of_job);
}

static double temperature_unit(const GantryWorker *worker)
{
    const GantryScale scale = gantry_scale_of(worker->shop);
    if (worker->objective == GANTRY_OBJECTIVE_MAKESPAN)
        return scale.duration;
    return scale.duration * scale.weight * sqrt(worker->shop->n_jobs);
}

void gantry_cell_search(GantryWorker *worker)
{
    const GantryShop *shop = worker->shop;
    const int n = shop->n_jobs;
    g_autoptr(GantryRecord) record = gantry_record_new(worker);
    g_autoptr(GantryCell) cell = gantry_cell_new(shop, worker->objective);
    g_autofree int *order = g_new0(int, n);
    g_autofree int *trial = g_new0(int, n);
    Search search = {record, &worker->random, shop, cell,
                     order,  trial,           0,    temperature_unit(worker)};
    if (shop->families_together)
        gather_families(shop, record->order);

    double work = FIRST_WORK * n * shop->n_operations;
    while (gantry_record_spend(record, 0)) {
        const double share = work / MAX(gantry_worker_capacity(worker), 1);
        const bool is_last = share >= 0.5;
        const GantrySlice slice = gantry_worker_narrow(worker, is_last ? 1 : share);
        gantry_order_copy(trial, record->order, n);
        keep(&search, (Span){0, n});
        anneal(&search, !is_last && gantry_random_chance(search.random, 0.5));
        gantry_worker_restore(worker, slice);
        work *= GROWTH;
    }
}
