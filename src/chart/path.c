/* The selected order's way through the plant, the chain that decides its end, and the moments that
 * matter to it. */
#include "chart/layers.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* In ems. */
#define FLAG_HEIGHT 1.35
#define FLAG_PADDING 0.35
#define DASH 0.35

typedef struct {
    double x;
    double y;
} Point;

/* A slanted line between two points that lie far outside the body need not be exact, and cairo's
 * coordinates are limited. */
static Point point_on(const GantryFrame *frame, const GantryChartBar *bar, GantryTime moment)
{
    const double far = 1e5;
    const GantryRect rect = gantry_view_bar(frame->view, frame->chart, bar->row, moment, moment);
    return (Point){CLAMP(rect.x, -far, far), CLAMP(rect.y + rect.height / 2, -far, far)};
}

static void link_bars(const GantryFrame *frame, const GantryChartBar *from,
                      const GantryChartBar *to)
{
    const Point a = point_on(frame, from, from->task->end);
    const Point b = point_on(frame, to, to->task->start);
    cairo_move_to(frame->canvas->cr, a.x, a.y);
    cairo_line_to(frame->canvas->cr, b.x, b.y);
}

static void outline_bar(const GantryFrame *frame, const GantryChartBar *bar, double outset)
{
    const GantryRect rect = gantry_frame_bar(frame, bar->row, bar->task->start, bar->task->end);
    if (rect.width >= 0 && bar->row >= frame->first_row && bar->row < frame->end_row)
        cairo_rectangle(frame->canvas->cr, rint(rect.x) - outset, rint(rect.y) - outset,
                        rint(rect.width) + 2 * outset, rect.height + 2 * outset);
}

static void stroke(const GantryCanvas *canvas, GantryColor color, double hairlines)
{
    gantry_color_use(canvas->cr, color);
    cairo_set_line_width(canvas->cr, hairlines * canvas->theme->hairline);
    cairo_stroke(canvas->cr);
}

static void paint_steps(const GantryFrame *frame, const GantryChartBar *const *steps, int count,
                        GantryColor color)
{
    for (int i = 1; i < count; i++)
        link_bars(frame, steps[i - 1], steps[i]);
    stroke(frame->canvas, color, 1.5);
    for (int i = 0; i < count; i++)
        outline_bar(frame, steps[i], 0);
    stroke(frame->canvas, color, 2);
}

void gantry_paint_path(const GantryFrame *frame)
{
    const GantryEmphasis *emphasis = frame->emphasis;
    const GantryTheme *theme = frame->canvas->theme;
    if (emphasis->order == GANTRY_NONE)
        return;
    const GantryChartOrder *order = &frame->chart->orders[emphasis->order];
    paint_steps(frame, order->steps, order->n_steps, theme->accent);
    if (emphasis->chain != NULL)
        paint_steps(frame, (const GantryChartBar *const *)emphasis->chain->pdata,
                    (int)emphasis->chain->len, theme->late);
    if (emphasis->bar != NULL) {
        outline_bar(frame, emphasis->bar, 2 * theme->hairline);
        stroke(frame->canvas, theme->text, 2);
    }
}

static void paint_line(const GantryFrame *frame, double x, GantryColor color, bool dashed)
{
    const GantryRect body = frame->body;
    const double dash = dashed ? round(DASH * frame->canvas->em) : body.height;
    const int count = (int)ceil(body.height / (2 * dash));
    for (int i = 0; i < count; i++) {
        const GantryRect piece = {x - 1, body.y + 2 * i * dash, 2, dash};
        gantry_canvas_fill_later(frame->canvas, piece, color);
    }
    gantry_canvas_flush(frame->canvas);
}

/* A line down the body, with a flag at one end. A moment out of view is pointed to, if `dashed`. */
static void paint_moment(const GantryFrame *frame, GantryTime moment, const char *name,
                         GantryColor color, bool dashed, double flag_top)
{
    const GantryCanvas *canvas = frame->canvas;
    const GantryRect body = frame->body;
    const double x = gantry_view_x(frame->view, moment);
    const bool before = x < body.x - 1;
    const bool after = x > body.x + body.width;
    if (!before && !after)
        paint_line(frame, x, color, dashed);
    else if (!dashed)
        return;

    const GantryPhrase text = gantry_phrase("%s%s%s", before ? "‹ " : "", name, after ? " ›" : "");
    const GantryLabel *label = gantry_labels_get(canvas->labels, GANTRY_FONT_BOLD, text.text);
    const double width = label->width + 2 * FLAG_PADDING * canvas->em;
    const GantryRect flag = {fmax(fmin(x, body.x + body.width - width), body.x), flag_top, width,
                             FLAG_HEIGHT * canvas->em};
    gantry_canvas_fill(canvas, flag, color);
    gantry_canvas_text(canvas, label, flag.x + FLAG_PADDING * canvas->em, flag.y + flag.height / 2,
                       gantry_color_ink_on(color));
}

void gantry_paint_moments(const GantryFrame *frame)
{
    const GantryEmphasis *emphasis = frame->emphasis;
    const GantryTheme *theme = frame->canvas->theme;
    const double top = frame->body.y;
    const double bottom = top + frame->body.height - FLAG_HEIGHT * frame->canvas->em;
    if (emphasis->now != GANTRY_UNSET)
        paint_moment(frame, emphasis->now, _("Now"), theme->text, false, top);
    if (emphasis->order == GANTRY_NONE || emphasis->order >= frame->chart->shop->n_jobs)
        return;
    const GantryShopJob *job = &frame->chart->shop->jobs[emphasis->order];
    paint_moment(frame, job->release, _("Released"), theme->accent, true, bottom);
    if (job->due < GANTRY_NEVER)
        paint_moment(frame, job->due, _("Due"), theme->late, true, top);
}
