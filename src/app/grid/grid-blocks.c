/* What is done to many cells at once: the clipboard, filling and clearing. */
#include "app/grid/grid-private.h"

#include "app/grid/block.h"

#include <glib/gi18n-lib.h>

static int first_column(const GantryGrid *self)
{
    return MIN(self->anchor.column, self->cursor.column);
}

static int last_column(const GantryGrid *self)
{
    return MAX(self->anchor.column, self->cursor.column);
}

static const char *copied_text(const GantryGrid *self, GantryPlace place, GantryCell *cell)
{
    const GantryMistake *mistake = gantry_grid_mistake_at(self, place);
    gantry_grid_describe(self, place, cell);
    return mistake != NULL ? mistake->text : gantry_cell_copied_text(cell);
}

void gantry_grid_copy(GantryGrid *self)
{
    g_autoptr(GArray) lines = gantry_grid_selected_lines(self);
    g_autoptr(GantryCell) cell = gantry_cell_new_blank();
    g_autoptr(GString) block = g_string_new(NULL);
    for (guint i = 0; i < lines->len; i++) {
        for (int column = first_column(self); column <= last_column(self); column++) {
            const GantryPlace place = {g_array_index(lines, int, i), column};
            gantry_block_append_cell(block, copied_text(self, place, cell));
            g_string_append_c(block, column < last_column(self) ? '\t' : '\n');
        }
    }
    if (lines->len == 1 && first_column(self) == last_column(self))
        g_string_truncate(block, block->len - 1);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), block->str);
}

static void fill_columns(GantryGrid *self, int first, int last, const char *text)
{
    GantryGridEdit edit = gantry_grid_edit_begin(self);
    g_autoptr(GArray) lines = gantry_grid_selected_lines(self);
    for (guint i = 0; i < lines->len; i++) {
        for (int column = first; column <= last; column++)
            gantry_grid_edit_write(&edit, (GantryPlace){g_array_index(lines, int, i), column},
                                   text);
    }
    gantry_grid_edit_end(&edit, NULL);
}

void gantry_grid_fill(GantryGrid *self, const char *text)
{
    fill_columns(self, first_column(self), last_column(self), text);
}

void gantry_grid_fill_column(GantryGrid *self, guint column, const char *text)
{
    fill_columns(self, (int)column, (int)column, text);
}

static bool has_whole_rows_selected(const GantryGrid *self)
{
    return first_column(self) == 0 && last_column(self) == (int)self->columns->len - 1;
}

void gantry_grid_clear(GantryGrid *self)
{
    if (self->source->remove_rows != NULL && has_whole_rows_selected(self))
        gantry_grid_remove_rows(self);
    else
        gantry_grid_fill(self, "");
}

void gantry_grid_cut(GantryGrid *self)
{
    gantry_grid_copy(self);
    gantry_grid_fill(self, "");
}

void gantry_grid_remove_rows(GantryGrid *self)
{
    gantry_grid_finish_editing(self);
    g_autoptr(GArray) rows = gantry_grid_selected_rows(self);
    if (self->source->remove_rows != NULL && rows->len > 0)
        self->source->remove_rows(self->data, rows);
}

/* From the first selected line or, if it is the only one, from the line above. */
void gantry_grid_fill_down(GantryGrid *self)
{
    g_autoptr(GArray) lines = gantry_grid_selected_lines(self);
    if (lines->len == 0)
        return;
    const int model = g_array_index(lines, int, 0) - (lines->len == 1 ? 1 : 0);
    g_autoptr(GantryCell) cell = gantry_cell_new_blank();
    GantryGridEdit edit = gantry_grid_edit_begin(self);
    for (int column = first_column(self); model >= 0 && column <= last_column(self); column++) {
        const char *text = copied_text(self, (GantryPlace){model, column}, cell);
        for (guint i = lines->len == 1 ? 0 : 1; i < lines->len; i++)
            gantry_grid_edit_write(&edit, (GantryPlace){g_array_index(lines, int, i), column},
                                   text);
    }
    gantry_grid_edit_end(&edit, _("Fill down"));
}

/* Whether the cells repeat the titles of the columns that they would land in. A corner may differ.
 */
static bool is_header(const GantryGrid *self, char *const *cells)
{
    int matches = 0;
    for (int c = 0; cells[c] != NULL && first_column(self) + c < (int)self->columns->len; c++) {
        const char *title = gantry_grid_column(self, first_column(self) + c)->title;
        if (g_ascii_strcasecmp(cells[c], title) == 0)
            matches += g_ascii_isdigit(*title) ? 0 : 1;
        else if (c > 0 || first_column(self) > 0)
            return false;
    }
    return matches > 0;
}

/* Returns the last column written. Cells repeat across a selection that they fit into evenly. */
static int paste_row(GantryGridEdit *edit, int line, char **cells)
{
    const int first = first_column(edit->grid);
    const int selected = last_column(edit->grid) - first + 1;
    const int count = MAX((int)g_strv_length(cells), 1);
    const int width = selected % count == 0 ? selected : count;
    for (int c = 0; c < width; c++)
        gantry_grid_edit_write(edit, (GantryPlace){line, first + c}, cells[c % count]);
    return first + width - 1;
}

static void paste_text(GantryGrid *self, const char *text)
{
    g_autoptr(GPtrArray) rows = gantry_block_parse(text);
    if (rows->len > 1 && is_header(self, g_ptr_array_index(rows, 0)))
        g_ptr_array_remove_index(rows, 0);
    g_autoptr(GArray) lines = gantry_grid_selected_lines(self);
    if (lines->len == 0)
        return;

    const bool repeats = lines->len % rows->len == 0;
    const GantryPlace start = {g_array_index(lines, int, 0), first_column(self)};
    GantryPlace end = start;
    GantryGridEdit edit = gantry_grid_edit_begin(self);
    for (guint i = 0; i < (repeats ? lines->len : rows->len); i++) {
        const int line = repeats ? g_array_index(lines, int, i) : start.line + (int)i;
        end.line = MIN(line, (int)self->lines->len);
        const int last = paste_row(&edit, end.line, g_ptr_array_index(rows, i % rows->len));
        end.column = MAX(end.column, last);
    }
    const bool overflows =
        end.line >= gantry_grid_line_count(self) || end.column >= (int)self->columns->len;
    gantry_grid_edit_end(&edit, _("Paste"));
    if (gtk_bitset_is_empty(self->picked))
        gantry_grid_select(self, end, start);
    if (overflows)
        gantry_session_toast(self->session, _("The cells beyond the table’s edge were left out"));
}

static void on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer grid)
{
    g_autoptr(GantryGrid) self = grid;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    if (text != NULL && gtk_widget_get_mapped(GTK_WIDGET(self)) &&
        gantry_session_project(self->session) != NULL)
        paste_text(self, text);
}

void gantry_grid_paste(GantryGrid *self)
{
    if (self->source->write != NULL)
        gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(self)), NULL,
                                      on_clipboard_read, g_object_ref(self));
}
