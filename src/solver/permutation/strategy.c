#include "solver/permutation/strategy.h"

#include "solver/permutation/beam.h"
#include "solver/permutation/cell-search.h"
#include "solver/permutation/cell.h"
#include "solver/permutation/greedy.h"
#include "solver/permutation/shift.h"

typedef struct {
    const GantryLine *line;
    const GantryInsertTables *tables; /* for the makespan only */
} Shared;

bool gantry_permutation_accepts(const GantryShop *shop, GantryObjective objective)
{
    if (gantry_cell_models(shop, objective))
        return true;
    g_autoptr(GantryLine) line = gantry_line_new(shop, objective);
    return line != NULL;
}

static GantryRecord *record_on_line(GantryWorker *worker, const GantryLine *line)
{
    GantryRecord *record = gantry_record_new(worker);
    record->value = gantry_line_value(line, record->order, line->n_jobs);
    return record;
}

static void construct(GantryWorker *worker, gpointer data)
{
    const Shared *shared = data;
    g_autoptr(GantryRecord) record = record_on_line(worker, shared->line);
    if (shared->tables != NULL)
        gantry_greedy_construct(record, shared->tables);
    if (shared->line->kind != GANTRY_LINE_SETUPS)
        gantry_beam_search(record, shared->line);
}

static void improve(GantryWorker *worker, gpointer data)
{
    const Shared *shared = data;
    g_autoptr(GantryRecord) record = record_on_line(worker, shared->line);
    if (shared->tables != NULL)
        gantry_greedy_search(record, shared->tables);
    else
        gantry_shift_search(record, shared->line);
}

static void search_cell(GantryWorker *worker, gpointer unused)
{
    gantry_cell_search(worker);
}

/* The longer the order, the more a beam gains on the searches that move jobs. */
static double construction_share(const GantryLine *line)
{
    if (gantry_beam_grows_at_both_ends(line))
        return line->n_jobs < 4 * line->n_machines ? 0.1 : 0.6;
    return CLAMP(line->n_jobs / 120.0, 0.2, 0.85);
}

static void run_share(GantryRun *run, double until, double share, GantryRoundFunc func,
                      gpointer data)
{
    const double now = gantry_run_clock(run);
    if (now < until && !gantry_run_is_proved(run))
        gantry_run_round(run, now + share * (until - now), false, func, data);
}

void gantry_permutation_strategy(GantryRun *run, double until)
{
    const GantryWorker *leader = gantry_run_leader(run);
    g_autoptr(GantryLine) line = gantry_line_new(leader->shop, leader->objective);
    if (line == NULL) {
        run_share(run, until, 1, search_cell, NULL);
        return;
    }
    g_autoptr(GantryInsertTables) tables =
        line->is_sum ? NULL : gantry_insert_tables_new(line, gantry_kernels_fastest());
    Shared shared = {line, tables};
    run_share(run, until, construction_share(line), construct, &shared);
    run_share(run, until, 1, improve, &shared);
}
