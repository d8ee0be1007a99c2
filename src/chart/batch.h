/* Rectangles that wait to be filled, one colour at a time. With thousands of thin bars in view,
 * that is several times faster than a fill for each. */
#pragma once

#include "chart/theme.h"
#include "chart/view.h"

/* Within a level, rectangles are filled in no particular order. */
typedef enum {
    GANTRY_LEVEL_BELOW,
    GANTRY_LEVEL_ABOVE,
} GantryLevel;

typedef struct GantryBatch GantryBatch;

GantryBatch *gantry_batch_new(void);
void gantry_batch_free(GantryBatch *batch);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryBatch, gantry_batch_free)

void gantry_batch_add(GantryBatch *batch, GantryLevel level, GantryRect rect, GantryColor color);

/* Fills the rectangles and forgets them. */
void gantry_batch_flush(GantryBatch *batch, cairo_t *cr);
