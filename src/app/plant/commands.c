#include "app/plant/commands.h"

#include "model/edit-plant.h"
#include "model/edit-scenarios.h"
#include "model/edit-time.h"
#include "model/removal.h"

#include <glib/gi18n-lib.h>

static GantryProject *begin(GantrySession *session)
{
    gantry_session_finish_typing(session);
    return gantry_session_begin_edit(session);
}

static void commit_and_reveal(GantrySession *session, GantryProject *draft, const char *label,
                              const GantryItem *item)
{
    const GantrySpot spot = {item->kind, item->id};
    gantry_session_commit(session, draft, label);
    gantry_session_reveal(session, &spot);
}

void gantry_command_add_stage(GantrySession *session, int position)
{
    GantryProject *draft = begin(session);
    const GantryStage *stage = gantry_edit_add_stage(draft, NULL, position);
    gantry_edit_add_machine(draft, stage->item.id);
    commit_and_reveal(session, draft, _("Add Stage"), &stage->item);
}

void gantry_command_add_machine(GantrySession *session, const char *stage)
{
    GantryProject *draft = begin(session);
    const GantryMachine *machine = gantry_edit_add_machine(draft, stage);
    commit_and_reveal(session, draft, _("Add Machine"), &machine->item);
}

void gantry_command_add_calendar(GantrySession *session)
{
    GantryProject *draft = begin(session);
    const GantryCalendar *calendar = gantry_edit_add_calendar(draft, GANTRY_HOURS_DAY_SHIFT);
    if (gantry_project_count(draft, GANTRY_KIND_CALENDAR) == 1)
        gantry_edit_use_calendar_everywhere(draft, calendar->item.id);
    commit_and_reveal(session, draft, _("Add Calendar"), &calendar->item);
}

void gantry_command_add_scenario(GantrySession *session)
{
    GantryProject *draft = begin(session);
    commit_and_reveal(session, draft, _("Add Scenario"), &gantry_edit_add_scenario(draft)->item);
}

static const char *duplicate(GantryProject *draft, GantryKind kind, const char *id)
{
    switch (kind) {
    case GANTRY_KIND_STAGE:
        return gantry_edit_duplicate_stage(draft, id);
    case GANTRY_KIND_MACHINE:
        return gantry_edit_duplicate_machine(draft, id);
    case GANTRY_KIND_CALENDAR:
        return gantry_edit_duplicate_calendar(draft, id)->item.id;
    default:
        return gantry_edit_duplicate_scenario(draft, id)->item.id;
    }
}

void gantry_command_duplicate(GantrySession *session, GantryKind kind, const char *id)
{
    GantryProject *draft = begin(session);
    g_autofree char *label =
        g_strdup_printf(_("Duplicate %s"), gantry_item_label(gantry_project_find(draft, kind, id)));
    const char *copy = duplicate(draft, kind, id);
    commit_and_reveal(session, draft, label, gantry_project_find(draft, kind, copy));
}

void gantry_command_remove(GantrySession *session, GantryKind kind, const char *id)
{
    GantryProject *draft = begin(session);
    g_autofree char *label =
        g_strdup_printf(_("Remove %s"), gantry_item_label(gantry_project_find(draft, kind, id)));
    g_autofree char *report = gantry_edit_remove_and_describe(draft, kind, id);
    gantry_session_commit(session, draft, label);
    gantry_session_toast_with_undo(session, report);
}
