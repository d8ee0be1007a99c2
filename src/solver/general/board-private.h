/* What the board's layout (board.c) and its timing (board-times.c) share. */
#pragma once

#include "solver/general/board.h"

/* Puts a plan's operations on the board, without times. */
void gantry_board_lay_out(GantryBoard *board, const GantryPlan *plan);

/* Writes the operations into `board->plan` in the order of their slots. */
void gantry_board_list(GantryBoard *board);

/* Where buffers are limited: times `board->plan` with the placer, and sets the totals, if its cost
 * is at most `limit`; and lays out what the placer made of it. */
bool gantry_board_replay(GantryBoard *board, double limit);
void gantry_board_adopt_replay(GantryBoard *board);

static inline void gantry_board_mark(GantryBoard *board, int slot)
{
    board->stale[(guint)slot / 64] |= (guint64)1 << ((guint)slot % 64);
}

/* Adds (1) or takes away (-1) what an operation's times bring to the totals. */
static inline void gantry_board_count_operation(GantryBoard *board, int op, int sign)
{
    const GantryNode *node = &board->nodes[op];
    if (node->is_last) {
        board->totals.job_cost += sign * gantry_guide_cost(board->guide, node->job, node->end);
        board->totals.job_value += sign * gantry_guide_value(board->guide, node->job, node->end);
    }
    if (node->is_pinned)
        board->totals.overrun += sign * MIN(node->start - board->plan->pin[op], GANTRY_TIME_LIMIT);
}
