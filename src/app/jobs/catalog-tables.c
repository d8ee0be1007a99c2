/* The tables of products and of families. */
#include "app/jobs/work-table.h"

#include "model/edit-routes.h"
#include "model/edit-times.h"
#include "model/edit-work.h"
#include "model/error.h"

enum {
    NAME,
    TRAIT, /* a product's family, or a family's colour */
    ORDERS,
    ROUTE,
};

static const GantryColumn product_columns[] = {
    [NAME] = {N_("Product"), GANTRY_COLUMN_TEXT, 20},
    [TRAIT] = {N_("Family"), GANTRY_COLUMN_CHOICE, 14},
    [ORDERS] = {N_("Orders"), GANTRY_COLUMN_NUMBER, 8, .read_only = true},
    [ROUTE] = {N_("Route"), GANTRY_COLUMN_TEXT, 44, .read_only = true},
};

static const GantryColumn family_columns[] = {
    [NAME] = {N_("Family"), GANTRY_COLUMN_TEXT, 20},
    [TRAIT] = {N_("Colour"), GANTRY_COLUMN_COLOR, 14, .hint = N_("Of its orders in the chart")},
    [ORDERS] = {N_("Orders"), GANTRY_COLUMN_NUMBER, 8, .read_only = true},
};

static guint count_orders(const GantryProject *project, const GantryItem *item)
{
    g_autoptr(GHashTable) products = item->kind == GANTRY_KIND_FAMILY
                                         ? gantry_project_make_index(project, GANTRY_KIND_PRODUCT)
                                         : NULL;
    guint count = 0;
    for (guint j = 0; j < gantry_project_count(project, GANTRY_KIND_JOB); j++) {
        const GantryJob *job = gantry_project_get(project, GANTRY_KIND_JOB, j);
        if (products == NULL)
            count += job->product == item->id;
        else if (job->product == NULL)
            count += job->family == item->id;
        else
            count +=
                gantry_job_family(job, g_hash_table_lookup(products, job->product)) == item->id;
    }
    return count;
}

static void describe_route(const GantryProject *project, const GArray *routes, GantryCell *cell)
{
    const GArray *steps = routes->len > 0 ? g_array_index(routes, GantryRoute, 0).steps : NULL;
    for (guint s = 0; steps != NULL && s < steps->len; s++) {
        const char *id = gantry_step_stage(project, &g_array_index(steps, GantryStep, s));
        const GantryItem *stage = gantry_project_find(project, GANTRY_KIND_STAGE, id);
        g_string_append(cell->text, s > 0 ? " → " : "");
        g_string_append(cell->text, stage != NULL ? gantry_item_label(stage) : "?");
    }
    cell->dim = true;
}

static void describe(gpointer table, guint row, guint column, GantryCell *cell)
{
    const GantryProject *project = gantry_work_table_project(table);
    const GantryItem *item = gantry_work_table_item(table, row);
    if (column == NAME) {
        gantry_cell_set_text(cell, gantry_item_label(item));
    } else if (column == ORDERS) {
        gantry_cell_set_number(cell, count_orders(project, item) * GANTRY_ONE);
        cell->dim = true;
    } else if (item->kind == GANTRY_KIND_FAMILY) {
        cell->color = ((const GantryFamily *)item)->color;
        gantry_cell_set_text(cell, cell->color != NULL ? cell->color : _("Automatic"));
        cell->dim = cell->color == NULL;
    } else if (column == TRAIT) {
        gantry_cell_set_item(cell, project, GANTRY_KIND_FAMILY,
                             ((const GantryProduct *)item)->family);
    } else {
        describe_route(project, ((const GantryProduct *)item)->routes, cell);
    }
}

static bool write_product(gpointer table, GantryProject *draft, guint row, guint column,
                          const char *text, GError **error)
{
    if (column == NAME)
        return gantry_work_table_rename(table, draft, row, text, error);
    const char *family = gantry_family_named(draft, text);
    ((GantryProduct *)gantry_project_edit(draft, GANTRY_KIND_PRODUCT, row))->family = family;
    return true;
}

static bool write_family(gpointer table, GantryProject *draft, guint row, guint column,
                         const char *text, GError **error)
{
    if (column == NAME)
        return gantry_work_table_rename(table, draft, row, text, error);
    PangoColor color = {0};
    if (*text != '\0' && !pango_color_parse(&color, text))
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("“%s” is not a colour like #3584e4"), text);
    const GantryPhrase code =
        gantry_phrase("#%02x%02x%02x", color.red >> 8, color.green >> 8, color.blue >> 8);
    GantryFamily *family = gantry_project_edit(draft, GANTRY_KIND_FAMILY, row);
    family->color = *text != '\0' ? gantry_project_intern(draft, code.text) : NULL;
    return true;
}

static void add_product(gpointer table, GantryProject *draft)
{
    const GantryRouteOwner product = {GANTRY_KIND_PRODUCT,
                                      gantry_project_count(draft, GANTRY_KIND_PRODUCT)};
    gantry_edit_add_product(draft, NULL);
    gantry_edit_add_route_through_plant(draft, product);
}

static void add_family(gpointer table, GantryProject *draft)
{
    gantry_edit_add_family(draft, NULL);
}

static void list_families(gpointer table, guint row, guint column, GStrvBuilder *choices)
{
    gantry_list_labels(gantry_work_table_project(table), GANTRY_KIND_FAMILY, choices);
}

const GantryWorkTableClass gantry_product_table = {
    .name = "products",
    .title = N_("Products"),
    .advice = N_("A product has a route that all its orders share. Type its name above; its steps "
                 "and times then go here."),
    .kind = GANTRY_KIND_PRODUCT,
    .source = {.describe = describe,
               .write = write_product,
               .add_row = add_product,
               .list_choices = list_families,
               .edit_label = N_("Change products"),
               .add_label = N_("New product")},
    .columns = product_columns,
    .column_count = G_N_ELEMENTS(product_columns),
};

const GantryWorkTableClass gantry_family_table = {
    .name = "families",
    .title = N_("Families"),
    .advice = N_("Orders of one family share a set-up. Changeover times between families are on "
                 "the Plant page."),
    .kind = GANTRY_KIND_FAMILY,
    .source = {.describe = describe,
               .write = write_family,
               .add_row = add_family,
               .edit_label = N_("Change families"),
               .add_label = N_("New family")},
    .columns = family_columns,
    .column_count = G_N_ELEMENTS(family_columns),
};
