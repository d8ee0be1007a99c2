/* Which row is on which line: sorting, filtering, and following the source. */
#include "app/grid/grid-private.h"

#include <math.h>
#include <string.h>

int gantry_grid_line_count(const GantryGrid *self)
{
    return (int)self->lines->len + (self->source->add_row != NULL ? 1 : 0);
}

int gantry_grid_row_on(const GantryGrid *self, int line)
{
    const bool has_row = line >= 0 && line < (int)self->lines->len;
    return has_row ? (int)g_array_index(self->lines, guint, line) : -1;
}

int gantry_grid_line_of(const GantryGrid *self, guint row)
{
    for (guint line = 0; line < self->lines->len; line++) {
        if (g_array_index(self->lines, guint, line) == row)
            return (int)line;
    }
    return row == self->row_count ? (int)self->lines->len : -1;
}

GArray *gantry_grid_selected_lines(const GantryGrid *self)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(int));
    for (int line = 0; line < gantry_grid_line_count(self); line++) {
        const bool is_spare = line == (int)self->lines->len && lines->len > 0;
        if (!is_spare && gantry_grid_is_selected(self, (GantryPlace){line, self->cursor.column}))
            g_array_append_val(lines, line);
    }
    return lines;
}

static int compare_rows(gconstpointer a, gconstpointer b)
{
    return *(const int *)a - *(const int *)b;
}

GArray *gantry_grid_selected_rows(GantryGrid *self)
{
    g_autoptr(GArray) lines = gantry_grid_selected_lines(self);
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < lines->len; i++) {
        const int row = gantry_grid_row_on(self, g_array_index(lines, int, i));
        if (row >= 0)
            g_array_append_val(rows, row);
    }
    g_array_sort(rows, compare_rows);
    return rows;
}

static void describe_row(const GantryGrid *self, int row, int column, GantryCell *cell)
{
    gantry_cell_blank(cell);
    if (row >= 0)
        self->source->describe(self->data, row, column, cell);
}

void gantry_grid_describe(const GantryGrid *self, GantryPlace place, GantryCell *cell)
{
    describe_row(self, gantry_grid_row_on(self, place.line), place.column, cell);
}

static bool passes_filter(const GantryGrid *self, int row, GantryCell *cell)
{
    if (self->filter == NULL)
        return true;
    g_autoptr(GString) text = g_string_new(NULL);
    for (int column = 0; column < (int)self->columns->len; column++) {
        if (gantry_grid_column(self, column)->kind == GANTRY_COLUMN_CHECK)
            continue;
        describe_row(self, row, column, cell);
        g_string_append_c(g_string_append(text, cell->text->str), ' ');
    }
    g_autofree char *folded = g_utf8_casefold(text->str, -1);
    for (char **word = self->filter; *word != NULL; word++) {
        if (strstr(folded, *word) == NULL)
            return false;
    }
    return true;
}

typedef struct {
    guint row;
    double value;
    char *text; /* a collation key, or NULL to go by `value` */
} SortKey;

static void clear_key(gpointer data)
{
    g_free(((SortKey *)data)->text);
}

/* Blank cells come last in either direction. */
static int compare_keys(gconstpointer first, gconstpointer second, gpointer grid)
{
    const SortKey *a = first;
    const SortKey *b = second;
    if (isnan(a->value) || isnan(b->value))
        return (isnan(a->value) != 0) - (isnan(b->value) != 0);
    const int order =
        a->text != NULL ? strcmp(a->text, b->text) : (a->value > b->value) - (a->value < b->value);
    return ((const GantryGrid *)grid)->descending ? -order : order;
}

static SortKey key_of(const GantryGrid *self, guint row, GantryCell *cell)
{
    describe_row(self, (int)row, self->sort_column, cell);
    const GantryColumnKind kind = gantry_grid_column(self, self->sort_column)->kind;
    if (kind == GANTRY_COLUMN_NUMBER || kind == GANTRY_COLUMN_MOMENT || kind == GANTRY_COLUMN_CHECK)
        return (SortKey){row, cell->value, NULL};
    /* The key for file names puts "Order 9" before "Order 10". */
    g_autofree char *folded = g_utf8_casefold(cell->text->str, -1);
    return (SortKey){row, *folded != '\0' ? 0 : NAN, g_utf8_collate_key_for_filename(folded, -1)};
}

static void sort_lines(GantryGrid *self, GantryCell *cell)
{
    g_autoptr(GArray) keys = g_array_new(FALSE, FALSE, sizeof(SortKey));
    g_array_set_clear_func(keys, clear_key);
    for (guint line = 0; line < self->lines->len; line++) {
        const SortKey key = key_of(self, g_array_index(self->lines, guint, line), cell);
        g_array_append_val(keys, key);
    }
    g_array_sort_with_data(keys, compare_keys, self);
    for (guint line = 0; line < keys->len; line++)
        g_array_index(self->lines, guint, line) = g_array_index(keys, SortKey, line).row;
}

static void arrange_lines(GantryGrid *self)
{
    g_autoptr(GantryCell) cell = gantry_cell_new_blank();
    gtk_bitset_remove_all(self->picked);
    self->last_mistake.line = -1;
    self->row_count = self->source->count_rows(self->data);
    g_array_set_size(self->lines, 0);
    for (guint row = 0; row < self->row_count; row++) {
        if (passes_filter(self, (int)row, cell))
            g_array_append_val(self->lines, row);
    }
    if (self->sort_column >= 0)
        sort_lines(self, cell);
    gantry_grid_relayout(self);
}

static void start_at_the_top(GantryGrid *self, int column)
{
    arrange_lines(self);
    gantry_grid_move(self, (GantryPlace){0, column}, false);
}

void gantry_grid_sort_by(GantryGrid *self, int column)
{
    gantry_grid_finish_editing(self);
    const bool again = column == self->sort_column;
    self->sort_column = again && self->descending ? -1 : column;
    self->descending = again && !self->descending;
    start_at_the_top(self, column);
}

void gantry_grid_set_filter(GantryGrid *self, const char *text)
{
    if (self->filter == NULL && *text == '\0')
        return;
    gantry_grid_finish_editing(self);
    g_autofree char *folded = g_utf8_casefold(text, -1);
    g_strfreev(self->filter);
    self->filter = *folded != '\0' ? g_strsplit(folded, " ", -1) : NULL;
    start_at_the_top(self, 0);
}

static void forget_typing(GantryGrid *self)
{
    gantry_grid_cancel_editing(self);
    g_hash_table_remove_all(self->mistakes);
}

void gantry_grid_reset(GantryGrid *self)
{
    forget_typing(self);
    start_at_the_top(self, 0);
}

void gantry_grid_refresh(GantryGrid *self)
{
    if (self->source->count_rows(self->data) != self->row_count) {
        forget_typing(self);
        arrange_lines(self);
        self->cursor.line = MIN(self->cursor.line, self->anchor.line);
        self->anchor = self->cursor;
    }
    gantry_grid_select(self, self->anchor, self->cursor);
}
