#include "app/plant/inspector.h"

#include "app/form/fields.h"
#include "app/jobs/changeover-editor.h"
#include "model/edit-changeovers.h"
#include "model/edit-plant.h"

#include <glib/gi18n-lib.h>

static const GantryMachine *machine_of(const GantryProject *project, const GantrySubject *subject)
{
    return gantry_project_find(project, GANTRY_KIND_MACHINE, subject->id);
}

static GantryValue get_planned(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.number = machine_of(project, subject)->planned};
}

static bool set_planned(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                        GError **error)
{
    gantry_edit_set_machine_planned(draft, subject->id, value.number != 0);
    return true;
}

static void open_changeovers(const GantryClick *click)
{
    const GantrySubject *subject = &click->subject;
    if (subject->kind == GANTRY_KIND_STAGE) {
        gantry_changeover_editor_open(click->widget, click->session, subject->id, NULL);
        return;
    }
    const GantryMachine *machine = machine_of(gantry_session_project(click->session), subject);
    gantry_changeover_editor_open(click->widget, click->session, machine->stage, subject->id);
}

static void open_calendars(const GantryClick *click)
{
    const GantryMachine *machine =
        machine_of(gantry_session_project(click->session), &click->subject);
    gantry_session_reveal(click->session, &(GantrySpot){GANTRY_KIND_CALENDAR, machine->calendar});
}

static void add_changeovers(GantryForm *form, const GantryItem *item, const char *state)
{
    const GantryFormRow row = {
        GANTRY_CONTROL_NONE,
        _("Changeovers"),
        state,
        .subject = {item->kind, item->id},
        .buttons = {{_("Edit Times…"), NULL, open_changeovers}},
    };
    gantry_form_add(form, &row);
}

static const char *describe_stage_changeovers(const GantryProject *project, const char *stage)
{
    if (gantry_changeovers_find(project, stage, NULL) >= 0)
        return _("Shared by its machines");
    for (guint t = 0; t < gantry_project_count(project, GANTRY_KIND_CHANGEOVERS); t++) {
        const GantryChangeovers *table = gantry_project_get(project, GANTRY_KIND_CHANGEOVERS, t);
        if (table->stage == stage)
            return _("Only those of single machines");
    }
    return _("None yet");
}

void gantry_inspect_stage(GantryForm *form, const GantryProject *project, const GantryStage *stage)
{
    gantry_form_add_item_heading(form, _("Stage"), stage);
    gantry_form_add_field(form, stage, "buffer", _("For orders that wait in front"));
    add_changeovers(form, &stage->item, describe_stage_changeovers(project, stage->item.id));
}

static const char *describe_changeovers(const GantryProject *project, const GantryMachine *machine)
{
    if (gantry_changeovers_find(project, machine->stage, machine->item.id) >= 0)
        return _("Its own");
    if (machine->like != NULL &&
        gantry_changeovers_find(project, machine->stage, machine->like) >= 0)
        return _("As on the machine it works like");
    return gantry_changeovers_find(project, machine->stage, NULL) >= 0 ? _("Those of its stage")
                                                                       : _("None yet");
}

static void add_investment(GantryForm *form, const GantryMachine *machine)
{
    static const GantryAccess planned = {get_planned, set_planned};
    gantry_form_add(form, &(GantryFormRow){GANTRY_CONTROL_HEADING, _("What If")});
    gantry_form_add(form, &(GantryFormRow){GANTRY_CONTROL_SWITCH, _("Planned"),
                                           _("Not there yet: only scenarios can add it"),
                                           .access = &planned,
                                           .subject = {GANTRY_KIND_MACHINE, machine->item.id}});
    gantry_form_add_field(form, machine, "cost", NULL);
    gantry_form_add_field(form, machine, "like", _("Takes its steps"));
}

void gantry_inspect_machine(GantryForm *form, const GantryProject *project,
                            const GantryMachine *machine)
{
    gantry_form_add_item_heading(form, _("Machine"), machine);
    gantry_form_add_field(form, machine, "speed", _("2 is twice as fast"));
    if (gantry_project_count(project, GANTRY_KIND_CALENDAR) > 0)
        gantry_form_add_field(form, machine, "calendar", NULL);
    else
        gantry_form_add(form,
                        &(GantryFormRow){GANTRY_CONTROL_NONE, _("Calendar"), _("At all hours"),
                                         .subject = {GANTRY_KIND_MACHINE, machine->item.id},
                                         .buttons = {{_("Set Hours…"), NULL, open_calendars}}});
    gantry_form_add_field(form, machine, "available", NULL);
    gantry_form_add_field(form, machine, "set-up-for", NULL);
    add_changeovers(form, &machine->item, describe_changeovers(project, machine));
    add_investment(form, machine);
    gantry_form_add_periods(form, machine, GANTRY_PERIODS_DOWN);
}
