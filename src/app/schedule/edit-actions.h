/* The actions "edit.NAME", which change the schedule at the board's selection, and their menus. */
#pragma once

#include "app/schedule/board.h"

#include <gtk/gtk.h>

void gantry_edit_actions_install(GtkWidget *widget, GantryBoard *board);

/* What can be done with the selection. */
GMenuModel *gantry_edit_menu_for_selection(GantryBoard *board);

/* What can be done at an empty place of the chart. */
GMenuModel *gantry_edit_menu_for_moment(GantryBoard *board, GantryTime moment);

/* Whether the order has steps, and every one is pinned. */
bool gantry_edit_order_is_pinned(const GantryChartOrder *order);
