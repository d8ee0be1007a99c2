#include "chart/view.h"

#include <math.h>

/* At the closest zoom a minute is this long. */
#define LONGEST_MINUTE 600.0

/* The share of a lane's height that is left free above its bars, and below. */
#define BAR_MARGIN 0.14

/* The room after the last bar, as a share of the schedule's length. */
#define END_MARGIN 0.015

/* The room that is left beside a bar that is brought into view. */
#define REVEAL_MARGIN 24.0

/* The least length of a grain. */
#define GRAIN_LENGTH 2.0

GantryRect gantry_view_body(const GantryView *view)
{
    return (GantryRect){
        .x = view->names_width,
        .y = view->axis_height,
        .width = MAX(view->width - view->names_width, 1),
        .height = MAX(view->height - view->axis_height - view->legend_height, 1),
    };
}

double gantry_view_x(const GantryView *view, GantryTime moment)
{
    return view->names_width +
           ((double)gantry_gaps_to_shown(view->gaps, moment) - view->origin) * view->scale;
}

GantryTime gantry_view_moment(const GantryView *view, double x)
{
    const double shown = view->origin + (x - view->names_width) / view->scale;
    return gantry_gaps_to_moment(view->gaps, llround(shown));
}

static double height_above(const GantryView *view, const GantryChart *chart, int row)
{
    const int lanes = row < chart->n_rows ? chart->rows[row].lanes_above : chart->n_lanes;
    return lanes * view->lane_height + (row - lanes) * view->heading_height;
}

double gantry_view_y(const GantryView *view, const GantryChart *chart, int row)
{
    return view->axis_height - view->scroll + height_above(view, chart, row);
}

int gantry_view_row(const GantryView *view, const GantryChart *chart, double y)
{
    int low = -1;
    int high = chart->n_rows;
    while (low < high) {
        const int middle = high - (high - low) / 2;
        if (gantry_view_y(view, chart, middle) <= y)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

GantryRect gantry_view_bar(const GantryView *view, const GantryChart *chart, int row,
                           GantryTime from, GantryTime to)
{
    const bool in_heading = row < chart->n_rows && chart->rows[row].kind == GANTRY_ROW_HEADING;
    const double height = in_heading ? view->heading_height : view->lane_height;
    const double margin = round(height * BAR_MARGIN);
    const double left = gantry_view_x(view, from);
    return (GantryRect){
        .x = left,
        .y = gantry_view_y(view, chart, row) + margin,
        .width = gantry_view_x(view, to) - left,
        .height = height - 2 * margin,
    };
}

double gantry_view_rows_height(const GantryView *view, const GantryChart *chart)
{
    return height_above(view, chart, chart->n_rows);
}

void gantry_view_time_range(const GantryView *view, const GantryChart *chart, double *first,
                            double *last)
{
    const double end = (double)gantry_gaps_to_shown(chart->gaps, chart->end);
    *first = (double)gantry_gaps_to_shown(chart->gaps, chart->begin);
    *last = end + END_MARGIN * (end - *first);
}

void gantry_view_show(GantryView *view, GantryTime from, GantryTime to)
{
    from = gantry_gaps_to_shown(view->gaps, from);
    to = gantry_gaps_to_shown(view->gaps, to);
    view->origin = (double)from;
    view->scale = gantry_view_body(view).width / (double)MAX(to - from, 1);
}

static double fitting_scale(const GantryView *view, const GantryChart *chart)
{
    double first = 0;
    double last = 0;
    gantry_view_time_range(view, chart, &first, &last);
    return gantry_view_body(view).width / (last - first);
}

static double allowed_scale(const GantryView *view, const GantryChart *chart, double scale)
{
    return fmax(fmin(scale, LONGEST_MINUTE / GANTRY_MINUTE), fitting_scale(view, chart));
}

void gantry_view_clamp(GantryView *view, const GantryChart *chart)
{
    const GantryRect body = gantry_view_body(view);
    double first = 0;
    double last = 0;
    gantry_view_time_range(view, chart, &first, &last);
    view->scale = allowed_scale(view, chart, view->scale);
    view->origin = fmax(fmin(view->origin, last - body.width / view->scale), first);
    view->scroll = fmax(fmin(view->scroll, gantry_view_rows_height(view, chart) - body.height), 0);
}

void gantry_view_fit(GantryView *view, const GantryChart *chart)
{
    view->scale = fitting_scale(view, chart);
    gantry_view_clamp(view, chart);
}

bool gantry_view_is_fitted(const GantryView *view, const GantryChart *chart)
{
    return view->scale <= fitting_scale(view, chart) * 1.0001;
}

void gantry_view_zoom(GantryView *view, const GantryChart *chart, double factor, double x)
{
    const double offset = fmax(x - view->names_width, 0);
    const double anchor = view->origin + offset / view->scale;
    view->scale = allowed_scale(view, chart, view->scale * factor);
    view->origin = anchor - offset / view->scale;
    gantry_view_clamp(view, chart);
}

void gantry_view_pan(GantryView *view, const GantryChart *chart, double right, double down)
{
    view->origin += right / view->scale;
    view->scroll += down;
    gantry_view_clamp(view, chart);
}

/* How far a span must move to lie from `low` to `high`; its beginning comes first. */
static double overshoot(double begin, double length, double low, double high)
{
    return begin < low ? begin - low : fmin(fmax(begin + length - high, 0), begin - low);
}

void gantry_view_reveal(GantryView *view, const GantryChart *chart, int row, GantryTime from,
                        GantryTime to)
{
    const GantryRect body = gantry_view_body(view);
    const GantryRect bar = gantry_view_bar(view, chart, row, from, to);
    const double top = gantry_view_y(view, chart, row);
    const double height = gantry_view_y(view, chart, row + 1) - top;
    gantry_view_pan(
        view, chart,
        overshoot(bar.x, bar.width, body.x + REVEAL_MARGIN, body.x + body.width - REVEAL_MARGIN),
        overshoot(top, height, body.y, body.y + body.height));
}

void gantry_view_follow(GantryView *view, const GantryChart *chart)
{
    if (view->gaps != NULL || chart->gaps != NULL) {
        const GantryTime moment = gantry_gaps_to_moment(view->gaps, llround(view->origin));
        view->origin = (double)gantry_gaps_to_shown(chart->gaps, moment);
    }
    view->gaps = chart->gaps;
}

GantryTime gantry_view_grain(const GantryView *view)
{
    static const GantryTime grains[] = {
        GANTRY_MINUTE / 100, GANTRY_MINUTE / 10, GANTRY_MINUTE, 5 * GANTRY_MINUTE,
        15 * GANTRY_MINUTE,  30 * GANTRY_MINUTE, GANTRY_HOUR,   6 * GANTRY_HOUR,
    };
    for (guint i = 0; i < G_N_ELEMENTS(grains); i++)
        if ((double)grains[i] * view->scale >= GRAIN_LENGTH)
            return grains[i];
    return GANTRY_DAY;
}
