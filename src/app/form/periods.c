/* Form rows for holidays, overtime and down time. */
#include "app/form/fields.h"

#include "model/edit-plant.h"
#include "model/error.h"

#include <glib/gi18n-lib.h>

#define SATURDAY 5

static const struct {
    size_t member;
    const char *title;
    const char *hint;
    const char *add;
    const char *name;
} lists[] = {
    [GANTRY_PERIODS_CLOSED] = {offsetof(GantryCalendar, closed), N_("Holidays"),
                               N_("No work, whatever the weekly hours say"), N_("Add Holiday"),
                               N_("Holiday")},
    [GANTRY_PERIODS_OPEN] = {offsetof(GantryCalendar, open), N_("Overtime"),
                             N_("Extra hours, even on a holiday"), N_("Add Overtime"),
                             N_("Overtime")},
    [GANTRY_PERIODS_DOWN] = {offsetof(GantryMachine, down), N_("Down Time"), NULL,
                             N_("Add Down Time"), N_("Maintenance")},
};

GantryPeriod gantry_period_suggest(const GantryProject *project, GantryPeriodList list)
{
    const char *name = gantry_project_intern(project, _(lists[list].name));
    if (project->start == GANTRY_UNSET)
        return (GantryPeriod){0, GANTRY_HOUR, name};
    const GantryTime tomorrow = GANTRY_DAY - project->start % GANTRY_DAY;
    if (list == GANTRY_PERIODS_CLOSED)
        return (GantryPeriod){tomorrow, tomorrow + GANTRY_DAY, name};
    const GantryTime saturday = SATURDAY * GANTRY_DAY - project->start % GANTRY_WEEK;
    const GantryTime day = list == GANTRY_PERIODS_OPEN && saturday > 0 ? saturday : tomorrow;
    return (GantryPeriod){day + 8 * GANTRY_HOUR, day + 12 * GANTRY_HOUR, name};
}

void gantry_period_move(GantryPeriod *period, GantryTime from)
{
    period->to = MIN(from + (period->to - period->from), GANTRY_TIME_LIMIT);
    period->from = from;
}

bool gantry_period_set_end(GantryPeriod *period, GantryTime to, GError **error)
{
    if (to < period->from)
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("The end is before the beginning"));
    period->to = to;
    return true;
}

static const GantryPeriod *period_of(const GantryProject *project, const GantrySubject *subject)
{
    gconstpointer item = gantry_project_find(project, subject->kind, subject->id);
    const GArray *periods = G_STRUCT_MEMBER(GArray *, item, subject->member);
    return &g_array_index(periods, GantryPeriod, subject->index);
}

static GArray *edit_periods(GantryProject *draft, const GantrySubject *subject)
{
    gpointer item = gantry_edit_item(draft, subject->kind, subject->id);
    return G_STRUCT_MEMBER(GArray *, item, subject->member);
}

static GantryPeriod *edit_period(GantryProject *draft, const GantrySubject *subject)
{
    return &g_array_index(edit_periods(draft, subject), GantryPeriod, subject->index);
}

static GantryValue get_name(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.text = period_of(project, subject)->name};
}

static bool set_name(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                     GError **error)
{
    edit_period(draft, subject)->name = value.text;
    return true;
}

static GantryValue get_from(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.number = period_of(project, subject)->from};
}

static bool set_from(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                     GError **error)
{
    gantry_period_move(edit_period(draft, subject), value.number);
    return true;
}

static GantryValue get_to(const GantryProject *project, const GantrySubject *subject)
{
    return (GantryValue){.number = period_of(project, subject)->to};
}

static bool set_to(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                   GError **error)
{
    return gantry_period_set_end(edit_period(draft, subject), value.number, error);
}

static void add_period(const GantryClick *click)
{
    GantryProject *draft = gantry_session_begin_edit(click->session);
    const GantryPeriod period = gantry_period_suggest(draft, (GantryPeriodList)click->argument);
    g_array_append_val(edit_periods(draft, &click->subject), period);
    gantry_session_commit(click->session, draft, _(lists[click->argument].add));
}

static void remove_period(const GantryClick *click)
{
    GantryProject *draft = gantry_session_begin_edit(click->session);
    g_array_remove_index(edit_periods(draft, &click->subject), click->subject.index);
    gantry_session_commit(click->session, draft, _("Remove Period"));
}

/* A calendar has room for a period on one line; the inspector of a machine has not. */
static void add_rows(GantryForm *form, GantrySubject subject)
{
    static const GantryAccess name = {get_name, set_name};
    static const GantryAccess from = {get_from, set_from};
    static const GantryAccess to = {get_to, set_to};
    const bool one_line = subject.kind == GANTRY_KIND_CALENDAR;
    GantryFormRow rows[] = {
        {GANTRY_CONTROL_TEXT, _("Reason"), .blank = _("Reason"), .access = &name, .untitled = true},
        {GANTRY_CONTROL_MOMENT, _("From"), .access = &from, .untitled = one_line,
         .continues = one_line},
        {GANTRY_CONTROL_MOMENT, _("Until"), .access = &to, .untitled = one_line,
         .continues = one_line, .time_of_day = GANTRY_DAY},
    };
    rows[one_line ? 2 : 0].buttons[0] =
        (GantryFormButton){_("Remove Period"), "user-trash-symbolic", remove_period};
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++) {
        rows[i].subject = subject;
        rows[i].undo = _("Change Period");
        gantry_form_add(form, &rows[i]);
    }
}

void gantry_form_add_periods(GantryForm *form, gconstpointer item, GantryPeriodList list)
{
    const GantryItem *owner = item;
    GantrySubject subject = {owner->kind, owner->id, lists[list].member};
    const GantryFormRow heading = {
        GANTRY_CONTROL_HEADING,
        _(lists[list].title),
        lists[list].hint != NULL ? _(lists[list].hint) : NULL,
        .subject = subject,
        .buttons = {{_(lists[list].add), NULL, add_period, (int)list}},
    };
    gantry_form_add(form, &heading);
    const GArray *periods = G_STRUCT_MEMBER(GArray *, item, subject.member);
    for (; subject.index < periods->len; subject.index++)
        add_rows(form, subject);
}
