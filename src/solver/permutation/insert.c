#include "solver/permutation/insert.h"

#define LARGEST_VECTOR 32

/* Searches stay below the makespan of an arbitrary order, so that decides, with a margin. */
static bool fits_narrow(const GantryLine *line)
{
    g_autofree int *order = g_new(int, line->n_jobs);
    for (int job = 0; job < line->n_jobs; job++)
        order[job] = job;
    return gantry_line_value(line, order, line->n_jobs) < 0.9 * G_MAXUINT16;
}

static guint32 *to_words(const GantryInsertKernel *kernel, const gint32 *times, gsize count)
{
    guint32 *words = g_new(guint32, count);
    for (gsize i = 0; i < count; i++)
        words[i] = kernel->is_narrow ? MIN(times[i], G_MAXUINT16) * 0x10001U : (guint32)times[i];
    return words;
}

static gpointer packs_new(const GantryInsertTables *tables, int rows)
{
    const gsize padded_jobs = tables->line->n_jobs + GANTRY_GROUP_SIZE;
    return gantry_vectors_new(padded_jobs * rows * tables->line->n_machines,
                              tables->kernel->is_narrow ? sizeof(guint16) : sizeof(guint32));
}

/* Writes a word for each machine into the job's lane of one of its pack's rows. */
static void fill_lane(const GantryInsertTables *tables, gpointer packs, int rows, int row, int job,
                      const guint32 *words)
{
    const int m = tables->line->n_machines;
    const int n_lanes = tables->kernel->n_lanes;
    gsize at = ((gsize)(job / n_lanes) * rows + row) * m * n_lanes + job % n_lanes;
    for (int i = 0; i < m; i++, at += n_lanes) {
        if (tables->kernel->is_narrow)
            ((guint16 *)packs)[at] = (guint16)words[i];
        else
            ((guint32 *)packs)[at] = words[i];
    }
}

static void pack_setups(GantryInsertTables *tables)
{
    const GantryLine *line = tables->line;
    const int rows = line->n_jobs + 1;
    tables->setups = to_words(tables->kernel, line->setups, gantry_line_setup_index(line, rows, 0));
    tables->setups_into = packs_new(tables, rows);
    tables->setups_out_of = packs_new(tables, rows);
    for (int job = 0; job < line->n_jobs; job++) {
        for (int other = 0; other < rows; other++) {
            fill_lane(tables, tables->setups_into, rows, other, job,
                      &tables->setups[gantry_line_setup_index(line, other, job)]);
            fill_lane(tables, tables->setups_out_of, rows, other, job,
                      &tables->setups[gantry_line_setup_index(line, job, other)]);
        }
    }
}

GantryInsertTables *gantry_insert_tables_new(const GantryLine *line, const GantryKernels *kernels)
{
    const gsize m = line->n_machines;
    GantryInsertTables *tables = g_new0(GantryInsertTables, 1);
    tables->line = line;
    tables->fits_narrow = fits_narrow(line);
    tables->kernel = tables->fits_narrow && kernels->narrow_insert != NULL ? kernels->narrow_insert
                                                                           : kernels->wide_insert;
    tables->durations = to_words(tables->kernel, line->durations, line->n_jobs * m);
    tables->pack_durations = packs_new(tables, 1);
    for (int job = 0; job < line->n_jobs; job++)
        fill_lane(tables, tables->pack_durations, 1, 0, job, &tables->durations[job * m]);
    if (line->kind == GANTRY_LINE_SETUPS)
        pack_setups(tables);
    return tables;
}

void gantry_insert_tables_free(GantryInsertTables *tables)
{
    g_free(tables->durations);
    g_free(tables->setups);
    g_aligned_free(tables->pack_durations);
    g_aligned_free(tables->setups_into);
    g_aligned_free(tables->setups_out_of);
    g_free(tables);
}

GantryInserter *gantry_inserter_new(const GantryInsertTables *tables)
{
    const GantryLine *line = tables->line;
    GantryInserter *inserter = g_new0(GantryInserter, 1);
    inserter->tables = tables;
    inserter->order = g_new0(int, line->n_jobs);
    inserter->heads = gantry_vectors_new(line->n_machines, LARGEST_VECTOR);
    inserter->tails =
        gantry_vectors_new((gsize)(line->n_jobs + 1) * line->n_machines, LARGEST_VECTOR);
    return inserter;
}

void gantry_inserter_free(GantryInserter *inserter)
{
    g_free(inserter->order);
    g_aligned_free(inserter->heads);
    g_aligned_free(inserter->tails);
    g_free(inserter);
}

gint64 gantry_inserter_try(const GantryInserter *inserter, GantryInsertions *insertions)
{
    const GantryInsertTables *tables = inserter->tables;
    const GantryLine *line = tables->line;
    const int n_lanes = tables->kernel->n_lanes;
    const int first = insertions->group * GANTRY_GROUP_SIZE;
    for (int job = first; job < MIN(first + GANTRY_GROUP_SIZE, line->n_jobs); job += n_lanes)
        tables->kernel->insert(inserter, job / n_lanes, insertions);

    const gint64 cells = (gint64)(inserter->length + 1) * (line->n_machines + 5);
    return 10 + cells * (tables->fits_narrow ? 1 : 2) * (line->setups != NULL ? 2 : 1) / 2;
}
