/* The table of orders. */
#include "app/jobs/work-table.h"

#include "model/edit-routes.h"
#include "model/edit-times.h"
#include "model/edit-work.h"

#define END_OF_DAY (GANTRY_DAY - GANTRY_MINUTE)

enum {
    NAME,
    PRODUCT,
    QUANTITY,
    DUE,
    RELEASE,
    WEIGHT,
    FAMILY,
    PLANNED,
    WORK,
};

static const GantryColumn columns[] = {
    [NAME] = {N_("Order"), GANTRY_COLUMN_TEXT, 10},
    [PRODUCT] = {N_("Product"), GANTRY_COLUMN_CHOICE, 11,
                 .hint = N_("Orders of one product share its route. A new name adds a product.")},
    [QUANTITY] = {N_("Quantity"), GANTRY_COLUMN_NUMBER, 7},
    [DUE] = {N_("Due"), GANTRY_COLUMN_MOMENT, 16, .time_of_day = END_OF_DAY,
             .hint = N_("A date without a time means the end of that day")},
    [RELEASE] = {N_("Release"), GANTRY_COLUMN_MOMENT, 14, .hint = N_("When work on it may begin")},
    [WEIGHT] = {N_("Weight"), GANTRY_COLUMN_NUMBER, 6,
                .hint = N_("How much it matters: with 2, being late counts double")},
    [FAMILY] = {N_("Family"), GANTRY_COLUMN_CHOICE, 9,
                .hint = N_("Orders of one family share a set-up. A new name adds a family.")},
    [PLANNED] = {N_("Planned"), GANTRY_COLUMN_CHECK, 5,
                 .hint = N_("A planned order exists only in the scenarios that add it")},
    [WORK] = {N_("Work"), GANTRY_COLUMN_NUMBER, 10, .read_only = true,
              .hint = N_("The steps of its first route, added up")},
};

static void describe_work(const GantryProject *project, guint row, GantryCell *cell)
{
    const GantryJob *job = gantry_project_get(project, GANTRY_KIND_JOB, row);
    const GArray *routes = gantry_owner_routes(project, (GantryRouteOwner){GANTRY_KIND_JOB, row});
    const GArray *steps = routes->len > 0 ? g_array_index(routes, GantryRoute, 0).steps : NULL;
    GantryTime work = 0;
    for (guint s = 0; steps != NULL && s < steps->len; s++)
        work += gantry_step_shortest(&g_array_index(steps, GantryStep, s), job->quantity);

    gantry_cell_set_duration(cell, project, work);
    const bool has_steps = steps != NULL && steps->len > 0;
    const char *lack = has_steps ? _("No times") : _("No route");
    gantry_cell_set_placeholder(cell,
                                work > 0 ? gantry_display_duration(project, work).text : lack);
    cell->warning = work > 0 ? NULL : _("Enter its steps and their times below the table");
}

static void describe(gpointer table, guint row, guint column, GantryCell *cell)
{
    const GantryProject *project = gantry_work_table_project(table);
    const GantryJob *job = gantry_work_table_item(table, row);
    switch (column) {
    case NAME:
        gantry_cell_set_text(cell, gantry_item_label(job));
        break;
    case PRODUCT:
        gantry_cell_set_item(cell, project, GANTRY_KIND_PRODUCT, job->product);
        break;
    case QUANTITY:
    case WEIGHT:
        gantry_cell_set_number(cell, column == QUANTITY ? job->quantity : job->weight);
        break;
    case DUE:
        gantry_cell_set_moment(cell, project, job->due);
        break;
    case RELEASE:
        cell->value = 0;
        gantry_cell_set_placeholder(cell, _("At once"));
        cell->dim = job->release == 0;
        gantry_cell_set_moment(cell, project, cell->dim ? GANTRY_UNSET : job->release);
        break;
    case FAMILY:
        gantry_cell_set_item(
            cell, project, GANTRY_KIND_FAMILY,
            gantry_job_family(job,
                              gantry_project_find(project, GANTRY_KIND_PRODUCT, job->product)));
        cell->dim = job->family == NULL;
        break;
    case PLANNED:
        gantry_cell_set_check(cell, job->planned);
        break;
    default:
        describe_work(project, row, cell);
    }
}

static bool write_field(GantryProject *draft, guint row, guint column, const char *text,
                        GError **error)
{
    static const char *const names[] = {
        [QUANTITY] = "quantity", [DUE] = "due", [RELEASE] = "release", [WEIGHT] = "weight"};
    const GantryField *field = gantry_field_find(GANTRY_KIND_JOB, names[column]);
    GantryValue value = {.number = field->fallback};
    if (*text != '\0' &&
        !(field->type == GANTRY_FIELD_MOMENT
              ? gantry_typing_parse_moment(draft, text, columns[column].time_of_day, &value.number,
                                           error)
              : gantry_typing_parse_number(text, field->least, field->most, &value.number, error)))
        return false;
    gantry_field_set(field, gantry_project_edit(draft, GANTRY_KIND_JOB, row), value);
    return true;
}

static void write_product(GantryProject *draft, guint row, const char *text)
{
    const char *name = gantry_typing_name(draft, text);
    const GantryItem *known =
        name != NULL ? gantry_project_find_by_label(draft, GANTRY_KIND_PRODUCT, name) : NULL;
    if (name != NULL && known == NULL)
        gantry_edit_add_product_of_job(draft, row, name);
    else
        gantry_edit_set_job_product(draft, row, known != NULL ? known->id : NULL);
}

static bool write_cell(gpointer table, GantryProject *draft, guint row, guint column,
                       const char *text, GError **error)
{
    bool planned = false;
    switch (column) {
    case NAME:
        return gantry_work_table_rename(table, draft, row, text, error);
    case PRODUCT:
        write_product(draft, row, text);
        return true;
    case FAMILY: {
        const char *family = gantry_family_named(draft, text);
        ((GantryJob *)gantry_project_edit(draft, GANTRY_KIND_JOB, row))->family = family;
        return true;
    }
    case PLANNED:
        if (!gantry_cell_parse_check(text, &planned, error))
            return false;
        gantry_edit_set_job_planned(draft, row, planned);
        return true;
    default:
        return write_field(draft, row, column, text, error);
    }
}

static void add_row(gpointer table, GantryProject *draft)
{
    const GantryRouteOwner job = {GANTRY_KIND_JOB, gantry_project_count(draft, GANTRY_KIND_JOB)};
    gantry_edit_add_job(draft, NULL);
    gantry_edit_add_route_through_plant(draft, job);
}

static void list_choices(gpointer table, guint row, guint column, GStrvBuilder *choices)
{
    gantry_list_labels(gantry_work_table_project(table),
                       column == PRODUCT ? GANTRY_KIND_PRODUCT : GANTRY_KIND_FAMILY, choices);
}

const GantryWorkTableClass gantry_order_table = {
    .name = "orders",
    .title = N_("Orders"),
    .advice = N_("Type an order’s name above, or paste rows from a spreadsheet. Its steps and "
                 "times then go here."),
    .kind = GANTRY_KIND_JOB,
    .source = {.describe = describe,
               .write = write_cell,
               .add_row = add_row,
               .list_choices = list_choices,
               .edit_label = N_("Change orders"),
               .add_label = N_("New order")},
    .columns = columns,
    .column_count = G_N_ELEMENTS(columns),
};
