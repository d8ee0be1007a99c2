#include "solver/general/sequence-search.h"

#include "solver/construct.h"

#include <string.h>

/* A trial starts from the last saved state before its first change. There are at most this many. */
#define MOST_CHECKPOINTS 256

typedef struct {
    const GantryShop *shop;
    const GantryGuide *guide;
    GantryRandom *random;
    GantryPlacer *placer;
    GantryTimetable *timetable;
    int *order;
    int *kept_order;
    int *routes;  /* by job */
    int *forced;  /* by operation: a choice, or GANTRY_NONE */
    bool *pinned; /* by job: whether it has a pin */
    GantryTotals totals;
    gint64 work;

    int stride; /* jobs from one checkpoint to the next */
    char *states;
    GantryTotals *sums;
    int n_valid; /* checkpoints that belong to the kept order */
} Sequence;

/* What a move changed: the positions from `first` to `last`, and perhaps one other number. */
typedef struct {
    int first;
    int last;
    int *decision;
    int old_decision;
} Change;

static void add_job(Sequence *sequence, int job, GantryTotals *totals)
{
    GantryPlacer *placer = sequence->placer;
    gantry_placer_put_route(placer, sequence->routes[job], sequence->forced);
    totals->job_cost += gantry_guide_cost(sequence->guide, job, placer->jobs[job].ready);
    totals->job_value += gantry_guide_value(sequence->guide, job, placer->jobs[job].ready);
    totals->changeovers = placer->totals.changeovers;
    totals->overrun = placer->totals.overrun;
    sequence->work += 7L * sequence->shop->routes[sequence->routes[job]].length;
}

/* Times the order, which is the kept one before `first`. Gives up once the cost passes `limit`. */
static bool evaluate(Sequence *sequence, int first, double limit, GantryTotals *totals)
{
    const size_t size = gantry_placer_state_size(sequence->placer);
    const int checkpoint = MIN(first / sequence->stride, sequence->n_valid - 1);
    gantry_placer_restore(sequence->placer, sequence->states + checkpoint * size);
    *totals = sequence->sums[checkpoint];
    for (int i = checkpoint * sequence->stride; i < sequence->shop->n_jobs; i++) {
        if (i <= first && i == sequence->n_valid * sequence->stride) {
            gantry_placer_save(sequence->placer, sequence->states + sequence->n_valid * size);
            sequence->sums[sequence->n_valid++] = *totals;
        }
        add_job(sequence, sequence->order[i], totals);
        if (gantry_guide_total(sequence->guide, totals) > limit)
            return false;
    }
    return true;
}

/* Times the kept order from its beginning, which leaves its whole plan in the placer. */
static const GantryPlan *rebuild(Sequence *sequence)
{
    sequence->n_valid = 1;
    evaluate(sequence, 0, INFINITY, &sequence->totals);
    return sequence->placer->plan;
}

static int block_at(const Sequence *sequence, int position)
{
    return sequence->shop->jobs[sequence->order[position]].block;
}

typedef struct {
    int begin;
    int end;
} Range;

static Range family_around(const Sequence *sequence, int position)
{
    Range range = {position, position + 1};
    while (range.begin > 0 && block_at(sequence, range.begin - 1) == block_at(sequence, position))
        range.begin--;
    while (range.end < sequence->shop->n_jobs &&
           block_at(sequence, range.end) == block_at(sequence, position))
        range.end++;
    return range;
}

/* Two ranges, the first before the second, change places; either may be empty. */
static Change exchange(Sequence *sequence, Range first, Range second)
{
    const Range parts[] = {second, {first.end, second.begin}, first};
    int position = first.begin;
    for (guint p = 0; p < G_N_ELEMENTS(parts); p++) {
        for (int i = parts[p].begin; i < parts[p].end; i++)
            sequence->order[position++] = sequence->kept_order[i];
    }
    return (Change){first.begin, second.end - 1};
}

/* `moved` goes to the far side of `target`, or the two swap. */
static Change rearrange(Sequence *sequence, Range moved, Range target)
{
    const bool swaps = gantry_random_chance(sequence->random, 0.4);
    if (moved.end <= target.begin)
        return exchange(sequence, moved, swaps ? target : (Range){target.end, target.end});
    if (target.end <= moved.begin)
        return exchange(sequence, swaps ? target : (Range){target.begin, target.begin}, moved);
    return (Change){0, -1};
}

static int position_near(Sequence *sequence, int position, Range within)
{
    const int near = position + gantry_random_offset(sequence->random);
    if (near >= within.begin && near < within.end && gantry_random_chance(sequence->random, 0.7))
        return near;
    return within.begin + gantry_random_below(sequence->random, within.end - within.begin);
}

static Change reorder(Sequence *sequence, int position)
{
    Range within = {0, sequence->shop->n_jobs};
    if (sequence->shop->families_together) {
        const Range family = family_around(sequence, position);
        if (family.end - family.begin == 1 || gantry_random_chance(sequence->random, 0.2))
            return rearrange(sequence, family,
                             family_around(sequence, position_near(sequence, position, within)));
        within = family;
    }
    const int length = gantry_random_chance(sequence->random, 0.8)
                           ? 1
                           : 2 + gantry_random_below(sequence->random, 3);
    const int target = position_near(sequence, position, within);
    return rearrange(sequence, (Range){position, MIN(position + length, within.end)},
                     (Range){target, target + 1});
}

static Change decide(int position, int *decision, int value)
{
    const Change change = {position, *decision != value ? position : -1, decision, *decision};
    *decision = value;
    return change;
}

static Change make_move(Sequence *sequence)
{
    GantryRandom *random = sequence->random;
    const int position = gantry_random_below(random, sequence->shop->n_jobs);
    const int j = sequence->order[position];
    const GantryShopJob *job = &sequence->shop->jobs[j];
    if (job->n_routes > 1 && !sequence->pinned[j] && gantry_random_chance(random, 0.15))
        return decide(position, &sequence->routes[j],
                      job->first_route + gantry_random_below(random, job->n_routes));

    const GantryShopRoute *route = &sequence->shop->routes[sequence->routes[j]];
    const int op = route->first + gantry_random_below(random, route->length);
    const int n_choices = sequence->shop->operations[op].n_choices;
    if (n_choices == 1 || sequence->placer->plan->pin[op] != GANTRY_UNSET ||
        gantry_random_chance(random, 0.85))
        return reorder(sequence, position);
    const bool frees = sequence->forced[op] != GANTRY_NONE && gantry_random_chance(random, 0.8);
    return decide(position, &sequence->forced[op],
                  frees ? GANTRY_NONE : gantry_random_below(random, n_choices));
}

/* Whether the placer's whole plan can be carried out; it is only in doubt after a fixed machine. */
static bool is_sound(Sequence *sequence)
{
    if (!sequence->placer->totals.is_estimate)
        return true;
    GantryTotals totals;
    evaluate(sequence, 0, INFINITY, &totals);
    return gantry_timetable_build(sequence->timetable, sequence->placer->plan, NULL);
}

static void try_move(Sequence *sequence, double limit)
{
    const Change change = make_move(sequence);
    if (change.last < change.first)
        return;
    const size_t size = (change.last - change.first + 1) * sizeof *sequence->order;
    GantryTotals totals;
    if (evaluate(sequence, change.first, limit, &totals) && is_sound(sequence)) {
        sequence->totals = totals;
        sequence->n_valid = MIN(sequence->n_valid, change.first / sequence->stride + 1);
        memcpy(&sequence->kept_order[change.first], &sequence->order[change.first], size);
        return;
    }
    memcpy(&sequence->order[change.first], &sequence->kept_order[change.first], size);
    if (change.decision != NULL)
        *change.decision = change.old_decision;
}

/* Fixes a machine only where `from` departs from the greedy choice, and only if that is its kind of
 * plan: one that follows a single job order. */
static void copy_machines(Sequence *sequence, const GantryPlan *from)
{
    GantryPlacer *placer = sequence->placer;
    for (int i = 0; i < sequence->shop->n_jobs && sequence->shop->same_job_order; i++) {
        const GantryShopRoute *route =
            &sequence->shop->routes[sequence->routes[sequence->order[i]]];
        for (int op = route->first; op < route->first + route->length; op++) {
            gantry_placer_choose(placer, op, 0);
            if (placer->plan->choice[op] != from->choice[op])
                sequence->forced[op] = placer->plan->choice[op] = from->choice[op];
            gantry_placer_put(placer, op);
        }
    }
    gantry_placer_reset(placer);
}

static void sequence_init(Sequence *sequence, const GantryPlan *from,
                          const GantryAnnealing *annealing)
{
    const GantryShop *shop = from->shop;
    *sequence = (Sequence){shop, annealing->guide, &annealing->worker->random};
    sequence->placer = gantry_placer_new(from, GANTRY_PLACER_JOB_BY_JOB);
    sequence->timetable = gantry_timetable_new(shop);
    sequence->routes = g_new0(int, shop->n_jobs);
    sequence->order = gantry_job_order_of(from, sequence->routes);
    sequence->kept_order = g_memdup2(sequence->order, shop->n_jobs * sizeof(int));
    sequence->pinned = g_new0(bool, shop->n_jobs);
    sequence->forced = g_new(int, shop->n_operations);
    for (int op = 0; op < shop->n_operations; op++) {
        sequence->forced[op] = GANTRY_NONE;
        sequence->pinned[shop->operations[op].job] |= from->pin[op] != GANTRY_UNSET;
    }
    copy_machines(sequence, from);

    sequence->stride = shop->n_jobs / MOST_CHECKPOINTS + 1;
    const int n_checkpoints = shop->n_jobs / sequence->stride + 1;
    sequence->states = g_malloc_n(n_checkpoints, gantry_placer_state_size(sequence->placer));
    sequence->sums = g_new0(GantryTotals, n_checkpoints);
    gantry_placer_save(sequence->placer, sequence->states);
    rebuild(sequence);
}

static void sequence_clear(Sequence *sequence)
{
    gantry_placer_free(sequence->placer);
    gantry_timetable_free(sequence->timetable);
    g_free(sequence->order);
    g_free(sequence->kept_order);
    g_free(sequence->routes);
    g_free(sequence->forced);
    g_free(sequence->pinned);
    g_free(sequence->states);
    g_free(sequence->sums);
}

void gantry_sequence_search(GantryWorker *worker, const GantryPlan *from, GantryGuideMode mode,
                            GantryCooling cooling)
{
    g_auto(GantryAnnealing) annealing = {0};
    gantry_annealing_init(&annealing, worker, mode, cooling);
    Sequence sequence;
    sequence_init(&sequence, from, &annealing);

    const gint64 move_overhead = 10;
    while (gantry_annealing_step(&annealing, sequence.work + move_overhead)) {
        sequence.work = 0;
        try_move(&sequence, gantry_annealing_limit(&annealing, &sequence.totals));
        if (gantry_annealing_wants(&annealing, &sequence.totals)) {
            gantry_annealing_offer(&annealing, rebuild(&sequence));
            rebuild(&sequence);
        }
    }
    gantry_worker_offer(worker, rebuild(&sequence));
    sequence_clear(&sequence);
}
