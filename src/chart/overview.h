/* A whole chart in miniature, for a strip that shows where the view is. */
#pragma once

#include "chart/theme.h"

/* Fills the area from the origin. Its width spans gantry_view_time_range(). */
void gantry_overview_paint(cairo_t *cr, const GantryTheme *theme, const GantryChart *chart,
                           int width, int height);
