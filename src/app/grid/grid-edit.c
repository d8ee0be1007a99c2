/* Typing into a cell, writing to the source, and the texts that it refused. */
#include "app/grid/grid-private.h"

#include <glib/gi18n-lib.h>

static gint64 mistake_key(const GantryGrid *self, GantryPlace place)
{
    return (gint64)gantry_grid_row_on(self, place.line) * self->columns->len + place.column;
}

static void free_mistake(gpointer data)
{
    GantryMistake *mistake = data;
    g_free(mistake->text);
    g_free(mistake->reason);
    g_free(mistake);
}

const GantryMistake *gantry_grid_mistake_at(const GantryGrid *self, GantryPlace place)
{
    const gint64 key = mistake_key(self, place);
    return g_hash_table_lookup(self->mistakes, &key);
}

bool gantry_grid_forget_mistake(GantryGrid *self, GantryPlace place)
{
    const gint64 key = mistake_key(self, place);
    return g_hash_table_remove(self->mistakes, &key);
}

static void note_mistake(GantryGrid *self, GantryPlace place, const char *text, const GError *error)
{
    const gint64 key = mistake_key(self, place);
    const GantryMistake mistake = {g_strdup(text), g_strdup(error->message)};
    g_hash_table_insert(self->mistakes, g_memdup2(&key, sizeof key),
                        g_memdup2(&mistake, sizeof mistake));
    if (self->last_mistake.line < 0)
        self->last_mistake = place;
}

static bool takes_text(const GantryGrid *self, int column)
{
    return self->source->write != NULL && column < (int)self->columns->len &&
           !gantry_grid_column(self, column)->read_only;
}

bool gantry_grid_is_writable(const GantryGrid *self, GantryPlace place)
{
    if (!takes_text(self, place.column) || place.line >= gantry_grid_line_count(self))
        return false;
    g_autoptr(GantryCell) cell = gantry_cell_new_blank();
    gantry_grid_describe(self, place, cell);
    return !cell->read_only;
}

GantryGridEdit gantry_grid_edit_begin(GantryGrid *self)
{
    GantryProject *draft = gantry_session_begin_edit(self->session);
    self->last_mistake.line = -1;
    return (GantryGridEdit){.grid = self, .draft = draft, .old_lines = (int)self->lines->len};
}

static bool would_change(const GantryGrid *self, GantryPlace place, const char *text)
{
    g_autoptr(GantryCell) cell = gantry_cell_new_blank();
    gantry_grid_describe(self, place, cell);
    return !cell->read_only && !g_str_equal(text, cell->dim ? "" : cell->text->str);
}

static bool add_line(GantryGridEdit *edit)
{
    GantryGrid *self = edit->grid;
    if (self->source->add_row == NULL)
        return false;
    self->source->add_row(self->data, edit->draft);
    g_array_append_val(self->lines, self->row_count);
    self->row_count++;
    edit->changed = true;
    return true;
}

void gantry_grid_edit_write(GantryGridEdit *edit, GantryPlace place, const char *text)
{
    GantryGrid *self = edit->grid;
    if (!takes_text(self, place.column))
        return;
    gantry_grid_forget_mistake(self, place);
    if (place.line < edit->old_lines ? !would_change(self, place, text) : *text == '\0')
        return;
    if (place.line == (int)self->lines->len && !add_line(edit))
        return;

    g_autoptr(GError) error = NULL;
    if (self->source->write(self->data, edit->draft, gantry_grid_row_on(self, place.line),
                            place.column, text, &error)) {
        edit->changed = true;
    } else {
        note_mistake(self, place, text, error);
        edit->refused++;
    }
}

void gantry_grid_edit_end(GantryGridEdit *edit, const char *label)
{
    GantryGrid *self = edit->grid;
    if (edit->changed)
        gantry_session_commit(self->session, edit->draft,
                              label != NULL ? label : _(self->source->edit_label));
    else
        gantry_project_unref(edit->draft);
    gantry_grid_relayout(self);

    if (edit->refused > 1) {
        g_autofree char *text = g_strdup_printf(
            g_dngettext(GETTEXT_PACKAGE, "%u cell was not understood, and is marked",
                        "%u cells were not understood, and are marked", edit->refused),
            edit->refused);
        gantry_session_toast(self->session, text);
    }
}

static void on_typed(GantryGrid *self);

static void show_in_editor(GantryGrid *self, const char *text)
{
    g_signal_handlers_block_by_func(self->editor, on_typed, self);
    gtk_editable_set_text(GTK_EDITABLE(self->editor), text);
    g_signal_handlers_unblock_by_func(self->editor, on_typed, self);
    self->amended = false;
}

static void set_mode(GantryGrid *self, GantryGridMode mode)
{
    self->mode = mode;
    self->follows_cursor |= mode != GANTRY_GRID_BROWSING;
    gtk_widget_set_can_target(GTK_WIDGET(self->editor), mode != GANTRY_GRID_BROWSING);
    gantry_grid_redraw(self);
}

static void on_typed(GantryGrid *self)
{
    self->amended = true;
    if (self->mode == GANTRY_GRID_BROWSING)
        set_mode(self, GANTRY_GRID_REPLACING);
}

static void on_preedit(GantryGrid *self, const char *preedit)
{
    self->composing = *preedit != '\0';
    if (self->composing)
        on_typed(self);
}

void gantry_grid_start_editing(GantryGrid *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (self->mode != GANTRY_GRID_BROWSING || !gantry_grid_is_writable(self, self->cursor))
        return;
    g_autoptr(GantryCell) cell = gantry_cell_new_blank();
    gantry_grid_describe(self, self->cursor, cell);
    const GantryMistake *mistake = gantry_grid_mistake_at(self, self->cursor);
    const char *own_text = cell->dim ? "" : cell->text->str;
    gtk_editable_set_editable(GTK_EDITABLE(self->editor), TRUE);
    show_in_editor(self, mistake != NULL ? mistake->text : own_text);
    gtk_editable_select_region(GTK_EDITABLE(self->editor), 0, -1);
    self->amended = mistake != NULL;
    set_mode(self, GANTRY_GRID_AMENDING);
}

void gantry_grid_cancel_editing(GantryGrid *self)
{
    if (self->mode == GANTRY_GRID_BROWSING)
        return;
    show_in_editor(self, "");
    set_mode(self, GANTRY_GRID_BROWSING);
}

char *gantry_grid_take_typed_text(GantryGrid *self)
{
    char *text = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->editor))));
    gantry_grid_cancel_editing(self);
    return text;
}

void gantry_grid_finish_editing(GantryGrid *self)
{
    if (self->mode == GANTRY_GRID_BROWSING)
        return;
    const bool amended = self->amended;
    g_autofree char *text = gantry_grid_take_typed_text(self);
    if (!amended || gantry_session_project(self->session) == NULL)
        return;
    GantryGridEdit edit = gantry_grid_edit_begin(self);
    gantry_grid_edit_write(&edit, self->cursor, text);
    gantry_grid_edit_end(&edit, NULL);
}

/* An edit outlasts a visit to another window, and the editor's own menu. */
static void on_focus_left(GantryGrid *self)
{
    GtkRoot *root = gtk_widget_get_root(GTK_WIDGET(self));
    if (root != NULL && gtk_window_is_active(GTK_WINDOW(root)))
        gantry_grid_finish_editing(self);
    gantry_grid_redraw(self);
}

void gantry_grid_add_editor(GantryGrid *self)
{
    self->mistakes = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, free_mistake);
    self->editor = g_object_new(GTK_TYPE_TEXT, "can-target", FALSE, NULL);
    gtk_widget_set_parent(GTK_WIDGET(self->editor), GTK_WIDGET(self));
    g_signal_connect_swapped(self->editor, "changed", G_CALLBACK(on_typed), self);
    g_signal_connect_swapped(self->editor, "preedit-changed", G_CALLBACK(on_preedit), self);

    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "enter", G_CALLBACK(gantry_grid_redraw), self);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_left), self);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
}
