/* The canvas's small signs. Each is a few shapes of one colour, so that on an image it can be
 * stamped as text is: a chart may show thousands. */
#include "chart/canvas.h"

static void paint_shape(const GantryCanvas *canvas, GantryShapeFunc shape, double x, double y,
                        GantryColor color)
{
    if (canvas->raster != NULL) {
        const GantryStamp *stamp =
            gantry_labels_shape(canvas->labels, shape, canvas->raster->scale);
        gantry_raster_stamp(canvas->raster, stamp->mask, x + stamp->left, y + stamp->top, color);
        return;
    }
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, x, y);
    cairo_scale(canvas->cr, canvas->em, canvas->em);
    gantry_color_use(canvas->cr, color);
    shape(canvas->cr);
    cairo_restore(canvas->cr);
}

static void stroke_rim(cairo_t *cr)
{
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_width(cr, 0.17);
    cairo_stroke(cr);
}

static void trace_diamond(cairo_t *cr)
{
    const double radius = 0.33;
    cairo_move_to(cr, 0, -radius);
    cairo_line_to(cr, radius, 0);
    cairo_line_to(cr, 0, radius);
    cairo_line_to(cr, -radius, 0);
    cairo_close_path(cr);
}

static void diamond_rim(cairo_t *cr)
{
    trace_diamond(cr);
    stroke_rim(cr);
}

static void diamond(cairo_t *cr)
{
    trace_diamond(cr);
    cairo_fill(cr);
}

void gantry_canvas_instant(const GantryCanvas *canvas, double x, double y,
                           const GantryBarColors *colors)
{
    paint_shape(canvas, diamond_rim, x, y, canvas->theme->text);
    paint_shape(canvas, diamond, x, y, colors->fill);
}

/* Equilateral, pointing up, with its centre at that height. */
static void trace_triangle(cairo_t *cr, double y, double radius)
{
    cairo_move_to(cr, 0, y - radius);
    cairo_line_to(cr, 0.87 * radius, y + radius / 2);
    cairo_line_to(cr, -0.87 * radius, y + radius / 2);
    cairo_close_path(cr);
}

static void warning_ground(cairo_t *cr)
{
    trace_triangle(cr, 0.12, 0.72);
    cairo_fill(cr);
}

static void warning(cairo_t *cr)
{
    trace_triangle(cr, 0.12, 0.58);
    cairo_rectangle(cr, -0.06, -0.2, 0.12, 0.31);
    cairo_rectangle(cr, -0.06, 0.19, 0.12, 0.12);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_fill(cr);
}

void gantry_canvas_late_sign(const GantryCanvas *canvas, double x, double y)
{
    paint_shape(canvas, warning_ground, x, y, canvas->theme->background);
    paint_shape(canvas, warning, x, y, canvas->theme->late);
}

static void trace_pin(cairo_t *cr)
{
    cairo_arc(cr, 0, -0.15, 0.24, 0.65 * G_PI, 0.35 * G_PI);
    cairo_line_to(cr, 0, 0.55);
    cairo_close_path(cr);
}

static void pin_rim(cairo_t *cr)
{
    trace_pin(cr);
    stroke_rim(cr);
}

static void pin(cairo_t *cr)
{
    trace_pin(cr);
    cairo_fill(cr);
}

void gantry_canvas_pin(const GantryCanvas *canvas, double x, double y)
{
    paint_shape(canvas, pin_rim, x, y, canvas->theme->background);
    paint_shape(canvas, pin, x, y, canvas->theme->text);
}

static void arrow_right(cairo_t *cr)
{
    cairo_rotate(cr, G_PI / 2);
    trace_triangle(cr, 0, 0.36);
    cairo_fill(cr);
}

static void arrow_down(cairo_t *cr)
{
    cairo_rotate(cr, G_PI / 2);
    arrow_right(cr);
}

void gantry_canvas_fold_sign(const GantryCanvas *canvas, double x, double y, bool folded)
{
    paint_shape(canvas, folded ? arrow_right : arrow_down, x, y, canvas->theme->dim_text);
}
