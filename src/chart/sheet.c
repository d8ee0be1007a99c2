#include "chart/sheet.h"

#include "chart/layers.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* In ems: the middle of each line, and the end of the header. */
#define TITLE_LINE 1.0
#define SCHEDULE_LINE 2.8
#define FIGURES_LINE 4.3
#define HEADER_HEIGHT 5.6
#define GAP 2.0

#define SEPARATOR "  ·  "

/* The share of the bars that counts as most. */
#define MOST_BARS 0.78

const char *gantry_sheet_title(const GantryChart *chart)
{
    const char *name = chart->shop->project->name;
    return name != NULL && *name != '\0' ? name : _("Production schedule");
}

double gantry_sheet_header_height(GantryPainter *painter)
{
    return round(HEADER_HEIGHT * gantry_painter_canvas(painter, NULL).em);
}

G_GNUC_PRINTF(2, 3) static void add_part(GString *line, const char *format, ...)
{
    if (line->len > 0)
        g_string_append(line, SEPARATOR);
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(line, format, arguments);
    va_end(arguments);
}

static char *describe_schedule(const GantryChart *chart)
{
    const GantrySchedule *schedule = chart->schedule;
    GString *line = g_string_new(NULL);
    if (schedule->item.name != NULL)
        add_part(line, "%s", schedule->item.name);
    else if (schedule->item.id != NULL)
        add_part(line, _("Schedule %s"), schedule->item.id);
    else
        add_part(line, _("New schedule"));

    if (schedule->scenario != NULL) {
        const GantryScenario *scenario =
            gantry_project_find(chart->shop->project, GANTRY_KIND_SCENARIO, schedule->scenario);
        add_part(line, _("Scenario: %s"),
                 scenario != NULL ? gantry_item_label(scenario) : schedule->scenario);
    }
    if (schedule->partial)
        add_part(line, _("Not every step is scheduled"));
    return g_string_free(line, FALSE);
}

static char *describe_figures(const GantryChart *chart)
{
    const GantrySummary *summary = chart->summary;
    const GantryProject *project = chart->shop->project;
    GString *line = g_string_new(NULL);
    if (summary->has_due_dates)
        add_part(line, _("Late orders: %1$d of %2$d"), summary->n_late, summary->n_orders);
    else
        add_part(line, _("Orders: %d"), summary->n_orders);
    add_part(line, _("Ends: %s"), gantry_display_moment(project, summary->end).text);
    if (summary->changeover > 0)
        add_part(line, _("Changeovers: %s"),
                 gantry_display_duration(project, summary->changeover).text);
    if (summary->busiest_stage != GANTRY_NONE) {
        const GantryLoad *load = &summary->stages[summary->busiest_stage];
        add_part(line, _("Busiest: %1$s (%2$s)"),
                 gantry_item_label(chart->shop->stages[summary->busiest_stage].source),
                 gantry_display_percent(gantry_load_utilisation(load)).text);
    }
    return g_string_free(line, FALSE);
}

static GantryPhrase describe_period(const GantryChart *chart, const GantryView *view)
{
    const GantryProject *project = chart->shop->project;
    const GantryTime from = gantry_view_moment(view, view->names_width);
    const GantryTime to = MIN(gantry_view_moment(view, view->width), chart->end);
    if (project->start == GANTRY_UNSET)
        return gantry_phrase("%s – %s", gantry_display_moment(project, from).text,
                             gantry_display_moment(project, to).text);

    const GantryClock first = project->start + from;
    const GantryClock last = project->start + to - 1;
    if (first / GANTRY_DAY == last / GANTRY_DAY)
        return gantry_display_clock(first, GANTRY_CLOCK_DATE);
    return gantry_phrase("%s – %s", gantry_display_clock(first, GANTRY_CLOCK_DATE).text,
                         gantry_display_clock(last, GANTRY_CLOCK_DATE).text);
}

/* Returns the room that is left on the line. */
static double paint_right(const GantryCanvas *canvas, GantryFont font, const char *text,
                          double width, double line, GantryColor color)
{
    const GantryLabel *label = gantry_labels_fit(canvas->labels, font, text, 0.6 * width);
    gantry_canvas_text(canvas, label, width - label->width, line * canvas->em, color);
    return width - label->width - GAP * canvas->em;
}

static void paint_left(const GantryCanvas *canvas, GantryFont font, const char *text, double room,
                       double line)
{
    gantry_canvas_text(canvas, gantry_labels_fit(canvas->labels, font, text, room), 0,
                       line * canvas->em, canvas->theme->text);
}

static void paint_header(const GantryCanvas *canvas, const GantryChart *chart,
                         const GantryView *view, const char *page)
{
    const GantryTheme *theme = canvas->theme;
    g_autofree char *schedule = describe_schedule(chart);
    g_autofree char *figures = describe_figures(chart);

    double room = paint_right(canvas, GANTRY_FONT_BOLD, describe_period(chart, view).text,
                              view->width, TITLE_LINE, theme->text);
    paint_left(canvas, GANTRY_FONT_TITLE, gantry_sheet_title(chart), room, TITLE_LINE);

    room = view->width;
    if (chart->summary->out_of_date)
        room = paint_right(canvas, GANTRY_FONT_BOLD,
                           _("Out of date: the plant or the orders have changed"), view->width,
                           SCHEDULE_LINE, theme->late);
    paint_left(canvas, GANTRY_FONT_BOLD, schedule, room, SCHEDULE_LINE);

    room = view->width;
    if (page != NULL)
        room = paint_right(canvas, GANTRY_FONT_PLAIN, page, view->width, FIGURES_LINE, theme->text);
    paint_left(canvas, GANTRY_FONT_PLAIN, figures, room, FIGURES_LINE);
}

void gantry_sheet_paint(GantryPainter *painter, cairo_t *cr, const GantryChart *chart,
                        const GantryView *view, const char *page)
{
    const GantryCanvas canvas = gantry_painter_canvas(painter, cr);
    const GantryColor rule = canvas.theme->rule;
    const double bottom = view->height - view->legend_height;
    cairo_save(cr);
    paint_header(&canvas, chart, view, page);
    cairo_translate(cr, 0, gantry_sheet_header_height(painter));
    gantry_painter_paint(painter, cr, chart, view, NULL);
    gantry_canvas_rule_across(&canvas, 0, view->width, 0, rule);
    gantry_canvas_rule_down(&canvas, 0, 0, bottom, rule);
    gantry_canvas_rule_down(&canvas, view->width - canvas.theme->hairline, 0, bottom, rule);
    cairo_restore(cr);
}

static int compare_scales(gconstpointer left, gconstpointer right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

double gantry_sheet_legible_scale(GantryPainter *painter, const GantryChart *chart,
                                  const GantryView *view)
{
    const GantryCanvas canvas = gantry_painter_canvas(painter, NULL);
    const double height = gantry_view_bar(view, chart, 0, 0, 0).height;
    g_autofree double *room = g_new(double, chart->n_orders);
    for (int order = 0; order < chart->n_orders; order++) {
        room[order] = gantry_bar_label_room(&canvas, &chart->orders[order], height);
        gantry_labels_trim(canvas.labels);
    }

    g_autoptr(GArray) scales = g_array_new(FALSE, FALSE, sizeof(double));
    for (int r = 0; r < chart->n_rows; r++) {
        const GantryChartRow *row = &chart->rows[r];
        for (const GantryChartBar *bar = row->bars; bar < row->bars + row->n_bars; bar++) {
            const GantryTime work = gantry_working_time(gantry_chart_timeline(chart, row->machine),
                                                        bar->task->start, bar->task->end);
            if (work == 0)
                continue;
            const double scale = room[bar->order] / (double)work;
            g_array_append_val(scales, scale);
        }
    }
    if (scales->len == 0)
        return 0;
    g_array_sort(scales, compare_scales);
    return g_array_index(scales, double, (guint)(MOST_BARS * (scales->len - 1)));
}
