#include "app/jobs/work-table.h"

#include "model/edit-work.h"
#include "model/error.h"

void gantry_set_translated_columns(GantryGrid *grid, const GantryColumn *columns, guint count)
{
    g_autofree GantryColumn *translated = g_new(GantryColumn, count);
    for (guint c = 0; c < count; c++) {
        translated[c] = columns[c];
        translated[c].title = _(columns[c].title);
        translated[c].hint = columns[c].hint != NULL ? _(columns[c].hint) : NULL;
    }
    gantry_grid_set_columns(grid, translated, count);
}

static void remove_rows(gpointer table, const GArray *rows)
{
    const GantryWorkTable *self = table;
    GantryProject *draft = gantry_session_begin_edit(self->session);
    g_autofree char *told = gantry_describe_work_removal(draft, self->class->kind, rows);
    gantry_edit_remove_work(draft, self->class->kind, rows);
    gantry_session_commit(self->session, draft, _("Remove"));
    gantry_session_toast_with_undo(self->session, told);
}

void gantry_work_table_init(GantryWorkTable *table, const GantryWorkTableClass *class,
                            GantrySession *session)
{
    table->class = class;
    table->session = session;
    table->source = class->source;
    table->source.count_rows = gantry_work_table_count_rows;
    table->source.remove_rows = remove_rows;
    table->source.sortable = true;
    table->grid = gantry_grid_new(session, _(class->title), &table->source, table);
    gantry_set_translated_columns(table->grid, class->columns, class->column_count);
}

const GantryProject *gantry_work_table_project(const GantryWorkTable *table)
{
    return gantry_session_project(table->session);
}

gconstpointer gantry_work_table_item(const GantryWorkTable *table, guint row)
{
    return gantry_project_get(gantry_work_table_project(table), table->class->kind, row);
}

guint gantry_work_table_count_rows(gpointer table)
{
    const GantryWorkTable *self = table;
    return gantry_project_count(gantry_work_table_project(self), self->class->kind);
}

bool gantry_work_table_rename(const GantryWorkTable *table, GantryProject *draft, guint row,
                              const char *text, GError **error)
{
    const GantryKind kind = table->class->kind;
    const char *name = gantry_typing_name(draft, text);
    if (name == NULL)
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("A name is needed. To remove the row, press Ctrl+Minus."));
    /* Products and families are chosen by name. */
    for (guint i = 0; kind != GANTRY_KIND_JOB && i < gantry_project_count(draft, kind); i++) {
        if (i != row && gantry_item_label(gantry_project_get(draft, kind, i)) == name)
            return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is in the list already"), name);
    }
    ((GantryItem *)gantry_project_edit(draft, kind, row))->name = name;
    return true;
}

void gantry_list_labels(const GantryProject *project, GantryKind kind, GStrvBuilder *labels)
{
    for (guint i = 0; i < gantry_project_count(project, kind); i++)
        g_strv_builder_add(labels, gantry_item_label(gantry_project_get(project, kind, i)));
}

void gantry_cell_set_item(GantryCell *cell, const GantryProject *project, GantryKind kind,
                          const char *id)
{
    gconstpointer item = gantry_project_find(project, kind, id);
    if (item == NULL)
        return;
    gantry_cell_set_text(cell, gantry_item_label(item));
    if (kind == GANTRY_KIND_FAMILY)
        cell->color = ((const GantryFamily *)item)->color;
}

const char *gantry_family_named(GantryProject *draft, const char *text)
{
    const char *name = gantry_typing_name(draft, text);
    if (name == NULL)
        return NULL;
    const GantryItem *known = gantry_project_find_by_label(draft, GANTRY_KIND_FAMILY, name);
    return known != NULL ? known->id : gantry_edit_add_family(draft, name)->item.id;
}
