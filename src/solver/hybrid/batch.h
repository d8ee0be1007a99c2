/* Decodes several lists of a plain line at once, one in each lane of the processor's vector
 * registers. The outcomes are those of the decoder. */
#pragma once

#include "solver/hybrid/decoder.h"

#define GANTRY_BATCH_SIZE 8

/* The job at one position of each list. */
typedef struct {
    int of[GANTRY_BATCH_SIZE];
} GantryBatchRow;

typedef struct GantryListBatch GantryListBatch;

/* NULL unless the line is plain, without skips, limited buffers or steps of no length. */
GantryListBatch *gantry_list_batch_new(const GantryHybrid *line);
void gantry_list_batch_free(GantryListBatch *batch);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryListBatch, gantry_list_batch_free)

/* Takes a row for each job, which it overwrites, and gives GANTRY_BATCH_SIZE outcomes. */
void gantry_list_batch_run(const GantryListBatch *batch, GantryBatchRow *rows,
                           GantryListOutcome *outcomes);
