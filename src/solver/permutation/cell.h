/* Times orders in any shop that an order decides and whose buffers are unlimited: with skipped
 * stages, releases, transfers and changeovers of both kinds. A change is timed from where it
 * begins.
 */
#pragma once

#include "shop/shop.h"

typedef struct GantryCell GantryCell;

bool gantry_cell_models(const GantryShop *shop, GantryObjective objective);

GantryCell *gantry_cell_new(const GantryShop *shop, GantryObjective objective);
void gantry_cell_free(GantryCell *cell);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryCell, gantry_cell_free)

typedef struct {
    double value;     /* of the objective, in the unit of GantryTime */
    double mean_free; /* the mean of the times at which the machines finish */
} GantryCellResult;

/* Times an order that agrees with the kept one before `position`. */
GantryCellResult gantry_cell_try(GantryCell *cell, const int *order, int position);

/* The same, and makes it the kept one. */
GantryCellResult gantry_cell_keep(GantryCell *cell, const int *order, int position);
