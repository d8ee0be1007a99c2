#include "chart/painter.h"

#include "chart/layers.h"

#include <math.h>

/* In ems. */
#define HEADING_HEIGHT 1.7
#define LOWEST_LANE 2.1
#define HIGHEST_LANE 7.0

/* The names never take more of the width than this. */
#define NAMES_SHARE 0.35

/* A row that shows less than this, through rounding, is out of view. */
#define SLIVER 0.01

struct GantryPainter {
    GantryCanvas canvas;
};

GantryPainter *gantry_painter_new(GantryThemeId theme, const char *family, double font_size)
{
    g_return_val_if_fail(font_size > 0, NULL);

    GantryPainter *painter = g_new0(GantryPainter, 1);
    painter->canvas.theme = gantry_theme_get(theme);
    painter->canvas.labels = gantry_labels_new(family, font_size);
    painter->canvas.batch = gantry_batch_new();
    painter->canvas.em = font_size;
    return painter;
}

void gantry_painter_free(GantryPainter *painter)
{
    if (painter == NULL)
        return;
    gantry_labels_free(painter->canvas.labels);
    gantry_batch_free(painter->canvas.batch);
    g_free(painter);
}

GantryCanvas gantry_painter_canvas(GantryPainter *painter, cairo_t *cr)
{
    GantryCanvas canvas = painter->canvas;
    canvas.cr = cr;
    return canvas;
}

double gantry_painter_lane_height(const GantryPainter *painter, double room, int n_lanes)
{
    const double em = painter->canvas.em;
    return floor(CLAMP(room / MAX(n_lanes, 1), LOWEST_LANE * em, HIGHEST_LANE * em));
}

void gantry_painter_arrange(GantryPainter *painter, const GantryChart *chart, double width,
                            double height, GantryView *view)
{
    const GantryCanvas *canvas = &painter->canvas;
    view->gaps = chart->gaps;
    view->width = width;
    view->height = height;
    view->names_width = fmin(gantry_names_width(canvas, chart), floor(NAMES_SHARE * width));
    view->axis_height = gantry_axis_height(canvas, chart);
    view->legend_height = gantry_legend_height(canvas, chart, width);
    view->heading_height = round(HEADING_HEIGHT * canvas->em);

    const double headings = (chart->n_rows - chart->n_lanes) * view->heading_height;
    view->lane_height = gantry_painter_lane_height(
        painter, gantry_view_body(view).height - headings, chart->n_lanes);
}

/* The layers with thousands of strokes, which all lie under one clip. */
static void paint_crowded_layers(GantryFrame frame)
{
    GantryCanvas canvas = *frame.canvas;
    GantryRaster raster;
    if (gantry_raster_begin(&raster, canvas.cr))
        canvas.raster = &raster;
    frame.canvas = &canvas;
    gantry_paint_bands(&frame);
    gantry_paint_bars(&frame);
    if (canvas.raster != NULL)
        gantry_raster_end(&raster);
}

static void paint_body(const GantryFrame *frame)
{
    const GantryCanvas *canvas = frame->canvas;
    const GantryRect body = frame->body;
    gantry_canvas_push_clip(canvas, (GantryRect){0, body.y, frame->view->width, body.height});
    gantry_paint_backdrop(frame);
    cairo_restore(canvas->cr);

    gantry_canvas_push_clip(canvas, body);
    paint_crowded_layers(*frame);
    gantry_paint_path(frame);
    gantry_paint_moments(frame);
    cairo_restore(canvas->cr);
}

static void paint_borders(const GantryFrame *frame)
{
    const GantryCanvas *canvas = frame->canvas;
    const GantryTheme *theme = canvas->theme;
    const GantryRect body = frame->body;
    const double bottom = body.y + body.height;
    gantry_canvas_rule_across(canvas, 0, frame->view->width, body.y - theme->hairline, theme->rule);
    gantry_canvas_rule_across(canvas, 0, frame->view->width, bottom, theme->rule);
    gantry_canvas_rule_down(canvas, body.x - theme->hairline, 0, bottom, theme->rule);
}

GantryRect gantry_frame_bar(const GantryFrame *frame, int row, GantryTime from, GantryTime to)
{
    GantryRect rect = gantry_view_bar(frame->view, frame->chart, row, from, to);
    const double right = fmin(rect.x + rect.width, frame->view->width + frame->canvas->em);
    rect.x = fmax(rect.x, frame->body.x - frame->canvas->em);
    rect.width = right - rect.x;
    return rect;
}

static GantryFrame frame_of(const GantryCanvas *canvas, const GantryChart *chart,
                            const GantryView *view)
{
    const GantryRect body = gantry_view_body(view);
    const int last_row = gantry_view_row(view, chart, body.y + body.height - SLIVER);
    return (GantryFrame){
        .canvas = canvas,
        .chart = chart,
        .view = view,
        .body = body,
        .from = gantry_view_moment(view, body.x),
        .to = gantry_view_moment(view, body.x + body.width),
        .first_row = MAX(gantry_view_row(view, chart, body.y + SLIVER), 0),
        .end_row = MIN(last_row + 1, chart->n_rows),
    };
}

void gantry_painter_paint(GantryPainter *painter, cairo_t *cr, const GantryChart *chart,
                          const GantryView *view, const GantryEmphasis *emphasis)
{
    g_return_if_fail(view->scale > 0);

    const GantryCanvas canvas = gantry_painter_canvas(painter, cr);
    const GantryEmphasis none = GANTRY_NO_EMPHASIS;
    GantryFrame frame = frame_of(&canvas, chart, view);
    g_auto(GantryTicks) ticks = gantry_ticks_make(chart->shop->project, view->gaps, frame.from,
                                                  frame.to, canvas.em / view->scale);
    frame.ticks = &ticks;
    frame.emphasis = emphasis != NULL ? emphasis : &none;

    const GantryRect whole = {0, 0, view->width, view->height};
    gantry_labels_trim(canvas.labels);
    gantry_canvas_push_clip(&canvas, whole);
    gantry_canvas_fill(&canvas, whole, canvas.theme->background);
    paint_body(&frame);
    gantry_paint_axis(&frame);
    gantry_paint_names(&frame);
    gantry_paint_legend(&frame);
    paint_borders(&frame);
    cairo_restore(cr);
}

void gantry_painter_paint_ghost(GantryPainter *painter, cairo_t *cr, const GantryChart *chart,
                                const GantryView *view, const GantryGhost *ghost)
{
    const GantryCanvas canvas = gantry_painter_canvas(painter, cr);
    const GantryFrame frame = frame_of(&canvas, chart, view);
    gantry_paint_ghost(&frame, ghost);
}
