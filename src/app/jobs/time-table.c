/* The matrix of orders against stages or machines. */
#include "app/jobs/work-table.h"

#include "model/edit-routes.h"
#include "model/edit-times.h"
#include "model/edit-work.h"

static const GantryItem *place_of(const GantryWorkTable *table, guint column)
{
    return g_ptr_array_index(table->places, column - 1);
}

static void describe(gpointer table, guint row, guint column, GantryCell *cell)
{
    const GantryProject *project = gantry_work_table_project(table);
    const GantryJob *job = gantry_work_table_item(table, row);
    if (column == 0) {
        gantry_cell_set_text(cell, gantry_item_label(job));
        return;
    }
    const GArray *routes = gantry_owner_routes(project, (GantryRouteOwner){GANTRY_KIND_JOB, row});
    if (routes->len == 0)
        return;
    GantryTime duration = 0;
    const guint visits = gantry_route_time_at(project, &g_array_index(routes, GantryRoute, 0),
                                              job->quantity, place_of(table, column), &duration);
    if (visits > 0)
        gantry_cell_set_duration(cell, project, MIN(duration, GANTRY_TIME_LIMIT));
    /* A sum over pieces has decimals that nobody typed. */
    if (visits > 0 && job->quantity != GANTRY_ONE)
        gantry_cell_set_text(cell, gantry_display_duration(project, duration).text);
    if (visits > 1) {
        g_string_prepend(cell->text, "Σ ");
        cell->read_only = cell->dim = true;
    }
}

static bool write_cell(gpointer table, GantryProject *draft, guint row, guint column,
                       const char *text, GError **error)
{
    if (column == 0)
        return gantry_work_table_rename(table, draft, row, text, error);
    GantryTime duration = GANTRY_UNSET;
    if (*text != '\0' && !gantry_typing_parse_duration(draft, text, &duration, error))
        return false;
    gantry_edit_set_time_at(draft, row, place_of(table, column), duration);
    return true;
}

static void add_row(gpointer table, GantryProject *draft)
{
    gantry_edit_add_job(draft, NULL);
}

static void list_places(GantryWorkTable *table)
{
    const GantryProject *project = gantry_work_table_project(table);
    g_clear_pointer(&table->places, g_ptr_array_unref);
    table->places = g_ptr_array_new_with_free_func((GDestroyNotify)gantry_item_unref);
    for (guint s = 0; s < gantry_project_count(project, GANTRY_KIND_STAGE); s++) {
        const GantryItem *stage = gantry_project_get(project, GANTRY_KIND_STAGE, s);
        if (!table->by_machine) {
            g_ptr_array_add(table->places, gantry_item_ref(stage));
            continue;
        }
        for (guint m = 0; m < gantry_project_count(project, GANTRY_KIND_MACHINE); m++) {
            const GantryMachine *machine = gantry_project_get(project, GANTRY_KIND_MACHINE, m);
            if (machine->stage == stage->id && !machine->proposal)
                g_ptr_array_add(table->places, gantry_item_ref(machine));
        }
    }
}

static void update_columns(GantryWorkTable *table)
{
    list_places(table);
    const guint count = table->places->len + 1;
    g_autofree GantryColumn *columns = g_new(GantryColumn, count);
    columns[0] = (GantryColumn){_("Order"), GANTRY_COLUMN_TEXT, 14};
    for (guint c = 1; c < count; c++)
        columns[c] =
            (GantryColumn){gantry_item_label(place_of(table, c)), GANTRY_COLUMN_NUMBER, 12};
    gantry_grid_set_columns(table->grid, columns, count);
}

const GantryWorkTableClass gantry_time_table = {
    .name = "times",
    .title = N_("Times"),
    .advice = N_("Type or paste names and times for whole orders. An order skips a blank cell."),
    .kind = GANTRY_KIND_JOB,
    .source = {.describe = describe,
               .write = write_cell,
               .add_row = add_row,
               .edit_label = N_("Change times"),
               .add_label = N_("New order")},
    .update_columns = update_columns,
};
