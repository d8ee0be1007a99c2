#include "app/jobs/changeover-table.h"

#include "model/edit-changeovers.h"

#include <glib/gi18n-lib.h>

#define INITIAL_ROW 0

static guint count_keys(const GantryChangeoverTable *self)
{
    return gantry_project_count(gantry_session_project(self->session),
                                gantry_changeover_key_kind(self->by));
}

static const GantryItem *key_at(const GantryChangeoverTable *self, guint index)
{
    return gantry_project_get(gantry_session_project(self->session),
                              gantry_changeover_key_kind(self->by), index);
}

static bool is_default_row(const GantryChangeoverTable *self, guint row)
{
    return row != INITIAL_ROW && self->mode == GANTRY_CHANGEOVERS_INDEPENDENT;
}

static guint count_rows(gpointer data)
{
    const GantryChangeoverTable *self = data;
    return 1 + (self->mode == GANTRY_CHANGEOVERS_INDEPENDENT ? 1 : count_keys(self));
}

static void describe_row(const GantryChangeoverTable *self, guint row, GantryCell *cell)
{
    if (row == INITIAL_ROW) {
        gantry_cell_set_text(cell, _("Nothing (first order)"));
    } else if (is_default_row(self, row)) {
        gantry_cell_set_text(cell, _("Any other"));
    } else {
        const GantryItem *item = key_at(self, row - 1);
        gantry_cell_set_text(cell, gantry_item_label(item));
        cell->color = item->kind == GANTRY_KIND_FAMILY ? ((const GantryFamily *)item)->color : NULL;
    }
}

static GantryTime time_at(const GantryChangeoverTable *self, guint row, const char *to)
{
    if (self->times == NULL)
        return 0;
    if (is_default_row(self, row))
        return gantry_changeovers_get_default(self->times, to);
    return gantry_changeovers_get(self->times, row > 0 ? key_at(self, row - 1)->id : NULL, to);
}

static void describe(gpointer data, guint row, guint column, GantryCell *cell)
{
    const GantryChangeoverTable *self = data;
    if (column == 0) {
        describe_row(self, row, cell);
        return;
    }
    const GantryTime time = time_at(self, row, key_at(self, column - 1)->id);
    gantry_cell_set_duration(cell, gantry_session_project(self->session), time);
    if (time == 0)
        gantry_cell_set_placeholder(cell, "–");
    else
        cell->shade = (double)time / (double)self->longest;
}

GantryChangeovers *gantry_changeover_table_edit(const GantryChangeoverTable *self,
                                                GantryProject *draft)
{
    GantryChangeovers *table = gantry_edit_changeovers(draft, self->stage, self->machine);
    gantry_changeovers_set_by(table, self->by);
    return table;
}

static bool write_cell(gpointer data, GantryProject *draft, guint row, guint column,
                       const char *text, GError **error)
{
    const GantryChangeoverTable *self = data;
    GantryTime time = 0;
    if (*text != '\0' && !gantry_typing_parse_duration(draft, text, &time, error))
        return false;
    GantryChangeovers *table = gantry_changeover_table_edit(self, draft);
    const char *next = key_at(self, column - 1)->id;
    if (is_default_row(self, row)) {
        gantry_changeovers_set_default(table, next, time);
        return true;
    }
    const char *before = row != INITIAL_ROW ? key_at(self, row - 1)->id : NULL;
    gantry_changeovers_set(table, before, next, time);
    if (before != NULL && self->mode == GANTRY_CHANGEOVERS_SYMMETRIC)
        gantry_changeovers_set(table, next, before, time);
    return true;
}

static GantryTime longest_of(const GArray *times, GantryTime longest)
{
    for (guint i = 0; i < times->len; i++)
        longest = MAX(longest, g_array_index(times, GantryTime, i));
    return longest;
}

static void read_table(GantryChangeoverTable *self)
{
    const GantryProject *project = gantry_session_project(self->session);
    const int index = gantry_changeovers_serving(project, self->stage, self->machine);
    self->times = index >= 0 ? gantry_project_get(project, GANTRY_KIND_CHANGEOVERS, index) : NULL;
    if (self->times == NULL)
        return;
    const GArray *rows = self->times->rows;
    self->by = self->times->by;
    if (self->mode == GANTRY_CHANGEOVERS_INDEPENDENT && rows->len > 0)
        self->mode = GANTRY_CHANGEOVERS_DIRECTED;
    self->longest = longest_of(self->times->initial, longest_of(self->times->fallback, 0));
    for (guint r = 0; r < rows->len; r++)
        self->longest =
            longest_of(g_array_index(rows, GantryChangeoverRow, r).times, self->longest);
}

void gantry_changeover_table_refresh(GantryChangeoverTable *self)
{
    read_table(self);
    const guint count = count_keys(self);
    g_autofree GantryColumn *columns = g_new(GantryColumn, count + 1);
    columns[0] = (GantryColumn){_("From ↓  To →"), GANTRY_COLUMN_TEXT, 17, .read_only = true};
    for (guint k = 0; k < count; k++)
        columns[k + 1] =
            (GantryColumn){gantry_item_label(key_at(self, k)), GANTRY_COLUMN_NUMBER, 9};
    gantry_grid_set_columns(self->grid, columns, count + 1);
    gantry_grid_refresh(self->grid);
}

/* A default row of one time was filled in to be amended; one of several is meant as it is. */
static bool looks_independent(const GantryChangeovers *table)
{
    for (guint i = 1; table != NULL && table->rows->len == 0 && i < table->fallback->len; i++) {
        if (g_array_index(table->fallback, GantryTime, i) !=
            g_array_index(table->fallback, GantryTime, 0))
            return true;
    }
    return false;
}

void gantry_changeover_table_init(GantryChangeoverTable *self)
{
    static const GantryGridSource source = {
        .count_rows = count_rows,
        .describe = describe,
        .write = write_cell,
        .edit_label = N_("Change changeover times"),
    };
    self->grid = gantry_grid_new(self->session, _("Changeover times"), &source, self);
    self->by = GANTRY_BY_FAMILY;
    read_table(self);
    if (looks_independent(self->times))
        self->mode = GANTRY_CHANGEOVERS_INDEPENDENT;
}
