/* Whatever is edited in whatever order, every version saves, loads and makes a shop, and undo and
 * redo bring each of them back byte for byte. */
#include "model/document.h"
#include "model/edit-changeovers.h"
#include "model/edit-plant.h"
#include "model/edit-routes.h"
#include "model/edit-scenarios.h"
#include "model/edit-time.h"
#include "model/edit-work.h"
#include "model/removal.h"
#include "model/week.h"
#include "shop/shop.h"
#include "support/project-text.h"
#include "support/sample.h"

#define SESSIONS 60
#define EDITS_PER_SESSION 60

typedef struct {
    GantryProject *draft;
    GRand *random;
} Editor;

/* False if the edit is not possible here, or was refused. */
typedef bool (*Edit)(const Editor *editor);

static guint below(const Editor *editor, guint limit)
{
    return (guint)g_rand_int_range(editor->random, 0, (int)limit);
}

static guint count(const Editor *editor, GantryKind kind)
{
    return gantry_project_count(editor->draft, kind);
}

static gconstpointer any(const Editor *editor, GantryKind kind)
{
    if (count(editor, kind) == 0)
        return NULL;
    return gantry_project_get(editor->draft, kind, below(editor, count(editor, kind)));
}

static const char *any_id(const Editor *editor, GantryKind kind)
{
    const GantryItem *item = any(editor, kind);
    return item != NULL ? item->id : NULL;
}

static GantryKind any_kind(const Editor *editor, GantryKind a, GantryKind b, GantryKind c)
{
    return (const GantryKind[]){a, b, c}[below(editor, 3)];
}

static const char *any_name(const Editor *editor)
{
    static const char *const names[] = {"A & B", "<b>", "\"x\" 'y' 2", "เครื่องกลึง", "Säge 1"};
    return gantry_project_intern(editor->draft, names[below(editor, G_N_ELEMENTS(names))]);
}

static GantryValue any_value(const Editor *editor, const GantryField *field)
{
    switch (field->type) {
    case GANTRY_FIELD_TEXT:
        return (GantryValue){.text = any_name(editor)};
    case GANTRY_FIELD_KEY:
        return (GantryValue){.text = any_id(editor, GANTRY_KIND_FAMILY + below(editor, 3))};
    case GANTRY_FIELD_REFERENCE:
        return (GantryValue){.text = below(editor, 4) ? any_id(editor, field->refers_to) : NULL};
    case GANTRY_FIELD_PLACES:
        return (GantryValue){.number = (int)below(editor, 4) - 1};
    case GANTRY_FIELD_MOMENT:
        return (GantryValue){.number = below(editor, 100) * GANTRY_HOUR};
    default:
        return (GantryValue){.number = (1 + below(editor, 8)) * GANTRY_ONE / 4};
    }
}

static const GantryField *any_field(const Editor *editor, GantryKind kind)
{
    guint n_fields = 0;
    const GantryField *fields = gantry_fields_of(kind, &n_fields);
    return &fields[below(editor, n_fields)];
}

/* The plant */

static bool add_to_plant(const Editor *editor)
{
    const char *stage = any_id(editor, GANTRY_KIND_STAGE);
    const guint choice = below(editor, 5);
    if (choice == 0 || stage == NULL)
        gantry_edit_add_stage(editor->draft, any_name(editor),
                              (int)below(editor, count(editor, GANTRY_KIND_STAGE) + 1));
    else if (choice == 1)
        gantry_edit_add_calendar(editor->draft, below(editor, GANTRY_HOURS_COUNT));
    else if (choice == 2)
        gantry_edit_add_scenario(editor->draft);
    else
        gantry_edit_add_machine(editor->draft, stage);
    return true;
}

static const GantryItem *any_of_plant(const Editor *editor)
{
    return any(editor, below(editor, 2) ? GANTRY_KIND_MACHINE
                                        : any_kind(editor, GANTRY_KIND_STAGE, GANTRY_KIND_CALENDAR,
                                                   GANTRY_KIND_SCENARIO));
}

static bool duplicate_in_plant(const Editor *editor)
{
    const GantryItem *item = any_of_plant(editor);
    if (item == NULL)
        return false;
    if (item->kind == GANTRY_KIND_MACHINE)
        gantry_edit_duplicate_machine(editor->draft, item->id);
    else if (item->kind == GANTRY_KIND_STAGE)
        gantry_edit_duplicate_stage(editor->draft, item->id);
    else if (item->kind == GANTRY_KIND_CALENDAR)
        gantry_edit_duplicate_calendar(editor->draft, item->id);
    else
        gantry_edit_duplicate_scenario(editor->draft, item->id);
    return true;
}

static bool remove_from_plant(const Editor *editor)
{
    const GantryItem *item = any_of_plant(editor);
    if (item != NULL)
        g_free(gantry_edit_remove_and_describe(editor->draft, item->kind, item->id));
    return item != NULL;
}

static bool change_machine(const Editor *editor)
{
    const GantryMachine *machine = any(editor, GANTRY_KIND_MACHINE);
    const GantryMachine *other = any(editor, GANTRY_KIND_MACHINE);
    if (machine == NULL || other == NULL)
        return false;
    if (below(editor, 2))
        gantry_edit_move_machine(editor->draft, machine->item.id, other->stage,
                                 below(editor, 2) ? other->item.id : NULL);
    else
        gantry_edit_set_machine_planned(editor->draft, machine->item.id, !machine->planned);
    return true;
}

static bool set_field(const Editor *editor)
{
    const GantryField *field =
        any_field(editor, below(editor, 4) ? GANTRY_KIND_MACHINE : GANTRY_KIND_STAGE);
    gconstpointer item = any(editor, field->kind);
    const GantryValue value = any_value(editor, field);
    if (item == NULL)
        return false;
    if (g_str_equal(field->name, "like") && value.text != NULL &&
        !gantry_machine_may_be_like(item,
                                    gantry_project_find(editor->draft, field->kind, value.text)))
        return false;
    gantry_edit_set_field(editor->draft, field, ((const GantryItem *)item)->id, value);
    return true;
}

static bool change_time(const Editor *editor)
{
    const char *id = any_id(editor, GANTRY_KIND_CALENDAR);
    if (id == NULL || below(editor, 2)) {
        const GantryClock start = (740000 + below(editor, 9)) * GANTRY_DAY;
        return gantry_edit_set_start(editor->draft, below(editor, 4) ? start : GANTRY_UNSET, NULL);
    }
    GantryCalendar *calendar = gantry_edit_item(editor->draft, GANTRY_KIND_CALENDAR, id);
    GantryWeek week;
    gantry_week_read(&week, calendar->shifts);
    const int from = (int)below(editor, GANTRY_MINUTES_IN_DAY);
    gantry_week_paint(&week, (int)below(editor, 7), from, from + 600, below(editor, 2));
    gantry_week_write(&week, calendar->shifts);
    return true;
}

static bool change_scenario(const Editor *editor)
{
    const GantryScenario *scenario = any(editor, GANTRY_KIND_SCENARIO);
    if (scenario == NULL)
        return false;
    if (scenario->changes->len > 0 && below(editor, 5) == 0) {
        gantry_edit_remove_change(editor->draft, scenario->item.id,
                                  below(editor, scenario->changes->len));
        return true;
    }
    GantryChange change = {below(editor, 2) ? GANTRY_CHANGE_SET : below(editor, 4)};
    change.kind = change.verb == GANTRY_CHANGE_DOWN || below(editor, 3) ? GANTRY_KIND_MACHINE
                                                                        : GANTRY_KIND_JOB;
    const GantryItem *target = any(editor, change.kind);
    if (target == NULL || !gantry_change_may_target(change.verb, target))
        return false;
    change.target = target->id;
    if (change.verb == GANTRY_CHANGE_SET) {
        change.field = any_field(editor, change.kind);
        change.value = any_value(editor, change.field);
    }
    return gantry_edit_put_change(editor->draft, scenario->item.id, -1, change, NULL);
}

/* The work */

static bool change_work(const Editor *editor)
{
    const GantryKind kind =
        any_kind(editor, GANTRY_KIND_FAMILY, GANTRY_KIND_PRODUCT, GANTRY_KIND_JOB);
    if (count(editor, kind) == 0 || below(editor, 4) == 0) {
        gantry_edit_add_family(editor->draft, any_name(editor));
        gantry_edit_add_product(editor->draft, NULL);
        gantry_edit_add_job(editor->draft, any_name(editor));
        return true;
    }
    const guint index = below(editor, count(editor, kind));
    g_autoptr(GArray) indexes = g_array_new(FALSE, FALSE, sizeof(guint));
    g_array_append_val(indexes, index);
    if (below(editor, 2))
        gantry_edit_remove_work(editor->draft, kind, indexes);
    else if (kind != GANTRY_KIND_JOB || below(editor, 3) == 0)
        gantry_edit_duplicate_work(editor->draft, kind, index);
    else if (below(editor, 2))
        gantry_edit_set_job_product(editor->draft, index, any_id(editor, GANTRY_KIND_PRODUCT));
    else
        gantry_edit_set_job_planned(editor->draft, index, below(editor, 2));
    return true;
}

static void change_steps(const Editor *editor, GantryRouteOwner owner, guint route, guint n_steps)
{
    if (n_steps == 0 || below(editor, 2)) {
        GantryStep *step =
            gantry_edit_insert_step(editor->draft, owner, route, below(editor, n_steps + 1),
                                    any_id(editor, GANTRY_KIND_STAGE));
        if (count(editor, GANTRY_KIND_MACHINE) > 0 && below(editor, 2))
            gantry_step_add_option(step, any_id(editor, GANTRY_KIND_MACHINE));
        return;
    }
    const guint step = below(editor, n_steps);
    if (below(editor, 2))
        gantry_edit_remove_step(editor->draft, owner, route, step);
    else
        gantry_edit_move_step(editor->draft, owner, route, step, below(editor, n_steps));
}

static bool change_routes(const Editor *editor)
{
    const GantryKind kind = below(editor, 2) ? GANTRY_KIND_JOB : GANTRY_KIND_PRODUCT;
    if (count(editor, kind) == 0)
        return false;
    const GantryRouteOwner owner = {kind, below(editor, count(editor, kind))};
    const GArray *routes = gantry_owner_routes(editor->draft, owner);
    if (routes->len == 0) {
        gantry_edit_add_route_through_plant(editor->draft, owner);
        return true;
    }
    const guint route = below(editor, routes->len);
    const guint choice = below(editor, 7);
    if (choice == 0)
        gantry_edit_add_route(editor->draft, owner, (int)route);
    else if (choice == 1)
        gantry_edit_remove_route(editor->draft, owner, route);
    else if (choice == 2)
        gantry_edit_move_route(editor->draft, owner, route, below(editor, routes->len));
    else
        change_steps(editor, owner, route, g_array_index(routes, GantryRoute, route).steps->len);
    return true;
}

static bool change_changeovers(const Editor *editor)
{
    const GantryMachine *machine = any(editor, GANTRY_KIND_MACHINE);
    if (machine == NULL)
        return false;
    GantryChangeovers *table = gantry_edit_changeovers(editor->draft, machine->stage,
                                                       below(editor, 2) ? machine->item.id : NULL);
    if (below(editor, 4) == 0)
        gantry_changeovers_set_by(table, below(editor, 3));
    const GantryKind kind = gantry_changeover_key_kind(table->by);
    const char *from = any_id(editor, kind);
    if (from != NULL)
        gantry_changeovers_set(table, from, any_id(editor, kind), 5 * GANTRY_MINUTE);
    if (below(editor, 4) == 0)
        gantry_changeovers_make_symmetric(table, editor->draft);
    return true;
}

/* The property */

static char *check_and_spell(const GantryProject *project)
{
    char *text = project_to_text(project);
    g_autoptr(GantryProject) loaded = project_from_text(text);
    g_autofree char *again = project_to_text(loaded);
    g_assert_cmpstr(again, ==, text);
    for (GantryKind kind = 0; kind < GANTRY_KIND_COUNT; kind++)
        g_assert_cmpuint(gantry_project_count(loaded, kind), ==,
                         gantry_project_count(project, kind));
    g_autoptr(GantryShop) shop = gantry_shop_new(project, NULL, NULL);
    g_assert_nonnull(shop);
    return text;
}

static void assert_version(GantryDocument *document, const char *expected)
{
    g_autofree char *text = project_to_text(gantry_document_project(document));
    g_assert_cmpstr(text, ==, expected);
}

static void edit_at_random(GantryDocument *document, GRand *random, GPtrArray *versions)
{
    static const Edit edits[] = {
        add_to_plant,    duplicate_in_plant, remove_from_plant, change_machine,
        set_field,       set_field,          change_time,       change_scenario,
        change_scenario, change_work,        change_routes,     change_changeovers,
    };
    while (versions->len <= EDITS_PER_SESSION) {
        g_autoptr(GantryProject) draft = gantry_document_begin(document);
        const Editor editor = {draft, random};
        if (!edits[below(&editor, G_N_ELEMENTS(edits))](&editor))
            continue;
        g_ptr_array_add(versions, check_and_spell(draft));
        gantry_document_commit(document, g_steal_pointer(&draft), "Edit");
    }
}

static void run_session(guint32 seed)
{
    g_autoptr(GantryProject) project = seed % 2 == 0
                                           ? project_from_text(format_1_text())
                                           : sample_project(seed, SAMPLE_EVERYTHING, 5, 3);
    g_autoptr(GantryDocument) document = gantry_document_new(project);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(GPtrArray) versions = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(versions, check_and_spell(project));
    edit_at_random(document, random, versions);

    for (guint i = versions->len - 1; i-- > 0;) {
        gantry_document_undo(document);
        assert_version(document, g_ptr_array_index(versions, i));
    }
    g_assert_null(gantry_document_undo_label(document));
    g_assert_false(gantry_document_is_modified(document));
    for (guint i = 1; i < versions->len; i++) {
        gantry_document_redo(document);
        assert_version(document, g_ptr_array_index(versions, i));
    }
    g_assert_null(gantry_document_redo_label(document));
}

static void test_undo_and_redo(void)
{
    const guint32 sessions = g_test_thorough() ? 20 * SESSIONS : SESSIONS;
    for (guint32 seed = 0; seed < sessions; seed++) {
        g_test_message("seed %u", seed);
        run_session(seed);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/random-edits/undo-and-redo", test_undo_and_redo);
    return g_test_run();
}
