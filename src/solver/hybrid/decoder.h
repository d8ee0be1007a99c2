/* Turns a list of all jobs into a schedule of a line with unlimited buffers. The first stage takes
 * the jobs in the list's order and the others as they arrive. */
#pragma once

#include "solver/hybrid/line.h"

/* What a list comes to, in grains. */
typedef struct {
    int makespan;
    double finishes; /* the sum of the times at which the machines end their last jobs */
} GantryListOutcome;

typedef struct GantryDecoder GantryDecoder;

/* Each job goes to the machine where it ends first, counting the time that it takes there,
 * changeover included, `thrift` times more. */
GantryDecoder *gantry_decoder_new(const GantryHybrid *line, int thrift);
void gantry_decoder_free(GantryDecoder *decoder);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryDecoder, gantry_decoder_free)

/* Writes the decisions to `plan` too, unless that is NULL. */
GantryListOutcome gantry_decoder_run(GantryDecoder *decoder, const int *list, GantryPlan *plan);
