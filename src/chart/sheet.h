/* A chart that stands alone, as a page or a picture: under a title and its key figures. */
#pragma once

#include "chart/painter.h"

/* The height of all that stands above the view. */
double gantry_sheet_header_height(GantryPainter *painter);

/* `page`, such as "Page 1 of 3", may be NULL. */
void gantry_sheet_paint(GantryPainter *painter, cairo_t *cr, const GantryChart *chart,
                        const GantryView *view, const char *page);

/* The project's name, or a stand-in. */
const char *gantry_sheet_title(const GantryChart *chart);

/* The scale at which most bars of the view's height can carry their labels; 0 without bars. */
double gantry_sheet_legible_scale(GantryPainter *painter, const GantryChart *chart,
                                  const GantryView *view);
