#include "model/edit-scenarios.h"

#include "model/edit-changeovers.h"
#include "model/edit-plant.h"
#include "model/error.h"

#include <glib/gi18n-lib.h>

static const GantryScenario *scenario_at(const GantryProject *project, guint index)
{
    return gantry_project_get(project, GANTRY_KIND_SCENARIO, index);
}

static bool has_target(const GantryChange *change, GantryKind kind, const char *id)
{
    return change->kind == kind && g_str_equal(change->target, id);
}

static bool refers_to(const GantryChange *change, GantryKind kind)
{
    return change->verb == GANTRY_CHANGE_SET && change->field->type == GANTRY_FIELD_REFERENCE &&
           change->field->refers_to == kind;
}

/* Each test takes a change and a pattern, of which it reads the verb, the kind and the target. */
typedef bool (*ChangeTest)(const GantryChange *change, const GantryChange *pattern);

static bool mentions(const GantryChange *change, const GantryChange *pattern)
{
    return has_target(change, pattern->kind, pattern->target) ||
           (refers_to(change, pattern->kind) &&
            g_strcmp0(change->value.text, pattern->target) == 0);
}

static bool does_the_same(const GantryChange *change, const GantryChange *pattern)
{
    return change->verb == pattern->verb && has_target(change, pattern->kind, pattern->target);
}

static void drop_change(GantryProject *draft, guint scenario, guint index)
{
    GantryScenario *edited = gantry_project_edit(draft, GANTRY_KIND_SCENARIO, scenario);
    g_array_remove_index(edited->changes, index);
}

static void drop_changes(GantryProject *draft, ChangeTest test, const GantryChange *pattern)
{
    for (guint s = 0; s < gantry_project_count(draft, GANTRY_KIND_SCENARIO); s++) {
        for (guint c = scenario_at(draft, s)->changes->len; c-- > 0;) {
            if (test(&g_array_index(scenario_at(draft, s)->changes, GantryChange, c), pattern))
                drop_change(draft, s, c);
        }
    }
}

guint gantry_scenarios_count_mentions(const GantryProject *project, GantryKind kind, const char *id)
{
    const GantryChange pattern = {.kind = kind, .target = id};
    guint count = 0;
    for (guint s = 0; s < gantry_project_count(project, GANTRY_KIND_SCENARIO); s++) {
        const GArray *changes = scenario_at(project, s)->changes;
        for (guint c = 0; c < changes->len; c++)
            count += mentions(&g_array_index(changes, GantryChange, c), &pattern);
    }
    return count;
}

void gantry_edit_forget_in_scenarios(GantryProject *draft, GantryKind kind, const char *id)
{
    drop_changes(draft, mentions, &(GantryChange){.kind = kind, .target = id});
}

void gantry_edit_forget_verb(GantryProject *draft, GantryChangeVerb verb, GantryKind kind,
                             const char *id)
{
    drop_changes(draft, does_the_same, &(GantryChange){verb, kind, id});
}

/* Machines that are like others */

/* The machine with the `like` that it has in the scenario. It borrows the original's arrays. */
static GantryMachine machine_in(const GantryScenario *scenario, const GantryMachine *machine)
{
    GantryMachine changed = *machine;
    for (guint c = 0; c < scenario->changes->len; c++) {
        const GantryChange *change = &g_array_index(scenario->changes, GantryChange, c);
        if (refers_to(change, GANTRY_KIND_MACHINE) && g_str_equal(change->target, machine->item.id))
            changed.like = change->value.text;
    }
    return changed;
}

static bool has_sound_likes(const GantryProject *project, const GantryScenario *scenario)
{
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_MACHINE); i++) {
        const GantryMachine machine =
            machine_in(scenario, gantry_project_get(project, GANTRY_KIND_MACHINE, i));
        if (machine.like == NULL)
            continue;
        const GantryMachine model =
            machine_in(scenario, gantry_project_find(project, GANTRY_KIND_MACHINE, machine.like));
        if (!gantry_machine_may_be_like(&machine, &model))
            return false;
    }
    return true;
}

void gantry_edit_mend_likes(GantryProject *draft)
{
    for (guint s = 0; s < gantry_project_count(draft, GANTRY_KIND_SCENARIO); s++) {
        for (guint c = scenario_at(draft, s)->changes->len; c-- > 0;) {
            const GantryScenario *scenario = scenario_at(draft, s);
            const GantryChange *change = &g_array_index(scenario->changes, GantryChange, c);
            if (refers_to(change, GANTRY_KIND_MACHINE) && !has_sound_likes(draft, scenario))
                drop_change(draft, s, c);
        }
    }
}

/* What only scenarios kept alive */

static bool is_calendar_used(const GantryProject *project, const char *id)
{
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_MACHINE); i++) {
        const GantryMachine *machine = gantry_project_get(project, GANTRY_KIND_MACHINE, i);
        if (g_strcmp0(machine->calendar, id) == 0)
            return true;
    }
    return gantry_scenarios_count_mentions(project, GANTRY_KIND_CALENDAR, id) > 0;
}

static void drop_leftovers(GantryProject *draft)
{
    for (guint i = gantry_project_count(draft, GANTRY_KIND_MACHINE); i-- > 0;) {
        const GantryMachine *machine = gantry_project_get(draft, GANTRY_KIND_MACHINE, i);
        if (machine->proposal &&
            gantry_scenarios_count_mentions(draft, GANTRY_KIND_MACHINE, machine->item.id) == 0)
            gantry_edit_remove_machine(draft, machine->item.id);
    }
    for (guint i = gantry_project_count(draft, GANTRY_KIND_CALENDAR); i-- > 0;) {
        const GantryCalendar *calendar = gantry_project_get(draft, GANTRY_KIND_CALENDAR, i);
        if (calendar->proposal && !is_calendar_used(draft, calendar->item.id))
            gantry_project_remove(draft, GANTRY_KIND_CALENDAR, i);
    }
    gantry_edit_prune_changeovers(draft);
}

/* Scenarios and their changes */

static GantryScenario *add_scenario(GantryProject *draft, const char *name)
{
    name = gantry_project_unused_name(draft, GANTRY_KIND_SCENARIO, name);
    const char *id = gantry_project_unused_id(draft, GANTRY_KIND_SCENARIO, "scenario-");
    GantryScenario *scenario = gantry_project_add(draft, GANTRY_KIND_SCENARIO, id);
    scenario->item.name = name;
    return scenario;
}

GantryScenario *gantry_edit_add_scenario(GantryProject *draft)
{
    return add_scenario(draft, _("Scenario 1"));
}

GantryScenario *gantry_edit_duplicate_scenario(GantryProject *draft, const char *id)
{
    const GantryScenario *original = gantry_project_find(draft, GANTRY_KIND_SCENARIO, id);
    GantryScenario *copy = add_scenario(draft, gantry_item_label(original));
    g_array_append_vals(copy->changes, original->changes->data, original->changes->len);
    return copy;
}

void gantry_edit_remove_scenario(GantryProject *draft, const char *id)
{
    for (guint i = gantry_project_count(draft, GANTRY_KIND_SCHEDULE); i-- > 0;) {
        const GantrySchedule *schedule = gantry_project_get(draft, GANTRY_KIND_SCHEDULE, i);
        if (g_strcmp0(schedule->scenario, id) == 0)
            gantry_project_remove(draft, GANTRY_KIND_SCHEDULE, i);
    }
    const int index = gantry_project_index_of(draft, GANTRY_KIND_SCENARIO, id);
    gantry_project_remove(draft, GANTRY_KIND_SCENARIO, (guint)index);
    drop_leftovers(draft);
}

bool gantry_change_may_target(GantryChangeVerb verb, gconstpointer item)
{
    if (verb != GANTRY_CHANGE_ADD && verb != GANTRY_CHANGE_REMOVE)
        return true;
    const bool planned = ((const GantryItem *)item)->kind == GANTRY_KIND_JOB
                             ? ((const GantryJob *)item)->planned
                             : ((const GantryMachine *)item)->planned;
    return planned == (verb == GANTRY_CHANGE_ADD);
}

bool gantry_edit_put_change(GantryProject *draft, const char *scenario, int index,
                            GantryChange change, GError **error)
{
    GantryScenario *edited = gantry_edit_item(draft, GANTRY_KIND_SCENARIO, scenario);
    if (index < 0)
        g_array_append_val(edited->changes, change);
    else
        g_array_index(edited->changes, GantryChange, index) = change;
    if (!has_sound_likes(draft, edited))
        return gantry_fail(error, GANTRY_ERROR_INPUT,
                           _("A machine can only be like another of its stage that is itself "
                             "like none"));
    drop_leftovers(draft);
    return true;
}

void gantry_edit_remove_change(GantryProject *draft, const char *scenario, guint index)
{
    drop_change(draft, (guint)gantry_project_index_of(draft, GANTRY_KIND_SCENARIO, scenario),
                index);
    gantry_edit_mend_likes(draft);
    drop_leftovers(draft);
}
