#include "chart/layers.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* In ems. */
#define MARGIN 0.7
#define LINE_HEIGHT 1.7
#define SAMPLE_WIDTH 1.7
#define SAMPLE_HEIGHT 1.1
#define SAMPLE_GAP 0.45
#define ENTRY_GAP 1.3
#define WIDEST_NAME 14.0

static const struct {
    GantryMarks mark;
    const char *name;
} mark_names[] = {
    {GANTRY_MARK_CHANGEOVER, N_("Changeover")},
    {GANTRY_MARK_BLOCKED, N_("Blocked")},
    {GANTRY_MARK_PAUSED, N_("Paused")},
    {GANTRY_MARK_CLOSED, N_("Closed")},
    {GANTRY_MARK_DOWN, N_("Down")},
    {GANTRY_MARK_LATE, N_("Late order")},
    {GANTRY_MARK_PINNED, N_("Pinned")},
    {GANTRY_MARK_INSTANT, N_("Takes no time")},
    {GANTRY_MARK_DONE, N_("Done")},
    {GANTRY_MARK_QUEUE, N_("Waiting")},
    {GANTRY_MARK_FULL, N_("Buffer full")},
    {GANTRY_MARK_RELEASE, N_("Released")},
    {GANTRY_MARK_DUE, N_("Due")},
};

/* Entries flow from left to right, and wrap. */
typedef struct {
    const GantryCanvas *canvas;
    double width;
    double x;
    double top; /* of the current line */
} Flow;

static void paint_sample(const GantryCanvas *canvas, GantryMarks mark, GantryRect rect,
                         const GantryBarColors *colors)
{
    const double x = rect.x + rect.width / 2;
    const double y = rect.y + rect.height / 2;
    const double third = rect.width / 3;
    const GantryRect taller = {rect.x, y - 0.75 * rect.height, rect.width, 1.5 * rect.height};
    switch (mark) {
    case GANTRY_MARK_CHANGEOVER:
        gantry_canvas_changeover(canvas, taller, colors);
        break;
    case GANTRY_MARK_BLOCKED:
        gantry_canvas_blocked(canvas, taller, colors);
        break;
    case GANTRY_MARK_PAUSED:
        gantry_canvas_pause(canvas, rect, colors);
        gantry_canvas_flush(canvas);
        gantry_canvas_work(canvas, (GantryRect){rect.x, rect.y, third, rect.height}, colors);
        gantry_canvas_work(canvas, (GantryRect){x + third / 2, rect.y, third, rect.height}, colors);
        break;
    case GANTRY_MARK_CLOSED:
        gantry_canvas_fill(canvas, rect, canvas->theme->closed);
        break;
    case GANTRY_MARK_DOWN:
        gantry_canvas_down(canvas, rect);
        break;
    case GANTRY_MARK_LATE:
        gantry_canvas_late_sign(canvas, x, y - 0.15 * canvas->em);
        rect.height -= 0.2 * canvas->em;
        gantry_canvas_late_line(canvas, rect);
        break;
    case GANTRY_MARK_PINNED:
        gantry_canvas_pin(canvas, x, y);
        break;
    case GANTRY_MARK_INSTANT:
        gantry_canvas_instant(canvas, x, y, colors);
        break;
    case GANTRY_MARK_DONE:
        gantry_canvas_done(canvas, rect, NULL);
        break;
    case GANTRY_MARK_QUEUE:
    case GANTRY_MARK_FULL:
        gantry_canvas_queue(canvas, (GantryRect){rect.x, y, rect.width, rect.height / 2}, false);
        gantry_canvas_flush(canvas);
        gantry_canvas_queue(canvas, (GantryRect){x - third / 2, rect.y, third, rect.height},
                            mark == GANTRY_MARK_FULL);
        break;
    case GANTRY_MARK_RELEASE:
    case GANTRY_MARK_DUE:
        gantry_canvas_date(canvas, x, rect.y, rect.height, mark == GANTRY_MARK_DUE);
        break;
    default:
        gantry_canvas_work(canvas, rect, colors);
    }
}

/* Moves on to where an entry of that width has room, and returns the middle of its line. */
static double make_room(Flow *flow, double width)
{
    const double em = flow->canvas->em;
    if (flow->x > MARGIN * em && flow->x + width > flow->width - MARGIN * em) {
        flow->x = MARGIN * em;
        flow->top += LINE_HEIGHT * em;
    }
    return flow->top + LINE_HEIGHT * em / 2;
}

/* Says by an example how the numbers on narrow bars are shortened. */
static void add_tag_note(Flow *flow, const GantryChart *chart)
{
    const GantryCanvas *canvas = flow->canvas;
    for (int i = 0; i < chart->n_orders; i++) {
        const GantryChartOrder *order = &chart->orders[i];
        if (order->tag == order->short_name)
            continue;
        const GantryLabel *label =
            gantry_labels_get(canvas->labels, GANTRY_FONT_PLAIN,
                              gantry_phrase("%s = %s", order->tag, order->name).text);
        const double middle = make_room(flow, label->width);
        if (canvas->cr != NULL)
            gantry_canvas_text(canvas, label, flow->x, middle, canvas->theme->dim_text);
        return;
    }
}

/* Without a mark, the sample is plain work. */
static void add_entry(Flow *flow, const char *name, GantryMarks mark, GantryColor fill)
{
    const GantryCanvas *canvas = flow->canvas;
    const double em = canvas->em;
    const GantryLabel *label =
        gantry_labels_fit(canvas->labels, GANTRY_FONT_PLAIN, name, WIDEST_NAME * em);
    const double width = (SAMPLE_WIDTH + SAMPLE_GAP) * em + label->width;
    const double middle = make_room(flow, width);
    if (canvas->cr != NULL) {
        const GantryRect sample = {flow->x, middle - SAMPLE_HEIGHT * em / 2, SAMPLE_WIDTH * em,
                                   SAMPLE_HEIGHT * em};
        const GantryBarColors colors = gantry_canvas_bar_colors(canvas, fill);
        paint_sample(canvas, mark, sample, &colors);
        gantry_canvas_flush(canvas);
        gantry_canvas_text(canvas, label, flow->x + width - label->width, middle,
                           canvas->theme->dim_text);
    }
    flow->x += width + ENTRY_GAP * em;
}

/* Draws only if the canvas has a surface. Returns the height. */
static double lay_out(const GantryCanvas *canvas, const GantryChart *chart, double top,
                      double width)
{
    const GantryTheme *theme = canvas->theme;
    const double padding = MARGIN * canvas->em / 2;
    Flow flow = {canvas, width, MARGIN * canvas->em, top + padding};

    if (chart->swatches[0].name == NULL)
        add_entry(&flow, _("Work"), 0, gantry_theme_fill(theme, chart, 0));
    for (int i = 0; i < chart->n_swatches && chart->swatches[i].name != NULL; i++)
        add_entry(&flow, chart->swatches[i].name, 0, gantry_theme_fill(theme, chart, i));
    for (guint i = 0; i < G_N_ELEMENTS(mark_names); i++)
        if (chart->marks & mark_names[i].mark)
            add_entry(&flow, _(mark_names[i].name), mark_names[i].mark,
                      gantry_color_mix(theme->background, theme->text, 0.3));
    if (!chart->by_order)
        add_tag_note(&flow, chart);
    return ceil(flow.top + LINE_HEIGHT * canvas->em + padding - top);
}

double gantry_legend_height(const GantryCanvas *canvas, const GantryChart *chart, double width)
{
    GantryCanvas measuring = *canvas;
    measuring.cr = NULL;
    return lay_out(&measuring, chart, 0, width);
}

void gantry_paint_legend(const GantryFrame *frame)
{
    lay_out(frame->canvas, frame->chart, frame->body.y + frame->body.height, frame->view->width);
}
