#include "solver/hybrid/line.h"

#include "solver/scale.h"

#define LONGEST_HORIZON (1 << 30)

/* The most entries in all tables of changeovers, and in those of durations. */
#define MOST_ENTRIES 8e6

static gpointer allocate(GantryHybrid *line, gsize count, gsize size)
{
    gpointer memory = g_malloc0_n(count, size);
    g_ptr_array_add(line->storage, memory);
    return memory;
}

static bool has_simple_rules(const GantryShop *shop)
{
    double n_entries = (double)shop->n_jobs * shop->n_machines;
    for (guint t = 0; t < shop->setups->len; t++) {
        const GantrySetups *setups = g_ptr_array_index(shop->setups, t);
        n_entries += (double)setups->n_keys * setups->n_keys;
    }
    for (int m = 0; m < shop->n_machines; m++) {
        if (shop->machines[m].timeline != NULL)
            return false;
    }
    return shop->n_jobs > 1 && shop->n_routes == shop->n_jobs && !shop->same_job_order &&
           !shop->families_together && n_entries <= MOST_ENTRIES;
}

/* By machine: its stage in the line. A stage ends where no operation has machines on both sides. */
static int *find_stages(const GantryShop *shop)
{
    g_autofree int *reach = g_new0(int, shop->n_machines);
    for (int op = 0; op < shop->n_operations; op++) {
        const GantryOperation *operation = &shop->operations[op];
        int lowest = G_MAXINT;
        int highest = 0;
        for (int c = 0; c < operation->n_choices; c++) {
            lowest = MIN(lowest, operation->choices[c].machine);
            highest = MAX(highest, operation->choices[c].machine);
        }
        reach[lowest] = MAX(reach[lowest], highest);
    }
    int *stage_of = g_new0(int, shop->n_machines);
    for (int m = 1; m < shop->n_machines; m++) {
        stage_of[m] = stage_of[m - 1] + (reach[m - 1] < m);
        reach[m] = MAX(reach[m], reach[m - 1]);
    }
    return stage_of;
}

static bool flows_one_way(const GantryShop *shop, const int *stage_of)
{
    for (int op = 0; op < shop->n_operations; op++) {
        const GantryOperation *operation = &shop->operations[op];
        if (operation->next != GANTRY_NONE &&
            stage_of[operation->choices[0].machine] >= stage_of[operation[1].choices[0].machine])
            return false;
    }
    return true;
}

static int to_grains(GantryHybrid *line, GantryTime time)
{
    const int grains = (int)MIN(time / line->grain, LONGEST_HORIZON);
    line->longest = MAX(line->longest, grains);
    return grains;
}

static const int *copy_changeovers(GantryHybrid *line, const GantrySetups *setups)
{
    const int n_keys = setups->n_keys;
    int *table = allocate(line, (gsize)n_keys * n_keys, sizeof *table);
    for (int from = 0; from < n_keys; from++) {
        if (line->is_mirror && from == setups->initial_key)
            continue;
        for (int to = 0; to < n_keys; to++)
            table[from * n_keys + to] =
                to_grains(line, line->is_mirror ? gantry_setups_between(setups, to, from)
                                                : gantry_setups_between(setups, from, to));
    }
    return table;
}

/* `tables` holds the copies of the changeover tables so far. */
static GantryHybridMachine describe_machine(GantryHybrid *line, int m, GHashTable *tables)
{
    static const int no_changeover = 0;
    const GantryShopMachine *source = &line->shop->machines[m];
    const GantrySetups *setups = source->setups;
    GantryHybridMachine machine = {m, line->is_mirror ? 0 : to_grains(line, source->available)};
    line->is_plain &= setups == NULL && source->available == 0;
    if (setups == NULL) {
        machine.n_keys = 1;
        machine.key_of_job = allocate(line, line->n_jobs, sizeof(int));
        machine.changeovers = &no_changeover;
        return machine;
    }
    if (!g_hash_table_contains(tables, setups))
        g_hash_table_insert(tables, (gpointer)setups, (gpointer)copy_changeovers(line, setups));
    machine.first_key = line->is_mirror ? setups->initial_key : source->first_key;
    machine.n_keys = setups->n_keys;
    machine.key_of_job = setups->key_of_job;
    machine.changeovers = g_hash_table_lookup(tables, setups);
    machine.needs_job = setups->needs_job;
    return machine;
}

static GantryHybridStage *stage_at(const GantryHybrid *line, int forward_index)
{
    return &line->stages[line->is_mirror ? line->n_stages - 1 - forward_index : forward_index];
}

static void add_machines(GantryHybrid *line, const int *stage_of)
{
    g_autoptr(GHashTable) tables = g_hash_table_new(NULL, NULL);
    GantryHybridMachine *machines = allocate(line, line->shop->n_machines, sizeof *machines);
    for (int m = 0; m < line->shop->n_machines; m++) {
        GantryHybridStage *stage = stage_at(line, stage_of[m]);
        machines[m] = describe_machine(line, m, tables);
        if (stage->n_machines++ == 0)
            stage->machines = &machines[m];
    }
}

static int *new_absent(GantryHybrid *line, int count)
{
    int *values = allocate(line, count, sizeof *values);
    for (int i = 0; i < count; i++)
        values[i] = GANTRY_NONE;
    return values;
}

static void prepare_stage(GantryHybrid *line, int s)
{
    GantryHybridStage *stage = &line->stages[s];
    stage->operations = new_absent(line, line->n_jobs);
    stage->durations = new_absent(line, line->n_jobs * stage->n_machines);
    stage->transfers = allocate(line, line->n_jobs, sizeof(int));
    const GantryHybridStage *owner = line->is_mirror && s > 0 ? stage - 1 : stage;
    const int buffer = line->shop->machines[owner->machines[0].machine].buffer;
    stage->buffer = buffer == GANTRY_UNLIMITED ? line->n_jobs : MIN(buffer, line->n_jobs);
}

/* Returns the longest that the operation and its transfer can take. */
static double add_operation(GantryHybrid *line, GantryHybridStage *stage, int op)
{
    const GantryOperation *operation = &line->shop->operations[op];
    const int job = operation->job;
    const int sender = line->is_mirror ? operation->previous : op;
    stage->operations[job] = op;
    if (sender != GANTRY_NONE)
        stage->transfers[job] = to_grains(line, line->shop->operations[sender].transfer);
    int longest = 0;
    for (int c = 0; c < operation->n_choices; c++) {
        const int k = operation->choices[c].machine - stage->machines[0].machine;
        const int duration = to_grains(line, operation->choices[c].duration);
        stage->durations[job * stage->n_machines + k] = duration;
        longest = MAX(longest, duration);
    }
    line->is_plain &= operation->transfer == 0;
    return (double)longest + stage->transfers[job];
}

static bool are_alike(const GantryHybrid *line, const GantryHybridStage *stage, int a, int b)
{
    for (int job = 0; job < line->n_jobs; job++) {
        if (gantry_hybrid_duration(stage, job, a) != gantry_hybrid_duration(stage, job, b))
            return false;
    }
    return stage->machines[a].changeovers == stage->machines[b].changeovers;
}

static void find_kinds(GantryHybrid *line, GantryHybridStage *stage)
{
    for (int k = 0; k < stage->n_machines; k++) {
        int kind = 0;
        while (kind < k && (stage->machines[kind].kind != kind || !are_alike(line, stage, kind, k)))
            kind++;
        stage->machines[k].kind = kind;
        line->is_plain &= kind == 0;
        line->has_unlike_machines |= kind != 0;
    }
}

/* False if the times are too long or too fine for an int. */
static bool add_jobs(GantryHybrid *line, const int *stage_of)
{
    const GantryShop *shop = line->shop;
    line->releases = allocate(line, line->n_jobs, sizeof(int));
    for (int job = 0; job < line->n_jobs; job++) {
        line->releases[job] = line->is_mirror ? 0 : to_grains(line, shop->jobs[job].ready);
        line->is_plain &= shop->jobs[job].ready == 0;
    }
    /* So far, `longest` covers the releases, the availabilities and the changeovers. */
    double horizon = line->longest * (shop->has_setups ? shop->n_operations + 1.0 : 1);
    for (int op = 0; op < shop->n_operations; op++) {
        const int s = stage_of[shop->operations[op].choices[0].machine];
        horizon += add_operation(line, stage_at(line, s), op);
    }
    line->horizon = (int)MIN(horizon, LONGEST_HORIZON);
    return horizon < LONGEST_HORIZON;
}

static bool models_buffers(const GantryHybrid *line, const int *stage_of)
{
    const GantryShop *shop = line->shop;
    for (int m = 1; m < shop->n_machines; m++) {
        if ((stage_of[m] == stage_of[m - 1]) !=
            (shop->machines[m].stage == shop->machines[m - 1].stage))
            return false;
    }
    for (int job = 0; job < line->n_jobs; job++) {
        if (line->stages[0].operations[job] == GANTRY_NONE)
            return false;
    }
    return line->is_plain && !(line->is_mirror && line->has_skips);
}

GantryHybrid *gantry_hybrid_new(const GantryShop *shop, bool is_mirror)
{
    if (!has_simple_rules(shop))
        return NULL;
    g_autofree int *stage_of = find_stages(shop);
    if (!flows_one_way(shop, stage_of))
        return NULL;

    g_autoptr(GantryHybrid) line = g_new(GantryHybrid, 1);
    *line = (GantryHybrid){
        .shop = shop,
        .is_mirror = is_mirror,
        .n_jobs = shop->n_jobs,
        .n_stages = stage_of[shop->n_machines - 1] + 1,
        .grain = gantry_time_grain(shop),
        .is_plain = true,
        .storage = g_ptr_array_new_with_free_func(g_free),
    };
    line->has_skips = shop->n_operations < line->n_jobs * line->n_stages;
    line->mean_duration = gantry_scale_of(shop).duration / (double)line->grain;
    line->stages = allocate(line, line->n_stages, sizeof *line->stages);
    add_machines(line, stage_of);
    for (int s = 0; s < line->n_stages; s++)
        prepare_stage(line, s);
    if (!add_jobs(line, stage_of))
        return NULL;
    for (int s = 0; s < line->n_stages; s++)
        find_kinds(line, &line->stages[s]);
    if (shop->has_limited_buffers && !models_buffers(line, stage_of))
        return NULL;
    return g_steal_pointer(&line);
}

void gantry_hybrid_free(GantryHybrid *line)
{
    g_ptr_array_unref(line->storage);
    g_free(line);
}

void gantry_hybrid_append(const GantryHybrid *line, GantryPlan *plan, int stage, int job, int k)
{
    const int op = line->stages[stage].operations[job];
    const int machine = line->stages[stage].machines[k].machine;
    gantry_plan_append(plan, op, gantry_shop_find_choice(line->shop, op, machine));
}

void gantry_hybrid_finish_plan(const GantryHybrid *line, GantryPlan *plan)
{
    for (int i = 0; line->is_mirror && i < plan->length / 2; i++) {
        const int op = plan->order[i];
        plan->order[i] = plan->order[plan->length - 1 - i];
        plan->order[plan->length - 1 - i] = op;
    }
}
