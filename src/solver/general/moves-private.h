/* What the moves of single operations (moves.c) and of whole jobs (job-moves.c) share. */
#pragma once

#include "solver/general/moves.h"

/* The slots strictly between two others. */
typedef struct {
    int after;
    int before;
} GantryGap;

/* The gap in front of a machine's operation of that index. */
static inline GantryGap gantry_board_gap(const GantryBoard *board, int machine, int index)
{
    const GantryLane *lane = &board->lanes[machine];
    return (GantryGap){
        index > 0 ? board->nodes[lane->operations[index - 1]].slot : -1,
        index < lane->length ? board->nodes[lane->operations[index]].slot : board->n_slots,
    };
}

/* Drops `op` in the first empty slot from `slot` on, going up (1) or down (-1); false if there is
 * none. */
static inline bool gantry_board_drop_near(GantryBoard *board, int op, int choice, int slot,
                                          int direction)
{
    for (; slot >= 0 && slot < board->n_slots; slot += direction) {
        if (board->occupants[slot] == GANTRY_NONE) {
            gantry_board_drop(board, op, choice, slot);
            return true;
        }
    }
    return false;
}

/* A distance of at least 1, mostly small, in either direction. */
static inline int gantry_random_offset(GantryRandom *random)
{
    const guint64 bits = gantry_random_next(random);
    const int scale = __builtin_ctzll(bits | 1U << 12) / 2;
    const int distance = (1 << scale) + (int)(bits >> 32 & ((1U << scale) - 1));
    return bits >> 63 ? distance : -distance;
}

/* Takes the job off the board and puts it back earlier or later, perhaps on another route. */
bool gantry_board_shift_job(GantryBoard *board, int op, GantryRandom *random);

/* The jobs of two operations take each other's turns wherever they can. */
bool gantry_board_trade_jobs(GantryBoard *board, int op, int other);
