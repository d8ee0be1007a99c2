#include "chart/overview.h"

#include "chart/view.h"

#include <math.h>

#define LATE_STRIPE 3

/* One pixel's width of the strip. */
typedef struct {
    double load; /* machines with a step, on average */
    bool late;   /* whether a late order ends here */
} Column;

/* `left` and `right` are in pixels. */
static void add_load(Column *columns, int width, double left, double right)
{
    for (int x = MAX((int)left, 0); x < width && x < right; x++)
        columns[x].load += fmin(right, x + 1) - fmax(left, x);
}

static Column *measure_columns(const GantryChart *chart, int width)
{
    GantryView view = {.width = width, .gaps = chart->gaps};
    gantry_view_fit(&view, chart);
    Column *columns = g_new0(Column, width);
    for (int i = 0; i < chart->n_bars; i++) {
        const GantryTask *task = chart->bars[i].task;
        add_load(columns, width, gantry_view_x(&view, task->start),
                 gantry_view_x(&view, task->end));
    }
    for (int job = 0; job < chart->shop->n_jobs; job++) {
        if (!chart->orders[job].late)
            continue;
        const int x = (int)gantry_view_x(&view, chart->summary->orders[job].finish);
        columns[CLAMP(x, 0, width - 1)].late = true;
    }
    return columns;
}

void gantry_overview_paint(cairo_t *cr, const GantryTheme *theme, const GantryChart *chart,
                           int width, int height)
{
    g_return_if_fail(width > 0);

    g_autofree Column *columns = measure_columns(chart, width);
    gantry_color_use(cr, theme->background);
    cairo_rectangle(cr, 0, 0, width, height);
    cairo_fill(cr);

    const double room = height - LATE_STRIPE - 1;
    for (int x = 0; x < width; x++) {
        const double share = fmin(columns[x].load / MAX(chart->shop->n_machines, 1), 1);
        cairo_rectangle(cr, x, height, 1, -ceil(share * room));
    }
    gantry_color_use(cr, theme->rule);
    cairo_fill(cr);

    for (int x = 0; x < width; x++)
        if (columns[x].late)
            cairo_rectangle(cr, x - 1, 0, 2, LATE_STRIPE + 1);
    gantry_color_use(cr, theme->late);
    cairo_fill(cr);
}
