#include "model/removal.h"

#include "model/display.h"
#include "model/edit-plant.h"
#include "model/edit-scenarios.h"
#include "model/edit-steps-private.h"
#include "model/edit-time.h"

#include <glib/gi18n-lib.h>

typedef struct {
    guint machines;
    guint tables;
    guint changes;
    guint schedules;
} Census;

static Census take_census(const GantryProject *project)
{
    Census census = {
        .machines = gantry_project_count(project, GANTRY_KIND_MACHINE),
        .tables = gantry_project_count(project, GANTRY_KIND_CHANGEOVERS),
        .schedules = gantry_project_count(project, GANTRY_KIND_SCHEDULE),
    };
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_SCENARIO); i++) {
        const GantryScenario *scenario = gantry_project_get(project, GANTRY_KIND_SCENARIO, i);
        census.changes += scenario->changes->len;
    }
    return census;
}

static void list(GString *text, guint count, GantryPhrase words)
{
    if (count > 0)
        g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "", words.text);
}

static char *list_losses(GantryKind kind, Census before, Census after, guint steps)
{
    const guint machines = before.machines - after.machines - (kind == GANTRY_KIND_MACHINE);
    const guint tables = before.tables - after.tables;
    const guint changes = kind == GANTRY_KIND_SCENARIO ? 0 : before.changes - after.changes;
    const guint schedules = before.schedules - after.schedules;

    GString *text = g_string_new(NULL);
    list(text, machines, gantry_phrase(ngettext("%u machine", "%u machines", machines), machines));
    list(text, steps, gantry_phrase(ngettext("%u step", "%u steps", steps), steps));
    list(text, tables,
         gantry_phrase(ngettext("%u changeover table", "%u changeover tables", tables), tables));
    list(text, changes,
         gantry_phrase(ngettext("%u scenario change", "%u scenario changes", changes), changes));
    list(text, schedules,
         gantry_phrase(ngettext("%u schedule", "%u schedules", schedules), schedules));
    return g_string_free(text, FALSE);
}

static guint count_stranded_steps(const GantryProject *project, const char *id)
{
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_MACHINE); i++) {
        const GantryMachine *machine = gantry_project_get(project, GANTRY_KIND_MACHINE, i);
        if (g_strcmp0(machine->like, id) == 0)
            return 0;
    }
    return gantry_steps_count_only_on(project, id);
}

/* What the removal will do to things that stay; may be empty. */
static GantryPhrase foresee(const GantryProject *project, GantryKind kind, const char *id)
{
    const guint steps = kind == GANTRY_KIND_MACHINE ? count_stranded_steps(project, id) : 0;
    if (steps > 0)
        return gantry_phrase(
            ngettext("%u step now has no machine.", "%u steps now have no machine.", steps), steps);
    const guint users = kind == GANTRY_KIND_CALENDAR ? gantry_calendar_count_users(project, id) : 0;
    if (users > 0)
        return gantry_phrase(ngettext("%u machine now works at all hours.",
                                      "%u machines now work at all hours.", users),
                             users);
    return (GantryPhrase){""};
}

char *gantry_edit_remove_and_describe(GantryProject *draft, GantryKind kind, const char *id)
{
    static void (*const removers[GANTRY_KIND_COUNT])(GantryProject *, const char *) = {
        [GANTRY_KIND_STAGE] = gantry_edit_remove_stage,
        [GANTRY_KIND_MACHINE] = gantry_edit_remove_machine,
        [GANTRY_KIND_CALENDAR] = gantry_edit_remove_calendar,
        [GANTRY_KIND_SCENARIO] = gantry_edit_remove_scenario,
    };
    g_return_val_if_fail(removers[kind] != NULL, NULL);

    const char *label = gantry_item_label(gantry_project_find(draft, kind, id));
    const GantryPhrase effect = foresee(draft, kind, id);
    const guint steps = kind == GANTRY_KIND_STAGE ? gantry_steps_count_only_at(draft, id) : 0;
    const Census before = take_census(draft);
    removers[kind](draft, id);

    g_autofree char *losses = list_losses(kind, before, take_census(draft), steps);
    /* Translators: the second part is a list, such as "2 machines, 40 steps". */
    g_autofree char *sentence = *losses != '\0'
                                    ? g_strdup_printf(_("Removed “%s” with %s."), label, losses)
                                    : g_strdup_printf(_("Removed “%s”."), label);
    return g_strchomp(g_strjoin(" ", sentence, effect.text, NULL));
}
