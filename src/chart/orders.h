/* The orders of a chart: what their bars are called, and how they are filled. */
#pragma once

#include "chart/chart.h"

/* Sets the `orders` and `swatches` of a chart that is being built, and returns the order of each
 * task of its schedule. */
int *gantry_chart_list_orders(GantryChart *chart);
