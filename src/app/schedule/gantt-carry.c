/* Carrying a step or an order over the chart: the preview, scrolling at the edges, and the drop. */
#include "app/schedule/gantt-private.h"

#include "app/schedule/edit-words.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* In pixels. A step that is dropped within SNAP of its earliest start does not wait. */
#define SNAP 12.0
#define EDGE 20.0
#define FASTEST_SCROLL 24.0
#define CARD_DISTANCE 22

/* Previews that take longer than this wait for the pointer to rest, so that the bar keeps up. */
#define SLOW_PREVIEW (60 * G_TIME_SPAN_MILLISECOND)
#define REST (150 * G_TIME_SPAN_MILLISECOND)

static void show_card(GantryGantt *self, const char *text, bool refused)
{
    gtk_label_set_text(GTK_LABEL(self->card), text);
    if (refused)
        gtk_widget_add_css_class(self->card, "refused");
    else
        gtk_widget_remove_css_class(self->card, "refused");
    gtk_widget_show(self->card);
}

void gantry_gantt_place_card(GantryGantt *self)
{
    if (self->carry == NULL || !gtk_widget_get_visible(self->card))
        return;
    GtkRequisition size = {0};
    gtk_widget_get_preferred_size(self->card, NULL, &size);
    const int below = (int)self->carry->y + CARD_DISTANCE;
    const int above = (int)self->carry->y - CARD_DISTANCE - size.height;
    const GtkAllocation place = {
        .x = MAX(MIN((int)self->carry->x + CARD_DISTANCE, (int)self->view.width - size.width), 0),
        .y = below + size.height <= self->view.height ? below : MAX(above, 0),
        .width = size.width,
        .height = size.height,
    };
    gtk_widget_size_allocate(self->card, &place, -1);
}

/* The machine that a drop would go to. Where rows are orders, a step stays on its own. */
static int machine_under_pointer(const GantryGantt *self)
{
    const GantryCarry *carry = self->carry;
    const GantryRect body = gantry_view_body(&self->view);
    if (carry->x < 0 || carry->x > self->view.width || carry->y < body.y ||
        carry->y >= body.y + body.height)
        return GANTRY_NONE;
    if (self->chart->by_order)
        return carry->machine;
    const int row = gantry_view_row(&self->view, self->chart, carry->y);
    return row >= 0 && row < self->chart->n_rows ? self->chart->rows[row].machine : GANTRY_NONE;
}

static GantryTime start_under_pointer(const GantryGantt *self)
{
    const GantryTime grain = gantry_view_grain(&self->view);
    const GantryTime start = gantry_view_moment(&self->view, self->carry->x - self->carry->grip);
    return (MAX(start, 0) + grain / 2) / grain * grain;
}

static GantryEdit *try_drop(GantryGantt *self, int machine, GantryTime start, GError **error)
{
    const GantryGhost *ghost = &self->carry->ghost;
    const GantryTime snap = llround(SNAP / self->view.scale);
    const GantryEditor *editor = gantry_desk_editor(self->desk, error);
    if (editor == NULL)
        return NULL;
    if (ghost->operation == GANTRY_NONE)
        return gantry_editor_put_order(editor, ghost->order, machine, start, snap, error);
    return gantry_editor_move(editor, ghost->operation, machine, start, snap, error);
}

static int row_for(const GantryGantt *self, int machine)
{
    return self->chart->by_order ? self->carry->ghost.order : self->chart->row_of_machine[machine];
}

static void show_landing(GantryGantt *self, const GantryEdit *edit)
{
    GantryGhost *ghost = &self->carry->ghost;
    ghost->row = row_for(self, gantry_shop_find_machine(self->chart->shop, edit->task->machine));
    ghost->setup_start = edit->task->setup_start;
    ghost->start = edit->task->start;
    ghost->end = edit->task->end;
    ghost->refused = false;
    g_autofree char *text = gantry_edit_describe(self->chart, ghost->order, edit);
    show_card(self, text, false);
}

static void show_refusal(GantryGantt *self)
{
    GantryCarry *carry = self->carry;
    const double left = gantry_view_x(&self->view, carry->tried_start);
    carry->ghost.row = row_for(self, carry->tried_machine);
    carry->ghost.setup_start = carry->tried_start;
    carry->ghost.start = carry->tried_start;
    carry->ghost.end = gantry_view_moment(&self->view, left + carry->length);
    carry->ghost.refused = true;
    show_card(self, carry->refusal->message, true);
}

static void update_preview(GantryGantt *self)
{
    GantryCarry *carry = self->carry;
    const int machine = machine_under_pointer(self);
    const GantryTime start = start_under_pointer(self);
    if (machine == carry->tried_machine && start == carry->tried_start)
        return;
    carry->tried_machine = machine;
    carry->tried_start = start;
    g_clear_pointer(&carry->edit, gantry_edit_free);
    g_clear_error(&carry->refusal);
    if (machine != GANTRY_NONE) {
        const gint64 began = g_get_monotonic_time();
        carry->edit = try_drop(self, machine, start, &carry->refusal);
        carry->preview_took = g_get_monotonic_time() - began;
    }

    if (carry->edit != NULL) {
        show_landing(self, carry->edit);
    } else if (carry->refusal != NULL) {
        show_refusal(self);
    } else {
        carry->ghost.row = GANTRY_NONE;
        show_card(self, _("Drop it on a machine’s row"), false);
    }
}

/* Pixels a frame: the deeper into an edge, the faster. */
static double scroll_speed(double position, double low, double length)
{
    const double depth =
        fmin(position - (low + EDGE), 0) + fmax(position - (low + length - EDGE), 0);
    return round(CLAMP(depth / 2, -FASTEST_SCROLL, FASTEST_SCROLL));
}

/* Not before the pointer has been clear of the edges, or what is picked up there would run off. */
static void scroll_at_edges(GantryGantt *self)
{
    GantryCarry *carry = self->carry;
    const GantryRect body = gantry_view_body(&self->view);
    const double right = scroll_speed(carry->x, body.x, body.width);
    const double down = scroll_speed(carry->y, body.y, body.height);
    carry->free_across = carry->free_across || right == 0;
    carry->free_down = carry->free_down || down == 0;

    const GantryView before = self->view;
    gantry_view_pan(&self->view, self->chart, carry->free_across ? right : 0,
                    carry->free_down ? down : 0);
    if (self->view.origin != before.origin || self->view.scroll != before.scroll)
        gantry_gantt_view_changed(self);
}

/* Previews follow the frames, not the pointer's events, which may come many times as often. */
static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
    GantryGantt *self = GANTRY_GANTT(widget);
    scroll_at_edges(self);
    if (self->carry->preview_took < SLOW_PREVIEW ||
        g_get_monotonic_time() - self->carry->moved_at > REST)
        update_preview(self);
    return G_SOURCE_CONTINUE;
}

static void pick_up(GantryGantt *self, GantryCarry carry)
{
    gantry_gantt_cancel_carry(self);
    carry.ghost.row = GANTRY_NONE;
    carry.tried_start = GANTRY_UNSET;
    carry.tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);
    self->carry = g_memdup2(&carry, sizeof carry);
    gtk_widget_grab_focus(GTK_WIDGET(self));
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "grabbing");
}

void gantry_gantt_pick_up_step(GantryGantt *self, const GantryChartBar *bar, double x)
{
    if (bar->operation == GANTRY_NONE || bar->machine == GANTRY_NONE)
        return;
    const GantryRect rect =
        gantry_view_bar(&self->view, self->chart, bar->row, bar->task->start, bar->task->end);
    pick_up(self, (GantryCarry){
                      .ghost = {.order = bar->order, .operation = bar->operation},
                      .machine = bar->machine,
                      .grip = x - rect.x,
                      .length = rect.width,
                  });
}

void gantry_gantt_pick_up_order(GantryGantt *self, int job)
{
    if (!gantry_gantt_is_laid_out(self) || self->chart->shop->jobs[job].n_routes == 0)
        return;
    const GantryShop *shop = self->chart->shop;
    const GantryOperation *first =
        &shop->operations[shop->routes[shop->jobs[job].first_route].first];
    pick_up(self, (GantryCarry){
                      .ghost = {.order = job, .operation = GANTRY_NONE},
                      .machine = first->choices[0].machine,
                      .length = (double)first->shortest * self->view.scale,
                  });
}

void gantry_gantt_carry_to(GantryGantt *self, double x, double y)
{
    GantryCarry *carry = self->carry;
    if (carry == NULL)
        return;
    const double height = round(self->view.lane_height * 0.7);
    const double left = fmax(x - carry->grip, 0);
    const double right = fmin(x - carry->grip + fmax(carry->length, 3), self->view.width);
    carry->x = x;
    carry->y = y;
    carry->moved_at = g_get_monotonic_time();
    carry->ghost.held = (GantryRect){left, y - height / 2, right - left, height};
    gtk_widget_queue_allocate(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void gantry_gantt_cancel_carry(GantryGantt *self)
{
    g_autofree GantryCarry *carry = g_steal_pointer(&self->carry);
    if (carry == NULL)
        return;
    gtk_widget_remove_tick_callback(GTK_WIDGET(self), carry->tick);
    g_clear_pointer(&carry->edit, gantry_edit_free);
    g_clear_error(&carry->refusal);
    gtk_widget_hide(self->card);
    gtk_widget_set_cursor(GTK_WIDGET(self), NULL);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void gantry_gantt_drop(GantryGantt *self)
{
    if (self->carry == NULL)
        return;
    update_preview(self);
    const bool is_order = self->carry->ghost.operation == GANTRY_NONE;
    g_autoptr(GantryEdit) edit = g_steal_pointer(&self->carry->edit);
    g_autoptr(GError) refusal = g_steal_pointer(&self->carry->refusal);
    gantry_gantt_cancel_carry(self);
    if (edit != NULL || refusal != NULL)
        gantry_desk_commit(self->desk, edit, refusal,
                           is_order ? _("Schedule order") : _("Move step"));
}
