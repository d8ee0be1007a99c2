#include "chart/pages.h"

#include "chart/sheet.h"
#include "model/display.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define FONT_SIZE 8.0

/* A few very short steps must not turn a small schedule into a book. */
#define FEWEST_BARS_A_PAGE 25

/* A schedule that is only this much too long for a page is squeezed onto it. */
#define SQUEEZE 1.15

/* The rows that share a page. */
typedef struct {
    int first;
    int end;
} Band;

struct GantryPages {
    GantryChart *chart;
    GantryPainter *painter;
    GantryView view; /* of a full page, with the lowest lanes */
    GArray *pages;   /* GantryPage */
};

static double band_height(const GantryView *view, const GantryChart *chart, Band band)
{
    return gantry_view_y(view, chart, band.end) - gantry_view_y(view, chart, band.first);
}

static bool begins_stage(const GantryChart *chart, int row)
{
    return row == chart->n_rows || chart->rows[row].kind == GANTRY_ROW_HEADING ||
           chart->rows[row].heading == GANTRY_NONE;
}

/* As many whole stages as fit in `room`. A stage is split only if no page could hold it. */
static Band next_band(const GantryPages *pages, int first, double room)
{
    const GantryChart *chart = pages->chart;
    const double page_room = gantry_view_body(&pages->view).height;
    Band band = {first, MIN(first + 2, chart->n_rows)};
    int stage_end = begins_stage(chart, first + 1) ? first + 1 : GANTRY_NONE;
    for (int end = band.end; end <= chart->n_rows; end++) {
        const double height = band_height(&pages->view, chart, (Band){first, end});
        if (height > (stage_end == GANTRY_NONE ? page_room : room))
            break;
        band.end = end;
        if (begins_stage(chart, end))
            stage_end = end;
    }
    return stage_end == GANTRY_NONE ? band : (Band){first, stage_end};
}

static GArray *pack_rows(const GantryPages *pages, double room)
{
    GArray *bands = g_array_new(FALSE, FALSE, sizeof(Band));
    for (Band band = {0}; band.end < pages->chart->n_rows;) {
        band = next_band(pages, band.end, room);
        g_array_append_val(bands, band);
    }
    return bands;
}

/* The fewest bands, as even as the stages allow. */
static GArray *split_rows(const GantryPages *pages)
{
    const double page_room = gantry_view_body(&pages->view).height;
    GArray *bands = pack_rows(pages, page_room);
    for (int less = 1; bands->len > 1; less++) {
        const double room = page_room - less * pages->view.lane_height;
        g_autoptr(GArray) tighter = pack_rows(pages, room);
        if (room <= 0 || tighter->len > bands->len)
            break;
        g_array_unref(bands);
        bands = g_steal_pointer(&tighter);
    }
    return bands;
}

static int lanes_above(const GantryChart *chart, int row)
{
    return row < chart->n_rows ? chart->rows[row].lanes_above : chart->n_lanes;
}

/* A view of just these rows, grown to fill the page. */
static GantryView view_of_band(const GantryPages *pages, Band band)
{
    const GantryChart *chart = pages->chart;
    GantryView view = pages->view;
    const int n_lanes = lanes_above(chart, band.end) - lanes_above(chart, band.first);
    const double headings = (band.end - band.first - n_lanes) * view.heading_height;
    view.lane_height = gantry_painter_lane_height(
        pages->painter, gantry_view_body(&view).height - headings, n_lanes);
    view.scroll = band_height(&view, chart, (Band){0, band.first});
    view.height = view.axis_height + band_height(&view, chart, band) + view.legend_height;
    return view;
}

/* The longest period on a page at which most bars carry their labels. */
static double legible_period(const GantryPages *pages, const GArray *bands)
{
    const GantryChart *chart = pages->chart;
    GantryView lowest = view_of_band(pages, g_array_index(bands, Band, 0));
    for (guint i = 1; i < bands->len; i++) {
        const GantryView view = view_of_band(pages, g_array_index(bands, Band, i));
        lowest.lane_height = fmin(lowest.lane_height, view.lane_height);
    }
    const double whole = (double)(chart->end - chart->begin);
    const double scale = gantry_sheet_legible_scale(pages->painter, chart, &lowest);
    const double most_periods = fmax(1, (double)chart->n_bars / bands->len / FEWEST_BARS_A_PAGE);
    return scale > 0 ? fmax(gantry_view_body(&lowest).width / scale, whole / most_periods) : whole;
}

/* Pages begin at multiples of this, on the clock if there is one. */
static GantryTime grain_for(const GantryProject *project, double period)
{
    static const GantryTime grains[] = {
        12 * GANTRY_HOUR,
        6 * GANTRY_HOUR,
        GANTRY_HOUR,
        10 * GANTRY_MINUTE,
    };
    /* A page for each day is worth a few labels. */
    if (project->start != GANTRY_UNSET && period * 1.5 >= GANTRY_DAY)
        return GANTRY_DAY;
    for (guint i = 0; project->start != GANTRY_UNSET && i < G_N_ELEMENTS(grains); i++)
        if (period * SQUEEZE >= (double)grains[i])
            return grains[i];
    return (GantryTime)fmax(pow(10, floor(log10(period / 4))), 1);
}

static GantryTime round_down(const GantryProject *project, GantryTime moment, GantryTime grain)
{
    const GantryClock start = project->start != GANTRY_UNSET ? project->start : 0;
    return moment - ((start + moment) % grain + grain) % grain;
}

/* The first moment from `moment` on at which the task shows as more than a pause. */
static GantryTime next_activity(const GantryTask *task, const GantryTimeline *timeline,
                                GantryTime moment)
{
    if (task->setup_start >= moment)
        return task->setup_start;
    if (task->start >= moment && task->start == task->end)
        return task->start;
    if (task->leave <= moment)
        return GANTRY_NEVER;
    GantryTime resumes = 0;
    GantryTime unused = 0;
    gantry_timeline_fit(timeline, MAX(moment, 0), 1, &resumes, &unused);
    return resumes < task->leave ? resumes : moment;
}

static GantryTime next_activity_in_band(const GantryChart *chart, Band band, GantryTime moment)
{
    GantryTime next = GANTRY_NEVER;
    for (int r = band.first; r < band.end; r++) {
        const GantryChartRow *row = &chart->rows[r];
        const GantryTimeline *timeline = gantry_chart_timeline(chart, row->machine);
        for (int i = gantry_chart_row_seek(row, moment);
             i < row->n_bars && row->bars[i].task->setup_start < next; i++) {
            const GantryTime activity = next_activity(row->bars[i].task, timeline, moment);
            next = MIN(next, activity);
        }
    }
    return next;
}

/* A page for each band that has something to show up to `last`. */
static void add_period(GantryPages *pages, const GArray *bands, GantryTime from, GantryTime to,
                       GantryTime last)
{
    for (guint i = 0; i < bands->len; i++) {
        const Band band = g_array_index(bands, Band, i);
        const GantryPage page = {from, to, band.first, band.end};
        if (next_activity_in_band(pages->chart, band, from) <= last)
            g_array_append_val(pages->pages, page);
    }
}

/* Periods of equal length and so of equal scale, which skip the time when nothing happens. */
static void add_periods(GantryPages *pages, const GArray *bands, double longest)
{
    const GantryChart *chart = pages->chart;
    const GantryProject *project = chart->shop->project;
    const Band all = {0, chart->n_rows};
    const GantryTime grain = grain_for(project, longest);
    const double grains =
        ceil((double)(chart->end - round_down(project, chart->begin, grain)) / (double)grain);
    const double count = ceil(grains / fmax(floor(longest * SQUEEZE / (double)grain), 1));
    const GantryTime length = (GantryTime)ceil(grains / count) * grain;

    GantryTime next = next_activity_in_band(chart, all, chart->begin);
    while (next < GANTRY_NEVER) {
        const GantryTime from = round_down(project, next, grain);
        const GantryTime to = from + length;
        const bool is_last = to >= chart->end;
        add_period(pages, bands, from, to, is_last ? to : to - 1);
        next = is_last ? GANTRY_NEVER : next_activity_in_band(chart, all, to);
    }
}

static void paginate(GantryPages *pages)
{
    const GantryChart *chart = pages->chart;
    g_autoptr(GArray) bands = split_rows(pages);
    double first = 0;
    double last = 0;
    gantry_view_time_range(&pages->view, chart, &first, &last);

    if (chart->n_bars == 0) {
        const int end_row = bands->len > 0 ? g_array_index(bands, Band, 0).end : 0;
        const GantryPage page = {chart->begin, chart->end, 0, end_row};
        g_array_append_val(pages->pages, page);
        return;
    }
    const double longest = legible_period(pages, bands);
    if (longest * SQUEEZE >= last - first)
        add_period(pages, bands, chart->begin, (GantryTime)ceil(last), chart->end);
    else
        add_periods(pages, bands, longest);
}

GantryPages *gantry_pages_new(const GantryChart *chart, double width, double height)
{
    GantryPages *pages = g_new0(GantryPages, 1);
    pages->chart = gantry_chart_ref(chart);
    pages->painter = gantry_painter_new(GANTRY_THEME_PAPER, NULL, FONT_SIZE);
    pages->pages = g_array_new(FALSE, FALSE, sizeof(GantryPage));
    gantry_painter_arrange(pages->painter, chart, width,
                           height - gantry_sheet_header_height(pages->painter), &pages->view);
    pages->view.lane_height = gantry_painter_lane_height(pages->painter, 0, 1);
    paginate(pages);
    return pages;
}

void gantry_pages_free(GantryPages *pages)
{
    if (pages == NULL)
        return;
    g_array_unref(pages->pages);
    gantry_painter_free(pages->painter);
    gantry_chart_unref(pages->chart);
    g_free(pages);
}

int gantry_pages_count(const GantryPages *pages)
{
    return (int)pages->pages->len;
}

const GantryPage *gantry_pages_get(const GantryPages *pages, int index)
{
    g_return_val_if_fail(index >= 0 && index < gantry_pages_count(pages), NULL);
    return &g_array_index(pages->pages, GantryPage, index);
}

void gantry_pages_paint(GantryPages *pages, cairo_t *cr, int index)
{
    const GantryPage *page = gantry_pages_get(pages, index);
    g_return_if_fail(page != NULL);

    GantryView view = view_of_band(pages, (Band){page->first_row, page->end_row});
    gantry_view_show(&view, page->from, page->to);
    const GantryPhrase number =
        gantry_phrase(_("Page %1$d of %2$d"), index + 1, gantry_pages_count(pages));
    gantry_sheet_paint(pages->painter, cr, pages->chart, &view, number.text);
}
