/* What a row shows besides its bars: a stage's queue, an order's dates, and finished steps. */
#include "chart/layers.h"

#include <math.h>

/* In hairlines: levels that last less are drawn as one, as high as the highest. */
#define NARROWEST_LEVEL 2

/* Levels from `left` on that are drawn as one. */
typedef struct {
    double left;
    int waiting;
} Column;

static void paint_column(const GantryFrame *frame, const GantryChartRow *row, GantryRect band,
                         Column column, double right)
{
    if (column.waiting == 0)
        return;
    const int places = frame->chart->shop->stages[row->stage].buffer;
    const bool limited = places != GANTRY_UNLIMITED;
    const int top = MAX(frame->chart->queues[row->stage].most, limited ? places : 0);
    const double height = band.height * column.waiting / top;
    const GantryRect rect = {column.left, band.y + band.height - height, right - column.left,
                             height};
    gantry_canvas_queue(frame->canvas, rect, limited && column.waiting >= places);
}

static void paint_queue(const GantryFrame *frame, int index)
{
    const GantryChartRow *row = &frame->chart->rows[index];
    const GantryChartQueue *queue = &frame->chart->queues[row->stage];
    const double hairline = frame->canvas->theme->hairline;
    const double right = frame->body.x + frame->body.width;
    const GantryRect band = {.y = gantry_view_y(frame->view, frame->chart, index) + 3 * hairline,
                             .height = frame->view->heading_height - 4 * hairline};

    const int first = gantry_chart_queue_seek(queue, frame->from);
    Column column = {frame->body.x, first >= 0 ? queue->levels[first].waiting : 0};
    for (int i = first + 1; i < queue->n_levels && queue->levels[i].since < frame->to; i++) {
        const GantryQueueLevel *level = &queue->levels[i];
        const double x = gantry_view_x(frame->view, level->since);
        const double next =
            i + 1 < queue->n_levels ? gantry_view_x(frame->view, level[1].since) : right;
        if (next - column.left < 2 * NARROWEST_LEVEL * hairline) {
            column.waiting = MAX(column.waiting, level->waiting);
            continue;
        }
        paint_column(frame, row, band, column, x);
        column = (Column){x, level->waiting};
    }
    paint_column(frame, row, band, column, right);
}

/* A thin line from the release to the due date, with a stop at each. */
static void paint_dates(const GantryFrame *frame, int index, const GantryShopJob *job)
{
    const GantryCanvas *canvas = frame->canvas;
    const double top = gantry_view_y(frame->view, frame->chart, index);
    const double height = frame->view->lane_height;
    if (job->due < GANTRY_NEVER) {
        const GantryRect span = gantry_frame_bar(frame, index, job->release, job->due);
        if (span.width > 0)
            gantry_canvas_fill_later(canvas, (GantryRect){span.x, top + height / 2, span.width, 0},
                                     canvas->theme->rule);
    }
    if (job->release >= frame->from && job->release <= frame->to)
        gantry_canvas_date(canvas, gantry_view_x(frame->view, job->release), top, height, false);
    if (job->due >= frame->from && job->due <= frame->to)
        gantry_canvas_date(canvas, gantry_view_x(frame->view, job->due), top, height, true);
}

static void paint_done(const GantryFrame *frame, const GantryChartDone *done)
{
    if (done->row < frame->first_row || done->row >= frame->end_row)
        return;
    const GantryRect rect = gantry_frame_bar(frame, done->row, done->start, done->end);
    if (rect.width > 0)
        gantry_canvas_done(frame->canvas, rect, done->name);
}

void gantry_paint_bands(const GantryFrame *frame)
{
    const GantryChart *chart = frame->chart;
    for (int r = frame->first_row; r < frame->end_row; r++) {
        const GantryChartRow *row = &chart->rows[r];
        if (gantry_chart_row_queue(chart, row) != NULL && !row->folded)
            paint_queue(frame, r);
        if (row->order != GANTRY_NONE && row->order < chart->shop->n_jobs)
            paint_dates(frame, r, &chart->shop->jobs[row->order]);
        gantry_canvas_flush(frame->canvas);
    }
    for (guint i = 0; i < chart->done->len; i++)
        paint_done(frame, &g_array_index(chart->done, GantryChartDone, i));
    gantry_canvas_flush(frame->canvas);
}
