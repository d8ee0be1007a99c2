/* The chart's one layout, from time and row to a rectangle, for screen, hit test and paper alike.
 *
 *     +--------+------------------+
 *     |        | axis             |    Lengths are in the units of the surface, pixels or points,
 *     +--------+------------------+    from the top left corner. The body scrolls; the names, the
 *     | names  | body             |    axis and the legend stay.
 *     +--------+------------------+
 *     | legend                    |    A view is a plain value. Start from {0}, let
 *     +---------------------------+    gantry_painter_arrange() set its sizes, then fit it.
 */
#pragma once

#include "chart/chart.h"

typedef struct {
    double x;
    double y;
    double width;
    double height;
} GantryRect;

typedef struct {
    double width;
    double height;
    double names_width;
    double axis_height;
    double legend_height;
    double heading_height;
    double lane_height;

    const GantryGaps *gaps; /* the chart's; arrange the view anew for another chart */
    double origin;          /* the shown time (gaps.h) at the left edge of the body */
    double scale;           /* length for one GantryTime */
    double scroll;          /* how much of the rows lies above the body */
} GantryView;

GantryRect gantry_view_body(const GantryView *view);

double gantry_view_x(const GantryView *view, GantryTime moment);
GantryTime gantry_view_moment(const GantryView *view, double x);

/* The top of a row, or for `n_rows` the bottom of the last. */
double gantry_view_y(const GantryView *view, const GantryChart *chart, int row);

/* The row at that height: -1 above the first, `n_rows` below the last. */
int gantry_view_row(const GantryView *view, const GantryChart *chart, double y);

/* Where a bar from one moment to another lies in a row. It may reach far outside the body. */
GantryRect gantry_view_bar(const GantryView *view, const GantryChart *chart, int row,
                           GantryTime from, GantryTime to);

/* For scroll bars: the height of all rows, and the shown times between which the body can move. */
double gantry_view_rows_height(const GantryView *view, const GantryChart *chart);
void gantry_view_time_range(const GantryView *view, const GantryChart *chart, double *first,
                            double *last);

/* Makes the body show exactly that period. */
void gantry_view_show(GantryView *view, GantryTime from, GantryTime to);

/* Shows the whole schedule, which is as far as one can zoom out. */
void gantry_view_fit(GantryView *view, const GantryChart *chart);
bool gantry_view_is_fitted(const GantryView *view, const GantryChart *chart);

/* Magnifies time by `factor`, within limits, and keeps the moment at `x` in its place. */
void gantry_view_zoom(GantryView *view, const GantryChart *chart, double factor, double x);

/* Moves the body by these lengths, as far as the chart goes. */
void gantry_view_pan(GantryView *view, const GantryChart *chart, double right, double down);

/* Brings zoom and position back within limits, after the chart or the size has changed. */
void gantry_view_clamp(GantryView *view, const GantryChart *chart);

/* Moves the body as little as it takes to show that period of a row, or else its beginning. */
void gantry_view_reveal(GantryView *view, const GantryChart *chart, int row, GantryTime from,
                        GantryTime to);

/* Turns to another chart, and keeps the moment at the left edge in its place. Call it while the
 * chart before still lives. */
void gantry_view_follow(GantryView *view, const GantryChart *chart);

/* A round length of time that is a few pixels long, for a dragged bar to move by. */
GantryTime gantry_view_grain(const GantryView *view);
