/* The grid as a widget: its columns, layout, scrolling and selection. */
#include "app/grid/grid-private.h"

#include "app/chart-style.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define LONGEST_TITLE 18 /* characters that a column widens for */
#define LINE_PADDING 5

enum {
    PROP_HADJUSTMENT = 1,
    PROP_VADJUSTMENT,
    PROP_HSCROLL_POLICY,
    PROP_VSCROLL_POLICY,
};

G_DEFINE_FINAL_TYPE_WITH_CODE(GantryGrid, gantry_grid, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

static guint selection_signal;
static guint activated_signal;

const GantryColumn *gantry_grid_column(const GantryGrid *self, int column)
{
    return &g_array_index(self->columns, GantryColumn, column);
}

static int edge(const GantryGrid *self, guint column)
{
    return column < self->edges->len ? g_array_index(self->edges, int, column) : 0;
}

static int scrolled(const GantryGrid *self, GtkOrientation orientation)
{
    return (int)gtk_adjustment_get_value(self->adjustments[orientation]);
}

GdkRectangle gantry_grid_area_of(const GantryGrid *self, GantryPlace place)
{
    GdkRectangle area = {edge(self, place.column), (place.line + 1) * self->line_height,
                         edge(self, place.column + 1) - edge(self, place.column),
                         self->line_height};
    if (place.column > 0)
        area.x -= scrolled(self, GTK_ORIENTATION_HORIZONTAL);
    if (place.line != GANTRY_GRID_HEADER)
        area.y -= scrolled(self, GTK_ORIENTATION_VERTICAL);
    return area;
}

GdkRectangle gantry_grid_cell_area(GantryGrid *self, int row, guint column)
{
    const int line = row < 0 ? GANTRY_GRID_HEADER : gantry_grid_line_of(self, row);
    return gantry_grid_area_of(self, (GantryPlace){line, (int)column});
}

GantryPlace gantry_grid_place_at(const GantryGrid *self, double x, double y)
{
    GantryPlace place = {GANTRY_GRID_HEADER, 0};
    if (y >= self->line_height)
        place.line = ((int)y + scrolled(self, GTK_ORIENTATION_VERTICAL)) / self->line_height - 1;
    if (x >= edge(self, 1))
        x += scrolled(self, GTK_ORIENTATION_HORIZONTAL);
    while (place.column < (int)self->columns->len && x >= edge(self, place.column + 1))
        place.column++;
    return place;
}

void gantry_grid_redraw(GantryGrid *self)
{
    g_clear_pointer(&self->picture, gsk_render_node_unref);
    /* Scrolling during a layout of the grid alone makes GTK lose the next request for one. */
    if (self->follows_cursor)
        gtk_widget_queue_resize(GTK_WIDGET(self));
    else
        gtk_widget_queue_allocate(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* For when the table's extent changes: the scrolled window must then lay out its bars too. */
void gantry_grid_relayout(GantryGrid *self)
{
    gtk_widget_queue_resize(GTK_WIDGET(self));
    gantry_grid_redraw(self);
}

static bool stretches(const GantryColumn *column)
{
    return column->kind == GANTRY_COLUMN_TEXT || column->kind == GANTRY_COLUMN_CHOICE;
}

static int least_width(const GantryColumn *column, int digit_width)
{
    const int title = MIN((int)g_utf8_strlen(column->title, -1), LONGEST_TITLE);
    return MAX(column->width, title) * digit_width + 2 * GANTRY_GRID_PADDING;
}

/* The width of a digit and the height of a line. */
static GtkRequisition measure_font(GantryGrid *self)
{
    g_autoptr(PangoLayout) digit = gtk_widget_create_pango_layout(GTK_WIDGET(self), "0");
    GtkRequisition size;
    pango_layout_get_pixel_size(digit, &size.width, &size.height);
    size.height += 2 * LINE_PADDING;
    return size;
}

static int least_table_width(const GantryGrid *self, int digit_width)
{
    int width = 0;
    for (int c = 0; c < (int)self->columns->len; c++)
        width += least_width(gantry_grid_column(self, c), digit_width);
    return width;
}

static int table_height(const GantryGrid *self, int line_height)
{
    return (gantry_grid_line_count(self) + 1) * line_height;
}

/* The scrolled window decides on its bars from this. If the adjustments then disagree, it asks for
 * a new layout in the middle of one, and GTK stops drawing the table. */
static void gantry_grid_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                int *minimum, int *natural, int *minimum_baseline,
                                int *natural_baseline)
{
    GantryGrid *self = GANTRY_GRID(widget);
    const GtkRequisition font = measure_font(self);
    *minimum = 0;
    *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? least_table_width(self, font.width)
                                                         : table_height(self, font.height);
}

static void lay_out_columns(GantryGrid *self, int width, int digit_width)
{
    const int spare = width - least_table_width(self, digit_width);
    int shares = 0;
    for (int c = 0; c < (int)self->columns->len; c++)
        shares += stretches(gantry_grid_column(self, c)) ? gantry_grid_column(self, c)->width : 0;
    /* At most twice as wide, so that the figures stay near the names. */
    const double stretch = CLAMP((double)spare / MAX(shares, 1), 0, digit_width);

    int x = 0;
    g_array_set_size(self->edges, 0);
    g_array_append_val(self->edges, x);
    for (int c = 0; c < (int)self->columns->len; c++) {
        const GantryColumn *column = gantry_grid_column(self, c);
        x += least_width(column, digit_width);
        x += stretches(column) ? (int)(stretch * column->width) : 0;
        g_array_append_val(self->edges, x);
    }
}

static void configure(GtkAdjustment *adjustment, int length, int visible, int step)
{
    gtk_adjustment_configure(adjustment, gtk_adjustment_get_value(adjustment), 0,
                             MAX(length, visible), step, MAX(visible - 2 * step, step), visible);
}

static void scroll_to_cursor(GantryGrid *self)
{
    const GantryPlace cursor = self->cursor;
    gtk_adjustment_clamp_page(self->adjustments[GTK_ORIENTATION_VERTICAL],
                              cursor.line * self->line_height,
                              (cursor.line + 2) * self->line_height);
    if (cursor.column > 0)
        gtk_adjustment_clamp_page(self->adjustments[GTK_ORIENTATION_HORIZONTAL],
                                  edge(self, cursor.column) - edge(self, 1),
                                  edge(self, cursor.column + 1));
}

static void place_editor(GantryGrid *self)
{
    GtkWidget *editor = GTK_WIDGET(self->editor);
    GtkRequisition least;
    gtk_widget_get_preferred_size(editor, &least, NULL);
    GdkRectangle area = gantry_grid_area_of(self, self->cursor);
    area.x += GANTRY_GRID_PADDING;
    area.width = MAX(area.width - 2 * GANTRY_GRID_PADDING, least.width);
    area.height = MAX(area.height, least.height);
    gtk_widget_size_allocate(editor, &area, -1);
}

static void gantry_grid_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GantryGrid *self = GANTRY_GRID(widget);
    const GtkRequisition font = measure_font(self);
    self->line_height = font.height;
    lay_out_columns(self, width, font.width);
    configure(self->adjustments[GTK_ORIENTATION_HORIZONTAL], edge(self, self->columns->len), width,
              self->line_height);
    configure(self->adjustments[GTK_ORIENTATION_VERTICAL], table_height(self, self->line_height),
              height, self->line_height);
    if (self->follows_cursor)
        scroll_to_cursor(self);
    self->follows_cursor = false;
    place_editor(self);
    if (self->popover != NULL)
        gtk_popover_present(GTK_POPOVER(self->popover));
    g_clear_pointer(&self->picture, gsk_render_node_unref);
}

static void gantry_grid_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    GantryGrid *self = GANTRY_GRID(widget);
    if (self->picture == NULL && gantry_session_project(self->session) != NULL) {
        GtkSnapshot *recording = gtk_snapshot_new();
        gantry_grid_paint(self, recording);
        self->picture = gtk_snapshot_free_to_node(recording);
    }
    if (self->picture != NULL)
        gtk_snapshot_append_node(snapshot, self->picture);
    if (self->mode != GANTRY_GRID_BROWSING)
        gtk_widget_snapshot_child(widget, GTK_WIDGET(self->editor), snapshot);
}

static gboolean gantry_grid_grab_focus(GtkWidget *widget)
{
    return gtk_text_grab_focus_without_selecting(GANTRY_GRID(widget)->editor);
}

/* The editor has the focus, so its name is what a screen reader says of the cursor's cell. */
static void name_cursor(GantryGrid *self)
{
    if (self->columns->len == 0 || gantry_session_project(self->session) == NULL)
        return;
    g_autoptr(GantryCell) first = gantry_cell_new_blank();
    g_autoptr(GantryCell) cell = gantry_cell_new_blank();
    gantry_grid_describe(self, (GantryPlace){self->cursor.line, 0}, first);
    gantry_grid_describe(self, self->cursor, cell);
    const GantryMistake *mistake = gantry_grid_mistake_at(self, self->cursor);
    g_autofree char *name =
        g_strdup_printf(C_("row, column, value", "%1$s, %2$s: %3$s"), first->text->str,
                        gantry_grid_column(self, self->cursor.column)->title,
                        mistake != NULL ? mistake->reason : cell->text->str);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->editor), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   name, -1);
}

static GantryPlace within(const GantryGrid *self, GantryPlace place)
{
    return (GantryPlace){MAX(MIN(place.line, gantry_grid_line_count(self) - 1), 0),
                         MAX(MIN(place.column, (int)self->columns->len - 1), 0)};
}

void gantry_grid_select(GantryGrid *self, GantryPlace anchor, GantryPlace cursor)
{
    self->anchor = within(self, anchor);
    self->cursor = within(self, cursor);
    name_cursor(self);
    gantry_grid_redraw(self);
    g_signal_emit(self, selection_signal, 0);
}

void gantry_grid_move(GantryGrid *self, GantryPlace place, bool extend)
{
    gantry_grid_finish_editing(self);
    if (!extend)
        gtk_bitset_remove_all(self->picked);
    self->home_column = -1;
    self->follows_cursor = true;
    gantry_grid_select(self, extend ? self->anchor : place, place);
}

void gantry_grid_select_all(GantryGrid *self)
{
    gantry_grid_select(self, (GantryPlace){(int)self->lines->len - 1, G_MAXINT},
                       (GantryPlace){0, 0});
}

static bool lies_between(int value, int one, int other)
{
    return value >= MIN(one, other) && value <= MAX(one, other);
}

bool gantry_grid_is_selected(const GantryGrid *self, GantryPlace place)
{
    return lies_between(place.column, self->anchor.column, self->cursor.column) &&
           (lies_between(place.line, self->anchor.line, self->cursor.line) ||
            gtk_bitset_contains(self->picked, place.line));
}

void gantry_grid_activate(GantryGrid *self)
{
    const int row = gantry_grid_cursor_row(self);
    if (!gantry_grid_is_writable(self, self->cursor)) {
        if (row >= 0)
            g_signal_emit(self, activated_signal, 0, (guint)row, (guint)self->cursor.column);
    } else if (gantry_grid_column(self, self->cursor.column)->kind == GANTRY_COLUMN_CHECK) {
        g_autoptr(GantryCell) cell = gantry_cell_new_blank();
        gantry_grid_describe(self, self->cursor, cell);
        gantry_grid_fill_column(self, self->cursor.column, cell->value > 0 ? "no" : "yes");
    } else {
        gantry_grid_start_editing(self);
    }
}

void gantry_grid_go_to(GantryGrid *self, guint row, guint column)
{
    const int line = gantry_grid_line_of(self, row);
    if (line >= 0)
        gantry_grid_move(self, (GantryPlace){line, (int)column}, false);
}

int gantry_grid_cursor_row(GantryGrid *self)
{
    return gantry_grid_row_on(self, self->cursor.line);
}

guint gantry_grid_cursor_column(GantryGrid *self)
{
    return self->cursor.column;
}

static void clear_column(gpointer data)
{
    const GantryColumn *column = data;
    g_free((char *)column->title);
    g_free((char *)column->hint);
}

void gantry_grid_set_columns(GantryGrid *self, const GantryColumn *columns, guint count)
{
    if (count != self->columns->len) {
        gantry_grid_cancel_editing(self);
        g_hash_table_remove_all(self->mistakes);
        self->sort_column = -1;
    }
    g_array_set_size(self->columns, 0);
    for (guint c = 0; c < count; c++) {
        GantryColumn column = columns[c];
        column.title = g_strdup(column.title);
        column.hint = g_strdup(column.hint);
        g_array_append_val(self->columns, column);
    }
    self->anchor = within(self, self->anchor);
    self->cursor = within(self, self->cursor);
    gantry_grid_relayout(self);
}

static void set_adjustment(GantryGrid *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
    GtkAdjustment **slot = &self->adjustments[orientation];
    if (adjustment == NULL)
        adjustment = gtk_adjustment_new(0, 0, 0, 0, 0, 0);
    g_object_ref_sink(adjustment);
    if (*slot != NULL)
        g_signal_handlers_disconnect_by_data(*slot, self);
    g_clear_object(slot);
    *slot = adjustment;
    g_signal_connect_object(adjustment, "value-changed", G_CALLBACK(gantry_grid_redraw), self,
                            G_CONNECT_SWAPPED);
}

static void gantry_grid_set_property(GObject *object, guint id, const GValue *value,
                                     GParamSpec *spec)
{
    if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
        set_adjustment(GANTRY_GRID(object), id - PROP_HADJUSTMENT, g_value_get_object(value));
}

static void gantry_grid_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
        g_value_set_object(value, GANTRY_GRID(object)->adjustments[id - PROP_HADJUSTMENT]);
    else
        g_value_set_enum(value, GTK_SCROLL_NATURAL);
}

static void gantry_grid_dispose(GObject *object)
{
    GantryGrid *self = GANTRY_GRID(object);
    self->mode = GANTRY_GRID_BROWSING;
    g_clear_pointer(&self->popover, gtk_widget_unparent);
    if (self->editor != NULL)
        gtk_widget_unparent(GTK_WIDGET(g_steal_pointer(&self->editor)));
    G_OBJECT_CLASS(gantry_grid_parent_class)->dispose(object);
}

static void gantry_grid_finalize(GObject *object)
{
    GantryGrid *self = GANTRY_GRID(object);
    g_clear_object(&self->session);
    g_clear_object(&self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
    g_clear_object(&self->adjustments[GTK_ORIENTATION_VERTICAL]);
    g_clear_pointer(&self->picture, gsk_render_node_unref);
    g_array_unref(self->columns);
    g_array_unref(self->edges);
    g_array_unref(self->lines);
    g_strfreev(self->filter);
    gtk_bitset_unref(self->picked);
    g_hash_table_unref(self->mistakes);
    G_OBJECT_CLASS(gantry_grid_parent_class)->finalize(object);
}

static void gantry_grid_class_init(GantryGridClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->set_property = gantry_grid_set_property;
    object_class->get_property = gantry_grid_get_property;
    object_class->dispose = gantry_grid_dispose;
    object_class->finalize = gantry_grid_finalize;
    g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
    g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
    g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
    g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->measure = gantry_grid_measure;
    widget_class->size_allocate = gantry_grid_size_allocate;
    widget_class->snapshot = gantry_grid_snapshot;
    widget_class->grab_focus = gantry_grid_grab_focus;
    gtk_widget_class_set_css_name(widget_class, "sheet");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GRID);

    selection_signal = g_signal_new("selection-changed", GANTRY_TYPE_GRID, G_SIGNAL_RUN_LAST, 0,
                                    NULL, NULL, NULL, G_TYPE_NONE, 0);
    activated_signal = g_signal_new("activated", GANTRY_TYPE_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_UINT);
}

static void restyle(GtkWidget *widget)
{
    gantry_grid_relayout(GANTRY_GRID(widget));
}

static void gantry_grid_init(GantryGrid *self)
{
    self->columns = g_array_new(FALSE, FALSE, sizeof(GantryColumn));
    g_array_set_clear_func(self->columns, clear_column);
    self->edges = g_array_new(FALSE, FALSE, sizeof(int));
    self->lines = g_array_new(FALSE, FALSE, sizeof(guint));
    self->picked = gtk_bitset_new_empty();
    self->line_height = 1;
    self->sort_column = -1;
    self->home_column = -1;
    self->last_mistake.line = -1;

    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    gantry_grid_add_editor(self);
    gantry_grid_add_keys(self);
    gantry_grid_add_pointer(self);
    gantry_chart_style_watch(GTK_WIDGET(self), restyle);
}

GantryGrid *gantry_grid_new(GantrySession *session, const char *name,
                            const GantryGridSource *source, gpointer data)
{
    GantryGrid *self = g_object_new(GANTRY_TYPE_GRID, NULL);
    self->session = g_object_ref(session);
    self->source = source;
    self->data = data;
    gantry_grid_add_menu_actions(self);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    g_signal_connect_object(session, "finish-typing", G_CALLBACK(gantry_grid_finish_editing), self,
                            G_CONNECT_SWAPPED);
    return self;
}

GtkWidget *gantry_grid_scroller_new(GantryGrid *grid)
{
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", grid, "hexpand", TRUE, "vexpand", TRUE,
                        "overlay-scrolling", FALSE, NULL);
}
