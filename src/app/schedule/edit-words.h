/* What the Schedule page says about an order, a step and an edit. All of it is plain text. */
#pragma once

#include "analysis/edit.h"
#include "chart/chart.h"
#include "model/display.h"

/* "3 h 10 min late", "On time" or "Not scheduled"; empty for an order without a due date. */
GantryPhrase gantry_order_standing(const GantryChart *chart, int order);

/* "Why Is This Late?", or the like for an order that is not. */
const char *gantry_order_question(const GantryChartOrder *order);

/* "Cable tray × 120"; may be empty. */
GantryPhrase gantry_order_lot(const GantryChart *chart, int order);

/* "Step 2: Bend" */
GantryPhrase gantry_step_title(const GantryChart *chart, const GantryChartBar *bar);

/* A few lines: where the edit puts a step of `order`, and what it does to the key figures. */
char *gantry_edit_describe(const GantryChart *chart, int order, const GantryEdit *edit);
