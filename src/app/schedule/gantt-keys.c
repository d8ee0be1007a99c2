/* Working in the chart with the keyboard. Keys that find nothing to do here scroll the view. */
#include "app/schedule/gantt-private.h"

#include "app/schedule/edit-actions.h"
#include "chart/hit.h"

#include <glib/gi18n-lib.h>

/* How far Shift and an arrow move a step, in grains of the view. */
#define NUDGE 4

static const struct {
    guint key;
    GdkModifierType modifiers;
    const char *action;
} shortcuts[] = {
    {GDK_KEY_Left, GDK_ALT_MASK, "edit.earlier"},
    {GDK_KEY_Right, GDK_ALT_MASK, "edit.later"},
    {GDK_KEY_p, 0, "edit.pin-step"},
    {GDK_KEY_p, GDK_SHIFT_MASK, "edit.pin-order"},
    {GDK_KEY_d, 0, "edit.done"},
    {GDK_KEY_w, 0, "edit.why"},
    {GDK_KEY_Delete, 0, "edit.take-off"},
};

static gboolean select_bar(GantryGantt *self, const GantryChartBar *bar)
{
    if (bar == NULL) {
        gtk_widget_error_bell(GTK_WIDGET(self));
        return TRUE;
    }
    gantry_desk_select(self->desk, bar->order, bar);
    gantry_desk_reveal(self->desk);
    return TRUE;
}

/* The bar at or after that moment, in the first lane from `row` on that has bars; or NULL. */
static const GantryChartBar *bar_near(const GantryChart *chart, int row, int direction,
                                      GantryTime moment)
{
    for (; row >= 0 && row < chart->n_rows; row += direction) {
        const GantryChartRow *lane = &chart->rows[row];
        if (lane->kind == GANTRY_ROW_LANE && lane->n_bars > 0)
            return &lane->bars[MIN(gantry_chart_row_seek(lane, moment), lane->n_bars - 1)];
    }
    return NULL;
}

static const GantryChartBar *first_in_view(const GantryGantt *self)
{
    const GantryRect body = gantry_view_body(&self->view);
    return bar_near(self->chart, MAX(gantry_view_row(&self->view, self->chart, body.y), 0), 1,
                    gantry_view_moment(&self->view, body.x));
}

static const GantryChartBar *neighbour(const GantryChart *chart, const GantryChartBar *bar,
                                       guint key)
{
    const GantryChartRow *row = &chart->rows[bar->row];
    const GantryChartBar *last = &row->bars[row->n_bars - 1];
    const GantryTime middle = (bar->task->start + bar->task->end) / 2;
    switch (key) {
    case GDK_KEY_Left:
        return bar > row->bars ? bar - 1 : NULL;
    case GDK_KEY_Right:
        return bar < last ? bar + 1 : NULL;
    case GDK_KEY_Up:
        return bar_near(chart, bar->row - 1, -1, middle);
    case GDK_KEY_Down:
        return bar_near(chart, bar->row + 1, 1, middle);
    case GDK_KEY_Page_Up:
        return gantry_chart_find_step(chart, bar->order, bar->task->step - 1);
    case GDK_KEY_Page_Down:
        return gantry_chart_find_step(chart, bar->order, bar->task->step + 1);
    default:
        return key == GDK_KEY_Home ? row->bars : last;
    }
}

/* To the nearest machine above (-1) or below (1) that can do the step. */
static gboolean change_machine(GantryGantt *self, const GantryChartBar *bar, int direction)
{
    const GantryShop *shop = self->chart->shop;
    for (int m = bar->machine + direction;
         bar->operation != GANTRY_NONE && m >= 0 && m < shop->n_machines; m += direction)
        if (gantry_shop_find_choice(shop, bar->operation, m) != GANTRY_NONE)
            return gtk_widget_activate_action(GTK_WIDGET(self), "edit.machine", "x", (gint64)m);
    gantry_session_toast(gantry_desk_session(self->desk),
                         direction < 0 ? _("No machine further up can do this step")
                                       : _("No machine further down can do this step"));
    return TRUE;
}

static gboolean nudge(GantryGantt *self, const GantryChartBar *bar, int direction)
{
    const double x = gantry_view_x(&self->view, bar->task->start);
    const double length = NUDGE * (double)gantry_view_grain(&self->view) * self->view.scale;
    const GantryTime start = gantry_view_moment(&self->view, x + direction * length);
    return gtk_widget_activate_action(GTK_WIDGET(self), "edit.start-at", "x", MAX(start, 0));
}

static gboolean on_bar_key(GantryGantt *self, const GantryChartBar *bar, guint key,
                           GdkModifierType modifiers)
{
    if (modifiers == 0 && key >= GDK_KEY_Home && key <= GDK_KEY_End)
        return select_bar(self, neighbour(self->chart, bar, key));
    if (modifiers == GDK_ALT_MASK && (key == GDK_KEY_Up || key == GDK_KEY_Down))
        return change_machine(self, bar, key == GDK_KEY_Up ? -1 : 1);
    if (modifiers == GDK_SHIFT_MASK && (key == GDK_KEY_Left || key == GDK_KEY_Right))
        return nudge(self, bar, key == GDK_KEY_Left ? -1 : 1);
    return FALSE;
}

static gboolean open_menu(GantryGantt *self, const GantryChartBar *bar)
{
    const GantryRect body = gantry_view_body(&self->view);
    GantryRect place = {body.x, body.y, 1, 1};
    if (bar != NULL) {
        place = gantry_view_bar(&self->view, self->chart, bar->row, bar->task->end, bar->task->end);
        place.x = CLAMP(place.x, body.x, self->view.width - 1);
        place.y = CLAMP(place.y, body.y, body.y + body.height - place.height);
    }
    g_autoptr(GMenuModel) menu = gantry_edit_menu_for_selection(self->desk);
    gantry_gantt_show_menu(self, menu, place);
    return TRUE;
}

static gboolean escape(GantryGantt *self)
{
    if (self->carry != NULL)
        gantry_gantt_cancel_carry(self);
    else
        gantry_desk_select(self->desk, GANTRY_NONE, NULL);
    return TRUE;
}

static gboolean on_key(GantryGantt *self, guint key, guint code, GdkModifierType modifiers)
{
    if (!gantry_gantt_is_laid_out(self) || !gtk_widget_is_focus(GTK_WIDGET(self)))
        return FALSE;
    const GantryChartBar *bar = gantry_desk_emphasis(self->desk)->bar;
    modifiers &= GDK_SHIFT_MASK | GDK_CONTROL_MASK | GDK_ALT_MASK;
    if (key == GDK_KEY_Escape)
        return escape(self);
    if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && modifiers == GDK_SHIFT_MASK))
        return open_menu(self, bar);
    if (key == GDK_KEY_Return || key == GDK_KEY_space)
        return bar != NULL ? open_menu(self, bar) : select_bar(self, first_in_view(self));
    for (guint i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        if (shortcuts[i].key == gdk_keyval_to_lower(key) && shortcuts[i].modifiers == modifiers)
            return gtk_widget_activate_action(GTK_WIDGET(self), shortcuts[i].action, NULL);
    return bar != NULL && on_bar_key(self, bar, key, modifiers);
}

void gantry_gantt_add_keys(GantryGantt *self)
{
    gantry_gantt_add(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));
}

/* A screen reader says the new name of the widget that has the focus. */
void gantry_gantt_announce_selection(GantryGantt *self)
{
    const GantryChartBar *bar = gantry_desk_emphasis(self->desk)->bar;
    g_autofree char *text = NULL;
    if (bar != NULL) {
        const GantryHit hit = {.kind = GANTRY_HIT_WORK, .row = bar->row, .bar = bar};
        g_autofree char *markup = gantry_hit_describe(self->chart, &hit);
        pango_parse_markup(markup, -1, 0, NULL, &text, NULL, NULL);
    }
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   text != NULL ? text : _("Gantt chart"), -1);
}
