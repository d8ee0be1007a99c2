/* The board's schedule as sortable tables. The row under the cursor is the board's selection, and
 * Enter shows it in the chart. */
#pragma once

#include "app/grid/grid.h"
#include "app/schedule/board.h"

/* Each goes in a GtkScrolledWindow. The board must outlive it. */
GantryGrid *gantry_order_table_new(GantryBoard *board);
GantryGrid *gantry_step_table_new(GantryBoard *board);
