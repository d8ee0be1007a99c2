/* What a sum objective gains or loses when one job of an order moves, for several neighbouring
 * targets at once; and annealing on that. */
#pragma once

#include "solver/permutation/kernels.h"
#include "solver/permutation/order.h"

#define GANTRY_SHIFT_TARGETS 8

/* A complete order with its times. */
struct GantryShifter {
    const GantryLine *line;
    const GantryKernels *kernels;
    int *order;

    /* By position, and once more for the end. */
    gint32 *heads;       /* when each machine is free for it */
    double *costs;       /* of the jobs before it */
    double *late_weight; /* of the late jobs from it on */

    gpointer scratch; /* private */
};

GantryShifter *gantry_shifter_new(const GantryLine *line, const GantryKernels *kernels);
void gantry_shifter_free(GantryShifter *shifter);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryShifter, gantry_shifter_free)

/* Call after changing the order from that position on. Returns the work that it took. */
gint64 gantry_shifter_retime(GantryShifter *shifter, int position);

struct GantryShifts {
    int from; /* position */
    int first_target;
    float limit;

    /* The result, in single precision. It is INFINITY for `from` itself and beyond the last
     * position, and may be so for a change of at least `limit`. */
    float changes[GANTRY_SHIFT_TARGETS];
};

/* Returns the work that it took. */
gint64 gantry_shifter_try(const GantryShifter *shifter, GantryShifts *shifts);

/* Anneals from the record for the rest of the worker's slice. */
void gantry_shift_search(GantryRecord *record, const GantryLine *line);
