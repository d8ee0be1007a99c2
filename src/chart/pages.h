/* A chart on paper. A long or tall schedule is split over pages rather than shrunk, and each page
 * stands alone. Lengths are in points. */
#pragma once

#include "chart/chart.h"

#include <cairo.h>

/* What one page shows. */
typedef struct {
    GantryTime from;
    GantryTime to;
    int first_row;
    int end_row; /* one past its last */
} GantryPage;

typedef struct GantryPages GantryPages;

/* `width` and `height` are those of the area inside the margins; landscape suits best. */
GantryPages *gantry_pages_new(const GantryChart *chart, double width, double height);
void gantry_pages_free(GantryPages *pages);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryPages, gantry_pages_free)

/* At least 1. */
int gantry_pages_count(const GantryPages *pages);
const GantryPage *gantry_pages_get(const GantryPages *pages, int index);

/* Draws a page, counted from 0, with the corner of its area at the origin. */
void gantry_pages_paint(GantryPages *pages, cairo_t *cr, int index);
