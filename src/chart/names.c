#include "chart/layers.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* In ems. */
#define MARGIN 0.7
#define INDENT 0.7
#define FIGURE_WIDTH 3.6
#define METER_WIDTH 2.7
#define NARROWEST_NAME 3.0
#define WIDEST_NAME 16.0

/* Of more rows than this, a sample decides how wide the names are. */
#define MOST_MEASURED 300

static GantryFont font_of(const GantryChartRow *row)
{
    return row->kind == GANTRY_ROW_HEADING ? GANTRY_FONT_BOLD : GANTRY_FONT_PLAIN;
}

static bool has_fold_sign(const GantryChart *chart, const GantryChartRow *row)
{
    return chart->foldable && row->kind == GANTRY_ROW_HEADING && row->stage != GANTRY_NONE;
}

static double indent_of(const GantryCanvas *canvas, const GantryChart *chart,
                        const GantryChartRow *row)
{
    const bool under_heading = row->kind == GANTRY_ROW_LANE && row->heading != GANTRY_NONE;
    return under_heading || has_fold_sign(chart, row) ? INDENT * canvas->em : 0;
}

double gantry_names_width(const GantryCanvas *canvas, const GantryChart *chart)
{
    double widest = NARROWEST_NAME * canvas->em;
    const int stride = chart->n_rows / MOST_MEASURED + 1;
    for (int r = 0; r < chart->n_rows; r += stride) {
        const GantryChartRow *row = &chart->rows[r];
        const GantryLabel *name = gantry_labels_get(canvas->labels, font_of(row), row->name);
        widest = fmax(widest, indent_of(canvas, chart, row) + name->width);
    }
    return ceil(fmin(widest, WIDEST_NAME * canvas->em) + (2 * MARGIN + FIGURE_WIDTH) * canvas->em);
}

static void paint_name(const GantryFrame *frame, const GantryChartRow *row, double middle)
{
    const GantryCanvas *canvas = frame->canvas;
    const double left = MARGIN * canvas->em + indent_of(canvas, frame->chart, row);
    const double room = frame->body.x - (MARGIN + FIGURE_WIDTH) * canvas->em - left + 0.5;
    gantry_canvas_text(canvas, gantry_labels_fit(canvas->labels, font_of(row), row->name, room),
                       left, middle, canvas->theme->text);
}

static void paint_figure(const GantryFrame *frame, const char *text, double middle)
{
    const GantryCanvas *canvas = frame->canvas;
    const GantryLabel *label =
        gantry_labels_fit(canvas->labels, GANTRY_FONT_PLAIN, text, FIGURE_WIDTH * canvas->em);
    gantry_canvas_text(canvas, label, frame->body.x - MARGIN * canvas->em - label->width, middle,
                       canvas->theme->dim_text);
}

static void paint_meter(const GantryFrame *frame, double share, double top)
{
    const GantryCanvas *canvas = frame->canvas;
    GantryRect meter = {
        .x = frame->body.x - (MARGIN + METER_WIDTH) * canvas->em,
        .y = round(top),
        .width = METER_WIDTH * canvas->em,
        .height = round(canvas->em / 6),
    };
    gantry_canvas_fill(canvas, meter, canvas->theme->grid);
    meter.width *= share;
    if (share > 0)
        gantry_canvas_fill(canvas, meter, canvas->theme->accent);
}

static void paint_row(const GantryFrame *frame, int index)
{
    const GantryChartRow *row = &frame->chart->rows[index];
    const double middle = (gantry_view_y(frame->view, frame->chart, index) +
                           gantry_view_y(frame->view, frame->chart, index + 1)) /
                          2;
    paint_name(frame, row, middle);
    if (has_fold_sign(frame->chart, row))
        gantry_canvas_fold_sign(frame->canvas, MARGIN * frame->canvas->em, middle, row->folded);
    if (row->order != GANTRY_NONE && frame->chart->orders[row->order].late)
        gantry_canvas_late_sign(frame->canvas, frame->body.x - 2 * MARGIN * frame->canvas->em,
                                middle);
    if (row->load == NULL || (row->kind == GANTRY_ROW_HEADING && !row->folded))
        return;
    const double share = gantry_load_utilisation(row->load);
    paint_figure(frame, gantry_display_percent(share).text, middle);
    paint_meter(frame, share, middle + 0.65 * frame->canvas->em);
}

/* The corner takes over the heading that has left the body at the top. */
static void paint_corner(const GantryFrame *frame)
{
    const double middle = frame->body.y - 0.85 * frame->canvas->em;
    /* Translators: above the signs of late orders, and above the share of the time that each
     * machine is in use. Keep them short. */
    paint_figure(frame, frame->chart->by_order ? _("Late") : _("Busy"), middle);
    if (frame->first_row == frame->end_row)
        return;
    const int heading = frame->chart->rows[frame->first_row].heading;
    if (heading != GANTRY_NONE && heading < frame->first_row)
        paint_name(frame, &frame->chart->rows[heading], middle);
}

void gantry_paint_names(const GantryFrame *frame)
{
    paint_corner(frame);
    gantry_canvas_push_clip(frame->canvas,
                            (GantryRect){0, frame->body.y, frame->body.x, frame->body.height});
    for (int row = frame->first_row; row < frame->end_row; row++)
        paint_row(frame, row);
    cairo_restore(frame->canvas->cr);
}
