#include "model/edit-time.h"

#include "model/edit-plant.h"
#include "model/edit-scenarios.h"
#include "model/error.h"
#include "model/notation.h"

#include <glib/gi18n-lib.h>

#define WEEKDAYS 0x1fU
#define ALL_DAYS 0x7fU

static const struct {
    const char *name;
    GantryShift shift;
} presets[GANTRY_HOURS_COUNT] = {
    [GANTRY_HOURS_DAY_SHIFT] = {N_("Day shift"), {WEEKDAYS, 8 * GANTRY_HOUR, 16 * GANTRY_HOUR}},
    [GANTRY_HOURS_TWO_SHIFTS] = {N_("Two shifts"), {WEEKDAYS, 6 * GANTRY_HOUR, 22 * GANTRY_HOUR}},
    [GANTRY_HOURS_THREE_SHIFTS] = {N_("Three shifts"),
                                   {WEEKDAYS, 6 * GANTRY_HOUR, 6 * GANTRY_HOUR}},
    [GANTRY_HOURS_ALWAYS] = {N_("Always"), {ALL_DAYS, 0, GANTRY_DAY}},
};

const char *gantry_hours_name(GantryHours hours)
{
    return _(presets[hours].name);
}

void gantry_edit_set_hours(GantryProject *draft, const char *calendar, GantryHours hours)
{
    GantryCalendar *edited = gantry_edit_item(draft, GANTRY_KIND_CALENDAR, calendar);
    g_array_set_size(edited->shifts, 0);
    g_array_append_vals(edited->shifts, &presets[hours].shift, 1);
    for (GantryHours other = 0; other < GANTRY_HOURS_COUNT; other++) {
        if (other != hours && g_strcmp0(edited->item.name, gantry_hours_name(other)) == 0)
            edited->item.name =
                gantry_project_unused_name(draft, GANTRY_KIND_CALENDAR, gantry_hours_name(hours));
    }
}

/* Takes over `calendar`. */
static GantryCalendar *append_calendar(GantryProject *draft, GantryCalendar *calendar,
                                       const char *name)
{
    calendar->item.id = gantry_project_unused_id(draft, GANTRY_KIND_CALENDAR, "calendar-");
    calendar->item.name = gantry_project_unused_name(draft, GANTRY_KIND_CALENDAR, name);
    calendar->item.line = 0;
    calendar->proposal = false;
    gantry_project_insert(draft, calendar, -1);
    return calendar;
}

GantryCalendar *gantry_edit_add_calendar(GantryProject *draft, GantryHours hours)
{
    if (draft->start == GANTRY_UNSET)
        draft->start = gantry_usual_start();
    GantryCalendar *calendar = gantry_item_new(GANTRY_KIND_CALENDAR);
    g_array_append_vals(calendar->shifts, &presets[hours].shift, 1);
    return append_calendar(draft, calendar, gantry_hours_name(hours));
}

GantryCalendar *gantry_edit_duplicate_calendar(GantryProject *draft, const char *id)
{
    const GantryCalendar *original = gantry_project_find(draft, GANTRY_KIND_CALENDAR, id);
    return append_calendar(draft, gantry_item_copy(original), gantry_item_label(original));
}

void gantry_edit_remove_calendar(GantryProject *draft, const char *id)
{
    for (guint i = 0; i < gantry_project_count(draft, GANTRY_KIND_MACHINE); i++) {
        const GantryMachine *machine = gantry_project_get(draft, GANTRY_KIND_MACHINE, i);
        if (g_strcmp0(machine->calendar, id) == 0)
            ((GantryMachine *)gantry_project_edit(draft, GANTRY_KIND_MACHINE, i))->calendar = NULL;
    }
    gantry_edit_forget_in_scenarios(draft, GANTRY_KIND_CALENDAR, id);
    const int index = gantry_project_index_of(draft, GANTRY_KIND_CALENDAR, id);
    gantry_project_remove(draft, GANTRY_KIND_CALENDAR, (guint)index);
}

void gantry_edit_use_calendar_everywhere(GantryProject *draft, const char *id)
{
    for (guint i = 0; i < gantry_project_count(draft, GANTRY_KIND_MACHINE); i++) {
        GantryMachine *machine = gantry_project_edit(draft, GANTRY_KIND_MACHINE, i);
        if (!machine->proposal)
            machine->calendar = gantry_project_intern(draft, id);
    }
}

guint gantry_calendar_count_users(const GantryProject *project, const char *id)
{
    guint count = 0;
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_MACHINE); i++) {
        const GantryMachine *machine = gantry_project_get(project, GANTRY_KIND_MACHINE, i);
        count += !machine->proposal && g_strcmp0(machine->calendar, id) == 0;
    }
    return count;
}

GantryClock gantry_usual_start(void)
{
    GDate today;
    g_date_clear(&today, 1);
    g_date_set_time_t(&today, (time_t)(g_get_real_time() / G_USEC_PER_SEC));
    return (gantry_clock_from_date(&today) / GANTRY_WEEK + 1) * GANTRY_WEEK + 6 * GANTRY_HOUR;
}

/* Moving the start */

typedef struct {
    GantryTime by;
    bool overflows;
} Move;

static void move_moment(Move *move, GantryTime *moment)
{
    if (*moment == GANTRY_UNSET)
        return;
    *moment += move->by;
    move->overflows |= ABS(*moment) > GANTRY_TIME_LIMIT;
}

static void move_period(Move *move, GantryPeriod *period)
{
    move_moment(move, &period->from);
    move_moment(move, &period->to);
}

static void move_periods(Move *move, GArray *periods)
{
    for (guint i = 0; i < periods->len; i++)
        move_period(move, &g_array_index(periods, GantryPeriod, i));
}

static GantryValue move_value(Move *move, const GantryField *field, GantryValue value)
{
    if (field->type == GANTRY_FIELD_MOMENT && value.number != field->fallback)
        move_moment(move, &value.number);
    return value;
}

static void move_fields(Move *move, GantryItem *item)
{
    guint count = 0;
    const GantryField *fields = gantry_fields_of(item->kind, &count);
    for (const GantryField *field = fields; count-- > 0; field++)
        gantry_field_set(field, item, move_value(move, field, gantry_field_get(field, item)));
}

static void move_progress(Move *move, GantryJob *job)
{
    for (guint i = 0; i < job->done->len; i++) {
        move_moment(move, &g_array_index(job->done, GantryDoneStep, i).start);
        move_moment(move, &g_array_index(job->done, GantryDoneStep, i).end);
    }
}

static void move_scenario(Move *move, GantryScenario *scenario)
{
    for (guint i = 0; i < scenario->changes->len; i++) {
        GantryChange *change = &g_array_index(scenario->changes, GantryChange, i);
        if (change->verb == GANTRY_CHANGE_SET)
            change->value = move_value(move, change->field, change->value);
        else if (change->verb == GANTRY_CHANGE_DOWN)
            move_period(move, &change->period);
    }
}

static void move_schedule(Move *move, GantrySchedule *schedule, const GantryProject *project)
{
    /* A plant without any dates keeps its fingerprint, though these tasks no longer fit it. */
    schedule->fingerprint = gantry_project_intern(project, "start-moved");
    move_moment(move, &schedule->now);
    for (guint i = 0; i < schedule->tasks->len; i++) {
        GantryTask *task = &g_array_index(schedule->tasks, GantryTask, i);
        task->setup_start += move->by;
        task->start += move->by;
        task->end += move->by;
        task->leave += move->by;
    }
}

static void move_item(Move *move, gpointer item, const GantryProject *project)
{
    move_fields(move, item);
    switch (((GantryItem *)item)->kind) {
    case GANTRY_KIND_CALENDAR:
        move_periods(move, ((GantryCalendar *)item)->closed);
        move_periods(move, ((GantryCalendar *)item)->open);
        break;
    case GANTRY_KIND_MACHINE:
        move_periods(move, ((GantryMachine *)item)->down);
        break;
    case GANTRY_KIND_JOB:
        move_progress(move, item);
        break;
    case GANTRY_KIND_SCENARIO:
        move_scenario(move, item);
        break;
    case GANTRY_KIND_SCHEDULE:
        move_schedule(move, item, project);
        break;
    default:
        break;
    }
}

bool gantry_edit_set_start(GantryProject *draft, GantryClock start, GError **error)
{
    if (start == GANTRY_UNSET && gantry_project_count(draft, GANTRY_KIND_CALENDAR) > 0)
        return gantry_fail(error, GANTRY_ERROR_INPUT, _("A project with calendars needs a start"));
    const GantryClock old_start = draft->start;
    draft->start = start != GANTRY_UNSET ? start - start % GANTRY_MINUTE : start;
    if (old_start == GANTRY_UNSET || start == GANTRY_UNSET || old_start == draft->start)
        return true;

    Move move = {.by = old_start - draft->start};
    for (GantryKind kind = 0; kind < GANTRY_KIND_COUNT; kind++) {
        for (guint i = 0; i < gantry_project_count(draft, kind); i++)
            move_item(&move, gantry_project_edit(draft, kind, i), draft);
    }
    return !move.overflows ||
           gantry_fail(error, GANTRY_ERROR_INPUT,
                       _("Some dates of the project are more than 57 years from that start"));
}
