/* The template of the insertion kernel. All lanes walk along the same order, and each passes over
 * its own job. */
#pragma once

#include "solver/permutation/insert.h"
#include "solver/permutation/lanes.h"

/* One job of the order, as a walk in either direction meets it. */
typedef struct {
    const guint32 *durations;
    const guint32 *setups; /* between it and the job that the walk met before */
    const guint32 *bridge; /* the same for the lane that passed over that job */
    Lanes passes;          /* the mask of the lane whose job it is */
    Lanes bridges;
} Visit;

KERNEL_PART int job_at(const GantryInserter *inserter, int position)
{
    const bool is_inside = position >= 0 && position < inserter->length;
    return is_inside ? inserter->order[position] : inserter->tables->line->n_jobs;
}

KERNEL_PART const guint32 *setups_between(const GantryInserter *inserter, int a, int b)
{
    const GantryInsertTables *tables = inserter->tables;
    return &tables->setups[gantry_line_setup_index(tables->line, job_at(inserter, MIN(a, b)),
                                                   job_at(inserter, MAX(a, b)))];
}

/* Carries the times of the machines over one job, forward (`way` is 1) or backward (-1). Masks cost
 * time, and most jobs need none. */
KERNEL_PART void carry(GantryLineKind kind, int way, bool is_masked, int m, const Visit *visit,
                       const Lanes *from, Lanes *to)
{
    const int first = way > 0 ? 0 : m - 1;
    Lanes time = from[first];
#pragma GCC unroll 4
    for (int left = m, i = first; left > 0; left--, i += way) {
        const Lanes duration = lanes_of_word(visit->durations[i]);
        if (kind == GANTRY_LINE_BLOCKING) {
            time = lanes_add(time, duration);
            time = left > 1 ? lanes_max(time, from[i + way]) : time;
        } else if (kind == GANTRY_LINE_SETUPS) {
            Lanes setup = lanes_of_word(visit->setups[i]);
            if (is_masked)
                setup = lanes_choose(visit->bridges, lanes_of_word(visit->bridge[i]), setup);
            time = lanes_add(lanes_max(time, lanes_add(from[i], setup)), duration);
        } else {
            time = lanes_add(lanes_max(time, from[i]), duration);
        }
        to[i] = is_masked ? lanes_choose(visit->passes, from[i], time) : time;
    }
}

KERNEL_PART void walk_over(GantryLineKind kind, int way, const GantryInserter *inserter, int pack,
                           int position, const Lanes *from, Lanes *to)
{
    const int m = inserter->tables->line->n_machines;
    const Lanes jobs = lanes_counting_from(pack * LANE_COUNT);
    const int job = inserter->order[position];
    Visit visit = {.durations = &inserter->tables->durations[(gsize)job * m]};
    bool is_masked = job / LANE_COUNT == pack;
    if (kind == GANTRY_LINE_SETUPS) {
        const int met = job_at(inserter, position - way);
        visit.setups = setups_between(inserter, position, position - way);
        visit.bridge = setups_between(inserter, position, position - 2 * way);
        visit.bridges = (Lanes)(jobs == lanes_of(met));
        is_masked |= met / LANE_COUNT == pack;
    }
    visit.passes = (Lanes)(jobs == lanes_of(job));
    if (is_masked)
        carry(kind, way, true, m, &visit, from, to);
    else
        carry(kind, way, false, m, &visit, from, to);
}

KERNEL_PART Lanes makespans_at(GantryLineKind kind, const GantryInserter *inserter, int pack,
                               int gap)
{
    const GantryInsertTables *tables = inserter->tables;
    const gsize m = tables->line->n_machines;
    const Lanes *heads = inserter->heads;
    const Lanes *tails = (const Lanes *)inserter->tails + gap * m;
    const Lanes *durations = (const Lanes *)tables->pack_durations + pack * m;
    const gsize first_row = (gsize)pack * (tables->line->n_jobs + 1);
    const gsize into = (first_row + job_at(inserter, gap - 1)) * m;
    const gsize out_of = (first_row + job_at(inserter, gap)) * m;

    Lanes time = heads[0];
    Lanes makespans = {0};
#pragma GCC unroll 4
    for (gsize i = 0; i < m; i++) {
        Lanes tail = tails[i];
        if (kind == GANTRY_LINE_BLOCKING) {
            time = lanes_add(time, durations[i]);
            time = i + 1 < m ? lanes_max(time, heads[i + 1]) : time;
        } else if (kind == GANTRY_LINE_SETUPS) {
            const Lanes ready = lanes_add(heads[i], ((const Lanes *)tables->setups_into)[into + i]);
            time = lanes_add(lanes_max(time, ready), durations[i]);
            tail = lanes_add(tail, ((const Lanes *)tables->setups_out_of)[out_of + i]);
        } else {
            time = lanes_add(lanes_max(time, heads[i]), durations[i]);
        }
        makespans = lanes_max(makespans, lanes_add(time, tail));
    }
    return makespans;
}

KERNEL_PART void insert_for(GantryLineKind kind, const GantryInserter *inserter, int pack,
                            GantryInsertions *insertions)
{
    const gsize m = inserter->tables->line->n_machines;
    Lanes *heads = inserter->heads;
    Lanes *tails = inserter->tails;
    for (gsize i = 0; i < m; i++)
        heads[i] = tails[inserter->length * m + i] = (Lanes){0};
    for (int k = inserter->length - 1; k >= 0; k--)
        walk_over(kind, -1, inserter, pack, k, &tails[(k + 1) * m], &tails[k * m]);

    const Lanes jobs = lanes_counting_from(pack * LANE_COUNT);
    Lanes best = lanes_of(LANE_MAX);
    Lanes gaps = {0};
    for (int gap = 0; gap <= inserter->length; gap++) {
        const Lanes makespans = makespans_at(kind, inserter, pack, gap);
        const Lanes is_beside = (Lanes)(jobs == lanes_of(job_at(inserter, gap - 1))) |
                                (Lanes)(jobs == lanes_of(job_at(inserter, gap)));
        const Lanes is_better = gap <= insertions->favoured_gap ? (Lanes)(makespans <= best)
                                                                : (Lanes)(makespans < best);
        best = lanes_choose(is_better & ~is_beside, makespans, best);
        gaps = lanes_choose(is_better & ~is_beside, lanes_of(gap), gaps);
        if (gap < inserter->length)
            walk_over(kind, 1, inserter, pack, gap, heads, heads);
    }

    const int first = pack * LANE_COUNT % GANTRY_GROUP_SIZE;
    for (int lane = 0; lane < LANE_COUNT; lane++) {
        insertions->makespans[first + lane] = best[lane] < LANE_MAX ? best[lane] : G_MAXINT32;
        insertions->gaps[first + lane] = best[lane] < LANE_MAX ? gaps[lane] : 0;
    }
}

KERNEL void insert(const GantryInserter *shared, int pack, GantryInsertions *insertions)
{
    /* Copies, which the compiler need not read again after each store of a vector. */
    const GantryLine line = *shared->tables->line;
    GantryInsertTables tables = *shared->tables;
    GantryInserter inserter = *shared;
    tables.line = &line;
    inserter.tables = &tables;

    if (line.kind == GANTRY_LINE_BLOCKING)
        insert_for(GANTRY_LINE_BLOCKING, &inserter, pack, insertions);
    else if (line.kind == GANTRY_LINE_SETUPS)
        insert_for(GANTRY_LINE_SETUPS, &inserter, pack, insertions);
    else
        insert_for(GANTRY_LINE_PLAIN, &inserter, pack, insertions);
}
