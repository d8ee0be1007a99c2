/* Random changes to a board. */
#pragma once

#include "solver/general/board.h"

/* Lifts and drops a few operations around `op`, which is on the board. Returns false if the move
 * came to nothing; the trial must then be undone like any other. */
bool gantry_board_move(GantryBoard *board, int op, GantryRandom *random);
