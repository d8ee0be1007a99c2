/* Beam search on a line without changeovers (Libralesso, Focke, Secardin, Jost 2022). It builds
 * orders job by job, and keeps at each level the nodes that a guide likes best. */
#pragma once

#include "solver/permutation/kernels.h"
#include "solver/permutation/order.h"

/* Other orders grow at the front. */
static inline bool gantry_beam_grows_at_both_ends(const GantryLine *line)
{
    return line->kind == GANTRY_LINE_PLAIN && !line->is_sum;
}

/* What a guide minds. At both ends, only `idle` counts. */
typedef struct {
    double idle;    /* the weight of the machines' idle time */
    double tilt;    /* how much more of that lies on the first machines than on the last */
    double size;    /* the preference for short jobs first, or for long ones if negative */
    double horizon; /* the share of the time left over which waiting jobs are thought to end */
    const double *wastes; /* by job, the idle time that it is expected to cause; or NULL */
} GantryBeamGuide;

typedef struct GantryBeam GantryBeam;

GantryBeam *gantry_beam_new(GantryRecord *record, const GantryLine *line,
                            const GantryKernels *kernels);
void gantry_beam_free(GantryBeam *beam);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryBeam, gantry_beam_free)

typedef struct {
    double value;     /* of the best order that it completed, or INFINITY */
    const int *order; /* that order, until the next pass; or NULL */
    bool is_proof;    /* it dropped no node, so the record is optimal */
    bool is_narrowed; /* for lack of time or memory */
} GantryBeamResult;

/* One pass, whose best order goes to the record. It narrows as far as it must in order to end
 * within the worker's slice. */
GantryBeamResult gantry_beam_pass(GantryBeam *beam, const GantryBeamGuide *guide, int width);

/* Narrow passes and then a wide one, for at most the worker's slice. A proof raises the worker's
 * bound. */
void gantry_beam_search(GantryRecord *record, const GantryLine *line);
