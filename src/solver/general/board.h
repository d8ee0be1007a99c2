/* A plan laid out for quick trial moves.
 *
 * Each operation stands in a slot of one long, mostly empty row, which is roughly in order of time.
 * The slots order every machine, and a move keeps each job's steps in slot order, so no move can
 * make a cycle. A trial lifts and drops a few operations, re-times only what they shift, and is
 * then kept or undone. */
#pragma once

#include "solver/general/guide.h"
#include "solver/placer.h"

typedef struct {
    GantryTime start;
    GantryTime end;
    GantryTime duration;
    GantryTime changeover;
    GantryTime lag; /* the transfer from its job's operation before, or the job's ready time */
    int slot;       /* GANTRY_NONE while it is off the board */
    int choice;
    int machine;
    int before; /* on the machine, or GANTRY_NONE */
    int after;
    int job;
    bool is_first; /* of its route */
    bool is_last;
    bool is_pinned;
} GantryNode;

/* A machine's operations in order. */
typedef struct {
    int *operations;
    int length;
    int *block_sizes; /* by family block; only where families stay together */
} GantryLane;

typedef struct {
    int operation;
    int slot;
    int choice;
} GantryLift;

typedef struct {
    int operation;
    GantryTime start;
    GantryTime end;
} GantryRetiming;

typedef struct {
    const GantryShop *shop;
    const GantryGuide *guide;
    GantryNode *nodes; /* by operation */
    GantryLane *lanes; /* by machine */
    int *occupants;    /* by slot: an operation, or GANTRY_NONE */
    int n_slots;
    int *routes; /* by job */
    GantryTotals totals;
    gint64 work; /* counted since the caller last took it */

    /* A trial is given up once its delays, less its gains, add up to this; each operation counts
     * with at most a mean duration. Such a move seldom pays, and it is the dearest to time. */
    GantryTime patience;

    /* Private. */
    GantryPlan *plan;    /* holds the pins, and is filled in on demand */
    GantryPlan *adopted; /* this and the next two only where buffers are limited */
    GantryPlacer *placer;
    GantryTimetable *timetable;
    GantryTotals kept_totals;
    GantryLift *lifts; /* where each lifted or dropped operation was before, in order */
    int n_lifts;
    int most_lifts;
    int *touched; /* operations whose neighbours changed */
    int n_touched;
    GantryRetiming *retimings;
    int n_retimings;
    guint64 *stale; /* a bit for each slot whose times may be out of date */
} GantryBoard;

/* `plan` is complete, and must be free of deadlock; it may miss pins and split families. */
GantryBoard *gantry_board_new(const GantryPlan *plan, const GantryGuide *guide);
void gantry_board_free(GantryBoard *board);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryBoard, gantry_board_free)

/* Between trials: lays out another plan; spreads the operations evenly by their starts; prices the
 * jobs again after the guide has changed; gives the plan, which holds until the next trial. */
void gantry_board_load(GantryBoard *board, const GantryPlan *plan);
void gantry_board_spread(GantryBoard *board);
void gantry_board_reprice(GantryBoard *board);
const GantryPlan *gantry_board_plan(GantryBoard *board);

/* A trial may lift and drop each operation of two of the longest routes this often. */
#define GANTRY_BOARD_LIFTS_PER_STEP 8

void gantry_board_lift(GantryBoard *board, int op);
void gantry_board_drop(GantryBoard *board, int op, int choice, int slot);

/* Times the trial, and returns whether its cost is at most `limit`. It gives up early if it can. */
bool gantry_board_try(GantryBoard *board, double limit);

/* Each trial ends with one of these; only one that gantry_board_try() accepted may be kept. */
void gantry_board_keep(GantryBoard *board);
void gantry_board_undo(GantryBoard *board);

/* How many of a machine's operations stand before that slot. */
static inline int gantry_board_lane_index(const GantryBoard *board, int machine, int slot)
{
    const GantryLane *lane = &board->lanes[machine];
    int low = 0;
    for (int count = lane->length; count > 0; count /= 2) {
        const bool is_before = board->nodes[lane->operations[low + count / 2]].slot < slot;
        low += is_before ? count - count / 2 : 0;
    }
    return low;
}

/* How many of a machine's operations are more than half done at that moment. */
static inline int gantry_board_lane_index_at(const GantryBoard *board, int machine,
                                             GantryTime moment)
{
    const GantryLane *lane = &board->lanes[machine];
    int low = 0;
    for (int count = lane->length; count > 0; count /= 2) {
        const GantryNode *node = &board->nodes[lane->operations[low + count / 2]];
        low += node->start + node->end < 2 * moment ? count - count / 2 : 0;
    }
    return low;
}

static inline GantryTime gantry_board_arrival(const GantryBoard *board, int op)
{
    const GantryNode *node = &board->nodes[op];
    return node->is_first ? node->lag : node[-1].end + node->lag;
}
