/* The desk's schedule as sortable tables. The row under the cursor is the desk's selection, and
 * Enter shows it in the chart. */
#pragma once

#include "app/grid/grid.h"
#include "app/schedule/desk.h"

/* Each goes in a GtkScrolledWindow. The desk must outlive it. */
GantryGrid *gantry_order_table_new(GantryDesk *desk);
GantryGrid *gantry_task_table_new(GantryDesk *desk);
