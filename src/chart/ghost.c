/* A step that is being moved: where it may go, and where it would land. */
#include "chart/layers.h"

#include <math.h>

#define VEIL 0.72
#define GHOST_OPACITY 0.85
#define HELD_OPACITY 0.3

static bool can_take(const GantryShop *shop, const GantryGhost *ghost, int machine)
{
    if (ghost->operation != GANTRY_NONE)
        return gantry_shop_find_choice(shop, ghost->operation, machine) != GANTRY_NONE;
    const GantryShopJob *job = &shop->jobs[ghost->order];
    for (int r = job->first_route; r < job->first_route + job->n_routes; r++)
        for (int i = 0; i < shop->routes[r].length; i++)
            if (gantry_shop_find_choice(shop, shop->routes[r].first + i, machine) != GANTRY_NONE)
                return true;
    return false;
}

static void dim_other_machines(const GantryFrame *frame, const GantryGhost *ghost)
{
    const GantryChart *chart = frame->chart;
    cairo_t *cr = frame->canvas->cr;
    for (int r = frame->first_row; r < frame->end_row; r++) {
        const GantryChartRow *row = &chart->rows[r];
        if (row->machine != GANTRY_NONE && !can_take(chart->shop, ghost, row->machine))
            cairo_rectangle(cr, 0, gantry_view_y(frame->view, chart, r), frame->view->width,
                            frame->view->lane_height);
    }
    gantry_color_use_alpha(cr, frame->canvas->theme->background, VEIL);
    cairo_fill(cr);
}

static void paint_landing(const GantryFrame *frame, const GantryGhost *ghost)
{
    const GantryCanvas *canvas = frame->canvas;
    const GantryTheme *theme = canvas->theme;
    const GantryChartOrder *order = &frame->chart->orders[ghost->order];
    const GantryColor fill =
        ghost->refused ? theme->background : gantry_theme_fill(theme, frame->chart, order->swatch);
    const GantryBarColors colors = gantry_canvas_bar_colors(canvas, fill);
    const GantryRect changeover =
        gantry_frame_bar(frame, ghost->row, ghost->setup_start, ghost->start);
    if (changeover.width > 0)
        gantry_canvas_changeover(canvas, changeover, &colors);
    gantry_canvas_flush(canvas);

    const GantryRect work = gantry_frame_bar(frame, ghost->row, ghost->start, ghost->end);
    if (work.width < 0)
        return;
    cairo_rectangle(canvas->cr, rint(work.x), rint(work.y) - 1, fmax(rint(work.width), 2),
                    work.height + 2);
    gantry_color_use_alpha(canvas->cr, fill, GHOST_OPACITY);
    cairo_fill_preserve(canvas->cr);
    const double dash = canvas->em / 3;
    cairo_set_dash(canvas->cr, &dash, ghost->refused ? 1 : 0, 0);
    cairo_set_line_width(canvas->cr, 2 * theme->hairline);
    gantry_color_use(canvas->cr, ghost->refused ? theme->late : theme->text);
    cairo_stroke(canvas->cr);
    gantry_paint_bar_label(canvas, order, work, colors.ink);
}

static void paint_held(const GantryCanvas *canvas, GantryRect rect)
{
    cairo_rectangle(canvas->cr, rint(rect.x), rint(rect.y), rint(rect.width), rect.height);
    gantry_color_use_alpha(canvas->cr, canvas->theme->text, HELD_OPACITY);
    cairo_fill(canvas->cr);
}

void gantry_paint_ghost(const GantryFrame *frame, const GantryGhost *ghost)
{
    const GantryRect body = frame->body;
    gantry_canvas_push_clip(frame->canvas,
                            (GantryRect){0, body.y, frame->view->width, body.height});
    dim_other_machines(frame, ghost);
    cairo_restore(frame->canvas->cr);
    gantry_canvas_push_clip(frame->canvas, body);
    paint_held(frame->canvas, ghost->held);
    if (ghost->row != GANTRY_NONE)
        paint_landing(frame, ghost);
    cairo_restore(frame->canvas->cr);
}
