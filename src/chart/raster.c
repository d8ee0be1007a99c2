#include "chart/raster.h"

#include <math.h>
#include <string.h>

#define OPAQUE 0xff000000U

/* Pixels that are set in one go. */
#define BLOCK 4

static bool is_color_image(cairo_surface_t *surface)
{
    if (cairo_surface_get_type(surface) != CAIRO_SURFACE_TYPE_IMAGE)
        return false;
    const cairo_format_t format = cairo_image_surface_get_format(surface);
    return format == CAIRO_FORMAT_ARGB32 || format == CAIRO_FORMAT_RGB24;
}

/* False unless units map to whole pixels. */
static bool find_origin(GantryRaster *raster, cairo_t *cr)
{
    cairo_matrix_t matrix;
    double across = 0;
    double down = 0;
    double left = 0;
    double top = 0;
    cairo_get_matrix(cr, &matrix);
    cairo_surface_get_device_scale(raster->image, &across, &down);
    cairo_surface_get_device_offset(raster->image, &left, &top);
    left += matrix.x0 * across;
    top += matrix.y0 * down;
    raster->scale = (int)across;
    raster->x = (int)left;
    raster->y = (int)top;
    return matrix.xx == 1 && matrix.yy == 1 && matrix.xy == 0 && matrix.yx == 0 &&
           raster->scale == across && across == down && raster->x == left && raster->y == top;
}

/* The pixels of a rectangle that lie within `bounds`; there are none unless both sides are
 * positive. */
static cairo_rectangle_int_t pixels_of(const GantryRaster *raster, GantryRect rect,
                                       cairo_rectangle_int_t bounds)
{
    const double left = raster->x + rect.x * raster->scale + 0.5;
    const double top = raster->y + rect.y * raster->scale + 0.5;
    const int right_end = bounds.x + bounds.width;
    const int bottom_end = bounds.y + bounds.height;
    const int x = (int)CLAMP(left, bounds.x, right_end);
    const int y = (int)CLAMP(top, bounds.y, bottom_end);
    const int right = (int)CLAMP(left + rect.width * raster->scale, bounds.x, right_end);
    const int bottom = (int)CLAMP(top + rect.height * raster->scale, bounds.y, bottom_end);
    return (cairo_rectangle_int_t){x, y, right - x, bottom - y};
}

static bool find_clip(GantryRaster *raster, cairo_t *cr)
{
    const cairo_rectangle_int_t whole = {0, 0, cairo_image_surface_get_width(raster->image),
                                         cairo_image_surface_get_height(raster->image)};
    cairo_rectangle_list_t *list = cairo_copy_clip_rectangle_list(cr);
    const bool is_rectangle = list->status == CAIRO_STATUS_SUCCESS && list->num_rectangles == 1;
    if (is_rectangle) {
        const cairo_rectangle_t *clip = list->rectangles;
        raster->clip =
            pixels_of(raster, (GantryRect){clip->x, clip->y, clip->width, clip->height}, whole);
    }
    cairo_rectangle_list_destroy(list);
    return is_rectangle;
}

bool gantry_raster_begin(GantryRaster *raster, cairo_t *cr)
{
    raster->image = cairo_get_group_target(cr);
    if (!is_color_image(raster->image) || !find_origin(raster, cr) || !find_clip(raster, cr))
        return false;
    cairo_surface_flush(raster->image);
    raster->pixels = cairo_image_surface_get_data(raster->image);
    raster->stride = cairo_image_surface_get_stride(raster->image);
    return raster->pixels != NULL;
}

void gantry_raster_end(const GantryRaster *raster)
{
    cairo_surface_mark_dirty(raster->image);
}

static guint32 *line_of(const GantryRaster *raster, int y)
{
    return (guint32 *)(void *)(raster->pixels + (gssize)y * raster->stride);
}

/* `width` is at least a block; the last block may overlap the one before. */
static void fill_line(guint32 *line, int width, guint32 pixel)
{
    const guint32 block[BLOCK] = {pixel, pixel, pixel, pixel};
    for (int x = 0; x < width - BLOCK; x += BLOCK)
        memcpy(line + x, block, sizeof block);
    memcpy(line + width - BLOCK, block, sizeof block);
}

void gantry_raster_fill(const GantryRaster *raster, GantryRect rect, GantryColor color)
{
    const cairo_rectangle_int_t area = pixels_of(raster, rect, raster->clip);
    const guint32 pixel = OPAQUE | color;
    const gssize pitch = raster->stride / (gssize)sizeof pixel;
    guint32 *corner = line_of(raster, area.y) + area.x;
    if (area.width >= BLOCK) {
        for (int y = 0; y < area.height; y++)
            fill_line(corner + y * pitch, area.width, pixel);
        return;
    }
    for (int x = 0; x < area.width; x++)
        for (int y = 0; y < area.height; y++)
            corner[y * pitch + x] = pixel;
}

void gantry_raster_hatch(const GantryRaster *raster, GantryRect rect, int pitch, int slant,
                         GantryColor color)
{
    const cairo_rectangle_int_t area = pixels_of(raster, rect, raster->clip);
    const int period = pitch * raster->scale;
    const int end = area.x + area.width;
    for (int y = area.y; y < area.y + area.height; y++) {
        guint32 *line = line_of(raster, y);
        const int phase = ((area.x + slant * y) % period + period) % period;
        for (int first = area.x - phase; first < end; first += period)
            for (int x = MAX(first, area.x); x < MIN(first + raster->scale, end); x++)
                line[x] = OPAQUE | color;
    }
}

/* `cover` is from 0 to 255. Red and blue are mixed in one go. */
static guint32 blend(guint32 below, GantryColor color, guint32 cover)
{
    const guint32 share = cover + (cover >> 7);
    const guint32 red_blue = ((color & 0xff00ff) * share + (below & 0xff00ff) * (256 - share)) >> 8;
    const guint32 green = ((color & 0xff00) * share + (below & 0xff00) * (256 - share)) >> 8;
    return OPAQUE | (red_blue & 0xff00ff) | (green & 0xff00);
}

void gantry_raster_stamp(const GantryRaster *raster, cairo_surface_t *mask, double x, double y,
                         GantryColor color)
{
    const double scale = raster->scale;
    const GantryRect rect = {rint(x), rint(y), cairo_image_surface_get_width(mask) / scale,
                             cairo_image_surface_get_height(mask) / scale};
    const cairo_rectangle_int_t area = pixels_of(raster, rect, raster->clip);
    if (area.width <= 0 || area.height <= 0)
        return;
    const gssize stride = cairo_image_surface_get_stride(mask);
    const int cut_left = area.x - raster->x - (int)(rect.x * scale);
    const int cut_top = area.y - raster->y - (int)(rect.y * scale);
    const guchar *cover = cairo_image_surface_get_data(mask) + cut_top * stride + cut_left;
    for (int row = 0; row < area.height; row++, cover += stride) {
        guint32 *line = line_of(raster, area.y + row) + area.x;
        for (int i = 0; i < area.width; i++)
            line[i] = blend(line[i], color, cover[i]);
    }
}

void gantry_fill_rects(cairo_t *cr, const GantryRect *rects, guint count, GantryColor color)
{
    GantryRaster raster;
    if (gantry_raster_begin(&raster, cr)) {
        for (guint i = 0; i < count; i++)
            gantry_raster_fill(&raster, rects[i], color);
        gantry_raster_end(&raster);
        return;
    }
    for (guint i = 0; i < count; i++)
        cairo_rectangle(cr, rects[i].x, rects[i].y, rects[i].width, rects[i].height);
    gantry_color_use(cr, color);
    cairo_fill(cr);
}
