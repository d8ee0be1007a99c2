#include "chart/layers.h"

#include <math.h>
#include <string.h>

/* In ems. */
#define PADDING 0.15
#define UPRIGHT_WIDTH 1.05
#define SIGN_WIDTH 1.3
#define LINE_HEIGHT 1.2
#define SHORTEST_STUMP 4.0 /* of a name that is cut short */
#define NARROWEST_LETTER 0.4

static const GantryLabel *plain(const GantryCanvas *canvas, const char *text)
{
    return gantry_labels_get(canvas->labels, GANTRY_FONT_PLAIN, text);
}

/* NULL if the text is wider than `room`. What is clearly too long is not even shaped. */
static const GantryLabel *if_it_fits(const GantryCanvas *canvas, const char *text, double room)
{
    const size_t letters = g_str_is_ascii(text) ? strlen(text) : 1;
    if ((double)letters * NARROWEST_LETTER * canvas->em > room)
        return NULL;
    const GantryLabel *label = plain(canvas, text);
    return label->width <= room ? label : NULL;
}

/* The most of the order's name that fits, or NULL. A late order keeps room for its sign. */
static const GantryLabel *choose_name(const GantryCanvas *canvas, const GantryChartOrder *order,
                                      double room)
{
    const double spare = (2 * PADDING + (order->late ? SIGN_WIDTH : 0)) * canvas->em;
    const GantryLabel *name = if_it_fits(canvas, order->name, room - spare);
    if (name == NULL)
        name = if_it_fits(canvas, order->short_name, room);
    if (name == NULL)
        name = if_it_fits(canvas, order->tag, room);
    if (name == NULL && room >= SHORTEST_STUMP * canvas->em)
        name = gantry_labels_fit(canvas->labels, GANTRY_FONT_PLAIN, order->short_name, room);
    return name;
}

static void paint_across(const GantryCanvas *canvas, const GantryChartOrder *order,
                         const GantryLabel *name, GantryRect rect, GantryColor ink)
{
    const double em = canvas->em;
    const double room = rect.width - 2 * PADDING * em;
    const double center = rect.x + rect.width / 2;
    double middle = rect.y + rect.height / 2;

    if (order->product != NULL && rect.height >= 2.1 * LINE_HEIGHT * em) {
        const GantryLabel *product = if_it_fits(canvas, order->product, room - 2 * PADDING * em);
        if (product != NULL) {
            gantry_canvas_text(canvas, product, center - product->width / 2,
                               middle + LINE_HEIGHT * em / 2, ink);
            middle -= LINE_HEIGHT * em / 2;
        }
    }

    const bool with_sign = order->late && name->width + SIGN_WIDTH * em <= room;
    const double sign_width = with_sign ? SIGN_WIDTH * em : 0;
    const double left = center - (sign_width + name->width) / 2;
    if (with_sign)
        gantry_canvas_late_sign(canvas, left + 0.55 * em, middle);
    gantry_canvas_text(canvas, name, left + sign_width, middle, ink);
}

void gantry_paint_bar_label(const GantryCanvas *canvas, const GantryChartOrder *order,
                            GantryRect rect, GantryColor ink)
{
    const double padding = 2 * PADDING * canvas->em;
    if (rect.width < GANTRY_NARROWEST_LABELLED * canvas->em)
        return;
    const GantryLabel *name = choose_name(canvas, order, rect.width - padding);
    if (name != NULL) {
        paint_across(canvas, order, name, rect, ink);
        return;
    }
    if (rect.width < UPRIGHT_WIDTH * canvas->em)
        return;
    name = if_it_fits(canvas, order->short_name, rect.height - padding);
    if (name == NULL)
        name = if_it_fits(canvas, order->tag, rect.height - padding);
    if (name != NULL)
        gantry_canvas_text_upright(canvas, name, rect, ink);
    else if (order->late && rect.width >= (SIGN_WIDTH + PADDING) * canvas->em)
        gantry_canvas_late_sign(canvas, rect.x + rect.width / 2, rect.y + rect.height / 2);
}

double gantry_bar_label_room(const GantryCanvas *canvas, const GantryChartOrder *order,
                             double height)
{
    const double padding = 2 * PADDING * canvas->em;
    const double width = plain(canvas, order->short_name)->width;
    const double across = fmin(width, SHORTEST_STUMP * canvas->em) + padding;
    return width + padding <= height ? fmin(across, UPRIGHT_WIDTH * canvas->em) : across;
}
