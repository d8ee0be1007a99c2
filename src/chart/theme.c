#include "chart/theme.h"

#include <math.h>
#include <pango/pango.h>

#define BLACK 0x000000
#define WHITE 0xffffff

/* How much darker the palette is the second time round. */
#define SECOND_SHADE 0.38

/* Paul Tol's "light" scheme, made for labelled cells and for colour-blind readers. */
static const GantryColor palette[GANTRY_PALETTE_SIZE] = {
    0x77aadd, 0xee8866, 0xeedd88, 0x44bb99, 0xffaabb, 0x99ddff, 0xaaaa00, 0xbbcc33,
};

static const GantryTheme themes[GANTRY_THEME_COUNT] = {
    [GANTRY_THEME_LIGHT] =
        {
            .background = WHITE,
            .heading = 0xf3f4f6,
            .closed = 0xe7e9ed,
            .grid = 0xe0e2e6,
            .rule = 0xb9bdc5,
            .text = 0x24272e,
            .dim_text = 0x5c616b,
            .hatch = 0x6f7480,
            .queue = 0xb9c7dc,
            .full_buffer = 0xe6c88f,
            .late = 0xc01c28,
            .accent = 0x1c71d8,
            .hairline = 1,
            .wash = 0.22,
            .edge = 0.4,
        },
    [GANTRY_THEME_DARK] =
        {
            .background = 0x28292d,
            .heading = 0x36383d,
            .closed = 0x19191c,
            .grid = 0x3c3e44,
            .rule = 0x5d6068,
            .text = 0xf2f2f4,
            .dim_text = 0xb0b3ba,
            .hatch = 0x9a9da5,
            .queue = 0x566682,
            .full_buffer = 0x78653f,
            .late = 0xff7b72,
            .accent = 0x78aeed,
            .hairline = 1,
            .wash = 0.15,
            .edge = 0.3,
        },
    [GANTRY_THEME_CONTRAST_LIGHT] =
        {
            .background = WHITE,
            .heading = 0xececec,
            .closed = 0xd2d2d2,
            .grid = 0xa0a0a0,
            .rule = BLACK,
            .text = BLACK,
            .dim_text = BLACK,
            .hatch = BLACK,
            .queue = 0x8fa3c4,
            .full_buffer = 0xcf9c3c,
            .late = 0xa50010,
            .accent = 0x0040b0,
            .hairline = 1,
            .wash = 0,
            .edge = 1,
        },
    [GANTRY_THEME_CONTRAST_DARK] =
        {
            .background = BLACK,
            .heading = 0x202020,
            .closed = 0x383838,
            .grid = 0x686868,
            .rule = WHITE,
            .text = WHITE,
            .dim_text = WHITE,
            .hatch = WHITE,
            .queue = 0x62789e,
            .full_buffer = 0x9a7a38,
            .late = 0xff9088,
            .accent = 0x99c8ff,
            .hairline = 1,
            .wash = 0,
            .edge = 1,
        },
    [GANTRY_THEME_PAPER] =
        {
            .background = WHITE,
            .heading = 0xf2f2f2,
            .closed = 0xe4e4e4,
            .grid = 0xd4d4d4,
            .rule = 0x8c8c8c,
            .text = BLACK,
            .dim_text = 0x383838,
            .hatch = 0x383838,
            .queue = 0xbcbcbc,
            .full_buffer = 0x858585,
            .late = 0xb00018,
            .accent = 0x505050,
            .hairline = 0.5,
            .wash = 0.5,
            .edge = 0.7,
        },
};

const GantryTheme *gantry_theme_get(GantryThemeId id)
{
    g_return_val_if_fail(id < GANTRY_THEME_COUNT, &themes[GANTRY_THEME_LIGHT]);
    return &themes[id];
}

static GantryColor swatch_color(const GantryChart *chart, int swatch)
{
    const char *chosen = chart->swatches[swatch].color;
    PangoColor color;
    if (chosen != NULL && pango_color_parse(&color, chosen))
        return (GantryColor)(color.red >> 8 << 16 | color.green >> 8 << 8 | color.blue >> 8);

    const GantryColor base = palette[swatch % GANTRY_PALETTE_SIZE];
    const bool second_round = swatch / GANTRY_PALETTE_SIZE % 2 == 1;
    return second_round ? gantry_color_mix(base, BLACK, SECOND_SHADE) : base;
}

GantryColor gantry_theme_fill(const GantryTheme *theme, const GantryChart *chart, int swatch)
{
    return gantry_color_mix(swatch_color(chart, swatch), theme->background, theme->wash);
}

/* `shift` is 16 for red, 8 for green and 0 for blue. */
static double channel(GantryColor color, int shift)
{
    return (color >> shift & 0xff) / 255.0;
}

GantryColor gantry_color_mix(GantryColor from, GantryColor to, double share)
{
    GantryColor mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
        const double value = channel(from, shift) * (1 - share) + channel(to, shift) * share;
        mixed |= (GantryColor)lround(value * 255) << shift;
    }
    return mixed;
}

static double linear(double value)
{
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double luminance(GantryColor color)
{
    return 0.2126 * linear(channel(color, 16)) + 0.7152 * linear(channel(color, 8)) +
           0.0722 * linear(channel(color, 0));
}

double gantry_color_contrast(GantryColor a, GantryColor b)
{
    const double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return fmax(ratio, 1 / ratio);
}

GantryColor gantry_color_ink_on(GantryColor fill)
{
    return gantry_color_contrast(fill, BLACK) >= gantry_color_contrast(fill, WHITE) ? BLACK : WHITE;
}

void gantry_color_use(cairo_t *cr, GantryColor color)
{
    cairo_set_source_rgb(cr, channel(color, 16), channel(color, 8), channel(color, 0));
}

void gantry_color_use_alpha(cairo_t *cr, GantryColor color, double alpha)
{
    cairo_set_source_rgba(cr, channel(color, 16), channel(color, 8), channel(color, 0), alpha);
}
