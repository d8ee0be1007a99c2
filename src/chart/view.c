#include "chart/view.h"

#include <math.h>

/* At the closest zoom a minute is this long. */
#define LONGEST_MINUTE 600.0

/* The share of a lane's height that is left free above its bars, and below. */
#define BAR_MARGIN 0.14

/* The room after the last bar, as a share of the schedule's length. */
#define END_MARGIN 0.015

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
    return view->names_width + ((double)moment - view->origin) * view->scale;
}

GantryTime gantry_view_moment(const GantryView *view, double x)
{
    return llround(view->origin + (x - view->names_width) / view->scale);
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
    const double margin = round(view->lane_height * BAR_MARGIN);
    return (GantryRect){
        .x = gantry_view_x(view, from),
        .y = gantry_view_y(view, chart, row) + margin,
        .width = (double)(to - from) * view->scale,
        .height = view->lane_height - 2 * margin,
    };
}

double gantry_view_rows_height(const GantryView *view, const GantryChart *chart)
{
    return height_above(view, chart, chart->n_rows);
}

void gantry_view_time_range(const GantryView *view, const GantryChart *chart, double *first,
                            double *last)
{
    *first = (double)chart->begin;
    *last = (double)chart->end + END_MARGIN * (double)(chart->end - chart->begin);
}

void gantry_view_show(GantryView *view, GantryTime from, GantryTime to)
{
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
