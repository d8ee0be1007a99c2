#include "chart/canvas.h"

#include <math.h>

/* In ems. */
#define HALF_CAPITAL 0.36
#define HATCH_PITCH 0.42
#define STRIPE_PITCH 0.3

/* In hairlines: what is narrower has no room for an outline, or for a pattern. */
#define NARROWEST_BOX 5
#define NARROWEST_HATCH 8

static double snap(const GantryCanvas *canvas, double length)
{
    return rint(length / canvas->theme->hairline) * canvas->theme->hairline;
}

static GantryRect snap_rect(const GantryCanvas *canvas, GantryRect rect)
{
    const double x = snap(canvas, rect.x);
    const double y = snap(canvas, rect.y);
    const double width = snap(canvas, rect.x + rect.width) - x;
    const double height = snap(canvas, rect.y + rect.height) - y;
    return (GantryRect){x, y, MAX(width, canvas->theme->hairline),
                        MAX(height, canvas->theme->hairline)};
}

static GantryRect inset(GantryRect rect, double across, double down)
{
    return (GantryRect){rect.x + across, rect.y + down, rect.width - 2 * across,
                        rect.height - 2 * down};
}

static bool is_narrow(const GantryCanvas *canvas, GantryRect rect)
{
    return rect.width < NARROWEST_BOX * canvas->theme->hairline;
}

GantryBarColors gantry_canvas_bar_colors(const GantryCanvas *canvas, GantryColor fill)
{
    return (GantryBarColors){
        .fill = fill,
        .edge = gantry_color_mix(fill, canvas->theme->text, canvas->theme->edge),
        .thin = gantry_color_mix(fill, canvas->theme->text, canvas->theme->edge / 3),
        .ink = gantry_color_ink_on(fill),
        .pattern = canvas->theme->hatch,
        .thin_pattern = gantry_color_mix(canvas->theme->background, canvas->theme->hatch, 0.7),
    };
}

void gantry_canvas_fill(const GantryCanvas *canvas, GantryRect rect, GantryColor color)
{
    rect = snap_rect(canvas, rect);
    if (canvas->raster != NULL)
        gantry_raster_fill(canvas->raster, rect, color);
    else
        gantry_fill_rects(canvas->cr, &rect, 1, color);
}

void gantry_canvas_fill_later(const GantryCanvas *canvas, GantryRect rect, GantryColor color)
{
    gantry_batch_add(canvas->batch, GANTRY_LEVEL_BELOW, snap_rect(canvas, rect), color);
}

void gantry_canvas_flush(const GantryCanvas *canvas)
{
    gantry_batch_flush(canvas->batch, canvas->cr);
}

void gantry_canvas_rule_across(const GantryCanvas *canvas, double left, double right, double y,
                               GantryColor color)
{
    gantry_canvas_fill(canvas, (GantryRect){left, y, right - left, 0}, color);
}

void gantry_canvas_rule_down(const GantryCanvas *canvas, double x, double top, double bottom,
                             GantryColor color)
{
    gantry_canvas_fill(canvas, (GantryRect){x, top, 0, bottom - top}, color);
}

void gantry_canvas_push_clip(const GantryCanvas *canvas, GantryRect rect)
{
    rect = snap_rect(canvas, rect);
    cairo_save(canvas->cr);
    cairo_rectangle(canvas->cr, rect.x, rect.y, rect.width, rect.height);
    cairo_clip(canvas->cr);
}

/* Draws from a picture of the label, if the surface allows. `x` and `y` are where its baseline
 * begins. */
static bool stamp_label(const GantryCanvas *canvas, const GantryLabel *label, bool upright,
                        double x, double y, GantryColor color)
{
    GantryRaster own;
    if (canvas->raster == NULL && !gantry_raster_begin(&own, canvas->cr))
        return false;
    const GantryRaster *raster = canvas->raster != NULL ? canvas->raster : &own;
    const GantryStamp *stamp = gantry_label_stamp(label, raster->scale, upright);
    if (stamp != NULL)
        gantry_raster_stamp(raster, stamp->mask, x + stamp->left, y + stamp->top, color);
    if (raster == &own)
        gantry_raster_end(raster);
    return stamp != NULL;
}

void gantry_canvas_text(const GantryCanvas *canvas, const GantryLabel *label, double x,
                        double middle, GantryColor color)
{
    const double baseline = snap(canvas, middle + HALF_CAPITAL * label->size);
    if (stamp_label(canvas, label, false, x, baseline, color))
        return;
    gantry_color_use(canvas->cr, color);
    cairo_move_to(canvas->cr, snap(canvas, x), baseline);
    pango_cairo_show_layout_line(canvas->cr, pango_layout_get_line_readonly(label->layout, 0));
    cairo_new_path(canvas->cr);
}

void gantry_canvas_text_upright(const GantryCanvas *canvas, const GantryLabel *label,
                                GantryRect rect, GantryColor color)
{
    if (stamp_label(canvas, label, true, rect.x + rect.width / 2 + HALF_CAPITAL * label->size,
                    rect.y + (rect.height + label->width) / 2, color))
        return;
    cairo_matrix_t quarter_turn;
    cairo_matrix_init(&quarter_turn, 0, -1, 1, 0, 0, 0);
    cairo_save(canvas->cr);
    cairo_transform(canvas->cr, &quarter_turn);
    gantry_canvas_text(canvas, label, -rect.y - (rect.height + label->width) / 2,
                       rect.x + rect.width / 2, color);
    cairo_restore(canvas->cr);
}

static void outline(const GantryCanvas *canvas, GantryRect rect, GantryColor color)
{
    rect = inset(rect, canvas->theme->hairline / 2, canvas->theme->hairline / 2);
    gantry_color_use(canvas->cr, color);
    cairo_set_line_width(canvas->cr, canvas->theme->hairline);
    cairo_rectangle(canvas->cr, rect.x, rect.y, rect.width, rect.height);
    cairo_stroke(canvas->cr);
}

/* Returns the inside. */
static GantryRect box(const GantryCanvas *canvas, GantryRect rect, GantryColor fill,
                      GantryColor edge)
{
    rect = snap_rect(canvas, rect);
    const GantryRect inside = inset(rect, canvas->theme->hairline, canvas->theme->hairline);
    if (inside.width <= 0 || inside.height <= 0) {
        gantry_canvas_fill(canvas, rect, edge);
    } else if (canvas->theme->hairline < 1) {
        gantry_canvas_fill(canvas, rect, fill);
        outline(canvas, rect, edge);
    } else {
        /* Faster than a stroke, but an edge that is thinner than a pixel would get lost. */
        gantry_canvas_fill(canvas, rect, edge);
        gantry_canvas_fill(canvas, inside, fill);
    }
    return inside;
}

/* Diagonal lines, which rise to the right if `slant` is 1 and fall if it is -1. */
static void hatch(const GantryCanvas *canvas, GantryRect rect, double pitch, int slant,
                  GantryColor color)
{
    cairo_t *cr = canvas->cr;
    const double width = 1.2 * canvas->theme->hairline;
    const double foot = slant > 0 ? rect.y + rect.height : rect.y;
    const int count = (int)ceil((rect.width + rect.height) / pitch);
    if (canvas->raster != NULL && canvas->theme->hairline == 1) {
        gantry_raster_hatch(canvas->raster, rect, (int)pitch, slant, color);
        return;
    }
    gantry_canvas_push_clip(canvas, rect);
    for (int i = 0; i < count; i++) {
        cairo_move_to(cr, rect.x - rect.height + i * pitch, foot);
        cairo_rel_line_to(cr, rect.height, -slant * rect.height);
        cairo_rel_line_to(cr, width, 0);
        cairo_rel_line_to(cr, -rect.height, slant * rect.height);
        cairo_close_path(cr);
    }
    gantry_color_use(cr, color);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
    cairo_fill(cr);
    cairo_restore(cr);
}

void gantry_canvas_work(const GantryCanvas *canvas, GantryRect rect, const GantryBarColors *colors)
{
    const double hairline = canvas->theme->hairline;
    if (is_narrow(canvas, rect)) {
        gantry_canvas_fill_later(canvas, rect, colors->thin);
    } else if (rect.width < GANTRY_NARROWEST_LABELLED * canvas->em && hairline >= 1) {
        gantry_canvas_fill_later(canvas, rect, colors->edge);
        gantry_batch_add(canvas->batch, GANTRY_LEVEL_ABOVE,
                         inset(snap_rect(canvas, rect), hairline, hairline), colors->fill);
    } else {
        box(canvas, rect, colors->fill, colors->edge);
    }
}

void gantry_canvas_pause(const GantryCanvas *canvas, GantryRect rect, const GantryBarColors *colors)
{
    gantry_canvas_fill_later(canvas, inset(rect, 0, rect.height / 2), colors->pattern);
}

/* Changeovers and blocked time are lower than work, so they differ even when too thin for a
 * pattern. */
static GantryRect lowered(GantryRect rect)
{
    return inset(rect, 0, rect.height / 5);
}

void gantry_canvas_changeover(const GantryCanvas *canvas, GantryRect rect,
                              const GantryBarColors *colors)
{
    const GantryColor background = canvas->theme->background;
    const double pitch = snap(canvas, HATCH_PITCH * canvas->em);
    if (rect.width < NARROWEST_HATCH * canvas->theme->hairline) {
        gantry_canvas_fill_later(canvas, lowered(rect), colors->thin_pattern);
        return;
    }
    const GantryRect inside = box(canvas, lowered(rect), background, colors->pattern);
    hatch(canvas, inside, pitch, 1, colors->pattern);
}

void gantry_canvas_blocked(const GantryCanvas *canvas, GantryRect rect,
                           const GantryBarColors *colors)
{
    const GantryColor background = canvas->theme->background;
    const GantryRect inside = box(canvas, lowered(rect), background, colors->pattern);
    if (is_narrow(canvas, rect))
        return;
    const GantryColor stripe = gantry_color_mix(background, colors->pattern, 0.5);
    const double pitch = snap(canvas, STRIPE_PITCH * canvas->em);
    const int count = (int)(inside.height / pitch);
    const double top = inside.y + (inside.height - (count - 1) * pitch) / 2;
    for (int i = 0; i < count; i++)
        gantry_canvas_rule_across(canvas, inside.x, inside.x + inside.width,
                                  snap(canvas, top - canvas->theme->hairline / 2) + i * pitch,
                                  stripe);
}

void gantry_canvas_down(const GantryCanvas *canvas, GantryRect rect)
{
    const GantryTheme *theme = canvas->theme;
    const GantryColor color = gantry_color_mix(theme->closed, theme->hatch, 0.6);
    const double pitch = snap(canvas, 1.5 * HATCH_PITCH * canvas->em);
    gantry_canvas_fill(canvas, rect, theme->closed);
    hatch(canvas, rect, pitch, 1, color);
    hatch(canvas, rect, pitch, -1, color);
}

void gantry_canvas_late_line(const GantryCanvas *canvas, GantryRect bar)
{
    const double top = snap(canvas, bar.y + bar.height) + canvas->theme->hairline;
    const double thickness = snap(canvas, canvas->em / 5);
    gantry_canvas_fill_later(canvas, (GantryRect){bar.x, top, bar.width, thickness},
                             canvas->theme->late);
}

void gantry_canvas_queue(const GantryCanvas *canvas, GantryRect rect, bool full)
{
    const GantryTheme *theme = canvas->theme;
    gantry_canvas_fill_later(canvas, rect, full ? theme->full_buffer : theme->queue);
}

void gantry_canvas_done(const GantryCanvas *canvas, GantryRect rect, const char *name)
{
    const GantryTheme *theme = canvas->theme;
    if (is_narrow(canvas, rect)) {
        gantry_canvas_fill_later(canvas, rect, theme->rule);
        return;
    }
    box(canvas, rect, theme->heading, theme->rule);
    const GantryLabel *label = gantry_labels_get(canvas->labels, GANTRY_FONT_PLAIN, "✓");
    if (name != NULL && rect.width > 3 * canvas->em) {
        g_autofree char *text = g_strconcat("✓ ", name, NULL);
        const GantryLabel *named = gantry_labels_get(canvas->labels, GANTRY_FONT_PLAIN, text);
        label = named->width < rect.width ? named : label;
    }
    if (label->width < rect.width)
        gantry_canvas_text(canvas, label, rect.x + (rect.width - label->width) / 2,
                           rect.y + rect.height / 2, theme->dim_text);
}

void gantry_canvas_date(const GantryCanvas *canvas, double x, double top, double height, bool due)
{
    const GantryColor color = due ? canvas->theme->late : canvas->theme->accent;
    const double thick = 2 * canvas->theme->hairline;
    const double serif = canvas->em / 2;
    const double left = due ? x - serif : x;
    const GantryRect parts[] = {
        {due ? x - thick : x, top, thick, height - thick},
        {left, top, serif, thick},
        {left, top + height - 1.5 * thick, serif, thick},
    };
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        gantry_batch_add(canvas->batch, GANTRY_LEVEL_ABOVE, snap_rect(canvas, parts[i]), color);
}
