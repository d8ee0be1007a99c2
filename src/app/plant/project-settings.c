/* The inspector's rows for the project as a whole. */
#include "app/plant/inspector.h"

#include "app/form/fields.h"
#include "model/edit-time.h"

#include <glib/gi18n-lib.h>

static GantryValue get_name(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.text = project->name};
}

static bool set_name(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                     GError **error)
{
    draft->name = value.text;
    return true;
}

static GantryValue get_start(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.number = project->start};
}

static bool set_start(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                      GError **error)
{
    return gantry_edit_set_start(draft, value.number, error);
}

static GantryValue get_unit(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.number = project->unit};
}

static bool set_unit(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                     GError **error)
{
    draft->unit = (GantryUnit)value.number;
    return true;
}

static void list_units(const GantryProject *project, const GantrySubject *subject, GArray *options)
{
    gantry_options_add(options, GANTRY_UNIT_AUTOMATIC, _("Automatic"));
    gantry_options_add(options, GANTRY_UNIT_SECONDS, _("Seconds"));
    gantry_options_add(options, GANTRY_UNIT_MINUTES, _("Minutes"));
    gantry_options_add(options, GANTRY_UNIT_HOURS, _("Hours"));
}

static GantryValue get_goal(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.number = project->objective};
}

static bool set_goal(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                     GError **error)
{
    draft->objective = (GantryObjective)value.number;
    return true;
}

static void list_goals(const GantryProject *project, const GantrySubject *subject, GArray *options)
{
    for (GantryObjective goal = 0; goal < GANTRY_OBJECTIVE_COUNT; goal++)
        gantry_options_add(options, goal, gantry_objective_goal(goal));
}

static GantryValue get_rule(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.number = G_STRUCT_MEMBER(bool, project, subject->member)};
}

static bool set_rule(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                     GError **error)
{
    G_STRUCT_MEMBER(bool, draft, subject->member) = value.number != 0;
    return true;
}

void gantry_inspect_project(GantryForm *form)
{
    static const GantryAccess name = {get_name, set_name};
    static const GantryAccess start = {get_start, set_start};
    static const GantryAccess unit = {get_unit, set_unit, list_units};
    static const GantryAccess goal = {get_goal, set_goal, list_goals};
    static const GantryAccess rule = {get_rule, set_rule};
    const GantryFormRow rows[] = {
        {GANTRY_CONTROL_HEADING, _("Project")},
        {GANTRY_CONTROL_TEXT, _("Name"), .access = &name,
         .subject.field = gantry_field_find(GANTRY_KIND_STAGE, "name")},
        {GANTRY_CONTROL_CLOCK, _("Start"), .blank = _("No dates"), .access = &start,
         .time_of_day = 6 * GANTRY_HOUR},
        {GANTRY_CONTROL_CHOICE, _("Time unit"), .access = &unit},
        {GANTRY_CONTROL_CHOICE, _("Goal"), .access = &goal},
        {GANTRY_CONTROL_HEADING, _("Rules")},
        {GANTRY_CONTROL_SWITCH, _("No overtaking"),
         _("Orders keep the same sequence on every machine"), .access = &rule,
         .subject.member = offsetof(GantryProject, same_job_order)},
        {GANTRY_CONTROL_SWITCH, _("Families together"),
         _("A machine finishes one family before it begins the next"), .access = &rule,
         .subject.member = offsetof(GantryProject, families_together)},
    };
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++)
        gantry_form_add(form, &rows[i]);
}
