/* The grid's keys. They are seen before the editor, which gets whatever is left. */
#include "app/grid/grid-private.h"

#define CONTROL GDK_CONTROL_MASK
#define SHIFT GDK_SHIFT_MASK
#define FAR (G_MAXINT / 2)

static void undo(GantryGrid *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.undo", NULL);
}

static void redo(GantryGrid *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.redo", NULL);
}

static void open_menu(GantryGrid *self)
{
    gantry_grid_open_menu(self, gantry_grid_area_of(self, self->cursor));
}

static void select_rows(GantryGrid *self)
{
    gantry_grid_select(self, (GantryPlace){self->anchor.line, FAR},
                       (GantryPlace){self->cursor.line, 0});
}

static void select_columns(GantryGrid *self)
{
    gantry_grid_select(self, (GantryPlace){(int)self->lines->len - 1, self->anchor.column},
                       (GantryPlace){0, self->cursor.column});
}

static const struct {
    guint key;
    GdkModifierType modifiers;
    void (*run)(GantryGrid *self);
} commands[] = {
    {GDK_KEY_F2, 0, gantry_grid_activate},
    {GDK_KEY_space, 0, gantry_grid_activate},
    {GDK_KEY_space, SHIFT, select_rows},
    {GDK_KEY_space, CONTROL, select_columns},
    {GDK_KEY_a, CONTROL, gantry_grid_select_all},
    {GDK_KEY_c, CONTROL, gantry_grid_copy},
    {GDK_KEY_Insert, CONTROL, gantry_grid_copy},
    {GDK_KEY_x, CONTROL, gantry_grid_cut},
    {GDK_KEY_v, CONTROL, gantry_grid_paste},
    {GDK_KEY_Insert, SHIFT, gantry_grid_paste},
    {GDK_KEY_d, CONTROL, gantry_grid_fill_down},
    {GDK_KEY_Delete, 0, gantry_grid_clear},
    {GDK_KEY_KP_Delete, 0, gantry_grid_clear},
    {GDK_KEY_BackSpace, 0, gantry_grid_clear},
    {GDK_KEY_minus, CONTROL, gantry_grid_remove_rows},
    {GDK_KEY_KP_Subtract, CONTROL, gantry_grid_remove_rows},
    {GDK_KEY_Down, GDK_ALT_MASK, gantry_grid_open_picker},
    {GDK_KEY_Menu, 0, open_menu},
    {GDK_KEY_F10, SHIFT, open_menu},
    {GDK_KEY_z, CONTROL, undo},
    {GDK_KEY_z, CONTROL | SHIFT, redo},
    {GDK_KEY_y, CONTROL, redo},
};

/* Matching the event, and not its key, lets Ctrl+C work in a layout without Latin letters. */
static bool run_command(GantryGrid *self, GdkEvent *event)
{
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        const GdkModifierType held = gdk_event_get_modifier_state(event);
        if ((held & SHIFT) == (commands[i].modifiers & SHIFT) &&
            gdk_key_event_matches(event, commands[i].key, commands[i].modifiers) !=
                GDK_KEY_MATCH_NONE) {
            commands[i].run(self);
            return true;
        }
    }
    return false;
}

/* The lines and columns that a key moves by; none if it is not such a key. */
static GantryPlace stride_of(const GantryGrid *self, guint key, bool control)
{
    const int step = control ? FAR : 1;
    const int page = MAX(gtk_widget_get_height(GTK_WIDGET(self)) / self->line_height - 2, 1);
    switch (key) {
    case GDK_KEY_Up:
    case GDK_KEY_KP_Up:
        return (GantryPlace){-step, 0};
    case GDK_KEY_Down:
    case GDK_KEY_KP_Down:
        return (GantryPlace){step, 0};
    case GDK_KEY_Left:
    case GDK_KEY_KP_Left:
        return (GantryPlace){0, -step};
    case GDK_KEY_Right:
    case GDK_KEY_KP_Right:
        return (GantryPlace){0, step};
    case GDK_KEY_Page_Up:
        return (GantryPlace){-page, 0};
    case GDK_KEY_Page_Down:
        return (GantryPlace){page, 0};
    case GDK_KEY_Home:
        return (GantryPlace){control ? -FAR : 0, -FAR};
    case GDK_KEY_End:
        return (GantryPlace){control ? FAR : 0, FAR};
    default:
        return (GantryPlace){0, 0};
    }
}

static bool press_arrow(GantryGrid *self, guint key, GdkModifierType state)
{
    const GantryPlace stride = stride_of(self, key, state & CONTROL);
    if ((stride.line == 0 && stride.column == 0) || (state & GDK_ALT_MASK) ||
        (self->mode == GANTRY_GRID_AMENDING && stride.column != 0))
        return false;
    GantryPlace place = {self->cursor.line + stride.line, self->cursor.column + stride.column};
    if (stride.line == FAR)
        place.line = MAX((int)self->lines->len - 1, self->cursor.line);
    gantry_grid_move(self, place, state & SHIFT);
    return true;
}

static void press_enter(GantryGrid *self, GdkModifierType state)
{
    if (self->mode != GANTRY_GRID_BROWSING && (state & (CONTROL | GDK_ALT_MASK))) {
        g_autofree char *text = gantry_grid_take_typed_text(self);
        gantry_grid_fill(self, text);
    } else if (self->home_column < 0 && !gantry_grid_is_writable(self, self->cursor)) {
        gantry_grid_activate(self);
    } else {
        const int column = self->home_column >= 0 ? self->home_column : self->cursor.column;
        gantry_grid_move(self, (GantryPlace){self->cursor.line + (state & SHIFT ? -1 : 1), column},
                         false);
    }
}

/* False where Tab leaves the grid. */
static bool press_tab(GantryGrid *self, GdkModifierType state)
{
    gantry_grid_finish_editing(self);
    const int width = (int)self->columns->len;
    const int next = self->cursor.line * width + self->cursor.column + (state & SHIFT ? -1 : 1);
    if ((state & CONTROL) || self->source->write == NULL || next < 0 ||
        next >= gantry_grid_line_count(self) * width)
        return false;
    const int home = self->home_column >= 0 ? self->home_column : self->cursor.column;
    const bool wraps = next / width != self->cursor.line;
    gantry_grid_move(self, (GantryPlace){next / width, next % width}, false);
    self->home_column = wraps ? -1 : home;
    return true;
}

static bool press_escape(GantryGrid *self)
{
    const bool was_editing = self->mode != GANTRY_GRID_BROWSING;
    gantry_grid_cancel_editing(self);
    gantry_grid_redraw(self);
    return was_editing || gantry_grid_forget_mistake(self, self->cursor);
}

static gboolean on_key(GtkEventController *controller, guint key, guint code, GdkModifierType state,
                       GantryGrid *self)
{
    if (self->composing || self->columns->len == 0)
        return FALSE;
    if (self->mode == GANTRY_GRID_BROWSING) {
        self->last_mistake.line = -1;
        gtk_editable_set_editable(GTK_EDITABLE(self->editor),
                                  gantry_grid_is_writable(self, self->cursor));
        if (run_command(self, gtk_event_controller_get_current_event(controller)))
            return TRUE;
    }
    switch (key) {
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
        press_enter(self, state);
        return TRUE;
    case GDK_KEY_Tab:
    case GDK_KEY_ISO_Left_Tab:
        return press_tab(self, state);
    case GDK_KEY_Escape:
        return press_escape(self);
    case GDK_KEY_F2:
        self->mode = self->mode == GANTRY_GRID_REPLACING ? GANTRY_GRID_AMENDING : self->mode;
        return TRUE;
    default:
        return press_arrow(self, key, state);
    }
}

void gantry_grid_add_keys(GantryGrid *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
