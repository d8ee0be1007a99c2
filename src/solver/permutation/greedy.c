#include "solver/permutation/greedy.h"

/* Longer orders need a cooler search, which has less time to come back from each loss. */
#define JOBS_AT_FULL_HEAT 100.0

typedef struct {
    int fewest_out;
    int most_out;
    double run_chance; /* that the jobs taken out are neighbours */
    bool descends_partial;
    double hot; /* temperatures, in mean durations */
    double cold;
} Habits;

/* With blocking or changeovers a job depends on its neighbours, and small changes undo themselves.
 */
static const Habits habits_by_kind[] = {
    [GANTRY_LINE_PLAIN] = {2, 3, 0, true, 0.1, 0.03},
    [GANTRY_LINE_BLOCKING] = {4, 8, 0.4, false, 0.12, 0.03},
    [GANTRY_LINE_SETUPS] = {3, 7, 0.5, false, 0.2, 0.05},
};

typedef struct {
    GantryRecord *record;
    GantryRandom *random;
    const GantryLine *line;
    GantryInserter *inserter; /* the jobs that are out stand behind its length */
    double makespan;
    bool goes_on;
} Greedy;

static GantryInsertions try_group(Greedy *greedy, int group)
{
    GantryInsertions insertions = {
        .group = group,
        .favoured_gap = gantry_random_below(greedy->random, greedy->inserter->length + 1),
    };
    const gint64 work = gantry_inserter_try(greedy->inserter, &insertions);
    greedy->goes_on = gantry_record_spend(greedy->record, work);
    return insertions;
}

static void put_back_all(Greedy *greedy)
{
    GantryInserter *inserter = greedy->inserter;
    while (inserter->length < greedy->line->n_jobs && greedy->goes_on) {
        const int job = inserter->order[inserter->length];
        const GantryInsertions insertions = try_group(greedy, job / GANTRY_GROUP_SIZE);
        gantry_order_move(inserter->order, inserter->length++,
                          insertions.gaps[job % GANTRY_GROUP_SIZE]);
        greedy->makespan = insertions.makespans[job % GANTRY_GROUP_SIZE];
    }
}

/* Makes the best move of a job of the group unless it loses, and returns whether it gained. */
static bool move_best_of(Greedy *greedy, int group)
{
    const GantryInserter *inserter = greedy->inserter;
    const GantryInsertions insertions = try_group(greedy, group);
    const double before = greedy->makespan;
    int from = GANTRY_NONE;
    int n_ties = 0;
    for (int k = 0; k < inserter->length; k++) {
        const guint lane = inserter->order[k] - group * GANTRY_GROUP_SIZE;
        if (lane >= GANTRY_GROUP_SIZE || insertions.makespans[lane] > greedy->makespan)
            continue;
        n_ties = insertions.makespans[lane] < greedy->makespan ? 1 : n_ties + 1;
        greedy->makespan = insertions.makespans[lane];
        if (gantry_random_below(greedy->random, n_ties) == 0)
            from = k;
    }
    if (from != GANTRY_NONE) {
        const int gap = insertions.gaps[inserter->order[from] % GANTRY_GROUP_SIZE];
        gantry_order_move(inserter->order, from, gap > from ? gap - 1 : gap);
    }
    return greedy->makespan < before;
}

static void descend(Greedy *greedy)
{
    const int n_groups = (greedy->line->n_jobs + GANTRY_GROUP_SIZE - 1) / GANTRY_GROUP_SIZE;
    int group = gantry_random_below(greedy->random, n_groups);
    for (int in_vain = 0; in_vain < n_groups && greedy->goes_on; group = (group + 1) % n_groups)
        in_vain = move_best_of(greedy, group) ? 0 : in_vain + 1;
}

static void measure(Greedy *greedy)
{
    const GantryInserter *inserter = greedy->inserter;
    greedy->makespan = gantry_line_value(greedy->line, inserter->order, inserter->length);
    gantry_record_spend(greedy->record, inserter->length * (greedy->line->n_machines + 5L) / 5);
}

static void take_out(Greedy *greedy, int count, bool as_run)
{
    GantryInserter *inserter = greedy->inserter;
    int position = gantry_random_below(greedy->random, inserter->length - count + 1);
    for (int i = 0; i < count; i++) {
        if (!as_run)
            position = gantry_random_below(greedy->random, inserter->length);
        gantry_order_move(inserter->order, position, --inserter->length);
    }
    gantry_random_shuffle(greedy->random, &inserter->order[inserter->length], count);
}

static void rebuild(Greedy *greedy)
{
    const Habits *habits = &habits_by_kind[greedy->line->kind];
    const int count =
        habits->fewest_out +
        gantry_random_below(greedy->random, habits->most_out - habits->fewest_out + 1);
    take_out(greedy, MIN(count, greedy->line->n_jobs - 1),
             gantry_random_chance(greedy->random, habits->run_chance));
    if (habits->descends_partial) {
        measure(greedy);
        descend(greedy);
    }
    put_back_all(greedy);
    descend(greedy);
}

static double draw_tolerance(const Greedy *greedy)
{
    const GantryLine *line = greedy->line;
    const Habits *habits = &habits_by_kind[line->kind];
    const double progress = gantry_worker_progress(greedy->record->worker);
    const double heat = habits->hot + (habits->cold - habits->hot) * progress;
    const double unit = line->mean_duration * MIN(JOBS_AT_FULL_HEAT / line->n_jobs, 1);
    return gantry_random_tolerance(greedy->random, heat * unit);
}

static Greedy greedy_of(GantryRecord *record, GantryInserter *inserter)
{
    return (Greedy){record,   &record->worker->random, inserter->tables->line,
                    inserter, record->value,           gantry_record_spend(record, 0)};
}

static int compare_longest_first(gconstpointer a, gconstpointer b, gpointer data)
{
    const GantryLine *line = data;
    const gint32 *first = gantry_line_durations(line, *(const int *)a);
    const gint32 *second = gantry_line_durations(line, *(const int *)b);
    int difference = 0;
    for (int i = 0; i < line->n_machines; i++)
        difference += second[i] - first[i];
    return difference;
}

void gantry_greedy_construct(GantryRecord *record, const GantryInsertTables *tables)
{
    const int n = tables->line->n_jobs;
    g_autoptr(GantryInserter) inserter = gantry_inserter_new(tables);
    Greedy greedy = greedy_of(record, inserter);
    gantry_order_copy(inserter->order, record->order, n);
    g_qsort_with_data(inserter->order, n, sizeof(int), compare_longest_first,
                      (gpointer)tables->line);
    put_back_all(&greedy);
    gantry_record_submit(record, inserter->order,
                         gantry_line_value(tables->line, inserter->order, n));
}

void gantry_greedy_search(GantryRecord *record, const GantryInsertTables *tables)
{
    const int n = tables->line->n_jobs;
    g_autoptr(GantryInserter) inserter = gantry_inserter_new(tables);
    Greedy greedy = greedy_of(record, inserter);
    gantry_order_copy(inserter->order, record->order, n);
    inserter->length = n;
    descend(&greedy);
    gantry_record_submit(record, inserter->order, greedy.makespan);

    g_autofree int *current = g_memdup2(inserter->order, n * sizeof(int));
    double current_makespan = greedy.makespan;
    while (greedy.goes_on) {
        rebuild(&greedy);
        if (inserter->length < n)
            return;
        gantry_record_submit(record, inserter->order, greedy.makespan);
        if (greedy.makespan <= current_makespan + draw_tolerance(&greedy)) {
            gantry_order_copy(current, inserter->order, n);
            current_makespan = greedy.makespan;
        } else {
            gantry_order_copy(inserter->order, current, n);
        }
    }
}
