/* Writes calendars, stages, machines and changeover tables. */
#include "io/writer.h"

#include "io/grammar.h"
#include "model/notation.h"

static void write_periods(GantryWriter *writer, const char *element, const GArray *periods)
{
    for (guint i = 0; i < periods->len; i++) {
        gantry_write_open(writer, element);
        gantry_write_period(writer, &g_array_index(periods, GantryPeriod, i));
        gantry_write_close(writer);
    }
}

static void write_shift(GantryWriter *writer, const GantryShift *shift)
{
    g_autoptr(GPtrArray) days = g_ptr_array_new();
    for (guint day = 0; gantry_weekday_words[day] != NULL; day++) {
        if ((shift->days & 1U << day) != 0)
            g_ptr_array_add(days, (gpointer)gantry_weekday_words[day]);
    }
    gantry_write_open(writer, "shift");
    gantry_write_words(writer, "days", days);
    gantry_write_text(writer, "from", gantry_notation_time_of_day(shift->from).text);
    gantry_write_text(writer, "to", gantry_notation_time_of_day(shift->to).text);
    gantry_write_close(writer);
}

static void write_calendar(GantryWriter *writer, const GantryCalendar *calendar)
{
    gantry_write_open_item(writer, calendar);
    gantry_write_flag(writer, "proposal", calendar->proposal);
    for (guint i = 0; i < calendar->shifts->len; i++)
        write_shift(writer, &g_array_index(calendar->shifts, GantryShift, i));
    write_periods(writer, "closed", calendar->closed);
    write_periods(writer, "open", calendar->open);
    gantry_write_close(writer);
}

static void write_machine(GantryWriter *writer, const GantryMachine *machine)
{
    gantry_write_open_item(writer, machine);
    gantry_write_flag(writer, "planned", machine->planned);
    gantry_write_flag(writer, "proposal", machine->proposal);
    write_periods(writer, "down", machine->down);
    gantry_write_close(writer);
}

static void write_row(GantryWriter *writer, const char *element, const char *from,
                      const GArray *times)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < times->len; i++) {
        if (i > 0)
            g_string_append_c(text, ' ');
        g_string_append(text, gantry_notation_time(g_array_index(times, GantryTime, i)).text);
    }
    gantry_write_open(writer, element);
    gantry_write_text(writer, "from", from);
    gantry_write_content(writer, text->str);
    gantry_write_close(writer);
}

static void write_changeovers(GantryWriter *writer, const GantryChangeovers *table)
{
    gantry_write_open_item(writer, table);
    if (table->machines->len > 0)
        gantry_write_words(writer, "machines", table->machines);
    gantry_write_text(writer, "by", gantry_changeover_key_words[table->by]);
    gantry_write_words(writer, "keys", table->keys);
    gantry_write_flag(writer, "needs-job", table->needs_job);
    if (table->initial->len > 0)
        write_row(writer, "initial", NULL, table->initial);
    if (table->fallback->len > 0)
        write_row(writer, "default", NULL, table->fallback);
    for (guint i = 0; i < table->rows->len; i++) {
        const GantryChangeoverRow *row = &g_array_index(table->rows, GantryChangeoverRow, i);
        write_row(writer, "row", row->from, row->times);
    }
    gantry_write_close(writer);
}

static void add_member(GHashTable *members, const char *stage, gconstpointer item)
{
    GPtrArray *list = stage != NULL ? g_hash_table_lookup(members, stage) : NULL;
    if (list != NULL)
        g_ptr_array_add(list, (gpointer)item);
}

/* From each stage's id to a list of its machines, and then its tables. */
static GHashTable *members_by_stage(const GantryProject *project)
{
    GHashTable *members =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_STAGE); i++) {
        const GantryItem *stage = gantry_project_get(project, GANTRY_KIND_STAGE, i);
        g_hash_table_insert(members, (gpointer)stage->id, g_ptr_array_new());
    }
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_MACHINE); i++) {
        const GantryMachine *machine = gantry_project_get(project, GANTRY_KIND_MACHINE, i);
        add_member(members, machine->stage, machine);
    }
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_CHANGEOVERS); i++) {
        const GantryChangeovers *table = gantry_project_get(project, GANTRY_KIND_CHANGEOVERS, i);
        add_member(members, table->stage, table);
    }
    return members;
}

static void write_stage(GantryWriter *writer, const GantryItem *stage, const GPtrArray *members)
{
    gantry_write_open_item(writer, stage);
    for (guint i = 0; i < members->len; i++) {
        gconstpointer member = g_ptr_array_index(members, i);
        if (((const GantryItem *)member)->kind == GANTRY_KIND_MACHINE)
            write_machine(writer, member);
        else
            write_changeovers(writer, member);
    }
    gantry_write_close(writer);
}

void gantry_write_plant(GantryWriter *writer)
{
    const GantryProject *project = writer->project;
    gantry_write_open(writer, "plant");
    gantry_write_text(writer, "job-order", project->same_job_order ? "same" : NULL);
    gantry_write_text(writer, "families", project->families_together ? "together" : NULL);
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_CALENDAR); i++)
        write_calendar(writer, gantry_project_get(project, GANTRY_KIND_CALENDAR, i));

    g_autoptr(GHashTable) members = members_by_stage(project);
    for (guint i = 0; i < gantry_project_count(project, GANTRY_KIND_STAGE); i++) {
        const GantryItem *stage = gantry_project_get(project, GANTRY_KIND_STAGE, i);
        write_stage(writer, stage, g_hash_table_lookup(members, stage->id));
    }
    gantry_write_close(writer);
}
