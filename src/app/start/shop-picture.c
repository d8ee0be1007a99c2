#include "app/start/shop-picture.h"

#include "app/colors.h"

#define WIDTH 132
#define HEIGHT 84
#define BOX_WIDTH 24
#define BOX_HEIGHT 18
#define MOST_MACHINES 6
#define MOST_WAYS 9

typedef struct {
    double x;
    double y;
} Point;

/* Ways join machines, which count from 1; zeros end both lists. */
typedef struct {
    Point machines[MOST_MACHINES];
    int ways[MOST_WAYS][2];
} Sketch;

static const Sketch sketches[GANTRY_TEMPLATE_COUNT] = {
    [GANTRY_TEMPLATE_LINE] = {{{18, 42}, {66, 42}, {114, 42}}, {{1, 2}, {2, 3}}},
    [GANTRY_TEMPLATE_PARALLEL_LINE] =
        {{{18, 28}, {18, 56}, {66, 14}, {66, 42}, {66, 70}, {114, 42}},
         {{1, 3}, {1, 4}, {1, 5}, {2, 3}, {2, 4}, {2, 5}, {3, 6}, {4, 6}, {5, 6}}},
    [GANTRY_TEMPLATE_JOB_SHOP] = {{{30, 16}, {102, 16}, {30, 68}, {102, 68}},
                                  {{1, 2}, {1, 4}, {3, 2}, {1, 3}, {2, 4}}},
    [GANTRY_TEMPLATE_CELL] = {{{18, 56}, {66, 56}, {114, 56}}, {{1, 2}, {2, 3}}},
};

static void draw_ways(cairo_t *cr, const Sketch *sketch)
{
    for (int i = 0; i < MOST_WAYS && sketch->ways[i][0] != 0; i++) {
        const Point from = sketch->machines[sketch->ways[i][0] - 1];
        const Point to = sketch->machines[sketch->ways[i][1] - 1];
        cairo_move_to(cr, from.x, from.y);
        cairo_line_to(cr, to.x, to.y);
    }
    cairo_stroke(cr);
}

static void draw_machines(cairo_t *cr, const Sketch *sketch)
{
    for (int i = 0; i < MOST_MACHINES && sketch->machines[i].x != 0; i++)
        cairo_rectangle(cr, sketch->machines[i].x - BOX_WIDTH / 2.0,
                        sketch->machines[i].y - BOX_HEIGHT / 2.0, BOX_WIDTH, BOX_HEIGHT);
    cairo_fill_preserve(cr);
    cairo_stroke(cr);
}

/* Three round parts, then three square ones. */
static void draw_families(cairo_t *cr)
{
    for (int i = 0; i < 3; i++) {
        cairo_new_sub_path(cr);
        cairo_arc(cr, 20 + 16 * i, 24, 6, 0, 2 * G_PI);
        cairo_rectangle(cr, 74 + 16 * i, 18, 12, 12);
    }
    cairo_fill(cr);
}

static void draw_blank(cairo_t *cr)
{
    static const double dashes[] = {5, 6};
    cairo_move_to(cr, WIDTH / 2.0 - 8, HEIGHT / 2.0);
    cairo_rel_line_to(cr, 16, 0);
    cairo_rel_move_to(cr, -8, -8);
    cairo_rel_line_to(cr, 0, 16);
    cairo_stroke(cr);
    cairo_set_dash(cr, dashes, G_N_ELEMENTS(dashes), 0);
    cairo_rectangle(cr, 30, 16, WIDTH - 60, HEIGHT - 32);
    cairo_stroke(cr);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const Sketch *sketch = data;
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    gantry_set_ink(cr, GTK_WIDGET(area), 0.45);
    draw_ways(cr, sketch);
    if (sketch == &sketches[GANTRY_TEMPLATE_CELL])
        draw_families(cr);
    if (sketch == &sketches[GANTRY_TEMPLATE_EMPTY])
        draw_blank(cr);
    cairo_set_line_width(cr, 4);
    gantry_set_accent(cr, GTK_WIDGET(area), 1);
    draw_machines(cr, sketch);
}

GtkWidget *gantry_shop_picture_new(GantryTemplateKind kind)
{
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", WIDTH, "content-height",
                                   HEIGHT, "halign", GTK_ALIGN_CENTER, "accessible-role",
                                   GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, (gpointer)&sketches[kind], NULL);
    return area;
}
