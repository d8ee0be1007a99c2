/* The layers of a chart, each in a file of its own. painter.c stacks them. */
#pragma once

#include "chart/canvas.h"
#include "chart/painter.h"
#include "chart/ticks.h"

/* One picture in the making. */
typedef struct {
    const GantryCanvas *canvas;
    const GantryChart *chart;
    const GantryView *view;
    const GantryTicks *ticks;
    const GantryEmphasis *emphasis;

    /* What is in view. */
    GantryRect body;
    GantryTime from;
    GantryTime to;
    int first_row;
    int end_row;
} GantryFrame;

/* The painter's tools, set to draw on `cr`, for what goes round a chart. */
GantryCanvas gantry_painter_canvas(GantryPainter *painter, cairo_t *cr);

/* Closed and down time, the grid, and the bands of the headings. */
void gantry_paint_backdrop(const GantryFrame *frame);

void gantry_paint_bands(const GantryFrame *frame);
void gantry_paint_bars(const GantryFrame *frame);
void gantry_paint_path(const GantryFrame *frame);
void gantry_paint_moments(const GantryFrame *frame);
void gantry_paint_ghost(const GantryFrame *frame, const GantryGhost *ghost);

/* As gantry_view_bar(), but cut off an em outside the body, for cairo's coordinates are limited.
 * The width is negative if nothing is left. */
GantryRect gantry_frame_bar(const GantryFrame *frame, int row, GantryTime from, GantryTime to);

/* Labels a piece of work, of which `rect` is the part in view, if there is room. */
void gantry_paint_bar_label(const GantryCanvas *canvas, const GantryChartOrder *order,
                            GantryRect rect, GantryColor ink);

/* The least width at which a bar of that height can carry the order's label. */
double gantry_bar_label_room(const GantryCanvas *canvas, const GantryChartOrder *order,
                             double height);

void gantry_paint_axis(const GantryFrame *frame);
double gantry_axis_height(const GantryCanvas *canvas, const GantryChart *chart);

void gantry_paint_names(const GantryFrame *frame);
double gantry_names_width(const GantryCanvas *canvas, const GantryChart *chart);

void gantry_paint_legend(const GantryFrame *frame);
double gantry_legend_height(const GantryCanvas *canvas, const GantryChart *chart, double width);

/* Finds the next pause from `*begin` on and before `limit` that lasts at least `shortest`, and
 * cuts it off at both. However many pauses there are, it looks at one for each `shortest`. */
bool gantry_next_long_pause(const GantryTimeline *timeline, GantryTime shortest, GantryTime limit,
                            GantryTime *begin, GantryTime *end);

/* The time that is that many ems long. */
static inline GantryTime gantry_frame_time_of(const GantryFrame *frame, double ems)
{
    return (GantryTime)(ems * frame->canvas->em / frame->view->scale) + 1;
}
