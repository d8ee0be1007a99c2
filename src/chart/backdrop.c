#include "chart/layers.h"

/* In ems. Shorter pauses would only blur the picture. */
#define SHORTEST_SHADE 0.15

bool gantry_next_long_pause(const GantryTimeline *timeline, GantryTime shortest, GantryTime limit,
                            GantryTime *begin, GantryTime *end)
{
    GantryTime moment = MAX(*begin, 0);
    while (moment < limit && gantry_timeline_next_pause(timeline, moment, begin, end) &&
           *begin < limit) {
        if (*end - *begin >= shortest) {
            *end = MIN(*end, limit);
            return true;
        }
        moment = MAX(*end, moment + shortest);
    }
    return false;
}

/* The part in view of a period in a row; its width is not positive if there is none. */
static GantryRect period_rect(const GantryFrame *frame, int row, GantryTime from, GantryTime to)
{
    const double left = gantry_view_x(frame->view, MAX(from, frame->from));
    const double right = gantry_view_x(frame->view, MIN(to, frame->to));
    return (GantryRect){left, gantry_view_y(frame->view, frame->chart, row), right - left,
                        frame->view->lane_height};
}

static void shade(const GantryFrame *frame, int row, GantryTime from, GantryTime to)
{
    const GantryRect rect = period_rect(frame, row, from, to);
    if (rect.width > 0)
        gantry_canvas_fill_later(frame->canvas, rect, frame->canvas->theme->closed);
}

static void paint_time_off(const GantryFrame *frame, int row, const GantryShopMachine *machine)
{
    shade(frame, row, frame->from, MAX(machine->available, 0));

    const GantryTime shortest = gantry_frame_time_of(frame, SHORTEST_SHADE);
    for (GantryTime begin = frame->from, end = 0;
         gantry_next_long_pause(machine->timeline, shortest, frame->to, &begin, &end); begin = end)
        shade(frame, row, begin, end);
    gantry_canvas_flush(frame->canvas);

    for (guint i = 0; i < machine->source->down->len; i++) {
        const GantryPeriod *down = &g_array_index(machine->source->down, GantryPeriod, i);
        const GantryRect rect = period_rect(frame, row, down->from, down->to);
        if (rect.width > 0)
            gantry_canvas_down(frame->canvas, rect);
    }
}

static void paint_grid(const GantryFrame *frame, const GArray *ticks, GantryColor color)
{
    const double rows_end = gantry_view_y(frame->view, frame->chart, frame->end_row);
    for (guint i = 0; i < ticks->len; i++) {
        const GantryTime moment = g_array_index(ticks, GantryTick, i).moment;
        if (moment > frame->from && moment < frame->to)
            gantry_canvas_rule_down(frame->canvas, gantry_view_x(frame->view, moment),
                                    frame->body.y, rows_end, color);
    }
}

/* A double line where closed time is cut out. */
static void paint_seams(const GantryFrame *frame)
{
    const GantryGaps *gaps = frame->view->gaps;
    const GantryTheme *theme = frame->canvas->theme;
    const double rows_end = gantry_view_y(frame->view, frame->chart, frame->end_row);
    for (int i = 0; gaps != NULL && i < gaps->count; i++) {
        if (gaps->gaps[i].to <= frame->from || gaps->gaps[i].to >= frame->to)
            continue;
        const double x = gantry_view_x(frame->view, gaps->gaps[i].to);
        gantry_canvas_rule_down(frame->canvas, x, frame->body.y, rows_end, theme->rule);
        gantry_canvas_rule_down(frame->canvas, x - 2 * theme->hairline, frame->body.y, rows_end,
                                theme->rule);
    }
}

static void paint_row_lines(const GantryFrame *frame, int row)
{
    const GantryCanvas *canvas = frame->canvas;
    const double top = gantry_view_y(frame->view, frame->chart, row);
    const double bottom = gantry_view_y(frame->view, frame->chart, row + 1);
    if (frame->chart->rows[row].kind == GANTRY_ROW_HEADING)
        gantry_canvas_fill(canvas, (GantryRect){0, top, frame->view->width, bottom - top},
                           canvas->theme->heading);
    gantry_canvas_rule_across(canvas, 0, frame->view->width, bottom - canvas->theme->hairline,
                              canvas->theme->grid);
}

void gantry_paint_backdrop(const GantryFrame *frame)
{
    for (int row = frame->first_row; row < frame->end_row; row++) {
        const int machine = frame->chart->rows[row].machine;
        if (machine != GANTRY_NONE)
            paint_time_off(frame, row, &frame->chart->shop->machines[machine]);
        paint_row_lines(frame, row);
    }
    paint_grid(frame, frame->ticks->minor, frame->canvas->theme->grid);
    paint_grid(frame, frame->ticks->major, frame->canvas->theme->rule);
    paint_seams(frame);
}
