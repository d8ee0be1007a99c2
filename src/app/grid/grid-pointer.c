/* Clicks, drags and tooltips in the grid. */
#include "app/grid/grid-private.h"

#include <math.h>

#define CHECK_REACH 12 /* from the middle of the box */

static bool is_cell(const GantryGrid *self, GantryPlace place)
{
    return place.line < gantry_grid_line_count(self) && place.column < (int)self->columns->len;
}

static bool is_cursor(const GantryGrid *self, GantryPlace place)
{
    return place.line == self->cursor.line && place.column == self->cursor.column;
}

static void click_header(GantryGrid *self, int column)
{
    if (self->source->sortable) {
        gantry_grid_sort_by(self, column);
        return;
    }
    gantry_grid_move(self, (GantryPlace){0, column}, false);
    gantry_grid_select(self, (GantryPlace){(int)self->lines->len - 1, column}, self->cursor);
}

static void toggle_line(GantryGrid *self, GantryPlace place)
{
    gtk_bitset_add_range_closed(self->picked, MIN(self->anchor.line, self->cursor.line),
                                MAX(self->anchor.line, self->cursor.line));
    if (gtk_bitset_remove(self->picked, place.line) && !gtk_bitset_is_empty(self->picked))
        place.line = (int)gtk_bitset_get_minimum(self->picked);
    gantry_grid_select(self, place, place);
}

static void click_cell(GantryGrid *self, GantryPlace place, int presses, double x)
{
    const GdkRectangle area = gantry_grid_area_of(self, place);
    const bool was_cursor = is_cursor(self, place);
    if (was_cursor && gantry_grid_has_picker(self) &&
        x >= area.x + area.width - GANTRY_GRID_BUTTON_WIDTH) {
        gantry_grid_open_picker(self);
        return;
    }
    gantry_grid_move(self, place, false);
    if (gantry_grid_column(self, place.column)->kind == GANTRY_COLUMN_CHECK) {
        if (fabs(area.x + area.width / 2.0 - x) <= CHECK_REACH)
            gantry_grid_activate(self);
    } else if (presses > 1 && was_cursor) {
        gantry_grid_activate(self);
    } else {
        self->dragging = true;
    }
}

static void on_pressed(GtkGesture *gesture, int presses, double x, double y, GantryGrid *self)
{
    const GantryPlace place = gantry_grid_place_at(self, x, y);
    self->dragging = false;
    if (self->mode != GANTRY_GRID_BROWSING && is_cursor(self, place))
        return;
    self->last_mistake.line = -1;
    gantry_grid_finish_editing(self);
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (!is_cell(self, place))
        return;

    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(gesture));
    const GdkModifierType state = gdk_event_get_modifier_state(event);
    if (place.line == GANTRY_GRID_HEADER) {
        click_header(self, place.column);
    } else if (gdk_event_triggers_context_menu(event)) {
        if (!gantry_grid_is_selected(self, place))
            gantry_grid_move(self, place, false);
        gantry_grid_open_menu(self, gantry_grid_area_of(self, place));
    } else if (state & GDK_CONTROL_MASK) {
        toggle_line(self, place);
    } else if (state & GDK_SHIFT_MASK) {
        gantry_grid_move(self, place, true);
    } else {
        click_cell(self, place, presses, x);
    }
}

static void on_dragged(GtkGestureDrag *gesture, double dx, double dy, GantryGrid *self)
{
    double x = 0;
    double y = 0;
    if (!self->dragging || !gtk_gesture_drag_get_start_point(gesture, &x, &y))
        return;
    GantryPlace place = gantry_grid_place_at(self, x + dx, y + dy);
    if (place.line == GANTRY_GRID_HEADER)
        place.line = gantry_grid_place_at(self, 0, self->line_height).line - 1;
    if (!is_cursor(self, place))
        gantry_grid_move(self, place, true);
}

static bool is_cut_short(GantryGrid *self, const char *text, int width)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), text);
    int needed = 0;
    pango_layout_get_pixel_size(layout, &needed, NULL);
    return needed > width - 2 * GANTRY_GRID_PADDING;
}

static const char *tooltip_at(GantryGrid *self, GantryPlace place, GantryCell *cell)
{
    const GantryColumn *column = gantry_grid_column(self, place.column);
    if (place.line == GANTRY_GRID_HEADER)
        return column->hint != NULL ? column->hint : column->title;
    const GantryMistake *mistake = gantry_grid_mistake_at(self, place);
    if (mistake != NULL)
        return mistake->reason;
    gantry_grid_describe(self, place, cell);
    if (cell->warning != NULL)
        return cell->warning;
    const int ornaments = (cell->color != NULL) + is_cursor(self, place);
    const int width = gantry_grid_area_of(self, place).width - ornaments * GANTRY_GRID_BUTTON_WIDTH;
    return is_cut_short(self, cell->text->str, width) ? cell->text->str : NULL;
}

static gboolean on_query_tooltip(GantryGrid *self, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
    const GantryPlace place = by_keyboard ? self->cursor : gantry_grid_place_at(self, x, y);
    if (!is_cell(self, place) || gantry_session_project(self->session) == NULL)
        return FALSE;
    g_autoptr(GantryCell) cell = gantry_cell_new_blank();
    const char *text = tooltip_at(self, place, cell);
    const GdkRectangle area = gantry_grid_area_of(self, place);
    gtk_tooltip_set_text(tooltip, text);
    gtk_tooltip_set_tip_area(tooltip, &area);
    return text != NULL;
}

void gantry_grid_add_pointer(GantryGrid *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkGesture *click = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), 0);
    g_signal_connect(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));

    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_dragged), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));

    gtk_widget_set_has_tooltip(widget, TRUE);
    g_signal_connect(self, "query-tooltip", G_CALLBACK(on_query_tooltip), NULL);
}
