/* Writes saved schedules and comparisons. */
#include "io/writer.h"

#include <math.h>

/* Attributes of the open element, and then its <figures>. */
static void write_figures(GantryWriter *writer, const GantryFigures *figures)
{
    gantry_write_text(writer, "method", figures->method);
    gantry_write_integer(writer, "seed", figures->seed);
    if (!figures->measured)
        return;
    gantry_write_open(writer, "figures");
    gantry_write_text(writer, "objective", gantry_objective_name(figures->objective));
    for (GantryObjective measure = 0; measure < GANTRY_OBJECTIVE_COUNT; measure++)
        gantry_write_real(writer, gantry_objective_name(measure), figures->measures.of[measure]);
    gantry_write_real(writer, "lower-bound", figures->lower_bound);
    gantry_write_flag(writer, "optimal", figures->optimal);
    gantry_write_real(writer, "seconds", isfinite(figures->seconds) ? figures->seconds : 0);
    gantry_write_close(writer);
}

/* From each job's id to the id of its first route, in the schedule's scenario. */
static GHashTable *first_routes_in(const GantryProject *project, const GantrySchedule *schedule)
{
    g_autoptr(GantryProject) version = gantry_scenario_apply(
        gantry_project_find(project, GANTRY_KIND_SCENARIO, schedule->scenario), project);
    g_autoptr(GHashTable) products = gantry_project_make_index(version, GANTRY_KIND_PRODUCT);
    GHashTable *first_routes = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < gantry_project_count(version, GANTRY_KIND_JOB); i++) {
        const GantryJob *job = gantry_project_get(version, GANTRY_KIND_JOB, i);
        const GArray *routes = gantry_job_routes(
            job, job->product != NULL ? g_hash_table_lookup(products, job->product) : NULL);
        if (routes->len > 0)
            g_hash_table_insert(first_routes, (gpointer)job->item.id,
                                (gpointer)g_array_index(routes, GantryRoute, 0).id);
    }
    return first_routes;
}

static void write_task(GantryWriter *writer, const GantryTask *task)
{
    gantry_write_open(writer, "task");
    gantry_write_text(writer, "job", task->job);
    gantry_write_text(writer, "route", task->route);
    gantry_write_integer(writer, "step", task->step);
    gantry_write_text(writer, "machine", task->machine);
    gantry_write_decimal(writer, "quantity", task->quantity);
    gantry_write_time(writer, "setup-start", task->setup_start, task->start);
    gantry_write_time(writer, "start", task->start, GANTRY_UNSET);
    gantry_write_time(writer, "end", task->end, GANTRY_UNSET);
    gantry_write_time(writer, "leave", task->leave, task->end);
    gantry_write_flag(writer, "pinned", task->pinned);
    gantry_write_close(writer);
}

/* Each task gets its route's id, so that it keeps its meaning when routes are reordered. */
static void write_tasks(GantryWriter *writer, const GantrySchedule *schedule)
{
    g_autoptr(GHashTable) first_routes = NULL;
    for (guint i = 0; i < schedule->tasks->len; i++) {
        GantryTask task = g_array_index(schedule->tasks, GantryTask, i);
        if (task.route == NULL) {
            if (first_routes == NULL)
                first_routes = first_routes_in(writer->project, schedule);
            task.route = g_hash_table_lookup(first_routes, task.job);
        }
        write_task(writer, &task);
    }
}

void gantry_write_schedule(GantryWriter *writer, gconstpointer item)
{
    const GantrySchedule *schedule = item;
    gantry_write_open_item(writer, schedule);
    gantry_write_text(writer, "scenario", schedule->scenario);
    gantry_write_time(writer, "now", schedule->now, GANTRY_UNSET);
    gantry_write_flag(writer, "partial", schedule->partial);
    gantry_write_flag(writer, "edited", schedule->edited);
    gantry_write_flag(writer, "in-force", schedule->in_force);
    gantry_write_text(writer, "fingerprint", schedule->fingerprint);
    write_figures(writer, &schedule->figures);
    write_tasks(writer, schedule);
    gantry_write_close(writer);
}

static void write_entry(GantryWriter *writer, const GantryComparisonEntry *entry)
{
    gantry_write_open(writer, "entry");
    gantry_write_text(writer, "schedule", entry->schedule);
    gantry_write_text(writer, "name", entry->name);
    gantry_write_text(writer, "scenario", entry->scenario);
    write_figures(writer, &entry->figures);
    gantry_write_close(writer);
}

static void write_compared_ids(GantryWriter *writer, const GArray *entries)
{
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    for (guint i = 0; i < entries->len; i++) {
        const char *id = g_array_index(entries, GantryComparisonEntry, i).schedule;
        if (id != NULL)
            g_ptr_array_add(ids, (gpointer)id);
    }
    gantry_write_words(writer, "schedules", ids);
}

void gantry_write_comparison(GantryWriter *writer, gconstpointer item)
{
    const GantryComparison *comparison = item;
    gantry_write_open_item(writer, comparison);
    gantry_write_clock(writer, "date", comparison->date);
    gantry_write_text(writer, "base", comparison->base);
    write_compared_ids(writer, comparison->entries);
    if (comparison->notes != NULL) {
        gantry_write_open(writer, "notes");
        gantry_write_content(writer, comparison->notes);
        gantry_write_close(writer);
    }
    for (guint i = 0; i < comparison->entries->len; i++)
        write_entry(writer, &g_array_index(comparison->entries, GantryComparisonEntry, i));
    gantry_write_close(writer);
}
