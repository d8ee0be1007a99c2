/* The colours of a chart. */
#pragma once

#include "chart/chart.h"

#include <cairo.h>

typedef enum {
    GANTRY_THEME_LIGHT,
    GANTRY_THEME_DARK,
    GANTRY_THEME_CONTRAST_LIGHT,
    GANTRY_THEME_CONTRAST_DARK,
    GANTRY_THEME_PAPER, /* pale fills under black text */
} GantryThemeId;

#define GANTRY_THEME_COUNT 5

typedef guint32 GantryColor; /* 0xrrggbb */

typedef struct {
    GantryColor background;
    GantryColor heading; /* behind a stage's name */
    GantryColor closed;
    GantryColor grid;
    GantryColor rule; /* the stronger lines: between days, and round the body */
    GantryColor text;
    GantryColor dim_text;
    GantryColor hatch;
    GantryColor queue;
    GantryColor full_buffer;
    GantryColor late;
    GantryColor accent;
    double hairline; /* the thinnest line; edges lie on its multiples, and so stay sharp */
    double wash;     /* how much of the background is mixed into a bar's fill */
    double edge;     /* how much of the text's colour is mixed into its outline */
} GantryTheme;

const GantryTheme *gantry_theme_get(GantryThemeId id);

/* The fill of one of the chart's swatches. */
GantryColor gantry_theme_fill(const GantryTheme *theme, const GantryChart *chart, int swatch);

/* Distinct fills that the palette has for swatches without a colour of their own. */
#define GANTRY_PALETTE_SIZE 8

/* `share` of the way from one colour to the other. */
GantryColor gantry_color_mix(GantryColor from, GantryColor to, double share);

/* The contrast ratio of WCAG 2, from 1 to 21. */
double gantry_color_contrast(GantryColor a, GantryColor b);

/* Black or white, whichever reads better on `fill`. */
GantryColor gantry_color_ink_on(GantryColor fill);

void gantry_color_use(cairo_t *cr, GantryColor color);
void gantry_color_use_alpha(cairo_t *cr, GantryColor color, double alpha);
