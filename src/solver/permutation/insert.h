/* The best place in an order for each job of a group, by makespan. Heads and tails price all places
 * of one job in O(nm) (Taillard 1990), and each lane of a vector does that for another job. */
#pragma once

#include "solver/permutation/kernels.h"

/* Group g holds this many jobs, from g times this number on. A pack is what fills one vector. */
#define GANTRY_GROUP_SIZE 16

/* A line's times as the kernel reads them; threads share this. */
typedef struct {
    const GantryLine *line;
    const GantryInsertKernel *kernel;
    bool fits_narrow;   /* whether or not the kernel is narrow */
    guint32 *durations; /* the line's, as words */
    guint32 *setups;
    gpointer pack_durations; /* vectors by pack and machine */
    gpointer setups_into;    /* vectors by pack, job before and machine */
    gpointer setups_out_of;  /* vectors by pack, job after and machine */
} GantryInsertTables;

GantryInsertTables *gantry_insert_tables_new(const GantryLine *line, const GantryKernels *kernels);
void gantry_insert_tables_free(GantryInsertTables *tables);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryInsertTables, gantry_insert_tables_free)

/* An order of some of the jobs, which the caller edits. */
struct GantryInserter {
    const GantryInsertTables *tables;
    int *order;
    int length;

    /* Private. */
    gpointer heads;
    gpointer tails;
};

GantryInserter *gantry_inserter_new(const GantryInsertTables *tables);
void gantry_inserter_free(GantryInserter *inserter);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryInserter, gantry_inserter_free)

/* Gap k lies before position k. A job that is in the order leaves its place, and may not take the
 * two gaps beside it. */
struct GantryInsertions {
    int group;
    int favoured_gap; /* a tie goes to the last gap up to this one, or else to the first */

    /* The result. Where no gap has a makespan that the lanes can hold, G_MAXINT32 and gap 0. */
    gint32 makespans[GANTRY_GROUP_SIZE];
    int gaps[GANTRY_GROUP_SIZE];
};

/* Returns the work that it took. */
gint64 gantry_inserter_try(const GantryInserter *inserter, GantryInsertions *insertions);
