/* Draws charts on any cairo surface. A painter remembers the text that it has shaped, so keep one
 * from frame to frame and from chart to chart. It belongs to one thread. */
#pragma once

#include "chart/emphasis.h"
#include "chart/theme.h"
#include "chart/view.h"

typedef struct GantryPainter GantryPainter;

/* `family` names a font, or is NULL for the default. `font_size` is that of the smallest text, in
 * the units of the surface: about 12 for pixels. All other sizes follow from it. */
GantryPainter *gantry_painter_new(GantryThemeId theme, const char *family, double font_size);
void gantry_painter_free(GantryPainter *painter);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(GantryPainter, gantry_painter_free)

/* Sets the sizes in `view` for an area; lanes grow, within reason, to fill it. Zoom and position
 * stay: follow with gantry_view_fit() or gantry_view_clamp(). */
void gantry_painter_arrange(GantryPainter *painter, const GantryChart *chart, double width,
                            double height, GantryView *view);

/* The height at which that many lanes come closest to filling `room`. */
double gantry_painter_lane_height(const GantryPainter *painter, double room, int n_lanes);

/* Fills the view's whole area. `emphasis` may be NULL. */
void gantry_painter_paint(GantryPainter *painter, cairo_t *cr, const GantryChart *chart,
                          const GantryView *view, const GantryEmphasis *emphasis);

/* Draws over such a picture, which thus need not be painted anew while a step is dragged. */
void gantry_painter_paint_ghost(GantryPainter *painter, cairo_t *cr, const GantryChart *chart,
                                const GantryView *view, const GantryGhost *ghost);
