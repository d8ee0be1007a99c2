/* Reads calendars, stages and machines. */
#include "io/reader.h"

#include "model/notation.h"

#include <glib/gi18n-lib.h>

static void read_periods(GantryReader *reader, const GantryElement *parent, const char *name,
                         GArray *periods)
{
    GANTRY_EACH_CHILD (element, parent, name) {
        const GantryPeriod period = gantry_read_period(reader, element);
        g_array_append_val(periods, period);
    }
}

static guint weekday_bit(const char *word)
{
    for (guint day = 0; gantry_weekday_words[day] != NULL; day++) {
        if (g_str_equal(word, gantry_weekday_words[day]))
            return 1U << day;
    }
    return 0;
}

/* An empty list is a shift whose days are yet to be chosen. */
static guint read_days(GantryReader *reader, const GantryElement *element)
{
    if (gantry_element_attribute(element, "days") == NULL)
        gantry_reader_require(reader, element, "days", NULL);
    g_autoptr(GPtrArray) words = g_ptr_array_new();
    gantry_read_ids(reader, element, "days", words);
    guint days = 0;
    for (guint i = 0; i < words->len; i++) {
        const char *word = g_ptr_array_index(words, i);
        if (weekday_bit(word) == 0)
            gantry_reader_refuse(reader, element, "days", _("“%s” is not one of: %s"), word,
                                 "mon, tue, wed, thu, fri, sat, sun");
        days |= weekday_bit(word);
    }
    return days;
}

static GantryShift read_shift(GantryReader *reader, const GantryElement *element)
{
    GantryShift shift = {.days = read_days(reader, element)};
    gantry_reader_require(reader, element, "from", "to", NULL);
    shift.from = gantry_read_number(reader, element, "from", gantry_notation_parse_time_of_day, 0);
    shift.to = gantry_read_number(reader, element, "to", gantry_notation_parse_time_of_day, 0);
    return shift;
}

static void read_calendar(GantryReader *reader, const GantryElement *element)
{
    GantryCalendar *calendar = gantry_read_item(reader, element);
    if (reader->project->start == GANTRY_UNSET)
        gantry_reader_fail(reader, element->line,
                           _("calendar “%s” needs dates, but the project has no start"),
                           calendar->item.id);
    calendar->proposal = gantry_read_flag(reader, element, "proposal");
    GANTRY_EACH_CHILD (child, element, "shift") {
        const GantryShift shift = read_shift(reader, child);
        g_array_append_val(calendar->shifts, shift);
    }
    read_periods(reader, element, "closed", calendar->closed);
    read_periods(reader, element, "open", calendar->open);
}

static void read_machine(GantryReader *reader, const GantryElement *element, const char *stage)
{
    GantryMachine *machine = gantry_read_item(reader, element);
    machine->stage = stage;
    machine->planned = gantry_read_flag(reader, element, "planned");
    machine->proposal = gantry_read_flag(reader, element, "proposal");
    if (machine->proposal && !machine->planned)
        gantry_reader_refuse(reader, element, "proposal", _("“%s” is a proposal, but not planned"),
                             machine->item.id);
    read_periods(reader, element, "down", machine->down);
}

static void read_stage(GantryReader *reader, const GantryElement *element)
{
    const GantryStage *stage = gantry_read_item(reader, element);
    GANTRY_EACH_CHILD (child, element, "machine")
        read_machine(reader, child, stage->item.id);
    gantry_read_changeovers(reader, element);
}

static void check_like(GantryReader *reader, const GantryMachine *machine,
                       const GantryMachine *model, int line)
{
    if (model == machine)
        gantry_reader_fail(reader, line, _("machine “%s” is like itself"), machine->item.id);
    else if (model->stage != machine->stage)
        gantry_reader_fail(reader, line, _("machine “%s” is like “%s”, which is in another stage"),
                           machine->item.id, model->item.id);
    else if (model->like != NULL)
        gantry_reader_fail(reader, line, _("machine “%s” is like “%s”, which is itself like “%s”"),
                           machine->item.id, model->item.id, model->like);
}

void gantry_reader_check_likes(GantryReader *reader, const GantryProject *version, int line)
{
    g_autoptr(GHashTable) machines = gantry_project_make_index(version, GANTRY_KIND_MACHINE);
    for (guint i = 0; i < gantry_project_count(version, GANTRY_KIND_MACHINE); i++) {
        const GantryMachine *machine = gantry_project_get(version, GANTRY_KIND_MACHINE, i);
        if (machine->like != NULL)
            check_like(reader, machine, g_hash_table_lookup(machines, machine->like),
                       line != 0 ? line : machine->item.line);
    }
}

void gantry_read_plant(GantryReader *reader, const GantryElement *root)
{
    static const char *const job_orders[] = {"free", "same", NULL};
    static const char *const family_rules[] = {"free", "together", NULL};
    const GantryElement *plant = gantry_element_child(root, "plant");
    if (plant == NULL)
        return;
    GantryProject *project = reader->project;
    project->same_job_order = gantry_read_choice(reader, plant, "job-order", job_orders) == 1;
    project->families_together = gantry_read_choice(reader, plant, "families", family_rules) == 1;
    GANTRY_EACH_CHILD (element, plant, "calendar")
        read_calendar(reader, element);
    GANTRY_EACH_CHILD (element, plant, "stage")
        read_stage(reader, element);
    gantry_reader_check_likes(reader, project, 0);
}
