#include "io/benchmark-layouts.h"

#include <glib/gi18n-lib.h>

#define MOST_JOBS 1000000
#define MOST_MACHINES 100000

/* Jobs and machines, and then: a seed and two bounds; the mean number of machines for a step. */
#define PLAIN_HEADER 2
#define TAILLARD_HEADER 5
#define FJS_HEADER 3

typedef struct {
    GantryNumberRows *rows;
    GantryProject *project;
    int jobs;
    int machines;
} Instance;

static gpointer add_numbered(Instance *instance, GantryKind kind, char letter)
{
    g_autofree char *id =
        g_strdup_printf("%c%u", letter, gantry_project_count(instance->project, kind) + 1);
    GantryItem *item = gantry_project_add(instance->project, kind, id);
    item->line = gantry_number_rows_line(instance->rows);
    return item;
}

static const char *id_of(const Instance *instance, GantryKind kind, int index)
{
    return ((const GantryItem *)gantry_project_get(instance->project, kind, index))->id;
}

static bool is_sound(const Instance *instance)
{
    return instance->rows->error == NULL;
}

/* Each machine is a stage of its own. */
static void read_header(Instance *instance, guint longest)
{
    GantryNumberRows *rows = instance->rows;
    const guint width = gantry_number_rows_width(rows, 0);
    instance->jobs = gantry_number_rows_integer(rows, _("number of jobs"), 1, MOST_JOBS);
    instance->machines =
        gantry_number_rows_integer(rows, _("number of machines"), 1, MOST_MACHINES);
    for (guint i = PLAIN_HEADER; i < MIN(width, longest); i++)
        gantry_number_rows_skip(rows);
    for (int m = 0; m < instance->machines; m++) {
        const GantryItem *stage = add_numbered(instance, GANTRY_KIND_STAGE, 'S');
        GantryMachine *machine = add_numbered(instance, GANTRY_KIND_MACHINE, 'M');
        machine->stage = stage->id;
    }
}

/* Jobs are added as their numbers come, so that an absurd header costs nothing. */
static GantryRoute *route_of(Instance *instance, int index)
{
    if ((guint)index == gantry_project_count(instance->project, GANTRY_KIND_JOB)) {
        GantryJob *added = add_numbered(instance, GANTRY_KIND_JOB, 'J');
        gantry_routes_add(added->routes, gantry_project_intern(instance->project, "1"));
    }
    GantryJob *job = gantry_project_edit(instance->project, GANTRY_KIND_JOB, index);
    return &g_array_index(job->routes, GantryRoute, 0);
}

static GantryStep *add_step(Instance *instance, int job)
{
    GantryStep *step = gantry_route_add_step(route_of(instance, job));
    step->line = gantry_number_rows_line(instance->rows);
    return step;
}

/* A time of zero means that the job skips the stage. */
static void read_flow_step(Instance *instance, int job, int stage)
{
    const GantryTime time = gantry_number_rows_time(instance->rows);
    route_of(instance, job);
    if (time == 0)
        return;
    GantryStep *step = add_step(instance, job);
    step->stage = id_of(instance, GANTRY_KIND_STAGE, stage);
    step->times.time = time;
}

static void read_taillard(Instance *instance)
{
    read_header(instance, TAILLARD_HEADER);
    instance->project->same_job_order = true;
    for (int m = 0; m < instance->machines; m++) {
        for (int j = 0; j < instance->jobs && is_sound(instance); j++)
            read_flow_step(instance, j, m);
    }
}

static void read_vrf(Instance *instance)
{
    read_header(instance, PLAIN_HEADER);
    instance->project->same_job_order = true;
    for (int j = 0; j < instance->jobs; j++) {
        for (int m = 0; m < instance->machines && is_sound(instance); m++) {
            const int given = gantry_number_rows_integer(instance->rows, _("machine"), 0, G_MAXINT);
            if (given != m)
                gantry_number_rows_fail(instance->rows,
                                        _("machine “%d” stands where a flow shop has machine %d"),
                                        given, m);
            read_flow_step(instance, j, m);
        }
    }
}

/* Reads a machine's number, counted from `first`, and its time. Gives the machine's index. */
static int read_option(Instance *instance, GantryStep *step, int first)
{
    const int last = first + instance->machines - 1;
    const int index = gantry_number_rows_integer(instance->rows, _("machine"), first, last) - first;
    GantryStepOption *option =
        gantry_step_add_option(step, id_of(instance, GANTRY_KIND_MACHINE, index));
    option->times.time = gantry_number_rows_time(instance->rows);
    step->line = gantry_number_rows_line(instance->rows);
    return index;
}

static void read_orlib(Instance *instance)
{
    read_header(instance, PLAIN_HEADER);
    for (int j = 0; j < instance->jobs; j++) {
        for (int s = 0; s < instance->machines && is_sound(instance); s++)
            read_option(instance, add_step(instance, j), 0);
    }
}

static void read_flexible_step(Instance *instance, int job)
{
    const int count = gantry_number_rows_integer(instance->rows, _("number of machines for a step"),
                                                 1, instance->machines);
    GantryStep *step = add_step(instance, job);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (int i = 0; i < count && is_sound(instance); i++) {
        const int index = read_option(instance, step, 1);
        if (!g_hash_table_add(seen, (gpointer)id_of(instance, GANTRY_KIND_MACHINE, index)))
            gantry_number_rows_fail(instance->rows, _("machine “%d” is given twice for one step"),
                                    index + 1);
    }
}

static void read_fjs(Instance *instance)
{
    read_header(instance, FJS_HEADER);
    for (int j = 0; j < instance->jobs && is_sound(instance); j++) {
        const int steps = gantry_number_rows_integer(instance->rows, _("number of steps"), 1,
                                                     GANTRY_MOST_NUMBERS);
        for (int s = 0; s < steps && is_sound(instance); s++)
            read_flexible_step(instance, j);
    }
}

GantryProject *gantry_benchmark_read(GantryNumberRows *rows, GantryFileFormat format)
{
    static void (*const readers[])(Instance *) = {
        [GANTRY_FORMAT_TAILLARD] = read_taillard,
        [GANTRY_FORMAT_VRF] = read_vrf,
        [GANTRY_FORMAT_ORLIB] = read_orlib,
        [GANTRY_FORMAT_FJS] = read_fjs,
    };
    g_assert(format >= GANTRY_FORMAT_TAILLARD);
    g_autoptr(GantryProject) project = gantry_project_new();
    Instance instance = {rows, project};
    readers[format](&instance);
    gantry_number_rows_finish(rows);
    return is_sound(&instance) ? g_steal_pointer(&project) : NULL;
}

/* Whether the line at `first` is a count of steps, each a count of pairs, and nothing more. */
static bool is_flexible_row(const GantryNumberRows *rows, guint first, gint64 machines)
{
    const gint64 end = first + gantry_number_rows_width(rows, first);
    gint64 steps = gantry_number_rows_peek(rows, first);
    gint64 next = first + 1;
    for (; steps > 0 && next < end; steps--) {
        const gint64 pairs = gantry_number_rows_peek(rows, (guint)next);
        if (pairs < 1 || pairs > machines)
            return false;
        next += 1 + 2 * pairs;
    }
    return steps == 0 && next == end;
}

static bool has_only_flexible_rows(const GantryNumberRows *rows, gint64 machines)
{
    for (guint i = PLAIN_HEADER; i < rows->words->len; i += gantry_number_rows_width(rows, i)) {
        if (!is_flexible_row(rows, i, machines))
            return false;
    }
    return true;
}

/* Whether the first `count` numbers after the header are pairs whose machines count up from 0. */
static bool visits_in_order(const GantryNumberRows *rows, gint64 machines, gint64 count)
{
    for (guint i = 0; i < count; i += 2) {
        if (gantry_number_rows_peek(rows, PLAIN_HEADER + i) != i / 2 % machines)
            return false;
    }
    return true;
}

/* Whether the first row is pairs, each of which begins with a machine's number. */
static bool starts_with_pairs(const GantryNumberRows *rows, gint64 machines)
{
    if (gantry_number_rows_width(rows, PLAIN_HEADER) != 2 * machines)
        return false;
    for (guint m = 0; m < machines; m++) {
        if (gantry_number_rows_peek(rows, PLAIN_HEADER + 2 * m) >= machines)
            return false;
    }
    return true;
}

/* Every layout occurs with a header of just jobs and machines, so the rows must tell. */
static GantryFileFormat guess_from_rows(const GantryNumberRows *rows)
{
    const gint64 jobs = gantry_number_rows_peek(rows, 0);
    const gint64 machines = MAX(gantry_number_rows_peek(rows, 1), 1);
    const gint64 count = rows->words->len - PLAIN_HEADER;
    const gint64 width = gantry_number_rows_width(rows, PLAIN_HEADER);
    if (has_only_flexible_rows(rows, machines))
        return GANTRY_FORMAT_FJS;
    if (visits_in_order(rows, machines, count))
        return GANTRY_FORMAT_VRF;
    if (starts_with_pairs(rows, machines) || count == 2 * jobs * machines)
        return GANTRY_FORMAT_ORLIB;
    if (is_flexible_row(rows, PLAIN_HEADER, machines))
        return GANTRY_FORMAT_FJS;
    if (width == jobs)
        return GANTRY_FORMAT_TAILLARD;
    return width == 2 * machines ? GANTRY_FORMAT_ORLIB : GANTRY_FORMAT_GUESS;
}

GantryFileFormat gantry_benchmark_guess(const GantryNumberRows *rows)
{
    switch (gantry_number_rows_width(rows, 0)) {
    case TAILLARD_HEADER:
        return GANTRY_FORMAT_TAILLARD;
    case FJS_HEADER:
        return GANTRY_FORMAT_FJS;
    case PLAIN_HEADER:
        return guess_from_rows(rows);
    default:
        return GANTRY_FORMAT_GUESS;
    }
}
