#include "app/plant/layout-private.h"

#include "model/edit-plant.h"

#define SCROLL_MARGIN 24

G_DEFINE_FINAL_TYPE(GantryLayout, gantry_layout, ADW_TYPE_BIN)

static guint selected_signal;

GantryCard *gantry_layout_find_card(GantryLayout *self, GantryKind kind, const char *id)
{
    for (guint i = 0; i < self->cards->len; i++) {
        GantryCard *card = g_ptr_array_index(self->cards, i);
        if (card->kind == kind && g_strcmp0(card->id, id) == 0)
            return card;
    }
    return NULL;
}

static void mark_selection(GantryLayout *self)
{
    const GantryCard *chosen =
        gantry_layout_find_card(self, self->selected_kind, self->selected_id);
    for (guint i = 0; i < self->cards->len; i++) {
        const GantryCard *card = g_ptr_array_index(self->cards, i);
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(card->button), card == chosen);
    }
}

/* The stages, each followed by its machines. */
static GPtrArray *list_items(const GantryProject *project)
{
    GPtrArray *items = g_ptr_array_new();
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_STAGE); i++) {
        const GantryItem *stage = gantry_project_get(project, GANTRY_KIND_STAGE, i);
        g_ptr_array_add(items, (gpointer)stage);
        g_ptr_array_extend_and_steal(items, gantry_stage_machines(project, stage->id));
    }
    return items;
}

static bool has_cards_for(const GantryLayout *self, const GPtrArray *items)
{
    if (items->len != self->cards->len || gtk_widget_get_first_child(self->floor) == NULL)
        return false;
    for (guint i = 0; i < items->len; i++) {
        const GantryCard *card = g_ptr_array_index(self->cards, i);
        const GantryItem *item = g_ptr_array_index(items, i);
        if (card->kind != item->kind || !g_str_equal(card->id, item->id))
            return false;
    }
    return true;
}

static void rebuild(GantryLayout *self, const GantryProject *project)
{
    const bool had_focus = gtk_widget_get_focus_child(self->floor) != NULL;
    /* GTK would go on sending keys to the removed card until the next frame. */
    if (had_focus)
        gtk_root_set_focus(gtk_widget_get_root(self->floor), NULL);
    gantry_layout_end_drag(self);
    for (GtkWidget *child = NULL; (child = gtk_widget_get_first_child(self->floor)) != NULL;)
        gtk_box_remove(GTK_BOX(self->floor), child);
    g_ptr_array_set_size(self->cards, 0);
    gantry_layout_build_cards(self, project);

    const GantryCard *card = gantry_layout_find_card(self, self->selected_kind, self->selected_id);
    if (had_focus && card != NULL)
        gtk_widget_grab_focus(card->button);
}

void gantry_layout_refresh(GantryLayout *self)
{
    const GantryProject *project = gantry_session_project(self->session);
    g_autoptr(GPtrArray) items = list_items(project);
    /* Cards are reused, so that a click survives the edit that it ends. */
    if (!has_cards_for(self, items))
        rebuild(self, project);
    for (guint i = 0; i < items->len; i++)
        gantry_card_show(g_ptr_array_index(self->cards, i), project, g_ptr_array_index(items, i));
    mark_selection(self);
}

const GantryItem *gantry_layout_selection(GantryLayout *self)
{
    return gantry_project_find(gantry_session_project(self->session), self->selected_kind,
                               self->selected_id);
}

/* New cards have no place until they have been laid out. */
static gboolean scroll_to_selection(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
    GantryLayout *self = GANTRY_LAYOUT(widget);
    const GantryCard *card = gantry_layout_find_card(self, self->selected_kind, self->selected_id);
    graphene_rect_t bounds;
    if (card == NULL || !gtk_widget_compute_bounds(card->button, self->floor, &bounds))
        return G_SOURCE_REMOVE;
    if (gtk_widget_get_width(card->button) == 0)
        return G_SOURCE_CONTINUE;
    gtk_adjustment_clamp_page(gtk_scrolled_window_get_hadjustment(self->scroller), bounds.origin.x,
                              bounds.origin.x + bounds.size.width + 8 * SCROLL_MARGIN);
    gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(self->scroller), bounds.origin.y,
                              bounds.origin.y + bounds.size.height + 4 * SCROLL_MARGIN);
    return G_SOURCE_REMOVE;
}

static void set_selection(GantryLayout *self, GantryKind kind, const char *id)
{
    g_autofree char *old_id = g_steal_pointer(&self->selected_id); /* may be `id` itself */
    self->selected_kind = kind;
    self->selected_id = g_strdup(id);
    mark_selection(self);
}

void gantry_layout_select(GantryLayout *self, GantryKind kind, const char *id)
{
    set_selection(self, kind, id);
    gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_to_selection, NULL, NULL);
}

void gantry_layout_choose(GantryLayout *self, const GantryCard *card, const char *field)
{
    gantry_session_finish_typing(self->session);
    set_selection(self, card != NULL ? card->kind : GANTRY_KIND_STAGE,
                  card != NULL ? card->id : NULL);
    g_signal_emit(self, selected_signal, 0, field);
}

static void on_floor_clicked(GantryLayout *self, int presses, double x, double y)
{
    GtkWidget *picked = gtk_widget_pick(self->floor, x, y, GTK_PICK_DEFAULT);
    if (picked == NULL || gtk_widget_get_ancestor(picked, GTK_TYPE_BUTTON) == NULL)
        gantry_layout_choose(self, NULL, NULL);
}

static void gantry_layout_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    GTK_WIDGET_CLASS(gantry_layout_parent_class)->snapshot(widget, snapshot);
    gantry_layout_draw_drag(GANTRY_LAYOUT(widget), snapshot);
}

static void gantry_layout_finalize(GObject *object)
{
    GantryLayout *self = GANTRY_LAYOUT(object);
    g_ptr_array_unref(self->cards);
    g_clear_object(&self->ghost);
    g_object_unref(self->session);
    g_free(self->selected_id);
    G_OBJECT_CLASS(gantry_layout_parent_class)->finalize(object);
}

static void gantry_layout_class_init(GantryLayoutClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = gantry_layout_finalize;
    GTK_WIDGET_CLASS(klass)->snapshot = gantry_layout_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "plant");
    selected_signal = g_signal_new("selected", GANTRY_TYPE_LAYOUT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void gantry_layout_init(GantryLayout *self)
{
    self->cards = g_ptr_array_new_with_free_func(gantry_card_free);
    self->floor = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_widget_add_css_class(self->floor, "floor");
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "scroll-to-focus", TRUE, "child", self->floor, NULL);
    self->scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "overlay-scrolling", FALSE, NULL);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->scroller));

    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_floor_clicked), self);
    gtk_widget_add_controller(self->floor, GTK_EVENT_CONTROLLER(click));
    gantry_layout_allow_dragging(self);
}

GantryLayout *gantry_layout_new(GantrySession *session)
{
    GantryLayout *self = g_object_new(GANTRY_TYPE_LAYOUT, "hexpand", TRUE, NULL);
    self->session = g_object_ref(session);
    return self;
}
