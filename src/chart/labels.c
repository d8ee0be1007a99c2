#include "chart/labels.h"

#include <math.h>
#include <string.h>

#define MOST_LABELS 6000
#define TITLE_SCALE 1.5
#define WIDEST_STAMP 2000
#define UNLIMITED (-1)

typedef struct {
    char *text;
    GantryFont font;
    int room;
    GantryLabel label;
    GantryStamp stamps[2]; /* lying and upright */
} Entry;

typedef struct {
    GantryShapeFunc draw;
    GantryStamp stamp;
} Shape;

struct GantryLabels {
    PangoContext *context;
    PangoFontDescription *fonts[GANTRY_FONT_COUNT];
    GHashTable *entries;
    GArray *shapes; /* Shape */
    double size;
};

static guint hash_entry(gconstpointer data)
{
    const Entry *entry = data;
    return g_str_hash(entry->text) + 31 * (guint)entry->room + entry->font;
}

static gboolean same_entry(gconstpointer left, gconstpointer right)
{
    const Entry *a = left;
    const Entry *b = right;
    return a->font == b->font && a->room == b->room && strcmp(a->text, b->text) == 0;
}

static void free_entry(gpointer data)
{
    Entry *entry = data;
    g_object_unref(entry->label.layout);
    cairo_surface_destroy(entry->stamps[0].mask);
    cairo_surface_destroy(entry->stamps[1].mask);
    g_free(entry->text);
    g_free(entry);
}

static PangoFontDescription *make_font(const char *family, double size, PangoWeight weight)
{
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family(font, family != NULL ? family : "Sans");
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_font_description_set_weight(font, weight);
    return font;
}

/* Without hinted metrics a text is as wide on paper as it was measured. */
static PangoContext *make_context(void)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    pango_context_set_round_glyph_positions(context, FALSE);
    cairo_font_options_destroy(options);
    return context;
}

GantryLabels *gantry_labels_new(const char *family, double size)
{
    GantryLabels *labels = g_new0(GantryLabels, 1);
    labels->context = make_context();
    labels->size = size;
    labels->fonts[GANTRY_FONT_PLAIN] = make_font(family, size, PANGO_WEIGHT_NORMAL);
    labels->fonts[GANTRY_FONT_BOLD] = make_font(family, size, PANGO_WEIGHT_BOLD);
    labels->fonts[GANTRY_FONT_TITLE] = make_font(family, TITLE_SCALE * size, PANGO_WEIGHT_BOLD);
    labels->entries = g_hash_table_new_full(hash_entry, same_entry, free_entry, NULL);
    labels->shapes = g_array_new(FALSE, FALSE, sizeof(Shape));
    return labels;
}

void gantry_labels_free(GantryLabels *labels)
{
    for (guint i = 0; i < labels->shapes->len; i++)
        cairo_surface_destroy(g_array_index(labels->shapes, Shape, i).stamp.mask);
    g_array_unref(labels->shapes);
    g_hash_table_unref(labels->entries);
    for (int font = 0; font < GANTRY_FONT_COUNT; font++)
        pango_font_description_free(labels->fonts[font]);
    g_object_unref(labels->context);
    g_free(labels);
}

static GantryLabel shape(const GantryLabels *labels, const Entry *entry)
{
    PangoLayout *layout = pango_layout_new(labels->context);
    pango_layout_set_font_description(layout, labels->fonts[entry->font]);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_text(layout, entry->text, -1);
    if (entry->room != UNLIMITED) {
        pango_layout_set_width(layout, entry->room * PANGO_SCALE);
        pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    }
    PangoRectangle extents;
    pango_layout_get_extents(layout, NULL, &extents);
    return (GantryLabel){
        .layout = layout,
        .width = pango_units_to_double(extents.width),
        .size = pango_units_to_double(pango_font_description_get_size(labels->fonts[entry->font])),
    };
}

static const GantryLabel *look_up(GantryLabels *labels, GantryFont font, const char *text, int room)
{
    const Entry key = {.text = (char *)text, .font = font, .room = room};
    Entry *entry = g_hash_table_lookup(labels->entries, &key);
    if (entry == NULL) {
        entry = g_memdup2(&key, sizeof key);
        entry->text = g_strdup(text);
        entry->label = shape(labels, entry);
        entry->label.stamps = entry->stamps;
        g_hash_table_add(labels->entries, entry);
    }
    return &entry->label;
}

const GantryLabel *gantry_labels_get(GantryLabels *labels, GantryFont font, const char *text)
{
    return look_up(labels, font, text, UNLIMITED);
}

const GantryLabel *gantry_labels_fit(GantryLabels *labels, GantryFont font, const char *text,
                                     double room)
{
    const GantryLabel *whole = gantry_labels_get(labels, font, text);
    if (whole->width <= room)
        return whole;
    /* Rooms are rounded down to half ems, so that a zoom does not shape every text anew. */
    const double step = labels->size / 2;
    return look_up(labels, font, text, (int)fmax(floor(room / step) * step, 1));
}

static GantryStamp draw_lying(const GantryLabel *label, int scale)
{
    PangoLayoutLine *line = pango_layout_get_line_readonly(label->layout, 0);
    PangoRectangle ink;
    pango_layout_line_get_pixel_extents(line, &ink, NULL);
    const GantryStamp stamp = {
        .mask = cairo_image_surface_create(CAIRO_FORMAT_A8, (ink.width + 2) * scale,
                                           (ink.height + 2) * scale),
        .scale = scale,
        .left = ink.x - 1,
        .top = ink.y - 1,
    };
    cairo_surface_set_device_scale(stamp.mask, scale, scale);
    cairo_t *cr = cairo_create(stamp.mask);
    cairo_move_to(cr, -stamp.left, -stamp.top);
    pango_cairo_show_layout_line(cr, line);
    cairo_destroy(cr);
    cairo_surface_flush(stamp.mask);
    return stamp;
}

static GantryStamp turn_upright(const GantryStamp *lying)
{
    const int length = cairo_image_surface_get_width(lying->mask);
    const int thickness = cairo_image_surface_get_height(lying->mask);
    cairo_surface_t *mask = cairo_image_surface_create(CAIRO_FORMAT_A8, thickness, length);
    const guchar *from = cairo_image_surface_get_data(lying->mask);
    guchar *to = cairo_image_surface_get_data(mask);
    const gssize from_stride = cairo_image_surface_get_stride(lying->mask);
    const gssize to_stride = cairo_image_surface_get_stride(mask);
    for (int along = 0; along < length; along++)
        for (int across = 0; across < thickness; across++)
            to[(length - 1 - along) * to_stride + across] = from[across * from_stride + along];
    cairo_surface_mark_dirty(mask);
    return (GantryStamp){mask, lying->scale, lying->top, -lying->left - length / lying->scale};
}

const GantryStamp *gantry_label_stamp(const GantryLabel *label, int scale, bool upright)
{
    GantryStamp *stamps = label->stamps;
    if (label->width > WIDEST_STAMP)
        return NULL;
    if (stamps[0].scale != scale) {
        cairo_surface_destroy(stamps[0].mask);
        stamps[0] = draw_lying(label, scale);
    }
    if (upright && stamps[1].scale != scale) {
        cairo_surface_destroy(stamps[1].mask);
        stamps[1] = turn_upright(&stamps[0]);
    }
    return &stamps[upright];
}

static GantryStamp draw_shape(GantryShapeFunc draw, double em, int scale)
{
    const int reach = (int)ceil(0.75 * em);
    cairo_surface_t *mask =
        cairo_image_surface_create(CAIRO_FORMAT_A8, 2 * reach * scale, 2 * reach * scale);
    cairo_t *cr = cairo_create(mask);
    cairo_translate(cr, reach * scale, reach * scale);
    cairo_scale(cr, em * scale, em * scale);
    draw(cr);
    cairo_destroy(cr);
    cairo_surface_flush(mask);
    return (GantryStamp){mask, scale, -reach, -reach};
}

const GantryStamp *gantry_labels_shape(GantryLabels *labels, GantryShapeFunc draw, int scale)
{
    for (guint i = 0; i < labels->shapes->len; i++) {
        const Shape *known = &g_array_index(labels->shapes, Shape, i);
        if (known->draw == draw && known->stamp.scale == scale)
            return &known->stamp;
    }
    const Shape added = {draw, draw_shape(draw, labels->size, scale)};
    g_array_append_val(labels->shapes, added);
    return &g_array_index(labels->shapes, Shape, labels->shapes->len - 1).stamp;
}

void gantry_labels_trim(GantryLabels *labels)
{
    if (g_hash_table_size(labels->entries) > MOST_LABELS)
        g_hash_table_remove_all(labels->entries);
}
