/* Reads saved schedules and comparisons. What they name may be gone, so no id is looked up: that
 * is the checker's work. */
#include "io/reader.h"

#include "model/notation.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Times before zero come about when a project's start moves. */
static bool parse_task_time(const char *text, GantryTime *time, GError **error)
{
    return gantry_notation_parse_time(text, -GANTRY_NEVER, GANTRY_NEVER, time, error);
}

static bool parse_quantity(const char *text, GantryDecimal *quantity, GError **error)
{
    const GantryField *field = gantry_field_find(GANTRY_KIND_JOB, "quantity");
    return gantry_notation_parse_decimal(text, field->least, field->most, quantity, error);
}

static double read_real(GantryReader *reader, const GantryElement *element, const char *name,
                        double fallback)
{
    const GantryAttribute *attribute = gantry_element_attribute(element, name);
    if (attribute == NULL)
        return fallback;
    char *end = NULL;
    const double value = g_ascii_strtod(attribute->token, &end);
    if (end == attribute->token || *end != '\0' || !isfinite(value))
        gantry_reader_refuse(reader, element, name, _("“%s” is not a number"), attribute->token);
    return value;
}

static GantryFigures read_figures(GantryReader *reader, const GantryElement *parent)
{
    GantryFigures figures = {.method = gantry_read_text(reader, parent, "method"),
                             .lower_bound = NAN};
    figures.seed =
        gantry_read_integer(reader, parent, "seed", -G_MAXINT64, G_MAXINT64, GANTRY_UNSET);
    const GantryElement *element = gantry_element_child(parent, "figures");
    if (element == NULL)
        return figures;
    figures.measured = true;
    figures.objective = gantry_read_objective(reader, element);
    for (GantryObjective measure = 0; measure < GANTRY_OBJECTIVE_COUNT; measure++)
        figures.measures.of[measure] =
            read_real(reader, element, gantry_objective_name(measure), NAN);
    figures.lower_bound = read_real(reader, element, "lower-bound", NAN);
    figures.optimal = gantry_read_flag(reader, element, "optimal");
    figures.seconds = read_real(reader, element, "seconds", 0);
    return figures;
}

static GantryTask read_task(GantryReader *reader, const GantryElement *element)
{
    gantry_reader_require(reader, element, "job", "step", "machine", "start", "end", NULL);
    GantryTask task = {.job = gantry_read_id(reader, element, "job")};
    task.route = gantry_read_id(reader, element, "route");
    task.step = (int)gantry_read_integer(reader, element, "step", 1, GANTRY_XML_MOST_ELEMENTS, 1);
    task.machine = gantry_read_id(reader, element, "machine");
    task.quantity = gantry_read_number(reader, element, "quantity", parse_quantity, GANTRY_UNSET);
    task.start = gantry_read_number(reader, element, "start", parse_task_time, 0);
    task.end = gantry_read_number(reader, element, "end", parse_task_time, 0);
    task.setup_start =
        gantry_read_number(reader, element, "setup-start", parse_task_time, task.start);
    task.leave = gantry_read_number(reader, element, "leave", parse_task_time, task.end);
    task.pinned = gantry_read_flag(reader, element, "pinned");
    return task;
}

static const GantrySchedule *read_schedule(GantryReader *reader, const GantryElement *element)
{
    GantrySchedule *schedule = gantry_read_item(reader, element);
    schedule->scenario = gantry_read_id(reader, element, "scenario");
    schedule->fingerprint = gantry_read_id(reader, element, "fingerprint");
    schedule->now = gantry_read_moment(reader, element, "now", GANTRY_UNSET);
    schedule->partial = gantry_read_flag(reader, element, "partial");
    schedule->edited = gantry_read_flag(reader, element, "edited");
    schedule->in_force = gantry_read_flag(reader, element, "in-force");
    schedule->figures = read_figures(reader, element);
    GANTRY_EACH_CHILD (child, element, "task") {
        const GantryTask task = read_task(reader, child);
        g_array_append_val(schedule->tasks, task);
    }
    return schedule;
}

static void read_schedules(GantryReader *reader, const GantryElement *parent)
{
    const char *in_force = NULL;
    GANTRY_EACH_CHILD (element, parent, "schedule") {
        const GantrySchedule *schedule = read_schedule(reader, element);
        if (schedule->in_force && in_force != NULL)
            gantry_reader_refuse(reader, element, "in-force",
                                 _("“%s” and “%s” cannot both be in force"), in_force,
                                 schedule->item.id);
        if (schedule->in_force)
            in_force = schedule->item.id;
    }
}

static GantryComparisonEntry read_entry(GantryReader *reader, const GantryElement *element)
{
    GantryComparisonEntry entry = {.schedule = gantry_read_id(reader, element, "schedule")};
    entry.name = gantry_read_text(reader, element, "name");
    entry.scenario = gantry_read_text(reader, element, "scenario");
    entry.figures = read_figures(reader, element);
    return entry;
}

static const char *scenario_label(GantryReader *reader, const char *id)
{
    const GantryElement *element =
        id != NULL ? g_hash_table_lookup(reader->declared[GANTRY_KIND_SCENARIO], id) : NULL;
    const char *name = element != NULL ? gantry_read_text(reader, element, "name") : NULL;
    return name != NULL ? name : id;
}

/* The entry for a schedule that a comparison only lists. `schedule` is NULL if it is gone. */
static GantryComparisonEntry entry_for(GantryReader *reader, const char *id,
                                       const GantrySchedule *schedule)
{
    if (schedule == NULL)
        return (GantryComparisonEntry){id, id,
                                       .figures = {.seed = GANTRY_UNSET, .lower_bound = NAN}};
    return (GantryComparisonEntry){id, gantry_item_label(schedule),
                                   scenario_label(reader, schedule->scenario), schedule->figures};
}

static void read_entries(GantryReader *reader, const GantryElement *element, GHashTable *schedules,
                         GArray *entries)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GANTRY_EACH_CHILD (child, element, "entry") {
        const GantryComparisonEntry entry = read_entry(reader, child);
        gantry_reader_check_new(reader, child, "schedule", seen, entry.schedule);
        g_array_append_val(entries, entry);
    }
    g_autoptr(GPtrArray) listed = g_ptr_array_new();
    gantry_read_ids(reader, element, "schedules", listed);
    for (guint i = 0; i < listed->len; i++) {
        const char *id = g_ptr_array_index(listed, i);
        if (g_hash_table_contains(seen, id))
            continue;
        const GantryComparisonEntry entry =
            entry_for(reader, id, g_hash_table_lookup(schedules, id));
        g_array_append_val(entries, entry);
    }
}

static void read_comparison(GantryReader *reader, const GantryElement *element,
                            GHashTable *schedules)
{
    GantryComparison *comparison = gantry_read_item(reader, element);
    comparison->date =
        gantry_read_number(reader, element, "date", gantry_notation_parse_clock, GANTRY_UNSET);
    comparison->base = gantry_read_id(reader, element, "base");
    const GantryElement *notes = gantry_element_child(element, "notes");
    if (notes != NULL)
        comparison->notes = gantry_project_intern(reader->project, notes->text);
    read_entries(reader, element, schedules, comparison->entries);
}

void gantry_read_records(GantryReader *reader, const GantryElement *root)
{
    read_schedules(reader, gantry_element_child(root, "schedules"));
    g_autoptr(GHashTable) schedules =
        gantry_project_make_index(reader->project, GANTRY_KIND_SCHEDULE);
    GANTRY_EACH_CHILD (element, gantry_element_child(root, "comparisons"), "comparison")
        read_comparison(reader, element, schedules);
}
