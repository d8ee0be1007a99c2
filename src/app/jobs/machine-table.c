/* The machines that can do one step, and their own times. Those of its stage come first. */
#include "app/jobs/route-editor-private.h"

#include "model/edit-times.h"
#include "model/error.h"

enum {
    NAME,
    CAN,
    SETUP,
    LOT,
    PIECE,
    DURATION,
};

static const GantryColumn columns[] = {
    [NAME] = {N_("Machine"), GANTRY_COLUMN_TEXT, 16, .read_only = true},
    [CAN] = {N_("Can Do It"), GANTRY_COLUMN_CHECK, 6},
    [SETUP] = {N_("Setup"), GANTRY_COLUMN_NUMBER, 8},
    [LOT] = {N_("Per Order"), GANTRY_COLUMN_NUMBER, 9},
    [PIECE] = {N_("Per Piece"), GANTRY_COLUMN_NUMBER, 9},
    [DURATION] = {N_("Takes"), GANTRY_COLUMN_NUMBER, 10, .read_only = true,
                  .hint = N_("At this machine’s speed")},
};

static const GantryStep *current_step(const GantryRouteEditor *editor)
{
    return gantry_route_editor_step(editor, gantry_grid_cursor_row(editor->steps));
}

static GPtrArray *list_machines(const GantryRouteEditor *editor)
{
    const GantryProject *project = gantry_session_project(editor->session);
    const GantryStep *step = current_step(editor);
    GPtrArray *machines = g_ptr_array_new();
    if (step == NULL)
        return machines;
    const char *stage = gantry_step_stage(project, step);
    int of_stage = 0;
    for (guint m = 0; m < gantry_project_count(project, GANTRY_KIND_MACHINE); m++) {
        const GantryMachine *machine = gantry_project_get(project, GANTRY_KIND_MACHINE, m);
        if (!machine->proposal)
            g_ptr_array_insert(machines, machine->stage == stage ? of_stage++ : -1,
                               (gpointer)machine);
    }
    return machines;
}

static const GantryMachine *machine_at(const GantryRouteEditor *editor, guint row)
{
    g_autoptr(GPtrArray) machines = list_machines(editor);
    return row < machines->len ? g_ptr_array_index(machines, row) : NULL;
}

static guint count_rows(gpointer editor)
{
    g_autoptr(GPtrArray) machines = list_machines(editor);
    return machines->len;
}

static void describe(gpointer data, guint row, guint column, GantryCell *cell)
{
    const GantryRouteEditor *editor = data;
    const GantryProject *project = gantry_session_project(editor->session);
    const GantryMachine *machine = machine_at(editor, row);
    if (machine == NULL)
        return;
    const GantryStep *step = current_step(editor);
    const bool can = gantry_step_runs_on(step, machine);
    const GantryStepOption *option = gantry_step_option_for(step, machine);
    const GantryStepTimes times = gantry_step_times_on(step, option);
    if (column == NAME) {
        gantry_cell_set_text(cell, gantry_item_label(machine));
        cell->dim = !can;
    } else if (column == CAN) {
        gantry_cell_set_check(cell, can);
    } else if (can && column == DURATION) {
        const GantryTime duration = gantry_step_duration(times, editor->quantity, machine->speed);
        gantry_cell_set_text(cell, gantry_display_duration(project, duration).text);
    } else if (can) {
        GantryStepTimes own = option != NULL ? option->times : times;
        gantry_cell_set_times_part(cell, project, times, column - SETUP);
        cell->dim = option == NULL || *gantry_times_part(&own, column - SETUP) == GANTRY_UNSET;
    }
}

static bool refuse_to_forbid(const GantryMachine *machine, GError **error)
{
    if (machine->like != NULL)
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("“%s” can do all that the machine it is like can do"),
                           gantry_item_label(machine));
    return gantry_fail(error, GANTRY_ERROR_INPUT, _("A step needs at least one machine"));
}

static bool write_cell(gpointer data, GantryProject *draft, guint row, guint column,
                       const char *text, GError **error)
{
    const GantryRouteEditor *editor = data;
    const GantryMachine *machine = machine_at(editor, row);
    bool can = true;
    gint64 value = GANTRY_UNSET;
    if (column == CAN ? !gantry_cell_parse_check(text, &can, error)
                      : !gantry_parse_times_part(draft, text, column - SETUP, &value, error))
        return false;

    GantryStep *step = gantry_edit_step(draft, editor->owner, editor->route,
                                        gantry_grid_cursor_row(editor->steps));
    if (!can)
        return gantry_step_forbid(draft, step, machine) || refuse_to_forbid(machine, error);
    GantryStepOption *option = gantry_step_allow(draft, step, machine);
    if (column != CAN)
        *gantry_times_part(&option->times, column - SETUP) = value;
    gantry_step_simplify(draft, step);
    return true;
}

GantryGrid *gantry_machine_table_new(GantryRouteEditor *editor)
{
    static const GantryGridSource source = {count_rows, describe, write_cell,
                                            .edit_label = N_("Change a step’s machines")};
    GantryGrid *grid = gantry_grid_new(editor->session, _("Machines"), &source, editor);
    gantry_set_translated_columns(grid, columns, G_N_ELEMENTS(columns));
    return grid;
}
