#include "chart/layers.h"

#include <math.h>

/* In ems. Bars thinner than THIN_BAR are merged into runs of about RUN_WIDTH. */
#define THIN_BAR 0.33
#define RUN_WIDTH 0.5
#define SHORTEST_PAUSE 0.35
#define SYMBOL_SPACING 0.4

/* How far the bars of other orders fade while some are lit. */
#define FADE 0.72

typedef struct {
    const GantryFrame *frame;
    const GantryBarColors *colors; /* by swatch */
    const GantryBarColors *faded;
    const bool *in_chain; /* by bar, or NULL */
    bool folded;
    GantryRect strip; /* its bars' top and height */
} Lane;

/* Neighbouring thin bars, which are drawn as one in the colour of the first. */
typedef struct {
    const GantryChartBar *first; /* NULL while it is empty */
    GantryTime to;
    bool late;
} Run;

typedef void (*PaintPiece)(const GantryCanvas *canvas, GantryRect rect,
                           const GantryBarColors *colors);

static const GantryChartOrder *order_of(const Lane *lane, const GantryChartBar *bar)
{
    return &lane->frame->chart->orders[bar->order];
}

static bool is_lit(const Lane *lane, const GantryChartBar *bar)
{
    const GantryEmphasis *emphasis = lane->frame->emphasis;
    if (bar->order == emphasis->order)
        return true;
    if (lane->in_chain != NULL)
        return lane->in_chain[bar - lane->frame->chart->bars];
    if (emphasis->lit_orders != NULL)
        return emphasis->lit_orders[bar->order];
    return emphasis->order == GANTRY_NONE;
}

static const GantryBarColors *colors_of(const Lane *lane, const GantryChartBar *bar)
{
    return &(is_lit(lane, bar) ? lane->colors : lane->faded)[order_of(lane, bar)->swatch];
}

/* Cut off `overhang` outside the body, for cairo's coordinates are limited. */
static GantryRect rect_of(const Lane *lane, GantryTime from, GantryTime to, double overhang)
{
    const GantryFrame *frame = lane->frame;
    const double left = fmax(gantry_view_x(frame->view, from), frame->body.x - overhang);
    const double right =
        fmin(gantry_view_x(frame->view, to), frame->body.x + frame->body.width + overhang);
    return (GantryRect){left, lane->strip.y, right - left, lane->strip.height};
}

/* `labelled` is the order to name on the piece, or NULL. */
static void paint_piece(const Lane *lane, GantryTime from, GantryTime to, PaintPiece paint,
                        const GantryBarColors *colors, const GantryChartOrder *labelled)
{
    const GantryCanvas *canvas = lane->frame->canvas;
    const GantryRect rect = rect_of(lane, from, to, canvas->em);
    if (rect.width <= 0)
        return;
    paint(canvas, rect, colors);
    if (labelled == NULL)
        return;
    gantry_paint_bar_label(canvas, labelled, rect_of(lane, from, to, 0), colors->ink);
    if (labelled->late)
        gantry_canvas_late_line(canvas, rect);
}

/* Paints a period in pieces, joined by a line across each pause. */
static void paint_period(const Lane *lane, const GantryChartBar *bar, GantryTime from,
                         GantryTime to, PaintPiece paint, const GantryChartOrder *labelled)
{
    const GantryFrame *frame = lane->frame;
    const GantryBarColors *colors = colors_of(lane, bar);
    const GantryTimeline *timeline = gantry_chart_timeline(frame->chart, bar->machine);
    const GantryTime shortest = gantry_frame_time_of(frame, SHORTEST_PAUSE);
    /* In a schedule that is out of date, work may lie wholly in closed time. It still shows. */
    const bool split = to - from > shortest && gantry_working_time(timeline, from, to) > 0;
    from = MAX(from, frame->from - shortest);
    to = MIN(to, frame->to + shortest);

    for (GantryTime begin = from, end = 0;
         split && gantry_next_long_pause(timeline, shortest, to, &begin, &end); begin = end) {
        if (rect_of(lane, begin, end, frame->canvas->em).width == 0)
            continue; /* The pause is hidden. */
        paint_piece(lane, from, begin, paint, colors, labelled);
        paint_piece(lane, begin, end, gantry_canvas_pause, colors, NULL);
        from = end;
    }
    paint_piece(lane, from, to, paint, colors, labelled);
}

static void paint_bar(const Lane *lane, const GantryChartBar *bar)
{
    const GantryChart *chart = lane->frame->chart;
    const GantryTask *task = bar->task;
    if (bar->begin < task->start)
        paint_period(lane, bar, bar->begin, task->start, gantry_canvas_changeover, NULL);
    if (task->end < task->leave)
        paint_period(lane, bar, task->end, task->leave, gantry_canvas_blocked, NULL);

    /* The row of an order names the order, so its bars name their machines. */
    GantryChartOrder label = *order_of(lane, bar);
    if (chart->by_order) {
        const char *machine = gantry_chart_machine_name(chart, bar);
        label = (GantryChartOrder){
            .name = machine, .short_name = machine, .tag = machine, .late = label.late};
    }
    paint_period(lane, bar, task->start, task->end, gantry_canvas_work, &label);
}

static void flush_run(const Lane *lane, Run *run)
{
    if (run->first == NULL)
        return;
    const GantryCanvas *canvas = lane->frame->canvas;
    const GantryRect rect = rect_of(lane, run->first->begin, run->to, canvas->em);
    gantry_canvas_fill_later(canvas, rect, colors_of(lane, run->first)->thin);
    if (run->late)
        gantry_canvas_late_line(canvas, rect);
    *run = (Run){0};
}

static void paint_bodies(const Lane *lane, const GantryChartBar *bar, const GantryChartBar *end)
{
    const GantryTime thin = gantry_frame_time_of(lane->frame, THIN_BAR);
    const GantryTime full_run = gantry_frame_time_of(lane->frame, RUN_WIDTH);
    Run run = {0};
    for (; bar < end; bar++) {
        const GantryTask *task = bar->task;
        if (task->leave - bar->begin >= thin && !lane->folded) {
            flush_run(lane, &run);
            paint_bar(lane, bar);
            continue;
        }
        if (run.first != NULL &&
            (bar->begin - run.to > thin || run.to - run.first->begin >= full_run ||
             is_lit(lane, bar) != is_lit(lane, run.first)))
            flush_run(lane, &run);
        if (run.first == NULL)
            run = (Run){.first = bar, .to = task->leave};
        run.to = MAX(run.to, task->leave);
        run.late = run.late || order_of(lane, bar)->late;
    }
    flush_run(lane, &run);
}

/* Symbols lie above all bars, and one that would cover the one before is left out. */
static void paint_symbols(const Lane *lane, const GantryChartBar *bar, const GantryChartBar *end)
{
    const GantryFrame *frame = lane->frame;
    const double em = frame->canvas->em;
    double last_instant = -INFINITY;
    double last_pin = -INFINITY;
    for (; bar < end; bar++) {
        const GantryTask *task = bar->task;
        if (task->start < frame->from || task->start > frame->to)
            continue;
        const double x = fmax(gantry_view_x(frame->view, task->start), frame->body.x + em / 3);
        if (task->start == task->end && x - last_instant >= SYMBOL_SPACING * em) {
            gantry_canvas_instant(frame->canvas, x, lane->strip.y + lane->strip.height,
                                  colors_of(lane, bar));
            last_instant = x;
        }
        if (gantry_chart_shows_pin(frame->chart, task) && x - last_pin >= 2 * SYMBOL_SPACING * em) {
            const double width = gantry_view_x(frame->view, task->end) - x;
            gantry_canvas_pin(frame->canvas, x + fmin(width, em) / 2, lane->strip.y);
            last_pin = x;
        }
    }
}

static void paint_lane(Lane *lane, int index)
{
    const GantryFrame *frame = lane->frame;
    const GantryChartRow *row = &frame->chart->rows[index];
    lane->folded = row->folded;
    lane->strip = gantry_view_bar(frame->view, frame->chart, index, frame->from, frame->to);

    const GantryChartBar *first = row->bars + gantry_chart_row_seek(row, frame->from);
    const GantryChartBar *end = row->bars + gantry_chart_row_seek(row, frame->to);
    while (end < row->bars + row->n_bars && end->begin <= frame->to)
        end++;
    paint_bodies(lane, first, end);
    gantry_canvas_flush(frame->canvas);
    if (!row->folded && (frame->chart->marks & (GANTRY_MARK_PINNED | GANTRY_MARK_INSTANT)))
        paint_symbols(lane, first, end);
}

static GantryBarColors fade(const GantryCanvas *canvas, GantryColor fill)
{
    const GantryTheme *theme = canvas->theme;
    GantryBarColors colors =
        gantry_canvas_bar_colors(canvas, gantry_color_mix(fill, theme->background, FADE));
    colors.edge = gantry_color_mix(colors.edge, colors.fill, FADE / 2);
    colors.ink = gantry_color_mix(colors.ink, colors.fill, FADE / 2);
    colors.pattern = gantry_color_mix(colors.pattern, theme->background, FADE);
    colors.thin_pattern = gantry_color_mix(colors.thin_pattern, theme->background, FADE);
    return colors;
}

static bool *mark_chain(const GantryChart *chart, const GPtrArray *chain)
{
    if (chain == NULL)
        return NULL;
    bool *in_chain = g_new0(bool, chart->n_bars);
    for (guint i = 0; i < chain->len; i++)
        in_chain[(const GantryChartBar *)chain->pdata[i] - chart->bars] = true;
    return in_chain;
}

void gantry_paint_bars(const GantryFrame *frame)
{
    const GantryChart *chart = frame->chart;
    g_autofree GantryBarColors *colors = g_new(GantryBarColors, chart->n_swatches);
    g_autofree GantryBarColors *faded = g_new(GantryBarColors, chart->n_swatches);
    for (int swatch = 0; swatch < chart->n_swatches; swatch++) {
        const GantryColor fill = gantry_theme_fill(frame->canvas->theme, chart, swatch);
        colors[swatch] = gantry_canvas_bar_colors(frame->canvas, fill);
        faded[swatch] = fade(frame->canvas, fill);
    }

    g_autofree bool *in_chain = mark_chain(chart, frame->emphasis->chain);
    Lane lane = {.frame = frame, .colors = colors, .faded = faded, .in_chain = in_chain};
    for (int row = frame->first_row; row < frame->end_row; row++)
        paint_lane(&lane, row);
}
