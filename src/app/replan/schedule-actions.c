/* Renaming, duplicating and deleting the schedule on show, and making it the plan in force. */
#include "app/replan/replan-private.h"

#include "analysis/replan.h"
#include "app/replan/prompt.h"
#include "app/schedule/schedule-words.h"
#include "model/typing.h"

#include <glib/gi18n-lib.h>

static guint index_of_shown(GantrySession *session, const GantryProject *draft)
{
    return gantry_project_index_of(draft, GANTRY_KIND_SCHEDULE,
                                   gantry_session_schedule(session)->item.id);
}

static bool submit_name(GantryPrompt *prompt, GantrySession *session, GError **error)
{
    GantryProject *draft = gantry_session_begin_edit(session);
    GantryItem *schedule =
        gantry_project_edit(draft, GANTRY_KIND_SCHEDULE, index_of_shown(session, draft));
    schedule->name = gantry_typing_name(draft, gantry_prompt_text(prompt, 0));
    gantry_session_commit(session, draft, _("Rename Schedule"));
    return true;
}

void gantry_ask_schedule_name(GtkWidget *window)
{
    const GantrySchedule *shown =
        gantry_session_schedule(gantry_window_session(GANTRY_WINDOW(window)));
    const GantryPromptKind kind = {_("Rename Schedule"),
                                   _("A schedule with a name is kept when you solve again."),
                                   _("_Rename"), submit_name};
    GantryPrompt *prompt = gantry_prompt_new(window, &kind);
    gantry_prompt_add_text(prompt, _("Name"), shown->item.name != NULL ? shown->item.name : "");
    gtk_window_present(GTK_WINDOW(prompt));
}

void gantry_duplicate_schedule(GantrySession *session)
{
    GantryProject *draft = gantry_session_begin_edit(session);
    const GantrySchedule *shown = gantry_session_schedule(session);
    g_autofree char *name = g_strdup_printf(_("%s (copy)"), gantry_schedule_title(shown).text);
    GantrySchedule *copy = gantry_project_add_schedule(draft, shown);
    copy->item.name = gantry_project_intern(draft, name);
    copy->in_force = false;
    gantry_session_commit(session, draft, _("Duplicate Schedule"));
    gantry_session_show(session, gantry_session_scenario(session), copy->item.id);
}

void gantry_delete_schedule(GantrySession *session)
{
    GantryProject *draft = gantry_session_begin_edit(session);
    g_autofree char *text = g_strdup_printf(
        _("“%s” deleted"), gantry_schedule_title(gantry_session_schedule(session)).text);
    gantry_project_remove(draft, GANTRY_KIND_SCHEDULE, index_of_shown(session, draft));
    gantry_session_commit(session, draft, _("Delete Schedule"));
    gantry_session_toast_with_undo(session, text);
}

void gantry_toggle_plan_in_force(GantrySession *session)
{
    GantryProject *draft = gantry_session_begin_edit(session);
    const GantrySchedule *shown = gantry_session_schedule(session);
    gantry_put_in_force(draft, shown->in_force ? NULL : shown->item.id);
    gantry_session_commit(session, draft, _("Plan in Force"));
}
