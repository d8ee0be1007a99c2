/* The steps in which chart.c builds a chart, in their order. */
#pragma once

#include "chart/chart.h"

/* orders.c: sets `orders`, and the `order` of each bar. */
void gantry_chart_list_orders(GantryChart *chart);

/* swatches.c: sets `swatches`, and the `swatch` of each order. */
void gantry_chart_choose_fills(GantryChart *chart, GantryColoring coloring);

/* rows.c: sets `rows` and `row_of_machine`, and the `row` of each bar. */
void gantry_chart_list_rows(GantryChart *chart, const GantryChartOptions *options);

/* queues.c: sets `queues`, once the orders have their steps. */
void gantry_chart_count_queues(GantryChart *chart);
