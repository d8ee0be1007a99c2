/* Writes the outline of a project file, and its families, products, jobs and scenarios. */
#include "io/project-file.h"

#include "io/grammar.h"
#include "io/writer.h"

/* A file holds six decimals of the time for one piece. */
#define PER_PIECE_STEP (GANTRY_ONE / 1000000)

static void write_family(GantryWriter *writer, gconstpointer item)
{
    const GantryFamily *family = item;
    gantry_write_open_item(writer, family);
    gantry_write_text(writer, "color", family->color);
    gantry_write_close(writer);
}

static void write_times(GantryWriter *writer, GantryStepTimes times, gint64 fallback)
{
    gantry_write_time(writer, "setup", times.setup, fallback);
    gantry_write_time(writer, "time", times.time, fallback);
    if (times.per_piece == fallback)
        return;
    const GantryDecimal rounded =
        (times.per_piece + PER_PIECE_STEP / 2) / PER_PIECE_STEP * PER_PIECE_STEP;
    if (rounded != fallback)
        gantry_write_decimal(writer, "per-piece", rounded);
}

static void write_step(GantryWriter *writer, const GantryStep *step)
{
    gantry_write_open(writer, "step");
    gantry_write_text(writer, "name", step->name);
    gantry_write_text(writer, "stage", step->stage);
    write_times(writer, step->times, 0);
    gantry_write_time(writer, "transfer", step->transfer, 0);
    for (guint i = 0; i < step->options->len; i++) {
        const GantryStepOption *option = &g_array_index(step->options, GantryStepOption, i);
        gantry_write_open(writer, "on");
        gantry_write_text(writer, "machine", option->machine);
        write_times(writer, option->times, GANTRY_UNSET);
        gantry_write_close(writer);
    }
    gantry_write_close(writer);
}

static void write_routes(GantryWriter *writer, const GArray *routes)
{
    for (guint r = 0; r < routes->len; r++) {
        const GantryRoute *route = &g_array_index(routes, GantryRoute, r);
        gantry_write_open(writer, "route");
        gantry_write_text(writer, "id", route->id);
        gantry_write_text(writer, "name", route->name);
        for (guint s = 0; s < route->steps->len; s++)
            write_step(writer, &g_array_index(route->steps, GantryStep, s));
        gantry_write_close(writer);
    }
}

static void write_product(GantryWriter *writer, gconstpointer item)
{
    const GantryProduct *product = item;
    gantry_write_open_item(writer, product);
    gantry_write_text(writer, "family", product->family);
    write_routes(writer, product->routes);
    gantry_write_close(writer);
}

static void write_progress(GantryWriter *writer, const GantryJob *job)
{
    gantry_write_open(writer, "progress");
    gantry_write_text(writer, "route", job->done_route);
    for (guint i = 0; i < job->done->len; i++) {
        const GantryDoneStep *done = &g_array_index(job->done, GantryDoneStep, i);
        gantry_write_open(writer, "done");
        gantry_write_text(writer, "machine", done->machine);
        gantry_write_moment(writer, "start", done->start);
        gantry_write_moment(writer, "end", done->end);
        gantry_write_close(writer);
    }
    gantry_write_close(writer);
}

static void write_job(GantryWriter *writer, gconstpointer item)
{
    const GantryJob *job = item;
    gantry_write_open_item(writer, job);
    gantry_write_flag(writer, "planned", job->planned);
    write_routes(writer, job->routes);
    if (job->done->len > 0)
        write_progress(writer, job);
    gantry_write_close(writer);
}

static void write_change(GantryWriter *writer, const GantryChange *change)
{
    gantry_write_open(writer, gantry_change_verb_words[change->verb]);
    gantry_write_text(writer, gantry_kind_name(change->kind), change->target);
    if (change->verb == GANTRY_CHANGE_SET)
        gantry_write_field(writer, change->field, change->value);
    else if (change->verb == GANTRY_CHANGE_DOWN)
        gantry_write_period(writer, &change->period);
    gantry_write_close(writer);
}

static void write_scenario(GantryWriter *writer, gconstpointer item)
{
    const GantryScenario *scenario = item;
    gantry_write_open_item(writer, scenario);
    for (guint i = 0; i < scenario->changes->len; i++)
        write_change(writer, &g_array_index(scenario->changes, GantryChange, i));
    gantry_write_close(writer);
}

static void write_list(GantryWriter *writer, const char *element, GantryKind kind,
                       void (*write_item)(GantryWriter *writer, gconstpointer item))
{
    const guint count = gantry_project_count(writer->project, kind);
    if (count == 0)
        return;
    gantry_write_open(writer, element);
    for (guint i = 0; i < count; i++)
        write_item(writer, gantry_project_get(writer->project, kind, i));
    gantry_write_close(writer);
}

GBytes *gantry_project_serialize(const GantryProject *project)
{
    GantryWriter writer;
    gantry_writer_init(&writer, project);
    gantry_write_open(&writer, "gantry");
    gantry_write_integer(&writer, "version", GANTRY_FORMAT_VERSION);
    gantry_write_text(&writer, "name", project->name);
    gantry_write_clock(&writer, "start", project->start);
    gantry_write_text(&writer, "objective", gantry_objective_name(project->objective));
    if (project->unit != GANTRY_UNIT_AUTOMATIC)
        gantry_write_text(&writer, "unit", gantry_unit_words[project->unit]);

    gantry_write_plant(&writer);
    write_list(&writer, "families", GANTRY_KIND_FAMILY, write_family);
    write_list(&writer, "products", GANTRY_KIND_PRODUCT, write_product);
    write_list(&writer, "jobs", GANTRY_KIND_JOB, write_job);
    write_list(&writer, "scenarios", GANTRY_KIND_SCENARIO, write_scenario);
    write_list(&writer, "schedules", GANTRY_KIND_SCHEDULE, gantry_write_schedule);
    write_list(&writer, "comparisons", GANTRY_KIND_COMPARISON, gantry_write_comparison);
    gantry_write_close(&writer);
    return gantry_writer_finish(&writer);
}
