/* Moving stages and machines, by dragging and by keys. */
#include "app/plant/layout-private.h"

#include "app/colors.h"
#include "app/plant/commands.h"
#include "model/edit-plant.h"

#include <glib/gi18n-lib.h>

#define MARK_THICKNESS 3
#define MARK_DISTANCE 3
#define GHOST_OPACITY 0.8
#define EDGE_WIDTH 32

/* The edits */

static void move_stage(GantrySession *session, const char *id, int to)
{
    const GantryProject *project = gantry_session_project(session);
    const int from = gantry_project_index_of(project, GANTRY_KIND_STAGE, id);
    if (to == from || to < 0 || to >= (int)gantry_project_count(project, GANTRY_KIND_STAGE))
        return;
    GantryProject *draft = gantry_session_begin_edit(session);
    gantry_project_move(draft, GANTRY_KIND_STAGE, (guint)from, (guint)to);
    gantry_session_commit(session, draft, _("Move Stage"));
}

static int place_in_stage(const GantryProject *project, const char *id)
{
    const GantryMachine *machine = gantry_project_find(project, GANTRY_KIND_MACHINE, id);
    g_autoptr(GPtrArray) machines = gantry_stage_machines(project, machine->stage);
    guint place = 0;
    g_ptr_array_find(machines, machine, &place);
    return (int)place;
}

/* `gap` counts the gaps between the stage's machines as they stand now. */
static void move_machine(GantrySession *session, const char *id, const char *stage, int gap)
{
    const GantryProject *project = gantry_session_project(session);
    const GantryMachine *machine = gantry_project_find(project, GANTRY_KIND_MACHINE, id);
    g_autoptr(GPtrArray) machines = gantry_stage_machines(project, stage);
    const int place = place_in_stage(project, id);
    gap = CLAMP(gap, 0, (int)machines->len);
    if (g_str_equal(machine->stage, stage) && (gap == place || gap == place + 1))
        return;
    const GantryItem *before = gap < (int)machines->len ? g_ptr_array_index(machines, gap) : NULL;
    GantryProject *draft = gantry_session_begin_edit(session);
    gantry_edit_move_machine(draft, id, stage, before != NULL ? before->id : NULL);
    gantry_session_commit(session, draft, _("Move Machine"));
}

/* Keys */

static void nudge(GantrySession *session, const GantryItem *item, int across, int down)
{
    const GantryProject *project = gantry_session_project(session);
    const bool is_stage = item->kind == GANTRY_KIND_STAGE;
    const char *home = is_stage ? item->id : ((const GantryMachine *)item)->stage;
    const int column = gantry_project_index_of(project, GANTRY_KIND_STAGE, home) + across;
    if (is_stage) {
        move_stage(session, item->id, column);
    } else if (column >= 0 && column < (int)gantry_project_count(project, GANTRY_KIND_STAGE)) {
        const GantryItem *stage = gantry_project_get(project, GANTRY_KIND_STAGE, (guint)column);
        const int gap = place_in_stage(project, item->id) + (down > 0 ? 2 : down);
        move_machine(session, item->id, stage->id, gap);
    }
}

gboolean gantry_card_on_key(GantryCard *card, guint key, guint code, GdkModifierType modifiers)
{
    GantrySession *session = card->layout->session;
    const GantryItem *item =
        gantry_project_find(gantry_session_project(session), card->kind, card->id);
    const int across = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    const int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    if (key == GDK_KEY_Delete) {
        gantry_command_remove(session, item->kind, item->id);
    } else if (key == GDK_KEY_d && (modifiers & GDK_CONTROL_MASK)) {
        gantry_command_duplicate(session, item->kind, item->id);
    } else if (key == GDK_KEY_F2) {
        gantry_layout_choose(card->layout, card, "name");
    } else if ((across != 0 || down != 0) && (modifiers & GDK_ALT_MASK)) {
        gantry_layout_choose(card->layout, card, NULL);
        nudge(session, item, across, down);
    } else {
        return GDK_EVENT_PROPAGATE;
    }
    return GDK_EVENT_STOP;
}

/* Dragging */

static graphene_rect_t bounds_of(GantryLayout *self, GtkWidget *widget)
{
    graphene_rect_t bounds;
    return gtk_widget_compute_bounds(widget, GTK_WIDGET(self), &bounds) ? bounds
                                                                        : *graphene_rect_zero();
}

static graphene_point_t centre_of(GantryLayout *self, GtkWidget *widget)
{
    const graphene_rect_t bounds = bounds_of(self, widget);
    graphene_point_t centre;
    graphene_rect_get_center(&bounds, &centre);
    return centre;
}

static const GantryCard *nearest_stage(GantryLayout *self)
{
    const GantryCard *nearest = NULL;
    float least = G_MAXFLOAT;
    for (guint i = 0; i < self->cards->len; i++) {
        const GantryCard *card = g_ptr_array_index(self->cards, i);
        const float distance = ABS(centre_of(self, card->column).x - self->pointer.x);
        if (card->kind == GANTRY_KIND_STAGE && distance < least) {
            nearest = card;
            least = distance;
        }
    }
    g_assert(nearest != NULL); /* what is being dragged is a stage, or in one */
    return nearest;
}

static GantryDrop find_drop(GantryLayout *self)
{
    GantryDrop drop = {nearest_stage(self)};
    if (self->dragged->kind == GANTRY_KIND_STAGE)
        return (GantryDrop){drop.stage, drop.stage,
                            self->pointer.x > centre_of(self, drop.stage->column).x};
    for (guint i = 0; i < self->cards->len; i++) {
        const GantryCard *card = g_ptr_array_index(self->cards, i);
        if (card->kind != GANTRY_KIND_MACHINE || card->column != drop.stage->column)
            continue;
        drop.neighbour = card;
        drop.is_after = self->pointer.y > centre_of(self, card->button).y;
        if (!drop.is_after)
            break;
    }
    return drop;
}

static graphene_rect_t mark_of(GantryLayout *self, GantryDrop drop)
{
    const bool is_stage = self->dragged->kind == GANTRY_KIND_STAGE;
    const GantryCard *card = drop.neighbour != NULL ? drop.neighbour : drop.stage;
    graphene_rect_t mark = bounds_of(self, is_stage ? card->column : card->button);
    float *edge = is_stage ? &mark.origin.x : &mark.origin.y;
    float *extent = is_stage ? &mark.size.width : &mark.size.height;
    *edge += drop.is_after || drop.neighbour == NULL ? *extent + MARK_DISTANCE : -MARK_DISTANCE;
    *edge -= MARK_THICKNESS / 2.0F;
    *extent = MARK_THICKNESS;
    return mark;
}

void gantry_layout_draw_drag(GantryLayout *self, GtkSnapshot *snapshot)
{
    if (self->ghost == NULL)
        return;
    const GdkRGBA accent = gantry_accent_color(GTK_WIDGET(self));
    const graphene_rect_t mark = mark_of(self, self->drop);
    gtk_snapshot_append_color(snapshot, &accent, &mark);

    gtk_snapshot_push_opacity(snapshot, GHOST_OPACITY);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(self->pointer.x - self->grip.x,
                                                          self->pointer.y - self->grip.y));
    gdk_paintable_snapshot(self->ghost, snapshot, gdk_paintable_get_intrinsic_width(self->ghost),
                           gdk_paintable_get_intrinsic_height(self->ghost));
    gtk_snapshot_pop(snapshot);
}

void gantry_layout_end_drag(GantryLayout *self)
{
    self->dragged = NULL;
    g_clear_object(&self->ghost);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_drag_begin(GtkGestureDrag *gesture, double x, double y, GantryLayout *self)
{
    for (guint i = 0; i < self->cards->len; i++) {
        const GantryCard *card = g_ptr_array_index(self->cards, i);
        const graphene_rect_t bounds = bounds_of(self, card->button);
        if (graphene_rect_contains_point(&bounds, &GRAPHENE_POINT_INIT((float)x, (float)y))) {
            self->dragged = card;
            self->grip =
                GRAPHENE_POINT_INIT((float)x - bounds.origin.x, (float)y - bounds.origin.y);
        }
    }
}

static void scroll_near_edges(GantryLayout *self)
{
    const float right = (float)gtk_widget_get_width(GTK_WIDGET(self)) - EDGE_WIDTH;
    const float push = self->pointer.x - CLAMP(self->pointer.x, EDGE_WIDTH, right);
    GtkAdjustment *adjustment = gtk_scrolled_window_get_hadjustment(self->scroller);
    gtk_adjustment_set_value(adjustment, gtk_adjustment_get_value(adjustment) + push / 2);
}

static void on_drag_update(GtkGestureDrag *gesture, double across, double down, GantryLayout *self)
{
    if (self->dragged == NULL)
        return;
    if (self->ghost == NULL) {
        if (!gtk_drag_check_threshold(GTK_WIDGET(self), 0, 0, (int)across, (int)down))
            return;
        g_autoptr(GdkPaintable) live = gtk_widget_paintable_new(self->dragged->button);
        self->ghost = gdk_paintable_get_current_image(live);
        gtk_gesture_set_state(GTK_GESTURE(gesture), GTK_EVENT_SEQUENCE_CLAIMED);
        gantry_layout_choose(self, self->dragged, NULL);
    }
    double x = 0;
    double y = 0;
    gtk_gesture_drag_get_start_point(gesture, &x, &y);
    self->pointer = GRAPHENE_POINT_INIT((float)(x + across), (float)(y + down));
    scroll_near_edges(self);
    self->drop = find_drop(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void drop_card(GantrySession *session, const GantryCard *card, GantryDrop drop)
{
    const GantryProject *project = gantry_session_project(session);
    const char *id = gantry_project_intern(project, card->id);
    if (card->kind == GANTRY_KIND_MACHINE) {
        const int place = drop.neighbour != NULL ? place_in_stage(project, drop.neighbour->id) : 0;
        move_machine(session, id, drop.stage->id, place + drop.is_after);
        return;
    }
    const int from = gantry_project_index_of(project, GANTRY_KIND_STAGE, id);
    const int gap =
        gantry_project_index_of(project, GANTRY_KIND_STAGE, drop.stage->id) + drop.is_after;
    move_stage(session, id, gap > from ? gap - 1 : gap);
}

static void on_drag_end(GtkGestureDrag *gesture, double across, double down, GantryLayout *self)
{
    const GantryCard *card = self->ghost != NULL ? self->dragged : NULL;
    gantry_layout_end_drag(self);
    if (card != NULL && gtk_widget_contains(GTK_WIDGET(self), self->pointer.x, self->pointer.y))
        drop_card(self->session, card, self->drop);
}

void gantry_layout_allow_dragging(GantryLayout *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(drag), GTK_PHASE_CAPTURE);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(gantry_layout_end_drag), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
}
