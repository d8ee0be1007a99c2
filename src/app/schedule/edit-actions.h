/* The actions "edit.NAME", which change the schedule at the desk's selection, and their menus. */
#pragma once

#include "app/schedule/desk.h"

#include <gtk/gtk.h>

void gantry_edit_actions_install(GtkWidget *widget, GantryDesk *desk);

/* What can be done with the selection. */
GMenuModel *gantry_edit_menu_for_selection(GantryDesk *desk);

/* What can be done at an empty place of the chart. */
GMenuModel *gantry_edit_menu_for_moment(GantryDesk *desk, GantryTime moment);

/* Whether the order has steps, and every one is pinned. */
bool gantry_edit_order_is_pinned(const GantryChartOrder *order);
