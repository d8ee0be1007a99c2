/* Working in the chart with the pointer: a click selects or folds, a drag moves a bar or else the
 * view, and the other button opens a menu. */
#include "app/schedule/gantt-private.h"

#include "app/schedule/edit-actions.h"
#include "chart/hit.h"

static GantryHit hit_at(const GantryGantt *self, double x, double y)
{
    return gantry_hit_test(self->chart, &self->view, x, y);
}

static void select_hit(GantryGantt *self, const GantryHit *hit)
{
    int order = hit->bar != NULL ? hit->bar->order : GANTRY_NONE;
    if (hit->kind == GANTRY_HIT_NAME)
        order = self->chart->rows[hit->row].order;

    /* The inspector is about to take room. Nothing is to slip from under the pointer for that. */
    self->shows_all = self->shows_all && order == GANTRY_NONE;
    gantry_desk_select(self->desk, order, hit->bar);
}

static bool is_stage_heading(const GantryChartRow *row)
{
    return row->kind == GANTRY_ROW_HEADING && row->stage != GANTRY_NONE;
}

static void click(GantryGantt *self, double x, double y)
{
    const GantryHit hit = hit_at(self, x, y);
    if (hit.kind != GANTRY_HIT_NAME || !is_stage_heading(&self->chart->rows[hit.row])) {
        select_hit(self, &hit);
        return;
    }
    const GantryChartRow *row = &self->chart->rows[hit.row];
    gantry_desk_fold(self->desk, row->stage, !row->folded);
}

static void on_drag_begin(GantryGantt *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    self->dragged = false;
    self->pans = false;
}

static void start_dragging(GantryGantt *self, double x, double y)
{
    const GantryHit hit = hit_at(self, x, y);
    self->dragged = true;
    self->pans = hit.bar == NULL;
    self->view_at_press = self->view;
    gtk_gesture_set_state(self->drag, GTK_EVENT_SEQUENCE_CLAIMED);
    if (hit.bar != NULL)
        gantry_gantt_pick_up_step(self, hit.bar, x);
}

static void on_drag_update(GantryGantt *self, double right, double down)
{
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(GTK_GESTURE_DRAG(self->drag), &x, &y);
    if (!gantry_gantt_is_laid_out(self))
        return;
    if (!self->dragged && gtk_drag_check_threshold(GTK_WIDGET(self), 0, 0, (int)right, (int)down))
        start_dragging(self, x, y);

    gantry_gantt_carry_to(self, x + right, y + down);
    if (self->pans) {
        self->view.origin = self->view_at_press.origin;
        self->view.scroll = self->view_at_press.scroll;
        gantry_view_pan(&self->view, self->chart, -right, -(int)down);
        gantry_gantt_view_changed(self);
    }
}

static void on_drag_end(GantryGantt *self)
{
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(GTK_GESTURE_DRAG(self->drag), &x, &y);
    if (self->dragged)
        gantry_gantt_drop(self);
    else if (gantry_gantt_is_laid_out(self))
        click(self, x, y);
}

static void on_drag_cancel(GantryGantt *self)
{
    self->dragged = true;
    gantry_gantt_cancel_carry(self);
}

void gantry_gantt_show_menu(GantryGantt *self, GMenuModel *menu, GantryRect place)
{
    if (g_menu_model_get_n_items(menu) == 0)
        return;
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    self->menu = gtk_popover_menu_new_from_model(menu);
    gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
    gtk_widget_set_valign(self->menu, GTK_ALIGN_START);

    GtkPopover *popover = GTK_POPOVER(self->menu);
    const GdkRectangle area = {(int)place.x, (int)place.y, (int)place.width, (int)place.height};
    gtk_popover_set_has_arrow(popover, FALSE);
    gtk_popover_set_position(popover, GTK_POS_RIGHT);
    gtk_popover_set_pointing_to(popover, &area);
    gtk_popover_popup(popover);
}

static void open_menu_at(GantryGantt *self, double x, double y)
{
    if (!gantry_gantt_is_laid_out(self) || self->carry != NULL)
        return;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    const GantryHit hit = hit_at(self, x, y);
    const GantryTime grain = gantry_view_grain(&self->view);
    select_hit(self, &hit);
    const bool on_order = gantry_desk_emphasis(self->desk)->order != GANTRY_NONE;
    if (!on_order && x < self->view.names_width)
        return;
    g_autoptr(GMenuModel) menu =
        on_order ? gantry_edit_menu_for_selection(self->desk)
                 : gantry_edit_menu_for_moment(self->desk, hit.moment / grain * grain);
    gantry_gantt_show_menu(self, menu, (GantryRect){x, y, 1, 1});
}

static void on_secondary_click(GantryGantt *self, int n_presses, double x, double y)
{
    open_menu_at(self, x, y);
}

void gantry_gantt_add_pointer(GantryGantt *self)
{
    self->drag = gtk_gesture_drag_new();
    gantry_gantt_add(self, self->drag, "drag-begin", G_CALLBACK(on_drag_begin));
    g_signal_connect_swapped(self->drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(self->drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(self->drag, "cancel", G_CALLBACK(on_drag_cancel), self);

    GtkGesture *secondary = gtk_gesture_click_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(secondary), GDK_BUTTON_SECONDARY);
    gantry_gantt_add(self, secondary, "pressed", G_CALLBACK(on_secondary_click));

    GtkGesture *hold = gtk_gesture_long_press_new();
    gtk_gesture_single_set_touch_only(GTK_GESTURE_SINGLE(hold), TRUE);
    gantry_gantt_add(self, hold, "pressed", G_CALLBACK(open_menu_at));
}
