/* Drawing straight into the pixels of an image. A frame has thousands of tiny fills and labels, and
 * for those cairo's way to the pixels costs several times as much as setting them. */
#pragma once

#include "chart/theme.h"
#include "chart/view.h"

/* The part of an image that a cairo context draws on. */
typedef struct {
    cairo_surface_t *image;
    guchar *pixels;
    int stride;
    int scale; /* pixels to a unit of the context */
    int x;     /* where its origin lies */
    int y;
    cairo_rectangle_int_t clip;
} GantryRaster;

/* False unless `cr` draws on a colour image, on whole pixels, within one rectangle. The raster
 * holds until the context's clip or matrix changes; cairo may draw meanwhile. */
bool gantry_raster_begin(GantryRaster *raster, cairo_t *cr);
void gantry_raster_end(const GantryRaster *raster);

/* Covers the nearest whole pixels. */
void gantry_raster_fill(const GantryRaster *raster, GantryRect rect, GantryColor color);

/* Diagonal lines a unit wide, which rise to the right if `slant` is 1 and fall if it is -1. */
void gantry_raster_hatch(const GantryRaster *raster, GantryRect rect, int pitch, int slant,
                         GantryColor color);

/* Lays the colour over opaque pixels, through an A8 image whose corner is put at that point. */
void gantry_raster_stamp(const GantryRaster *raster, cairo_surface_t *mask, double x, double y,
                         GantryColor color);

/* Fills rectangles that lie on whole hairlines, on any surface and in the fastest way. */
void gantry_fill_rects(cairo_t *cr, const GantryRect *rects, guint count, GantryColor color);
