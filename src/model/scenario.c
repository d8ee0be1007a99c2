#include "model/scenario.h"

#include "model/project.h"

static bool is_planned(const GantryItem *item)
{
    if (item->kind == GANTRY_KIND_MACHINE)
        return ((const GantryMachine *)item)->planned;
    return item->kind == GANTRY_KIND_JOB && ((const GantryJob *)item)->planned;
}

/* Applies the changes that aim at one item, and returns whether the item exists afterwards. */
static bool apply_to_item(const GPtrArray *changes, GantryProject *project, GantryKind kind,
                          guint index)
{
    const bool planned = is_planned(gantry_project_get(project, kind, index));
    bool exists = !planned;
    for (guint i = 0; changes != NULL && i < changes->len; i++) {
        const GantryChange *change = g_ptr_array_index(changes, i);
        switch (change->verb) {
        case GANTRY_CHANGE_ADD:
            exists = exists || planned;
            break;
        case GANTRY_CHANGE_REMOVE:
            exists = exists && planned;
            break;
        case GANTRY_CHANGE_SET:
            gantry_field_set(change->field, gantry_project_edit(project, kind, index),
                             change->value);
            break;
        case GANTRY_CHANGE_DOWN: {
            GantryMachine *machine = gantry_project_edit(project, kind, index);
            g_array_append_val(machine->down, change->period);
            break;
        }
        }
    }
    return exists;
}

/* Maps the id of each item of that kind to a GPtrArray of its changes. */
static GHashTable *group_changes(const GantryScenario *scenario, GantryKind kind)
{
    GHashTable *groups =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; scenario != NULL && i < scenario->changes->len; i++) {
        GantryChange *change = &g_array_index(scenario->changes, GantryChange, i);
        if (change->kind != kind)
            continue;
        if (!g_hash_table_contains(groups, change->target))
            g_hash_table_insert(groups, (gpointer)change->target, g_ptr_array_new());
        g_ptr_array_add(g_hash_table_lookup(groups, change->target), change);
    }
    return groups;
}

GantryProject *gantry_scenario_apply(const GantryScenario *scenario, const GantryProject *project)
{
    static const GantryKind kinds[] = {GANTRY_KIND_STAGE, GANTRY_KIND_MACHINE, GANTRY_KIND_JOB};
    GantryProject *result = gantry_project_copy(project);
    for (guint k = 0; k < G_N_ELEMENTS(kinds); k++) {
        g_autoptr(GHashTable) groups = group_changes(scenario, kinds[k]);
        for (guint i = gantry_project_count(result, kinds[k]); i-- > 0;) {
            const GantryItem *item = gantry_project_get(result, kinds[k], i);
            if (!apply_to_item(g_hash_table_lookup(groups, item->id), result, kinds[k], i))
                gantry_project_remove(result, kinds[k], i);
        }
    }
    return result;
}
