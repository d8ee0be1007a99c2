/* Reads scenarios. */
#include "io/reader.h"

#include <glib/gi18n-lib.h>

static GantryChangeVerb verb_of(const GantryElement *element)
{
    GantryChangeVerb verb = 0;
    while (!gantry_element_is(element, gantry_change_verb_words[verb]))
        verb++;
    return verb;
}

/* Fills in the kind and the id of the one item that the element names. */
static bool read_target(GantryReader *reader, const GantryElement *element, GantryChange *change)
{
    static const GantryKind kinds[] = {GANTRY_KIND_STAGE, GANTRY_KIND_MACHINE, GANTRY_KIND_JOB};
    int targets = 0;
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
        const char *name = gantry_kind_name(kinds[i]);
        if (gantry_element_attribute(element, name) == NULL)
            continue;
        gantry_reader_require(reader, element, name, NULL);
        change->kind = kinds[i];
        change->target = gantry_read_reference(reader, element, name, kinds[i]);
        targets++;
    }
    if (targets != 1)
        gantry_reader_fail(reader, element->line, _("<%s> must name exactly one thing to change"),
                           element->rule->name);
    return reader->error == NULL;
}

static void read_set(GantryReader *reader, const GantryElement *element, GantryChange change,
                     GArray *changes)
{
    const char *kind = gantry_kind_name(change.kind);
    if (element->attribute_count == 1)
        gantry_reader_fail(reader, element->line, _("<set> gives no new value for “%s”"),
                           change.target);
    for (int i = 0; i < element->attribute_count; i++) {
        const GantryAttribute *attribute = &element->attributes[i];
        if (g_str_equal(attribute->name, kind))
            continue;
        change.field = gantry_field_find(change.kind, attribute->name);
        if (change.field == NULL) {
            gantry_reader_fail(reader, attribute->line, _("unknown attribute “%s” of <%s>"),
                               attribute->name, kind);
            return;
        }
        change.value = gantry_read_field(reader, element, change.field);
        g_array_append_val(changes, change);
    }
}

static void read_change(GantryReader *reader, const GantryElement *element, GArray *changes)
{
    GantryChange change = {.verb = verb_of(element)};
    if (!read_target(reader, element, &change))
        return;
    if (change.verb == GANTRY_CHANGE_SET) {
        read_set(reader, element, change, changes);
        return;
    }
    if (change.verb == GANTRY_CHANGE_DOWN)
        change.period = gantry_read_period(reader, element);
    g_array_append_val(changes, change);
}

/* Machines that the scenario lacks count too, since others may still be like them. */
static void check_likes(GantryReader *reader, const GantryScenario *scenario, int line)
{
    const GantryField *like = gantry_field_find(GANTRY_KIND_MACHINE, "like");
    g_autoptr(GHashTable) models = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < scenario->changes->len; i++) {
        const GantryChange *change = &g_array_index(scenario->changes, GantryChange, i);
        if (change->field == like)
            g_hash_table_insert(models, (gpointer)change->target, (gpointer)change->value.text);
    }
    g_autoptr(GantryProject) version = gantry_project_copy(reader->project);
    for (guint i = 0; i < gantry_project_count(version, GANTRY_KIND_MACHINE); i++) {
        const GantryItem *item = gantry_project_get(version, GANTRY_KIND_MACHINE, i);
        gpointer model = NULL;
        if (g_hash_table_lookup_extended(models, item->id, NULL, &model))
            ((GantryMachine *)gantry_project_edit(version, GANTRY_KIND_MACHINE, i))->like = model;
    }
    gantry_reader_check_likes(reader, version, line);
}

static void read_scenario(GantryReader *reader, const GantryElement *element)
{
    GantryScenario *scenario = gantry_read_item(reader, element);
    const GantryAttribute *last_like = NULL;
    for (const GantryElement *child = element->children; child != NULL; child = child->next) {
        read_change(reader, child, scenario->changes);
        const GantryAttribute *like = gantry_element_attribute(child, "like");
        if (like != NULL)
            last_like = like;
    }
    if (last_like != NULL && reader->error == NULL)
        check_likes(reader, scenario, last_like->line);
}

void gantry_read_scenarios(GantryReader *reader, const GantryElement *root)
{
    GANTRY_EACH_CHILD (element, gantry_element_child(root, "scenarios"), "scenario")
        read_scenario(reader, element);
}
