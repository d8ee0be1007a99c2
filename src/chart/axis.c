#include "chart/layers.h"

#include <math.h>

/* In ems. */
#define TIER_HEIGHT 1.7
#define LABEL_INDENT 0.35

typedef struct {
    const GArray *ticks;
    double top;
    double bottom;
    GantryFont font;
    GantryColor text;
    GantryColor line;
    bool sticky; /* whether a label stays in view after its tick has left */
} Tier;

double gantry_axis_height(const GantryCanvas *canvas, const GantryChart *chart)
{
    const int tiers = chart->shop->project->start == GANTRY_UNSET ? 1 : 2;
    return tiers * round(TIER_HEIGHT * canvas->em);
}

/* A label stands to the right of its tick, and only if it ends before the next. */
static void paint_tick(const GantryFrame *frame, const Tier *tier, const GantryTick *tick)
{
    const GantryCanvas *canvas = frame->canvas;
    const double x = gantry_view_x(frame->view, MAX(tick->moment, frame->from));
    const double limit = gantry_view_x(frame->view, MIN(tick[1].moment, frame->to));
    if (tick->moment < frame->from && !tier->sticky)
        return;
    if (tick->moment > frame->from && tick->moment < frame->to)
        gantry_canvas_rule_down(canvas, x, tier->top, frame->body.y, tier->line);

    const GantryLabel *label = gantry_labels_get(canvas->labels, tier->font, tick->label.text);
    const double left = x + LABEL_INDENT * canvas->em;
    if (left + label->width <= limit)
        gantry_canvas_text(canvas, label, left, (tier->top + tier->bottom) / 2, tier->text);
}

static void paint_tier(const GantryFrame *frame, const Tier *tier)
{
    for (guint i = 0; i + 1 < tier->ticks->len; i++)
        paint_tick(frame, tier, &g_array_index(tier->ticks, GantryTick, i));
}

void gantry_paint_axis(const GantryFrame *frame)
{
    const GantryTheme *theme = frame->canvas->theme;
    const double bottom = frame->body.y;
    const double between = bottom - round(TIER_HEIGHT * frame->canvas->em);
    const Tier minor = {
        .ticks = frame->ticks->minor,
        .top = between,
        .bottom = bottom,
        .font = GANTRY_FONT_PLAIN,
        .text = theme->dim_text,
        .line = theme->grid,
        .sticky = frame->ticks->minor_names_periods,
    };
    const Tier major = {
        .ticks = frame->ticks->major,
        .bottom = between,
        .font = GANTRY_FONT_BOLD,
        .text = theme->text,
        .line = theme->rule,
        .sticky = true,
    };
    paint_tier(frame, &minor);
    paint_tier(frame, &major);
}
