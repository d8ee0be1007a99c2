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

/* Takes the job off the board and puts it back earlier or later, perhaps on another route. */
bool gantry_board_shift_job(GantryBoard *board, int op, GantryRandom *random);

/* Which steps of two jobs a move takes, counted from the operations that it is given. */
typedef enum {
    GANTRY_EXTENT_WHOLE,
    GANTRY_EXTENT_ONWARD,
    GANTRY_EXTENT_SO_FAR,
} GantryExtent;

/* The jobs of two operations take each other's turns wherever they can. */
bool gantry_board_trade_jobs(GantryBoard *board, int op, int other, GantryExtent extent);

/* The job of `op` goes to the far side of the other job wherever they can meet. */
bool gantry_board_pass_job(GantryBoard *board, int op, int other, GantryExtent extent);

/* Brings the job's later steps behind `op`, which ends at `moment`: late enough for that if
 * `in_time`, and else only just. */
bool gantry_board_push_later_steps(GantryBoard *board, int op, GantryTime moment, bool in_time);
