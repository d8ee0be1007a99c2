#include "app/plant/scenario-editor.h"

#include "app/form/fields.h"
#include "app/plant/commands.h"
#include "model/edit-scenarios.h"
#include "model/error.h"
#include "model/wording.h"

#include <glib/gi18n-lib.h>

#define NO_CHOICE (-1)

static const struct {
    GantryChangeVerb verb;
    GantryKind kind;
    const char *field;
    const char *label;
    const char *lack; /* why it cannot be added while nothing could be its target */
} offers[] = {
    {GANTRY_CHANGE_ADD, GANTRY_KIND_MACHINE, NULL, N_("Add a planned machine"),
     N_("First add a machine in the layout, and mark it as planned")},
    {GANTRY_CHANGE_REMOVE, GANTRY_KIND_MACHINE, NULL, N_("Do without a machine"),
     N_("There is no machine for that")},
    {GANTRY_CHANGE_DOWN, GANTRY_KIND_MACHINE, NULL, N_("A machine is down"),
     N_("There is no machine for that")},
    {GANTRY_CHANGE_SET, GANTRY_KIND_MACHINE, "speed", N_("Change a machine"),
     N_("There is no machine for that")},
    {GANTRY_CHANGE_SET, GANTRY_KIND_STAGE, "buffer", N_("Change a buffer"),
     N_("There is no stage for that")},
    {GANTRY_CHANGE_ADD, GANTRY_KIND_JOB, NULL, N_("Add a planned order"),
     N_("First add an order on the Jobs page, and mark it as planned")},
    {GANTRY_CHANGE_REMOVE, GANTRY_KIND_JOB, NULL, N_("Leave out an order"),
     N_("There is no order for that")},
    {GANTRY_CHANGE_SET, GANTRY_KIND_JOB, "due", N_("Change an order"),
     N_("There is no order for that")},
};

static GantryChange change_of(const GantryProject *project, const GantrySubject *subject)
{
    const GantryScenario *scenario = gantry_project_find(project, subject->kind, subject->id);
    return g_array_index(scenario->changes, GantryChange, subject->index);
}

static bool put(GantryProject *draft, const GantrySubject *subject, GantryChange change,
                GError **error)
{
    return gantry_edit_put_change(draft, subject->id, (int)subject->index, change, error);
}

static GantryValue value_today(const GantryProject *project, const GantryChange *change)
{
    return gantry_field_get(change->field,
                            gantry_project_find(project, change->kind, change->target));
}

/* Adding a change */

static GantryValue get_nothing(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.number = NO_CHOICE};
}

static void list_offers(const GantryProject *project, const GantrySubject *subject, GArray *options)
{
    gantry_options_add(options, NO_CHOICE, _("Choose…"));
    for (guint i = 0; i < G_N_ELEMENTS(offers); i++)
        gantry_options_add(options, i, _(offers[i].label));
}

static bool is_repeated(const GantryScenario *scenario, const GantryChange *change)
{
    for (guint i = 0; i < scenario->changes->len; i++) {
        const GantryChange *known = &g_array_index(scenario->changes, GantryChange, i);
        if (known->verb == change->verb && known->kind == change->kind &&
            g_str_equal(known->target, change->target))
            return true;
    }
    return false;
}

/* The first item that the scenario does not treat so already, or else the last. */
static const char *suggest_target(const GantryProject *project, const GantryScenario *scenario,
                                  GantryChange change)
{
    for (guint i = 0; i < gantry_project_count(project, change.kind); i++) {
        const GantryItem *item = gantry_project_get(project, change.kind, i);
        if (!gantry_change_may_target(change.verb, item))
            continue;
        change.target = item->id;
        if (!is_repeated(scenario, &change))
            break;
    }
    return change.target;
}

static bool add_change(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                       GError **error)
{
    GantryChange change = {offers[value.number].verb, offers[value.number].kind};
    change.target =
        suggest_target(draft, gantry_project_find(draft, subject->kind, subject->id), change);
    if (change.target == NULL)
        return gantry_fail(error, GANTRY_ERROR_INPUT, "%s", _(offers[value.number].lack));
    if (change.verb == GANTRY_CHANGE_DOWN)
        change.period = gantry_period_suggest(draft, GANTRY_PERIODS_DOWN);
    if (change.verb == GANTRY_CHANGE_SET) {
        change.field = gantry_field_find(change.kind, offers[value.number].field);
        change.value = value_today(draft, &change);
    }
    return gantry_edit_put_change(draft, subject->id, -1, change, error);
}

static void remove_change(const GantryClick *click)
{
    GantryProject *draft = gantry_session_begin_edit(click->session);
    gantry_edit_remove_change(draft, click->subject.id, click->subject.index);
    gantry_session_commit(click->session, draft, _("Remove Change"));
}

/* The parts of a change */

static GantryValue get_target(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.text = change_of(project, subject).target};
}

static bool set_target(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                       GError **error)
{
    GantryChange change = change_of(draft, subject);
    change.target = value.text;
    if (change.verb == GANTRY_CHANGE_SET && gantry_field_holds_text(change.field))
        change.value = value_today(draft, &change);
    return put(draft, subject, change, error);
}

static void list_targets(const GantryProject *project, const GantrySubject *subject,
                         GArray *options)
{
    const GantryChange change = change_of(project, subject);
    for (guint i = 0; i < gantry_project_count(project, change.kind); i++) {
        const GantryItem *item = gantry_project_get(project, change.kind, i);
        if (gantry_change_may_target(change.verb, item) || g_str_equal(item->id, change.target))
            gantry_options_add_item(options, item);
    }
}

static GantryValue get_field(const GantryProject *project, const GantrySubject *subject)
{
    guint count = 0;
    const GantryChange change = change_of(project, subject);
    return (GantryValue){.number = change.field - gantry_fields_of(change.kind, &count)};
}

static bool set_field(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                      GError **error)
{
    guint count = 0;
    GantryChange change = change_of(draft, subject);
    change.field = &gantry_fields_of(change.kind, &count)[value.number];
    change.value = value_today(draft, &change);
    return put(draft, subject, change, error);
}

static void list_fields(const GantryProject *project, const GantrySubject *subject, GArray *options)
{
    guint count = 0;
    const GantryField *fields = gantry_fields_of(change_of(project, subject).kind, &count);
    for (guint i = 0; i < count; i++)
        gantry_options_add(options, i, gantry_field_title(&fields[i]));
}

static GantryValue get_value(const GantryProject *project, const GantrySubject *subject)
{
    return change_of(project, subject).value;
}

static bool set_value(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                      GError **error)
{
    GantryChange change = change_of(draft, subject);
    change.value = value;
    return put(draft, subject, change, error);
}

static void list_values(const GantryProject *project, const GantrySubject *subject, GArray *options)
{
    gantry_field_list_options(project, subject->field, change_of(project, subject).target, options);
}

static GantryValue get_from(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.number = change_of(project, subject).period.from};
}

static bool set_from(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                     GError **error)
{
    GantryChange change = change_of(draft, subject);
    gantry_period_move(&change.period, value.number);
    return put(draft, subject, change, error);
}

static GantryValue get_to(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.number = change_of(project, subject).period.to};
}

static bool set_to(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                   GError **error)
{
    GantryChange change = change_of(draft, subject);
    return gantry_period_set_end(&change.period, value.number, error) &&
           put(draft, subject, change, error);
}

/* The form */

static void add_part(GantryForm *form, GantryFormRow row)
{
    row.untitled = true;
    row.undo = _("Change Scenario");
    gantry_form_add(form, &row);
}

static void add_details(GantryForm *form, GantrySubject subject, const GantryChange *change)
{
    static const GantryAccess field = {get_field, set_field, list_fields};
    static const GantryAccess value = {get_value, set_value, list_values};
    static const GantryAccess from = {get_from, set_from};
    static const GantryAccess to = {get_to, set_to};
    if (change->verb == GANTRY_CHANGE_DOWN) {
        add_part(form, (GantryFormRow){GANTRY_CONTROL_MOMENT, _("From"), .access = &from,
                                       .subject = subject, .continues = true});
        add_part(form,
                 (GantryFormRow){GANTRY_CONTROL_MOMENT, _("Until"), .access = &to,
                                 .subject = subject, .time_of_day = GANTRY_DAY, .continues = true});
    } else if (change->verb == GANTRY_CHANGE_SET) {
        add_part(form, (GantryFormRow){GANTRY_CONTROL_CHOICE, _("Setting"), .access = &field,
                                       .subject = subject, .continues = true});
        subject.field = change->field;
        GantryFormRow row = gantry_field_row(&subject, &value);
        row.continues = true;
        add_part(form, row);
    }
}

static void add_change_rows(GantryForm *form, const GantryProject *project, GantrySubject subject)
{
    static const GantryAccess target = {get_target, set_target, list_targets};
    const GantryChange change = change_of(project, &subject);
    g_autofree char *words = gantry_change_describe(project, &change);
    gantry_form_add(form, &(GantryFormRow){GANTRY_CONTROL_HEADING, words, .subject = subject,
                                           .buttons = {{_("Remove Change"), "user-trash-symbolic",
                                                        remove_change}}});
    add_part(form, (GantryFormRow){GANTRY_CONTROL_CHOICE, _("Applies to"), .access = &target,
                                   .subject = subject});
    add_details(form, subject, &change);
}

static void show_schedule(const GantryClick *click)
{
    gantry_session_show(click->session, click->subject.id, NULL);
    gantry_session_reveal(click->session, &(GantrySpot){GANTRY_KIND_SCHEDULE});
}

static void describe(GantryForm *form, const GantryProject *project, gconstpointer item)
{
    static const GantryAccess offer = {get_nothing, add_change, list_offers};
    const GantryScenario *scenario = item;
    GantrySubject subject = {GANTRY_KIND_SCENARIO, scenario->item.id};
    gantry_form_add_item_heading(form, _("Scenario"), scenario);
    gantry_form_add(form, &(GantryFormRow){GANTRY_CONTROL_CHOICE, _("Add a change"),
                                           _("The scenario is today’s plant with these changes"),
                                           .undo = _("Add Change"), .access = &offer,
                                           .subject = subject});
    gantry_form_add(form, &(GantryFormRow){GANTRY_CONTROL_NONE, _("It has schedules of its own"),
                                           .subject = subject,
                                           .buttons = {{_("Show Schedule"), NULL, show_schedule}}});
    for (; subject.index < scenario->changes->len; subject.index++)
        add_change_rows(form, project, subject);
}

GantryBrowser *gantry_scenario_editor_new(GantrySession *session)
{
    static const GantryBrowserTopic topic = {
        .kind = GANTRY_KIND_SCENARIO,
        .add_label = N_("Add Scenario"),
        .empty_icon = "gantry-plant-symbolic",
        .empty_title = N_("No Scenarios"),
        .empty_hint = N_("Try a new machine, a breakdown or a rush order, and leave today’s plant "
                         "as it is"),
        .add = gantry_command_add_scenario,
        .describe = describe,
    };
    return gantry_browser_new(session, &topic);
}
