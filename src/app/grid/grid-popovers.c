/* The grid's context menu, and the pickers of choices, days and colours. */
#include "app/grid/grid-private.h"

#include "app/actions.h"
#include "app/day-picker.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define LIST_HEIGHT 260
#define PALETTE_WIDTH 8
#define SWATCH_SIZE 22

static void show_popover(GantryGrid *self, GtkWidget *popover, GdkRectangle near)
{
    g_clear_pointer(&self->popover, gtk_widget_unparent);
    self->popover = popover;
    gtk_widget_set_parent(popover, GTK_WIDGET(self));
    gtk_popover_set_pointing_to(GTK_POPOVER(popover), &near);
    g_signal_connect_swapped(popover, "closed", G_CALLBACK(gtk_widget_grab_focus), self);
    gtk_popover_popup(GTK_POPOVER(popover));
}

static void pick(GantryGrid *self, const char *text)
{
    gtk_popover_popdown(GTK_POPOVER(self->popover));
    gantry_grid_fill_column(self, self->cursor.column, text);
}

static void on_choice(GtkListView *view, guint position, GantryGrid *self)
{
    g_autoptr(GtkStringObject) choice =
        g_list_model_get_item(G_LIST_MODEL(gtk_list_view_get_model(view)), position);
    pick(self, gtk_string_object_get_string(choice));
}

static void bind_choice(GtkListItemFactory *factory, GtkListItem *item)
{
    const char *text = gtk_string_object_get_string(gtk_list_item_get_item(item));
    gtk_list_item_set_child(item,
                            g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize",
                                         PANGO_ELLIPSIZE_END, "max-width-chars", 40, NULL));
}

static GStrv list_choices(const GantryGrid *self)
{
    const int row = gantry_grid_row_on(self, self->cursor.line);
    g_autoptr(GStrvBuilder) choices = g_strv_builder_new();
    self->source->list_choices(self->data, row >= 0 ? (guint)row : self->row_count,
                               self->cursor.column, choices);
    return g_strv_builder_end(choices);
}

static GtkWidget *new_choice_list(GantryGrid *self)
{
    g_auto(GStrv) choices = list_choices(self);
    GListModel *model = G_LIST_MODEL(gtk_string_list_new((const char *const *)choices));
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect(factory, "bind", G_CALLBACK(bind_choice), NULL);
    GtkWidget *view =
        gtk_list_view_new(GTK_SELECTION_MODEL(gtk_single_selection_new(model)), factory);
    gtk_list_view_set_single_click_activate(GTK_LIST_VIEW(view), TRUE);
    gtk_widget_add_css_class(view, "choices");
    g_signal_connect(view, "activate", G_CALLBACK(on_choice), self);
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", view, "hscrollbar-policy",
                        GTK_POLICY_NEVER, "propagate-natural-width", TRUE,
                        "propagate-natural-height", TRUE, "max-content-height", LIST_HEIGHT, NULL);
}

/* The clock in the cursor's cell, or the column's usual time on the project's first day. */
static GantryClock clock_at_cursor(const GantryGrid *self)
{
    const GantryClock start = gantry_session_project(self->session)->start;
    g_autoptr(GantryCell) cell = gantry_cell_new_blank();
    gantry_grid_describe(self, self->cursor, cell);
    if (!isnan(cell->value) && !cell->dim)
        return start + llround(cell->value) * GANTRY_MINUTE;
    return start - start % GANTRY_DAY + gantry_grid_column(self, self->cursor.column)->time_of_day;
}

static void on_day(gpointer grid, GantryClock day)
{
    GantryGrid *self = grid;
    const GantryProject *project = gantry_session_project(self->session);
    const GantryClock clock = day + clock_at_cursor(self) % GANTRY_DAY;
    pick(self, gantry_typing_moment(project, clock - project->start).text);
}

static const struct {
    const char *name;
    const char *code;
} palette[] = {
    {N_("Blue"), "#3584e4"},   {N_("Teal"), "#2190a4"},        {N_("Green"), "#2ec27e"},
    {N_("Yellow"), "#f5c211"}, {N_("Orange"), "#ff7800"},      {N_("Red"), "#e01b24"},
    {N_("Purple"), "#9141ac"}, {N_("Brown"), "#986a44"},       {N_("Light Blue"), "#99c1f1"},
    {N_("Navy"), "#1a3f7a"},   {N_("Light Green"), "#8ff0a4"}, {N_("Olive"), "#7d8f1f"},
    {N_("Peach"), "#ffbe6f"},  {N_("Pink"), "#f28bb5"},        {N_("Lilac"), "#c9a3e6"},
    {N_("Grey"), "#77767b"},
};

static void on_color(GtkWidget *button, GantryGrid *self)
{
    pick(self, gtk_widget_get_name(button));
}

static void draw_swatch(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer code)
{
    GdkRGBA color;
    gdk_rgba_parse(&color, code);
    gdk_cairo_set_source_rgba(cr, &color);
    cairo_arc(cr, width / 2.0, height / 2.0, SWATCH_SIZE / 2.0, 0, 2 * G_PI);
    cairo_fill(cr);
}

static GtkWidget *new_palette(GantryGrid *self)
{
    GtkWidget *table = gtk_grid_new();
    for (int i = 0; i < (int)G_N_ELEMENTS(palette); i++) {
        GtkDrawingArea *swatch = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", SWATCH_SIZE,
                                              "content-height", SWATCH_SIZE, NULL);
        gtk_drawing_area_set_draw_func(swatch, draw_swatch, (gpointer)palette[i].code, NULL);
        GtkWidget *button =
            g_object_new(GTK_TYPE_BUTTON, "child", swatch, "has-frame", FALSE, "name",
                         palette[i].code, "tooltip-text", _(palette[i].name), NULL);
        gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       _(palette[i].name), -1);
        g_signal_connect(button, "clicked", G_CALLBACK(on_color), self);
        gtk_grid_attach(GTK_GRID(table), button, i % PALETTE_WIDTH, i / PALETTE_WIDTH, 1, 1);
    }
    return table;
}

bool gantry_grid_has_picker(const GantryGrid *self)
{
    if (!gantry_grid_is_writable(self, self->cursor))
        return false;
    const GantryColumnKind kind = gantry_grid_column(self, self->cursor.column)->kind;
    if (kind == GANTRY_COLUMN_CHOICE) {
        g_auto(GStrv) choices = list_choices(self);
        return choices[0] != NULL;
    }
    return kind == GANTRY_COLUMN_COLOR ||
           (kind == GANTRY_COLUMN_MOMENT &&
            gantry_session_project(self->session)->start != GANTRY_UNSET);
}

static GtkWidget *new_picker(GantryGrid *self)
{
    switch (gantry_grid_column(self, self->cursor.column)->kind) {
    case GANTRY_COLUMN_MOMENT:
        return gantry_day_picker_new(clock_at_cursor(self), on_day, self);
    case GANTRY_COLUMN_COLOR:
        return new_palette(self);
    default:
        return new_choice_list(self);
    }
}

void gantry_grid_open_picker(GantryGrid *self)
{
    if (gantry_grid_has_picker(self))
        show_popover(self, g_object_new(GTK_TYPE_POPOVER, "child", new_picker(self), NULL),
                     gantry_grid_area_of(self, self->cursor));
}

static const struct {
    const char *label;
    const char *keys;
    void (*run)(GantryGrid *self);
} menu_items[] = {
    {N_("Cu_t"), "<Control>x", gantry_grid_cut},
    {N_("_Copy"), "<Control>c", gantry_grid_copy},
    {N_("_Paste"), "<Control>v", gantry_grid_paste},
    {N_("Fill _Down"), "<Control>d", gantry_grid_fill_down},
    {N_("Select _All"), "<Control>a", gantry_grid_select_all},
    {N_("_Remove Rows"), "<Control>minus", gantry_grid_remove_rows},
};

static bool offers(const GantryGrid *self, void (*run)(GantryGrid *self))
{
    if (run == gantry_grid_remove_rows)
        return self->source->remove_rows != NULL;
    return self->source->write != NULL || run == gantry_grid_copy || run == gantry_grid_select_all;
}

void gantry_grid_open_menu(GantryGrid *self, GdkRectangle near)
{
    g_autoptr(GMenu) menu = g_menu_new();
    for (guint i = 0; i < G_N_ELEMENTS(menu_items); i++) {
        if (!offers(self, menu_items[i].run))
            continue;
        g_autoptr(GMenuItem) item = g_menu_item_new(_(menu_items[i].label), NULL);
        g_menu_item_set_action_and_target(item, "grid.run", "u", i);
        g_menu_item_set_attribute(item, "accel", "s", menu_items[i].keys);
        g_menu_append_item(menu, item);
    }
    show_popover(self, gtk_popover_menu_new_from_model(G_MENU_MODEL(menu)), near);
}

static void run_item(GSimpleAction *action, GVariant *index, gpointer grid)
{
    menu_items[g_variant_get_uint32(index)].run(grid);
}

void gantry_grid_add_menu_actions(GantryGrid *self)
{
    static const GActionEntry actions[] = {{"run", run_item, "u"}};
    gantry_actions_install(GTK_WIDGET(self), "grid", actions, G_N_ELEMENTS(actions));
}
