/* The selected order and step: their facts, what can be done with them, and why the order ends when
 * it does. */
#pragma once

#include "app/schedule/desk.h"

#include <adwaita.h>

#define GANTRY_TYPE_ORDER_INSPECTOR (gantry_order_inspector_get_type())
G_DECLARE_FINAL_TYPE(GantryOrderInspector, gantry_order_inspector, GANTRY, ORDER_INSPECTOR, AdwBin)

void gantry_order_inspector_attach(GantryOrderInspector *self, GantryDesk *desk);
