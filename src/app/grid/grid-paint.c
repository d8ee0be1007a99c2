/* Paints the cells in view. */
#include "app/grid/grid-private.h"

#include "app/chart-style.h"

#include <glib/gi18n-lib.h>

#define ICON_SIZE 14
#define ICON_ROOM (ICON_SIZE + 5)
#define DEEPEST_SHADE 0.45
#define BUBBLE_WIDTH 420

typedef struct {
    GantryGrid *grid;
    GtkSnapshot *snapshot;
    const GantryTheme *theme;
    PangoLayout *layout;
    PangoLayout *bold;
    GantryCell *cell;
    bool focused;
} Painter;

static GdkRGBA rgba_of(GantryColor color)
{
    return (GdkRGBA){(float)(color >> 16) / 255, (float)(color >> 8 & 0xff) / 255,
                     (float)(color & 0xff) / 255, 1};
}

static graphene_rect_t bounds_of(GdkRectangle area)
{
    return GRAPHENE_RECT_INIT((float)area.x, (float)area.y, (float)area.width, (float)area.height);
}

static void fill(const Painter *painter, GdkRectangle area, GantryColor color)
{
    const GdkRGBA rgba = rgba_of(color);
    const graphene_rect_t bounds = bounds_of(area);
    gtk_snapshot_append_color(painter->snapshot, &rgba, &bounds);
}

static void outline(const Painter *painter, GdkRectangle area, int width, GantryColor color)
{
    const int right = area.x + area.width - width;
    const int bottom = area.y + area.height - width;
    fill(painter, (GdkRectangle){area.x, area.y, area.width, width}, color);
    fill(painter, (GdkRectangle){area.x, bottom, area.width, width}, color);
    fill(painter, (GdkRectangle){area.x, area.y, width, area.height}, color);
    fill(painter, (GdkRectangle){right, area.y, width, area.height}, color);
}

static void move_origin(const Painter *painter, int x, int y)
{
    gtk_snapshot_save(painter->snapshot);
    gtk_snapshot_translate(painter->snapshot, &GRAPHENE_POINT_INIT((float)x, (float)y));
}

static void show_layout(const Painter *painter, PangoLayout *layout, GdkRectangle area,
                        GantryColor color)
{
    int height = 0;
    pango_layout_get_pixel_size(layout, NULL, &height);
    const GdkRGBA rgba = rgba_of(color);
    move_origin(painter, area.x, area.y + (area.height - height) / 2);
    gtk_snapshot_append_layout(painter->snapshot, layout, &rgba);
    gtk_snapshot_restore(painter->snapshot);
}

static void show_text(const Painter *painter, PangoLayout *layout, const char *text,
                      GdkRectangle area, GantryColor color)
{
    if (*text == '\0')
        return;
    pango_layout_set_width(layout, MAX(area.width, 1) * PANGO_SCALE);
    pango_layout_set_text(layout, text, -1);
    show_layout(painter, layout, area, color);
}

/* A square for an icon or a swatch, taken from one end of `area`. */
static GdkRectangle take_square(GdkRectangle *area, bool from_the_end)
{
    const int x = from_the_end ? area->x + area->width - ICON_SIZE : area->x;
    area->x += from_the_end ? 0 : ICON_ROOM;
    area->width -= ICON_ROOM;
    return (GdkRectangle){x, area->y + (area->height - ICON_SIZE) / 2, ICON_SIZE, ICON_SIZE};
}

static void show_icon(const Painter *painter, const char *name, GdkRectangle square,
                      GantryColor color)
{
    GtkWidget *widget = GTK_WIDGET(painter->grid);
    g_autoptr(GtkIconPaintable) icon = gtk_icon_theme_lookup_icon(
        gtk_icon_theme_get_for_display(gtk_widget_get_display(widget)), name, NULL, ICON_SIZE,
        gtk_widget_get_scale_factor(widget), GTK_TEXT_DIR_LTR, 0);
    const GdkRGBA rgba = rgba_of(color);
    const GdkRGBA colors[] = {rgba, rgba, rgba, rgba};
    move_origin(painter, square.x, square.y);
    gtk_symbolic_paintable_snapshot_symbolic(GTK_SYMBOLIC_PAINTABLE(icon), painter->snapshot,
                                             ICON_SIZE, ICON_SIZE, colors, G_N_ELEMENTS(colors));
    gtk_snapshot_restore(painter->snapshot);
}

/* Paints the cell's background and rules, and returns the room for its content. */
static GdkRectangle paint_box(const Painter *painter, GantryPlace place, GantryColor color)
{
    const GantryTheme *theme = painter->theme;
    const GdkRectangle area = gantry_grid_area_of(painter->grid, place);
    if (color != theme->background)
        fill(painter, area, color);
    fill(painter, (GdkRectangle){area.x + area.width - 1, area.y, 1, area.height},
         place.column == 0 ? theme->rule : theme->grid);
    fill(painter, (GdkRectangle){area.x, area.y + area.height - 1, area.width, 1},
         place.line == GANTRY_GRID_HEADER ? theme->rule : theme->grid);
    return (GdkRectangle){area.x + GANTRY_GRID_PADDING, area.y,
                          area.width - 2 * GANTRY_GRID_PADDING, area.height};
}

static PangoAlignment alignment_of(const GantryColumn *column)
{
    if (column->kind == GANTRY_COLUMN_CHECK)
        return PANGO_ALIGN_CENTER;
    return column->kind == GANTRY_COLUMN_NUMBER ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_LEFT;
}

static void paint_title(const Painter *painter, int index)
{
    const GantryGrid *grid = painter->grid;
    const GantryTheme *theme = painter->theme;
    const GantryColumn *column = gantry_grid_column(grid, index);
    GdkRectangle room =
        paint_box(painter, (GantryPlace){GANTRY_GRID_HEADER, index}, theme->heading);
    if (index == grid->sort_column) {
        room.width += GANTRY_GRID_PADDING - 2;
        show_icon(painter, grid->descending ? "pan-down-symbolic" : "pan-up-symbolic",
                  take_square(&room, true), theme->text);
    }
    const bool is_current = painter->focused && index == grid->cursor.column;
    pango_layout_set_alignment(painter->bold, alignment_of(column));
    show_text(painter, painter->bold, column->title, room,
              is_current ? theme->text : theme->dim_text);
}

static void paint_check(const Painter *painter, GdkRectangle room, bool checked)
{
    const GantryTheme *theme = painter->theme;
    room.x += (room.width - ICON_SIZE) / 2;
    const GdkRectangle square = take_square(&room, false);
    if (!checked) {
        outline(painter, square, 1, gantry_color_mix(theme->dim_text, theme->background, 0.3));
        return;
    }
    fill(painter, square, theme->accent);
    show_icon(painter, "object-select-symbolic", square, gantry_color_ink_on(theme->accent));
}

/* The rim keeps white visible on a light table, and black on a dark one. */
static void paint_swatch(const Painter *painter, GdkRectangle square, const char *code)
{
    const GantryColor color = (GantryColor)g_ascii_strtoull(code + 1, NULL, 16);
    fill(painter, square, color);
    outline(painter, square, 1, gantry_color_mix(color, painter->theme->text, 0.3));
}

static GantryColor background_of(const Painter *painter, GantryPlace place, bool is_wrong)
{
    const GantryGrid *grid = painter->grid;
    const GantryTheme *theme = painter->theme;
    if (is_wrong)
        return gantry_color_mix(theme->background, theme->late, 0.18);
    GantryColor color =
        gantry_color_mix(theme->background, theme->accent, painter->cell->shade * DEEPEST_SHADE);
    const bool is_cursor = place.line == grid->cursor.line && place.column == grid->cursor.column;
    if (gantry_grid_is_selected(grid, place) && !is_cursor)
        return gantry_color_mix(color, painter->cell->shade > 0 ? theme->text : theme->accent, 0.2);
    if (gantry_grid_is_selected(grid, (GantryPlace){place.line, grid->cursor.column}))
        color = gantry_color_mix(color, theme->accent, 0.07);
    return color;
}

static void paint_content(const Painter *painter, const GantryColumn *column, GdkRectangle room)
{
    const GantryTheme *theme = painter->theme;
    const GantryCell *cell = painter->cell;
    if (column->kind == GANTRY_COLUMN_CHECK && cell->warning == NULL) {
        if (cell->value >= 0)
            paint_check(painter, room, cell->value > 0);
        return;
    }
    if (cell->warning != NULL)
        show_icon(painter, "dialog-warning-symbolic", take_square(&room, false), theme->late);
    if (cell->color != NULL)
        paint_swatch(painter, take_square(&room, false), cell->color);
    pango_layout_set_alignment(painter->layout, alignment_of(column));
    show_text(painter, painter->layout, cell->text->str, room,
              cell->dim ? theme->dim_text : theme->text);
}

static void paint_cell(const Painter *painter, GantryPlace place)
{
    const GantryGrid *grid = painter->grid;
    const GantryTheme *theme = painter->theme;
    const bool is_cursor = place.line == grid->cursor.line && place.column == grid->cursor.column;
    if (is_cursor && grid->mode != GANTRY_GRID_BROWSING) {
        paint_box(painter, place, theme->background);
        return;
    }
    const GantryMistake *mistake = gantry_grid_mistake_at(grid, place);
    gantry_grid_describe(grid, place, painter->cell);
    if (mistake != NULL) {
        gantry_cell_set_text(painter->cell, mistake->text);
        painter->cell->warning = mistake->reason;
        painter->cell->dim = false;
    }
    GdkRectangle room = paint_box(painter, place, background_of(painter, place, mistake != NULL));
    if (place.line == (int)grid->lines->len && place.column == 0 && grid->source->add_label) {
        show_icon(painter, "list-add-symbolic", take_square(&room, false), theme->dim_text);
        gantry_cell_set_placeholder(painter->cell, _(grid->source->add_label));
    }
    if (is_cursor && gantry_grid_has_picker(grid)) {
        room.width += GANTRY_GRID_PADDING - 4;
        show_icon(painter, "pan-down-symbolic", take_square(&room, true), theme->text);
    }
    paint_content(painter, gantry_grid_column(grid, place.column), room);
}

/* Paints the cells that lie in `area`, which is all on one side of the frozen edges. */
static void paint_pane(const Painter *painter, GdkRectangle area)
{
    const GantryGrid *grid = painter->grid;
    const GantryPlace first = gantry_grid_place_at(grid, area.x, area.y);
    GantryPlace last =
        gantry_grid_place_at(grid, area.x + area.width - 1, area.y + area.height - 1);
    last.line = MIN(last.line, gantry_grid_line_count(grid) - 1);
    last.column = MIN(last.column, (int)grid->columns->len - 1);

    area.width = MAX(area.width, 0);
    area.height = MAX(area.height, 0);
    const graphene_rect_t bounds = bounds_of(area);
    gtk_snapshot_push_clip(painter->snapshot, &bounds);
    for (int column = first.column; column <= last.column; column++) {
        for (int line = first.line; line <= last.line; line++) {
            if (line == GANTRY_GRID_HEADER)
                paint_title(painter, column);
            else
                paint_cell(painter, (GantryPlace){line, column});
        }
    }
    const GantryPlace cursor = grid->cursor;
    if (cursor.line >= first.line && cursor.line <= last.line && cursor.column >= first.column &&
        cursor.column <= last.column)
        outline(painter, gantry_grid_area_of(grid, cursor), painter->focused ? 2 : 1,
                painter->focused ? painter->theme->accent : painter->theme->dim_text);
    gtk_snapshot_pop(painter->snapshot);
}

/* The reason for a refusal, above its cell, where it hides nothing that is typed next. */
static void paint_reason(const Painter *painter, int width)
{
    const GantryGrid *grid = painter->grid;
    const GantryPlace place = grid->last_mistake.line >= 0 ? grid->last_mistake : grid->cursor;
    const GantryMistake *mistake = gantry_grid_mistake_at(grid, place);
    if (mistake == NULL || !painter->focused)
        return;
    g_autoptr(PangoLayout) layout =
        gtk_widget_create_pango_layout(GTK_WIDGET(grid), mistake->reason);
    pango_layout_set_width(layout, BUBBLE_WIDTH * PANGO_SCALE);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);

    const GdkRectangle cell = gantry_grid_area_of(grid, place);
    GdkRectangle bubble = {0};
    pango_layout_get_pixel_size(layout, &bubble.width, &bubble.height);
    bubble.width += 2 * GANTRY_GRID_PADDING;
    bubble.height += GANTRY_GRID_PADDING;
    bubble.x = MAX(MIN(cell.x, width - bubble.width), 0);
    bubble.y = cell.y >= bubble.height ? cell.y - bubble.height : cell.y + cell.height;
    fill(painter, bubble, painter->theme->late);
    bubble.x += GANTRY_GRID_PADDING;
    show_layout(painter, layout, bubble, gantry_color_ink_on(painter->theme->late));
}

static PangoLayout *new_layout(GtkWidget *widget, bool for_titles)
{
    PangoLayout *layout = gtk_widget_create_pango_layout(widget, NULL);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    if (for_titles) {
        pango_attr_list_insert(attributes, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
        pango_attr_list_insert(attributes, pango_attr_scale_new(PANGO_SCALE_SMALL));
    } else {
        pango_attr_list_insert(attributes, pango_attr_font_features_new("tnum"));
    }
    pango_layout_set_attributes(layout, attributes);
    return layout;
}

void gantry_grid_paint(GantryGrid *self, GtkSnapshot *snapshot)
{
    GtkWidget *widget = GTK_WIDGET(self);
    g_autoptr(PangoLayout) layout = new_layout(widget, false);
    g_autoptr(PangoLayout) bold = new_layout(widget, true);
    g_autoptr(GantryCell) cell = gantry_cell_new_blank();
    const Painter painter = {
        .grid = self,
        .snapshot = snapshot,
        .theme = gantry_theme_get(gantry_chart_style_theme()),
        .layout = layout,
        .bold = bold,
        .cell = cell,
        .focused = gtk_widget_is_focus(GTK_WIDGET(self->editor)),
    };
    const int width = gtk_widget_get_width(widget);
    const int height = gtk_widget_get_height(widget);
    const int left = gantry_grid_area_of(self, (GantryPlace){0, 0}).width;
    const int top = self->line_height;

    fill(&painter, (GdkRectangle){0, 0, width, height}, painter.theme->background);
    fill(&painter, (GdkRectangle){0, 0, width, top}, painter.theme->heading);
    paint_pane(&painter, (GdkRectangle){left, top, width - left, height - top});
    paint_pane(&painter, (GdkRectangle){0, top, left, height - top});
    paint_pane(&painter, (GdkRectangle){left, 0, width - left, top});
    paint_pane(&painter, (GdkRectangle){0, 0, left, top});
    paint_reason(&painter, width);
}
