#include "chart/hit.h"

#include <math.h>

/* How far from a thin bar a point may lie and still hit it. */
#define REACH 3.0

static GantryHit hit_on_bar(const GantryChart *chart, const GantryView *view, GantryHit hit)
{
    const GantryTask *task = hit.bar->task;
    const bool thin =
        gantry_view_x(view, task->leave) - gantry_view_x(view, hit.bar->begin) < 2 * REACH;
    const bool at_instant =
        task->start == task->end && (double)ABS(hit.moment - task->start) * view->scale <= REACH;
    const bool parts_apart = !thin && !at_instant;
    if (parts_apart && hit.moment < task->start && hit.bar->begin < task->start) {
        hit.kind = GANTRY_HIT_CHANGEOVER;
        hit.area = gantry_view_bar(view, chart, hit.row, task->setup_start, task->start);
    } else if (parts_apart && hit.moment >= task->end && task->end < task->leave) {
        hit.kind = GANTRY_HIT_BLOCKED;
        hit.area = gantry_view_bar(view, chart, hit.row, task->end, task->leave);
    } else {
        hit.kind = GANTRY_HIT_WORK;
        hit.area = gantry_view_bar(view, chart, hit.row, task->start, task->end);
    }
    return hit;
}

/* How far `x` lies outside a bar; negative inside. A task of no length beats its neighbours. */
static double distance_to(const GantryView *view, const GantryChartBar *bar, double x)
{
    const double left = gantry_view_x(view, bar->begin);
    const double right = gantry_view_x(view, bar->task->leave);
    const double outside = fmax(left - x, x - right);
    if (bar->begin == bar->task->leave && outside <= REACH)
        return outside - 2 * REACH;
    if (outside > 0 && right - left >= 2 * REACH)
        return INFINITY;
    return fmax(outside, 0);
}

static const GantryChartBar *nearest_bar(const GantryView *view, const GantryChartRow *row,
                                         double x)
{
    const GantryTime last = gantry_view_moment(view, x + REACH);
    const GantryChartBar *nearest = NULL;
    double least = REACH;
    for (int i = gantry_chart_row_seek(row, gantry_view_moment(view, x - REACH));
         i < row->n_bars && row->bars[i].begin <= last; i++) {
        const double distance = distance_to(view, &row->bars[i], x);
        if (distance <= least) {
            least = distance;
            nearest = &row->bars[i];
        }
    }
    return nearest;
}

static bool is_closed(const GantryChart *chart, const GantryChartRow *row, GantryTime moment)
{
    if (row->machine == GANTRY_NONE)
        return false;
    const GantryShopMachine *machine = &chart->shop->machines[row->machine];
    return moment < machine->available ||
           gantry_working_time(machine->timeline, moment, moment + 1) == 0;
}

GantryHit gantry_hit_test(const GantryChart *chart, const GantryView *view, double x, double y)
{
    const GantryRect body = gantry_view_body(view);
    const int index = gantry_view_row(view, chart, y);
    GantryHit hit = {.row = GANTRY_NONE, .moment = gantry_view_moment(view, x)};
    if (x < 0 || x >= view->width || y < body.y || y >= body.y + body.height || index < 0 ||
        index >= chart->n_rows)
        return hit;

    const GantryChartRow *row = &chart->rows[index];
    const double top = gantry_view_y(view, chart, index);
    const double height = gantry_view_y(view, chart, index + 1) - top;
    hit.row = index;
    if (x < body.x) {
        hit.kind = GANTRY_HIT_NAME;
        hit.area = (GantryRect){0, top, body.x, height};
        return hit;
    }
    hit.area = (GantryRect){x, top, 1, height};
    if (row->kind == GANTRY_ROW_HEADING) {
        if (gantry_chart_row_queue(chart, row) != NULL)
            hit.kind = GANTRY_HIT_QUEUE;
        return hit;
    }

    hit.bar = nearest_bar(view, row, x);
    if (hit.bar != NULL)
        return hit_on_bar(chart, view, hit);
    hit.kind = is_closed(chart, row, hit.moment) ? GANTRY_HIT_CLOSED : GANTRY_HIT_IDLE;
    return hit;
}
