/* The steps of a route. */
#include "app/jobs/route-editor-private.h"

#include "model/edit-times.h"
#include "model/edit-work.h"
#include "model/error.h"

enum {
    NAME,
    STAGE,
    SETUP,
    LOT,
    PIECE,
    TRANSFER,
    MACHINES,
    SUM,
};

static const GantryColumn columns[] = {
    [NAME] = {N_("Step"), GANTRY_COLUMN_TEXT, 12},
    [STAGE] = {N_("Stage"), GANTRY_COLUMN_CHOICE, 11},
    [SETUP] = {N_("Setup"), GANTRY_COLUMN_NUMBER, 8,
               .hint = N_("Once for the order, whatever the machine’s speed")},
    [LOT] = {N_("Per Order"), GANTRY_COLUMN_NUMBER, 9,
             .hint = N_("Run time that does not depend on the quantity")},
    [PIECE] = {N_("Per Piece"), GANTRY_COLUMN_NUMBER, 9},
    [TRANSFER] = {N_("Transfer"), GANTRY_COLUMN_NUMBER, 8,
                  .hint = N_("Transport, cooling or outside work before the next step")},
    [MACHINES] = {N_("Machines"), GANTRY_COLUMN_TEXT, 10, .read_only = true,
                  .hint = N_("Double-click to choose machines and give them their own times")},
    [SUM] = {N_("Takes"), GANTRY_COLUMN_TEXT, 29, .read_only = true,
             .hint = N_("On a machine of normal speed")},
};

gint64 *gantry_times_part(GantryStepTimes *times, GantryTimesPart part)
{
    if (part == GANTRY_TIMES_SETUP)
        return &times->setup;
    return part == GANTRY_TIMES_LOT ? &times->time : &times->per_piece;
}

void gantry_cell_set_times_part(GantryCell *cell, const GantryProject *project,
                                GantryStepTimes times, GantryTimesPart part)
{
    if (part == GANTRY_TIMES_PIECE)
        gantry_cell_set_per_piece(cell, project, times.per_piece);
    else
        gantry_cell_set_duration(cell, project, *gantry_times_part(&times, part));
}

bool gantry_parse_times_part(const GantryProject *project, const char *text, GantryTimesPart part,
                             gint64 *value, GError **error)
{
    if (*text == '\0')
        return true;
    return part == GANTRY_TIMES_PIECE ? gantry_typing_parse_per_piece(project, text, value, error)
                                      : gantry_typing_parse_duration(project, text, value, error);
}

static guint count_rows(gpointer editor)
{
    const GantryRoute *route = gantry_route_editor_route(editor);
    return route != NULL ? route->steps->len : 0;
}

static void append_term(GString *sum, const char *term)
{
    g_string_append(g_string_append(sum, sum->len > 0 ? " + " : ""), term);
}

/* "10 min + 80 × 1.5 min = 2 h 10 min", or a range where machines have their own times. */
static void describe_sum(const GantryProject *project, const GantryStep *step,
                         GantryDecimal quantity, GString *sum)
{
    const GantryStepTimes times = step->times;
    const GantryTime shortest = gantry_step_shortest(step, quantity);
    const GantryTime longest = gantry_step_longest(step, quantity);
    if (shortest != longest) {
        g_string_append_printf(sum, _("%s to "), gantry_display_duration(project, shortest).text);
    } else if (shortest == gantry_step_duration(times, quantity, GANTRY_ONE) &&
               (times.per_piece > 0 || (times.setup > 0 && times.time > 0))) {
        if (times.setup > 0)
            append_term(sum, gantry_typing_duration(project, times.setup).text);
        if (times.time > 0)
            append_term(sum, gantry_typing_duration(project, times.time).text);
        if (times.per_piece > 0)
            append_term(sum, gantry_phrase("%s × %s", gantry_typing_number(quantity).text,
                                           gantry_typing_per_piece(project, times.per_piece).text)
                                 .text);
        g_string_append(sum, " = ");
    }
    g_string_append(sum, gantry_display_duration(project, longest).text);
}

static void describe_machines(const GantryProject *project, const GantryStep *step,
                              GantryCell *cell)
{
    if (step->options->len == 0)
        gantry_cell_set_placeholder(cell, C_("machine", "Any"));
    for (guint i = 0; i < step->options->len; i++) {
        const char *id = g_array_index(step->options, GantryStepOption, i).machine;
        g_string_append(cell->text, i > 0 ? ", " : "");
        g_string_append(cell->text,
                        gantry_item_label(gantry_project_find(project, GANTRY_KIND_MACHINE, id)));
    }
}

static void describe(gpointer data, guint row, guint column, GantryCell *cell)
{
    const GantryRouteEditor *editor = data;
    const GantryProject *project = gantry_session_project(editor->session);
    const GantryStep *step = gantry_route_editor_step(editor, (int)row);
    switch (column) {
    case NAME:
        cell->dim = step->name == NULL;
        gantry_cell_set_text(cell,
                             cell->dim ? gantry_phrase(_("Step %u"), row + 1).text : step->name);
        break;
    case STAGE:
        gantry_cell_set_item(cell, project, GANTRY_KIND_STAGE, gantry_step_stage(project, step));
        cell->warning = cell->text->len == 0 ? _("Choose where this step is done") : NULL;
        break;
    case TRANSFER:
        gantry_cell_set_duration(cell, project, step->transfer);
        break;
    case MACHINES:
        describe_machines(project, step, cell);
        break;
    case SUM:
        describe_sum(project, step, editor->quantity, cell->text);
        break;
    default:
        gantry_cell_set_times_part(cell, project, step->times, column - SETUP);
    }
    if (cell->value == 0)
        gantry_cell_set_placeholder(cell, "–");
}

/* NULL unless exactly one stage's name begins with `text`. */
static const GantryItem *complete_stage(const GantryProject *project, const char *text)
{
    g_autofree char *beginning = g_utf8_casefold(text, -1);
    const GantryItem *found = NULL;
    for (guint s = 0; s < gantry_project_count(project, GANTRY_KIND_STAGE); s++) {
        const GantryItem *stage = gantry_project_get(project, GANTRY_KIND_STAGE, s);
        g_autofree char *name = g_utf8_casefold(gantry_item_label(stage), -1);
        if (!g_str_has_prefix(name, beginning))
            continue;
        if (found != NULL)
            return NULL;
        found = stage;
    }
    return found;
}

/* A machine's name will do too, and makes it the step's only one. */
static bool write_stage(const GantryRouteEditor *editor, GantryProject *draft, guint row,
                        const char *text, GError **error)
{
    const GantryItem *stage = gantry_project_find_by_label(draft, GANTRY_KIND_STAGE, text);
    const GantryMachine *machine = gantry_project_find_by_label(draft, GANTRY_KIND_MACHINE, text);
    if (stage == NULL && machine == NULL && *text != '\0')
        stage = complete_stage(draft, text);
    if (stage == NULL && machine == NULL && *text != '\0')
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("The plant has no stage or machine “%s”"),
                           text);
    GantryStep *step = gantry_edit_step(draft, editor->owner, editor->route, row);
    g_array_set_size(step->options, 0);
    step->stage = stage != NULL ? stage->id : NULL;
    if (stage == NULL && machine != NULL) {
        step->stage = machine->stage;
        gantry_step_add_option(step, machine->item.id);
    }
    return true;
}

static bool write_cell(gpointer data, GantryProject *draft, guint row, guint column,
                       const char *text, GError **error)
{
    const GantryRouteEditor *editor = data;
    if (column == STAGE)
        return write_stage(editor, draft, row, text, error);
    const GantryTimesPart part = column == TRANSFER ? GANTRY_TIMES_LOT : column - SETUP;
    gint64 value = 0;
    if (column != NAME && !gantry_parse_times_part(draft, text, part, &value, error))
        return false;
    GantryStep *step = gantry_edit_step(draft, editor->owner, editor->route, row);
    if (column == NAME)
        step->name = gantry_typing_name(draft, text);
    else
        *(column == TRANSFER ? &step->transfer : gantry_times_part(&step->times, part)) = value;
    return true;
}

/* At the stage after that of the last step. */
static void add_row(gpointer data, GantryProject *draft)
{
    const GantryRouteEditor *editor = data;
    if (gantry_owner_routes(draft, editor->owner)->len == 0)
        gantry_edit_add_route(draft, editor->owner, -1);
    const GArray *steps =
        g_array_index(gantry_owner_routes(draft, editor->owner), GantryRoute, editor->route).steps;
    const char *last =
        steps->len > 0 ? gantry_step_stage(draft, &g_array_index(steps, GantryStep, steps->len - 1))
                       : NULL;
    const guint next = gantry_project_index_of(draft, GANTRY_KIND_STAGE, last) + 1;
    const GantryItem *stage = next < gantry_project_count(draft, GANTRY_KIND_STAGE)
                                  ? gantry_project_get(draft, GANTRY_KIND_STAGE, next)
                                  : NULL;
    gantry_edit_insert_step(draft, editor->owner, editor->route, steps->len,
                            stage != NULL ? stage->id : last);
}

static void remove_rows(gpointer data, const GArray *rows)
{
    const GantryRouteEditor *editor = data;
    GantryProject *draft = gantry_session_begin_edit(editor->session);
    for (guint i = rows->len; i-- > 0;)
        gantry_edit_remove_step(draft, editor->owner, editor->route, g_array_index(rows, guint, i));
    gantry_session_commit(editor->session, draft, _("Remove steps"));
    gantry_session_toast_with_undo(
        editor->session,
        gantry_phrase(g_dngettext(GETTEXT_PACKAGE, "Removed %u step, also from saved schedules",
                                  "Removed %u steps, also from saved schedules", rows->len),
                      rows->len)
            .text);
}

static void list_stages(gpointer data, guint row, guint column, GStrvBuilder *choices)
{
    const GantryRouteEditor *editor = data;
    gantry_list_labels(gantry_session_project(editor->session), GANTRY_KIND_STAGE, choices);
}

GantryGrid *gantry_step_table_new(GantryRouteEditor *editor)
{
    static const GantryGridSource source = {
        count_rows,  describe,    write_cell,         add_row,
        remove_rows, list_stages, N_("Change steps"), N_("New step")};
    GantryGrid *grid = gantry_grid_new(editor->session, _("Steps"), &source, editor);
    gantry_set_translated_columns(grid, columns, G_N_ELEMENTS(columns));
    return grid;
}
