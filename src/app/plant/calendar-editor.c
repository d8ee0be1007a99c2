#include "app/plant/calendar-editor.h"

#include "app/form/fields.h"
#include "app/plant/commands.h"
#include "app/plant/week-grid.h"
#include "model/display.h"
#include "model/edit-plant.h"
#include "model/edit-time.h"
#include "model/typing.h"
#include "model/week.h"

#include <glib/gi18n-lib.h>

static GantryValue get_day(const GantryProject *project, const GantrySubject *subject)
{
    const GantryCalendar *calendar = gantry_project_find(project, subject->kind, subject->id);
    GantryWeek week;
    gantry_week_read(&week, calendar->shifts);
    g_autofree char *text = gantry_week_describe_day(&week, (int)subject->index);
    return (GantryValue){.text = gantry_typing_name(project, text)};
}

static bool set_day(GantryProject *draft, const GantrySubject *subject, GantryValue value,
                    GError **error)
{
    GantryCalendar *calendar = gantry_edit_item(draft, subject->kind, subject->id);
    GantryWeek week;
    gantry_week_read(&week, calendar->shifts);
    if (!gantry_week_type_day(&week, (int)subject->index, value.text != NULL ? value.text : "",
                              error))
        return false;
    gantry_week_write(&week, calendar->shifts);
    return true;
}

static void choose_preset(const GantryClick *click)
{
    GantryProject *draft = gantry_session_begin_edit(click->session);
    gantry_edit_set_hours(draft, click->subject.id, (GantryHours)click->argument);
    gantry_session_commit(click->session, draft, _("Change Hours"));
}

static void repeat_monday(const GantryClick *click)
{
    GantryProject *draft = gantry_session_begin_edit(click->session);
    GantrySubject day = click->subject;
    const GantryValue monday = get_day(draft, &day);
    for (day.index = 1; day.index < G_DATE_FRIDAY; day.index++)
        set_day(draft, &day, monday, NULL);
    gantry_session_commit(click->session, draft, _("Change Hours"));
}

static void use_everywhere(const GantryClick *click)
{
    GantryProject *draft = gantry_session_begin_edit(click->session);
    gantry_edit_use_calendar_everywhere(draft, click->subject.id);
    gantry_session_commit(click->session, draft, _("Use on All Machines"));
}

static void add_users(GantryForm *form, const GantryProject *project, GantrySubject subject)
{
    const guint users = gantry_calendar_count_users(project, subject.id);
    const GantryPhrase title =
        gantry_phrase(ngettext("Used by %u machine", "Used by %u machines", users), users);
    GantryFormRow row = {GANTRY_CONTROL_NONE, title.text, .subject = subject};
    if (users < gantry_project_count(project, GANTRY_KIND_MACHINE))
        row.buttons[0] = (GantryFormButton){_("Use on All Machines"), NULL, use_everywhere};
    gantry_form_add(form, &row);
}

static void add_week(GantryForm *form, const GantryCalendar *calendar, GantrySubject subject)
{
    GantryWeek week;
    gantry_week_read(&week, calendar->shifts);
    const GantryPhrase hours = gantry_display_number(gantry_week_working_minutes(&week) / 60.0, 2);
    const GantryPhrase hint =
        gantry_phrase(_("%s h a week. Drag to add or clear hours."), hours.text);
    GantryFormRow heading = {GANTRY_CONTROL_HEADING, _("Weekly Hours"), hint.text,
                             .subject = subject};
    for (int preset = 0; preset < GANTRY_HOURS_COUNT; preset++)
        heading.buttons[preset] =
            (GantryFormButton){gantry_hours_name((GantryHours)preset), NULL, choose_preset, preset};
    gantry_form_add(form, &heading);
    gantry_form_add(form,
                    &(GantryFormRow){GANTRY_CONTROL_PICTURE, _("Weekly Hours"), .subject = subject,
                                     .untitled = true, .make_picture = gantry_week_grid_new});
}

static void add_days(GantryForm *form, GantrySubject subject)
{
    static const GantryAccess day = {get_day, set_day};
    gantry_form_add(
        form, &(GantryFormRow){GANTRY_CONTROL_HEADING, _("Day by Day"),
                               _("Type “6-10, 10:30-14” for a break, or “22-6” for a night shift"),
                               .subject = subject,
                               .buttons = {{_("Repeat Monday to Friday"), NULL, repeat_monday}}});
    for (subject.index = 0; subject.index < GANTRY_DAYS_IN_WEEK; subject.index++)
        gantry_form_add(form, &(GantryFormRow){GANTRY_CONTROL_TEXT,
                                               gantry_weekday_name((int)subject.index),
                                               .blank = _("Closed"), .undo = _("Change Hours"),
                                               .access = &day, .subject = subject});
}

static void describe(GantryForm *form, const GantryProject *project, gconstpointer item)
{
    const GantryCalendar *calendar = item;
    const GantrySubject subject = {GANTRY_KIND_CALENDAR, calendar->item.id};
    gantry_form_add_item_heading(form, _("Calendar"), calendar);
    add_users(form, project, subject);
    add_week(form, calendar, subject);
    add_days(form, subject);
    gantry_form_add_periods(form, calendar, GANTRY_PERIODS_CLOSED);
    gantry_form_add_periods(form, calendar, GANTRY_PERIODS_OPEN);
}

GantryBrowser *gantry_calendar_editor_new(GantrySession *session)
{
    static const GantryBrowserTopic topic = {
        .kind = GANTRY_KIND_CALENDAR,
        .add_label = N_("Add Calendar"),
        .empty_icon = "x-office-calendar-symbolic",
        .empty_title = N_("Machines Work at All Hours"),
        .empty_hint = N_("A calendar gives them shifts, breaks and holidays"),
        .add = gantry_command_add_calendar,
        .describe = describe,
    };
    return gantry_browser_new(session, &topic);
}
